//! An exercise's screen: the statement, the blanks, and a word on the one that has the focus.

use ratatui::layout::{Position, Rect};

use super::blanks::{Blanks, Detail, question};
use super::lesson::{self, WIDEST_SENTENCE};
use super::{Screen, narrow, panes};
use crate::board::{
    Area, Cell, Extent, Line, More, PADDING, Role, Scroll, Size, Tree, View, clip, wrap,
};
use crate::exercise::layout::statement_lines;
use crate::exercise::{Blank, Sketch};
use crate::paint::{self, Canvas};
use crate::player::exercising::Exercising;
use crate::player::practising::Practice;
use crate::player::stage::Stage;
use crate::practice::attempt::Spot;
use crate::practice::{MASTERY, State};
use crate::text::{glyphs, text};

/// The lines that a drawing wants, and those without which it is of no use.
const SKETCH_LINES: usize = 9;
const FEWEST_SKETCH_LINES: usize = 3;
/// The frame's three lines.
const BORDERS: usize = 3;

pub fn draw(screen: &mut Screen<'_>, area: Rect, stage: &mut Stage) {
    let note_lines = lesson::notes_on_top(screen, area, stage);
    top_line(screen, area, stage);
    let Some(exercising) = &stage.exercising else {
        return;
    };
    let width = usize::from(area.width - 4);
    let notices = stage
        .practice
        .as_ref()
        .map_or(&[][..], |practice| &practice.notices);

    let word_width = width.min(WIDEST_SENTENCE) + 2;
    let wanted_lines = narrow(room_for_words(exercising, word_width));
    let word_lines = wanted_lines.min(area.height / 4);
    // The top line and the bottom bar take a line each.
    let frame = Rect {
        y: area.y + 1 + note_lines,
        height: area.height - 2 - note_lines - word_lines,
        ..area
    };
    let room = usize::from(frame.height) - BORDERS;

    let mut statement = statement_lines(&exercising.exercise.statement, width.min(WIDEST_SENTENCE));
    statement.extend(
        notices
            .iter()
            .flat_map(|notice| wrap(&[Cell::new(notice).role(Role::Marked)], width)),
    );
    // Questions that are cut short under the frame can be scrolled to here.
    if word_lines < wanted_lines {
        statement.extend(
            (0..exercising.cells.len()).flat_map(|task| wrap(&question(exercising, task), width)),
        );
    }
    let sketch = sketch_of(exercising);
    let sketch_lines = if sketch.is_some() { SKETCH_LINES } else { 0 };
    let blanks = [Detail::Questions, Detail::Boxed, Detail::Spaced]
        .into_iter()
        .map(|detail| Blanks::new(exercising, width.min(WIDEST_SENTENCE), detail))
        .find(|blanks| statement.len() + blanks.lines.len() + sketch_lines <= room)
        .unwrap_or_else(|| Blanks::new(exercising, width, Detail::Bare));

    let least_below =
        (blanks.lines.len() + sketch_lines.min(FEWEST_SKETCH_LINES)).min(room.div_ceil(2));
    let pane = |y: usize, height: usize| Area {
        x: 1,
        y,
        size: Size {
            width: width + 2,
            height,
        },
    };
    let above = pane(1, statement.len().min(room - least_below).max(1));
    let below = pane(2 + above.size.height, room - above.size.height);
    let first_above = exercising
        .scroll
        .min(statement.len().saturating_sub(above.size.height));
    let first_below = first_line_shown(&blanks, below.size.height);

    let mut canvas = Canvas::new(
        Size {
            width: frame.width.into(),
            height: frame.height.into(),
        },
        screen.theme.marks(),
    );
    panes::border(&mut canvas, above);
    panes::border(&mut canvas, below);
    for (area, title, lines, first) in [
        (above, text!("pane-exercise"), &statement, first_above),
        (
            below,
            text!("pane-your-answers"),
            &blanks.lines,
            first_below,
        ),
    ] {
        canvas.write(2, area.y - 1, &format!(" {title} "), Role::Label.into());
        panes::signs_of_more(
            &mut canvas,
            area,
            More::rows(&(first..first + area.size.height), lines.len()),
        );
        screen.lines(inside(frame, area), &lines[first..]);
    }
    footer(&mut canvas, stage, exercising);
    screen.canvas(frame.x.into(), frame.y.into(), &canvas);

    if let Some(sketch) = sketch {
        let used = narrow(blanks.lines.len() - first_below);
        let rest = inside(frame, below);
        draw_sketch(
            screen,
            Rect {
                y: rest.y + used.min(rest.height),
                height: rest.height.saturating_sub(used),
                ..rest
            },
            sketch,
        );
    }
    if let (Some(focus), None) = (&blanks.focus, &exercising.marks) {
        let area = inside(frame, below);
        screen.cursor = Some(Position::new(
            (area.x + narrow(focus.x)).min(area.right()),
            area.y + narrow(focus.y - first_below),
        ));
    }
    let words = match &exercising.complaint {
        Some(complaint) => {
            vec![Cell::from(text!("error-prefix", message = complaint)).role(Role::Alert)]
        }
        None if blanks.detail == Detail::Questions
            && exercising.marks.is_none()
            && exercising.focus.is_some() =>
        {
            Line::new()
        }
        None => words_on(exercising, exercising.focus),
    };
    screen.lines(
        Rect::new(area.x + 1, frame.bottom(), area.width - 2, word_lines),
        &wrap(&words, word_width),
    );
    if let Some(exercising) = &mut stage.exercising {
        exercising.scroll = first_above;
    }
}

/// A pane's place on the screen, without its padding.
fn inside(frame: Rect, area: Area) -> Rect {
    Rect::new(
        frame.x + narrow(area.x + 1),
        frame.y + narrow(area.y),
        narrow(area.size.width - 2),
        narrow(area.size.height),
    )
}

fn first_line_shown(blanks: &Blanks<'_>, height: usize) -> usize {
    match &blanks.focus {
        Some(focus) => focus
            .context
            .end
            .saturating_sub(height)
            .clamp((focus.y + 1).saturating_sub(height), focus.y),
        None => blanks.lines.len().saturating_sub(height),
    }
}

fn top_line(screen: &mut Screen<'_>, area: Rect, stage: &Stage) {
    let title = Cell::from(lesson::title(stage, area)).role(Role::Strong);
    let x = screen.line(area.x + 1, area.y, area.right(), &[title]);
    if let Some(practice) = &stage.practice {
        let progress = progress(practice);
        let width: usize = progress.iter().map(Cell::width).sum();
        screen.line(
            area.right().saturating_sub(narrow(width + 1)).max(x + 2),
            area.y,
            area.right(),
            &progress,
        );
    }
}

/// A dot for each of the exercises in a row that master the lesson.
fn progress(practice: &Practice) -> Line {
    let done = practice.standing.streak.min(MASTERY);
    let word = match practice.standing.state() {
        State::Mastered => Cell::from(text!("practice-is-mastered")).role(Role::Good),
        _ => Cell::label(text!("practice-in-a-row")),
    };
    vec![
        word,
        Cell::new(glyphs(" ●").repeat(done)).role(Role::Good),
        Cell::faint(glyphs(" ○").repeat(MASTERY - done)),
    ]
}

/// The button and the seed, in the frame's lower edge.
fn footer(canvas: &mut Canvas, stage: &Stage, exercising: &Exercising) {
    let y = canvas.size.height - 1;
    let label = if exercising.marks.is_some() {
        text!("exercise-another")
    } else {
        text!("exercise-hand-in")
    };
    let has_focus = exercising.focus.is_none();
    let button = Cell::label(format_args!(
        "{} {label} ]",
        if has_focus {
            glyphs("[▶")
        } else {
            "[".into()
        }
    ))
    .current_if(has_focus);
    let x = canvas.size.width.saturating_sub(button.width() + 2);
    canvas.write(x as isize, y, &button.text, button.ink);
    if let Some(seed) = stage.run.seed {
        let note = format!(" {} ", text!("notice-seed", seed = seed.to_string()));
        canvas.write(2, y, &clip(&note, x.saturating_sub(3)), Role::Faint.into());
    }
}

fn sketch_of(exercising: &Exercising) -> Option<Sketch> {
    let mut tasks = exercising.exercise.tasks.iter().zip(&exercising.cells);
    tasks.find_map(|(task, cells)| match task.blank {
        Blank::Tree(form) => Some(Sketch::new(form, cells[0].text())),
        Blank::Line | Blank::Row(_) => None,
    })
}

fn draw_sketch(screen: &mut Screen<'_>, area: Rect, sketch: Sketch) {
    let room = Size {
        width: usize::from(area.width) - 2 * PADDING,
        height: area.height.into(),
    };
    if room.height < FEWEST_SKETCH_LINES {
        return;
    }
    let extent = Extent::of(&sketch);
    let latest = sketch.latest();
    let viewport =
        View::from(Tree::new(sketch, extent).follow(latest)).viewport(room, &mut Scroll::default());
    let size = Size {
        width: viewport.size.width.min(room.width),
        height: viewport.size.height.min(room.height),
    };
    let left = usize::from(area.x) + (room.width - size.width) / 2;
    let top = usize::from(area.y) + usize::from(room.height > size.height);
    screen.canvas(
        left,
        top,
        &paint::paint(&viewport.pieces, size, screen.theme.marks()),
    );
}

/// The frame must not move with the focus, so the words under it have the room of the longest.
fn room_for_words(exercising: &Exercising, width: usize) -> usize {
    let first_cells = (0..exercising.cells.len()).map(|task| Spot { task, column: 0 });
    let lines = |spot: Spot| wrap(&words_on(exercising, Some(spot)), width).len();
    first_cells
        .chain(exercising.wrong_spots())
        .map(lines)
        .fold(2, usize::max)
}

/// A cell's question, or once there are marks, its correction.
fn words_on(exercising: &Exercising, focus: Option<Spot>) -> Line {
    let Some(marks) = &exercising.marks else {
        return match focus {
            Some(spot) => question(exercising, spot.task),
            None => vec![text!("exercise-ready").into()],
        };
    };
    let right = marks.iter().filter(|mark| mark.is_right()).count();
    let role = if right == marks.len() {
        Role::Good
    } else {
        Role::Alert
    };
    let mut line = vec![
        Cell::from(text!(
            "exercise-score",
            right,
            parts = marks.len(),
            all = right == marks.len()
        ))
        .role(role),
    ];
    if let Some(spot) = focus {
        let mut say = |words: &str| line.push(Cell::new(format_args!(" {words}")));
        match exercising
            .mark_at(spot)
            .and_then(|mark| mark.correction.as_ref())
        {
            Some(correction) => {
                say(correction);
                marks[spot.task]
                    .remarks
                    .iter()
                    .for_each(|remark| say(remark));
            }
            None => say(&text!("exercise-cell-right")),
        }
    }
    line
}
