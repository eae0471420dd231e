//! What the heap's lesson keeps of a run, and its notes.

use super::{
    Event, Now, Phase, PriorityQueue, Solution, Work, is_extraction, is_swap, most_swaps_to_build,
};
use crate::algorithms::trees::heap::{self, Heap};
use crate::board::{Board, widest};
use crate::exercise::Question;
use crate::history::{Clock, VersionedArray};
use crate::lessons::trees::extents::Extents;
use crate::lessons::trees::operations::ItemSteps;
use crate::lessons::trees::plan::Key;
use crate::lessons::{Caption, Frame, Importance, Introduction, Lesson, Notes, Theory, Variables};
use crate::text::{Sentence, abridged, grouped, sentence, text};
use crate::trace::{StepSet, Trace};

const MOST_KEYS_GIVEN: usize = 16;
const MOST_PHASES_GIVEN: usize = 4;

pub struct HeapLesson {
    pub queue: PriorityQueue,
    pub extracted: Vec<Key>,
    keys: VersionedArray<u32, Key>,
    lengths: VersionedArray<(), usize>,
    /// The columns that the widest key takes.
    pub key_width: usize,
    pub items: ItemSteps,
    /// The steps that do each of these things.
    pub sifts: StepSet,
    pub swaps: StepSet,
    pub extractions: StepSet,
    pub changes: StepSet,
    pub extents: Extents,
}

impl HeapLesson {
    pub fn new(queue: PriorityQueue, solution: Solution, trace: &Trace<Event, Phase>) -> Self {
        let mut clock = Clock::default();
        let logged = queue
            .operate(Heap::logged(queue.top, &clock), &mut clock)
            .expect("a clock never stops a run");
        let all_keys = solution.heap.array().iter().chain(&solution.extracted);
        Self {
            key_width: widest(all_keys.map(|&key| queue.plan.show(key))),
            queue,
            extracted: solution.extracted,
            keys: logged.heap.key_log.finish(),
            lengths: logged.heap.length_log.finish(),
            items: ItemSteps(trace.steps_where(|event| matches!(event, Event::Begun(_)))),
            sifts: trace
                .steps_where(|event| matches!(event, Event::Heap(heap::Event::SiftBegun { .. }))),
            swaps: trace.steps_where(is_swap),
            extractions: trace.steps_where(is_extraction),
            changes: trace.steps_where(|event| {
                is_swap(event)
                    || is_extraction(event)
                    || matches!(
                        event,
                        Event::Heap(heap::Event::Filled | heap::Event::Appended { .. })
                    )
            }),
            extents: Extents::new(trace),
        }
    }

    pub fn len(&self, step: usize) -> usize {
        self.lengths.get((), step).unwrap_or(0)
    }

    pub fn key(&self, place: usize, step: usize) -> Key {
        self.keys
            .get(place as u32, step)
            .expect("each place within the heap has been written")
    }

    pub fn name(&self, place: usize, step: usize) -> String {
        self.queue.plan.show(self.key(place, step))
    }

    pub fn work(&self, now: Now<'_>) -> Work {
        self.queue.work[now.phase_index()]
    }

    /// How many keys this phase has taken up.
    pub fn taken_in_phase(&self, now: Now<'_>) -> usize {
        let steps = now.trace.timeline.steps_of(now.phase_index());
        self.items
            .taken(now.step)
            .saturating_sub(self.items.0.count_before(*steps.start()))
    }

    /// The place of the key that is on its way.
    pub fn moving(&self, now: Now<'_>) -> Option<usize> {
        let Event::Heap(event) = now.event? else {
            return None;
        };
        match event {
            heap::Event::Filled => None,
            heap::Event::Extracted => (self.len(now.step) > 0).then_some(0),
            heap::Event::SiftBegun { index }
            | heap::Event::Appended { index }
            | heap::Event::Compared { index, .. }
            | heap::Event::Swapped { to: index, .. } => Some(index as usize),
        }
    }

    fn given(&self) -> Vec<Sentence> {
        let queue = &self.queue;
        let keys = |batch: usize, most: usize| {
            abridged(
                queue
                    .items_of(batch)
                    .map(|item| queue.plan.show(queue.plan.key(item))),
                most,
                " ",
            )
        };
        let describe = |&work: &Work| match work {
            Work::Extract(count) => text!("heap-extractions", count),
            Work::Insert(batch) => format!(
                "{} {}",
                text!("phase-insert"),
                keys(batch, MOST_PHASES_GIVEN)
            ),
            Work::BottomUp => String::new(),
        };
        let mut given = vec![sentence!(
            "given-heap-keys",
            keys = keys(0, MOST_KEYS_GIVEN)
        )];
        if queue.work.len() > 1 {
            given.push(sentence!(
                "given-operations",
                operations = abridged(
                    queue.work[1..].iter().map(describe),
                    MOST_PHASES_GIVEN,
                    "; "
                )
            ));
        }
        given
    }
}

impl Lesson<Event, Phase> for HeapLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        self.heap_board(now)
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        self.explain(now)
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        Variables::default()
            .with("n", self.len(now.step))
            .maybe("i", self.moving(now).map(|place| place + self.queue.origin))
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        self.ask(now)
    }

    /// The heap after each key has come to rest, unless it never moved.
    fn solution_frame(&self, now: Now<'_>) -> Option<Frame> {
        let starts_a_way = |event: &Event| {
            matches!(
                event,
                Event::Begun(_) | Event::Heap(heap::Event::SiftBegun { .. }) | Event::Finished
            )
        };
        if !matches!(now.event?, Event::Heap(_)) || !starts_a_way(&now.later().next()?) {
            return None;
        }
        let swaps = now
            .so_far()
            .take_while(|event| !starts_a_way(event))
            .filter(|&event| is_swap(event))
            .count();
        let key = self.name(self.moving(now)?, now.step);
        let reason = sentence!(
            "heap-came-to-rest",
            key,
            swaps,
            rising = matches!(self.work(now), Work::Insert(_))
        );
        (swaps > 0).then(|| Frame {
            heading: self.heading(now),
            reason,
            shows_board: true,
        })
    }

    fn importance(&self, now: Now<'_>) -> Importance {
        match now.event {
            Some(Event::Heap(heap::Event::Filled | heap::Event::Appended { .. })) => {
                Importance::Key
            }
            _ => Importance::Usual,
        }
    }

    fn convention(&self) -> String {
        text!(
            "convention-heap",
            max = self.queue.is_max(),
            origin = self.queue.origin
        )
    }
}

impl Theory for HeapLesson {
    fn introduction(&self) -> Introduction {
        let max = self.queue.is_max();
        let children = if self.queue.origin == 1 {
            "2i, 2i+1"
        } else {
            "2i+1, 2i+2"
        };
        Introduction {
            task: sentence!("problem-heap", max),
            given: self.given(),
            terms: vec![
                sentence!("term-heap-array", children),
                sentence!("term-better", max),
                sentence!("term-heap"),
                sentence!("term-sink"),
                sentence!("term-heap-height"),
            ],
            marks: &[],
        }
    }

    fn notes(&self) -> Notes {
        let n = self.queue.items_of(0).len();
        Notes {
            idea: sentence!("heap-idea"),
            example: sentence!(
                "heap-example",
                n = grouped(n),
                bottom_up = grouped(most_swaps_to_build(n)),
                one_by_one = grouped((1..=n).map(|place| place.ilog2() as usize).sum())
            ),
            why_it_is_right: sentence!("heap-why"),
            cost: sentence!("heap-analysis"),
            uses: sentence!("heap-uses"),
            other_books: sentence!("heap-books"),
        }
    }
}
