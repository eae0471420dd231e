//! Draws the inputs of each sheet.

use anyhow::Result;
use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::plan::Plan;
use crate::exercise::{Effort, Rng};
use crate::limits;
use crate::request::Request;
use crate::text::bail;
use crate::trace::Progress;

/// How often an input is drawn that another sheet has, before a repeat will do.
const DRAWS: usize = 50;
/// So many inputs are drawn to see how much work is usual.
const SAMPLES: usize = 40;
/// Each of the first few sheets is the best of so many inputs at giving other answers.
const VARIED_SHEETS: usize = 6;
const TRIES_TO_VARY: usize = 30;
/// If no input of the usual work comes in so many draws, one of the samples is used again.
const DRAWS_FOR_LEVEL: usize = 500;

/// For each sheet, a request for each exercise.
pub fn draw(plan: &Plan, count: usize, seed: u64) -> Result<Vec<Vec<Request>>> {
    let mut rng = Rng::new(seed, None);
    let sheets = if plan.is_exam() {
        equal_variants(plan, count, &mut rng)?
    } else {
        any_variants(plan, count, &mut rng)?
    };
    let can_differ = plan.items.iter().any(|item| !item.is_same_for_all);
    if can_differ
        && !sheets
            .iter()
            .map(|sheet| sheet.iter().map(Request::line).collect_vec())
            .all_unique()
    {
        bail!("error-worksheet-too-few", count);
    }
    Ok(sheets)
}

fn next_seed(rng: &mut Rng) -> u64 {
    rng.number(0..=999_999) as u64
}

/// What a seed gives here is promised for good, so the order of the draws must not change.
fn any_variants(plan: &Plan, count: usize, rng: &mut Rng) -> Result<Vec<Vec<Request>>> {
    let mut seen = FxHashSet::default();
    let mut sheets = Vec::new();
    for _ in 0..count {
        let mut sheet = Vec::new();
        for item in &plan.items {
            if item.is_same_for_all {
                sheet.push(item.command.clone());
                continue;
            }
            for draw in 1..=DRAWS {
                let request = item.command.generated(next_seed(rng))?;
                if seen.insert(request.line()) || draw == DRAWS {
                    sheet.push(request);
                    break;
                }
            }
        }
        sheets.push(sheet);
    }
    Ok(sheets)
}

fn equal_variants(plan: &Plan, count: usize, rng: &mut Rng) -> Result<Vec<Vec<Request>>> {
    let mut sheets = vec![Vec::new(); count];
    let mut seen = FxHashSet::default();
    for (index, item) in plan.items.iter().enumerate() {
        // Each has its own numbers, so that changing one exercise leaves the others as they are.
        let own_rng = Rng::new(next_seed(rng), None);
        let variants = if item.is_same_for_all {
            vec![item.command.clone(); count]
        } else {
            Drawer::new(plan, index, own_rng, &mut seen)?.draw(count)?
        };
        for (sheet, variant) in sheets.iter_mut().zip(variants) {
            sheet.push(variant);
        }
    }
    Ok(sheets)
}

/// From `least` units of work to a fifth more, or one more if that is more.
#[derive(Clone, Copy)]
struct Level {
    least: usize,
    has_twist: bool,
}

impl Level {
    fn holds(self, effort: Effort) -> bool {
        let most = self.least + (self.least / 5).max(1);
        (self.least..=most).contains(&effort.units) && effort.has_twist == self.has_twist
    }
}

/// Draws the variants of one exercise.
struct Drawer<'a> {
    plan: &'a Plan,
    index: usize,
    rng: Rng,
    seen: &'a mut FxHashSet<String>,
    level: Level,
    /// A sample of that level.
    spare: Request,
}

fn sample(plan: &Plan, index: usize, rng: &mut Rng) -> Result<(Request, Effort)> {
    let measure = |request: Request| {
        let effort = request
            .open(limits::EXERCISE_STEPS, &Progress::default())?
            .effort();
        Ok((request, effort))
    };
    let drawn = plan.items[index]
        .command
        .variant(next_seed(rng))
        .and_then(measure);
    drawn.map_err(|cause| plan.blame(index, cause))
}

impl<'a> Drawer<'a> {
    /// Takes the level that holds most samples.
    fn new(
        plan: &'a Plan,
        index: usize,
        mut rng: Rng,
        seen: &'a mut FxHashSet<String>,
    ) -> Result<Self> {
        let samples: Vec<(Request, Effort)> = (0..SAMPLES)
            .map(|_| sample(plan, index, &mut rng))
            .try_collect()?;
        let levels = samples.iter().map(|(request, effort)| {
            (
                request,
                Level {
                    least: effort.units,
                    has_twist: effort.has_twist,
                },
            )
        });
        let (spare, level) = levels
            .max_by_key(|(_, level)| {
                samples
                    .iter()
                    .filter(|(_, effort)| level.holds(*effort))
                    .count()
            })
            .expect("there are samples");
        Ok(Self {
            plan,
            index,
            rng,
            seen,
            level,
            spare: spare.clone(),
        })
    }

    fn draw(mut self, count: usize) -> Result<Vec<Request>> {
        let first = self.next()?;
        // The answers that have been the same on every sheet so far.
        let mut constant = self.answers(&first)?;
        let mut variants = vec![first];
        while variants.len() < count {
            let mut variant = self.next()?;
            if variants.len() < VARIED_SHEETS && !constant.is_empty() {
                (variant, constant) = self.vary(variant, &constant)?;
            }
            variants.push(variant);
        }
        Ok(variants)
    }

    /// An input that repeats as few of some answers as can be found, with those that it does repeat.
    fn vary(&mut self, mut best: Request, answers: &[String]) -> Result<(Request, Vec<String>)> {
        let mut fewest = self.repeated(&best, answers)?;
        for _ in 0..TRIES_TO_VARY {
            if fewest.is_empty() {
                break;
            }
            let other = self.next()?;
            let repeated = self.repeated(&other, answers)?;
            let loser = if repeated.len() < fewest.len() {
                fewest = repeated;
                std::mem::replace(&mut best, other)
            } else {
                other
            };
            self.seen.remove(&loser.line());
        }
        Ok((best, fewest))
    }

    fn repeated(&self, request: &Request, answers: &[String]) -> Result<Vec<String>> {
        let mut own = self.answers(request)?;
        own.retain(|answer| answers.contains(answer));
        Ok(own)
    }

    /// Each part that is asked, with its answer.
    fn answers(&self, request: &Request) -> Result<Vec<String>> {
        let set = self.plan.set(self.index, request.clone())?;
        let parts = set.run.parts();
        Ok(set
            .points()
            .map(|(key, _)| format!("{key}={}", parts.of(key).write()))
            .collect())
    }

    /// An input of the level, and a new one if there is any.
    fn next(&mut self) -> Result<Request> {
        let mut repeats = 0;
        for _ in 0..DRAWS_FOR_LEVEL {
            let (request, effort) = sample(self.plan, self.index, &mut self.rng)?;
            if self.level.holds(effort) {
                if self.seen.insert(request.line()) || repeats == DRAWS {
                    return Ok(request);
                }
                repeats += 1;
                self.spare = request;
            }
        }
        Ok(self.spare.clone())
    }
}
