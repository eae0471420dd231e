//! The parts of Rabin–Karp's result.

use super::{Phase, RabinKarp, Solution};
use crate::algorithms::matching::rabin_karp::Event;
use crate::algorithms::matching::window;
use crate::exercise::answers::{List, Number};
use crate::exercise::{Part, Parts};
use crate::lessons::matching::{Search, parts};
use crate::text::text;
use crate::trace::Trace;

pub fn parts<'a>(
    problem: &'a RabinKarp,
    solution: &'a Solution,
    trace: &'a Trace<Event, Phase>,
) -> Parts<'a> {
    let Search { pattern, text, .. } = &problem.search;
    let hashing = problem.hashing();
    // A hit is settled by its verdict, and any other shift by its hash.
    let last_word_on = |wanted: Number| {
        trace.find_last(|event| match event {
            Event::Rolled { shift, .. }
            | Event::Spurious { shift }
            | Event::Window(window::Event::Found { shift }) => Number::from(shift) == wanted,
            _ => false,
        })
    };
    let windows = if solution.matches.are_enough(problem.search.until) {
        solution.matches.shifts()[0] + 1
    } else {
        text.len()
    };
    let hashes = List::new(move || {
        hashing
            .of_windows(text, pattern.len())
            .take(windows)
            .map(Number::from)
    });

    let mut parts = Parts::default();
    parts.add(parts::valid_shifts(&solution.matches).settled_by(last_word_on));
    parts.add(
        parts::shift_list("spurious", &solution.spurious)
            .labelled(text!("outcome-spurious"))
            .settled_by(last_word_on),
    );
    parts.add(parts::comparisons(&solution.matches));
    parts.add(
        Part::new("pattern_hash", Number::from(hashing.of(pattern)))
            .also_named(&["p"])
            .settled_by(|()| trace.find_last(|event| matches!(event, Event::Hashed { .. }))),
    );
    parts.add(
        Part::new("hashes", hashes)
            .also_named(&["hash"])
            .settled_by(|shift| {
                trace.find_nth(shift, |event| matches!(event, Event::Rolled { .. }))
            }),
    );
    parts.add(Part::new(
        "spurious_count",
        Number::from(solution.spurious.len()),
    ));
    parts
}
