//! The links of a binary tree, and the four ways in which they change.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Links {
    /// Left, then right.
    pub children: [Option<u32>; 2],
    pub parent: Option<u32>,
}

/// Where a node hangs: under a parent, on the right or not, or else at the root.
pub type Place = Option<(u32, bool)>;

#[derive(Clone, Debug, Default)]
pub struct Shape {
    pub links: Vec<Links>,
    pub root: Option<u32>,
    /// The nodes whose links have changed, for whoever asks for that by making it `Some`.
    pub changed: Option<Vec<u32>>,
}

impl Shape {
    #[inline]
    pub fn child(&self, node: u32, right: bool) -> Option<u32> {
        self.links[node as usize].children[usize::from(right)]
    }

    pub fn parent(&self, node: u32) -> Option<u32> {
        self.links[node as usize].parent
    }

    fn place_of(&self, node: u32) -> Place {
        self.parent(node).map(|parent| (parent, self.child(parent, true) == Some(node)))
    }

    fn hang(&mut self, node: Option<u32>, place: Place) {
        match place {
            Some((parent, right)) => self.links[parent as usize].children[usize::from(right)] = node,
            None => self.root = node,
        }
        let parent = place.map(|(parent, _)| parent);
        node.into_iter().for_each(|node| self.links[node as usize].parent = parent);
        self.changed.iter_mut().for_each(|changed| changed.extend(node.into_iter().chain(parent)));
    }

    /// Adds a leaf.
    pub fn attach(&mut self, place: Place) -> u32 {
        let node = self.links.len() as u32;
        self.links.push(Links::default());
        self.hang(Some(node), place);
        node
    }

    /// Takes out a node that has at most one child, which moves up into its place.
    pub fn splice(&mut self, node: u32) {
        self.hang(self.child(node, false).or(self.child(node, true)), self.place_of(node));
    }

    /// Moves `by`, which has at most one child, into the place of its ancestor `node`.
    pub fn replace(&mut self, node: u32, by: u32) {
        self.splice(by);
        self.hang(Some(by), self.place_of(node));
        [false, true].into_iter().for_each(|right| self.hang(self.child(node, right), Some((by, right))));
    }

    /// Lifts a node above its parent, which takes over its inner subtree.
    pub fn rotate_up(&mut self, node: u32) {
        let Some((parent, right)) = self.place_of(node) else { return };
        self.hang(Some(node), self.place_of(parent));
        self.hang(self.child(node, !right), Some((parent, right)));
        self.hang(Some(parent), Some((node, !right)));
    }
}
