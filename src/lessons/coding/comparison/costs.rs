//! What each code costs on one text: as the text is read, and for its table.

use anyhow::Result;

use crate::algorithms::Symbol;
use crate::algorithms::coding::huffman::{self, Left, Ties};
use crate::algorithms::coding::{entropy, lz77, lz78, lzw, width_for};
use crate::input::Alphabet;
use crate::lessons::coding::lz77::Sight;
use crate::lessons::coding::lzw::{USUAL_BITS, USUAL_FIRST_CODE};
use crate::trace::{Counter, Sink, StepSet, Traced};
use crate::words::{Sentence, tell};

pub const COMMANDS: [&str; 5] = ["fixed", "huffman", "lzw", "lz78", "lz77"];

/// The output of a dictionary code: an item of fixed fields for each word.
struct Words {
    /// The lengths of the text at which a word ends.
    ends: StepSet,
    fields: Vec<usize>,
    /// Less than the words would take if the last of them lacks a field.
    total: usize,
}

impl Words {
    fn new(ends: StepSet, fields: Vec<usize>, lacking: usize) -> Self {
        Self { total: ends.len() * fields.iter().sum::<usize>() - lacking, ends, fields }
    }
}

/// A sink that hands each event to a closure.
struct Tap<F>(F);

impl<Event, F: FnMut(Event)> Sink<Event> for Tap<F> {
    #[inline]
    fn emit(&mut self, event: Event) -> Traced<()> {
        self.0(event);
        Ok(())
    }
}

pub struct Costs {
    symbol_bits: usize,
    /// For each length of the text.
    huffman: Vec<u32>,
    dictionaries: [Words; 3],
    /// In bits a symbol.
    pub entropy: f64,
    pub tables: [usize; 5],
}

impl Costs {
    pub fn of(alphabet: &Alphabet, text: &[Symbol]) -> Result<Self> {
        let unwatched = &mut Counter::default();
        let counts = huffman::count(text, unwatched)?;
        let code =
            huffman::read_code(&huffman::merge(&counts, Ties::default(), Left::default(), unwatched)?, unwatched)?;
        let running = text.iter().scan(0, |bits, &symbol| {
            *bits += code.word(symbol).map_or(0, <[bool]>::len) as u32;
            Some(*bits)
        });
        let spelling = |symbol: Symbol| 8 * alphabet.text(symbol).len();
        let tree = counts.iter().map(|&(symbol, _)| spelling(symbol)).sum::<usize>() + (2 * counts.len() - 1).max(2);
        let symbol_bits = width_for(alphabet.len());
        Ok(Self {
            symbol_bits,
            huffman: std::iter::once(0).chain(running).collect(),
            dictionaries: [by_lzw(text, alphabet.len())?, by_lz78(text, symbol_bits)?, by_lz77(text, symbol_bits)?],
            entropy: entropy(counts.iter().map(|&(_, count)| count)),
            tables: [alphabet.symbols().map(spelling).sum(), tree, 0, 0, 0],
        })
    }

    /// The bits that each code has written for the first `read` symbols.
    pub fn bits(&self, read: usize) -> [usize; 5] {
        let written = |words: &Words| words.total.min(words.ends.count_to(read) * words.fields.iter().sum::<usize>());
        let [lzw, lz78, lz77] = self.dictionaries.each_ref().map(written);
        [read * self.symbol_bits, self.huffman[read] as usize, lzw, lz78, lz77]
    }

    pub fn totals(&self) -> [usize; 5] {
        self.bits(self.huffman.len() - 1)
    }

    pub fn totals_with_tables(&self) -> [usize; 5] {
        let totals = self.totals();
        std::array::from_fn(|code| totals[code] + self.tables[code])
    }

    /// How each is counted.
    pub fn methods(&self) -> [Sentence; 5] {
        let [lzw, lz78, lz77] = self.dictionaries.each_ref().map(|words| (words.ends.len(), &words.fields));
        let pairs = tell!("counted-lz78", count = lz78.0, number = lz78.1[0], symbol = lz78.1[1]);
        let ends_bare = self.dictionaries[1].total < lz78.0 * lz78.1.iter().sum::<usize>();
        [
            tell!("counted-fixed", width = self.symbol_bits),
            tell!("counted-huffman"),
            tell!("counted-lzw", count = lzw.0, width = lzw.1[0]),
            if ends_bare { pairs.then(tell!("counted-lz78-bare")) } else { pairs },
            tell!("counted-lz77", count = lz77.0, offset = lz77.1[0], length = lz77.1[1], symbol = lz77.1[2]),
        ]
    }
}

fn by_lzw(text: &[Symbol], symbols: usize) -> Result<Words> {
    let mut ends = StepSet::default();
    // The LZW lesson's own defaults, so that it shows the codes that are counted here.
    let bits = USUAL_BITS.max(width_for(symbols + USUAL_FIRST_CODE as usize) as u32);
    let mut dictionary = lzw::Dictionary::new(symbols as u32, USUAL_FIRST_CODE, bits)?;
    let note_end = |event| {
        if let lzw::Event::Output { end, .. } = event {
            ends.push(end as usize);
        }
    };
    let largest = dictionary.encode(text, &mut Tap(note_end))?.into_iter().max().unwrap_or(0);
    Ok(Words::new(ends, vec![width_for(largest as usize + 1)], 0))
}

fn by_lz78(text: &[Symbol], symbol_bits: usize) -> Result<Words> {
    let (mut ends, mut read) = (StepSet::default(), 0);
    let note_end = |event| {
        read += usize::from(matches!(event, lz78::Event::Descended { .. } | lz78::Event::Output { .. }));
        if matches!(event, lz78::Event::Output { .. } | lz78::Event::RanOut { .. }) {
            ends.push(read);
        }
    };
    let pairs = lz78::encode(text, &mut Tap(note_end))?;
    let lacking = if matches!(pairs.last(), Some((_, None))) { symbol_bits } else { 0 };
    Ok(Words::new(ends, vec![lz78::number_bits(&pairs), symbol_bits], lacking))
}

fn by_lz77(text: &[Symbol], symbol_bits: usize) -> Result<Words> {
    let triples = Sight::USUAL.encode(text, &mut Counter::default())?;
    let [offset, length] = lz77::number_bits(lz77::largest(&triples));
    Ok(Words::new(lz77::ends(&triples).collect(), vec![offset, length, symbol_bits], 0))
}
