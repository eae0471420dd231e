//! `--check KEY=ANSWER`: judges the user's own answers for parts of the result.

use anyhow::Result;
use itertools::Itertools;
use serde::Serialize;

use super::convention::Response;
use super::marker::{Explanation, Fault, Mark, Marker, Refusal, Rival};
use crate::exercise::{Case, Parts};
use crate::input::lists::excerpt;
use crate::input::options::IGNORE_CASE;
use crate::lessons::Run;
use crate::request::Request;
use crate::text::{bail, text};

/// The keys are promised.
#[derive(Default, Serialize)]
pub struct Checked {
    pub key: String,
    pub correct: bool,
    /// Whether it could not be judged at all.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub unreadable: bool,
    /// The other convention that the answer follows.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub convention: Option<String>,
    /// The step that explains the first wrong entry.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub step: Option<usize>,
    pub message: String,
}

/// A verdict on each `--check` of a request.
pub fn check_all(request: &Request, run: &Run) -> Result<Vec<Checked>> {
    let parts = run.parts();
    let typed = &request.practice.check;
    let responses: Vec<Response> = typed
        .iter()
        .filter_map(|typed| response(typed, &parts).ok())
        .collect();
    let case = if request.arguments.get(&IGNORE_CASE) {
        Case::Ignored
    } else {
        Case::Kept
    };
    let marker = Marker {
        request,
        run,
        case,
        is_strict: request.practice.strict,
    };
    let mut marks = marker.mark(&responses)?.into_iter();

    let mut verdicts = Vec::new();
    for typed in typed {
        let key = typed.split('=').next().unwrap_or_default().trim();
        verdicts.push(match response(typed, &parts) {
            Ok(response) => {
                let mut mark = marks.next().expect("each response has a mark");
                point_to_count(&mut mark, &response, &parts);
                verdict(key, mark)
            }
            Err(error) => verdict(key, Mark::Unreadable(error)),
        });
    }
    Ok(verdicts)
}

fn response(typed: &str, parts: &Parts<'_>) -> Result<Response> {
    let keys = parts.keys().join(", ");
    let Some((name, written)) = typed.split_once('=') else {
        bail!("error-check-form", check = excerpt(typed), keys)
    };
    let Some(part) = parts.find(name.trim()) else {
        bail!("error-check-key", key = excerpt(name), keys)
    };
    Ok(Response {
        key: part.key(),
        written: written.to_owned(),
    })
}

/// One number for a list may have been meant for the key that counts that list.
fn point_to_count(mark: &mut Mark, response: &Response, parts: &Parts<'_>) {
    if let Mark::Wrong(fault) = mark
        && response.written.trim().parse::<usize>().is_ok()
        && let Some(count) = parts.find(&format!("{}_count", response.key))
    {
        fault
            .remarks
            .push(text!("check-count-key", key = count.key()));
    }
}

fn verdict(key: &str, mark: Mark) -> Checked {
    let wrong = Checked {
        key: key.to_owned(),
        ..Checked::default()
    };
    match mark {
        Mark::Right => Checked {
            correct: true,
            message: text!("check-right", key),
            ..wrong
        },
        Mark::RightOtherwise(convention) => Checked {
            correct: true,
            message: text!("check-right-otherwise", key, convention),
            convention: Some(convention),
            ..wrong
        },
        Mark::Wrong(fault) => Checked {
            message: explain(key, &fault),
            step: fault.explanation.map(|explanation| explanation.step),
            convention: fault.rival.map(|rival| rival.name),
            ..wrong
        },
        Mark::Unreadable(error) => Checked {
            unreadable: true,
            message: error.to_string(),
            ..wrong
        },
    }
}

fn explain(key: &str, fault: &Fault) -> String {
    let mut lines = vec![text!("check-wrong", key)];
    if let Some(Rival {
        name: convention,
        refusal,
    }) = &fault.rival
    {
        lines.push(match refusal {
            Refusal::Strict => text!("check-strict", convention),
            Refusal::Lone => text!("check-lone", convention),
            Refusal::Mixed => text!("check-mixed", convention),
            Refusal::OtherInput => text!("check-other-input", option = convention),
        });
    }
    lines.extend_from_slice(&fault.remarks);
    if let Some(Explanation {
        options,
        step,
        sentence,
    }) = &fault.explanation
    {
        lines.push(text!(
            "check-step",
            step,
            sentence = sentence.clone().plain()
        ));
        let added: String = options.iter().map(|option| format!("{option} ")).collect();
        lines.push(text!(
            "check-open",
            options = format!("{added}--step {step}")
        ));
    }
    lines.join("\n  ")
}
