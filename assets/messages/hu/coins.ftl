# Model-written translation.

topic-coins = Dinamikus programozás
coins-title = Pénzváltás
coins-summary = Fizetés a legkevesebb érmével: mohón, rekurzióval, memóval vagy táblázattal
phase-pay = fizetés
phase-calls = hívások
phase-fill = kitöltés
phase-walk-back = visszaút
pane-greedy = Legnagyobb előre
pane-verdict = Ítélet
pane-calls = Hívások
pane-memo = Memó
pane-coin-table = Táblázat
pane-candidates = Mely érme van i-ben?
heading-to-pay = összeg
heading-coin = érme
heading-coins = érmék
heading-how-many = darab
heading-left-over = marad
heading-paid = fizetve
heading-rest = maradék
heading-candidate = 1 + coins[maradék]
status-calls = hívás: { $count }, ism.: { $repeats }
status-coins = érmék: { $count }
outcome-paid = Érmék
convention-coins = { $method ->
    [greedy] mohó
    [recursive] rekurzió
    [memo] memó
   *[table] tábla
  }: S = { $amount }, d = { $coins }

coins-optimum = { $count ->
    [0] Nincs mit fizetni, így érme sem kell.
    [one] A minimum 1 érme: { $sum }.
   *[other] A minimum { $count } érme: { $amount } = { $sum }.
  }
coins-no-solution = Nincs megoldás: ezekből az érmékből { $amount } nem jön ki.

greedy-row = mohó
optimum-row = legjobb
greedy-cannot = marad { $left }
greedy-intro = A mohó módszer mindig a legnagyobb beleférő érmét veszi, és nem lép vissza.
greedy-begun = Még a teljes összeg hátravan: { $amount }. A legnagyobb érmével kezdjük.
greedy-paid = { $count ->
    [0] Az érme ({ $coin }) nagyobb, mint a fizetendő { $before }, így kimarad.
    [one] Fizetendő még { $before }. Az érme értéke { $coin }, ebből egy darab fér bele. Marad { $left }.
   *[other] Fizetendő még { $before }. Az érme értéke { $coin }, ebből { $count } darab fér bele. Marad { $left }.
  }
greedy-optimal = A mohó fizetés: { $paid }. Ez { $count } érme, kevesebbel nem megy, tehát itt optimális. Más címletekkel nem feltétlenül.
greedy-beaten = A mohó fizetés { $paid }, ez { $count } érme. Mindent kipróbálva viszont { $best } adódik, ez csak { $fewest }. A legnagyobb érme nem mindig része az optimumnak.
greedy-stuck = A mohó elakadt: marad { $left }, és egy érme sem fér bele. Pedig van megoldás: { $best }. Korábban rosszul döntött, és nem léphet vissza.
greedy-hopeless = A mohó után marad { $left }, és más módszer sem jobb.

calls-legend = összeg→érmék; * ismételt, nem 0
calls-intro = A legjobb fizetésben van egy d érme, és a maradékot is a legjobban fizeti. Ezért minden érmét kipróbálunk: coins(i) = 1 + a legkisebb coins(i − d).
calls-begun = Minden hívás egy fa csúcsa lesz, a hívója alatt. { $memo ->
    [yes] A memó minden választ megőriz, így semmit sem számolunk kétszer.
   *[no] Semmit sem jegyzünk meg, így ugyanaz az összeg újra előkerülhet.
  }
calls-first = Az első hívás a teljes összegre: { $call }.
calls-called = Az összeg { $whole }; tegyük fel, hogy egyik érméje { $coin }. Marad { $rest }, a hívás: { $call }.
calls-repeat = { $amount } már szerepelt, de elfelejtettük, így az egész munka megismétlődik.
calls-zero = Nincs mit fizetni, a válasz 0.
calls-recalled = A memó rögtön felel: { $entry }.
calls-returned = { $amount }: minden beleférő érmét kipróbáltunk. A legjobb maradék, plusz maga az érme: { $result }.
calls-nothing-fits = { $amount } nem fizethető ki, nem fér bele érme: { $result }.
calls-remembered = Ez bekerül a memóba.
calls-cost = Ez { $count } hívás volt, ebből { $repeats } ismételt. Legalább két címletnél számuk az összeggel exponenciálisan nő; memóval vagy táblázattal nem.
calls-memo-cost = Ez { $count ->
    [one] 1 hívás
   *[other] { $count } hívás
  } volt. Memóval összegenként legfeljebb m indul, így az elsővel együtt legfeljebb S×m + 1 = { $bound }.

table-intro = A legjobb fizetésben van egy érme, és a maradékot is a legjobban fizeti. Előbb a kisebb összegeket oldjuk meg, így a maradék kiolvasható.
table-begun = A 0 összeghez nem kell érme: { $entry }. A többi cellát balról jobbra, a korábbiakból számoljuk.
table-tried = Az összeg { $amount }; tegyük fel, hogy egyik érméje { $coin }. Marad { $rest }, a táblázatban { $entry }.
table-dead-end = Ez az érme tehát zsákutca.
table-first-way = Az érmével együtt { $count }, ez az első megoldás.
table-compared = Az érmével együtt { $count }, { $better ->
    [yes] ez jobb, mint az eddigi { $best }.
   *[no] ez nem kevesebb, mint az eddigi { $best }.
  }
table-wrote = Az összeg { $amount }; minden beleférő érmét kipróbáltunk, így { $entry }. A legjobb érme { $coin }, a sorszámát tároljuk: { $choice }.
table-unreachable = { $fits ->
    [yes] Minden beleférő érme után kifizethetetlen a maradék,
   *[no] Nem fér bele érme,
  } így { $amount } nem jön ki: { $entry }.
table-walk-begun = Kész a táblázat, utolsó cellája: { $entry }. { $payable ->
    [yes] Az érméket a choice mentén visszalépve kapjuk meg.
   *[no] Nincs tehát min visszalépni.
  }
table-walked = { $choice }: az ilyen sorszámú érme { $coin }. Kifizetjük, marad { $difference }.
table-cost = A táblázathoz { $count ->
    [one] 1 próba
   *[other] { $count } próba
  } kellett: összegenként legfeljebb m érme, így sosem több, mint S×m = { $bound }.

cure-memo = a sima rekurzió ismétli magát; helyette: --method memo vagy --method table
error-amount = „{ $amount }” nem összeg; nemnegatív egész számot adjon meg
error-amount-too-large = az összeg ({ $amount }) legfeljebb { $limit } lehet; váltson nagyobb egységre
error-no-coins = hiányoznak az érmék; így adja meg: --coins 1,3,4
error-coin = „{ $coin }” (a lista { $number }. eleme) nem érme; pozitív egészeket adjon meg
error-too-many-coins = { $count } címlet van, a korlát { $limit }; hagyjon el néhányat
heading-method = mód
calls-cost-no-repeat = Ez { $count ->
    [one] 1 hívás
   *[other] { $count } hívás
  } volt. Pozitív összeg nem ismétlődött, így a memó itt nem segítene.
