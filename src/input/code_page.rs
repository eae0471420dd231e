//! Guesses the code page of a file that is not Unicode.

use chardetng::EncodingDetector;
use encoding_rs::{Encoding, ISO_8859_2, WINDOWS_1250, WINDOWS_1252};

/// A guess looks at this many bytes, from the first that is not ASCII.
const SAMPLE: usize = 1 << 14;

/// The accented letters of some languages, by the code page that they are saved in.
const CENTRAL: [&str; 5] = [
    "áéíóöőúüű",
    "áäčďéíĺľňóôŕšťúýž",
    "áčďéěíňóřšťúůýž",
    "ąćęłńóśźż",
    "čćđšž",
];
const WESTERN: [&str; 7] = [
    "åäöéüà",
    "äöüßé",
    "àâæçéèêëîïôœùûüÿ",
    "áéíñóúüºª",
    "áàâãçéêíóôúüºª",
    "æøåé",
    "àèéìòù",
];

pub fn guess(bytes: &[u8]) -> &'static Encoding {
    let start = Encoding::ascii_valid_up_to(bytes).saturating_sub(16);
    let end = bytes.len().min(start + SAMPLE);
    let sample = &bytes[start..end];
    let mut detector = EncodingDetector::new();
    detector.feed(sample, end == bytes.len());
    let detected = detector.guess(None, false);

    // The detector often takes a short Hungarian text for Western, which turns ő into õ.
    let is_latin = 3 * sample
        .iter()
        .filter(|byte| byte.is_ascii_alphabetic())
        .count()
        >= sample.len();
    match (
        is_in_one_language(WINDOWS_1250, sample, &CENTRAL),
        is_in_one_language(WINDOWS_1252, sample, &WESTERN),
    ) {
        (true, false) if is_latin => WINDOWS_1250,
        (false, true) if is_latin => WINDOWS_1252,
        (true, true) if is_latin && detected != WINDOWS_1252 => WINDOWS_1250,
        // The two agree on most letters, but only Windows has quotes and dashes in this range.
        _ if detected == ISO_8859_2 && bytes.iter().any(|byte| (0x80..0xa0).contains(byte)) => {
            WINDOWS_1250
        }
        _ => detected,
    }
}

fn is_in_one_language(encoding: &'static Encoding, sample: &[u8], languages: &[&str]) -> bool {
    // Portuguese has õ only before e.
    let text = encoding
        .decode_without_bom_handling(sample)
        .0
        .to_lowercase()
        .replace("õe", "ãe");
    let accented = || {
        text.chars()
            .filter(|sign| !sign.is_ascii() && sign.is_alphabetic())
    };
    languages
        .iter()
        .any(|letters| accented().all(|letter| letters.contains(letter)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_texts_of_the_courses_languages_are_read_right() {
        let texts = [
            (WINDOWS_1250, "erdő és mező"),
            (WINDOWS_1250, "ÁBRÁBANÁBRA"),
            (WINDOWS_1250, "rozmieňanie peňazí, päť kôň"),
            (WINDOWS_1252, "sökträd på ön"),
            (WINDOWS_1252, "as lições, não"),
            (WINDOWS_1252, "très sûr, déjà"),
            (
                encoding_rs::WINDOWS_1251,
                "Съешь же ещё этих мягких французских булок",
            ),
        ];
        for (encoding, text) in texts {
            let bytes = encoding.encode(text).0;
            assert_eq!(guess(&bytes).decode(&bytes).0, text);
        }
    }
}
