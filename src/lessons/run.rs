//! A lesson that is ready to be shown.

use serde_json::Value;

use super::{About, Caption, Lesson, pseudocode};
use crate::algorithms::Symbol;
use crate::board::Pane;
use crate::trace::Timeline;

pub struct Run {
    pub about: &'static About,
    pub lesson: Box<dyn Lesson>,
    /// What the user should know about how the input was read.
    pub notices: Vec<String>,
    /// Where positions count from.
    pub origin: usize,
    /// What the input was made up from, if it was.
    pub seed: Option<u64>,
}

impl Run {
    pub fn timeline(&self) -> &Timeline {
        self.lesson.record().timeline()
    }

    pub fn steps(&self) -> usize {
        self.timeline().steps
    }

    /// The pseudocode of a step, with its line marked.
    pub fn pseudocode(&self, caption: &Caption) -> Pane<'static> {
        pseudocode::pane(caption.listing, caption.line, self.origin)
    }

    /// A step's event as JSON, with its symbol spelt out.
    pub fn event(&self, step: usize) -> Value {
        let mut event = self.lesson.record().event(step);
        if let (Some(alphabet), Some(symbol)) = (self.lesson.alphabet(), event.get_mut("symbol"))
            && let Some(index) = symbol.as_u64()
        {
            *symbol = alphabet.text(Symbol::at(index as usize)).into();
        }
        event
    }
}
