# The problem of string matching, and its terms. A definition has the form "term: meaning".
problem-matching = { $first ->
    [yes] Find the first place where the pattern P occurs in the text T.
   *[no] Find every place where the pattern P occurs in the text T.
  }
problem-next-table = Build the table { $table }, with which KMP can search for the pattern P in any text.
problem-borders = Find all the borders of every prefix of the pattern P.
given-pattern = P: the pattern, of length m = { $m }: { $pattern }
given-text = T: the text, of length n = { $n }: { $text }
term-shift = shift s: how many letters of T lie before the place where P is tried
term-valid-shift = valid shift: a shift at which all of P matches; S is the set of them
term-comparisons = #: how many letters are compared at one shift
term-matched-so-far = j: how many letters have matched at this shift
term-window = window: the m letters of T that P lies under
term-past-the-window = c: the deciding letter, which is the one just past the window
term-last-of-the-window = c: the deciding letter, which is the window's last
term-shift-table = shift[c]: how far P jumps if the deciding letter is c
term-prefix = prefix: a start of a string
term-border = border: a shorter prefix that is also the end, as AB is of ABCAB
term-next = { $entry }: the length of the longest border of the first j letters of P
term-strong = strong: the same table, but skipping borders that must fail again
term-border-set = H(j): the lengths h of all borders of the first j letters, 0 included
term-chain = chain: next(j), then next of that, and so on down to 0
term-bad-letter = bad letter: the letter c of T that fails, when comparing from the right
term-good-suffix = good suffix: the end of P that has matched before that
term-bad-letter-table = shift[c]: how far before P's last letter the nearest other c stands
term-good-suffix-table = good[j]: if P[j] fails, the least jump that keeps the good suffix matched
term-last-table = last[c]: the place of the rightmost c in P, or −1
term-hash = hash: a string read as a number in the base (radix) r = { $radix }, mod q = { $modulus }: its remainder when divided by q. { $own ->
    [yes] P's hash is p; a window's is t.
   *[no] The letters are the digits 0, 1, …
  }
term-spurious = spurious hit: a window with P's hash, but other letters
term-one-comparison = comparison: one letter of T is held against one letter of P
term-lane = lane: the row of one matcher, or method, with P where it is being tried
example-of-matching = Shifts to consider: { $shifts }. Comparing all m = { $m } letters at each would take { $bound } comparisons. This search
  takes { $count }.

# Brute force
brute-force-idea = Lay the pattern under the text at every shift from 0 to n−m, and compare from the left until a letter differs. Nothing is
  prepared, and nothing is remembered from one shift to the next.
brute-force-why = Every shift at which P fits is tried, and a shift joins S only once all m letters have matched.
brute-force-analysis = At best Θ(n), when the first letter of P is not in T, so that each shift takes one comparison. At worst Θ((n−m+1)·m),
  as for aaab in aaaaaaaa, where every shift fails at the last letter. On ordinary text most shifts fail at once, so it is close to
  the best case. It needs O(1) extra memory.
brute-force-uses = For short patterns and texts, where preparing a table would cost more than it saves, and as the yardstick for the
  other matchers.
brute-force-books = It is also called the naive or the simple matcher. Many books report the position of a match, counted from 1, which
  is s+1, and some stop at the first match (--first).

# Quicksearch and Horspool
quicksearch-idea = Whatever happens in the window, the pattern moves on by at least 1, so the next window holds the letter c just past
  this one. The pattern may therefore jump until its rightmost c lies under that letter, or past the letter if it has no c.
horspool-idea = After each try, look at the window's last letter c. The pattern may jump until another c of it lies under that letter, or
  past the letter if there is none. The pattern's own last letter is left out of the table, since it would give a jump of 0.
skipping-why = At any shorter jump, some letter other than c would lie under the text's c, so that shift cannot be valid. The table keeps
  the shortest jump for each letter, so no match is skipped.
quicksearch-analysis = The table takes Θ(m + d) for an alphabet of d letters. The search takes Θ(n/(m+1)) at best, when no letter of T is
  in P, and Θ((n−m+1)·m) at worst, as for aaaa in aaaaaaaa. It is fastest with a long pattern and a large alphabet.
horspool-analysis = The table takes Θ(m + d) for an alphabet of d letters. The search takes Θ(n/m) at best, when no letter of T is in P,
  and Θ((n−m+1)·m) at worst, as for baaa in aaaaaaaa. It is fastest with a long pattern and a large alphabet.
skipping-uses = In editors and libraries, for searching ordinary text: it is short to write, and skips most letters unread.
quicksearch-books = It is Sunday's algorithm, and its table is also called qsBc. Some books store last[c], the place of the rightmost c
  counted from 0, and jump m − last[c].
horspool-books = It is also called Boyer–Moore–Horspool, and its table bmBc or t(c). Some books store last[c], the place of that c counted
  from 0, and jump m − 1 − last[c].

# KMP
kmp-idea = When j letters have matched and the next one fails, the text just read is known: it is the first j letters of P. So P alone
  decides how far to slide. It slides until the longest border of those letters lies where their end was, and the search goes on
  from the same letter of T.
kmp-example = The borders of { $pattern } are found by following the table down from its length: { $chain }. So after a whole match the
  pattern slides by { $period }.
kmp-why = A shift in between could match only if a prefix of P were also the end of the matched letters, which is a border. Taking the
  longest one skips no match. The table is built in the same way, since a border of j+1 letters is a border of j letters with one
  more that agrees. So an entry is at most 1 more than the one before it, and a border of a border is again a border.
kmp-analysis = Θ(m) for the table and Θ(n) for the search, on every input. Each comparison moves on either i or the pattern, and neither
  moves more than n times, so there are at most 2n. At best there are n, when the first letter of P is not in T; aaab in aaaaaaaa
  comes close to 2n. The table takes Θ(m) memory.
kmp-uses = Where the text cannot be read twice, as in a stream, and where no input may be slow. The table also gives a string's period,
  and is the start of searching for many patterns at once (Aho–Corasick).
kmp-books = The table is also called the prefix function π (--origin 0), the failure function or lps. Books lower it, move it, or both;
  --check knows all of these. Knuth's own table skips more (--strong).
books-next-lengths = next, π, lps (ELTE, CLRS)
books-next-lowered = each less 1 (Horowitz)
books-next-moved = moved right, from −1
books-next-from-one = moved, plus 1 (Yan Weimin)

# Borders
borders-idea = A border of a border is a border too. So the borders of a prefix form a chain, from the longest down to the empty one, and
  one number for each prefix describes them all.
borders-example = For { $pattern }, { $set }, and following next gives { $chain }.
borders-why = Take two borders of one string. Both are ends of it, so the shorter is an end of the longer, and as both are starts, it is a
  border of the longer. So the next member of H(j) below h is next(h). Also 0 ≤ next(j) < j, and next(j+1) ≤ next(j) + 1: dropping
  the last letter of a border leaves a border of the shorter prefix.
borders-analysis = Sliding tries Θ(m²) overlaps. At best each fails at once, as in abcdef; at worst each is compared in full, as in aaaaaa,
  which takes Θ(m³). KMP finds the same next in Θ(m).
borders-uses = It is the theory behind KMP. The longest border also gives the period of a string, m − next(m): the shortest slide at which
  it agrees with itself.
borders-books = A border is also called a proper prefix that is a suffix, or a prefix-suffix pair. next is the prefix function π of CLRS.

# Boyer–Moore
boyer-moore-idea = Compare from the right, so that a mismatch tells as much as possible. The bad letter must come to lie over an equal
  letter of P, and so must the good suffix. Each rule gives a least jump, and the longer one is taken.
boyer-moore-why = Each rule passes only shifts that contradict a letter of T which has just been read. So neither skips a match, and nor
  does the longer of the two. The bad letter can propose a move back, but the good suffix always proposes at least 1.
boyer-moore-analysis = The tables take Θ(m + d) for an alphabet of d letters. The search takes Θ(n/m) at best, when no letter of T is in P.
  If P does not occur it takes O(n); listing every match takes Θ((n−m+1)·m) at worst, as for aaaa in aaaaaaaa.
boyer-moore-uses = In grep and in editors. The good suffix pays off most with a small alphabet, as in DNA.
boyer-moore-books = The tables are also called delta1 and delta2, or bmBc and bmGs. Levitin indexes the good suffix by its length. Goodrich
  and Sedgewick use the bad letter alone, by its last place (--rule last-occurrence).
last-idea = Compare from the right. When the text's letter c fails, move the pattern until its rightmost c lies under that letter, but
  always on by at least 1.
last-why = At any shorter move, a letter right of the last c, so no c, would lie under the text's c. Such a shift cannot be valid.
last-analysis = The table takes Θ(m + d) for an alphabet of d letters. The search takes Θ(n/m) at best, when no letter of T is in P, and
  Θ((n−m+1)·m) at worst, as for baaa in aaaaaaaa.

# Rabin–Karp
rabin-karp-idea = Comparing two numbers is quicker than comparing m letters. So read each window as a number, and keep its remainder.
  When the window moves on, take out its first digit, multiply by the radix, and add the new digit.
rabin-karp-example = The pattern has the hash { $hash }. About one window in { $modulus } has that by chance; the number of spurious hits
  here is { $spurious }.
rabin-karp-why = Sums and products can be taken mod q at any time without changing the remainder, so the rolled hash is the window's own.
  Equal strings have equal hashes, so no match is missed, and every hit is checked letter by letter.
rabin-karp-analysis = Θ(m) for the first hashes, and O(1) for each further one. At best there is no hit, and the search takes Θ(n). At worst
  every window is a hit, as for aaaa in aaaaaaaa, and it takes Θ((n−m+1)·m). With a large prime q and few matches, expect O(n + m).
rabin-karp-uses = To look for many patterns of one length at once, as in finding plagiarism. Rolling hashes also find unchanged blocks
  when files are synchronized.
rabin-karp-books = CLRS calls the radix d and the weight h; Sedgewick calls them R and RM. With --radix and --modulus you get a book's
  numbers.

# The race
compare-search-idea = All five solve the same problem, and differ in what they remember. Brute force remembers nothing. KMP keeps what has
  matched. Quicksearch, Horspool and Boyer–Moore use a table to jump over letters that they never read.
compare-search-why = Each passes only shifts that cannot be valid, so all find the same set S. Comparisons are a fair measure, since each
  does O(1) other work for one.
compare-search-analysis = KMP takes Θ(n) on every input. Brute force takes Θ(n) at best. The three that jump take about Θ(n/m) at best, when
  T has few of P's letters. All but KMP take Θ((n−m+1)·m) at worst, as for aaaa in aaaaaaaa.
compare-search-uses = Jumping suits long patterns in ordinary text, KMP suits streams and repetitive text, and brute force suits short input.
compare-search-books = Books count differently: some include the comparisons that build the tables, and some stop at the first match
  (--first).
