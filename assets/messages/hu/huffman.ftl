# Model-written translation.

huffman-title = Huffman
huffman-summary = A legrövidebb prefixkód: mindig a két legkönnyebb fát vonjuk össze
phase-count = számol
phase-merge = kódfa
phase-codes = kódok
pane-frequencies = Gyakoriság
pane-queue = Sor, súly szerint
pane-brackets = Zárójeles alak
heading-total = összesen
heading-weight = súly
status-read = olvasva: { $count }/{ $total }
status-trees = fák: { $count }
convention-huffman = egyezés: { $ties }, bal: { $left }
huffman-size = { $bits } bit, fix hosszal { $fixed }; entrópiakorlát: { $bound }

huffman-intro = A Huffman-kódban a gyakori betűk rövid, a ritkák hosszú kódszót kapnak. A kódfa alulról épül, és nincs nála rövidebb betűnkénti kód.
huffman-counting-begun = Először végigolvassuk a szöveget ({ $count } betű), és megszámoljuk a betűk gyakoriságát. Ezek lesznek a súlyok.
huffman-counted = { $count ->
    [one] { $symbol } most fordul elő először: új sort kap az ábécé szerinti helyén, gyakorisága 1.
   *[other] { $symbol } újra előfordul, gyakorisága már { $count }.
  }
huffman-queued = { $count ->
    [one] Az egyetlen betűből egylevelű fa lesz, jelölése betű/súly.
   *[other] Minden betűből egylevelű fa lesz, jelölése betű/súly. Ez { $count } fa; sorban várnak, elöl a legkönnyebb.
  }
huffman-took = Kivesszük a két legkönnyebb fát: { $first } ({ $a }) és { $second } ({ $b }).
huffman-why-lightest = Az összevonás minden kódszavukat egy bittel növeli, ez kis súlynál a legolcsóbb.
huffman-tie = { $rival } súlya is { $weight }, de holtversenyben { $ties ->
    [shallow] az alacsonyabb fa az első, utána az ábécé dönt
    [oldest] előbb a levelek, majd a régebbi fák jönnek
    [newest] az újabb fák az elsők, a levelek az utolsók
   *[alphabetical] az ábécében első betű nyer
  }. A hossz így is, úgy is ugyanaz.
huffman-joined = Összevonva (balra { $left }, jobbra { $right }) a súlyuk { $sum }.
huffman-queued-between = Az új fa a sorban { $before } és { $after } közé kerül.
huffman-queued-last = Az új fa a sor végére, { $before } mögé kerül.
huffman-queued-first = Az új fa a sor elejére, { $after } elé kerül.
huffman-tree-complete = Csak ez a fa maradt, ez a kódfa.
huffman-lone = { $symbol } az egyetlen betű, nincs mit összevonni. A kódszó legalább egy bit, ezért 0 címkéjű éllel egy gyökér alá kerül.
huffman-walk-begun = A kódszó a gyökértől a betű leveléig vezető út: balra 0, jobbra 1. A fát balról jobbra bejárva mindet megkapjuk.
huffman-visited = { $right ->
    [yes] A bal oldal kész, jobbra lépünk
   *[no] Balra lépünk
  }; a csúcs: { $weight }. Nem levél: alatta minden kódszó eleje { $path }.
huffman-assigned = { $right ->
    [yes] A bal oldal kész, jobbra lépünk
   *[no] Balra lépünk
  }, { $symbol } leveléhez. Az út idáig { $word }, ez a kódszava.
huffman-decoded = Dekódolva: { $text }.
huffman-result = A kód { $bits } bit, fix hosszal { $fixed } lenne; az entrópiakorlát { $bound }. A fájlba a kódfa is kell.

the-weights = a súlyok
error-weight = { $symbol } súlya nem lehet „{ $weight }”; pozitív szám kell, például 5 vagy 0.25
error-weights-too-long = a súlyok túl hosszúak a pontos összeadáshoz; kerekítsen, hogy az összeg legfeljebb { $limit } jegyű legyen
