//! A tree whose nodes have their places.

use super::fold::Shown;
use super::{sideways, tidy};
use crate::board::Size;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Down {
        /// Lines from one level to the next. At 1, edges leave a node sideways; at 3, edge labels
        /// have their own line.
        pitch: usize,
        /// Free columns between neighbours.
        gap: usize,
    },
    /// From the left, with a line for each leaf.
    Sideways,
}

#[derive(Clone, Debug)]
pub struct Drawing {
    pub nodes: Vec<Shown>,
    /// The column of each node's middle, and its line.
    pub x: Vec<isize>,
    pub y: Vec<usize>,
    pub width: usize,
    pub height: usize,
    pub direction: Direction,
}

/// Where the nodes go.
pub struct Places {
    pub x: Vec<isize>,
    pub y: Vec<usize>,
    pub size: Size,
}

impl Places {
    /// The trees of a forest go on in a new row where they would pass `width`.
    pub fn of(nodes: &[Shown], direction: Direction, width: usize) -> Self {
        match direction {
            Direction::Down { pitch, gap } => tidy::places(nodes, pitch, gap, width),
            Direction::Sideways => sideways::places(nodes),
        }
    }
}

impl Drawing {
    pub(super) fn new(nodes: Vec<Shown>, places: Places, direction: Direction) -> Self {
        let Places { x, y, size } = places;
        Self {
            nodes,
            x,
            y,
            width: size.width,
            height: size.height,
            direction,
        }
    }

    /// Moves a drawing that is too wide until the focus is in sight. Says on which sides some of it
    /// is not.
    pub(super) fn pan_to_focus(&mut self, width: usize) -> (bool, bool) {
        let excess = self.width.saturating_sub(width) as isize;
        let focus = self
            .nodes
            .iter()
            .position(|node| node.is_focus)
            .map_or(0, |focus| self.x[focus]);
        let shift = (focus - width as isize / 2).clamp(0, excess);
        for x in &mut self.x {
            *x -= shift;
        }
        (shift > 0, shift < excess)
    }
}
