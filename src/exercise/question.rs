//! A question, and how a reply to it is judged.

use super::answers::{Answer, Item};
use super::reading::{self, folded};
use super::{Case, SymbolReader};
use crate::board::Board;
use crate::input::lists::plain_sign;
use crate::input::tuples::Tuple;
use crate::text::{Sentence, sentence, text};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    Right,
    /// A valid choice, though not this convention's. It is not counted wrong.
    AlsoValid(Sentence),
    /// With a hint that fits the mistake.
    Wrong(Sentence),
    /// Not an answer of the kind asked for. It is not counted at all.
    Unreadable(Sentence),
}

/// Brings a reply into one form, so that replies can be compared.
type Reader<'a> = Box<dyn Fn(&str) -> Option<String> + 'a>;
/// Gives some replies a verdict of their own.
type SpecialCase<'a> = Box<dyn Fn(&str) -> Option<Verdict> + 'a>;

pub struct Question<'a> {
    pub prompt: Sentence,
    /// The answer, as it could be typed.
    pub answer: String,
    /// What kind of reply is wanted.
    pub form: String,
    /// The step whose sentence gives the reason, if that is not the very next one.
    pub settled_at: Option<usize>,
    /// Why the answer is what it is, where that step's sentence does not say so.
    pub reason: Option<Sentence>,
    /// What to show while asking, if the board of the step before would give the answer away.
    pub board: Option<Board<'a>>,
    read: Reader<'a>,
    hint: Sentence,
    special_cases: Vec<SpecialCase<'a>>,
}

impl<'a> Question<'a> {
    pub fn new(
        prompt: Sentence,
        answer: String,
        hint: Sentence,
        form: String,
        read: impl Fn(&str) -> Option<String> + 'a,
    ) -> Self {
        Self {
            prompt,
            answer,
            form,
            settled_at: None,
            reason: None,
            board: None,
            read: Box::new(read),
            hint,
            special_cases: Vec::new(),
        }
    }

    /// A question that leaves every reply, as it was typed, to a judge.
    pub fn judged_by(
        prompt: Sentence,
        answer: String,
        form: String,
        judge: impl Fn(&str) -> Verdict + 'a,
    ) -> Self {
        let mut question = Self::new(prompt, answer, Sentence::default(), form, |reply| {
            Some(reply.to_owned())
        });
        question
            .special_cases
            .push(Box::new(move |reply| Some(judge(reply))));
        question
    }

    pub fn number(prompt: Sentence, answer: impl ToString, hint: Sentence) -> Self {
        Self::new(
            prompt,
            answer.to_string(),
            hint,
            text!("form-number"),
            reading::number,
        )
    }

    pub fn numbers_in_any_order(prompt: Sentence, answer: String, hint: Sentence) -> Self {
        Self::new(
            prompt,
            answer,
            hint,
            text!("form-numbers"),
            reading::number_set,
        )
    }

    pub fn numbers_in_order(prompt: Sentence, answer: String, hint: Sentence) -> Self {
        Self::new(
            prompt,
            answer,
            hint,
            text!("form-numbers-in-order"),
            reading::number_list,
        )
    }

    /// `answer` is as it is shown.
    pub fn word(prompt: Sentence, answer: String, reader: SymbolReader, hint: Sentence) -> Self {
        let read = move |reply: &str| Some(reader.string(reply).chars().map(plain_sign).collect());
        Self::new(prompt, answer, hint, text!("form-word"), read)
    }

    /// `N` numbers and a symbol. A reply is read into the form `(3,4,b)`.
    pub fn tuple<const N: usize>(
        prompt: Sentence,
        answer: String,
        reader: SymbolReader,
        hint: Sentence,
        form: String,
    ) -> Self {
        let read = move |reply: &str| Some(Tuple::<N>::read_one(reply, &reader).ok()?.show());
        Self::new(prompt, answer, hint, form, read)
    }

    /// A reply is read, and compared, as `--check` does for this kind of answer.
    pub fn of_answer(
        prompt: Sentence,
        answer: impl Answer + 'a,
        hint: Sentence,
        form: String,
    ) -> Self {
        let written = answer.write();
        let read = move |reply: &str| {
            let reply = answer.read(reply, Case::Forgiven).ok()?;
            Some(answer.first_difference(&reply).is_none().to_string())
        };
        Self::new(prompt, written, hint, form, read)
    }

    pub fn bits(prompt: Sentence, answer: String, hint: Sentence) -> Self {
        Self {
            form: text!("form-bits"),
            ..Self::word(prompt, answer, SymbolReader::new(Case::Kept, ["01"]), hint)
        }
    }

    /// Any start of a choice that fits no other will do, and so will its initials.
    pub fn one_of(prompt: Sentence, choices: &[String], right: usize, hint: Sentence) -> Self {
        let folded_choices: Vec<String> = choices.iter().map(|choice| folded(choice)).collect();
        let read = move |reply: &str| {
            let index = reading::choice(&folded(reply), &folded_choices)?;
            Some(index.to_string())
        };
        Self::new(
            prompt,
            choices[right].clone(),
            hint,
            choices.join(" / "),
            read,
        )
    }

    pub fn yes_or_no(prompt: Sentence, is_yes: bool, hint: Sentence) -> Self {
        let choices = [text!("form-yes"), text!("form-no")];
        Self::one_of(prompt, &choices, if is_yes { 0 } else { 1 }, hint)
    }

    /// Another spelling of a reply.
    pub fn spelling(self, other: &'a str, usual: &'a str) -> Self {
        let read = self.read;
        Self {
            read: Box::new(move |reply| read(if folded(reply) == other { usual } else { reply })),
            ..self
        }
    }

    /// A likely mistake, with a hint of its own.
    pub fn mistake(self, reply: impl ToString, hint: Sentence) -> Self {
        let known = (self.read)(&reply.to_string());
        self.when(
            move |reply| known.as_deref() == Some(reply),
            Verdict::Wrong(hint),
        )
    }

    /// A reply that another convention would give.
    pub fn also(self, reply: impl ToString, note: Sentence) -> Self {
        let known = (self.read)(&reply.to_string());
        self.when(
            move |reply| known.as_deref() == Some(reply),
            Verdict::AlsoValid(note),
        )
    }

    /// `test` sees replies as the reader has left them.
    pub fn when(mut self, test: impl Fn(&str) -> bool + 'a, verdict: Verdict) -> Self {
        self.special_cases
            .push(Box::new(move |reply| test(reply).then(|| verdict.clone())));
        self
    }

    pub fn settled_at(self, step: usize) -> Self {
        Self {
            settled_at: Some(step),
            ..self
        }
    }

    pub fn because(self, reason: Sentence) -> Self {
        Self {
            reason: Some(reason),
            ..self
        }
    }

    pub fn showing(self, board: Board<'a>) -> Self {
        Self {
            board: Some(board),
            ..self
        }
    }

    pub fn judge(&self, reply: &str) -> Verdict {
        let Some(reply) = (self.read)(reply) else {
            return Verdict::Unreadable(sentence!("quiz-unreadable", form = self.form));
        };
        if (self.read)(&self.answer).as_ref() == Some(&reply) {
            return Verdict::Right;
        }
        let special = self.special_cases.iter().find_map(|case| case(&reply));
        special.unwrap_or_else(|| Verdict::Wrong(self.hint.clone()))
    }
}
