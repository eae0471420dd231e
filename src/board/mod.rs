//! What can be on a blackboard.
//!
//! A lesson describes its board with [`View`]s, which are lazy: they hold closures, not cells. A front end cuts
//! out the part it has room for, or asks for the whole piece by piece, and gets [`Piece`]s, which are plain data.

mod bars;
mod cell;
mod grid;
mod listing;
mod picture;
mod plot;
mod sheet;
mod strip;
mod table;
mod tree;
mod view;
mod window;

pub use bars::{Bar, Bars};
pub use cell::{Cell, Ink, Line, Role, clip, digits, line_width, wrap};
pub use grid::{Grid, Row};
pub use listing::Listing;
pub use picture::{Picture, Raster, Shade};
pub use plot::{Chart, Plot};
pub use sheet::{Align, Column, Sheet};
pub use strip::Strip;
pub use table::{Heading, Table};
pub use tree::{Drawing, Extent, Forest, Look, NodeId, Side, Tree};
pub use view::{Piece, View};
pub use window::{Cutting, More, Scroll, Size, Want};

/// The panes of one step, in reading order.
pub type Board<'a> = Vec<Pane<'a>>;

pub struct Pane<'a> {
    pub title: String,
    pub view: View<'a>,
    /// Whether the phase happens here, so that this pane gets the room first.
    pub is_main: bool,
    /// Whether it is a table of the finished phase, and not only something to look at while the phase runs.
    pub is_kept: bool,
    /// Whether a worksheet has a blank for it.
    pub is_asked: bool,
    /// A short running figure, beside the title.
    pub status: String,
    /// Lines under the view. Their number stays the same through a phase.
    pub notes: Vec<Line>,
    /// The columns that the notes want, whatever they say at this step.
    pub note_room: usize,
}

impl<'a> Pane<'a> {
    pub fn main(title: String, view: impl Into<View<'a>>) -> Self {
        Self {
            title,
            view: view.into(),
            is_main: true,
            is_kept: true,
            is_asked: true,
            status: String::new(),
            notes: Vec::new(),
            note_room: 0,
        }
    }

    /// A further result of the phase.
    pub fn result(title: String, view: impl Into<View<'a>>) -> Self {
        Self { is_main: false, ..Self::main(title, view) }
    }

    /// Something to look at while the phase runs.
    pub fn aside(title: String, view: impl Into<View<'a>>) -> Self {
        Self::result(title, view).passing()
    }

    /// The same pane, left out when the finished phase is printed.
    pub fn passing(self) -> Self {
        Self { is_kept: false, ..self }
    }

    /// The same pane, left out of a worksheet, where there would be nothing to work out in it.
    pub fn unasked(self) -> Self {
        Self { is_asked: false, ..self }
    }

    /// The same pane in the same room, with nothing written under it.
    pub fn without_notes(mut self) -> Self {
        self.notes.iter_mut().for_each(Vec::clear);
        self
    }

    pub fn status(self, status: String) -> Self {
        Self { status, ..self }
    }

    /// Adds a note that is the same through the phase.
    pub fn note(self, note: Cell) -> Self {
        let room = note.width();
        self.changing_note(note, room)
    }

    /// Adds a note that changes from step to step, within about `room` columns.
    pub fn changing_note(mut self, note: Cell, room: usize) -> Self {
        self.notes.push(vec![note]);
        Self { note_room: self.note_room.max(room), ..self }
    }
}
