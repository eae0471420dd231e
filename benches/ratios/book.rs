//! A megabyte of text.

const BYTES: usize = 1_000_000;
/// By falling frequency in English.
const LETTERS: &[u8] = b"etaoinshrdlcumwfgypbvkjxqz";

/// The file that `BOOK` names, or made-up prose with about the letter and word frequencies of
/// English.
pub fn text() -> String {
    let text = std::env::var("BOOK").map_or_else(
        |_| made_up(),
        |path| std::fs::read_to_string(path).expect("BOOK is a UTF-8 file"),
    );
    text[..text.floor_char_boundary(BYTES)].replace('\r', "")
}

fn made_up() -> String {
    let mut state = 2026_u64;
    let mut random = move || {
        state = state
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1);
        (state >> 11) as f64 / (1_u64 << 53) as f64
    };
    let mut word = |rank: usize| -> String {
        let length = 2 + (random() * 0.8 * (rank as f64 + 2.0).ln()) as usize;
        (0..length)
            .map(|_| char::from(LETTERS[(random().powi(2) * 26.0) as usize]))
            .collect()
    };
    let words: Vec<String> = ["the".to_owned()]
        .into_iter()
        .chain((1..20_000).map(&mut word))
        .collect();
    let mut text = String::new();
    while text.len() < BYTES {
        text += &words[(words.len() as f64).powf(random()) as usize - 1];
        text += [" ", " ", " ", " ", " ", " ", ", ", ".\n"][(random() * 8.0) as usize];
    }
    text
}
