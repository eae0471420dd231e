//! The trie's problem, its variables and its notes.

use super::lesson::TrieLesson;
use super::nodes::{LONGEST_VALUE, Shown};
use super::plan::Operation;
use super::{Event, Now};
use crate::algorithms::trees::trie;
use crate::arena::NodeId;
use crate::board::clip;
use crate::lessons::trees::operations::given_operations;
use crate::lessons::{Introduction, Notes, Theory, Variables};
use crate::text::{grouped, sentence, text, visible};

impl Theory for TrieLesson {
    fn introduction(&self) -> Introduction {
        let plan = &self.plan;
        let mut terms = vec![
            sentence!("term-trie"),
            sentence!("term-word-end", marker = plan.has_end_marker),
            sentence!("term-trie-variables"),
        ];
        if plan
            .schedule
            .batches
            .iter()
            .any(|batch| batch.operation == Operation::Search)
        {
            terms.push(sentence!("term-trie-cost"));
        }
        let with_value = |item: usize| match plan.value(item) {
            Some(value) => format!(
                "{}:{}",
                plan.quote(plan.word(item)),
                clip(&visible(value), LONGEST_VALUE)
            ),
            None => plan.quote(plan.word(item)),
        };
        let given = given_operations::<_, Operation>(&plan.schedule, with_value);
        Introduction {
            task: sentence!("problem-trie"),
            given,
            terms,
            marks: &[],
        }
    }

    fn notes(&self) -> Notes {
        let items = self.plan.schedule.batches[0].items.clone();
        let longest = items
            .clone()
            .map(|item| self.plan.word(item).len())
            .fold(0, usize::max);
        Notes {
            idea: sentence!("trie-idea"),
            example: sentence!("trie-example", words = grouped(items.len()), longest),
            why_it_is_right: sentence!("trie-why"),
            cost: sentence!("trie-analysis"),
            uses: sentence!("trie-uses"),
            other_books: sentence!("trie-books"),
        }
    }
}

impl TrieLesson {
    /// A node goes by the symbols that lead to it.
    fn node_name(&self, node: NodeId) -> String {
        if node == NodeId::FIRST {
            text!("the-root")
        } else {
            self.plan.quote(&self.history.spell(node))
        }
    }

    pub(super) fn values(&self, now: Now<'_>) -> Variables {
        let word = self.word_walked(now);
        let node = self
            .current_node(now)
            .map(|(Shown::Node(node) | Shown::EndMarkerOf(node))| node);
        let symbol = match now.event {
            Some(Event::Trie(trie::Event::Followed { node } | trie::Event::Added { node })) => {
                Some(self.history.symbol(node.into()))
            }
            Some(Event::Trie(trie::Event::Stuck { node })) => {
                Some(word[self.history.spell(node.into()).len()])
            }
            _ => None,
        };
        let best = now
            .so_far()
            .take_while(|event| !matches!(event, Event::Begun(_)))
            .find_map(|event| match event {
                Event::Trie(trie::Event::Passed { node }) => Some(self.node_name(node.into())),
                _ => None,
            });
        Variables::default()
            .with("word", self.plan.quote(word))
            .maybe("c", symbol.map(|symbol| self.plan.alphabet.show(symbol)))
            .maybe("v", node.map(|node| self.node_name(node)))
            .maybe("best", best)
    }
}
