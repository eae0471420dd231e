//! The call tree of the plain recursion with its repeats, or of the memo beside its table.

use super::{Change, Coins, Method, MethodLesson, count_cell};
use crate::algorithms::coins::{Answers, Event};
use crate::board::{Board, Cell, Extent, Forest, Grid, Look, NodeId, Pane, Role, Row, Tree, digits};
use crate::lessons::Caption;
use crate::trace::{StepSet, Trace};
use crate::words::{Sentence, own, say, tell};

const NEVER: u32 = u32::MAX;
/// A sentence lists at most this many of a call's answers.
const MOST_ANSWERS: usize = 6;

/// Calls are numbered in preorder, so a subtree is a range of them.
pub struct Calls {
    pub answers: Answers,
    made: StepSet,
    repeats: StepSet,
    parents: Vec<u32>,
    returned_at: Vec<u32>,
    /// For each amount, the first call for it.
    first_calls: Vec<u32>,
    count_width: usize,
    extent: Extent,
}

impl Calls {
    pub fn new(problem: &Coins, answers: Answers, trace: &Trace<Event>) -> Self {
        let (mut made, mut repeats) = (StepSet::default(), StepSet::default());
        let (mut parents, mut returned_at) = (Vec::with_capacity(answers.calls()), Vec::with_capacity(answers.calls()));
        let (mut first_calls, mut caller) = (vec![NEVER; problem.amount as usize + 1], NEVER);
        for (step, event) in trace.iter() {
            if let Event::Called { amount } | Event::Answered { amount } = event {
                let call = parents.len() as u32;
                first_calls[amount as usize] = call.min(first_calls[amount as usize]);
                if amount > 0 && first_calls[amount as usize] < call {
                    repeats.push(step);
                }
                made.push(step);
                parents.push(caller);
                returned_at.push(step as u32);
                caller = if matches!(event, Event::Called { .. }) { call } else { caller };
            } else if let Event::Returned { call } = event {
                (returned_at[call as usize], caller) = (step as u32, parents[call as usize]);
            }
        }
        let count_width = (0..=problem.amount)
            .filter_map(|amount| answers.fewest(amount))
            .max()
            .map_or(1, |most| digits(most as usize));
        let count_width = if own("∞").is_ascii() { count_width.max(3) } else { count_width };
        let mut calls =
            Self { answers, made, repeats, parents, returned_at, first_calls, count_width, extent: Extent::default() };
        calls.extent = Extent::of(&Nodes { calls: &calls, trace, step: usize::MAX });
        calls
    }

    pub fn amount(&self, trace: &Trace<Event>, call: usize) -> u32 {
        if let Some(Event::Called { amount } | Event::Answered { amount }) = trace.nth(&self.made, call) {
            amount
        } else {
            0
        }
    }

    /// The first call after the subtree of this one, as far as it has got at a step.
    fn end(&self, call: usize, step: usize) -> usize {
        self.made.count_to(step.min(self.returned_at[call] as usize))
    }

    fn children(&self, call: usize, step: usize) -> impl Iterator<Item = usize> {
        let within = move |child: usize| Some(child).filter(|&child| child < self.end(call, step));
        std::iter::successors(within(call + 1), move |&child| within(self.end(child, step)))
    }

    fn is_repeat(&self, call: usize) -> bool {
        self.made.nth(call).is_some_and(|step| self.repeats.contains(step))
    }

    fn current(&self, change: &Change, step: usize) -> Option<usize> {
        match change.trace.at(step)? {
            Event::Called { .. } | Event::Answered { .. } => Some(self.made.count_before(step)),
            Event::Returned { call } => Some(call as usize),
            _ => None,
        }
    }

    fn memo_pane<'a>(&'a self, change: &'a Change, step: usize) -> Pane<'a> {
        let current = self.current(change, step).map(|call| self.amount(&change.trace, call) as usize);
        let cell = move |amount: usize| {
            let is_known = amount == 0
                || self.returned_at.get(self.first_calls[amount] as usize).is_some_and(|&at| at as usize <= step);
            let cell = if is_known {
                count_cell(self.answers.fewest(amount as u32)).role(Role::Strong)
            } else {
                Cell::faint("?")
            };
            cell.current_if(current == Some(amount))
        };
        let grid =
            Grid::new(self.first_calls.len(), self.count_width).ruler("i", 0).head(Row::labelled("memo[i]", cell));
        Pane::result(say!("pane-memo"), grid.focus_column(current.unwrap_or(change.problem.amount as usize)))
    }

    fn tell_call(&self, change: &Change, call: usize) -> Sentence {
        let amount = self.amount(&change.trace, call);
        match self.parents[call] {
            NEVER => tell!("calls-first", call = format!("coins({amount})")),
            parent => {
                let whole = self.amount(&change.trace, parent as usize);
                tell!("calls-called", whole, coin = whole - amount, rest = amount, call = format!("coins({amount})"))
            }
        }
    }

    fn tell_return(&self, change: &Change, call: usize, step: usize) -> Sentence {
        let amount = self.amount(&change.trace, call);
        let answer = |call: usize| count_cell(self.answers.fewest(self.amount(&change.trace, call))).text;
        let mut heard: Vec<_> = self.children(call, step).take(MOST_ANSWERS + 1).map(answer).collect();
        heard.iter_mut().skip(MOST_ANSWERS).for_each(|further| *further = own("…").as_ref().into());
        let returned = match heard.len() {
            0 => tell!("calls-nothing-fits", amount, result = format!("coins({amount}) = {}", answer(call))),
            _ => tell!(
                "calls-returned",
                amount,
                result = format!("coins({amount}) = 1 + min({}) = {}", heard.join(", "), answer(call))
            ),
        };
        if change.problem.method == Method::Memo { returned.then(tell!("calls-remembered")) } else { returned }
    }
}

struct Nodes<'a> {
    calls: &'a Calls,
    trace: &'a Trace<Event>,
    step: usize,
}

impl Forest for Nodes<'_> {
    fn roots(&self) -> Vec<NodeId> {
        (0..self.calls.made.count_to(self.step).min(1)).collect()
    }

    fn parent(&self, call: NodeId) -> Option<NodeId> {
        Some(self.calls.parents[call]).filter(|&parent| parent != NEVER).map(|parent| parent as usize)
    }

    fn children(&self, call: NodeId) -> Vec<NodeId> {
        self.calls.children(call, self.step).collect()
    }

    fn look(&self, call: NodeId) -> Look {
        let (calls, amount) = (self.calls, self.calls.amount(self.trace, call));
        let label = Cell::new(amount).role(Role::Strong);
        let has_returned = calls.returned_at[call] as usize <= self.step;
        let answer = if has_returned {
            format!("{}{}", own("→"), count_cell(calls.answers.fewest(amount)).text)
        } else {
            String::new()
        };
        let label = if calls.is_repeat(call) { Cell::new(format_args!("*{amount}")).role(Role::Alert) } else { label };
        Look {
            label,
            note: Cell::label(answer),
            note_room: Cell::sign("→").width() + calls.count_width,
            ..Look::default()
        }
    }

    fn descendants(&self, call: NodeId) -> usize {
        self.calls.end(call, self.step) - call - 1
    }
}

impl MethodLesson for Calls {
    fn fewest(&self, amount: u32) -> Option<u32> {
        self.answers.fewest(amount)
    }

    fn fresh_amount(&self, change: &Change, call: u32) -> Option<u32> {
        (!self.is_repeat(call as usize)).then(|| self.amount(&change.trace, call as usize))
    }

    fn board<'a>(&'a self, change: &'a Change, step: usize) -> Board<'a> {
        let tree = Tree::new(Nodes { calls: self, trace: &change.trace, step }, self.extent)
            .walk_to(self.current(change, step));
        let status = say!("status-calls", count = self.made.count_to(step), repeats = self.repeats.count_to(step));
        let mut board =
            vec![Pane::main(say!("pane-calls"), tree).status(status).note(Cell::faint(say!("calls-legend")))];
        board.extend((change.problem.method == Method::Memo).then(|| self.memo_pane(change, step)));
        board
    }

    fn caption(&self, change: &Change, step: usize) -> Caption {
        let (remembers, call) = (change.problem.method == Method::Memo, self.current(change, step).unwrap_or(0));
        let (line, sentence) = match change.trace.at(step) {
            None => ("start", change.tell_task().then(tell!("calls-intro"))),
            Some(Event::Called { amount }) if self.is_repeat(call) => {
                ("call", self.tell_call(change, call).then(tell!("calls-repeat", amount)))
            }
            Some(Event::Called { .. }) => ("call", self.tell_call(change, call)),
            Some(Event::Answered { amount: 0 }) => ("zero", self.tell_call(change, call).then(tell!("calls-zero"))),
            Some(Event::Answered { amount }) => {
                let entry = format!("memo[{amount}] = {}", count_cell(self.answers.fewest(amount)).text);
                ("memo", self.tell_call(change, call).then(tell!("calls-recalled", entry)))
            }
            Some(Event::Returned { .. }) => ("return", self.tell_return(change, call, step)),
            Some(Event::Finished) => {
                let (count, repeats) = (self.made.len(), self.repeats.len());
                let bound = change.problem.amount as usize * change.problem.coins.len() + 1;
                (
                    "return",
                    change.tell_optimum().then(if remembers {
                        tell!("calls-memo-cost", count, bound)
                    } else {
                        tell!("calls-cost", count, repeats)
                    }),
                )
            }
            Some(_) => ("start", tell!("calls-begun", memo = remembers)),
        };
        Caption::new(if remembers { "coins-memo" } else { "coins-recursive" }, line, sentence)
    }
}
