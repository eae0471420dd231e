topic-coins = Dynamic programming
coins-title = Coin change
coins-summary = Pay an amount with the fewest coins: greedily, by recursion, with a memo, or by a table
phase-pay = pay
phase-calls = calls
phase-fill = fill
phase-walk-back = walk back
pane-greedy = Largest coin first
pane-verdict = Verdict
pane-calls = Calls
pane-memo = Memo
pane-coin-table = Table
pane-candidates = Which coin goes into i?
heading-to-pay = to pay
heading-coin = coin
heading-coins = coins
heading-how-many = how many
heading-left-over = left
heading-paid = paid
heading-rest = rest
heading-candidate = 1 + coins[rest]
status-calls = calls: { $count }, repeats: { $repeats }
status-coins = coins: { $count }
outcome-paid = Paid
convention-coins = { $method ->
    [greedy] greedy
    [recursive] recursion
    [memo] memo
   *[table] table
  }: S = { $amount }, d = { $coins }

coins-optimum = { $count ->
    [0] Nothing is owed, so no coin is needed.
    [one] The fewest is 1 coin: { $sum }.
   *[other] The fewest is { $count } coins: { $amount } = { $sum }.
  }
coins-no-solution = There is no solution: these coins cannot add up to { $amount }.

greedy-row = greedy
optimum-row = fewest
greedy-cannot = { $left } left
greedy-intro = The greedy method always takes the largest coin that fits, and never looks back.
greedy-begun = All of { $amount } is still to pay. The coins are tried from the largest down.
greedy-paid = { $count ->
    [0] The coin { $coin } is larger than the { $before } still to pay, so it is not used.
    [one] Of the { $before } still to pay, one coin of { $coin } can be paid. That leaves { $left }.
   *[other] Of the { $before } still to pay, { $count } coins of { $coin } can be paid. That leaves { $left }.
  }
greedy-optimal = Greedy paid { $paid }. No way takes fewer coins than these { $count }, so here it is optimal. With other coins it
  need not be.
greedy-beaten = Greedy paid { $paid }, which is { $count } coins. But trying all ways finds { $best }, which is only { $fewest }. The largest
  coin is not always part of the best answer.
greedy-stuck = Greedy is stuck with { $left } left, as no coin fits. Yet a solution exists: { $best }. Its early choice was wrong,
  and it cannot take that back.
greedy-hopeless = Greedy ends with { $left } left, and no method does better.

calls-legend = amount→coins; * repeats one above 0
calls-intro = The best payment holds some coin d, and pays the rest in the best way. So try each coin, and keep the least:
  coins(i) = 1 + the least coins(i − d).
calls-begun = Each call becomes a node of a tree, under the call that made it. { $memo ->
    [yes] A memo keeps every answer, so that no amount is worked out twice.
   *[no] Nothing is remembered, so watch for the same amount coming up again.
  }
calls-first = The first call is { $call }, for the whole amount.
calls-called = Suppose that the coins for { $whole } include a { $coin }. That leaves { $rest }, so call { $call }.
calls-repeat = { $amount } was worked out before, but that is forgotten, so all the work is repeated.
calls-zero = Nothing is left to pay, so it answers 0.
calls-recalled = The memo answers at once: { $entry }.
calls-returned = Every coin that fits into { $amount } has been tried. Take the best rest, and add the coin itself: { $result }.
calls-nothing-fits = No coin fits into { $amount }, so it cannot be paid: { $result }.
calls-remembered = That goes into the memo.
calls-cost = That took { $count } calls, with { $repeats } repeated. With two or more coins the number grows exponentially with the
  amount; a memo or a table avoids that.
calls-memo-cost = That took { $count ->
    [one] 1 call
   *[other] { $count } calls
  }. With a memo, each amount makes at most m, so with the first there are at most S×m + 1 = { $bound }.

table-intro = The best payment holds some coin, and pays the rest in the best way. So solve every smaller amount first, and then each
  rest can be looked up.
table-begun = The amount 0 takes no coins: { $entry }. The other cells follow from left to right, each from cells before it.
table-tried = Suppose that the coins for { $amount } include { $coin }. That leaves { $rest }, and the table has { $entry }.
table-dead-end = So this coin leads nowhere.
table-first-way = With the coin itself that makes { $count }, the first way found.
table-compared = With the coin itself that makes { $count }, { $better ->
    [yes] which beats the { $best } so far.
   *[no] which is not less than the { $best } so far.
  }
table-wrote = Every coin that fits into { $amount } has been tried, so { $entry }. The best way used { $coin }, and that coin's number is
  kept: { $choice }.
table-unreachable = { $fits ->
    [yes] Every coin that fits leaves a rest that cannot be paid,
   *[no] No coin fits,
  } so { $amount } cannot be paid: { $entry }.
table-walk-begun = The table is full, and its last cell says { $entry }. { $payable ->
    [yes] To learn which coins those are, walk back along choice.
   *[no] So there is no choice to walk back along.
  }
table-walked = { $choice } is the number of the coin { $coin }. Pay it, and go on from { $difference }.
table-cost = The table tried a coin { $count ->
    [one] once
   *[other] { $count } times
  }: at most all m coins for each amount, so never more than S×m = { $bound }.

cure-memo = plain recursion repeats its work, so use --method memo or --method table
error-amount = ‘{ $amount }’ is not an amount; give a whole number, 0 or more
error-amount-too-large = the amount { $amount } is past the limit of { $limit }; count in a larger unit
error-no-coins = the coins are missing; give them as --coins 1,3,4
error-coin = ‘{ $coin }’ (number { $number } in the list) is not a coin; give whole numbers above 0
error-too-many-coins = there are { $count } kinds of coin, and the limit is { $limit }; leave some out
heading-method = method
calls-cost-no-repeat = That took { $count ->
    [one] 1 call
   *[other] { $count } calls
  }. No amount above 0 came up twice, so a memo would save nothing here.
