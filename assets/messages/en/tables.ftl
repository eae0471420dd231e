# What the three tables share. Headings, "way-" and "choice-" messages stand in narrow columns.
phase-greedy = greedy
pane-table-named = Table { $table }
pane-ways-to-cell = Ways to this cell
heading-made-from = from
heading-way = way
heading-gives = gives
printed-table-and-walk = The table { $table }, with the walk back
term-table-arrows = ↖ ↑ ←: a cell that this one can be made from; the best is green
choice-diagonal = diagonal
choice-up = up
ask-table-cell = What goes into { $cell }?
ask-table-move = Which way does the walk leave { $cell }?
also-table-tie = That way gives the same value, and leads to an answer that is as good.
task-table-row = Fill in row { $row } of { $table }.
check-grid-place = row { $row }, column { $column }
rival-table-without-margins = the table without row 0 and column 0
error-table-too-large = the table would have { $cells } cells, and the limit is { $limit }; use a smaller input
error-exercise-rows = a table to fill in can go up to row { $limit }; use a smaller input
field-row_text = X, the rows
field-column_text = Y, the columns
given-x = X: along the rows, of length m = { $m }: { $text }
given-y = Y: along the columns, of length n = { $n }: { $text }
way-keep = keep { $letter }
way-drop = drop { $letter } of { $string }
way-replace = { $x } → { $y }
way-delete = delete { $letter }
way-insert = insert { $letter }
way-leave = leave it
way-take = take it

lcs-title = Longest common subsequence
lcs-summary = Find the most letters that two strings share in the same order, with gaps allowed
example-lcs = Two strings, and four letters in common
problem-lcs = Find a longest string that is a subsequence of both X and Y.
term-subsequence = subsequence: what is left of a string when some letters are struck out
term-lcs-table = L[i,j]: the length of the answer for the first i letters of X and the first j of Y
convention-lcs = on a tie the walk goes up
outcome-length = Length
outcome-subsequence = Subsequence
lcs-intro = We solve the problem for every start of X and every start of Y, from the shortest on. Each answer needs only the two last
  letters, and answers that are in the table already.
lcs-begun = An empty string has no letter in common with any other, so row 0 and column 0 are all 0.
lcs-same = { $x } and { $y } are the same letter. It lengthens the best answer without the two, { $source }, by one: { $entry }.
lcs-differ = { $x } and { $y } differ, so one of them must be dropped. That leaves { $above } above, or { $left } on the left. The greater
  wins: { $entry }.
lcs-walk-begun = The last cell is about all of X and all of Y: { $entry }. To find the letters, walk back from it, each time to the cell
  that its value came from.
lcs-kept = { $x } and { $y } are the same, so { $letter } is in the subsequence, before the letters found so far. Go diagonally.
lcs-tie = { $x } and { $y } differ, and the cells above and on the left both hold { $above }. Either way would do; we go up.
lcs-up = { $x } and { $y } differ. The { $above } above beats the { $left } on the left, so drop the letter of X, and go up.
lcs-left = { $x } and { $y } differ. The { $left } on the left beats the { $above } above, so drop the letter of Y, and go left.
lcs-result = A longest common subsequence is { $subsequence }, of length { $length }. The number of cells worked out is m·n = { $cells }.
hint-lcs = Equal letters give the diagonal cell plus 1. Otherwise take the greater of the cells above and on the left.
lcs-not-in = It is not a subsequence of { $string }.
lcs-too-short = It is a common subsequence of length { $length }, but there is one of length { $longest }.
rival-other-subsequence = another common subsequence of the same length
state-lcs = X = { $x } and Y = { $y }. L[i,j] is the length of a longest common subsequence (gaps allowed) of the first i letters of X and the
  first j of Y. Row 0 and column 0 are all 0.
task-subsequence = Give any longest common subsequence of X and Y.
task-lcs-length = How long is a longest common subsequence of X and Y?
lcs-idea = Look at the two last letters. If they are the same, they end the answer. If not, at least one of them is not needed, so try
  without each. The same pairs of starts come up again and again, so a table keeps their answers.
lcs-why = If the last letters are the same, any longest answer can be made to end with that pair, and the rest of it must be longest for
  the strings without them. If they differ, they cannot both end it, and both cases are tried.
lcs-analysis = Θ(mn) time on every input, and the walk takes O(m + n). The table takes Θ(mn) memory, though two rows are enough for the
  length alone. Trying every subsequence of X would take 2^m tries.
lcs-uses = To compare two versions of a file, line by line, as diff does, and to compare genes.
lcs-books = CLRS calls the table c, and keeps the arrows in a second table b. Books that go left on a tie may find another subsequence;
  --check accepts any of the greatest length.

edit-distance-title = Edit distance
edit-distance-summary = Count the fewest insertions, deletions and replacements that turn one string into another
example-edit-distance = From kitten to sitting
problem-edit = Turn X into Y with as few edits as possible. Their number is the edit distance.
term-edit = edit: inserting one letter, deleting one, or replacing one; each costs 1
term-edit-table = D[i,j]: the distance from the first i letters of X to the first j of Y
term-alignment = alignment: X written over Y, with a gap · where one has no letter
convention-edit = every edit costs 1; the walk prefers ↖, then ↑
pane-alignment = Alignment, X over Y
outcome-distance = Distance
edit-signs = = keep  × replace  − delete  + insert
edit-intro = We solve the problem for every start of X and every start of Y, from the shortest on. The last thing done is always one of
  three, and each leaves a problem that is in the table already.
edit-begun = To make j letters out of none takes j insertions, which gives row 0. To make none out of i letters takes i deletions, which
  gives column 0.
edit-same = { $x } and { $y } are the same, so the diagonal costs nothing.
edit-differ = { $x } and { $y } differ, so the diagonal costs a replacement.
edit-least = The three ways give { $values }, and the least wins: { $entry }.
edit-walk-begun = The last cell is about all of X and all of Y: { $entry }. To find the edits, walk back from it, each time to the cell that
  its value came from.
edit-kept = { $entry } comes from the diagonal, { $source }, at no cost: both strings have { $letter } here, and it is kept.
edit-replaced = { $entry } comes from the diagonal, { $source }, with one edit: { $x } is replaced by { $y }.
edit-deleted = { $entry } comes from above, { $source }, with one edit: { $x } is deleted.
edit-inserted = { $entry } comes from the left, { $source }, with one edit: { $y } is inserted.
edit-result = The edit distance is { $distance }: replace { $replaced }, delete { $deleted } and insert { $inserted }. The number of cells worked
  out is m·n = { $cells }.
hint-edit = Take the least of three: the cell above plus 1, the one on the left plus 1, and the diagonal, plus 1 if the letters differ.
state-edit = X = { $x } and Y = { $y }. D[i,j] is the fewest insertions, deletions and replacements of one letter that turn the first i letters
  of X into the first j of Y. So D[i,0] = i and D[0,j] = j.
task-distance = What is the edit distance from X to Y?
edit-idea = Write X over Y, with gaps. The last column pairs the two last letters, or deletes the last of X, or inserts the last of Y.
  What stands before it is the same problem for shorter strings, so try all three, and keep the answers in a table.
edit-why = Every alignment ends in one of the three ways, and all are tried. If the columns before the last were not the cheapest for their
  strings, cheaper ones would make the whole cheaper.
edit-analysis = Θ(mn) time on every input, and the walk takes O(m + n). The table takes Θ(mn) memory, though two rows are enough for the
  distance alone.
edit-uses = In spelling checkers and searches that forgive a typing error, and, with other costs, to align genes and proteins.
edit-books = It is also called the Levenshtein distance, and the table is Wagner and Fischer's. Some books let a replacement cost 2, or allow
  two neighbours to be swapped; those are other distances.

knapsack-title = Knapsack
knapsack-summary = Choose the most valuable items that fit in a capacity, and see greedy fall short
example-knapsack = Five items, where greedy falls short
field-capacity = Capacity
field-item_weights = Weights
field-item_values = Values
error-capacity = the capacity must be one whole number, such as 11, and ‘{ $capacity }’ is not
error-no-items = the items need { $option }, with a whole number for each, as in { $option } 1,2,5
error-unpaired-items = the number of weights is { $weights }, but that of values is { $values }; give one of each for every item
error-weightless-item = item { $item } weighs 0; every weight must be at least 1
problem-knapsack = Choose items of the greatest total value, which together weigh at most W. An item is taken whole and once, or not at all.
given-capacity = W: the capacity, { $capacity }
given-item-weights = w: the weights of the n = { $n } items: { $weights }
given-item-values = v: their values: { $values }
term-knapsack-table = K[i,c]: the greatest value from the items 1 to i, within the capacity c
term-knapsack-greedy = greedy: takes the items by value for weight, v/w, while there is room
convention-knapsack = on a tie the item is left out
pane-items = Items
pane-by-yield = Greedy: the best v/w first
heading-taken = taken
heading-room = room
outcome-value = Value
outcome-taken = Items taken
knapsack-intro = Each row allows one more item, and each column one more unit of weight. The new item is either left or taken, and in both
  cases the row above knows the best for the rest.
knapsack-begun = With no items, or with no capacity, nothing can be taken, so row 0 and column 0 are all 0.
knapsack-too-heavy = Item { $i } weighs { $weight }, which is more than the capacity { $c }. It must be left, so copy the cell above: { $entry }.
knapsack-fits = Leaving item { $i } gives { $without }. Taking it leaves the capacity { $room } for the earlier items, and gives { $sum }.
knapsack-better = Taking is better: { $entry }.
knapsack-no-better = Taking is no better: { $entry }.
knapsack-walk-begun = The last cell allows every item and the whole capacity: { $entry }. To find the items, walk back from it, a row at a time.
knapsack-left-out = { $entry } is the same as the cell above, so that value can be had without item { $i }. Leave it out, and go up.
knapsack-taken = { $entry } is more than the { $above } above, so it needs item { $i }. Take it: it weighs { $weight }, and the walk goes on in
  column { $room }.
knapsack-result = { $count ->
    [0] No item is taken.
    [one] The best choice is item { $items }.
   *[other] The best choice is the items { $items }.
  } Its value is { $value }, and its weight is { $weight } of the capacity { $capacity }.
knapsack-greedy-begun = Could we do without the table? Greedy sorts the items by value for weight, takes each one that still fits, and never
  takes a choice back.
knapsack-greedy-takes = Item { $i } is next, with v/w = { $ratio }. Its weight { $weight } fits, so greedy takes it. The room is now { $room },
  and the value { $value }.
knapsack-greedy-skips = Item { $i } is next, with v/w = { $ratio }. But its weight { $weight } is more than the room { $room }, so greedy skips it.
knapsack-greedy-equal = Greedy gets { $value } too. On these items it does as well as the table, but on others it does not.
knapsack-greedy-worse = Greedy gets { $value }, and the table { $best }. An item that is good for its weight may still take the room of a better
  choice.
hint-knapsack = Compare the cell above with the item's value plus the cell that is its weight further left in that row.
knapsack-twice = An item can be taken only once.
knapsack-overfull = These items weigh { $weight }, which is more than the capacity { $capacity }.
knapsack-worth-less = These items fit, but their value is { $value }, and { $best } is possible.
rival-other-items = another choice of the same value
state-knapsack = A knapsack has the capacity { $capacity }, and each item can be taken once. K[i,c] is the greatest value of a choice among the
  items 1 to i that weighs at most c. Row 0 and column 0 are all 0.
task-taken = List the numbers i of the items in any best choice.
task-knapsack-value = What is the greatest value that fits?
knapsack-idea = The last item is either left or taken. If it is left, the others have the whole capacity; if it is taken, they have what
  remains. Both are smaller problems of the same kind, so a table holds one for each number of items and each capacity.
knapsack-why = Both cases are tried. In each, the earlier items must be the best choice for their capacity, or a better one would give a
  better whole. A cell reads only the row above, so no item is taken twice.
knapsack-analysis = Θ(nW) time and memory on every input, and Θ(n) for the walk. One more digit in W makes that ten times as much, so it is
  called pseudo-polynomial; the problem is NP-hard. Greedy takes O(n log n), and is sure to be right only if items may be cut.
knapsack-uses = To load a vehicle, to choose projects within a budget, and to cut material with little waste.
knapsack-books = It is called the 0/1 knapsack, since each item is taken 0 times or once. In the fractional one items may be cut, and in the
  unbounded one they may be taken again. Some books turn the table on its side.
error-two-strings = two strings are needed; type the first before --file, or give a file with one on each of two lines
