//! The decoding table `t(1), t(2), …`.

use super::Phrases;
use crate::algorithms::coding::lz78::Event;
use crate::board::{Board, Cell, Heading, Pane, Role, Table, digits};
use crate::lessons::coding::decoded_pane;
use crate::lessons::{Caption, Lesson, Record};
use crate::practice::{Entry, Practice, Question};
use crate::trace::Trace;
use crate::words::{own, say, tell};

pub struct DecodingLesson {
    phrases: Phrases,
    trace: Trace<Event>,
    longest: usize,
}

impl DecodingLesson {
    pub(super) fn new(phrases: Phrases, trace: Trace<Event>) -> Self {
        let mut lesson = Self { phrases, trace, longest: 0 };
        lesson.longest = (1..=lesson.phrases.pairs.len())
            .map(|phrase| lesson.end_of(phrase) - lesson.end_of(phrase - 1))
            .max()
            .unwrap_or(0);
        lesson
    }

    /// Every step but the first writes one phrase.
    fn written_by(&self, step: usize) -> usize {
        step.saturating_sub(1).min(self.phrases.pairs.len())
    }

    fn end_of(&self, phrase: usize) -> usize {
        if let Some(Event::Wrote { end }) = self.trace.at(phrase + 1) { end as usize } else { 0 }
    }

    fn quote(&self, phrase: usize) -> String {
        match phrase {
            0 => own("ε").into_owned(),
            _ => self.phrases.alphabet.quote(&self.phrases.text[self.end_of(phrase - 1)..self.end_of(phrase)]),
        }
    }
}

impl Lesson for DecodingLesson {
    fn record(&self) -> &dyn Record {
        &self.trace
    }

    fn board(&self, step: usize) -> Board<'_> {
        let Phrases { alphabet, text, pairs, .. } = &self.phrases;
        let done = self.written_by(step);
        let current = matches!(self.trace.at(step), Some(Event::Wrote { .. })).then_some(done);
        let source = current.map(|phrase| pairs[phrase - 1].0 as usize);
        let row = move |phrase: usize| {
            let pair = phrase.checked_sub(1).map(|index| Cell::from(self.phrases.pair(index))).unwrap_or_default();
            let string = if phrase <= done { Cell::from(self.quote(phrase)) } else { Cell::default() };
            let string = string
                .role(if source == Some(phrase) { Role::Marked } else { Role::Good })
                .current_if(current == Some(phrase));
            vec![
                Cell::label(phrase).current_if(source == Some(phrase)),
                pair.role_if(phrase > done, Role::Faint),
                string,
            ]
        };
        let headings = [
            Heading::number("i", digits(pairs.len())),
            Heading::text(say!("heading-pair"), 3 + digits(pairs.len()) + alphabet.width()),
            Heading::text("t(i)", alphabet.quote_width(self.longest)),
        ];
        let table = Pane::main(say!("pane-decoding"), Table::new(headings, pairs.len() + 1, row).focus(done))
            .status(self.phrases.size_status(done, self.end_of(done)))
            .note(Cell::faint(say!("note-needs-nothing")));
        vec![decoded_pane(alphabet, text, self.end_of(done - usize::from(current.is_some())), self.end_of(done)), table]
    }

    fn caption(&self, step: usize) -> Caption {
        let (phrases, done) = (&self.phrases, self.written_by(step));
        let named = |phrase: usize| format!("t({phrase}) = {}", self.quote(phrase));
        let (line, sentence) = match self.trace.at(step) {
            None => ("start", tell!("lz78-decode-intro")),
            Some(Event::Wrote { .. }) => {
                let ((from, symbol), pair) = (phrases.pairs[done - 1], phrases.pair(done - 1));
                let earlier = named(from as usize);
                (
                    "write",
                    match symbol.map(|symbol| phrases.alphabet.show(symbol)) {
                        Some(symbol) => tell!("lz78-wrote", pair, from, earlier, symbol, phrase = named(done)),
                        None => tell!("lz78-wrote-last", pair, earlier),
                    },
                )
            }
            Some(Event::Finished) => {
                let (text, fixed) =
                    (phrases.alphabet.quote_text(&phrases.text), phrases.text.len() * phrases.symbol_bits());
                ("loop", tell!("lz78-decoded", text, count = done, bits = phrases.bits(done), fixed))
            }
            Some(_) => ("start", tell!("lz78-decoding-begun")),
        };
        Caption::new("lz78-decode", line, sentence)
    }

    fn outcome(&self) -> Vec<(String, String)> {
        vec![self.phrases.size_outcome(), (say!("outcome-decoded"), self.phrases.alphabet.show_all(&self.phrases.text))]
    }

    fn convention(&self) -> String {
        self.phrases.convention()
    }
}

impl Practice for DecodingLesson {
    fn question(&self, step: usize) -> Option<Question<'_>> {
        let (phrases, phrase) = (&self.phrases, step.checked_sub(1).filter(|&phrase| phrase > 0)?);
        let &(earlier, _) = phrases.pairs.get(phrase - 1).filter(|&&(earlier, _)| earlier > 0)?;
        let answer = phrases.alphabet.show_all(&phrases.text[self.end_of(phrase - 1)..self.end_of(phrase)]);
        let question = Question::word(
            tell!("ask-phrase", pair = phrases.pair(phrase - 1), phrase),
            answer,
            tell!("hint-phrase", earlier),
        );
        Some(question.mistake(self.quote(earlier as usize), tell!("hint-phrase-symbol")))
    }

    fn step_for(&self, _: &str, entry: Entry<'_>) -> Option<usize> {
        let Entry::Index(index) = entry else { return None };
        (1..=self.phrases.pairs.len()).find(|&phrase| self.end_of(phrase) > index).map(|phrase| phrase + 1)
    }
}
