//! The text with the repeat and its source marked, above the triples. Encoder and decoder show the same two things.

use std::ops::Range;

use super::Sight;
use crate::algorithms::Symbol;
use crate::algorithms::coding::lz77::{self, Event, Triple};
use crate::algorithms::coding::width_for;
use crate::board::{Board, Cell, Grid, Heading, Pane, Role, Row, Table, digits};
use crate::input::{Alphabet, tuples};
use crate::lessons::{Caption, Lesson, Record};
use crate::trace::{StepSet, Trace};
use crate::words::{Sentence, say, tell};

/// Offsets up to this are written under every letter of the window; a longer number would not fit its column.
const NUMBERED_OFFSETS: usize = 99;

/// Where a triple stands in the text. Its own symbol is at `copy.end`.
#[derive(Clone)]
pub struct Placed {
    pub offset: usize,
    pub copy: Range<usize>,
}

pub struct Lz77Lesson {
    pub alphabet: Alphabet,
    pub text: Vec<Symbol>,
    /// The decoder has none.
    pub sight: Option<Sight>,
    trace: Trace<Event>,
    /// The length of the text after each triple.
    ends: StepSet,
    /// The largest offset and length.
    largest: [usize; 2],
}

impl Lz77Lesson {
    pub fn new(
        alphabet: Alphabet,
        text: Vec<Symbol>,
        triples: &[Triple],
        sight: Option<Sight>,
        trace: Trace<Event>,
    ) -> Self {
        Self { alphabet, text, sight, trace, ends: lz77::ends(triples).collect(), largest: lz77::largest(triples) }
    }

    pub fn triples(&self) -> usize {
        self.ends.len()
    }

    /// Every step but the first and the last is one triple.
    pub fn placed(&self, step: usize) -> Option<Placed> {
        let (Event::Output { offset, length } | Event::Wrote { offset, length }) = self.trace.at(step)? else {
            return None;
        };
        let own_symbol = self.ends.nth(step - 2)? - 1;
        Some(Placed { offset: offset as usize, copy: own_symbol - length as usize..own_symbol })
    }

    /// The triples up to a step, and the symbols that they cover.
    fn done_by(&self, step: usize) -> (usize, usize) {
        let done = step.saturating_sub(1).min(self.triples());
        (done, self.placed(done + 1).map_or(0, |last| last.copy.end + 1))
    }

    /// `(3,4,b)`
    pub fn triple(&self, Placed { offset, copy }: &Placed) -> String {
        format!("({offset},{},{})", copy.len(), self.alphabet.show(self.text[copy.end]))
    }

    fn triple_bits(&self) -> usize {
        lz77::number_bits(self.largest).iter().sum::<usize>() + width_for(self.alphabet.len())
    }

    fn fixed_bits(&self, symbols: usize) -> usize {
        symbols * width_for(self.alphabet.len())
    }

    /// The board with the triple of `step` at work, or else waiting for the next one.
    pub fn board_at(&self, step: usize, is_at_work: bool) -> Board<'_> {
        let current = self.placed(step).filter(|_| is_at_work);
        vec![self.text_pane(self.done_by(step).1, current.clone()), self.triples_pane(step, current.is_some())]
    }

    fn text_pane(&self, covered: usize, current: Option<Placed>) -> Pane<'_> {
        let Placed { offset, copy } = current.clone().unwrap_or(Placed { offset: 0, copy: covered..covered });
        let (start, source) = (copy.start, copy.start - offset..copy.end - offset);
        let in_sight = match self.sight {
            Some(Sight { window, lookahead }) => start.saturating_sub(window as usize)..start + lookahead as usize + 1,
            None => 0..covered,
        };
        let (is_over, own_symbol) = (start == self.text.len(), current.map(|_| copy.end));
        let focus = source.start..(copy.end + 1).min(self.text.len());
        let (window, copied) = (in_sight.start..start, copy.clone());
        let letter = move |i: usize| {
            let role = match i {
                _ if self.sight.is_none() && i >= covered => return Cell::default(),
                _ if source.contains(&i) => Role::Marked,
                _ if in_sight.contains(&i) || is_over => Role::Plain,
                _ => Role::Faint,
            };
            Cell::new(self.alphabet.show(self.text[i])).role(role).current_if(own_symbol == Some(i))
        };
        let distance = move |i: usize| match start.saturating_sub(i) {
            back if back == offset && !copied.is_empty() => Cell::new(back).role(Role::Marked).current_if(true),
            back if window.contains(&i) && back <= NUMBERED_OFFSETS && !is_over => Cell::faint(back),
            _ => Cell::default(),
        };
        let repeat = move |i: usize| match copy.contains(&i) {
            true => Cell::new(self.alphabet.show(self.text[i])).role(Role::Good),
            false => Cell::default(),
        };
        let grid = Grid::new(self.text.len(), self.alphabet.width().max(2))
            .head(Row::labelled(say!("heading-offset"), distance))
            .head(Row::labelled("T", letter))
            .head(Row::labelled(say!("heading-copy"), repeat))
            .focus_columns(focus);
        Pane::aside(say!("pane-text"), grid)
    }

    fn triples_pane(&self, step: usize, marks_last: bool) -> Pane<'_> {
        let (done, covered) = self.done_by(step);
        let row = move |index: usize| {
            let Some(placed) = self.placed(index + 2) else { return Vec::new() };
            let triple = Cell::from(self.triple(&placed));
            if index >= done {
                return vec![Cell::label(index + 1), triple.role(Role::Faint)];
            }
            let string = Cell::from(self.alphabet.quote(&self.text[placed.copy.start..=placed.copy.end]));
            let is_current = marks_last && index + 1 == done;
            match self.sight {
                Some(_) => vec![Cell::label(index + 1), triple.role(Role::Good).current_if(is_current), string],
                None => vec![Cell::label(index + 1), triple, string.role(Role::Good).current_if(is_current)],
            }
        };
        let [farthest, longest] = self.largest;
        let headings = [
            Heading::number("", digits(self.triples())),
            Heading::text(say!("heading-triple"), 4 + digits(farthest) + digits(longest) + self.alphabet.width()),
            Heading::text(say!("heading-stands-for"), self.alphabet.quote_width(longest + 1)),
        ];
        let table = Table::new(headings, self.triples(), row);
        let table = if self.sight.is_some() { table.written(done) } else { table.focus(done.saturating_sub(1)) };
        let status = say!("status-bits-against", bits = done * self.triple_bits(), fixed = self.fixed_bits(covered));
        Pane::main(say!("pane-triples"), table).status(status)
    }

    fn tell_triple(&self, placed: &Placed) -> Sentence {
        let (triple, offset) = (self.triple(placed), placed.offset);
        let copy = self.alphabet.quote(&self.text[placed.copy.clone()]);
        let sentence = match (self.sight, placed.copy.is_empty()) {
            (Some(_), true) => tell!("lz77-no-match", triple),
            (Some(_), false) => tell!("lz77-match", copy, offset, triple),
            (None, true) => tell!("lz77-literal", triple),
            (None, false) => tell!("lz77-copied", triple, offset, copy),
        };
        if placed.copy.len() > offset { sentence.then(tell!("lz77-overlap")) } else { sentence }
    }
}

impl Lesson for Lz77Lesson {
    fn record(&self) -> &dyn Record {
        &self.trace
    }

    fn board(&self, step: usize) -> Board<'_> {
        self.board_at(step, true)
    }

    fn caption(&self, step: usize) -> Caption {
        let is_encoder = self.sight.is_some();
        let (line, sentence) = match (self.trace.at(step), self.placed(step)) {
            (_, Some(placed)) if is_encoder => ("output", self.tell_triple(&placed)),
            (_, Some(placed)) => (if placed.copy.is_empty() { "write" } else { "copy" }, self.tell_triple(&placed)),
            (None, _) => ("start", tell!(if is_encoder { "lz77-intro" } else { "lz77-decode-intro" })),
            (Some(Event::Finished), _) => {
                let (count, width, fixed) = (self.triples(), self.triple_bits(), self.fixed_bits(self.text.len()));
                let size = tell!("lz77-result", count, width, bits = count * width, fixed);
                let text = tell!("lz77-decoded", text = self.alphabet.quote_text(&self.text));
                ("loop", if is_encoder { size } else { text.then(size) })
            }
            (Some(_), _) => ("start", tell!("lz77-begun")),
        };
        Caption::new(if is_encoder { "lz77-encode" } else { "lz77-decode" }, line, sentence)
    }

    fn outcome(&self) -> Vec<(String, String)> {
        let (bits, fixed) = (self.triples() * self.triple_bits(), self.fixed_bits(self.text.len()));
        let printed = |Placed { offset, copy }: Placed| {
            tuples::write([offset as u32, copy.len() as u32], Some(self.alphabet.text(self.text[copy.end])))
        };
        let product = match self.sight {
            Some(_) => {
                let triples: Vec<_> = (2..).map_while(|step| self.placed(step)).map(printed).collect();
                (say!("outcome-encoded"), triples.join(" "))
            }
            None => (say!("outcome-decoded"), self.alphabet.show_all(&self.text)),
        };
        vec![(say!("outcome-size"), say!("size-against-fixed", bits, fixed)), product]
    }

    fn convention(&self) -> String {
        match self.sight {
            Some(Sight { window, lookahead }) => say!("convention-lz77", window, lookahead),
            None => say!("convention-lz77-decode"),
        }
    }
}
