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
pub struct Locale {
    pub language: Language,
    pub glyphs: Glyphs,
}

thread_local! {
    static LOCALE: Cell<Locale> = Cell::default();
}

impl Locale {
    pub fn current() -> Self {
        LOCALE.get()
    }

    pub fn set_for_thread(self) {
        LOCALE.set(self);
    }

    pub fn has_braille() -> bool {
        Self::current().glyphs == Glyphs::Unicode
    }

    pub fn is_ascii() -> bool {
        Self::current().glyphs == Glyphs::Ascii
    }
}
