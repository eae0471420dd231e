//! One self-contained page that steps through a run, or through each of a deck's.

use itertools::Itertools;
use maud::{Markup, PreEscaped, html};
use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::block::Block;
use super::html::{document, line, markup_of, piece};
use super::notes::blocks_of_prose;
use crate::assets;
use crate::board::{Cell, Pane, Scroll, Size};
use crate::keys::browser_keys;
use crate::lessons::Run;
use crate::text::text;

/// What the page shows of a pane. It holds every step, so it cannot hold all of a large table in
/// each.
const WINDOW: Size = Size {
    width: 96,
    height: 19,
};
/// A drawing that fits this is shown whole, and the page scrolls to what is current.
const DRAWING_WINDOW: Size = Size {
    width: 240,
    height: 40,
};

pub struct Chapter {
    pub title: String,
    /// What stands above the board, or in its place.
    pub text: Vec<Block>,
    /// With the step that it opens at.
    pub run: Option<(Run, usize)>,
}

/// Most lines of a board are those of the step before, so each is stored once.
#[derive(Default)]
struct LineStore {
    lines: Vec<String>,
    numbers: FxHashMap<String, usize>,
}

impl LineStore {
    /// The numbers of the markup's lines.
    fn add(&mut self, markup: Markup) -> Vec<usize> {
        let mut numbers = Vec::new();
        for line in markup.into_string().split('\n') {
            let number = *self
                .numbers
                .entry(line.to_owned())
                .or_insert(self.lines.len());
            if number == self.lines.len() {
                self.lines.push(line.to_owned());
            }
            numbers.push(number);
        }
        numbers
    }
}

impl Chapter {
    fn first_step(&self) -> usize {
        self.run
            .as_ref()
            .map_or(0, |(run, first)| run.steps().min(*first))
    }

    fn last_step(&self) -> usize {
        self.run.as_ref().map_or(0, |(run, _)| run.steps())
    }

    /// The title, the text above the board, and the notes under it.
    fn fixed_parts(&self) -> [Markup; 3] {
        let notes = html! {
            @if let Some((run, _)) = &self.run {
                p.faint { (run.convention()) }
                details #notes { summary { (text!("pane-notes")) } (markup_of(&blocks_of_prose(run.notes()))) }
            }
        };
        [html! { (self.title) }, markup_of(&self.text), notes]
    }

    /// The heading, the board and the sentence.
    fn parts_at(&self, step: usize) -> [Markup; 3] {
        match &self.run {
            Some((run, _)) => [heading(run, step), board(run, step), sentence(run, step)],
            None => Default::default(),
        }
    }

    /// All that the page's script needs of it.
    fn script_data(&self, store: &mut LineStore) -> Value {
        let steps: Vec<_> = (0..=self.last_step())
            .map(|step| self.parts_at(step).map(|markup| store.add(markup)))
            .collect();
        let stops = self.run.as_ref().map(|(run, _)| {
            let timeline = run.timeline();
            json!({
                "Row": timeline.row_ends.iter().collect_vec(),
                "Landmark": timeline.landmarks.iter().collect_vec(),
                "Phase": timeline.phases[1..].iter().map(|phase| phase.first_step).collect_vec(),
            })
        });
        let fixed = self.fixed_parts().map(|markup| store.add(markup));
        json!({ "constant": fixed, "steps": steps, "stops": stops, "first": self.first_step() })
    }
}

/// A deck has a title, and gets a list of its lessons.
pub fn typeset(deck_title: Option<&str>, chapters: &[Chapter]) -> String {
    let mut store = LineStore::default();
    let lessons: Vec<Value> = chapters
        .iter()
        .map(|chapter| chapter.script_data(&mut store))
        .collect();
    let data = json!({ "lines": store.lines, "lessons": lessons, "keys": browser_keys() });
    // Without a <, nothing in the data can end its element.
    let data = data.to_string().replace('<', "\\u003c");

    let opening = &chapters[0];
    let [title, text, notes] = opening.fixed_parts();
    let [heading, board, sentence] = opening.parts_at(opening.first_step());
    let buttons = [
        ("End Back", text!("page-start")),
        ("Step Back", text!("page-back")),
        ("Step Forward", text!("page-forward")),
        ("End Forward", text!("page-end")),
        ("Play", text!("page-play")),
    ];
    let body = html! {
        @if let Some(deck_title) = deck_title {
            nav #lessons {
                strong { (deck_title) }
                @for (index, chapter) in chapters.iter().enumerate() {
                    a href={ "#" (index + 1) } { (index + 1) ". " (chapter.title) }
                }
            }
        }
        header { h1 #title { (title) } p #heading { (heading) } }
        div #above { (text) }
        main #board tabindex="0" { (board) }
        div #below { (notes) }
        footer #controls {
            p #sentence aria-live="polite" { (sentence) }
            nav {
                @for (action, label) in buttons {
                    button type="button" data-action=(action) { (label) }
                }
                input #slider type="range" min="0" max=(opening.last_step()) value=(opening.first_step()) aria-label=(text!("page-step"));
            }
        }
        script #run type="application/json" { (PreEscaped(data)) }
        script { (PreEscaped(assets::text("templates/page.js"))) }
    };
    document(deck_title.unwrap_or(&opening.title), &body)
}

fn heading(run: &Run, step: usize) -> Markup {
    let phase = run.phase_title(run.timeline().phase_at(step));
    let counter = text!("step-counter", step, steps = run.steps());
    html! { span.marked { (phase) } " · " (counter) }
}

fn sentence(run: &Run, step: usize) -> Markup {
    line(&Cell::line_of(&run.caption(step).sentence), false)
}

fn board(run: &Run, step: usize) -> Markup {
    let mut panes = if step == 0 {
        run.given_panes()
    } else {
        run.board(step)
    };
    panes.extend(run.pseudocode(step));
    html! {
        @if step == 0 {
            section.problem { h2 { (text!("pane-problem")) } (markup_of(&blocks_of_prose(run.introduction()))) }
        }
        @for pane in &panes { (section(pane)) "\n" }
    }
}

/// The line ends are where the markup is cut into stored lines.
fn section(pane: &Pane<'_>) -> Markup {
    let hint = pane.view.size_hint();
    let wanted = hint.width().max(pane.note_room);
    let is_tall_drawing = !hint.scrolls_well && hint.shapes[0].height < DRAWING_WINDOW.height;
    let window = if is_tall_drawing {
        Size {
            height: hint.shapes[0].height,
            ..DRAWING_WINDOW
        }
    } else {
        WINDOW
    };
    let room = Size {
        width: (wanted + 4).min(window.width),
        ..window
    };
    let pieces = pane.view.viewport(room, &mut Scroll::default()).pieces;
    html! {
        section.main[pane.is_main()] style={ "flex-basis:" (room.width + 4) "ch" } {
            h2 { (pane.title) " " small { (pane.status) } } "\n"
            div.piece tabindex="0" { "\n" @for part in &pieces { (piece(part, true)) "\n" } }
            @for note in &pane.notes { p { (line(note, false)) } }
        }
    }
}
