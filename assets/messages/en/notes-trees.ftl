# The problems of the trees, and their terms. A definition has the form "term: meaning".
problem-search-tree = { $avl ->
    [yes] Keep keys in a search tree that never gets much higher than it must.
   *[no] Keep keys in a tree, so that any can be found without looking at all.
  }
problem-trie = Store words so that finding one takes the same time, however many there are.
problem-region = { $solid ->
    [yes] Describe this volume by a tree, with one leaf for each cube of one colour.
   *[no] Describe this picture by a tree, with one leaf for each square of one colour.
  }
given-items = insert: { $items }
given-operations = then: { $operations }
given-points = point: find the colour at { $points }, given as { $solid ->
    [yes] (layer,row,column)
   *[no] (row,column)
  }
term-search-tree = search tree: { $ascending ->
    [yes] below each node, smaller keys lie left and the others right
   *[no] below each node, larger keys lie left and the others right
  }
term-height = height: the steps on the longest way down; an empty subtree has −1
term-balance = balance: right height less left: − = + are −1 0 1; at −− or ++ it tips
term-avl-node = 7:2+: the node with the key 7, the height 2 and the balance +
term-rotation = rotation: a turn that lifts a child above its parent, and keeps the order; {"{"}1…3{"}"} is a subtree of the keys 1 to 3, {"{"}{"}"} an empty one
term-key-and-node = k, v: the key at hand, and the node that has been reached
term-trie = trie: a tree with a symbol on each edge; a word is a path from the root, and ○ is a node on the way
term-word-end = { $marker ->
    [yes] $: a leaf that says that a word ends; $:5 also holds its value, 5
   *[no] ●: a node where a word ends; ●:5 also holds its value, 5
  }
term-trie-variables = c, v: the word's next symbol, and the node reached, named by its path
term-trie-cost = steps, list: a search takes a step for each symbol and one at the end; a plain list would compare that many words
term-parts = parts: { $solid ->
    [yes] 0 to 3 are the near NW, NE, SW, SE eighths, as on a map, and 4 to 7 the far ones
   *[no] the quarters NW, NE, SW and SE, as on a map
  }
term-colours = B, W, G: a black or a white leaf, which has nothing below it, and a grey node, which is mixed and so is split

# The binary search tree
bst-idea = Every node has the smaller keys on its left and the larger on its right, so one comparison says which way to go. A new key goes
  where its search falls off the tree. A deleted leaf just goes, an only child moves up, and a node with two children gives way to the
  key that is next in order.
bst-why = The order holds for whole subtrees, so the side that a search leaves out cannot hold the key. No key lies between a node and its
  successor or predecessor, so either can take its place. Walking left, node, right then meets the keys in order.
bst-analysis = Searching, inserting and deleting take O(h) for the height h. At best the tree is balanced, and h is Θ(lg n); random keys come
  close to that. At worst the keys arrive sorted, the tree is a list, and h is n − 1. The inorder walk takes Θ(n), so sorting by a tree
  takes between Θ(n lg n) and Θ(n²).
bst-uses = For dictionaries and tables whose keys are also wanted in order (--with-values), and for sorting. Quadtrees and octrees carry the
  idea over to two and three dimensions.
bst-books = Some books count the height in nodes, which is 1 more. They differ in deleting by the successor or the predecessor (--replace),
  and in what an equal key does (--duplicates).

# The AVL tree
avl-idea = At every node, the two subtrees may differ in height by at most 1. A change can upset that only on the path back to the root. If
  the tipped node's taller child leans the same way or not at all, one rotation mends it; if it leans the other way, turn the child
  first.
avl-why = A rotation keeps its three subtrees in the same order from left to right, so the tree stays a search tree. It lifts the subtree
  on the outside by one level and leaves the middle one where it is, which is why a tall middle needs two rotations.
avl-analysis = The sparsest tree of height h has subtrees of the heights h−1 and h−2, so its size grows like the Fibonacci numbers, and h
  stays below 1.45 lg(n+2). Every operation takes O(lg n), and Θ(lg n) at worst, even for sorted keys. At best nothing is rotated. An
  insertion needs at most two rotations; a deletion may need some on every level.
avl-uses = For ordered tables in memory that are searched more often than changed, and wherever no input may be slow.
avl-books = Many books take left less right as the balance, and write it as a number. They name the cases by the path to the tall subtree:
  RR is (++,+), LL is (−−,−), RL is (++,−) and LR is (−−,+). Balanced does not mean as low as possible.

# The trie
trie-idea = Keep no words in the nodes. Each node has a table of its children, with a symbol as the key, and a word is the path that spells
  it. An end mark tells a word from a mere start of others.
trie-example = The trie is built from a list of length n = { $words }, whose longest word has s = { $longest } symbols. A search for one of them
  takes at most s + 1 steps, where the list could take n comparisons of whole words.
trie-why = A node has at most one edge for each symbol, so each string has at most one path, and all words with one start lie below one
  node. Deleting removes nodes from the bottom up, but only until one is still needed.
trie-analysis = A word of s symbols is found, inserted or deleted in O(s), against O(n) comparisons in a list of n words. That needs a child
  table with O(1) lookup: an array, which is large, or a hash table. A list of children is small, but slower. At best the first symbol is
  missing, in Θ(1). Memory is least when words share long starts, and at worst a node for every symbol.
trie-uses = Spell checking, completing words, translation tables, and the longest prefix of an address in Internet routing. Huffman's tree
  and LZ78's phrases are tries too.
trie-books = The name comes from retrieval; it is also called a prefix tree or a radix search tree. Many books mark the word's last node, and
  give it no $ leaf (--no-end-marker).

# The quadtree and the octree
region-idea = Large areas of one colour need not be stored pixel by pixel. Split a mixed region into { $parts } equal parts, again and again. No
  coordinates are stored: a node's place in the tree says which region it is.
region-why = The parts of a region cover it and do not overlap, so every point lies in exactly one leaf. A single pixel has one colour, so
  the splitting ends.
region-analysis = For a side of s pixels, building reads { $solid ->
    [yes] all Θ(s^3)
   *[no] all Θ(s²)
  } of them, and a query takes O(lg s). At best everything has one colour, and the tree is one leaf. At worst it is a chessboard, where every
  pixel is a leaf, and there are more nodes than pixels.
region-uses = Quadtrees hold maps in geographic information systems (GIS). Octrees find collisions in 3D simulations and games.
region-books = This is the region quadtree; a point quadtree splits at stored points. Books order the parts differently, often clockwise,
  and some count rows from the bottom.
