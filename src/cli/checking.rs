//! Prints the verdicts of `--check`.

use std::io::Write;
use std::process::ExitCode;

use anyhow::Result;
use serde::Serialize;

use crate::export::json::{self, Report};
use crate::limits;
use crate::practice::check::{Checked, check_all};
use crate::request::{Format, Request};
use crate::text::{bail, text};
use crate::trace::Progress;

const WRONG_ANSWER: u8 = 1;

#[derive(Serialize)]
struct CheckedReport<'a> {
    #[serde(flatten)]
    report: Report<'a>,
    checks: &'a [Checked],
}

pub fn check(request: &Request) -> Result<ExitCode> {
    let format = request.output.format.unwrap_or(Format::Text);
    if !matches!(format, Format::Text | Format::Json) {
        bail!("error-check-format");
    }
    let run = request.open(limits::RECORDED_STEPS, &Progress::default())?;
    let checks = check_all(request, &run)?;
    super::tell_notices(&run.notices);
    let (unreadable, judged): (Vec<&Checked>, Vec<&Checked>) =
        checks.iter().partition(|verdict| verdict.unreadable);

    let mut out = super::output::buffered();
    if format == Format::Json && !judged.is_empty() {
        let report = Report::new(request, run.steps(), run.parts());
        json::write_line(
            &CheckedReport {
                report,
                checks: &checks,
            },
            &mut out,
        )?;
    } else {
        for verdict in &judged {
            writeln!(out, "{}", verdict.message)?;
        }
    }
    out.flush()?;
    for verdict in &unreadable {
        super::warn(&text!("error-prefix", message = verdict.message));
    }

    if !unreadable.is_empty() {
        Ok(ExitCode::from(super::BAD_USAGE))
    } else if checks.iter().all(|verdict| verdict.correct) {
        Ok(ExitCode::SUCCESS)
    } else {
        Ok(ExitCode::from(WRONG_ANSWER))
    }
}
