//! The lesson of a matcher that jumps by a shift table alone.

use std::marker::PhantomData;

use anyhow::Result;

use super::alignments::{Alignments, Comparison, SearchEvent};
use super::generate::{SearchSize, planted_pattern};
use super::shift_table::{self, ShiftTableView};
use super::theory::WINDOW_MARKS;
use super::window::{Start, compared_sentence, last_jumping_caption};
use super::{Search, parts, tasks};
use crate::algorithms::Symbol;
use crate::algorithms::matching::shift_table::{Event, ShiftTable};
use crate::algorithms::matching::{Matches, Until, window};
use crate::arguments::{Arguments, Given};
use crate::board::{Board, Line};
use crate::exercise::{Effort, Exercise, Parts, Question, Rng};
use crate::input::Input;
use crate::lessons::{
    About, Caption, Generate, Introduction, Lesson, Notes, Problem, Pseudocode, Theory, Variables,
};
use crate::text::{Sentence, sentence};
use crate::trace::{Cursor, Sink, StepKind, Trace, Traced};

/// What tells one such matcher from another.
pub trait Rule: Send + 'static {
    const ABOUT: About;
    const TABLE_CODE: Pseudocode;
    const SEARCH_CODE: Pseudocode;
    /// Whether the deciding letter is the window's last, which is then compared first. If not, it
    /// is the one past the window.
    const READS_LAST_LETTER: bool;

    fn search(
        until: Until,
        pattern: &[Symbol],
        text: &[Symbol],
        trace: &mut impl Sink<Event>,
    ) -> Traced<(ShiftTable, Matches)>;
    fn intro_sentence(pattern: String) -> Sentence;
    fn table_begun_sentence(shift: u32) -> Sentence;
    fn search_begun_sentence() -> Sentence;
    fn deciding_sentence(letter: String) -> Sentence;
    fn exercise_sentence(pattern: String) -> Sentence;
    fn deciding_term() -> Sentence;
    fn notes(example: Sentence) -> Notes;

    /// How many of the pattern's letters go into the table.
    fn letters_in_table(pattern: &[Symbol]) -> usize {
        if Self::READS_LAST_LETTER {
            pattern.len() - 1
        } else {
            pattern.len()
        }
    }
}

#[derive(Clone, Copy, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    ShiftTable,
    Search,
}

type Now<'a> = Cursor<'a, Event, Phase>;

pub struct Skipping<R> {
    search: Search,
    rule: PhantomData<R>,
}

pub struct Solution {
    table: ShiftTable,
    matches: Matches,
}

impl<R: Rule> Problem for Skipping<R> {
    const ABOUT: About = R::ABOUT;
    type Event = Event;
    type Phase = Phase;
    type Solution = Solution;

    fn read(input: &Input) -> Result<Self> {
        Ok(Self {
            search: Search::read(input)?,
            rule: PhantomData,
        })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        let (table, matches) = R::search(
            self.search.until,
            &self.search.pattern,
            &self.search.text,
            trace,
        )?;
        Ok(Solution { table, matches })
    }

    fn parts<'a>(&'a self, solution: &'a Solution, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        let last_write = |symbol: String| {
            trace.find_last(|event| shift_table::writes(&self.search, event, &symbol))
        };
        let mut parts = Parts::default();
        let letters = R::letters_in_table(&self.search.pattern);
        parts.add(shift_table::part(&self.search, &solution.table, letters).settled_by(last_write));
        parts.add(parts::found_shifts(&solution.matches, trace));
        parts.add(parts::comparisons(&solution.matches));
        parts
    }

    fn exercise(&self, _: &Solution) -> Result<Exercise> {
        let mut exercise = self
            .search
            .exercise(R::exercise_sentence(self.search.whole_pattern()));
        exercise.ask(shift_table::task(&self.search, R::READS_LAST_LETTER));
        exercise.ask(tasks::shifts());
        exercise.ask(tasks::comparisons());
        Ok(exercise)
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        shift_table::step_kind(event, Phase::ShiftTable, Phase::Search)
    }

    fn teach(
        self,
        solution: Solution,
        trace: &Trace<Event, Phase>,
    ) -> Box<dyn Lesson<Event, Phase>> {
        Box::new(SkippingLesson {
            alignments: Alignments::new(self.search, solution.matches, trace),
            table: solution.table,
            rule: self.rule,
        })
    }

    fn effort(&self, solution: &Solution, trace: &Trace<Event, Phase>) -> Effort {
        tasks::effort(&solution.matches, trace)
    }
}

struct SkippingLesson<R> {
    alignments: Alignments,
    table: ShiftTable,
    rule: PhantomData<R>,
}

impl<R: Rule> SkippingLesson<R> {
    fn table_view(&self) -> ShiftTableView<'_> {
        let search = &self.alignments.search;
        ShiftTableView {
            search,
            table: &self.table,
            letters: R::letters_in_table(&search.pattern),
        }
    }

    fn jump_sentence(&self, i: usize, by: u32) -> Sentence {
        let search = &self.alignments.search;
        let symbol = search.alphabet.show(search.text[i]);
        let entry = self.table_view().entry(search.text[i], by);
        let jump = if by as usize == self.table_view().longest_jump() {
            sentence!("skipping-jumped-past", symbol, entry, by)
        } else {
            sentence!(
                "skipping-jumped",
                symbol,
                entry,
                by,
                earlier = R::READS_LAST_LETTER
            )
        };
        R::deciding_sentence(search.text_at(i)).then(jump)
    }

    /// Whether the search ends because the window has reached the end of the text.
    fn has_no_letter_to_go_by(&self, now: Now<'_>) -> bool {
        let Alignments {
            search, matches, ..
        } = &self.alignments;
        let has_just_tried = now.earlier().next().and_then(Event::on_grid).is_some();
        has_just_tried && !matches.are_enough(search.until)
    }

    fn search_caption(&self, event: window::Event) -> Caption {
        let Alignments {
            search, matches, ..
        } = &self.alignments;
        match event {
            window::Event::SearchBegun => R::SEARCH_CODE.line("start", R::search_begun_sentence()),
            window::Event::Compared { i, j, equal } => {
                let start = if R::READS_LAST_LETTER {
                    Start::Right
                } else {
                    Start::Left
                };
                let comparison = Comparison::new(i, j, equal);
                R::SEARCH_CODE.line("compare", compared_sentence(search, comparison, start))
            }
            window::Event::Found { shift } => {
                R::SEARCH_CODE.line("found", search.found_sentence(shift))
            }
            window::Event::Finished => last_jumping_caption(R::SEARCH_CODE, search, matches),
        }
    }

    fn jump_question(&self, i: usize, by: u32) -> Question<'_> {
        let search = &self.alignments.search;
        let hint = sentence!("hint-jump", last = R::READS_LAST_LETTER);
        let question = Question::number(sentence!("ask-jump"), by, hint);
        // The likely slip is to read the letter that the other matcher goes by.
        let other_letter = if R::READS_LAST_LETTER { i + 1 } else { i - 1 };
        let other_jump = match search.text.get(other_letter) {
            Some(&symbol) => self.table.shift(symbol),
            None => search.pattern.len() + 2,
        };
        question.mistake(
            other_jump,
            sentence!("hint-wrong-letter", letter = search.text_at(i)),
        )
    }
}

impl<R: Rule> Lesson<Event, Phase> for SkippingLesson<R> {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        match now.phase {
            Phase::ShiftTable => self.table_view().writing_board(now.event),
            Phase::Search => {
                let deciding = match now.event {
                    Some(Event::Jumped { i, .. }) => Some(i as usize),
                    _ => None,
                };
                vec![
                    self.alignments.at(now).pane(deciding),
                    self.table_view()
                        .on_board()
                        .reading_pane(deciding, now.event),
                ]
            }
        }
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        let Some(event) = now.event else {
            let pattern = self.alignments.search.quote_pattern();
            return R::TABLE_CODE.line("start", R::intro_sentence(pattern));
        };
        match event {
            Event::TableBegun { shift } => {
                R::TABLE_CODE.line("start", R::table_begun_sentence(shift))
            }
            Event::Wrote { j, shift } => {
                R::TABLE_CODE.line("write", self.table_view().wrote_sentence(j, shift))
            }
            Event::TableFinished => R::TABLE_CODE.line("end", sentence!("shift-table-finished")),
            Event::Jumped { i, by } => {
                R::SEARCH_CODE.line("jump", self.jump_sentence(i as usize, by))
            }
            Event::Window(window::Event::Finished) if self.has_no_letter_to_go_by(now) => {
                let Alignments {
                    search, matches, ..
                } = &self.alignments;
                R::SEARCH_CODE.line(
                    "stop",
                    last_jumping_caption(R::SEARCH_CODE, search, matches).sentence,
                )
            }
            Event::Window(event) => self.search_caption(event),
        }
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        match now.event? {
            Event::Jumped { i, by } => Some(self.jump_question(i as usize, by)),
            Event::Wrote { j: 0, .. } => {
                let finished = now.find_ahead(|event| event == Event::TableFinished)?;
                Some(self.table_view().question().settled_at(finished.step))
            }
            _ => None,
        }
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        let search = &self.alignments.search;
        let mut place = None;
        let mut deciding = None;
        match now.event {
            Some(Event::Wrote { j, .. }) => place = Some(j as usize + search.origin),
            Some(Event::Jumped { i, .. }) => {
                deciding = Some(search.alphabet.show(search.text[i as usize]))
            }
            _ => {}
        }
        let shift = self.alignments.at(now).shift_after(|event| match event {
            Event::Jumped { by, .. } => Some(by),
            _ => None,
        });
        search.sizes(
            Variables::default()
                .with("s", shift)
                .maybe("j", place)
                .maybe("c", deciding),
        )
    }

    fn convention(&self) -> String {
        self.alignments.search.convention()
    }
}

impl<R: Rule> Theory for SkippingLesson<R> {
    fn introduction(&self) -> Introduction {
        let terms = [
            sentence!("term-comparisons"),
            sentence!("term-window"),
            R::deciding_term(),
            sentence!("term-shift-table"),
        ];
        self.alignments.search.introduction(terms, WINDOW_MARKS)
    }

    fn notes(&self) -> Notes {
        R::notes(
            self.alignments
                .search
                .cost_example(self.alignments.matches.comparisons()),
        )
    }

    fn in_other_books(&self) -> Vec<Line> {
        let table = self.table_view();
        let last_place = |shift: usize| table.letters as isize - shift as isize;
        vec![
            table.symbols_row(),
            table.in_a_row("shift[c]", usize::cast_signed),
            table.in_a_row("last[c]", last_place),
        ]
    }
}

/// A match, and four to six jumps, of which one goes right past a letter.
impl<R: Rule> Generate for Skipping<R> {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let size = SearchSize {
            letters: 4,
            pattern: 5,
            text: 20,
        };
        planted_pattern(rng, size, |pattern, text| {
            let mut events = Vec::new();
            let searched = R::search(Until::End, pattern, text, &mut events);
            let mut jumps = Vec::new();
            for event in events {
                if let Event::Jumped { by, .. } = event {
                    jumps.push(by as usize);
                }
            }
            let longest = R::letters_in_table(pattern) + 1;
            searched.is_ok() && (4..=6).contains(&jumps.len()) && jumps.contains(&longest)
        })
    }

    #[cfg(test)]
    fn has_feature(&self, solution: &Solution, trace: &Trace<Event, Phase>) -> bool {
        let longest = R::letters_in_table(&self.search.pattern) as u32 + 1;
        let long_jump =
            trace.find(|event| matches!(event, Event::Jumped { by, .. } if by == longest));
        !solution.matches.shifts().is_empty() && long_jump.is_some()
    }
}
