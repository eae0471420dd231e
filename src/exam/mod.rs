//! Work that is set for a class: from an exam's file to its sheets, and from the responses to marks.

mod damage;
mod feedback;
pub mod marking;
mod marks;
mod papers;
pub mod plan;
pub mod record;
pub mod responses;
pub mod variants;
pub mod worksheet;
