# Model-written translation.

huffman-title = Huffman
huffman-summary = A legrövidebb prefixkód: mindig a két legkönnyebb fát vonjuk össze
phase-count = számolás
phase-merge = kódfa
phase-codes = kódok
pane-frequencies = Darab
pane-queue = Q: min-prioritásos sor
pane-brackets = Q szövegként; zárójelenként egy fa
heading-weight = súly
status-read = olvasva: { $count }/{ $total }
status-trees = fák: { $count }
convention-huffman = holtverseny: { $ties }; bal: { $left }
huffman-size = { $bits } bit, fix hosszal { $fixed }; entrópiakorlát: { $bound }

huffman-intro = A gyakori karakter kódszava legyen rövid, a ritkáé hosszú. Huffman módszere megszámolja a karaktereket, a legritkábbaktól felépíti a kódfát, és leolvassa a kódszavakat.
huffman-counting-begun = Először végigolvassuk a szöveget ({ $count } karakter), és megszámoljuk a karakterek gyakoriságát. Ezek lesznek a súlyok.
huffman-counted = { $count ->
    [one] { $symbol } most fordul elő először: új sort kap az ábécé szerinti helyén, gyakorisága 1.
   *[other] { $symbol } újra előfordul, gyakorisága már { $count }.
  }
huffman-queued = { $count ->
    [one] Az egyetlen karakterből egylevelű fa lesz, jelölése karakter/súly.
   *[other] Minden karakterből egylevelű fa lesz, jelölése karakter/súly. Ez { $count } fa; minimum-prioritásos sorba kerülnek, elöl a legkönnyebb.
  }
huffman-took = Kivesszük a két legkönnyebb fát: { $first } ({ $a }) és { $second } ({ $b }).
huffman-why-lightest = Az összevonás minden kódszavukat egy bittel növeli, ez kis súlynál a legolcsóbb.
huffman-tie = { $rival } súlya is { $weight }, de holtversenyben { $ties ->
    [shallow] az alacsonyabb fa az első, utána az ábécé dönt
    [oldest] előbb a levelek, majd a régebbi fák jönnek
    [newest] az újabb fák az elsők, a levelek az utolsók
   *[alphabetical] az ábécében első karakter nyer
  }. A hossz így is, úgy is ugyanaz.
huffman-joined = Összevonva (balra { $left }, jobbra { $right }) a súlyuk { $sum }.
huffman-queued-between = Az új fa a sorban { $before } és { $after } közé kerül.
huffman-queued-last = Az új fa a sor végére, { $before } mögé kerül.
huffman-queued-first = Az új fa a sor elejére, { $after } elé kerül.
huffman-tree-complete = Csak ez a fa maradt, ez a kódfa.
huffman-lone = { $symbol } az egyetlen karakter, nincs mit összevonni. A kódszó legalább egy bit, ezért 0 címkéjű éllel egy gyökér alá kerül.
huffman-walk-begun = A kódszó a gyökértől a karakter leveléig vezető út: balra 0, jobbra 1. A fát balról jobbra bejárva mindet megkapjuk.
huffman-visited = { $right ->
    [yes] A bal oldal kész, jobbra lépünk
   *[no] Balra lépünk
  }; a csúcs súlya { $weight }. Nem levél: alatta minden kódszó eleje { $path }.
huffman-assigned = { $right ->
    [yes] A bal oldal kész, jobbra lépünk
   *[no] Balra lépünk
  }, { $symbol } leveléhez. Az út idáig { $word }, ez a kódszava.
huffman-decoded = Kitömörítve: { $text }.
huffman-result = A kód { $sum } bit, fix hosszal { $fixed }. Az entrópia szerint legalább { $bound } kell.

the-weights = a súlyok
error-weight = { $symbol } súlya nem lehet „{ $weight }”; pozitív szám kell, például 5, 0.25, 25% vagy 1/4
error-weights-too-long = a súlyok túl hosszúak a pontos összeadáshoz; kerekítsen, hogy az összeg legfeljebb { $limit } jegyű legyen
error-weight-no-name = a lista { $number }. elemében nincs karakter; mindet így írja: A=5
error-weights-row = a(z) { $line }. sor („{ $row }”) nem egy karakter és a súlya; a sorokat így írja: A,5 vagy A;0,25
heading-count = darab
