//! IPv4 prefixes as the strings of bits that a router stores.

use std::net::Ipv4Addr;

use super::word_list::Entry;

pub const ADDRESS_BITS: usize = 32;

/// The bits of `192.168.0.0/16`, as a text of 0 and 1. Those past its length do not count.
pub fn prefix_bits(prefix: &str) -> Option<String> {
    let (address, length) = prefix.split_once('/')?;
    Some(
        address_bits(address)?
            .get(..length.parse().ok()?)?
            .to_owned(),
    )
}

pub fn address_bits(address: &str) -> Option<String> {
    let address: Ipv4Addr = address.parse().ok()?;
    Some(format!("{:032b}", address.to_bits()))
}

/// The prefix that some bits are.
pub fn prefix_name(bits: &str) -> String {
    let padded = format!("{bits:0<ADDRESS_BITS$}");
    let address = u32::from_str_radix(&padded, 2).expect("these bits came from an address");
    format!("{}/{}", Ipv4Addr::from_bits(address), bits.len())
}

/// A line of a routing table, where a space or a comma may stand before the value.
pub fn route(entry: Entry<'_>) -> Entry<'_> {
    match (entry.word.split_once([' ', '\t', ',', ';']), entry.value) {
        (Some((word, value)), None) => Entry {
            word,
            value: Some(value.trim_start_matches([' ', '\t', ',', ';'])),
        },
        _ => entry,
    }
}
