//! Boyer–Moore's problem, its variables and its notes, by either rule.

use super::last_occurrence::LastOccurrenceLesson;
use super::{BoyerMooreLesson, Now, jump};
use crate::algorithms::matching::boyer_moore::Event;
use crate::algorithms::matching::shift_table;
use crate::lessons::matching::alignments::{Alignments, SearchEvent};
use crate::lessons::matching::theory::WINDOW_MARKS;
use crate::lessons::{Introduction, Notes, Theory, Variables};
use crate::text::sentence;

pub fn variables(alignments: &Alignments, now: Now<'_>) -> Variables {
    let search = &alignments.search;
    let mut place = None;
    let mut slide = None;
    let mut letter = None;
    match now.event {
        Some(Event::Shared(shift_table::Event::Wrote { j, .. }) | Event::LastWrote { j }) => {
            place = Some(j as usize)
        }
        Some(Event::Suffix { j, shift }) => {
            place = Some(j as usize);
            slide = Some(shift);
        }
        _ => {
            if let Some(comparison) = now
                .so_far()
                .find(|event| !event.is_jump())
                .and_then(Event::comparison)
            {
                place = Some(comparison.j);
                letter = Some(search.alphabet.show(search.text[comparison.i]));
            }
        }
    }
    let shift = alignments.at(now).shift_after(|event| match event {
        Event::Moved { bad, good } => Some(jump(bad, good)),
        Event::Restarted { period: by } | Event::Slid { by } => Some(by),
        _ => None,
    });
    let own = Variables::default()
        .with("s", shift)
        .maybe("j", place.map(|j| j + search.origin))
        .maybe("c", letter)
        .maybe("d", slide);
    search.sizes(own)
}

impl Theory for BoyerMooreLesson {
    fn introduction(&self) -> Introduction {
        let terms = [
            sentence!("term-comparisons"),
            sentence!("term-bad-letter"),
            sentence!("term-good-suffix"),
            sentence!("term-bad-letter-table"),
            sentence!("term-good-suffix-table"),
        ];
        self.alignments.search.introduction(terms, WINDOW_MARKS)
    }

    fn notes(&self) -> Notes {
        Notes {
            idea: sentence!("boyer-moore-idea"),
            example: self
                .alignments
                .search
                .cost_example(self.alignments.matches.comparisons()),
            why_it_is_right: sentence!("boyer-moore-why"),
            cost: sentence!("boyer-moore-analysis"),
            uses: sentence!("boyer-moore-uses"),
            other_books: sentence!("boyer-moore-books"),
        }
    }
}

impl Theory for LastOccurrenceLesson {
    fn introduction(&self) -> Introduction {
        let terms = [
            sentence!("term-comparisons"),
            sentence!("term-bad-letter"),
            sentence!("term-last-table"),
        ];
        self.alignments.search.introduction(terms, WINDOW_MARKS)
    }

    fn notes(&self) -> Notes {
        Notes {
            idea: sentence!("last-idea"),
            example: self
                .alignments
                .search
                .cost_example(self.alignments.matches.comparisons()),
            why_it_is_right: sentence!("last-why"),
            cost: sentence!("last-analysis"),
            uses: sentence!("boyer-moore-uses"),
            other_books: sentence!("boyer-moore-books"),
        }
    }
}
