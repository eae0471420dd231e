//! What the lesson on a given prefix code keeps of its run.

use std::cell::OnceCell;

use super::given_code::GivenCode;
use super::{Now, Phase};
use crate::algorithms::Symbol;
use crate::algorithms::coding::prefix::{Event, Trie};
use crate::board::{Board, Extent};
use crate::exercise::Question;
use crate::input::Alphabet;
use crate::lessons::coding::view::CodingView;
use crate::lessons::{Caption, Importance, Lesson, Variables};
use crate::text::text;
use crate::trace::{StepSet, Trace};

pub struct PrefixLesson {
    pub trie: Trie,
    pub coding: CodingView,
    /// In the order given, which is the order of insertion.
    pub symbols: Vec<Symbol>,
    /// By symbol.
    pub insertions: Vec<Insertion>,
    /// The readings of bits that a broken prefix rule leaves open.
    pub readings: Vec<Vec<Symbol>>,
    /// The steps that add a node, find a clash, count a position's readings, and list a reading.
    pub additions: StepSet,
    pub clashes: StepSet,
    pub counts: StepSet,
    pub listings: StepSet,
    pub extent: OnceCell<Extent>,
}

/// When a word went into the trie.
#[derive(Clone, Copy, Default)]
pub struct Insertion {
    pub ended_at: usize,
    pub clashed_at: Option<usize>,
}

impl PrefixLesson {
    pub fn new(given: GivenCode, trie: Trie, trace: &Trace<Event, Phase>) -> Self {
        let code = given.code();
        let mut lesson = Self {
            trie,
            symbols: given.words.iter().map(|&(symbol, _)| symbol).collect(),
            insertions: vec![Insertion::default(); given.alphabet.len()],
            coding: CodingView::new(given.alphabet, code, given.signs),
            readings: Vec::new(),
            additions: StepSet::default(),
            clashes: StepSet::default(),
            counts: StepSet::default(),
            listings: StepSet::default(),
            extent: OnceCell::new(),
        };
        lesson.index_steps(trace);
        lesson
    }

    fn index_steps(&mut self, trace: &Trace<Event, Phase>) {
        let mut latest_symbol = 0;
        for (step, event) in trace.iter() {
            match event {
                Event::Added { .. } => self.additions.push(step),
                Event::Ended { symbol, .. } => {
                    latest_symbol = symbol.index();
                    self.insertions[latest_symbol].ended_at = step;
                }
                Event::Clashed { .. } => {
                    self.clashes.push(step);
                    self.insertions[latest_symbol].clashed_at = Some(step);
                }
                Event::Counted { .. } => self.counts.push(step),
                Event::Read { .. } => self.listings.push(step),
                // The rest is encoding or decoding, which needs no index.
                Event::Coding(_) => break,
                _ => {}
            }
        }
    }

    pub fn is_prefix_free(&self) -> bool {
        self.trie.clashes().is_empty()
    }

    /// As in `A = 010`.
    pub fn named_word(&self, symbol: Symbol) -> String {
        let coding = &self.coding;
        format!(
            "{} = {}",
            coding.alphabet.show(symbol),
            coding.quote(coding.bits_of(symbol))
        )
    }
}

impl Lesson<Event, Phase> for PrefixLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        match now.phase {
            Phase::CodeTrie => self.building_board(now),
            Phase::Encode => self.encoding_board(now),
            Phase::Decode => self.decoding_board(now),
            Phase::Readings => self.readings_board(now),
        }
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        self.explain(now)
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        self.ask(now)
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        self.values(now)
    }

    fn convention(&self) -> String {
        let [zero, one] = self.coding.signs.map(String::from);
        text!("convention-signs", zero, one)
    }

    fn alphabet(&self) -> Option<&Alphabet> {
        Some(&self.coding.alphabet)
    }

    fn importance(&self, now: Now<'_>) -> Importance {
        match now.phase {
            Phase::Encode => Importance::Routine,
            Phase::CodeTrie | Phase::Decode | Phase::Readings => Importance::Usual,
        }
    }
}
