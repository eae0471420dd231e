//! The bottom bar: the keys that matter now.

use ratatui::layout::Rect;
use ratatui::widgets::{Clear, Widget};

use super::{Screen, narrow};
use crate::board::{Cell, Line, Role, line_width};
use crate::player::app::{App, Dialog};
use crate::player::form::Control;
use crate::player::keys::{Action, both_ways, hint};
use crate::player::playhead::{Direction, Move};
use crate::player::stage::Stage;
use crate::practice::Quiz;
use crate::words::{own, say};

/// Some keys, and the message that says what they do.
type Hint = (String, &'static str);

pub fn draw(screen: &mut Screen<'_>, area: Rect, app: &App) {
    Clear.render(area, screen.buffer);
    let stage = app.stage.as_ref().filter(|_| app.dialog.is_none() && app.help.is_none() && app.loading.is_none());
    if let Some(remark) = stage.and_then(|stage| stage.remark.as_ref()) {
        screen.line(area.x + 1, area.y, area.right(), &[Cell::new(remark).role(Role::Marked)]);
        return;
    }
    let state = Cell::from(stage.map(state_of).unwrap_or_default()).role(Role::Marked);
    let right = area.right().saturating_sub(narrow(state.width() + 1));
    screen.line(right, area.y, area.right(), &[state]);

    let as_line = |(keys, message): &Hint| vec![Cell::label(keys), Cell::from(format!(" {}  ", say!(message)))];
    let mut hints: Vec<Line> = hints(app).iter().map(as_line).collect();
    // The last two are the way to the help and the way out, so those before them go first.
    while hints.len() > 2 && hints.iter().map(|hint| line_width(hint)).sum::<usize>() > usize::from(right) {
        hints.remove(hints.len() - 3);
    }
    let mut line = hints.concat();
    line.last_mut().into_iter().for_each(|last| last.text.truncate(last.text.trim_end().len()));
    screen.line(area.x + 1, area.y, right.saturating_sub(u16::from(right + 1 < area.right())), &line);
}

fn state_of(stage: &Stage) -> String {
    match (stage.count, stage.autoplay.next_move) {
        (Some(count), _) => count.to_string(),
        (None, Some(_)) => format!("{} {}", own("▶"), stage.pace()),
        (None, None) => {
            let tally =
                |quiz: &Quiz| say!("quiz-tally", right = quiz.asked() - quiz.missed().len(), asked = quiz.asked());
            stage.quiz.as_ref().map(tally).unwrap_or_default()
        }
    }
}

fn hints(app: &App) -> Vec<Hint> {
    let one = |action: Action, message| (hint(&[action]), message);
    let pair = |movement: Move, message| (hint(&both_ways(movement)), message);
    let (help, quit) = (one(Action::Help, "bar-help"), one(Action::Quit, "bar-quit"));
    match (&app.dialog, &app.stage) {
        _ if app.loading.is_some() => vec![one(Action::Close, "bar-cancel"), quit],
        _ if app.help.is_some() => vec![pair(Move::Row, "bar-scroll"), one(Action::Close, "bar-close"), quit],
        (Some(Dialog::Menu(menu)), stage) => {
            let mut hints = vec![pair(Move::Row, "bar-choose"), one(Action::Open, "bar-open")];
            hints.extend(menu.filter.is_none().then(|| ("/".to_owned(), "bar-filter")));
            hints.extend((menu.filter.is_some() || stage.is_some()).then(|| one(Action::Close, "bar-close")));
            hints.extend([help, quit].into_iter().filter(|_| menu.filter.is_none()));
            hints
        }
        (Some(Dialog::Form(form)), _) => {
            let change = match form.fields[form.cursor].control {
                Control::Text(_) => ("Ctrl+U".to_owned(), "bar-clear"),
                _ => pair(Move::Step, "bar-change"),
            };
            vec![pair(Move::Row, "bar-field"), change, one(Action::Open, "bar-run"), one(Action::Close, "bar-cancel")]
        }
        (Some(Dialog::Choice(_)), _) => {
            vec![pair(Move::Row, "bar-choose"), one(Action::Open, "bar-open"), one(Action::Close, "bar-close"), quit]
        }
        (Some(Dialog::Saving(_)), _) => vec![one(Action::Open, "bar-save"), one(Action::Close, "bar-cancel")],
        (Some(Dialog::Score(_)), _) => vec![
            pair(Move::Row, "bar-choose"),
            one(Action::Open, "bar-go-back"),
            one(Action::Random, "bar-random"),
            one(Action::Close, "bar-close"),
            quit,
        ],
        (None, Some(stage)) if stage.asking.is_some() => {
            vec![one(Action::Open, "bar-answer"), one(Action::Close, "bar-close")]
        }
        (None, Some(stage)) if stage.quiz.is_some() => vec![
            one(Action::Open, "bar-next-question"),
            pair(Move::Step, "bar-step"),
            one(Action::Random, "bar-random"),
            help,
            quit,
        ],
        (None, stage) => {
            let has_deck =
                stage.as_ref().and_then(|stage| stage.place.as_ref()).is_some_and(|(deck, _)| !deck.is_built_in());
            let is_playing = stage.as_ref().is_some_and(|stage| stage.autoplay.next_move.is_some());
            let across = match stage {
                Some(stage) if stage.comparison.is_some() => one(Action::Close, "bar-back"),
                Some(stage) if !stage.run.about.contestants.is_empty() => one(Action::Open, "bar-open-lesson"),
                _ => pair(Move::Row, "bar-row"),
            };
            vec![
                pair(Move::Step, "bar-step"),
                across,
                one(Action::Go(Move::Phase, Direction::Forward), "bar-phase"),
                one(Action::Play, if is_playing { "bar-pause" } else { "bar-play" }),
                one(Action::Edit, "bar-edit"),
                if has_deck {
                    (hint(&[Direction::Back, Direction::Forward].map(Action::Lesson)), "bar-lesson")
                } else {
                    one(Action::Menu, "bar-menu")
                },
                help,
                quit,
            ]
        }
    }
}
