//! The call tree of the plain recursion with its repeats, or of the memo beside its table.

use std::cell::OnceCell;

use compact_str::CompactString;

use super::call_tree::CallTree;
use super::task::count_cell;
use super::{Coins, Method, Now, Phase};
use crate::algorithms::coins::{Answers, Event};
use crate::arena::NodeId;
use crate::board::{Board, Cell, Extent, Forest, Grid, NodeStyle, Pane, Role, Row, Tree, digits};
use crate::exercise::Question;
use crate::lessons::{Caption, Introduction, Lesson, Notes, Pseudocode, Theory, Variables};
use crate::text::{Sentence, abridged, glyphs, sentence, text};
use crate::trace::Trace;

const RECURSIVE: Pseudocode = Pseudocode("coins-recursive");
const MEMO: Pseudocode = Pseudocode("coins-memo");

/// A sentence lists at most this many of a call's answers.
const MOST_ANSWERS: usize = 6;

pub struct CallsLesson {
    task: Coins,
    answers: Answers,
    tree: CallTree,
    count_width: usize,
    extent: OnceCell<Extent>,
}

impl CallsLesson {
    pub fn new(task: Coins, answers: Answers, trace: &Trace<Event, Phase>) -> Self {
        let most_coins = (0..=task.amount)
            .filter_map(|amount| answers.fewest(amount))
            .fold(0, u32::max);
        Self {
            tree: CallTree::new(task.amount, answers.calls(), trace),
            count_width: digits(most_coins as usize).max(count_cell(None).width()),
            task,
            answers,
            extent: OnceCell::new(),
        }
    }

    fn remembers(&self) -> bool {
        self.task.method == Method::Memo
    }

    fn show_fewest(&self, amount: u32) -> CompactString {
        count_cell(self.answers.fewest(amount)).text
    }

    fn memo_pane<'a>(&'a self, now: Now<'a>) -> Pane<'a> {
        let whole = self.task.amount as usize;
        let current = self
            .tree
            .current(now)
            .map(|call| self.tree.amount(now, call) as usize);
        let cell = move |amount: usize| {
            let is_known = amount == 0 || self.tree.has_answered(amount, now.step);
            let cell = if is_known {
                count_cell(self.answers.fewest(amount as u32)).role(Role::Strong)
            } else {
                Cell::faint("?")
            };
            cell.current_if(current == Some(amount))
        };
        let grid = Grid::new(whole + 1, self.count_width)
            .ruler("i", 0)
            .head(Row::labelled("memo[i]", cell));
        Pane::result(
            text!("pane-memo"),
            grid.focus_column(current.unwrap_or(whole)),
        )
    }

    fn call_sentence(&self, now: Now<'_>, amount: u32) -> Sentence {
        let call = format!("coins({amount})");
        match self
            .tree
            .current(now)
            .and_then(|call| self.tree.caller(call))
        {
            None => sentence!("calls-first", call),
            Some(caller) => {
                let whole = self.tree.amount(now, caller);
                sentence!(
                    "calls-called",
                    whole,
                    coin = whole - amount,
                    rest = amount,
                    call
                )
            }
        }
    }

    fn return_sentence(&self, now: Now<'_>, call: NodeId) -> Sentence {
        let amount = self.tree.amount(now, call);
        let answer = self.show_fewest(amount);
        let children = self.tree.children(call, now.step);
        let returned = if children.is_empty() {
            sentence!(
                "calls-nothing-fits",
                amount,
                result = format!("coins({amount}) = {answer}")
            )
        } else {
            let heard = children
                .into_iter()
                .map(|child| self.show_fewest(self.tree.amount(now, child)));
            let heard = abridged(heard, MOST_ANSWERS, ", ");
            sentence!(
                "calls-returned",
                amount,
                result = format!("coins({amount}) = 1 + min({heard}) = {answer}")
            )
        };
        if self.remembers() {
            returned.then(sentence!("calls-remembered"))
        } else {
            returned
        }
    }

    fn result_sentence(&self) -> Sentence {
        let count = self.tree.made.len();
        let cost = if self.remembers() {
            let bound = self.task.amount as usize * self.task.coins.len() + 1;
            sentence!("calls-memo-cost", count, bound)
        } else if self.tree.repeats.len() == 0 {
            sentence!("calls-cost-no-repeat", count)
        } else {
            sentence!("calls-cost", count, repeats = self.tree.repeats.len())
        };
        self.task
            .optimum_sentence(self.answers.payment())
            .then(cost)
    }
}

struct CallsSoFar<'a> {
    lesson: &'a CallsLesson,
    now: Now<'a>,
}

impl Forest for CallsSoFar<'_> {
    fn roots(&self) -> Vec<NodeId> {
        let has_begun = self.lesson.tree.made.count_to(self.now.step) > 0;
        if has_begun {
            vec![NodeId::FIRST]
        } else {
            Vec::new()
        }
    }

    fn parent(&self, call: NodeId) -> Option<NodeId> {
        self.lesson.tree.caller(call)
    }

    fn children(&self, call: NodeId) -> Vec<NodeId> {
        self.lesson.tree.children(call, self.now.step)
    }

    fn style(&self, call: NodeId) -> NodeStyle {
        let tree = &self.lesson.tree;
        let amount = tree.amount(self.now, call);
        let label = if tree.is_repeat(call) {
            Cell::new(format_args!("*{amount}")).role(Role::Alert)
        } else {
            Cell::new(amount).role(Role::Strong)
        };
        let mut answer = String::new();
        if tree.has_returned(call, self.now.step) {
            answer = format!("{}{}", glyphs("→"), self.lesson.show_fewest(amount));
        }
        NodeStyle {
            label,
            note: Cell::label(answer),
            note_room: Cell::sign("→").width() + self.lesson.count_width,
            ..NodeStyle::default()
        }
    }

    fn descendants(&self, call: NodeId) -> usize {
        self.lesson.tree.below(call, self.now.step).len()
    }
}

impl Lesson<Event, Phase> for CallsLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let measure = || {
            Extent::of(&CallsSoFar {
                lesson: self,
                now: now.trace.cursor(now.trace.last_step()),
            })
        };
        let tree = Tree::new(
            CallsSoFar { lesson: self, now },
            *self.extent.get_or_init(measure),
        )
        .walk_to(self.tree.current(now));
        let status = text!(
            "status-calls",
            count = self.tree.made.count_to(now.step),
            repeats = self.tree.repeats.count_to(now.step)
        );
        let mut board = vec![
            Pane::main(text!("pane-calls"), tree)
                .status(status)
                .note(Cell::faint(text!("calls-legend"))),
        ];
        if self.remembers() {
            board.push(self.memo_pane(now));
        }
        board
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        let listing = if self.remembers() { MEMO } else { RECURSIVE };
        match now.event {
            None => listing.line("start", sentence!("calls-intro")),
            Some(Event::Called { amount }) => {
                let mut called = self.call_sentence(now, amount);
                if self.tree.repeats.contains(now.step) {
                    called = called.then(sentence!("calls-repeat", amount));
                }
                if amount == self.task.amount {
                    listing.line("start", called)
                } else {
                    listing.line("call", called)
                }
            }
            Some(Event::Answered { amount: 0 }) => listing.line(
                "zero",
                self.call_sentence(now, 0).then(sentence!("calls-zero")),
            ),
            Some(Event::Answered { amount }) => {
                let entry = format!("memo[{amount}] = {}", self.show_fewest(amount));
                MEMO.line(
                    "memo",
                    self.call_sentence(now, amount)
                        .then(sentence!("calls-recalled", entry)),
                )
            }
            Some(Event::Returned { call }) => {
                listing.line("return", self.return_sentence(now, call.into()))
            }
            Some(Event::Finished) => listing.line("return", self.result_sentence()),
            Some(_) => listing.line("start", sentence!("calls-begun", memo = self.remembers())),
        }
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        let Event::Returned { call } = now.event? else {
            return None;
        };
        if self.tree.is_repeat(call.into()) {
            return None;
        }
        let amount = self.tree.amount(now, call.into());
        self.task.fewest_question(
            format!("coins({amount})"),
            amount,
            self.answers.fewest(amount),
        )
    }

    /// A call is made by its caller, whose variables are shown then.
    fn variables(&self, now: Now<'_>) -> Variables {
        let call = self.tree.current(now);
        let amount = call.map(|call| self.tree.amount(now, call));
        let caller = call
            .filter(|_| matches!(now.event, Some(Event::Called { .. })))
            .and_then(|call| self.tree.caller(call));
        let whole = caller.map(|caller| self.tree.amount(now, caller));
        Variables::default()
            .maybe("i", whole.or(amount))
            .maybe("d", whole.zip(amount).map(|(whole, rest)| whole - rest))
    }

    fn convention(&self) -> String {
        self.task.convention()
    }
}

impl Theory for CallsLesson {
    fn introduction(&self) -> Introduction {
        self.task.introduction()
    }

    fn notes(&self) -> Notes {
        self.task.notes(self.answers.payment())
    }
}
