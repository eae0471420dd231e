//! The quadtree and the octree: the picture splitting beside the growing tree, and queries that
//! walk both.

mod board;
mod caption;
mod lesson;
mod practice;
mod statement;
mod theory;
mod variant;

use std::cell::OnceCell;

use anyhow::Result;
use itertools::Itertools;
use serde::Serialize;

use crate::algorithms::trees::region::{Colour, Event, Pixels, Point, RegionTree, axes};
use crate::arguments;
use crate::arguments::{Argument, ArgumentRole};
use crate::exercise::answers::{self, Brief, List, Number, Queries, TreeLetters};
use crate::exercise::{Effort, Exercise, Part, Parts, PrintedLine};
use crate::input::lists::{self, excerpt};
use crate::input::{Input, picture};
use crate::lessons::{About, Lesson, Problem, Topic};
use crate::text::{bail, text};
use crate::trace::{Cursor, Sink, StepKind, Trace};
use lesson::RegionLesson;

const ROWS: Argument<arguments::List> = Argument::list(
    "rows",
    ArgumentRole::Input,
    "Rows of # and . (or 1 and 0), with / between an octree's layers; \
     a file may also be PNG or Netpbm",
)
.positional()
.value_name("ROW");
const QUERY: Argument<arguments::List> = Argument::list(
    "query",
    ArgumentRole::Operation,
    "Find the colour at ROW,COL, or at LAYER,ROW,COL in an octree, counted from 0 at the top left",
)
.value_name("POINT");

#[derive(Clone, Copy, PartialEq, Eq, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    Build,
    Query,
}

type Now<'a> = Cursor<'a, Event, Phase>;

pub type Quadtree = Regions<false>;
pub type Octree = Regions<true>;

pub struct Regions<const SOLID: bool> {
    pixels: Pixels,
    points: Vec<Point>,
}

pub struct Solution {
    tree: RegionTree,
    queries: Vec<Query>,
}

/// A query with its answer, as the result gives it.
#[derive(Clone, Serialize)]
struct Query {
    #[serde(skip)]
    point: Point,
    black: bool,
    /// The part that it takes at each level.
    path: Vec<usize>,
}

impl answers::Query for &Query {
    fn brief(&self) -> Brief {
        Brief::IsBlack(self.black)
    }
}

fn read_point(typed: &str, size: Point, solid: bool) -> Result<Point> {
    let lengths = axes(&size, solid);
    let numbers: Option<Vec<i64>> = lists::items(&typed.replace('−', "-"))
        .map(|number| number.parse().ok())
        .collect();
    let numbers = match numbers {
        Some(numbers) if numbers.len() == lengths.len() => numbers,
        _ => bail!("error-query", query = excerpt(typed), solid),
    };
    // A flat picture has only layer 0.
    let mut point = [0; 3];
    for (axis, number) in (point.len() - numbers.len()..).zip(numbers) {
        match usize::try_from(number) {
            Ok(number) if number < size[axis] => point[axis] = number,
            _ => {
                let first = lengths.iter().map(|_| 0).join(",");
                let last = lengths.iter().map(|length| length - 1).join(",");
                bail!("error-query-outside", query = excerpt(typed), first, last);
            }
        }
    }
    Ok(point)
}

/// As in `(1,3)`.
fn point_name(point: Point, solid: bool) -> String {
    format!("({})", axes(&point, solid).iter().join(","))
}

const fn about(name: &'static str, example: &'static str) -> About {
    About {
        shared_options: &[],
        has_signed_numbers: true,
        ..About::new(
            name,
            Topic::Trees,
            example,
            &[&ROWS.declaration, &QUERY.declaration],
        )
    }
}

const QUADTREE: About = about(
    "quadtree",
    "'##..' '##.#' .... '..##' --query 1,3 --query 2,0",
);
const OCTREE: About = about(
    "octree",
    "1100 1100 0000 0000 / 1100 1100 0000 0000 / 0000 0000 0000 0000 / \
     0000 0000 0000 0001 --query 3,3,3",
);

impl<const SOLID: bool> Problem for Regions<SOLID> {
    const ABOUT: About = if SOLID { OCTREE } else { QUADTREE };
    type Event = Event;
    type Phase = Phase;
    type Solution = Solution;

    fn read(input: &Input) -> Result<Self> {
        let pixels = picture::read(input, &ROWS, SOLID)?;
        let mut points = Vec::new();
        for typed in input.arguments.get(&QUERY) {
            points.push(read_point(&typed, pixels.size(), SOLID)?);
        }
        Ok(Self { pixels, points })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        let tree = if SOLID {
            RegionTree::octree(&self.pixels, trace)?
        } else {
            RegionTree::quadtree(&self.pixels, trace)?
        };
        let mut queries = Vec::new();
        for &point in &self.points {
            let (black, path) = tree.query(point, trace)?;
            queries.push(Query { point, black, path });
        }
        Ok(Solution { tree, queries })
    }

    fn parts<'a>(&'a self, solution: &'a Solution, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        let Solution { tree, queries } = solution;
        let letters = TreeLetters {
            preorder: tree
                .preorder()
                .iter()
                .map(|colour| colour.letter())
                .collect(),
            children: tree.whole.parts(),
        };
        let letters = Part::new("tree", letters)
            .also_named(&["preorder"])
            .labelled(text!("outcome-preorder"))
            .printed_last()
            .settled_by(|node| {
                trace.find_nth(node, |event| matches!(event, Event::Coloured { .. }))
            });
        let line = |query: &Query| {
            PrintedLine::new(
                point_name(query.point, SOLID),
                text!("region-colour", black = query.black),
            )
        };
        let answers = Part::new("answers", Queries(List::new(|| queries.iter())))
            .printed_as(move || queries.iter().map(line).collect())
            .settled_by(|query| {
                trace.find_nth(query, |event| matches!(event, Event::Answered { .. }))
            });

        let mut parts = Parts::default();
        parts.add(Part::new("size", Number::from(tree.side())));
        parts.add(letters);
        parts.add(Part::new("nodes", Number::from(tree.preorder().len())));
        parts.add(answers);
        parts
    }

    fn exercise(&self, solution: &Solution) -> Result<Exercise> {
        self.state(&solution.tree)
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        match event {
            Event::BuildingBegun => StepKind::opens(Phase::Build),
            Event::QueryBegun => StepKind::opens(Phase::Query),
            Event::Coloured { colour, .. } => {
                StepKind::CLOSES_ROW.landmark_if(colour == Colour::Grey)
            }
            Event::Answered { .. } => StepKind::CLOSES_ROW.landmark(),
            Event::Built | Event::Descended { .. } => StepKind::CLOSES_ROW,
            Event::Entered { .. } => StepKind::STEP,
        }
    }

    fn teach(self, solution: Solution, _: &Trace<Event, Phase>) -> Box<dyn Lesson<Event, Phase>> {
        Box::new(RegionLesson {
            pixels: self.pixels,
            tree: solution.tree,
            queries: solution.queries,
            extent: OnceCell::new(),
        })
    }

    /// The unit is a split.
    fn effort(&self, solution: &Solution, _: &Trace<Event, Phase>) -> Effort {
        let splits = solution.tree.preorder().len() / solution.tree.whole.parts();
        Effort::new(splits, 5 + splits)
    }
}
