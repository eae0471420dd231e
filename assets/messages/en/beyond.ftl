## Horspool

horspool-title = Horspool
horspool-summary = Compare from the right, and let the window's last letter decide the jump
horspool-intro = Horspool compares from the right, and then looks at the text's letter under the pattern's last. A table will say,
  for each symbol, how far { $pattern } can jump.
horspool-table-begun = A deciding letter that is not among the pattern's other letters can be jumped past. So every symbol
  starts with m = { $shift }. The last letter is left out: it would give 0.
horspool-search-begun = The pattern starts at shift 0. Each try compares from the right, and stops at the first mismatch.
horspool-deciding = The window's last letter is { $letter }.

## Boyer–Moore

boyer-moore-title = Boyer–Moore
boyer-moore-summary = Compare from the right, and take the longer of the bad-letter and the good-suffix jump
phase-good-suffix = good suffix
pane-good-suffix = Good suffix
boyer-moore-intro = Boyer–Moore compares { $pattern } from the right. After a mismatch, two rules each propose a safe jump, and the
  longer one is taken. Each rule has a table.
boyer-moore-table-begun = The first rule goes by the bad letter: the text's letter that failed. Its table is Horspool's, for a
  deciding letter under the pattern's last. Every symbol starts with m = { $shift }.
boyer-moore-suffixes-begun = The second rule uses the part that did match, the good suffix. For a mismatch at each place, find the
  shortest slide that agrees with all that is known.
boyer-moore-suffix = If { $letter } fails, { $matched ->
    [0] nothing has matched.
   *[other] { $suffix } has matched.
  } A slide must agree with that, and must not bring another { $symbol } to the failed place. The shortest is { $shift }.
boyer-moore-moved = The bad letter proposes { $bad }, and the good suffix { $good }. Both are safe, so the pattern takes the longer jump: { $by }.
boyer-moore-restarted = After a match the pattern moves by its period, { $period }: the shortest slide at which it agrees with itself.
ask-good-suffix = How far can the pattern slide after a mismatch at { $letter }?
hint-good-suffix = Slide until the matched part agrees again, with a different letter before it, or none.
hint-longer-jump = Work out both rules; the bad letter's is its shift less the letters matched. Take the larger.

## Rabin–Karp

rabin-karp-title = Rabin–Karp
rabin-karp-summary = Read each window as a number, and compare letters only where the remainders agree
phase-hash = hash
pane-hashes = Hashes
heading-digit = digit
heading-hash = hash
status-spurious = spurious: { $count }
outcome-spurious = Spurious hits
field-modulus = Modulus
convention-rabin-karp = radix { $radix }, modulus { $modulus }
rabin-karp-intro = Rabin–Karp reads { $pattern } and each window of the text as a number, and keeps only its remainder: its hash.
  Different hashes rule a shift out without comparing letters.
rabin-karp-begun = First the pattern's hash. Each symbol is a digit in radix { $radix }, and everything is taken modulo { $modulus }.
rabin-karp-hashed = { $letter } is the next digit, so multiply by the radix and add it: { $sum }.
rabin-karp-search-begun = Now each window's hash is held against the pattern's, which is { $hash }.
rabin-karp-first = The first window is hashed as the pattern was, which gives { $hash }.
rabin-karp-rolled = Shift { $shift } has { $sum }: the old first digit goes, and the new last comes.
rabin-karp-verdict = { $hit ->
    [yes] That is the pattern's hash, so the letters must be compared.
   *[no] That is not { $hash }, so no letter is compared.
  }
rabin-karp-spurious = The hashes agreed but the letters do not, so shift { $shift } is a spurious hit: two numbers can share a remainder.
rabin-karp-cost = Spurious hits: { $spurious }. Letters compared: { $count }; if every window were a hit, that could be
  (n−m+1)·m = { $bound }.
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
lz77-intro = LZ77 uses the text itself as its dictionary. Each triple says how far back a repeat starts, how long it is, and
  which symbol follows. ZIP and PNG use it, with Huffman.
lz77-decode-intro = Each triple says how far to go back in the text so far, how many symbols to copy, and which symbol to add.
lz77-begun = Nothing lies behind yet, so the first triple can only bring a new symbol.
lz77-no-match = No repeat can start here, so the triple only brings the symbol: { $triple }.
lz77-match = The longest repeat is { $copy }, and the nearest starts { $offset } back. With the symbol after it, that gives { $triple }.
lz77-literal = { $triple } copies nothing, and only adds its symbol.
lz77-copied = { $triple } goes { $offset } back, copies { $copy }, and adds its symbol.
lz77-overlap = The copy overlaps its own output, which works one symbol at a time.
lz77-result = Triples: { $count }, each of { $width } bits. That is { $bits } bits, against { $fixed } at fixed length; no table is sent.
lz77-decoded = The text is { $text }.
ask-triple = Which triple is output at symbol { $number }?
form-triple = offset, length, symbol
hint-triple = Find the longest repeat that starts behind here, the nearest if several, and leave one symbol.
also-farther-repeat = ✓ Valid: that copies the same symbols. Here the nearest repeat is taken.
ask-copy = Which symbols does { $triple } write?
hint-copy = Go back by the offset, copy one symbol at a time, and then add the triple's own.
error-lz77-offset = triple { $number } in the list copies from { $offset } back, but the text so far has length { $written };
  a copy must start inside that text
error-lz77-too-far = in a text this long, --{ $option } can be at most { $limit }; lower it, or use a shorter text
error-lz77-no-symbol = triple { $number } in the list has no symbol; write each like (1,1,c)

## Comparisons

topic-comparisons = Side by side
course-beyond = Beyond
choose-title = Open a lesson on this input
bar-open-lesson = lesson
bar-back = back
page-plot = A plot. From the highest curve to the lowest: { $names }
phase-race = race
phase-totals = totals
compare-search-title = Matchers compared
compare-search-summary = Race the matchers on one input, one comparison a step
pane-race = Race
pane-way-through = Way through the text
pane-comparisons = Comparisons
compare-search-intro = Five matchers look for { $pattern } in the same text. Each has a lane, and makes one comparison a step, so the
  first to finish needs the fewest.
compare-search-begun = All start at shift 0. The preparing of their tables is not counted. A dot will mark each shift
  that a lane has tried.
compare-search-round = Comparison { $round } in each lane that is still running. Furthest on, at shift { $shift }: { $leader }.
compare-search-level = Comparison { $round } in each lane that is still running. They are level, at shift { $shift }.
compare-search-finished = Through the whole text with comparison { $round }: { $names }.
compare-search-tie = All find the same shifts, and with the same number of comparisons: { $count }.
compare-search-result = All find the same shifts. Fewest comparisons: { $best } ({ $least }). Most: { $worst } ({ $most }).
compare-search-why-skipping = Jumping wins here: it takes fewer comparisons than the text has letters, { $n }.
compare-search-why-kmp = KMP never goes back in the text, so it stays within 2n = { $bound } on any input.
ask-fewest-comparisons = Which matcher will need the fewest comparisons?
hint-fewest-comparisons = Think of how far each can jump: rare letters and a long pattern help the ones that skip.
also-as-good = ✓ Valid: that one does just as well.

compare-codes-title = Codes compared
compare-codes-summary = Plot the bits that five codes need as the text is read, beside the entropy bound
pane-plot = Bits as the text is read
contestant-fixed = Fixed
pane-totals = Totals, in bits
pane-counting = How each is counted
heading-coded = text
heading-table = table
heading-with-table = with table
entropy-bound = Entropy
counted-fixed = { $width } a symbol; the table is 8 for each byte of the alphabet
counted-huffman = its code words; the table is as above, and 1 for each node
counted-lzw = codes: { $count }, each of { $width }
counted-lz78 = pairs: { $count }, each of { $number } + { $symbol }
counted-lz78-bare = (the last has no symbol)
counted-lz77 = triples: { $count }, each of { $offset } + { $length } + { $symbol }
counted-entropy = n·H, the least for any code that goes symbol by symbol
convention-compare-codes = smallest fixed field widths
compare-codes-intro = Five codes get the same text. The plot shows how many bits each has written as it is read, so the lowest
  line is the shortest code.
compare-codes-begun = Fixed length and Huffman write at every symbol. The dictionary codes write only when a word ends, so they
  climb in steps.
compare-codes-read = Symbol { $number } is { $symbol }. Fewest bits written so far: { $best } ({ $bits }).
compare-codes-result = Fewest bits: { $best } ({ $bits }). Counting the tables: { $overall } ({ $total }). Only a code that uses repeats
  can get under the entropy bound.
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
