//! Everything that is said to a person: the message catalogue, and how symbols are shown.
//!
//! The macros take a message's id as a literal, so that a test can check every use of it against
//! the catalogue.

mod catalogue;
mod glyphs;
mod locale;
mod marked;

pub use catalogue::{
    Figure, Message, MessageArgument, Variant, has_message, in_every_locale, look_up,
};
pub use glyphs::{from_visible, glyphs, visible, visible_symbol};
use itertools::Itertools;
pub use locale::{Glyphs, Language, Locale};
pub use marked::Sentence;

/// A message as a [`Sentence`], which remembers where its values stand: `sentence!("match-result",
/// count = 2, set)`.
macro_rules! sentence {
    ($id:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::text::look_up(
            $id,
            &[$((stringify!($name), $crate::text::argument!($name $(, $value)?))),*],
        )
    };
}

/// The value of one argument. `set` alone is short for `set = set`.
macro_rules! argument {
    ($name:ident) => {
        &$name as &dyn $crate::text::MessageArgument
    };
    ($name:ident, $value:expr) => {
        &$value as &dyn $crate::text::MessageArgument
    };
}

/// A message as plain text.
macro_rules! text {
    ($($message:tt)*) => { $crate::text::sentence!($($message)*).plain() };
}

/// A message as an error.
macro_rules! error {
    ($($message:tt)*) => { anyhow::Error::msg($crate::text::text!($($message)*)) };
}

/// Returns from the function with a message as its error.
macro_rules! bail {
    ($($message:tt)*) => { return Err($crate::text::error!($($message)*)) };
}

/// A message without arguments, to be looked up later.
macro_rules! message {
    ($id:literal) => {
        $crate::text::Message($id)
    };
}

pub(crate) use argument;
pub(crate) use bail;
pub(crate) use error;
pub(crate) use message;
pub(crate) use sentence;
pub(crate) use text;

/// 50000000 as `50,000,000`, or with spaces in the languages whose comma is decimal.
pub fn grouped(number: usize) -> String {
    let separator = if Locale::current().language == Language::En {
        ","
    } else {
        " "
    };
    let digits = number.to_string();
    let groups = digits.as_bytes().rchunks(3).rev();
    groups.map(String::from_utf8_lossy).join(separator)
}

/// A number with a real minus sign.
pub fn signed(number: isize) -> String {
    if number < 0 {
        format!("{}{}", glyphs("−"), number.unsigned_abs())
    } else {
        number.to_string()
    }
}

/// The first `most` items, and then an ellipsis if there are more.
pub fn abridged(items: impl IntoIterator<Item: ToString>, most: usize, separator: &str) -> String {
    let mut written = Vec::new();
    for item in items {
        if written.len() == most {
            written.push(glyphs("…").into_owned());
            break;
        }
        written.push(item.to_string());
    }
    written.join(separator)
}

/// A written number, with a decimal comma in the languages that use one.
pub fn decimal(number: impl ToString) -> String {
    match Locale::current().language {
        Language::En => number.to_string(),
        Language::Hu | Language::Sv | Language::Sk => number.to_string().replace('.', ","),
    }
}

/// Someone's own text, cut at its empty lines. Each part is on one line, and harmless.
pub fn paragraphs(text: &str) -> Vec<String> {
    let lines: Vec<&str> = text.lines().collect();
    let parts = lines
        .split(|line| line.trim().is_empty())
        .filter(|part| !part.is_empty());
    let joined = parts.map(|part| {
        part.iter()
            .flat_map(|line| line.split_whitespace())
            .collect::<Vec<_>>()
            .join(" ")
    });
    joined
        .map(|paragraph| visible(&paragraph).into_owned())
        .collect()
}
