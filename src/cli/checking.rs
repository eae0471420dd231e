//! Prints the verdicts of `--check`.

use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::Result;

use super::Request;
use super::command::PracticeOptions;
use crate::export::{Format, json};
use crate::limits;
use crate::practice::check::{Checked, Checker};
use crate::trace::Progress;
use crate::words::refuse;

const WRONG_ANSWER: u8 = 1;

pub fn check(
    request: &Request,
    options: &PracticeOptions,
    format: Option<Format>,
    out: &mut dyn Write,
) -> Result<ExitCode> {
    if !matches!(format, None | Some(Format::Text | Format::Json)) {
        refuse!("error-check-format");
    }
    let (solved, notices) = request.solve()?;
    let run = request.open(limits::RECORDED_STEPS, &Progress::default())?;
    let checker = Checker { request, run: &run, result: &solved.result, is_strict: options.strict };
    let verdicts: Vec<Checked> = options.check.iter().map(|typed| checker.check(typed)).collect::<Result<_>>()?;
    super::tell_notices(&notices);
    let written: io::Result<()> = if format == Some(Format::Json) {
        let mut object = json::object(request, solved);
        object["checks"] = serde_json::to_value(&verdicts)?;
        json::write_line(&object, out)
    } else {
        verdicts.iter().try_for_each(|verdict| writeln!(out, "{}", verdict.message))
    };
    written?;
    Ok(if verdicts.iter().all(|verdict| verdict.correct) { ExitCode::SUCCESS } else { ExitCode::from(WRONG_ANSWER) })
}
