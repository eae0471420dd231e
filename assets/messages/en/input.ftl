## Reading the input

the-text = the text
standard-input = standard input
notice-guessed-encoding = read as { $encoding }, a guess; --encoding names another
notice-empty-pipe = standard input is empty, so this is the lecture example
notice-example-text = no text was given, so the lecture example's is searched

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
