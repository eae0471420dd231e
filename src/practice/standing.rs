//! How a lesson has gone so far, and so how soon it should come again.

use super::log::Record;

/// So many right in a row master a lesson.
pub const MASTERY: usize = 3;

#[derive(Clone, Copy, Default)]
pub struct Standing {
    pub tried: usize,
    pub right: usize,
    /// How many of the latest were right.
    pub streak: usize,
    /// The place of the latest in the log.
    latest: usize,
}

/// The most urgent comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum State {
    Failed,
    Untried,
    Learning,
    Mastered,
}

impl Standing {
    pub fn of(lesson: &str, records: &[Record]) -> Self {
        let mut standing = Self::default();
        for (place, record) in records
            .iter()
            .enumerate()
            .filter(|(_, record)| record.lesson == lesson)
        {
            standing.tried += 1;
            standing.latest = place;
            if record.is_right() {
                standing.right += 1;
                standing.streak += 1;
            } else {
                standing.streak = 0;
            }
        }
        standing
    }

    pub fn state(self) -> State {
        match self.streak {
            _ if self.tried == 0 => State::Untried,
            0 => State::Failed,
            1..MASTERY => State::Learning,
            MASTERY.. => State::Mastered,
        }
    }

    /// The least is dealt next: among equal states, the one that is longest ago.
    pub fn turn(self) -> (State, usize) {
        (self.state(), self.latest)
    }
}
