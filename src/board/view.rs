//! The kinds of view, and the kinds of piece that they are cut into.

use super::{
    Bars, Chart, Code, Drawing, Grid, Line, Listing, Picture, Plot, Prose, Raster, Scroll, Sheet,
    Size, SizeHint, Strip, Table, Tree, Viewport,
};

/// A part of a view, worked out. Every front end can draw each of these, and needs to know nothing
/// else.
pub enum Piece {
    Sheet(Sheet),
    Lines(Vec<Line>),
    Tree(Drawing),
    Picture(Raster),
    Chart(Chart),
}

pub type Pieces<'a> = Box<dyn Iterator<Item = Piece> + 'a>;

/// What every kind of view can do.
pub trait Viewable {
    fn size_hint(&self) -> SizeHint;

    /// What is seen in `room`. Only that much is worked out.
    fn viewport(&self, room: Size, scroll: &mut Scroll) -> Viewport;

    /// Everything there is, in pieces at most `width` wide.
    fn whole(&self, width: usize) -> Pieces<'_>;
}

pub type View<'a> = Box<dyn Viewable + 'a>;

macro_rules! views {
    ($($kind:ty),*) => {$(
        impl<'a> From<$kind> for View<'a> {
            fn from(view: $kind) -> Self {
                Box::new(view)
            }
        }
    )*};
}

views!(
    Bars,
    Code,
    Prose,
    Grid<'a>,
    Listing<'a>,
    Picture<'a>,
    Plot<'a>,
    Strip<'a>,
    Table<'a>,
    Tree<'a>
);
