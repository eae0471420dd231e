//! What counts as one symbol: a grapheme cluster, after NFC.

use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};
use unicode_segmentation::UnicodeSegmentation;

/// In UTF-8, every character before U+0300 starts with a byte below this. None of them joins the
/// one before it.
const FIRST_JOINING_BYTE: u8 = 0xcc;

/// Turns line ends into LF and composes accents.
pub fn normalize(text: String) -> String {
    compose(if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text
    })
}

pub fn compose(text: String) -> String {
    if text.is_ascii() || is_nfc_quick(text.chars()) == IsNormalized::Yes {
        text
    } else {
        text.nfc().collect()
    }
}

/// The symbols of a text. CR is a symbol by itself, since it only survives when bytes are taken
/// exactly.
#[inline]
pub fn graphemes(mut rest: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let bytes = rest.as_bytes();
        let first = *bytes.first()?;
        let short = if first.is_ascii() { 1 } else { 2 };
        let stands_alone = first < FIRST_JOINING_BYTE
            && bytes
                .get(short)
                .is_none_or(|&next| next < FIRST_JOINING_BYTE);
        let length = if stands_alone {
            short
        } else {
            first_cluster_length(rest)
        };
        let (symbol, after) = rest.split_at(length);
        rest = after;
        Some(symbol)
    })
}

/// It is kept out of the loops, where most symbols do without it.
#[inline(never)]
fn first_cluster_length(text: &str) -> usize {
    text.graphemes(true).next().map_or(0, str::len)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_shortcut_cuts_as_unicode_does() {
        let text = "aé\u{301}q\u{30a}\u{323} 🇭🇺🇸🇪👨‍👩‍👧 ©\u{fe0f}\n\u{301}क्षि한\u{ad}ő–x";
        assert_eq!(
            graphemes(text).collect::<Vec<_>>(),
            text.graphemes(true).collect::<Vec<_>>()
        );
    }

    #[test]
    fn accents_and_line_ends_have_one_form() {
        assert_eq!(normalize("E\u{301}\r\na\rb".into()), "É\na\nb");
    }
}
