//! What the B-trees' lesson keeps of a run, and what a solution shows of it.

use btree::Event::{
    Added, Borrowed, Found, Full, Merged, Missing, Passed, Probed, Removed, Replaced, Shrunk,
    Split, Underfull,
};

use super::{Event, Now, Setting, Solution};
use crate::algorithms::trees::btree::log::History;
use crate::algorithms::trees::btree::{self, Node, Variety};
use crate::arena::NodeId;
use crate::board::Board;
use crate::exercise::Question;
use crate::lessons::trees::extents::Extents;
use crate::lessons::trees::key_strip::heading_after;
use crate::lessons::trees::operations::ItemSteps;
use crate::lessons::trees::plan::{Key, Operation};
use crate::lessons::{Caption, Frame, Importance, Lesson, Variables};
use crate::text::text;
use crate::trace::{StepSet, Trace};

pub struct BTreeLesson {
    pub setting: Setting,
    pub history: History<Key>,
    pub items: ItemSteps,
    /// The steps that change the tree.
    pub changes: StepSet,
    pub extents: Extents,
    /// Of the final tree.
    pub keys: usize,
    pub levels: usize,
}

/// Whether a step mends a node that is too full, or too empty.
pub fn is_repair(event: Event) -> bool {
    matches!(
        event,
        Event::Tree(Split { .. } | Borrowed { .. } | Merged { .. })
    )
}

fn is_change(event: Event) -> bool {
    is_repair(event)
        || matches!(
            event,
            Event::Tree(Added { .. } | Removed { .. } | Replaced { .. } | Shrunk { .. })
        )
}

impl BTreeLesson {
    pub fn new(setting: Setting, solution: Solution, trace: &Trace<Event, Operation>) -> Self {
        let levels = solution.tree.levels();
        let holding_keys = if setting.is_plus() {
            &levels[levels.len().saturating_sub(1)..]
        } else {
            &levels[..]
        };
        Self {
            keys: holding_keys.iter().flatten().map(|node| node.len()).sum(),
            levels: levels.len(),
            history: setting.history(),
            setting,
            items: ItemSteps(trace.steps_where(|event| matches!(event, Event::Begun(_)))),
            changes: trace.steps_where(is_change),
            extents: Extents::new(trace),
        }
    }

    pub fn node(&self, node: impl Into<NodeId>, then: Now<'_>) -> &Node<Key> {
        self.history.node(node.into(), then.step)
    }

    pub fn show(&self, key: Key) -> String {
        self.setting.plan.show(key)
    }

    pub fn current_key(&self, now: Now<'_>) -> String {
        self.setting.plan.current_key(&self.items, now.step)
    }

    /// Where a node hangs, and as which child.
    pub fn place_of(&self, node: NodeId, then: Now<'_>) -> Option<(NodeId, usize)> {
        let parent = self.history.standing(node, then.step).parent?;
        Some((
            parent,
            self.node(parent, then)
                .children
                .iter()
                .position(|&child| child == node)?,
        ))
    }

    /// The node that a step is at, and the place of its key that the step is about.
    pub fn focus(&self, now: Now<'_>) -> Option<(NodeId, Option<usize>)> {
        let event = match now.event? {
            Event::Begun(_) => return Some((self.history.root(now.step)?, None)),
            Event::Tree(event) => event,
            Event::Finished => return None,
        };
        match event {
            Passed { node, child } => Some((self.node(node, now).children[child as usize], None)),
            Missing => self.focus(now.before()),
            Removed { .. } if self.history.root(now.step).is_none() => None,
            Found { node, index }
            | Added { node, index }
            | Full { node, index }
            | Split {
                parent: node,
                index,
            }
            | Replaced { node, index } => Some((node.into(), Some(index as usize))),
            Borrowed { node, left } => Some((
                node.into(),
                Some(if left {
                    0
                } else {
                    self.node(node, now).keys.len() - 1
                }),
            )),
            Probed { node }
            | Removed { node }
            | Underfull { node }
            | Merged { node, .. }
            | Shrunk { node } => Some((node.into(), None)),
        }
    }
}

impl Lesson<Event, Operation> for BTreeLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        self.operation_board(now)
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        self.explain(now)
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        Variables::default()
            .with("k", self.current_key(now))
            .with("d", self.setting.degree)
            .maybe(
                "v",
                self.focus(now).map(|(node, _)| self.brief_name(node, now)),
            )
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        self.ask(now)
    }

    /// Each repair before and after, and the tree after any other deletion.
    fn solution_frame(&self, now: Now<'_>) -> Option<Frame> {
        let event = now.event?;
        let is_last = matches!(now.later().next(), Some(Event::Begun(_) | Event::Finished));
        let key = self.current_key(now);
        let heading = match event {
            Event::Tree(Removed { .. } | Replaced { .. }) if is_last => {
                heading_after(now.phase, key)
            }
            _ if is_repair(event)
                || matches!(
                    event,
                    Event::Tree(Full { .. } | Underfull { .. } | Shrunk { .. })
                ) =>
            {
                text!(
                    "printed-rebalancing",
                    key,
                    deleting = now.phase == Operation::Delete
                )
            }
            _ => return None,
        };
        Some(Frame {
            heading,
            reason: self.explain(now).sentence,
            shows_board: true,
        })
    }

    fn importance(&self, now: Now<'_>) -> Importance {
        match now.event {
            Some(event) if is_repair(event) => Importance::Key,
            Some(Event::Tree(Replaced { .. })) => Importance::Key,
            _ => Importance::Usual,
        }
    }

    fn convention(&self) -> String {
        let Setting {
            degree, variety, ..
        } = self.setting;
        text!(
            "convention-btree",
            degree,
            early = variety == Variety::SplitEarly
        )
    }
}
