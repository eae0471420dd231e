## The quiz

quiz-title = Quiz
quiz-on = Quiz on: the player stops at each decision. Enter goes to the next one.
quiz-off = Quiz off.
quiz-no-question = No question lies ahead. Home goes to the start, and r gives a new input.
quiz-needs-player = --quiz needs the player; run it on a terminal, without --format or --output
quiz-tally = quiz { $right }/{ $asked }
quiz-right = ✓ Right.
quiz-not-yet = ✗ Not yet.
quiz-answer = The answer is { $answer }.
quiz-here = Here it is { $answer }.
quiz-unreadable = That cannot be read as an answer. Wanted: { $form }.
quiz-score = Score: { $right } of { $asked } right at the first try.
quiz-missed = { $count ->
    [0] Nothing was missed. Press r for a fresh exercise.
   *[other] Missed at these steps; Enter goes back to one:
  }
key-practice = a new random input / quiz on or off
bar-answer = answer, or give up if empty
bar-next-question = next question
bar-go-back = go back
bar-random = new input
form-number = a number
form-numbers = numbers, in any order
form-numbers-in-order = numbers, in that order
form-key = a key
form-keys = keys, in order
form-row = a value for each column
also-other-convention = ✓ Valid, by another convention: { $convention }.
hint-closing = Work it through once more from the statement.
key-shift-arrows = Shift+arrows
form-brackets = a tree, as in 8(3(1,-),10)
form-word = symbols
form-bits = bits
form-two-trees = the symbols of two trees
form-pair = number, symbol
choice-left = left
choice-right = right
choice-right-left = right-left
choice-left-right = left-right
words-for-left = left leftward
words-for-right = right rightward
choice-black = black
choice-white = white
choice-grey = grey

## Questions, each followed by its hints

ask-row-cost = How many comparisons does { $pattern } take at shift { $shift }?
hint-row-cost = Compare letter by letter, and stop at the first pair that differs.
hint-mismatch-counts = The last comparison counts too, whether it matches or not.
ask-shift-table = What will the finished table for { $pattern } hold for { $symbols }?
hint-shift-table = { $last ->
    [yes] Leave the last letter out, and count from each symbol's last place to the pattern's end.
   *[no] Count from each symbol's last place to the place just past the pattern.
  } Any other symbol has { $longest }.
hint-shift-last-place = That goes by each symbol's first place. A later one overwrites it.
ask-spurious = Shift { $shift } has the hash of { $pattern }. Is this hit spurious?
hint-spurious = A hit is spurious if the window's letters are not the pattern's.
ask-jump = How far does the pattern jump now?
hint-jump = Look up the text's letter { $last ->
    [yes] under the pattern's last
   *[no] just past the window
  } in the shift table.
hint-wrong-letter = That is a neighbouring letter's shift. The one that decides is { $letter }.
ask-borders = Which lengths are in H({ $j }), for { $prefix }?
hint-borders = For each length, see whether the string starts with what it ends with.
hint-empty-border = The empty border counts as well: 0 is always there.
hint-proper-border = A border must be shorter than the string itself.
ask-next = What is { $cell }, for the prefix { $prefix }?
hint-next = Find the longest start of the prefix, short of all of it, that is also its end.
hint-border-does-not-grow = The last border grows only if the new letter is the one that follows it.
hint-shorter-border = There is a border; when the longest fails, a shorter one may still grow.
ask-slide = { $prefix } has matched. How far does the pattern slide now?
hint-slide = It slides by the number of matched letters, less that number's entry in { $table }.
hint-slide-not-entry = That is how many letters are kept. The slide is how many are given up.
hint-slide-keeps-border = That slides past a border of the matched part, where a match could start.

ask-decode = Which symbol is read from bit { $number } on?
hint-decode = Start at the root, and follow the bits until a leaf is reached.
ask-decoding = Which text do the bits { $bits } stand for?
hint-decoding = From the left, cut off the one code word that fits, again and again.
reason-decoding = The bits fall into the code words { $words }.
ask-width = How many bits does each symbol need, when d = { $d }?
hint-width = Each further bit doubles the number of different words: 2, 4, 8, …
hint-width-rounds-up = That gives too few words; lg d is rounded up.
ask-fixed-word = { $ascii ->
    [yes] { $symbol } has the value { $value }. What is its code word?
   *[no] What is the code word of { $symbol }?
  }
hint-fixed-word = Write the symbol's number in binary, at a width of { $width }. Numbers start from 0.
hint-leading-zeros = Every word has the full width, { $width }, so the leading zeros stay.
ask-prefix-rule = Does { $word } keep the prefix rule with the words so far?
hint-prefix-rule = Follow its path: does it pass another symbol's node, or end above one?
ask-ways = In how many ways can the signs from number { $number } on be read?
hint-ways = For each word that fits here, take the ways just after it, and add those up.
ask-merge = Which two trees are joined next?
pane-trees-unsorted = Trees, in alphabetical order
pane-weights = Weights
hint-merge = Take the two with the least weight at their roots; joined trees count too.
also-other-tie = ✓ Valid: those are just as light, and another tie rule takes them.
ask-code-word = What is the code word of { $symbol }?
hint-code-word = Read the edges from the root down to its leaf: left is 0, and right is 1.
hint-root-first = That is read from the leaf up. Start at the root.
ask-lzw-output = The word starts at { $symbol }. Which code is output next?
hint-lzw-output = Read on while the word stays in the dictionary, then take that word's code.
hint-lzw-longer-word = That is the single symbol's code, but the dictionary knows a longer word here.
hint-lzw-not-the-new-code = That is the code of the entry to come. The output is a word already known.
ask-lzw-entry = Which string joins the dictionary as { $code }?
hint-lzw-entry = { $decoding ->
    [yes] It is the string before the last, with the first symbol of the last.
   *[no] It is the word just output, with the next symbol.
  }
hint-lzw-one-more = That is in the dictionary already. The new entry is one symbol longer.
ask-lzw-string = Which string does code { $code } stand for?
hint-lzw-unknown = It is the entry about to be made: the last string, with its own first symbol added.
hint-lzw-look-up = It is in the dictionary; look it up there.
ask-pair = Which pair is output for phrase { $number }?
hint-pair = Walk down the trie as far as the text allows: that node's number, then the next symbol.
hint-pair-longer = The trie has an edge for that symbol, so the phrase goes on.
hint-pair-earlier-number = The pair holds the number of the earlier phrase, not that of the new one.
ask-phrase = What is t({ $phrase }), from the pair { $pair }?
hint-phrase = Take t({ $earlier }) from the table, and add the pair's symbol.
hint-phrase-symbol = That is the earlier phrase; the pair's symbol still has to be added.
hint-triple-window = A repeat must start behind this place, from 1 to { $most } back.
hint-triple-too-long = A repeat may be at most { $most } long, and must leave one symbol for the triple.
hint-triple-no-repeat = What starts that far back does not agree with the text here for so long.
hint-triple-too-short = There is a longer repeat. It may run on into the symbols that it writes.
hint-triple-symbol = The repeat is right. The symbol is the one that comes just after it.
ask-parent = { $key } is inserted. Under which node will it hang?
ask-path = With which keys is { $key } compared, from the root on?

hint-side = { $ascending ->
    [yes] Smaller
   *[no] Larger
  } keys are on the left.
ask-replacement = Which key takes the place of { $key }?
hint-replacement = It must be next to the deleted key in order, or the tree's rule would break.
hint-not-the-child = That is only the child. Go on down, towards the deleted key, as far as it goes.
also-other-neighbour = ✓ Valid: that is the neighbour on the other side, which other courses take.
ask-balance = What does the balance of { $node } become?
hint-balance = Count the levels on each side of it, as the tree is now.
hint-balance-sign = It is the right side's height less the left side's.
ask-rotation = Which rotation mends { $node }?
hint-rotation-side = The last rotation turns away from the side that is too high.
hint-rotation-child = Look at the taller child: it takes two rotations only if that leans the other way.
ask-subtree = What does the subtree that now hangs from { $node } become?
hint-subtree = The node that comes up takes its old parent as a child. The keys stay in order.
ask-trie-added = How many nodes does { $word } add, not counting a $ leaf?
hint-trie-added = Follow the path that is there; each symbol after it needs a node.
hint-trie-marker = One too many: a $ leaf is not counted, and neither is a node that is shared.
reason-trie-added = { $count ->
    [0] Its whole path is there already.
    [one] Only the node for { $nodes } is new.
   *[other] The nodes for { $nodes } are new.
  }
reason-trie-removed = { $count ->
    [0] Every node on its path is still needed.
    [one] Only the node for { $nodes } is no longer needed.
   *[other] The nodes for { $nodes } are no longer needed.
  }
ask-trie-removed = How many nodes go when { $word } is deleted, not counting a $ leaf?
hint-trie-removed = Nodes go from the end upward, until one has another edge or ends another word.
ask-trie-found = Will { $word } be found?
hint-trie-found = A path is not enough: a stored word must end at its last node.
ask-trie-extends = What does { $word } extend to?
hint-trie-extends = Go on while there is only one way, and no word ends.
ask-trie-longest = Which is the longest stored word that starts { $word }?
ask-colour = What colour does the outlined region's node get?
hint-mixed = Look at every pixel: one of the other colour is enough to mix a region.
hint-even = See whether any pixel inside differs. Black is drawn as ink, and padding is white.
ask-part = { $solid ->
    [yes] Which part of the outlined region, 0 to 7, holds { $point }?
   *[no] Which part of the outlined region holds { $point }?
  }
hint-part = The row comes before the column, and both count from 0 at the top left.
ask-how-many = { $left } is still to pay. How many coins of { $coin } does greedy take?
hint-how-many = It takes as many as fit without going over, which may be none.
ask-coin-cell = What is { $cell }, the fewest coins for { $amount }? (inf if there is no way)
hint-coin-cell = For each coin that fits, look up the rest; take the least, and add 1.
hint-coin-itself = Count again: the coin that is paid first counts too.
hint-not-greedy = That is what greedy gets. Try a smaller coin first as well.
hint-every-rest = Look up the rest for each coin that fits. Can any of those be paid?
hint-can-be-paid = There is a way: one of the coins leaves a rest that can be paid.
ask-choice = What is { $cell }, the number j of the coin to pay first for { $amount }?
hint-choice = Take the coin whose rest needs the fewest coins; among equals, the first.
hint-choice-not-value = That is the coin's value. The table holds its number in the list.
also-other-choice = ✓ Valid: that coin is just as good. Among equals, the first is kept.

## Fresh input

notice-seed = seed { $seed }
error-alphabet-too-small = a random input for this lesson needs { $count } symbols; give a longer --alphabet
