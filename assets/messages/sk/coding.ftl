# Model-written translation.

topic-coding = Kódovanie a kompresia
phase-encode = kóduj
phase-decode = dekóduj
pane-text = Text
pane-encoded = Zakódované
pane-decoding = Dekódovanie
pane-code-tree = Kódový strom
pane-code-table = Tabuľka kódov
heading-symbol = symbol
heading-code = kód
heading-bits = bity
status-bits = bity: { $bits }
status-bits-against = bity: { $bits }, pevná dĺžka: { $fixed }
status-symbols = symboly: { $count }
note-needs-tree = Súbor musí obsahovať aj strom.
outcome-encoded = Zakódované
outcome-decoded = Dekódované
outcome-size = Veľkosť

code-encoding-begun = Pri kódovaní nahradíme každý symbol textu kódovým slovom z tabuľky. Medzery len uľahčujú čítanie: v kóde nie sú.
code-encoded = { $symbol } má v tabuľke { $word }. To pridá { $length ->
    [one] 1 bit
    [few] { $length } bity
   *[other] { $length } bitov
  }, spolu zatiaľ { $bits }.
code-decoding-begun = Dekódujeme od koreňa: pri { $zero } ideme vľavo, pri { $one } vpravo. Žiadne kódové slovo nie je začiatkom iného, preto list ukáže jeho koniec.
code-turn = Bit { $number } je { $bit }, teda { $right ->
    [yes] vpravo
   *[no] vľavo
  }.
code-walked = Toto nie je list: { $path } je len začiatok kódového slova, čítame ďalej.
code-decoded = Toto je list { $symbol } s kódovým slovom { $word }. Zapíšeme { $symbol } a vrátime sa do koreňa.

error-not-a-bit = „{ $sign }“ (znak č. { $position } v bitoch) nie je bit; použite len { $zero }, { $one } a medzery
error-no-bits = nie je čo dekódovať; zadajte aspoň jedno kódové slovo
error-bits-unfinished = bity sa končia uprostred kódového slova: { $rest } od bitu { $position } je len jeho začiatok; doplňte ho alebo vynechajte
error-bits-dead-end = žiadne kódové slovo sa nezačína na { $start } (cesta opúšťa strom pri bite { $position }); porovnajte bity s tabuľkou kódov
error-decoded-too-long = dekódovaný text by prekročil limit symbolov ({ $limit }); dekódujte časť vstupu
error-not-a-byte = „{ $symbol }“ (symbol č. { $position } v texte) nemá 8-bitovú hodnotu; vynechajte --ascii alebo pridajte --bytes

note-needs-table = Súbor musí obsahovať aj tabuľku.
note-needs-nothing = Súbor tabuľku nepotrebuje.
size-against-fixed = bitov: { $bits }, pri pevnej dĺžke { $fixed }
dictionary-grows-text = Krátky text narastie: na dlhé slová v ňom nedôjde.

fixed-title = Kód pevnej dĺžky
fixed-summary = Každému symbolu rovnaký, čo najmenší počet bitov
phase-code-table = tabuľka
pane-width = Koľko bitov?
heading-words = počet slov
note-ascii-needs-nothing = ASCII je štandard, tabuľku v súbore netreba.
convention-ascii = 8-bitové hodnoty
convention-fixed = číslovanie podľa abecedy
fixed-too-few = málo
fixed-enough = stačí
fixed-size = bitov: { $n } × { $width } = { $bits }; súbor musí obsahovať aj tabuľku
fixed-intro = Najjednoduchší kód dáva každému symbolu rovnako veľa bitov. Ostatné porovnávame s ním.
fixed-table-begun = Abeceda má d = { $d } a každý jej symbol potrebuje vlastné kódové slovo. Koľko bitov dá dosť rôznych slov?
fixed-ascii-begun = ASCII má pevnú tabuľku s 8 bitmi na symbol: stačí na 256 symbolov, aj keď ich text má málo.
fixed-tried = { $width ->
    [one] 1 bit dáva
    [few] { $width } bity dávajú
   *[other] { $width } bitov dáva
  } počet slov len { $words }, čo je pre d = { $d } málo. Ďalší bit ho zdvojnásobí.
fixed-width-found = { $width ->
    [one] 1 bit dáva
    [few] { $width } bity dávajú
   *[other] { $width } bitov dáva
  } počet slov { $words }, čo pre d = { $d } stačí. Šírka je teda ⌈lg { $d }⌉ = { $width }.
fixed-lone = Symbol je len jeden, no kódové slovo nesmie byť prázdne: šírka je { $width }.
fixed-assigned = { $ascii ->
    [yes] { $symbol } má hodnotu { $value }.
   *[no] V abecednom poradí od 0 má { $symbol } číslo { $value }.
  } Binárne pri šírke { $width } je to { $word }.
fixed-decoding-begun = Kódové slová sú rovnako dlhé, strom teda netreba: bity rozdelíme na bloky dĺžky { $width } a každý vyhľadáme.
fixed-cut = Blok { $number } je { $word }, čo je podľa tabuľky { $symbol }.
fixed-result = Text je späť. Počet bitov: n·⌈lg d⌉ = { $n }·{ $width } = { $bits }, v 8-bitovom ASCII { $ascii }. Súbor musí obsahovať aj tabuľku.
fixed-ascii-result = Text je späť. Počet bitov: { $n }·8 = { $bits }. Pri d = { $d } by ich vlastný kód potreboval len { $least }, no súbor by musel obsahovať aj tabuľku.
