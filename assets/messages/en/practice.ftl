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
form-word = symbols
form-bits = bits
form-two-trees = the symbols of two trees
form-pair = number, symbol
choice-left = left
choice-right = right
choice-right-left = right-left
choice-left-right = left-right
choice-black = black
choice-white = white
choice-grey = grey

## Questions, each followed by its hints

ask-row-cost = How many comparisons does { $pattern } take at shift { $shift }?
hint-row-cost = Compare letter by letter, and stop at the first pair that differs.
hint-mismatch-counts = The last comparison counts too, whether it matches or not.
ask-shift-entry = What is written into the shift table for { $letter }?
hint-shift-entry = The values count down from { $longest }, one for each place from the left.
hint-shift-from-the-right = That is the place from the left; a jump is measured from the right.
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
ask-total-bits = How many bits will the whole text take?
hint-total-bits = Add up the length of each symbol's code word, once for each time it occurs.
ask-ways = In how many ways can the signs from number { $number } on be read?
hint-ways = For each word that fits here, take the ways just after it, and add those up.
ask-merge = Which two trees are joined next?
pane-trees-unsorted = Trees, in alphabetical order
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

ask-side = { $key } meets { $node }. Which way does it go?
hint-side = { $ascending ->
    [yes] Smaller
   *[no] Larger
  } keys are on the left.
hint-equal-key = Only a key that comes strictly before goes left.
ask-replacement = Which key takes the place of { $key }?
hint-replacement = It must be next to the deleted key in order, or the tree's rule would break.
hint-not-the-child = That is only the child. Go on down, towards the deleted key, as far as it goes.
also-other-neighbour = ✓ Valid: that is the neighbour on the other side, which other courses take.
ask-rotation = Which rotation mends { $node }?
hint-rotation-side = The last rotation turns away from the side that is too high.
hint-rotation-child = Look at the taller child: it takes two rotations only if that leans the other way.
ask-trie-added = How many nodes does { $word } add, not counting a $ leaf?
hint-trie-added = Follow the path that is there; each symbol after it needs a node.
hint-trie-marker = One too many: a $ leaf is not counted, and neither is a node that is shared.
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

## Fresh input

notice-seed = seed { $seed }
error-alphabet-too-small = a random input for this lesson needs { $count } symbols; give a longer --alphabet

## Checking an answer

check-right = ✓ { $key } is right.
check-right-otherwise = ✓ { $key } is right, by another convention: { $convention }.
check-wrong = ✗ { $key } is wrong.
check-strict = It is right by another convention ({ $convention }), but --strict accepts only the one in force.
check-entry-differs = The first wrong entry is { $place }: you have { $given }, and it should be { $expected }.
check-entry-missing = Entry { $place } is missing; it should be { $expected }.
check-entry-extra = Entry { $place }, { $given }, is one too many.
check-value-differs = You have { $given }, and it should be { $expected }.
check-step = Step { $step }: { $sentence }
check-open = To see it, run the same command with --step { $step } in place of --check.
rival-shifts-from-one = shifts counted from 1
rival-next-from-minus-one = a table that starts with −1
rival-next-lowered = every entry lowered by one
rival-optimal-code = a different prefix code of the same, optimal length
rival-fewest-coins = a different payment with equally few coins
judge-not-prefix-free = It is not prefix-free: { $shorter } is the start of { $longer }.
judge-not-optimal = It is prefix-free, but not optimal: its length is { $bits }, and the least is { $least }.
judge-no-such-coin = There is no coin of { $coin }.
judge-wrong-sum = These coins add up to { $sum }, not { $amount }.
judge-not-fewest = That pays the amount, but with { $count } coins where { $fewest } will do.
judge-not-greedy = That is a best payment, but not the one that greedy makes.
error-check-form = cannot read --check ‘{ $check }’; write KEY=ANSWER, where KEY is one of { $keys }
error-check-key = the result has no key ‘{ $key }’; choose from { $keys }
error-check-unreadable = cannot read ‘{ $answer }’ as an answer for { $key }; write it like { $example }
error-check-format = --check prints its verdicts as text or json; choose one of those formats
