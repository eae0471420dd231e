//! What each step of a region tree says.

use super::RegionLesson;
use crate::algorithms::trees::region::{Colour, Event};
use crate::lessons::Caption;
use crate::words::{Sentence, own, tell};

impl RegionLesson {
    pub(super) fn explain(&self, step: usize) -> Caption {
        let (whole, solid) = (self.tree.whole, self.tree.whole.solid);
        let building = |line, sentence| Caption::new("region-build", line, sentence);
        let querying = |line, sentence| Caption::new("region-query", line, sentence);
        let point = self.point_name(self.query_at(step).unwrap_or_default());
        match self.trace.at(step) {
            None => building("start", tell!("region-intro", solid)),
            Some(Event::BuildingBegun) => {
                let size = self.pixels.size();
                let (given, padded) = (self.measures(size), self.measures([whole.side; 3]));
                building(
                    "start",
                    if given == padded {
                        tell!("region-begun", size = given)
                    } else {
                        tell!("region-padded", size = given, padded)
                    },
                )
            }
            Some(Event::Entered { node }) => {
                let place = self.place(node as usize);
                let (size, corner) = (self.measures([place.region.side; 3]), self.point_name(place.region.corner));
                building(
                    "start",
                    match place.within {
                        Some((_, part)) => tell!("region-entered", part = self.part_name(part), size, corner),
                        None => tell!("region-entered-whole", size),
                    },
                )
            }
            Some(Event::Coloured { colour: Colour::Grey, .. }) => {
                building("grey", tell!("region-grey", parts = whole.parts()))
            }
            Some(Event::Coloured { node, colour }) => {
                let (black, pixels) = (colour == Colour::Black, self.pixels_in(self.place(node as usize).region.side));
                building(if black { "black" } else { "white" }, tell!("region-leaf", black, pixels))
            }
            Some(Event::Built) => building("start", self.tell_size()),
            Some(Event::QueryBegun) => querying("start", tell!("region-query-begun", point)),
            Some(Event::Descended { node, part }) => {
                let region = self.place(node as usize).region;
                let span = |axis: usize| format!("{}..{}", region.corner[axis], region.corner[axis] + region.side - 1);
                querying(
                    "descend",
                    tell!(
                        "region-descended",
                        point,
                        part = self.part_name(part.into()),
                        solid,
                        layers = span(0),
                        rows = span(1),
                        columns = span(2)
                    ),
                )
            }
            Some(Event::Answered { black, .. }) => {
                let levels = self.answers[self.trace.timeline.phase_at(step) - 1].1.len();
                let answer =
                    tell!("region-answered", point, black, levels, side = whole.side, bound = whole.side.ilog2());
                querying("answer", answer)
            }
        }
    }

    /// `4×4`, or `4×4×4`
    fn measures(&self, size: [usize; 3]) -> String {
        size[usize::from(!self.tree.whole.solid)..].iter().map(usize::to_string).collect::<Vec<_>>().join(&own("×"))
    }

    fn pixels_in(&self, side: usize) -> usize {
        side.pow(if self.tree.whole.solid { 3 } else { 2 })
    }

    fn tell_size(&self) -> Sentence {
        let (nodes, pixels) = (self.tree.preorder().len(), self.pixels_in(self.tree.side()));
        let parts = self.tree.whole.parts();
        tell!("region-built", nodes, pixels, most = (parts * pixels - 1) / (parts - 1), saves = nodes < pixels)
    }
}
