# The problem of coin change, and its terms. A definition has the form "term: meaning".
problem-coins = Pay the amount S with as few coins as possible. There is any number of each kind.
given-amount = S: the amount, { $amount }
given-coins = d: the values of the m = { $m } kinds of coin: { $coins }
term-left = left: what is still to pay
term-coins-call = coins(i): the fewest coins that pay the amount i
term-call-tree = 4→1: a call for the amount 4, whose answer is 1 coin
term-memo = memo[i]: the answer for i, kept once it has been worked out
term-infinite = ∞: the amount cannot be paid
term-coin-number = d[j]: the value of coin number j, counted from { $origin }
term-coins-table = coins[i]: the fewest coins that pay the amount i
term-choice = choice[i]: the number j of one coin among those fewest
greedy-idea = Take the largest coin that fits, as often as it fits, and go on to the next. No choice is ever taken back.
greedy-why = In general it is not right. It finds the fewest coins for some systems, such as 1, 2, 5, 10, and whenever each coin divides the
  next. With 1, 3, 4 it pays 6 as 4 + 1 + 1, though 3 + 3 is better, and without a coin of 1 it can get stuck.
coins-idea = Some coin d is in the best payment of i, and the rest pays i − d. We do not know which, so try all: coins(i) is 1 more than the
  least coins(i − d). Plain recursion meets the same amounts again and again. A memo keeps each answer, and a table fills them in from 0
  up; both are dynamic programming.
coins-why = If the rest were not paid with the fewest coins, a better rest would give a better whole. So a best answer is made of best
  answers to smaller amounts, and every possible coin is tried.
coins-analysis = Greedy takes Θ(m), once the coins are sorted. The table takes Θ(mS) time and Θ(S) memory on every input. A memo takes O(mS),
  and at best far less, as with large coins, since it meets only the amounts that can come up. Plain recursion is exponential in S at
  worst, as with the coins 1 and 2.
coins-uses = In tills and ticket machines, and as the pattern for many other tables, such as the knapsack and the edit distance.
coins-books = It is also called the change-making problem. Counting the ways to pay is another problem, with a similar table. Books keep a
  coin's number or its value as the choice; --check knows both.
