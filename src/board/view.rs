//! The kinds of view, and the kinds of piece that they are cut into.

use super::{Cutting, Drawing, Grid, Line, Listing, Picture, Raster, Scroll, Sheet, Size, Strip, Table, Tree, Want};

/// A part of a view, worked out. Every front end can draw each of these, and needs to know nothing else.
pub enum Piece {
    Sheet(Sheet),
    Lines(Vec<Line>),
    Tree(Drawing),
    Picture(Raster),
}

pub type Pieces<'a> = Box<dyn Iterator<Item = Piece> + 'a>;

/// What every kind of view can do.
pub trait Viewable {
    fn want(&self) -> Want;

    /// What is seen in `room`. Only that much is worked out.
    fn cut(&self, room: Size, scroll: &mut Scroll) -> Cutting;

    /// Everything there is, in pieces at most `width` wide.
    fn whole(&self, width: usize) -> Pieces<'_>;
}

pub type View<'a> = Box<dyn Viewable + 'a>;

macro_rules! views {
    ($($kind:ident),*) => {$(
        impl<'a> From<$kind<'a>> for View<'a> {
            fn from(view: $kind<'a>) -> Self {
                Box::new(view)
            }
        }
    )*};
}

views!(Grid, Listing, Picture, Strip, Table, Tree);
