//! What the command line, the menu and the form need to know of a lesson.

use crate::arguments::Declaration;
use crate::input::options::{self, ALPHABET, IGNORE_CASE, IGNORE_SPACES};
use crate::text::{look_up, text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Matching,
    Coding,
    Trees,
    Coins,
    Comparisons,
}

impl Topic {
    /// Its number in the menu.
    pub fn digit(self) -> char {
        char::from(b'1' + self as u8)
    }

    pub fn title(self) -> String {
        match self {
            Self::Matching => text!("topic-matching"),
            Self::Coding => text!("topic-coding"),
            Self::Trees => text!("topic-trees"),
            Self::Coins => text!("topic-coins"),
            Self::Comparisons => text!("topic-comparisons"),
        }
    }
}

#[derive(Debug)]
pub struct About {
    /// The command. The lesson's title and summary are the messages `NAME-title` and
    /// `NAME-summary`.
    pub name: &'static str,
    pub topic: Topic,
    /// The arguments of the lecture's example, quoted as for a shell.
    pub example: &'static str,
    /// Its own arguments, in the order of the help.
    pub arguments: &'static [&'static Declaration],
    /// An argument that makes the command complete without the main one.
    pub sufficient_argument: Option<&'static Declaration>,
    /// The shared options that bear on this lesson, which the form offers.
    pub shared_options: &'static [&'static Declaration],
    /// The options that a decoder takes from its encoder's JSON, unless they are given.
    pub inherited_options: &'static [&'static Declaration],
    /// Switches that make it another problem. The checker names one that would give a wrong reply,
    /// but never accepts the reply for that.
    pub other_problems: &'static [&'static Declaration],
    /// The lessons that it compares, each of which can be opened on the same input.
    pub contestants: &'static [&'static About],
    /// Whether an argument such as `-3,5` is a value, and not an option.
    pub has_signed_numbers: bool,
    /// Whether an item of the main argument may hold spaces, so that the form must quote it.
    pub has_spaced_items: bool,
}

impl About {
    /// A lesson on a text of symbols. Any other starts from this, and says where it differs.
    pub(super) const fn new(
        name: &'static str,
        topic: Topic,
        example: &'static str,
        arguments: &'static [&'static Declaration],
    ) -> Self {
        Self {
            name,
            topic,
            example,
            arguments,
            sufficient_argument: None,
            shared_options: &[
                &ALPHABET.declaration,
                &IGNORE_SPACES.declaration,
                &IGNORE_CASE.declaration,
            ],
            inherited_options: &[],
            other_problems: &[],
            contestants: &[],
            has_signed_numbers: false,
            has_spaced_items: false,
        }
    }

    pub fn title(&self) -> String {
        look_up(&format!("{}-title", self.name), &[]).plain()
    }

    pub fn summary(&self) -> String {
        look_up(&format!("{}-summary", self.name), &[]).plain()
    }

    pub fn has_exercise(&self) -> bool {
        self.contestants.is_empty()
    }

    /// The argument that `--file` or a pipe stands in for. It is the last positional one, since
    /// only that can be left out.
    pub fn main_argument(&self) -> &'static Declaration {
        let last_positional = self
            .arguments
            .iter()
            .rfind(|argument| argument.is_positional);
        last_positional.expect("a lesson has a positional argument")
    }

    /// Its own arguments, and then those that every lesson has.
    pub fn all_arguments(&self) -> impl Iterator<Item = &'static Declaration> + use<> {
        self.arguments.iter().chain(options::ALL).copied()
    }
}
