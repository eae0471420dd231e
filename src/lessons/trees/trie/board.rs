//! The trie's boards.

use std::ops::Range;

use super::plan::Kind;
use super::{Answer, Event, TrieLesson};
use crate::algorithms::trees::trie;
use crate::board::{Board, Cell, Extent, Forest, Heading, Look, NodeId, Pane, Role, Strip, Table, Tree, clip};
use crate::lessons::Lesson;
use crate::words::{say, visible};

const LONGEST_VALUE: usize = 12;
/// The width of a list of words is judged by this many of them.
const SAMPLED_WORDS: usize = 32;

struct Nodes<'a> {
    lesson: &'a TrieLesson,
    step: usize,
}

impl Forest for Nodes<'_> {
    fn roots(&self) -> Vec<NodeId> {
        vec![0]
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.lesson.history.parent(node)
    }

    fn children(&self, node: NodeId) -> Vec<NodeId> {
        self.lesson.history.children(node, self.step).collect()
    }

    fn look(&self, node: NodeId) -> Look {
        let TrieLesson { history, plan, .. } = self.lesson;
        let edge = Cell::new(history.symbol(node).map_or("", |symbol| plan.alphabet.show(symbol))).role(Role::Strong);
        let (sign, word) = match history.parent(node) {
            Some(parent) if edge.is_empty() => ("$", history.mark(parent, self.step)),
            _ if plan.has_end_marker => ("○", None),
            _ => ("●", history.mark(node, self.step)),
        };
        let Some(item) = word else {
            return Look { label: Cell::sign("○").role(Role::Faint), edge, ..Look::default() };
        };
        let value = |value: &str| Cell::label(format_args!(":{}", clip(&visible(value), LONGEST_VALUE)));
        let note = plan.value(item).map(value).unwrap_or_default();
        Look { label: Cell::sign(sign).role(Role::Good), edge, note, ..Look::default() }
    }

    fn descendants(&self, node: NodeId) -> usize {
        self.lesson.history.descendants(node, self.step)
    }
}

impl TrieLesson {
    /// The node that a step is at. Where a word ends, that is its `$` leaf if it has one.
    pub(super) fn current(&self, step: usize) -> Option<NodeId> {
        use trie::Event as Trie;
        let history = &self.history;
        match self.trace.at(step)? {
            Event::Begun { .. } | Event::Retried => Some(0),
            Event::Answered => self.current(step - 1),
            Event::Finished => None,
            Event::Trie(Trie::Removed { node }) => history.parent(history.shown(node)),
            Event::Trie(
                Trie::Marked { node, .. } | Trie::Checked { node, .. } | Trie::Listed { node } | Trie::Passed { node },
            ) => {
                let node = history.shown(node);
                history.children(node, step).next().filter(|&first| history.symbol(first).is_none()).or(Some(node))
            }
            Event::Trie(
                Trie::Followed { node } | Trie::Stuck { node } | Trie::Added { node } | Trie::Extended { node },
            )
            | Event::Trie(Trie::Unmarked { node } | Trie::Kept { node }) => Some(history.shown(node)),
        }
    }

    pub(super) fn panes(&self, step: usize) -> Board<'_> {
        let (timeline, history) = (&self.trace.timeline, &self.history);
        let extent =
            self.extents.at(timeline, step, &history.changes, |step| Extent::of(&Nodes { lesson: self, step }));
        let trie = Tree::new(Nodes { lesson: self, step }, extent).walk_to(self.current(step));
        let trie = Pane::main(say!("pane-trie"), trie).status(say!("status-words", count = history.words(step, step)));
        let (kind, items) = self.plan.operations[timeline.phase_at(step)].clone();
        match kind {
            Kind::Build | Kind::Insert | Kind::Delete => vec![trie, self.words_pane(items, step)],
            Kind::Complete => vec![trie.passing(), self.completions_pane(items, step)],
            _ => vec![trie.passing(), self.answers_pane(kind, items, step)],
        }
    }

    fn word_cell(&self, item: usize, step: usize) -> Cell {
        let taken = self.begun.count_to(step);
        let is_current = item + 1 == taken && step < self.trace.timeline.steps;
        Cell::from(self.plan.alphabet.quote(self.plan.word(item)))
            .role_if(item >= taken, Role::Faint)
            .current_if(is_current)
    }

    fn words_pane(&self, items: Range<usize>, step: usize) -> Pane<'_> {
        let (first, len) = (items.start, items.len());
        let sampled: usize = items.take(SAMPLED_WORDS).map(|item| self.word_cell(item, 0).width()).sum();
        let strip = Strip::varied(len, sampled * len / len.min(SAMPLED_WORDS), move |place| {
            [self.word_cell(first + place, step)]
        });
        Pane::result(say!("pane-words"), strip.focus(self.item_at(step) - first)).passing()
    }

    /// The last step of an item, which for a query gives the answer.
    pub(super) fn last_step_of(&self, item: usize) -> usize {
        self.begun.nth(item + 1).unwrap_or(self.trace.timeline.steps) - 1
    }

    /// The edges that a search followed, and the words that a list in order of insertion would have compared.
    pub(super) fn costs(&self, item: usize) -> (usize, usize) {
        let (first, last) = (self.begun.nth(item).unwrap_or(0), self.last_step_of(item));
        let stored_at = match self.trace.at(last - 1) {
            Some(Event::Trie(trie::Event::Checked { node, word: true })) => {
                self.history.stored_at(self.history.shown(node), last)
            }
            _ => last,
        };
        (last - first - 1, self.history.words(stored_at, last))
    }

    fn answers_pane(&self, kind: Kind, items: Range<usize>, step: usize) -> Pane<'_> {
        let first = items.start;
        let widest = |cell: &dyn Fn(usize) -> Cell| {
            items.clone().take(SAMPLED_WORDS).map(|item| cell(item).width()).max().unwrap_or(0)
        };
        let mut headings = vec![
            Heading::text(say!("heading-word"), widest(&|item| self.word_cell(item, 0))),
            Heading::text(say!("heading-answer"), widest(&|item| self.verdict(item).into()).clamp(9, 24)),
        ];
        headings.extend(
            ["heading-trie-steps", "heading-list-words"]
                .into_iter()
                .filter(|_| kind == Kind::Search)
                .map(|id| Heading::number(say!(id), 4)),
        );
        let row = move |row: usize| {
            let (item, mut cells) = (first + row, vec![self.word_cell(first + row, step)]);
            if self.last_step_of(item) <= step {
                let is_hit = matches!(
                    self.answer(item),
                    Some(Answer::Search(Some(_)) | Answer::LongestPrefix(Some(_)) | Answer::Spell { is_known: true })
                );
                let (steps, words) = self.costs(item);
                cells.push(Cell::from(self.verdict(item)).role(if is_hit { Role::Good } else { Role::Alert }));
                cells.extend([steps, words].into_iter().filter(|_| kind == Kind::Search).map(Cell::new));
            }
            cells
        };
        let title = self.phase_title(self.trace.timeline.phase_at(step));
        Pane::result(
            say!("pane-answers", operation = title),
            Table::new(headings, items.len(), row).focus(self.item_at(step) - first),
        )
    }

    fn completions_pane(&self, items: Range<usize>, step: usize) -> Pane<'_> {
        let words_of = |item: usize| {
            if let Some(Answer::Complete(Some(completion))) = self.answer(item) { completion.words() } else { &[] }
        };
        let (item, most) = (self.item_at(step), items.clone().map(|item| words_of(item).len()).max().unwrap_or(0));
        let words = words_of(item);
        let listed = words.len().saturating_sub(self.last_step_of(item).saturating_sub(step + 1));
        let sampled = items.flat_map(|item| words_of(item).iter().take(SAMPLED_WORDS));
        let width = self
            .plan
            .alphabet
            .quote_width(sampled.map(Vec::len).max().unwrap_or(0) + usize::from(most > SAMPLED_WORDS) * 4);
        let row = move |row: usize| vec![Cell::from(self.plan.alphabet.quote(&words[row])).role(Role::Good)];
        let prefix = self.plan.alphabet.quote(self.plan.word(item));
        Pane::result(say!("pane-completions"), Table::new([Heading::text("", width)], most, row).written(listed))
            .status(prefix)
    }
}
