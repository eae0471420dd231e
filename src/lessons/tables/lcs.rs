//! The longest common subsequence.

use anyhow::Result;

use super::recurrence::{Candidate, Moment, Recurrence, RowFact};
use super::strings::{self, Strings};
use super::{Phase, optimum_part, step_ending_walk};
use crate::algorithms::Symbol;
use crate::algorithms::tables::{Direction, Event, Move, Position, Solution, at, lcs};
use crate::arguments::Given;
use crate::board::{Cell, Pane, Role, Strip, widest};
use crate::exercise::{Exercise, Judgement, Part, Parts, Rng, Task, answers};
use crate::input::{Input, graphemes};
use crate::lessons::{About, Caption, Introduction, Notes, Pseudocode, Variables};
use crate::text::{Sentence, grouped, sentence, text};
use crate::trace::{Sink, Trace, Traced};

const FILL: Pseudocode = Pseudocode("lcs-fill");
const WALK: Pseudocode = Pseudocode("lcs-walk");

pub struct Lcs(Strings);

impl Lcs {
    fn cell_caption(&self, cell: Position, solution: &Solution) -> Caption {
        let Position { row: i, column: j } = cell;
        let table = &solution.table;
        let x = self.0.x_at(i);
        let y = self.0.y_at(j);
        let entry = Self::entry(cell, solution);
        if self.0.agree_at(cell) {
            let source = Self::entry(at(i - 1, j - 1), solution);
            FILL.line("same", sentence!("lcs-same", x, y, source, entry))
        } else {
            let above = table[at(i - 1, j)];
            let left = table[at(i, j - 1)];
            FILL.line("differ", sentence!("lcs-differ", x, y, above, left, entry))
        }
    }

    fn move_caption(&self, step: Move, solution: &Solution) -> Caption {
        let Position { row: i, column: j } = step.from;
        let x = self.0.x_at(i);
        let y = self.0.y_at(j);
        let above = solution.table[at(i - 1, j)];
        let left = solution.table[at(i, j - 1)];
        match step.direction() {
            Direction::Diagonal => WALK.line(
                "diagonal",
                sentence!("lcs-kept", x, y, letter = self.0.x_letter(i)),
            ),
            Direction::Up if above == left => WALK.line("up", sentence!("lcs-tie", x, y, above)),
            Direction::Up => WALK.line("up", sentence!("lcs-up", x, y, above, left)),
            Direction::Left => WALK.line("left", sentence!("lcs-left", x, y, above, left)),
        }
    }

    fn result_sentence(&self, solution: &Solution) -> Sentence {
        let subsequence = self.0.quote(&lcs::subsequence(&self.0.x, solution));
        let cells = grouped(self.0.x.len() * self.0.y.len());
        sentence!(
            "lcs-result",
            length = solution.optimum(),
            subsequence,
            cells
        )
    }

    /// Any common subsequence of the greatest length is right.
    fn judge(&self, reply: &str, longest: u64) -> Judgement {
        let Strings { alphabet, x, y } = &self.0;
        let lies_in = |string: &[Symbol]| {
            let mut letters = string.iter().map(|&symbol| alphabet.text(symbol));
            graphemes(reply).all(|wanted| letters.any(|letter| letter == wanted))
        };
        let length = graphemes(reply).count();
        if !lies_in(x) {
            Judgement::Wrong(text!("lcs-not-in", string = "X"))
        } else if !lies_in(y) {
            Judgement::Wrong(text!("lcs-not-in", string = "Y"))
        } else if (length as u64) < longest {
            Judgement::Wrong(text!("lcs-too-short", length, longest))
        } else {
            Judgement::AlsoRight(text!("rival-other-subsequence"))
        }
    }
}

impl Recurrence for Lcs {
    const ABOUT: About = strings::about("lcs", "ABCBDAB BDCABA");
    const LETTER: &str = "L";
    const COLUMN_INDEX: &str = "j";
    const MOST_CANDIDATES: usize = 2;
    const DIRECTIONS: &[Direction] = &[Direction::Diagonal, Direction::Up, Direction::Left];

    fn read(input: &Input) -> Result<Self> {
        Ok(Self(Strings::read(input)?))
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Traced<Solution> {
        lcs::solve(&self.0.x, &self.0.y, trace)
    }

    fn strings(&self) -> Option<&Strings> {
        Some(&self.0)
    }

    fn row_facts(&self) -> Vec<RowFact<'_>> {
        self.0.row_facts()
    }

    fn candidates(&self, cell: Position) -> Vec<Candidate> {
        let Position { row: i, column: j } = cell;
        if self.0.agree_at(cell) {
            let meaning = text!("way-keep", letter = self.0.x_letter(i));
            return vec![Candidate {
                source: at(i - 1, j - 1),
                gain: 1,
                meaning,
            }];
        }
        vec![
            Candidate {
                source: at(i - 1, j),
                gain: 0,
                meaning: text!("way-drop", letter = self.0.x_letter(i), string = "X"),
            },
            Candidate {
                source: at(i, j - 1),
                gain: 0,
                meaning: text!("way-drop", letter = self.0.y_letter(j), string = "Y"),
            },
        ]
    }

    fn meaning_width(&self) -> usize {
        let letter = "W".repeat(self.0.alphabet.width());
        widest([
            text!("way-keep", letter),
            text!("way-drop", letter, string = "X"),
        ])
    }

    fn explain(&self, moment: Moment, solution: &Solution) -> Caption {
        match moment {
            Moment::Before => FILL.line("start", sentence!("lcs-intro")),
            Moment::TableBegun => FILL.line("start", sentence!("lcs-begun")),
            Moment::Wrote(cell) => self.cell_caption(cell, solution),
            Moment::WalkBegun => {
                let entry = Self::entry(solution.table.last(), solution);
                WALK.line("start", sentence!("lcs-walk-begun", entry))
            }
            Moment::Walked(step) => self.move_caption(step, solution),
            Moment::Finished => WALK.line("loop", self.result_sentence(solution)),
        }
    }

    fn hint(&self) -> Sentence {
        sentence!("hint-lcs")
    }

    fn sizes(&self) -> Variables {
        self.0.sizes()
    }

    fn findings<'a>(&'a self, solution: &'a Solution, made: usize) -> Pane<'a> {
        let letters = lcs::subsequence(&self.0.x, solution);
        // The cell that the walk has reached counts the letters that are still to be found.
        let unknown = solution
            .moves
            .get(made)
            .map_or(0, |next| solution.table[next.from] as usize);
        let alphabet = &self.0.alphabet;
        let strip = Strip::equal(letters.len(), alphabet.width(), move |place| {
            if place < unknown {
                [Cell::faint("?")]
            } else {
                [Cell::new(alphabet.show(letters[place])).role(Role::Good)]
            }
        });
        Pane::result(
            text!("outcome-subsequence"),
            strip.focus(unknown.saturating_sub(1)),
        )
        .left_out_of_print()
    }

    fn answers<'a>(&'a self, solution: &'a Solution, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        let subsequence =
            answers::Text::new(&self.0.alphabet, lcs::subsequence(&self.0.x, solution));
        let mut parts = Parts::default();
        parts.add(optimum_part("length", solution, trace).labelled(text!("outcome-length")));
        parts.add(
            Part::new("subsequence", subsequence)
                .labelled(text!("outcome-subsequence"))
                .rewritten_by(|written| match self.0.alphabet.find(",") {
                    Some(_) => written.to_owned(),
                    None => written.replace(", ", "").replace(',', ""),
                })
                .judged_by(|reply| Some(self.judge(reply, solution.optimum())))
                .settled_by(|_| step_ending_walk(trace)),
        );
        parts
    }

    fn statement(&self) -> Exercise {
        Exercise::new(sentence!(
            "state-lcs",
            x = self.0.show(&self.0.x),
            y = self.0.show(&self.0.y)
        ))
    }

    fn ask_last(&self, exercise: &mut Exercise) {
        exercise.ask(Task::line(
            "subsequence",
            sentence!("task-subsequence"),
            text!("outcome-subsequence"),
        ));
        exercise.offer(Task::line(
            "length",
            sentence!("task-lcs-length"),
            text!("outcome-length"),
        ));
    }

    fn introduction(&self) -> Introduction {
        Introduction {
            task: sentence!("problem-lcs"),
            given: self.0.given(),
            terms: vec![
                sentence!("term-subsequence"),
                sentence!("term-lcs-table"),
                sentence!("term-table-arrows"),
            ],
            marks: &[],
        }
    }

    fn notes(&self, solution: &Solution) -> Notes {
        Notes {
            idea: sentence!("lcs-idea"),
            example: self.result_sentence(solution),
            why_it_is_right: sentence!("lcs-why"),
            cost: sentence!("lcs-analysis"),
            uses: sentence!("lcs-uses"),
            other_books: sentence!("lcs-books"),
        }
    }

    fn convention(&self) -> String {
        text!("convention-lcs")
    }

    fn generate(rng: &mut Rng) -> Vec<Given> {
        Strings::generate(rng, |strings| Self(strings).passes_trial())
    }

    /// At least three letters are common, and the walk goes every way.
    fn is_worth_setting(&self, solution: &Solution) -> bool {
        solution.optimum() >= 3 && super::goes_every_way::<Self>(solution)
    }
}
