//! A question, and how a reply to it is judged.

use super::reading::{self, folded};
use crate::board::Board;
use crate::words::{Sentence, say, tell};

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
type Test<'a> = Box<dyn Fn(&str) -> bool + 'a>;

pub struct Question<'a> {
    pub prompt: Sentence,
    /// The answer, as it could be typed.
    pub answer: String,
    /// What kind of reply is wanted.
    pub form: String,
    /// The step whose sentence gives the reason, if that is not the very next one.
    pub settled_at: Option<usize>,
    /// What to show while asking, if the board of the step before would give the answer away.
    pub board: Option<Board<'a>>,
    read: Reader<'a>,
    hint: Sentence,
    special_cases: Vec<(Test<'a>, Verdict)>,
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
            board: None,
            read: Box::new(read),
            hint,
            special_cases: Vec::new(),
        }
    }

    pub fn number(prompt: Sentence, answer: impl ToString, hint: Sentence) -> Self {
        Self::new(prompt, answer.to_string(), hint, say!("form-number"), reading::number)
    }

    pub fn numbers_in_any_order(prompt: Sentence, answer: String, hint: Sentence) -> Self {
        Self::new(prompt, answer, hint, say!("form-numbers"), reading::number_set)
    }

    /// Spaces do not count, and neither does case if the answer has only one.
    pub fn word(prompt: Sentence, answer: String, hint: Sentence) -> Self {
        let has_one_case = answer == answer.to_uppercase() || answer == answer.to_lowercase();
        Self::new(prompt, answer, hint, say!("form-word"), move |reply| Some(reading::word(reply, has_one_case)))
    }

    pub fn bits(prompt: Sentence, answer: String, hint: Sentence) -> Self {
        Self { form: say!("form-bits"), ..Self::word(prompt, answer, hint) }
    }

    /// `choices` are messages. Any start of one that fits no other will do, and so will its initials.
    pub fn choice(prompt: Sentence, choices: &[&str], right: usize, hint: Sentence) -> Self {
        Self::one_of(prompt, choices.iter().map(|&id| say!(id)).collect(), right, hint)
    }

    pub fn one_of(prompt: Sentence, choices: Vec<String>, right: usize, hint: Sentence) -> Self {
        let (answer, form) = (choices[right].clone(), choices.join(" / "));
        let keys: Vec<String> = choices.iter().map(|choice| folded(choice)).collect();
        Self::new(prompt, answer, hint, form, move |reply| {
            reading::choice(&folded(reply), &keys).map(|index| index.to_string())
        })
    }

    pub fn yes_or_no(prompt: Sentence, is_yes: bool, hint: Sentence) -> Self {
        Self::choice(prompt, &["form-yes", "form-no"], usize::from(!is_yes), hint)
    }

    /// Another spelling of a reply.
    pub fn spelling(self, other: &'a str, usual: &'a str) -> Self {
        let read = self.read;
        Self { read: Box::new(move |reply| read(if folded(reply) == other { usual } else { reply })), ..self }
    }

    /// A likely mistake, with a hint of its own.
    pub fn mistake(self, reply: impl ToString, hint: Sentence) -> Self {
        let known = (self.read)(&reply.to_string());
        self.when(move |reply| known.as_deref() == Some(reply), Verdict::Wrong(hint))
    }

    /// A reply that another convention would give.
    pub fn also(self, reply: impl ToString, note: Sentence) -> Self {
        let known = (self.read)(&reply.to_string());
        self.when(move |reply| known.as_deref() == Some(reply), Verdict::AlsoValid(note))
    }

    /// `test` sees replies as the reader has left them.
    pub fn when(mut self, test: impl Fn(&str) -> bool + 'a, verdict: Verdict) -> Self {
        self.special_cases.push((Box::new(test), verdict));
        self
    }

    pub fn settled_at(self, step: Option<usize>) -> Self {
        Self { settled_at: step, ..self }
    }

    pub fn showing(self, board: Board<'a>) -> Self {
        Self { board: Some(board), ..self }
    }

    pub fn judge(&self, reply: &str) -> Verdict {
        let Some(reply) = (self.read)(reply) else {
            return Verdict::Unreadable(tell!("quiz-unreadable", form = self.form));
        };
        if (self.read)(&self.answer).as_ref() == Some(&reply) {
            return Verdict::Right;
        }
        let special = self.special_cases.iter().find(|(test, _)| test(&reply));
        special.map_or_else(|| Verdict::Wrong(self.hint.clone()), |(_, verdict)| verdict.clone())
    }
}
