//! The bottom bar: the keys that matter now.

use ratatui::layout::Rect;
use ratatui::widgets::{Clear, Widget};

use super::{Screen, narrow};
use crate::board::{Cell, Line, Role, line_width};
use crate::keys::{self, Action, Direction, Move, both_ways};
use crate::player::app::{App, Dialog};
use crate::player::exercising::Exercising;
use crate::player::form::Control;
use crate::player::stage::Stage;
use crate::text::{glyphs, text};

/// Some keys, and what they do.
fn hint(keys: &str, meaning: String) -> Line {
    vec![Cell::label(keys), Cell::from(format!(" {meaning}  "))]
}

fn one(action: Action, meaning: String) -> Line {
    hint(&keys::hint(&[action]), meaning)
}

fn pair(movement: Move, meaning: String) -> Line {
    hint(&keys::hint(&both_ways(movement)), meaning)
}

pub fn draw(screen: &mut Screen<'_>, area: Rect, app: &App) {
    Clear.render(area, screen.buffer);
    let mut state = String::new();
    let is_covered = app.dialog.is_some()
        || app.overlay.is_some()
        || app.loading.is_some()
        || app.text_page.is_some();
    if !is_covered && let Some(stage) = &app.stage {
        if let Some(remark) = &stage.remark {
            screen.line(
                area.x + 1,
                area.y,
                area.right(),
                &[Cell::new(remark).role(Role::Marked)],
            );
            return;
        }
        state = state_of(stage);
    }
    let has_state = !state.is_empty();
    let state = Cell::from(state).role(Role::Marked);
    let right = area.right().saturating_sub(narrow(state.width() + 1));
    screen.line(right, area.y, area.right(), &[state]);

    let mut hints = hints(app);
    // The last two are the way to the help and the way out, so those before them go first.
    while hints.len() > 2
        && line_width(&hints.concat()) > usize::from(right) + usize::from(!has_state)
    {
        hints.remove(hints.len() - 3);
    }
    let mut line = hints.concat();
    if let Some(last) = line.last_mut() {
        last.text.truncate(last.text.trim_end().len());
    }
    screen.line(
        area.x + 1,
        area.y,
        right.saturating_sub(has_state.into()),
        &line,
    );
}

fn state_of(stage: &Stage) -> String {
    if stage.shows_exercise() {
        String::new()
    } else if let Some(count) = stage.count {
        count.to_string()
    } else if stage.autoplay.next_move.is_some() {
        format!("{} {}", glyphs("▶"), stage.pace())
    } else if let Some(quiz) = &stage.quiz {
        text!(
            "quiz-tally",
            right = quiz.asked() - quiz.missed().count(),
            asked = quiz.asked()
        )
    } else {
        String::new()
    }
}

fn hints(app: &App) -> Vec<Line> {
    let choose = || pair(Move::Row, text!("bar-choose"));
    let open = || one(Action::Open, text!("bar-open"));
    let cancel = || one(Action::Close, text!("bar-cancel"));
    match (&app.dialog, &app.stage) {
        _ if app.loading.is_some() => vec![cancel(), quit()],
        _ if app.overlay.is_some() => vec![
            pair(Move::Row, text!("bar-scroll")),
            pair(Move::Step, text!("bar-page")),
            close(),
            quit(),
        ],
        (Some(Dialog::Menu(menu)), _) if menu.filter.is_some() => vec![choose(), open(), close()],
        (Some(Dialog::Menu(_)), stage) => {
            let mut hints = vec![
                choose(),
                open(),
                hint("/", text!("bar-filter")),
                hint("0-5", text!("bar-chapter")),
            ];
            if stage.is_some() {
                hints.push(close());
            }
            hints.extend([help(), quit()]);
            hints
        }
        (Some(Dialog::Form(form)), _) => {
            let change = match form.fields[form.cursor].control {
                Control::Text(_) => hint("Ctrl+U", text!("bar-clear")),
                _ => pair(Move::Step, text!("bar-change")),
            };
            vec![
                pair(Move::Row, text!("bar-field")),
                change,
                one(Action::Open, text!("bar-run")),
                cancel(),
            ]
        }
        (Some(Dialog::Choice(_)), _) => vec![choose(), open(), close(), quit()],
        (Some(Dialog::Saving(_)), _) => vec![one(Action::Open, text!("bar-save")), cancel()],
        (Some(Dialog::Score(_)), _) => vec![
            choose(),
            one(Action::Open, text!("bar-go-back")),
            random(),
            close(),
            quit(),
        ],
        (None, _) if app.text_page.is_some() => {
            let keys = keys::hint(&[Direction::Back, Direction::Forward].map(Action::Lesson));
            vec![
                hint(&keys, text!("bar-lesson")),
                pair(Move::Row, text!("bar-scroll")),
                help(),
                quit(),
            ]
        }
        (None, Some(stage)) => match &stage.exercising {
            Some(exercising) if stage.shows_exercise() => {
                exercise_hints(exercising, stage.practice.is_some())
            }
            _ => stage_hints(stage),
        },
        (None, None) => Vec::new(),
    }
}

fn exercise_hints(exercising: &Exercising, is_dealt: bool) -> Vec<Line> {
    let leave = one(
        Action::Close,
        if is_dealt {
            text!("bar-menu")
        } else {
            text!("bar-board")
        },
    );
    let tab = |meaning: String| one(Action::Go(Move::Phase, Direction::Forward), meaning);
    if exercising.marks.is_some() {
        let mut hints = Vec::new();
        if exercising.focus.is_some() {
            hints.extend([
                one(Action::Open, text!("bar-explain")),
                tab(text!("bar-next-mistake")),
            ]);
        }
        hints.extend([one(Action::Random, text!("bar-another")), leave, quit()]);
        return hints;
    }
    let mut hints = vec![tab(text!("bar-next-cell"))];
    if exercising.exercise.shows_a_space() {
        hints.push(hint("_", text!("bar-space")));
    }
    hints.extend([
        one(Action::Skip, text!("bar-skip")),
        one(Action::HandIn, text!("bar-hand-in")),
        leave,
    ]);
    hints
}

fn stage_hints(stage: &Stage) -> Vec<Line> {
    let step = pair(Move::Step, text!("bar-step"));
    if stage.asking.is_some() {
        let scroll = hint(&text!("key-shift-arrows"), text!("bar-scroll"));
        return vec![scroll, one(Action::Open, text!("bar-answer")), close()];
    }
    if stage.quiz.is_some() {
        return vec![
            one(Action::Open, text!("bar-next-question")),
            step,
            random(),
            help(),
            quit(),
        ];
    }
    // Where the bar is too short, later hints go first.
    let mut hints = vec![step];
    if stage.comparison.is_some() || stage.is_marked() {
        hints.push(one(Action::Close, text!("bar-back")));
    } else if !stage.run.about.contestants.is_empty() {
        hints.push(one(Action::Open, text!("bar-open-lesson")));
    }
    if stage
        .place
        .as_ref()
        .is_some_and(|place| !place.deck.is_built_in())
    {
        let keys = keys::hint(&[Direction::Back, Direction::Forward].map(Action::Lesson));
        hints.push(hint(&keys, text!("bar-lesson")));
    }
    hints.extend([
        one(Action::Notes, text!("bar-notes")),
        one(Action::Quiz, text!("bar-quiz")),
    ]);
    if stage.run.about.has_exercise() {
        hints.push(one(Action::Exercise, text!("bar-exercise")));
    }
    let play = if stage.autoplay.next_move.is_some() {
        text!("bar-pause")
    } else {
        text!("bar-play")
    };
    hints.push(one(
        Action::Go(Move::Phase, Direction::Forward),
        text!("bar-phase"),
    ));
    let mut ways_on = [
        one(Action::Edit, text!("bar-edit")),
        one(Action::Menu, text!("bar-menu")),
    ];
    if stage.place.is_some() {
        // Whoever came from the menu looks for the way back first.
        ways_on.reverse();
    }
    hints.extend(ways_on);
    hints.extend([
        one(Action::Play, play),
        pair(Move::Row, text!("bar-row")),
        help(),
        quit(),
    ]);
    hints
}

fn random() -> Line {
    one(Action::Random, text!("bar-random"))
}

fn close() -> Line {
    one(Action::Close, text!("bar-close"))
}

fn help() -> Line {
    one(Action::Help, text!("bar-help"))
}

fn quit() -> Line {
    one(Action::Quit, text!("bar-quit"))
}
