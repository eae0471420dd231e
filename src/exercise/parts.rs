//! A lesson's result, as a list of parts. The JSON result, `--check`, the printed outcome and the
//! marking of an exercise all come from it.

use serde::{Serialize, Serializer};

use super::answers::Answer;
use super::{AnyPart, Part, PrintedLine};

/// The parts of a result, in the order of its JSON object.
#[derive(Default)]
pub struct Parts<'a> {
    parts: Vec<Box<dyn AnyPart + 'a>>,
    /// Pieces of another part, which can be asked for by themselves.
    unlisted: Vec<Box<dyn AnyPart + 'a>>,
    remarks: Vec<PrintedLine>,
}

impl<'a> Parts<'a> {
    pub fn add<A: Answer + 'a>(&mut self, part: Part<'a, A>) {
        self.parts.push(Box::new(part));
    }

    /// Adds a part that can be checked, but that no list of the parts has.
    pub(super) fn add_unlisted<A: Answer + 'a>(&mut self, part: Part<'a, A>) {
        self.unlisted.push(Box::new(part));
    }

    /// Adds a line that is printed before the parts, and has no key.
    pub fn remark(&mut self, line: PrintedLine) {
        self.remarks.push(line);
    }

    pub fn keys(&self) -> impl Iterator<Item = &'static str> {
        self.parts.iter().map(|part| part.key())
    }

    /// The part that has this key, or this name on the board.
    pub fn find(&self, name: &str) -> Option<&dyn AnyPart> {
        let name = name.to_lowercase().replace(['-', ' '], "_");
        let part = self
            .parts
            .iter()
            .chain(&self.unlisted)
            .find(|part| part.goes_by(&name))?;
        Some(part.as_ref())
    }

    /// The part for a key that the lesson itself has named.
    pub fn of(&self, key: &str) -> &dyn AnyPart {
        self.find(key)
            .expect("a lesson names only its own parts, under any of its conventions")
    }

    pub fn into_printed_lines(mut self) -> Vec<PrintedLine> {
        self.parts.sort_by_key(|part| part.is_printed_last());
        let mut lines = self.remarks;
        for part in self.parts {
            lines.extend(part.printed_lines());
        }
        lines
    }
}

impl Serialize for Parts<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.parts.iter().map(|part| (part.key(), part.json())))
    }
}
