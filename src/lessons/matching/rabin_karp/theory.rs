//! Rabin–Karp's problem, its variables and its notes.

use super::{Now, RabinKarpLesson, is_own_digits};
use crate::algorithms::matching::rabin_karp::Event;
use crate::lessons::matching::theory::WINDOW_MARKS;
use crate::lessons::{Introduction, Notes, Theory, Variables};
use crate::text::{grouped, sentence};

impl Theory for RabinKarpLesson {
    fn introduction(&self) -> Introduction {
        let terms = [
            sentence!("term-comparisons"),
            sentence!("term-window"),
            sentence!(
                "term-hash",
                radix = self.radix,
                modulus = self.modulus,
                own = is_own_digits(&self.search().alphabet)
            ),
            sentence!("term-spurious"),
        ];
        self.search().introduction(terms, WINDOW_MARKS)
    }

    fn notes(&self) -> Notes {
        let example = sentence!(
            "rabin-karp-example",
            hash = self.pattern_hash(),
            modulus = self.modulus,
            spurious = grouped(self.spurious.len())
        );
        Notes {
            idea: sentence!("rabin-karp-idea"),
            example: example.then(
                self.search()
                    .cost_example(self.alignments.matches.comparisons()),
            ),
            why_it_is_right: sentence!("rabin-karp-why"),
            cost: sentence!("rabin-karp-analysis"),
            uses: sentence!("rabin-karp-uses"),
            other_books: sentence!("rabin-karp-books"),
        }
    }
}

impl RabinKarpLesson {
    pub(super) fn values(&self, now: Now<'_>) -> Variables {
        let search = self.search();
        let (place, hash) = match now.event {
            Some(Event::Hashed { j, hash }) => (Some(j as usize + search.origin), hash),
            None | Some(Event::HashBegun) => (None, 0),
            Some(_) => (None, self.pattern_hash()),
        };
        let shift = self.rolls.count_to(now.step).checked_sub(1);
        let roll = shift.and_then(|shift| self.roll_to(now, shift));
        let own = Variables::default()
            .maybe("s", shift)
            .maybe("j", place)
            .maybe("t", shift.map(|shift| self.window_hash(now, shift)))
            .with("p", hash)
            .maybe("a", roll.map(|roll| roll.dropped))
            .maybe("b", roll.map(|roll| roll.added))
            .with("w", self.weight)
            .with("r", self.radix)
            .with("q", self.modulus);
        search.sizes(own)
    }
}
