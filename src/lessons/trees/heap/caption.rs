//! What each step of the heap says.

use super::lesson::HeapLesson;
use super::{Event, Now, Work, most_swaps_to_build};
use crate::algorithms::trees::heap;
use crate::lessons::trees::plan::Key;
use crate::lessons::{Caption, Pseudocode};
use crate::text::{Sentence, grouped, sentence};

const BUILD: Pseudocode = Pseudocode("heap-build");
const INSERT: Pseudocode = Pseudocode("heap-insert");
const EXTRACT: Pseudocode = Pseudocode("heap-extract");

impl HeapLesson {
    pub(super) fn explain(&self, now: Now<'_>) -> Caption {
        let listing = match self.work(now) {
            Work::BottomUp => BUILD,
            Work::Insert(_) => INSERT,
            Work::Extract(_) => EXTRACT,
        };
        let event = match now.event {
            None => return listing.line("start", sentence!("heap-intro")),
            Some(Event::Begun(_)) => return listing.line("start", self.opening(now)),
            Some(Event::Finished) => return listing.line("start", self.result_sentence(now)),
            Some(Event::Heap(event)) => event,
        };
        let name = |place: u32| self.name(place as usize, now.step);
        match event {
            heap::Event::Filled => BUILD.line("start", sentence!("heap-filled")),
            heap::Event::SiftBegun { index } => BUILD.line(
                "sift",
                sentence!(
                    "heap-sift-begun",
                    key = name(index),
                    place = index as usize + self.queue.origin
                ),
            ),
            heap::Event::Appended { index } => INSERT.line(
                "start",
                sentence!("heap-appended", key = name(index), first = index == 0),
            ),
            heap::Event::Extracted => {
                let key = self.name(0, now.before().step);
                let sentence = match self.len(now.step) {
                    0 => sentence!("heap-emptied", key),
                    _ => sentence!("heap-extracted", key, last = name(0)),
                };
                EXTRACT.line("take", sentence)
            }
            heap::Event::Compared {
                index,
                other,
                in_order,
            } => listing.line(
                "compare",
                self.comparison(now, index as usize, other as usize, in_order),
            ),
            heap::Event::Swapped { from, to } => {
                let has_ended = !matches!(
                    now.later().next(),
                    Some(Event::Heap(heap::Event::Compared { .. }))
                );
                let swapped = sentence!(
                    "heap-swapped",
                    key = name(to),
                    other = name(from),
                    rising = to < from
                );
                listing.line(
                    "swap",
                    if has_ended {
                        swapped.then(sentence!("heap-at-the-end", rising = to < from))
                    } else {
                        swapped
                    },
                )
            }
        }
    }

    fn opening(&self, now: Now<'_>) -> Sentence {
        let plan = &self.queue.plan;
        match self.work(now) {
            Work::BottomUp => sentence!("heap-build-begun"),
            Work::Extract(_) => sentence!("heap-extract-begun", max = self.queue.is_max()),
            Work::Insert(batch) => {
                let key = plan.key(self.queue.items_of(batch).start + self.taken_in_phase(now) - 1);
                let inserting = sentence!("heap-insert-begun", key = plan.show(key));
                match self.as_huffman_would(now, key) {
                    Some(remark) => inserting.then(remark),
                    None => inserting,
                }
            }
        }
    }

    /// Says so if the two least keys have just been taken out, and their sum goes in.
    fn as_huffman_would(&self, now: Now<'_>, key: Key) -> Option<Sentence> {
        let plan = &self.queue.plan;
        let number = |key: Key| plan.text(key).parse::<u64>().ok();
        let follows_two = matches!(self.queue.work[..now.phase_index()], [.., Work::Extract(2)])
            && self.taken_in_phase(now) == 1;
        let &[.., first, second] = &self.extracted[..self.extractions.count_to(now.step)] else {
            return None;
        };
        let is_their_sum = number(first)?.checked_add(number(second)?)? == number(key)?;
        (follows_two && is_their_sum && !self.queue.is_max()).then(|| {
            sentence!(
                "heap-huffman",
                first = plan.show(first),
                second = plan.show(second)
            )
        })
    }

    fn comparison(&self, now: Now<'_>, index: usize, other: usize, in_order: bool) -> Sentence {
        let name = |place: usize| self.name(place, now.step);
        let key = name(index);
        let max = self.queue.is_max();
        if other < index {
            return sentence!(
                "heap-against-parent",
                key,
                parent = name(other),
                stays = in_order,
                max
            );
        }
        let left = 2 * index + 1;
        let child = name(other);
        let choice = if left + 1 == self.len(now.step) {
            sentence!("heap-only-child", key, child)
        } else if self.key(left, now.step) == self.key(left + 1, now.step) {
            sentence!("heap-equal-children", key, child)
        } else {
            sentence!(
                "heap-better-child",
                key,
                child,
                max,
                left = name(left),
                right = name(left + 1)
            )
        };
        choice.then(sentence!("heap-against-child", key, stays = in_order, max))
    }

    fn result_sentence(&self, now: Now<'_>) -> Sentence {
        let n = self.len(now.step);
        let swaps = grouped(self.swaps.len());
        if n == 0 {
            return sentence!("heap-result-empty", swaps);
        }
        let result = sentence!("heap-result", top = self.name(0, now.step), swaps);
        match self.work(now) {
            Work::BottomUp => result.then(sentence!(
                "heap-linear",
                bound = grouped(most_swaps_to_build(n)),
                n = grouped(n)
            )),
            Work::Insert(_) | Work::Extract(_) => result,
        }
    }
}
