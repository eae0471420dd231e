//! The text cut into phrases, beside the growing trie.

use std::cell::OnceCell;

use super::phrase_trie::PhraseTrie;
use super::{Now, Phase, Phrases, outputs_pair};
use crate::algorithms::coding::lz78::Event;
use crate::arena::NodeId;
use crate::board::{Board, Cell, Extent, Pane, Role, Strip, Tree, digits};
use crate::exercise::Question;
use crate::lessons::coding::sums::fixed_status;
use crate::lessons::coding::{quiz_reader, text_pane};
use crate::lessons::{Caption, Lesson, Pseudocode, Variables};
use crate::text::{sentence, text};
use crate::trace::{StepSet, Trace};

const ENCODE: Pseudocode = Pseudocode("lz78-encode");

/// The width of the strip of phrases is estimated from this many.
const MOST_PHRASES_MEASURED: usize = 100;

pub struct EncodingLesson {
    pub phrases: Phrases,
    trie: PhraseTrie,
    /// The steps that read a symbol.
    reads: StepSet,
    extent: OnceCell<Extent>,
    strip_width: usize,
}

impl EncodingLesson {
    pub(super) fn new(phrases: Phrases, trace: &Trace<Event, Phase>) -> Self {
        let trie = PhraseTrie::new(&phrases);
        let count = phrases.pairs.len();
        let measured = count.min(MOST_PHRASES_MEASURED);
        let mut width = 0;
        for phrase in 1..=measured {
            width += token(&phrases, phrase)
                .iter()
                .map(Cell::width)
                .fold(0, usize::max);
        }

        let reads = trace
            .steps_where(|event| matches!(event, Event::Descended { .. } | Event::Output { .. }));
        Self {
            phrases,
            trie,
            reads,
            extent: OnceCell::new(),
            strip_width: digits(count).max(width * count / measured),
        }
    }
}

/// A phrase in the strip: its number, itself, and its pair.
fn token(phrases: &Phrases, phrase: usize) -> [Cell; 3] {
    let string = Cell::from(phrases.quote(phrases.span(phrase))).role(Role::Strong);
    match phrases.pair(phrase) {
        (earlier, Some(_)) => {
            let pair = format!("{earlier}{}", phrases.show_symbol(phrase));
            [
                Cell::label(phrase),
                string,
                Cell::from(pair).role(Role::Good),
            ]
        }
        (_, None) => [
            Cell::default(),
            string,
            Cell::from(phrases.show_pair(phrase)).role(Role::Good),
        ],
    }
}

impl Lesson<Event, Phase> for EncodingLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let phrases = &self.phrases;
        let done = phrases.steps.count_to(now.step);
        let read = self.reads.count_to(now.step);
        let mut node = None;
        let mut word = read..read;
        match now.event {
            Some(Event::EncodingBegun) => node = Some(NodeId::FIRST),
            Some(Event::Descended { phrase }) => {
                node = Some(phrase.into());
                word = phrases.end_of(done)..read;
            }
            Some(Event::Output { phrase } | Event::RanOut { phrase }) => {
                node = Some(phrase.into());
                word = phrases.span(done);
            }
            _ => {}
        }
        let token = move |index: usize| {
            let [number, string, pair] = token(phrases, index + 1);
            [
                number,
                string,
                pair.current_if(phrases.steps.nth(index) == Some(now.step)),
            ]
        };
        let strip = Strip::varied(phrases.pairs.len(), self.strip_width, token).written(done);
        let trie = Tree::new(
            self.trie.up_to(done.min(self.trie.nodes - 1), phrases),
            *self
                .extent
                .get_or_init(|| Extent::of(&self.trie.up_to(self.trie.nodes - 1, phrases))),
        )
        .walk_to(node);
        vec![
            text_pane(&phrases.alphabet, &phrases.text, word.clone(), word.last())
                .status(fixed_status(&phrases.alphabet, phrases.end_of(done))),
            Pane::result(text!("pane-phrases"), strip).status(phrases.size_status(done)),
            Pane::main(text!("pane-phrase-trie"), trie),
        ]
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        let phrases = &self.phrases;
        let done = phrases.steps.count_to(now.step);
        let read = self.reads.count_to(now.step);
        match now.event {
            None => ENCODE.line("start", sentence!("lz78-intro")),
            Some(Event::Descended { phrase }) => {
                let symbol = phrases.quote(read - 1..read);
                let word = phrases.quote(phrases.end_of(done)..read);
                ENCODE.line("descend", sentence!("lz78-descended", symbol, phrase, word))
            }
            Some(Event::Output { phrase }) => {
                let symbol = phrases.quote(read - 1..read);
                let word = phrases.quote(phrases.span(done));
                let pair = phrases.show_pair(done);
                ENCODE.line(
                    "output",
                    sentence!(
                        "lz78-output",
                        symbol,
                        from = phrases.earlier(done),
                        pair,
                        phrase,
                        word
                    ),
                )
            }
            Some(Event::RanOut { phrase }) => ENCODE.line(
                "last",
                sentence!("lz78-ran-out", phrase, pair = phrases.show_pair(done)),
            ),
            Some(Event::Finished) => ENCODE.line("last", phrases.size_sentence()),
            Some(_) => ENCODE.line("start", sentence!("lz78-encoding-begun")),
        }
    }

    /// Right after a pair: which is the next?
    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        let phrases = &self.phrases;
        if !outputs_pair(now.earlier().next()?) {
            return None;
        }
        let output = now.find_ahead(outputs_pair)?;
        let phrase = phrases.steps.count_to(output.step);
        // A symbol that has never been seen is no decision, except the first time it happens.
        if phrases.earlier(phrase) == 0 && phrase > 2 {
            return None;
        }
        let start = phrases.span(phrase).start;
        let question = Question::tuple::<1>(
            sentence!("ask-pair", number = phrase),
            phrases.show_pair(phrase),
            quiz_reader(&phrases.alphabet),
            sentence!("hint-pair"),
            text!("form-pair"),
        )
        .mistake(
            format!("0,{}", phrases.quote(start..start + 1)),
            sentence!("hint-pair-longer"),
        )
        .mistake(
            format!("{phrase},{}", phrases.show_symbol(phrase)),
            sentence!("hint-pair-earlier-number"),
        );
        Some(question.settled_at(output.step))
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        let phrases = &self.phrases;
        let read = self.reads.count_to(now.step);
        let node = match now.event {
            Some(Event::Descended { phrase } | Event::RanOut { phrase }) => phrase as usize,
            Some(Event::Output { phrase }) => phrases.earlier(phrase as usize),
            _ => 0,
        };
        Variables::default().with("v", node).maybe(
            "c",
            self.reads
                .contains(now.step)
                .then(|| phrases.quote(read - 1..read)),
        )
    }

    fn convention(&self) -> String {
        self.phrases.widths.convention()
    }
}
