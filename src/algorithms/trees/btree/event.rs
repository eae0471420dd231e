//! The steps of a B-tree.

/// One step of an operation. Places within a node count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// The keys of `node` send the walk on to one `child`.
    #[non_exhaustive]
    Passed { node: u32, child: u32 },
    /// The key is in `node`.
    #[non_exhaustive]
    Found { node: u32, index: u32 },
    /// The key is not in its leaf, or the tree is empty.
    Missing,
    /// The key was put into the leaf `node`.
    #[non_exhaustive]
    Added { node: u32, index: u32 },
    /// `node` must be split, at its key `index`.
    #[non_exhaustive]
    Full { node: u32, index: u32 },
    /// It was split, and the key between its halves is now in `parent`.
    #[non_exhaustive]
    Split { parent: u32, index: u32 },
    /// The search for the successor has moved to `node`.
    #[non_exhaustive]
    Probed { node: u32 },
    /// The successor has left its leaf, for the key's place in `node`.
    #[non_exhaustive]
    Replaced { node: u32, index: u32 },
    /// The key was taken out of the leaf `node`.
    #[non_exhaustive]
    Removed { node: u32 },
    /// `node` has too few keys.
    #[non_exhaustive]
    Underfull { node: u32 },
    /// `node` has got a key from its `left` sibling, or its right one.
    #[non_exhaustive]
    Borrowed { node: u32, left: bool },
    /// It was merged with its `left` sibling, or its right one. They are now `node`.
    #[non_exhaustive]
    Merged { node: u32, left: bool },
    /// The root had no key left, and its only child `node` has taken its place.
    #[non_exhaustive]
    Shrunk { node: u32 },
}
