## Checking an answer

check-right = ✓ { $key } is right.
check-right-otherwise = ✓ { $key } is right, by another convention: { $convention }.
check-wrong = ✗ { $key } is wrong.
check-strict = It is right by another convention ({ $convention }), but --strict accepts only the one in force.
check-lone = That is what another convention gives ({ $convention }), but one value alone could just as well be a slip.
check-mixed = It is right by a convention ({ $convention }) that your other answers do not follow, and all are judged by the same.
check-other-input = It would be right with { $option }, but that makes it another problem.
check-nearer = It is nearest to another convention ({ $convention }), so it is read that way.
check-follows = It does not follow from your own answer for { $earlier }, by which it is judged.
check-count-for-list = That is how many entries there are, but the entries themselves are asked for.
check-count-key = If you meant how many there are, the key for that is { $key }.
check-length = { $given ->
    [0] There is no entry,
    [one] There is 1 entry,
   *[other] There are { $given } entries,
  } where there should be { $wanted }.
check-member-missing = { $member } is missing.
check-member-extra = { $member } is one too many.
check-too-rough = { $places ->
    [one] Round to 1 decimal place or more.
   *[other] Round to { $places } decimal places or more.
  }
check-root-differs = Your root is { $given }, and it should be { $expected }.
check-child-differs = As the { $right ->
    [yes] right
   *[no] left
  } child of { $parent } you have { $given }, and it should be { $expected }.
check-entry-differs = The first wrong entry is { $place }: you have { $given }, and it should be { $expected }.
check-entry-missing = Entry { $place } is missing; it should be { $expected }.
check-entry-extra = Entry { $place }, { $given }, is one too many.
check-value-differs = You have { $given }, and it should be { $expected }.
check-step = Step { $step }: { $sentence }
check-open = To see it, run the same command with { $options } in place of --check.
rival-in-force = the one in force
rival-shifts-from-one = shifts counted from 1
rival-next-from-minus-one = a table that starts with −1
rival-next-from-minus-one-longer = a table that starts with −1, and has one entry more
rival-next-from-zero = a table moved one place, which starts with 0
rival-next-from-zero-longer = a table moved one place, which starts with 0 and has one entry more
rival-next-counted-from-one = a table moved one place, and counted from 1
rival-next-counted-from-one-longer = a table moved one place and counted from 1, with one entry more
rival-by-suffix-length = jumps listed by the length of the suffix
rival-binary-numbers = phrase numbers in binary
rival-other-repeats = other repeats that are just as long
rival-height-in-levels = a height counted in levels, so that a leaf has 1
rival-choice-from-zero = coins numbered from 0
rival-choice-zero-for-none = 0 where there is no coin to choose
rival-choice-by-value = each coin's value in place of its number
rival-other-choice = other coins that lead to equally few
judge-whole-text = That is the bound for the whole text. The entropy is in bits for one symbol.
judge-from-amount-zero = The table starts at the amount 0.
rival-next-lowered = every entry lowered by one
rival-optimal-code = a different prefix code of the same, optimal length
rival-fewest-coins = a different payment with equally few coins
judge-not-prefix-free = It is not prefix-free: { $shorter } is the start of { $longer }.
judge-not-optimal = It is prefix-free, but not optimal: its length is { $bits }, and the least is { $least }.
judge-no-such-coin = There is no coin of { $coin }.
judge-wrong-sum = These coins add up to { $sum }, not { $amount }.
judge-not-fewest = That pays the amount, but with { $count } coins where { $fewest } will do.
judge-not-greedy = That is a best payment, but not the one that greedy makes.
error-check-list-for-number = ‘{ $answer }’ is a list, but one number is asked for
error-check-brackets = each pair of brackets must hold the { $count } children of one node
error-check-form = cannot read --check ‘{ $check }’; write KEY=ANSWER, where KEY is one of { $keys }
error-check-key = the result has no key ‘{ $key }’; choose from { $keys }
error-check-unreadable = cannot read ‘{ $answer }’ as an answer for { $key }; write it like { $example }
error-check-format = --check prints its verdicts as text or json; choose one of those formats
