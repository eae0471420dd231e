//! Colour, glyphs and language: from the options, or else from the environment.

use std::io::{self, IsTerminal};

use clap::{ColorChoice, ValueEnum};

use crate::paint::Theme;
use crate::request::Appearance;
use crate::text::{Glyphs, Language, Locale};

/// This reads ahead of the parser, whose own errors and help must already be in the locale.
pub fn locale_of(words: &[String]) -> Locale {
    Locale {
        language: choice(words, "--lang").unwrap_or_else(language_of_system),
        glyphs: choice(words, "--glyphs").unwrap_or_else(|| glyphs_of_system(words)),
    }
}

/// So does this, for the colours of the help.
pub fn colour_of(words: &[String]) -> ColorChoice {
    colour(choice(words, "--color").unwrap_or_default())
}

/// The option decides, then `NO_COLOR`, then `CLICOLOR_FORCE` and `CLICOLOR`.
fn colour(option: ColorChoice) -> ColorChoice {
    if option != ColorChoice::Auto {
        option
    } else if variable("NO_COLOR").is_some() {
        ColorChoice::Never
    } else if variable("CLICOLOR_FORCE").is_some_and(|value| value != "0") {
        ColorChoice::Always
    } else if variable("CLICOLOR").is_some_and(|value| value == "0") {
        ColorChoice::Never
    } else {
        ColorChoice::Auto
    }
}

pub fn theme(appearance: &Appearance) -> Theme {
    match colour(appearance.color) {
        ColorChoice::Always | ColorChoice::Auto => Theme::Colour,
        ColorChoice::Never => Theme::Monochrome,
    }
}

/// Printed text has escape codes only if it has colour.
pub fn printed_theme(appearance: &Appearance) -> Option<Theme> {
    let choice = colour(appearance.color);
    let is_understood =
        choice != ColorChoice::Never && super::has_screen() && switch_on_escape_codes();
    (choice == ColorChoice::Always || is_understood).then_some(Theme::Colour)
}

/// An old Windows console obeys them only once it has been asked to. Says whether it will.
fn switch_on_escape_codes() -> bool {
    #[cfg(windows)]
    return crossterm::ansi_support::supports_ansi();
    #[cfg(not(windows))]
    true
}

/// The value of `--option value` or `--option=value`.
fn choice<Choice: ValueEnum>(words: &[String], option: &str) -> Option<Choice> {
    let mut words = words.iter().take_while(|&word| word != "--");
    while let Some(word) = words.next() {
        if word == option {
            return Choice::from_str(words.next()?, false).ok();
        }
        if let Some((name, value)) = word.split_once('=')
            && name == option
        {
            return Choice::from_str(value, false).ok();
        }
    }
    None
}

/// In gettext's order, on every system. The desktop's languages count only if no variable is set.
fn language_of_system() -> Language {
    let locale = ["LC_ALL", "LC_MESSAGES", "LANG"]
        .into_iter()
        .find_map(variable);
    if matches!(locale.as_deref(), Some("C" | "POSIX")) {
        return Language::En;
    }
    let list = variable("LANGUAGE").unwrap_or_default();
    if let Some(language) = list.split(':').find_map(language_named) {
        return language;
    }
    let language = match locale {
        Some(locale) => language_named(&locale),
        None => sys_locale::get_locales().find_map(|locale| language_named(&locale)),
    };
    language.unwrap_or_default()
}

/// Reads `sk`, `sk-SK`, `sk_SK.UTF-8` or `sk@euro`.
fn language_named(locale: &str) -> Option<Language> {
    Language::from_str(locale.split(['-', '_', '.', '@']).next()?, true).ok()
}

/// A locale that is not set says nothing about the terminal: that is usual in containers and on
/// Windows.
fn glyphs_of_system(words: &[String]) -> Glyphs {
    let locale = ["LC_ALL", "LC_CTYPE", "LANG"]
        .into_iter()
        .find_map(variable)
        .unwrap_or_default()
        .to_lowercase();
    let names_other_encoding = locale.contains('.') && !locale.replace('-', "").contains("utf8");
    let writes_file = words
        .iter()
        .any(|word| word.starts_with("-o") || word.starts_with("--output"));
    // Linux's own console has a font of 256 or 512 signs, and which they are varies.
    let is_console = variable("TERM").is_some_and(|name| name.starts_with("linux"))
        && io::stdout().is_terminal()
        && !writes_file;
    if names_other_encoding || locale == "c" || locale == "posix" || is_console {
        Glyphs::Ascii
    } else {
        Glyphs::Unicode
    }
}

fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.is_empty())
}
