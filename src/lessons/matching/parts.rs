//! The parts of a result that the matchers share.

use super::alignments::SearchEvent;
use super::shift_set;
use crate::algorithms::matching::Matches;
use crate::exercise::answers::{List, Number, Set};
use crate::exercise::{Notation, Part, PrintedLine};
use crate::text::{Message, message, text};
use crate::trace::Trace;

const SHIFTS_FROM_ONE: Notation = Notation {
    subject: "shifts",
    name: message!("rival-shifts-from-one"),
};

/// A set of shifts, which some books count from 1.
pub fn shift_list<'a>(key: &'static str, shifts: &'a [usize]) -> Part<'a, Set<'a, Number>> {
    let from_one = Set(List::of_numbers(shifts.iter().map(|shift| shift + 1)));
    let from_zero = |shift: Number| {
        shift
            .whole()
            .map_or(shift, |whole| Number::Whole(i128::from(whole) - 1))
    };
    Part::new(key, Set(List::of_numbers(shifts.iter().copied()))).or_rearranged(
        SHIFTS_FROM_ONE,
        from_one,
        from_zero,
    )
}

pub fn valid_shifts(matches: &Matches) -> Part<'_, Set<'_, Number>> {
    shift_list("shifts", matches.shifts())
        .also_named(&["s"])
        .printed_as(|| {
            let set = shift_set(matches.shifts(), usize::MAX);
            vec![PrintedLine::new(text!("outcome-shifts"), set)]
        })
}

/// The valid shifts. A shift is settled by its match, its mismatch, or the jump over it.
pub fn found_shifts<'a, Event: SearchEvent, Phase: Copy>(
    matches: &'a Matches,
    trace: &'a Trace<Event, Phase>,
) -> Part<'a, Set<'a, Number>> {
    valid_shifts(matches).settled_by(move |shift| {
        let shift = shift.index()?;
        let latest =
            trace.find_last(|event| event.on_grid().is_some_and(|event| event.shift() <= shift))?;
        if trace.event(latest)?.on_grid()?.shift() == shift {
            Some(latest)
        } else {
            Some(trace.cursor(latest).find_ahead(Event::is_jump)?.step)
        }
    })
}

pub fn comparisons(matches: &Matches) -> Part<'_, Number> {
    Part::new("comparisons", Number::from(matches.comparisons()))
        .labelled(text!("outcome-comparisons"))
}

/// The `next` table, with the forms in which other books print it.
pub fn next_table<'a>(next: &[isize]) -> Part<'a, List<'a, Number>> {
    let list = |entries: Vec<isize>| List::of_numbers(entries.into_iter());
    let form = |name: Message| Notation {
        subject: "next",
        name,
    };
    let lowered = next.iter().map(|length| length - 1).collect();
    let mut part = Part::new("next", list(next.to_vec()))
        .also_named(&["π", "pi", "strong"])
        .or(form(message!("rival-next-lowered")), list(lowered));

    // A new first entry pushes the last one out, or else makes the table longer.
    let all_but_last = &next[..next.len() - 1];
    let moved_forms = [
        (message!("rival-next-from-minus-one"), -1, all_but_last, 0),
        (message!("rival-next-from-minus-one-longer"), -1, next, 0),
        (message!("rival-next-from-zero"), 0, all_but_last, 0),
        (message!("rival-next-from-zero-longer"), 0, next, 0),
        (message!("rival-next-counted-from-one"), 0, all_but_last, 1),
        (message!("rival-next-counted-from-one-longer"), 0, next, 1),
    ];
    for (name, first, rest, raised_by) in moved_forms {
        let mut table = vec![first];
        table.extend(rest.iter().map(|length| length + raised_by));
        part = part.or_rearranged(form(name), list(table), |index| index.saturating_sub(1));
    }
    part
}
