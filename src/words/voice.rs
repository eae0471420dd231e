//! The language and the glyphs in force.

use std::cell::Cell;

use clap::ValueEnum;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum Language {
    #[default]
    En,
    Hu,
    Sv,
    Sk,
}

impl Language {
    pub fn tag(self) -> &'static str {
        match self {
            Self::En => "en",
            Self::Hu => "hu",
            Self::Sv => "sv",
            Self::Sk => "sk",
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub enum Glyphs {
    #[default]
    Unicode,
    Ascii,
}

/// Set once for a thread, as a locale is, so that it need not be handed to every heading and error.
#[derive(Clone, Copy, Debug, Default)]
pub struct Voice {
    pub language: Language,
    pub glyphs: Glyphs,
}

thread_local! {
    static VOICE: Cell<Voice> = Cell::default();
}

impl Voice {
    pub fn current() -> Self {
        VOICE.get()
    }

    pub fn adopt(self) {
        VOICE.set(self);
    }

    pub fn is_ascii() -> bool {
        Self::current().glyphs == Glyphs::Ascii
    }
}
