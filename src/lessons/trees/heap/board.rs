//! The heap as a tree and as an array, and what building it costs.

use super::lesson::HeapLesson;
use super::{Event, Now, Work};
use crate::algorithms::trees::heap;
use crate::arena::NodeId;
use crate::board::{
    Board, Cell, Extent, Forest, Grid, Heading, NodeStyle, Pane, Role, Row, Side, Table, Tree,
    digits,
};
use crate::lessons::trees::key_strip::KEYS_IN_A_HEADING;
use crate::text::{abridged, text};

#[derive(Clone, Copy)]
struct Places<'a> {
    lesson: &'a HeapLesson,
    now: Now<'a>,
    len: usize,
}

impl Places<'_> {
    /// A key, with the same marks in the tree and in the array.
    fn cell(self, place: usize) -> Cell {
        let partner = match self.now.event {
            Some(Event::Heap(
                heap::Event::Compared { other, .. } | heap::Event::Swapped { from: other, .. },
            )) => Some(other as usize),
            _ => None,
        };
        Cell::from(self.lesson.name(place, self.now.step))
            .role(if self.is_waiting(place) {
                Role::Faint
            } else {
                Role::Strong
            })
            .role_if(partner == Some(place), Role::Marked)
            .current_if(self.lesson.moving(self.now) == Some(place))
    }

    /// Whether building from the bottom up has yet to come to a place.
    fn is_waiting(self, place: usize) -> bool {
        matches!(self.lesson.work(self.now), Work::BottomUp)
            && place + self.lesson.sifts.count_to(self.now.step) < self.len / 2
    }
}

impl Forest for Places<'_> {
    fn roots(&self) -> Vec<NodeId> {
        Vec::from_iter((self.len > 0).then_some(NodeId::FIRST))
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        Some(NodeId::at(node.index().checked_sub(1)? / 2))
    }

    fn children(&self, node: NodeId) -> Vec<NodeId> {
        let left = 2 * node.index() + 1;
        (left..self.len.min(left + 2)).map(NodeId::at).collect()
    }

    fn style(&self, node: NodeId) -> NodeStyle {
        let side = if node.index().is_multiple_of(2) {
            Side::Right
        } else {
            Side::Left
        };
        NodeStyle {
            label: self.cell(node.index()),
            side,
            ..NodeStyle::default()
        }
    }

    fn descendants(&self, node: NodeId) -> usize {
        let mut count = 0;
        let mut first = 2 * node.index() + 1;
        let mut width = 2;
        while first < self.len {
            count += width.min(self.len - first);
            first = 2 * first + 1;
            width *= 2;
        }
        count
    }
}

impl HeapLesson {
    fn places<'a>(&'a self, now: Now<'a>) -> Places<'a> {
        Places {
            lesson: self,
            now,
            len: self.len(now.step),
        }
    }

    /// What a phase's boards are headed in print.
    pub(super) fn heading(&self, now: Now<'_>) -> String {
        match self.work(now) {
            Work::BottomUp => text!("printed-bottom-up"),
            Work::Insert(batch) => self
                .queue
                .plan
                .heading_after(&self.queue.plan.schedule.batches[batch]),
            Work::Extract(count) => {
                let first = self
                    .extractions
                    .count_before(*now.trace.timeline.steps_of(now.phase_index()).start());
                let keys = self.extracted[first..first + count]
                    .iter()
                    .map(|&key| self.queue.plan.show(key));
                text!(
                    "printed-extracted",
                    keys = abridged(keys, KEYS_IN_A_HEADING, ", ")
                )
            }
        }
    }

    pub(super) fn heap_board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let places = self.places(now);
        let moving = self.moving(now);
        let extent = self
            .extents
            .of_phase(now, &self.changes, |then| Extent::of(&self.places(then)));
        let tree = Tree::new(places, extent).follow(moving.map(NodeId::at));
        let swaps = |step: usize| text!("status-swaps", count = self.swaps.count_to(step));

        let steps = now.trace.timeline.steps_of(now.phase_index());
        let columns = self.len(*steps.start()).max(self.len(*steps.end()));
        let cell = move |place: usize| {
            if place < places.len {
                places.cell(place)
            } else {
                Cell::default()
            }
        };
        let array = Grid::new(columns, self.key_width)
            .ruler("i", self.queue.origin)
            .head(Row::labelled("A[i]", cell))
            .focus_column(moving.unwrap_or(0));

        let beside = match self.work(now) {
            Work::BottomUp => Pane::aside(text!("pane-build-cost"), self.cost_table(now)),
            Work::Insert(batch) => self.queue.plan.batch_pane(
                &self.queue.plan.schedule.batches[batch],
                self.taken_in_phase(now),
            ),
            Work::Extract(_) => {
                let done = self.extractions.count_to(now.step);
                let style =
                    move |place: usize, key: Cell| key.role_if(place + 1 == done, Role::Good);
                let keys = self.queue.plan.key_strip(
                    self.extractions.count_to(*steps.end()),
                    |place| self.extracted[place],
                    style,
                );
                Pane::aside(text!("outcome-extracted"), keys.written(done))
            }
        };
        vec![
            Pane::main(text!("pane-tree"), tree)
                .status(swaps(now.step))
                .room_for_status(&swaps(*steps.end()))
                .printed_under(self.heading(now))
                .for_this_phase_only(),
            Pane::result(text!("pane-array"), array).for_this_phase_only(),
            beside,
        ]
    }

    /// For each height, its nodes, the most swaps that they could make, and those that they have made.
    fn cost_table<'a>(&'a self, now: Now<'a>) -> Table<'a> {
        let n = self.queue.items_of(0).len();
        // The first n / 2^h places have at least the height h, and they are taken from the last one on.
        let at_least = move |height: usize| n >> height;
        let swaps_before = move |height: usize| {
            let first_sift = self.sifts.nth(n / 2 - at_least(height));
            self.swaps
                .count_to(first_sift.map_or(now.step, |step| step.min(now.step)))
        };
        let row = move |height: usize| {
            let nodes = at_least(height) - at_least(height + 1);
            let made = if height == 0 {
                0
            } else {
                swaps_before(height + 1) - swaps_before(height)
            };
            vec![
                Cell::label(height),
                Cell::new(nodes),
                Cell::new(nodes * height),
                Cell::new(made).role(Role::Strong),
            ]
        };
        let width = digits(n);
        let headings = [
            Heading::number(text!("heading-height"), digits(n.ilog2() as usize)),
            Heading::number(text!("heading-nodes"), width),
            Heading::number(text!("heading-at-most"), width),
            Heading::number(text!("heading-swaps"), width),
        ];
        Table::new(headings, n.ilog2() as usize + 1, row)
    }
}
