## Horspool

horspool-title = Horspool
horspool-summary = Compare from the right, and let the window's last letter decide the jump
horspool-intro = Horspool compares from the right, and then looks at the window's last letter. A table will say, for each letter,
  how far { $pattern } can jump.
horspool-table-begun = Each x is a letter of the window, and c is its last. If no earlier letter of P is c, P can jump past it, so each
  letter's column starts with m = { $shift }. P's last letter is left out: it would give 0.
horspool-search-begun = The pattern starts at shift 0. Each try compares from the right, and stops at the first mismatch.
horspool-deciding = The window's last letter is { $letter }.

## Boyer–Moore

boyer-moore-title = Boyer–Moore
boyer-moore-summary = Compare from the right, and take the longer of the bad-letter and the good-suffix jump
phase-good-suffix = good suffix
pane-good-suffix = Good suffix
boyer-moore-intro = Boyer–Moore compares { $pattern } from the right. After a mismatch, two rules each propose a safe jump, and the
  longer one is taken. Each rule has a table.
boyer-moore-table-begun = The first table is for a bad letter c at the pattern's last place; each x is another letter of the text. If
  no earlier letter of the pattern is c, it can jump past: every entry starts as m = { $shift }.
boyer-moore-suffixes-begun = The second table is for the good suffix. For a mismatch at each place j, slides of d = 1, 2, … are tried,
  until one agrees with all that is known of the text.
boyer-moore-suffix = { $matched ->
    [0] If { $letter } fails, a slide must only bring
   *[other] If { $letter } fails, the text has { $suffix } after it. A slide must agree with that, and bring
  } something other than { $symbol } to the place that failed. The first such slide is { $shift }.
boyer-moore-moved = { $entry } counts from P's last place, so the letters that matched come off it: { $bad }{ $forward ->
    [yes] .
   *[no] , which is no move on.
  } The good suffix gives { $good }. { $tie ->
    [yes] Both give the jump { $by }.
   *[no] The longer jump is { $by }.
  }
boyer-moore-restarted = After a match the pattern moves by { $entry }: the shortest slide at which it agrees with itself.
field-rule = Rule
field-radix = Radix
phase-last-table = last places
pane-last-table = Last places
convention-last-occurrence = last-occurrence rule
last-intro = After a mismatch, the text's letter can only match a copy of itself in { $pattern }. So a table will say where each symbol
  stands last in the pattern.
last-begun = A symbol that is not in the pattern has no last place. It gets −1, as if it stood just before the pattern, and every
  symbol starts so.
last-wrote = { $letter } is the latest of its kind so far: { $entry }.
last-overwrote = This replaces { $old }.
last-finished = The table is complete. Each symbol keeps the last place written for it, which is its rightmost.
last-slid = The pattern's last { $symbol } is left of the mismatch ({ $entry }). A move of { $sum } brings it under the text's { $symbol }.
last-slid-past = There is no { $symbol } in the pattern ({ $entry }), so it moves { $sum }, right past the text's { $symbol }.
last-slid-least = The pattern's last { $symbol } is right of the mismatch ({ $entry }), and { $sum } would move it back. So it moves on by
  the least, { $by }.
last-slid-after-match = After a match there is no mismatched letter to go by, so the pattern moves on by 1.
hint-last = Take the text's mismatched letter c, and the place j of the mismatch in the pattern: the move is j − last[c], but at least 1.
ask-good-suffix = How far can the pattern slide after a mismatch at { $letter }?
hint-good-suffix = Slide until the matched part agrees again, with a different letter before it, or none.
hint-longer-jump = Work out both rules; the bad letter's is its shift less the letters matched. Take the larger.

## Rabin–Karp

rabin-karp-title = Rabin–Karp
rabin-karp-summary = Read each window as a number, and compare letters only where the remainders agree
phase-hash = hash
pane-hashes = The pattern's hash
heading-digit = digit
heading-hash = hash
status-spurious = spurious: { $count }
outcome-spurious = Spurious hits
field-modulus = Modulus
convention-rabin-karp = radix { $radix }, modulus { $modulus }
rabin-karp-intro = Equal strings have equal hashes. So only a window with the hash of { $pattern } has to be compared, and each hash
  follows from the one before in a few operations.
rabin-karp-begun = First the pattern's hash p, a digit at a time. The radix is r = { $radix }, and only the remainder by q = { $modulus } is
  kept, so that the numbers stay small.
rabin-karp-hashed = { $letter } is the next digit, so multiply by the radix and add it: { $sum }.
rabin-karp-search-begun = Now each window's hash t is held against p = { $hash }. A window's first digit is worth r to the power m−1, as the
  2 of 234 is worth 100s. To take it out again we need w = { $weight }.
rabin-karp-first = The first window is hashed as the pattern was, which gives { $hash }.
rabin-karp-rolled = At shift { $shift } the digit a = { $dropped } leaves and b = { $added } enters, so t = { $hash }.
rabin-karp-verdict = { $hit ->
    [yes] That is the pattern's hash, so the letters must be compared.
   *[no] That is not { $hash }, so no letter is compared.
  }
rabin-karp-spurious = The hashes agreed but the letters do not, so shift { $shift } is a spurious hit: two numbers can share a remainder.
rabin-karp-cost = Spurious hits: { $spurious }. Letters compared: { $count }. If all n−m+1 windows were hits, m letters at each would make
  { $bound }.
ask-hash = What is the hash of the window { $window }?
hint-hash = Read it as a number in radix { $radix }, and take the remainder by { $modulus }.

## Knuth's table

phase-strong = strong
pane-strong = Knuth's table
field-strong = Knuth's table
convention-strong = Knuth's strong table
kmp-strong-begun = If the letter after a border is the one that just failed, it would fail again. Knuth's table skips such borders.
kmp-strong-finished = The last entry is read after a whole match. Nothing has failed there, so it stays: { $entry }.
kmp-strong-kept = After { $prefix }, { $failed } fails. Its border goes on with { $other }, which differs and may match, so the
  entry stays: { $entry }.
kmp-strong-skipped = After { $prefix }, { $failed } fails. Its border goes on with the same letter, so { $empty ->
    [yes] no border can help, and the text must move on:
   *[no] that border's own entry is taken:
  } { $entry }.
kmp-strong-fell-back = { $prefix } had matched, but no border of it can go on with this letter ({ $entry }). So the pattern slides
  { $distance } to the right, and starts afresh.
ask-strong = What does Knuth's table hold for the prefix { $prefix }?
hint-strong = Take the longest border whose next letter differs from the prefix's next letter, or −1.

## LZ77

lz77-title = LZ77
lz77-summary = Replace a repeat with how far back it starts and how long it is
lz77-decode-title = LZ77 decoding
lz77-decode-summary = Copy each repeat from the text already written
pane-triples = Triples
heading-triple = triple
heading-offset = offset
heading-copy = copy
heading-stands-for = stands for
field-triples = Triples
field-window = Window
field-lookahead = Lookahead
convention-lz77 = window { $window }, lookahead { $lookahead }
convention-lz77-decode = offset, length, next symbol
lz77-intro = LZ77 uses the text itself as its dictionary. At each place it looks back for the longest repeat of what comes next, and
  writes a triple in its place.
lz77-decode-intro = Each triple says how far to go back in the text so far, how many symbols to copy, and which symbol to add.
lz77-begun = Nothing lies behind yet, so the first triple can only bring a new symbol. The top row will number the symbols behind by
  their offset.
lz77-no-match = { $limit ->
    [end] { $symbol } is the last symbol, and a triple needs one of its own, so nothing is copied
    [window] { $symbol } has occurred, but before the window, so nothing can be copied
   *[differs] There is no { $symbol } in the window, so nothing can be copied
  }: { $triple }.
lz77-match = { $limit ->
    [lookahead] The repeat { $copy }, from { $offset } back, goes on, but the lookahead allows no more.
    [end] The repeat { $copy }, from { $offset } back, goes on, but the last symbol is kept for the triple's own.
   *[differs] The longest repeat in the window is { $copy }, and the nearest such starts { $offset } back.
  } With the symbol after it, that gives { $triple }.
lz77-literal = { $triple } copies nothing, and only adds its symbol.
lz77-copied = { $triple } goes { $offset } back, copies { $copy }, and adds its symbol.
lz77-copied-last = { $triple } goes { $offset } back, and copies { $copy }. The text ends there, so it has no symbol.
lz77-overlap = The copy runs into itself, a symbol at a time.
lz77-result = The triples take { $sum } bits, against { $fixed } at fixed length.
ask-triple = Which triple is output at symbol { $number }?
form-triple = offset, length, symbol
hint-triple = Find the longest repeat that starts behind here, the nearest if several, and leave one symbol.
also-farther-repeat = ✓ Valid: that copies the same symbols. Here the nearest repeat is taken.
ask-copy = Which symbols does { $triple } write?
hint-copy = Go back by the offset, copy one symbol at a time, and then add the triple's own.
error-lz77-offset = triple { $number } in the list copies from { $offset } back, but the text so far has length { $written };
  a copy must start inside that text
error-lz77-too-far = in a text this long, --{ $option } can be at most { $limit }; lower it, or use a shorter text
error-lz77-no-symbol = triple { $number } in the list has no symbol, which only a last copy may lack; write each like (1,1,c)

## Comparisons

topic-comparisons = Side by side
course-beyond = Other
choose-title = Open a lesson on this input
bar-open-lesson = lesson
bar-back = back
page-plot = A plot. From the highest curve to the lowest: { $names }
phase-race = race
phase-totals = totals
compare-search-title = Matchers compared
compare-search-summary = Race the matchers on one input, one comparison a step
pane-race = Race
pane-way-through = Shifts passed
pane-comparisons = Comparisons
compare-search-intro = Five matchers look for { $pattern } in the same text. Each makes one comparison a step, so the first to finish
  needs the fewest. Enter opens any one's own lesson.
compare-search-begun = All start at shift 0. The preparing of their tables is not counted. A dot will mark each shift
  that a lane has tried.
compare-search-round = Comparison { $round } in each lane that is still running. Furthest on, at shift { $shift }: { $leader }.
compare-search-level = Comparison { $round } in each lane that is still running. They are level, at shift { $shift }.
compare-search-finished = Through the whole text with comparison { $round }: { $names }.
compare-search-tie = All find the same shifts, and with the same number of comparisons: { $count }.
compare-search-result = All find the same valid shifts. Fewest comparisons: { $best } ({ $least }). Most: { $worst } ({ $most }).
compare-search-why-skipping = The winner jumps, and needs fewer than the text's { $n } letters.
compare-search-why-kmp = KMP never goes back in the text, so it stays within 2n = { $bound } on any input.
ask-fewest-comparisons = Which matcher will need the fewest comparisons?
hint-fewest-comparisons = Think of how far each can jump: rare letters and a long pattern help the ones that skip.
also-as-good = ✓ Valid: that one does just as well.

compare-codes-title = Codes compared
compare-codes-summary = Plot the bits that five codes need as the text is read, beside the entropy bound
pane-plot = Bits a symbol, so far
contestant-fixed = Fixed
pane-totals = Totals, in bits
pane-counting = How the bits are counted
heading-coded = text
heading-table = table
heading-with-table = with table
entropy-bound = Entropy
counted-fixed = symbols × width: { $sum }; table: 8 for each letter's byte
counted-huffman = its words' lengths; table: the same, and 1 for each tree node
counted-lzw = codes × width: { $sum }; the largest code is { $largest }
counted-lz78 = pairs × (number+symbol): { $sum }
counted-lz77 = triples × (offset+length+symbol): { $sum }
counted-entropy = symbols × entropy: { $sum }
convention-compare-codes = numbers get the bits that their largest needs
compare-codes-intro = Five codes get the same text. The lower a code's line, the fewer bits it needs. Enter opens any one's own lesson.
compare-codes-begun = Each line shows a code's bits so far, divided by the symbols read. A dictionary code pays for a word when it begins,
  so its line falls while the word grows.
compare-codes-read = Symbol { $number } is { $symbol }. Lowest so far: { $best }, with { $sum } bits a symbol.
compare-codes-result = Fewest bits: { $best } ({ $bits }). Counting the tables: { $overall } ({ $total }). The entropy binds only the codes
  that go symbol by symbol.
ask-fewest-bits = Which code will need the fewest bits, not counting tables?
hint-fewest-bits = A dictionary pays off only on long repeats; uneven frequencies pay off at once.

## Examples

example-horspool = Jump by the window's last letter
example-boyer-moore = Two rules, and the longer jump wins
example-rabin-karp = Rolling hashes, and one spurious hit
example-kmp-strong = Knuth's table skips borders that must fail
example-lz77 = Repeats as offset and length
example-lz77-decode = A copy that overlaps its own output
example-compare-search = Five matchers race on one text
example-compare-worst = Why KMP exists: aaaab in aaaa…ab
example-compare-codes = Five codes on ABRAKADABRA
example-compare-repeats = Long repeats beat the entropy bound
pane-slides = Slides that are tried
slide-differs = suffix differs
slide-fails-again = would fail again
slide-will-do = ✓ will do
heading-bad-letter = bad letter
heading-good-suffix = good suffix
pane-rolling = From hash to hash
rabin-karp-negative = (A remainder is never negative, so q is added until it is not.)
status-lanes = # is the comparisons so far
pane-repeats = Repeats that start here
heading-window = window
heading-lookahead = lookahead
heading-repeat = repeat
heading-length = length
heading-limit = why no longer
lz77-limit = { $limit ->
    [lookahead] lookahead
    [end] end of T
    [window] too far back
   *[differs] next differs
  }
lz77-lost = A longer one starts before the window.
axis-symbols-read = symbols read
