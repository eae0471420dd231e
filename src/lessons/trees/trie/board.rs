//! The trie's boards.

use std::ops::Range;

use super::nodes::{Nodes, Shown};
use super::{Answer, Event, Now, Operation, TrieLesson};
use crate::algorithms::trees::trie;
use crate::arena::NodeId;
use crate::board::{Board, Cell, Extent, Heading, Pane, Role, Strip, Table, Tree, widest};
use crate::text::{Variant, abridged, text, visible};

/// The width of a list of words is judged by this many of them.
const SAMPLED_WORDS: usize = 32;
/// Room for the words that were not sampled to be longer.
const SPARE_SYMBOLS: usize = 4;
const WORDS_IN_A_HEADING: usize = 8;

impl TrieLesson {
    pub(super) fn current_node(&self, now: Now<'_>) -> Option<Shown> {
        use trie::Event::{
            Added, Checked, Extended, Followed, Kept, Listed, Marked, Passed, Removed, Stuck,
            Unmarked,
        };
        match now.event? {
            Event::Begun(_) | Event::Retried => Some(Shown::Node(NodeId::FIRST)),
            Event::Answered => self.current_node(now.before()),
            Event::Finished => None,
            Event::Trie(Removed { node }) => self.history.parent(node.into()).map(Shown::Node),
            Event::Trie(
                Marked { node, .. } | Checked { node, .. } | Listed { node } | Passed { node },
            ) => Some(self.nodes(now).word_end(node.into())),
            Event::Trie(
                Followed { node }
                | Stuck { node }
                | Added { node }
                | Extended { node }
                | Unmarked { node }
                | Kept { node },
            ) => Some(Shown::Node(node.into())),
        }
    }

    fn nodes(&self, now: Now<'_>) -> Nodes<'_> {
        Nodes {
            lesson: self,
            step: now.step,
        }
    }

    pub(super) fn panes<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let extent = self
            .extents
            .of_phase(now, &self.changes, |then| Extent::of(&self.nodes(then)));
        let trie =
            Tree::new(self.nodes(now), extent).walk_to(self.current_node(now).map(Shown::id));
        let trie = Pane::main(text!("pane-trie"), trie).status(text!(
            "status-words",
            count = self.history.word_count(now.step)
        ));
        let items = &self.plan.schedule.batches[now.phase_index()].items;
        match now.phase {
            Operation::Build | Operation::Insert | Operation::Delete => {
                let words = items
                    .clone()
                    .map(|item| self.plan.quote(self.plan.word(item)));
                let keys = abridged(words, WORDS_IN_A_HEADING, ", ");
                let heading = text!("printed-after", operation = Variant::of(now.phase), keys);
                vec![trie.printed_under(heading), self.words_pane(now, items)]
            }
            Operation::Complete => {
                vec![trie.left_out_of_print(), self.completions_pane(now, items)]
            }
            Operation::Search | Operation::LongestPrefix | Operation::Spell => {
                vec![trie.left_out_of_print(), self.answers_pane(now, items)]
            }
        }
    }

    fn word_cell(&self, now: Now<'_>, item: usize) -> Cell {
        let taken = self.items.taken(now.step);
        let is_current = item + 1 == taken && !now.is_last();
        Cell::from(self.plan.quote(self.plan.word(item)))
            .role_if(item >= taken, Role::Faint)
            .current_if(is_current)
    }

    fn words_pane<'a>(&'a self, now: Now<'a>, items: &'a Range<usize>) -> Pane<'a> {
        let samples = items.clone().take(SAMPLED_WORDS);
        let sampled = samples.len();
        let width: usize = samples.map(|item| self.word_cell(now, item).width()).sum();
        let strip = Strip::varied(items.len(), width * items.len() / sampled, move |place| {
            [self.word_cell(now, items.start + place)]
        });
        Pane::result(
            text!("pane-words"),
            strip.focus(self.items.item_at(now.step) - items.start),
        )
        .left_out_of_print()
    }

    /// An answer in a word or two.
    fn answer_cell(&self, item: usize) -> Cell {
        let plan = &self.plan;
        let found = match self.answers.to(item) {
            Some(&Answer::Search { giver: Some(giver) }) => match plan.value(giver) {
                Some(value) => format!("= {}", visible(value)),
                None => text!("trie-is-found"),
            },
            Some(Answer::Spell { is_known: true }) => text!("trie-is-found"),
            Some(Answer::LongestPrefix(Some(prefix))) => {
                let word = plan.quote(&plan.word(item)[..prefix.length]);
                match plan.value(prefix.giver) {
                    Some(value) => format!("{word} = {}", visible(value)),
                    None => word,
                }
            }
            _ => return Cell::from(text!("trie-is-not-found")).role(Role::Alert),
        };
        Cell::from(found).role(Role::Good)
    }

    fn answers_pane<'a>(&'a self, now: Now<'a>, items: &'a Range<usize>) -> Pane<'a> {
        let shows_cost = now.phase == Operation::Search;
        let samples = items.clone().take(SAMPLED_WORDS);
        let word_width = widest(samples.clone().map(|item| self.word_cell(now, item).text));
        let answer_width = widest(samples.map(|item| self.answer_cell(item).text));
        let mut headings = vec![
            Heading::text(text!("heading-word"), word_width),
            Heading::text(text!("heading-answer"), answer_width.clamp(9, 32)),
        ];
        if shows_cost {
            headings.push(Heading::number(text!("heading-trie-steps"), 4));
            headings.push(Heading::number(text!("heading-list-words"), 4));
        }
        let row = move |row: usize| {
            let item = items.start + row;
            let mut cells = vec![self.word_cell(now, item)];
            if self.answered_at(now, item) <= now.step {
                cells.push(self.answer_cell(item));
                if shows_cost {
                    let cost = self.cost(now, item);
                    cells.extend([Cell::new(cost.edges), Cell::new(cost.words)]);
                }
            }
            cells
        };
        let table = Table::new(headings, items.len(), row)
            .focus(self.items.item_at(now.step) - items.start);
        Pane::result(
            text!("pane-answers", operation = Variant::of(now.phase)),
            table,
        )
    }

    fn completions_pane(&self, now: Now<'_>, items: &Range<usize>) -> Pane<'_> {
        let mut most_words = 0;
        let mut longest = 0;
        for item in items.clone() {
            let words = self.answers.completions(item);
            most_words = most_words.max(words.len());
            longest = words
                .iter()
                .take(SAMPLED_WORDS)
                .map(Vec::len)
                .fold(longest, usize::max);
        }
        if most_words > SAMPLED_WORDS {
            longest += SPARE_SYMBOLS;
        }

        let alphabet = &self.plan.alphabet;
        let item = self.items.item_at(now.step);
        let words = self.answers.completions(item);
        let listed = self.listings.count_to(now.step)
            - self.listings.count_before(self.work_on(now, item).start);
        let row = move |row: usize| vec![Cell::from(self.plan.quote(&words[row])).role(Role::Good)];
        let table = Table::new(
            [Heading::text(
                text!("heading-word"),
                if self.plan.is_routing {
                    "255.255.255.255/31".len()
                } else {
                    alphabet.quote_width(longest)
                },
            )],
            most_words,
            row,
        )
        .written(listed);
        let word = self.plan.quote(self.plan.word(item));
        Pane::result(text!("pane-completions"), table)
            .printed_under(text!("printed-completions", word))
            .status(word)
    }
}
