//! A black-and-white picture, or a stack of them, with the regions it is cut into.

use super::view::{Pieces, Viewable};
use super::window::{follow_line, scrolled};
use super::{Cutting, More, Piece, Scroll, Size, Want};
use crate::algorithms::trees::region::{Point, Region};
use crate::words::say;

const LAYER_GAP: usize = 2;
/// From this many dots a pixel on, lines between pixels leave enough of them to see.
const DOTS_FOR_LINES: usize = 3;
/// On a smaller scale, only regions of this many dots get lines.
const SMALLEST_LINED_REGION: usize = 7;
const MOST_DOTS_A_PIXEL: usize = 12;
const LARGEST_PRINTED: usize = 66;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Shade {
    /// Between layers.
    #[default]
    Nothing,
    White,
    Black,
    /// Between regions.
    Line,
    /// Round the current region.
    Outline,
}

/// Square dots. On a terminal, a cell holds two of them, one above the other.
pub struct Raster {
    pub width: usize,
    pub dots: Vec<Shade>,
    /// A title for each layer, with its first column.
    pub titles: Vec<(usize, String)>,
}

impl Raster {
    /// Each run of equal dots along a row: its column, its row, its length and its shade.
    pub fn runs(&self) -> impl Iterator<Item = (usize, usize, usize, Shade)> {
        self.dots.chunks(self.width).enumerate().flat_map(|(y, row)| {
            row.chunk_by(Shade::eq)
                .scan(0, move |x, run| Some((std::mem::replace(x, *x + run.len()), y, run.len(), run[0])))
        })
    }

    pub fn size(&self) -> Size {
        Size {
            width: self.width,
            height: (self.dots.len() / self.width).div_ceil(2) + usize::from(!self.titles.is_empty()),
        }
    }
}

pub struct Picture<'a> {
    /// The part that is shown.
    pub(crate) view: Region,
    /// The side that the room is asked for, which stays the same while the view zooms.
    pub usual_side: usize,
    pub(crate) outline: Option<Region>,
    pub is_black: Box<dyn Fn(Point) -> bool + 'a>,
    /// The side of the undivided region that a point lies in.
    pub side_at: Box<dyn Fn(Point) -> usize + 'a>,
}

impl Picture<'_> {
    /// The dots across the inside of one layer's frame, when the frame may take `room`.
    fn inside(&self, room: usize) -> usize {
        match room.saturating_sub(1) / self.view.side {
            scale @ DOTS_FOR_LINES.. => scale.min(MOST_DOTS_A_PIXEL) * self.view.side,
            _ if room >= self.view.side + 2 => (room - 2) / self.view.side * self.view.side,
            _ => room.saturating_sub(2).max(1),
        }
    }

    fn across(&self, inside: usize) -> usize {
        inside + if inside >= DOTS_FOR_LINES * self.view.side { 1 } else { 2 }
    }

    fn raster(&self, inside: usize, layers: std::ops::Range<usize>) -> Raster {
        let (across, first) = (self.across(inside), self.view.corner[0]);
        let pitch = across + LAYER_GAP;
        let width = layers.len() * pitch - LAYER_GAP;
        let dot = |y: usize, x: usize| {
            if x % pitch < across {
                self.dot(first + layers.start + x / pitch, [y, x % pitch], inside)
            } else {
                Shade::Nothing
            }
        };
        let dots = (0..across).flat_map(|y| (0..width).map(move |x| dot(y, x))).collect();
        let title = |layer: usize| ((layer - layers.start) * pitch, say!("picture-layer", layer = first + layer));
        Raster { width, dots, titles: layers.clone().filter(|_| self.view.solid).map(title).collect() }
    }

    fn dot(&self, layer: usize, at: [usize; 2], inside: usize) -> Shade {
        let Region { corner, side, .. } = self.view;
        let has_lines = self.across(inside) == inside + 1;
        // The dot on which the border before a pixel runs.
        let border = |axis: usize, pixel: usize| pixel.saturating_sub(corner[axis + 1]) * inside / side;
        if let Some(outline) =
            self.outline.filter(|outline| (outline.corner[0]..outline.corner[0] + outline.layers()).contains(&layer))
        {
            let span = |axis: usize| {
                let (start, end) =
                    (border(axis, outline.corner[axis + 1]), border(axis, outline.corner[axis + 1] + outline.side));
                [start, end.max(start + 1) + usize::from(!has_lines)]
            };
            let is_within = (0..2).all(|axis| (span(axis)[0]..=span(axis)[1]).contains(&at[axis]));
            if is_within && (0..2).any(|axis| span(axis).contains(&at[axis])) {
                return Shade::Outline;
            }
        }
        if at.iter().any(|dot| !(1..=inside).contains(dot)) {
            return Shade::Line;
        }
        // Sample `step` of 4 along an axis, within the pixels that this dot covers.
        let pixel =
            |axis: usize, step: usize| corner[axis + 1] + ((at[axis] - 1) * 8 + 2 * step + 1) * side / (8 * inside);
        let region = (self.side_at)([layer, pixel(0, 1), pixel(1, 1)]).min(side);
        let is_last = |axis: usize| {
            at[axis] == border(axis, (pixel(axis, 1) / region + 1) * region) && (has_lines || at[axis] < inside)
        };
        if (has_lines || region * inside / side >= SMALLEST_LINED_REGION) && (is_last(0) || is_last(1)) {
            return Shade::Line;
        }
        let steps = if inside < side { 4 } else { 1 };
        let samples = (0..steps * steps)
            .filter(|sample| (self.is_black)([layer, pixel(0, sample / steps), pixel(1, sample % steps)]));
        if 2 * samples.count() >= steps * steps { Shade::Black } else { Shade::White }
    }
}

impl Viewable for Picture<'_> {
    fn want(&self) -> Want {
        let (layers, titles) = (self.view.layers(), usize::from(self.view.solid));
        let across = if self.view.solid {
            (3 * self.usual_side + 1).clamp(9, 17)
        } else {
            (4 * self.usual_side + 1).clamp(9, 30)
        };
        let size = Size { width: layers * (across + LAYER_GAP) - LAYER_GAP, height: across.div_ceil(2) + titles };
        Want::fixed(size, Size { width: across.min(10), height: across.min(10) / 2 + titles })
    }

    fn cut(&self, room: Size, scroll: &mut Scroll) -> Cutting {
        scroll.down = 0;
        let layers = self.view.layers();
        let fair = ((room.width + LAYER_GAP) / layers.min(4)).saturating_sub(LAYER_GAP).max(10).min(room.width);
        let inside = self.inside(fair.min(2 * room.height.saturating_sub(usize::from(self.view.solid))));
        let abreast = ((room.width + LAYER_GAP) / (self.across(inside) + LAYER_GAP)).max(1);
        let seen = match self.outline {
            Some(outline) => follow_line(outline.corner[0] - self.view.corner[0], layers, abreast, &mut scroll.right),
            None => scrolled(0, layers, abreast, &mut scroll.right),
        };
        let (more, raster) = (More::default().and_columns(&seen, layers), self.raster(inside, seen));
        Cutting { size: raster.size(), pieces: vec![Piece::Picture(raster)], more }
    }

    fn whole(&self, width: usize) -> Pieces<'_> {
        let inside = self.inside(width.min(LARGEST_PRINTED).min(4 * self.view.side + 1));
        let (layers, abreast) = (self.view.layers(), ((width + LAYER_GAP) / (self.across(inside) + LAYER_GAP)).max(1));
        Box::new(
            (0..layers)
                .step_by(abreast)
                .map(move |first| Piece::Picture(self.raster(inside, first..layers.min(first + abreast)))),
        )
    }
}
