# Model-written translation.
heap-title = Binárna halda
heap-summary = Najmenší kľúč vždy poruke v poli, ktoré čítame ako strom
example-heap = Stavba zdola nahor
example-heap-huffman = Huffmanov front pre ABRAKADABRA
field-max = Najväčší hore
field-build = Stavba
field-extract = Vybrať
value-bottom-up = zdola nahor
value-insert = vkladaním
error-extract-count = --extract očakáva počet kľúčov, aspoň 1, a „{ $count }“ také číslo nie je
error-extract-too-many = --extract { $count } žiada viac kľúčov, než vtedy halda má; ich počet je { $size }
convention-heap = { $max ->
    [yes] max-halda
   *[no] min-halda
  }; pri rovnosti ľavý syn; pozície od { $origin }
phase-extract = výber
pane-array = To isté ako pole
pane-build-cost = Výška a výmeny
heading-nodes = uzly
heading-at-most = najviac
heading-swaps = bolo
status-swaps = výmen: { $count }
outcome-array = Pole
outcome-extracted = Vybrané
outcome-swaps = Výmeny
printed-bottom-up = Postavená zdola nahor
printed-extracted = Po výbere { $keys }
problem-heap = { $max ->
    [yes] Uložiť kľúče tak, aby sa najväčší dal vždy rýchlo vybrať.
   *[no] Uložiť kľúče tak, aby sa najmenší dal vždy rýchlo vybrať, ako z frontu Huffmanovho algoritmu.
  }
given-heap-keys = kľúče: { $keys }
heap-extractions = výber { $count }×
term-heap-array = A: pole n kľúčov, čítané po úrovniach ako strom; synovia pozície i sú na { $children } a list synov nemá
term-better = lepší: { $max ->
    [yes] väčší
   *[no] menší
  }
term-heap = halda: žiadny kľúč nie je lepší než otec, najlepší je teda hore v koreni
term-sink = klesať, stúpať: vymieňať si miesto s lepším synom, resp. s otcom, kým treba
term-heap-height = výška: počet krokov najdlhšej cesty z uzla dolu k listu
heap-intro = Halda je usporiadaná len čiastočne, čo nám stačí, a opraví sa lacno. Kľúč na nesprávnom mieste sa posúva po jednej ceste, vždy o úroveň.
heap-build-begun = Pri stavbe haldy zdola nahor najprv vezmeme všetky kľúče a potom ju opravíme.
heap-filled = Kľúče zaplnia pole tak, ako prichádzajú. Každý list je sám haldou, zhruba polovica práce je teda hotová.
heap-sift-begun = Na rade je kľúč { $key } na pozícii { $place }. Všetko pod ním už je v poriadku, na zlom mieste môže byť len on.
heap-insert-begun = Vkladáme { $key }.
heap-huffman = Je to { $first } + { $second }: práve takto Huffman používa svoj front, vyberie dva najľahšie stromy a vráti ich spojenie.
heap-appended = { $first ->
    [yes] { $key } je jediný kľúč, je teda koreňom.
   *[no] Kľúč { $key } zaujme prvé voľné miesto, v strome tak nevznikne medzera. Odtiaľ možno bude stúpať.
  }
heap-extract-begun = { $max ->
    [yes] Vyberáme najväčší kľúč. Je v koreni.
   *[no] Vyberáme najmenší kľúč. Je v koreni.
  }
heap-extracted = Vyberieme { $key }. Jeho miesto zaujme posledný kľúč { $last }, v strome tak nevznikne medzera. Odtiaľ možno bude klesať.
heap-emptied = Vyberieme { $key } a halda je prázdna.
heap-against-parent = { $stays ->
    [yes] { $max ->
        [yes] Kľúč { $key } nie je väčší než jeho otec { $parent }, ostáva teda tu.
       *[no] Kľúč { $key } nie je menší než jeho otec { $parent }, ostáva teda tu.
      }
   *[no] { $max ->
        [yes] Kľúč { $key } je väčší než jeho otec { $parent }, musí teda stúpať.
       *[no] Kľúč { $key } je menší než jeho otec { $parent }, musí teda stúpať.
      }
  }
heap-only-child = Jediný syn kľúča { $key } je { $child }.
heap-equal-children = Obaja synovia kľúča { $key } sú { $child }, vezmeme ľavého.
heap-better-child = Synovia kľúča { $key } sú { $left } a { $right }, { $max ->
    [yes] väčší
   *[no] menší
  } z nich je { $child }.
heap-against-child = { $stays ->
    [yes] { $max ->
        [yes] Ten nie je väčší, kľúč { $key } teda ostáva tu.
       *[no] Ten nie je menší, kľúč { $key } teda ostáva tu.
      }
   *[no] { $max ->
        [yes] Ten je väčší než kľúč { $key }, ktorý musí klesať.
       *[no] Ten je menší než kľúč { $key }, ktorý musí klesať.
      }
  }
heap-swapped = { $rising ->
    [yes] Kľúč { $key } stúpa a { $other } ide nadol, v strome aj v poli.
   *[no] Kľúč { $key } klesá a { $other } ide nahor, v strome aj v poli.
  }
heap-at-the-end = { $rising ->
    [yes] Dostal sa do koreňa.
   *[no] Dostal sa do listu.
  }
heap-came-to-rest = { $rising ->
    [yes] Kľúč { $key } stúpol. Výmeny: { $swaps }.
   *[no] Kľúč { $key } klesol. Výmeny: { $swaps }.
  }
heap-result = Je to halda, navrchu je { $top }. Výmeny spolu: { $swaps }.
heap-result-empty = Halda je prázdna. Výmeny spolu: { $swaps }.
heap-linear = Kľúč klesne najviac o svoju výšku a väčšina uzlov je nízko. Súčet výšok je { $bound }, čo je menej než n = { $n }.
ask-resting-place = Na ktorej pozícii i sa kľúč { $key } zastaví?
hint-resting-place = { $rising ->
    [yes] Vymieňa si miesto s otcom, dokiaľ je lepší než otec.
   *[no] Vymieňa si miesto s lepším synom, dokiaľ je ten syn lepší než on.
  }
state-heap = { $max ->
    [yes] Majme binárnu haldu v poli, s najväčším kľúčom v koreni.
   *[no] Majme binárnu haldu v poli, s najmenším kľúčom v koreni.
  }
state-bottom-up = Zapíšte do poľa v tomto poradí { $keys } a nechajte klesnúť každého otca, od posledného po prvého.
state-extract = Potom { $count ->
    [one] raz
   *[other] { $count }-krát
  } vyberte koreň, nahraďte ho posledným kľúčom a ten nechajte klesnúť.
state-heap-words = Kľúče sa porovnávajú po znakoch: najprv cifry, potom veľké a potom malé písmená.
state-heap-ties = Rovnaké kľúče sa nevymieňajú a z dvoch rovnakých synov sa berie ľavý.
task-array = Uveďte výsledné pole, počnúc koreňom.
task-swaps = Koľko výmen urobia spolu všetky klesajúce a stúpajúce kľúče? Presun posledného kľúča do koreňa nie je výmena.
task-extracted = Uveďte v poradí vybrané kľúče.
heap-idea = Aby bol najlepší kľúč poruke, netreba triediť. Stačí, aby bol každý kľúč aspoň taký dobrý ako jeho synovia. Strom zapĺňaný po úrovniach nepotrebuje smerníky: zmestí sa do poľa, kde sa pozície otca a synov dajú vypočítať.
heap-example = Pre n = { $n } je počet výmen pri stavbe zdola nahor najviac { $bottom_up }. Pri vkladaní po jednom môže byť až { $one_by_one }, lebo dlhú cestu vtedy majú nízke uzly, ktorých je veľa.
heap-why = Keď kľúč klesá, nahor ide jeho lepší syn, a ten je aspoň taký dobrý ako oba kľúče, ktoré sú teraz pod ním. Keď kľúč stúpa, otec, ktorý ide nadol, bol aspoň taký dobrý ako všetko pod ním. Poradie teda môže porušovať len presúvaný kľúč.
heap-analysis = Výška je ⌊lg n⌋, vkladanie a výber teda trvajú O(log n). Stavba zdola nahor trvá Θ(n): asi n/2 uzlov nemôže klesnúť, n/4 môže o 1 úroveň, n/8 o 2, a to je spolu menej než n. Stavba vkladaním trvá Θ(n log n), ak je každý kľúč zatiaľ najlepší.
heap-uses = Ako front Huffmanovho algoritmu, ktorý vyberá dva najľahšie stromy a vracia ich spojenie, a tak beží v čase O(n log n). Tiež v Dijkstrovom a Primovom algoritme a v triedení haldou, ktoré vyberie všetky kľúče.
heap-books = CLRS používa max-haldu, pozície čísluje od 1 a klesanie nazýva MAX-HEAPIFY. Sedgewick hovorí sink a swim, iní sift down a sift up. Triedenie haldou vymieňa koreň s koncom poľa; tento presun sa tu za výmenu neráta.
