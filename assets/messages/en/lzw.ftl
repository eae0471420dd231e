lzw-title = LZW
lzw-summary = Output the code of the longest known word, and learn that word with one more symbol
lzw-decode-title = LZW decoding
lzw-decode-summary = Rebuild the dictionary from the codes alone, one step behind the encoder
phase-dictionary = dictionary
pane-initial-dictionary = The first dictionary: code, word
pane-dictionary = Dictionary D: code, word
pane-encoding = Table
pane-codes = Codes
heading-word = word
heading-output = output
heading-new-entry = entry
heading-its-code = its code
status-full = full
convention-lzw = codes from { $first }, width { $bits }
convention-lzw-growing = codes from { $first }, width growing to { $bits }
convention-seven-bit = 7-bit ASCII
convention-stop-code = stop code { $code }
convention-hex = hexadecimal
heading-width = bits
lzw-size-growing = { $count } codes, from { $first } to { $width } bits wide: { $bits } bits against { $fixed } at fixed length
lzw-size = { $count } × { $width } = { $bits ->
    [one] 1 bit
   *[other] { $bits } bits
  } ({ $least_bits } at the least width, { $least }) against { $fixed } at fixed length

lzw-intro = LZW replaces ever longer pieces of the text with numbers from a dictionary, which it builds as it reads. The decoder will need
  only the alphabet.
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
lzw-result = The codes take { $sum } bits, against { $fixed } at fixed length.
lzw-least-width = A width of { $least } (codes up to { $most }) would do.
lzw-width = The dictionary's largest code is now { $largest }, so the width is { $width }.
lzw-stop-kept = The code { $code } is kept to end the text with.
lzw-stopped = { $decoding ->
    [yes] { $code } is the stop code. It stands for no string, and says that the text ends here.
   *[no] Last comes the stop code, { $code }, which tells the decoder that the text ends here.
  }
notice-no-stop-code = the stop code, { $code }, is missing, so the codes may be cut off
error-lzw-after-stop = code { $code } (number { $number } in the list) is the stop code, but more codes follow it; take those out, or
  leave --stop-code out
error-not-seven-bit = ‘{ $symbol }’ (symbol { $position } of the text) is not in 7-bit ASCII; leave --seven-bit out

lzw-decoding-begun = Each code is looked up and its word written. Every new entry is one word with the first symbol of the next, so it can be
  made only one code later, and the first code makes none.
lzw-wrote = Code { $code } is in the dictionary, so its word { $string } is written.
lzw-first-adds-nothing = There is no earlier word yet, so nothing is added.
lzw-unknown = Code { $code } is not in the dictionary yet: it is the next free one. The encoder used an entry right after making it, so that
  entry starts with the last word, { $last }.
lzw-worked-out = The entry is { $last } plus the first symbol of this very word, and this word starts as { $last } does, with { $first }. So
  code { $code } is { $string }.
lzw-rebuilt = The last word was { $last }, and this one starts with { $next }. So the encoder added { $entry } here, and it gets the code { $code }.

error-lzw-no-alphabet = the decoder needs the encoder's alphabet; give --alphabet SYMBOLS, --ascii or --seven-bit
error-lzw-too-few-bits = --bits { $bits } gives codes up to { $most }, but the alphabet of { $count } needs codes up to { $last };
  use --bits { $needed } or more
error-lzw-code-not-yet = code { $code } (number { $number } in the list) is not in the dictionary yet; the next free code is { $next }
error-lzw-first-code = code { $code } (number 1 in the list) is not in the dictionary yet; the first must be one of the
  alphabet's, { $first } to { $last }
error-lzw-code-too-small = code { $code } (number { $number } in the list) is below the first code, { $first }; if the codes count
  from 0, add --first-code 0
error-lzw-code-too-large = code { $code } (number { $number } in the list) is past { $most }, the largest with --bits { $bits };
  give the encoder's --bits
heading-word-w = word w
heading-word-s = word s
