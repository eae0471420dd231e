//! A phase's board on a slide. It is laid out as on the smallest screen of a slide's shape that
//! shows it whole, so that the letters are as large as can be, and nothing moves between slides.

use super::tex;
use super::tikz::{self, COLUMN, LINE};
use crate::board::{Area, Arranger, Board, Cell, More, PADDING, Pane, Scroll, Size};
use crate::paint::size_of;

/// The board is this many times as wide as it is high.
const SHAPE: f64 = 150.0 / 62.0;
const FEWEST_LINES: usize = 10;
/// Up to so many lines, a table may have its rules and its widest form.
const ROOMY_LINES: usize = 14;
/// With more lines, the letters are smaller than 9 points. Side panes give way first.
const EASY_LINES: usize = 16;
/// With more, they are smaller than 7 points, and it is better to show only a part of a table.
const MOST_LINES: usize = 21;

/// Which of a board's panes are shown.
#[derive(Clone, Copy)]
enum Choice {
    All,
    WithoutAsides,
    MainOnly,
}

/// Which views must be in their best form. The denser forms of a tree are hard to read from afar.
#[derive(Clone, Copy)]
enum BestForm {
    Every,
    Drawings,
    Optional,
}

pub struct Projection {
    choice: Choice,
    lines: usize,
    arranger: Arranger,
}

impl Projection {
    /// `board` is that of any step of the phase.
    pub fn of(mut board: Board<'_>) -> Self {
        let tries = [
            (Choice::All, EASY_LINES),
            (Choice::WithoutAsides, EASY_LINES + 2),
            (Choice::MainOnly, MOST_LINES),
        ];
        for (choice, most_lines) in tries {
            choice.apply(&mut board);
            for (best_form, most_lines) in [
                (BestForm::Every, ROOMY_LINES),
                (BestForm::Drawings, most_lines),
                (BestForm::Optional, most_lines),
            ] {
                for lines in FEWEST_LINES..=most_lines {
                    let mut projection = Self {
                        choice,
                        lines,
                        arranger: Arranger::default(),
                    };
                    if projection.shows_whole(&board, best_form) {
                        return projection;
                    }
                }
            }
        }
        Self {
            choice: Choice::MainOnly,
            lines: EASY_LINES + 2,
            arranger: Arranger::default(),
        }
    }

    /// The first line is for the titles.
    fn room(&self) -> Area {
        let width = (self.lines as f64 * LINE * SHAPE / COLUMN) as usize;
        Area {
            x: 0,
            y: 1,
            size: Size {
                width,
                height: self.lines - 1,
            },
        }
    }

    fn shows_whole(&mut self, board: &Board<'_>, best_form: BestForm) -> bool {
        let room = self.room();
        let is_whole = |(pane, area): (&Pane<'_>, &Option<Area>)| {
            let Some(area) = area else { return false };
            let hint = pane.view.size_hint();
            let inside = view_room(pane, *area);
            let has_title = Cell::new(&pane.title).width() <= area.size.width * 5 / 4;
            let wants_best_form = match best_form {
                BestForm::Every => true,
                BestForm::Drawings => !hint.scrolls_well,
                BestForm::Optional => false,
            };
            if wants_best_form {
                has_title && hint.shapes[0].fits(inside)
            } else {
                has_title && hint.fits(inside)
            }
        };
        board
            .iter()
            .zip(self.arranger.arrange(board, room))
            .all(is_whole)
    }

    pub fn picture(&mut self, mut board: Board<'_>) -> String {
        self.choice.apply(&mut board);
        let room = self.room();
        let mut shapes = format!(
            "\\useasboundingbox (0,0) rectangle ({},{});\n",
            room.size.width, self.lines
        );
        for (pane, area) in board.iter().zip(self.arranger.arrange(&board, room)) {
            if let Some(area) = area {
                shapes += &title(pane, *area);
                shapes += &contents(pane, *area);
            }
        }
        format!("\\begin{{tikzpicture}}[x={COLUMN}em, y=-{LINE}em]\n{shapes}\\end{{tikzpicture}}")
    }
}

impl Choice {
    fn apply(self, board: &mut Board<'_>) {
        board.retain(|pane| pane.is_on_slides);
        let has_main = board.iter().any(Pane::is_main);
        board.retain(|pane| match self {
            Self::All => true,
            Self::WithoutAsides => pane.is_main() || pane.is_kept || !has_main,
            Self::MainOnly => pane.is_main() || !has_main,
        });
    }
}

fn view_room(pane: &Pane<'_>, area: Area) -> Size {
    Size {
        width: area.size.width.saturating_sub(2 * PADDING),
        height: area.size.height.saturating_sub(pane.notes.len()).max(1),
    }
}

/// The title and the status, in small letters on a band.
fn title(pane: &Pane<'_>, Area { x, y, size }: Area) -> String {
    let top = y - 1;
    let mut text = tex::cell(&Cell::label(&pane.title), false);
    if !pane.status.is_empty() {
        text += &format!(
            "\\qquad {}",
            tex::escaped(&pane.status).replace("   ", "\\qquad ")
        );
    }
    let width = (size.width as f64 - 1.0) * COLUMN;
    let fitted = format!("\\adjustbox{{scale=0.8, max width={width:.1}em}}{{{text}}}");
    format!(
        "\\fill[teal!10] ({x},{top}.1) rectangle +({},0.85);\n",
        size.width
    ) + &tikz::text_at(x as f64 + 0.5, top, "base west", &fitted)
}

fn contents(pane: &Pane<'_>, area: Area) -> String {
    let room = view_room(pane, area);
    let viewport = pane.view.viewport(room, &mut Scroll::default());
    let size = viewport.size.min(room);
    let x = (area.x + PADDING) as f64 + (room.width - size.width) as f64 / 2.0;
    let mut y = area.y as f64 + (room.height - size.height) as f64 / 2.0;
    let mut shapes = String::new();
    for piece in &viewport.pieces {
        shapes += &format!(
            "\\begin{{scope}}[shift={{({x},{y})}}]\n{}\\end{{scope}}\n",
            tikz::shapes(piece, true)
        );
        y += size_of(piece).height as f64;
    }
    let middle = area.x as f64 + area.size.width as f64 / 2.0;
    for (index, note) in pane.notes.iter().enumerate() {
        let width = room.width as f64 * COLUMN;
        let fitted = format!(
            "\\adjustbox{{max width={width:.1}em}}{{{}}}",
            tex::line(note, false)
        );
        shapes += &tikz::text_at(middle, area.y + room.height + index, "base", &fitted);
    }
    shapes + &signs_of_more(area, viewport.more)
}

fn signs_of_more(Area { x, y, size }: Area, more: More) -> String {
    let right = (x + size.width) as f64 - 0.5;
    let middle = y + size.height / 2;
    let signs = [
        (more.up, right, y, r"$\uparrow$"),
        (more.down, right, y + size.height - 1, r"$\downarrow$"),
        (more.left, x as f64 + 0.3, middle, r"$\triangleleft$"),
        (more.right, right, middle, r"$\triangleright$"),
    ];
    let shown = signs.into_iter().filter(|(is_shown, ..)| *is_shown);
    shown
        .map(|(_, x, y, sign)| tikz::text_at(x, y, "base", sign))
        .collect()
}
