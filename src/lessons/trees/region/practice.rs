//! Questions and exercises for region trees.

use super::{Options, RegionLesson, Regions};
use crate::algorithms::trees::region::{Colour, Event};
use crate::practice::{Dice, Entry, Invent, Invented, Practice, Question};
use crate::words::tell;

const SIDE: usize = 4;

impl Practice for RegionLesson {
    fn question(&self, step: usize) -> Option<Question<'_>> {
        match self.trace.at(step)? {
            Event::Coloured { node, colour } if self.place(node as usize).region.side > 1 => {
                let right = [Colour::Black, Colour::White, Colour::Grey].iter().position(|&known| known == colour)?;
                let hint = if colour == Colour::Grey { tell!("hint-mixed") } else { tell!("hint-even") };
                let choices = ["choice-black", "choice-white", "choice-grey"];
                Some(Question::choice(tell!("ask-colour"), &choices, right, hint).spelling("gray", "grey"))
            }
            Event::Descended { part, .. } => {
                let (prompt, hint) = (
                    tell!("ask-part", point = self.point_name(self.query_at(step)?), solid = self.tree.whole.solid),
                    tell!("hint-part"),
                );
                let quarters = ["part-nw", "part-ne", "part-sw", "part-se"];
                Some(if self.tree.whole.solid {
                    Question::number(prompt, part, hint)
                } else {
                    Question::choice(prompt, &quarters, part.into(), hint)
                })
            }
            _ => None,
        }
    }

    fn step_for(&self, key: &str, entry: Entry<'_>) -> Option<usize> {
        match (key, entry) {
            ("tree", Entry::Index(node)) if node < self.tree.preorder().len() => Some(2 * node + 3),
            ("answers", Entry::Index(query)) if query < self.queries.len() => {
                Some(*self.trace.timeline.steps_of(query + 1).end())
            }
            _ => None,
        }
    }
}

/// Parts of all three colours, and a query that goes down to a single pixel.
impl<const SOLID: bool> Invent<Options> for Regions<SOLID> {
    fn invent(dice: &mut Dice, _: &Options) -> Invented {
        let (parts, greys) = if SOLID { (8, 1) } else { (4, 2) };
        let order = dice.distinct(parts, 0..=parts - 1);
        // A part's pixels are the bits of a number.
        let mut fillings = vec![0; parts];
        for (rank, &part) in order.iter().enumerate() {
            fillings[part] =
                if rank < greys { dice.roll(1..=(1 << parts) - 2) } else { (rank % 2) * ((1 << parts) - 1) };
        }
        let number = |[layer, row, column]: [usize; 3]| layer << 2 | row << 1 | column;
        let pixel = |point: [usize; 3]| fillings[number(point.map(|at| at / 2))] >> number(point.map(|at| at % 2)) & 1;
        let row = |layer: usize, row: usize| {
            (0..SIDE).map(|column| pixel([layer, row, column]).to_string()).collect::<String>()
        };
        let layer = |layer: usize| {
            (layer > 0).then(|| "/".to_owned()).into_iter().chain((0..SIDE).map(move |at| row(layer, at)))
        };
        let rows: Invented = (0..if SOLID { SIDE } else { 1 }).flat_map(layer).map(|row| ("rows", row)).collect();
        let query: Vec<String> = (usize::from(!SOLID)..3)
            .map(|axis| (2 * (order[0] >> (2 - axis) & 1) + dice.roll(0..=1)).to_string())
            .collect();
        rows.into_iter().chain([("query", query.join(","))]).collect()
    }
}
