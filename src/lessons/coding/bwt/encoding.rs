//! `bwt`: its input, its result and its exercise.

use anyhow::Result;

use super::encoding_lesson::EncodingLesson;
use super::{check_length, gathering_text};
use crate::algorithms::coding::bwt::{self, Event, Transformed};
use crate::arguments::{Arguments, Given};
use crate::exercise::answers::{self, List, Number};
use crate::exercise::{Effort, Exercise, Head, Judgement, Notation, Part, Parts, Rng, Task};
use crate::input::{Input, SymbolText};
use crate::lessons::coding::TEXT;
use crate::lessons::{About, Generate, Lesson, Problem, Topic};
use crate::limits;
use crate::text::{bail, grouped, message, sentence, text};
use crate::trace::{Cursor, Sink, StepKind, Trace};

const ROWS_FROM_ONE: Notation = Notation {
    subject: "rows",
    name: message!("rival-rows-from-one"),
};
const RANKS_FROM_ONE: Notation = Notation {
    subject: "ranks",
    name: message!("rival-ranks-from-one"),
};

#[derive(Clone, Copy, PartialEq, Eq, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    Rotate,
    Sort,
    MoveToFront,
}

pub type Now<'a> = Cursor<'a, Event, Phase>;

pub struct Encode(SymbolText);

pub struct Solution {
    pub sorted: Transformed,
    pub ranks: Vec<usize>,
}

impl Problem for Encode {
    const ABOUT: About = About::new("bwt", Topic::Coding, "ABRACADABRA!", &[&TEXT.declaration]);
    type Event = Event;
    type Phase = Phase;
    type Solution = Solution;

    fn read(input: &Input) -> Result<Self> {
        let given = input.symbol_text(&TEXT)?;
        let n = given.text.len();
        check_length(n)?;
        let most = limits::BWT_ALPHABET_BY_LENGTH / n as u64;
        if given.alphabet.len() as u64 > most {
            bail!(
                "error-bwt-alphabet",
                d = grouped(given.alphabet.len()),
                limit = grouped(most as usize)
            );
        }
        Ok(Self(given))
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        let sorted = bwt::transform(&self.0.text, trace)?;
        let ranks = bwt::move_to_front(
            sorted.last(),
            &Vec::from_iter(self.0.alphabet.symbols()),
            trace,
        )?;
        Ok(Solution { sorted, ranks })
    }

    fn parts<'a>(&'a self, solution: &'a Solution, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        let Solution { sorted, ranks } = solution;
        let placed =
            |row: usize| trace.find_nth(row, |event| matches!(event, Event::Placed { .. }));
        let moved =
            |index: usize| trace.find_nth(index, |event| matches!(event, Event::Moved { .. }));
        let mut parts = Parts::default();
        parts.add(
            Part::new("last", answers::Text::new(&self.0.alphabet, sorted.last()))
                .also_named(&["l"])
                .labelled(text!("outcome-last-column"))
                .judged_by(|reply| {
                    let has_marker = reply.contains('$') && self.0.alphabet.find("$").is_none();
                    has_marker.then(|| Judgement::Wrong(text!("bwt-no-marker")))
                })
                .settled_by(placed),
        );
        parts.add(
            Part::new("row", Number::from(sorted.row()))
                .or(ROWS_FROM_ONE, Number::from(sorted.row() + 1))
                .labelled(text!("outcome-row"))
                .settled_by(move |()| placed(sorted.row())),
        );
        parts.add(
            Part::new("ranks", List::of_numbers(ranks.iter().copied()))
                .or(
                    RANKS_FROM_ONE,
                    List::of_numbers(ranks.iter().map(|rank| rank + 1)),
                )
                .labelled(text!("outcome-ranks"))
                .settled_by(moved),
        );
        parts
    }

    fn exercise(&self, _: &Solution) -> Result<Exercise> {
        let SymbolText { alphabet, text } = &self.0;
        let order = alphabet.shown().join(" ");
        let mut exercise = Exercise::new(sentence!(
            "state-bwt",
            text = alphabet.show_all(text),
            order
        ));
        exercise.ask(Task::line("last", sentence!("task-last-column"), "L"));
        exercise.ask(Task::line(
            "row",
            sentence!("task-row"),
            text!("outcome-row"),
        ));
        let rows = Head::new(text!("heading-row"), 0..text.len());
        exercise.ask(
            Task::line("ranks", sentence!("task-ranks"), text!("heading-rank"))
                .under(vec![rows])
                .needing(&["last"])
                .quizzed(),
        );
        Ok(exercise)
    }

    /// The unit is a rotation, and each needs a line.
    fn effort(&self, _: &Solution, _: &Trace<Event, Phase>) -> Effort {
        Effort::new(self.0.text.len(), self.0.text.len() + 2)
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        match event {
            Event::RotationsBegun => StepKind::opens(Phase::Rotate),
            Event::SortBegun => StepKind::opens(Phase::Sort),
            Event::MovesBegun => StepKind::opens(Phase::MoveToFront),
            Event::Placed { start, .. } => StepKind::ROW.landmark_if(start == 0),
            Event::Rotated { .. } | Event::Moved { .. } => StepKind::ROW,
            Event::Sorted | Event::Finished => StepKind::ROW.landmark(),
        }
    }

    fn teach(self, solution: Solution, _: &Trace<Event, Phase>) -> Box<dyn Lesson<Event, Phase>> {
        Box::new(EncodingLesson::new(self.0, solution))
    }
}

impl Generate for Encode {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let (text, _) = gathering_text(rng);
        vec![TEXT.with(rng.spell(&text))]
    }

    #[cfg(test)]
    fn has_feature(&self, solution: &Solution, _: &Trace<Event, Phase>) -> bool {
        super::gathers(&self.0.text, solution.sorted.last())
    }
}
