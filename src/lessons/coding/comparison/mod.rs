//! The codes side by side: their bits as the text is read, beside the entropy bound, and then the
//! totals.

mod board;
mod costs;
mod theory;

use anyhow::Result;
use serde::Serialize;

use super::{TEXT, entropy_task, fixed, huffman, lz77, lz78, lzw, total_bits_task};
use crate::algorithms::Symbol;
use crate::arguments::{Arguments, Given};
use crate::board::Board;
use crate::exercise::answers::Decimal;
use crate::exercise::{Effort, Exercise, Head, Part, Parts, Question, Rng};
use crate::input::{Alphabet, Input, SymbolText};
use crate::lessons::coding::sums::hundredths;
use crate::lessons::contest::{Contestant, Scores};
use crate::lessons::{About, Caption, Generate, Lesson, Problem, Pseudocode, Topic, Variables};
use crate::text::{Sentence, glyphs, grouped, sentence, text};
use crate::trace::{Cursor, Sink, StepKind, Trace};
use costs::Costs;

const READING: Pseudocode = Pseudocode("compare-codes");
const TOTALS: Pseudocode = Pseudocode("compare-totals");

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Code {
    Fixed,
    Huffman,
    Lzw,
    Lz78,
    Lz77,
}

type CodeScores = Scores<Code, { Code::ALL.len() }>;

impl Code {
    const ALL: [Self; 5] = [
        Self::Fixed,
        Self::Huffman,
        Self::Lzw,
        Self::Lz78,
        Self::Lz77,
    ];
    /// In the same order.
    const LESSONS: &[&About] = &[
        &fixed::Fixed::ABOUT,
        &huffman::Huffman::ABOUT,
        &lzw::Encode::ABOUT,
        &lz78::Encode::ABOUT,
        &lz77::Encode::ABOUT,
    ];

    fn has_dictionary(self) -> bool {
        matches!(self, Self::Lzw | Self::Lz78 | Self::Lz77)
    }
}

impl Contestant for Code {
    fn about(self) -> &'static About {
        Self::LESSONS[self as usize]
    }

    fn name(self) -> String {
        if self == Self::Fixed {
            text!("contestant-fixed")
        } else {
            self.about().title()
        }
    }
}

#[derive(Clone, Copy, Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
pub enum Event {
    ReadingBegun,
    /// `text[position]` was read, and it may have given another code the lead.
    Read {
        position: u32,
        overtakes: bool,
    },
    Finished,
}

#[derive(Clone, Copy, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    Encode,
    Totals,
}

type Now<'a> = Cursor<'a, Event, Phase>;

pub struct Comparison {
    alphabet: Alphabet,
    text: Vec<Symbol>,
    costs: Costs,
}

impl Problem for Comparison {
    const ABOUT: About = About {
        contestants: Code::LESSONS,
        ..About::new(
            "compare-codes",
            Topic::Comparisons,
            "ABRAKADABRA",
            &[&TEXT.declaration],
        )
    };
    type Event = Event;
    type Phase = Phase;
    type Solution = ();

    /// The codes run once, here. A run only reads their costs off.
    fn read(input: &Input) -> Result<Self> {
        let SymbolText { alphabet, text } = input.symbol_text(&TEXT)?;
        let costs = Costs::of(&alphabet, &text)?;
        Ok(Self {
            alphabet,
            text,
            costs,
        })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<()> {
        let mut leader = self.costs.bits(1).winner();
        trace.emit(Event::ReadingBegun)?;
        for position in 0..self.text.len() {
            let winner = self.costs.bits(position + 1).winner();
            trace.emit(Event::Read {
                position: position as u32,
                overtakes: winner != leader,
            })?;
            leader = winner;
        }
        trace.emit(Event::Finished)?;
        Ok(())
    }

    fn parts<'a>(&'a self, (): &(), _: &Trace<Event, Phase>) -> Parts<'a> {
        let mut parts = Parts::default();
        parts.add(
            Part::new("total_bits", self.costs.totals().answer()).labelled(text!("pane-totals")),
        );
        parts.add(Part::new("table_bits", self.costs.tables.answer()));
        parts.add(Part::new("entropy", Decimal::rough(self.costs.entropy)));
        parts
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        match event {
            Event::ReadingBegun => StepKind::opens(Phase::Encode),
            Event::Read { overtakes, .. } => StepKind::ROW.landmark_if(overtakes),
            Event::Finished => StepKind::opens(Phase::Totals),
        }
    }

    fn teach(self, (): (), _: &Trace<Event, Phase>) -> Box<dyn Lesson<Event, Phase>> {
        Box::new(self)
    }

    fn exercise(&self, (): &()) -> Result<Exercise> {
        let mut exercise = Exercise::new(sentence!(
            "state-contest",
            text = self.alphabet.show_all(&self.text)
        ));
        let codes = Head::new("", Code::LESSONS.iter().map(|lesson| lesson.name));
        exercise.ask(total_bits_task(sentence!("task-contest")).under(vec![codes]));
        exercise.ask(entropy_task());
        Ok(exercise)
    }

    /// The unit is a symbol.
    fn effort(&self, (): &(), _: &Trace<Event, Phase>) -> Effort {
        Effort::new(self.text.len(), self.text.len())
    }
}

impl Comparison {
    fn reading_sentence(&self, position: usize) -> Sentence {
        let read = position + 1;
        let bits = self.costs.bits(read);
        sentence!(
            "compare-codes-read",
            number = grouped(read),
            symbol = self.alphabet.show(self.text[position]),
            best = bits.names_at(bits.least()),
            sum = format!(
                "{} {} {} = {}",
                grouped(bits.least()),
                glyphs("÷"),
                grouped(read),
                hundredths(bits.least() as f64 / read as f64)
            )
        )
    }

    fn result_sentence(&self) -> Sentence {
        let coded = self.costs.totals();
        let whole = self.costs.totals_with_tables();
        sentence!(
            "compare-codes-result",
            best = coded.names_at(coded.least()),
            bits = grouped(coded.least()),
            overall = whole.names_at(whole.least()),
            total = grouped(whole.least())
        )
    }
}

impl Lesson<Event, Phase> for Comparison {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        match now.event {
            None | Some(Event::ReadingBegun) => self.reading_board(0),
            Some(Event::Read { position, .. }) => self.reading_board(position as usize + 1),
            Some(Event::Finished) => self.totals_board(),
        }
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        match now.event {
            None => READING.line("start", sentence!("compare-codes-intro")),
            Some(Event::ReadingBegun) => READING.line("start", sentence!("compare-codes-begun")),
            Some(Event::Read { position, .. }) => {
                READING.line("read", self.reading_sentence(position as usize))
            }
            Some(Event::Finished) => TOTALS.line("end", self.result_sentence()),
        }
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        let Event::ReadingBegun = now.event? else {
            return None;
        };
        let question = self
            .costs
            .totals()
            .question(sentence!("ask-fewest-bits"), sentence!("hint-fewest-bits"))?;
        Some(question.settled_at(now.trace.last_step()))
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        let symbol = match now.event {
            Some(Event::Read { position, .. }) => {
                Some(self.alphabet.show(self.text[position as usize]))
            }
            _ => None,
        };
        Variables::default().maybe("c", symbol)
    }

    fn convention(&self) -> String {
        text!("convention-compare-codes")
    }
}

/// Whether a dictionary code leads somewhere in the second half of a text, and no two codes tie.
fn is_worth_setting(costs: &Costs, length: usize) -> bool {
    let leads_late =
        (length / 2..length).any(|read| costs.bits_of_whole_words(read).winner().has_dictionary());
    leads_late && !costs.totals().has_ties()
}

/// A word that is repeated, and then something else.
impl Generate for Comparison {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let text = rng.until(|rng| {
            let word = rng.text(4..=6, 4);
            let tail = rng.text(3..=5, 2);
            let text = [word.repeat(rng.number(4..=6)), tail].concat();
            let costs = Costs::of(&Alphabet::in_order("ABCD").ok()?, &text).ok()?;
            (text.len() <= 36 && is_worth_setting(&costs, text.len())).then_some(text)
        });
        vec![TEXT.with(rng.spell(&text))]
    }

    #[cfg(test)]
    fn has_feature(&self, (): &(), _: &Trace<Event, Phase>) -> bool {
        is_worth_setting(&self.costs, self.text.len())
    }
}
