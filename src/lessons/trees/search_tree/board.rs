//! A search tree's boards.

use super::{Event, SearchTreeLesson};
use crate::algorithms::trees::{avl, bst};
use crate::board::{Board, Cell, Extent, Forest, Heading, Look, NodeId, Pane, Role, Side, Strip, Table, Tree, digits};
use crate::lessons::Lesson;
use crate::words::{own, say, signed};

/// The width of a list of keys is judged by this many of them.
const SAMPLED_KEYS: usize = 32;
/// A taller tree needs its width for its edges, and leaves the heights to the table.
const TALLEST_WITH_HEIGHTS: isize = 7;

pub fn balance_sign(balance: i8) -> String {
    own(["−−", "−", "=", "+", "++"][(balance.clamp(-2, 2) + 2) as usize]).into_owned()
}

struct Nodes<'a> {
    lesson: &'a SearchTreeLesson,
    step: usize,
    phase: &'static str,
    /// The node that is being deleted, and the last one that the inorder walk has output.
    doomed: Option<u32>,
    walked_to: Option<u32>,
}

impl Forest for Nodes<'_> {
    fn roots(&self) -> Vec<NodeId> {
        self.lesson.history.root(self.step).map(|root| root as usize).into_iter().collect()
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        Some(self.lesson.history.links(node as u32, self.step).parent? as usize)
    }

    fn children(&self, node: NodeId) -> Vec<NodeId> {
        self.lesson
            .history
            .links(node as u32, self.step)
            .children
            .into_iter()
            .flatten()
            .map(|child| child as usize)
            .collect()
    }

    fn look(&self, node: NodeId) -> Look {
        let (SearchTreeLesson { history, plan, solution, .. }, node) = (self.lesson, node as u32);
        let links = history.links(node, self.step);
        let is_right = links.parent.is_some_and(|parent| history.links(parent, self.step).children[1] == Some(node));
        let place = |node: u32| (plan.key(history.items[node as usize] as usize), node);
        let label = Cell::from(self.lesson.name(node))
            .role(Role::Strong)
            .role_if(self.walked_to.is_some_and(|last| place(node) <= place(last)), Role::Good)
            .role_if(self.doomed == Some(node), Role::Alert);
        let look = Look { label, side: if is_right { Side::Right } else { Side::Left }, ..Look::default() };
        if self.phase == "balance" && solution.height <= TALLEST_WITH_HEIGHTS {
            let [left, right] = links.children.map(|child| history.height(child));
            let height = Cell::label(format_args!(":{}", history.height(Some(node))))
                .role_if(left.abs_diff(right) > 1, Role::Alert);
            let note = if history.is_measured(node, self.step) { height } else { Cell::default() };
            return Look { note, note_room: 1 + digits(solution.height.max(0) as usize), ..look };
        }
        if self.lesson.is_avl() && !["inorder", "balance"].contains(&self.phase) {
            let balance = history.balance(node, self.step);
            return Look {
                note: Cell::label(balance_sign(balance)).role_if(balance.abs() > 1, Role::Alert),
                note_room: 2,
                ..look
            };
        }
        look
    }

    fn descendants(&self, node: NodeId) -> usize {
        self.lesson.history.descendants(node as u32, self.step, &self.lesson.plan)
    }
}

impl SearchTreeLesson {
    fn nodes(&self, step: usize) -> Nodes<'_> {
        Nodes { lesson: self, step, phase: self.trace.timeline.phase_name(step), doomed: None, walked_to: None }
    }

    fn tree_pane<'a>(&'a self, nodes: Nodes<'a>, current: Option<u32>) -> Pane<'a> {
        let step = nodes.step;
        let extent =
            self.extents.at(&self.trace.timeline, step, &self.history.changes, |step| Extent::of(&self.nodes(step)));
        let tree = Tree::new(nodes, extent).walk_to(current.map(|node| node as usize));
        Pane::main(say!("pane-tree"), tree).status(say!("status-nodes", count = self.history.len(step)))
    }

    /// The node that the current deletion found, until it is gone.
    pub(super) fn doomed(&self, step: usize) -> Option<u32> {
        let is_probing =
            |event: &Event| matches!(event, Event::Tree(bst::Event::Probed { .. } | bst::Event::Declined { .. }));
        match (1..=step).rev().filter_map(|step| self.trace.at(step)).find(|event| !is_probing(event))? {
            Event::Tree(bst::Event::Found { node }) if self.trace.timeline.phase_name(step) == "delete" => Some(node),
            _ => None,
        }
    }

    fn current(&self, step: usize) -> Option<u32> {
        use bst::Event as Tree;
        match self.trace.at(step)? {
            Event::Tree(Tree::Missing) => self.current(step - 1),
            Event::Tree(Tree::Removed { node }) => {
                let links = self.history.links(node, step - 1);
                links.children.into_iter().flatten().next().or(links.parent)
            }
            Event::Tree(
                Tree::Compared { node, .. }
                | Tree::Found { node }
                | Tree::Attached { node }
                | Tree::Replaced { by: node },
            )
            | Event::Tree(
                Tree::Probed { node, .. }
                | Tree::Declined { node }
                | Tree::Visited { node }
                | Tree::Measured { node, .. },
            )
            | Event::Avl(
                avl::Event::Rebalanced { node, .. }
                | avl::Event::Tipped { node, .. }
                | avl::Event::Rotated { node, .. },
            ) => Some(node),
            _ => None,
        }
    }

    /// Some keys in a strip. `item` gives the one at each place.
    fn key_strip<'a>(
        &'a self,
        len: usize,
        item: impl Fn(usize) -> usize + 'a,
        dress: impl Fn(usize, Cell) -> Cell + 'a,
    ) -> Strip<'a> {
        let sampled: usize =
            (0..len.min(SAMPLED_KEYS)).map(|place| Cell::from(self.plan.show(item(place))).width()).sum();
        Strip::varied(len, sampled * len / len.clamp(1, SAMPLED_KEYS), move |place| {
            [dress(place, self.plan.show(item(place)).into())]
        })
    }

    pub(super) fn operation_board(&self, step: usize) -> Board<'_> {
        let items = self.plan.operations[self.trace.timeline.phase_at(step)].1.clone();
        let (first, taken) = (items.start, self.begun.count_to(step) - items.start);
        let dress =
            move |place: usize, key: Cell| key.role_if(place >= taken, Role::Faint).current_if(place + 1 == taken);
        let keys = self.key_strip(items.len(), move |place| first + place, dress).focus(taken.saturating_sub(1));
        let tree = self.tree_pane(Nodes { doomed: self.doomed(step), ..self.nodes(step) }, self.current(step));
        vec![tree, Pane::result(say!("pane-keys", operation = self.phase_of(step)), keys).unasked()]
    }

    fn phase_of(&self, step: usize) -> String {
        self.phase_title(self.trace.timeline.phase_at(step))
    }

    /// How many nodes a closing phase has dealt with.
    fn done_in_phase(&self, step: usize) -> usize {
        let timeline = &self.trace.timeline;
        (step - timeline.phases[timeline.phase_at(step)].first_step).min(self.solution.inorder.len())
    }

    pub(super) fn inorder_board(&self, step: usize) -> Board<'_> {
        let (sorted, done) = (&self.solution.inorder, self.done_in_phase(step));
        let dress = move |place: usize, key: Cell| key.role(Role::Good).current_if(place + 1 == done);
        let output = self.key_strip(sorted.len(), move |place| sorted[place].item as usize, dress).written(done);
        let tree = self.tree_pane(Nodes { walked_to: self.current(step), ..self.nodes(step) }, self.current(step));
        vec![tree.passing(), Pane::result(say!("pane-inorder"), output)]
    }

    pub(super) fn balance_board(&self, step: usize) -> Board<'_> {
        let (history, done) = (&self.history, self.done_in_phase(step));
        let first_step = self.trace.timeline.steps - self.solution.inorder.len();
        let row = move |row: usize| {
            let Some(Event::Tree(bst::Event::Measured { node, balanced })) = self.trace.at(first_step + row) else {
                return Vec::new();
            };
            let [left, right] =
                history.links(node, step).children.map(|child| Cell::from(signed(history.height(child))));
            let height = Cell::new(history.height(Some(node))).current_if(first_step + row == step);
            let verdict =
                if balanced { Cell::sign("✓").role(Role::Good) } else { Cell::sign("✗").role(Role::Alert) };
            vec![Cell::from(self.name(node)).role(Role::Strong), left, right, height, verdict]
        };
        let sampled = self
            .solution
            .inorder
            .iter()
            .rev()
            .take(SAMPLED_KEYS)
            .chain(self.solution.inorder.iter().take(SAMPLED_KEYS));
        let widest = sampled.map(|key| Cell::from(self.plan.show(key.item as usize)).width()).max().unwrap_or(0);
        let heights = ["heading-left", "heading-right", "heading-height"]
            .map(|id| Heading::number(say!(id), digits(self.solution.height.max(10) as usize)));
        let headings: Vec<Heading> = [Heading::number(say!("heading-key"), widest)]
            .into_iter()
            .chain(heights)
            .chain([Heading::text("", own("✓").chars().count())])
            .collect();
        let table = Table::new(headings, self.solution.inorder.len(), row).written(done);
        vec![self.tree_pane(self.nodes(step), self.current(step)), Pane::result(say!("pane-heights"), table)]
    }
}
