//! Region trees: a quadtree of a picture, or an octree of a stack of them.
//!
//! A region is a black or white leaf, or grey with a child for each part. The rows `##.. ##.# ....
//! ..##` give, in preorder, `GBGWWWBWGWWBB`. Children come in the order NW, NE, SW, SE, and in an
//! octree the near half's first.

//!
//! With a side of `s`, building looks at each pixel at most once on each of the lg s + 1 levels. A
//! query takes O(log s) time.
//!
//! ```
//! use chalkstep::algorithms::trees::region::{Pixels, RegionTree};
//!
//! let rows = [b"##..", b"##.#", b"....", b"..##"];
//! let pixels = Pixels::new([1, 4, 4], |[_, row, column]| rows[row][column] == b'#');
//! let tree = RegionTree::quadtree(&pixels, &mut Vec::new())?;
//!
//! let letters: String = tree.preorder().iter().map(|colour| colour.letter()).collect();
//! assert_eq!(letters, "GBGWWWBWGWWBB");
//! assert_eq!(tree.query([0, 1, 3], &mut Vec::new())?, (true, vec![1, 3]));
//! # Ok::<(), chalkstep::trace::Stopped>(())
//! ```

use std::iter;

use crate::arena::{Arena, NodeId};
use crate::trace::{Sink, Traced};

/// A layer, a row and a column, from the near top left.
pub type Point = [usize; 3];

/// One step of building a tree, or of a query. Nodes are numbered in preorder.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// The picture is padded, and nothing is built.
    BuildingBegun,
    /// The region of `node` is looked at.
    Entered { node: u32 },
    /// It turned out to be of this `colour`.
    Coloured { node: u32, colour: Colour },
    /// Every region is a leaf or has been split.
    Built,
    /// A query stands at the root.
    QueryBegun,
    /// The point lies in part number `part`, which is the region of `node`.
    Descended { node: u32, part: u8 },
    /// `node` is a leaf, so it answers the query.
    Answered { node: u32, black: bool },
}

/// What a region holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Colour {
    /// Only black.
    Black,
    /// Only white.
    White,
    /// Both.
    Grey,
}

impl Colour {
    /// `B`, `W` or `G`.
    pub fn letter(self) -> char {
        match self {
            Self::Black => 'B',
            Self::White => 'W',
            Self::Grey => 'G',
        }
    }
}

/// Layers of black and white pixels. Everything outside them is white.
#[derive(Clone, Debug)]
pub struct Pixels {
    size: Point,
    black: Vec<bool>,
}

impl Pixels {
    /// `size` counts layers, rows and columns, and `is_black` is asked about each point within it.
    pub fn new(size: Point, mut is_black: impl FnMut(Point) -> bool) -> Self {
        let [layers, rows, columns] = size;
        let mut black = Vec::new();
        for layer in 0..layers {
            for row in 0..rows {
                for column in 0..columns {
                    black.push(is_black([layer, row, column]));
                }
            }
        }
        Self { size, black }
    }

    /// The numbers of layers, rows and columns.
    pub fn size(&self) -> Point {
        self.size
    }

    /// Whether the pixel at a point is black.
    pub fn is_black(&self, [layer, row, column]: Point) -> bool {
        self.row(layer, row).get(column) == Some(&true)
    }

    /// The pixels of a row. One outside the picture has none.
    fn row(&self, layer: usize, row: usize) -> &[bool] {
        let [layers, rows, columns] = self.size;
        if layer >= layers || row >= rows {
            return &[];
        }
        let start = (layer * rows + row) * columns;
        &self.black[start..start + columns]
    }

    /// A region is grey as soon as one of its pixels differs from its corner.
    fn colour(&self, region: Region) -> Colour {
        let [first_layer, first_row, first_column] = region.corner;
        let corner_is_black = self.is_black(region.corner);
        for layer in first_layer..first_layer + region.layers() {
            for row in first_row..first_row + region.side {
                let pixels = self.row(layer, row);
                let start = first_column.min(pixels.len());
                let end = (first_column + region.side).min(pixels.len());
                let has_white_padding = end - start < region.side;
                if pixels[start..end].contains(&!corner_is_black)
                    || (corner_is_black && has_white_padding)
                {
                    return Colour::Grey;
                }
            }
        }
        if corner_is_black {
            Colour::Black
        } else {
            Colour::White
        }
    }
}

/// For layers, rows and columns, the bit of a part's number that picks the second half.
const AXIS_BITS: [usize; 3] = [0b100, 0b010, 0b001];

/// The measures that count: all three in a cube, and in a square only rows and columns.
pub(crate) fn axes(point: &Point, solid: bool) -> &[usize] {
    if solid { point } else { &point[1..] }
}

/// A square, or a cube if it is `solid`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Region {
    pub corner: Point,
    pub side: usize,
    pub solid: bool,
}

impl Region {
    pub fn layers(self) -> usize {
        if self.solid { self.side } else { 1 }
    }

    pub fn parts(self) -> usize {
        if self.solid { 8 } else { 4 }
    }

    /// From the highest down, the three bits of a part's number say whether it is far, south and
    /// east.
    pub fn part(self, part: usize) -> Self {
        let side = self.side / 2;
        let mut corner = self.corner;
        for (axis, bit) in AXIS_BITS.into_iter().enumerate() {
            if part & bit != 0 {
                corner[axis] += side;
            }
        }
        Self {
            corner,
            side,
            ..self
        }
    }

    pub fn part_holding(self, point: Point) -> usize {
        let mut part = 0;
        for (axis, bit) in AXIS_BITS.into_iter().enumerate() {
            if point[axis] >= self.corner[axis] + self.side / 2 {
                part |= bit;
            }
        }
        // A square has no far half.
        part % self.parts()
    }
}

/// A quadtree or an octree.
#[derive(Clone, Debug)]
pub struct RegionTree {
    pub(crate) whole: Region,
    pub(crate) colours: Arena<Colour>,
    /// For each node, the first node after its subtree.
    pub(crate) ends: Arena<NodeId>,
}

impl RegionTree {
    /// The quadtree of the first layer, padded with white to a square whose side is a power of two.
    pub fn quadtree(pixels: &Pixels, trace: &mut impl Sink<Event>) -> Traced<Self> {
        Self::build(pixels, false, trace)
    }

    /// The octree of the layers, padded to a cube likewise.
    pub fn octree(pixels: &Pixels, trace: &mut impl Sink<Event>) -> Traced<Self> {
        Self::build(pixels, true, trace)
    }

    fn build(pixels: &Pixels, solid: bool, trace: &mut impl Sink<Event>) -> Traced<Self> {
        let longest = axes(&pixels.size, solid)
            .iter()
            .copied()
            .fold(1, usize::max);
        let whole = Region {
            corner: [0; 3],
            side: longest.next_power_of_two(),
            solid,
        };
        let mut tree = Self {
            whole,
            colours: Arena::default(),
            ends: Arena::default(),
        };
        trace.emit(Event::BuildingBegun)?;
        tree.add(pixels, whole, trace)?;
        trace.emit(Event::Built)?;
        Ok(tree)
    }

    /// The side halves at each level, so this recursion stays shallow.
    fn add(&mut self, pixels: &Pixels, region: Region, trace: &mut impl Sink<Event>) -> Traced<()> {
        // Its end is known only once its parts have been added.
        let node = self.ends.push(NodeId::FIRST);
        trace.emit(Event::Entered {
            node: node.number(),
        })?;
        let colour = pixels.colour(region);
        self.colours.push(colour);
        trace.emit(Event::Coloured {
            node: node.number(),
            colour,
        })?;
        if colour == Colour::Grey {
            for part in 0..region.parts() {
                self.add(pixels, region.part(part), trace)?;
            }
        }
        self.ends[node] = NodeId::at(self.colours.len());
        Ok(())
    }

    /// The side of the padded square or cube.
    pub fn side(&self) -> usize {
        self.whole.side
    }

    /// The nodes' colours in preorder.
    pub fn preorder(&self) -> &[Colour] {
        self.colours.values()
    }

    /// In preorder, the first child follows its parent, and each further one its sibling's subtree.
    pub(crate) fn children(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        let mut next = NodeId::at(node.index() + 1);
        iter::from_fn(move || {
            let child = next;
            if child == self.ends[node] {
                return None;
            }
            next = self.ends[child];
            Some(child)
        })
    }

    /// Whether a point within the side is black, and the part taken at each level.
    pub fn query(&self, point: Point, trace: &mut impl Sink<Event>) -> Traced<(bool, Vec<usize>)> {
        let mut node = NodeId::FIRST;
        let mut region = self.whole;
        let mut path = Vec::new();
        trace.emit(Event::QueryBegun)?;
        while self.colours[node] == Colour::Grey {
            let part = region.part_holding(point);
            node = self
                .children(node)
                .nth(part)
                .expect("a grey node has a child for each part");
            region = region.part(part);
            path.push(part);
            trace.emit(Event::Descended {
                node: node.number(),
                part: part as u8,
            })?;
        }
        let black = self.colours[node] == Colour::Black;
        trace.emit(Event::Answered {
            node: node.number(),
            black,
        })?;
        Ok((black, path))
    }
}
