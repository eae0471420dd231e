//! What can be on a blackboard.
//!
//! A lesson describes its board with [`View`]s, which are lazy: they hold closures, not cells. A
//! front end cuts out the part it has room for, or asks for the whole piece by piece, and gets
//! [`Piece`]s, which are plain data.

mod bars;
mod cell;
mod code;
mod grid;
mod layout;
mod legend;
mod listing;
mod offers;
mod picture;
mod plot;
mod prose;
mod sheet;
mod strip;
mod table;
mod tree;
mod view;
mod window;

pub use bars::{Bar, Bars};
pub use cell::{Cell, Ink, Line, Role, clip, digits, line_width, widest, wrap};
pub use code::{Code, Variable};
pub use grid::{Grid, Row};
pub use layout::{Area, Arranger};
pub use legend::{Mark, legend};
pub use listing::Listing;
pub use picture::{Picture, Raster, Shade, Stretch};
pub use plot::{Chart, Dot, PlacedName, Plot};
pub use prose::{Definition, Passage, Prose};
pub use sheet::{Align, Column, Sheet};
pub use strip::Strip;
pub use table::{Heading, Table};
pub use tree::{Direction, Drawing, Extent, Forest, NodeStyle, Side, Sketch, Span, Tree};
pub use view::{Piece, View};
pub use window::{More, Scroll, Size, SizeHint, Viewport};

/// Columns left free on either side of a view, where the marks of its outer cells stand.
pub const PADDING: usize = 1;

/// Which panes get the room first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rank {
    /// The phase happens here.
    Main,
    Side,
    Pseudocode,
    /// It is shown only in room that nothing else wants.
    Extra,
}

/// The panes of one step, in reading order.
pub type Board<'a> = Vec<Pane<'a>>;

pub struct Pane<'a> {
    pub title: String,
    pub view: View<'a>,
    pub rank: Rank,
    /// Whether it is a table of the finished phase, and not only something to look at while the
    /// phase runs.
    pub is_kept: bool,
    /// Whether a large screen goes on showing it in later phases.
    pub is_of_later_use: bool,
    /// Whether the exercise's worked solution shows it.
    pub is_in_solution: bool,
    pub is_on_slides: bool,
    /// What the finished pane shows, where its title would not say so in print.
    pub heading: Option<String>,
    /// A short running figure, beside the title.
    pub status: String,
    /// The columns that are kept for the status.
    pub status_room: usize,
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
            rank: Rank::Main,
            status_room: 0,
            is_kept: true,
            is_of_later_use: true,
            is_in_solution: true,
            is_on_slides: true,
            heading: None,
            status: String::new(),
            notes: Vec::new(),
            note_room: 0,
        }
    }

    /// A further result of the phase.
    pub fn result(title: String, view: impl Into<View<'a>>) -> Self {
        Self {
            rank: Rank::Side,
            ..Self::main(title, view)
        }
    }

    /// Something to look at while the phase runs.
    pub fn aside(title: String, view: impl Into<View<'a>>) -> Self {
        Self::result(title, view).left_out_of_print()
    }

    /// The same pane, left out when the finished phase is printed.
    pub fn left_out_of_print(self) -> Self {
        Self {
            is_kept: false,
            ..self
        }
    }

    /// The same pane, left out of a worked solution, since the exercise has no need of it.
    pub fn left_out_of_solution(self) -> Self {
        Self {
            is_in_solution: false,
            ..self
        }
    }

    /// The same pane, which only says in other signs what the main one shows, and would shrink it.
    pub fn left_off_slides(self) -> Self {
        Self {
            is_on_slides: false,
            ..self
        }
    }

    pub fn printed_under(self, heading: String) -> Self {
        Self {
            heading: Some(heading),
            ..self
        }
    }

    /// The same pane, which later phases have no use for.
    pub fn for_this_phase_only(self) -> Self {
        Self {
            is_of_later_use: false,
            ..self
        }
    }

    pub fn status(self, status: String) -> Self {
        Self { status, ..self }
    }

    /// Keeps room for the status, which is `longest` at its longest.
    pub fn room_for_status(self, longest: &str) -> Self {
        Self {
            status_room: Cell::new(longest).width() + 3,
            ..self
        }
    }

    pub fn ranked(self, rank: Rank) -> Self {
        Self { rank, ..self }
    }

    pub fn is_main(&self) -> bool {
        self.rank == Rank::Main
    }

    /// Adds a note that is the same through the phase.
    pub fn note(self, note: Cell) -> Self {
        let room = note.width();
        self.changing_note(note, room)
    }

    /// Adds a note that changes from step to step, within about `room` columns.
    pub fn changing_note(mut self, note: Cell, room: usize) -> Self {
        self.notes.push(vec![note]);
        Self {
            note_room: self.note_room.max(room),
            ..self
        }
    }
}
