//! Which steps of a run get a slide.

use anyhow::Result;

use crate::lessons::{Importance, Run};
use crate::request::Output;
use crate::text::bail;

pub fn steps(run: &Run, output: &Output) -> Result<Vec<usize>> {
    let timeline = run.timeline();
    let last = output
        .step
        .map_or(run.steps(), |step| step.min(run.steps()));
    let mut steps: Vec<usize> = (0..=last).collect();
    if let Some(range) = &output.steps {
        if *range.start() > run.steps() {
            bail!(
                "error-steps-beyond",
                first = range.start().to_string(),
                last = run.steps()
            );
        }
        steps.retain(|step| range.contains(step));
    }
    if let Some(name) = &output.phase {
        let phases = run.phases_named(name)?;
        steps.retain(|&step| step > 0 && phases.contains(&timeline.phase_at(step)));
    }
    if !output.every_step && output.steps.is_none() {
        // A phase that was asked for by name is not hurried.
        let hurries = output.phase.is_none();
        steps.retain(|&step| step == 0 || step == last || has_slide(run, step, hurries));
    }
    if steps.is_empty() {
        bail!("error-no-slides");
    }
    Ok(steps)
}

fn has_slide(run: &Run, step: usize, hurries: bool) -> bool {
    let timeline = run.timeline();
    let phase = timeline.steps_of(timeline.phase_at(step));
    let ends_row = timeline.row_ends.contains(step);
    match run.importance(step) {
        _ if step == *phase.end() => true,
        Importance::Key => true,
        Importance::Routine if hurries => {
            ends_row
                && timeline.row_ends.count_before(step)
                    == timeline.row_ends.count_before(*phase.start())
        }
        Importance::Routine | Importance::Usual => {
            step == *phase.start() || ends_row || timeline.landmarks.contains(step)
        }
    }
}
