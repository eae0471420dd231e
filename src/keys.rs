//! The one list of keys, behind the key handling, the bottom bar, the help and the manual.

use Direction::{Back, Forward};
use Key::{Ctrl, Plain, Shift};
use crossterm::event::KeyCode::{
    self, BackTab, Backspace, Char, Down, End, Enter, Esc, Home, Left, PageDown, PageUp, Right,
    Tab, Up,
};
use crossterm::event::{KeyEvent, KeyModifiers};
use itertools::Itertools;

use crate::text::{Locale, Message, message, text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Step,
    Row,
    Phase,
    Landmark,
    /// To either end, or with a count, to that step.
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Forward,
    Back,
}

impl Direction {
    pub fn sign(self) -> isize {
        match self {
            Forward => 1,
            Back => -1,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Go(Move, Direction),
    Play,
    Faster,
    Slower,
    NextPane,
    Zoom,
    Scroll { right: isize, down: isize },
    Pseudocode,
    Notes,
    Edit,
    Random,
    Quiz,
    Exercise,
    HandIn,
    Skip,
    Save,
    Lesson(Direction),
    Help,
    Menu,
    Open,
    Close,
    Quit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Plain(KeyCode),
    Shift(KeyCode),
    Ctrl(char),
}

impl Key {
    /// Shift is part of a character already, and Ctrl with Alt is how AltGr arrives: that is text
    /// too.
    pub fn of(event: &KeyEvent) -> Option<Self> {
        let held = |modifier| event.modifiers.contains(modifier);
        match (
            event.code,
            held(KeyModifiers::CONTROL),
            held(KeyModifiers::ALT),
        ) {
            (Char(sign), true, false) => Some(Ctrl(sign.to_ascii_lowercase())),
            (Char(_), false, true) => None,
            (Tab, ..) if held(KeyModifiers::SHIFT) => Some(Plain(BackTab)),
            (arrow @ (Left | Right | Up | Down), ..) if held(KeyModifiers::SHIFT) => {
                Some(Shift(arrow))
            }
            (code, ..) => Some(Plain(code)),
        }
    }

    pub fn action(self) -> Option<Action> {
        bindings()
            .find(|(_, keys)| keys.contains(&self))
            .map(|&(action, _)| action)
    }

    pub fn name(self) -> String {
        match self {
            Plain(arrow @ (Left | Right | Up | Down)) if Locale::is_ascii() => arrow.to_string(),
            Plain(Left) => "←".into(),
            Plain(Right) => "→".into(),
            Plain(Up) => "↑".into(),
            Plain(Down) => "↓".into(),
            Plain(PageUp) => "PgUp".into(),
            Plain(PageDown) => "PgDn".into(),
            Plain(BackTab) => "Shift+Tab".into(),
            Plain(Backspace) => "Backspace".into(),
            Plain(Enter) => "Enter".into(),
            Plain(code) => code.to_string(),
            Shift(code) => format!("Shift+{}", Plain(code).name()),
            Ctrl(sign) => format!("Ctrl+{}", sign.to_ascii_uppercase()),
        }
    }
}

/// A line of the help.
pub struct Group {
    /// What the keys do.
    pub help: Message,
    bindings: &'static [(Action, &'static [Key])],
}

impl Group {
    pub fn keys(&self) -> String {
        let names = |keys: &[Key]| keys.iter().map(|key| key.name()).join(" ");
        match self.bindings {
            [] => text!("key-number"),
            [(Action::Scroll { .. }, _), ..] => text!("key-arrows"),
            bindings => bindings.iter().map(|(_, keys)| names(keys)).join(" / "),
        }
    }
}

const fn group(help: Message, bindings: &'static [(Action, &'static [Key])]) -> Group {
    Group { help, bindings }
}

const fn key(sign: char) -> Key {
    Plain(Char(sign))
}

#[rustfmt::skip]
pub const GROUPS: &[Group] = &[
    group(message!("key-step"), &[
        (Action::Go(Move::Step, Forward), &[Plain(Right), key('l'), key(' '), Plain(PageDown)]),
        (Action::Go(Move::Step, Back), &[Plain(Left), key('h'), Plain(Backspace), Plain(PageUp)]),
    ]),
    group(message!("key-row"), &[
        (Action::Go(Move::Row, Forward), &[Plain(Down), key('j')]),
        (Action::Go(Move::Row, Back), &[Plain(Up), key('k')]),
    ]),
    group(message!("key-phase"), &[
        (Action::Go(Move::Phase, Forward), &[Plain(Tab)]),
        (Action::Go(Move::Phase, Back), &[Plain(BackTab)]),
    ]),
    group(message!("key-landmark"), &[
        (Action::Go(Move::Landmark, Forward), &[key('n')]),
        (Action::Go(Move::Landmark, Back), &[key('N')]),
    ]),
    group(message!("key-ends"), &[
        (Action::Go(Move::End, Back), &[Plain(Home), key('g')]),
        (Action::Go(Move::End, Forward), &[Plain(End), key('G')]),
    ]),
    group(message!("key-count"), &[]),
    group(message!("key-play"), &[
        (Action::Play, &[key('p')]),
        (Action::Faster, &[key('+')]),
        (Action::Slower, &[key('-')]),
    ]),
    group(message!("key-pane"), &[(Action::NextPane, &[key('w')]), (Action::Zoom, &[key('z')])]),
    group(message!("key-scroll"), &[
        (Action::Scroll { right: -1, down: 0 }, &[Shift(Left), key('H')]),
        (Action::Scroll { right: 0, down: 1 }, &[Shift(Down), key('J')]),
        (Action::Scroll { right: 0, down: -1 }, &[Shift(Up), key('K')]),
        (Action::Scroll { right: 1, down: 0 }, &[Shift(Right), key('L')]),
    ]),
    group(message!("key-code"), &[(Action::Notes, &[key('i')]), (Action::Pseudocode, &[key('c')])]),
    group(message!("key-edit"), &[(Action::Edit, &[key('e')])]),
    group(message!("key-practice"), &[(Action::Random, &[key('r')]), (Action::Quiz, &[key('t')])]),
    group(message!("key-exercise"), &[(Action::Exercise, &[key('x')]), (Action::HandIn, &[Ctrl('s')]), (Action::Skip, &[Ctrl('n')])]),
    group(message!("key-save"), &[(Action::Save, &[key('s')])]),
    group(message!("key-deck"), &[(Action::Lesson(Forward), &[key(']')]), (Action::Lesson(Back), &[key('[')])]),
    group(message!("key-menu"), &[(Action::Help, &[key('?')]), (Action::Menu, &[key('m')])]),
    group(message!("key-open"), &[(Action::Open, &[Plain(Enter)]), (Action::Close, &[Plain(Esc)])]),
    group(message!("key-quit"), &[(Action::Quit, &[key('q'), Ctrl('c')])]),
];

/// The first key of each action, run together for the bottom bar.
pub fn hint(actions: &[Action]) -> String {
    let mut names = Vec::new();
    for action in actions {
        if let Some((_, [first, ..])) = bindings().find(|(bound, _)| bound == action) {
            names.push(first.name());
        }
    }
    let are_arrows = names.iter().all(|name| !name.is_ascii());
    names.join(if are_arrows { "" } else { "/" })
}

fn bindings() -> impl Iterator<Item = &'static (Action, &'static [Key])> {
    GROUPS.iter().flat_map(|group| group.bindings)
}

/// The keys that the exported page shares with the player, by their names in a browser.
pub fn browser_keys() -> serde_json::Value {
    let name = |key: &Key| match key {
        Plain(Char(sign)) => sign.to_string(),
        Plain(arrow @ (Left | Right | Up | Down)) => format!("Arrow{arrow}"),
        Plain(page @ (PageUp | PageDown)) => format!("{page:?}"),
        other => other.name(),
    };
    let meaning = |action: Action| match action {
        Action::Go(movement, direction) => Some(format!("{movement:?} {direction:?}")),
        Action::Lesson(direction) => Some(format!("Lesson {direction:?}")),
        Action::Play | Action::Faster | Action::Slower | Action::Pseudocode | Action::Notes => {
            Some(format!("{action:?}"))
        }
        _ => None,
    };
    bindings()
        .flat_map(|&(action, keys)| {
            keys.iter()
                .filter_map(move |key| Some((name(key), meaning(action)?)))
        })
        .collect()
}

pub const fn both_ways(movement: Move) -> [Action; 2] {
    [Action::Go(movement, Back), Action::Go(movement, Forward)]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_key_has_two_meanings() {
        for (action, keys) in GROUPS.iter().flat_map(|group| group.bindings) {
            assert!(
                keys.iter().all(|key| key.action() == Some(*action)),
                "{action:?}"
            );
        }
    }

    #[test]
    fn altgr_and_shift_give_text() {
        let altgr = KeyModifiers::CONTROL | KeyModifiers::ALT;
        assert_eq!(Key::of(&KeyEvent::new(Char('['), altgr)), Some(key('[')));
        assert_eq!(
            Key::of(&KeyEvent::new(Char('?'), KeyModifiers::SHIFT)),
            Some(key('?'))
        );
    }

    #[test]
    fn the_manual_lists_every_key() {
        let manual = include_str!("../docs/keys.md").replace('`', "");
        for group in GROUPS {
            let row = format!("| {} | {} |", group.keys(), group.help.text());
            assert!(manual.contains(&row), "docs/keys.md lacks {row}");
        }
    }
}
