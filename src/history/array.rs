//! An array that remembers every value that its cells have had.

use super::Clock;
use crate::arena::push_thriftily;

/// A value that was written to a cell. The step takes 32 bits, since there are millions of these.
#[derive(Clone, Copy, Debug)]
pub struct Write<Index, Value> {
    pub index: Index,
    step: u32,
    pub value: Value,
}

impl<Index, Value> Write<Index, Value> {
    pub fn step(&self) -> usize {
        self.step as usize
    }
}

/// Where a structure notes its writes while it runs. The default one notes nothing.
#[derive(Clone, Debug)]
pub struct ArrayLog<Index, Value> {
    clock: Option<Clock>,
    writes: Vec<Write<Index, Value>>,
}

impl<Index, Value> Default for ArrayLog<Index, Value> {
    fn default() -> Self {
        Self {
            clock: None,
            writes: Vec::new(),
        }
    }
}

impl<Index: Copy + Ord, Value> ArrayLog<Index, Value> {
    pub fn new(clock: &Clock) -> Self {
        Self {
            clock: Some(clock.clone()),
            writes: Vec::new(),
        }
    }

    /// Notes a write that the next event will announce.
    #[inline]
    pub fn set(&mut self, index: Index, value: Value) {
        if let Some(clock) = &self.clock {
            let step = clock.step() as u32 + 1;
            self.note(Write { index, step, value });
        }
    }

    /// The same for a cell that is written only once in its step, so that a step can have very many.
    pub fn set_once(&mut self, index: Index, value: Value) {
        if let Some(clock) = &self.clock {
            let step = clock.step() as u32 + 1;
            push_thriftily(&mut self.writes, Write { index, step, value });
        }
    }

    pub fn is_on(&self) -> bool {
        self.clock.is_some()
    }

    /// Notes a write that the latest event has announced already, or that is there from the start.
    pub fn amend(&mut self, index: Index, value: Value) {
        if let Some(clock) = &self.clock {
            let step = clock.step() as u32;
            self.note(Write { index, step, value });
        }
    }

    /// Of several writes to a cell in one step, only the last is ever seen.
    fn note(&mut self, write: Write<Index, Value>) {
        let mut recent = self
            .writes
            .iter_mut()
            .rev()
            .take_while(|earlier| earlier.step >= write.step);
        match recent.find(|earlier| (earlier.index, earlier.step) == (write.index, write.step)) {
            Some(earlier) => *earlier = write,
            None => push_thriftily(&mut self.writes, write),
        }
    }

    pub fn finish(self) -> VersionedArray<Index, Value> {
        let mut writes = self.writes;
        writes.sort_unstable_by_key(|write| (write.index, write.step));
        writes.shrink_to_fit();
        VersionedArray { writes }
    }
}

pub struct VersionedArray<Index, Value> {
    /// In order of index, and then of step.
    writes: Vec<Write<Index, Value>>,
}

impl<Index: Copy + Ord, Value> VersionedArray<Index, Value> {
    /// A cell's value after a step, if it has been written by then.
    pub fn get(&self, index: Index, step: usize) -> Option<Value>
    where
        Value: Copy,
    {
        self.get_ref(index, step).copied()
    }

    pub fn get_ref(&self, index: Index, step: usize) -> Option<&Value> {
        let end = self
            .writes
            .partition_point(|write| (write.index, write.step()) <= (index, step));
        let latest = self.writes[..end].last()?;
        (latest.index == index).then_some(&latest.value)
    }

    /// All that is ever written to a cell, in order of step.
    pub fn writes_to(&self, index: Index) -> &[Write<Index, Value>] {
        let start = self.writes.partition_point(|write| write.index < index);
        let end = self.writes.partition_point(|write| write.index <= index);
        &self.writes[start..end]
    }

    /// The writes to each cell in turn.
    pub fn writes_by_cell(&self) -> impl Iterator<Item = &[Write<Index, Value>]> {
        self.writes.chunk_by(|a, b| a.index == b.index)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::trace::Sink;

    #[test]
    fn a_write_shows_from_the_step_that_announces_it() {
        let mut clock = Clock::default();
        let mut log = ArrayLog::new(&clock);
        log.amend(7, 'a');
        clock.emit(()).unwrap();
        log.set(7, 'b');
        log.set(2, 'c');
        log.set(7, 'd');
        clock.emit(()).unwrap();

        let array = log.finish();
        assert_eq!(
            [0, 1, 2].map(|step| array.get(7, step)),
            [Some('a'), Some('a'), Some('d')]
        );
        assert_eq!([1, 2].map(|step| array.get(2, step)), [None, Some('c')]);
        assert_eq!(array.writes_to(7).len(), 2);
    }
}
