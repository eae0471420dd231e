//! The parts of the trie's result.

use super::answers::queries;
use super::{Event, Operation, Plan, Solution};
use crate::algorithms::trees::trie::Event::{Checked, Marked, Stuck, Unmarked};
use crate::exercise::answers::{List, Number, Queries, Set, Word};
use crate::exercise::{Part, Parts};
use crate::text::text;
use crate::trace::Trace;

pub fn parts<'a>(
    plan: &'a Plan,
    solution: &'a Solution,
    trace: &'a Trace<Event, Operation>,
) -> Parts<'a> {
    // The first wanted step after an item has been taken up.
    let step_of = |item: usize, is_wanted: fn(Event) -> bool| {
        let begun = trace.find_nth(item, |event| matches!(event, Event::Begun(_)))?;
        Some(trace.cursor(begun).find_ahead(is_wanted)?.step)
    };
    let last_change = move |Word(word): Word| {
        let batches = plan.schedule.batches.iter();
        let changes = batches.filter(|batch| {
            matches!(
                batch.operation,
                Operation::Build | Operation::Insert | Operation::Delete
            )
        });
        let item = changes
            .flat_map(|batch| batch.items.clone())
            .rfind(|&item| plan.spell(plan.word(item)) == word)?;
        step_of(item, |event| {
            matches!(
                event,
                Event::Trie(
                    Marked { .. } | Unmarked { .. } | Stuck { .. } | Checked { word: false, .. }
                )
            )
        })
    };
    let answered = move |record: usize| {
        let (_, items) = queries(plan).into_iter().nth(record)?;
        step_of(items.last()?, |event| event == Event::Answered)
    };
    let words = List::new(|| solution.trie.words().map(|word| Word(plan.spell(&word))));
    let records = List::new(|| solution.answers.records(plan).into_iter());

    let mut parts = Parts::default();
    parts.add(Part::new("words", Set(words)).settled_by(last_change));
    parts.add(
        Part::new("nodes", Number::from(solution.trie.nodes())).labelled(text!("outcome-nodes")),
    );
    parts.add(Part::new("answers", Queries(records)).settled_by(answered));
    parts
}
