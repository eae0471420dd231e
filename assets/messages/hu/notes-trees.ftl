# Model-written translation.

problem-search-tree = { $avl ->
    [yes] Tároljunk kulcsokat a szükségesnél sosem sokkal magasabb keresőfában.
   *[no] Tároljunk kulcsokat fában, hogy kereséskor ne kelljen mindet nézni.
  }
problem-trie = Tároljunk szavakat úgy, hogy a keresés ideje ne függjön a számuktól.
problem-region = { $solid ->
    [yes] Írjuk le a térfogatot fával, egyszínű kockánként egy levéllel.
   *[no] Írjuk le a képet fával, egyszínű négyzetenként egy levéllel.
  }
given-items = beszúr: { $items }
given-operations = majd: { $operations }
given-points = pont: milyen színű { $points }? Alakja { $solid ->
    [yes] (réteg,sor,oszlop)
   *[no] (sor,oszlop)
  }
term-search-tree = keresőfa: { $ascending ->
    [yes] minden csúcs alatt balra a kisebb kulcsok, jobbra a többi
   *[no] minden csúcs alatt balra a nagyobb kulcsok, jobbra a többi
  }
term-height = magasság: a leghosszabb lefelé út lépésszáma; üres részfáé −1
term-balance = egyensúly: jobb − bal magasság; − = + azaz −1 0 1; −−, ++: elbillen
term-avl-node = 7:2+: a csúcs kulcsa 7, magassága 2, egyensúlya +
term-rotation = forgatás: a gyereket a szülője fölé emeli, a sorrend marad; {"{"}1…3{"}"} az 1–3 kulcsok részfája, {"{"}{"}"} az üres részfa
term-key-and-node = k, v: az aktuális kulcs és az elért csúcs
term-trie = szófa: fa, élenként egy karakterrel; a szó egy út a gyökértől, ○ egy csúcs az úton
term-word-end = { $marker ->
    [yes] $: a szó végét jelző levél; $:5 az értékét (5) is tárolja
   *[no] ●: csúcs, ahol szó végződik; ●:5 esetén az értéke 5
  }
term-trie-variables = c, v: a szó következő karaktere és az elért csúcs; neve az útja
term-trie-cost = lépés, lista: a keresés karakterenként egy lépés, a végén még egy; egy sima lista ennyi szót vizsgálna
term-parts = részek: { $solid ->
    [yes] 0–3 az elülső ÉNy, ÉK, DNy, DK nyolcad, mint a térképen, 4–7 a hátsók
   *[no] az ÉNy, ÉK, DNy, DK negyed, térkép szerint
  }
term-colours = B, W, G: fekete vagy fehér levél, alatta nincs semmi; illetve szürke csúcs: vegyes, ezért felosztjuk
bst-idea = Minden csúcstól balra a kisebb, jobbra a nagyobb kulcsok vannak, így egy összehasonlítás megadja az irányt. Az új kulcs oda kerül, ahol
  a keresése kilép a fából. Törléskor a levél egyszerűen eltűnik, az egyetlen gyerek feljebb lép, a kétgyerekes csúcs helyére pedig a sorban
  következő kulcs kerül.
bst-why = A rendezettség egész részfákra igaz, így a kereséskor kihagyott oldalon nem lehet a kulcs. A csúcs és a rákövetkezője vagy megelőzője
  között nincs kulcs, így bármelyik a helyére léphet. A bal, csúcs, jobb bejárás ezért sorrendben adja a kulcsokat.
bst-analysis = A keresés, a beszúrás és a törlés h magasságnál O(h). Legjobb esetben a fa kiegyensúlyozott, és h = Θ(lg n); a véletlen kulcsok ezt
  megközelítik. Legrosszabb esetben a kulcsok rendezetten jönnek, a fa lista, és h = n − 1. Az inorder bejárás Θ(n), így a fával rendezés
  Θ(n lg n) és Θ(n²) közé esik.
bst-uses = Szótárakhoz és táblákhoz, ha a kulcsok sorrendben is kellenek (--with-values), és rendezéshez. A négyesfa és a nyolcasfa két, illetve
  három dimenzióra viszi át az ötletet.
bst-books = Egyes könyvek csúcsokban mérik a magasságot, ez 1-gyel több. Eltérnek abban, hogy a rákövetkezővel vagy a megelőzővel törölnek
  (--replace), és hogy mi lesz az egyenlő kulccsal (--duplicates).
avl-idea = Minden csúcs két részfájának magassága legfeljebb 1-gyel térhet el. Egy változás ezt csak a gyökérhez visszavezető úton ronthatja el.
  Ha az elbillent csúcs magasabb gyereke ugyanarra dől, vagy nem dől, egy forgatás elég; ha másfelé dől, előbb a gyereket forgatjuk.
avl-why = A forgatás megőrzi a három részfa balról jobbra vett sorrendjét, így a fa keresőfa marad. A külső részfát egy szinttel feljebb emeli,
  a középsőt a szintjén hagyja; ezért kell magas középső részfához két forgatás.
avl-analysis = A legritkább h magasságú fa részfái h−1 és h−2 magasak, így mérete a Fibonacci-számok szerint nő, és h kisebb, mint 1,45 lg(n+2).
  Minden művelet O(lg n), legrosszabb esetben Θ(lg n), rendezett kulcsokkal is. Legjobb esetben nincs forgatás. Beszúráshoz legfeljebb két
  forgatás kell; törléskor minden szinten kellhet.
avl-uses = Memóriabeli rendezett táblákhoz, amelyekben többet keresünk, mint módosítunk, és ahol egy bemenet sem lehet lassú.
avl-books = Sok könyvben az egyensúly bal mínusz jobb, számmal írva. Az eseteket a magas részfához vezető útról nevezik el: RR a (++,+), LL a
  (−−,−), RL a (++,−), LR a (−−,+). A kiegyensúlyozott fa nem feltétlenül a legalacsonyabb.
trie-idea = A csúcsokban nem tárolunk szavakat. Minden csúcsnak táblája van a gyerekeiről, karakter kulccsal, a szó pedig az őt kiadó út. A
  szóvégjel különbözteti meg a szót más szavak puszta prefixétől.
trie-example = A szófa n = { $words } elemű listából épül, a leghosszabb szó s = { $longest } karakteres. Egy szó keresése legfeljebb s + 1 lépés, a
  listában akár n teljes szót is össze kellene hasonlítani.
trie-why = Egy csúcsból karakterenként legfeljebb egy él indul, így minden sztringnek legfeljebb egy útja van, és az azonos kezdetű szavak egy
  csúcs alatt vannak. A törlés alulról felfelé veszi el a csúcsokat, de csak az első olyanig, amely még kell.
trie-analysis = Egy s karakteres szó keresése, beszúrása és törlése O(s), míg n szó listájában O(n) összehasonlítás kell. Ehhez O(1) idejű gyerektábla
  kell: tömb, amely nagy, vagy hashtábla. A gyerekek listája kicsi, de lassabb. Legjobb esetben már az első karakter hiányzik, ez Θ(1). A
  tárigény hosszú közös prefixeknél a legkisebb, legrosszabb esetben karakterenként egy csúcs.
trie-uses = Helyesírás-ellenőrzés, szókiegészítés, fordítótáblák, és a cím leghosszabb prefixe az internetes útválasztásban. A Huffman-féle kódfa
  és az LZ78 frázisai is szófát alkotnak.
trie-books = Angol neve, a trie, a retrieval szóból ered; prefixfának vagy radix keresőfának is hívják. Sok könyv a szó utolsó csúcsát jelöli
  meg, $ levél nélkül (--no-end-marker).
region-idea = A nagy egyszínű területeket nem kell pixelenként tárolni. A vegyes tartományt újra meg újra { $parts } egyenlő részre osztjuk.
  Koordinátát nem tárolunk: a csúcs fabeli helye megadja a tartományát.
region-why = A részek átfedés nélkül lefedik a tartományt, így minden pont pontosan egy levélbe esik. Egyetlen pixel egyszínű, így a felosztás
  véget ér.
region-analysis = Ha az oldal s pixel, az építés { $solid ->
    [yes] mind a Θ(s^3)
   *[no] mind a Θ(s²)
  } pixelt beolvassa, egy lekérdezés pedig O(lg s). Legjobb esetben minden egyszínű, és a fa egyetlen levél. A legrosszabb eset a sakktábla:
  minden pixel levél, és több a csúcs, mint a pixel.
region-uses = A négyesfák térképeket tárolnak térinformatikai rendszerekben (GIS). A nyolcasfák ütközéseket keresnek 3D szimulációkban és
  játékokban.
region-books = Ez a tartomány-négyesfa; a pont-négyesfa a tárolt pontoknál oszt. A könyvek más sorrendben veszik a részeket, gyakran az óramutató
  szerint, és van, amelyik alulról számolja a sorokat.
