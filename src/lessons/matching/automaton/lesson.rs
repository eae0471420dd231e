//! What the automaton's lesson keeps of a run, its quiz and its notes.

use super::{Now, Phase, Search};
use crate::algorithms::Symbol;
use crate::algorithms::matching::automaton::{Automaton, Event, Walk};
use crate::board::Board;
use crate::exercise::Question;
use crate::input::Alphabet;
use crate::lessons::{Caption, Importance, Introduction, Lesson, Notes, Theory, Variables};
use crate::text::{glyphs, grouped, sentence};

pub struct AutomatonLesson {
    pub search: Search,
    pub automaton: Automaton,
    pub walk: Walk,
}

/// A cell of the table.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Transition {
    pub state: usize,
    pub symbol: Symbol,
}

impl AutomatonLesson {
    pub fn border(&self, state: usize) -> usize {
        self.automaton.borders[state] as usize
    }

    pub fn target(&self, transition: Transition) -> usize {
        self.automaton.next(transition.state, transition.symbol)
    }

    pub fn goes_forward(&self, transition: Transition) -> bool {
        self.target(transition) > transition.state
    }

    /// `δ(2,b)`
    pub fn name_of(&self, transition: Transition) -> String {
        format!(
            "{}({},{})",
            glyphs("δ"),
            transition.state,
            self.search.alphabet.show(transition.symbol)
        )
    }

    /// `δ(2,b) = 3`
    pub fn entry(&self, transition: Transition) -> String {
        format!("{} = {}", self.name_of(transition), self.target(transition))
    }

    /// The state once some letters of the text have been read.
    pub fn state_after(&self, letters: usize) -> usize {
        self.walk.states[..letters]
            .last()
            .map_or(0, |&state| state as usize)
    }

    pub fn letters_read(&self, now: Now<'_>) -> usize {
        match now.event {
            Some(Event::Read { i, .. }) => i as usize + 1,
            Some(Event::Found { shift }) => shift as usize + self.search.pattern.len(),
            Some(Event::Finished) => self.walk.states.len(),
            _ => 0,
        }
    }

    /// The cell that a step writes, or that the search has read last.
    pub fn transition(&self, now: Now<'_>) -> Option<Transition> {
        match now.event? {
            Event::Wrote { state, symbol } => Some(Transition {
                state: state as usize,
                symbol,
            }),
            Event::Read { .. } | Event::Found { .. } => {
                let i = self.letters_read(now) - 1;
                Some(Transition {
                    state: self.state_after(i),
                    symbol: self.search.text[i],
                })
            }
            _ => None,
        }
    }
}

/// The row that is being filled.
pub fn current_row(now: Now<'_>) -> Option<usize> {
    match now.event? {
        Event::RowBegun { state, .. } | Event::Wrote { state, .. } => Some(state as usize),
        _ => None,
    }
}

impl Lesson<Event, Phase> for AutomatonLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        match now.phase {
            Phase::Transitions => self.table_board(now),
            Phase::Search => self.search_board(now),
        }
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        self.explain(now)
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        let search = &self.search;
        let variables = match now.phase {
            Phase::Transitions => {
                let row = current_row(now);
                let letter = self
                    .transition(now)
                    .map(|cell| search.alphabet.show(cell.symbol));
                Variables::default()
                    .maybe("q", row)
                    .maybe("k", row.map(|state| self.border(state)))
                    .maybe("c", letter)
            }
            Phase::Search => {
                let read = self.letters_read(now);
                Variables::default()
                    .maybe("i", read.checked_sub(1).map(|i| i + search.origin))
                    .with("q", self.state_after(read))
            }
        };
        search.sizes(variables)
    }

    /// Only the letters that do not go on with the pattern are worth asking about.
    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        let cell = self.transition(now)?;
        if cell.state == 0 || self.goes_forward(cell) {
            return None;
        }
        match now.event? {
            Event::Wrote { .. } => {
                let prompt = sentence!("ask-table-cell", cell = self.name_of(cell));
                Some(Question::number(
                    prompt,
                    self.target(cell),
                    sentence!("hint-transition"),
                ))
            }
            Event::Read { i, state } => {
                let prompt = sentence!(
                    "ask-state",
                    state = cell.state,
                    letter = self.search.text_at(i as usize)
                );
                Some(Question::number(prompt, state, sentence!("hint-state")))
            }
            _ => None,
        }
    }

    fn importance(&self, now: Now<'_>) -> Importance {
        match (now.event, self.transition(now)) {
            (Some(Event::Wrote { .. }), Some(cell))
                if self.target(cell) > 0 && !self.goes_forward(cell) =>
            {
                Importance::Key
            }
            _ => Importance::Usual,
        }
    }

    fn convention(&self) -> String {
        self.search.convention()
    }

    fn alphabet(&self) -> Option<&Alphabet> {
        Some(&self.search.alphabet)
    }
}

impl Theory for AutomatonLesson {
    fn introduction(&self) -> Introduction {
        let terms = [
            sentence!("term-state"),
            sentence!("term-transition"),
            sentence!("term-border"),
            sentence!("term-automaton-border"),
        ];
        if self.search.has_text {
            return self.search.introduction(terms, &[]);
        }
        Introduction {
            task: sentence!("problem-automaton"),
            given: vec![self.search.given_pattern()],
            terms: terms.into(),
            marks: &[],
        }
    }

    fn notes(&self) -> Notes {
        Notes {
            idea: sentence!("automaton-idea"),
            example: sentence!(
                "automaton-example",
                states = self.search.pattern.len() + 1,
                d = self.search.alphabet.len(),
                cells = grouped((self.search.pattern.len() + 1) * self.search.alphabet.len())
            ),
            why_it_is_right: sentence!("automaton-why"),
            cost: sentence!("automaton-analysis"),
            uses: sentence!("automaton-uses"),
            other_books: sentence!("automaton-books"),
        }
    }
}
