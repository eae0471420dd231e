//! Huffman's exercise.

use super::{Huffman, Solution};
use crate::exercise::answers::spell_bits;
use crate::exercise::{Exercise, Head, Task};
use crate::lessons::coding::view::{self, BINARY};
use crate::lessons::coding::{entropy_task, total_bits_task};
use crate::lessons::variant;
use crate::text::{sentence, text};

impl Huffman {
    pub(super) fn state(&self, solution: &Solution) -> Exercise {
        let has_text = !self.text.is_empty();
        let opening = if has_text {
            sentence!("state-huffman", text = self.alphabet.show_all(&self.text))
        } else {
            sentence!("state-huffman-weights")
        };
        let rules = if solution.weights.len() == 1 {
            sentence!("state-huffman-lone")
        } else {
            sentence!(
                "state-huffman-rules",
                ties = variant(self.ties),
                left = variant(self.left)
            )
        };
        let mut exercise = Exercise::new(opening.then(rules));

        let mut heads = vec![view::symbols_head(&self.alphabet, &solution.code)];
        if has_text {
            exercise.ask(
                Task::line(
                    "frequencies",
                    sentence!("task-frequencies"),
                    text!("heading-weight"),
                )
                .under(heads.clone()),
            );
        } else {
            let weights = solution
                .weights
                .iter()
                .map(|&(_, weight)| self.unit.write(weight));
            heads.push(Head::new(text!("heading-weight"), weights));
        }
        exercise.ask(
            Task::line("codes", sentence!("task-codes"), text!("heading-code"))
                .under(heads)
                .quizzed(),
        );
        if has_text {
            exercise.ask(total_bits_task(sentence!("task-total-bits")));
        }
        exercise.ask(Task::line(
            "average_bits",
            sentence!("task-average-bits"),
            text!("label-average"),
        ));
        if let Some(bits) = self.to_decode.as_ref().filter(|bits| !bits.is_empty()) {
            let question = sentence!("task-decoded", bits = spell_bits(bits, BINARY));
            exercise.ask(
                Task::line("decoded", question, text!("outcome-decoded"))
                    .needing(&["codes"])
                    .quizzed(),
            );
        }
        if has_text {
            exercise.offer(view::bits_task());
        }
        exercise.offer(entropy_task());
        exercise
    }
}
