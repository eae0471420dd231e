//! A tree of several keys a node, written level by level: `(15) / (10 13) (19)`.
//!
//! A node has one child more than it has keys, so the nodes alone say where each level ends.

use std::collections::VecDeque;

use itertools::Itertools;
use serde::{Serialize, Serializer};

use super::{Answer, Difference, Item, Key, Unreadable, first_difference_in, share};
use crate::arena::Arena;
use crate::board::Side;
use crate::exercise::reading::is_none;
use crate::exercise::sketch::SketchNode;
use crate::exercise::{Case, SymbolReader};
use crate::input::keys;
use crate::text::visible;

const EXAMPLE: &str = "(5) / (1 3) (7 9)";
/// Any of these ends a node.
const DELIMITERS: &str = "()[]{}⟨⟩|/;\n";

/// For each level its nodes, and for each node its keys. A wrong entry's place is the index of a
/// node, counted through the levels.
pub struct Levels(pub Vec<Vec<Vec<Key>>>);

impl Serialize for Levels {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

fn written_nodes(written: &str) -> impl Iterator<Item = &str> {
    written
        .split(|sign| DELIMITERS.contains(sign))
        .filter(|node| !keys::split(node).is_empty())
}

fn show_node(keys: &[Key]) -> String {
    format!("({})", keys.iter().map(Key::write).join(" "))
}

/// The nodes so far. Each becomes the next child of the first node that lacks one.
pub fn level_nodes(written: &str) -> Arena<SketchNode> {
    let mut nodes = Arena::default();
    let mut free_places = VecDeque::new();
    for node in written_nodes(written) {
        let keys = keys::split(node);
        let label = format!("({})", keys.join(" "));
        let node = nodes.push(SketchNode {
            label,
            parent: free_places.pop_front(),
            side: Side::Below,
        });
        free_places.extend(std::iter::repeat_n(node, keys.len() + 1));
    }
    nodes
}

impl Levels {
    fn nodes(&self) -> impl Iterator<Item = &Vec<Key>> {
        self.0.iter().flatten()
    }
}

impl Answer for Levels {
    type Reply = Vec<Vec<Key>>;
    type Place = usize;

    fn read(&self, written: &str, case: Case) -> Result<Self::Reply, Unreadable> {
        if let Ok(levels) = serde_json::from_str::<Vec<Vec<Vec<String>>>>(written) {
            let as_keys = |node: Vec<String>| node.into_iter().map(|key| Key(key.into())).collect();
            return Ok(levels.into_iter().flatten().map(as_keys).collect());
        }
        let reader = SymbolReader::new(case, self.nodes().flatten().map(|key| &key.0));
        if is_none(written) && !reader.knows(written.trim()) {
            return Ok(Vec::new());
        }
        if self.0.len() > 1 && !written.contains(|sign| DELIMITERS.contains(sign)) {
            return Err(Unreadable::Unlike(EXAMPLE));
        }
        written_nodes(written)
            .map(|node| Key::read_list(node, &reader))
            .collect()
    }

    fn first_difference(&self, reply: &Self::Reply) -> Option<Difference<usize>> {
        let show = |keys: &Vec<Key>| show_node(keys);
        first_difference_in(
            reply,
            self.nodes(),
            |given, expected| given == expected,
            show,
            show,
        )
    }

    fn share_right(&self, reply: &Self::Reply) -> f64 {
        let right = reply
            .iter()
            .zip(self.nodes())
            .filter(|(given, expected)| given == expected);
        share(right.count(), reply.len(), self.nodes().count())
    }

    fn write(&self) -> String {
        if self.0.is_empty() {
            return "-".to_owned();
        }
        // Only JSON can tell such a key from the signs around it.
        if self
            .nodes()
            .flatten()
            .any(|key| key.0.contains(|sign| DELIMITERS.contains(sign)))
        {
            return visible(&serde_json::json!(self).to_string()).into_owned();
        }
        self.0
            .iter()
            .map(|level| level.iter().map(|node| show_node(node)).join(" "))
            .join(" / ")
    }

    fn is_lone(&self) -> bool {
        false
    }
}
