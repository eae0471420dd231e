//! What each step of a given prefix code says.

use super::{Now, Phase, PrefixLesson};
use crate::algorithms::Symbol;
use crate::algorithms::coding::prefix::Event;
use crate::lessons::coding::sums::at_fixed_length;
use crate::lessons::coding::view::{DECODE, ENCODE};
use crate::lessons::{Caption, Pseudocode};
use crate::text::{Sentence, abridged, glyphs, grouped, sentence, text};

const BUILD: Pseudocode = Pseudocode("prefix-trie");
const READ: Pseudocode = Pseudocode("prefix-readings");

/// A sentence names at most this many of the words that fit at one place.
const MOST_CHOICES: usize = 5;

impl PrefixLesson {
    pub(super) fn explain(&self, now: Now<'_>) -> Caption {
        let coding = &self.coding;
        let Some(event) = now.event else {
            return BUILD.line("start", sentence!("prefix-intro"));
        };
        match event {
            Event::TrieBegun => {
                let [zero, one] = coding.signs.map(String::from);
                BUILD.line("start", sentence!("prefix-trie-begun", zero, one))
            }
            Event::Followed { symbol, node } | Event::Added { symbol, node } => {
                let path = self.trie.tree().path(node.into());
                let word = self.named_word(symbol);
                let number = path.len();
                let sign = coding.quote(&path[number - 1..]);
                if matches!(event, Event::Added { .. }) {
                    BUILD.line("add", sentence!("prefix-added", word, sign, number))
                } else {
                    BUILD.line("follow", sentence!("prefix-followed", word, sign, number))
                }
            }
            Event::Ended { symbol, .. } => {
                let word = self.named_word(symbol);
                BUILD.line(
                    "mark",
                    sentence!("prefix-ended", word, symbol = coding.alphabet.show(symbol)),
                )
            }
            Event::Clashed { clash } => BUILD.line("mark", self.clash_sentence(clash as usize)),
            Event::TrieFinished => BUILD.line(
                "start",
                sentence!("prefix-trie-finished", free = self.is_prefix_free()),
            ),
            Event::CountingBegun => READ.line("start", sentence!("prefix-counting-begun")),
            Event::Counted { position, .. } => {
                READ.line("count", self.count_sentence(now, position as usize))
            }
            Event::Read { index } => {
                let reading = coding.alphabet.quote(&self.readings[index as usize]);
                READ.line(
                    "list",
                    sentence!("prefix-read", number = index + 1, reading),
                )
            }
            Event::Coding(event) => coding.caption(event),
            Event::Finished => self.last_caption(now),
        }
    }

    pub(super) fn clash_sentence(&self, clash: usize) -> Sentence {
        let (shorter, longer) = self.trie.clashes()[clash];
        let same = self.coding.bits_of(shorter) == self.coding.bits_of(longer);
        sentence!(
            "prefix-clashed",
            shorter = self.named_word(shorter),
            longer = self.named_word(longer),
            same
        )
    }

    fn last_caption(&self, now: Now<'_>) -> Caption {
        let coding = &self.coding;
        let size = |symbols: &[Symbol]| {
            sentence!(
                "prefix-result",
                sum = coding.sum_for(symbols),
                fixed = at_fixed_length(&coding.alphabet, symbols.len())
            )
        };
        match now.phase {
            Phase::Encode => {
                let verdict = sentence!("prefix-decodable", free = self.is_prefix_free());
                ENCODE.line("end", size(&coding.text).then(verdict))
            }
            Phase::Decode => {
                let text = coding.decoded();
                let decoded = sentence!("prefix-decoded", text = coding.alphabet.quote_text(text));
                DECODE.line("end", decoded.then(size(text)))
            }
            Phase::CodeTrie | Phase::Readings => {
                let ways = self.ways(now, 0);
                let mut verdict =
                    sentence!("prefix-readings", count = ways, shown = show_count(ways));
                if ways as usize > self.readings.len() {
                    verdict = verdict.then(sentence!(
                        "prefix-first-readings",
                        count = self.readings.len()
                    ));
                }
                READ.line("list", verdict)
            }
        }
    }

    fn count_sentence(&self, now: Now<'_>, position: usize) -> Sentence {
        let mut choices = Vec::new();
        for word in self
            .trie
            .words_at(&self.coding.received[position..])
            .take(MOST_CHOICES + 1)
        {
            let ways = show_count(self.ways(now, position + word.length));
            choices.push(text!(
                "prefix-choice",
                symbol = self.coding.alphabet.show(word.symbol),
                ways
            ));
        }
        sentence!(
            "prefix-counted",
            number = position + 1,
            fitting = choices.len(),
            choices = abridged(choices.iter().cloned(), MOST_CHOICES, ", "),
            ways = show_count(self.ways(now, position))
        )
    }
}

/// A count stops growing at the largest number that it can hold.
fn show_count(ways: u32) -> String {
    let count = grouped(ways as usize);
    if ways == u32::MAX {
        format!("{}{count}", glyphs("≥ "))
    } else {
        count
    }
}
