//! The tree as it was at any step: each node remembers when its links and its balance changed.

use std::cell::OnceCell;

use super::Event;
use super::plan::Plan;
use crate::algorithms::trees::shape::{Links, Shape};
use crate::algorithms::trees::{avl, bst};
use crate::lessons::journal::Journal;
use crate::trace::{Census, StepSet, Trace};

/// Stands for no node, which keeps the journal's entries small.
const NONE: u32 = u32::MAX;

pub struct History {
    /// For each node, the item that is its key.
    pub items: Vec<u32>,
    /// The steps that change the shape; of those, the ones that add a node and that take one out.
    pub changes: StepSet,
    births: StepSet,
    deaths: StepSet,
    dead: Vec<u32>,
    /// Left, right and parent.
    links: Journal<[u32; 3]>,
    roots: Journal<u32>,
    balances: Journal<i8>,
    /// For each node of the final tree, its height and the step that finds it.
    measured: Vec<(u32, u32)>,
    census: OnceCell<(Vec<u32>, Census, Census)>,
}

/// Replays the events that change the tree.
#[derive(Default)]
struct Replay {
    shape: Shape,
    items: Vec<u32>,
    /// The item that is being worked on, where its search fell off, and the node that it found.
    item: Option<u32>,
    place: Option<(u32, bool)>,
    found: u32,
    balances: Vec<i8>,
    balance_writes: Vec<(u32, u32, i8)>,
    dead: Vec<u32>,
    measured: Vec<(u32, u32)>,
}

impl Replay {
    fn set_balance(&mut self, node: u32, step: u32, balance: i8) {
        if std::mem::replace(&mut self.balances[node as usize], balance) != balance {
            self.balance_writes.push((node, step, balance));
        }
    }

    fn apply(&mut self, step: u32, event: Event) {
        match event {
            Event::Begun { .. } => (self.item, self.place) = (Some(self.item.map_or(0, |item| item + 1)), None),
            Event::Tree(bst::Event::Compared { node, right, .. }) => self.place = Some((node, right)),
            Event::Tree(bst::Event::Found { node }) => self.found = node,
            Event::Tree(bst::Event::Attached { .. }) => {
                self.shape.attach(self.place);
                self.items.extend(self.item);
                self.balances.push(0);
            }
            Event::Tree(bst::Event::Removed { node }) => {
                self.shape.splice(node);
                self.dead.push(node);
            }
            Event::Tree(bst::Event::Replaced { by }) => {
                self.shape.replace(self.found, by);
                self.dead.push(self.found);
                self.set_balance(by, step, self.balances[self.found as usize]);
            }
            Event::Tree(bst::Event::CheckBegun) => self.measured = vec![(0, NONE); self.items.len()],
            Event::Tree(bst::Event::Measured { node, .. }) => {
                let children = self.shape.links[node as usize].children.into_iter().flatten();
                self.measured[node as usize] =
                    (children.map(|child| self.measured[child as usize].0 + 1).max().unwrap_or(0), step);
            }
            Event::Avl(avl::Event::Rebalanced { node, balance, .. }) => self.set_balance(node, step, balance),
            Event::Avl(avl::Event::Rotated { node, upper, lower }) => {
                self.shape.parent(node).into_iter().for_each(|parent| self.set_balance(parent, step, lower));
                self.set_balance(node, step, upper);
                self.shape.rotate_up(node);
            }
            _ => {}
        }
    }
}

impl History {
    pub fn new(trace: &Trace<Event>, plan: &Plan) -> Self {
        let mut replay = Replay { shape: Shape { changed: Some(Vec::new()), ..Shape::default() }, ..Replay::default() };
        let (mut changes, mut births, mut deaths) = (StepSet::default(), StepSet::default(), StepSet::default());
        let (mut links, mut roots) = (Vec::with_capacity(2 * plan.texts.len()), Vec::new());
        for (step, event) in trace.iter() {
            let root = replay.shape.root;
            replay.apply(step as u32, event);
            let Shape { links: now, changed: Some(changed), root: new_root } = &mut replay.shape else { continue };
            if changed.is_empty() && root == *new_root {
                continue;
            }
            changed.sort_unstable();
            changed.dedup();
            let packed =
                |Links { children: [left, right], parent }| [left, right, parent].map(|link| link.unwrap_or(NONE));
            links.extend(changed.drain(..).map(|node| (node, step as u32, packed(now[node as usize]))));
            roots.extend((root != *new_root).then(|| (0, step as u32, new_root.unwrap_or(NONE))));
            changes.push(step);
            if replay.items.len() > births.len() {
                births.push(step);
            } else if replay.dead.len() > deaths.len() {
                deaths.push(step);
            }
        }
        let Replay { items, dead, measured, balance_writes, .. } = replay;
        let (links, roots, balances) = (Journal::new(links), Journal::new(roots), Journal::new(balance_writes));
        Self { items, changes, births, deaths, dead, links, roots, balances, measured, census: OnceCell::new() }
    }

    pub fn root(&self, step: usize) -> Option<u32> {
        self.roots.at(0, step).filter(|&root| root != NONE)
    }

    pub fn links(&self, node: u32, step: usize) -> Links {
        let [left, right, parent] =
            self.links.at(node as usize, step).unwrap_or([NONE; 3]).map(|link| Some(link).filter(|&link| link != NONE));
        Links { children: [left, right], parent }
    }

    pub fn balance(&self, node: u32, step: usize) -> i8 {
        self.balances.at(node as usize, step).unwrap_or(0)
    }

    /// The height of a subtree of the final tree.
    pub fn height(&self, node: Option<u32>) -> isize {
        node.map_or(-1, |node| self.measured[node as usize].0 as isize)
    }

    pub fn is_measured(&self, node: u32, step: usize) -> bool {
        self.measured[node as usize].1 as usize <= step
    }

    /// The last step that gave a node a new parent.
    pub fn last_moved(&self, node: usize) -> Option<usize> {
        let writes: Vec<(usize, [u32; 3])> = self.links.until(node, NONE as usize - 1).collect();
        writes.chunk_by(|a, b| a.1[2] == b.1[2]).last().map(|since| since[0].0)
    }

    pub fn len(&self, step: usize) -> usize {
        self.births.count_to(step) - self.deaths.count_to(step)
    }

    /// A subtree holds the living keys between its first and its last, whatever its shape.
    pub fn descendants(&self, node: u32, step: usize, plan: &Plan) -> usize {
        let (places, births, deaths) = self.census.get_or_init(|| {
            let mut order: Vec<u32> = (0..self.items.len() as u32).collect();
            order.sort_by_key(|&node| plan.key(self.items[node as usize] as usize));
            let mut places = vec![0; order.len()];
            order.into_iter().zip(0..).for_each(|(node, place)| places[node as usize] = place);
            let of_dead = self.dead.iter().map(|&node| places[node as usize]).collect();
            (places.clone(), Census::new(places), Census::new(of_dead))
        });
        let outermost = |side: usize| {
            let last = std::iter::successors(Some(node), |&node| self.links(node, step).children[side]).last();
            places[last.unwrap_or(node) as usize] as usize
        };
        let within = outermost(0)..outermost(1) + 1;
        births.count(self.births.count_to(step), within.clone()) - deaths.count(self.deaths.count_to(step), within) - 1
    }
}
