heap-title = Binary heap
heap-summary = Keep the least key at hand in an array that is read as a tree
example-heap = Building from the bottom up
example-heap-huffman = Huffman's queue, for ABRAKADABRA
field-max = Greatest on top
field-build = Build
field-extract = Extract
value-bottom-up = bottom-up
value-insert = by inserting
error-extract-count = --extract takes the number of keys, from 1 on, and ‘{ $count }’ is no such number
error-extract-too-many = --extract { $count } wants more keys than the heap has by then, which is { $size }
convention-heap = { $max ->
    [yes] max-heap
   *[no] min-heap
  }; left child on a tie; places from { $origin }
phase-extract = extract
pane-array = The same, as an array
pane-build-cost = Swaps by height
heading-nodes = nodes
heading-at-most = at most
heading-swaps = made
status-swaps = swaps: { $count }
outcome-array = Array
outcome-extracted = Extracted
outcome-swaps = Swaps
printed-bottom-up = Built from the bottom up
printed-extracted = After extracting { $keys }
problem-heap = { $max ->
    [yes] Keep keys so that the greatest can always be taken out quickly.
   *[no] Keep keys so that the least can always be taken out quickly, as Huffman's algorithm needs of its queue.
  }
given-heap-keys = keys: { $keys }
heap-extractions = extract { $count }
term-heap-array = A: an array of n keys, read as a tree, level by level; the children of place i are at { $children }, and a leaf has none
term-better = better: { $max ->
    [yes] greater
   *[no] less
  }
term-heap = heap: no key is better than its parent, so the best is at the root, on top
term-sink = sink, rise: to swap a key with its better child, or with its parent, until it is in order
term-heap-height = height: the steps on a node's longest way down to a leaf
heap-intro = A heap is only partly sorted, which is all that we need, and is cheap to mend. A key that is out of place moves along one path, a level at a time.
heap-build-begun = To build a heap from the bottom up, first take all the keys, and then mend it.
heap-filled = The keys fill the array as they come. Each leaf is a heap by itself, so about half of the work is done already.
heap-sift-begun = Next is { $key }, at place { $place }. Whatever is below it is in order already, so only this key can be out of place.
heap-insert-begun = Insert { $key }.
heap-huffman = It is { $first } + { $second }: this is just how Huffman uses its queue, taking out the two lightest trees, and putting back their merger.
heap-appended = { $first ->
    [yes] { $key } is the only key, so it is the root.
   *[no] { $key } takes the first free place, which leaves no gap in the tree. From there it may have to rise.
  }
heap-extract-begun = { $max ->
    [yes] Extract the greatest key. It is at the root.
   *[no] Extract the least key. It is at the root.
  }
heap-extracted = { $key } is taken out. The last key, { $last }, fills its place, which leaves no gap in the tree. From there it may have to sink.
heap-emptied = { $key } is taken out, and the heap is empty.
heap-against-parent = { $stays ->
    [yes] { $max ->
        [yes] { $key } is not greater than its parent { $parent }, so it stays here.
       *[no] { $key } is not less than its parent { $parent }, so it stays here.
      }
   *[no] { $max ->
        [yes] { $key } is greater than its parent { $parent }, so it must rise.
       *[no] { $key } is less than its parent { $parent }, so it must rise.
      }
  }
heap-only-child = The only child of { $key } is { $child }.
heap-equal-children = Both children of { $key } are { $child }, so take the left one.
heap-better-child = The children of { $key } are { $left } and { $right }, and the { $max ->
    [yes] greater
   *[no] lesser
  } is { $child }.
heap-against-child = { $stays ->
    [yes] { $max ->
        [yes] That is not greater, so { $key } stays here.
       *[no] That is not less, so { $key } stays here.
      }
   *[no] { $max ->
        [yes] That is greater than { $key }, which must sink.
       *[no] That is less than { $key }, which must sink.
      }
  }
heap-swapped = { $rising ->
    [yes] { $key } rises, and { $other } comes down, in the tree and in the array alike.
   *[no] { $key } sinks, and { $other } comes up, in the tree and in the array alike.
  }
heap-at-the-end = { $rising ->
    [yes] It has reached the root.
   *[no] It has reached a leaf.
  }
heap-came-to-rest = { $rising ->
    [yes] { $key } has risen. Swaps: { $swaps }.
   *[no] { $key } has sunk. Swaps: { $swaps }.
  }
heap-result = It is a heap, with { $top } on top. Swaps in all: { $swaps }.
heap-result-empty = The heap is empty. Swaps in all: { $swaps }.
heap-linear = A key sinks by at most its height, and most nodes are low. The heights add up to { $bound }, which is less than n = { $n }.
ask-resting-place = At which place i will { $key } come to rest?
hint-resting-place = { $rising ->
    [yes] It changes places with its parent for as long as it is better than that.
   *[no] It changes places with its better child for as long as that is better than it.
  }
state-heap = { $max ->
    [yes] Keep a binary heap in an array, with the greatest key at the root.
   *[no] Keep a binary heap in an array, with the least key at the root.
  }
state-bottom-up = Put { $keys } into the array, in this order, and let each parent sink, from the last one to the first.
state-extract = Then, { $count ->
    [one] once,
   *[other] { $count } times,
  } take out the root, move the last key into its place, and let that sink.
state-heap-words = Keys compare letter by letter, with digits before capitals and those before small letters.
state-heap-ties = Equal keys are never swapped, and of two equal children the left one is taken.
task-array = Give the final array, from the root on.
task-swaps = How many swaps do all the sinking and rising keys make? Moving the last key to the root is no swap.
task-extracted = List the keys that are taken out, in order.
heap-idea = To have the best key at hand, we need not sort. It is enough that each key is at least as good as its children. A tree that is filled level by level needs no links: it fits in an array, where arithmetic finds a place's parent and children.
heap-example = For n = { $n } keys, building from the bottom up takes at most { $bottom_up } swaps. Inserting them one by one may take { $one_by_one }, since then the many low nodes have the long way.
heap-why = When a key sinks, its better child comes up, and that is at least as good as both keys now below it. When a key rises, the parent that comes down was as good as all below. So only the moving key can ever be out of order.
heap-analysis = The height is ⌊lg n⌋, so inserting and extracting take O(log n). Building from the bottom up takes Θ(n): about n/2 nodes cannot sink, n/4 can sink 1 level, n/8 can sink 2, and that adds up to less than n. Building by inserting takes Θ(n log n) if each key is the best so far.
heap-uses = As the queue of Huffman's algorithm, which takes out the two lightest trees and puts back their merger, and so runs in O(n log n). Also in Dijkstra's and Prim's algorithms, and in heapsort, which extracts all keys.
heap-books = CLRS uses a max-heap, counts places from 1, and calls sinking MAX-HEAPIFY. Sedgewick says sink and swim, and others sift down and sift up. Heapsort swaps the root to the end of the array; that move is not counted as a swap here.
