//! Weights as whole numbers of one small unit, so that decimals add up exactly.

use anyhow::Result;

use super::assignments::Assignment;
use super::lists::excerpt;
use crate::words::{fault, refuse, visible_symbol};

/// All the weights together have at most this many digits.
const MOST_DIGITS: u32 = 18;

/// The unit that weights are counted in: one, a tenth, a hundredth, …
#[derive(Clone, Copy, Debug, Default)]
pub struct Unit {
    decimals: u32,
}

impl Unit {
    pub fn write(self, amount: impl Into<u128>) -> String {
        let (amount, one) = (amount.into(), 10_u128.pow(self.decimals));
        let fraction = format!("{:0width$}", amount % one, width = self.decimals as usize);
        match fraction.trim_end_matches('0') {
            "" => (amount / one).to_string(),
            fraction => format!("{}.{fraction}", amount / one),
        }
    }

    /// The most columns that an amount up to this one takes.
    pub fn width(self, amount: u128) -> usize {
        let whole = (amount / 10_u128.pow(self.decimals)).to_string().len();
        whole + if self.decimals > 0 { 1 + self.decimals as usize } else { 0 }
    }

    pub fn to_f64(self, amount: u64) -> f64 {
        amount as f64 / 10_f64.powi(self.decimals as i32)
    }

    pub fn json(self, amount: impl Into<u128>) -> serde_json::Value {
        self.write(amount).parse().unwrap_or_default()
    }
}

pub fn read(entries: &[Assignment]) -> Result<(Vec<u64>, Unit)> {
    let parts: Vec<(&str, &str)> = entries.iter().map(whole_and_fraction).collect::<Result<_>>()?;
    let decimals = parts.iter().map(|(_, fraction)| fraction.len()).max().unwrap_or(0);
    let too_long = || fault!("error-weights-too-long", limit = MOST_DIGITS);
    if decimals > MOST_DIGITS as usize {
        return Err(too_long());
    }
    let in_units = |(whole, fraction): &(&str, &str)| format!("0{whole}{fraction:0<decimals$}").parse::<u64>().ok();
    let weights: Vec<u64> = parts.iter().map(in_units).collect::<Option<_>>().ok_or_else(too_long)?;
    if weights.iter().map(|&weight| u128::from(weight)).sum::<u128>() > 10_u128.pow(MOST_DIGITS) {
        return Err(too_long());
    }
    Ok((weights, Unit { decimals: decimals as u32 }))
}

fn whole_and_fraction(entry: &Assignment) -> Result<(&str, &str)> {
    let (whole, fraction) = entry.value.split_once(['.', ',']).unwrap_or((&entry.value, ""));
    let digits = || whole.chars().chain(fraction.chars());
    if !digits().all(|digit| digit.is_ascii_digit()) || digits().all(|digit| digit == '0') {
        refuse!("error-weight", symbol = visible_symbol(&entry.symbol), weight = excerpt(&entry.value));
    }
    Ok((whole, fraction.trim_end_matches('0')))
}
