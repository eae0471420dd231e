//! Slides for pdflatex.

use super::block::{Block, ungrouped};
use super::latex::{self, Setter};
use super::notes::blocks_of_prose;
use super::projection::Projection;
use super::tex;
use crate::assets;
use crate::board::{Cell, Piece};
use crate::lessons::Run;
use crate::text::text;

const SETTER: Setter = Setter { tallest_box: 0.7 };
/// What the title and a sentence of three lines leave of a slide.
const BOARD_HEIGHT: &str = "62mm";
/// The columns of a given picture. It is scaled to fit beside the problem.
const GIVEN_WIDTH: usize = 400;

pub fn document(frames: &str) -> String {
    latex::document(assets::text("templates/slides.tex"), frames)
}

/// A slide for each of some steps.
pub fn frames(run: &Run, title: &str, steps: &[usize]) -> String {
    let timeline = run.timeline();
    let mut frames = String::new();
    for group in steps.chunk_by(|&a, &b| a > 0 && timeline.phase_at(a) == timeline.phase_at(b)) {
        if group == [0] {
            frames += &slide(run, 0, title, &problem(run));
            continue;
        }
        let title = format!("{title}: {}", run.phase_title(timeline.phase_at(group[0])));
        let mut projection = Projection::of(run.board(group[0]));
        for &step in group {
            let board = projection.picture(run.board(step));
            let scaled = format!(
                "\\adjustbox{{width=\\linewidth, totalheight={BOARD_HEIGHT}, keepaspectratio}}{{%\n{board}}}"
            );
            frames += &slide(run, step, &title, &scaled);
        }
    }
    frames
}

fn slide(run: &Run, step: usize, title: &str, board: &str) -> String {
    let title = tex::escaped(title);
    let counter = tex::escaped(&text!("step-counter", step, steps = run.steps()));
    let sentence = latex::paragraph(&Cell::line_of(&run.caption(step).sentence));
    format!(
        r"\begin{{frame}}[t]{{\adjustbox{{max width=122mm}}{{{title}}}\hskip0pt plus 1filll\normalfont\small {counter}}}
\vspace{{-5mm}}
\begin{{minipage}}[t][{BOARD_HEIGHT}][c]{{\linewidth}}\centering
{board}
\end{{minipage}}

\vspace{{2.5mm}}
\adjustbox{{max totalheight=14.5mm}}{{\parbox[t]{{\linewidth}}{{\raggedright
{sentence}}}}}
\end{{frame}}

"
    )
}

/// The problem, with its picture beside it if it has one.
fn problem(run: &Run) -> String {
    let given: Vec<Piece> = run
        .given_panes()
        .iter()
        .flat_map(|pane| pane.view.whole(GIVEN_WIDTH).collect::<Vec<_>>())
        .collect();
    let share = if given.is_empty() { 1.0 } else { 0.58 };
    let prose = SETTER.blocks(&blocks_of_prose(run.problem()));
    let mut boxes = format!(
        "\\adjustbox{{max totalheight={BOARD_HEIGHT}, valign=M}}{{\\begin{{minipage}}{{{share}\\linewidth}}\\raggedright\\setlength{{\\parskip}}{{1.5ex}}\n{prose}\\end{{minipage}}}}"
    );
    if let Some(piece) = given.first() {
        let picture = tex::piece(piece, false);
        boxes += &format!(
            "\\hfill\\adjustbox{{width=0.39\\linewidth, totalheight={BOARD_HEIGHT}, keepaspectratio, valign=M}}{{{picture}}}"
        );
    }
    boxes
}

pub fn title_frame(title: &str, contents: &[Block]) -> String {
    let title = tex::escaped(title);
    let body = SETTER.blocks(ungrouped(contents));
    format!(
        "\\begin{{frame}}[allowframebreaks]{{{title}}}\n\\large\\setlength{{\\parskip}}{{1.5ex}}\n{body}\\end{{frame}}\n\n"
    )
}

/// A frame for each heading, which goes on over as many slides as it needs.
pub fn frames_of_blocks(blocks: &[Block]) -> String {
    let is_heading = |block: &Block| {
        matches!(
            block,
            Block::Title(_) | Block::Heading(_) | Block::Caption(_)
        )
    };
    let mut frames = String::new();
    for frame in ungrouped(blocks).chunk_by(|_, next| !is_heading(next)) {
        if let [
            Block::Title(title) | Block::Heading(title) | Block::Caption(title),
            contents @ ..,
        ] = frame
            && !contents.is_empty()
        {
            let title = tex::escaped(title);
            let body = SETTER.blocks(contents.iter().copied());
            frames += &format!(
                "\\begin{{frame}}[t,allowframebreaks]{{{title}}}\n\\small\\setlength{{\\parskip}}{{1ex}}\n{body}\\end{{frame}}\n\n"
            );
        }
    }
    frames
}
