//! What the search trees' lessons keep of a run.

use super::{Balancing, Event, History, Key, Now, Phase, Plan, Solution, TreeKind};
use crate::algorithms::trees::bst;
use crate::arena::{Arena, NodeId};
use crate::board::{Board, clip};
use crate::exercise::Question;
use crate::lessons::trees::extents::Extents;
use crate::lessons::trees::operations::ItemSteps;
use crate::lessons::{Caption, Frame, Importance, Lesson, Variables, variant};
use crate::text::{text, visible};
use crate::trace::{StepSet, Trace};

const LONGEST_VALUE: usize = 10;

pub struct SearchTreeLesson {
    pub balancing: Balancing,
    pub plan: Plan,
    pub inorder: Vec<Key>,
    pub height: isize,
    pub is_balanced: bool,
    pub history: History,
    pub extents: Extents,
    /// The steps that rotate, and the room that their sketches take.
    pub rotations: StepSet,
    pub sketch_extents: Extents,
    pub items: ItemSteps,
    /// The steps of the inorder walk that output a node.
    pub visits: StepSet,
    /// The steps of the balance check that find a height, and for each node the one that finds its
    /// own.
    pub measurements: StepSet,
    pub measured_at: Arena<u32>,
}

impl SearchTreeLesson {
    pub fn new<Kind: TreeKind>(
        plan: Plan,
        solution: Solution,
        trace: &Trace<Event, Phase>,
    ) -> Self {
        let Solution {
            tree,
            inorder,
            height,
            is_balanced,
            ..
        } = solution;
        // The history builds a tree of its own, and two would double the memory.
        drop(tree);
        let history = History::new::<Kind>(&plan);
        let mut begun = StepSet::default();
        let mut visits = StepSet::default();
        let mut rotations = StepSet::default();
        let mut measurements = StepSet::default();
        let mut measured_at = Arena::filled(u32::MAX, history.keys.len());
        for (step, event) in trace.iter() {
            match event {
                Event::Begun(_) => begun.push(step),
                _ if event.lifted().is_some() => rotations.push(step),
                Event::Tree(bst::Event::Visited { .. }) => visits.push(step),
                Event::Tree(bst::Event::Measured { node, .. }) => {
                    measurements.push(step);
                    measured_at[node.into()] = step as u32;
                }
                _ => {}
            }
        }
        Self {
            balancing: Kind::BALANCING,
            plan,
            inorder,
            height,
            is_balanced,
            history,
            extents: Extents::new(trace),
            rotations,
            sketch_extents: Extents::new(trace),
            items: ItemSteps(begun),
            visits,
            measurements,
            measured_at,
        }
    }

    /// A node's key, as it is shown.
    pub fn name(&self, node: impl Into<NodeId>) -> String {
        self.plan.show(self.history.keys[node.into()])
    }

    /// The value that a node has at a step, as it is shown.
    pub fn value(&self, node: NodeId, now: Now<'_>) -> Option<String> {
        // The current item brings its value only when it has found its key.
        let has_found = matches!(now.event, Some(Event::Tree(bst::Event::Found { .. })));
        let is_on_its_way = matches!(now.phase, Phase::Build | Phase::Insert) && !has_found;
        let key = self.history.keys[node];
        let done = self
            .items
            .item_at(now.step)
            .saturating_sub(is_on_its_way.into())
            .max(key.item());
        Some(clip(&visible(self.plan.value(key, done)?), LONGEST_VALUE).into())
    }

    /// The key that is being inserted, looked for or deleted.
    pub fn current_key(&self, now: Now<'_>) -> String {
        self.plan.current_key(&self.items, now.step)
    }
}

impl Lesson<Event, Phase> for SearchTreeLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        match now.phase {
            Phase::Build | Phase::Insert | Phase::Search | Phase::Delete => {
                self.operation_board(now)
            }
            Phase::Inorder => self.inorder_board(now),
            Phase::Balance => self.balance_board(now),
        }
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        self.explain(now)
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        self.ask(now)
    }

    /// Each rotation before and after, and the tree before each deletion.
    fn solution_frame(&self, now: Now<'_>) -> Option<Frame> {
        self.frame(now)
    }

    fn importance(&self, now: Now<'_>) -> Importance {
        use bst::Event::{Attached, Found, Missing, Removed, Replaced};
        match (now.phase, now.event) {
            (Phase::Inorder | Phase::Balance, _) => Importance::Routine,
            (_, Some(event)) if event.names_a_case() || event.lifted().is_some() => Importance::Key,
            (_, Some(Event::Tree(Attached { .. } | Found { .. } | Missing)))
            | (_, Some(Event::Tree(Removed { .. } | Replaced { .. }))) => Importance::Key,
            _ => Importance::Usual,
        }
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        self.values(now)
    }

    fn convention(&self) -> String {
        if self.balancing == Balancing::Splay {
            return text!("convention-splay");
        }
        let plan = &self.plan;
        let convention = text!(
            "convention-tree",
            numeric = plan.is_numeric,
            descending = !plan.is_ascending,
            duplicates = variant(plan.duplicates),
            replace = variant(plan.replace)
        );
        if plan.has_values() {
            format!("{}; {convention}", text!("convention-values"))
        } else {
            convention
        }
    }
}
