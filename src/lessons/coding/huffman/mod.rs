//! Huffman's code: count, merge, read the codes, encode, decode.

mod any_code;
mod board;
mod brackets;
mod caption;
mod counting;
mod merges;
mod practice;
mod result;
mod statement;
mod theory;

use std::cell::OnceCell;

use anyhow::Result;
use clap::ValueEnum;

use super::TEXT;
use super::view::{self, BINARY, CodingEvent, CodingView, explain_decoding_error};
use crate::algorithms::Symbol;
use crate::algorithms::coding::code::{self, Code, CodeTree};
use crate::algorithms::coding::huffman::{self, Event, Left, Ties};
use crate::arena::NodeId;
use crate::arguments::{Argument, ArgumentRole, Choice, Given, Text};
use crate::board::{Board, Extent};
use crate::exercise::{Effort, Exercise, Parts, Question};
use crate::input::options::FILE;
use crate::input::weights::{self, Unit, Weights};
use crate::input::{Alphabet, Input, SymbolText, lists};
use crate::lessons::{
    About, Caption, Frame, Importance, Lesson, Problem, Topic, Variables, choice_label,
};
use crate::text::text;
use crate::trace::{Cursor, Sink, StepKind, Trace};
use counting::Counting;
use merges::Merges;
use result::Sizes;

const WEIGHTS: Argument<Text> = Argument::text(
    "weights",
    ArgumentRole::Input,
    "Weights in place of a text: counts, decimals, percentages or fractions, with names or bare",
)
.value_name("A=5,B=2")
.conflicting_with(&[TEXT.id(), FILE.id()])
.allowing_leading_dash();

const WEIGHTS_FILE: Argument<Text> = Argument::path(
    "weights_file",
    ArgumentRole::Input,
    "Read the weights from a CSV or TSV file",
)
.value_name("PATH")
.conflicting_with(&[TEXT.id(), FILE.id(), WEIGHTS.id()]);
const TIES: Argument<Choice<Ties>> = Argument::choice(
    "ties",
    ArgumentRole::Convention,
    "Among equal weights, which tree comes first",
);

const LEFT: Argument<Choice<Left>> = Argument::choice(
    "left",
    ArgumentRole::Convention,
    "Which of the two lightest trees becomes the left child",
);

const DECODE: Argument<Text> = Argument::text(
    "decode",
    ArgumentRole::Input,
    "Decode these bits, and not the encoded text",
)
.value_name("BITS")
.going_with_random();

#[derive(Clone, Copy, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    Count,
    Merge,
    Codes,
    Encode,
    Decode,
}

type Now<'a> = Cursor<'a, Event, Phase>;

pub struct Huffman {
    alphabet: Alphabet,
    /// One of these two is empty.
    text: Vec<Symbol>,
    given_weights: Vec<(Symbol, u64)>,
    unit: Unit,
    ties: Ties,
    left: Left,
    to_decode: Option<Vec<bool>>,
}

pub struct Solution {
    weights: Vec<(Symbol, u64)>,
    tree: CodeTree,
    code: Code,
    bits: Vec<bool>,
    decoded: Vec<Symbol>,
}

impl CodingEvent for Event {
    fn coding(self) -> Option<code::Event> {
        match self {
            Self::Coding(event) => Some(event),
            _ => None,
        }
    }
}

fn given_weights(input: &Input) -> Result<Option<Weights>> {
    if input.arguments.has(&WEIGHTS_FILE.declaration) {
        return Weights::of_file(input).map(Some);
    }
    input
        .arguments
        .get(&WEIGHTS)
        .map(|list| Weights::of_list(&list, input))
        .transpose()
}

impl Problem for Huffman {
    const ABOUT: About = About {
        sufficient_argument: Some(&WEIGHTS.declaration),
        ..About::new(
            "huffman",
            Topic::Coding,
            "ABRAKADABRA",
            &[
                &TEXT.declaration,
                &WEIGHTS.declaration,
                &WEIGHTS_FILE.declaration,
                &TIES.declaration,
                &LEFT.declaration,
                &DECODE.declaration,
            ],
        )
    };
    type Event = Event;
    type Phase = Phase;
    type Solution = Solution;

    fn read(input: &Input) -> Result<Self> {
        let arguments = &input.arguments;
        let mut problem = Self {
            alphabet: Alphabet::default(),
            text: Vec::new(),
            given_weights: Vec::new(),
            unit: Unit::default(),
            ties: arguments.get(&TIES),
            left: arguments.get(&LEFT),
            to_decode: None,
        };
        if let Some(bits) = arguments.get(&DECODE) {
            problem.to_decode = Some(lists::bits(&bits, BINARY)?);
        }
        if let Some(Weights {
            alphabet,
            weights,
            unit,
        }) = given_weights(input)?
        {
            problem.alphabet = alphabet;
            problem.given_weights = weights;
            problem.unit = unit;
        } else {
            let SymbolText { alphabet, text } = input.symbol_text(&TEXT)?;
            if input.source_name().is_some()
                && input.may_guess()
                && text.len() <= weights::LONGEST_TABLE
                && weights::is_table(&alphabet.spell(&text))
            {
                input.notify(text!("notice-table-as-text"));
            }
            problem.alphabet = alphabet;
            problem.text = text;
        }
        Ok(problem)
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        let has_text = !self.text.is_empty();
        let weights = if has_text {
            huffman::count(&self.text, trace)?
        } else {
            self.given_weights.clone()
        };
        let tree = huffman::merge(&weights, self.ties, self.left, trace)?;
        let code = huffman::read_code(&tree, trace)?;

        let mut bits = Vec::new();
        if has_text {
            bits = code::encode(&code, &self.text, trace).map_err(super::explain)?;
        }
        let received = self.to_decode.as_ref().unwrap_or(&bits);
        let mut decoded = Vec::new();
        if !received.is_empty() {
            decoded = code::decode(&tree, received, trace)
                .map_err(|error| explain_decoding_error(error, received, BINARY))?;
        }
        trace.emit(Event::Finished)?;
        Ok(Solution {
            weights,
            tree,
            code,
            bits,
            decoded,
        })
    }

    fn parts<'a>(&'a self, solution: &'a Solution, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        result::parts(self, solution, trace)
    }

    fn exercise(&self, solution: &Solution) -> Result<Exercise> {
        Ok(self.state(solution))
    }

    #[inline(always)]
    fn step_kind(event: Event) -> StepKind<Phase> {
        match event {
            Event::CountingBegun => StepKind::opens(Phase::Count),
            Event::Queued => StepKind::opens(Phase::Merge),
            Event::WalkBegun => StepKind::opens(Phase::Codes),
            Event::Counted { .. } | Event::Assigned { .. } | Event::Finished => {
                StepKind::CLOSES_ROW
            }
            Event::Joined { .. } | Event::Lone => StepKind::CLOSES_ROW.landmark(),
            Event::Took { .. } | Event::Visited { .. } => StepKind::STEP,
            Event::Coding(event) => view::step_kind(event, Phase::Encode, Phase::Decode),
        }
    }

    fn teach(
        self,
        solution: Solution,
        trace: &Trace<Event, Phase>,
    ) -> Box<dyn Lesson<Event, Phase>> {
        let sizes = Sizes::of(&self, &solution);
        let Solution {
            weights,
            tree,
            code,
            bits,
            decoded,
        } = solution;
        let lesson = HuffmanLesson {
            counting: Counting::new(&self.text, &weights),
            merges: Merges::new(tree, &weights, trace),
            coding: CodingView::new(self.alphabet, code, BINARY)
                .with_encoding(self.text, bits.len())
                .with_decoding(self.to_decode.unwrap_or(bits), decoded),
            forest_extent: OnceCell::new(),
            brackets_width: OnceCell::new(),
            tree_extent: OnceCell::new(),
            sizes,
            ties: self.ties,
            left: self.left,
        };

        Box::new(lesson)
    }

    fn other_conventions() -> Vec<Vec<Given>> {
        let mut conventions = Vec::new();
        for &left in Left::value_variants() {
            for &ties in Ties::value_variants() {
                conventions.push(vec![TIES.with(ties), LEFT.with(left)]);
            }
        }
        conventions
    }

    /// The unit is a merge.
    fn effort(&self, solution: &Solution, _: &Trace<Event, Phase>) -> Effort {
        let merges = solution.weights.len() - 1;
        Effort::new(merges, 4 + 3 * merges)
    }
}

struct HuffmanLesson {
    counting: Counting,
    merges: Merges,
    coding: CodingView,
    /// The room for the trees while they are merged, and for the finished one.
    forest_extent: OnceCell<Extent>,
    brackets_width: OnceCell<usize>,
    tree_extent: OnceCell<Extent>,
    sizes: Sizes,
    ties: Ties,
    left: Left,
}

impl HuffmanLesson {
    /// A node's weight, as it is written.
    fn weight(&self, node: NodeId) -> String {
        self.sizes.show(self.merges.weights[node])
    }
}

impl Lesson<Event, Phase> for HuffmanLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        match now.phase {
            Phase::Count => vec![self.counting.pane(&self.coding, now.event)],
            Phase::Merge => self.merging_board(now.event),
            Phase::Codes => self.codes_board(now),
            Phase::Encode => self.encoding_board(now),
            Phase::Decode => self.decoding_board(now.event),
        }
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        self.explain(now.event)
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        self.ask(now)
    }

    fn board_in_quiz<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        match now.phase {
            Phase::Merge if self.merges.leaves > 2 => {
                let (merges, current) = self.merging_state(now.event);
                self.unsorted_board(merges, current)
            }
            _ => self.board(now),
        }
    }

    fn caption_in_quiz(&self, now: Now<'_>) -> Caption {
        self.explain_in_quiz(now.event)
    }

    fn solution_frame(&self, now: Now<'_>) -> Option<Frame> {
        matches!(now.event, Some(Event::Joined { .. })).then(|| Frame {
            heading: text!("printed-merges"),
            reason: self.caption(now).sentence,
            shows_board: true,
        })
    }

    fn importance(&self, now: Now<'_>) -> Importance {
        match now.phase {
            Phase::Count | Phase::Encode | Phase::Decode => Importance::Routine,
            Phase::Merge => Importance::Key,
            Phase::Codes => Importance::Usual,
        }
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        self.values(now)
    }

    fn convention(&self) -> String {
        text!(
            "convention-huffman",
            ties = choice_label(self.ties),
            left = choice_label(self.left)
        )
    }
}
