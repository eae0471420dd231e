bwt-title = Burrows–Wheeler transform
bwt-summary = Sort a text's rotations so that like letters gather, and turn the runs into zeros
example-bwt = ABRACADABRA!, with its A's gathered
phase-rotate = rotate
phase-sort = sort
phase-move-to-front = move to front
pane-rotations = Rotations
pane-sorted = Sorted
printed-sorted = The rotations sorted, and their last column L
pane-front-list = The list before each letter
pane-ranks = L over its ranks
heading-rotation = rotation
heading-row = row
heading-rank = rank
outcome-last-column = Last column
outcome-row = Row
outcome-ranks = Ranks
convention-bwt = no end marker; rows and ranks from 0
rival-rows-from-one = rows counted from 1
rival-ranks-from-one = ranks counted from 1
error-bwt-too-long = the length of the text is { $length }, and the limit for this transform is { $limit }; use a part of it
error-bwt-alphabet = the size of the alphabet is { $d }, and the limit for a text of this length is { $limit }; use a part of it
problem-bwt = Rearrange the letters of T so that they compress better, in a way that can be undone.
term-rotation-of-text = rotation s: the text with its first s letters moved to its end
term-last-column = L: the last letter of each row r, once the rotations are sorted
term-run = run: equal letters side by side, as many as there are
term-move-to-front = move to front: keeps a list of the alphabet, with the latest letter first
term-rank = rank: a letter's place in that list, from 0
bwt-intro = In most texts, the same things tend to come after the same letter. Sorting the letters by what comes after them therefore brings like letters together.
bwt-begun = Think of T as written round a ring. A rotation reads the ring once round, and there is one for each place to start.
bwt-first-rotation = Rotation 0 is the text itself.
bwt-rotated = Move the first letter, { $letter }, to the end. That gives rotation { $start }.
bwt-sort-begun = Now sort the rotations as in a dictionary. On the ring, a row's last letter stands just before its first, so rows that start alike often end alike.
bwt-least = Rotation { $start } comes first of all.
bwt-follows = Rotation { $start } is next: { $same ->
    [0] it starts with { $own }, and the row above with { $above }.
    [one] after 1 equal letter it has { $own }, where the row above has { $above }.
   *[other] after { $same } equal letters it has { $own }, where the row above has { $above }.
  }
bwt-equal = Rotation { $start } is next: it equals the row above, but starts later.
bwt-long-agreement = Rotation { $start } is next. At least its first { $same } letters are those of the row above.
bwt-ends-in = { $again ->
    [yes] It ends in { $letter } too, so a run grows in L.
   *[no] Its last letter, { $letter }, goes into L.
  }
bwt-is-the-text = This row is T itself, so note its number.
bwt-runs = L has the same letters as T. The number of runs is { $before } in T, and { $after } in L.
bwt-gathered = Like letters have gathered.
bwt-not-gathered = In this text, nothing is gained.
bwt-moves-begun = Next, each letter of L becomes its place in a list, and then moves to the front of that list. The list starts as the alphabet in order.
bwt-in-front = { $letter } is at the front already, so its rank is 0, and the list stays as it is.
bwt-moved = { $letter } is at place { $rank } of the list, which is its rank. It moves to the front, so another { $letter } right after it would get 0.
bwt-result = Zeros among the ranks: { $zeros } of { $n }. The more small ranks there are, the shorter a Huffman code makes them. The ranks and the row, { $row }, are enough to bring T back.
ask-rotation-start = Which rotation goes into row { $row }? Give its s.
hint-rotation-start = Among those that are left, take the first in dictionary order; of equal ones, the least s.
ask-rank = What is the rank of the next letter, { $letter }?
hint-rank = Find the letter in the last list.
hint-rank-from-zero = Places count from 0.
state-bwt = T = { $text }. A rotation of T moves some of its first letters to its end. Sort all the rotations as in a dictionary, in the order { $order }, with no end marker. Rows count from 0.
task-last-column = Write L: the last letter of each row, from the top down.
task-row = Which is the first row that holds T itself?
task-ranks = A list starts as the letters in that order. For each letter of L in turn, give its place in the list, from 0, and then move it to the front.
bwt-idea = In English, the letter before “he ” is mostly t. So if the letters are sorted by what follows them, the t's gather. The sorted rotations do just that, since a row's last letter comes just before its start. Move to front then turns each run, of whatever letter, into zeros.
bwt-why = Nothing is lost. The first column is the last one sorted, and together they give each letter's follower; bwt-decode walks along them. Move to front is undone by keeping the same list.
bwt-analysis = Comparing rotations letter by letter takes Θ(n² log n) on a text like aaaa. Here they are ranked by their first 1, 2, 4, … letters, which takes O(n log² n); a suffix array can be made in Θ(n). With d letters in the alphabet, move to front takes O(nd).
bwt-uses = In bzip2, before run lengths and Huffman, and in the indexes with which pieces of DNA are looked up in a genome.
bwt-books = Many books end the text with a marker $ that sorts before all letters, and then need no row: put a $ at the end of the text to get the same. Some count rows from 1. Sedgewick calls L t[] and the row first, and starts the list from all 256 bytes.

bwt-decode-title = Burrows–Wheeler, back
bwt-decode-summary = Bring a text back from its last column and its row
example-bwt-decode = ABRACADABRA!, from its last column
field-last_column = Last column
field-row = Row of the text
phase-first-column = first column
pane-two-columns = First and last column
error-no-row = give the row of the text, from 0, as in --row 3; if the text ends in a marker such as $, that is the marker's place in the last column
error-no-such-row = there is no row { $row }: the rows go from 0 to { $last }
error-no-last-column = no text has this last column, since the walk misses some of its rows; check the letters and their order
problem-bwt-decode = The rotations of a text were sorted into rows. Bring the text back from the last letter of each row.
given-last-column = L: the last column, of length n = { $n }: { $last }
given-row = row: the text itself is in row { $row }, from 0
term-first-column = F: the first letter of each row r
term-numbered-letter = A#2: the second A of its column, from the top
term-next-row = next[r]: the row of the rotation that starts one letter after that of row r
bwt-decode-intro = Two columns are enough, and we never need what is between them. Equal letters stand in the same order in both.
bwt-decode-begun = Every column holds all the letters of the text, and the rows are sorted. So the first column, F, is just L in alphabetical order.
bwt-paired = In order, row { $row } starts with { $letter }. Moving it to the end gives the row that ends in { $letter }, which is row { $next }.
bwt-walk-begun = The text is in row { $row }, so it starts with that row's first letter. Each next[r] then leads one letter further.
bwt-output = Row { $row } starts with { $letter }, so output that. The same { $numbered } ends row { $next }, which starts with the letter after it.
bwt-decode-result = After n letters, the walk is back in row { $row }. The text is { $text }.
ask-next-row = What is next[{ $row }]?
hint-next-row = Take the next letter in alphabetical order, with its number, and find the row that ends in it.
state-bwt-decode = All rotations of a text (its first letters moved to its end) were sorted as in a dictionary, in the order { $order }. L is the last letter of each row. The text itself is row { $row }.
bwt-decode-idea = Sorting L gives the first column F. A row's first letter follows its last one on the ring. So if we know which letter of F is which letter of L, we can go round the ring, a letter at a time.
bwt-decode-why = The rows that start with A are sorted by what follows the A. Move each such A to the end, and the rows are still sorted by what followed it. So the k-th A of F is the k-th A of L.
bwt-decode-analysis = The walk takes Θ(n) time and memory on every input. Sorting L takes O(n log n), or Θ(n + d) by counting, with d letters in the alphabet.
bwt-decode-books = Many books walk the other way, from L to F, which they call the LF mapping, and get the text from its end. Others rebuild all the rows, by putting L in front and sorting, n times over.
guess-visible-signs = signs such as ␣ are read as the symbols that they stand for
bwt-no-marker = This text has no end marker. To have one, type it at the end of the text.
