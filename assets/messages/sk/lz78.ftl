# Model-written translation.

lz78-title = LZ78
lz78-summary = Delenie textu na frázy: každá je skoršia fráza a jeden symbol navyše
lz78-decode-title = Dekóder LZ78
lz78-decode-summary = Obnova každej frázy zo skoršej frázy a symbolu
pane-phrases = Číslo, fráza a pár
pane-phrase-trie = Trie
heading-pair = pár
convention-lz78 = bity na pár: { $number } + { $symbol }

lz78-intro = LZ78 delí text na navzájom rôzne frázy. Každá je skoršia fráza s jedným symbolom navyše, takže ju opíše pár: číslo tej frázy a symbol.
lz78-encoding-begun = Frázy sú v trie. Koreňom je prázdna fráza 0 a tam sa začína každá cesta.
lz78-descended = Ďalší symbol je { $symbol } a má hranu: { $word } poznáme ako frázu { $phrase }. Zostúpime a čítame ďalej.
lz78-output = Ďalší symbol je { $symbol }, no uzol { $from } preň nemá hranu. Vypíšeme { $pair }, pridáme { $word } ako frázu { $phrase } a vrátime sa do koreňa.
lz78-ran-out = Text sa končí v známej fráze { $phrase }, posledný pár teda nemá symbol: { $pair }.
lz78-result = Počet bitov v pároch: { $sum }, pri pevnej dĺžke { $fixed }.

lz78-decode-intro = Každý pár určuje skoršiu frázu a ďalší symbol. Dekóder má frázy v tabuľke t a tam ich vyhľadáva.
lz78-decoding-begun = Na začiatku je v tabuľke len prázdna fráza t(0).
lz78-wrote = { $from ->
    [0] { $pair } vychádza z prázdnej frázy, novou je teda len symbol: { $phrase }.
   *[other] Podľa { $pair } vezmeme { $earlier } a pridáme { $symbol }. Výsledok { $phrase } zapíšeme.
  }
lz78-wrote-last = { $pair } nemá symbol, lebo text sa skončil v známej fráze. Zapíšeme teda len { $earlier }.

error-lz78-not-yet = fráza { $phrase } (pár č. { $number } v zozname) ešte neexistuje; zatiaľ sú frázy 0 až { $last }
error-lz78-no-symbol = pár č. { $number } v zozname nemá symbol; ten smie chýbať len v poslednom páre, a to pri inej fráze než 0
