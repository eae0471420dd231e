//! A line of text that is being typed.

use crossterm::event::KeyCode;
use tui_input::{Input, InputRequest};

use crate::keys::{Action, Key};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Typing<'a> {
    Key(Key),
    /// Always text, and never commands.
    Paste(&'a str),
}

impl Typing<'_> {
    pub fn action(self) -> Option<Action> {
        if let Self::Key(key) = self {
            key.action()
        } else {
            None
        }
    }

    pub fn code(self) -> Option<KeyCode> {
        if let Self::Key(Key::Plain(code)) = self {
            Some(code)
        } else {
            None
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct TextField(Input);

impl TextField {
    pub fn new(text: String) -> Self {
        Self(Input::new(text))
    }

    pub fn text(&self) -> &str {
        self.0.value()
    }

    /// The text before the cursor, and after it.
    pub fn halves(&self) -> (&str, &str) {
        let text = self.text();
        text.split_at(
            text.char_indices()
                .nth(self.0.cursor())
                .map_or(text.len(), |(at, _)| at),
        )
    }

    /// Edits the text, and says whether this was an edit at all.
    pub fn take(&mut self, typing: Typing<'_>) -> bool {
        match typing {
            Typing::Key(key) => {
                let Some(request) = request(key) else {
                    return false;
                };
                self.0.handle(request);
                true
            }
            Typing::Paste(pasted) => {
                let pasted = pasted
                    .trim_end_matches(['\r', '\n'])
                    .replace("\r\n", "\n")
                    .replace('\r', "\n");
                let (before, after) = self.halves();
                self.0 = Input::new([before, &pasted, after].concat())
                    .with_cursor(self.0.cursor() + pasted.chars().count());
                true
            }
        }
    }
}

fn request(key: Key) -> Option<InputRequest> {
    Some(match key {
        Key::Plain(KeyCode::Char(sign)) => InputRequest::InsertChar(sign),
        Key::Plain(KeyCode::Backspace) | Key::Ctrl('h') => InputRequest::DeletePrevChar,
        Key::Plain(KeyCode::Delete) | Key::Ctrl('d') => InputRequest::DeleteNextChar,
        Key::Plain(KeyCode::Left) | Key::Ctrl('b') => InputRequest::GoToPrevChar,
        Key::Plain(KeyCode::Right) | Key::Ctrl('f') => InputRequest::GoToNextChar,
        Key::Plain(KeyCode::Home) | Key::Ctrl('a') => InputRequest::GoToStart,
        Key::Plain(KeyCode::End) | Key::Ctrl('e') => InputRequest::GoToEnd,
        Key::Ctrl('u') => InputRequest::DeleteLine,
        Key::Ctrl('w') => InputRequest::DeletePrevWord,
        Key::Ctrl('k') => InputRequest::DeleteTillEnd,
        _ => return None,
    })
}
