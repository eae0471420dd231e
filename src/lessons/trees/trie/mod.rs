//! The trie: insert, search, delete, complete, longest prefix and spell check.

mod board;
mod caption;
mod history;
mod plan;
mod practice;

use anyhow::Result;
use history::History;
use plan::{Kind, Options, Plan};
use serde_json::{Value, json};

use super::Extents;
use crate::algorithms::Symbol;
use crate::algorithms::trees::trie::{self, Completion, Trie};
use crate::board::Board;
use crate::input::Input;
use crate::lessons::{About, Caption, Lesson, Problem, Record, Topic};
use crate::trace::{Beat, Sink, StepSet, Trace, Traced};
use crate::words::{say, visible};

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
pub enum Event {
    /// The next word is taken up: the `first` of its operation, or a further one.
    Begun {
        operation: Kind,
        first: bool,
    },
    /// The spell check tries the word again, in lower case.
    Retried,
    /// A query has its answer.
    Answered,
    Finished,
    #[serde(untagged)]
    Trie(trie::Event),
}

impl From<trie::Event> for Event {
    fn from(event: trie::Event) -> Self {
        Self::Trie(event)
    }
}

/// What a query found. Values are named by the item that gave them.
enum Answer {
    Search(Option<usize>),
    Complete(Option<Completion>),
    LongestPrefix(Option<(usize, usize)>),
    Spell { is_known: bool },
}

pub struct Solution {
    trie: Trie<usize>,
    /// By item.
    answers: Vec<(usize, Answer)>,
}

pub struct Words(Plan);

impl Words {
    fn apply(
        &self,
        trie: &mut Trie<usize>,
        kind: Kind,
        item: usize,
        trace: &mut impl Sink<Event>,
    ) -> Traced<Option<Answer>> {
        let (plan, word) = (&self.0, self.0.word(item));
        Ok(Some(match kind {
            // A word that comes again without a value keeps the one it has.
            Kind::Build | Kind::Insert => {
                return trie
                    .insert(word, |old| old.filter(|_| plan.value(item).is_none()).unwrap_or(item), trace)
                    .map(|()| None);
            }
            Kind::Delete => return trie.delete(word, trace).map(|_| None),
            Kind::Search => Answer::Search(trie.search(word, trace)?.copied()),
            Kind::Complete => Answer::Complete(trie.complete(word, trace)?),
            Kind::LongestPrefix => {
                Answer::LongestPrefix(trie.longest_prefix(word, trace)?.map(|(length, &item)| (length, item)))
            }
            Kind::Spell => {
                let mut is_known = trie.search(word, trace)?.is_some();
                if let Some(lower) = plan.lower_case(item).filter(|_| !is_known) {
                    trace.emit(Event::Retried)?;
                    is_known = trie.search(lower, trace)?.is_some();
                }
                Answer::Spell { is_known }
            }
        }))
    }
}

impl Problem for Words {
    const ABOUT: About = About {
        main: "words",
        shared: &["ignore_case"],
        has_spaced_items: true,
        ..About::new("trie", Topic::Trees, "A=15 i=11 in=5 inn=9 tea=3 ted=4 ten=12 to=7 --search ten,in,te")
    };
    type Options = Options;
    type Event = Event;
    type Solution = Solution;

    fn read(options: Options, input: &Input<'_>) -> Result<Self> {
        Plan::read(options, input).map(Self)
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        let (mut trie, mut answers) = (Trie::default(), Vec::new());
        for (operation, items) in &self.0.operations {
            for item in items.clone() {
                trace.emit(Event::Begun { operation: *operation, first: item == items.start })?;
                if let Some(answer) = self.apply(&mut trie, *operation, item, trace)? {
                    answers.push((item, answer));
                    trace.emit(Event::Answered)?;
                }
            }
        }
        trace.emit(Event::Finished)?;
        Ok(Solution { trie, answers })
    }

    fn result(&self, solution: &Solution) -> Value {
        let plan = &self.0;
        let spell = |word: &[Symbol]| Value::from(plan.alphabet.spell(word));
        let answer = |(item, answer): &(usize, Answer)| match answer {
            Answer::Search(found) => {
                json!({ "found": found.is_some(), "value": found.and_then(|item| plan.value(item)) })
            }
            Answer::Complete(completion) => {
                let words: Value = completion.iter().flat_map(Completion::words).map(|word| spell(word)).collect();
                json!({ "extends_to": completion.as_ref().map(|completion| spell(completion.extends_to())), "words": words })
            }
            Answer::LongestPrefix(longest) => {
                let word = longest.map(|(length, _)| spell(&plan.word(*item)[..length]));
                json!({ "word": word, "value": longest.and_then(|(_, item)| plan.value(item)) })
            }
            Answer::Spell { .. } => Value::Null,
        };
        let mut answers = Vec::new();
        for (kind, items) in &plan.operations {
            let own = answers_to(&solution.answers, items.clone());
            match kind {
                Kind::Spell => answers
                    .push(json!({ "unknown": unknown(own).map(|item| spell(plan.word(item))).collect::<Value>() })),
                _ => answers.extend(own.iter().map(answer)),
            }
        }
        let words = solution.trie.words().map(|word| spell(&word)).collect();
        Value::from_iter([("words", words), ("nodes", solution.trie.nodes().into()), ("answers", Value::from(answers))])
    }

    fn beat(event: &Event) -> Beat {
        match *event {
            Event::Begun { operation, first: true } => Beat::phase(operation.phase()),
            Event::Begun { .. } | Event::Finished => Beat::OPENS_ROW,
            Event::Answered | Event::Trie(trie::Event::Marked { .. } | trie::Event::Kept { .. }) => {
                Beat::STEP.landmark()
            }
            Event::Retried | Event::Trie(_) => Beat::STEP,
        }
    }

    fn teach(self, solution: Solution, trace: Trace<Event>) -> impl Lesson + 'static {
        let Solution { answers, trie } = solution;
        let nodes = trie.nodes();
        drop(trie);
        let begun = trace.steps_where(|event| matches!(event, Event::Begun { .. }));
        let history = History::new(&trace, &self.0);
        TrieLesson { extents: Extents::new(&trace.timeline), plan: self.0, answers, nodes, trace, begun, history }
    }
}

fn answers_to(answers: &[(usize, Answer)], items: std::ops::Range<usize>) -> &[(usize, Answer)] {
    let from = |item: usize| answers.partition_point(|(known, _)| *known < item);
    &answers[from(items.start)..from(items.end)]
}

fn unknown(answers: &[(usize, Answer)]) -> impl Iterator<Item = usize> {
    answers.iter().filter(|(_, answer)| matches!(answer, Answer::Spell { is_known: false })).map(|&(item, _)| item)
}

struct TrieLesson {
    plan: Plan,
    answers: Vec<(usize, Answer)>,
    /// In the end, without `$` leaves.
    nodes: usize,
    trace: Trace<Event>,
    /// A step for each word that is taken up.
    begun: StepSet,
    history: History,
    extents: Extents,
}

impl TrieLesson {
    fn item_at(&self, step: usize) -> usize {
        self.begun.count_to(step).saturating_sub(1)
    }

    fn answer(&self, item: usize) -> Option<&Answer> {
        answers_to(&self.answers, item..item + 1).first().map(|(_, answer)| answer)
    }

    /// An answer in a word or two.
    fn verdict(&self, item: usize) -> String {
        let plan = &self.plan;
        let valued = |word: String, item: usize| {
            plan.value(item).map_or(word.clone(), |value| format!("{word} = {}", visible(value)))
        };
        match self.answer(item) {
            Some(Answer::Search(Some(giver))) => {
                plan.value(*giver).map_or_else(|| say!("trie-is-found"), |value| format!("= {}", visible(value)))
            }
            Some(Answer::Spell { is_known: true }) => say!("trie-is-found"),
            Some(Answer::Complete(Some(completion))) => plan.alphabet.quote(completion.extends_to()),
            Some(Answer::LongestPrefix(Some((length, giver)))) => {
                valued(plan.alphabet.quote(&plan.word(item)[..*length]), *giver)
            }
            _ => say!("trie-is-not-found"),
        }
    }
}

impl Lesson for TrieLesson {
    fn record(&self) -> &dyn Record {
        &self.trace
    }

    fn board(&self, step: usize) -> Board<'_> {
        self.panes(step)
    }

    fn caption(&self, step: usize) -> Caption {
        self.explain(step)
    }

    fn outcome(&self) -> Vec<(String, String)> {
        vec![(say!("outcome-nodes"), self.nodes.to_string())]
    }

    fn convention(&self) -> String {
        say!("convention-trie", marker = self.plan.has_end_marker)
    }
}
