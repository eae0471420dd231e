//! Everything that is said to a person: the message catalogue, and how symbols are shown.

mod catalogue;
mod glyphs;
mod sentence;
mod voice;

pub use catalogue::{Argument, Figure, Variant, format, has_message, in_every_voice};
pub use glyphs::{own, unshow, visible, visible_symbol};
pub use sentence::Sentence;
pub use voice::{Glyphs, Language, Voice};

/// A message as a [`Sentence`], which remembers where the values stand: `tell!("match-result", count = 2, set)`.
macro_rules! tell {
    ($id:expr $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::words::format($id, &[$((stringify!($name), $crate::words::argument!($name $(, $value)?))),*])
    };
}

macro_rules! argument {
    ($name:ident) => {
        &$name as &dyn $crate::words::Argument
    };
    ($name:ident, $value:expr) => {
        &$value as &dyn $crate::words::Argument
    };
}

/// A message as plain text.
macro_rules! say {
    ($($message:tt)*) => { $crate::words::tell!($($message)*).plain() };
}

/// A message as an error.
macro_rules! fault {
    ($($message:tt)*) => { anyhow::Error::msg($crate::words::say!($($message)*)) };
}

/// Returns from the function with a message as its error.
macro_rules! refuse {
    ($($message:tt)*) => { return Err($crate::words::fault!($($message)*)) };
}

pub(crate) use {argument, fault, refuse, say, tell};

/// 50000000 as `50,000,000`, or with spaces in the languages whose comma is decimal.
pub fn grouped(number: usize) -> String {
    let separator = if Voice::current().language == Language::En { "," } else { " " };
    let digits = number.to_string();
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    groups.join(separator)
}

/// A number with a real minus sign.
pub fn signed(number: isize) -> String {
    if number < 0 { format!("{}{}", own("−"), number.unsigned_abs()) } else { number.to_string() }
}
