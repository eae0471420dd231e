//! One weight: a whole number, a decimal, a percentage or a fraction, read exactly.

use num_rational::Ratio;
use num_traits::{CheckedDiv, CheckedMul};
use unicode_normalization::UnicodeNormalization;

#[derive(Clone, Copy)]
pub struct Weight {
    pub value: Ratio<u128>,
    /// Whether it was written as one.
    pub is_fraction: bool,
}

impl Weight {
    /// A comma is a decimal comma. The weight may be 0.
    pub fn read(written: &str) -> Option<Self> {
        let written = written.trim();
        // `½` falls apart into `1⁄2`, but after a digit it would run into that.
        let spelt: String = if written.chars().count() == 1 {
            written.nfkd().collect()
        } else {
            written.to_owned()
        };
        if let Some((above, below)) = spelt.split_once(['/', '⁄']) {
            return Some(Self {
                value: decimal(above)?.checked_div(&decimal(below)?)?,
                is_fraction: true,
            });
        }
        let value = match spelt.strip_suffix('%') {
            Some(hundredths) => decimal(hundredths)?.checked_div(&100.into())?,
            None => decimal(&spelt)?,
        };
        Some(Self {
            value,
            is_fraction: false,
        })
    }

    pub fn is_zero(self) -> bool {
        *self.value.numer() == 0
    }
}

/// Whether a weight is written as a number, even if as one with too many digits.
pub fn looks_like_weight(written: &str) -> bool {
    let is_of_digits = written.contains(|sign: char| sign.is_ascii_digit())
        && written
            .trim()
            .chars()
            .all(|sign| sign.is_ascii_digit() || ".,/%".contains(sign));
    is_of_digits || Weight::read(written).is_some()
}

/// `12`, `.5`, `0,25` or `1.2E-05`.
fn decimal(written: &str) -> Option<Ratio<u128>> {
    let written = written.trim();
    let written = written.strip_prefix('+').unwrap_or(written);
    let (digits, exponent) = written.split_once(['e', 'E']).unwrap_or((written, "0"));
    let (whole, fraction) = digits.split_once(['.', ',']).unwrap_or((digits, ""));
    if whole.len() + fraction.len() == 0
        || !whole
            .bytes()
            .chain(fraction.bytes())
            .all(|digit| digit.is_ascii_digit())
    {
        return None;
    }
    let fraction = fraction.trim_end_matches('0');
    let mantissa = Ratio::from_integer(format!("0{whole}{fraction}").parse().ok()?);
    let exponent = exponent
        .parse::<i32>()
        .ok()?
        .checked_sub(fraction.len().try_into().ok()?)?;
    let scale = Ratio::from_integer(10_u128.checked_pow(exponent.unsigned_abs())?);
    if exponent < 0 {
        mantissa.checked_div(&scale)
    } else {
        mantissa.checked_mul(&scale)
    }
}

/// Whether a number could be one whose thousands are parted by this sign, as `45,000` could.
pub fn may_be_grouped(written: &str, sign: char) -> bool {
    let mut groups = written.trim().split(sign);
    let is_digits = |group: &str| group.bytes().all(|digit| digit.is_ascii_digit());
    let starts_so = groups.next().is_some_and(|first| {
        (1..=3).contains(&first.len()) && is_digits(first) && !first.starts_with('0')
    });
    starts_so && written.contains(sign) && groups.all(|group| group.len() == 3 && is_digits(group))
}
