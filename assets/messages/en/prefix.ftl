prefix-title = Prefix code
prefix-summary = Build the trie of given code words, check the prefix rule, and encode
prefix-decode-title = Prefix decoding
prefix-decode-summary = Decode by walking the trie, or list the readings that a broken prefix rule allows
phase-code-trie = trie
phase-readings = readings
pane-code-trie = Code trie
pane-ways = Counting from the end
pane-readings = Readings
heading-sign = sign
heading-ways = ways
heading-reading = reading
outcome-reading = Reading { $number }
convention-signs = { $zero } goes left, { $one } goes right
prefix-clash-note = { $shorter } starts { $longer }

prefix-intro = Code words of different lengths can run on without gaps if none is the start of another. That is the prefix rule,
  and a trie of the words shows whether it holds.
prefix-trie-begun = The trie starts as a root alone. Each code word becomes a path down from it: { $zero } goes left, and { $one }
  goes right.
prefix-added = Sign { $number } of { $word } is { $sign }. There is no such edge here yet, so a new node is added.
prefix-followed = Sign { $number } of { $word } is { $sign }. An earlier word starts the same way, so its edge is followed.
prefix-ended = The word { $word } ends here, so this node stands for { $symbol }.
prefix-clashed = { $same ->
    [yes] { $shorter } and { $longer } are the same word.
   *[no] { $shorter } is the start of { $longer }.
  } That breaks the prefix rule: a decoder that has read the first cannot tell which one is meant.
prefix-trie-finished = { $free ->
    [yes] Every symbol has a leaf of its own, so no word is the start of another: the prefix rule holds.
   *[no] Not every symbol has a leaf of its own, so the prefix rule is broken, and the same signs may have several readings.
  }
prefix-counting-begun = The trie cannot tell where a word stops, so count the readings instead. ways[i] is the number of texts that fit from
  sign i on. After the last sign there is one: nothing more.
prefix-counted = { $fitting ->
    [0] No code word fits at sign { $number }, so there is no way to read on from here.
   *[other] The symbols that fit at sign { $number }, each with the ways to read the rest: { $choices }. In all: { $ways }.
  }
prefix-read = Reading { $number } is { $reading }: its code words, run together, give exactly these signs.
prefix-readings = { $count ->
    [0] The signs have no reading: however they are cut, some part is not a code word.
    [one] These signs happen to have only one reading, but without the prefix rule a decoder has to look ahead to find it.
   *[other] The same signs have { $shown } readings, so the code is ambiguous. Morse gets round that with a pause after each letter.
  }
prefix-first-readings = The first { $count } are listed.
prefix-decoded = The only reading is { $text }.
prefix-result = By the lengths of its words it takes { $sum } bits, against { $fixed } at fixed length.
prefix-decodable = { $free ->
    [yes] By the prefix rule, the bits have only this reading.
   *[no] Without the prefix rule, the bits may have other readings too.
  }

the-codes = the codes
error-no-codes = the code words are missing; give them as --codes A=0,B=10,C=11
error-code-word = ‘{ $word }’ is not a code word for { $symbol }; use 1 to { $limit } signs, all { $zero } or { $one }
error-no-code = ‘{ $symbol }’ (symbol { $position } of the text) has no code word; add one to --codes
