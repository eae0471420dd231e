//! Colour, glyphs and language: from the options, or else from the environment.

use clap::{ColorChoice, ValueEnum};

use crate::paint::Theme;
use crate::words::{Glyphs, Language, Voice};

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Looks", about = None, long_about = None)]
pub struct Looks {
    /// When to use colour; auto follows NO_COLOR
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto")]
    color: ColorChoice,

    /// The signs to draw with [default: by the locale]
    #[arg(long, global = true)]
    glyphs: Option<Glyphs>,

    /// The language [default: by the locale]
    #[arg(long, global = true)]
    lang: Option<Language>,
}

impl Looks {
    /// Read ahead of the parser, whose own errors and help must already be in this voice.
    pub fn voice_of(arguments: &[String]) -> Voice {
        Voice {
            language: choice(arguments, "--lang").unwrap_or_else(language_of_locale),
            glyphs: choice(arguments, "--glyphs").unwrap_or_else(glyphs_of_locale),
        }
    }

    pub fn theme(&self) -> Theme {
        match self.color {
            ColorChoice::Always => Theme::Colour,
            ColorChoice::Auto if variable("NO_COLOR").is_none() => Theme::Colour,
            _ => Theme::Monochrome,
        }
    }

    /// Printed text has escape codes only if it has colour.
    pub fn printed_theme(&self) -> Option<Theme> {
        let is_wanted = self.color == ColorChoice::Always || super::has_screen();
        Some(self.theme()).filter(|&theme| is_wanted && theme == Theme::Colour)
    }
}

fn choice<Choice: ValueEnum>(arguments: &[String], option: &str) -> Option<Choice> {
    let options = arguments.iter().take_while(|word| *word != "--").enumerate();
    let mut values = options.filter_map(|(index, word)| match word.strip_prefix(option)? {
        "" => arguments.get(index + 1).map(String::as_str),
        joined => joined.strip_prefix('='),
    });
    Choice::from_str(values.next()?, false).ok()
}

fn language_of_locale() -> Language {
    let locale = sys_locale::get_locale().unwrap_or_default();
    Language::from_str(locale.split(['-', '_']).next().unwrap_or_default(), true).unwrap_or_default()
}

/// A locale that is not set says nothing about the terminal: that is usual in containers and on Windows.
fn glyphs_of_locale() -> Glyphs {
    let locale = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(variable).unwrap_or_default().to_lowercase();
    let names_other_encoding = locale.contains('.') && !locale.replace('-', "").contains("utf8");
    if names_other_encoding || locale == "c" || locale == "posix" { Glyphs::Ascii } else { Glyphs::Unicode }
}

fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.is_empty())
}
