//! What each step of a given prefix code says.

use super::PrefixLesson;
use crate::algorithms::coding::prefix::Event;
use crate::lessons::Caption;
use crate::words::{Sentence, grouped, own, tell};

/// A sentence names at most this many of the words that fit at one place.
const MOST_CHOICES: usize = 5;

impl PrefixLesson {
    pub(super) fn explain(&self, step: usize) -> Caption {
        let (sent, tree) = (&self.sent, self.trie.tree());
        let building = |line, sentence| Caption::new("prefix-trie", line, sentence);
        let reading = |line, sentence| Caption::new("prefix-readings", line, sentence);
        let Some(event) = self.trace.at(step) else { return building("start", tell!("prefix-intro")) };
        match event {
            Event::TrieBegun => {
                let [zero, one] = sent.signs.map(String::from);
                building("start", tell!("prefix-trie-begun", zero, one))
            }
            Event::Followed { symbol, node } | Event::Added { symbol, node } => {
                let path = tree.path(node);
                let (word, sign, number) = (self.named_word(symbol), sent.quote(&path[path.len() - 1..]), path.len());
                match event {
                    Event::Added { .. } => building("add", tell!("prefix-added", word, sign, number)),
                    _ => building("follow", tell!("prefix-followed", word, sign, number)),
                }
            }
            Event::Ended { symbol, .. } => building(
                "mark",
                tell!("prefix-ended", word = self.named_word(symbol), symbol = sent.alphabet.show(symbol)),
            ),
            Event::Clashed { clash } => {
                let (shorter, longer) = self.trie.clashes()[clash as usize];
                let same = sent.code.word(shorter) == sent.code.word(longer);
                building(
                    "mark",
                    tell!("prefix-clashed", shorter = self.named_word(shorter), longer = self.named_word(longer), same),
                )
            }
            Event::TrieFinished => {
                building("start", tell!("prefix-trie-finished", free = self.trie.clashes().is_empty()))
            }
            Event::CountingBegun => reading("start", tell!("prefix-counting-begun")),
            Event::Counted { position, .. } => reading("count", self.tell_counted(position as usize)),
            Event::Read { index } => reading(
                "list",
                tell!("prefix-read", number = index + 1, reading = sent.alphabet.quote(&self.readings[index as usize])),
            ),
            Event::Coding(event) => sent.caption(event, tree),
            Event::Finished if !sent.text.is_empty() => {
                let size = tell!("prefix-result", bits = sent.encoded_len, fixed = sent.fixed_bits(sent.text.len()));
                Caption::new(
                    "code-encode",
                    "end",
                    size.then(tell!("prefix-decodable", free = self.trie.clashes().is_empty())),
                )
            }
            Event::Finished if self.trie.clashes().is_empty() => {
                let size =
                    tell!("prefix-result", bits = sent.received.len(), fixed = sent.fixed_bits(sent.decoded().len()));
                Caption::new(
                    "code-decode",
                    "end",
                    tell!("prefix-decoded", text = sent.alphabet.quote_text(sent.decoded())).then(size),
                )
            }
            Event::Finished => {
                let verdict = tell!("prefix-readings", count = self.ways(0), shown = self.count(0));
                let is_cut_short = self.ways(0) as usize > self.readings.len();
                reading(
                    "list",
                    if is_cut_short {
                        verdict.then(tell!("prefix-first-readings", count = self.readings.len()))
                    } else {
                        verdict
                    },
                )
            }
        }
    }

    /// The count stops growing at the largest number that it can hold.
    fn count(&self, position: usize) -> String {
        let ways = self.ways(position);
        format!("{}{}", if ways == u32::MAX { own("≥ ") } else { "".into() }, grouped(ways as usize))
    }

    fn tell_counted(&self, position: usize) -> Sentence {
        let words = self.trie.words_at(&self.sent.received[position..]);
        let choice =
            |(symbol, length)| format!("{} ({})", self.sent.alphabet.show(symbol), self.count(position + length));
        let mut choices: Vec<String> = words.map(choice).take(MOST_CHOICES + 1).collect();
        choices.iter_mut().skip(MOST_CHOICES).for_each(|further| *further = own("…").into_owned());
        tell!(
            "prefix-counted",
            number = position + 1,
            fitting = choices.len(),
            choices = choices.join(", "),
            ways = self.count(position)
        )
    }
}
