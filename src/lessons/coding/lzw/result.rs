//! The parts of LZW's results, and the forms that people write them in.

use itertools::Itertools;

use super::settings::Settings;
use super::{Encode, Phase};
use crate::algorithms::coding::lzw::{Dictionary, Event};
use crate::exercise::answers::{Item, List, Word};
use crate::exercise::{Part, with_real_symbols};
use crate::input::lists;
use crate::text::text;
use crate::trace::Trace;

impl Encode {
    pub(super) fn codes_part<'a, Code: Item + 'a>(
        &'a self,
        codes: List<'a, Code>,
        trace: &'a Trace<Event, Phase>,
    ) -> Part<'a, List<'a, Code>> {
        let is_output = |event| matches!(event, Event::Output { .. } | Event::Stopped { .. });
        let part = Part::new("codes", codes)
            .also_named(&["output", "encoded"])
            .labelled(text!("outcome-encoded"))
            .printed_last()
            .settled_by(move |index| trace.find_nth(index, is_output));
        if self.settings.has_character_set {
            part.rewritten_by(|written| self.with_symbols_as_codes(written))
        } else {
            part
        }
    }

    /// Books that start from ASCII print a single symbol as itself, and not as its code.
    fn with_symbols_as_codes(&self, written: &str) -> String {
        let settings = &self.settings;
        let as_code = |word: &str| match settings.alphabet.find(&with_real_symbols(word)) {
            Some(symbol) if word.parse::<u32>().is_err() && self.text.contains(&symbol) => {
                settings.show(settings.code_of(symbol))
            }
            _ => word.to_owned(),
        };
        let words = written.split_whitespace().map(as_code);
        words
            .map(|word| word.split(',').map(as_code).join(" "))
            .join(" ")
    }
}

/// Takes the codes out of `6=AB 7:BR`, if they are the entries' own.
fn without_codes(written: &str, settings: &Settings) -> Option<String> {
    let strings = lists::items(written).enumerate().map(|(added, entry)| {
        entry
            .strip_prefix(&settings.show(settings.new_code(added)))?
            .strip_prefix(['=', ':'])
    });
    Some(strings.collect::<Option<Vec<&str>>>()?.join(" "))
}

pub fn entries_part<'a>(
    settings: &'a Settings,
    dictionary: &'a Dictionary,
    trace: &'a Trace<Event, Phase>,
) -> Part<'a, List<'a, Word>> {
    let entries = List::new(|| {
        dictionary
            .entries()
            .map(|entry| Word(settings.alphabet.spell(&entry)))
    });
    Part::new("entries", entries)
        .rewritten_by(|written| {
            without_codes(written, settings).unwrap_or_else(|| written.to_owned())
        })
        .settled_by(|index| trace.find_nth(index, |event| matches!(event, Event::Added { .. })))
}
