# Model-written translation.

problem-matching = { $first ->
    [yes] Keressük a P minta első előfordulását a T szövegben.
   *[no] Keressük a P minta összes előfordulását a T szövegben.
  }
problem-next-table = Építsük fel a táblát ({ $table }), amellyel a KMP bármely szövegben keresi P-t.
problem-borders = Mik P egyes prefixeinek prefix-szuffixei?
given-pattern = P: a minta, hossza m = { $m }: { $pattern }
given-text = T: a szöveg, hossza n = { $n }: { $text }
term-shift = s eltolás: T hány karaktere áll P próbált helye előtt
term-valid-shift = érv. eltolás: amelynél az egész P illeszkedik; halmazuk S
term-comparisons = #: összehasonlítások száma egy eltolásnál
term-matched-so-far = j: hány karakter egyezett ennél az eltolásnál
term-window = ablak: T-nek a P fölötti m karaktere
term-past-the-window = c: a döntő karakter, közvetlenül az ablak után
term-last-of-the-window = c: a döntő karakter, az ablakban az utolsó
term-shift-table = shift[c]: P ugrása, ha a döntő karakter c
term-prefix = prefix: egy sztring eleje
term-border = prefix-szuffix: rövidebb prefix, amely szuffix is (ABCAB: AB)
term-next = { $entry }: a leghosszabb prefix-szuffix hossza P első j karakterében
term-strong = erős: ugyanez, a biztosan újra eltérő prefix-szuffixek nélkül
term-border-set = H(j): az első j karakter prefix-szuffixeinek h hosszai, a 0 is
term-chain = lánc: next(j), majd annak next-je, így tovább 0-ig
term-bad-letter = rossz karakter: T eltérő c karaktere, jobbról hasonlítva
term-good-suffix = jó szuffix: P vége, amely addig egyezett
term-bad-letter-table = shift[c]: a legközelebbi másik c távolsága P utolsó karakterétől
term-good-suffix-table = good[j]: ha P[j] eltér, a jó szuffixhez illő legkisebb ugrás
term-last-table = last[c]: az utolsó c helye P-ben, vagy −1
term-hash = hash: a sztring mint r = { $radix } alapú szám, mod q = { $modulus }, azaz q-val vett osztási maradéka. { $own ->
    [yes] P hashe p, az ablaké t.
   *[no] A karakterek a 0, 1, … jegyek.
  }
term-spurious = hamis találat: P-vel azonos hashű, de eltérő ablak
term-one-comparison = hasonlítás: T és P egy-egy karakterének összevetése
term-lane = sáv: egy kereső (módszer) sora, P-vel az épp próbált helyen
example-of-matching = Lehetséges eltolások: { $shifts }. Mindegyiknél mind az m = { $m } karaktert megnézve { $bound } összehasonlítás kellene. Ennek a
  keresésnek { $count } kell.
brute-force-idea = A mintát 0-tól n−m-ig minden eltolással a szöveg alá tesszük, és balról hasonlítunk az első eltérésig. Nincs előkészítés, és egyik
  eltolásról a másikra semmit sem jegyzünk meg.
brute-force-why = Minden eltolást kipróbálunk, ahol P elfér, és egy eltolás csak akkor kerül S-be, ha mind az m karakter egyezett.
brute-force-analysis = Legjobb esetben Θ(n): ha P első karaktere nincs T-ben, eltolásonként egy összehasonlítás kell. Legrosszabb esetben Θ((n−m+1)·m),
  például ha a minta aaab, a szöveg aaaaaaaa, és minden eltolás az utolsó karakternél bukik el. Hétköznapi szövegen a legtöbb eltolás rögtön
  elbukik, így közel van a legjobb esethez. O(1) többlettár kell.
brute-force-uses = Rövid mintákhoz és szövegekhez, ahol a táblázat többe kerülne, mint amennyit hoz, és mérceként a többi mintaillesztőhöz.
brute-force-books = Naiv vagy brute-force algoritmusnak is hívják. Sok könyv a találat 1-től számolt helyét adja meg, ez s+1, egyesek pedig megállnak az
  első találatnál (--first).
quicksearch-idea = Bármi történik az ablakban, a minta legalább 1-gyel továbblép, így a következő ablakban benne lesz a mostani utáni c karakter. A minta
  tehát addig ugorhat, amíg a legjobboldalibb c-je e karakter alá kerül; ha nincs benne c, át is ugorhatja.
horspool-idea = Minden próba után az ablak utolsó karakterét, c-t nézzük. A minta addig ugorhat, amíg egy másik c-je kerül alá; ha nincs ilyen, át is
  ugorhatja. A minta saját utolsó karaktere kimarad a táblázatból, mert 0 ugrást adna.
skipping-why = Bármely rövidebb ugrásnál c-től eltérő karakter kerülne a szövegbeli c alá, így az az eltolás nem lehet érvényes. A táblázat
  karakterenként a legrövidebb ugrást őrzi, így nem ugrunk át találatot.
quicksearch-analysis = A táblázat d elemű ábécénél Θ(m + d). A keresés legjobb esetben Θ(n/(m+1)), ha T egyik karaktere sincs P-ben; legrosszabb esetben
  Θ((n−m+1)·m), például ha a minta aaaa, a szöveg aaaaaaaa. Hosszú mintával és nagy ábécével a leggyorsabb.
horspool-analysis = A táblázat d elemű ábécénél Θ(m + d). A keresés legjobb esetben Θ(n/m), ha T egyik karaktere sincs P-ben; legrosszabb esetben
  Θ((n−m+1)·m), például ha a minta baaa, a szöveg aaaaaaaa. Hosszú mintával és nagy ábécével a leggyorsabb.
skipping-uses = Szerkesztőkben és programkönyvtárakban, hétköznapi szövegben kereséshez: röviden megírható, és a legtöbb karaktert olvasatlanul
  átugorja.
quicksearch-books = Ez Sunday algoritmusa, táblázatát qsBc néven is ismerik. Egyes könyvek a legjobboldalibb c 0-tól számolt helyét tárolják (last[c]),
  és az ugrás m − last[c].
horspool-books = Boyer–Moore–Horspool néven is ismert, táblázata bmBc vagy t(c). Egyes könyvek e c 0-tól számolt helyét tárolják (last[c]), és az ugrás
  m − 1 − last[c].
kmp-idea = Ha j karakter egyezett, és a következő eltér, az imént olvasott szöveget ismerjük: ez P első j karaktere. Így csak P-n múlik, mennyit
  csúszhat. Addig csúszik, amíg e rész leghosszabb prefix-szuffixe (rövidebb prefixe, amely szuffixe is) a rész végének helyére kerül, és a
  keresés T ugyanazon karakterétől folytatódik.
kmp-example = { $pattern } prefix-szuffixeit a hosszától indulva, a táblázatot követve kapjuk: { $chain }. Teljes találat után tehát a minta csúszása
  { $period }.
kmp-why = Közbülső eltolás csak akkor illeszkedhetne, ha P egy prefixe az egyező rész szuffixe is lenne, vagyis prefix-szuffix. A leghosszabbat
  véve nem ugrunk át találatot. A táblázat ugyanígy épül, mert j+1 karakter prefix-szuffixe j karakter egy prefix-szuffixe, még egy egyező
  karakterrel. Így minden érték legfeljebb 1-gyel nagyobb az előzőnél, és prefix-szuffix prefix-szuffixe is prefix-szuffix.
kmp-analysis = A táblázat Θ(m), a keresés Θ(n), minden bemeneten. Minden összehasonlítás i-t vagy a mintát lépteti, és egyik sem lép n-nél többször,
  így számuk legfeljebb 2n. Legjobb esetben n, ha P első karaktere nincs T-ben; az aaab minta az aaaaaaaa szövegben megközelíti a 2n-t. A
  táblázat tárigénye Θ(m).
kmp-uses = Ahol a szöveg nem olvasható kétszer, például adatfolyamban, és ahol egy bemenet sem lehet lassú. A táblázat a sztring periódusát is
  megadja, és erre épül több minta egyidejű keresése (Aho–Corasick).
kmp-books = A táblázat neve π prefixfüggvény (--origin 0), hibafüggvény vagy lps is lehet. A könyvek csökkentik, eltolják, vagy mindkettő; a
  --check mindet ismeri. Knuth saját táblázata többet hagy ki (--strong).
books-next-lengths = next, π, lps (ELTE, CLRS)
books-next-lowered = mind −1 (Horowitz)
books-next-moved = jobbra tolva, −1-től
books-next-from-one = tolva, +1 (Yan Weimin)
borders-idea = Prefix-szuffix prefix-szuffixe is prefix-szuffix. Egy prefix prefix-szuffixei tehát láncot alkotnak a leghosszabbtól az üresig, és
  prefixenként egy szám mindet leírja.
borders-example = { $pattern } esetén { $set }, a next-lánc pedig { $chain }.
borders-why = Vegyük egy sztring két prefix-szuffixét. Mindkettő szuffix, így a rövidebb szuffixe a hosszabbnak; mindkettő prefix, így prefixe is.
  Ezért H(j)-ben a h alatti következő elem next(h). Továbbá 0 ≤ next(j) < j és next(j+1) ≤ next(j) + 1: egy prefix-szuffix utolsó karakterét
  elhagyva a rövidebb prefix egy prefix-szuffixét kapjuk.
borders-analysis = A tolás Θ(m²) átfedést próbál ki. Legjobb esetben mind rögtön elbukik (abcdef); legrosszabb esetben mindet végig kell hasonlítani
  (aaaaaa), ez Θ(m³). A KMP ugyanezt a next táblázatot Θ(m) időben adja.
borders-uses = Ez a KMP elméleti alapja. A leghosszabb prefix-szuffix a sztring periódusát is megadja: m − next(m) a legkisebb csúszás, amelynél
  egyezik önmagával.
borders-books = A prefix-szuffix olyan valódi prefix, amely szuffix is; keretnek (border) is hívják. A next a CLRS π prefixfüggvénye.
boyer-moore-idea = Jobbról hasonlítunk, hogy az eltérés minél többet eláruljon. A rossz karakternek P egy vele azonos karaktere fölé kell kerülnie, és
  ugyanígy a jó szuffixnek is. Mindkét szabály ad egy legkisebb ugrást, és a nagyobbat vesszük.
boyer-moore-why = Mindkét szabály csak olyan eltolást hagy ki, amely ellentmond T egy imént olvasott karakterének. Így egyik sem ugrik át találatot, és
  a nagyobbik sem. A rossz karakter visszalépést is javasolhat, de a jó szuffix mindig legalább 1-et.
boyer-moore-analysis = A táblázatok d elemű ábécénél Θ(m + d) idejűek. A keresés legjobb esetben Θ(n/m), ha T egyik karaktere sincs P-ben. Ha P nem fordul
  elő, O(n); az összes találat felsorolása legrosszabb esetben Θ((n−m+1)·m), például ha a minta aaaa, a szöveg aaaaaaaa.
boyer-moore-uses = A grepben és szerkesztőkben. A jó szuffix kis ábécénél, például DNS-nél éri meg a legjobban.
boyer-moore-books = A táblázatok neve delta1 és delta2, vagy bmBc és bmGs is lehet. Levitin a jó szuffixet a hosszával indexeli. Goodrich és Sedgewick
  csak a rossz karaktert használja, az utolsó helye alapján (--rule last-occurrence).
last-idea = Jobbról hasonlítunk. Ha a szöveg c karaktere eltér, a mintát addig toljuk, amíg a legjobboldalibb c-je alá kerül, de mindig legalább
  1-gyel előre.
last-why = Bármely rövidebb lépésnél az utolsó c-től jobbra álló, tehát c-től eltérő karakter kerülne a szövegbeli c alá. Az ilyen eltolás nem
  lehet érvényes.
last-analysis = A táblázat d elemű ábécénél Θ(m + d). A keresés legjobb esetben Θ(n/m), ha T egyik karaktere sincs P-ben; legrosszabb esetben
  Θ((n−m+1)·m), például ha a minta baaa, a szöveg aaaaaaaa.
rabin-karp-idea = Két számot gyorsabb összehasonlítani, mint m karaktert. Ezért minden ablakot számként olvasunk, és a maradékát őrizzük meg. Ha az
  ablak továbblép, kivonjuk az első jegyét, szorzunk az alappal, és hozzáadjuk az új jegyet.
rabin-karp-example = A minta hashe { $hash }. Nagyjából { $modulus } ablakból egynek véletlenül is ennyi; a hamis találatok száma itt { $spurious }.
rabin-karp-why = Összeg és szorzat bármikor vehető mod q, a maradék nem változik, így a gördített hash valóban az ablaké. Egyenlő sztringek hashe
  egyenlő, így nem marad ki előfordulás, és minden találatot karakterenként ellenőrzünk.
rabin-karp-analysis = Az első hashek Θ(m), minden további O(1). Legjobb esetben nincs találat, és a keresés Θ(n). Legrosszabb esetben minden ablak
  találat, például ha a minta aaaa, a szöveg aaaaaaaa; ez Θ((n−m+1)·m). Nagy q prímmel és kevés előfordulással várhatóan O(n + m).
rabin-karp-uses = Sok azonos hosszú minta egyidejű keresésére, például plágiumkereséshez. Fájlok szinkronizálásakor is gördülő hash találja meg a
  változatlan blokkokat.
rabin-karp-books = A CLRS-ben az alap d, a helyi érték h; Sedgewicknél R és RM. A --radix és a --modulus kapcsolóval megkaphatók egy könyv számai.
compare-search-idea = Mind az öt ugyanazt a feladatot oldja meg, de mást jegyeznek meg. Az egyszerű mintaillesztő semmit. A KMP azt, ami már egyezett. A
  Quicksearch, a Horspool és a Boyer–Moore táblázat alapján olvasatlanul ugrik át karaktereket.
compare-search-why = Mind csak olyan eltolást hagy ki, amely nem lehet érvényes, így ugyanazt az S halmazt találják. Az összehasonlítások száma jó mérce,
  mert mindegyikre O(1) egyéb munka jut.
compare-search-analysis = A KMP minden bemeneten Θ(n). Az egyszerű mintaillesztő legjobb esetben Θ(n). A három ugró legjobb esetben nagyjából Θ(n/m), ha T-ben
  kevés van P karaktereiből. A KMP kivételével legrosszabb esetben mind Θ((n−m+1)·m), például ha a minta aaaa, a szöveg aaaaaaaa.
compare-search-uses = Az ugrás hétköznapi szövegben keresett hosszú mintához jó, a KMP adatfolyamhoz és ismétlődő szöveghez, az egyszerű mintaillesztő
  rövid bemenethez.
compare-search-books = A könyvek másképp számolnak: van, amelyik a táblázatépítés összehasonlításait is beleveszi, és van, amelyik megáll az első
  találatnál (--first).
