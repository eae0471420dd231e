//! Counts of bits, written as the sums that they come from.

use std::fmt::Display;

use crate::algorithms::coding::width_for;
use crate::input::Alphabet;
use crate::text::{Sentence, abridged, decimal, glyphs, grouped, sentence, text};

/// A sum is written with at most this many terms.
const MOST_TERMS: usize = 6;

/// `11 × 3 = 33`
pub fn product(count: usize, width: usize) -> String {
    format!(
        "{} {} {width} = {}",
        grouped(count),
        glyphs("×"),
        grouped(count * width)
    )
}

/// `5 + 6 + 4 = 15`
pub fn sum(terms: impl IntoIterator<Item: ToString>, total: impl Display) -> String {
    format!("{} = {total}", abridged(terms, MOST_TERMS, " + "))
}

/// `5 × (2+3+2) = 35`. `unused` bits are taken off where the last item lacks a field.
pub fn product_of_fields(count: usize, fields: &[usize], unused: usize) -> String {
    let total = count * fields.iter().sum::<usize>() - unused;
    let less = if unused > 0 {
        format!(" − {unused}")
    } else {
        String::new()
    };
    let fields = abridged(fields, MOST_TERMS, "+");
    glyphs(&format!(
        "{} × ({fields}){less} = {}",
        grouped(count),
        grouped(total)
    ))
    .into_owned()
}

/// What some symbols take in a fixed-length code.
pub fn at_fixed_length(alphabet: &Alphabet, symbols: usize) -> String {
    product(symbols, width_for(alphabet.len()))
}

pub fn fixed_status(alphabet: &Alphabet, symbols: usize) -> String {
    text!("status-fixed", sum = at_fixed_length(alphabet, symbols))
}

/// A number that need not be whole, to one decimal.
pub fn tenths(number: f64) -> String {
    decimal(format_args!("{number:.1}"))
}

pub fn hundredths(number: f64) -> String {
    decimal(format_args!("{number:.2}"))
}

/// Why a dictionary code has made a text longer: its `items` stand for too few symbols each.
pub fn why_it_grew(
    alphabet: &Alphabet,
    symbols: usize,
    items: usize,
    bits: usize,
) -> Option<Sentence> {
    let width = width_for(alphabet.len());
    let average = format!(
        "{} {} {} = {}",
        grouped(symbols),
        glyphs("÷"),
        grouped(items),
        tenths(symbols as f64 / items as f64)
    );
    (bits > symbols * width).then(|| {
        sentence!(
            "dictionary-grows-text",
            average,
            needed = tenths(bits as f64 / (items * width) as f64)
        )
    })
}
