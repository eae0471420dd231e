//! The board: its panes in one frame, each with its title, its view and its notes.

use ratatui::layout::Rect;

use super::Screen;
use crate::board::{Board, Cell, More, Pane, Role, Scroll, Size, Want, clip};
use crate::paint::{self, Canvas, PADDING};
use crate::player::layout::{Area, Claim, Weight};
use crate::player::stage::Viewing;

/// Less of a footnote than this would say nothing.
const SHORTEST_FOOTNOTE: usize = 18;

pub fn draw(screen: &mut Screen<'_>, board: Rect, panes: &Board<'_>, viewing: &mut Viewing, footnotes: &[Cell]) {
    let size = Size { width: board.width.into(), height: board.height.into() };
    let room = Area { x: 1, y: 1, size: Size { width: size.width - 2, height: size.height - 2 } };
    let focused = viewing.focused(panes);
    let claims =
        panes.iter().enumerate().map(|(index, pane)| claim(pane, viewing.shows_pseudocode && index + 1 == panes.len()));
    let mut areas = viewing.arranger.arrange(claims.collect(), room).to_vec();
    // A pane that has no room of its own can still be reached, and then takes all of it.
    if viewing.is_zoomed || areas[focused].is_none() {
        areas = (0..panes.len()).map(|index| (index == focused).then_some(room)).collect();
    }

    let mut frame = Canvas::new(size, screen.theme.marks());
    areas.iter().flatten().for_each(|&area| border(&mut frame, area));
    let mut free = 2..size.width - 2;
    for note in footnotes {
        if free.len() < SHORTEST_FOOTNOTE {
            break;
        }
        let text = format!(" {} ", clip(&note.text, free.len() - 2));
        free.start = (frame.write(free.start as isize, size.height - 1, &text, note.ink) as usize + 2).min(free.end);
    }
    for (index, (pane, area)) in panes.iter().zip(areas).enumerate() {
        let Some(area) = area else { continue };
        let more = contents(screen, board, area, pane, viewing.scroll_of(index));
        title(&mut frame, area, pane, viewing.focus == Some(index) || viewing.is_zoomed);
        signs_of_more(&mut frame, area, more);
    }
    screen.canvas(board.x.into(), board.y.into(), &frame);
}

fn claim(pane: &Pane<'_>, is_pseudocode: bool) -> Claim {
    let (want, notes) = (pane.view.want(), pane.notes.len());
    let heading = Cell::new(&pane.title).width() + 2;
    let width = want.width.max(pane.note_room).max(heading) + 2 * PADDING;
    let least = Size { width: want.least.width.max(12).min(width) + 2 * PADDING, height: want.least.height + notes };
    let weight = match pane.is_main {
        true => Weight::Main,
        false if is_pseudocode => Weight::Pseudocode,
        false => Weight::Side,
    };
    Claim { want: Want { width, fixed_lines: want.fixed_lines + notes, least, ..want }, weight }
}

fn border(frame: &mut Canvas, Area { x, y, size }: Area) {
    let (left, right, top, bottom) = (x as isize - 1, (x + size.width) as isize, y - 1, y + size.height);
    [top, bottom].into_iter().for_each(|y| frame.across(y, left, right, Role::Faint));
    [left, right].into_iter().for_each(|x| frame.down(x, top, bottom, Role::Faint));
}

fn title(frame: &mut Canvas, area: Area, pane: &Pane<'_>, has_focus: bool) {
    let title = Cell::label(clip(&pane.title, area.size.width.saturating_sub(5)));
    let text =
        if has_focus && frame.spells_marks() { format!("[{}]", title.text) } else { format!(" {} ", title.text) };
    let end = frame.write(area.x as isize + 1, area.y - 1, &text, title.current_if(has_focus).ink);

    let status = Cell::new(format_args!(" {} ", pane.status));
    let start = (area.x + area.size.width) as isize - 1 - status.width() as isize;
    if !pane.status.is_empty() && start >= end {
        frame.write(start, area.y - 1, &status.text, status.ink);
    }
}

/// Up and down stand in the pane's own last column, because its edges are shared with its neighbours.
fn signs_of_more(frame: &mut Canvas, Area { x, y, size }: Area, more: More) {
    let (right, middle) = ((x + size.width) as isize, y + size.height.saturating_sub(1) / 2);
    let signs = [
        (more.up, right - 1, y, "▴"),
        (more.down, right - 1, y + size.height - 1, "▾"),
        (more.left, x as isize - 1, middle, "◂"),
        (more.right, right, middle, "▸"),
    ];
    signs.into_iter().filter(|sign| sign.0).for_each(|(_, x, y, sign)| frame.sign(x, y, sign, Role::Label));
}

/// Draws a pane's view in the middle of its area, with the notes under it.
fn contents(screen: &mut Screen<'_>, board: Rect, area: Area, pane: &Pane<'_>, scroll: &mut Scroll) -> More {
    let notes = pane.notes.len().min(area.size.height - 1);
    let room = Size { width: area.size.width - 2 * PADDING, height: area.size.height - notes };
    let cutting = pane.view.cut(room, scroll);
    let size = Size { width: cutting.size.width.min(room.width), height: cutting.size.height.min(room.height) };
    let gap = usize::from(notes > 0 && room.height > size.height);
    let (left, top) =
        (usize::from(board.x) + area.x, usize::from(board.y) + area.y + (room.height - size.height - gap) / 2);
    let indent = (room.width - size.width) / 2;
    screen.canvas(left + indent, top, &paint::paint(&cutting.pieces, size, screen.theme.marks()));

    let indent = indent.min(room.width.saturating_sub(pane.note_room.max(pane.view.want().width)) / 2);
    let mut under = Canvas::new(Size { width: room.width - indent, height: notes }, screen.theme.marks());
    pane.notes.iter().enumerate().for_each(|(y, note)| under.write_line(0, y, note, room.width - indent));
    screen.canvas(left + PADDING + indent, top + size.height + gap, &under);
    cutting.more
}
