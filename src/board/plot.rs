//! A plot: a few curves over the same range, drawn as far as they have come, each with its name at
//! its end.

use std::ops::RangeInclusive;

use itertools::Itertools;

use super::view::{Pieces, Viewable};
use super::{Cell, More, Piece, Scroll, Size, SizeHint, Viewport, digits};
use crate::text::grouped;

const USUAL: Size = Size {
    width: 72,
    height: 18,
};
const LARGEST: Size = Size {
    width: 150,
    height: 30,
};
/// The horizontal axis and its numbers.
const AXIS_LINES: usize = 2;

pub struct Plot<'a> {
    /// Each curve's name, in the role that the curve is drawn in.
    pub names: Vec<Cell>,
    /// A curve's value at a place, by its index, once it has one.
    pub value: Box<dyn Fn(usize, usize) -> Option<f64> + 'a>,
    /// Places run from 1 to `end`, and are drawn up to `reached`.
    pub end: usize,
    pub reached: usize,
    /// What the vertical axis must show. Higher values are drawn at its top.
    pub range: RangeInclusive<usize>,
    /// What the places are.
    pub axis_title: String,
}

impl Plot<'_> {
    fn chart(&self, size: Size) -> Chart {
        let left = digits(2 * self.range.end()) + 1;
        let names = self.names.iter().map(Cell::width).fold(0, usize::max);
        let area = Size {
            width: size.width.saturating_sub(left + names + 1).max(2),
            height: size.height.saturating_sub(AXIS_LINES).max(2),
        };
        // A long text is sampled once for each column.
        let stride = self.end.div_ceil(area.width);
        let places = (1..self.reached)
            .step_by(stride)
            .chain([self.reached])
            .filter(|&place| place > 0);
        // A unit gets a whole number of lines if it can, so that the ticks stand evenly.
        let bottom = *self.range.start();
        let floor = (area.height - 1) as f64;
        let most_lines = floor / (self.range.end() - bottom).max(1) as f64;
        let unit = if most_lines >= 1.0 {
            most_lines.floor()
        } else {
            1.0 / (1.0 / most_lines).ceil()
        };
        let line_of = |value: f64| (floor - (value - bottom as f64) * unit).clamp(0.0, floor);
        let column_of =
            |place: usize| left as f64 + place as f64 / self.end as f64 * (area.width - 1) as f64;

        let mut curves = Vec::new();
        for (index, name) in self.names.iter().enumerate() {
            let dot = |place: usize| {
                Some(Dot {
                    x: column_of(place),
                    y: line_of((self.value)(index, place)?),
                })
            };
            curves.push(Curve {
                name: name.clone(),
                dots: places.clone().filter_map(dot).collect(),
            });
        }
        let top = bottom + (floor / unit) as usize;
        let ticks = (bottom..=top)
            .step_by((1.0 / unit).ceil() as usize)
            .map(|value| (line_of(value as f64), value))
            .collect();
        Chart {
            size,
            left,
            area,
            ticks,
            axis_title: self.axis_title.clone(),
            end_label: grouped(self.end),
            names_at: column_of(self.reached) as usize + 2,
            curves,
        }
    }
}

impl Viewable for Plot<'_> {
    fn size_hint(&self) -> SizeHint {
        let least = Size {
            width: 40,
            height: self.names.len() + AXIS_LINES,
        };
        let low = Size {
            height: least.height + 3,
            ..USUAL
        };
        SizeHint::new(
            vec![
                Size {
                    width: 100,
                    height: 24,
                },
                USUAL,
                low,
            ],
            least,
        )
    }

    fn viewport(&self, room: Size, _: &mut Scroll) -> Viewport {
        let size = room.min(LARGEST);
        Viewport {
            pieces: vec![Piece::Chart(self.chart(size))],
            size,
            more: More::default(),
        }
    }

    fn whole(&self, width: usize) -> Pieces<'_> {
        Box::new(std::iter::once(Piece::Chart(self.chart(Size {
            width: width.min(USUAL.width),
            ..USUAL
        }))))
    }
}

/// A point of a chart, in columns and lines. Whole numbers are the middles of cells.
#[derive(Clone, Copy)]
pub struct Dot {
    pub x: f64,
    pub y: f64,
}

pub struct Curve {
    pub name: Cell,
    pub dots: Vec<Dot>,
}

pub struct PlacedName<'a> {
    pub x: usize,
    pub line: usize,
    pub name: &'a Cell,
}

/// A plot, worked out for a room.
pub struct Chart {
    pub size: Size,
    /// The curves' first column, right after the vertical axis.
    pub left: usize,
    pub area: Size,
    /// The values on the vertical axis, each after its line.
    pub ticks: Vec<(f64, usize)>,
    pub axis_title: String,
    pub end_label: String,
    names_at: usize,
    pub curves: Vec<Curve>,
}

impl Chart {
    /// The names in the order of the curves' ends, and moved apart where those meet.
    pub fn names(&self) -> Vec<PlacedName<'_>> {
        let end = |curve: &Curve| {
            curve
                .dots
                .last()
                .map_or(self.area.height as f64, |dot| dot.y)
        };
        let highest_first = self
            .curves
            .iter()
            .sorted_by(|a, b| end(a).total_cmp(&end(b)));
        let mut names = Vec::new();
        let mut first_free = 0;
        for (rank, curve) in highest_first.enumerate() {
            // The names that are still to come need lines below this one.
            let lowest = (self.area.height + rank).saturating_sub(self.curves.len());
            let line = (end(curve).round() as usize).min(lowest).max(first_free);
            first_free = line + 1;
            names.push(PlacedName {
                x: self.names_at,
                line,
                name: &curve.name,
            });
        }
        names
    }
}
