//! The ways to mend a node that has tipped, and how people write them and a balance.

use itertools::Itertools;

use crate::algorithms::trees::shape::Side;
use crate::exercise::folded;
use crate::input::lists::{plain_sign, unbracket};
use crate::text::text;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Rotation {
    /// The way that the tipped node itself is turned.
    last: Side,
    is_double: bool,
}

impl Rotation {
    /// From the balances of the tipped node and of its taller child.
    pub fn mending(balance: i8, child: i8) -> Self {
        Self {
            last: if balance > 0 { Side::Left } else { Side::Right },
            is_double: balance * child < 0,
        }
    }

    /// A double one for a single one, and the other way round.
    pub fn miscounted(self) -> Self {
        Self {
            is_double: !self.is_double,
            ..self
        }
    }

    pub fn name(self) -> String {
        match (self.last, self.is_double) {
            (Side::Left, false) => text!("choice-left"),
            (Side::Right, false) => text!("choice-right"),
            (Side::Left, true) => text!("choice-right-left"),
            (Side::Right, true) => text!("choice-left-right"),
        }
    }

    pub fn all_names() -> String {
        let all = [false, true].into_iter().cartesian_product(Side::BOTH);
        all.map(|(is_double, last)| Self { last, is_double }.name())
            .join(" / ")
    }

    /// Reads `left`, `rotate right`, `right-left`, a case such as `LL`, or one such as `(--,-)`.
    pub fn read(reply: &str) -> Option<Self> {
        if let Some((balance, child)) = unbracket(reply).split_once(',')
            && let (Some(balance @ (-2 | 2)), Some(child)) =
                (read_balance(balance), read_balance(child))
        {
            return Some(Self::mending(balance, child));
        }
        let sides: Vec<Side> = folded(reply).split(' ').flat_map(sides_in).collect();
        match sides[..] {
            [last] => Some(Self {
                last,
                is_double: false,
            }),
            // LL names the side that is too high, and is mended the other way.
            [first, second] if first == second => Some(Self {
                last: first.opposite(),
                is_double: false,
            }),
            [_, last] => Some(Self {
                last,
                is_double: true,
            }),
            _ => None,
        }
    }
}

/// The side that a word names, or the two sides whose initials it is.
fn sides_in(word: &str) -> Vec<Side> {
    if let Some(side) = side_named(word) {
        return vec![side];
    }
    let initials: Option<Vec<Side>> = word
        .chars()
        .map(|initial| side_named(&initial.to_string()))
        .collect();
    initials
        .filter(|sides| sides.len() == 2)
        .unwrap_or_default()
}

/// Any start of a side's name will do, in English or in the language in force.
fn side_named(word: &str) -> Option<Side> {
    let is_named = |side: &Side| {
        let names = match side {
            Side::Left => format!("left {}", text!("words-for-left")),
            Side::Right => format!("right {}", text!("words-for-right")),
        };
        folded(&names).split(' ').any(|name| name.starts_with(word))
    };
    Side::BOTH.into_iter().filter(is_named).exactly_one().ok()
}

/// Reads the board's signs, or a number.
pub fn read_balance(reply: &str) -> Option<i8> {
    let plain: String = reply.trim().chars().map(plain_sign).collect();
    match plain.as_str() {
        "--" => Some(-2),
        "-" => Some(-1),
        "=" => Some(0),
        "+" => Some(1),
        "++" => Some(2),
        number => number
            .parse()
            .ok()
            .filter(|balance| (-2..=2).contains(balance)),
    }
}
