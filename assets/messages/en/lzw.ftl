lzw-title = LZW
lzw-summary = Output the code of the longest known word, and learn that word with one more symbol
lzw-decode-title = LZW decoding
lzw-decode-summary = Rebuild the dictionary from the codes alone, one step behind the encoder
phase-dictionary = dictionary
pane-initial-dictionary = Initial dictionary
pane-dictionary = Dictionary
pane-encoding = Table
pane-codes = Codes
heading-word = word
heading-next = next
heading-output = output
heading-string = string
heading-new-entry = new entry
heading-its-code = its code
status-full = full
convention-lzw = codes from { $first }, width { $bits }
lzw-size = { $count } × { $width } = { $bits ->
    [one] 1 bit
   *[other] { $bits } bits
  } ({ $least_bits } at the least width, { $least }) against { $fixed } at fixed length

lzw-intro = LZW replaces ever longer pieces of the text with numbers from a dictionary, which it builds as it reads. It needs
  no counting first, and no table is sent.
lzw-decode-intro = The decoder gets only the codes and the alphabet. From those it rebuilds the encoder's dictionary, entry by entry.
lzw-initialized = The dictionary starts with the alphabet, { $count ->
    [one] 1 symbol,
   *[other] { $count } symbols,
  } numbered from { $first }. New entries get the codes from { $next } on, up to MAXCODE = 2^{ $bits }−1 = { $most }.
lzw-encoding-begun = The word starts as the first symbol, { $symbol }. It grows for as long as it stays in the dictionary.
lzw-grew = The next symbol is { $next }, and { $longer } is in the dictionary (code { $code }), so the word grows. Nothing is
  output yet.
lzw-output = The next symbol is { $next }, but { $longer } is not in the dictionary. So { $word } is the longest known word, and
  its code { $code } is output.
lzw-no-room = The dictionary is full, so nothing is added.
lzw-output-last = The text has ended, so the code of the last word, { $word }, is output: { $code }.
lzw-added = { $entry } joins the dictionary with the next free code, { $code }, so that next time one code will do. The word
  starts again from { $next }.
lzw-filled = { $most } is the largest code at a width of { $bits }, so the dictionary is full. From here on it is used as it is,
  by encoder and decoder alike.
lzw-result = { $count ->
    [one] 1 code at a width of { $width } takes
   *[other] { $count } codes at a width of { $width } take
  } { $bits ->
    [one] 1 bit
   *[other] { $bits } bits
  }, against { $fixed } at fixed length.
lzw-least-width = A width of { $least } would hold these codes, in { $bits ->
    [one] 1 bit
   *[other] { $bits } bits
  }.

lzw-decoding-begun = Each code is looked up and its string written. The entry that the encoder made then needs the next string's
  first symbol, so the decoder is one entry behind.
lzw-wrote = Code { $code } is in the dictionary, so its string { $string } is written.
lzw-first-adds-nothing = There is no earlier string yet, so nothing is added.
lzw-unknown = Code { $code } is not in the dictionary yet: it is the next free one. The encoder used an entry right after making
  it, so that entry starts with the last string, { $last }.
lzw-worked-out = The entry is { $last } plus the first symbol of this very string, and this string starts as { $last } does, with
  { $first }. So code { $code } is { $string }.
lzw-rebuilt = The last string was { $last }, and this one starts with { $next }. So the encoder added { $entry } here, and it gets
  the code { $code }.
lzw-decoded = The text is { $text }, from { $count ->
    [one] 1 code
   *[other] { $count } codes
  }: { $bits ->
    [one] 1 bit
   *[other] { $bits } bits
  } against { $fixed } at fixed length. The dictionary was never sent.

error-lzw-no-alphabet = the decoder needs the encoder's alphabet; give --alphabet SYMBOLS, or --ascii
error-lzw-too-few-bits = --bits { $bits } gives codes up to { $most }, but the alphabet of { $count } needs codes up to { $last };
  use --bits { $needed } or more
error-lzw-code-not-yet = code { $code } (number { $number } in the list) is not in the dictionary yet; the next free code is { $next }
error-lzw-first-code = code { $code } (number 1 in the list) is not in the dictionary yet; the first must be one of the
  alphabet's, { $first } to { $last }
error-lzw-code-too-small = code { $code } (number { $number } in the list) is below the first code, { $first }; if the codes count
  from 0, add --first-code 0
error-lzw-code-too-large = code { $code } (number { $number } in the list) is past { $most }, the largest with --bits { $bits };
  give the encoder's --bits
