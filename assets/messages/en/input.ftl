## Reading the input

the-text = the text
standard-input = standard input
notice-guessed-encoding = read as { $encoding }, a guess; --encoding names another
notice-empty-pipe = standard input is empty, so this is the lecture example
notice-example-input = { $argument } was not given, so it is the lecture example's
notice-guess = { $guess } (--literal takes the input as it stands)
guess-fasta = { $records ->
    [one] read as FASTA: the header and the line ends are left out
   *[other] read as FASTA: the headers and the line ends are left out, but for one line end between each two of the { $records } records
  }
notice-fasta-cases = the sequence has both capital and small letters; --ignore-case makes them the same
guess-punctuation = a final full stop, and signs such as full-width commas, are read as punctuation
guess-header = the first line, ‘{ $line }’, is taken for a header and left out
guess-one-line = the one line is read as { $count } words
guess-hunspell = read as a Hunspell dictionary: the count and the flags are left out, so only the stems are stored
guess-tab-values = what follows a tab is read as the word's value
guess-routes = read as a routing table: each prefix is stored as its bits
guess-binary-numbers = the phrases' numbers are read in binary
guess-fractions = the entries are read as fractions, since { $repeat ->
    [yes] a numerator repeats
   *[no] they add up to 1
  }
guess-thousands = ‘{ $sign }’ in a weight is read as parting thousands
notice-decimal-comma = a comma in a weight is a decimal comma, so 45,000 is 45; write thousands as 45000 (--literal leaves this note out)
notice-weights-named = the weights are named A to { $last }, in the order given
notice-zero-weights = { $count ->
    [one] 1 symbol has the weight 0, and gets no code word
   *[other] { $count } symbols have the weight 0, and get no code words
  }
notice-table-columns = rows read: { $count }, with the symbol from column { $name } and the weight from column { $weight }
notice-table-as-text = this looks like a table of weights, but it is encoded as a text; --weights-file reads the table (--literal leaves
  this note out)

error-empty-text = the text is empty; give at least one symbol
error-outside-alphabet = ‘{ $symbol }’ (symbol { $position } of { $source }) is not in the alphabet; add it there, or give no
  alphabet (--alphabet)
error-alphabet-repeat = the alphabet holds ‘{ $symbol }’ twice, as symbols { $first } and { $second }; list each symbol once

error-file-missing = there is no file ‘{ $name }’; check its name and folder
error-file-is-folder = ‘{ $name }’ is a folder; name a file in it
error-file-forbidden = permission to read ‘{ $name }’ is denied
error-file-unreadable = cannot read ‘{ $name }’: { $cause }
error-file-too-large = ‘{ $name }’ is larger than the limit of { $limit } MiB; use a part of it
error-no-standard-input = standard input cannot be read from here; name a file
error-not-text = ‘{ $name }’ is not text, as it holds NUL bytes; --bytes takes each byte as a symbol
error-encoding-unknown = ‘{ $label }’ is not a known encoding; try utf-8, utf-16le, windows-1250 or windows-1252
error-encoding-broken = ‘{ $name }’ is not valid { $encoding } at byte { $byte }; name its encoding with --encoding, or use --bytes

error-no-entries = the list is empty; give entries such as { $example }
error-entry-malformed = cannot read ‘{ $entry }’ (entry { $number } in the list); write each entry like { $example }
error-entry-not-one-symbol = ‘{ $symbol }’ (entry { $number } in the list) is not one symbol; give each symbol an entry of its own
error-entry-repeat = ‘{ $symbol }’ (entry { $number } in the list) has an entry already; list each symbol once

error-too-many-steps = this run takes more than the limit of { $limit } steps
cure-json = use a smaller input, or --format json, which allows { $limit }
cure-smaller = use a smaller input
the-list = the list
error-not-a-whole-number = ‘{ $item }’ (number { $number } in the list) is not a whole number from 0 to 4294967295
error-not-hex = ‘{ $item }’ (number { $number } in the list) is not a hexadecimal number; write each like 4A
