//! Region trees: a quadtree of a picture, or an octree of a stack of them.
//!
//! A region is a black or white leaf, or grey with a child for each part. The rows `##.. ##.# .... ..##` give, in
//! preorder, `GBGWWWBWGWWBB`. Children come in the order NW, NE, SW, SE, and in an octree the near half's first.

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
        let rows = (0..size[0]).flat_map(|layer| (0..size[1]).map(move |row| (layer, row)));
        let points = rows.flat_map(|(layer, row)| (0..size[2]).map(move |column| [layer, row, column]));
        Self { size, black: points.map(&mut is_black).collect() }
    }

    /// The numbers of layers, rows and columns.
    pub fn size(&self) -> Point {
        self.size
    }

    /// Whether the pixel at a point is black.
    pub fn is_black(&self, [layer, row, column]: Point) -> bool {
        self.row(layer, row).get(column) == Some(&true)
    }

    fn row(&self, layer: usize, row: usize) -> &[bool] {
        let [layers, rows, columns] = self.size;
        if layer < layers && row < rows { &self.black[(layer * rows + row) * columns..][..columns] } else { &[] }
    }

    fn colour(&self, region: Region) -> Colour {
        let ([layer, row, column], side) = (region.corner, region.side);
        let is_black = self.is_black(region.corner);
        let is_even = |pixels: &[bool]| {
            let inside = &pixels[column.min(pixels.len())..(column + side).min(pixels.len())];
            !inside.contains(&!is_black) && (!is_black || inside.len() == side)
        };
        let mut rows =
            (layer..layer + region.layers()).flat_map(|layer| (row..row + side).map(move |row| self.row(layer, row)));
        match (rows.all(is_even), is_black) {
            (false, _) => Colour::Grey,
            (true, true) => Colour::Black,
            (true, false) => Colour::White,
        }
    }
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

    /// The bits of a part's number say whether it is far, south and east.
    pub fn part(self, part: usize) -> Self {
        let side = self.side / 2;
        Self { corner: [0, 1, 2].map(|axis| self.corner[axis] + (part >> (2 - axis) & 1) * side), side, ..self }
    }

    pub fn part_holding(self, point: Point) -> usize {
        (0..3).fold(0, |part, axis| part << 1 | usize::from(point[axis] >= self.corner[axis] + self.side / 2))
            % self.parts()
    }
}

/// A quadtree or an octree.
#[derive(Clone, Debug)]
pub struct RegionTree {
    pub(crate) whole: Region,
    colours: Vec<Colour>,
    /// For each node, the first node after its subtree.
    ends: Vec<u32>,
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
        let longest = pixels.size[usize::from(!solid)..].iter().copied().max().unwrap_or(1);
        let whole = Region { corner: [0; 3], side: longest.next_power_of_two(), solid };
        let mut tree = Self { whole, colours: Vec::new(), ends: Vec::new() };
        trace.emit(Event::BuildingBegun)?;
        tree.add(pixels, whole, trace)?;
        trace.emit(Event::Built)?;
        Ok(tree)
    }

    /// The side halves at each level, so this recursion stays shallow.
    fn add(&mut self, pixels: &Pixels, region: Region, trace: &mut impl Sink<Event>) -> Traced<()> {
        let node = self.colours.len() as u32;
        trace.emit(Event::Entered { node })?;
        let colour = pixels.colour(region);
        self.colours.push(colour);
        self.ends.push(0);
        trace.emit(Event::Coloured { node, colour })?;
        if colour == Colour::Grey {
            (0..region.parts()).try_for_each(|part| self.add(pixels, region.part(part), trace))?;
        }
        self.ends[node as usize] = self.colours.len() as u32;
        Ok(())
    }

    /// The side of the padded square or cube.
    pub fn side(&self) -> usize {
        self.whole.side
    }

    /// The nodes' colours in preorder.
    pub fn preorder(&self) -> &[Colour] {
        &self.colours
    }

    pub(crate) fn end_of(&self, node: usize) -> usize {
        self.ends[node] as usize
    }

    pub(crate) fn children(&self, node: usize) -> impl Iterator<Item = usize> {
        let within = move |child: usize| Some(child).filter(|&child| child < self.end_of(node));
        std::iter::successors(within(node + 1), move |&child| within(self.end_of(child)))
    }

    /// Whether a point within the side is black, and the part taken at each level.
    pub fn query(&self, point: Point, trace: &mut impl Sink<Event>) -> Traced<(bool, Vec<usize>)> {
        let (mut node, mut region, mut path) = (0, self.whole, Vec::new());
        trace.emit(Event::QueryBegun)?;
        while let Some(child) = self.children(node).nth(region.part_holding(point)) {
            let part = region.part_holding(point);
            (node, region) = (child, region.part(part));
            path.push(part);
            trace.emit(Event::Descended { node: node as u32, part: part as u8 })?;
        }
        let black = self.colours[node] == Colour::Black;
        trace.emit(Event::Answered { node: node as u32, black })?;
        Ok((black, path))
    }
}
