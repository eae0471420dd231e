//! LZ78's problem and its notes, both ways.

use super::decoding::DecodingLesson;
use super::encoding::EncodingLesson;
use super::phrases::Phrases;
use crate::lessons::coding::{fixed_length_term, given_text};
use crate::lessons::{Introduction, Notes, Theory};
use crate::text::{abridged, sentence};

const MOST_PAIRS_GIVEN: usize = 16;

impl Theory for EncodingLesson {
    fn introduction(&self) -> Introduction {
        let phrases = &self.phrases;
        Introduction {
            task: sentence!("problem-lz78"),
            given: vec![given_text(&phrases.alphabet, &phrases.text)],
            terms: vec![
                sentence!("term-phrase"),
                sentence!("term-pair"),
                sentence!("term-phrase-trie"),
                phrases.bits_term(),
                fixed_length_term(&phrases.alphabet),
            ],
            marks: &[],
        }
    }

    fn notes(&self) -> Notes {
        notes(&self.phrases)
    }
}

impl Theory for DecodingLesson {
    fn introduction(&self) -> Introduction {
        let phrases = &self.phrases;
        let pairs = (1..=phrases.pairs.len()).map(|phrase| phrases.show_pair(phrase));
        Introduction {
            task: sentence!("problem-lz78-decode"),
            given: vec![sentence!(
                "given-pairs",
                pairs = abridged(pairs, MOST_PAIRS_GIVEN, " ")
            )],
            terms: vec![
                sentence!("term-phrase"),
                sentence!("term-pair"),
                sentence!("term-phrase-table"),
                phrases.bits_term(),
                fixed_length_term(&phrases.alphabet),
            ],
            marks: &[],
        }
    }

    fn notes(&self) -> Notes {
        notes(&self.phrases)
    }
}

fn notes(phrases: &Phrases) -> Notes {
    Notes {
        idea: sentence!("lz78-idea"),
        example: phrases.size_sentence(),
        why_it_is_right: sentence!("lz78-why"),
        cost: sentence!("lz78-analysis"),
        uses: sentence!("lz78-uses"),
        other_books: sentence!("lz78-books"),
    }
}
