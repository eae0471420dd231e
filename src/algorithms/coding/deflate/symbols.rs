//! What the symbols of the three tables stand for.
//!
//! Most stand for a range of values. *Extra bits* after the word say how far into it a value is.

use super::Table;

/// Among the literals, this symbol ends a block. Those after it are lengths.
pub const END: u16 = 256;
const FIRST_LENGTH: u16 = 257;
pub const SHORTEST_REPEAT: usize = 3;
pub const LONGEST_REPEAT: usize = 258;
pub const WINDOW: usize = 1 << 15;

/// Among the lengths of words, these symbols are runs: of the length before, and of zeros.
pub const RUN_OF_SAME: u16 = 16;
pub const SHORT_RUN_OF_ZEROS: u16 = 17;
pub const LONG_RUN_OF_ZEROS: u16 = 18;
/// A header lists their own lengths in this order, so that it can leave out the rare ones.
pub const HEADER_ORDER: [u8; 19] = [
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15,
];

/// The values that one symbol stands for.
#[derive(Clone, Copy)]
pub struct Values {
    pub least: u16,
    pub extra_bits: u8,
}

impl Values {
    pub fn greatest(self) -> u16 {
        self.least + ((1 << self.extra_bits) - 1)
    }
}

/// Ranges that follow each other from `least` on. The first two groups are single values, and each
/// later group has one more extra bit.
const fn growing_ranges<const COUNT: usize>(mut least: u16, group: usize) -> [Values; COUNT] {
    let mut ranges = [Values {
        least,
        extra_bits: 0,
    }; COUNT];
    let mut index = 0;
    while index < COUNT {
        let extra_bits = (index / group).saturating_sub(1) as u8;
        ranges[index] = Values { least, extra_bits };
        least += 1 << extra_bits;
        index += 1;
    }
    ranges
}

const DISTANCES: [Values; 30] = growing_ranges(1, 2);
const LENGTHS: [Values; 29] = {
    let mut lengths = growing_ranges(SHORTEST_REPEAT as u16, 4);
    // The longest repeat is common, so it has a symbol to itself.
    lengths[28] = Values {
        least: LONGEST_REPEAT as u16,
        extra_bits: 0,
    };
    lengths
};

impl Table {
    /// The two tables of a block's contents.
    pub(crate) const OF_CONTENTS: [Self; 2] = [Self::Literals, Self::Distances];

    /// How many symbols it has.
    pub(crate) const fn len(self) -> usize {
        match self {
            Self::Literals => FIRST_LENGTH as usize + LENGTHS.len(),
            Self::Distances => DISTANCES.len(),
            Self::Lengths => HEADER_ORDER.len(),
        }
    }

    pub(crate) fn longest_word(self) -> u8 {
        match self {
            Self::Literals | Self::Distances => 15,
            Self::Lengths => 7,
        }
    }

    /// What a symbol stands for, if it is a length, a distance or a run.
    #[inline]
    pub(crate) fn values(self, number: u16) -> Option<Values> {
        match self {
            Self::Literals => LENGTHS
                .get(usize::from(number.checked_sub(FIRST_LENGTH)?))
                .copied(),
            Self::Distances => DISTANCES.get(usize::from(number)).copied(),
            Self::Lengths => match number {
                RUN_OF_SAME => Some(Values {
                    least: 3,
                    extra_bits: 2,
                }),
                SHORT_RUN_OF_ZEROS => Some(Values {
                    least: 3,
                    extra_bits: 3,
                }),
                LONG_RUN_OF_ZEROS => Some(Values {
                    least: 11,
                    extra_bits: 7,
                }),
                _ => None,
            },
        }
    }

    #[inline]
    pub(crate) fn extra_bits(self, number: u16) -> u8 {
        self.values(number).map_or(0, |values| values.extra_bits)
    }
}

#[inline]
pub fn length_symbol(length: u16) -> u16 {
    FIRST_LENGTH + range_holding(&LENGTHS, length)
}

#[inline]
pub fn distance_symbol(distance: u16) -> u16 {
    range_holding(&DISTANCES, distance)
}

#[inline]
fn range_holding(ranges: &[Values], value: u16) -> u16 {
    ranges.partition_point(|range| range.least <= value) as u16 - 1
}

/// The lengths of the fixed code's words. It has two words more than each table has symbols.
pub fn fixed_lengths(table: Table) -> Vec<u8> {
    if table == Table::Distances {
        return vec![5; 32];
    }
    let length = |number: u16| match number {
        0..=143 => 8,
        144..=255 => 9,
        256..=279 => 7,
        280.. => 8,
    };
    (0..288).map(length).collect()
}
