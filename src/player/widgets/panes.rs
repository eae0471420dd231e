//! The board: its panes in one frame, each with its title, its view and its notes.

use itertools::Itertools;
use ratatui::layout::Rect;

use super::Screen;
use crate::board::{Area, Board, Cell, More, PADDING, Pane, Rank, Role, Scroll, Size, clip};
use crate::keys::{self, Action};
use crate::paint::{self, Canvas, Marks};
use crate::player::stage::Viewing;
use crate::text::text;

/// Less of a footnote than this would say nothing.
const SHORTEST_FOOTNOTE: usize = 18;

pub fn draw(
    screen: &mut Screen<'_>,
    board: Rect,
    panes: &Board<'_>,
    viewing: &mut Viewing,

    footnotes: &[Cell],
) {
    let size = Size {
        width: board.width.into(),
        height: board.height.into(),
    };
    let room = Area {
        x: 1,
        y: 1,
        size: Size {
            width: size.width - 2,
            height: size.height - 2,
        },
    };
    let focused = viewing.focused(panes);
    let mut areas = viewing.arranger.arrange(panes, room).to_vec();
    let mut footnotes = footnotes.to_vec();
    footnotes.splice(..0, left_out_note(panes, &areas));
    // A pane that has no room of its own can still be reached, and then takes all of it.
    if viewing.is_zoomed || areas[focused].is_none() {
        areas = (0..panes.len())
            .map(|index| (index == focused).then_some(room))
            .collect();
    }

    let mut frame = Canvas::new(size, screen.theme.marks());
    for &area in areas.iter().flatten() {
        border(&mut frame, area);
    }
    let mut free = 2..size.width - 2;
    for note in footnotes {
        if free.len() < SHORTEST_FOOTNOTE {
            break;
        }
        let text = format!(" {} ", clip(&note.text, free.len() - 2));
        free.start = (frame.write(free.start as isize, size.height - 1, &text, note.ink) as usize
            + 2)
        .min(free.end);
    }
    for (index, (pane, area)) in panes.iter().zip(areas).enumerate() {
        let Some(area) = area else { continue };
        let more = contents(screen, board, area, pane, viewing.scroll_of(index));
        title(
            &mut frame,
            area,
            pane,
            viewing.focus == Some(index) || viewing.is_zoomed,
        );
        signs_of_more(&mut frame, area, more);
    }
    screen.canvas(board.x.into(), board.y.into(), &frame);
}

/// Names the panes that have no room, and the key that leads to them.
fn left_out_note(panes: &Board<'_>, areas: &[Option<Area>]) -> Option<Cell> {
    let left_out = panes
        .iter()
        .zip(areas)
        .filter(|(pane, area)| area.is_none() && pane.rank != Rank::Extra);
    let titles = left_out.map(|(pane, _)| &pane.title).join(", ");
    (!titles.is_empty()).then(|| {
        Cell::label(text!(
            "panes-left-out",
            key = keys::hint(&[Action::NextPane]),
            titles
        ))
    })
}

pub fn border(frame: &mut Canvas, Area { x, y, size }: Area) {
    let left = x as isize - 1;
    let right = (x + size.width) as isize;
    let top = y - 1;
    let bottom = y + size.height;
    frame.across(top, left, right, Role::Faint);
    frame.across(bottom, left, right, Role::Faint);
    frame.down(left, top, bottom, Role::Faint);
    frame.down(right, top, bottom, Role::Faint);
}

fn title(frame: &mut Canvas, area: Area, pane: &Pane<'_>, has_focus: bool) {
    let title = Cell::label(clip(&pane.title, area.size.width.saturating_sub(5)));
    let text = if has_focus && frame.spells_marks() {
        format!("[{}]", title.text)
    } else {
        format!(" {} ", title.text)
    };
    let end = frame.write(
        area.x as isize + 1,
        area.y - 1,
        &text,
        title.current_if(has_focus).ink,
    );

    let status = Cell::new(format_args!(" {} ", pane.status));
    let start = (area.x + area.size.width) as isize - 1 - status.width() as isize;
    if !pane.status.is_empty() && start >= end {
        frame.write(start, area.y - 1, &status.text, status.ink);
    }
}

/// Up and down stand in the pane's own last column, because its edges are shared with its
/// neighbours.
pub fn signs_of_more(frame: &mut Canvas, Area { x, y, size }: Area, more: More) {
    let right = (x + size.width) as isize;
    let middle = y + size.height.saturating_sub(1) / 2;
    let signs = [
        (more.up, right - 1, y, "▴"),
        (more.down, right - 1, y + size.height - 1, "▾"),
        (more.left, x as isize - 1, middle, "◂"),
        (more.right, right, middle, "▸"),
    ];
    for (is_shown, x, y, sign) in signs {
        if is_shown {
            frame.sign(x, y, sign, Role::Label);
        }
    }
}

/// Draws a pane's view in the middle of its area, with the notes under it.
fn contents(
    screen: &mut Screen<'_>,
    board: Rect,
    area: Area,
    pane: &Pane<'_>,
    scroll: &mut Scroll,
) -> More {
    let notes = pane.notes.len().min(area.size.height - 1);
    let room = Size {
        width: area.size.width - 2 * PADDING,
        height: area.size.height - notes,
    };
    let viewport = pane.view.viewport(room, scroll);
    let size = Size {
        width: viewport.size.width.min(room.width),
        height: viewport.size.height.min(room.height),
    };
    let gap = usize::from(notes > 0 && room.height > size.height);
    let left = usize::from(board.x) + area.x;
    let top = usize::from(board.y) + area.y + (room.height - size.height - gap) / 2;
    let indent = (room.width - size.width) / 2;
    screen.canvas(
        left + indent,
        top,
        // Nothing is current in the table of an earlier phase.
        &paint::paint(
            &viewport.pieces,
            size,
            Marks {
                current: pane.rank != Rank::Extra,
                ..screen.theme.marks()
            },
        ),
    );

    let indent = room.width.saturating_sub(pane.note_room) / 2;
    let mut under = Canvas::new(
        Size {
            width: room.width - indent,
            height: notes,
        },
        screen.theme.marks(),
    );
    for (y, note) in pane.notes.iter().enumerate() {
        under.write_line(0, y, note, room.width - indent);
    }
    screen.canvas(left + PADDING + indent, top + size.height + gap, &under);
    viewport.more
}
