//! The codes. They share their strips, their code table and the walk down a code tree.

mod code_tree;
pub mod comparison;
pub mod fixed;
pub mod huffman;
pub mod lz77;
pub mod lz78;
pub mod lzw;
pub mod prefix;
mod transmission;

use crate::algorithms::Symbol;
use crate::algorithms::coding::Error;
use crate::board::{Cell, Pane, Role, Strip};
use crate::input::Alphabet;
use crate::limits;
use crate::words::{fault, grouped, say, visible_symbol};

/// The text on its way through an encoder: read up to `word`, which is being worked on, and faint after it.
fn text_pane<'a>(
    alphabet: &'a Alphabet,
    text: &'a [Symbol],
    word: std::ops::Range<usize>,
    current: Option<usize>,
) -> Pane<'a> {
    let focus = current.unwrap_or(word.end.saturating_sub(1));
    let letter = move |position: usize| {
        let role = match position {
            _ if word.contains(&position) => Role::Marked,
            _ if position < word.end || current == Some(position) => Role::Plain,
            _ => Role::Faint,
        };
        [Cell::new(alphabet.show(text[position])).role(role).current_if(current == Some(position))]
    };
    Pane::aside(say!("pane-text"), Strip::equal(text.len(), alphabet.width(), letter).focus(focus))
}

/// A number of bits that need not be whole, to one decimal.
fn tenths(bits: f64) -> String {
    format!("{bits:.1}")
}

/// The first `written` symbols of a decoder's text, of which those from `fresh` on are new.
fn decoded_pane<'a>(alphabet: &'a Alphabet, text: &'a [Symbol], fresh: usize, written: usize) -> Pane<'a> {
    let letter =
        move |position: usize| [Cell::new(alphabet.show(text[position])).role_if(position >= fresh, Role::Marked)];
    Pane::aside(say!("pane-text"), Strip::equal(text.len(), alphabet.width(), letter).written(written))
}

/// The errors that mean the same for every code.
fn explain(error: Error) -> anyhow::Error {
    match error {
        Error::Stopped(stopped) => stopped.into(),
        Error::TooLong => fault!("error-decoded-too-long", limit = grouped(limits::DECODED_SYMBOLS)),
        other => other.into(),
    }
}

fn not_a_byte((symbol, position): (&str, usize)) -> anyhow::Error {
    fault!("error-not-a-byte", symbol = visible_symbol(symbol), position = position + 1)
}
