//! The calls of a recursion, as a tree. Calls are numbered in preorder, so a subtree is a range of
//! them.

use std::ops::Range;

use super::{Now, Phase};
use crate::algorithms::coins::Event;
use crate::arena::{Arena, NodeId};
use crate::trace::{StepSet, Trace};

/// There can be millions of these, so they are kept small.
#[derive(Clone, Copy)]
struct Call {
    /// The first call is its own caller.
    caller: NodeId,
    returned_at: u32,
}

pub struct CallTree {
    calls: Arena<Call>,
    /// The steps that make a call.
    pub made: StepSet,
    /// Those of them whose amount, other than 0, has had a call before.
    pub repeats: StepSet,
    /// For each amount, the first call for it.
    first_calls: Vec<Option<NodeId>>,
}

impl CallTree {
    pub fn new(whole: u32, calls: usize, trace: &Trace<Event, Phase>) -> Self {
        let mut tree = Self {
            calls: Arena::with_capacity(calls),
            made: StepSet::default(),
            repeats: StepSet::default(),
            first_calls: vec![None; whole as usize + 1],
        };
        let mut caller = NodeId::FIRST;
        for (step, event) in trace.iter() {
            match event {
                Event::Called { amount } => caller = tree.add(step, amount, caller),
                Event::Answered { amount } => {
                    tree.add(step, amount, caller);
                }
                Event::Returned { call } => {
                    let call = &mut tree.calls[call.into()];
                    call.returned_at = step as u32;
                    caller = call.caller;
                }
                _ => {}
            }
        }
        tree
    }

    #[inline]
    fn add(&mut self, step: usize, amount: u32, caller: NodeId) -> NodeId {
        let call = self.calls.push(Call {
            caller,
            returned_at: step as u32,
        });
        self.made.push(step);
        let first_call = *self.first_calls[amount as usize].get_or_insert(call);
        if amount > 0 && first_call != call {
            self.repeats.push(step);
        }
        call
    }

    /// The call that a step makes or ends.
    pub fn current(&self, now: Now<'_>) -> Option<NodeId> {
        match now.event? {
            Event::Called { .. } | Event::Answered { .. } => {
                Some(NodeId::at(self.made.count_before(now.step)))
            }
            Event::Returned { call } => Some(call.into()),
            _ => None,
        }
    }

    pub fn amount(&self, now: Now<'_>, call: NodeId) -> u32 {
        match now.trace.nth_of(&self.made, call.index()) {
            Some(Event::Called { amount } | Event::Answered { amount }) => amount,
            _ => unreachable!("only calls of the run are looked up"),
        }
    }

    pub fn caller(&self, call: NodeId) -> Option<NodeId> {
        (call != NodeId::FIRST).then(|| self.calls[call].caller)
    }

    pub fn has_returned(&self, call: NodeId, step: usize) -> bool {
        self.calls[call].returned_at as usize <= step
    }

    /// Whether any call for an amount has returned.
    pub fn has_answered(&self, amount: usize, step: usize) -> bool {
        self.first_calls[amount].is_some_and(|call| self.has_returned(call, step))
    }

    pub fn is_repeat(&self, call: NodeId) -> bool {
        self.made
            .nth(call.index())
            .is_some_and(|step| self.repeats.contains(step))
    }

    /// The numbers of the calls below this one, as far as it has got at a step.
    pub fn below(&self, call: NodeId, step: usize) -> Range<usize> {
        let returned_at = self.calls[call].returned_at as usize;
        call.index() + 1..self.made.count_to(step.min(returned_at))
    }

    pub fn children(&self, call: NodeId, step: usize) -> Vec<NodeId> {
        let mut children = Vec::new();
        let mut rest = self.below(call, step);
        while !rest.is_empty() {
            let child = NodeId::at(rest.start);
            children.push(child);
            rest.start = self.below(child, step).end;
        }
        children
    }
}
