//! The quadtree and the octree: the picture splitting beside the growing tree, and queries that walk both.

mod board;
mod caption;
mod practice;

use anyhow::Result;
use serde_json::{Value, json};

use crate::algorithms::trees::region::{Colour, Event, Pixels, Point, Region, RegionTree};
use crate::board::{Board, Extent, NodeId};
use crate::input::lists::{self, excerpt};
use crate::input::{Input, picture};
use crate::lessons::{About, Caption, Lesson, Problem, Record, Topic};
use crate::trace::{Beat, Sink, Trace};
use crate::words::{refuse, say};

pub type Quadtree = Regions<false>;
pub type Octree = Regions<true>;

#[derive(clap::Args)]
pub struct Options {
    /// Rows of # and . (or 1 and 0), with / between an octree's layers; a file may also be PNG or Netpbm
    #[arg(value_name = "ROW")]
    rows: Vec<String>,

    /// Find the colour at ROW,COL, or at LAYER,ROW,COL in an octree, counted from 0 at the top left
    #[arg(long, value_name = "POINT")]
    query: Vec<String>,
}

pub struct Regions<const SOLID: bool> {
    pixels: Pixels,
    queries: Vec<Point>,
}

impl<const SOLID: bool> Regions<SOLID> {
    fn point(typed: &str, size: Point) -> Result<Point> {
        let axes = &size[usize::from(!SOLID)..];
        let numbers: Option<Vec<i64>> =
            lists::items(&typed.replace('−', "-")).map(|number| number.parse().ok()).collect();
        let Some(numbers) = numbers.filter(|numbers| numbers.len() == axes.len()) else {
            refuse!("error-query", query = excerpt(typed), solid = SOLID)
        };
        if numbers.iter().zip(axes).any(|(number, &length)| !(0..length as i64).contains(number)) {
            let corner = |place: fn(usize) -> usize| {
                axes.iter().map(|&length| place(length).to_string()).collect::<Vec<_>>().join(",")
            };
            refuse!(
                "error-query-outside",
                query = excerpt(typed),
                first = corner(|_| 0),
                last = corner(|length| length - 1)
            );
        }
        Ok(std::array::from_fn(|axis| (axis + axes.len()).checked_sub(3).map_or(0, |given| numbers[given] as usize)))
    }
}

impl<const SOLID: bool> Problem for Regions<SOLID> {
    const ABOUT: About = About {
        main: "rows",
        shared: &[],
        has_signed_numbers: true,
        ..if SOLID {
            About::new(
                "octree",
                Topic::Trees,
                "1100 1100 0000 0000 / 1100 1100 0000 0000 / 0000 0000 0000 0000 / 0000 0000 0000 0001 --query 3,3,3",
            )
        } else {
            About::new("quadtree", Topic::Trees, "'##..' '##.#' .... '..##' --query 1,3 --query 2,0")
        }
    };
    type Options = Options;
    type Event = Event;
    type Solution = (RegionTree, Vec<(bool, Vec<usize>)>);

    fn read(options: Options, input: &Input<'_>) -> Result<Self> {
        let pixels = picture::read(input, &options.rows, SOLID)?;
        let queries = options.query.iter().map(|typed| Self::point(typed, pixels.size())).collect::<Result<_>>()?;
        Ok(Self { pixels, queries })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Self::Solution> {
        let tree =
            if SOLID { RegionTree::octree(&self.pixels, trace)? } else { RegionTree::quadtree(&self.pixels, trace)? };
        let answers = self.queries.iter().map(|&point| tree.query(point, trace)).collect::<Result<_, _>>()?;
        Ok((tree, answers))
    }

    fn result(&self, (tree, answers): &Self::Solution) -> Value {
        let answers: Value = answers.iter().map(|(black, path)| json!({ "black": black, "path": path })).collect();
        json!({ "size": tree.side(), "tree": letters(tree), "nodes": tree.preorder().len(), "answers": answers })
    }

    fn beat(event: &Event) -> Beat {
        match *event {
            Event::BuildingBegun => Beat::phase("build"),
            Event::QueryBegun => Beat::phase("query"),
            Event::Coloured { colour, .. } => Beat::CLOSES_ROW.landmark_if(colour == Colour::Grey),
            Event::Answered { .. } => Beat::CLOSES_ROW.landmark(),
            Event::Built | Event::Descended { .. } => Beat::CLOSES_ROW,
            Event::Entered { .. } => Beat::STEP,
        }
    }

    fn teach(self, (tree, answers): Self::Solution, trace: Trace<Event>) -> impl Lesson + 'static {
        let mut lesson = RegionLesson {
            pixels: self.pixels,
            queries: self.queries,
            tree,
            answers,
            trace,
            extent: Extent::default(),
        };
        lesson.extent = lesson.measure();
        lesson
    }
}

fn letters(tree: &RegionTree) -> String {
    tree.preorder().iter().map(|colour| colour.letter()).collect()
}

struct RegionLesson {
    pixels: Pixels,
    queries: Vec<Point>,
    tree: RegionTree,
    answers: Vec<(bool, Vec<usize>)>,
    trace: Trace<Event>,
    extent: Extent,
}

/// Where a node stands.
struct Place {
    region: Region,
    /// Its parent, and which part of the parent's region it is.
    within: Option<(NodeId, usize)>,
}

impl RegionLesson {
    /// Nodes are in preorder, so the way down to one is known from its number alone.
    fn place(&self, node: NodeId) -> Place {
        let (mut at, mut place) = (0, Place { region: self.tree.whole, within: None });
        while let Some((part, child)) =
            self.tree.children(at).enumerate().take_while(|&(_, child)| child <= node).last()
        {
            place = Place { region: place.region.part(part), within: Some((at, part)) };
            at = child;
        }
        place
    }

    fn part_name(&self, part: usize) -> String {
        let quarter = say!(["part-nw", "part-ne", "part-sw", "part-se"][part % 4]);
        if self.tree.whole.solid { say!("part-of-cube", far = part >= 4, quarter) } else { quarter }
    }

    fn point_name(&self, point: Point) -> String {
        let numbers: Vec<String> = point[usize::from(!self.tree.whole.solid)..].iter().map(usize::to_string).collect();
        format!("({})", numbers.join(","))
    }

    fn query_at(&self, step: usize) -> Option<Point> {
        self.queries.get(self.trace.timeline.phase_at(step).checked_sub(1)?).copied()
    }
}

impl Lesson for RegionLesson {
    fn record(&self) -> &dyn Record {
        &self.trace
    }

    fn board(&self, step: usize) -> Board<'_> {
        self.panes(step)
    }

    fn caption(&self, step: usize) -> Caption {
        self.explain(step)
    }

    fn outcome(&self) -> Vec<(String, String)> {
        let answer =
            |(&point, (black, _)): (&Point, &(bool, _))| (self.point_name(point), say!("region-colour", black));
        self.queries
            .iter()
            .zip(&self.answers)
            .map(answer)
            .chain([(say!("outcome-preorder"), letters(&self.tree))])
            .collect()
    }

    fn convention(&self) -> String {
        say!("convention-region", solid = self.tree.whole.solid)
    }
}
