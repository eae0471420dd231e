//! Different sheets for a class, each with a worked solution, and the answers for marking by script.

use std::path::PathBuf;

use anyhow::Result;
use rustc_hash::FxHashSet;
use serde_json::{Value, json};

use super::Dice;
use crate::board::{Cell, digits};
use crate::cli::{Fields, Request, fresh_seed, lesson_command};
use crate::export::handout::{Block, Handout, labelled};
use crate::export::{Format, file, json};
use crate::limits;
use crate::trace::Progress;
use crate::words::{fault, has_message, refuse, say, visible};

const WIDTH: usize = 100;
/// How often a seed is drawn for an input that no other sheet has, before a repeat will do.
const DRAWS: usize = 50;

#[derive(clap::Args)]
pub struct Options {
    /// An exercise for each; quote a command with its conventions, as in 'lzw --first-code 0'
    #[arg(value_name = "COMMAND", required = true)]
    commands: Vec<String>,

    /// How many different sheets
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u16).range(1..=999))]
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

    /// Replace files that exist
    #[arg(long)]
    force: bool,
}

/// Writes the files, and returns what to tell the user. Nothing is written unless all of it can be made.
pub fn write(options: &Options) -> Result<String> {
    let typeset = options.format.typesetter().ok_or_else(|| fault!("error-worksheet-format"))?;
    let (seed, count) = (options.seed.unwrap_or_else(fresh_seed), usize::from(options.count));
    let (mut files, mut answers) = (Vec::new(), Vec::new());
    for (requests, number) in draw(options, seed)?.iter().zip(1_usize..) {
        let mut sheet =
            vec![Block::Title(say!("worksheet-sheet", number)), Block::Paragraph(vec![say!("worksheet-name").into()])];
        let (mut solution, mut exercises) = (vec![Block::Title(say!("worksheet-solution", number))], Vec::new());
        for (index, request) in requests.iter().enumerate() {
            let run = request.open(limits::TYPESET_STEPS, &Progress::default())?;
            let (handout, statement) =
                (Handout { run: &run, step: run.steps() }, || statement(request, index + 1, run.lesson.convention()));
            sheet.extend(
                statement()
                    .into_iter()
                    .chain([Block::Paragraph(vec![say!("worksheet-task").into()])])
                    .chain(handout.blanks(WIDTH)),
            );
            solution.extend(statement().into_iter().chain(handout.blocks(WIDTH)));
            exercises.push(json::object(request, request.solve()?.0));
        }
        let name = |kind: &str| {
            format!("{kind}-{number:0width$}.{}", options.format.extensions()[0], width = digits(count).max(2))
        };
        files.extend([(name("sheet"), typeset(&sheet)), (name("solution"), typeset(&solution))]);
        answers.push(json!({ "sheet": number, "exercises": exercises }));
    }
    files.push(("answers.json".to_owned(), format!("{:#}\n", json!({ "seed": seed, "sheets": Value::from(answers) }))));

    let folder = &options.output;
    if let Some(taken) =
        files.iter().map(|(name, _)| folder.join(name)).find(|path| !options.force && path.symlink_metadata().is_ok())
    {
        refuse!("error-worksheet-exists", name = taken.to_string_lossy());
    }
    std::fs::create_dir_all(folder).map_err(|cause| {
        fault!("error-cannot-save", name = folder.to_string_lossy(), cause = cause.kind().to_string())
    })?;
    files
        .iter()
        .try_for_each(|(name, contents)| file::write(&folder.join(name), |out| out.write_all(contents.as_bytes())))?;
    Ok(say!("worksheet-done", count, folder = folder.to_string_lossy(), seed = seed.to_string()))
}

/// The exercises of each sheet. What a seed gives is promised for good, so the order of the draws must not change.
fn draw(options: &Options, seed: u64) -> Result<Vec<Vec<Request>>> {
    let commands: Vec<Request> =
        options.commands.iter().map(|line| Request::parse_shown(line)).collect::<Result<_>>()?;
    let (mut dice, mut seen, mut sheets) = (Dice::new(seed, None), FxHashSet::default(), Vec::new());
    for _ in 0..options.count {
        let (mut sheet, mut has_news) = (Vec::new(), false);
        for command in &commands {
            for draw in 1..=DRAWS {
                let request = command.invented(dice.roll(0..=999_999) as u64)?;
                let is_new = seen.insert((request.entry.about.name, request.fields().0));
                if is_new || draw == DRAWS {
                    has_news |= is_new;
                    sheet.push(request);
                    break;
                }
            }
        }
        if !has_news {
            refuse!("error-worksheet-too-few", count = usize::from(options.count));
        }
        sheets.push(sheet);
    }
    Ok(sheets)
}

/// The algorithm, its conventions, and the input.
fn statement(request: &Request, number: usize, convention: String) -> Vec<Block> {
    let (about, command, Fields(mut fields)) = (&request.entry.about, lesson_command(request.entry), request.fields());
    let mut blocks = vec![Block::Heading(say!("worksheet-exercise", number, title = about.title()))];
    fields.sort_by_key(|(id, _)| Fields::is_operation(&command, id));
    let inputs = fields.chunk_by(|a, b| a.0 == b.0).filter(|values| request.is_input(&command, &values[0].0));
    blocks.extend(inputs.map(|values| {
        let written: Vec<_> = values.iter().map(|(_, value)| visible(value)).collect();
        Block::Paragraph(labelled(&say!(&format!("field-{}", values[0].0)), written.join(" ")))
    }));
    let switches = fields.iter().filter(|(id, value)| value == "true" && !request.is_input(&command, id));
    let names = switches.map(|(id, _)| format!("field-{id}")).filter(|name| has_message(name)).map(|name| say!(&name));
    let conventions: Vec<String> = names.chain([convention]).filter(|text| !text.is_empty()).collect();
    if !conventions.is_empty() {
        blocks.push(Block::Paragraph(labelled(&say!("worksheet-convention"), conventions.join("; "))));
    }
    blocks.push(Block::Paragraph(vec![Cell::faint(about.summary() + ".")]));
    blocks
}
