//! A lesson's screen: the top line, the board, the sentence and the timeline.

use ratatui::layout::{Margin, Rect};
use ratatui::widgets::{Clear, Widget};

use super::{Screen, narrow, panes};
use crate::board::{Cell, Line, Role, Size, clip, digits, line_width, wrap};
use crate::exercise::Question;
use crate::lessons::Run;
use crate::player::job::Place;
use crate::player::stage::{Stage, Viewing};
use crate::player::text_field::TextField;
use crate::text::{glyphs, text};

/// Longer lines are hard to read.
pub const WIDEST_SENTENCE: usize = 110;
const LONGEST_PHASE_TITLE: usize = 22;
const ROOM_FOR_A_REPLY: usize = 14;
/// A screen of this size also shows earlier sentences, earlier tables and notes.
const LARGE: Size = Size {
    width: 110,
    height: 34,
};
const EARLIER_LINES: u16 = 4;

pub fn draw(screen: &mut Screen<'_>, area: Rect, stage: &mut Stage) {
    let note_lines = notes_on_top(screen, area, stage);
    top_line(screen, area, &title(stage, area), &stage.run, stage.step);

    let is_narrow = area.width < 70 && area.height > 20;
    let sentence_lines = if area.height > 30 || is_narrow { 4 } else { 3 };
    let is_large = LARGE.fits(Size {
        width: area.width.into(),
        height: area.height.into(),
    });
    let sentence_lines = if is_large { 3 } else { sentence_lines };
    let earlier_lines = if is_large { EARLIER_LINES } else { 0 };
    // The top line, the timeline and the bottom bar take a line each.
    let board = Rect {
        y: area.y + 1 + note_lines,
        height: area.height - 3 - sentence_lines - earlier_lines - note_lines,
        ..area
    };
    let below = Rect {
        y: board.bottom() + earlier_lines,
        height: sentence_lines,
        ..area
    };

    if is_large && stage.quiz.is_none() {
        earlier_sentences(
            screen,
            Rect {
                y: board.bottom(),
                height: earlier_lines,
                ..area
            },
            stage,
        );
    }

    // The panes borrow the whole stage, while drawing them changes how they are looked at.
    stage.viewing.has_room_for_extras = is_large;
    let for_panes = Viewing {
        shows_pseudocode: stage.viewing.shows_pseudocode,
        has_room_for_extras: is_large,
        ..Viewing::default()
    };
    let mut viewing = std::mem::replace(&mut stage.viewing, for_panes);
    let shown = stage.panes(usize::from(area.width - 6).min(WIDEST_SENTENCE));
    panes::draw(screen, board, &shown, &mut viewing, &footnotes(stage));
    drop(shown);
    stage.viewing = viewing;

    let mut feedback = Line::new();
    if let Some((sentence, role)) = &stage.feedback {
        feedback.push(Cell::from(sentence.clone().plain() + " ").role(*role));
    }
    let sentence = Cell::line_of(&stage.sentence());
    if let Some(asking) = &stage.asking
        && let Some(question) = stage.question(asking.stop)
    {
        ask(screen, below, &question, feedback, &asking.reply);
    } else if feedback.is_empty() {
        paragraphs(screen, below, &[sentence]);
        let line = Rect {
            y: below.bottom(),
            height: 1,
            ..area
        };
        timeline(
            screen,
            line.inner(Margin::new(1, 0)),
            &stage.run,
            stage.step,
        );
    } else {
        // The feedback takes the timeline's line too.
        paragraphs(
            screen,
            Rect {
                height: below.height + 1,
                ..below
            },
            &[[feedback, sentence].concat()],
        );
    }
}

/// The sentences before this step's, as many as fit whole.
fn earlier_sentences(screen: &mut Screen<'_>, area: Rect, stage: &Stage) {
    let mut lines: Vec<Line> = Vec::new();
    for step in (0..stage.step).rev() {
        let sentence = [Cell::faint(stage.run.caption(step).sentence.plain())];
        let wrapped = wrap(&sentence, usize::from(area.width - 2));
        if lines.len() + wrapped.len() > area.height.into() {
            break;
        }
        lines.splice(..0, wrapped);
    }
    let height = narrow(lines.len());
    screen.lines(
        Rect {
            y: area.bottom() - height,
            height,
            ..area
        }
        .inner(Margin::new(1, 0)),
        &lines,
    );
}

/// The lesson's place, if that is in a teacher's own deck.
fn own_place(stage: &Stage) -> Option<&Place> {
    stage
        .place
        .as_ref()
        .filter(|place| !place.deck.is_built_in() && stage.practice.is_none())
}

pub fn title(stage: &Stage, area: Rect) -> String {
    let title = match own_place(stage) {
        Some(place) => format!("{}. {}", place.index + 1, place.slide().title()),
        None => stage.run.about.title(),
    };
    clip(&title, usize::from(area.width) / 2).into()
}

/// Writes a slide's note under the top line, and at the start also how the input was read. It
/// returns how many lines that takes.
pub fn notes_on_top(screen: &mut Screen<'_>, area: Rect, stage: &Stage) -> u16 {
    let wrapped = |note: &String| {
        wrap(
            &[Cell::new(note).role(Role::Marked)],
            usize::from(area.width - 2),
        )
    };
    let mut lines: Vec<Line> = own_place(stage)
        .and_then(|place| place.slide().note())
        .iter()
        .flat_map(wrapped)
        .collect();
    lines.truncate(usize::from(area.height / 8));
    if stage.step == 0 || stage.shows_exercise() {
        lines.extend(stage.run.notices.iter().flat_map(wrapped));
    }
    let height = narrow(lines.len())
        .min(area.height / 4)
        .min(area.height - 11);
    let place = Rect {
        y: area.y + 1,
        height,
        ..area
    };
    screen.lines(place.inner(Margin::new(1, 0)), &lines);
    height
}

/// The convention, and once the notices have left the top, as much of them as fits.
fn footnotes(stage: &Stage) -> Vec<Cell> {
    let mut notes = vec![Cell::faint(stage.run.convention())];
    if stage.step > 0 {
        notes.extend(
            stage
                .run
                .notices
                .iter()
                .map(|notice| Cell::new(notice).role(Role::Marked)),
        );
    }
    notes.retain(|note| !note.is_empty());
    notes
}

/// The question stands in the sentence's place, and the reply takes the timeline's line.
fn ask(
    screen: &mut Screen<'_>,
    area: Rect,
    question: &Question<'_>,
    feedback: Line,
    reply: &TextField,
) {
    let form = Cell::label(format_args!("{} ", question.form));
    let mut above = vec![Cell::line_of(&question.prompt), feedback];
    let mut beside = Line::new();
    if form.width() + ROOM_FOR_A_REPLY > area.width.into() {
        above.push(vec![form]);
    } else {
        beside.push(form);
    }
    paragraphs(screen, area, &above);
    beside.push(Cell::label(glyphs("▶ ")));
    let y = area.bottom();
    let x = screen.line(area.x + 1, y, area.right(), &beside);
    screen.text_field(Rect::new(x, y, area.right() - x, 1), reply, true);
}

/// Text that needs more lines than it has covers the board's lower edge, since all of it must be
/// read.
fn paragraphs(screen: &mut Screen<'_>, area: Rect, paragraphs: &[Line]) {
    let width = usize::from(area.width - 2).min(WIDEST_SENTENCE);
    let lines: Vec<Line> = paragraphs
        .iter()
        .flat_map(|paragraph| wrap(paragraph, width))
        .collect();
    let overflow = narrow(lines.len())
        .saturating_sub(area.height)
        .min(area.y - 1);
    let area = Rect {
        y: area.y - overflow,
        height: area.height + overflow,
        ..area
    };
    Clear.render(area, screen.buffer);
    screen.lines(area.inner(Margin::new(1, 0)), &lines);
}

fn top_line(screen: &mut Screen<'_>, area: Rect, title: &str, run: &Run, step: usize) {
    let counter = Cell::from(text!("step-counter", step, steps = run.steps())).role(Role::Strong);
    screen.line(
        area.right().saturating_sub(narrow(counter.width() + 1)),
        area.y,
        area.right(),
        std::slice::from_ref(&counter),
    );
    // The room is that beside the widest counter, so that the phases do not move as it grows.
    let widest_counter = counter.width() + digits(run.steps()) - digits(step);
    let right = area.right().saturating_sub(narrow(widest_counter + 2));
    let x = screen.line(
        area.x + 1,
        area.y,
        right,
        &[Cell::new(title).role(Role::Strong)],
    ) + 3;
    screen.line(
        x,
        area.y,
        right,
        &phases(run, step, right.saturating_sub(x).into()),
    );
}

/// As many phases around the current one as fit.
fn phases(run: &Run, step: usize, room: usize) -> Line {
    let current = run.timeline().phase_at(step);
    let count = run.timeline().phases.len();
    let line = |shown: std::ops::Range<usize>| {
        let mut line = Line::new();
        if shown.start > 0 {
            line.push(Cell::faint(glyphs("… ")));
        }
        for phase in shown.clone() {
            if phase > shown.start {
                line.push(Cell::faint(glyphs(" ▸ ")));
            }
            let title = clip(&run.phase_title(phase), LONGEST_PHASE_TITLE);
            if phase == current {
                line.push(Cell::new(format_args!("[{title}]")).role(Role::Marked));
            } else {
                line.push(Cell::new(title).role_if(phase > current, Role::Faint));
            }
        }
        if shown.end < count {
            line.push(Cell::faint(glyphs(" …")));
        }
        line
    };
    let around = |reach: usize| {
        let first = current
            .saturating_sub(reach / 2)
            .min(count.saturating_sub(reach));
        line(first..count.min(first + reach))
    };
    (2..=count.min(room / 6))
        .rev()
        .map(around)
        .find(|line| line_width(line) <= room)
        .unwrap_or_else(|| around(1))
}

fn timeline(screen: &mut Screen<'_>, area: Rect, run: &Run, step: usize) {
    let last = usize::from(area.width) - 1;
    let column = |step: usize| (step as u64 * last as u64 / run.steps() as u64) as usize;
    let mut starts_phase = vec![false; last + 1];
    let phases = &run.timeline().phases;
    if phases.len() <= last / 3 {
        for phase in &phases[1..] {
            starts_phase[column(phase.first_step)] = true;
        }
    }
    let [head, done, done_mark, ahead, ahead_mark] = ["●", "━", "┿", "─", "┼"].map(glyphs);
    for (x, starts_phase) in starts_phase.into_iter().enumerate() {
        let (sign, role) = match x.cmp(&column(step)) {
            std::cmp::Ordering::Less => {
                (if starts_phase { &done_mark } else { &done }, Role::Label)
            }
            std::cmp::Ordering::Equal => (&head, Role::Marked),
            std::cmp::Ordering::Greater => {
                (if starts_phase { &ahead_mark } else { &ahead }, Role::Faint)
            }
        };
        screen.buffer[(area.x + narrow(x), area.y)]
            .set_symbol(sign)
            .set_style(screen.theme.style(role));
    }
}
