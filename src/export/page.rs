//! One self-contained page that steps through the run.

use std::io::{self, Write};

use maud::{Markup, PreEscaped, html};
use rustc_hash::FxHashMap;
use serde_json::json;

use super::Page;
use super::html::{document, line, piece};
use crate::assets;
use crate::board::{Cell, Scroll, Size};
use crate::lessons::Run;
use crate::player::browser_keys;
use crate::trace::StepSet;
use crate::words::say;

/// What the page shows of a pane. It holds every step, so it cannot hold all of a large table in each.
const WINDOW: Size = Size { width: 96, height: 19 };

pub fn write(run: &Run, page: &Page, out: &mut dyn Write) -> io::Result<()> {
    // Most lines of a board are those of the step before, so each is stored once.
    let (mut lines, mut known) = (Vec::new(), FxHashMap::default());
    let mut number = |line: &str| {
        *known.entry(line.to_owned()).or_insert_with(|| {
            lines.push(line.to_owned());
            lines.len() - 1
        })
    };
    let mut stored = |markup: Markup| markup.into_string().split('\n').map(&mut number).collect::<Vec<usize>>();
    let steps: Vec<_> = (0..=run.steps())
        .map(|step| [heading(run, step), board(run, step), sentence(run, step)].map(&mut stored))
        .collect();

    let (timeline, first) = (run.timeline(), page.step.map_or(0, |step| step.min(run.steps())));
    let members = |set: &StepSet| (0..set.len()).filter_map(|index| set.nth(index)).collect::<Vec<_>>();
    let phases: Vec<usize> = timeline.phases.iter().skip(1).map(|phase| phase.first_step).collect();
    let stops =
        json!({ "Row": members(&timeline.row_ends), "Landmark": members(&timeline.landmarks), "Phase": phases });
    let data = json!({ "lines": lines, "steps": steps, "stops": stops, "keys": browser_keys(), "first": first });
    let buttons = [
        ("End Back", "page-start"),
        ("Step Back", "page-back"),
        ("Step Forward", "page-forward"),
        ("End Forward", "page-end"),
        ("Play", "page-play"),
    ];
    let body = html! {
        header { h1 { (run.about.title()) } p #heading { (heading(run, first)) } }
        main #board tabindex="0" { (board(run, first)) }
        p.faint { (run.lesson.convention()) }
        footer {
            p #sentence aria-live="polite" { (sentence(run, first)) }
            nav {
                @for (action, label) in buttons { button type="button" data-action=(action) { (say!(label)) } }
                input #slider type="range" min="0" max=(run.steps()) value=(first) aria-label=(say!("page-step"));
            }
        }
        // Without a <, nothing in the data can end its element.
        script #run type="application/json" { (PreEscaped(data.to_string().replace('<', "\\u003c"))) }
        script { (PreEscaped(assets::text("templates/page.js").unwrap_or_default())) }
    };
    out.write_all(document(&run.about.title(), &body).as_bytes())
}

fn heading(run: &Run, step: usize) -> Markup {
    let phase = run.lesson.phase_title(run.timeline().phase_at(step));
    html! { span.marked { (phase) } " · " (say!("step-counter", step, steps = run.steps())) }
}

fn sentence(run: &Run, step: usize) -> Markup {
    line(&Cell::line_of(&run.lesson.caption(step).sentence), false)
}

fn board(run: &Run, step: usize) -> Markup {
    let panes = run.lesson.board(step).into_iter().chain([run.pseudocode(&run.lesson.caption(step))]);
    html! {
        @for pane in panes {
            @let want = pane.view.want();
            @let room = Size { width: (want.width.max(pane.note_room) + 4).min(WINDOW.width), ..WINDOW };
            section style={ "flex-basis:" (room.width + 4) "ch" } {
                h2 { (pane.title) " " small { (pane.status) } } "\n"
                div.piece tabindex="0" { "\n"
                    @for part in &pane.view.cut(room, &mut Scroll::default()).pieces { (piece(part, true)) "\n" }
                }
                @for note in &pane.notes { p { (line(note, false)) } }
            } "\n"
        }
    }
}
