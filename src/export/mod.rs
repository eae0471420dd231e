//! Printed formats. Each is a file here, and a line in [`Document::prepare`].

mod beamer;
pub mod block;
mod draft;
mod exercise;
mod figure;
pub mod file;
mod handout;
mod html;
pub mod json;
mod latex;
pub mod lecture;
mod markdown;
mod notes;
mod page;
mod projection;
pub mod question;
mod signals;
mod slides;
mod svg;
mod tex;
pub mod text;
mod tikz;
mod working;

use std::io::{self, Write};

use anyhow::Result;

use crate::lessons::{Run, Solved};
use crate::limits;
use crate::paint::Theme;
use crate::request::{Format, Output, Request};
use crate::text::bail;
use crate::trace::Progress;
use block::{Block, Paper};
use exercise::PrintedExercise;
use handout::Handout;
use json::Report;
use page::Chapter;

type Writer = fn(&Run, &Page, &mut dyn Write) -> io::Result<()>;

/// Writes a document that does not move, such as a worksheet.
pub type Typesetter = fn(&[Block], Paper) -> String;

pub fn typesetter(format: Format) -> Option<Typesetter> {
    match format {
        Format::Markdown => Some(markdown::typeset),
        Format::Latex => Some(latex::typeset),
        Format::Html => Some(html::typeset),
        _ => None,
    }
}

/// Writes a document that does not move in any format but JSON, which its maker writes itself.
fn write_blocks(
    blocks: &[Block],
    format: Format,
    page: &Page,
    out: &mut dyn Write,
) -> io::Result<()> {
    let typeset: Typesetter = match format {
        Format::Text | Format::Json | Format::Trace => {
            return text::write_blocks(blocks, page, out);
        }
        Format::Svg => return svg::write_blocks(blocks, page, out),
        Format::Markdown => markdown::typeset,
        Format::Latex => latex::typeset,
        Format::Beamer => |blocks: &[Block], _| beamer::document(&beamer::frames_of_blocks(blocks)),
        Format::Html => html::typeset,
    };
    out.write_all(typeset(blocks, Paper::default()).as_bytes())
}

/// How a run is to be printed.
#[derive(Clone, Copy, Debug)]
pub struct Page {
    /// The last step to show, if not the last there is.
    pub step: Option<usize>,
    pub width: usize,
    /// The colours of text that goes to a terminal.
    pub theme: Option<Theme>,
}

impl Default for Page {
    fn default() -> Self {
        Self {
            step: None,
            width: Output::USUAL_WIDTH.into(),
            theme: None,
        }
    }
}

impl Page {
    /// The page that was asked for, without colour.
    pub fn of(output: &Output) -> Self {
        Self {
            step: output.step,
            width: output.width.into(),
            theme: None,
        }
    }

    /// The columns of a table in a format.
    fn width_in(&self, format: Format) -> usize {
        match format {
            Format::Latex | Format::Beamer => self.width.min(limits::LATEX_COLUMNS),
            _ => self.width,
        }
    }

    fn last_step(&self, run: &Run) -> usize {
        self.step.map_or(run.steps(), |step| step.min(run.steps()))
    }
}

/// Something that can no longer fail, except in being written.
pub enum Document<'a> {
    Result(&'a Request, Solved),
    Run(Run, Writer),
    /// With the steps that get a slide.
    Slides(Run, Vec<usize>),
    Handout(Run, Format),
    WebPage(Chapter),
    Exercise(PrintedExercise<'a>),
    Notes(&'a Request, Run, Format),
}

impl<'a> Document<'a> {
    pub fn prepare(format: Format, request: &'a Request, progress: &Progress) -> Result<Self> {
        if format != Format::Beamer
            && let Some(option) = request.output.choice_of_slides()
        {
            bail!("error-only-for-slides", option);
        }
        if request.practice.exercise || request.practice.solution {
            return Ok(Self::Exercise(PrintedExercise::prepare(
                format, request, progress,
            )?));
        }
        if request.output.notes {
            return Ok(Self::Notes(
                request,
                request.open(limits::RECORDED_STEPS, progress)?,
                format,
            ));
        }
        let record =
            |limit: usize, writer: Writer| Ok(Self::Run(request.open(limit, progress)?, writer));
        let typeset_run = || request.open(limits::TYPESET_STEPS, progress);
        match format {
            // The result needs no recording.
            Format::Json => Ok(Self::Result(request, request.solve()?)),
            Format::Text => record(limits::RECORDED_STEPS, text::write),
            Format::Trace => record(limits::RECORDED_STEPS, json::write_trace),
            Format::Markdown | Format::Latex => Ok(Self::Handout(typeset_run()?, format)),
            Format::Beamer => {
                let run = typeset_run()?;
                let steps = slides::steps(&run, &request.output)?;
                Ok(Self::Slides(run, steps))
            }
            Format::Html => {
                let run = typeset_run()?;
                Ok(Self::WebPage(Chapter {
                    title: run.about.title(),
                    text: Vec::new(),
                    run: Some((run, request.output.step.unwrap_or(0))),
                }))
            }
            Format::Svg => record(limits::TYPESET_STEPS, svg::write),
        }
    }

    pub fn notices(&self) -> &[String] {
        match self {
            Self::Result(_, solved) => &solved.notices,
            Self::Run(run, _)
            | Self::Slides(run, _)
            | Self::Handout(run, _)
            | Self::Notes(_, run, _) => &run.notices,
            Self::WebPage(chapter) => chapter.run.as_ref().map_or(&[], |(run, _)| &run.notices),
            Self::Exercise(exercise) => &exercise.run.notices,
        }
    }

    pub fn write(&self, page: &Page, out: &mut dyn Write) -> io::Result<()> {
        match self {
            Self::Result(request, solved) => {
                json::write_line(&Report::new(request, solved.steps, solved.parts()), out)
            }
            Self::Run(run, writer) => writer(run, page, out),
            Self::Slides(run, steps) => {
                let frames = beamer::frames(run, &run.about.title(), steps);
                out.write_all(beamer::document(&frames).as_bytes())
            }
            Self::Handout(run, format) => {
                let mut blocks = vec![Block::Title(run.about.title())];
                blocks.extend(
                    Handout {
                        run,
                        step: page.last_step(run),
                    }
                    .blocks(page.width_in(*format)),
                );
                write_blocks(&blocks, *format, page, out)
            }
            Self::WebPage(chapter) => {
                out.write_all(page::typeset(None, std::slice::from_ref(chapter)).as_bytes())
            }
            Self::Exercise(exercise) => exercise.write(page, out),
            Self::Notes(request, run, format) => notes::write(request, run, *format, page, out),
        }
    }
}
