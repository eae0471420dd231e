//! The player: shows a run on the terminal, and moves through it by keys. It knows no algorithm.

mod app;
mod backend;
mod choice;
mod events;
mod form;
mod job;
mod keys;
mod layout;
mod menu;
mod playhead;
mod quizzing;
mod saving;
mod stage;
mod terminal;
mod text_field;
mod widgets;

use std::io;
use std::process::ExitCode;
use std::time::Instant;

use anyhow::Result;

pub use app::{App, Opening};
pub use keys::browser_keys;
pub use widgets::draw;

use crate::paint::Theme;
use crate::words::fault;
use events::{Events, Wake};
use terminal::Screen;

pub fn play(opening: Opening, theme: Theme) -> Result<ExitCode> {
    // A bad input is reported before the screen is touched, unless finding that out takes long.
    let mut app = App::new(opening, theme);
    app.take_failure()?;

    let no_terminal = |cause: io::Error| fault!("error-no-terminal", cause = cause.to_string());
    let events = Events::listen().map_err(no_terminal)?;
    let mut screen = Screen::open().map_err(no_terminal)?;
    // Once the screen is open, reading and writing fail only because the terminal has gone away.
    let status = show(&mut app, &mut screen, &events).unwrap_or(events::HUNG_UP);
    drop(screen);
    app.take_failure()?;
    Ok(ExitCode::from(status))
}

fn show(app: &mut App, screen: &mut Screen, events: &Events) -> io::Result<u8> {
    events.read_keys();
    let mut has_changed = true;
    while !app.is_over() {
        if has_changed {
            screen.draw(|frame| draw(frame, app))?;
        }
        has_changed = false;
        for wake in events.wait_until(app.next_tick()) {
            match wake {
                Wake::Terminal(event) => has_changed |= app.handle(&event),
                Wake::Suspend => screen.suspend()?,
                Wake::Resumed => {
                    screen.resume()?;
                    has_changed = true;
                }
                Wake::End(status) => return Ok(status),
            }
        }
        has_changed |= app.tick(Instant::now());
    }
    Ok(0)
}
