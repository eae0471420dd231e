//! A tree whose leaves are black or white, written in preorder as `GBWWB` or as `(1001)`.

use anyhow::Result;
use serde::Serialize;

use super::strings::first_differing_sign;
use super::{Answer, Difference, Unreadable};
use crate::arena::{Arena, NodeId};
use crate::board::Side;
use crate::exercise::Case;
use crate::exercise::sketch::SketchNode;
use crate::input::lists::is_separator;
use crate::text::error;

const INNER: char = 'G';

#[derive(Serialize)]
#[serde(transparent)]
pub struct TreeLetters {
    pub preorder: String,
    /// How many children an inner node has.
    #[serde(skip)]
    pub children: usize,
}

/// The signs of a reply, in which a G right before a bracket has become one with it.
fn signs(written: &str) -> String {
    let plain = written.to_uppercase().replace(is_separator, "");
    plain.replace('[', "(").replace(']', ")").replace("G(", "(")
}

fn letter(sign: char) -> Option<char> {
    match sign {
        INNER | '(' => Some(INNER),
        'B' | '1' => Some('B'),
        'W' | '0' => Some('W'),
        _ => None,
    }
}

/// The nodes so far. Each letter becomes the next child of the latest node that lacks one.
pub fn letter_nodes(written: &str, children: usize) -> Arena<SketchNode> {
    let mut nodes = Arena::default();
    // A parent stands here once for each child that it still lacks.
    let mut waiting: Vec<NodeId> = Vec::new();
    for letter in signs(written).chars().filter_map(letter) {
        let node = nodes.push(SketchNode {
            label: letter.into(),
            parent: waiting.pop(),
            side: Side::Below,
        });
        if letter == INNER {
            waiting.extend(vec![node; children]);
        }
    }
    nodes
}

impl TreeLetters {
    /// Whether each pair of brackets holds a node's children. The letters alone would not show
    /// a bracket that closes in the wrong place.
    fn has_fitting_brackets(&self, signs: &str) -> bool {
        let mut children_so_far = vec![0];
        for sign in signs.chars() {
            if sign == ')' {
                if children_so_far.len() == 1 || children_so_far.pop() != Some(self.children) {
                    return false;
                }
            } else if let Some(count) = children_so_far.last_mut() {
                *count += 1;
            }
            if sign == '(' {
                children_so_far.push(0);
            }
        }
        children_so_far.len() == 1
    }
}

impl Answer for TreeLetters {
    type Reply = String;
    type Place = usize;

    fn read(&self, written: &str, _: Case) -> Result<String, Unreadable> {
        let signs = signs(written);
        let letters: Option<String> = signs
            .chars()
            .filter(|&sign| sign != ')')
            .map(letter)
            .collect();
        let letters = letters.ok_or(Unreadable::Unlike("GBWWB"))?;
        if !self.has_fitting_brackets(&signs) {
            return Err(error!("error-check-brackets", count = self.children).into());
        }
        Ok(letters)
    }

    fn first_difference(&self, reply: &String) -> Option<Difference<usize>> {
        first_differing_sign(reply, &self.preorder)
    }

    fn write(&self) -> String {
        self.preorder.clone()
    }

    fn is_lone(&self) -> bool {
        self.preorder.len() <= 1
    }
}
