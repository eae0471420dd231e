//! The end of a quiz: the score, and the steps that were missed.

use ratatui::layout::Rect;

use super::Screen;
use crate::board::{Cell, Line, Role, Size};
use crate::exercise::task_letter;
use crate::player::quizzing::Score;
use crate::practice::Stop;
use crate::text::{glyphs, text};

pub fn draw(screen: &mut Screen<'_>, area: Rect, score: &Score) {
    let asked = score.asked;
    let right = score.asked - score.missed.len();
    let inside = screen.dialog(
        area,
        &text!("quiz-title"),
        Size {
            width: 76,
            height: 3 + score.missed.len(),
        },
    );
    let heading = [
        vec![Cell::from(text!("quiz-score", right, asked)).role(Role::Good)],
        Line::new(),
        vec![Cell::from(text!("quiz-missed", count = score.missed.len()))],
    ];
    let line = |(index, (stop, prompt)): (usize, &(Stop, _))| {
        let step = match *stop {
            Stop::Step(step) => step.to_string(),
            Stop::Task(task) => task_letter(task),
        };
        let is_selected = index == score.selected;
        let step = Cell::label(format_args!(
            "{:2}{step:>4}  ",
            glyphs(if is_selected { "▶" } else { "" })
        ))
        .role_if(is_selected, Role::Marked);
        [vec![step], Cell::line_of(prompt)].concat()
    };
    let first = (score.selected + 1 + heading.len()).saturating_sub(inside.height.into());
    screen.lines(
        inside,
        &heading
            .into_iter()
            .chain(score.missed.iter().enumerate().skip(first).map(line))
            .collect::<Vec<_>>(),
    );
}
