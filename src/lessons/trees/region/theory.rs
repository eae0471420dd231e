//! The region trees' problem and their notes.

use super::lesson::RegionLesson;
use crate::lessons::{Introduction, Notes, Theory};
use crate::text::{abridged, sentence};

const MOST_POINTS_GIVEN: usize = 6;

impl Theory for RegionLesson {
    fn introduction(&self) -> Introduction {
        let solid = self.is_solid();
        let mut given = Vec::new();
        if !self.queries.is_empty() {
            let points = self
                .queries
                .iter()
                .map(|query| self.point_name(query.point));
            given.push(sentence!(
                "given-points",
                solid,
                points = abridged(points, MOST_POINTS_GIVEN, " ")
            ));
        }
        Introduction {
            task: sentence!("problem-region", solid),
            given,
            terms: vec![
                sentence!("term-parts", solid),
                sentence!("term-colours"),
                sentence!("term-region"),
            ],
            marks: &[],
        }
    }

    fn notes(&self) -> Notes {
        Notes {
            idea: sentence!("region-idea", parts = self.tree.whole.parts()),
            example: self.size_sentence(),
            why_it_is_right: sentence!("region-why"),
            cost: sentence!("region-analysis", solid = self.is_solid()),
            uses: sentence!("region-uses"),
            other_books: sentence!("region-books"),
        }
    }
}
