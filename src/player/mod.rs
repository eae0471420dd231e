//! The player: shows a run on the terminal, and moves through it by keys. It knows no algorithm.

mod app;
mod backend;
mod choice;
mod events;
mod exercising;
mod form;
mod job;

mod job_control;
mod menu;
mod overlay;
mod paste;
mod playhead;
mod practising;
mod quizzing;
mod saving;
mod stage;
mod terminal;
mod text_field;
mod text_page;
mod widgets;

use std::io;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use anyhow::Result;

use crate::practice::log::Log;
pub use app::{App, Opening};
use events::{Events, Wake};
use terminal::Screen;
pub use widgets::draw;

use crate::paint::Theme;
use crate::text::error;

pub fn play(opening: Opening, theme: Theme) -> Result<ExitCode> {
    // A bad input is reported before the screen is touched, unless finding that out takes long.
    let mut app = App::new(opening, theme, Log::of_user());
    app.take_failure()?;

    let no_terminal = |cause: io::Error| error!("error-no-terminal", cause = cause.to_string());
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
                Wake::SuspendKey => {
                    screen.release();
                    if !job_control::stop_job() {
                        screen.resume()?;
                        has_changed = true;
                    }
                }
                Wake::SuspendSignal | Wake::Resumed => {
                    if matches!(wake, Wake::SuspendSignal) {
                        screen.release();
                        job_control::stop()?;
                    }
                    if let Some(status) = wait_for_terminal(events)? {
                        return Ok(status);
                    }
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

/// Touching the terminal from the background would stop the program before it sees why it was
/// continued. Returns the exit status if that was to end it.
fn wait_for_terminal(events: &Events) -> io::Result<Option<u8>> {
    while job_control::is_in_background() {
        if let Some(status) = events.end_within(Duration::from_millis(200)) {
            return Ok(Some(status));
        }
        if job_control::is_in_background() {
            job_control::stop()?;
        }
    }
    Ok(None)
}
