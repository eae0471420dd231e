# Model-written translation.

topic-coins = Dynamisk programmering
coins-title = Myntväxling
coins-summary = Betala med så få mynt som möjligt: girigt, rekursivt, med memo eller tabell
phase-pay = betala
phase-calls = anrop
phase-fill = fyll
phase-walk-back = gå bakåt
pane-greedy = Största mynt först
pane-verdict = Utfall
pane-calls = Anrop
pane-memo = Memo
pane-coin-table = Tabell
pane-candidates = Vilket mynt ingår i i?
heading-to-pay = belopp
heading-coin = mynt
heading-coins = mynt
heading-how-many = antal
heading-left-over = kvar
heading-paid = betalt
heading-rest = rest
heading-candidate = 1 + coins[rest]
status-calls = anrop: { $count }, uppr.: { $repeats }
status-coins = mynt: { $count }
outcome-paid = Mynt
convention-coins = { $method ->
    [greedy] girig
    [recursive] rekursion
    [memo] memo
   *[table] tabell
  }: S = { $amount }, d = { $coins }

coins-optimum = { $count ->
    [0] Beloppet är 0, så inga mynt behövs.
    [one] Minimum är 1 mynt: { $sum }.
   *[other] Minimum är { $count } mynt: { $amount } = { $sum }.
  }
coins-no-solution = Lösning saknas: dessa mynt kan inte ge summan { $amount }.

greedy-row = girig
optimum-row = bäst
greedy-cannot = { $left } kvar
greedy-intro = Den giriga metoden tar alltid största mynt som ryms och ångrar sig aldrig.
greedy-begun = Hela { $amount } återstår. Mynten prövas från det största och nedåt.
greedy-paid = { $count ->
    [0] Myntet { $coin } är större än återstoden { $before }, så det används inte.
    [one] Av återstoden { $before } kan ett mynt à { $coin } betalas. Kvar blir { $left }.
   *[other] Av återstoden { $before } kan { $count } mynt à { $coin } betalas. Kvar blir { $left }.
  }
greedy-optimal = Girigt blev det { $paid }. Färre mynt än { $count } går inte, så här är det optimalt. Med andra mynt är det inte
  säkert.
greedy-beaten = Girigt blev det { $paid }, alltså { $count } mynt. Men prövas alla sätt hittas { $best }, som bara är { $fewest }. Största
  myntet ingår inte alltid i bästa svaret.
greedy-stuck = Metoden fastnar med { $left } kvar, för inget mynt ryms. Ändå finns en lösning: { $best }. Ett tidigt val var fel
  och kan inte ångras.
greedy-hopeless = Girigt blir { $left } kvar, och ingen metod lyckas.

calls-legend = belopp→mynt; * upprepat, över 0
calls-intro = Bästa betalningen har något mynt d och betalar resten på bästa sätt. Pröva alla mynt och ta det minsta:
  coins(i) = 1 + minsta coins(i − d).
calls-begun = Varje anrop blir en nod i ett träd, under sin anropare. { $memo ->
    [yes] Ett memo sparar alla svar, så inget belopp beräknas två gånger.
   *[no] Inget sparas, så lägg märke till när samma belopp återkommer.
  }
calls-first = Första anropet är { $call }, för hela beloppet.
calls-called = Anta att myntet { $coin } ingår i { $whole }. Kvar blir { $rest }, så anropa { $call }.
calls-repeat = { $amount } har beräknats förut, men det är glömt, så allt arbete görs om.
calls-zero = Inget återstår, så svaret är 0.
calls-recalled = Memot svarar direkt: { $entry }.
calls-returned = Alla mynt som ryms i { $amount } är prövade. Ta den bästa resten och lägg till själva myntet: { $result }.
calls-nothing-fits = Inget mynt ryms i { $amount }, som inte kan betalas: { $result }.
calls-remembered = Det sparas i memot.
calls-cost = Det tog { $count } anrop, varav { $repeats } i repris. Med två eller fler mynt växer antalet exponentiellt med
  beloppet; memo eller tabell undviker det.
calls-memo-cost = Det tog { $count ->
    [one] 1 anrop
   *[other] { $count } anrop
  }. Med memo gör varje belopp högst m, så med det första blir det högst S×m + 1 = { $bound }.

table-intro = Bästa betalningen har något mynt och betalar resten på bästa sätt. Lös därför alla mindre belopp först, så kan varje
  rest slås upp.
table-begun = Beloppet 0 kräver inga mynt: { $entry }. Övriga celler fylls från vänster, var och en ur tidigare celler.
table-tried = Anta att myntet { $coin } ingår i { $amount }. Kvar blir { $rest }, och tabellen har { $entry }.
table-dead-end = Myntet leder ingenstans.
table-first-way = Med själva myntet blir det { $count }, första funna sättet.
table-compared = Med själva myntet blir det { $count }, { $better ->
    [yes] bättre än tidigare { $best }.
   *[no] inte mindre än tidigare { $best }.
  }
table-wrote = Alla mynt som ryms i { $amount } är prövade, så { $entry }. Bäst var myntet { $coin }, och dess nummer
  sparas: { $choice }.
table-unreachable = { $fits ->
    [yes] Varje mynt som ryms ger en olösbar rest,
   *[no] Inget mynt ryms,
  } så { $amount } kan ej betalas: { $entry }.
table-walk-begun = Tabellen är full, och sista cellen ger { $entry }. { $payable ->
    [yes] Följ choice bakåt för att se vilka mynt det är.
   *[no] Det finns inga val att följa bakåt.
  }
table-walked = { $choice } är numret på myntet { $coin }. Betala det och fortsätt från { $difference }.
table-cost = Tabellen prövade ett mynt { $count ->
    [one] en gång
   *[other] { $count } gånger
  }: högst alla m mynt per belopp, så aldrig mer än S×m = { $bound }.

cure-memo = ren rekursion upprepar arbete, så använd --method memo eller --method table
error-amount = ”{ $amount }” är inget belopp; ange ett heltal, 0 eller större
error-amount-too-large = beloppet { $amount } överstiger gränsen { $limit }; räkna i en större enhet
error-no-coins = mynten saknas; ange dem som --coins 1,3,4
error-coin = ”{ $coin }” (nummer { $number } i listan) är inget mynt; ange heltal över 0
error-too-many-coins = det finns { $count } valörer, och gränsen är { $limit }; stryk några
heading-method = metod
calls-cost-no-repeat = Det tog { $count ->
    [one] 1 anrop
   *[other] { $count } anrop
  }. Inget belopp över 0 återkom, så ett memo skulle inte spara något här.
