//! The forms that a tree can be drawn in, and the room that each takes.

use super::drawing::{Direction, Places};
use super::fold::{Breadth, Folding, Shown};
use super::{Forest, Side};
use crate::board::Size;

#[derive(Clone, Copy)]
pub struct Form {
    /// Whether the nodes are in their narrow style.
    pub is_narrow: bool,
    pub direction: Direction,
}

const fn down(is_narrow: bool, pitch: usize, gap: usize) -> Form {
    Form {
        is_narrow,
        direction: Direction::Down { pitch, gap },
    }
}

/// The clearest first.
pub const FORMS: [Form; 11] = [
    down(false, 3, 2),
    down(false, 2, 2),
    down(false, 3, 1),
    down(false, 2, 1),
    down(false, 1, 2),
    down(false, 1, 1),
    Form {
        is_narrow: false,
        direction: Direction::Sideways,
    },
    down(true, 3, 1),
    down(true, 2, 1),
    down(true, 1, 1),
    Form {
        is_narrow: true,
        direction: Direction::Sideways,
    },
];

/// A forest is measured in one row, and wrapped to these widths: of a usual screen, and of half.
const WRAPPING_WIDTHS: [usize; 3] = [usize::MAX, 76, 38];

/// A larger tree is folded on any screen, so it is not measured further.
pub const LARGEST_WHOLE: Folding = Folding {
    focus: None,
    marks_path: false,
    is_narrow: false,
    breadth: Breadth::Leaves(150),
    levels: 48,
};

/// What a tree's edges are like.
#[derive(Clone, Copy, Debug, Default)]
pub struct Edges {
    exist: bool,
    have_labels: bool,
    /// Whether some child hangs neither left nor right.
    hang_straight: bool,
}

impl Edges {
    pub fn of(nodes: &[Shown]) -> Self {
        let mut edges = Self::default();
        for node in nodes
            .iter()
            .filter(|node| node.parent.is_some() && !node.is_sign)
        {
            edges.exist = true;
            edges.have_labels |= !node.style.edge.is_empty();
            edges.hang_straight |= node.style.side == Side::Below;
        }
        edges
    }

    /// Whether labels need a line of their own. On the bar between siblings they would look like
    /// nodes.
    pub fn need_label_lines(self) -> bool {
        self.have_labels && self.hang_straight
    }

    pub fn allow(self, direction: Direction) -> bool {
        match direction {
            _ if !self.exist => true,
            Direction::Down { pitch: 1, .. } => !self.hang_straight && !self.have_labels,
            Direction::Down { pitch: 2, .. } => !self.need_label_lines(),
            Direction::Down { .. } => self.need_label_lines(),
            Direction::Sideways => self.hang_straight,
        }
    }
}

/// The most room that a tree takes during a phase.
#[derive(Clone, Copy, Debug)]
pub struct Extent {
    /// For each form that suits the tree, its size at each of the wrapping widths.
    sizes: [Option<[Size; WRAPPING_WIDTHS.len()]>; FORMS.len()],
    pub(super) is_forest: bool,
    /// Whether it runs sideways when it has to be folded.
    pub(super) folds_sideways: bool,
}

impl Extent {
    pub fn of(forest: &dyn Forest) -> Self {
        let narrow = Folding {
            is_narrow: true,
            ..LARGEST_WHOLE
        }
        .apply(forest);
        let mut extent = Self {
            sizes: [None; FORMS.len()],
            is_forest: narrow
                .nodes
                .iter()
                .filter(|node| node.parent.is_none())
                .count()
                > 1,
            folds_sideways: Edges::of(&narrow.nodes).need_label_lines(),
        };
        if !narrow.is_whole {
            return extent;
        }
        let wide = LARGEST_WHOLE.apply(forest);
        for (form, sizes) in FORMS.iter().zip(&mut extent.sizes) {
            let nodes = if form.is_narrow {
                &narrow.nodes
            } else {
                &wide.nodes
            };
            if Edges::of(nodes).allow(form.direction) {
                let size_within = |width: usize| Places::of(nodes, form.direction, width).size;
                let in_one_row = size_within(usize::MAX);
                let wraps = |width: usize| extent.is_forest && in_one_row.width > width;
                *sizes = Some(WRAPPING_WIDTHS.map(|width| {
                    if wraps(width) {
                        size_within(width)
                    } else {
                        in_one_row
                    }
                }));
            }
        }
        extent
    }

    /// Whether the tree is too large to be seen whole anywhere.
    pub fn is_folded(&self) -> bool {
        self.sizes.iter().all(Option::is_none)
    }

    pub fn max(mut self, other: Self) -> Self {
        for (own, other) in self.sizes.iter_mut().zip(other.sizes) {
            *own = own
                .zip(other)
                .map(|(own, other)| std::array::from_fn(|width| own[width].max(other[width])));
        }
        self.is_forest |= other.is_forest;
        self.folds_sideways |= other.folds_sideways;
        self
    }

    /// The same for a forest whose trees must stay side by side.
    pub fn in_one_row(mut self) -> Self {
        for sizes in self.sizes.iter_mut().flatten() {
            *sizes = [sizes[0]; WRAPPING_WIDTHS.len()];
        }
        self
    }

    pub(super) fn shapes(&self) -> Vec<Size> {
        self.sizes.iter().flatten().flatten().copied().collect()
    }

    /// The first form that fits a room all through the phase, and the lines that it comes to take.
    pub(super) fn form_for(&self, room: Size) -> Option<(usize, usize)> {
        self.sizes.iter().enumerate().find_map(|(form, sizes)| {
            let fitting = (*sizes)?.into_iter().find(|size| size.fits(room))?;
            Some((form, fitting.height))
        })
    }

    pub(super) fn width_in(&self, form: usize) -> Option<usize> {
        Some(self.sizes[form]?[0].width)
    }
}
