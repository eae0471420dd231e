//! Questions and exercises for region trees.

use itertools::Itertools;

use super::lesson::quarter_names;
use super::{Now, QUERY, ROWS, RegionLesson, Regions};
use crate::algorithms::trees::region::{Colour, Event, Point, Region, axes};
use crate::arguments::{Arguments, Given};
use crate::exercise::{Question, Rng};
use crate::lessons::Generate;
use crate::text::{sentence, text};

const SIDE: usize = 4;

impl RegionLesson {
    pub(super) fn ask(&self, now: Now<'_>) -> Option<Question<'_>> {
        match now.event? {
            Event::Coloured { node, colour } if self.place(node.into()).region.side > 1 => {
                let choices = [
                    text!("choice-black"),
                    text!("choice-white"),
                    text!("choice-grey"),
                ];
                let right = match colour {
                    Colour::Black => 0,
                    Colour::White => 1,
                    Colour::Grey => 2,
                };
                let hint = if colour == Colour::Grey {
                    sentence!("hint-mixed")
                } else {
                    sentence!("hint-even")
                };
                Some(
                    Question::one_of(sentence!("ask-colour"), &choices, right, hint)
                        .spelling("gray", "grey"),
                )
            }
            Event::Descended { part, .. } => {
                let prompt = sentence!(
                    "ask-part",
                    point = self.point_name(self.query(now)?.point),
                    solid = self.is_solid()
                );
                let hint = sentence!("hint-part");
                if self.is_solid() {
                    Some(Question::number(prompt, part, hint))
                } else {
                    Some(Question::one_of(
                        prompt,
                        &quarter_names(),
                        part.into(),
                        hint,
                    ))
                }
            }
            _ => None,
        }
    }
}

/// Parts of all three colours, and a query that goes down to a single pixel.
impl<const SOLID: bool> Generate for Regions<SOLID> {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let whole = Region {
            corner: [0; 3],
            side: SIDE,
            solid: SOLID,
        };
        let parts = whole.parts();
        let greys = if SOLID { 1 } else { 2 };
        // Each part has as many pixels as there are parts. They are the bits of its filling.
        let all_black = (1 << parts) - 1;
        let order = rng.distinct(parts, 0..=parts - 1);
        let mut fillings = vec![0; parts];
        for (rank, &part) in order.iter().enumerate() {
            if rank < greys {
                fillings[part] = rng.number(1..=all_black - 1);
            } else if rank % 2 == 1 {
                fillings[part] = all_black;
            }
        }
        let pixel = |point: Point| {
            let part = whole.part_holding(point);
            (fillings[part] >> whole.part(part).part_holding(point)) & 1
        };

        let mut given = Vec::new();
        for layer in 0..whole.layers() {
            if layer > 0 {
                given.push(ROWS.with("/"));
            }
            for row in 0..SIDE {
                given.push(ROWS.with((0..SIDE).map(|column| pixel([layer, row, column])).join("")));
            }
        }
        let grey_corner = whole.part(order[0]).corner;
        let mut point = axes(&grey_corner, SOLID)
            .iter()
            .map(|first| first + rng.number(0..=1));
        given.push(QUERY.with(point.join(",")));
        given
    }

    #[cfg(test)]
    fn has_feature(
        &self,
        solution: &Self::Solution,
        _: &crate::trace::Trace<Event, Self::Phase>,
    ) -> bool {
        let tree = &solution.tree;
        let colours: Vec<Colour> = tree
            .children(crate::arena::NodeId::FIRST)
            .map(|part| tree.preorder()[part.index()])
            .collect();
        let has_all_colours = [Colour::Black, Colour::White, Colour::Grey]
            .iter()
            .all(|colour| colours.contains(colour));
        has_all_colours && solution.queries[0].path.len() == 2
    }

    fn generate_variant(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        super::variant::generate(rng, SOLID)
    }
}
