//! Deleting from a B-tree, and filling up the nodes that it leaves too empty.

use std::mem;

use super::{Descent, Event, Spot, Tree};
use crate::arena::NodeId;
use crate::trace::{Sink, Traced};

/// The fewest keys of any node but the root. A leaf of a B+ tree loses no key when it splits.
pub(crate) fn least_keys(degree: usize, keeps_its_keys: bool) -> usize {
    if keeps_its_keys {
        degree / 2
    } else {
        degree.div_ceil(2) - 1
    }
}

impl<Key: Ord + Clone> Tree<Key> {
    /// Deletes a key, and says whether it was there.
    pub fn delete<E: From<Event>>(&mut self, key: &Key, trace: &mut impl Sink<E>) -> Traced<bool> {
        let Some(Descent { mut path, end, .. }) = self.find(key, trace)? else {
            return Ok(false);
        };
        let mut node = end.node;
        if self.nodes[node].is_leaf() {
            self.nodes[node].keys.remove(end.index);
            if path.is_empty() && self.nodes[node].keys.is_empty() {
                self.root = None;
            }
            self.announce(
                Event::Removed {
                    node: node.number(),
                },
                &[node],
                trace,
            )?;
        } else {
            node = self.replace_by_successor(end, &mut path, trace)?;
        }

        while let Some(fork) = path.pop()
            && self.nodes[node].keys.len() < self.least_keys(node)
        {
            trace.emit(
                Event::Underfull {
                    node: node.number(),
                }
                .into(),
            )?;
            self.fill_up(fork, trace)?;
            node = fork.node;
        }
        if let [only_child] = self.nodes[node].children[..] {
            self.root = Some(only_child);
            self.announce(
                Event::Shrunk {
                    node: only_child.number(),
                },
                &[],
                trace,
            )?;
        }
        Ok(true)
    }

    fn least_keys(&self, node: NodeId) -> usize {
        least_keys(self.degree, self.keeps_its_keys(node))
    }

    /// Lengthens the path down to the successor's leaf, and returns that leaf.
    fn replace_by_successor<E: From<Event>>(
        &mut self,
        doomed: Spot,
        path: &mut Vec<Spot>,
        trace: &mut impl Sink<E>,
    ) -> Traced<NodeId> {
        let mut fork = Spot {
            index: doomed.index + 1,
            ..doomed
        };
        while !self.nodes[fork.node].is_leaf() {
            path.push(fork);
            fork = Spot {
                node: self.child(fork),
                index: 0,
            };
            trace.emit(
                Event::Probed {
                    node: fork.node.number(),
                }
                .into(),
            )?;
        }
        let leaf = fork.node;
        self.nodes[doomed.node].keys[doomed.index] = self.nodes[leaf].keys.remove(0);
        let replaced = Event::Replaced {
            node: doomed.node.number(),
            index: doomed.index as u32,
        };
        self.announce(replaced, &[leaf, doomed.node], trace)?;
        Ok(leaf)
    }

    /// Gives one more key to a child.
    fn fill_up<E: From<Event>>(&mut self, fork: Spot, trace: &mut impl Sink<E>) -> Traced<()> {
        let siblings = &self.nodes[fork.node].children;
        let can_lend =
            |&sibling: &NodeId| self.nodes[sibling].keys.len() > self.least_keys(sibling);
        let has_left = fork.index > 0;
        let left_lends = siblings[..fork.index].last().is_some_and(can_lend);
        let right_lends = siblings.get(fork.index + 1).is_some_and(can_lend);

        // The key between the child and the sibling that helps it.
        let is_left = left_lends || (has_left && !right_lends);
        let between = Spot {
            index: fork.index - usize::from(is_left),
            ..fork
        };
        let left = siblings[between.index];
        let right = siblings[between.index + 1];
        let event = if left_lends {
            self.pass_right(left, between, right);
            Event::Borrowed {
                node: right.number(),
                left: true,
            }
        } else if right_lends {
            self.pass_left(left, between, right);
            Event::Borrowed {
                node: left.number(),
                left: false,
            }
        } else {
            self.merge(left, between, right);
            Event::Merged {
                node: left.number(),
                left: is_left,
            }
        };
        self.announce(event, &[left, right, fork.node], trace)
    }

    /// Moves the last key of `left` up between the two, and the key that was there down into `right`.
    fn pass_right(&mut self, left: NodeId, between: Spot, right: NodeId) {
        let lent = self.nodes[left]
            .keys
            .pop()
            .expect("a node that lends has keys");
        let separator = self.set_key(between, lent.clone());
        let arriving = if self.keeps_its_keys(right) {
            lent
        } else {
            separator
        };
        self.nodes[right].keys.insert(0, arriving);
        if let Some(child) = self.nodes[left].children.pop() {
            self.nodes[right].children.insert(0, child);
        }
    }

    /// The same the other way.
    fn pass_left(&mut self, left: NodeId, between: Spot, right: NodeId) {
        let lent = self.nodes[right].keys.remove(0);
        let arriving = if self.keeps_its_keys(left) {
            self.set_key(between, self.nodes[right].keys[0].clone());
            lent
        } else {
            self.set_key(between, lent)
        };
        self.nodes[left].keys.push(arriving);
        if !self.nodes[right].is_leaf() {
            let child = self.nodes[right].children.remove(0);
            self.nodes[left].children.push(child);
        }
    }

    fn merge(&mut self, left: NodeId, between: Spot, right: NodeId) {
        let separator = self.nodes[between.node].keys.remove(between.index);
        self.nodes[between.node].children.remove(between.index + 1);
        if !self.keeps_its_keys(left) {
            self.nodes[left].keys.push(separator);
        }
        let keys = mem::take(&mut self.nodes[right].keys);
        let children = mem::take(&mut self.nodes[right].children);
        self.nodes[left].keys.extend(keys);
        self.nodes[left].children.extend(children);
    }

    /// Returns the key that was there.
    fn set_key(&mut self, spot: Spot, key: Key) -> Key {
        mem::replace(&mut self.nodes[spot.node].keys[spot.index], key)
    }
}
