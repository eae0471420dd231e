//! `worksheet`: different sheets for a class, their solutions, and what is needed to mark them.

use std::path::{Path, PathBuf};

use anyhow::Result;
use itertools::Itertools;

use super::papers::{Sheet, joined};
use super::plan::Plan;
use super::record::{Record, RecordedSheet};
use super::{responses, variants};
use crate::board::digits;
use crate::deck::TomlFile;
use crate::export;
use crate::export::block::Block;
use crate::export::file::{self, NewFile};
use crate::request::{Appearance, Format, fresh_seed};
use crate::text::{Glyphs, Locale, bail, text};

const ANSWERS: &str = "answers.json";
const RESPONSES: &str = "responses.csv";

#[derive(clap::Args)]
pub struct Options {
    /// An exercise for each; quote a command with its conventions, as in 'lzw --first-code 0'. One
    /// with its own input is the same on every sheet
    #[arg(value_name = "COMMAND", required_unless_present = "exam")]
    commands: Vec<String>,
    /// Take the title, the exercises and their points from this file, and make the sheets equally
    /// hard
    #[arg(long, value_name = "EXAM.toml", conflicts_with = "commands")]
    exam: Option<PathBuf>,
    /// How many different sheets
    #[arg(long, value_name = "N", default_value_t = 1)]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=999))]
    count: u16,
    /// The same seed gives the same sheets [default: a new one]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// latex, markdown or html
    #[arg(long, default_value = "latex", hide_possible_values = true)]
    format: Format,
    /// The folder to write to
    #[arg(short, long, value_name = "DIR", default_value = ".")]
    output: PathBuf,
    /// Replace files that exist, except for responses that have been filled in
    #[arg(long)]
    force: bool,
}

pub struct Written {
    pub summary: String,
    pub notices: Vec<String>,
}

/// Nothing is written unless all of it can be.
pub fn write(options: &Options, appearance: &Appearance) -> Result<Written> {
    let plan = match &options.exam {
        Some(path) => Plan::of_exam(TomlFile::read(path)?)?,
        None => Plan::of_commands(&options.commands)?,
    };
    let seed = options.seed.unwrap_or_else(fresh_seed);

    // The teacher's terminal has no say in what the class reads.
    let own_locale = Locale::current();
    let language = appearance
        .lang
        .or(plan.language)
        .unwrap_or(own_locale.language);
    Locale {
        language,
        glyphs: appearance.glyphs.unwrap_or(Glyphs::Unicode),
    }
    .set_for_thread();
    let made = make(options, &plan, seed);
    own_locale.set_for_thread();
    let Made {
        mut files,
        record,
        mut notices,
    } = made?;

    let folder = &options.output;
    let responses = folder.join(RESPONSES);
    if options.force && responses::is_filled_in(&responses) {
        // Other sheets would leave those responses without the answers to mark them by.
        if !Record::read(&folder.join(ANSWERS)).is_ok_and(|old| old.has_same_inputs(&record)) {
            bail!("error-responses-filled", name = responses.to_string_lossy());
        }
        files.retain(|file| file.path != responses);
        notices.push(text!(
            "notice-responses-kept",
            name = responses.to_string_lossy()
        ));
    }
    let sources = plan
        .items
        .iter()
        .filter_map(|item| item.command.source.as_ref()?.path.as_deref());
    let inputs: Vec<&Path> = sources.chain(options.exam.as_deref()).collect();
    for file in &files {
        file::spare_inputs(&file.path, inputs.iter().copied())?;
    }
    file::write_all(&files, options.force)?;

    let count = usize::from(options.count);
    let summary = text!(
        "worksheet-done",
        count,
        folder = folder.to_string_lossy(),
        seed = seed.to_string()
    );
    Ok(Written { summary, notices })
}

struct Made {
    files: Vec<NewFile>,
    record: Record,
    /// How the inputs that are the same for all were read.
    notices: Vec<String>,
}

fn make(options: &Options, plan: &Plan, seed: u64) -> Result<Made> {
    let Some(typeset) = export::typesetter(options.format) else {
        bail!("error-worksheet-format")
    };
    let count = usize::from(options.count);
    let extension = options.format.extensions()[0];
    let file = |name: &str, contents: String| NewFile {
        path: options.output.join(name),
        contents,
    };
    let document = |name: &str, blocks: &[Block]| {
        file(&format!("{name}.{extension}"), typeset(blocks, plan.paper))
    };
    let width = digits(count).max(2);

    let mut made = Made {
        files: Vec::new(),
        record: Record::new(seed, &plan.title),
        notices: Vec::new(),
    };
    let mut blanks = Vec::new();
    let mut solutions = Vec::new();
    let mut key = vec![Block::Title(joined(vec![
        plan.title.clone(),
        text!("exam-key"),
    ]))];
    for (requests, number) in variants::draw(plan, count, seed)?.into_iter().zip(1..) {
        let exercises = requests
            .into_iter()
            .enumerate()
            .map(|(index, request)| plan.set(index, request))
            .try_collect()?;
        let sheet = Sheet {
            plan,
            number,
            exercises,
        };
        if number == 1 {
            key.extend(sheet.key(true));
            let shared = sheet
                .exercises
                .iter()
                .zip(&plan.items)
                .filter(|(_, item)| item.is_same_for_all);
            made.notices
                .extend(shared.flat_map(|(set, _)| set.run.notices.clone()));
        }
        key.extend(sheet.key(false));
        made.record
            .sheets
            .push(RecordedSheet::of(number, &sheet.exercises)?);
        for (kind, leaf, all) in [
            ("sheet", sheet.blank(), &mut blanks),
            ("solution", sheet.solution(), &mut solutions),
        ] {
            made.files.push(document(
                &format!("{kind}-{number:0width$}"),
                std::slice::from_ref(&leaf),
            ));
            all.push(leaf);
        }
    }
    made.files.extend([
        document("all-sheets", &blanks),
        document("all-solutions", &solutions),
        document("key", &key),
        file(ANSWERS, serde_json::to_string_pretty(&made.record)? + "\n"),
        file(RESPONSES, responses::blank(&made.record)),
    ]);
    Ok(made)
}
