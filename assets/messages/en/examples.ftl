## The menu's examples. The decks under assets/decks name these.

course-elte = ELTE
course-umea = Umeå
example-kmp-table = Build the next table of ABABBABA
example-kmp = Find ABABBABA without going back in the text
example-kmp-again = Find BABABBAB, with a last row that costs nothing
example-huffman = ABRAKADABRA in 23 bits, not 33
example-huffman-ties = Another tie rule, another tree, the same 23 bits
example-huffman-weights = From given weights, then decode some bits
example-huffman-umea = ABRACADABRA, with the oldest trees first
course-slovak = Slovak
example-brute-force = Try BABA at every shift, and count the cost
example-quicksearch = Find CADA, jumping by the letter past the window
example-borders = Why the chain of next finds every border
example-fixed = Why five symbols need three bits
example-fixed-ascii = The same in 8-bit ASCII
example-prefix = ABRACADABRA in 24 bits, by a given code
example-prefix-decode = Walk 29 bits down the trie
example-prefix-broken = A broken prefix rule: 001 has two readings
example-morse = Morse without pauses: three dots, four readings
example-lzw-elte = ABRAKADABRA, with codes from 1
example-lzw-full = A dictionary that fills up
example-lzw = COCOA_AND_BANANAS, with codes from 0
example-lzw-decode = A code that is not in the dictionary yet
example-lz78 = Cut “how now brown cow in town.” into phrases
example-lz78-banana = A text that ends inside a known phrase
example-lz78-decode = Fill the table t(1), t(2), …
