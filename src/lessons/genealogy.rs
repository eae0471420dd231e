//! An index over a tree that only grows, which answers for the tree as it was after any number of births.

use std::cell::OnceCell;
use std::ops::Range;

use crate::board::NodeId;
use crate::trace::Census;

/// Node 0 is the root, and a node is born after its parent.
pub struct Genealogy {
    /// All the nodes but the root, grouped by parent.
    children: Vec<u32>,
    first_child: Vec<u32>,
    /// Only a tree that has to be folded needs this.
    counts: OnceCell<Counts>,
}

struct Counts {
    /// The places of each node's descendants, in preorder.
    below: Vec<Range<u32>>,
    births: Census,
    deaths: Census,
}

impl Genealogy {
    /// Siblings are kept in the order of their `rank`.
    pub fn new<Rank: Ord>(nodes: usize, parent: impl Fn(NodeId) -> NodeId, rank: impl Fn(NodeId) -> Rank) -> Self {
        let mut first_child = vec![0_u32; nodes + 1];
        (1..nodes).for_each(|node| first_child[parent(node)] += 1);
        (1..=nodes).for_each(|node| first_child[node] += first_child[node - 1]);
        let mut children = vec![0; nodes - 1];
        for node in (1..nodes).rev() {
            first_child[parent(node)] -= 1;
            children[first_child[parent(node)] as usize] = node as u32;
        }
        for group in first_child.windows(2).filter(|group| group[1] - group[0] > 1) {
            children[group[0] as usize..group[1] as usize].sort_by_key(|&child| rank(child as usize));
        }
        Self { children, first_child, counts: OnceCell::new() }
    }

    /// The children that a node ever has.
    pub fn children(&self, node: NodeId) -> impl Iterator<Item = NodeId> + Clone {
        self.children[self.first_child[node] as usize..self.first_child[node + 1] as usize]
            .iter()
            .map(|&child| child as usize)
    }

    /// How many of the first `born` nodes are below `node`, less those among the first `dead` of `deaths`.
    /// `deaths` must be the same in every call.
    pub fn descendants(&self, node: NodeId, born: usize, deaths: &[u32], dead: usize) -> usize {
        let counts = self.counts.get_or_init(|| self.count(deaths));
        let places = counts.below[node].start as usize..counts.below[node].end as usize;
        counts.births.count(born, places.clone()) - counts.deaths.count(dead, places)
    }

    fn count(&self, deaths: &[u32]) -> Counts {
        let nodes = self.first_child.len() - 1;
        let mut below = vec![0..0_u32; nodes];
        for node in (0..nodes).rev() {
            below[node].end = self.children(node).map(|child| below[child].end + 1).sum();
        }
        for node in 0..nodes {
            let mut place = below[node].start;
            for child in self.children(node) {
                below[child] = place + 1..place + 1 + below[child].end;
                place = below[child].end;
            }
        }
        // The root has no place of its own, and is put where it is below nobody.
        let place = |node: usize| below[node].start.checked_sub(1).unwrap_or(nodes as u32);
        let births = Census::new((0..nodes).map(place).collect());
        Counts { births, deaths: Census::new(deaths.iter().map(|&node| place(node as usize)).collect()), below }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_the_descendants_of_any_moment() {
        let parents = [0, 0, 1, 0, 1, 3, 2];
        let tree = Genealogy::new(parents.len(), |node| parents[node], std::cmp::Reverse);
        assert_eq!(tree.children(1).collect::<Vec<_>>(), [4, 2]);
        let counts = |born, dead| [0, 1, 2, 3].map(|node| tree.descendants(node, born, &[6, 5], dead));
        assert_eq!([counts(4, 0), counts(7, 0), counts(7, 2)], [[3, 1, 0, 0], [6, 3, 1, 1], [4, 2, 0, 0]]);
    }
}
