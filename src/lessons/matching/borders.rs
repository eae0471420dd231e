//! Borders: `H(j)` by sliding each prefix under itself, then the chain of `next` that visits exactly that set.

use anyhow::Result;
use serde_json::{Value, json};

use super::Search;
use super::practice;
use crate::algorithms::matching::borders::{self, Event};
use crate::board::{Board, Cell, Grid, Heading, Pane, Role, Row, Table, digits};
use crate::input::{Input, graphemes};
use crate::lessons::{About, Caption, Lesson, Problem, Record};
use crate::limits;
use crate::practice::{Dice, Entry, Invent, Invented, Practice, Question};
use crate::trace::{Beat, Sink, StepSet, Trace};
use crate::words::{grouped, own, refuse, say, tell};

/// A set or a chain is written with at most this many members.
const MOST_MEMBERS: usize = 8;

#[derive(clap::Args)]
pub struct Options {
    /// The string whose prefixes are studied
    pattern: Option<String>,
}

pub struct Borders(Search);

pub struct Solution {
    sets: Vec<Vec<usize>>,
    next: Vec<usize>,
    chains: Vec<Vec<usize>>,
}

impl Problem for Borders {
    const ABOUT: About = About { main: "pattern", ..super::about("borders", "BABABBAB") };
    type Options = Options;
    type Event = Event;
    type Solution = Solution;

    fn read(options: Options, input: &Input<'_>) -> Result<Self> {
        let pattern = input.text(options.pattern)?.unwrap_or_default();
        let length = graphemes(&pattern).count();
        if length > limits::BORDERS_SYMBOLS {
            refuse!("error-pattern-too-long", length = grouped(length), limit = grouped(limits::BORDERS_SYMBOLS));
        }
        Search::new(&pattern, None, input).map(Self)
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        let sets = borders::slide(&self.0.pattern, trace)?;
        let next: Vec<usize> = sets.iter().map(|set| set[0]).collect();
        Ok(Solution { chains: borders::chains(&next, trace)?, sets, next })
    }

    fn result(&self, solution: &Solution) -> Value {
        json!({ "next": solution.next, "borders": solution.sets })
    }

    fn beat(event: &Event) -> Beat {
        match *event {
            Event::PrefixBegun { j: 1 } => Beat::phase("slide"),
            Event::ChainsBegun => Beat::phase("chain"),
            Event::Slid { h, matched } => Beat::STEP.landmark_if(h > 0 && matched == h),
            Event::Collected { .. } | Event::Followed { h: 0, .. } | Event::Finished => Beat::CLOSES_ROW,
            Event::PrefixBegun { .. } | Event::Followed { .. } => Beat::STEP,
        }
    }

    fn teach(self, solution: Solution, trace: Trace<Event>) -> impl Lesson + 'static {
        let prefixes = trace.steps_where(|event| matches!(event, Event::PrefixBegun { .. }));
        let widest = |lists: &[Vec<usize>], write: fn(&[usize]) -> String| {
            lists.iter().map(|list| Cell::from(write(list)).width()).max()
        };
        let (set_width, chain_width) =
            (widest(&solution.sets, set).unwrap_or(0), widest(&solution.chains, chain).unwrap_or(0));
        BordersLesson { search: self.0, solution, trace, prefixes, set_width, chain_width }
    }
}

fn members(members: &[usize], separator: &str) -> String {
    let left_out = members.len().saturating_sub(MOST_MEMBERS);
    let write = |(place, member): (usize, &usize)| match place {
        1 if left_out > 0 => Some(own("…").into_owned()),
        _ if place > 1 && place <= left_out + 1 => None,
        _ => Some(member.to_string()),
    };
    members.iter().enumerate().filter_map(write).collect::<Vec<_>>().join(separator)
}

fn set(set: &[usize]) -> String {
    format!("{{{}}}", members(set, ", "))
}

fn chain(chain: &[usize]) -> String {
    members(chain, &own(" → "))
}

struct BordersLesson {
    search: Search,
    solution: Solution,
    trace: Trace<Event>,
    prefixes: StepSet,
    set_width: usize,
    chain_width: usize,
}

impl BordersLesson {
    fn sliding_board(&self, step: usize) -> Board<'_> {
        let Self { search, solution, .. } = self;
        let (m, j) = (search.pattern.len(), self.prefixes.count_to(step));
        let begun = self.prefixes.latest(step).unwrap_or(0);
        let (slides, is_collected) = ((step - begun).min(j), step > begun + j);
        let row = move |row: usize| {
            let Some(Event::Slid { h, matched }) = self.trace.at(begun + 1 + row) else {
                return Row::new([], |_| Cell::default());
            };
            let (h, matched) = (h as usize, matched as usize);
            let cell = move |column: usize| match column.checked_sub(j - h).filter(|&k| k < h) {
                Some(k) if k < matched => search.pattern_cell(k).role(Role::Matched),
                Some(k) => search.pattern_cell(k).role(if k == matched { Role::Mismatched } else { Role::Untouched }),
                None => Cell::default(),
            };
            let label = Cell::label(format_args!("h={h}"))
                .role_if(matched == h, Role::Good)
                .current_if(step == begun + 1 + row);
            Row::new([label], cell).trail(Cell::sign(if matched == h { "✓" } else { "" }).role(Role::Good))
        };
        let grid = Grid::new(m, search.alphabet.width())
            .ruler("", search.origin)
            .head(Row::labelled("P", move |k| {
                search.pattern_cell(k).role(if k < j { Role::Strong } else { Role::Faint })
            }))
            .body(slides, m, row)
            .margins(&[2 + digits(m)], 2)
            .focus_columns(slides..j.min(slides + 4));

        let headings = [
            Heading::number("j", digits(m)),
            Heading::text(say!("heading-prefix"), Cell::from(search.quote_pattern(m)).width().max(m.min(16))),
            Heading::text("H(j)", self.set_width),
            Heading::number("next", digits(m)),
        ];
        let found = move |row: usize| {
            let is_open = row + 1 == j && !is_collected;
            let known = solution.sets[row].partition_point(|&h| !is_open || h + slides >= j);
            let next = if is_open { Cell::default() } else { Cell::new(solution.next[row]).current_if(row + 1 == j) };
            vec![
                Cell::new(row + 1),
                search.quote_pattern(row + 1).into(),
                set(&solution.sets[row][..known]).into(),
                next.role(Role::Strong),
            ]
        };
        vec![
            Pane::main(say!("pane-sliding"), grid).passing(),
            Pane::result(say!("pane-borders"), Table::new(headings, m, found).written(j)),
        ]
    }

    fn chain_board(&self, step: usize) -> Board<'_> {
        let Self { search, solution, .. } = self;
        let m = search.pattern.len();
        let (j, reached, read) = match self.trace.at(step) {
            Some(Event::Followed { j, h }) => (j as usize, h as usize, Some(self.came_from(step))),
            Some(Event::Finished) => (m, 0, None),
            _ => (0, 0, None),
        };
        let entry = move |k: usize| Cell::new(solution.next[k]).role(Role::Strong).current_if(read == Some(k + 1));
        let next = Grid::new(m, search.alphabet.width().max(digits(m - 1)))
            .ruler("j", 1)
            .head(Row::labelled("", |k| search.pattern_cell(k)))
            .head(Row::labelled("next", entry))
            .focus_column(read.map_or(0, |length| length - 1));

        let headings = [
            Heading::number("j", digits(m)),
            Heading::text(say!("heading-chain"), self.chain_width),
            Heading::text("H(j)", self.set_width),
            Heading::text("", 2),
        ];
        let row = move |row: usize| {
            let so_far =
                &solution.chains[row][..solution.chains[row].partition_point(|&h| row + 1 < j || h >= reached)];
            let chain = Cell::from(chain(so_far)).current_if(row + 1 == j && read.is_some());
            let verdict = Cell::sign(if so_far == solution.sets[row] { "✓" } else { "" }).role(Role::Good);
            vec![Cell::new(row + 1), chain, set(&solution.sets[row]).into(), verdict]
        };
        vec![
            Pane::main(say!("pane-chains"), Table::new(headings, m, row).written(j)),
            Pane::aside("next".to_owned(), next),
        ]
    }

    /// The length whose `next` this step read.
    fn came_from(&self, step: usize) -> usize {
        match (self.trace.at(step - 1), self.trace.at(step)) {
            (Some(Event::Followed { h: h @ 1.., .. }), _) | (_, Some(Event::Followed { j: h, .. })) => h as usize,
            _ => 0,
        }
    }
}

impl Lesson for BordersLesson {
    fn record(&self) -> &dyn Record {
        &self.trace
    }

    fn board(&self, step: usize) -> Board<'_> {
        if self.trace.timeline.phase_at(step) == 0 { self.sliding_board(step) } else { self.chain_board(step) }
    }

    fn caption(&self, step: usize) -> Caption {
        let Self { search, solution, .. } = self;
        let j = self.prefixes.count_to(step);
        let named_set = |j: usize| format!("H({j}) = {}", set(&solution.sets[j - 1]));
        let entry = |j: usize| format!("next({j}) = {}", solution.next[j - 1]);
        let sliding = |line, sentence| Caption::new("borders-slide", line, sentence);
        let following = |line, sentence| Caption::new("borders-chain", line, sentence);
        match self.trace.at(step) {
            None => sliding("prefix", tell!("borders-intro")),
            Some(Event::PrefixBegun { .. }) => {
                sliding("prefix", tell!("borders-prefix", j, prefix = search.quote_pattern(j)))
            }
            Some(Event::Slid { h: 0, .. }) => sliding("add", tell!("borders-empty", j)),
            Some(Event::Slid { h, matched }) => {
                let (start, end) =
                    (search.quote_pattern(h as usize), search.alphabet.quote(&search.pattern[j - h as usize..j]));
                match matched == h {
                    true => sliding("add", tell!("borders-found", start, h, j)),
                    false => sliding("compare", tell!("borders-differs", start, end, h)),
                }
            }
            Some(Event::Collected { .. }) => {
                sliding("max", tell!("borders-collected", set = named_set(j), entry = entry(j)))
            }
            Some(Event::ChainsBegun) => following("start", tell!("borders-chains-begun")),
            Some(Event::Followed { j, h }) => {
                let (j, from) = (j as usize, self.came_from(step));
                let followed = tell!("borders-followed", prefix = search.quote_pattern(from), h, entry = entry(from));
                following(
                    "follow",
                    followed.then(if h == 0 {
                        tell!("borders-chain-ends", set = named_set(j))
                    } else {
                        tell!("borders-chain-goes-on", h, j)
                    }),
                )
            }
            Some(Event::Finished) => {
                let m = search.pattern.len();
                following("loop", tell!("borders-finished", slides = m * (m + 1) / 2, bound = 2 * m))
            }
        }
    }

    fn outcome(&self) -> Vec<(String, String)> {
        vec![("next".to_owned(), self.solution.next.iter().map(usize::to_string).collect::<Vec<_>>().join(" "))]
    }
}

impl Practice for BordersLesson {
    fn question(&self, step: usize) -> Option<Question<'_>> {
        let j = self.prefixes.count_to(step);
        let borders =
            self.solution.sets.get(j.checked_sub(1)?).filter(|_| j > 2 && self.prefixes.contains(step - 1))?;
        let listed = |borders: &[usize]| borders.iter().map(usize::to_string).collect::<Vec<_>>().join(" ");
        let question = Question::numbers_in_any_order(
            tell!("ask-borders", j, prefix = self.search.quote_pattern(j)),
            listed(borders),
            tell!("hint-borders"),
        )
        .mistake(listed(&borders[..borders.len() - 1]), tell!("hint-empty-border"))
        .mistake(format!("{j} {}", listed(borders)), tell!("hint-proper-border"));
        Some(question.settled_at(Some(step + j)))
    }

    fn step_for(&self, _: &str, entry: Entry<'_>) -> Option<usize> {
        if let Entry::Index(index) = entry { Some(self.prefixes.nth(index)? + index + 2) } else { None }
    }

    fn rivals(&self, key: &str, value: &Value) -> Vec<(String, Value)> {
        practice::other_next_tables(key, value)
    }
}

/// A prefix with three borders.
impl Invent<Options> for Borders {
    fn invent(dice: &mut Dice, _: &Options) -> Invented {
        let is_rich = |pattern: &Vec<_>| {
            borders::slide(pattern, &mut Vec::new())
                .is_ok_and(|sets| sets.iter().any(|set| set.len() > 2 && set[0] > 2))
        };
        let pattern = dice.until(|dice| Some(dice.text(7..=8, 2)).filter(is_rich));
        vec![("pattern", dice.spell(&pattern))]
    }
}
