//! The problem of finding borders, and its notes.

use super::{BordersLesson, write_chain, write_set};
use crate::lessons::matching::theory::WINDOW_MARKS;
use crate::lessons::{Introduction, Notes, Theory};
use crate::text::sentence;

impl Theory for BordersLesson {
    fn introduction(&self) -> Introduction {
        Introduction {
            task: sentence!("problem-borders"),
            given: vec![self.search.given_pattern()],
            terms: vec![
                sentence!("term-prefix"),
                sentence!("term-border"),
                sentence!("term-border-set"),
                sentence!("term-next", entry = "next(j)"),
                sentence!("term-chain"),
            ],
            marks: WINDOW_MARKS,
        }
    }

    fn notes(&self) -> Notes {
        let m = self.search.pattern.len();
        Notes {
            idea: sentence!("borders-idea"),
            example: sentence!(
                "borders-example",
                pattern = self.search.quote_pattern(),
                set = format!("H({m}) = {}", write_set(&self.solution.sets[m - 1])),
                chain = write_chain(&self.solution.chains[m - 1])
            ),
            why_it_is_right: sentence!("borders-why"),
            cost: sentence!("borders-analysis"),
            uses: sentence!("borders-uses"),
            other_books: sentence!("borders-books"),
        }
    }
}
