//! LZW's questions and exercises.

use super::settings::SettingsOptions;
use super::{Decode, DecodeOptions, Encode, EncodeOptions, LzwLesson};
use crate::algorithms::Symbol;
use crate::algorithms::coding::lzw::{Dictionary, Event};
use crate::lessons::Lesson;
use crate::practice::{Dice, Entry, Invent, Invented, Practice, Question};
use crate::words::tell;

const LETTERS: usize = 3;

impl Practice for LzwLesson {
    fn question(&self, step: usize) -> Option<Question<'_>> {
        let (done, added, alphabet) =
            (self.coded.count_before(step), self.added.count_before(step), &self.settings.alphabet);
        let spelt = |slice: std::ops::Range<usize>| alphabet.show_all(&self.text[slice]);
        let (before, event) = (self.trace.at(step.checked_sub(1)?)?, self.trace.at(step)?);
        let question = match event {
            Event::Grew { .. } | Event::Output { .. } if !matches!(before, Event::Grew { .. }) => {
                let (code, start) = (self.code_and_end(done).0, self.start_of(done));
                let first_symbol = self.settings.first_code as usize + self.text[start].index();
                Question::number(
                    tell!("ask-lzw-output", symbol = self.quote(start..start + 1)),
                    code,
                    tell!("hint-lzw-output"),
                )
                .mistake(first_symbol, tell!("hint-lzw-longer-word"))
                .mistake(self.settings.new_code(added), tell!("hint-lzw-not-the-new-code"))
                .settled_at(self.coded.nth(done))
            }
            Event::Added { code } => Question::word(
                tell!("ask-lzw-entry", code),
                spelt(self.entry(added)),
                tell!("hint-lzw-entry", decoding = self.is_decoding()),
            )
            .mistake(spelt(self.word(added)), tell!("hint-lzw-one-more")),
            Event::Unknown { code } => {
                Question::word(tell!("ask-lzw-string", code), spelt(self.word(done)), tell!("hint-lzw-unknown"))
                    .settled_at(Some(step + 1))
            }
            // Looking up a single symbol is no decision.
            Event::Wrote { code, .. } if self.word(done).len() > 1 && !matches!(before, Event::Unknown { .. }) => {
                Question::word(tell!("ask-lzw-string", code), spelt(self.word(done)), tell!("hint-lzw-look-up"))
            }
            _ => return None,
        };
        // The dictionary's mark may stand on the very entry that is asked for.
        let mut board = self.board(step - 1);
        board.last_mut()?.view = self.dictionary(added, self.added.len(), None).into();
        Some(question.showing(board))
    }

    fn step_for(&self, key: &str, entry: Entry<'_>) -> Option<usize> {
        let Entry::Index(index) = entry else { return None };
        match key {
            "codes" => self.coded.nth(index),
            "entries" => self.added.nth(index),
            "text" => self.coded.nth((0..self.coded.len()).find(|&word| self.word(word).contains(&index))?),
            _ => None,
        }
    }
}

/// A text whose decoding meets a code that is not in the dictionary yet.
fn invent_text(dice: &mut Dice) -> Vec<Symbol> {
    dice.until(|dice| {
        let (text, mut events) = (dice.text(14..=17, LETTERS), Vec::new());
        let mut dictionary = Dictionary::new(LETTERS as u32, 1, 12).ok()?;
        let codes = dictionary.encode(&text, &mut Vec::new()).ok()?;
        dictionary.decode(&codes, usize::MAX, &mut events).ok()?;
        let has_long_special_case =
            events.windows(2).any(|pair| matches!(pair[0], Event::Unknown { code } if code > 5));
        (has_long_special_case && codes.len() <= 11).then_some(text)
    })
}

impl Invent<EncodeOptions> for Encode {
    fn invent(dice: &mut Dice, _: &EncodeOptions) -> Invented {
        let text = invent_text(dice);
        vec![("text", dice.spell(&text))]
    }
}

impl Invent<DecodeOptions> for Decode {
    fn invent(dice: &mut Dice, options: &DecodeOptions) -> Invented {
        let (mut text, SettingsOptions { ascii, bits, .. }) = (invent_text(dice), options.settings);
        let alphabet =
            (!ascii && dice.given_letters.is_none()).then(|| ("alphabet", dice.spell(&[0, 1, 2].map(Symbol::at))));
        if ascii {
            text = Symbol::from_chars(&dice.spell(&text));
        }
        let symbols = if ascii { 256 } else { dice.given_letters.unwrap_or(LETTERS) as u32 };
        // If these settings are impossible, reading them will say why.
        let codes = Dictionary::new(symbols, options.settings.first_code(), bits)
            .and_then(|mut dictionary| dictionary.encode(&text, &mut Vec::new()));
        let codes: Vec<String> = codes.unwrap_or_else(|_| vec![1]).iter().map(u32::to_string).collect();
        [("codes", codes.join(" "))].into_iter().chain(alphabet).collect()
    }
}
