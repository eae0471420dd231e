//! One part of a result, and how a reply is held against it.

use std::rc::Rc;

use anyhow::Result;

use super::Case;
use super::answers::{Answer, Difference, Unreadable};
use crate::input::lists::excerpt;
use crate::text::{Message, error};

/// A result as it stands at the end of a printed board.
pub struct PrintedLine {
    pub label: String,
    pub text: String,
}

impl PrintedLine {
    pub fn new(label: String, text: String) -> Self {
        Self { label, text }
    }
}

/// What a lesson says of a reply that differs from its own answer.
pub enum Judgement {
    /// Many answers are right. With the name of what makes this one so.
    AlsoRight(String),
    /// With the reason, or the likely cause.
    Wrong(String),
}

/// Another way in which books write an answer.
#[derive(Clone, Copy)]
pub struct Notation {
    /// What it is about, such as where shifts count from. A set of replies follows one notation
    /// on each subject.
    pub subject: &'static str,
    pub name: Message,
}

impl PartialEq for Notation {
    fn eq(&self, other: &Self) -> bool {
        self.name.0 == other.name.0
    }
}

/// What a person wrote, and how it is to be taken.
#[derive(Clone, Copy)]
pub struct Reply<'r> {
    pub written: &'r str,
    pub case: Case,
    pub notation: Option<Notation>,
    /// Their accepted reply for the part that this one follows from.
    pub earlier: Option<&'r str>,
    /// Whether a mistake is shown against the lesson's own answer, though others are as good.
    pub is_strict: bool,
}

/// How a reply differs from a part's answer.
pub struct Mistake {
    /// Sentences on its cause, if that is known, and on the first wrong entry.
    pub remarks: Vec<String>,
    pub wrong_entries: usize,
    /// The share of its entries that are right.
    pub share: f64,
    /// The step that settles the first, if the lesson knows one.
    pub step: Option<usize>,
    /// What makes the reply right all the same.
    pub also_right: Option<String>,
    /// The key of the person's own earlier answer, if the reply was held against that.
    pub follows: Option<&'static str>,
}

/// What goes into one cell of a blank row.
pub struct CellAnswer {
    pub shown: String,
    pub step: Option<usize>,
}

type StepFinder<'a, Place> = Box<dyn Fn(Place) -> Option<usize> + 'a>;
type Judge<'a, Read> = Box<dyn Fn(&Read) -> Option<Judgement> + 'a>;
type Adapter<'a, A> = Box<dyn Fn(&<A as Answer>::Reply) -> A + 'a>;
type Consequence<'a, A> = Box<dyn Fn(&str, Case) -> Option<A> + 'a>;
type Rewriter<'a> = Box<dyn Fn(&str) -> String + 'a>;

enum Printing<'a> {
    Hidden,
    /// The answer as its kind writes it, after this label.
    Labelled(String),
    Lines(Box<dyn Fn() -> Vec<PrintedLine> + 'a>),
}

struct Alternative<'a, A: Answer> {
    notation: Notation,
    answer: A,
    /// Where one of its entries stands in the lesson's own answer.
    own_place: Box<dyn Fn(A::Place) -> A::Place + 'a>,
}

/// One part of a result. Only its key and its answer are needed; the rest is optional.
pub struct Part<'a, A: Answer> {
    /// Its key in JSON and for `--check`, which is promised.
    key: &'static str,
    other_names: &'static [&'static str],
    answer: Rc<A>,
    printing: Printing<'a>,
    is_printed_last: bool,
    find_step: StepFinder<'a, A::Place>,
    alternatives: Vec<Alternative<'a, A>>,
    judge: Judge<'a, A::Reply>,
    adapter: Option<(Message, Adapter<'a, A>)>,
    follows: Option<(&'static str, Consequence<'a, A>)>,
    rewrite: Rewriter<'a>,
}

impl<'a, A: Answer> Part<'a, A> {
    pub fn new(key: &'static str, answer: A) -> Self {
        Self {
            key,
            other_names: &[],
            answer: Rc::new(answer),
            printing: Printing::Hidden,
            is_printed_last: false,
            find_step: Box::new(|_| None),
            alternatives: Vec::new(),
            judge: Box::new(|_| None),
            adapter: None,
            follows: None,
            rewrite: Box::new(str::to_owned),
        }
    }

    /// Its names on the board, in lower case, which `--check` takes too.
    pub fn also_named(self, other_names: &'static [&'static str]) -> Self {
        Self {
            other_names,
            ..self
        }
    }

    /// Prints the answer at the end of a board, and gives it a blank on a sheet.
    pub fn labelled(self, label: String) -> Self {
        Self {
            printing: Printing::Labelled(label),
            ..self
        }
    }

    /// The same, in the lesson's own words.
    pub fn printed_as(self, lines: impl Fn() -> Vec<PrintedLine> + 'a) -> Self {
        Self {
            printing: Printing::Lines(Box::new(lines)),
            ..self
        }
    }

    /// Prints it after the other parts. An encoder's output must stand there, where its decoder
    /// looks for it.
    pub fn printed_last(self) -> Self {
        Self {
            is_printed_last: true,
            ..self
        }
    }

    /// Says which step settles an entry. Where there is none, the last step explains it.
    pub fn settled_by(self, find_step: impl Fn(A::Place) -> Option<usize> + 'a) -> Self {
        Self {
            find_step: Box::new(find_step),
            ..self
        }
    }

    /// Adds the same answer as other books write it.
    pub fn or(self, notation: Notation, answer: A) -> Self {
        self.or_rearranged(notation, answer, |place| place)
    }

    /// The same, where the entries stand in other places.
    pub fn or_rearranged(
        mut self,
        notation: Notation,
        answer: A,
        own_place: impl Fn(A::Place) -> A::Place + 'a,
    ) -> Self {
        self.alternatives.push(Alternative {
            notation,
            answer,
            own_place: Box::new(own_place),
        });
        self
    }

    /// Judges other replies by the definition, or names the cause of a mistake.
    pub fn judged_by(self, judge: impl Fn(&A::Reply) -> Option<Judgement> + 'a) -> Self {
        Self {
            judge: Box::new(judge),
            ..self
        }
    }

    /// For an answer whose entries can each be right in several ways. `adapt` gives the right
    /// answer that is nearest to a reply, and `name` says what makes it right.
    pub fn adapted_by(self, name: Message, adapt: impl Fn(&A::Reply) -> A + 'a) -> Self {
        Self {
            adapter: Some((name, Box::new(adapt))),
            ..self
        }
    }

    /// Says what the answer is, given an accepted reply for an earlier part.
    pub fn following<Earlier: Answer + 'a>(
        self,
        earlier: &Part<'a, Earlier>,
        consequence: impl Fn(Earlier::Reply) -> Option<A> + 'a,
    ) -> Self {
        let answer = Rc::clone(&earlier.answer);
        let from_written = move |written: &str, case| consequence(answer.read(written, case).ok()?);
        Self {
            follows: Some((earlier.key, Box::new(from_written))),
            ..self
        }
    }

    /// Brings a way of writing that only this lesson has into one that the answer's kind reads.
    pub fn rewritten_by(self, rewrite: impl Fn(&str) -> String + 'a) -> Self {
        Self {
            rewrite: Box::new(rewrite),
            ..self
        }
    }

    fn refusal(&self, written: &str, unreadable: Unreadable) -> anyhow::Error {
        match unreadable {
            Unreadable::Because(error) => error,
            Unreadable::Unlike(example) => {
                error!(
                    "error-check-unreadable",
                    answer = excerpt(written),
                    key = self.key,
                    example
                )
            }
        }
    }

    fn read(&self, answer: &A, reply: Reply<'_>) -> Result<A::Reply> {
        let read = answer.read(&(self.rewrite)(reply.written), reply.case);
        read.map_err(|unreadable| self.refusal(reply.written, unreadable))
    }

    fn mistake(&self, difference: Difference<A::Place>, share: f64) -> Mistake {
        Mistake {
            share,
            remarks: vec![difference.description],
            wrong_entries: difference.wrong_entries,
            step: (self.find_step)(difference.place),
            also_right: None,
            follows: None,
        }
    }

    fn check_against(&self, answer: &A, reply: Reply<'_>) -> Result<Option<Mistake>> {
        let read = self.read(answer, reply)?;
        Ok(answer
            .first_difference(&read)
            .map(|difference| self.mistake(difference, answer.share_right(&read))))
    }

    fn check_notation(
        &self,
        other: &Alternative<'a, A>,
        reply: Reply<'_>,
    ) -> Result<Option<Mistake>> {
        let read = self.read(&other.answer, reply)?;
        let Some(mut difference) = other.answer.first_difference(&read) else {
            return Ok(None);
        };
        difference.place = (other.own_place)(difference.place);
        Ok(Some(
            self.mistake(difference, other.answer.share_right(&read)),
        ))
    }

    fn check_by_definition(&self, reply: Reply<'_>) -> Result<Option<Mistake>> {
        let read = self.read(&self.answer, reply)?;
        let Some(difference) = self.answer.first_difference(&read) else {
            return Ok(None);
        };
        let mut mistake = self.mistake(difference, self.answer.share_right(&read));
        if let Some((name, adapt)) = &self.adapter {
            let adapted = adapt(&read);
            match adapted.first_difference(&read) {
                None => mistake.also_right = Some(name.text()),
                Some(difference) if !reply.is_strict => {
                    mistake = self.mistake(difference, adapted.share_right(&read))
                }
                Some(_) => {}
            }
        }
        match (self.judge)(&read) {
            Some(Judgement::AlsoRight(name)) => mistake.also_right = Some(name),
            Some(Judgement::Wrong(reason)) => mistake.remarks.insert(0, reason),
            None => {}
        }
        Ok(Some(mistake))
    }
}

/// A part whose kind of answer has been forgotten.
pub trait AnyPart {
    fn key(&self) -> &'static str;
    fn goes_by(&self, name: &str) -> bool;
    fn json(&self) -> &dyn erased_serde::Serialize;
    /// The answer, as it could be typed.
    fn write(&self) -> String;
    fn printed_lines(&self) -> Vec<PrintedLine>;
    fn is_printed_last(&self) -> bool;

    /// Whether it is one value, in which another convention looks just like a slip.
    fn is_lone(&self) -> bool;
    fn notations(&self) -> Vec<Notation>;
    /// The key of the part that it follows from.
    fn follows(&self) -> Option<&'static str>;

    /// Reads a reply and compares it with the answer. `None` means that it is the same.
    fn check(&self, reply: Reply<'_>) -> Result<Option<Mistake>>;

    /// What goes into each cell of a blank row.
    fn cells(&self) -> Vec<CellAnswer>;
    /// Whether a cell is right. Any cell beyond the answer's is wrong.
    fn cell_agrees(&self, index: usize, written: &str, case: Case) -> Result<bool>;
    /// Some cells as one reply.
    fn join_cells(&self, cells: &[String]) -> String;
}

const ASKED_AS_A_ROW: &str = "only an answer that has cells is asked for as a row";

impl<A: Answer> AnyPart for Part<'_, A> {
    fn key(&self) -> &'static str {
        self.key
    }

    fn goes_by(&self, name: &str) -> bool {
        self.key == name || self.other_names.contains(&name)
    }

    fn json(&self) -> &dyn erased_serde::Serialize {
        self.answer.as_ref()
    }

    fn write(&self) -> String {
        self.answer.write()
    }

    fn printed_lines(&self) -> Vec<PrintedLine> {
        match &self.printing {
            Printing::Hidden => Vec::new(),
            Printing::Labelled(label) => vec![PrintedLine::new(label.clone(), self.answer.write())],
            Printing::Lines(lines) => lines(),
        }
    }

    fn is_printed_last(&self) -> bool {
        self.is_printed_last
    }

    fn is_lone(&self) -> bool {
        self.answer.is_lone()
    }

    fn notations(&self) -> Vec<Notation> {
        self.alternatives
            .iter()
            .map(|other| other.notation)
            .collect()
    }

    fn follows(&self) -> Option<&'static str> {
        self.follows.as_ref().map(|&(key, _)| key)
    }

    fn check(&self, reply: Reply<'_>) -> Result<Option<Mistake>> {
        if let Some(other) = self
            .alternatives
            .iter()
            .find(|other| Some(other.notation) == reply.notation)
        {
            self.check_notation(other, reply)
        } else if let Some((_, consequence)) = &self.follows
            && let Some(answer) = reply
                .earlier
                .and_then(|earlier| consequence(earlier, reply.case))
        {
            self.check_against(&answer, reply)
        } else {
            self.check_by_definition(reply)
        }
    }

    fn cells(&self) -> Vec<CellAnswer> {
        let cells = self
            .answer
            .as_row()
            .expect(ASKED_AS_A_ROW)
            .cells()
            .into_iter();
        cells
            .map(|(place, shown)| CellAnswer {
                shown,
                step: (self.find_step)(place),
            })
            .collect()
    }

    fn cell_agrees(&self, index: usize, written: &str, case: Case) -> Result<bool> {
        let row = self.answer.as_row().expect(ASKED_AS_A_ROW);
        let agrees = row.cell_agrees(index, &(self.rewrite)(written), case);
        agrees.map_err(|unreadable| self.refusal(written, unreadable))
    }

    fn join_cells(&self, cells: &[String]) -> String {
        self.answer.as_row().expect(ASKED_AS_A_ROW).join(cells)
    }
}
