//! How bytes, symbols and words are written on a board.

use std::ops::Range;

use crate::algorithms::Symbol;
use crate::algorithms::coding::deflate::canonical::Word;
use crate::algorithms::coding::deflate::symbols::{END, RUN_OF_SAME, Values};
use crate::algorithms::coding::deflate::{Kind, Table};
use crate::board::widest;
use crate::exercise::answers::spell_bits;
use crate::text::{Variant, abridged, glyphs, text, visible_symbol};

/// A sentence quotes at most this many bytes.
const LONGEST_QUOTE: usize = 16;

pub fn hex(byte: u8) -> String {
    format!("{byte:02x}")
}

/// A byte as the letter that it is in ASCII, or else in hexadecimal.
pub fn show_byte(byte: u8) -> String {
    if byte.is_ascii_graphic() || b" \n\t".contains(&byte) {
        visible_symbol(&char::from(byte).to_string()).into()
    } else {
        format!("{byte:02X}")
    }
}

/// The start of some bytes. Spaces part them if any is in hexadecimal.
pub fn quote(bytes: &[u8]) -> String {
    quote_up_to(bytes, LONGEST_QUOTE)
}

/// The same in a sentence that has room for more.
pub fn quote_text(bytes: &[u8]) -> String {
    quote_up_to(bytes, 2 * LONGEST_QUOTE)
}

fn quote_up_to(bytes: &[u8], longest: usize) -> String {
    let shown = || bytes.iter().map(|&byte| show_byte(byte));
    if widest(shown().take(longest)) > 1 {
        abridged(shown(), longest / 2, " ")
    } else {
        abridged(shown(), longest, "")
    }
}

/// A generator's letters as bytes, from A on.
pub fn capitals(text: &[Symbol]) -> Vec<u8> {
    text.iter()
        .map(|symbol| b'A' + symbol.index() as u8)
        .collect()
}

pub fn spell(word: Word) -> String {
    spell_bits(&Vec::from_iter(word.bits()), ['0', '1'])
}

/// Some bits of a file, in the order they are read.
pub fn bits_of(file: &[u8], bits: Range<usize>) -> String {
    bits.map(|bit| {
        if file[bit / 8] >> (bit % 8) & 1 == 1 {
            '1'
        } else {
            '0'
        }
    })
    .collect()
}

/// `7–8`, or `7` alone.
pub fn span(first: usize, last: usize) -> String {
    if first == last {
        first.to_string()
    } else {
        format!("{first}{}{last}", glyphs("–"))
    }
}

pub fn show_values(values: Values) -> String {
    span(values.least.into(), values.greatest().into())
}

/// As in `⟨4,7⟩`.
pub fn show_repeat(length: usize, distance: usize) -> String {
    glyphs(&format!("⟨{length},{distance}⟩")).into_owned()
}

/// A symbol's number. That of a distance has a `d` before it.
pub fn symbol_number(table: Table, number: u16) -> String {
    if table == Table::Distances {
        format!("d{number}")
    } else {
        number.to_string()
    }
}

/// What a symbol is called where there is little room.
pub fn short_name(table: Table, number: u16) -> String {
    match (table, u8::try_from(number)) {
        (Table::Literals, Ok(byte)) => show_byte(byte),
        _ if number == END => text!("symbol-end"),
        _ => symbol_number(table, number),
    }
}

pub fn meaning(table: Table, number: u16) -> String {
    match (table, table.values(number).map(show_values)) {
        (Table::Literals, Some(values)) => text!("symbol-length", values),
        (Table::Literals, None) => short_name(table, number),
        (Table::Distances, values) => text!("symbol-distance", values = values.unwrap_or_default()),
        (Table::Lengths, Some(values)) => text!("symbol-run", values, same = number == RUN_OF_SAME),
        (Table::Lengths, None) => number.to_string(),
    }
}

/// As a sentence names a symbol: `65 (A)`.
pub fn full_name(table: Table, number: u16) -> String {
    if table == Table::Lengths && number < RUN_OF_SAME {
        return number.to_string();
    }
    format!(
        "{} ({})",
        symbol_number(table, number),
        meaning(table, number)
    )
}

pub fn kind_name(kind: Kind) -> String {
    text!("block-kind", kind = Variant::of(kind))
}
