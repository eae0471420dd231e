//! What reaches the terminal: our own signs in ASCII if need be, and the user's text made harmless.

use std::borrow::Cow;

use compact_str::{CompactString, format_compact};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::voice::Voice;

/// Symbols that leave no ink, with their stand-ins in Unicode and in ASCII.
const STAND_INS: [(&str, &str, &str); 7] = [
    (" ", "␣", "_"),
    ("\n", "↵", "\\n"),
    ("\t", "⇥", "\\t"),
    ("\u{1b}", "␛", "\\e"),
    ("\u{7f}", "␡", "<7F>"),
    ("\u{a0}", "⍽", "<A0>"),
    ("\u{ad}", "╌", "<AD>"),
];

/// Unicode's pictures of the control characters start here, in the characters' order.
const CONTROL_PICTURES: u32 = 0x2400;

/// More marks than this on one letter are not drawn.
const LONGEST_CLUSTER: usize = 12;

/// Text of the program's own, in the glyphs in force. The user's text never passes through here.
pub fn own(text: &str) -> Cow<'_, str> {
    if Voice::is_ascii() { to_ascii(text) } else { Cow::Borrowed(text) }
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
        '↑' | '▲' | '▴' => "^",
        '↓' | '▼' | '▾' => "v",
        '⟨' | '‹' | '◂' => "<",
        '⟩' | '›' | '▸' | '▶' => ">",
        '·' | '⋯' => ".",
        '×' => "*",
        '∞' => "inf",
        'Σ' => "A",
        'π' => "pi",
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
    let ascii = Voice::is_ascii();
    if let Some(&(_, picture, escape)) = STAND_INS.iter().find(|(hidden, ..)| *hidden == symbol) {
        return if ascii { escape } else { picture }.into();
    }
    match symbol.chars().next() {
        None => CompactString::default(),
        Some(first) if first < ' ' && !ascii => symbol.chars().filter_map(control_picture).collect(),
        Some(first) if is_combining_mark(first) => {
            let base = if ascii { 'o' } else { '◌' };
            std::iter::once(base).chain(symbol.chars()).take(LONGEST_CLUSTER).collect()
        }
        Some(first)
            if first.is_control()
                || matches!(first, '\u{fffe}' | '\u{ffff}')
                || first.is_whitespace()
                || symbol.width() == 0 =>
        {
            symbol.chars().take(LONGEST_CLUSTER).map(|sign| format_compact!("<{:02X}>", u32::from(sign))).collect()
        }
        Some(_) => symbol.chars().take(LONGEST_CLUSTER).collect(),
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
    text.graphemes(true).map(|symbol| if symbol == " " { " ".into() } else { visible_symbol(symbol) }).collect()
}

/// The symbol that a stand-in stands for, so that what was printed can be typed back in.
pub fn unshow(shown: &str) -> Cow<'_, str> {
    if let Some(&(hidden, ..)) = STAND_INS.iter().find(|(_, picture, _)| *picture == shown) {
        return Cow::Borrowed(hidden);
    }
    let control = (0..0x20).map(char::from).find(|&control| shown.chars().eq(control_picture(control)));
    control.map_or(Cow::Borrowed(shown), |control| Cow::Owned(control.into()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_reaches_the_terminal_raw() {
        assert_eq!(visible("a b\u{1b}[2J\u{7}\u{9b}\u{202e}\r\n"), "a b␛[2J␇<9B><202E>␍␊");
        assert_eq!(visible_symbol("\u{301}"), "◌\u{301}");
        assert_eq!(visible_symbol("\u{ad}"), "╌");
    }

    #[test]
    fn stand_ins_read_back() {
        for symbol in [" ", "\n", "\t", "\u{1}", "\u{1b}", "\u{a0}", "\u{ad}", "é"] {
            assert_eq!(unshow(&visible_symbol(symbol)), symbol);
        }
    }
}
