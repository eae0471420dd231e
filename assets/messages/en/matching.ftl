## What the matchers share

topic-matching = String matching
phase-search = search
pane-search = Search
convention-origin = positions count from { $origin }
outcome-shifts = Valid shifts
outcome-comparisons = Comparisons

match-found = The whole pattern { $pattern } stands at { $place }, so s = { $shift } is a valid shift and joins S.
match-result = { $count ->
    [0] The pattern does not occur: { $set }.
    [one] The pattern occurs once: { $set }.
   *[other] The pattern occurs { $count } times: { $set }.
  }
match-result-too-long = The pattern is longer than the text, so { $set }.
match-result-first = The pattern first occurs at shift { $shift }, so the search stops there.
convention-first = first match only

the-pattern = the pattern
error-empty-pattern = the pattern is empty; give at least one symbol to look for
error-pattern-too-long = the pattern has { $length } symbols, and the limit is { $limit }; look for a part of it

## Trying one shift at a time

window-matched = At shift { $shift }, { $text } matches { $pattern }. That makes { $count } of the pattern's { $m }.
window-mismatched = { $text } differs from { $pattern }, so shift { $shift } fails, after { $count ->
    [one] 1 comparison
   *[other] { $count } comparisons
  }.

brute-force-title = Brute force
brute-force-summary = Try the pattern at every shift, and compare from the left up to the first mismatch
brute-force-intro = Brute force simply tries every shift, and compares from the left until a letter differs.
brute-force-begun = The pattern starts at shift 0, under the text's first letter. Each shift gets a row, with its number of
  comparisons on the right.
brute-force-moves = { $count ->
    [0] The pattern moves 1 to the right.
   *[other] The pattern moves 1 to the right, and forgets what had matched.
  }
brute-force-last = This was the last shift that fits in the text.
brute-force-cost = That took { $count ->
    [one] 1 comparison
   *[other] { $count } comparisons
  }. At worst all m letters are compared at each of the n−m+1 shifts, which makes { $bound }.

## Shift tables

phase-shift-table = shift table
pane-shift-table = Shift table
shift-table-wrote = { $letter } stands { $count ->
    [one] 1 place
   *[other] { $count } places
  } before the text's letter c. If c is the same letter, a jump of { $count } brings the two together: { $entry }.
shift-table-overwrote = This replaces { $old }, since the longer jump could skip a match.
shift-table-finished = The table is complete. Each symbol keeps the last value written for it, which is its smallest.
skipping-jumped = The table gives { $entry }, so the pattern jumps { $by }: that brings its { $earlier ->
    [yes] nearest earlier
   *[no] last
  } { $symbol } under that letter.
skipping-jumped-past = No { $symbol } in the pattern can come under it ({ $entry }), so the pattern jumps { $by }, right past it.
skipping-cost = That took { $count ->
    [one] 1 comparison
   *[other] { $count } comparisons
  } in a text of { $n } letters. At worst all m letters are compared at each of the n−m+1 shifts, which makes { $bound }.

quicksearch-title = Quicksearch
quicksearch-summary = Let the letter just past the window decide how far the pattern jumps
quicksearch-intro = Any match within the next m shifts must cover the letter just past the window, so that letter decides the jump. A table
  will say, for each letter, how far { $pattern } can go.
quicksearch-table-begun = Each x stands for a letter of the window, and c for the deciding letter. If c is not in the pattern, the
  pattern can jump right past it. So every entry starts as m+1 = { $shift }.
quicksearch-search-begun = The pattern starts at shift 0. Each try compares from the left, up to the first mismatch, and then the
  table gives the jump.
quicksearch-deciding = The letter just past the window is { $letter }.

## Borders

borders-title = Borders
borders-summary = Find every border of every prefix, and see that the chain of next visits exactly those
phase-slide = slide
phase-chain = chain
pane-sliding = The prefix under itself
pane-borders = Borders
pane-chains = Chains
heading-prefix = prefix
heading-chain = chain of next
borders-intro = First the borders are found by trying every overlap. Then it turns out that the longest border of each prefix is
  enough to find all the others.
borders-prefix = Now j = { $j }: the prefix { $prefix }. Slide a copy of it to the right, one place at a time. An overlap of h lays its first
  h letters under its last h.
borders-differs = With an overlap of { $h }, the start { $start } is not the end { $end }, so { $h } is not a border length.
borders-found = With an overlap of { $h }, the start { $start } is also the end, so { $h } joins H({ $j }).
borders-empty = With no overlap left, nothing can differ, so 0 always joins H({ $j }).
borders-collected = That gives { $set }. Its largest member is { $entry }.
borders-chains-begun = Only the longest border needs to be stored, because every shorter one is a border of it in turn. To see
  that, follow next from each j.
borders-followed = { $first ->
    [yes] Start from the prefix { $prefix }.
   *[no] Go on from that border, { $prefix }.
  } { $h ->
    [0] It has only the empty border: { $entry }.
   *[other] Its longest border has length { $h }: { $entry }.
  }
borders-chain-goes-on = So { $h } is in H({ $j }), and the chain goes on from there.
borders-chain-ends = The chain ends here, and has visited exactly { $set }, largest first.
borders-finished = Every chain visited exactly its H(j), so next alone holds all the borders. Sliding took j tries for each j up to
  { $m }, which makes { $slides }. The lesson kmp finds next much faster.
status-search = { $set }   comparisons (#): { $count }
pane-jumps = The pattern after its jump
heading-before-jump = P before
heading-other-letter = other c
heading-jump = jump
heading-same = same?
term-brute-force-and-kmp = Brute force, KMP: try every shift; or keep what has matched, by a table
term-jumpers = the other three: jump over shifts, by tables made from P
