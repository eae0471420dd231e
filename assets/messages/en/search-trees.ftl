topic-trees = Trees
topic-tools = Other commands
bst-title = Binary search tree
bst-summary = Keep keys in order in a tree: insert, search, delete, sort, and check the balance
avl-title = AVL tree
avl-summary = Keep a search tree balanced by rotating whenever a node tips over
phase-build = build
phase-insert = insert
phase-delete = delete
phase-inorder = inorder
phase-balance = balance
pane-tree = Tree
pane-keys = { $operation ->
    [search] Keys to search for
    [delete] Keys to delete
   *[insert] Keys to insert
  }
pane-inorder = The keys in order
pane-heights = Heights
heading-key = key
heading-left = left
heading-right = right
heading-height = height
status-nodes = nodes: { $count }
outcome-preorder = Preorder
outcome-search = Search for { $key }
tree-answer = { $found ->
    [yes] found
   *[no] not found
  }; compared with: { $path }
convention-tree = { $numeric ->
    [yes] numbers
   *[no] words
  }, { $descending ->
    [yes] descending
   *[no] ascending
  }; equal keys { $duplicates ->
    [ignore] skipped
   *[right] go right
  }; delete by { $replace ->
    [predecessor] predecessor
   *[successor] successor
  }
notice-keys-as-words = ‘{ $word }’ is no number, so all the keys compare as words; take it out to compare numbers (--literal leaves this note out)

bst-intro = Because of its order, each comparison with a node rules out one of its two subtrees. Searching, inserting and deleting all
  start with the same walk down from the root.
avl-intro = After each insertion or deletion, the balances are mended on the way back up. Where one reaches −− or ++, one or two
  rotations bring it back.
tree-begun = { $operation ->
    [search] Search for { $key }.
    [delete] Delete { $key }, which must first be found.
   *[insert] Insert { $key }: it belongs where a search for it falls off the tree.
  } { $empty ->
    [yes] The tree is empty.
   *[no] Start at the root.
  }
tree-compared = { $test } { $right ->
    [yes] No, so go right.
   *[no] Yes, so go left.
  }
tree-compared-equal = { $test } No: the keys are equal, and an equal key goes to the right.
tree-found = This node is { $key }: found, after { $count ->
    [one] 1 node.
   *[other] { $count } nodes.
  }
tree-skipped = { $key } is in the tree already, and an equal key is skipped, so nothing changes.
tree-updated = { $key } is in the table already, so no node is added, and any new value replaces the old.
tree-answer-value = { $answer }; value: { $value }
convention-values = keys with values
tree-found-to-delete = This node is { $key }. { $children ->
    [0] It is a leaf, so nothing depends on it.
    [one] It has one child, which must not be lost with it.
   *[other] It has two children, so another key must take its place: one that is next to it in order.
  }
tree-missing = There is no node there, so { $key } is not in the tree. That took { $count ->
    [one] 1 node
   *[other] { $count } nodes
  }{ $deleting ->
    [yes] , and there is nothing to delete.
   *[no] .
  }
tree-attached = { $parent } has no { $right ->
    [yes] right
   *[no] left
  } child, so the search falls off here, and { $key } becomes that child.
tree-attached-root = { $key } is the first key, so it becomes the root.
tree-probed-first = { $successor ->
    [yes] The successor of { $key } is the next key in order: the leftmost of its right subtree. So first step right, to { $node }.
   *[no] The predecessor of { $key } is the key before it in order: the rightmost of its left subtree. So first step left, to { $node }.
  }
tree-probed = { $successor ->
    [yes] Earlier keys are on the left, so go left, to { $node }.
   *[no] Later keys are on the right, so go right, to { $node }.
  }
tree-probe-ends = { $successor ->
    [yes] { $node } has no left child, so it is the successor.
   *[no] { $node } has no right child, so it is the predecessor.
  }
tree-declined = But { $node } is in the tree twice. Moving one up would leave an equal key on its left, against the rule, so
  take the successor instead.
tree-removed-leaf = The leaf { $key } is simply removed{ $empty ->
    [yes] , and the tree is empty.
   *[no] .
  }
tree-lifted = { $key } is removed, and its only child { $child } moves up into its place, with all that is below it. The order
  still holds.
tree-replaced = { $by } moves into the place of { $key }. No key lies between the two, so the order still holds.
tree-replacement-had-child = Its own child { $child } takes the place it left.

tree-walk-begun = The inorder walk does a node's left subtree, then the node, then its right subtree. By the rule of the tree,
  that outputs the keys in order: this is tree sort.
tree-visited = { $left ->
    [yes] Everything on the left of { $node } is out, so it is next.
   *[no] { $node } has nothing on its left, so it is next.
  } { $right ->
    [yes] Then comes its right subtree.
   *[no] It has nothing on its right, so the walk goes back up.
  }
tree-check-begun = A tree is height-balanced if no node's two subtrees differ in height by more than 1. Heights are worked out
  from the bottom: an empty subtree has −1, so a leaf has 0.
tree-measured = The subtrees of { $node } have the heights { $left } and { $right }, so its own is { $height }. They differ by
  { $difference }, { $balanced ->
    [yes] which is balanced.
   *[no] so this node is not balanced.
  }
tree-result = The tree { $balanced ->
    [yes] is
   *[no] is not
  } height-balanced. Its height is { $height }, so a search meets at most { $most } of its n = { $count } keys. The least possible is { $least },
  as a lower tree holds only { $fewer }.
tree-balanced-not-least = Balanced does not mean as low as possible.
tree-result-empty = The tree is empty. Its height is −1, and it counts as balanced.

avl-rebalanced = The { $right ->
    [yes] right
   *[no] left
  } side of { $node } got { $grew ->
    [yes] higher
   *[no] lower
  }, so its balance goes from { $old } to { $new }. { $next ->
    [tipped] Its sides now differ by 2, which a rotation must mend.
    [same] Its own height is as before, so nothing above it changes.
    [root] It is the root, so that is all.
   *[up] Its own height changed too, so go on up.
  }
avl-tipped = { $node } has tipped, and its taller child { $child } does not lean the other way: their balances are { $case }. One rotation
  will do, { $left ->
    [yes] to the left
   *[no] to the right
  } at { $node }.
avl-tipped-double = { $node } has tipped, but its taller child { $child } leans the other way: their balances are { $case }. That takes two
  rotations: { $left ->
    [yes] right at { $child }, then left at { $node }.
   *[no] left at { $child }, then right at { $node }.
  }
avl-rotated = Rotate { $left ->
    [yes] left at { $parent }: { $node } comes up, and { $parent } becomes its left child.
   *[no] right at { $parent }: { $node } comes up, and { $parent } becomes its right child.
  }
avl-inner-moved = The subtree of { $inner } moves over to { $parent }.
avl-half-done = Now the tipped node and its new child lean the same way.
avl-still-lower = This subtree is lower than it was, so go on up.
avl-mended = The tree is balanced again.
pane-tree-heights = Tree, as key:height
pane-rotation = Latest rotation
tree-why-compared = { $right ->
    [yes] The tree's order rules out the left side of { $node } for { $key }.
   *[no] The tree's order rules out the right side of { $node } for { $key }.
  }
heading-balanced = ok?
avl-stale = The heights above it are not yet updated.
term-tree = tree: nodes with keys; the root is on top, and a leaf has no child
term-successor = { $successor ->
    [yes] successor: the next key in order
   *[no] predecessor: the key before another, in order
  }
term-case = (++,−): the balances of a tipped node and of its taller child
term-region = region: framed in the picture, and named by its size and first corner
