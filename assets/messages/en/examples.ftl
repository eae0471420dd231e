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
