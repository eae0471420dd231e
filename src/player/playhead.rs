//! Where a move leads on the timeline, and the pace of autoplay.

use std::time::{Duration, Instant};

use crate::keys::{Direction, Move};
use crate::trace::{StepSet, Timeline};

/// The step that a move leads to. Only a landmark can be missing; the other moves stop at the ends.
pub fn destination(
    timeline: &Timeline,
    step: usize,
    movement: Move,
    direction: Direction,
    count: Option<usize>,
) -> Option<usize> {
    let times = count.unwrap_or(1).max(1);
    let end = if direction == Direction::Forward {
        timeline.steps
    } else {
        0
    };
    let target = match (movement, direction) {
        (Move::Step, Direction::Forward) => step.saturating_add(times),
        (Move::Step, Direction::Back) => step.saturating_sub(times),
        (Move::End, _) => count.unwrap_or(end),
        (Move::Row, _) => member(&timeline.row_ends, step, direction, times).unwrap_or(end),
        (Move::Landmark, _) => {
            let landmarks = &timeline.landmarks;
            let furthest = if direction == Direction::Forward {
                landmarks.latest(end)
            } else {
                landmarks.nth(0)
            };
            // There must be one at least. If there are fewer than were counted, the furthest will
            // do.
            member(landmarks, step, direction, 1)?;
            member(landmarks, step, direction, times).or(furthest)?
        }
        (Move::Phase, _) => {
            let phase = match direction {
                Direction::Forward => timeline.phase_at(step).checked_add(times),
                Direction::Back => timeline
                    .phase_at(step)
                    .checked_sub(times)
                    .filter(|&phase| phase > 0),
            };
            phase
                .and_then(|phase| timeline.phases.get(phase))
                .map_or(end, |phase| phase.first_step)
        }
    };
    Some(target.min(timeline.steps))
}

fn member(set: &StepSet, step: usize, direction: Direction, times: usize) -> Option<usize> {
    set.nth(match direction {
        Direction::Forward => set.count_to(step).checked_add(times - 1)?,
        Direction::Back => set.count_before(step).checked_sub(times)?,
    })
}

/// Steps a second.
const RATES: [f64; 12] = [
    0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 32.0, 128.0, 1024.0, 8192.0, 65536.0,
];
const FRAMES_A_SECOND: f64 = 32.0;

#[derive(Clone, Copy, Debug)]
pub struct Autoplay {
    speed: usize,
    pub next_move: Option<Instant>,
}

impl Default for Autoplay {
    fn default() -> Self {
        Self {
            speed: 2,
            next_move: None,
        }
    }
}

impl Autoplay {
    pub fn rate(&self) -> f64 {
        RATES[self.speed]
    }

    pub fn start(&mut self, now: Instant) {
        self.next_move =
            Some(now + Duration::from_secs_f64(1.0 / self.rate().min(FRAMES_A_SECOND)));
    }

    pub fn stop(&mut self) {
        self.next_move = None;
    }

    pub fn change_speed(&mut self, by: isize) {
        self.speed = self.speed.saturating_add_signed(by).min(RATES.len() - 1);
        if self.next_move.is_some() {
            self.start(Instant::now());
        }
    }

    /// How many steps to move now.
    pub fn due(&mut self, now: Instant) -> Option<usize> {
        if self.next_move? > now {
            return None;
        }
        self.start(now);
        Some((self.rate() / FRAMES_A_SECOND).ceil() as usize)
    }
}
