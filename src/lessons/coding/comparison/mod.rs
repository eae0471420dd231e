//! The codes side by side: their bits as the text is read, beside the entropy bound, and then the totals.

mod board;
mod costs;

use anyhow::Result;
use costs::{COMMANDS, Costs};
use serde_json::{Value, json};

use crate::algorithms::Symbol;
use crate::board::Board;
use crate::input::{Alphabet, Input};
use crate::lessons::{About, Caption, Lesson, Problem, Record, Topic, contest};
use crate::practice::{Dice, Invent, Invented, Practice, Question};
use crate::trace::{Beat, Sink, Trace};
use crate::words::{Sentence, grouped, say, tell};

#[derive(Clone, Copy, serde::Serialize)]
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

#[derive(clap::Args)]
pub struct Options {
    /// The text to encode
    text: Option<String>,
}

pub struct Comparison {
    alphabet: Alphabet,
    text: Vec<Symbol>,
    costs: Costs,
}

impl Problem for Comparison {
    const ABOUT: About =
        About { contestants: &COMMANDS, ..About::new("compare-codes", Topic::Comparisons, "ABRAKADABRA") };
    type Options = Options;
    type Event = Event;
    type Solution = ();

    /// The codes run once, here; a run only reads their costs off.
    fn read(options: Options, input: &Input<'_>) -> Result<Self> {
        let (alphabet, [text]) = input.symbols([("the-text", &input.required_text(options.text)?)])?;
        Ok(Self { costs: Costs::of(&alphabet, &text)?, alphabet, text })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<()> {
        let mut leader = None;
        trace.emit(Event::ReadingBegun)?;
        for position in 0..self.text.len() {
            let now = contest::winner(&self.costs.bits(position + 1));
            trace.emit(Event::Read {
                position: position as u32,
                overtakes: leader.replace(now).is_some_and(|old| old != now),
            })?;
        }
        Ok(trace.emit(Event::Finished)?)
    }

    fn result(&self, (): &()) -> Value {
        let by_command = |bits: [usize; 5]| COMMANDS.into_iter().zip(bits).collect::<Value>();
        json!({
            "total_bits": by_command(self.costs.totals()),
            "table_bits": by_command(self.costs.tables),
            "entropy": self.costs.entropy,
        })
    }

    fn beat(event: &Event) -> Beat {
        match *event {
            Event::ReadingBegun => Beat::phase("encode"),
            Event::Read { overtakes, .. } => Beat::ROW.landmark_if(overtakes),
            Event::Finished => Beat::phase("totals"),
        }
    }

    fn teach(self, (): (), trace: Trace<Event>) -> impl Lesson + 'static {
        ComparisonLesson { alphabet: self.alphabet, text: self.text, costs: self.costs, trace }
    }
}

struct ComparisonLesson {
    alphabet: Alphabet,
    text: Vec<Symbol>,
    costs: Costs,
    trace: Trace<Event>,
}

fn name(code: usize) -> String {
    contest::name(COMMANDS[code])
}

/// The names and the bits of the shortest.
fn shortest(bits: [usize; 5]) -> (String, String) {
    let least = bits[contest::winner(&bits)];
    (contest::names_at(&COMMANDS, &bits, least), grouped(least))
}

impl ComparisonLesson {
    fn tell_read(&self, position: usize) -> Sentence {
        let (best, bits) = shortest(self.costs.bits(position + 1));
        tell!("compare-codes-read", number = position + 1, symbol = self.alphabet.show(self.text[position]), best, bits)
    }

    fn tell_result(&self) -> Sentence {
        let ((best, bits), (overall, total)) =
            (shortest(self.costs.totals()), shortest(self.costs.totals_with_tables()));
        tell!("compare-codes-result", best, bits, overall, total)
    }
}

impl Lesson for ComparisonLesson {
    fn record(&self) -> &dyn Record {
        &self.trace
    }

    fn board(&self, step: usize) -> Board<'_> {
        match self.trace.at(step) {
            Some(Event::Finished) => self.totals_board(),
            _ => self.reading_board(step.saturating_sub(1)),
        }
    }

    fn caption(&self, step: usize) -> Caption {
        let (line, sentence) = match self.trace.at(step) {
            None => ("start", tell!("compare-codes-intro")),
            Some(Event::ReadingBegun) => ("start", tell!("compare-codes-begun")),
            Some(Event::Read { position, .. }) => ("read", self.tell_read(position as usize)),
            Some(Event::Finished) => return Caption::new("compare-totals", "end", self.tell_result()),
        };
        Caption::new("compare-codes", line, sentence)
    }

    fn outcome(&self) -> Vec<(String, String)> {
        vec![(say!("pane-totals"), contest::listed(&COMMANDS, &self.costs.totals()))]
    }

    fn convention(&self) -> String {
        say!("convention-compare-codes")
    }
}

impl Practice for ComparisonLesson {
    fn question(&self, step: usize) -> Option<Question<'_>> {
        if step != 1 {
            return None;
        }
        let (prompt, hint) = (tell!("ask-fewest-bits"), tell!("hint-fewest-bits"));
        let question = contest::guess(&COMMANDS, &self.costs.totals(), prompt, hint)?;
        Some(question.settled_at(Some(self.trace.timeline.steps)))
    }
}

/// A word that is repeated until a dictionary code takes the lead, and then something else. No two codes tie.
impl Invent<Options> for Comparison {
    fn invent(dice: &mut Dice, _: &Options) -> Invented {
        let text = dice.until(|dice| {
            let (word, tail) = (dice.text(4..=6, 4), dice.text(3..=5, 2));
            let text = [word.repeat(dice.roll(4..=6)), tail].concat();
            let (alphabet, []) = Alphabet::read(Some("ABCD"), []).ok()?;
            let costs = Costs::of(&alphabet, &text).ok()?;
            let leads_late = (text.len() / 2..text.len()).any(|read| contest::winner(&costs.bits(read)) > 1);
            let totals = costs.totals();
            let has_ties = (1..totals.len()).any(|code| totals[..code].contains(&totals[code]));
            (text.len() <= 36 && leads_late && !has_ties).then_some(text)
        });
        vec![("text", dice.spell(&text))]
    }
}
