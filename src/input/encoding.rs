//! Bytes to text: by the byte-order mark, by `--encoding`, or by a guess that is announced.

use anyhow::Result;
use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::code_page;
use crate::text::{bail, error, text};

/// The search for UTF-16 looks at this many bytes.
const SAMPLE: usize = 1 << 15;

pub struct Decoded {
    pub text: String,
    pub notice: Option<String>,
}

pub fn bytes_as_symbols(bytes: &[u8]) -> String {
    encoding_rs::mem::decode_latin1(bytes).into_owned()
}

pub fn decode(bytes: &[u8], label: Option<&str>, name: &str) -> Result<Decoded> {
    let mut named = None;
    if let Some(label) = label {
        named = Some(by_label(label).ok_or_else(|| error!("error-encoding-unknown", label))?);
    }
    // A byte-order mark wins over the option.
    let (known, bytes) = match Encoding::for_bom(bytes) {
        Some((marked, mark_length)) => (Some(marked), &bytes[mark_length..]),
        None => (named.or_else(|| unmarked_utf16(bytes)), bytes),
    };
    if known.is_none() && bytes.contains(&0) {
        bail!("error-not-text", name);
    }
    let encoding = known.unwrap_or_else(|| {
        if is_meant_as_utf8(bytes) {
            UTF_8
        } else {
            code_page::guess(bytes)
        }
    });
    let text = strictly(encoding, bytes).map_err(|byte| {
        error!(
            "error-encoding-broken",
            name,
            encoding = encoding.name(),
            byte
        )
    })?;
    if text.contains('\0') {
        bail!("error-not-text", name);
    }
    let guessed = known.is_none() && encoding != UTF_8;
    Ok(Decoded {
        text,
        notice: guessed.then(|| text!("notice-guessed-encoding", encoding = encoding.name())),
    })
}

fn by_label(label: &str) -> Option<&'static Encoding> {
    let as_typed = label.to_owned();
    let label = label.to_ascii_lowercase().replace('_', "-");
    let spellings = [
        as_typed,
        label.replace("utf16", "utf-16").replace("-sig", ""),
        label.replace('-', ""),
    ];
    spellings
        .iter()
        .find_map(|spelling| Encoding::for_label_no_replacement(spelling.as_bytes()))
}

/// The text, or the number of the first byte that is not valid.
fn strictly(encoding: &'static Encoding, bytes: &[u8]) -> Result<String, usize> {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let room = decoder
        .max_utf8_buffer_length_without_replacement(bytes.len())
        .unwrap_or_default();
    let mut text = String::with_capacity(room);
    match decoder.decode_to_string_without_replacement(bytes, &mut text, true) {
        (DecoderResult::Malformed(bad, after), read) => Err(read + 1 - usize::from(bad + after)),
        _ => Ok(text),
    }
}

/// UTF-16 without a mark shows in its high bytes: those of spaces and Latin letters are NUL.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let nuls_from = |first: usize| {
        sample
            .iter()
            .skip(first)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    let even = nuls_from(0);
    let odd = nuls_from(1);
    if !bytes.len().is_multiple_of(2) || even.max(odd) <= 4 * even.min(odd) {
        return None;
    }
    let encoding = if odd > even { UTF_16LE } else { UTF_16BE };
    let text = strictly(encoding, bytes).ok()?;
    let units = sample.len() / 2;
    let spaces = text
        .chars()
        .take(units)
        .filter(char::is_ascii_whitespace)
        .count();
    let is_odd = |sign: char| {
        sign.is_control() && !sign.is_ascii_whitespace() && !"\u{1a}\u{1b}".contains(sign)
    };
    // One NUL in a text of single bytes would also decode, as ideographs without a space among
    // them.
    let plausible = even.max(odd) * 2 > units || spaces > 0;
    (plausible && !text.chars().any(is_odd)).then_some(encoding)
}

/// Damaged UTF-8 is reported as such. Read as a code page, all its sound accents would silently
/// turn into pairs.
fn is_meant_as_utf8(bytes: &[u8]) -> bool {
    if Encoding::utf8_valid_up_to(bytes) == bytes.len() {
        return true;
    }
    let mut sound = 0;
    let mut broken = 0;
    for chunk in bytes.utf8_chunks() {
        sound += chunk
            .valid()
            .chars()
            .filter(|sign| !sign.is_ascii())
            .count();
        broken += usize::from(!chunk.invalid().is_empty());
    }
    sound > 2 * broken
}

#[cfg(test)]
mod tests {
    use super::*;

    const HUNGARIAN: &str = "Árvíztűrő tükörfúrógép, és a „szőlő” őszi ízű.";

    fn read(bytes: &[u8]) -> Result<String, String> {
        decode(bytes, None, "file")
            .map(|decoded| decoded.text)
            .map_err(|error| error.to_string())
    }

    #[test]
    fn every_way_of_saving_gives_the_same_text() {
        for text in [HUNGARIAN, "A", "Привет, мир"] {
            for marked in [text.to_owned(), format!("\u{feff}{text}")] {
                let little: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
                let big: Vec<u8> = marked.encode_utf16().flat_map(u16::to_be_bytes).collect();
                for saved in [marked.as_bytes(), &little, &big] {
                    assert_eq!(read(saved).as_deref(), Ok(text));
                }
            }
        }
    }

    #[test]
    fn a_guessed_code_page_is_named() {
        let decoded = decode(&encoding_rs::WINDOWS_1250.encode(HUNGARIAN).0, None, "file").unwrap();
        assert_eq!(decoded.text, HUNGARIAN);
        assert!(decoded.notice.unwrap().contains("windows-1250"));
    }

    #[test]
    fn binary_and_damaged_files_are_refused() {
        for binary in [
            &b"abc\0defg"[..],
            b"\x7fELF\x02\x01\x01\0\0\0",
            b"\x01\0\x02\0",
        ] {
            assert!(read(binary).unwrap_err().contains("--bytes"));
        }
        let cut_off = &"éáőű".as_bytes()[..7];
        assert!(read(cut_off).unwrap_err().contains("byte 7"));
    }
}
