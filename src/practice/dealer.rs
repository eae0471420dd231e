//! Picks the lesson to practise next, and makes up an exercise on it.

use std::time::SystemTime;

use anyhow::Result;
use itertools::Itertools;

use super::attempt::TaskMark;
use super::log::Record;
use super::standing::Standing;
use crate::exercise::{Exercise, Rng};
use crate::lessons::REGISTRY;
use crate::request::Request;
use crate::text::bail;

pub struct Dealer {
    /// Each with its conventions, and without an input.
    commands: Vec<Request>,
    /// The lessons that were passed over, which wait until all the others have been.
    skipped: Vec<&'static str>,
    rng: Rng,
}

impl Dealer {
    /// Each line is a command with its conventions. Without any, every lesson is dealt.
    pub fn new(lines: &[String], seed: u64) -> Result<Self> {
        let mut commands: Vec<Request> = lines
            .iter()
            .map(|line| Request::parse_shown(line))
            .try_collect()?;
        for command in &commands {
            let about = &command.entry.about;
            if !about.has_exercise() {
                bail!("error-no-exercise", command = about.name);
            }
            // Options that allow no exercise are to be found now, and not when their turn comes.
            command.generated(seed)?.solve()?;
        }
        if commands.is_empty() {
            let lessons = REGISTRY.iter().filter(|entry| entry.about.has_exercise());
            commands = lessons
                .map(|entry| Request::parse_line(entry.about.name))
                .try_collect()?;
        }
        Ok(Self {
            commands,
            skipped: Vec::new(),
            rng: Rng::new(seed, None),
        })
    }

    pub fn lessons(&self) -> impl Iterator<Item = &'static str> {
        self.commands
            .iter()
            .map(|command| command.entry.about.name)
            .unique()
    }

    pub fn skip(&mut self, lesson: &'static str) {
        self.skipped.push(lesson);
        if self.lessons().all(|lesson| self.skipped.contains(&lesson)) {
            self.skipped.clear();
        }
    }

    pub fn deal(&mut self, records: &[Record]) -> Result<Request> {
        let waiting = self
            .lessons()
            .filter(|lesson| !self.skipped.contains(lesson));
        let lesson = waiting.min_by_key(|lesson| Standing::of(lesson, records).turn());
        // A lesson may have been named in several conventions.
        let commands: Vec<&Request> = self
            .commands
            .iter()
            .filter(|command| Some(command.entry.about.name) == lesson)
            .collect();
        let mut request =
            commands[self.rng.index(commands.len())].variant(self.rng.number(0..=99_999) as u64)?;
        request.practice.exercise = true;
        Ok(request)
    }
}

/// What the log keeps of an exercise that has been marked.
pub fn record_of(request: &Request, exercise: &Exercise, marks: &[TaskMark]) -> Record {
    let lesson = request.entry.about.name;

    let parts = exercise
        .tasks
        .iter()
        .zip(marks)
        .map(|(task, mark)| (task.key.to_owned(), mark.is_right()));
    let time = SystemTime::UNIX_EPOCH
        .elapsed()
        .map_or(0, |since| since.as_secs());
    Record::new(time, lesson.to_owned(), request.line(), parts.collect())
}
