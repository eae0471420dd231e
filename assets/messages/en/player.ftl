## The player

step-counter = step { $step }/{ $steps }
pane-pseudocode = Pseudocode
playing = { $rate } steps/s
too-small = This window is too small: chalkstep needs { $width }×{ $height }. Enlarge it, or press q to quit.
no-further-landmark = No further landmark in that direction.
loading-counting = Working: { $steps } steps so far
loading-recording = Recording: { $percent }%

## Keys: the help, and the short forms of the bottom bar

help-title = Keys
key-step = next / previous step
key-row = next / previous row
key-phase = next / previous phase
key-landmark = next / previous landmark, such as a match
key-ends = start / end
key-count = repeat a move; 120G goes to step 120
key-play = play or pause / faster / slower
key-pane = focus the next pane / zoom it
key-scroll = scroll the pane, or walk through a tree
key-code = the lesson's notes / show or hide the pseudocode
key-edit = edit the input and the conventions
key-menu = this help / the menu
key-open = open or submit / close
key-quit = quit
key-arrows = Shift+arrows or H J K L
key-number = a number, then a key
bar-step = step
bar-row = row
bar-phase = phase
bar-play = play
bar-pause = pause
bar-clear = clear
bar-edit = edit
bar-menu = menu
bar-help = help
bar-quit = quit
bar-close = close
bar-choose = choose
bar-open = open
bar-filter = filter
bar-chapter = chapter
bar-field = field
bar-change = change
bar-run = run
bar-cancel = cancel
bar-scroll = scroll
mark-matched = matched
mark-mismatched = mismatched
mark-known = known to match
mark-untouched = not compared
mark-current = current

## The menu

menu-motto = algorithms on the blackboard, a step at a time
menu-title = Lecture examples
menu-nothing = No example matches. Esc clears the filter.

## The form

form-title = Edit the input
form-yes = yes
form-no = no
field-pattern = Pattern
field-text = Text
field-file = or a file
field-alphabet = Alphabet
field-origin = Count from
field-ignore_spaces = Ignore spaces
field-ignore_case = Ignore case
field-encoding = Encoding
field-bytes = Exact bytes
field-weights = or weights
field-weights_file = or their file
field-literal = No guessing
field-with_values = With values
field-first = First match only
field-seven_bit = 7-bit ASCII
field-stop_code = Stop code
field-hex = Hexadecimal
field-grow = Growing width
field-ties = Ties
field-left = Left child
field-decode = Bits to decode
field-ascii = 8-bit ASCII
field-codes = Codes
field-signs = Bits
field-first_code = First code
field-bits = Bits a code
field-pairs = Pairs
field-keys = Keys
field-words = Words
field-rows = Rows
field-amount = Amount
field-kinds = Coins
field-method = Method
field-replace = Delete by
field-order = Order
field-duplicates = Equal keys
field-no_end_marker = No $ leaves
field-operations = So far
field-insert = Then insert
field-search = Then search
field-delete = Then delete
field-complete = Then complete
field-longest-prefix = Then longest prefix
field-spell = Then spell
field-query = Then query
pane-problem = The problem
pane-notes = Notes
panes-left-out = { $key } shows: { $titles }
pseudocode-legend = In the pseudocode, := sets a variable{ $adds ->
    [yes] , ++ adds 1 to it, and += adds to it.
   *[no] .
  }
bar-notes = notes
bar-quiz = quiz
bar-page = page
form-field = ‘{ $label }’
notes-title = Notes: { $lesson }
notes-idea = The idea
notes-terms = Terms
notes-example = On this input
notes-why = Why it is right
notes-cost = What it costs
notes-uses = Where it is used
notes-other-books = In other books

# The values of options, as the form and the board name them
value-both = both rules
value-last-occurrence = last occurrence
value-alphabetical = alphabetical
value-shallow = shallow
value-oldest = oldest
value-newest = newest
value-lighter = lighter
value-heavier = heavier
value-successor = successor
value-predecessor = predecessor
value-ascending = ascending
value-descending = descending
value-right = go right
value-ignore = skipped
value-greedy = greedy
value-recursive = recursion
value-memo = memo
value-table = table
