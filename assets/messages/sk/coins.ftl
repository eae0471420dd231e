# Model-written translation.

topic-coins = Dynamické programovanie
coins-title = Rozmieňanie peňazí
coins-summary = Suma z čo najmenej mincí: pažravo, rekurziou, memoizáciou či tabuľkou
phase-pay = platenie
phase-calls = volania
phase-fill = vypĺňanie
phase-walk-back = návrat
pane-greedy = Od najväčšej mince
pane-verdict = Verdikt
pane-calls = Volania
pane-memo = Memo
pane-coin-table = Tabuľka
pane-candidates = Ktorá minca patrí do i?
heading-to-pay = suma
heading-coin = minca
heading-coins = mince
heading-how-many = koľko
heading-left-over = zvyšok
heading-paid = zaplatené
heading-rest = zvyšok
heading-candidate = 1 + coins[zvyšok]
status-calls = volaní: { $count }, opak.: { $repeats }
status-coins = mince: { $count }
outcome-paid = Platba
convention-coins = { $method ->
    [greedy] pažravo
    [recursive] rekurzia
    [memo] memo
   *[table] tabuľka
  }: S = { $amount }, d = { $coins }

coins-optimum = { $count ->
    [0] Nie je čo platiť, mince netreba.
    [one] Minimum je 1 minca: { $sum }.
    [few] Minimum sú { $count } mince: { $amount } = { $sum }.
   *[other] Minimum je { $count } mincí: { $amount } = { $sum }.
  }
coins-no-solution = Riešenie neexistuje: tieto mince nedajú súčet { $amount }.

greedy-row = pažravo
optimum-row = minimum
greedy-cannot = zvýši { $left }
greedy-intro = Pažravá metóda vždy berie najväčšiu mincu, ktorá sa zmestí, a nevracia sa.
greedy-begun = Ostáva celá suma { $amount }. Mince skúšame od najväčšej.
greedy-paid = { $count ->
    [0] Minca { $coin } je väčšia než zvyšok { $before }, preto ju nepoužijeme.
    [one] Zo zvyšku { $before } možno zaplatiť jednu mincu s hodnotou { $coin }. Ostáva { $left }.
    [few] Zo zvyšku { $before } možno zaplatiť { $count } mince s hodnotou { $coin }. Ostáva { $left }.
   *[other] Zo zvyšku { $before } možno zaplatiť { $count } mincí s hodnotou { $coin }. Ostáva { $left }.
  }
greedy-optimal = Pažravo sme zaplatili { $paid }. Počet mincí { $count } je tu optimálny. Pri iných minciach to tak byť nemusí.
greedy-beaten = Pažravo vyšlo { $paid } (mincí: { $count }). Skúšanie všetkých možností však nájde { $best } (len { $fewest }). Najväčšia minca nie je vždy v najlepšom riešení.
greedy-stuck = Pažravá metóda uviazla: do zvyšku { $left } sa nič nezmestí. Riešenie však existuje: { $best }. Skoršiu zlú voľbu už nevráti.
greedy-hopeless = Pažravo zvýši { $left } a neuspeje ani iná metóda.

calls-legend = suma→mince; * opakovaná, nad 0
calls-intro = Najlepšia platba obsahuje nejakú mincu d a zvyšok platí najlepšie. Skúsime teda každú a vezmeme minimum: coins(i) = 1 + najmenšie coins(i − d).
calls-begun = Každé volanie je uzol stromu pod tým, ktoré ho vyvolalo. { $memo ->
    [yes] Memo uchová každú odpoveď, takže nič nepočítame dvakrát.
   *[no] Nič si nepamätáme; sledujte, ako sa tie isté sumy opakujú.
  }
calls-first = Prvé volanie je { $call }, pre celú sumu.
calls-called = Nech je v platbe sumy { $whole } minca { $coin }. Ostáva { $rest }, voláme { $call }.
calls-repeat = Sumu { $amount } sme už riešili, no zabudli sme to, a tak sa práca opakuje.
calls-zero = Nie je čo platiť, odpoveď je 0.
calls-recalled = Memo odpovie hneď: { $entry }.
calls-returned = Skúsili sme všetky mince, ktoré sa zmestia do { $amount }. K najlepšiemu zvyšku pridáme samotnú mincu: { $result }.
calls-nothing-fits = Na { $amount } sú mince priveľké, zaplatiť sa nedá: { $result }.
calls-remembered = Uložíme to do mema.
calls-cost = Počet volaní: { $count }, opakovaných { $repeats }. Pri aspoň dvoch minciach rastie so sumou exponenciálne; memo alebo tabuľka tomu zabráni.
calls-memo-cost = Stálo to { $count ->
    [one] 1 volanie
    [few] { $count } volania
   *[other] { $count } volaní
  }. S memom ich každá suma vyvolá najviac m, aj s prvým je ich teda najviac S×m + 1 = { $bound }.

table-intro = Najlepšia platba obsahuje nejakú mincu a zvyšok platí najlepšie. Najprv teda vyriešime všetky menšie sumy, potom stačí zvyšok vyhľadať.
table-begun = Na sumu 0 mince netreba: { $entry }. Ďalšie políčka plníme zľava doprava, každé z predošlých.
table-tried = Nech je v platbe sumy { $amount } minca { $coin }. Ostáva { $rest } a v tabuľke je { $entry }.
table-dead-end = Táto minca nikam nevedie.
table-first-way = Aj s touto mincou je to { $count }, prvý nájdený spôsob.
table-compared = Aj s touto mincou je to { $count }, { $better ->
    [yes] teda menej než doteraz ({ $best }).
   *[no] čo nie je menej než doteraz ({ $best }).
  }
table-wrote = Skúsili sme všetky mince, ktoré sa zmestia do { $amount }, teda { $entry }. Najlepšia bola minca { $coin } a jej číslo uložíme: { $choice }.
table-unreachable = { $fits ->
    [yes] Po každej minci ostane nezaplatiteľný zvyšok,
   *[no] Mince sú priveľké,
  } takže { $amount } nezaplatíme: { $entry }.
table-walk-begun = Tabuľka je plná, v poslednom políčku je { $entry }. { $payable ->
    [yes] Ktoré mince to sú, zistíme cestou späť po choice.
   *[no] Po choice sa teda nedá ísť späť.
  }
table-walked = { $choice } je číslo mince { $coin }. Zaplatíme ju a pokračujeme od { $difference }.
table-cost = Tabuľka skúsila mincu { $count ->
    [one] raz
   *[other] { $count }-krát
  }: pre každú sumu najviac všetkých m, teda nikdy viac než S×m = { $bound }.

cure-memo = obyčajná rekurzia opakuje prácu, použite --method memo alebo --method table
error-amount = „{ $amount }“ nie je suma; zadajte celé číslo, 0 alebo viac
error-amount-too-large = suma { $amount } presahuje limit { $limit }; počítajte vo väčších jednotkách
error-no-coins = chýbajú mince; zadajte ich ako --coins 1,3,4
error-coin = „{ $coin }“ (č. { $number } v zozname) nie je minca; zadajte kladné celé čísla
error-too-many-coins = počet druhov mincí je { $count }, limit je { $limit }; niektoré vynechajte
heading-method = metóda
calls-cost-no-repeat = Stálo to { $count ->
    [one] 1 volanie
    [few] { $count } volania
   *[other] { $count } volaní
  }. Žiadna suma nad 0 sa nezopakovala, memo by tu nič neušetrilo.
