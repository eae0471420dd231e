## What the codes share

topic-coding = Coding and compression
phase-encode = encode
phase-decode = decode
pane-text = Text
pane-encoded = Encoded
pane-decoding = Decoding
pane-code-tree = Code tree
pane-code-table = Code table
heading-symbol = symbol
heading-code = code
heading-bits = bits
status-bits = bits: { $bits }
status-bits-against = bits: { $bits }, fixed length: { $fixed }
status-symbols = symbols: { $count }
note-needs-tree = A real file must also hold the tree.
outcome-bits = Encoded
outcome-decoded = Decoded
outcome-size = Size

code-encoding-begun = To encode, replace each symbol of the text with its code word from the table. The gaps are only for
  reading: the bits run on without any.
code-encoded = The table gives { $word } for { $symbol }. That adds { $length ->
    [one] 1 bit
   *[other] { $length } bits
  } and makes { $bits } so far.
code-decoding-begun = To decode, start at the root, and go left for each { $zero } and right for each { $one }. No code word
  is the start of another, so a leaf shows where each one ends.
code-turn = Bit { $number } is { $bit }, so go { $right ->
    [yes] right
   *[no] left
  }.
code-walked = This is not a leaf: { $path } is only the start of a code word, so read on.
code-decoded = This is the leaf { $symbol }, so { $word } was its code word. Write { $symbol } and go back to the root.

error-not-a-bit = ‘{ $sign }’ (sign { $position } of the bits) is not a bit; use only { $zero }, { $one } and spaces
error-no-bits = there are no bits to decode; give at least one code word
error-bits-unfinished = the bits stop inside a code word: { $rest }, from bit { $position } on, is only the start of one; add
  the missing bits or drop these
error-bits-dead-end = no code word starts with { $start } (the walk leaves the tree at bit { $position }); check the bits
  against the code table
