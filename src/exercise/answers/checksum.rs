//! A checksum: 32 bits, as eight hexadecimal digits.

use std::fmt::{self, Display};

use serde::{Serialize, Serializer};

use super::scalars::difference_unless;
use super::{Answer, Difference, Unreadable};
use crate::exercise::Case;

pub struct Checksum(pub u32);

impl Display for Checksum {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:08x}", self.0)
    }
}

impl Serialize for Checksum {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl Answer for Checksum {
    type Reply = Self;
    type Place = ();

    fn read(&self, written: &str, _: Case) -> Result<Self, Unreadable> {
        let digits = written.trim().trim_start_matches("0x");
        let number = u32::from_str_radix(digits, 16)
            .ok()
            .filter(|_| digits.len() == 8);
        number.map(Self).ok_or(Unreadable::Unlike("0123abcd"))
    }

    fn first_difference(&self, reply: &Self) -> Option<Difference<()>> {
        difference_unless(reply.0 == self.0, reply, self)
    }

    fn write(&self) -> String {
        self.to_string()
    }

    fn is_lone(&self) -> bool {
        true
    }
}
