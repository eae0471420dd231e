//! What the region trees' lessons keep of a run.

use std::cell::OnceCell;

use itertools::Itertools;

use super::board::current_node;
use super::{Now, Phase, Query};
use crate::algorithms::trees::region::{Event, Pixels, Point, Region, RegionTree};
use crate::arena::NodeId;
use crate::board::{Board, Extent};
use crate::exercise::Question;
use crate::lessons::{Caption, Frame, Lesson, Variables};
use crate::text::{glyphs, sentence, text};

pub(super) struct RegionLesson {
    pub pixels: Pixels,
    pub tree: RegionTree,
    pub queries: Vec<Query>,
    pub extent: OnceCell<Extent>,
}

/// Where a node stands.
pub struct Place {
    pub region: Region,
    pub parent: Option<NodeId>,
    /// Which part of the parent's region it is.
    pub part: Option<usize>,
}

/// The parts of a square, in their order.
pub fn quarter_names() -> [String; 4] {
    [
        text!("part-nw"),
        text!("part-ne"),
        text!("part-sw"),
        text!("part-se"),
    ]
}

impl RegionLesson {
    pub fn is_solid(&self) -> bool {
        self.tree.whole.solid
    }

    /// Nodes are in preorder, so the way down to one is known from its number alone.
    pub fn place(&self, node: NodeId) -> Place {
        let mut at = NodeId::FIRST;
        let mut place = Place {
            region: self.tree.whole,
            parent: None,
            part: None,
        };
        while let Some((part, child)) = self
            .tree
            .children(at)
            .take_while(|&child| child <= node)
            .enumerate()
            .last()
        {
            place = Place {
                region: place.region.part(part),
                parent: Some(at),
                part: Some(part),
            };
            at = child;
        }
        place
    }

    pub fn part_name(&self, part: usize) -> String {
        let quarter = quarter_names()[part % 4].clone();
        if self.is_solid() {
            text!("part-of-cube", far = part >= 4, quarter)
        } else {
            quarter
        }
    }

    pub fn point_name(&self, point: Point) -> String {
        super::point_name(point, self.is_solid())
    }

    /// Each query is a phase of its own, after the one that builds.
    pub fn query(&self, now: Now<'_>) -> Option<&Query> {
        self.queries.get(now.phase_index().checked_sub(1)?)
    }
}

impl Lesson<Event, Phase> for RegionLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        self.panes(now)
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        match self.query(now) {
            Some(query) => self.explain_query(now.event, query),
            None => self.explain_building(now.event),
        }
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        self.ask(now)
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        let name = |node: NodeId| {
            let place = self.place(node);
            format!(
                "{} {}",
                self.measures([place.region.side; 3]),
                self.point_name(place.region.corner)
            )
        };
        let node = current_node(now).map(name);
        Variables::default()
            .maybe("region", node.clone())
            .maybe("v", node)
            .maybe(
                "point",
                self.query(now).map(|query| self.point_name(query.point)),
            )
    }

    fn given_panes(&self) -> Board<'_> {
        vec![self.whole_picture()]
    }

    fn convention(&self) -> String {
        text!("convention-region", solid = self.is_solid())
    }

    /// Each query, with its way down the tree.
    fn solution_frame(&self, now: Now<'_>) -> Option<Frame> {
        let Event::Answered { .. } = now.event? else {
            return None;
        };
        let query = self.query(now)?;
        let point = self.point_name(query.point);
        let parts = query.path.iter().map(|&part| self.part_name(part));
        let way = std::iter::once(text!("printed-root"))
            .chain(parts.map(|name| name.to_string()))
            .join(&glyphs(" → "));
        Some(Frame {
            heading: text!("printed-query", point),
            reason: sentence!(
                "printed-query-way",
                way,
                colour = text!("region-colour", black = query.black)
            ),
            shows_board: false,
        })
    }
}
