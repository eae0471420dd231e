automaton-title = Matching automaton
automaton-summary = Build a table of states from the pattern, and read the text with one look-up a letter
example-automaton = A table of states, and one look-up a letter
phase-transitions = table
pane-transitions = Table δ
pane-what-still-matches = What still matches
pane-states = The state after each letter
heading-read = read
problem-automaton = Build the table with which any text can be searched for the pattern P, at one look-up for each letter.
term-state = state q: what has been read ends in the first q letters of P, P[..q], and in no longer start of P
term-transition = δ(q,c): the state that the letter c leads to from the state q
term-automaton-border = k: the length of the longest border of P[..q]
automaton-intro = All that matters of the letters read so far is how much of P they end in. So we can work out beforehand what each next letter does.
automaton-begun = The table has a row for each state, from 0 to m = { $m }, and a column for each letter.
automaton-first-row = In state 0 nothing matches yet. Only the first letter of P can change that.
automaton-row-without-border = State { $state } stands for { $prefix }, which has no border. If it cannot go on, nothing of it is of use, so this row borrows from row 0.
automaton-row = State { $state } stands for { $prefix }. If it cannot go on, its longest border { $border } still may, so this row borrows from row k = { $length }.
automaton-forward = { $letter } is the next letter of P, so the match grows by one: { $entry }.
automaton-stays = P does not start with { $letter }, so still nothing matches: { $entry }.
automaton-copies = { $whole ->
    [yes] P is complete, so { $letter } cannot lengthen it.
   *[no] { $letter } is not the next letter of P.
  } It does what it would do after the border alone, so copy { $source }: { $entry }.
automaton-search-begun = The search starts in state 0. It reads each letter of T once, and never goes back.
automaton-reads = Read { $letter }, and look it up: { $entry }.
automaton-nothing-matches = No start of P matches now.
automaton-ends-in = { $forward ->
    [yes] The match grows to { $prefix }.
   *[no] The match does not grow, but the text still ends in { $prefix }.
  }
automaton-cost = The number of look-ups is { $count }, one for each letter read.
ask-state = The state is { $state }, and the next letter is { $letter }. Which state follows?
hint-state = Look in the row of the state and the column of the letter.
hint-transition = This letter does not go on with P, so the cell is the same as in the row of the border, k.
state-automaton = P = { $pattern }. The automaton is in state q when what it has read ends in the first q letters of P, and in no longer start of P. δ(q,c) is its state after one more letter c.
task-transitions = Fill in δ({ $state },c).
task-states = It starts in state 0 and reads T. Give its state after each letter.
automaton-idea = To go on matching, we need only know how long a start of P the text read so far ends in. That number is the state. There are few states and few letters, so a table can hold the next state for every pair.
automaton-example = Here there are m + 1 = { $states } states, and the size of the alphabet is d = { $d }, so the table has { $cells } cells.
automaton-why = If the letter c does not go on with P[..q], then whatever matches after it is a border of P[..q] followed by c. All those borders are found from the longest one, whose row is done already. The next row's border is δ(k,c) for the next letter c of P.
automaton-analysis = With d letters in the alphabet, the table takes Θ(md) time and memory. The search takes Θ(n) on every input. KMP keeps only the column k, its next table, and walks down the borders during the search: that takes Θ(m) memory, but a letter may need several steps.
automaton-uses = In scanners of programming languages and in searches for regular expressions, and wherever each letter of a stream must be dealt with in the same short time.
automaton-books = CLRS calls the state after a text its suffix function σ, and first builds the table by trying every length, in O(m³d). Sedgewick calls the table dfa, turns it on its side, and calls the border the restart state X.
rival-start-state = the start state in front
