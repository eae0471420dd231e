printed-result = Result
printed-merges = Joining the two lightest trees, again and again
printed-brackets = The queue after each merge; any bracket holds a tree
printed-encoding = Each symbol with its code word
printed-decoding = Decoding: each symbol under the last bit of its code word
printed-lzw = The codes, and the entries that they add to the dictionary
printed-search = The search: a row for each place where the pattern is tried
printed-coin-table = The fewest coins for each amount
printed-heights = Each node's height, from those of its two subtrees
printed-completions = The words that begin with { $word }
printed-query = Finding the colour at { $point }
printed-rebalancing = { $deleting ->
    [yes] Rebalancing after deleting { $key }
   *[no] Rebalancing after inserting { $key }
  }
printed-after = { $operation ->
    [delete] After deleting { $keys }
    [search] Searching for { $keys }
   *[build] After inserting { $keys }
  }
printed-root = root
printed-query-way = The way down is { $way }, and that leaf is { $colour }.
exercise-room = Room for your working:
exercise-working-rows = The empty rows are for your working.
printed-frame-legend = The node that is marked is the one where the step ends.
