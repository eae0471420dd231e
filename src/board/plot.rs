//! A plot: a few curves over the same range, drawn as far as they have come, each with its name at its end.

use super::view::{Pieces, Viewable};
use super::{Cell, Cutting, More, Piece, Scroll, Size, Want};
use crate::words::grouped;

const USUAL: Size = Size { width: 72, height: 18 };
const LARGEST: Size = Size { width: 150, height: 36 };
/// The horizontal axis and its numbers.
const AXIS_LINES: usize = 2;

pub struct Plot<'a> {
    /// Each curve's name, in the role that the curve is drawn in.
    names: Vec<Cell>,
    /// A curve's value at a place, by its index.
    value: Box<dyn Fn(usize, usize) -> f64 + 'a>,
    end: usize,
    reached: usize,
}

impl<'a> Plot<'a> {
    /// Curves that rise from 0 at place 0 up to `end`, of which the part up to `reached` is drawn.
    pub fn new(names: Vec<Cell>, reached: usize, end: usize, value: impl Fn(usize, usize) -> f64 + 'a) -> Self {
        Self { names, value: Box::new(value), end, reached }
    }

    fn chart(&self, size: Size) -> Chart {
        let top = (0..self.names.len()).map(|curve| (self.value)(curve, self.end)).fold(1.0, f64::max).ceil();
        let (top_label, end_label) = (grouped(top as usize), grouped(self.end));
        let (left, names) = (top_label.len() + 1, self.names.iter().map(Cell::width).max().unwrap_or(0));
        let area = Size {
            width: size.width.saturating_sub(left + names + 2).max(2),
            height: size.height.saturating_sub(AXIS_LINES).max(1),
        };
        let place = |column: usize| (column as u64 * self.end as u64 / (area.width as u64 - 1)) as usize;
        let drawn = (0..area.width).map(place).take_while(|&place| place <= self.reached).count();
        // The last column drawn shows the value now, also when a column stands for many places.
        let place = |column: usize| if column + 1 == drawn && drawn > 1 { self.reached } else { place(column) };
        let curve = |(index, name): (usize, &Cell)| Curve {
            name: name.clone(),
            heights: (0..drawn).map(|column| (self.value)(index, place(column)) / top).collect(),
        };
        Chart { size, left, area, top_label, end_label, curves: self.names.iter().enumerate().map(curve).collect() }
    }
}

impl Viewable for Plot<'_> {
    fn want(&self) -> Want {
        Want::fixed(Size { height: LARGEST.height, ..USUAL }, Size { width: 34, height: self.names.len() + AXIS_LINES })
    }

    fn cut(&self, room: Size, _: &mut Scroll) -> Cutting {
        let size = Size { width: room.width.min(LARGEST.width), height: room.height.min(LARGEST.height) };
        Cutting { pieces: vec![Piece::Chart(self.chart(size))], size, more: More::default() }
    }

    fn whole(&self, width: usize) -> Pieces<'_> {
        Box::new(std::iter::once(Piece::Chart(self.chart(Size { width: width.min(USUAL.width), ..USUAL }))))
    }
}

pub struct Curve {
    pub name: Cell,
    /// For each column so far, from 0 at the bottom to 1 at the top.
    pub heights: Vec<f64>,
}

/// A plot, worked out for a room. It is measured in columns and lines.
pub struct Chart {
    pub size: Size,
    /// The column of the vertical axis, which is also the curves' first.
    pub left: usize,
    pub area: Size,
    pub top_label: String,
    pub end_label: String,
    pub curves: Vec<Curve>,
}

impl Chart {
    /// How many lines from the top a height lies.
    pub fn line_of(&self, height: f64) -> f64 {
        (1.0 - height) * (self.area.height - 1) as f64
    }

    /// A curve as columns and lines.
    pub fn points(&self, curve: &Curve) -> Vec<(usize, f64)> {
        curve.heights.iter().enumerate().map(|(column, &height)| (self.left + column, self.line_of(height))).collect()
    }

    /// The names, each with its column and line: in the order of the curves' ends, and moved apart where those meet.
    pub fn names(&self) -> Vec<(usize, usize, &Cell)> {
        let last = |curve: &Curve| curve.heights.last().copied().unwrap_or(0.0);
        let mut curves: Vec<&Curve> = self.curves.iter().collect();
        curves.sort_by(|a, b| last(b).total_cmp(&last(a)));
        let mut free = 0;
        let placed = curves.iter().enumerate().map(|(rank, curve)| {
            let lowest = (self.area.height + rank).saturating_sub(curves.len());
            let line = (self.line_of(last(curve)).round() as usize).min(lowest).max(free);
            free = line + 1;
            (self.left + curve.heights.len() + 1, line, &curve.name)
        });
        placed.collect()
    }
}
