# Model-written translation.

topic-coding = Kódovanie a kompresia
phase-encode = kódovanie
phase-decode = dekódovanie
pane-text = Text
pane-encoded = Zakódované
pane-decoding = Dekódovanie
pane-code-tree = Kódový strom
pane-code-table = Tabuľka kódov
heading-symbol = symbol
heading-code = kód
status-bits = bity: { $bits }
status-symbols = symboly: { $count }
note-needs-tree = Na dekódovanie musí súbor obsahovať aj strom.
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

note-needs-table = Na dekódovanie musí súbor obsahovať aj tabuľku.
size-against-fixed = { $bits ->
    [one] 1 bit
    [few] { $bits } bity
   *[other] { $bits } bitov
  }, pri pevnej dĺžke { $fixed }
dictionary-grows-text = Jeden zápis nesie { $average } symbolu, oplatí sa od { $needed }.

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
fixed-size = { $sum } b{ $ascii ->
    [yes] , bez tabuľky
   *[no] ; súbor musí obsahovať aj tabuľku
  }
fixed-intro = Najjednoduchší kód dáva každému symbolu rovnako veľa bitov. Ostatné porovnávame s ním.
fixed-table-begun = Abeceda má d = { $d } a každý jej symbol potrebuje vlastné kódové slovo. Koľko bitov dá dosť rôznych slov?
fixed-ascii-begun = ASCII má pevnú tabuľku s 8 bitmi na symbol: stačí na 256 symbolov, aj keď ich text má málo.
fixed-tried = { $width ->
    [one] 1 bit dáva len { $words } rôzne slová
    [few] { $width } bity dávajú len { $words ->
        [few] { $words } rôzne slová
       *[other] { $words } rôznych slov
      }
   *[other] { $width } bitov dáva len { $words } rôznych slov
  }, čo je pre d = { $d } málo. Ďalší bit ich počet zdvojnásobí.
fixed-width-found = { $width ->
    [one] 1 bit dáva { $words } rôzne slová
    [few] { $width } bity dávajú { $words ->
        [few] { $words } rôzne slová
       *[other] { $words } rôznych slov
      }
   *[other] { $width } bitov dáva { $words } rôznych slov
  }, čo pre d = { $d } stačí. Šírka je teda w = ⌈lg { $d }⌉ = { $width }.
fixed-lone = Symbol je len jeden, no kódové slovo nesmie byť prázdne: šírka je { $width }.
fixed-assigned = { $ascii ->
    [yes] { $symbol } má hodnotu { $value }.
   *[no] V abecednom poradí od 0 má { $symbol } číslo { $value }.
  } Binárne pri šírke { $width } je to { $word }.
fixed-decoding-begun = Kódové slová sú rovnako dlhé, dekódovanie je teda ľahké: bity rozdelíme na bloky dĺžky { $width } a každý vyhľadáme.
fixed-cut = Blok { $number } je { $word }, čo je podľa tabuľky { $symbol }.
fixed-result = Text je obnovený. Počet bitov: n × w = { $sum }, s celým bajtom na symbol { $ascii }. Súbor musí obsahovať aj tabuľku.
fixed-ascii-result = Text je obnovený. Počet bitov: { $sum }. Pri d = { $d } by vlastnému kódu stačilo { $least }, no súbor by musel obsahovať aj jeho tabuľku.
pane-text-t = Text T
status-fixed = zatiaľ pri pevnej dĺžke: { $sum }
status-left-right = 0 vľavo, 1 vpravo
the-root = koreň
dictionary-decoded = Text je { $text }. Počet bitov: { $sum }, pri pevnej dĺžke { $fixed }.
heading-for-symbols = pre d = { $d }
given-space = ({ $sign } = medzera)
heading-weight-by-length = × dĺžka
huffman-placed-by-tie = { $ties ->
    [shallow] Pri rovnosti ide prvý nižší strom.
    [oldest] Pri rovnosti ide prvý starší strom.
    [newest] Pri rovnosti ide prvý novší strom.
   *[alphabetical] Pri rovnosti rozhoduje abecedne prvý symbol stromu.
  }
prefix-choice = { $symbol }, potom { $ways }
