//! Slides: one for each row of the run, with its sentence.

use std::io::{self, Write};

use super::handout::caption_of;
use super::{Page, latex, tex};
use crate::board::{Cell, Pane, Scroll, Size};
use crate::lessons::Run;
use crate::words::say;

/// What a slide shows of a pane. Panes that are narrow enough stand side by side within this width.
const WINDOW: Size = Size { width: 90, height: 18 };

pub fn write(run: &Run, page: &Page, out: &mut dyn Write) -> io::Result<()> {
    let (last, timeline) = (page.last_step(run), run.timeline());
    let steps = (0..=last).filter(|&step| step == 0 || step == last || timeline.row_ends.contains(step));
    let class = "\\documentclass[aspectratio=169]{beamer}\n\\setbeamertemplate{navigation symbols}{}";
    out.write_all(latex::document(class, &steps.map(|step| slide(run, step)).collect::<String>()).as_bytes())
}

fn slide(run: &Run, step: usize) -> String {
    let (mut rows, mut used) = (Vec::<String>::new(), usize::MAX);
    for pane in &run.lesson.board(step) {
        let width = pane.view.want().width.max(pane.note_room) + 4;
        if used.saturating_add(width) > WINDOW.width {
            rows.push(String::new());
            used = 0;
        }
        used += width;
        rows.last_mut().into_iter().for_each(|row| *row += &(stacked(pane) + "\\quad\n"));
    }
    let title =
        tex::escaped(&format!("{}: {}", run.about.title(), run.lesson.phase_title(run.timeline().phase_at(step))));
    let subtitle = tex::escaped(&say!("step-counter", step, steps = run.steps()));
    let sentence = tex::line(&Cell::line_of(&run.lesson.caption(step).sentence), false);
    let board = format!("\\begin{{tabular}}{{@{{}}l@{{}}}}\n{}\\end{{tabular}}", rows.join("\\\\[1ex]\n"));
    let fitted = format!(
        "\\begin{{adjustbox}}{{max totalsize={{\\linewidth}}{{0.66\\textheight}}}}\n{board}\n\\end{{adjustbox}}"
    );
    format!(
        "\\begin{{frame}}[t]{{{title}\\hskip0pt plus 1filll\\small {subtitle}}}\n{fitted}\n\\vfill\n\\small {sentence}\n\\end{{frame}}\n\n"
    )
}

fn stacked(pane: &Pane<'_>) -> String {
    let width = pane.view.want().width.clamp(1, WINDOW.width - 4) + 4;
    let pieces = pane.view.cut(Size { width, ..WINDOW }, &mut Scroll::default()).pieces;
    let parts =
        pieces.iter().map(|piece| tex::piece(piece, true)).chain(pane.notes.iter().map(|note| tex::line(note, false)));
    let rows: String = parts.map(|part| format!("{{{part}}} \\\\[0.5ex]\n")).collect();
    format!(
        "\\begin{{tabular}}[t]{{@{{}}l@{{}}}}\n\\structure{{{}}} \\\\[0.5ex]\n{rows}\\end{{tabular}}",
        tex::escaped(&caption_of(pane))
    )
}
