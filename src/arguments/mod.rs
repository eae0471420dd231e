//! The arguments of a lesson: how they are declared, and the typed values that were given for them.
//!
//! A lesson declares each argument once, as a constant, and names it by that constant ever after:
//!
//! ```text
//! const TIES: Argument<Choice<Ties>> = Argument::choice("ties", "Among equal weights, …").convention();
//!
//! let ties: Ties = arguments.get(&TIES);
//! let given = TIES.with(Ties::Shallow);
//! ```
//!
//! The parser, the help, the edit form and the JSON `input` are all made from these declarations.

mod declaration;
mod given;
mod kinds;
mod parsing;

pub use declaration::{Argument, ArgumentRole, Declaration, ValueKind, value_label};
pub use given::{Arguments, Given, Value};
pub use kinds::{Choice, List, Number, OptionalNumber, Switch, Text};
pub use parsing::NOT_AN_OPTION;
