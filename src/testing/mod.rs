//! Tests of the program as a whole, without a terminal: input, keys, and what a person would see.

mod catalogue;
mod every_lesson;
mod keys;
mod practice;
mod robustness;
mod screens;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use ratatui::Terminal;
use ratatui::backend::TestBackend;
use unicode_width::UnicodeWidthStr;

use crate::cli::{Reach, Request};
use crate::export::{self, Format, Page};
use crate::lessons::Run;
use crate::paint::Theme;
use crate::player::{self, App, Opening};
use crate::trace::Progress;

pub fn request(line: &str) -> Request {
    Request::parse_line(line)
        .and_then(|request| request.with_input(&Reach::Deck(None)))
        .unwrap_or_else(|error| panic!("{line}: {error}"))
}

pub fn run(line: &str) -> Run {
    request(line).open(usize::MAX, &Progress::default()).unwrap_or_else(|error| panic!("{line}: {error}"))
}

pub fn print(line: &str, format: Format) -> String {
    let (request, mut out) = (request(line), Vec::new());
    let output = request.output().unwrap();
    let page = Page { step: output.step, width: output.width.into(), theme: None };
    export::prepare(format, &request, &Progress::default()).unwrap().write(&page, &mut out).unwrap();
    String::from_utf8(out).unwrap()
}

pub struct Session(pub App);

/// Opens the player without colour, so that every mark shows in the text.
pub fn play(line: &str) -> Session {
    let opening = if line.is_empty() { Opening::Menu } else { Opening::Lesson(Box::new(request(line))) };
    let mut app = App::new(opening, Theme::Monochrome);
    app.take_failure().unwrap();
    Session(app)
}

impl Session {
    /// Presses keys by name. Any other word is typed letter by letter, and `Down*3` repeats.
    pub fn press(mut self, keys: &str) -> Self {
        for word in keys.split_whitespace() {
            let (name, times) = word.split_once('*').map_or((word, 1), |(name, times)| (name, times.parse().unwrap()));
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

    pub fn screen(&mut self, width: u16, height: u16) -> String {
        let mut terminal = Terminal::new(TestBackend::new(width, height)).unwrap();
        let frame = terminal.draw(|frame| player::draw(frame, &mut self.0)).unwrap();
        let row = |y: u16| {
            let (mut text, mut x) = (String::new(), 0);
            while x < width {
                let symbol = frame.buffer[(x, y)].symbol();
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
    use KeyCode::{BackTab, Backspace, Char, Down, End, Enter, Esc, Home, Left, Right, Tab, Up};
    let named = [("Right", Right), ("Left", Left), ("Up", Up), ("Down", Down), ("Home", Home), ("End", End)];
    let more = [
        ("Tab", Tab),
        ("Shift+Tab", BackTab),
        ("Enter", Enter),
        ("Esc", Esc),
        ("Space", Char(' ')),
        ("Backspace", Backspace),
    ];
    match (named.iter().chain(&more).find(|(known, _)| *known == name), name.strip_prefix("Ctrl+")) {
        (Some(&(_, code)), _) => vec![code.into()],
        (_, Some(letter)) => letter.chars().map(|letter| KeyEvent::new(Char(letter), KeyModifiers::CONTROL)).collect(),
        _ => name.chars().map(|letter| Char(letter).into()).collect(),
    }
}
