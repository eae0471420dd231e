//! What each step of a region tree says.

use itertools::Itertools;

use super::{Query, RegionLesson};
use crate::algorithms::trees::region::{Colour, Event, Point, axes};
use crate::lessons::{Caption, Pseudocode};
use crate::text::{Sentence, abridged, glyphs, sentence};

const BUILD: Pseudocode = Pseudocode("region-build");
const QUERY: Pseudocode = Pseudocode("region-query");

const MOST_LEVELS_ADDED: usize = 3;

impl RegionLesson {
    pub(super) fn explain_building(&self, event: Option<Event>) -> Caption {
        match event {
            None => BUILD.line("start", sentence!("region-intro", solid = self.is_solid())),
            Some(Event::BuildingBegun) => {
                let size = self.measures(self.pixels.size());
                let padded = self.measures([self.tree.side(); 3]);
                let begun = if size == padded {
                    sentence!("region-begun", size)
                } else {
                    sentence!("region-padded", size, padded)
                };
                BUILD.line("start", begun)
            }
            Some(Event::Entered { node }) => {
                let place = self.place(node.into());
                let size = self.measures([place.region.side; 3]);
                let entered = match place.part {
                    Some(part) => sentence!(
                        "region-entered",
                        part = self.part_name(part),
                        size,
                        corner = self.point_name(place.region.corner)
                    ),
                    None => sentence!("region-entered-whole", size),
                };
                BUILD.line("start", entered)
            }
            Some(Event::Coloured {
                colour: Colour::Grey,
                ..
            }) => BUILD.line(
                "grey",
                sentence!("region-grey", parts = self.tree.whole.parts()),
            ),
            Some(Event::Coloured { node, colour }) => {
                let black = colour == Colour::Black;
                let leaf = sentence!(
                    "region-leaf",
                    black,
                    pixels = self.pixels_in(self.place(node.into()).region.side)
                );
                if black {
                    BUILD.line("black", leaf)
                } else {
                    BUILD.line("white", leaf)
                }
            }
            Some(_) => BUILD.line("start", self.size_sentence()),
        }
    }

    pub(super) fn explain_query(&self, event: Option<Event>, query: &Query) -> Caption {
        let point = self.point_name(query.point);
        match event {
            Some(Event::Descended { node, part }) => {
                let region = self.place(node.into()).region;
                let [layers, rows, columns] = region
                    .corner
                    .map(|first| format!("{first}..{}", first + region.side - 1));
                let part = self.part_name(part.into());
                QUERY.line(
                    "descend",
                    sentence!(
                        "region-descended",
                        point,
                        part,
                        solid = self.is_solid(),
                        layers,
                        rows,
                        columns
                    ),
                )
            }
            Some(Event::Answered { black, .. }) => {
                let side = self.tree.side();
                QUERY.line(
                    "answer",
                    sentence!(
                        "region-answered",
                        point,
                        black,
                        levels = query.path.len(),
                        side,
                        bound = side.ilog2()
                    ),
                )
            }
            _ => QUERY.line("start", sentence!("region-query-begun", point)),
        }
    }

    /// `4×4`, or `4×4×4`.
    pub(super) fn measures(&self, size: Point) -> String {
        axes(&size, self.is_solid()).iter().join(&glyphs("×"))
    }

    fn pixels_in(&self, side: usize) -> usize {
        axes(&[side; 3], self.is_solid()).iter().product()
    }

    pub(super) fn size_sentence(&self) -> Sentence {
        let nodes = self.tree.preorder().len();
        let pixels = self.pixels_in(self.tree.side());
        let parts = self.tree.whole.parts();
        // The nodes of a full tree: 1 + parts + parts² + … + pixels.
        let levels = || {
            std::iter::successors(Some(1), |level| Some(level * parts))
                .take_while(|&level| level <= pixels)
        };
        let most = format!(
            "{} = {}",
            abridged(levels(), MOST_LEVELS_ADDED, " + "),
            levels().sum::<usize>()
        );
        sentence!("region-built", nodes, pixels, most, saves = nodes < pixels)
    }
}
