//! The least that a ratatui program can do: draw one table, and again after each key.

use std::io::stdout;

use crossterm::{event, execute, terminal};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;
use ratatui::widgets::{Block, Row, Table};

pub fn run() {
    terminal::enable_raw_mode().unwrap();
    execute!(stdout(), terminal::EnterAlternateScreen).unwrap();
    let mut screen = Terminal::new(CrosstermBackend::new(stdout())).unwrap();
    for step in 0.. {
        let rows = (0..10)
            .map(|row| Row::new((0..12).map(|column| ((row * column + step) % 10).to_string())));
        let table =
            Table::new(rows, [3; 12]).block(Block::bordered().title(format!("step {step}/")));
        screen
            .draw(|frame| frame.render_widget(table, frame.area()))
            .unwrap();
        if event::read().is_err() {
            return;
        }
    }
}
