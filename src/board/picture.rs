//! A black-and-white picture, or a stack of them, with the regions it is cut into.

use itertools::Itertools;

use super::view::{Pieces, Viewable};
use super::window::{follow_line, scrolled};
use super::{More, Piece, Scroll, Size, SizeHint, Viewport, digits};
use crate::algorithms::trees::region::{Point, Region};
use crate::text::text;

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
    /// The numbers of some rows and columns of pixels, each after the dot in its middle.
    pub row_numbers: Vec<(usize, usize)>,
    pub column_numbers: Vec<(usize, usize)>,
}

/// Equal dots along a row.
pub struct Stretch {
    pub x: usize,
    pub y: usize,
    pub length: usize,
    pub shade: Shade,
}

impl Raster {
    pub fn stretches(&self) -> Vec<Stretch> {
        let mut stretches = Vec::new();
        for (y, row) in self.dots.chunks(self.width).enumerate() {
            let mut x = 0;
            for dots in row.chunk_by(Shade::eq) {
                stretches.push(Stretch {
                    x,
                    y,
                    length: dots.len(),
                    shade: dots[0],
                });
                x += dots.len();
            }
        }
        stretches
    }

    /// The columns on the left of the dots, and the lines above them.
    pub fn margin(&self) -> Size {
        let largest = self.row_numbers.last().map_or(0, |&(_, number)| number);
        Size {
            width: digits(largest) + 1,
            height: 1 + usize::from(!self.titles.is_empty()),
        }
    }

    pub fn size(&self) -> Size {
        let margin = self.margin();
        Size {
            width: margin.width + self.width,
            height: margin.height + (self.dots.len() / self.width).div_ceil(2),
        }
    }
}

pub struct Picture<'a> {
    /// The part that is shown.
    pub(crate) view: Region,
    /// The side that the room is asked for, which stays the same while the view zooms.
    pub usual_side: usize,
    /// The side of the picture that the view is a part of.
    pub whole_side: usize,
    pub(crate) outline: Option<Region>,
    pub is_black: Box<dyn Fn(Point) -> bool + 'a>,
    /// The side of the undivided region that a point lies in.
    pub side_at: Box<dyn Fn(Point) -> usize + 'a>,
}

impl Picture<'_> {
    /// The dots across the inside of one layer's frame, when the frame may take `room`.
    fn inside(&self, room: usize) -> usize {
        let side = self.view.side;
        let scale = room.saturating_sub(1) / side;
        if scale >= DOTS_FOR_LINES {
            scale.min(MOST_DOTS_A_PIXEL) * side
        } else if room >= side + 2 {
            (room - 2) / side * side
        } else {
            room.saturating_sub(2).max(1)
        }
    }

    fn has_lines(&self, inside: usize) -> bool {
        inside >= DOTS_FOR_LINES * self.view.side
    }

    /// The dots across a layer with its frame. Where pixels have lines, the last of those closes
    /// the frame.
    fn across(&self, inside: usize) -> usize {
        if self.has_lines(inside) {
            inside + 1
        } else {
            inside + 2
        }
    }

    /// The most room that the titles and the numbers take.
    fn margin(&self) -> Size {
        Size {
            width: digits(self.whole_side - 1) + 1,
            height: 1 + usize::from(self.view.solid),
        }
    }

    /// The numbers along an axis, as close as they can stand if each takes `room` dots.
    fn numbers(&self, axis: usize, inside: usize, room: usize) -> Vec<(usize, usize)> {
        let side = self.view.side;
        let stride = (room * side).div_ceil(inside).next_power_of_two();
        let middle = |place: usize| ((2 * place + 1) * inside).div_ceil(2 * side);
        (0..side)
            .step_by(stride)
            .map(|place| (middle(place), self.view.corner[axis + 1] + place))
            .collect()
    }

    fn raster(&self, inside: usize, layers: std::ops::Range<usize>) -> Raster {
        let across = self.across(inside);
        let first_layer = self.view.corner[0] + layers.start;
        let pitch = across + LAYER_GAP;
        let width = layers.len() * pitch - LAYER_GAP;
        let mut dots = vec![Shade::Nothing; across * width];
        let mut titles = Vec::new();
        let numbers = self.numbers(1, inside, self.margin().width);
        let mut column_numbers = Vec::new();
        for place in 0..layers.len() {
            let layer = first_layer + place;
            let left = place * pitch;
            for y in 0..across {
                for x in 0..across {
                    dots[y * width + left + x] = self.dot(layer, [y, x], inside);
                }
            }
            column_numbers.extend(numbers.iter().map(|&(dot, number)| (left + dot, number)));
            if self.view.solid {
                titles.push((left, text!("picture-layer", layer)));
            }
        }
        Raster {
            width,
            dots,
            titles,
            row_numbers: self.numbers(0, inside, 2),
            column_numbers,
        }
    }

    /// The dot on which the border before a pixel runs. Axis 0 goes down, and axis 1 across.
    fn border(&self, axis: usize, pixel: usize, inside: usize) -> usize {
        pixel.saturating_sub(self.view.corner[axis + 1]) * inside / self.view.side
    }

    fn is_on_outline(&self, layer: usize, at: [usize; 2], inside: usize) -> bool {
        let Some(outline) = self.outline else {
            return false;
        };
        if !(outline.corner[0]..outline.corner[0] + outline.layers()).contains(&layer) {
            return false;
        }
        let mut is_on_edge = false;
        for (axis, dot) in at.into_iter().enumerate() {
            let pixel = outline.corner[axis + 1];
            let first = self.border(axis, pixel, inside);
            let last = self
                .border(axis, pixel + outline.side, inside)
                .max(first + 1)
                + usize::from(!self.has_lines(inside));
            if !(first..=last).contains(&dot) {
                return false;
            }
            is_on_edge |= dot == first || dot == last;
        }
        is_on_edge
    }

    fn dot(&self, layer: usize, at: [usize; 2], inside: usize) -> Shade {
        if self.is_on_outline(layer, at, inside) {
            return Shade::Outline;
        }
        let is_on_frame = at.iter().any(|dot| !(1..=inside).contains(dot));
        if is_on_frame {
            return Shade::Line;
        }

        let Region { corner, side, .. } = self.view;
        let has_lines = self.has_lines(inside);
        // One of four samples along an axis, among the pixels that this dot covers.
        let pixel = |axis: usize, sample: usize| {
            corner[axis + 1] + ((at[axis] - 1) * 8 + 2 * sample + 1) * side / (8 * inside)
        };
        let region_side = (self.side_at)([layer, pixel(0, 1), pixel(1, 1)]).min(side);
        let ends_region = |axis: usize| {
            let next_region = (pixel(axis, 1) / region_side + 1) * region_side;
            at[axis] == self.border(axis, next_region, inside) && (has_lines || at[axis] < inside)
        };
        let is_region_lined = has_lines || region_side * inside / side >= SMALLEST_LINED_REGION;
        if is_region_lined && (ends_region(0) || ends_region(1)) {
            return Shade::Line;
        }

        // A dot that covers many pixels has the colour of most of them.
        let samples = if inside < side { 4 } else { 1 };
        let points = (0..samples).cartesian_product(0..samples);
        let black = points
            .filter(|&(y, x)| (self.is_black)([layer, pixel(0, y), pixel(1, x)]))
            .count();
        if 2 * black >= samples * samples {
            Shade::Black
        } else {
            Shade::White
        }
    }
}

impl Viewable for Picture<'_> {
    fn size_hint(&self) -> SizeHint {
        let margin = self.margin();
        let size = |across: usize, layers: usize| Size {
            width: margin.width + layers * (across + LAYER_GAP) - LAYER_GAP,
            height: margin.height + across.div_ceil(2),
        };
        let side = self.usual_side;
        let largest = if self.view.solid { 17 } else { 33 };
        let acrosses = [4 * side + 1, 3 * side + 1, 2 * side + 2, side + 2]
            .map(|across| across.clamp(9, largest));
        // A large picture is scaled down anyway, so it can be a little smaller still.
        let shapes = acrosses
            .into_iter()
            .chain([acrosses[3].min(28)])
            .map(|across| size(across, self.view.layers()));
        SizeHint::new(shapes.collect(), size(9, 1)).of_drawing()
    }

    fn viewport(&self, room: Size, scroll: &mut Scroll) -> Viewport {
        scroll.down = 0;
        let layers = self.view.layers();
        let margin = self.margin();
        let room = Size {
            width: room.width.saturating_sub(margin.width),
            height: room.height.saturating_sub(margin.height),
        };
        let fair = ((room.width + LAYER_GAP) / layers.min(4))
            .saturating_sub(LAYER_GAP)
            .max(10)
            .min(room.width);
        let inside = self.inside(fair.min(2 * room.height));
        let abreast = ((room.width + LAYER_GAP) / (self.across(inside) + LAYER_GAP)).max(1);
        let seen = match self.outline {
            Some(outline) => follow_line(
                outline.corner[0] - self.view.corner[0],
                layers,
                abreast,
                &mut scroll.right,
            ),
            None => scrolled(0, layers, abreast, &mut scroll.right),
        };
        let more = More::default().and_columns(&seen, layers);
        let raster = self.raster(inside, seen);
        Viewport {
            size: raster.size(),
            pieces: vec![Piece::Picture(raster)],
            more,
        }
    }

    fn whole(&self, width: usize) -> Pieces<'_> {
        let width = width.saturating_sub(self.margin().width);
        let inside = self.inside(width.min(LARGEST_PRINTED).min(4 * self.view.side + 1));
        let layers = self.view.layers();
        let abreast = ((width + LAYER_GAP) / (self.across(inside) + LAYER_GAP)).max(1);
        Box::new((0..layers).step_by(abreast).map(move |first| {
            Piece::Picture(self.raster(inside, first..layers.min(first + abreast)))
        }))
    }
}
