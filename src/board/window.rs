//! The room that a view wants, and the part of it that is seen when there is less.

use std::ops::Range;

use super::Piece;
use crate::arena::NodeId;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Size {
    pub width: usize,
    pub height: usize,
}

impl Size {
    pub fn fits(self, room: Self) -> bool {
        self.width <= room.width && self.height <= room.height
    }

    /// The least size that holds both.
    pub fn max(self, other: Self) -> Self {
        Self {
            width: self.width.max(other.width),
            height: self.height.max(other.height),
        }
    }

    /// What is common to both.
    pub fn min(self, other: Self) -> Self {
        Self {
            width: self.width.min(other.width),
            height: self.height.min(other.height),
        }
    }
}

/// The room that a view wants. It is the same at every step of a phase, so that panes stay put.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SizeHint {
    /// Each room that shows the view whole, the best first.
    pub shapes: Vec<Size>,
    /// With less than this, the view is of no use.
    pub least: Size,
    /// Whether a part of it makes sense, as some rows of a table do.
    pub scrolls_well: bool,
}

impl SizeHint {
    /// A shape is dropped if a better one needs no more room.
    pub fn new(all_shapes: Vec<Size>, least: Size) -> Self {
        let mut shapes: Vec<Size> = Vec::new();
        for shape in all_shapes {
            if !shapes.iter().any(|better| better.fits(shape)) {
                shapes.push(shape);
            }
        }
        Self {
            shapes,
            least,
            scrolls_well: true,
        }
    }

    pub fn fixed(size: Size, least: Size) -> Self {
        Self::new(vec![size], least)
    }

    /// The same for a drawing, which is to be seen whole if that can be done at all.
    pub fn of_drawing(self) -> Self {
        Self {
            scrolls_well: false,
            ..self
        }
    }

    /// The width of the best shape.
    pub fn width(&self) -> usize {
        self.shapes[0].width
    }

    pub fn fits(&self, room: Size) -> bool {
        self.shapes.iter().any(|shape| shape.fits(room))
    }
}

/// How far the user has moved a view from where it would be by itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Scroll {
    pub down: isize,
    pub right: isize,
    /// A tree is scrolled by walking through it.
    pub node: Option<NodeId>,
}

/// The directions in which a view goes on beyond its window.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct More {
    pub up: bool,
    pub down: bool,
    pub left: bool,
    pub right: bool,
}

impl More {
    pub fn rows(seen: &Range<usize>, len: usize) -> Self {
        Self {
            up: seen.start > 0,
            down: seen.end < len,
            ..Self::default()
        }
    }

    pub fn and_columns(self, seen: &Range<usize>, len: usize) -> Self {
        Self {
            left: seen.start > 0,
            right: seen.end < len,
            ..self
        }
    }
}

/// What is seen of a view through a window.
pub struct Viewport {
    /// From top to bottom.
    pub pieces: Vec<Piece>,
    /// The room that the pieces will have filled by the end of the phase.
    pub size: Size,
    pub more: More,
}

/// The `room` lines out of `len` that keep `focus` in sight, and the line after it.
pub fn follow_line(focus: usize, len: usize, room: usize, scroll: &mut isize) -> Range<usize> {
    let ahead = usize::from(room > 2);
    scrolled((focus + 1 + ahead).saturating_sub(room), len, room, scroll)
}

/// The `room` columns out of `len` that keep the start of `focus` in sight, or else its end. They
/// move a third of a window at a time, which is calmer than creeping.
pub fn follow_columns(
    focus: &Range<usize>,
    len: usize,
    room: usize,
    scroll: &mut isize,
) -> Range<usize> {
    let needed = (focus.end + usize::from(focus.len() < room)).saturating_sub(room);
    let first = needed
        .next_multiple_of((room / 3).max(1))
        .min(focus.start.max(needed));
    scrolled(first, len, room, scroll)
}

/// Applies the user's scrolling, and takes back what of it went past either end.
pub fn scrolled(first: usize, len: usize, room: usize, scroll: &mut isize) -> Range<usize> {
    let last_first = len.saturating_sub(room);
    let first = first.min(last_first);
    let moved = first.saturating_add_signed(*scroll).min(last_first);
    *scroll = moved as isize - first as isize;
    moved..len.min(moved + room)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_focus_is_always_in_the_window() {
        for (room, at) in (1..12).flat_map(|room| (0..40).map(move |at| (room, at))) {
            assert!(follow_line(at, 40, room, &mut 0).contains(&at));
            assert!(
                follow_columns(&(at.saturating_sub(5)..at + 1), 40, room, &mut 0).contains(&at)
            );
        }
    }

    #[test]
    fn scrolling_stops_at_the_ends() {
        let mut scroll = -100;
        assert_eq!(scrolled(7, 20, 5, &mut scroll), 0..5);
        assert_eq!(scroll, -7);
    }
}
