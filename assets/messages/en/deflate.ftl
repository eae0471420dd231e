## The two commands

deflate-title = DEFLATE
deflate-summary = Make a gzip file: find repeats as LZ77 does, and write them in Huffman's code words
inflate-title = DEFLATE, decoding
inflate-summary = Read a gzip, ZIP or PNG file bit by bit
example-deflate = A gzip file, small enough to follow by hand
example-deflate-dynamic = A text that earns a code of its own
example-inflate = A gzip file with a fixed block
example-inflate-dynamic = A block that holds its own code tree
field-write = Write to
field-hex_bytes = Bytes in hex
convention-deflate = { $container ->
    [gzip] gzip
    [zlib] zlib
    [png] PNG
    [zip] ZIP
   *[bare] bare blocks
  }; the file's bytes count from 0

## Phases, panes and headings

phase-repeats = repeats
phase-huffman = Huffman
phase-kind = kind
phase-header = header
phase-block = block
phase-length-code = length code
phase-lengths = lengths
phase-contents = contents
phase-checksum = checksum
pane-file = File: bits fill a byte from its low end, the right
pane-whole-file = The whole file
pane-fields = { $phase ->
    [header] The file's header
    [block] The block's header
   *[checksum] The file's end
  }
pane-tokens = Literals and repeats, over their symbols
pane-token-bits = Literals and repeats, over their bits
pane-huffman-tree = Huffman's tree
pane-counts-and-lengths = Counts and lengths
pane-canonical-code = Canonical code
pane-prices = Bits of the block, by its kind
pane-length-code-lengths = Lengths of the length code's words
pane-length-code = Length code
pane-word-lengths = Lengths of the block's words, as symbols:length
pane-fixed-code = Fixed code
heading-byte = byte
heading-hex = hex
heading-bits = bits
heading-field = field
heading-symbols = symbols
heading-first-word = first word
heading-word-length = word length
heading-a-byte-later = a byte later
heading-least-length = least length
heading-least-distance = least distance
heading-extra-bits = extra bits
outcome-bytes = Bytes
outcome-blocks = Blocks
symbol-end = end
symbol-length = length { $values }
symbol-distance = back { $values }
symbol-run = { $values } { $same ->
    [yes] again
   *[no] zeros
  }
block-kind = { $kind ->
    [stored] stored
    [fixed] fixed
   *[dynamic] dynamic
  }
deflate-field-name = { $field ->
    [signature] signature
    [version] version
    [method] method
    [window] method, window
    [flags] flags
    [time] time
    [maker] effort, system
    [promised-crc] CRC-32
    [sizes] sizes
    [extra] extra
    [name] name
    [comment] comment
    [header-crc] header's CRC
    [chunk] chunk
    [image-data] chunk
    [last] last?
    [kind] kind
    [padding] padding
    [stored-length] length
    [complement] complement
    [literal-count] literals
    [distance-count] distances
    [length-count] length code
    [crc] CRC-32
    [adler] Adler-32
   *[size] size
  }

## Finding repeats, and a code for them

deflate-intro = DEFLATE first replaces repeats, as LZ77 does. Then it gives short code words to what is common, as Huffman does.
inflate-intro = The file is read from its first bit to its last. Each field says how to read what follows it.
deflate-repeats-begun = { $first ->
    [yes] The text is cut into literals and repeats, from the left. A repeat must be at least 3 bytes long to pay.
   *[no] The block before was full, so a new one starts. Its repeats may reach back into earlier blocks.
  }
deflate-unmatched = No repeat that would pay is found here, so { $byte } is a literal. Its symbol is its own value, { $number }.
deflate-put-off = { $here } repeats here, with length { $length }. But a byte later { $later } does, with { $longer }. So the repeat is put
  off, and { $byte } is a literal: this is lazy matching.
deflate-matched = { $copy } also stands { $distance } back, and no longer repeat is found a byte later. So { $repeat } is output, as the
  symbols { $first } and { $second }.
deflate-counting-begun = A code of the block's own needs to know how often each symbol occurs. The end of the block is a symbol too.
deflate-counted = Symbol { $symbol } occurs { $count ->
    [one] once
   *[other] { $count } times
  } in this block.
deflate-trees-begun = Joining the two lightest trees, again and again, gives Huffman's tree. Literals, lengths and the end share one tree,
  and distances have another. Only the depths of the leaves are kept.
deflate-halved = The tree was { $depth } deep, and no word may pass 15 bits. So each count is halved, rounding up, which makes a flatter tree.
deflate-measured = In the tree of the { $table ->
    [distances] distances
   *[other] literals
  }, the leaf of { $symbol } is at depth { $length }. That is the length of its word.
deflate-codes-begun = { $writing ->
    [yes] The file will hold only the lengths. So the words are given out by a rule that the decoder can follow too:
   *[no] The file holds only the lengths, and that is enough to rebuild the code tree. The words were given out by a rule:
  } shortest first, and among equals by number.
deflate-first-word = { $table ->
    [distances] The distances have a code of their own.
    [lengths] Now these symbols get words, shortest first.
   *[literals] The literals and lengths come first.
  } The first word is all zeros, so { $symbol } gets { $word }.
deflate-next-word = Counting on gives { $sum }. { $zeros ->
    [0] The length stays the same, so
    [one] This word is a bit longer, so a 0 is added:
   *[other] This word is { $zeros } bits longer, so zeros are added:
  } { $symbol } gets { $word }.
deflate-pricing-begun = There are three kinds of block. The counts tell how long each would be, before a bit is written.
deflate-priced = { $kind ->
    [stored] A stored block takes 8 bits for each byte, after a header and the length:
    [fixed] A fixed block uses a code that every decoder knows, with 8 or 9 bits for a literal. It need not hold that code:
   *[dynamic] A dynamic block uses the short words just made, but must also hold their lengths:
  } { $bits } bits.
deflate-chose = With { $bits } bits, { $kind ->
    [stored] a stored block is shortest. These bytes do not compress.
    [fixed] a fixed block is shortest. The block's own code would not pay for its lengths, so it is dropped.
   *[dynamic] a dynamic block is shortest. Its own code saves more than its lengths cost.
  }

## The file

deflate-file-begun = { $container ->
    [gzip] A gzip file is a header, some blocks and a checksum.
    [png] A PNG is a row of chunks. The rows of its picture are one zlib stream, in the chunks called IDAT.
    [zip] In a ZIP archive, each file has a header and then its blocks. This is the first file.
   *[other] A zlib stream is two bytes of header, some blocks and a checksum.
  } The header is not compressed.
deflate-field = { $field ->
    [signature] The bytes { $value } are always the same. They tell a program what kind of data follows.
    [version] The version of ZIP that is needed to unpack this, times ten, is { $value }.
    [method] Method { $value } is DEFLATE.
    [window] In { $value }, the second digit is the method: 8 is DEFLATE. The first says how far back a repeat may start; 7 is 32,768.
    [flags] The flags are { $value }. Each bit that is set announces something, such as a further field.
    [time] The time at which the original was last changed is given as { $value }. 0 means that none is given.
    [maker] The bytes { $value } say how hard the compressor tried, and on which system. A decoder needs neither.
    [promised-crc] The original's checksum is given as { $value }, or as 0 if it follows the data. It is checked at the end.
    [sizes] The sizes, packed and unpacked, are given as { $value }. Then come the lengths of the name and of the extra field.
    [extra] The extra field holds data for other programs: { $value }.
    [name] The original was called { $value }.
    [comment] The comment is { $value }.
    [header-crc] { $value } is a checksum of the header, and it is right.
    [chunk] The chunk { $value } is about the picture, and is no part of its rows. It is passed over.
    [image-data] Here the first chunk { $value } starts. Any further ones are read as if they were joined to it.
    [padding] What follows starts at a whole byte, so the rest of this one is unused.
    [stored-length] The block holds this many bytes: { $value }.
    [complement] As a check, the length follows again with every bit flipped: { $value }.
    [literal-count] Lengths are given for the first { $value } symbols of literals and lengths. The others have no word.
    [distance-count] For the distances, the number of lengths is { $value }.
    [length-count] Those lengths are written in a small code themselves. Of that code's 19 symbols, { $value } are listed.
   *[size] Last comes the size of the original in bytes, { $value }, as a second check.
  }
deflate-no-method = Method 0 means that this file is not compressed at all. ZIP tools do that where DEFLATE would gain nothing.
deflate-zlib-flags = The byte { $value } says how hard the compressor tried. It also makes the header a multiple of 31, as a check.
deflate-block-begun = A block starts with 3 bits: whether it is the last, and its kind.
deflate-last = { $last ->
    [yes] The bit 1 says that this block is the last.
   *[no] The bit 0 says that another block follows this one.
  }
deflate-kind = A number starts with its lowest bit, so the bits { $bits } make { $value }. { $kind ->
    [stored] The bytes follow as they are.
    [fixed] The block is in the code that every decoder knows.
   *[dynamic] The block holds its own code, as the lengths of its words.
  }
deflate-length-code-begun = The lengths are compressed too, in a length code. Its symbols 0 to 15 are lengths, 16 repeats the length before,
  and 17 and 18 are runs of zeros. First come the lengths of its own words, in a set order.
deflate-length-of-length = The bits { $bits }, lowest first, make { $length }. So { $symbol } has { $length ->
    [0] no word
   *[other] a word of that length
  } in the length code.
deflate-lengths-begun = Now come the lengths of the block's words, from symbol 0 on, and then those of the distances. Length 0 means that a
  symbol does not occur.
deflate-run = { $length ->
    [0] There is no word for { $symbols }.
   *[other] The length for { $symbols } is { $length }.
  }
deflate-contents-begun = { $kind ->
    [stored] These bytes are not coded.
    [fixed] In the fixed code, the words of each range of symbols count up from its first word. Unlike a number, a word starts with its
      highest bit.
   *[dynamic] The block's code is complete, and the contents follow in it. Unlike a number, a word starts with its highest bit.
  }
deflate-own-word = { $writing ->
    [yes] Symbol { $symbol } has the word { $word }.
   *[no] The next word is { $word }, that of symbol { $symbol }.
  }
deflate-fixed-word = { $writing ->
    [yes] Symbol { $symbol } has the word { $sum } = { $word }.
   *[no] The next word is { $word } = { $sum }, so it is symbol { $symbol }.
  }
deflate-literal = That is the literal { $byte }.
deflate-exact-value = It means { $meaning }.
deflate-extra-value = It means { $meaning }, and { $count ->
    [one] the extra bit { $extra } says which:
   *[other] the extra bits { $extra }, lowest first, say which:
  } { $sum }.
inflate-copied = { $copy } is copied{ $overlaps ->
    [yes] , running into itself.
   *[no] .
  }
deflate-stored = { $count ->
    [0] There are none. A writer uses such a block to get to the start of a byte.
    [one] One byte is taken as it is.
   *[other] { $count } bytes are taken as they are.
  }
deflate-end-word = and the end: { $word }
deflate-block-ended = That is the end of the block.
deflate-checksum-begun = { $bare ->
    [yes] The contents are complete. Bare blocks have no checksum.
   *[no] The contents are complete. One wrong bit could have changed all that follows it, so there is a checksum.
  }
deflate-checksum = { $writing ->
    [yes] The checksum of the original bytes is { $value }. The decoder will work it out again, and compare.
   *[no] The file gives the checksum { $value }. The bytes that were output give the same, so they are the original.
  }
deflate-result = The text's size in bytes was { $text }, and the file's is { $file }. { $grew ->
    [yes] That is no gain: gzip's header and end alone take 18 bytes.
   *[no] Of these, 18 are gzip's header and end.
  }
inflate-result = The original is back, from { $blocks ->
    [0] an entry that was not compressed
    [one] one block
   *[other] { $blocks } blocks
  }. Its size in bytes is { $text }.
inflate-damaged = The file is damaged: { $cause }.

## Errors

error-at-byte = at byte { $byte }, { $cause }
damage-cut = the data is cut off before its end
damage-checksum = the checksum is { $stored }, but the data gives { $computed }
damage-size = the size is given as { $stored }, but it is { $computed }
damage-header = the header is not valid
damage-kind = a block is of kind 3, which does not exist
damage-complement = a stored block's length does not agree with its complement
damage-too-many-lengths = the code is impossible: lengths are given for more symbols than there are
damage-too-many-words = the code is impossible: no prefix code has so many short words
damage-too-few-words = the code is impossible: its lengths leave words unused
damage-no-end = the code is impossible: it has no word for the end of the block
damage-nothing-to-repeat = the code is impossible: a length is repeated before there is one
damage-no-such-word = the bits are not the code word of any symbol
damage-before-start = the distance { $distance } reaches before the start, as the output's length is only { $written }
damage-trailing = the compressed data has ended, but more bytes follow
error-encrypted = the first file in this archive is encrypted; pack it again without a password
error-other-method = this is packed by method { $method }{ $method ->
    [9] {" "}(Deflate64)
    [12] {" "}(bzip2)
    [14] {" "}(LZMA)
    [93] {" "}(Zstandard)
    [95] {" "}(xz)
   *[other] {""}
  }, and only method 8, DEFLATE, is read
error-preset-dictionary = this zlib stream needs a preset dictionary, which it does not hold
error-empty-archive = this archive holds no file
error-inflated-too-long = the output would be larger than the limit of { $limit } MiB
error-too-many-blocks = the file has more blocks than the limit of { $limit }
error-not-compressed = { $name } is not a gzip, zlib, PNG or ZIP file, nor bytes in hexadecimal; read as bare blocks, { $cause }
error-not-hex-bytes = { $group } is not bytes in hexadecimal, as in 1f 8b 08; to read a file, use --file
error-takes-bytes = this lesson takes bytes exactly as they are, so { $option } cannot be used
error-bytes-to-terminal = { $option } would send raw bytes to the terminal; name a file, or use a pipe
error-inflate-exercise = an exercise needs a short text in a single fixed or dynamic block
notice-written = { $name } is written; its size in bytes is { $bytes }

## The quiz and the exercises

ask-take-repeat = A repeat starts at the next byte, { $byte }. Is it taken?
hint-take-repeat = Look at the repeat that starts a byte later.
ask-repeat = A repeat starts at the next byte. What are its length and its distance?
hint-repeat = Take the longest repeat, and among equals the nearest. It may run on into itself.
hint-repeat-order = The length comes first, and the distance second.
ask-canonical-word = Which word does { $symbol } get?
hint-canonical-word = Add 1 to the word before, and then add zeros until it is long enough.
ask-block-kind = The next 2 bits give the kind of the block. Which is it?
hint-block-kind = The bit further right is the lower one. 0 is stored, 1 is fixed and 2 is dynamic.
ask-next-symbol = What is the number of the next symbol?
hint-next-symbol = Read the bits from right to left, until they make a word of the code.
ask-inflate-copy = The repeat has length { $length } and distance { $distance }. What is copied?
hint-inflate-copy = Go back by the distance, and copy a byte at a time. A copy may run on into what it has just written.
state-deflate = A DEFLATE block for the text { $text } stores its code as nothing but the lengths of the words.
state-canonical = The code is canonical: shorter words come first, and among words of one length, those of smaller symbols. The first
  word is all zeros. Each next word is the one before plus 1, with zeros added at its end until it is long enough.
state-inflate = These are the contents of a DEFLATE block, in the order they are read: { $bits }
state-inflate-symbols = A symbol under 256 is a byte (A is 65, a is 97), and 256 ends the block. A larger one is a repeat's length, and
  the symbol of its distance follows. A word's extra bits come right after it, lowest first, and are added to its least value. { $fixed ->
    [yes] In each range, the words count up from the first.
   *[no] The block has these words.
  }

## The problem and the notes

problem-deflate = Write a text as a gzip file that is as short as may be.
problem-inflate = Get the original bytes back from a compressed file.
given-bytes = T: the text, of length { $count } in bytes: { $text }
given-compressed = file: in hexadecimal, { $bytes }
term-literal = literal: a byte that is written by itself. One that is not ASCII is shown in hexadecimal
term-deflate-repeat = ⟨len,dist⟩: a repeat: copy len bytes, starting dist bytes back
term-deflate-symbol = symbol: what has a code word. 0–255 are literals, 256 ends a block, 257–285 are lengths, and d0–d29 are distances
term-extra-bits = extra bits: where a symbol means a range of values, they say which. In the file they are marked +, and a word ^
term-block = block: a part of the file. It is stored as it is, or in a fixed code, or dynamic, with a code of its own
deflate-idea = A dictionary code removes repeats, and Huffman's code shortens what is common. DEFLATE does one after the other: it cuts the
  text into literals and repeats, and writes these in prefix codes. A block may bring its own codes, and then the file holds its code
  trees, as nothing but the depths of their leaves.
deflate-why = A repeat points only to bytes that the decoder has written already. No word starts another, so the decoder knows where each
  ends. How well a code compresses depends only on the lengths of its words, and any lengths that fit a prefix code fit the canonical one.
  So both sides can build the same code from the lengths.
deflate-analysis = Decoding takes Θ(n) time for n bytes of output. So does encoding, since at most 128 earlier places are tried for a
  repeat. At best, one letter is repeated, and 258 bytes take 2 bits. At worst, on noise, the blocks are stored, and each adds 5 bytes.
deflate-uses = gzip and ZIP, and so Word documents, Java archives and e-books; PNG, after each row of the picture is turned into
  differences; PDF; Git's objects; and web pages on their way to the browser.
deflate-books = RFC 1951 defines the format, and calls the block's fields BFINAL, BTYPE, HLIT, HDIST and HCLEN. It leaves open how repeats
  are found and how words are kept to 15 bits, so gzip may write other bytes for the same text. Unlike LZ77's triples, a repeat here
  carries no next symbol, which is the variant called LZSS.
