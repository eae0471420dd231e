//! A whole deck as one document.

use std::io::Write;

use anyhow::Result;

use super::block::{Block, Paper, paragraphs_of};
use super::exercise::PrintedExercise;
use super::handout::Handout;
use super::page::{self, Chapter};
use super::{Page, beamer, latex, markdown, slides, text};
use crate::board::Cell;
use crate::deck::{Deck, Opened};
use crate::limits;
use crate::request::Format;
use crate::text::bail;
use crate::trace::Progress;

pub struct Lecture {
    title: String,
    format: Format,
    lessons: Vec<Lesson>,
}

struct Lesson {
    title: String,
    note: String,
    /// `None` on a page of text.
    opened: Option<Opened>,
    /// The steps that get a slide.
    slides: Vec<usize>,
}

impl Lecture {
    pub fn prepare(deck: &Deck, format: Format) -> Result<Self> {
        let limit = match format {
            Format::Json | Format::Trace | Format::Svg => bail!("error-deck-export"),
            Format::Text => limits::RECORDED_STEPS,
            Format::Markdown | Format::Latex | Format::Beamer | Format::Html => {
                limits::TYPESET_STEPS
            }
        };
        let mut lessons = Vec::new();
        for (index, slide) in deck.slides.iter().enumerate() {
            let opened = deck.open_within(index, limit, &Progress::default())?;
            let mut steps = Vec::new();
            if format == Format::Beamer
                && let Some(opened) = &opened
            {
                steps = slides::steps(&opened.run, &opened.request.output)
                    .map_err(|cause| deck.blame(index, cause))?;
                if slide.has_phase() {
                    steps.retain(|&step| step == 0 || Some(step) >= opened.step);
                }
            }
            lessons.push(Lesson {
                title: slide.title(),
                note: slide.whole_note().to_owned(),
                opened,
                slides: steps,
            });
        }
        Ok(Self {
            title: deck.title(),
            format,
            lessons,
        })
    }

    pub fn opened(&self) -> impl Iterator<Item = &Opened> {
        self.lessons
            .iter()
            .filter_map(|lesson| lesson.opened.as_ref())
    }

    /// `page` gives the colours of plain text.
    pub fn write(self, page: &Page, out: &mut dyn Write) -> Result<()> {
        let document = match self.format {
            Format::Beamer => self.slides()?,
            Format::Html => self.web_page()?,
            Format::Latex => latex::typeset(&self.handout()?, Paper::default()),
            Format::Markdown => markdown::typeset(&self.handout()?, Paper::default()),
            Format::Text | Format::Json | Format::Trace | Format::Svg => {
                return self.write_text(page, out);
            }
        };
        Ok(out.write_all(document.as_bytes())?)
    }

    fn numbered_titles(&self) -> impl Iterator<Item = String> {
        self.lessons
            .iter()
            .zip(1..)
            .map(|(lesson, number)| format!("{number}. {}", lesson.title))
    }

    fn contents(&self) -> Vec<Block> {
        self.numbered_titles()
            .map(|title| Block::Paragraph(vec![Cell::from(title)]))
            .collect()
    }

    fn handout(&self) -> Result<Vec<Block>> {
        let mut blocks = vec![Block::Title(self.title.clone())];
        blocks.extend(self.contents());
        for (lesson, title) in self.lessons.iter().zip(self.numbered_titles()) {
            let mut own = vec![Block::Heading(title)];
            own.extend(lesson.text(self.format)?);
            if let Some(Opened { request, run, .. }) = lesson.stepped() {
                let page = Page::of(&request.output);
                own.extend(
                    Handout {
                        run,
                        step: page.last_step(run),
                    }
                    .blocks(page.width_in(self.format)),
                );
            }
            // The heading stays with the problem.
            let working = own
                .iter()
                .position(|block| matches!(block, Block::Together(_)));
            let rest = own.split_off(working.unwrap_or(own.len()));
            blocks.push(Block::Together(own));
            blocks.extend(rest);
        }
        Ok(blocks)
    }

    fn slides(&self) -> Result<String> {
        let mut frames = beamer::title_frame(&self.title, &self.contents());
        for (lesson, title) in self.lessons.iter().zip(self.numbered_titles()) {
            let text = lesson.text(self.format)?;
            match &lesson.opened {
                Some(opened) if opened.request.practice.exercise => {
                    let mut blocks = vec![Block::Heading(title)];
                    blocks.extend(text);
                    frames += &beamer::frames_of_blocks(&blocks);
                }
                opened => {
                    if !text.is_empty() {
                        frames += &beamer::title_frame(&title, &text);
                    }
                    if let Some(opened) = opened {
                        frames += &beamer::frames(&opened.run, &title, &lesson.slides);
                    }
                }
            }
        }
        Ok(beamer::document(&frames))
    }

    fn web_page(self) -> Result<String> {
        let mut chapters = Vec::new();
        for lesson in self.lessons {
            let text = lesson.text(self.format)?;
            let stepped = lesson
                .opened
                .filter(|opened| !opened.request.practice.exercise);
            let run = stepped.map(|opened| (opened.run, opened.step.unwrap_or(0)));
            chapters.push(Chapter {
                title: lesson.title,
                text,
                run,
            });
        }
        Ok(page::typeset(Some(&self.title), &chapters))
    }

    fn write_text(&self, colours: &Page, out: &mut dyn Write) -> Result<()> {
        writeln!(out, "{}", self.title)?;
        for (lesson, title) in self.lessons.iter().zip(self.numbered_titles()) {
            writeln!(out, "\n{title}")?;
            text::write_blocks(&lesson.text(self.format)?, colours, out)?;
            if let Some(Opened { request, run, .. }) = lesson.stepped() {
                writeln!(out)?;
                text::write(
                    run,
                    &Page {
                        theme: colours.theme,
                        ..Page::of(&request.output)
                    },
                    out,
                )?;
            }
        }
        Ok(())
    }
}

impl Lesson {
    /// The run, unless it is set as an exercise, which it would give away.
    fn stepped(&self) -> Option<&Opened> {
        self.opened
            .as_ref()
            .filter(|opened| !opened.request.practice.exercise)
    }

    /// The note, and the exercise if that is what the lesson shows.
    fn text(&self, format: Format) -> Result<Vec<Block>> {
        let mut blocks = paragraphs_of(&self.note);
        if let Some(Opened { request, .. }) = &self.opened
            && request.practice.exercise
        {
            let exercise = PrintedExercise::prepare(Format::Text, request, &Progress::default())?;
            blocks.extend(exercise.body(Page::of(&request.output).width_in(format)));
        }
        Ok(blocks)
    }
}
