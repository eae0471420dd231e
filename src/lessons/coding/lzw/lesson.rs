//! What the LZW lessons keep of a run.
//!
//! Both directions cut the same text into the same words, and entry `k` is word `k` with the symbol
//! after it. So every string on the board is a slice of the text, and no dictionary is kept.

use std::ops::Range;

use super::Phase;
use super::settings::Settings;
use super::size::Size;
use super::theory::MOST_CODES_GIVEN;
use crate::algorithms::Symbol;
use crate::algorithms::coding::lzw::Event;
use crate::board::Board;
use crate::exercise::Question;
use crate::lessons::{Caption, Lesson, Variables};
use crate::trace::{Cursor, StepSet, Trace};

type Now<'a> = Cursor<'a, Event, Phase>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Encoding,
    Decoding,
}

pub struct LzwLesson {
    pub direction: Direction,
    pub settings: Settings,
    pub text: Vec<Symbol>,
    pub size: Size,
    /// The steps that output or read a code.
    pub coded: StepSet,
    /// The steps that add an entry.
    pub added: StepSet,
    /// The step that outputs or reads the stop code.
    pub stopped_at: Option<usize>,
    pub longest_word: usize,

    /// Those that the problem shows, and one more if there are more.
    pub first_codes: Vec<u32>,
}

/// A piece of the text that one code stands for.
#[derive(Clone)]
pub struct Word {
    pub code: u32,
    pub span: Range<usize>,
}

impl Word {
    /// The entry that it leads to: itself, and the symbol after it.
    pub fn entry(&self) -> Range<usize> {
        self.span.start..self.span.end + 1
    }
}

impl LzwLesson {
    pub fn new(
        direction: Direction,
        mut settings: Settings,
        text: Vec<Symbol>,
        codes: &[u32],
        trace: &Trace<Event, Phase>,
    ) -> Self {
        let mut coded = StepSet::default();
        let mut added = StepSet::default();
        let mut start = 0;
        let mut longest_word = 0;
        for (step, event) in trace.iter() {
            match event {
                Event::Output { end, .. } | Event::Wrote { end, .. } => {
                    coded.push(step);
                    longest_word = longest_word.max(end - start);
                    start = end;
                }
                Event::Added { .. } => added.push(step),
                _ => {}
            }
        }
        settings.alphabet = settings.alphabet.narrowed_to(&text);
        Self {
            direction,
            size: settings.size(codes, text.len()),
            settings,
            text,
            coded,
            added,
            stopped_at: trace.find_last(|event| matches!(event, Event::Stopped { .. })),
            longest_word: longest_word as usize,
            first_codes: codes.iter().copied().take(MOST_CODES_GIVEN + 1).collect(),
        }
    }

    fn at<'a>(&'a self, now: Now<'a>) -> Moment<'a> {
        Moment {
            lesson: self,
            now,
            words: self.coded.count_to(now.step),
            entries: self.added.count_to(now.step),
        }
    }
}

/// The lesson after a step.
#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub lesson: &'a LzwLesson,
    pub now: Now<'a>,
    /// How many words have been coded so far.
    pub words: usize,
    /// How many entries have been added so far.
    pub entries: usize,
}

impl Moment<'_> {
    pub fn before(self) -> Self {
        self.lesson.at(self.now.before())
    }

    pub fn has_stopped(self) -> bool {
        self.lesson
            .stopped_at
            .is_some_and(|step| step <= self.now.step)
    }

    /// A code, as it is written.
    pub fn show(self, code: impl Into<u64>) -> String {
        self.lesson.settings.show(code)
    }

    pub fn is_decoding(self) -> bool {
        self.lesson.direction == Direction::Decoding
    }

    pub fn word(self, index: usize) -> Word {
        match self.now.trace.nth_of(&self.lesson.coded, index) {
            Some(Event::Output { code, end } | Event::Wrote { code, end }) => Word {
                code,
                span: self.length_of(index)..end as usize,
            },
            _ => unreachable!("only words of the run are looked up"),
        }
    }

    pub fn latest_word(self) -> Word {
        self.word(self.words - 1)
    }

    /// The number of symbols in the first `words` words.
    pub fn length_of(self, words: usize) -> usize {
        let last = words
            .checked_sub(1)
            .and_then(|last| self.now.trace.nth_of(&self.lesson.coded, last));
        match last {
            Some(Event::Output { end, .. } | Event::Wrote { end, .. }) => end as usize,
            _ => 0,
        }
    }

    pub fn quote(self, span: Range<usize>) -> String {
        self.lesson.settings.alphabet.quote(&self.lesson.text[span])
    }

    pub fn quote_symbol(self, position: usize) -> String {
        self.quote(position..position + 1)
    }

    /// Whether the code of this step was not in the dictionary when it was read.
    pub fn follows_unknown_code(self) -> bool {
        matches!(self.now.earlier().next(), Some(Event::Unknown { .. }))
    }
}

impl Lesson<Event, Phase> for LzwLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        self.at(now).board()
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        self.at(now).caption()
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        self.at(now).question()
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        self.at(now).variables()
    }

    fn convention(&self) -> String {
        self.settings.convention()
    }
}
