## What the exercises say. With the input, they must allow only one answer, and they name no option.

error-no-exercise = { $command } only compares lessons, so it has no exercise; choose one of those
error-exercise-too-large = this input is too large to be worked by hand; use a smaller one, or a random one

## String matching

task-shifts = List the valid shifts: for each occurrence, how many letters of T stand before it (- if none).
task-comparisons = How many times does the search compare a letter of T with one of P? Mismatches count too.
state-brute-force = Search for P = { $pattern } in the text T by brute force: at every shift at which P fits, compare from the left,
  up to the first mismatch.
task-shift-table = Fill in the shift table. { $last ->
    [yes] Leave P's last letter out, and find the rightmost c: shift[c] is how many places before the last letter it stands. Without any, it is { $m }.
   *[no] shift[c] is the place of the rightmost c in P, where P's last letter has the place 1. If c is not in P, it is { $m } + 1.
  }
state-quicksearch = Search for P = { $pattern } in the text T with Quicksearch. Compare from the left, up to the first mismatch. Then,
  match or not, move P on by shift[c], where c is the letter of T just past P. Stop if there is none, or P no longer fits.
state-horspool = Search for P = { $pattern } in the text T with Horspool's algorithm. Compare from the right, up to the first mismatch.
  Then, match or not, move P on by shift[c], where c is the letter of T opposite P's last. Stop when P no longer fits.
state-boyer-moore = Search for P = { $pattern } in the text T with Boyer–Moore, comparing from the right. If P[j] differs from the text's
  letter c after k letters have matched, move P on by the larger of good[j] and shift[c] − k. After an occurrence, move it on by
  good[{ $first }]. Stop when P no longer fits.
state-last-occurrence = Search for P = { $pattern } in the text T with Boyer–Moore's last-occurrence rule, comparing from the right. Places
  count from 0. If P[j] differs from the text's letter c, move P on by j − last[c], but at least by 1. After an occurrence, move it on
  by 1. Stop when P no longer fits.
task-last = Fill in last[c]: the place of the rightmost c in P, or −1 if there is none.
state-first = But as soon as the first occurrence is found, stop, and list only that one.
task-good-suffix = Fill in good[j]: the least slide, from 1, of a copy of P to the right, after which the copy agrees with P beyond
  place j and differs from it at j. A place that the copy has slid past meets both conditions.
state-kmp-table = Prepare a Knuth–Morris–Pratt search for P = { $pattern }.
state-kmp = Search for P = { $pattern } in the text T with Knuth–Morris–Pratt. After a mismatch or an occurrence, keep as many matched
  letters as the table gives for the last of them, and never go back in T. If none had matched{ $strong ->
    [yes] , or the table gives −1, start afresh at
   *[no] , go on to
  } T's next letter. Go on to the end of T, even if P overhangs it.
task-next = Fill in { $table }[j]: the length of the longest proper prefix of P[{ $first }..j] that is also its suffix.
task-strong = Fill in { $table }[j]: the length of the longest proper prefix of P[{ $first }..j] that is also its suffix, and whose next letter
  in P is not P[j+1]. Write 0 if only the empty prefix will do, and −1 if none will. For the last j, any next letter will do.
state-borders = A border of a string is a proper prefix of it that is also its suffix. The empty string is always one. Find the borders
  of each prefix P[1..j] of P = { $pattern }.
task-borders = Fill in H(j): the lengths of all borders of P[1..j], in any order, with commas between them.
task-longest-border = Fill in next(j): the length of the longest border of P[1..j].
state-rabin-karp = Search for P = { $pattern } in the text T with Rabin–Karp. A string's hash is its value as a number in radix { $radix },
  modulo { $modulus }. The window at shift s is as long as P, and has s letters of T before it.
state-digits = Each symbol stands for a digit:
task-pattern-hash = Give the hash of P.
task-hashes = Fill in the hash of each window.
task-spurious = List the shifts of the spurious hits, where only the hashes agree (- if none).

## Coding

heading-value = value
heading-phrase = phrase
label-bits = Bits
label-average = Bits per symbol
label-prefix-free = Prefix-free
task-text = Write the decoded text.
task-bits = Write the encoded text.
task-total-bits = How many bits long is the encoded text?
state-fixed = Encode the text { $text } with a code whose words all have the same length.
task-width = How many bits must a code word have, so that each symbol in the table gets its own? Take the least, and at least 1.
task-fixed-codes = { $ascii ->
    [yes] Fill in each symbol's code word: its value in binary, in 8 bits.
   *[no] Fill in the code words: number the symbols from 0 in the order of the table, and write each number in binary, with that many bits.
  }
state-prefix = Encode the text { $text } with this code.
task-prefix-free = Is the code prefix-free, so that no code word is the start of another? Answer yes or no.
state-prefix-decode = Decode { $bits } with this code.
task-readings = This code is not prefix-free. List every text that encodes to these signs, with commas between them (- if none).
state-huffman = Build Huffman's code for the text { $text }.
state-huffman-weights = Build Huffman's code for the weights in the table.
state-huffman-lone = A lone symbol gets the code word 0.
state-huffman-rules = Start with a leaf for each symbol, and always join the two lightest trees. Among equal weights, { $ties ->
    [shallow] the tree of less height comes first, and then the one that holds the earliest symbol in the table.
    [oldest] leaves come first, in the table's order, and then joined trees in the order they were made.
    [newest] joined trees come first, the latest before the others, and then leaves in the table's order.
   *[alphabetical] the tree that holds the earliest symbol in the table comes first.
  } { $left ->
    [heavier] The one taken second becomes the left child.
    [alphabetical] Of the two, the one that holds the earliest symbol in the table becomes the left child.
   *[lighter] The one taken first becomes the left child.
  } Left is 0, and right is 1.
task-frequencies = Fill in each symbol's weight: how often it occurs.
task-codes = Fill in the code words.
task-average-bits = Give the weighted average of the code words' lengths, rounded to two decimals.
task-decoded = Decode { $bits } with your code.
state-lzw = Encode the text { $text } with LZW. Again and again, cut off its longest start that is in the dictionary, output that string's
  code, and add the string with the next symbol, if any, to the dictionary.
state-lzw-decode = Decode the LZW codes { $codes }. Each code after the first adds an entry: the previous code's string, followed by the
  first symbol of the current one. A code may stand for the very entry that it adds.
state-lzw-dictionary = { $ascii ->
    [yes] The dictionary starts with { $count } characters, among them these.
   *[no] The dictionary starts with these symbols.
  } New entries get the codes from { $next } on.
state-lzw-stop = The code { $code } stands for no string: it comes last, and ends the text.
state-lzw-hex = All codes are written in hexadecimal.
task-lzw-growing-bits = How many bits long is the output? Each code takes as many bits as the largest code in the dictionary needs when it
  is output, before that step's entry is added.
state-lzw-full = It is full at the code { $most }, and then stays as it is.
task-lzw-codes = Fill in the codes that are output, in order.
task-entries = Fill in the strings that are added to the dictionary.
task-lzw-bits = How many bits long is the output, if each code takes { $width }?
state-lz78 = Encode the text { $text } with LZ78. Again and again, cut off its longest start that is a known phrase, with one more symbol.
state-lz78-decode = Decode the LZ78 pairs { $pairs }.
state-lz78-pairs = Phrase 0 is empty. The pair (k,c) is phrase k followed by the symbol c, and it becomes the next phrase, from 1 on.
  A text that ends in a known phrase k ends with (k,), which has no symbol.
task-pairs = Fill in the pairs, in order.
task-lz78-bits = How many bits long is the output? Every k takes as many bits as the largest k in your pairs needs, and at least 1.
  Every symbol takes { $symbol }, and a missing one none.
state-lz77 = Encode the text { $text } with LZ77.
state-lz77-decode = Decode the LZ77 triples { $triples }.
state-lz77-triples = The triple (o,l,c) copies l symbols, one at a time, from o places back, and then adds the symbol c. The copy may run on
  into what it has just written.
state-lz77-choice = Take the longest copy that leaves a symbol for c, and among equals the least o. Here o ≤ { $window } and l ≤ { $lookahead }.
  With nothing to copy, write (0,0,c).
task-triples = Fill in the triples, in order.
task-lz77-bits = How many bits long is the output? Every o takes as many bits as the largest o in your triples needs, and at least 1;
  the same goes for l. Every symbol takes { $symbol }.

## Trees

heading-path = compared
heading-layer = layer
label-postorder = Postorder
label-height = Height
label-left-rotations = To the left
label-right-rotations = To the right
state-tree = Start with an empty { $avl ->
    [yes] AVL tree.
   *[no] binary search tree.
  }
state-tree-operation = { $operation ->
    [insert] Then insert { $keys }.
    [search] Then search for { $keys }.
    [delete] Then delete { $keys }.
   *[build] Insert { $keys }, in this order.
  }
state-tree-order = { $numeric ->
    [yes] { $ascending ->
        [yes] Smaller keys go left.
       *[no] Larger keys go left.
      }
   *[no] Keys compare letter by letter, with digits before capitals and those before small letters. { $ascending ->
        [yes] Earlier keys go left.
       *[no] Later keys go left.
      }
  }
state-tree-equal = { $duplicates ->
    [ignore] A key that is in the tree already is not inserted.
   *[right] An equal key goes right, and a search stops at the first that it meets.
  }
state-tree-deletion = A deleted node with two children is replaced by the { $replace ->
    [predecessor] rightmost node of its left subtree.
   *[successor] leftmost node of its right subtree.
  }
state-avl = After each change, rebalance from the bottom up. Rotate twice if the taller child's inner subtree is higher than its outer
  one, and otherwise once.
task-search-paths = For each search, list the keys that it meets, from the root on, with commas between them (- if none).
task-tree = Give the final tree as key(left,right), with - for a missing child, as in a(b,c(-,d)).
task-postorder = List the keys of the final tree in postorder: left subtree, right subtree, node.
task-height = Give the height of the final tree. A leaf has the height 0, and an empty tree −1.
task-left-rotations = How many rotations to the left, which lift a right child, are there in all? A double rotation is one each way.
task-right-rotations = How many rotations to the right, which lift a left child, are there in all? A double rotation is one each way.
state-trie = Start with an empty trie, which has one symbol on each edge.
state-trie-operation = { $operation ->
    [insert] Then insert { $words }.
    [search] Then search for { $words }.
    [delete] Then delete { $words }.
    [complete] Then complete { $words }.
    [longest-prefix] Then find the longest prefix of { $words }.
    [spell] Then check the spelling of { $words }.
   *[build] Insert { $words }.
  }
state-trie-deletion = A deletion also removes every node that no word needs any more.
state-trie-routes = An address stands for its 32 bits, and a prefix a.b.c.d/n for the first n of them.
task-trie-answers = Answer each query as the trie is at that time.
task-trie-answer = { $operation ->
    [complete] To complete a word, list the stored words that begin with it (- if none).
    [longest-prefix] For a longest prefix, give the longest stored word that is a prefix of it (- if none).
    [spell] For spelling, list the words that are stored neither as written nor in small letters (- if none).
   *[search] For a search, write yes if the word is stored, or else no.
  }
task-trie-words = List the words that are stored in the end, with commas between them (- if none).
task-trie-nodes = How many nodes does the trie have in the end, with the root? A word's end is only marked, and takes no node of its own.
state-region = { $solid ->
    [yes] Build the octree of this volume, shown layer by layer.
   *[no] Build the quadtree of this picture.
  } ● is black, and · is white. A region of one colour is a leaf. Any other is grey, and is split into { $solid ->
    [yes] 8
   *[no] 4
  } equal parts.
task-region-tree = Write the tree in preorder, as in GBWWB…, with B for black, W for white and G for grey. { $solid ->
    [yes] The four children in the earlier half of the layers come first, and then the other four, each time in the order
   *[no] A node's children are in the order
  } top left, top right, bottom left, bottom right.
task-region-nodes = How many nodes does the tree have, with the root?

## Coin change

label-left = Unpaid
state-coins = Pay the amount { $amount } with the coins { $coins }. There is any number of each.
state-greedy = Always take the largest coin that still fits, until none does.
task-greedy-paid = List the value of every coin that is paid, with repeats (- if none).
task-left = How much stays unpaid?
state-recursion = The function coins(i) gives the fewest coins for i, and coins(0) = 0. For any other i it calls coins(i − d) for every coin
  d ≤ i, and adds 1 to the least answer; if no coin fits, it gives ∞. { $memo ->
    [yes] Every answer is stored, ∞ too, and a call whose answer is stored returns at once.
   *[no] Nothing is stored between calls.
  }
task-count = What is { $call }? Write inf for ∞.
task-calls = How many calls are made in all? Count the first, and those that return at once.
state-coin-table = Use as few as possible, by filling in a table from the amount 0 up.
task-coin-table = Fill in coins[i]: the fewest coins that pay exactly i, or inf if none do.
task-choice = Fill in choice[i]: the place in the list of coins, from 1, of the earliest coin that is in some best payment of i. Write - for
  i = 0, and where i cannot be paid.
task-walk-back = List the values of the coins paid for { $amount }. Each time, take the earliest coin in the list that leads to the fewest
  (- if there is no way).
label-width = Word length
state-tree-twin = But if that replacement's key equals its parent's, take the leftmost node of the right subtree.
task-spurious-count = How many spurious hits are there, where only the hashes agree?
task-hit-comparisons = Where the hashes agree, letters are compared from the left, up to the first mismatch. How many comparisons is that in all?
state-race = Search for P = { $pattern } in the text T with each of the five methods in the table, to the end of T. KMP goes on even
  if P overhangs it, and Boyer–Moore uses both of its rules.
task-race = Fill in how many times each method compares a letter of T with one of P. Mismatches count too.
state-contest = Encode the text { $text } with each of the five codes in the table. A symbol, an LZW code, and each number of a pair or a
  triple take as few bits as the largest of their kind needs, and at least 1. LZW numbers the text's symbols from 0. LZ77 may copy up to 15 symbols,
  and its last triple has a symbol too.
task-contest = Fill in how many bits long each output is, without any table.
task-entropy = Give the entropy in bits a symbol: the sum of −p × log2(p) over the symbols' shares p, rounded to two decimals.
label-entropy = Entropy
label-inorder = Inorder
label-level-order = By levels
label-balanced = Balanced
label-coins = Coins
task-greedy-count = How many coins are paid? Write inf if something stays unpaid.
task-preorder = List the keys of the final tree in preorder: node, left subtree, right subtree.
task-inorder = List the keys of the final tree in inorder: left subtree, node, right subtree.
task-level-order = List the keys of the final tree level by level, from the root down and from left to right.
task-balanced = In the final tree, do the heights of every node's two subtrees differ by at most 1? Answer yes or no.
task-region-queries = Give the colour at each point, black or white. { $solid ->
    [yes] A point is (layer,row,column).
   *[no] A point is (row,column).
  } All count from 0, from the top left.
heading-column = column
heading-numbered-row = row { $row }
