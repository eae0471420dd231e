//! Weights for symbols, kept as whole numbers of one small unit so that they add up exactly.

mod list;
mod number;
mod table;

use anyhow::Result;
use num_integer::Integer;
use num_rational::Ratio;
use rustc_hash::FxHashSet;

use super::{Alphabet, Input};
use crate::algorithms::Symbol;
use crate::arguments::Arguments;
use crate::text::{bail, error, message, text, visible_symbol};

/// All the weights together have at most this many digits, and so has their unit.
const MOST_DIGITS: u32 = 18;
/// A longer text is not looked at to see whether it is a table.
pub const LONGEST_TABLE: usize = 1 << 16;

/// The unit that weights are counted in: one, a tenth, a sixth, …
#[derive(Clone, Copy, Debug)]
pub struct Unit {
    in_one: u128,
    /// Whether amounts are written as fractions. If not, `in_one` is a power of ten.
    pub is_fraction: bool,
}

impl Default for Unit {
    fn default() -> Self {
        Self {
            in_one: 1,
            is_fraction: false,
        }
    }
}

impl Unit {
    pub fn write(self, amount: impl Into<u128>) -> String {
        let amount = amount.into();
        if self.is_fraction {
            return Ratio::new(amount, self.in_one).to_string();
        }
        let whole = amount / self.in_one;
        let fraction = format!("{:0width$}", amount % self.in_one, width = self.decimals());
        match fraction.trim_end_matches('0') {
            "" => whole.to_string(),
            fraction => format!("{whole}.{fraction}"),
        }
    }

    fn decimals(self) -> usize {
        self.in_one.ilog10() as usize
    }

    /// The most columns that an amount up to this one takes.
    pub fn width(self, amount: u128) -> usize {
        if self.is_fraction {
            return format!("{amount}/{}", self.in_one).len();
        }
        let whole = (amount / self.in_one).to_string().len();
        if self.in_one > 1 {
            whole + 1 + self.decimals()
        } else {
            whole
        }
    }

    pub fn to_f64(self, amount: u64) -> f64 {
        amount as f64 / self.in_one as f64
    }
}

/// A weight as it was given. A bare one has no name yet.
struct Entry {
    name: Option<String>,
    weight: number::Weight,
}

pub struct Weights {
    pub alphabet: Alphabet,
    /// In alphabetical order.
    pub weights: Vec<(Symbol, u64)>,
    pub unit: Unit,
}

impl Weights {
    pub fn of_list(written: &str, input: &Input) -> Result<Self> {
        Self::new(list::read(written, input)?, input)
    }

    /// The file is a table, or else it holds a list.
    pub fn of_file(input: &Input) -> Result<Self> {
        let file = input.file_text()?.unwrap_or_default();
        match table::read(&file, input) {
            Some(entries) => Self::new(entries?, input),
            None => Self::of_list(&file, input),
        }
    }

    fn new(entries: Vec<Entry>, input: &Input) -> Result<Self> {
        let (amounts, unit) = in_one_unit(&entries)
            .ok_or_else(|| error!("error-weights-too-long", limit = MOST_DIGITS))?;
        let given: Option<Vec<String>> = entries
            .iter()
            .map(|entry| Some(input.other_text(entry.name.as_ref()?)))
            .collect();
        let Some(names) = given else {
            let alphabet = Alphabet::of_names((0..entries.len()).map(letter_name));
            input.notify(text!(
                "notice-weights-named",
                last = letter_name(entries.len() - 1)
            ));
            return Ok(Self {
                weights: alphabet.symbols().zip(amounts).collect(),
                alphabet,
                unit,
            });
        };
        let mut seen = FxHashSet::default();
        if let Some(index) = names.iter().position(|name| !seen.insert(name)) {
            bail!(
                "error-entry-repeat",
                symbol = visible_symbol(&names[index]),
                number = index + 1
            );
        }
        if let Some(index) = names.iter().position(String::is_empty) {
            bail!("error-weight-no-name", number = index + 1);
        }
        let alphabet =
            input.alphabet_of(message!("the-weights"), names.iter().map(String::as_str))?;
        let mut weights: Vec<(Symbol, u64)> = names
            .iter()
            .filter_map(|name| alphabet.find(name))
            .zip(amounts)
            .collect();
        weights.sort_unstable();
        Ok(Self {
            alphabet,
            weights,
            unit,
        })
    }
}

/// Whether a file's text would be read as a table of several weights.
pub fn is_table(file: &str) -> bool {
    let unseen = Input::new(Arguments::default(), None);
    let entries = table::read(file, &unseen)
        .or_else(|| file.contains('\n').then(|| list::read(file, &unseen)));
    let lines = file.lines().filter(|line| !line.trim().is_empty()).count();
    entries.is_some_and(|entries| {
        entries.is_ok_and(|entries| {
            entries.len() > 1 && entries[0].name.is_some() && 2 * entries.len() >= lines
        })
    })
}

/// A to Z, and then AA, AB, … as a spreadsheet names its columns.
fn letter_name(index: usize) -> String {
    let mut name = String::new();
    let mut rest = index + 1;
    while rest > 0 {
        name.insert(0, char::from(b'A' + ((rest - 1) % 26) as u8));
        rest = (rest - 1) / 26;
    }
    name
}

/// The weights in the largest unit that makes all of them whole, unless that takes too many digits.
fn in_one_unit(entries: &[Entry]) -> Option<(Vec<u64>, Unit)> {
    let most = 10_u128.pow(MOST_DIGITS);
    let is_fraction = entries.iter().any(|entry| entry.weight.is_fraction);
    let mut in_one: u128 = 1;
    for entry in entries {
        let denominator = *entry.weight.value.denom();
        in_one = (in_one / in_one.gcd(&denominator))
            .checked_mul(denominator)
            .filter(|&common| common <= most)?;
    }
    if !is_fraction {
        in_one = (0..=MOST_DIGITS)
            .map(|decimals| 10_u128.pow(decimals))
            .find(|power| power % in_one == 0)?;
    }
    let mut amounts = Vec::new();
    let mut total: u128 = 0;
    for Entry { weight, .. } in entries {
        let amount = weight
            .value
            .numer()
            .checked_mul(in_one / weight.value.denom())?;
        total = total.checked_add(amount).filter(|&total| total <= most)?;
        amounts.push(amount as u64);
    }
    Some((
        amounts,
        Unit {
            in_one,
            is_fraction,
        },
    ))
}
