//! `bwt-decode`: its input, its result and its exercise.

use anyhow::Result;
use itertools::Itertools;

use super::decoding_lesson::DecodingLesson;
use super::{check_length, gathering_text};
use crate::algorithms::Symbol;
use crate::algorithms::coding::bwt::{self, RestoreEvent, Restored};
use crate::arguments::{Argument, ArgumentRole, Arguments, Given, OptionalNumber, Text};
use crate::exercise::{Effort, Exercise, Head, Parts, Rng, with_real_symbols};
use crate::input::options::ALPHABET;
use crate::input::{Alphabet, Input, NamedText, printed};
use crate::lessons::coding::{decoded_part, decoded_task};
use crate::lessons::{About, Generate, Lesson, Problem, Topic};
use crate::text::{bail, error, message, sentence, text};
use crate::trace::{Cursor, Sink, StepKind, Trace};

const LAST: Argument<Text> = Argument::text(
    "last_column",
    ArgumentRole::Input,
    "The last column of the sorted rotations",
)
.positional()
.value_name("LAST");
const ROW: Argument<OptionalNumber> = Argument::optional_number(
    "row",
    ArgumentRole::Input,
    0..=u32::MAX,
    "The row that holds the text, from 0",
)
.value_name("N");

#[derive(Clone, Copy, PartialEq, Eq, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    FirstColumn,
    Decode,
}

pub type Now<'a> = Cursor<'a, RestoreEvent, Phase>;

pub struct Decode {
    pub(super) alphabet: Alphabet,
    pub(super) last: Vec<Symbol>,
    pub(super) row: usize,
}

/// The column alone, out of whatever `bwt` has printed.
fn last_column(written: &str, input: &Input) -> String {
    if let Some(column) = printed::encoded_in_json(written, "last") {
        return column;
    }
    if written.contains(": ")
        && let Some(paragraph) = printed::labelled(written, message!("outcome-last-column"))
    {
        // A printed column has signs for its spaces, so a line with a space has the next label.
        let lines = paragraph.lines().map(str::trim);
        return with_real_symbols(&lines.take_while(|line| !line.contains(' ')).join(""));
    }
    let real = with_real_symbols(written);
    if real != written && input.may_guess() && !written.contains(char::is_whitespace) {
        input.notify_guess(text!("guess-visible-signs"));
        return real;
    }
    written.to_owned()
}

impl Problem for Decode {
    const ABOUT: About = About {
        inherited_options: &[&ROW.declaration, &ALPHABET.declaration],
        ..About::new(
            "bwt-decode",
            Topic::Coding,
            "ARD!RCAAAABB --row 3",
            &[&LAST.declaration, &ROW.declaration],
        )
    };
    type Event = RestoreEvent;
    type Phase = Phase;
    type Solution = Restored;

    fn read(input: &Input) -> Result<Self> {
        let written = input.required_text(&LAST)?;
        let printed_row = printed::labelled(&written, message!("outcome-row"))
            .and_then(|paragraph| paragraph.split_whitespace().next()?.parse().ok());
        let column = last_column(&written, input);
        let (alphabet, [last]) = input.symbols([NamedText::main(&column)])?;
        check_length(last.len())?;
        let Some(row) = input.arguments.get(&ROW).or(printed_row) else {
            bail!("error-no-row");
        };
        if row as usize >= last.len() {
            bail!(
                "error-no-such-row",
                row,
                last = last.len().saturating_sub(1)
            );
        }
        Ok(Self {
            alphabet,
            last,
            row: row as usize,
        })
    }

    fn solve(&self, trace: &mut impl Sink<RestoreEvent>) -> Result<Restored> {
        bwt::restore(&self.last, self.row, trace)?.ok_or_else(|| error!("error-no-last-column"))
    }

    fn parts<'a>(
        &'a self,
        restored: &'a Restored,
        trace: &'a Trace<RestoreEvent, Phase>,
    ) -> Parts<'a> {
        let output = |index: usize| {
            trace.find_nth(index, |event| matches!(event, RestoreEvent::Output { .. }))
        };
        let mut parts = Parts::default();
        parts.add(decoded_part(&self.alphabet, restored.text()).settled_by(output));
        parts
    }

    fn exercise(&self, _: &Restored) -> Result<Exercise> {
        let order = self.alphabet.shown().join(" ");
        let mut exercise = Exercise::new(sentence!("state-bwt-decode", order, row = self.row));
        exercise.give(vec![
            Head::new(text!("heading-row"), 0..self.last.len()),
            Head::new(
                "L",
                self.last.iter().map(|&symbol| self.alphabet.show(symbol)),
            ),
        ]);
        exercise.ask(decoded_task());
        Ok(exercise)
    }

    /// The unit is a row.
    fn effort(&self, _: &Restored, _: &Trace<RestoreEvent, Phase>) -> Effort {
        Effort::new(self.last.len(), 6)
    }

    fn step_kind(event: RestoreEvent) -> StepKind<Phase> {
        match event {
            RestoreEvent::ColumnBegun => StepKind::opens(Phase::FirstColumn),
            RestoreEvent::WalkBegun => StepKind::opens(Phase::Decode),
            RestoreEvent::Paired { .. } | RestoreEvent::Output { .. } => StepKind::ROW,
            RestoreEvent::Finished => StepKind::ROW.landmark(),
        }
    }

    fn teach(
        self,
        restored: Restored,
        _: &Trace<RestoreEvent, Phase>,
    ) -> Box<dyn Lesson<RestoreEvent, Phase>> {
        Box::new(DecodingLesson::new(self, restored))
    }
}

impl Generate for Decode {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let (_, sorted) = gathering_text(rng);
        vec![
            LAST.with(rng.spell(sorted.last())),
            ROW.with(sorted.row() as u32),
        ]
    }

    #[cfg(test)]
    fn has_feature(&self, restored: &Restored, _: &Trace<RestoreEvent, Phase>) -> bool {
        super::gathers(restored.text(), &self.last)
    }
}
