//! A lesson's screen: the top line, the board, the sentence and the timeline.

use ratatui::layout::{Margin, Rect};
use ratatui::widgets::{Clear, Widget};

use super::{Screen, narrow, panes};
use crate::board::{Cell, Line, Role, clip, digits, line_width, wrap};
use crate::lessons::Run;
use crate::player::stage::Stage;
use crate::words::{own, say};

/// Longer lines are hard to read.
const WIDEST_SENTENCE: usize = 110;
const LONGEST_PHASE_TITLE: usize = 22;
const ROOM_FOR_A_REPLY: usize = 14;

pub fn draw(screen: &mut Screen<'_>, area: Rect, stage: &mut Stage) {
    let Stage { run, step, viewing, asking, feedback, place, .. } = stage;
    let mut question = asking.as_ref().and_then(|asking| run.lesson.question(asking.step));
    let caption = run.lesson.caption(*step);
    let sentence_lines = if area.height > 30 || area.width < 70 && area.height > 20 { 4 } else { 3 };
    let slide =
        place.as_ref().filter(|(deck, _)| !deck.is_built_in()).map(|(deck, index)| (index + 1, &deck.slides[*index]));
    let note = slide
        .and_then(|(_, slide)| slide.note())
        .map(|note| wrap(&[Cell::from(note).role(Role::Marked)], usize::from(area.width - 2)))
        .unwrap_or_default();
    let note_lines = narrow(note.len()).min(area.height / 8);
    screen.lines(Rect { y: area.y + 1, height: note_lines, ..area }.inner(Margin::new(1, 0)), &note);
    let board = Rect { y: area.y + 1 + note_lines, height: area.height - 3 - sentence_lines - note_lines, ..area };

    let title = slide.map_or_else(|| run.about.title(), |(number, slide)| format!("{number}. {}", slide.title()));
    top_line(screen, area, &clip(&title, usize::from(area.width) / 2), run, *step);
    let footnotes: Vec<Cell> = {
        let notices = run.notices.iter().map(|notice| Cell::new(notice).role(Role::Marked));
        notices.chain([Cell::faint(run.lesson.convention())]).filter(|note| !note.is_empty()).collect()
    };
    let shown = question.as_mut().and_then(|question| question.board.take()).unwrap_or_else(|| run.lesson.board(*step));
    panes::draw(screen, board, &viewing.panes(run, shown, &caption), viewing, &footnotes);
    let below = Rect { y: board.bottom(), height: sentence_lines, ..area };
    let feedback: Line =
        feedback.iter().map(|(sentence, role)| Cell::from(sentence.clone().plain() + " ").role(*role)).collect();
    if let Some((question, asking)) = question.zip(asking.as_ref()) {
        // The reply takes the timeline's line.
        let (mut beside, mut above) = (vec![Cell::label(format_args!("{} ", question.form))], Line::new());
        if line_width(&beside) + ROOM_FOR_A_REPLY > area.width.into() {
            std::mem::swap(&mut beside, &mut above);
        }
        paragraphs(screen, below, &[Cell::line_of(&question.prompt), feedback, above]);
        beside.push(Cell::label(own("▶ ")));
        let (y, x) = (below.bottom(), screen.line(area.x + 1, below.bottom(), area.right(), &beside));
        return screen.text_field(Rect { x, y, width: area.right() - x, height: 1 }, &asking.reply, true);
    }
    if !feedback.is_empty() {
        return paragraphs(
            screen,
            Rect { height: below.height + 1, ..below },
            &[[feedback, Cell::line_of(&caption.sentence)].concat()],
        );
    }
    paragraphs(screen, below, &[Cell::line_of(&caption.sentence)]);
    timeline(screen, Rect { y: below.bottom(), height: 1, ..area }.inner(Margin::new(1, 0)), run, *step);
}

/// Text that needs more lines than it has covers the board's lower edge, since all of it must be read.
fn paragraphs(screen: &mut Screen<'_>, area: Rect, paragraphs: &[Line]) {
    let width = usize::from(area.width - 2).min(WIDEST_SENTENCE);
    let lines: Vec<Line> = paragraphs.iter().flat_map(|paragraph| wrap(paragraph, width)).collect();
    let overflow = narrow(lines.len()).saturating_sub(area.height).min(area.y - 1);
    let area = Rect { y: area.y - overflow, height: area.height + overflow, ..area };
    Clear.render(area, screen.buffer);
    screen.lines(area.inner(Margin::new(1, 0)), &lines);
}

fn top_line(screen: &mut Screen<'_>, area: Rect, title: &str, run: &Run, step: usize) {
    let counter = Cell::from(say!("step-counter", step, steps = run.steps())).role(Role::Strong);
    screen.line(
        area.right().saturating_sub(narrow(counter.width() + 1)),
        area.y,
        area.right(),
        std::slice::from_ref(&counter),
    );
    // The room is that beside the widest counter, so that the phases do not move as it grows.
    let widest_counter = counter.width() + digits(run.steps()) - digits(step);
    let right = area.right().saturating_sub(narrow(widest_counter + 2));
    let x = screen.line(area.x + 1, area.y, right, &[Cell::new(title).role(Role::Strong)]) + 3;
    screen.line(x, area.y, right, &phases(run, step, right.saturating_sub(x).into()));
}

/// As many phases around the current one as fit.
fn phases(run: &Run, step: usize, room: usize) -> Line {
    let (current, count) = (run.timeline().phase_at(step), run.timeline().phases.len());
    let line = |shown: std::ops::Range<usize>| {
        let mut line: Line = (shown.start > 0).then(|| Cell::faint(own("… "))).into_iter().collect();
        for phase in shown.clone() {
            let title = clip(&run.lesson.phase_title(phase), LONGEST_PHASE_TITLE);
            line.extend((phase > shown.start).then(|| Cell::faint(own(" ▸ "))));
            line.push(match phase == current {
                true => Cell::new(format_args!("[{title}]")).role(Role::Marked),
                false => Cell::new(title).role_if(phase > current, Role::Faint),
            });
        }
        line.extend((shown.end < count).then(|| Cell::faint(own(" …"))));
        line
    };
    let around = |reach: usize| {
        let first = current.saturating_sub(reach / 2).min(count.saturating_sub(reach));
        line(first..count.min(first + reach))
    };
    (2..=count.min(room / 6)).rev().map(around).find(|line| line_width(line) <= room).unwrap_or_else(|| around(1))
}

fn timeline(screen: &mut Screen<'_>, area: Rect, run: &Run, step: usize) {
    let last = usize::from(area.width) - 1;
    let column = |step: usize| (step as u64 * last as u64 / run.steps() as u64) as usize;
    let mut starts_phase = vec![false; last + 1];
    let phases = &run.timeline().phases;
    if phases.len() <= last / 3 {
        phases.iter().skip(1).for_each(|phase| starts_phase[column(phase.first_step)] = true);
    }
    let [head, done, done_mark, ahead, ahead_mark] = ["●", "━", "┿", "─", "┼"].map(own);
    for (x, starts_phase) in starts_phase.into_iter().enumerate() {
        let (sign, role) = match x.cmp(&column(step)) {
            std::cmp::Ordering::Less => (if starts_phase { &done_mark } else { &done }, Role::Label),
            std::cmp::Ordering::Equal => (&head, Role::Marked),
            std::cmp::Ordering::Greater => (if starts_phase { &ahead_mark } else { &ahead }, Role::Faint),
        };
        screen.buffer[(area.x + narrow(x), area.y)].set_symbol(sign).set_style(screen.theme.style(role));
    }
}
