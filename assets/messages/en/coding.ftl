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
status-bits = bits: { $bits }
status-symbols = symbols: { $count }
note-needs-tree = To decode these bits, a file must also hold the tree.
outcome-encoded = Encoded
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
error-decoded-too-long = the decoded text would pass the limit of { $limit } symbols; decode a part of the input
error-not-a-byte = ‘{ $symbol }’ (symbol { $position } of the text) has no 8-bit value; leave --ascii out, or add --bytes

note-needs-table = To decode these bits, a file must also hold the table.
size-against-fixed = { $bits ->
    [one] 1 bit
   *[other] { $bits } bits
  } against { $fixed } at fixed length
dictionary-grows-text = One stands for { $average } symbols, and would need { $needed } to pay off.

## The fixed-length code

fixed-title = Fixed-length code
fixed-summary = Give every symbol the same number of bits, as few as will do
phase-code-table = table
pane-width = How many bits?
heading-words = code words
note-ascii-needs-nothing = ASCII is agreed on, so a file needs no table.
convention-ascii = 8-bit values
convention-fixed = counting up in alphabetical order
fixed-too-few = too few
fixed-enough = enough
fixed-size = { $sum } bits{ $ascii ->
    [yes] , and no table
   *[no] ; a file must also hold the table
  }
fixed-intro = The simplest code gives every symbol the same number of bits. Other codes are measured against it.
fixed-table-begun = The alphabet has d = { $d }, and each of its symbols needs a code word of its own. How many bits give enough
  different words?
fixed-ascii-begun = ASCII has a fixed table, with 8 bits for every symbol: enough for 256, however few the text uses.
fixed-tried = { $width ->
    [one] 1 bit gives
   *[other] { $width } bits give
  } only { $words } different words, too few for { $d } symbols. One more bit doubles that.
fixed-width-found = { $width ->
    [one] 1 bit gives
   *[other] { $width } bits give
  } { $words } different words, enough for { $d } symbols. So the width is w = ⌈lg { $d }⌉ = { $width }.
fixed-lone = There is only one symbol, but a code word cannot be empty, so the width is { $width }.
fixed-assigned = { $ascii ->
    [yes] { $symbol } has the value { $value }.
   *[no] Counting from 0 in alphabetical order, { $symbol } is number { $value }.
  } In binary, at a width of { $width }, that is { $word }.
fixed-decoding-begun = Every code word has the same length, so decoding is simple: cut the bits into blocks of { $width }, and look each one up.
fixed-cut = Block { $number } is { $word }, which the table gives for { $symbol }.
fixed-result = The text is back. It took n × w = { $sum } bits, against { $ascii } with a whole byte for each symbol. A file must also
  hold the table.
fixed-ascii-result = The text is back. It took { $sum } bits. With d = { $d }, a code of its own would need only { $least }, but a file
  would then have to hold its table too.
pane-text-t = Text T
status-fixed = so far, at fixed length: { $sum }
status-left-right = left 0, right 1
the-root = root
dictionary-decoded = The text is { $text }. It came in { $sum } bits, against { $fixed } at fixed length.
heading-for-symbols = for d = { $d }
given-space = ({ $sign } is a space)
heading-weight-by-length = × length
huffman-placed-by-tie = { $ties ->
    [shallow] Among equals, the lower tree comes first.
    [oldest] Among equals, the older tree comes first.
    [newest] Among equals, the newer tree comes first.
   *[alphabetical] Among equals, a tree goes by its alphabetically first symbol.
  }
prefix-choice = { $symbol }, then { $ways }
