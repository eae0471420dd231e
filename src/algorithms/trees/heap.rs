//! The binary heap: an array read as a tree, in which no key is better than its parent.
//!
//! The children of place `i` are at `2i + 1` and `2i + 2`. Only a strictly better key is swapped,
//! and the left child wins a tie.
//!
//! With `n` keys, inserting and extracting take O(log n) time, and building from the bottom up Θ(n).
//!
//! ```
//! use chalkstep::algorithms::trees::heap::{Event, Heap, Top};
//!
//! let mut heap = Heap::new(Top::Least);
//! let mut events: Vec<Event> = Vec::new();
//! heap.build(vec![5, 3, 8, 1], &mut events)?;
//! heap.insert(2, &mut events)?;
//!
//! assert_eq!(heap.extract(&mut events)?, Some(1));
//! assert_eq!(heap.array(), [2, 3, 8, 5]);
//! # Ok::<(), chalkstep::trace::Stopped>(())
//! ```

use crate::history::{ArrayLog, Clock};
use crate::trace::{Sink, Traced};

/// One step of an operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// The keys were put into the array as they came.
    Filled,
    /// Both subtrees of `index` are heaps, and its own key is to sink.
    #[non_exhaustive]
    SiftBegun { index: u32 },
    /// A new key was put at the end.
    #[non_exhaustive]
    Appended { index: u32 },
    /// The root's key was taken out, and the last one, if any is left, has taken its place.
    Extracted,
    /// The key at `index` was compared with its parent or its better child, at `other`.
    #[non_exhaustive]
    Compared {
        index: u32,
        other: u32,
        in_order: bool,
    },
    /// It has changed places with that one.
    #[non_exhaustive]
    Swapped { from: u32, to: u32 },
}

/// Which key is the best, and stands at the root.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Top {
    /// A min-heap.
    Least,
    /// A max-heap.
    Greatest,
}

/// A priority queue.
#[derive(Clone, Debug)]
pub struct Heap<Key> {
    top: Top,
    keys: Vec<Key>,
    swaps: usize,
    pub(crate) key_log: ArrayLog<u32, Key>,
    pub(crate) length_log: ArrayLog<(), usize>,
}

impl<Key: Ord + Clone> Heap<Key> {
    /// An empty heap.
    pub fn new(top: Top) -> Self {
        Self {
            top,
            keys: Vec::new(),
            swaps: 0,
            key_log: ArrayLog::default(),
            length_log: ArrayLog::default(),
        }
    }

    /// An empty heap that logs its changes.
    pub(crate) fn logged(top: Top, clock: &Clock) -> Self {
        Self {
            key_log: ArrayLog::new(clock),
            length_log: ArrayLog::new(clock),
            ..Self::new(top)
        }
    }

    /// The keys, level by level.
    pub fn array(&self) -> &[Key] {
        &self.keys
    }

    /// How many swaps all sifting has made.
    pub fn swaps(&self) -> usize {
        self.swaps
    }

    /// Adds many keys at once, and then makes a heap from the bottom up.
    pub fn build<E: From<Event>>(
        &mut self,
        keys: Vec<Key>,
        trace: &mut impl Sink<E>,
    ) -> Traced<()> {
        let known = self.keys.len();
        self.keys.extend(keys);
        self.announce(Event::Filled, known..self.keys.len(), trace)?;
        // The second half are leaves, and so heaps already.
        for index in (0..self.keys.len() / 2).rev() {
            trace.emit(
                Event::SiftBegun {
                    index: index as u32,
                }
                .into(),
            )?;
            self.sift_down(index, trace)?;
        }
        Ok(())
    }

    /// Adds a key at the end, and lets it rise.
    pub fn insert<E: From<Event>>(&mut self, key: Key, trace: &mut impl Sink<E>) -> Traced<()> {
        let mut index = self.keys.len();
        self.keys.push(key);
        self.announce(
            Event::Appended {
                index: index as u32,
            },
            [index],
            trace,
        )?;
        while index > 0 {
            let parent = (index - 1) / 2;
            if !self.swap_if_needed(index, parent, trace)? {
                break;
            }
            index = parent;
        }
        Ok(())
    }

    /// Takes out the best key, if there is any.
    pub fn extract<E: From<Event>>(&mut self, trace: &mut impl Sink<E>) -> Traced<Option<Key>> {
        if self.keys.is_empty() {
            return Ok(None);
        }
        let best = self.keys.swap_remove(0);
        let new_root = (!self.keys.is_empty()).then_some(0);
        self.announce(Event::Extracted, new_root, trace)?;
        self.sift_down(0, trace)?;
        Ok(Some(best))
    }

    fn sift_down<E: From<Event>>(
        &mut self,
        mut index: usize,
        trace: &mut impl Sink<E>,
    ) -> Traced<()> {
        while 2 * index + 1 < self.keys.len() {
            let left = 2 * index + 1;
            let right = left + 1;
            let child = if right < self.keys.len() && self.is_better(right, left) {
                right
            } else {
                left
            };
            if !self.swap_if_needed(index, child, trace)? {
                break;
            }
            index = child;
        }
        Ok(())
    }

    /// Swaps a parent and a child if the child is better, and says whether it was.
    fn swap_if_needed<E: From<Event>>(
        &mut self,
        index: usize,
        other: usize,
        trace: &mut impl Sink<E>,
    ) -> Traced<bool> {
        let parent = index.min(other);
        let child = index.max(other);
        let in_order = !self.is_better(child, parent);
        trace.emit(
            Event::Compared {
                index: index as u32,
                other: other as u32,
                in_order,
            }
            .into(),
        )?;
        if in_order {
            return Ok(false);
        }
        self.keys.swap(parent, child);
        self.swaps += 1;
        self.announce(
            Event::Swapped {
                from: index as u32,
                to: other as u32,
            },
            [parent, child],
            trace,
        )?;
        Ok(true)
    }

    fn is_better(&self, index: usize, other: usize) -> bool {
        match self.top {
            Top::Least => self.keys[index] < self.keys[other],
            Top::Greatest => self.keys[index] > self.keys[other],
        }
    }

    /// Emits an event that has changed some places.
    fn announce<E: From<Event>>(
        &mut self,
        event: Event,
        changed: impl IntoIterator<Item = usize>,
        trace: &mut impl Sink<E>,
    ) -> Traced<()> {
        if self.key_log.is_on() {
            for index in changed {
                self.key_log
                    .set_once(index as u32, self.keys[index].clone());
            }
            if !matches!(event, Event::Swapped { .. }) {
                self.length_log.set((), self.keys.len());
            }
        }
        trace.emit(event.into())
    }
}
