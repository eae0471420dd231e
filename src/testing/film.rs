//! The pictures of the player in the README and the manual: its own frames, as SVG without scripts.

use std::fmt::Write;

use maud::{Markup, PreEscaped, html};
use ratatui::buffer::Buffer;
use ratatui::style::{Color, Modifier};

use super::source::project_path;
use super::{Session, request};
use crate::paint::Theme;
use crate::player::{App, Opening};
use crate::practice::log::Log;

const CELL: [usize; 2] = [10, 20];
const PAPER: &str = "#16181d";
const TENTHS_A_FRAME: usize = 18;

/// Each lesson, with the steps that are shown of it.
const SCENES: [(&str, &[usize]); 2] = [
    ("kmp", &[0, 6, 7, 8, 9, 24, 25, 26, 32, 45]),
    ("huffman", &[13, 15, 17, 19, 21, 30]),
];

/// Each chapter's page, with the lesson and the step that it shows.
const STILLS: [(&str, &str, usize); 4] = [
    ("matching", "automaton", 34),
    ("coding", "huffman", 19),
    ("trees", "heap", 7),
    ("tables", "knapsack", 40),
];

fn colour(colour: Color) -> &'static str {
    match colour {
        Color::Cyan => "#4cc0d0",
        Color::Magenta => "#d98ae0",
        Color::Green => "#62cf80",
        Color::Red => "#ff7f74",
        Color::DarkGray => "#858b96",
        _ => "#e2e2e2",
    }
}

/// The two halves of a line through a cell: which of up, down, left and right it has.
fn line_ends(symbol: &str) -> Option<&'static str> {
    Some(match symbol {
        "─" | "━" => "lr",
        "│" => "ud",
        "╭" => "dr",
        "╮" => "dl",
        "╰" => "ur",
        "╯" => "ul",
        "├" => "udr",
        "┤" => "udl",
        "┬" => "dlr",
        "┴" => "ulr",
        "┼" | "┿" => "udlr",
        _ => return None,
    })
}

/// Lines are drawn as lines, so that they join in any font.
fn frame(buffer: &Buffer) -> Markup {
    let [wide, high] = CELL;
    let mut parts = Vec::new();
    let mut paths = std::collections::BTreeMap::<&str, String>::new();
    for (y, row) in buffer.content.chunks(buffer.area.width.into()).enumerate() {
        let mut x = 0;
        for run in row.chunk_by(|a, b| a.style() == b.style()) {
            let ink = colour(run[0].fg);
            let has = |modifier| run[0].modifier.contains(modifier);
            if has(Modifier::REVERSED) {
                parts.push(html! { rect x=(x * wide) y=(y * high) width=(run.len() * wide) height=(high) fill=(ink) {} });
            }
            // Each word has its own place, so that a wider font cannot push a column aside.
            let mut words: Vec<(usize, String)> = Vec::new();
            let mut word_end = None;
            for cell in run {
                let [middle, centre] = [x * wide + wide / 2, y * high + high / 2];
                if let Some(ends) = line_ends(cell.symbol()) {
                    for end in ends.chars() {
                        let stroke = match end {
                            'u' => "v-10",
                            'd' => "v10",
                            'l' => "h-5",
                            _ => "h5",
                        };
                        write!(paths.entry(ink).or_default(), "M{middle} {centre}{stroke}")
                            .unwrap();
                    }
                } else if cell.symbol() != " " {
                    match words.last_mut() {
                        Some((_, word)) if word_end == Some(x) => *word += cell.symbol(),
                        _ => words.push((x * wide, cell.symbol().to_owned())),
                    }
                    word_end = Some(x + 1);
                }
                x += 1;
            }
            for (left, text) in words {
                let fill = if has(Modifier::REVERSED) { PAPER } else { ink };
                parts.push(html! { text.b[has(Modifier::BOLD)].u[has(Modifier::UNDERLINED)] x=(left) y=(y * high + 15) fill=(fill) { (text) } });
            }
        }
    }
    html! { @for (ink, path) in paths { path stroke=(ink) d=(path) {} } @for part in parts { (part) } }
}

fn frame_at(line: &str, step: usize) -> Markup {
    let opening = Opening::Lesson(Box::new(request(line)));
    let session = Session(App::new(opening, Theme::Colour, Log::default()));
    frame(&session.press(&format!("{step}G")).buffer(80, 24))
}

fn picture(title: &str, more_style: &str, contents: Markup) -> String {
    let style = format!(
        "text{{font:16.6px 'DejaVu Sans Mono',Menlo,Consolas,monospace}}.b{{font-weight:bold}}.u{{text-decoration:underline}}{more_style}"
    );
    let picture = html! {
        svg xmlns="http://www.w3.org/2000/svg" viewBox="-10 -10 820 500" width="820" height="500" role="img" {
            title { (title) }
            style { (PreEscaped(style)) }
            rect x="-10" y="-10" width="820" height="500" rx="8" fill=(PAPER) {}
            (contents)
        }
    };
    picture.into_string() + "\n"
}

fn film() -> String {
    let mut frames = Vec::new();
    for (line, steps) in SCENES {
        frames.extend(steps.iter().map(|&step| frame_at(line, step)));
    }
    let length = frames.len() * TENTHS_A_FRAME * 100;
    let share = 100.0 / frames.len() as f64;
    // Where nothing moves, the first frame stays.
    let style = format!(
        "g{{opacity:0;animation:show {length}ms step-end infinite}}g:first-of-type{{opacity:1}}\
         @keyframes show{{0%{{opacity:1}}{share}%,to{{opacity:0}}}}\
         @media(prefers-reduced-motion){{g{{animation:none}}}}"
    );
    let contents = html! {
        @for (index, frame) in frames.into_iter().enumerate() {
            "\n" g style={ "animation-delay:" (index * TENTHS_A_FRAME * 100) "ms" } { (frame) }
        }
    };
    picture("chalkstep steps through KMP and Huffman", &style, contents)
}

#[test]
fn the_film_in_the_readme_is_the_players_own() {
    super::assert_picture_is_current("player.svg", &film());
    assert!(
        std::fs::read_to_string(project_path("README.md"))
            .unwrap()
            .contains("docs/player.svg")
    );
}

#[test]
fn each_chapter_has_a_picture_of_the_player() {
    for (chapter, line, step) in STILLS {
        let name = format!("{chapter}.svg");
        let still = picture(&format!("chalkstep {line}"), "", frame_at(line, step));
        super::assert_picture_is_current(&name, &still);
        let page = std::fs::read_to_string(project_path(&format!("docs/{chapter}.md"))).unwrap();
        assert!(page.contains(&format!("]({name})")));
    }
}
