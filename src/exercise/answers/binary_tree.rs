//! A binary tree, written `8(3(1,6),10(-,14))`.

use std::fmt::{self, Display};

use anyhow::Result;
use serde::{Serialize, Serializer};

use super::items::Key;
use super::{Answer, Difference, Item, List, Unreadable, quote};
use crate::arena::{Arena, NodeId};
use crate::board::Side;
use crate::exercise::reading::is_none;
use crate::exercise::sketch::SketchNode;
use crate::exercise::{Case, SymbolReader};
use crate::text::{text, visible};

const EXAMPLE: &str = "8(3(1,6),10(-,14))";

#[derive(Clone, Copy)]
pub struct BinaryNode<'a> {
    pub key: &'a str,
    pub has_left: bool,
    pub has_right: bool,
}

/// The nodes in preorder. A wrong entry's place is the index of a node.
pub struct BinaryTree<'a>(pub List<'a, BinaryNode<'a>>);

fn is_punctuation(sign: char) -> bool {
    "(),".contains(sign) || sign.is_whitespace()
}

/// What is still to be written after a key.
enum Pending {
    Subtree,
    Signs(&'static str),
}

impl Display for BinaryTree<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let child = |is_there: bool| {
            if is_there {
                Pending::Subtree
            } else {
                Pending::Signs("-")
            }
        };
        let mut nodes = self.0.items();
        let mut stack = vec![Pending::Subtree];
        while let Some(pending) = stack.pop() {
            if let Pending::Signs(signs) = pending {
                out.write_str(signs)?;
                continue;
            }
            let Some(BinaryNode {
                key,
                has_left,
                has_right,
            }) = nodes.next()
            else {
                return out.write_str("-");
            };
            if key.contains(is_punctuation) || key.starts_with('"') || is_none(key) {
                write!(out, "{}", serde_json::json!(key))?;
            } else {
                out.write_str(key)?;
            }
            if has_left || has_right {
                out.write_str("(")?;
                stack.extend([
                    Pending::Signs(")"),
                    child(has_right),
                    Pending::Signs(","),
                    child(has_left),
                ]);
            }
        }
        Ok(())
    }
}

impl Serialize for BinaryTree<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// A bracket form, as far as it makes sense.
pub struct BracketForm {
    pub nodes: Arena<SketchNode>,
    is_complete: bool,
}

/// The key that a text starts with, or `None` for a missing child, and what follows it.
fn first_key(text: &str) -> (Option<String>, &str) {
    if text.starts_with('"') {
        let mut strings = serde_json::Deserializer::from_str(text).into_iter::<String>();
        if let Some(Ok(key)) = strings.next() {
            return (Some(key), &text[strings.byte_offset()..]);
        }
    }
    let (key, rest) = text.split_at(text.find(is_punctuation).unwrap_or(text.len()));
    ((!is_none(key)).then(|| key.to_owned()), rest)
}

/// Reads up to the end, or to the first sign that is out of place.
pub fn bracket_nodes(written: &str) -> BracketForm {
    let mut nodes = Arena::default();
    // The nodes whose brackets are open, each with the side that is being read.
    let mut open: Vec<(NodeId, Side)> = Vec::new();
    // The key just read, which a bracket may follow.
    let mut latest = None;
    let mut is_place_taken = false;
    let mut rest = written.trim_start();
    while let Some(sign) = rest.chars().next() {
        let mut after = &rest[sign.len_utf8()..];
        match (sign, latest.take(), open.last().copied()) {
            ('(', Some(node), _) => {
                open.push((node, Side::Left));
                is_place_taken = false;
            }
            (',', _, Some((node, Side::Left))) => {
                open.pop();
                open.push((node, Side::Right));
                is_place_taken = false;
            }
            (')', _, Some((_, Side::Right))) => {
                open.pop();
                is_place_taken = true;
            }
            (_, _, place) if !is_punctuation(sign) && !is_place_taken => {
                let key;
                (key, after) = first_key(rest);
                let parent = place.map(|(parent, _)| parent);
                let side = place.map_or(Side::Below, |(_, side)| side);
                latest = key.map(|label| {
                    nodes.push(SketchNode {
                        label,
                        parent,
                        side,
                    })
                });
                is_place_taken = true;
            }
            _ => break,
        }
        rest = after.trim_start();
    }
    BracketForm {
        nodes,
        is_complete: rest.is_empty() && open.is_empty(),
    }
}

impl BinaryTree<'_> {
    fn nodes(&self) -> Arena<SketchNode> {
        bracket_nodes(&self.to_string()).nodes
    }
}

/// For each node, its left child and its right one.
fn children(nodes: &Arena<SketchNode>) -> Arena<[Option<NodeId>; 2]> {
    let mut children = Arena::filled([None; 2], nodes.len());
    for node in nodes.ids() {
        if let Some(parent) = nodes[node].parent {
            children[parent][usize::from(nodes[node].side == Side::Right)] = Some(node);
        }
    }
    children
}

/// A place in both trees, with what each of them has there.
struct Position {
    given: Option<NodeId>,
    expected: Option<NodeId>,
    /// In the expected tree.
    parent: Option<NodeId>,
    is_right: bool,
}

impl Answer for BinaryTree<'_> {
    type Reply = Arena<SketchNode>;
    type Place = usize;

    fn read(&self, written: &str, case: Case) -> Result<Self::Reply, Unreadable> {
        let BracketForm {
            mut nodes,
            is_complete,
        } = bracket_nodes(written);
        if !is_complete {
            return Err(Unreadable::Unlike(EXAMPLE));
        }
        let reader = SymbolReader::new(case, self.0.items().map(|node| node.key));
        for node in nodes.ids() {
            nodes[node].label = Key::read_one(&nodes[node].label, &reader)?.0.into();
        }
        Ok(nodes)
    }

    fn first_difference(&self, given: &Self::Reply) -> Option<Difference<usize>> {
        let expected = self.nodes();
        let given_children = children(given);
        let expected_children = children(&expected);
        let mut stack = vec![Position {
            given: given.ids().next(),
            expected: expected.ids().next(),
            parent: None,
            is_right: false,
        }];
        while let Some(position) = stack.pop() {
            let given_key = position.given.map(|node| given[node].label.as_str());
            let expected_key = position.expected.map(|node| expected[node].label.as_str());
            if given_key != expected_key {
                let given = quote(given_key.unwrap_or("-"));
                let parent = position.parent.map(|parent| quote(&expected[parent].label));
                let expected = quote(expected_key.unwrap_or("-"));
                let description = match parent {
                    Some(parent) => text!(
                        "check-child-differs",
                        parent,
                        right = position.is_right,
                        given,
                        expected
                    ),
                    None => text!("check-root-differs", given, expected),
                };
                let place = position
                    .expected
                    .or(position.parent)
                    .map_or(0, NodeId::index);
                return Some(Difference {
                    place,
                    description,
                    wrong_entries: 1,
                });
            }
            if let (Some(given), Some(expected)) = (position.given, position.expected) {
                for side in [1, 0] {
                    stack.push(Position {
                        given: given_children[given][side],
                        expected: expected_children[expected][side],
                        parent: Some(expected),
                        is_right: side == 1,
                    });
                }
            }
        }
        None
    }

    fn write(&self) -> String {
        visible(&self.to_string()).into_owned()
    }

    fn is_lone(&self) -> bool {
        self.0.items().nth(1).is_none()
    }
}
