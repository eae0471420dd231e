//! The text cut into phrases, beside the growing trie.

use std::ops::Range;

use super::Phrases;
use crate::algorithms::coding::lz78::Event;
use crate::board::{Board, Cell, Extent, Forest, Look, NodeId, Pane, Role, Strip, Tree, digits};
use crate::lessons::coding::text_pane;
use crate::lessons::genealogy::Genealogy;
use crate::lessons::{Caption, Lesson, Record};
use crate::practice::{Entry, Practice, Question, unshown};
use crate::trace::{StepSet, Trace};
use crate::words::{say, tell};

pub struct EncodingLesson {
    phrases: Phrases,
    trace: Trace<Event>,
    trie: Genealogy,
    nodes: usize,
    extent: Extent,
    strip_width: usize,
}

impl EncodingLesson {
    pub(super) fn new(phrases: Phrases, trace: Trace<Event>) -> Self {
        let pairs = &phrases.pairs;
        let nodes = 1 + pairs.len() - usize::from(pairs[pairs.len() - 1].1.is_none());
        let trie = Genealogy::new(nodes, |node| pairs[node - 1].0 as usize, |node| pairs[node - 1].1);
        let mut lesson = Self { phrases, trace, trie, nodes, extent: Extent::default(), strip_width: 0 };
        lesson.extent = Extent::of(&Trie { lesson: &lesson, born: nodes });
        let count = lesson.phrases.pairs.len();
        let widths = (0..count.min(100)).map(|index| lesson.token(index).iter().map(Cell::width).max().unwrap_or(0));
        lesson.strip_width = widths.sum::<usize>() * count / count.min(100);
        lesson
    }

    /// The steps that output a pair.
    fn outputs(&self) -> &StepSet {
        &self.trace.timeline.landmarks
    }

    /// Every step but the first reads one symbol.
    fn read_by(&self, step: usize) -> usize {
        step.saturating_sub(1).min(self.phrases.text.len())
    }

    fn start_of(&self, index: usize) -> usize {
        index.checked_sub(1).and_then(|before| self.outputs().nth(before)).map_or(0, |step| self.read_by(step))
    }

    fn quote(&self, slice: Range<usize>) -> String {
        self.phrases.alphabet.quote(&self.phrases.text[slice])
    }

    fn token(&self, index: usize) -> [Cell; 3] {
        let (earlier, symbol) = self.phrases.pairs[index];
        let (number, pair) = match symbol {
            Some(symbol) => (Cell::label(index + 1), format!("{earlier}{}", self.phrases.alphabet.show(symbol))),
            None => (Cell::default(), self.phrases.pair(index)),
        };
        [
            number,
            Cell::from(self.quote(self.start_of(index)..self.start_of(index + 1))).role(Role::Strong),
            Cell::from(pair).role(Role::Good),
        ]
    }
}

struct Trie<'a> {
    lesson: &'a EncodingLesson,
    born: usize,
}

impl Forest for Trie<'_> {
    fn roots(&self) -> Vec<NodeId> {
        vec![0]
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        Some(self.lesson.phrases.pairs[node.checked_sub(1)?].0 as usize)
    }

    fn children(&self, node: NodeId) -> Vec<NodeId> {
        self.lesson.trie.children(node).filter(|&child| child < self.born).collect()
    }

    fn look(&self, node: NodeId) -> Look {
        let Phrases { alphabet, pairs, .. } = &self.lesson.phrases;
        let symbol = node.checked_sub(1).and_then(|pair| pairs[pair].1);
        Look {
            label: Cell::label(node),
            edge: Cell::new(symbol.map_or("", |symbol| alphabet.show(symbol))).role(Role::Strong),
            ..Look::default()
        }
    }

    fn descendants(&self, node: NodeId) -> usize {
        self.lesson.trie.descendants(node, self.born, &[], 0)
    }
}

impl Lesson for EncodingLesson {
    fn record(&self) -> &dyn Record {
        &self.trace
    }

    fn board(&self, step: usize) -> Board<'_> {
        let Phrases { alphabet, text, pairs, .. } = &self.phrases;
        let (done, read) = (self.outputs().count_to(step), self.read_by(step));
        let (node, start) = match self.trace.at(step) {
            Some(Event::Descended { phrase }) => (Some(phrase as usize), self.start_of(done)),
            Some(Event::Output { phrase } | Event::RanOut { phrase }) => {
                (Some(phrase as usize), self.start_of(done - 1))
            }
            Some(Event::EncodingBegun) => (Some(0), 0),
            _ => (None, read),
        };
        let token = move |index: usize| {
            let [number, phrase, pair] = self.token(index);
            [number, phrase, pair.current_if(self.outputs().nth(index) == Some(step))]
        };
        let strip = Strip::varied(pairs.len(), self.strip_width.max(digits(pairs.len())), token).written(done);
        let trie = Tree::new(Trie { lesson: self, born: self.nodes.min(done + 1) }, self.extent).walk_to(node);
        vec![
            text_pane(alphabet, text, start..read, read.checked_sub(1).filter(|_| start < read)),
            Pane::result(say!("pane-phrases"), strip).status(self.phrases.size_status(done, self.start_of(done))),
            Pane::main(say!("pane-phrase-trie"), trie).note(Cell::faint(say!("note-needs-nothing"))),
        ]
    }

    fn caption(&self, step: usize) -> Caption {
        let (phrases, done, read) = (&self.phrases, self.outputs().count_to(step), self.read_by(step));
        let symbol = || self.quote(read - 1..read);
        let (line, sentence) = match self.trace.at(step) {
            None => ("start", tell!("lz78-intro")),
            Some(Event::Descended { phrase }) => (
                "descend",
                tell!("lz78-descended", symbol = symbol(), phrase, word = self.quote(self.start_of(done)..read)),
            ),
            Some(Event::Output { phrase }) => {
                let (word, from) = (self.quote(self.start_of(done - 1)..read), phrases.pairs[done - 1].0);
                ("output", tell!("lz78-output", symbol = symbol(), from, pair = phrases.pair(done - 1), phrase, word))
            }
            Some(Event::RanOut { phrase }) => ("last", tell!("lz78-ran-out", phrase, pair = phrases.pair(done - 1))),
            Some(Event::Finished) => {
                let (bits, fixed) = (phrases.bits(done), read * phrases.symbol_bits());
                let size = tell!("lz78-result", n = read, count = done, bits, fixed);
                ("last", if bits > fixed { size.then(tell!("dictionary-grows-text")) } else { size })
            }
            Some(_) => ("start", tell!("lz78-encoding-begun")),
        };
        Caption::new("lz78-encode", line, sentence)
    }

    fn outcome(&self) -> Vec<(String, String)> {
        vec![self.phrases.size_outcome(), (say!("outcome-encoded"), self.phrases.printed_pairs())]
    }

    fn convention(&self) -> String {
        self.phrases.convention()
    }
}

impl Practice for EncodingLesson {
    fn question(&self, step: usize) -> Option<Question<'_>> {
        let (done, phrases) = (self.outputs().count_before(step), &self.phrases);
        let &(earlier, symbol) = phrases.pairs.get(done).filter(|_| self.outputs().contains(step.max(1) - 1))?;
        let read = |reply: &str| {
            let bare =
                reply.trim().strip_prefix('(').and_then(|inside| inside.strip_suffix(')')).unwrap_or(reply.trim());
            let digits = bare.bytes().take_while(u8::is_ascii_digit).count();
            let symbol = bare[digits..].trim().strip_prefix(',').unwrap_or(&bare[digits..]);
            Some(format!(
                "{} {}",
                bare[..digits].parse::<u32>().ok()?,
                unshown(symbol).replace([' ', '_'], "").to_lowercase()
            ))
        };
        let start = self.start_of(done);
        let question = Question::new(
            tell!("ask-pair", number = done + 1),
            phrases.pair(done),
            tell!("hint-pair"),
            say!("form-pair"),
            read,
        )
        .mistake(format!("0,{}", self.quote(start..start + 1)), tell!("hint-pair-longer"))
        .mistake(
            format!("{},{}", done + 1, symbol.map_or("", |symbol| phrases.alphabet.show(symbol))),
            tell!("hint-pair-earlier-number"),
        );
        // A symbol that has never been seen is no decision, except the first time it happens.
        (earlier > 0 || done == 1).then(|| question.settled_at(self.outputs().nth(done)))
    }

    fn step_for(&self, _: &str, entry: Entry<'_>) -> Option<usize> {
        if let Entry::Index(index) = entry { self.outputs().nth(index) } else { None }
    }
}
