kmp-title = Knuth–Morris–Pratt
kmp-summary = Search without ever going back in the text, by a table of the pattern's borders
phase-next-table = table
pane-kmp-building = Building the table { $table }

kmp-intro = KMP never goes back in the text. After a mismatch it slides P on so that a border of the matched part stays matched. So
  it first builds the table { $table }.
kmp-table-begun = A border is shorter than its string, so { $prefix } has none: { $entry }. From here on, j letters are done, and i is the
  length of the border to try. A row will lay that border under the end of those j.
kmp-tried-first = There is no border of { $prefix } to extend, so see if the next letter starts one. { $equal ->
    [yes] It does: { $late } is the same as { $early }.
   *[no] It does not: { $late } differs from { $early }.
  }
kmp-tried = { $prefix } starts and ends with { $border }. Does that border go on with the next letter? { $equal ->
    [yes] It does: { $late } is the same as { $early }.
   *[no] It does not: { $late } differs from { $early }.
  }
kmp-wrote = The letters agree, so { $prefix } starts and ends with { $border }, and that is its longest border: { $entry }.
kmp-wrote-none = There is no shorter border left to try, so nothing that starts { $prefix } also ends it: { $entry }.
kmp-shortened = The border { $border } cannot grow, but a shorter one might. { $length ->
    [0] The table says that { $border } has no border of its own ({ $entry }), so try again from the first letter.
   *[other] The next candidate is its own longest border, { $shorter } ({ $entry }).
  }
kmp-table-finished = The table { $table } is complete after { $count ->
    [one] 1 comparison
   *[other] { $count } comparisons
  }. Each raises j or slides the border, so there are at most 2m = { $bound }.
kmp-search-follows = Now it can guide the search.
kmp-add-text = To search with it, give a text after the pattern or with --file, or press e in the player.

kmp-search-begun = The pattern starts under the text's first letter. i counts the letters of the text that are done with,
  and j those of the pattern that match just before there.
kmp-matched = { $text } matches { $pattern }, so i and j both move on. { $count ->
    [one] 1 letter of { $m } matches
   *[other] { $count } letters of { $m } match
  } now.
kmp-mismatched-first = { $text } differs from { $pattern }. Nothing had matched, so there is nothing to keep: the pattern
  moves 1 to the right.
kmp-mismatched = { $text } differs from { $pattern }, so this shift fails after { $count ->
    [one] 1 matching letter
   *[other] { $count } matching letters
  }. The table { $table } tells how much of that can be kept.
kmp-fell-back = { $prefix } had matched, and its end { $border } is also how the pattern starts ({ $entry }). So the pattern
  slides { $distance } to the right, and { $border } need not be compared again.
kmp-fell-back-to-start = { $prefix } had matched, but no shorter end of it is how the pattern starts ({ $entry }). So the
  pattern slides { $distance } to the right, past all of it, and starts afresh.
kmp-cost = That took { $count ->
    [one] 1 comparison
   *[other] { $count } comparisons
  }. Each moves on in T or slides P, so there are never more than 2n = { $bound }.
pane-kmp-table = The table { $table }
