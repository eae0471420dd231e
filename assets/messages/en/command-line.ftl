## The command line

program-summary = Step through algorithms, forward and back, as the tables of the lecture notes
error-prefix = error: { $message }
note-prefix = note: { $message }
error-unknown-command = there is no command ‘{ $command }’
error-unknown-argument = ‘{ $argument }’ was not expected here
error-invalid-value = ‘{ $value }’ is not a value for { $option }
error-missing-value = { $option } needs a value
error-missing-argument = { $argument } is missing
error-repeated-option = { $option } is given twice
error-conflict = { $first } and { $second } cannot be used together
error-not-unicode = an argument is not valid UTF-8; put such text in a file, and use --file
error-unclosed-quote = a quotation mark is not closed in ‘{ $line }’
cure-similar = did you mean { $suggestion }?
cure-choices = choose from { $choices }
cure-range = give a whole number from { $least } to { $most }
cure-number = give a whole number
cure-quote = put a text that holds spaces in quotes
cure-dash = input that starts with - goes after --
cure-commas = join the members of a list with commas, as in { $example }
error-input-with-random = { $argument } gives an input, but a random one is made here; leave it out
cure-help = --help lists what there is
error-cannot-write = cannot write the output: { $cause }
error-no-terminal = the player needs a terminal ({ $cause }); use --format text to print instead
error-input-after-operation = ‘{ $argument }’ stands after --{ $option }, which takes one argument; join several with commas, as in
  --{ $option } a,b
notice-enough = a terminal gets only the first { $limit } MiB; use --step for one board, --format json for the result, or --output for all
