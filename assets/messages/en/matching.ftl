## What the matchers share

topic-matching = String matching
phase-search = search
pane-search = Search
status-comparisons = comparisons: { $count }
convention-origin = positions count from { $origin }
outcome-shifts = Valid shifts
outcome-comparisons = Comparisons

match-found = The whole pattern { $pattern } stands at { $place }, so { $shift } is a valid shift and joins S.
match-result = { $count ->
    [0] The pattern does not occur: { $set }.
    [one] The pattern occurs once: { $set }.
   *[other] The pattern occurs { $count } times: { $set }.
  }
match-result-too-long = The pattern is longer than the text, so { $set }.

the-pattern = the pattern
error-empty-pattern = the pattern is empty; give at least one symbol to look for
error-pattern-too-long = the pattern has { $length } symbols, and the limit is { $limit }; look for a part of it
