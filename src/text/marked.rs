//! A formatted message that knows which of its parts are values.

// Values cannot hold these, because their control characters have been made visible.
pub(super) const VALUE_START: char = '\u{2}';
pub(super) const VALUE_END: char = '\u{3}';

/// Front ends set the values in bold, so that the letter A is not read as an article.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sentence(String);

impl Sentence {
    pub(super) fn marked(text: String) -> Self {
        Self(text)
    }

    /// This sentence, followed by another.
    pub fn then(self, next: Self) -> Self {
        if self.0.is_empty() {
            next
        } else {
            Self(format!("{} {}", self.0, next.0))
        }
    }

    /// The two sides of the first `separator` that is not inside a value.
    pub fn split_once(&self, separator: &str) -> Option<(Self, Self)> {
        let is_outside =
            |at: usize| self.0[..at].rfind(VALUE_START) <= self.0[..at].rfind(VALUE_END);
        let (at, _) = self
            .0
            .match_indices(separator)
            .find(|&(at, _)| is_outside(at))?;
        Some((
            Self(self.0[..at].to_owned()),
            Self(self.0[at + separator.len()..].to_owned()),
        ))
    }

    pub fn plain(mut self) -> String {
        self.0
            .retain(|sign| sign != VALUE_START && sign != VALUE_END);
        self.0
    }

    /// The parts in order, each with whether it is a value.
    pub fn parts(&self) -> impl Iterator<Item = (&str, bool)> {
        let parts = self
            .0
            .split([VALUE_START, VALUE_END])
            .zip([false, true].into_iter().cycle());
        parts.filter(|(part, _)| !part.is_empty())
    }
}
