btree-title = B-tree
btree-summary = Keep several keys in each node, and all leaves on one level, by splitting and merging
example-btree = Splitting, borrowing and merging
bplus-title = B+ tree
bplus-summary = Keep all keys in linked leaves, under a B-tree of signposts
example-bplus = Twelve keys in, and four out
field-degree = Degree
field-split = Split a node
value-late = once too full
value-early = on the way down
error-odd-degree = --split early needs an even degree, and { $degree } is odd; for the minimum degree t of CLRS, give --degree 2t
convention-btree = d = { $degree }; { $early ->
    [yes] full nodes split on the way down
   *[no] a node splits at d keys
  }; left sibling first
status-keys-in-a-node = keys in a leaf: { $least } to { $most }
outcome-levels = Levels
label-found = found
btree-answer = { $found ->
    [yes] found
   *[no] not found
  }
problem-btree = Keep keys in a tree that is so low that any can be found by reading very few nodes.
term-btree-node = (3 9): a node with two keys; its three children hold what is before 3, between the two, and after 9; the root is the node on top
term-degree = d: the degree, { $d }: the most children; a node holds from { $least } to { $most } keys, but the root may have just one
term-btree-leaf = leaf: a node without children; all leaves are on one level
term-bplus-leaf = leaf: a node without children, which holds at least { $least }; all keys are in the leaves, and → links each to the next
term-signpost = signpost: a key above the leaves; it only shows the way
term-sibling = sibling: the node next to another, under the same parent
btree-intro = A new key always goes into a leaf. A node that gets too full splits, and one that gets too empty borrows or merges. The tree grows and shrinks only at its root.
btree-begun = { $operation ->
    [search] Search for { $key }.
    [delete] Delete { $key }, which must first be found.
   *[insert] Insert { $key }, which belongs in a leaf.
  } { $empty ->
    [yes] The tree is empty.
   *[no] Start at the root.
  }
btree-before = { $key } comes before { $upper }, the first key of the node, so go down to its first child.
btree-between = { $key } lies between { $lower } and { $upper }, so go down to the child between those two.
btree-after = { $key } comes after { $lower }, the last key of the node, so go down to its last child.
bplus-equal = { $key } is here only as a signpost. The key itself would be on its right, so go down there.
btree-found = { $key } is in this node: found. The number of nodes read is { $count }.
btree-found-to-delete = { $key } is in this node. { $leaf ->
    [yes] It is a leaf, so the key can simply be taken out.
   *[no] It parts two children, so another key must take its place.
  }
btree-missing = { $empty ->
    [yes] There is no node, so { $key } is not in the tree.
   *[no] This leaf is the only place for { $key }, and does not hold it. So it is not in the tree.
  }
btree-added = { $key } goes into this leaf, in order. { $fits ->
    [yes] There is room for it.
   *[no] But now the leaf overflows.
  }
btree-full = This node has { $count } keys, which is one too many. It splits at its key number { $number }, which is { $key }.
btree-full-early = This node is full, with { $count } keys. So that it will have room, it splits now, at its middle key, { $key }.
bplus-full-leaf = This leaf has { $count } keys, which is one too many. It keeps the first { $kept }, and the keys from { $key } on make a new leaf.
btree-split = { $copied ->
    [yes] { $key } stays in the new leaf, and a copy of it goes up, as the signpost between the two.
   *[no] { $key } moves up, and the two halves hang on either side of it.
  }
btree-grown = It makes a new root, so the tree is one level higher.
btree-probed = { $first ->
    [yes] The successor of { $key } is the first key on its right. So go down to the child just after it.
   *[no] Earlier keys are in the first child, so go down there.
  }
btree-probe-ends = That is a leaf, so its first key, { $successor }, is the successor.
btree-removed = { $key } is taken out of its leaf{ $enough ->
    [yes] , which still has enough keys.
   *[no] .
  }
bplus-signpost-stays = Its copy above can stay, since it still shows the right way.
btree-emptied = { $key } was the last key, so the tree is empty.
btree-underfull = This node is too empty: it needs at least { $least }, and has { $count }. A sibling must help.
btree-lends = { $left ->
    [yes] The left sibling has a key to spare.
   *[no] Only the right sibling has a key to spare.
  }
btree-borrowed = To keep the order, its { $separator } goes up into the parent, and the parent's { $key } comes down.
btree-child-moves = The child between the two moves over as well.
bplus-borrowed = Its { $key } moves over, and the signpost between the two becomes { $separator }, the first key on its right.
btree-merges = No sibling has a key to spare, so merge with the { $left ->
    [yes] left one.
   *[no] right one.
  }
btree-merged = { $dropped ->
    [yes] The signpost { $separator } between them is dropped, so the parent has one key less.
   *[no] The key { $separator } between them comes down into the node, so the parent has one key less.
  }
btree-shrunk = The root has no key left, so its only child becomes the root, and the tree is one level lower.
btree-result = The keys, n = { $count }, are on { $levels ->
    [one] 1 level
   *[other] { $levels } levels
  }. A search reads one node on each; a binary tree would need at least { $binary }.
btree-result-empty = The tree is empty.
ask-rising-key = The node { $node } must be split. Which key goes up?
hint-rising-key = Count to key number { $number }.
ask-repair = Where does this node get a key from?
choice-borrow-left = left sibling
choice-borrow-right = right sibling
choice-merge = merging
hint-repair = A sibling can lend if it has more than the fewest keys allowed. The left one is asked first.
state-btree = Start with an empty { $plus ->
    [yes] B+ tree
   *[no] B-tree
  } whose nodes have at most { $d } children.
state-split-late = A node that reaches { $d } keys splits, and its key number { $number } moves up.
state-split-early = On its way down, an insertion splits each node that has { $full } keys, and its middle key moves up.
state-split-plus = A node that reaches { $d } keys splits at its key number { $number }, which moves up; in a leaf it is copied up, and starts the right half.
state-btree-deletion = A deleted inner key is replaced by its successor. A node with { $least ->
    [one] no key
   *[other] fewer than { $least } keys
  } borrows one from its left sibling, else its right, else merges with the left, else the right.
state-bplus-deletion = A leaf with fewer keys than { $leaf }, or an inner node with fewer than { $least }, borrows one from its left sibling, else its right, else merges with the left, else the right. Only then do inner keys change; between two leaves, to the right one's first.
task-levels = Give the final tree level by level, as in (d) / (a b) (e f).
task-btree-found = For each search, is the key in the tree at that time (yes or no)?
btree-idea = Reading a node from a disk is slow, however little of it is used. So make each node as large as a page of the disk. With hundreds of children for each node, three or four levels hold millions of keys.
btree-why = A split cuts a node that is too full into two that are full enough. A merge joins two that are nearly too empty into one that fits. Both keep the order, and pass at most one key up or down. A level is added or dropped only at the root, so all leaves stay equally deep.
btree-analysis = Every node but the root is about half full at least, so there are Θ(log n / log d) levels on every input. An operation reads and writes a few nodes on each level, and spends O(d) time in each.
btree-uses = In file systems and databases, and in memory too, as in Rust's BTreeMap, since a node fills a cache line well.
btree-books = Knuth calls d the order. CLRS gives the minimum degree t = d/2, and splits on the way down: use --degree 2t --split early. It also deletes on the way down, which may give another tree. With d = 3 this is the 2-3 tree, and with d = 4 the 2-3-4 tree. Some books raise the left of the two middle keys.
bplus-idea = Keep the records in the leaves only, and use a B-tree of bare keys to find the right leaf. Bare keys are small, so more fit in a node. And since the leaves are linked, a range of keys is read by finding its start and walking right.
bplus-uses = As the index of nearly every relational database, and in many file systems.
bplus-books = ELTE uses d = 4, as here. Some books let the left half of a leaf keep the odd key, or send a key that equals a signpost to the left. Some also replace a signpost as soon as its key is deleted; here it stays until its leaves borrow or merge.
