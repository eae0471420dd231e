//! Inserting into a B-tree, and splitting its nodes.

use super::{Descent, Event, Node, Spot, Tree, Variety};
use crate::arena::NodeId;
use crate::trace::{Counter, Sink, Traced};

impl<Key: Ord + Clone> Tree<Key> {
    /// Inserts a key, and says whether it is new.
    pub fn insert<E: From<Event>>(&mut self, key: Key, trace: &mut impl Sink<E>) -> Traced<bool> {
        let root = match self.root {
            Some(root) => root,
            None => self.new_root(Vec::new()),
        };
        // A key that is there already must not cause any split, so look first.
        if self.variety == Variety::SplitEarly
            && !self.search::<Event>(&key, &mut Counter::default())?
        {
            let leaf = self.descend_splitting(root, &key, trace)?;
            self.add(self.place_for(&key, leaf), key, trace)?;
            return Ok(true);
        }

        let Descent {
            mut path,
            end,
            is_found,
        } = self.descend(root, &key, trace)?;
        if is_found {
            return Ok(false);
        }
        self.add(end, key, trace)?;
        let mut node = end.node;
        while self.nodes[node].keys.len() == self.degree {
            node = self.split(
                Spot {
                    node,
                    index: self.degree / 2,
                },
                path.pop(),
                trace,
            )?;
        }
        Ok(true)
    }

    /// Walks down to a key's leaf, and leaves room for one more key in each node that it enters.
    fn descend_splitting<E: From<Event>>(
        &mut self,
        mut node: NodeId,
        key: &Key,
        trace: &mut impl Sink<E>,
    ) -> Traced<NodeId> {
        let mut above = None;
        loop {
            if self.nodes[node].keys.len() == self.degree - 1 {
                let parent = self.split(
                    Spot {
                        node,
                        index: self.degree / 2 - 1,
                    },
                    above,
                    trace,
                )?;
                node = self.child(self.pass(parent, key, trace)?);
            }
            if self.nodes[node].is_leaf() {
                return Ok(node);
            }
            let fork = self.pass(node, key, trace)?;
            above = Some(fork);
            node = self.child(fork);
        }
    }

    fn add<E: From<Event>>(
        &mut self,
        Spot { node, index }: Spot,
        key: Key,
        trace: &mut impl Sink<E>,
    ) -> Traced<()> {
        self.nodes[node].keys.insert(index, key);
        self.announce(
            Event::Added {
                node: node.number(),
                index: index as u32,
            },
            &[node],
            trace,
        )
    }

    /// Splits a node at one of its keys, and returns its parent. `above` is where it hangs, unless it
    /// is the root.
    fn split<E: From<Event>>(
        &mut self,
        middle: Spot,
        above: Option<Spot>,
        trace: &mut impl Sink<E>,
    ) -> Traced<NodeId> {
        let left = middle.node;
        trace.emit(
            Event::Full {
                node: left.number(),
                index: middle.index as u32,
            }
            .into(),
        )?;

        let mut right = Node {
            keys: self.nodes[left].keys.split_off(middle.index),
            children: Vec::new(),
        };
        let rising = if self.keeps_its_keys(left) {
            right.keys[0].clone()
        } else {
            right.keys.remove(0)
        };
        if !self.nodes[left].is_leaf() {
            right.children = self.nodes[left].children.split_off(middle.index + 1);
        }
        let right = self.nodes.push(right);

        let Spot {
            node: parent,
            index,
        } = match above {
            Some(fork) => fork,
            None => Spot {
                node: self.new_root(vec![left]),
                index: 0,
            },
        };
        self.nodes[parent].keys.insert(index, rising);
        self.nodes[parent].children.insert(index + 1, right);
        self.announce(
            Event::Split {
                parent: parent.number(),
                index: index as u32,
            },
            &[left, right, parent],
            trace,
        )?;
        Ok(parent)
    }

    fn new_root(&mut self, children: Vec<NodeId>) -> NodeId {
        *self.root.insert(self.nodes.push(Node {
            keys: Vec::new(),
            children,
        }))
    }
}
