//! The codes. They share their strips, their code table and the walk down a code tree.

mod code_tree;
pub mod huffman;
mod transmission;

use crate::algorithms::Symbol;
use crate::board::{Cell, Pane, Role, Strip};
use crate::input::Alphabet;
use crate::words::say;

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
