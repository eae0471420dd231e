//! A tidy layout, after Reingold and Tilford: sibling subtrees are pushed together until their
//! outlines would touch, and a parent is centred over its first and last child.

use super::Side;
use super::drawing::Places;
use super::fold::Shown;
use crate::board::Size;

/// Some columns, both ends included.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub left: isize,
    pub right: isize,
}

impl Span {
    /// The columns of a text that is centred on column 0.
    pub fn centred(width: usize) -> Self {
        let left = -(width.saturating_sub(1) as isize / 2);
        Self {
            left,
            right: left + width.max(1) as isize - 1,
        }
    }

    fn moved(self, by: isize) -> Self {
        Self {
            left: self.left + by,
            right: self.right + by,
        }
    }

    fn with(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            right: self.right.max(other.right),
        }
    }
}

/// The columns of a subtree on each of its levels, from the top.
type Outline = Vec<Span>;

pub fn places(nodes: &[Shown], pitch: usize, gap: usize, width: usize) -> Places {
    let mut children = vec![Vec::new(); nodes.len()];
    let mut roots = Vec::new();
    for (index, node) in nodes.iter().enumerate() {
        match node.parent {
            Some(parent) => children[parent].push(index),
            None => roots.push(index),
        }
    }
    let mut layout = Layout {
        nodes,
        pitch,
        gap,
        x: vec![0; nodes.len()],
        outlines: vec![Vec::new(); nodes.len()],
    };
    // The lines that each subtree takes.
    let mut heights = vec![0; nodes.len()];
    for index in (0..nodes.len()).rev() {
        layout.outlines[index] = layout.place_children(index, &children[index]);
        let own = 1 + usize::from(!nodes[index].tail().is_empty());
        heights[index] = children[index]
            .iter()
            .map(|&child| pitch + heights[child])
            .fold(own, usize::max);
    }

    // Separate trees share no column, so that each is seen as one thing.
    let mut places = Places {
        x: layout.x,
        y: vec![0; nodes.len()],
        size: Size::default(),
    };
    let mut left = 0;
    let mut top = 0;
    for root in roots {
        let span = bounds(&layout.outlines[root]);
        let tree_width = (span.right - span.left + 1) as usize;
        if left > 0 && left + tree_width > width {
            left = 0;
            top = places.size.height + 1;
        }
        places.x[root] = left as isize - span.left;
        places.y[root] = top;
        places.size = places.size.max(Size {
            width: left + tree_width,
            height: top + heights[root],
        });
        left += tree_width + gap + usize::from(gap > 1);
    }
    for (index, node) in nodes.iter().enumerate() {
        if let Some(parent) = node.parent {
            places.x[index] += places.x[parent];
            places.y[index] = places.y[parent] + pitch;
        }
    }
    places
}

struct Layout<'a> {
    nodes: &'a [Shown],
    pitch: usize,
    gap: usize,
    /// Relative to the parent, until the end.
    x: Vec<isize>,
    outlines: Vec<Outline>,
}

impl Layout<'_> {
    /// Places a node's children, and returns the outline of its subtree.
    fn place_children(&mut self, index: usize, children: &[usize]) -> Outline {
        let node = &self.nodes[index];
        let mut own = Span::centred(node.style.label.width());
        own.right += node.style.note_width() as isize;
        let (Some(&first), Some(&last)) = (children.first(), children.last()) else {
            let tail = node.tail();
            return if tail.is_empty() {
                vec![own]
            } else {
                vec![own, Span::centred(tail.width())]
            };
        };
        let is_flat = self.pitch == 1;
        // How far to the side a child stands at least.
        let reach = if is_flat {
            own.right.max(-own.left) + self.gap.min(2) as isize
        } else if self.gap == 1 && self.nodes[first].style.edge.is_empty() {
            1
        } else {
            2 + self.gap as isize / 2
        };
        let side = if first == last {
            self.nodes[first].style.side
        } else {
            Side::Below
        };

        let mut outline = Outline::new();
        for &child in children {
            let leans_left = child == first && (first != last || side == Side::Left);
            let subtree = self.with_edge_label(child, leans_left);
            let mut x = self.distance(&outline, &subtree);
            if child == last && child != first {
                // An even distance lets the parent stand exactly in the middle.
                x = x.max(2 * reach);
                x += x % 2;
            }
            self.x[child] = x;
            merge(&mut outline, &subtree, x);
        }

        let middle = match side {
            Side::Left => reach,
            Side::Below => self.x[last] / 2,
            Side::Right => -reach,
        };
        for &child in children {
            self.x[child] -= middle;
        }
        for level in &mut outline {
            *level = level.moved(-middle);
        }
        // The edges take room too: beside the node if the drawing is flat, or else under it.
        if is_flat {
            own = own.with(Span {
                left: self.x[first],
                right: self.x[last],
            });
        } else {
            outline[0] = outline[0].with(Span::centred(1));
        }
        outline.insert(0, own);
        outline
    }

    fn with_edge_label(&mut self, child: usize, leans_left: bool) -> Outline {
        let mut outline = std::mem::take(&mut self.outlines[child]);
        let width = self.nodes[child].style.edge.width();
        let label = if leans_left && self.pitch == 2 {
            Span {
                left: -(width as isize),
                right: 0,
            }
        } else {
            Span {
                left: 0,
                right: width as isize,
            }
        };
        outline[0] = outline[0].with(label);
        outline
    }

    /// The least offset at which `subtree` clears what has been placed.
    fn distance(&self, placed: &Outline, subtree: &Outline) -> isize {
        let clearance = |(placed, next): (&Span, &Span)| placed.right - next.left + 1;
        placed
            .iter()
            .zip(subtree)
            .map(clearance)
            .max()
            .map_or(0, |least| least + self.gap as isize)
    }
}

fn merge(outline: &mut Outline, subtree: &Outline, x: isize) {
    for (level, span) in subtree.iter().enumerate() {
        match outline.get_mut(level) {
            Some(placed) => placed.right = span.right + x,
            None => outline.push(span.moved(x)),
        }
    }
}

fn bounds(outline: &Outline) -> Span {
    let empty = Span { left: 0, right: -1 };
    outline.iter().copied().reduce(Span::with).unwrap_or(empty)
}
