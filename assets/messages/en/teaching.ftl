## Saving and printing

key-save = save this board to a file
key-deck = next / previous lesson of a deck
bar-save = save
bar-lesson = lesson
save-title = Save this board
save-formats = The extension picks the format: { $extensions }
save-exists = This file exists. Press Enter again to replace it.
save-done = Saved as { $name }.
cure-text = use a smaller input, or --format text
error-unknown-extension = ‘{ $name }’ does not name a format; end it in one of { $extensions }, or give --format
error-cannot-save = cannot write ‘{ $name }’: { $cause }
error-output-is-input = ‘{ $name }’ is the input; write to another file

## The web page

page-start = Start
page-back = Back
page-forward = Next
page-end = End
page-play = Play or pause
page-step = Step
page-tree = Tree: { $nodes }
page-picture = A black-and-white picture, cut into regions

## Decks

play-summary = Present a deck of lessons
deck-no-further-lesson = No further lesson in that direction.
error-deck = { $name }, line { $line }: { $cause }
error-deck-lesson = { $name }, line { $line }, lesson { $number } (‘{ $title }’): { $cause }
error-deck-no-format = ‘{ $name }’ does not say its format; start it with format = 1
error-deck-format = ‘{ $name }’ has format { $format }, and this chalkstep reads only format { $known }; a newer file needs a newer
  chalkstep
error-deck-empty = ‘{ $name }’ has no lesson; add a [[lesson]] with a title and a run line
error-deck-option = --{ $option } cannot be used here, where a lesson is only shown; leave it out
error-deck-outside = ‘{ $name }’ is not a file in the deck's folder (or the exam's); nothing else is read, so copy the file there
error-deck-phase = there is no phase ‘{ $phase }’; choose from { $phases }

## Worksheets

worksheet-summary = Write different exercise sheets for a class, with their solutions
worksheet-sheet = Sheet { $number }
worksheet-solution = Solution to sheet { $number }
worksheet-name = Name
worksheet-exercise = { $number }. { $title }
worksheet-done = Written to { $folder }: { $count ->
    [one] 1 sheet with its solution,
   *[other] { $count } sheets with their solutions,
  } the key, answers.json and responses.csv. The seed is { $seed }.
error-worksheet-format = a worksheet is written as latex, markdown or html; choose one with --format
error-worksheet-too-few = there are not { $count } different sheets for these commands; ask for fewer, or add a command

completions-summary = Print a completion script for a shell
man-summary = Print the manual page
error-deck-no-run = it needs a run line, or else a note and no phase
error-deck-export = a deck is written as text, markdown, latex, beamer or html; choose one with --format
deck-text-page = Note
error-only-for-slides = { $option } chooses slides; add --format beamer, or an --output that ends in .beamer.tex
error-step-range = give the first step and the last, as in 5..12
error-steps-beyond = there is no step { $first }; the last is { $last }
error-no-slides = no step is both in that phase and among those steps
error-file-exists = ‘{ $name }’ exists already; choose another place, or add --force to replace it
