# Model-written translation.

huffman-title = Huffman
huffman-summary = Najkratší prefixový kód opakovaným spájaním dvoch najľahších stromov
phase-count = počty
phase-merge = spájanie
phase-codes = kódy
pane-frequencies = Počty
pane-queue = Front Q od najľahšieho
pane-brackets = Q ako text; každá zátvorka je strom
heading-weight = váha
status-read = načítané: { $count } z { $total }
status-trees = stromy: { $count }
convention-huffman = pri rovnosti: { $ties }; vľavo: { $left }
huffman-size = { $bits ->
    [one] 1 bit
    [few] { $bits } bity
   *[other] { $bits } bitov
  }, pri pevnej dĺžke { $fixed }; hranica entropie { $bound }

huffman-intro = Časté symboly majú dostať krátke kódové slová a zriedkavé dlhé. Huffmanova metóda symboly spočíta, postaví strom od najzriedkavejších nahor a slová z neho prečíta.
huffman-counting-begun = Najprv prečítame text ({ $count ->
    [one] 1 symbol
    [few] { $count } symboly
   *[other] { $count } symbolov
  }) a spočítame výskyty každého symbolu. Tie budú váhami.
huffman-counted = { $count ->
    [one] { $symbol } vidíme prvýkrát, preto dostane riadok podľa abecedy a počet 1.
   *[other] { $symbol } vidíme znova, jeho počet stúpne na { $count }.
  }
huffman-queued = { $count ->
    [one] Z jediného symbolu bude strom s jedným listom: symbol/váha.
   *[other] Z každého symbolu (spolu { $count }) bude strom s jedným listom: symbol/váha. Čakajú vo fronte, od najľahšieho.
  }
huffman-took = Vyberieme dva najľahšie stromy: { $first } ({ $a }) a { $second } ({ $b }).
huffman-why-lightest = Spojenie pridá bit každému ich kódovému slovu, a to stojí najmenej pri najmenšej váhe.
huffman-tie = Aj { $rival } váži { $weight }, no pri rovnosti { $ties ->
    [shallow] má prednosť nižší strom, potom rozhoduje abeceda
    [oldest] idú prvé listy, potom staršie stromy
    [newest] idú prvé novšie stromy, listy nakoniec
   *[alphabetical] vyhráva symbol prvý v abecede
  }. Dĺžka vyjde rovnaká.
huffman-joined = Spolu, { $left } vľavo a { $right } vpravo, vážia { $sum }.
huffman-queued-between = Nový strom ide do frontu medzi { $before } a { $after }.
huffman-queued-last = Nový strom ide na koniec frontu, za { $before }.
huffman-queued-first = Nový strom ide na začiatok frontu, pred { $after }.
huffman-tree-complete = Ostal len tento strom: je to strom kódu.
huffman-lone = { $symbol } je jediný symbol, nie je čo spájať. Kódové slovo potrebuje aspoň bit, preto visí pod koreňom na hrane 0.
huffman-walk-begun = Kódové slovo symbolu je cesta z koreňa do jeho listu: 0 vľavo, 1 vpravo. Všetky získame prechodom stromu zľava doprava.
huffman-visited = { $right ->
    [yes] Ľavá strana je hotová, ideme vpravo
   *[no] Ideme vľavo
  } do uzla s váhou { $weight }. Nie je to list: kódové slová pod ním sa začínajú na { $path }.
huffman-assigned = { $right ->
    [yes] Ľavá strana je hotová, ideme vpravo
   *[no] Ideme vľavo
  } do listu { $symbol }. Cesta sem, { $word }, je jeho kódové slovo.
huffman-decoded = Bity dávajú { $text }.
huffman-result = Počet bitov: { $sum }, pri pevnej dĺžke { $fixed }. Entropia nedovolí menej než { $bound }.

the-weights = váhy
error-weight = „{ $weight }“ nie je váha pre { $symbol }; zadajte kladné číslo, napr. 5, 0.25, 25% či 1/4
error-weights-too-long = váhy majú na presný súčet priveľa číslic; zaokrúhlite ich, nech ich súčet má najviac { $limit }
error-weight-no-name = položka č. { $number } v zozname nemá symbol; píšte ich ako A=5
error-weights-row = riadok { $line }, „{ $row }“, nie je symbol s váhou; riadky píšte ako A,5 alebo A;0,25
heading-count = počet
