# The problems of coding, and their terms. A definition has the form "term: meaning".
problem-fixed = Write the text T as bits, with equally many for every symbol, so that it can be read back.
problem-prefix = { $decoding ->
    [yes] Find the text whose code words, run together, give these signs.
   *[no] Write the text T in the given code, and find out whether it can be read back.
  }
problem-huffman = Give each symbol a code word of bits, so that the text gets as short as possible and can still be read back.
problem-lzw = Write the text T as a list of numbers, each standing for a whole word, so that it can be read back without a table.
problem-lzw-decode = Find the text that LZW has written as these codes.
problem-lz78 = Cut the text T into phrases, and write each as a pair, so that it can be read back without a table.
problem-lz78-decode = Find the text that LZ78 has written as these pairs.
problem-lz77 = Write the text T as triples that point back to its own repeats.
problem-lz77-decode = Find the text that LZ77 has written as these triples.
problem-compare-codes = Find out which of five codes writes the text T in the fewest bits.
given-symbols = T: the text, of length n = { $n }: { $text }
given-bits = bits: n = { $n } signs: { $bits }
given-code = code: { $words }
given-weights = given: each symbol with its weight: { $weights }
given-codes = codes: { $codes }
given-pairs = pairs: { $pairs }
given-triples = triples: { $triples }
term-alphabet = alphabet: the different symbols; there are d = { $d }
term-code-word = code word: the bits, 0 or 1, that stand for one symbol
term-width = width w: the number of bits in every code word
term-lg = ⌈lg d⌉: how often 1 must be doubled to reach d or more
term-ascii = ASCII: the agreed table that gives each letter one byte, of 8 bits
term-fixed-length = fixed length: for comparison, the plain code with equally many bits for each symbol; { $d } different symbols need
  { $width } each
term-prefix-rule = prefix rule: no code word is the start of another
term-code-trie = trie: a tree in which each word is a path of edges down from the root; a node is named by the path to it
term-leaf = leaf: a node with nothing below it
term-weight = weight: how often a symbol occurs; a tree weighs the sum of its leaves
term-code-tree = code tree: a symbol's code word is the path from the root at the top to its leaf, 0 for left and 1 for right
term-queue = Q: the queue of trees that wait to be joined
term-entropy = entropy: a lower limit on the whole text's bits a symbol, for codes of single symbols: the sum of p × lg(1/p), with p = count/n
  and lg the logarithm to base 2
term-dictionary = dictionary D: words with their numbers, called codes; it grows on the way
term-lzw-word = w, c: the word so far, and the next symbol; w+c joins them
term-lzw-strings = s, last: this code's word, and the one before; first(s) is its first symbol
term-new-code = new: the next free code, which the next entry gets
term-maxcode = MAXCODE: the largest code that fits the agreed width of { $bits } bits: { $most }
term-phrase = phrase: a piece of the text; they are numbered, and phrase 0 is empty
term-pair = pair: the number of an earlier phrase, and one more symbol
term-phrase-trie = trie: a tree in which the edges down to node (v) spell phrase v
term-phrase-table = t(i): phrase number i; ε is the empty one
term-pair-bits = bits: { $number } for a pair's number, which is at most { $largest } here, and { $symbol } for its symbol
term-triple = triple: (off, len, c) says to go off symbols back, copy len symbols, and add the symbol c; off is the offset
term-lz77-window = window: a repeat may start at most { $window } symbols back
term-lookahead = lookahead: a repeat may be at most { $lookahead } symbols long
term-triple-bits = bits: { $offset } for an offset, which is at most { $furthest } here, { $length } for a length, at most { $longest }, and { $symbol }
  for a symbol
term-huffman = Huffman: short code words for frequent symbols, long ones for rare
term-dictionary-codes = LZW, LZ78, LZ77: dictionary codes, which name whole pieces that came earlier
term-code-table = table: what a file must also hold; a dictionary code needs none, if its alphabet is agreed on

# The fixed-length code
fixed-idea = Number the d symbols from 0, and write each number in binary at the same width. Each further bit doubles the number of words,
  so ⌈lg d⌉ bits are enough, and no fewer are.
fixed-example = With d = { $d }, a code of its own takes { $own } bits. A byte for each symbol takes { $ascii }.
fixed-why = All words are different and equally long, so cutting the bits into blocks gives the same words back. Any assignment of different
  words would do; counting up is only the simplest.
fixed-analysis = Encoding and decoding take Θ(n), and the text takes n × ⌈lg d⌉ bits. That is best when d is a power of two and all symbols
  are equally frequent, and worst when one symbol makes up nearly all of the text. The table takes O(d) more, so a short text gains
  little.
fixed-uses = ASCII, UTF-32, and DNA at 2 bits a base. Any symbol can be reached at once, since its place is known.
fixed-books = It is also called the naive method or a block code. lg is the logarithm to base 2.

# Prefix codes
prefix-idea = Words of different lengths can save bits, but then the decoder must see where each ends. It can if no word is the start of
  another. In a trie of the words, that means that every symbol sits at a leaf.
prefix-why = Only one word can fit the start of the bits: if two did, the shorter would start the longer. So the first symbol is certain,
  and then the second, and so on.
prefix-analysis = Building the trie takes Θ of the words' total length, and decoding Θ(n) for n signs. The text is shortest if the most
  frequent symbols have the shortest words, and longest the other way round. Without the prefix rule, counting the readings takes
  O(n × longest word), and there can be exponentially many.
prefix-uses = UTF-8, telephone country codes, and Huffman's code in ZIP and JPEG. Morse breaks the rule, and needs pauses between letters.
prefix-books = It is also called a prefix-free or instantaneous code. Lengths l can make one exactly if the sum of all 2^−l is at most 1,
  which is Kraft's inequality.

# Huffman
huffman-idea = The two rarest symbols can afford the longest words, so make them siblings at the bottom of the tree. From then on treat the
  pair as one symbol with the sum of their weights, and repeat until one tree is left. The text is read twice: to count, and to encode.
huffman-example = d = { $d } symbols take d − 1 = { $merges } merges, and the words average { $average } bits a symbol.
huffman-why = Symbols sit at leaves, so no word starts another, and decoding is certain. In some best tree the two lightest symbols are
  deepest siblings, since swapping them down never lengthens the text. Joining them leaves the same problem with one symbol less. So no
  code that goes symbol by symbol is shorter. Ties give other trees, but the same length.
huffman-analysis = Counting and encoding take Θ(n). The queue is a min-priority queue, kept as a binary heap, so each of the d − 1 merges
  takes O(lg d), and all take O(d lg d). The average word is less than 1 bit above the entropy. The gain is greatest for very uneven
  weights, and nothing when d is a power of two and all weigh the same. A file must hold the tree, so short texts gain little.
huffman-uses = As the last stage of ZIP, gzip and PNG, after LZ77, and in JPEG and MP3.
huffman-books = Books break ties differently (--ties), and differ in which tree goes left (--left). Their code words then differ, but are
  as good, and --check accepts them. Weights may be counts or probabilities (--weights).

# LZW
lzw-idea = Output the code of the longest word that the dictionary knows, and add that word with the next symbol. Each repeat makes a word
  one symbol longer, so frequent pieces come to be sent as single codes. All codes are equally wide.
lzw-example = New entries: { $entries }. The longest word that is sent has the length { $longest }.
lzw-why = The decoder can make every entry itself: it is one word with the first symbol of the next. So it is one entry behind. If it gets
  that very entry's code, the word starts like the last one, so it is the last word with its own first symbol. Once the next code would
  pass MAXCODE, both sides stop adding.
lzw-analysis = Θ(n) both ways, with the dictionary as a trie or a hash table. At best, for one repeated letter, n symbols take Θ(√n) codes.
  At worst nothing repeats, and each symbol takes a whole code, so the text grows. The dictionary takes O(MAXCODE) memory.
lzw-uses = GIF, TIFF, the Unix program compress, and older PDF files. It reads the text only once, and sends no table.
lzw-books = Codes start at 0 or 1 (--first-code), or after all of ASCII (--ascii, --seven-bit). Real formats keep a code for the end
  (--stop-code) and let the width grow (--grow).

# LZ78
lz78-idea = Read on for as long as the piece is a known phrase. The first symbol that makes it new ends a phrase, which is sent as the known
  phrase's number and that symbol. A trie finds the known phrase in one step for each symbol.
lz78-why = A pair names only an earlier phrase, which the decoder already has. So it builds the same phrases in the same order, and writes
  them one after another.
lz78-analysis = Θ(n) both ways, and a node for each phrase. At best, for one repeated letter, n symbols take Θ(√n) pairs. At worst all
  symbols differ, and each takes a whole pair. Phrases grow by only one symbol at a time, so it needs a long text to gain much.
lz78-uses = Mostly through its descendant LZW, in GIF. ZIP, gzip and PNG use its elder, LZ77.
lz78-books = Pairs are written 2w, (2,w) or ⟨2,w⟩, and some books give the number in binary. Books differ on the last pair, when the text
  ends inside a known phrase.

# LZ77
lz77-idea = Text that came a little earlier often comes again. So say where it was and how long it is, and add one symbol, so that there is
  progress even where nothing repeats.
lz77-example = The longest copy has the length { $length }, and the largest offset is { $offset }.
lz77-why = A copy starts in what the decoder has already written, and is made a symbol at a time. So it may even run on into itself: an
  offset of 1 repeats one symbol many times.
lz77-analysis = Decoding takes Θ(n). Trying every offset makes encoding O(n × window) at worst; an index of the window makes it about
  linear. At best every copy fills the lookahead. At worst nothing repeats, and each symbol takes a whole triple.
lz77-uses = ZIP, gzip and PNG, where Huffman's code then shortens the offsets and lengths.
lz77-books = The window is also called the search buffer. Some books count the triple's own symbol into the lookahead, or take the farthest
  of equal repeats. Real formats give each field a width from the window and the lookahead, and not from the largest value used.

# The comparison
compare-codes-idea = There are two ways to save bits. Huffman uses how often single symbols occur. The dictionary codes use pieces that
  repeat. Which wins depends on the text.
compare-codes-why = Every code here can be decoded, so their lengths can be compared fairly, as long as any table is counted too. No code of
  single symbols gets under the entropy. A dictionary code can, since it does not treat symbols one by one.
compare-codes-analysis = All take about Θ(n) time. Huffman is best for uneven counts without repeats, and never worse than a fixed length.
  The dictionary codes are best for long repeats, and worst for short or random texts, which they make longer.
compare-codes-uses = ZIP, gzip and PNG use both ways: first LZ77, then Huffman. GIF uses LZW alone.
compare-codes-books = Books give a compression ratio, as the new size by the old or the other way round, and often compare with 8 bits a
  symbol.
huffman-entropy = The entropy is { $sum }.
