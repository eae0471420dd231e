huffman-title = Huffman
huffman-summary = Build the shortest prefix code, by joining the two lightest trees again and again
phase-count = count
phase-merge = merge
phase-codes = codes
pane-frequencies = Counts
pane-queue = Queue Q, lightest first
pane-brackets = Q as text; any bracket holds a tree
heading-weight = weight
status-read = read: { $count } of { $total }
status-trees = trees: { $count }
convention-huffman = ties: { $ties }; left child: { $left }
huffman-size = { $bits ->
    [one] 1 bit
   *[other] { $bits } bits
  } against { $fixed } at fixed length; entropy bound { $bound }

huffman-intro = Frequent symbols should get short code words, and rare ones long words. Huffman's method counts the symbols, builds the
  tree from the rarest up, and reads the words off it.
huffman-counting-begun = First read the text once, { $count ->
    [one] which is 1 symbol,
   *[other] all { $count } symbols,
  } and count how often each occurs. Those counts will be the weights.
huffman-counted = { $count ->
    [one] { $symbol } occurs for the first time, so it gets a row, in its alphabetical place, and the count 1.
   *[other] { $symbol } occurs again, so its count goes up to { $count }.
  }
huffman-queued = { $count ->
    [one] The only symbol becomes a tree of one leaf, written symbol/weight.
   *[other] Each of the { $count } symbols becomes a tree of one leaf, written symbol/weight. They wait in a queue, the
      lightest first.
  }
huffman-took = { $first } ({ $a }) and { $second } ({ $b }) are the two lightest trees, so they are taken.
huffman-why-lightest = Joining adds a bit to every code word in them, and that costs least where the weight is least.
huffman-tie = { $rival } also weighs { $weight }, but by the tie rule { $ties ->
    [shallow] the lower tree comes first, then the alphabet decides
    [oldest] leaves come first, then older trees
    [newest] newer trees come first, and leaves last
   *[alphabetical] the alphabetically first symbol wins
  }. Either choice gives the same length.
huffman-joined = Joined, { $left } on the left and { $right } on the right, they weigh { $sum }.
huffman-queued-between = So the new tree goes into the queue between { $before } and { $after }.
huffman-queued-last = So the new tree goes to the end of the queue, after { $before }.
huffman-queued-first = So the new tree goes to the front of the queue, before { $after }.
huffman-tree-complete = Only this tree is left, so it is the code tree.
huffman-lone = { $symbol } is the only symbol, so there is nothing to join. A code word needs at least one bit, so it hangs
  under a root by the edge 0.
huffman-walk-begun = A symbol's code word is the path from the root to its leaf: 0 for left, 1 for right. A walk through the
  tree, left before right, collects them all.
huffman-visited = { $right ->
    [yes] The left side is done, so go right
   *[no] Go left
  }, to the node of weight { $weight }. It is not a leaf: every code word under it starts with { $path }.
huffman-assigned = { $right ->
    [yes] The left side is done, so go right
   *[no] Go left
  }, to the leaf { $symbol }. The path here is { $word }, so that is its code word.
huffman-decoded = The bits read { $text }.
huffman-result = The code takes { $sum } bits, against { $fixed } at fixed length. The entropy allows no less than { $bound }.

the-weights = the weights
error-weight = ‘{ $weight }’ is not a weight for { $symbol }; give a number above 0, such as 5, 0.25, 25% or 1/4
error-weight-no-name = entry { $number } in the list has no symbol; write each entry like A=5
error-weights-row = line { $line }, ‘{ $row }’, is not a symbol with its weight; write each row like A,5 or A;0,25
error-weights-too-long = the weights have too many digits to add exactly; round them until their sum has at most { $limit }
heading-count = count
