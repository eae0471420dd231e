splay-title = Splay tree
splay-summary = Rotate each key that is used up to the root, so that it is quick to find again
example-splay = A chain, folded by one search
outcome-rotations = Rotations
convention-splay = bottom-up; equal keys skipped; delete joins at the predecessor
choice-zig = zig
choice-zig-zig = zig-zig
choice-zig-zag = zig-zag
problem-splay = Keep keys in a search tree, with those used lately near the root.
term-splay = splay: to lift a node to the root by rotations, two levels at a time
splay-intro = The tree keeps no heights and no colours. Each operation just splays the last node that it has reached, which also shortens the way that led there.
splay-found-to-delete = This node is { $key }. It is removed only once it is the root.
splay-there-already = { $key } is in the tree already, so no node is added.
splay-next = { $joining ->
    [yes] Splay it to the top of the left subtree.
   *[no] Now splay { $node }.
  }
splay-joined = { $key } is removed. { $by } is the greatest key on its left, so it has no right child, and takes over the right subtree as the new root.
splay-zig = Zig: { $node } has only one level left to rise, so one rotation at { $parent } will do.
splay-zig-zig = Zig-zig: { $node } and its parent { $parent } hang on the same side. Rotate at the grandparent { $grandparent } first, and then at { $parent }. That order is what folds a long path.
splay-zig-zag = Zig-zag: { $node } and its parent { $parent } hang on different sides. Rotate at { $parent }, and then at the grandparent { $grandparent }, so that both become children of { $node }.
splay-at-root = { $node } is now the root.
splay-cases = { $count ->
    [0] No rotation is needed.
   *[other] The cases, in order: { $cases }.
  }
splay-result = The number of keys is n = { $count }, and the height is { $height }. Operations: { $operations }; rotations: { $rotations }. One operation can be slow, but on average each takes O(log n).
ask-splay-case = { $node } is being splayed. Which case comes next?
hint-splay-case = It is zig if only one level is left. Otherwise, see whether the node and its parent hang on the same side.
state-splay-tree = Start with an empty splay tree.
state-splay = Each operation splays the last node that it reaches to the root, from the bottom up; in a zig-zig, the grandparent is rotated first.
state-splay-deletion = A deletion then removes the key, splays the greatest key of its left subtree, and hangs the right subtree under that.
task-rotations = How many single rotations are there in all?
splay-idea = What was used lately is likely to be used again, so bring it to the root. Doing that two levels at a time also halves, roughly, the depth of every node on the way. So a slow operation leaves the tree better than it found it.
splay-why = Rotations keep the order, so it stays a search tree. For the cost, give each node a credit of lg of the size of its subtree. A zig-zig or zig-zag on a lopsided path frees enough credit to pay for itself, and the rest adds up to O(log n).
splay-analysis = One operation may take Θ(n): sorted keys make a chain, and the first of them is at its end. But any m operations from an empty tree take O(m log n) together, which is called O(log n) amortized. Using the same key again takes Θ(1).
splay-uses = In caches, memory allocators and text editors, where a few keys get most of the use.
splay-books = It is Sleator and Tarjan's, and is called S-fa at ELTE. Some books splay from the top down, insert by splitting the tree at the root, or join at the successor. Those give other trees, at the same cost.
