//! How each role looks on a terminal. Only the terminal's own named colours are used, so any
//! background works.

use anstyle::{AnsiColor, Effects};
use ratatui::style::{Color, Modifier, Style};

use super::Marks;
use crate::board::{Ink, Role, Shade};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theme {
    Colour,
    /// For `NO_COLOR`: attributes and spelt-out marks only.
    Monochrome,
}

impl Theme {
    pub fn marks(self) -> Marks {
        Marks {
            spelt: self == Self::Monochrome,
            current: true,
        }
    }

    pub fn style(self, ink: impl Into<Ink>) -> Style {
        let Ink { role, current } = ink.into();
        let style = match self {
            Self::Colour => coloured(role),
            Self::Monochrome => monochrome(role),
        };
        if current {
            style.not_underlined().not_dim().bold().reversed()
        } else {
            style
        }
    }

    /// Titles and keys.
    pub fn accent(self) -> Style {
        self.style(Role::Label).bold()
    }
}

fn coloured(role: Role) -> Style {
    let style = Style::new();
    match role {
        Role::Plain => style,
        Role::Label => style.cyan(),
        Role::Faint | Role::Untouched => style.dark_gray(),
        Role::Strong => style.bold(),
        Role::Marked => style.magenta().bold(),
        Role::Good => style.green().bold(),
        Role::Alert => style.red().bold(),
        Role::Matched => style.green().bold().underlined(),
        Role::Mismatched => style.red().bold().crossed_out(),
        Role::Dots(upper, lower) => style.fg(colour_of(upper)).bg(colour_of(lower)),
    }
}

fn colour_of(shade: Shade) -> Color {
    match shade {
        Shade::Nothing => Color::Reset,
        Shade::White => Color::White,
        Shade::Black => Color::Black,
        Shade::Line => Color::DarkGray,
        Shade::Outline => Color::Magenta,
    }
}

fn monochrome(role: Role) -> Style {
    let style = Style::new();
    match role {
        Role::Plain | Role::Label | Role::Matched | Role::Dots(..) => style,
        Role::Faint | Role::Untouched => style.dim(),
        Role::Strong | Role::Good | Role::Mismatched | Role::Marked => style.bold(),
        Role::Alert => style.bold().underlined(),
    }
}

/// A style as the sixteen-colour escape codes, which every terminal knows.
pub fn escape_codes(foreground: Color, background: Color, modifier: Modifier) -> anstyle::Style {
    const EFFECTS: [(Modifier, Effects); 5] = [
        (Modifier::BOLD, Effects::BOLD),
        (Modifier::DIM, Effects::DIMMED),
        (Modifier::UNDERLINED, Effects::UNDERLINE),
        (Modifier::REVERSED, Effects::INVERT),
        (Modifier::CROSSED_OUT, Effects::STRIKETHROUGH),
    ];
    let effects = EFFECTS.iter().filter(|(ours, _)| modifier.contains(*ours));
    let effects = effects.fold(Effects::new(), |all, (_, effect)| all | *effect);
    anstyle::Style::new()
        .fg_color(named(foreground))
        .bg_color(named(background))
        .effects(effects)
}

fn named(colour: Color) -> Option<anstyle::Color> {
    let named = match colour {
        Color::Black => AnsiColor::Black,
        Color::Red => AnsiColor::Red,
        Color::Green => AnsiColor::Green,
        Color::Magenta => AnsiColor::Magenta,
        Color::Cyan => AnsiColor::Cyan,
        Color::DarkGray => AnsiColor::BrightBlack,
        Color::White => AnsiColor::BrightWhite,
        _ => return None,
    };
    Some(named.into())
}
