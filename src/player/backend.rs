//! Crossterm's backend, but for how it writes cells.
//!
//! Crossterm writes named colours as 256-colour codes, which a plain console lacks, and drops them
//! under `NO_COLOR` even if `--color always` was given. This writes the sixteen-colour codes, and
//! each frame in one piece.

use std::io::{self, BufWriter, Stdout, Write};

use crossterm::{cursor, queue};
use ratatui::backend::{Backend, ClearType, CrosstermBackend, WindowSize};
use ratatui::buffer::Cell;
use ratatui::layout::{Position, Size};

use crate::paint::escape_codes;

pub struct SixteenColours(CrosstermBackend<BufWriter<Stdout>>);

impl SixteenColours {
    pub fn new() -> Self {
        // Old Windows consoles understand escape codes only once this has asked for them.
        #[cfg(windows)]
        crossterm::ansi_support::supports_ansi();
        Self(CrosstermBackend::new(BufWriter::with_capacity(
            1 << 16,
            io::stdout(),
        )))
    }
}

impl Backend for SixteenColours {
    type Error = io::Error;

    fn draw<'a, Cells: Iterator<Item = (u16, u16, &'a Cell)>>(
        &mut self,
        cells: Cells,
    ) -> io::Result<()> {
        let mut pen = anstyle::Style::new();
        let mut next = None;
        for (x, y, cell) in cells {
            if next != Some((x, y)) {
                queue!(self.0, cursor::MoveTo(x, y))?;
            }
            let codes = escape_codes(cell.fg, cell.bg, cell.modifier);
            if codes != pen {
                write!(self.0, "{pen:#}{codes}")?;
                pen = codes;
            }
            self.0.write_all(cell.symbol().as_bytes())?;
            // Terminals disagree on the width of clusters, so the cursor is placed anew after one.
            next = (cell.symbol().len() <= 3).then_some((x.saturating_add(1), y));
        }
        write!(self.0, "{pen:#}")
    }

    fn hide_cursor(&mut self) -> io::Result<()> {
        queue!(self.0, cursor::Hide)
    }

    /// Ratatui also calls this when it is dropped, and would print an error to a terminal that has
    /// gone away.
    fn show_cursor(&mut self) -> io::Result<()> {
        queue!(self.0, cursor::Show).or(Ok(()))
    }

    fn get_cursor_position(&mut self) -> io::Result<Position> {
        // Asking the terminal would race with the thread that reads keys, and a full screen has no
        // use for it.
        Ok(Position::ORIGIN)
    }

    fn set_cursor_position<P: Into<Position>>(&mut self, position: P) -> io::Result<()> {
        self.0.set_cursor_position(position)
    }

    fn clear(&mut self) -> io::Result<()> {
        self.0.clear()
    }

    fn clear_region(&mut self, region: ClearType) -> io::Result<()> {
        self.0.clear_region(region)
    }

    /// Crossterm's `size` runs `tput` when the terminal says 0×0, and takes its guess for the
    /// truth.
    fn size(&self) -> io::Result<Size> {
        crossterm::terminal::window_size()
            .map(|size| Size::new(size.columns, size.rows))
            .or_else(|_| self.0.size())
    }

    fn window_size(&mut self) -> io::Result<WindowSize> {
        self.0.window_size()
    }

    fn flush(&mut self) -> io::Result<()> {
        Backend::flush(&mut self.0)
    }
}
