//! Tests of the program as a whole, without a terminal: input, keys, and what a person would see.

mod catalogue;
mod every_lesson;
mod exams;
mod exercises;
mod explaining;
mod film;
mod fitting;
mod histories;
mod keys;
mod layers;
mod listings;
mod marking;
mod practice;
mod practice_log;
mod quiz;
mod robustness;
mod screens;
mod source;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use ratatui::Terminal;
use ratatui::backend::TestBackend;
use ratatui::buffer::Buffer;
use unicode_width::UnicodeWidthStr;

use crate::export::{Document, Page};
use crate::lessons::Run;
use crate::paint::Theme;
use crate::player::{self, App, Opening};
use crate::practice::log::Log;
use crate::request::{Format, InputPolicy, Request};
use crate::trace::Progress;

pub fn request(line: &str) -> Request {
    Request::parse_line(line)
        .and_then(|request| request.with_input(&InputPolicy::Deck(None)))
        .unwrap_or_else(|error| panic!("{line}: {error}"))
}

pub fn run(line: &str) -> Run {
    request(line)
        .open(usize::MAX, &Progress::default())
        .unwrap_or_else(|error| panic!("{line}: {error}"))
}

pub fn print(line: &str, format: Format) -> String {
    let request = request(line);
    let document = Document::prepare(format, &request, &Progress::default()).unwrap();
    let mut out = Vec::new();
    document
        .write(&Page::of(&request.output), &mut out)
        .unwrap();
    String::from_utf8(out).unwrap()
}

/// A picture under `docs/` must be what the program draws. `INSTA_UPDATE=always` draws it anew.
pub fn assert_picture_is_current(name: &str, picture: &str) {
    let path = source::project_path("docs").join(name);
    if std::env::var("INSTA_UPDATE").is_ok_and(|update| update == "always") {
        std::fs::write(&path, picture).unwrap();
    }
    assert!(
        std::fs::read_to_string(&path)
            .unwrap()
            .replace("\r\n", "\n")
            == picture,
        "{name} is out of date; run the tests with INSTA_UPDATE=always"
    );
}

pub struct Session(pub App);

/// Opens the player without colour, so that every mark shows in the text.
pub fn play(line: &str) -> Session {
    let opening = if line.is_empty() {
        Opening::Menu
    } else {
        Opening::Lesson(Box::new(request(line)))
    };
    open(opening, Log::default())
}

pub fn open(opening: Opening, log: Log) -> Session {
    let mut app = App::new(opening, Theme::Monochrome, log);
    app.take_failure().unwrap();
    Session(app)
}

impl Session {
    /// Presses keys by name. Any other word is typed letter by letter, and `Down*3` repeats.
    pub fn press(mut self, keys: &str) -> Self {
        for word in keys.split_whitespace() {
            let (name, times) = word
                .split_once('*')
                .map_or((word, 1), |(name, times)| (name, times.parse().unwrap()));
            for key in std::iter::repeat_n(key_events(name), times).flatten() {
                self.0.handle(&Event::Key(key));
            }
        }
        self
    }

    pub fn paste(mut self, text: &str) -> Self {
        self.0.handle(&Event::Paste(text.to_owned()));
        self
    }

    pub fn step(&self) -> usize {
        self.0.stage.as_ref().unwrap().step
    }

    pub fn buffer(&mut self, width: u16, height: u16) -> Buffer {
        let mut terminal = Terminal::new(TestBackend::new(width, height)).unwrap();
        terminal
            .draw(|frame| player::draw(frame, &mut self.0))
            .unwrap()
            .buffer
            .clone()
    }

    pub fn screen(&mut self, width: u16, height: u16) -> String {
        let buffer = self.buffer(width, height);
        let row = |y: u16| {
            let mut text = String::new();
            let mut x = 0;
            while x < width {
                let symbol = buffer[(x, y)].symbol();
                text += symbol;
                x += symbol.width().max(1) as u16;
            }
            text.trim_end().to_owned()
        };
        (0..height).map(row).collect::<Vec<_>>().join("\n")
    }

    #[track_caller]
    pub fn shows(mut self, text: &str) -> Self {
        let screen = self.screen(80, 24);
        assert!(screen.contains(text), "no {text:?} on\n{screen}");
        self
    }

    #[track_caller]
    pub fn lacks(mut self, text: &str) -> Self {
        let screen = self.screen(80, 24);
        assert!(!screen.contains(text), "{text:?} on\n{screen}");
        self
    }
}

fn key_events(name: &str) -> Vec<KeyEvent> {
    let code = match name {
        "Right" => KeyCode::Right,
        "Left" => KeyCode::Left,
        "Up" => KeyCode::Up,
        "Down" => KeyCode::Down,
        "Home" => KeyCode::Home,
        "End" => KeyCode::End,
        "Tab" => KeyCode::Tab,
        "Shift+Tab" => KeyCode::BackTab,
        "Enter" => KeyCode::Enter,
        "Esc" => KeyCode::Esc,
        "PgDn" => KeyCode::PageDown,
        "PgUp" => KeyCode::PageUp,
        "Delete" => KeyCode::Delete,
        "Shift+Down" => return vec![KeyEvent::new(KeyCode::Down, KeyModifiers::SHIFT)],
        "Space" => KeyCode::Char(' '),
        "Backspace" => KeyCode::Backspace,
        _ => {
            let (letters, modifiers) = match name.strip_prefix("Ctrl+") {
                Some(letters) => (letters, KeyModifiers::CONTROL),
                None => (name, KeyModifiers::NONE),
            };
            return letters
                .chars()
                .map(|letter| KeyEvent::new(KeyCode::Char(letter), modifiers))
                .collect();
        }
    };
    vec![code.into()]
}
