red-black-title = Red-black tree
red-black-summary = Keep a search tree balanced by two colours, with few rotations
example-red-black = Recolouring and rotating, case by case
error-too-many-keys = the number of keys, with those of the operations, is { $count }, and the limit is { $limit }; use fewer
outcome-red = Red keys
term-colour-rules = rules: the root is black; no red node has a red child; every way down meets equally many black nodes, or else a side is short of one
term-red-node = 7*: a red node; all others, and missing children, count as black
term-relatives = relatives: a sibling has the same parent, a nephew is its child, and an uncle is the parent's sibling
red-black-intro = By the rules, no way down is more than twice as long as another. A change breaks them in only one place, and a few cases mend that.
red-black-new-node = { $fine ->
    [yes] It is red, under a black node, so the rules hold.
   *[no] A new node is red, which keeps the black counts.
  }
red-black-replaced = The successor { $by } takes the place and the colour of { $key }, and leaves its own place to its child, if it has one.
red-black-lost = { $red ->
    [yes] A red node is gone, so the rules hold.
   *[no] A black node is gone, so that way is short.
  }
red-black-red-uncle = Case 1: { $node } and its parent { $parent } are red, and so is its uncle { $uncle }. So { $grandparent } can hand its black down to both its children.
red-black-inner = Case 2: { $node } and its parent { $parent } are red, the uncle is black or missing, and { $node } is an inner grandchild. A rotation at { $parent } puts them in a line, which is case 3.
red-black-outer = Case 3: { $node } and its parent { $parent } are red, the uncle is black or missing, and { $node } is an outer grandchild. So { $parent } takes the colour and the place of { $grandparent }.
red-black-red-root = The root { $node } is red, against the first rule.
red-black-short = { $right ->
    [yes] The right side of { $node } is short of a black node.
   *[no] The left side of { $node } is short of a black node.
  }
red-black-red-sibling = Case 1: its sibling { $sibling } is red. Swap the colours of { $sibling } and { $node }, and rotate, to get a black sibling.
red-black-black-nephews = Case 2: its sibling { $sibling } is black, and has no red child. So { $sibling } can become red.
red-black-near-nephew = Case 3: of the children of its black sibling { $sibling }, only the near one, { $near }, is red. Swap their colours and rotate, which gives case 4.
red-black-far-nephew = Case 4: the far child { $far } of its black sibling { $sibling } is red. So { $sibling } can take the place and colour of { $node }, with two black children.
red-black-red-top = The subtree that is short of a black node starts with { $node }, which is red.
red-black-recoloured = { $red ->
    [yes] { $node } becomes red.
   *[no] { $node } becomes black.
  }
red-black-recolour-next = Next, { $node } changes its colour.
red-black-rotate-next = Next, a rotation lifts { $node }.
red-black-counts-kept = The black counts are as before.
red-black-moved-up = The black counts are as before, but now this node may have a red parent.
red-black-both-short = { $root ->
    [yes] Now every way from the root has one black node less, so none is short.
   *[no] Now both sides are equal, but their parent's whole subtree is short, so go up.
  }
red-black-all-gain = Every way down gains one black node, so they are still equal.
red-black-made-up = That makes up for the black node that was lost.
red-black-mended = All the rules hold again.
red-black-result = The number of keys is n = { $count }, and the height, in steps down, is { $height }. The least possible is { $least }, and the rules keep it within 2·lg(n + 1), here { $most }.
ask-insertion-case = { $node } and its parent are red. Which case is it: 1 (red uncle), 2 (inner grandchild) or 3 (outer grandchild)?
hint-insertion-case = Look at the uncle first. If it is black or missing, see whether the node and its parent hang on the same side.
ask-deletion-case = Which case is it: 1 (red sibling), 2 (no red nephew), 3 (only the near one red) or 4 (the far one red)?
hint-deletion-case = The sibling is the child on the other side. If it is black, look at its far child, and then at its near one.
state-red-black-tree = Start with an empty red-black tree.
state-red-black = A new key is red. If its parent and uncle are red, recolour them and the grandparent, and go on from there. If only the parent is, rotate the middle of the three keys to the top, black over two reds. The root ends black.
state-red-black-deletion = Mend a deletion by the four cases of CLRS.
task-red = List the red keys of the final tree (- if none).
red-black-idea = Think of a red node as glued to its black parent. The black nodes alone then make a tree whose leaves are all on one level. The red ones are slack, which lets most changes be mended by recolouring.
red-black-why = Every way down has the same number b of black nodes, so the tree has at least 2^b − 1 nodes. At most every other node on a way is red, so none is longer than 2b. Each case keeps the order and the black counts, and either ends the trouble or moves it up.
red-black-analysis = The height is Θ(log n) on every input, and so is the worst time of each operation. An insertion makes at most 2 rotations and a deletion 3, though the recolouring may go all the way up.
red-black-uses = In the ordered maps of C++ and Java, and in the Linux kernel.
red-black-books = The cases are numbered as in CLRS, which draws the missing children as black leaves, and calls a short side doubly black. Sedgewick's left-leaning trees and Okasaki's insertion follow other rules, and give other trees. With each red node merged into its parent, the tree is a B-tree of degree 4.
