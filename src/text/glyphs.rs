//! What reaches the terminal: our own signs in ASCII if need be, and the user's text made harmless.

use std::borrow::Cow;
use std::iter;

use compact_str::{CompactString, format_compact};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::locale::Locale;

/// What is drawn for a symbol that leaves no ink.
struct StandIn {
    symbol: &'static str,
    unicode: &'static str,
    ascii: &'static str,
}

const fn stand_in(symbol: &'static str, unicode: &'static str, ascii: &'static str) -> StandIn {
    StandIn {
        symbol,
        unicode,
        ascii,
    }
}

const STAND_INS: [StandIn; 7] = [
    stand_in(" ", "␣", "_"),
    stand_in("\n", "↵", "\\n"),
    stand_in("\t", "⇥", "\\t"),
    stand_in("\u{1b}", "␛", "\\e"),
    stand_in("\u{7f}", "␡", "<7F>"),
    stand_in("\u{a0}", "⍽", "<A0>"),
    stand_in("\u{ad}", "╌", "<AD>"),
];

/// Unicode's pictures of the control characters start here, in the characters' order.
const CONTROL_PICTURES: u32 = 0x2400;

/// More marks than this on one letter are not drawn.
const LONGEST_CLUSTER: usize = 12;

/// Text of the program's own, in the glyphs in force. The user's text never passes through here.
pub fn glyphs(text: &str) -> Cow<'_, str> {
    if Locale::is_ascii() {
        to_ascii(text)
    } else {
        Cow::Borrowed(text)
    }
}

pub(super) fn to_ascii(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return Cow::Borrowed(text);
    }
    let mut ascii = String::new();
    for sign in text.chars() {
        match ascii_for(sign) {
            Some(stand_in) => ascii.push_str(stand_in),
            None => ascii.extend(sign.nfkd().filter(char::is_ascii)),
        }
    }
    Cow::Owned(ascii)
}

fn ascii_for(sign: char) -> Option<&'static str> {
    Some(match sign {
        '−' | '–' | '—' | '─' => "-",
        '━' => "=",
        '│' | '┃' => "|",
        '╭' | '╮' | '╰' | '╯' | '├' | '┤' | '┬' | '┴' | '┼' | '┿' => "+",
        '≠' => "!=",
        '≤' => "<=",
        '≥' => ">=",
        '→' => "->",
        '←' => "<-",
        '↖' => "\\",
        'δ' => "delta",
        '↑' | '▲' | '▴' => "^",
        '↓' | '▼' | '▾' => "v",
        '⟨' | '‹' | '◂' => "<",
        '⟩' | '›' | '▸' | '▶' => ">",
        '·' | '⋯' => ".",
        '×' => "*",
        '∞' => "inf",
        'Σ' => "A",
        'π' => "pi",
        'Θ' => "Theta",
        'Ω' => "Omega",
        '²' => "^2",
        '⌊' => "floor(",
        '⌋' => ")",
        '÷' => "/",
        '≈' => "~",
        '±' => "+-",
        '√' => "sqrt ",
        'ε' => "()",
        '∈' => "in",
        '∉' => "not in",
        '∪' => "+",
        '⌈' => "ceil(",
        '⌉' => ")",
        '●' | '◆' => "*",
        '○' => "o",
        '█' => "#",
        '▀' => "\"",
        '▄' => ",",
        '░' => ":",
        '▒' => "+",
        '✓' => "OK",
        '✗' => "X",
        '‘' | '’' => "'",
        '“' | '”' | '„' => "\"",
        _ => return None,
    })
}

/// One symbol as it is drawn on a board: always with ink, and never as a command to the terminal.
pub fn visible_symbol(symbol: &str) -> CompactString {
    if matches!(symbol.as_bytes(), [b'!'..=b'~']) {
        return symbol.into();
    }
    let is_ascii = Locale::is_ascii();
    if let Some(stand_in) = STAND_INS.iter().find(|stand_in| stand_in.symbol == symbol) {
        let drawn = if is_ascii {
            stand_in.ascii
        } else {
            stand_in.unicode
        };
        return drawn.into();
    }
    let Some(first) = symbol.chars().next() else {
        return CompactString::default();
    };
    if first < ' ' && !is_ascii {
        return symbol.chars().filter_map(control_picture).collect();
    }
    if is_combining_mark(first) {
        // An accent without a letter gets a ring to sit on.
        let base = if is_ascii { 'o' } else { '◌' };
        return iter::once(base)
            .chain(symbol.chars())
            .take(LONGEST_CLUSTER)
            .collect();
    }

    let characters = symbol.chars().take(LONGEST_CLUSTER);
    // XML has no way to write these, wherever in a cluster they stand.
    let is_unwritable =
        |character: char| character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}');
    if symbol.contains(is_unwritable) || first.is_whitespace() || symbol.width() == 0 {
        characters
            .map(|character| format_compact!("<{:02X}>", u32::from(character)))
            .collect()
    } else {
        characters.collect()
    }
}

fn control_picture(control: char) -> Option<char> {
    char::from_u32(CONTROL_PICTURES + u32::from(control))
}

/// Running text, such as a file name, with everything but its plain spaces made visible.
pub fn visible(text: &str) -> Cow<'_, str> {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return Cow::Borrowed(text);
    }
    text.graphemes(true)
        .map(|symbol| {
            if symbol == " " {
                " ".into()
            } else {
                visible_symbol(symbol)
            }
        })
        .collect()
}

/// The symbol that a stand-in stands for, so that what was printed can be typed back in.
pub fn from_visible(shown: &str) -> Cow<'_, str> {
    if let Some(stand_in) = STAND_INS.iter().find(|stand_in| stand_in.unicode == shown) {
        return Cow::Borrowed(stand_in.symbol);
    }
    for control in '\0'..' ' {
        if shown.chars().eq(control_picture(control)) {
            return Cow::Owned(control.into());
        }
    }
    Cow::Borrowed(shown)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_reaches_the_terminal_raw() {
        assert_eq!(
            visible("a b\u{1b}[2J\u{7}\u{9b}\u{202e}\r\n"),
            "a b␛[2J␇<9B><202E>␍␊"
        );
        assert_eq!(visible_symbol("\u{301}"), "◌\u{301}");
        assert_eq!(visible_symbol("\u{ad}"), "╌");
    }

    #[test]
    fn stand_ins_read_back() {
        for symbol in [" ", "\n", "\t", "\u{1}", "\u{1b}", "\u{a0}", "\u{ad}", "é"] {
            assert_eq!(from_visible(&visible_symbol(symbol)), symbol);
        }
    }
}
