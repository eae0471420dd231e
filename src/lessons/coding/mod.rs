//! The codes. They share their strips, their code table and the walk down a code tree.

pub mod bwt;
mod code_tree;
pub mod comparison;
pub mod deflate;
pub mod fixed;
pub mod huffman;
pub mod lz77;
pub mod lz78;
pub mod lzw;
pub mod prefix;
mod sums;
mod view;

use std::ops::Range;

use crate::algorithms::Symbol;
use crate::algorithms::coding::{Error, width_for};
use crate::arguments::{Argument, ArgumentRole, Text};
use crate::board::{Cell, Pane, Role, Strip};
use crate::exercise::{Case, Part, PrintedLine, SymbolReader, Task, answers};
use crate::input::{Alphabet, UnknownSymbol};
use crate::limits;
use crate::text::{Sentence, error, grouped, sentence, text, visible_symbol};

/// The main argument of every encoder.
const TEXT: Argument<Text> =
    Argument::text("text", ArgumentRole::Input, "The text to encode").positional();

/// The text on its way through an encoder: read up to `word`, which is being worked on, and faint
/// after it.
fn text_pane<'a>(
    alphabet: &'a Alphabet,
    text: &'a [Symbol],
    word: Range<usize>,
    current: Option<usize>,
) -> Pane<'a> {
    let focus = current.unwrap_or(word.end.saturating_sub(1));
    let letter = move |position: usize| {
        let is_current = current == Some(position);
        let role = if word.contains(&position) {
            Role::Marked
        } else if position < word.end || is_current {
            Role::Plain
        } else {
            Role::Faint
        };
        [Cell::new(alphabet.show(text[position]))
            .role(role)
            .current_if(is_current)]
    };
    let strip = Strip::equal(text.len(), alphabet.width(), letter);
    Pane::aside(text!("pane-text-t"), strip.focus(focus))
}

/// A decoder's text, written up to the end of `fresh`, which is what this step wrote.
fn decoded_pane<'a>(alphabet: &'a Alphabet, text: &'a [Symbol], fresh: Range<usize>) -> Pane<'a> {
    let letter = move |position: usize| {
        [Cell::new(alphabet.show(text[position])).role_if(position >= fresh.start, Role::Marked)]
    };
    let strip = Strip::equal(text.len(), alphabet.width(), letter);
    Pane::aside(text!("pane-text"), strip.written(fresh.end))
}

/// A decoder's result.
fn decoded_part<'a>(alphabet: &'a Alphabet, text: &'a [Symbol]) -> Part<'a, answers::Text<'a>> {
    Part::new("text", answers::Text::new(alphabet, text)).labelled(text!("outcome-decoded"))
}

fn decoded_task() -> Task {
    Task::line("text", sentence!("task-text"), text!("pane-text"))
}

fn total_bits_task(question: Sentence) -> Task {
    Task::line("total_bits", question, text!("label-bits")).needing(&["width"])
}

fn entropy_task() -> Task {
    Task::line("entropy", sentence!("task-entropy"), text!("label-entropy"))
}

/// Reads the symbols of a reply in the quiz.
fn quiz_reader(alphabet: &Alphabet) -> SymbolReader {
    SymbolReader::new(Case::Forgiven, alphabet.texts())
}

/// The bits that a fixed-length code needs for some symbols.
fn fixed_bits(alphabet: &Alphabet, symbols: usize) -> usize {
    symbols * width_for(alphabet.len())
}

fn size_line(size: String) -> PrintedLine {
    PrintedLine::new(text!("outcome-size"), size)
}

/// The input of every encoder.
fn given_text(alphabet: &Alphabet, text: &[Symbol]) -> Sentence {
    let given = sentence!(
        "given-symbols",
        n = grouped(text.len()),
        text = alphabet.quote_text(text)
    );
    match alphabet.find(" ") {
        Some(space) => given.then(sentence!("given-space", sign = alphabet.show(space))),
        None => given,
    }
}

fn fixed_length_term(alphabet: &Alphabet) -> Sentence {
    sentence!(
        "term-fixed-length",
        d = alphabet.len(),
        width = width_for(alphabet.len())
    )
}

/// The errors that mean the same for every code.
fn explain(error: Error) -> anyhow::Error {
    match error {
        Error::Stopped(stopped) => stopped.into(),
        Error::TooLong => error!(
            "error-decoded-too-long",
            limit = grouped(limits::DECODED_SYMBOLS)
        ),
        other => other.into(),
    }
}

fn not_a_byte(unknown: UnknownSymbol<'_>) -> anyhow::Error {
    error!(
        "error-not-a-byte",
        symbol = visible_symbol(unknown.symbol),
        position = unknown.position + 1
    )
}
