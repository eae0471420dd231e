//! LZ78's exercises.

use super::{Decode, Encode, PAIRS};
use crate::algorithms::Symbol;
use crate::algorithms::coding::lz78::{self, Pair};
use crate::arguments::{Arguments, Given};
use crate::exercise::Rng;
use crate::input::tuples;
use crate::lessons::Generate;
use crate::lessons::coding::TEXT;

/// Whether there is a phrase of three symbols, and the text ends inside a known phrase.
fn is_worth_setting(pairs: &[Pair]) -> bool {
    let is_long = |phrase: u32| phrase > 0 && matches!(pairs[phrase as usize - 1], (1.., _));
    let has_long_phrase = pairs
        .iter()
        .any(|&(earlier, symbol)| symbol.is_some() && is_long(earlier));
    has_long_phrase && matches!(pairs.last(), Some((_, None)))
}

fn pairs_of(text: &[Symbol]) -> Vec<Pair> {
    lz78::encode(text, &mut Vec::new()).expect("a list takes any number of events")
}

fn random_text(rng: &mut Rng) -> Vec<Symbol> {
    rng.until(|rng| {
        let text = rng.text(16..=20, 3);
        is_worth_setting(&pairs_of(&text)).then_some(text)
    })
}

impl Generate for Encode {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let text = random_text(rng);
        vec![TEXT.with(rng.spell(&text))]
    }

    #[cfg(test)]
    fn has_feature(
        &self,
        pairs: &Vec<Pair>,
        _: &crate::trace::Trace<Self::Event, Self::Phase>,
    ) -> bool {
        is_worth_setting(pairs)
    }
}

impl Generate for Decode {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let mut written = Vec::new();
        for (earlier, symbol) in pairs_of(&random_text(rng)) {
            let symbol = symbol.map(|symbol| rng.spell(&[symbol]));
            written.push(tuples::write([earlier], symbol.as_deref()));
        }
        vec![PAIRS.with(written.join(" "))]
    }

    #[cfg(test)]
    fn has_feature(
        &self,
        _: &Vec<Symbol>,
        _: &crate::trace::Trace<Self::Event, Self::Phase>,
    ) -> bool {
        is_worth_setting(&self.pairs)
    }
}
