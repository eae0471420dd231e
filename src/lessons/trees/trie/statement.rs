//! The trie's exercise.

use std::ops::Range;

use itertools::Itertools;

use super::answers::queries;
use super::{Operation, Plan};
use crate::exercise::answers::{Item, Word};
use crate::exercise::{Exercise, Head, Task};
use crate::lessons::run::phase_title;
use crate::text::{Variant, sentence, text};

impl Plan {
    pub(super) fn state(&self) -> Exercise {
        let mut steps = sentence!("state-trie");
        for batch in &self.schedule.batches {
            let words = self.list(batch.items.clone());
            steps = steps.then(sentence!(
                "state-trie-operation",
                operation = Variant::of(batch.operation),
                words
            ));
        }
        let mut exercise = Exercise::new(steps);
        if self.is_routing {
            exercise.say(sentence!("state-trie-routes"));
        }
        if self
            .schedule
            .batches
            .iter()
            .any(|batch| batch.operation == Operation::Delete)
        {
            exercise.say(sentence!("state-trie-deletion"));
        }

        let queries = queries(self);
        if !queries.is_empty() {
            let mut question = sentence!("task-trie-answers");
            for (operation, _) in queries
                .iter()
                .unique_by(|(operation, _)| *operation as usize)
            {
                question = question.then(sentence!(
                    "task-trie-answer",
                    operation = Variant::of(*operation)
                ));
            }
            let heads = vec![
                Head::new(
                    "",
                    queries.iter().map(|(operation, _)| phase_title(*operation)),
                ),
                Head::new(
                    text!("heading-word"),
                    queries.iter().map(|(_, items)| self.list(items.clone())),
                ),
            ];
            exercise.ask(
                Task::line("answers", question, text!("heading-answer"))
                    .under(heads)
                    .quizzed(),
            );
        }
        exercise.ask(Task::line(
            "words",
            sentence!("task-trie-words"),
            text!("pane-words"),
        ));
        exercise.ask(Task::line(
            "nodes",
            sentence!("task-trie-nodes"),
            text!("outcome-nodes"),
        ));
        exercise
    }

    fn list(&self, items: Range<usize>) -> String {
        let written = |item: usize| match self.word(item) {
            word if word.is_empty() || self.is_routing => self.quote(word),
            word => Word(self.alphabet.spell(word)).write(),
        };
        items.map(written).join(", ")
    }
}
