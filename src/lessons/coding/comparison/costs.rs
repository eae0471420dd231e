//! What each code costs on one text: as the text is read, and for its table.

use anyhow::Result;

use super::{Code, CodeScores};
use crate::algorithms::Symbol;
use crate::algorithms::coding::huffman::{self, Left, Ties};
use crate::algorithms::coding::lz77::Largest;
use crate::algorithms::coding::{entropy, lz77, lz78, lzw, width_for};
use crate::input::Alphabet;
use crate::lessons::coding::lz77::WindowLimits;
use crate::lessons::coding::lzw::{USUAL_BITS, USUAL_FIRST_CODE};
use crate::lessons::coding::sums::{product, product_of_fields};
use crate::lessons::cores::both;
use crate::text::{Sentence, sentence};
use crate::trace::{Counter, Sink, StepSet, Traced};

/// The output of a dictionary code: an item of one width for each word.
struct Words {
    /// The lengths of the text at which a word ends.
    ends: StepSet,
    width: usize,
    /// The bits of all words. It is less than their widths add up to if the last lacks a field.
    total: usize,
    /// How the bits were counted.
    method: Box<dyn Fn() -> Sentence + Send>,
}

impl Words {
    #[inline]
    fn bits(&self, read: usize) -> usize {
        // A word that has begun is counted, since it will be written whatever follows.
        self.total
            .min((self.ends.count_before(read) + usize::from(read > 0)) * self.width)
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
    lzw: Words,
    lz78: Words,
    lz77: Words,
    /// In bits a symbol.
    pub entropy: f64,
    pub tables: CodeScores,
}

impl Costs {
    pub fn of(alphabet: &Alphabet, text: &[Symbol]) -> Result<Self> {
        let unwatched = &mut Counter::default();
        let counts = huffman::count(text, unwatched)?;
        let tree = huffman::merge(&counts, Ties::default(), Left::default(), unwatched)?;
        let code = huffman::read_code(&tree, unwatched)?;
        let mut bits = 0;
        let mut huffman = Vec::with_capacity(text.len() + 1);
        huffman.push(bits);
        for &symbol in text {
            bits += code.word(symbol).expect("every symbol was counted").len() as u32;
            huffman.push(bits);
        }

        let spelling = |symbol: Symbol| 8 * alphabet.text(symbol).len();
        let tables = CodeScores::new(Code::ALL, |code| match code {
            Code::Fixed => alphabet.symbols().map(spelling).sum(),
            Code::Huffman => {
                let leaves: usize = counts.iter().map(|&(symbol, _)| spelling(symbol)).sum();
                // A lone symbol still hangs under a root.
                let nodes = (2 * counts.len() - 1).max(2);
                leaves + nodes
            }
            Code::Lzw | Code::Lz78 | Code::Lz77 => 0,
        });
        let symbol_bits = width_for(alphabet.len());
        let ((lzw, lz78), lz77) = both(
            text.len(),
            || (by_lzw(text, alphabet.len()), by_lz78(text, symbol_bits)),
            || by_lz77(text, symbol_bits),
        );
        Ok(Self {
            symbol_bits,
            huffman,
            lzw: lzw?,
            lz78: lz78?,
            lz77: lz77?,
            entropy: entropy(&counts),
            tables,
        })
    }

    /// The bits that a code has written for the first `read` symbols.
    #[inline(always)]
    pub fn bits_of(&self, code: Code, read: usize) -> usize {
        match code {
            Code::Fixed => read * self.symbol_bits,
            Code::Huffman => self.huffman[read] as usize,
            Code::Lzw => self.lzw.bits(read),
            Code::Lz78 => self.lz78.bits(read),
            Code::Lz77 => self.lz77.bits(read),
        }
    }

    #[inline]
    pub fn bits(&self, read: usize) -> CodeScores {
        CodeScores::new(Code::ALL, |code| self.bits_of(code, read))
    }

    /// The same without a word that has only begun.
    pub fn bits_of_whole_words(&self, read: usize) -> CodeScores {
        let whole = |words: &Words| words.total.min(words.ends.count_to(read) * words.width);
        CodeScores::new(Code::ALL, |code| match code {
            Code::Fixed | Code::Huffman => self.bits_of(code, read),
            Code::Lzw => whole(&self.lzw),
            Code::Lz78 => whole(&self.lz78),
            Code::Lz77 => whole(&self.lz77),
        })
    }

    pub fn totals(&self) -> CodeScores {
        self.bits(self.huffman.len() - 1)
    }

    pub fn totals_with_tables(&self) -> CodeScores {
        let totals = self.totals();
        CodeScores::new(Code::ALL, |code| totals.of(code) + self.tables.of(code))
    }

    /// How a code's bits are counted.
    pub fn method(&self, code: Code) -> Sentence {
        match code {
            Code::Fixed => sentence!(
                "counted-fixed",
                sum = product(self.huffman.len() - 1, self.symbol_bits)
            ),
            Code::Huffman => sentence!("counted-huffman"),
            Code::Lzw => (self.lzw.method)(),
            Code::Lz78 => (self.lz78.method)(),
            Code::Lz77 => (self.lz77.method)(),
        }
    }
}

fn by_lzw(text: &[Symbol], symbols: usize) -> Result<Words> {
    // The LZW lesson's own defaults, so that it shows the codes that are counted here.
    let bits = USUAL_BITS.max(width_for(symbols + USUAL_FIRST_CODE as usize) as u32);
    let mut dictionary = lzw::Dictionary::new(symbols as u32, USUAL_FIRST_CODE, bits)?;
    let mut ends = StepSet::default();
    let note_end = |event: lzw::Event| {
        if let lzw::Event::Output { end, .. } = event {
            ends.push(end as usize);
        }
    };
    let codes = dictionary.encode(text, &mut Tap(note_end))?;
    let count = codes.len();
    let largest = codes.into_iter().fold(0, u32::max);
    let width = width_for(largest as usize + 1);
    let method = move || sentence!("counted-lzw", sum = product(count, width), largest);
    Ok(Words {
        ends,
        width,
        total: count * width,
        method: Box::new(method),
    })
}

fn by_lz78(text: &[Symbol], symbol: usize) -> Result<Words> {
    let mut ends = StepSet::default();
    let mut read = 0;
    let note_end = |event: lz78::Event| match event {
        lz78::Event::Descended { .. } => read += 1,
        lz78::Event::Output { .. } => {
            read += 1;
            ends.push(read);
        }
        lz78::Event::RanOut { .. } => ends.push(read),
        _ => {}
    };
    let pairs = lz78::encode(text, &mut Tap(note_end))?;
    let count = pairs.len();
    let number = lz78::number_bits(&pairs);
    let width = number + symbol;
    let ends_bare = matches!(pairs.last(), Some((_, None)));
    let total = if ends_bare {
        count * width - symbol
    } else {
        count * width
    };
    let method = move || {
        sentence!(
            "counted-lz78",
            sum = product_of_fields(count, &[number, symbol], count * width - total)
        )
    };
    Ok(Words {
        ends,
        width,
        total,
        method: Box::new(method),
    })
}

fn by_lz77(text: &[Symbol], symbol: usize) -> Result<Words> {
    let triples = WindowLimits::USUAL.encode(text, &mut Counter::default())?;
    let count = triples.len();
    let largest = Largest::of(&triples);
    let offset = largest.offset_bits();
    let length = largest.length_bits();
    let width = offset + length + symbol;
    let method = move || {
        sentence!(
            "counted-lz77",
            sum = product_of_fields(count, &[offset, length, symbol], 0)
        )
    };
    Ok(Words {
        ends: lz77::ends(&triples).collect(),
        width,
        total: count * width,
        method: Box::new(method),
    })
}
