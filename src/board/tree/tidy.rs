//! A tidy layout, after Reingold and Tilford: sibling subtrees are pushed together until their outlines would
//! touch, and a parent is centred over its first and last child.

use super::Side;
use super::fold::Shown;
use crate::board::digits;

#[derive(Clone, Copy, Debug)]
pub struct Spacing {
    /// Lines from one level to the next. At 1, edges leave a node sideways; at 3, edge labels have their own line.
    pub pitch: usize,
    /// Free columns between neighbours.
    pub gap: usize,
}

/// Nodes with their places.
#[derive(Clone, Debug)]
pub struct Drawing {
    pub nodes: Vec<Shown>,
    /// The column of each node's middle.
    pub x: Vec<isize>,
    pub width: usize,
    pub levels: usize,
    pub pitch: usize,
}

/// The leftmost and rightmost column of a subtree on each of its levels, from the top.
type Outline = Vec<(isize, isize)>;

impl Drawing {
    pub(super) fn new(nodes: Vec<Shown>, spacing: Spacing) -> Self {
        let mut children = vec![Vec::new(); nodes.len()];
        let mut roots = Vec::new();
        for (index, node) in nodes.iter().enumerate() {
            node.parent.map_or(&mut roots, |parent| &mut children[parent]).push(index);
        }
        let mut layout =
            Layout { nodes: &nodes, spacing, x: vec![0; nodes.len()], outlines: vec![Vec::new(); nodes.len()] };
        for index in (0..nodes.len()).rev() {
            layout.outlines[index] = layout.place_children(index, &children[index]);
        }
        let outline = layout.place_roots(&roots);

        let mut x = layout.x;
        let (left, right) = bounds(&outline);
        for (index, node) in nodes.iter().enumerate() {
            x[index] += node.parent.map_or(-left, |parent| x[parent]);
        }
        let levels = nodes.iter().map(|node| node.level + 1).max().unwrap_or(0);
        Self { nodes, x, width: (right - left + 1) as usize, levels, pitch: spacing.pitch }
    }

    pub fn height(&self) -> usize {
        self.nodes.iter().map(|node| node.level * self.pitch + 1 + usize::from(node.hidden > 0)).max().unwrap_or(0)
    }

    /// Moves a drawing that is too wide until the focus is in sight. Says on which sides some of it is not.
    pub(super) fn pan_to_focus(&mut self, width: usize) -> (bool, bool) {
        let excess = self.width.saturating_sub(width) as isize;
        let focus = self.nodes.iter().position(|node| node.is_focus).map_or(0, |focus| self.x[focus]);
        let shift = (focus - width as isize / 2).clamp(0, excess);
        self.x.iter_mut().for_each(|x| *x -= shift);
        (shift > 0, shift < excess)
    }

    /// Whether a node's edge label stands on its edge, right above it, and not beside the edge.
    pub fn has_label_on_edge(&self, index: usize) -> bool {
        has_label_on_edge(&self.nodes, index, self.pitch)
    }

    /// The first and last column of a text that is centred on column 0.
    pub fn centred(width: usize) -> (isize, isize) {
        let left = -(width.saturating_sub(1) as isize / 2);
        (left, left + width.max(1) as isize - 1)
    }
}

struct Layout<'a> {
    nodes: &'a [Shown],
    spacing: Spacing,
    /// Relative to the parent, until the end.
    x: Vec<isize>,
    outlines: Vec<Outline>,
}

impl Layout<'_> {
    /// Places a node's children, and returns the outline of its subtree.
    fn place_children(&mut self, index: usize, children: &[usize]) -> Outline {
        let node = &self.nodes[index];
        let (left, right) = Drawing::centred(node.look.label.width());
        let mut own = (left, right + node.look.note_room.max(node.look.note.width()) as isize);
        let (Some(&first), Some(&last)) = (children.first(), children.last()) else {
            let count = (node.hidden > 0).then(|| Drawing::centred(1 + digits(node.hidden)));
            return std::iter::once(own).chain(count).collect();
        };
        let is_flat = self.spacing.pitch == 1;
        let reach = if is_flat { own.1.max(-own.0) + 2 } else { 2 + self.spacing.gap as isize / 2 };
        let side = if first == last { self.nodes[first].look.side } else { Side::Below };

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
        children.iter().for_each(|&child| self.x[child] -= middle);
        outline.iter_mut().for_each(|level| *level = (level.0 - middle, level.1 - middle));
        if is_flat {
            own = (own.0.min(self.x[first]), own.1.max(self.x[last]));
        } else {
            outline[0] = (outline[0].0.min(0), outline[0].1.max(0));
        }
        outline.insert(0, own);
        outline
    }

    fn with_edge_label(&mut self, child: usize, leans_left: bool) -> Outline {
        let mut outline = std::mem::take(&mut self.outlines[child]);
        let width = self.nodes[child].look.edge.width();
        let (left, right) = match self.spacing.pitch {
            pitch if has_label_on_edge(self.nodes, child, pitch) => Drawing::centred(width),
            _ if leans_left => (-(width as isize), 0),
            _ => (0, width as isize),
        };
        outline[0] = (outline[0].0.min(left), outline[0].1.max(right));
        outline
    }

    /// Separate trees share no column, so that each is seen as one thing.
    fn place_roots(&mut self, roots: &[usize]) -> Outline {
        let mut outline = Outline::new();
        for &root in roots {
            let tree = vec![bounds(&self.outlines[root])];
            self.x[root] = self.distance(&outline, &tree) + isize::from(!outline.is_empty() && self.spacing.gap > 1);
            merge(&mut outline, &tree, self.x[root]);
        }
        outline
    }

    /// The least offset at which `subtree` clears what has been placed.
    fn distance(&self, placed: &Outline, subtree: &Outline) -> isize {
        let clearance = |(placed, next): (&(isize, isize), &(isize, isize))| placed.1 - next.0 + 1;
        placed.iter().zip(subtree).map(clearance).max().map_or(0, |least| least + self.spacing.gap as isize)
    }
}

/// With no line of its own, a label may cover only a joint of the bar between siblings, or the edge would vanish.
fn has_label_on_edge(nodes: &[Shown], index: usize, pitch: usize) -> bool {
    let is_sibling = |other: usize| nodes.get(other).is_some_and(|other| other.parent == nodes[index].parent);
    pitch == 3 || nodes[index].look.side == Side::Below && (is_sibling(index - 1) || is_sibling(index + 1))
}

fn merge(outline: &mut Outline, subtree: &Outline, x: isize) {
    for (level, &(left, right)) in subtree.iter().enumerate() {
        match outline.get_mut(level) {
            Some(placed) => placed.1 = right + x,
            None => outline.push((left + x, right + x)),
        }
    }
}

fn bounds(outline: &Outline) -> (isize, isize) {
    outline.iter().copied().reduce(|all, level| (all.0.min(level.0), all.1.max(level.1))).unwrap_or((0, -1))
}
