lz78-title = LZ78
lz78-summary = Cut the text into phrases, each an earlier phrase with one more symbol
lz78-decode-title = LZ78 decoding
lz78-decode-summary = Rebuild each phrase from an earlier one and a symbol
pane-phrases = Number, phrase and pair
pane-phrase-trie = Trie
heading-pair = pair
convention-lz78 = bits a pair: { $number } + { $symbol }

lz78-intro = LZ78 cuts the text into phrases that are all different. Each is an earlier phrase with one more symbol, so a pair
  describes it: that phrase's number, and the symbol.
lz78-encoding-begun = A trie holds the phrases. Its root is phrase 0, which is empty, and every walk starts there.
lz78-descended = The next symbol is { $symbol }, and there is an edge for it: { $word } is known, as phrase { $phrase }. So walk
  down, and read on.
lz78-output = The next symbol is { $symbol }, but node { $from } has no edge for it. So output { $pair }, add { $word } as phrase
  { $phrase }, and go back to the root.
lz78-ran-out = The text ends inside the known phrase { $phrase }, so the last pair has no symbol: { $pair }.
lz78-result = The pairs take { $sum } bits, against { $fixed } at fixed length.

lz78-decode-intro = Each pair names an earlier phrase and one more symbol. The decoder keeps the phrases in a table t, and looks them up there.
lz78-decoding-begun = At first the table holds only the empty phrase, t(0).
lz78-wrote = { $from ->
    [0] { $pair } starts from the empty phrase, so the new one is just its symbol: { $phrase }.
   *[other] { $pair } says to take { $earlier } and add { $symbol }. That gives { $phrase }, which is written.
  }
lz78-wrote-last = { $pair } has no symbol, because the text ended inside a known phrase. So { $earlier } is written as it is.

error-lz78-not-yet = phrase { $phrase } (pair { $number } in the list) does not exist yet; the phrases so far are 0 to { $last }
error-lz78-no-symbol = pair { $number } in the list has no symbol; only the last pair may lack one, and then it names a phrase
  other than 0
