//! What lessons set work with: the parts of a result, exercises, quiz questions, and random
//! choices. Nothing here knows an algorithm.

pub mod answers;
mod effort;
mod grid_rows;
pub mod layout;
mod part;
mod parts;
mod question;
mod reading;
mod rng;
mod sketch;
mod statement;

pub use effort::{Effort, Room};
pub use part::{AnyPart, Judgement, Mistake, Notation, Part, PrintedLine, Reply};
pub use parts::Parts;
pub use question::{Question, Verdict};
pub use reading::{Case, SymbolReader, folded, with_real_symbols};
pub use rng::Rng;
pub use sketch::{Sketch, TreeForm};
pub use statement::{Blank, Columns, Exercise, Head, Paragraph, Task, task_letter};
