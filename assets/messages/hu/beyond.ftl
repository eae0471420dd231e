# Model-written translation.

horspool-title = Horspool
horspool-summary = Jobbról hasonlít, és az ablak utolsó karaktere dönt az ugrásról
horspool-intro = A Horspool jobbról hasonlít, majd az ablak utolsó karakterét nézi. Egy táblázat karakterenként megadja, mekkorát ugorhat { $pattern }.
horspool-table-begun = Minden x az ablak egy karaktere, c az utolsó. Ha P-ben korábban nincs c, P átugorhatja, így minden oszlop kezdőértéke m = { $shift }. P utolsó karaktere kimarad: 0-t adna.
horspool-search-begun = A minta 0 eltolással indul. Minden próba jobbról hasonlít, az első eltérésig.
horspool-deciding = Az ablak utolsó karaktere: { $letter }.

boyer-moore-title = Boyer–Moore
boyer-moore-summary = Jobbról hasonlít, és a rossz karakter és a jó szuffix ugrásából a nagyobbat veszi
phase-good-suffix = jó szuffix
pane-good-suffix = Jó szuffix
boyer-moore-intro = A Boyer–Moore jobbról hasonlítja a mintát ({ $pattern }). Eltéréskor két szabály ajánl biztos ugrást, a nagyobb nyer. Mindkettőnek van táblázata.
boyer-moore-table-begun = Az első táblázat a minta végénél álló rossz c karakteré; az x-ek a szöveg más karakterei. Ha a mintában korábban nincs c, átugorható: minden kezdőérték m = { $shift }.
boyer-moore-suffixes-begun = A második táblázat a jó szuffixé. Minden j eltérési helyhez d = 1, 2, … csúszást próbálunk, míg egy nem illik mindahhoz, amit a szövegről tudunk.
boyer-moore-suffix = { $matched ->
    [0] Ha { $letter } eltér, csak az kell, hogy
   *[other] Ha { $letter } eltér, utána a szövegben { $suffix } áll. A csúszás illjen ehhez, és
  } az eltérés helyére ne { $symbol } kerüljön. Az első ilyen csúszás: { $shift }.
boyer-moore-moved = { $entry } P végétől számít, így az egyezések számát levonjuk: { $bad }{ $forward ->
    [yes] .
   *[no] , ez nem visz előre.
  } A jó szuffix szerint { $good }. { $tie ->
    [yes] Mindkét ugrás { $by }.
   *[no] A nagyobb ugrás { $by }.
  }
boyer-moore-restarted = Találat után az ugrás { $entry }: a legkisebb csúszás, amelynél a minta egyezik önmagával.
ask-good-suffix = Mennyit csúszhat a minta, ha { $letter } eltér?
hint-good-suffix = Tolja, amíg az egyező rész újra illik, és előtte más karakter áll, vagy semmi.
hint-longer-jump = Vegye a két szabályból a nagyobbat; a rossz karakteré a táblabeli érték mínusz az egyezések száma.

rabin-karp-title = Rabin–Karp
rabin-karp-summary = Minden ablak egy szám; karaktereket csak egyező maradéknál hasonlítunk
phase-hash = hash
pane-hashes = A minta hashe
heading-digit = jegy
heading-hash = hash
status-spurious = hamis: { $count }
outcome-spurious = Hamis találat
field-modulus = Modulus
convention-rabin-karp = alap: { $radix }, modulus: { $modulus }
rabin-karp-intro = Egyenlő sztringek hashe egyenlő. Így csak a mintával ({ $pattern }) azonos hashű ablakot kell megvizsgálni, és minden hash pár művelettel adódik az előzőből.
rabin-karp-begun = Előbb a minta p hashe, jegyenként. Az alap r = { $radix }, és csak a maradékot őrizzük meg modulo q = { $modulus }, hogy a számok kicsik maradjanak.
rabin-karp-hashed = A következő jegy { $letter }: szorzunk az alappal, és hozzáadjuk: { $sum }.
rabin-karp-search-begun = Minden ablak t hashét ezzel vetjük össze: p = { $hash }. Az első jegy helyi értéke r az (m−1)-ediken, ahogy 234-ben a 2-é 100. A kivonásához kell w = { $weight }.
rabin-karp-first = Az első ablak hashe úgy készül, mint a mintáé: { $hash }.
rabin-karp-rolled = Eltolás: { $shift }. Kilép a = { $dropped }, belép b = { $added }, így t = { $hash }.
rabin-karp-verdict = { $hit ->
    [yes] Ez a minta hashe, így a karaktereket is össze kell vetni.
   *[no] Ez nem { $hash }, így karaktert nem hasonlítunk.
  }
rabin-karp-spurious = A hash egyezett, a karakterek nem: az eltolás ({ $shift }) hamis találat. Két szám maradéka lehet azonos.
rabin-karp-cost = Hamis találat: { $spurious }. Összehasonlítás: { $count }. Ha mind az n−m+1 ablak találat lenne, m-esével { $bound } kellene.
ask-hash = Mennyi a hash, ha az ablak { $window }?
hint-hash = Olvassa { $radix } alapú számként, és vegye a maradékát modulo { $modulus }.

phase-strong = erős
pane-strong = Knuth-tábla
field-strong = Knuth-tábla
convention-strong = Knuth erős táblázata
kmp-strong-begun = Ha a prefix-szuffix után az imént eltérő karakter áll, újra eltérne. Knuth táblázata az ilyeneket kihagyja.
kmp-strong-finished = Az utolsó elem teljes találat után kell. Ott nem volt eltérés, így marad: { $entry }.
kmp-strong-kept = { $prefix } után { $failed } eltér. A prefix-szuffixe után { $other } áll, ez más, és egyezhet, így az érték marad: { $entry }.
kmp-strong-skipped = { $prefix } után { $failed } eltér. A prefix-szuffixe után ugyanez a karakter áll, így { $empty ->
    [yes] egy prefix-szuffix sem segít, a szövegben lépni kell:
   *[no] a prefix-szuffix saját értékét vesszük át:
  } { $entry }.
kmp-strong-fell-back = { $prefix } illeszkedett, de egy prefix-szuffixe sem folytatható e karakterrel ({ $entry }). A minta { $distance } hellyel jobbra csúszik, és elölről kezd.
ask-strong = Mi áll Knuth táblázatában, ha a prefix { $prefix }?
hint-strong = A leghosszabb prefix-szuffix kell, amely után más karakter áll, mint a prefix után; ha nincs, −1.

lz77-title = LZ77
lz77-summary = Az ismétlés helyére a távolsága és a hossza kerül
lz77-decode-title = LZ77-kitömörítés
lz77-decode-summary = Az ismétlések másolása a már kiírt szövegből
pane-triples = Hármasok
heading-triple = hármas
heading-offset = táv
heading-copy = másolat
heading-stands-for = jelentése
field-triples = Hármasok
field-window = Ablak
field-lookahead = Előretekintés
convention-lz77 = ablak: { $window }, előretekintés: { $lookahead }
convention-lz77-decode = távolság, hossz, következő karakter
lz77-intro = Az LZ77 szótára maga a szöveg. Minden helyen megkeresi a folytatás leghosszabb korábbi előfordulását, és egy hármast ír helyette.
lz77-decode-intro = Minden hármas megadja, mennyit lépjünk vissza a szövegben, hány karaktert másoljunk, és mi jön utánuk.
lz77-begun = Még nincs előzmény, így az első hármas csak új karaktert hozhat. A felső sor a korábbi karakterek távolságát mutatja majd.
lz77-no-match = { $limit ->
    [end] { $symbol } az utolsó karakter, és a hármasnak kell egy saját, így nem másolunk
    [window] { $symbol } már szerepelt, de az ablak előtt, így nincs mit másolni
   *[differs] Az ablakban nincs { $symbol }, így nincs mit másolni
  }: { $triple }.
lz77-match = { $limit ->
    [lookahead] Az ismétlés ({ $copy }, távolság: { $offset }) folytatódna, de az előretekintés nem engedi.
    [end] Az ismétlés ({ $copy }, távolság: { $offset }) folytatódna, de az utolsó karakter a hármasé.
   *[differs] Az ablak leghosszabb ismétlése { $copy }, a legközelebbi távolsága { $offset }.
  } A következő karakterrel: { $triple }.
lz77-literal = { $triple } nem másol, csak a karakterét írja ki.
lz77-copied = { $triple }: visszalépés { $offset }, a másolat { $copy }, majd a saját karaktere.
lz77-overlap = A másolat karakterenként önmagába fut.
lz77-result = A hármasok hossza { $sum } bit, fix hosszal { $fixed }.
ask-triple = { $number }. karakter: melyik hármast írjuk ki?
form-triple = távolság, hossz, karakter
hint-triple = A leghosszabb korábban kezdődő ismétlés kell, több közül a legközelebbi; egy karakter maradjon utána.
also-farther-repeat = ✓ Jó: ez ugyanazt másolja. Itt a legközelebbi ismétlést vesszük.
ask-copy = Mely karaktereket írja ki { $triple }?
hint-copy = Lépjen vissza a távolsággal, másoljon karakterenként, majd írja ki a hármas karakterét.
error-lz77-offset = a lista { $number }. hármasában a távolság { $offset }, de az eddigi szöveg hossza { $written }; a távolság 1 és e hossz közé essen
error-lz77-too-far = ilyen hosszú szövegnél a --{ $option } értéke legfeljebb { $limit }; csökkentse, vagy adjon rövidebb szöveget
error-lz77-no-symbol = a lista { $number }. hármasában nincs karakter, pedig az csak az utolsó másolatból hiányozhat; mindet így írja: (1,1,c)

topic-comparisons = Összevetés
course-beyond = Egyéb
choose-title = Lecke ezzel a bemenettel
bar-open-lesson = lecke
bar-back = vissza
page-plot = Grafikon. A görbék felülről lefelé: { $names }
phase-race = futam
phase-totals = összeg
compare-search-title = Keresők versenye
compare-search-summary = Verseny egy bemeneten, lépésenként egy hasonlítással
pane-race = Futam
pane-way-through = Megtett út
pane-comparisons = Összehasonlítások
compare-search-intro = Öt kereső, egy szöveg, a minta { $pattern }. Mind lépésenként egyet hasonlít, így az ér be elsőként, amelyiknek a legkevesebb kell. Enter: bármelyik saját leckéje.
compare-search-begun = Mind 0 eltolással indul. A táblázatok építése nem számít bele. A kipróbált eltolásokat pont jelöli a sávokon.
compare-search-round = { $round }. összehasonlítás a még futó sávokon. Az élen: { $leader } (eltolás: { $shift }).
compare-search-level = { $round }. összehasonlítás a még futó sávokon. Fej fej mellett állnak (eltolás: { $shift }).
compare-search-finished = { $round } összehasonlítással a szöveg végére ért: { $names }.
compare-search-tie = A találatok azonosak, és az összehasonlítások száma is: { $count }.
compare-search-result = Az érvényes eltolások azonosak. Legkevesebb összehasonlítás: { $best } ({ $least }). Legtöbb: { $worst } ({ $most }).
compare-search-why-skipping = A győztes ugrik: a szöveg hosszánál ({ $n }) is kevesebb kell neki.
compare-search-why-kmp = A KMP nem lép vissza a szövegben, így a korlátja mindig 2n = { $bound }.
ask-fewest-comparisons = Melyik kereső hasonlít majd a legkevesebbet?
hint-fewest-comparisons = Melyik mekkorát ugorhat? A ritka karakterek és a hosszú minta az ugróknak kedvez.
also-as-good = ✓ Jó: ez is ugyanolyan jól teljesít.

compare-codes-title = Kódok versenye
compare-codes-summary = Öt kód bitjeinek grafikonja a szöveg olvasása közben, az entrópiakorláttal
pane-plot = Bit/karakter eddig
contestant-fixed = Fix
pane-totals = Összesen, bitben
pane-counting = A bitek számolása
heading-coded = szöveg
heading-table = tábla
heading-with-table = táblával
entropy-bound = Entrópia
counted-fixed = karakterek × kódhossz: { $sum }; tábla: bájtonként 8
counted-huffman = a kódszavak hossza; tábla: ugyanaz, és csúcsonként 1
counted-lzw = kódok × kódhossz: { $sum }; a legnagyobb kód { $largest }
counted-lz78 = párok × (szám+karakter): { $sum }
counted-lz77 = hármasok × (táv+hossz+karakter): { $sum }
counted-entropy = karakterek × entrópia: { $sum }
convention-compare-codes = a számok bithosszát a legnagyobb szabja meg
compare-codes-intro = Öt kód, egy szöveg. Minél lejjebb fut egy kód vonala, annál kevesebb bit kell neki. Enter: bármelyik saját leckéje.
compare-codes-begun = Minden vonal egy kód eddigi bitjeit mutatja, osztva az olvasott karakterek számával. A szótáras kód a sztring elején fizet, így vonala esik, míg a sztring nő.
compare-codes-read = { $number }. karakter: { $symbol }. Eddig a legjobb: { $best }, karakterenként { $sum } bit.
compare-codes-result = Legkevesebb bit: { $best } ({ $bits }). Táblázattal: { $overall } ({ $total }). Az entrópia csak a karakterenkénti kódok korlátja.
ask-fewest-bits = Melyik kódnak kell a legkevesebb bit, táblázat nélkül?
hint-fewest-bits = A szótár csak hosszú ismétléseknél térül meg, az egyenetlen gyakoriság azonnal.

example-horspool = Ugrás az ablak utolsó karaktere szerint
example-boyer-moore = Két szabály, a nagyobb ugrás nyer
example-rabin-karp = Gördülő hash, egy hamis találattal
example-kmp-strong = Knuth kihagyja az esélytelen próbákat
example-lz77 = Ismétlések távolsággal és hosszal
example-lz77-decode = Önmagát átfedő másolat
example-compare-search = Öt kereső versenye egy szövegen
example-compare-worst = Ezért kell a KMP: aaaab és aaaa…ab
example-compare-codes = ABRAKADABRA öt kóddal
example-compare-repeats = Ismétlésekkel az entrópiakorlát alá
field-rule = Szabály
field-radix = Alapszám
phase-last-table = utolsó helyek
pane-last-table = Utolsó helyek
convention-last-occurrence = az utolsó előfordulás szabálya
last-intro = Eltérés után a szöveg karaktere csak önmaga egy példányával egyezhet a mintában ({ $pattern }). Ezért táblázatba írjuk, hol áll utoljára az egyes karakter a mintában.
last-begun = Ami nincs a mintában, annak nincs utolsó helye. Az értéke −1, mintha éppen a minta előtt állna; kezdetben mindé ennyi.
last-wrote = { $letter } eddig az utolsó ilyen karakter: { $entry }.
last-overwrote = A korábbi érték { $old } volt.
last-finished = A táblázat kész. Minden karakternél az utoljára beírt, vagyis a legjobboldalibb hely marad.
last-slid = A mintában az utolsó { $symbol } az eltéréstől balra áll ({ $entry }). Az ugrás { $sum }: így a szövegbeli { $symbol } alá kerül.
last-slid-past = A mintában nincs { $symbol } ({ $entry }), így az ugrás { $sum }: a minta a szövegbeli { $symbol } mögé kerül.
last-slid-least = A mintában az utolsó { $symbol } az eltéréstől jobbra áll ({ $entry }), és { $sum } visszafelé vinne. Ezért az ugrás a legkisebb: { $by }.
last-slid-after-match = Találat után nincs eltérő karakter, így a minta 1-gyel lép tovább.
hint-last = Vegye a szöveg eltérő c karakterét és az eltérés j helyét a mintában: az ugrás j − last[c], de legalább 1.
lz77-copied-last = { $triple }: visszalépés { $offset }, a másolat { $copy }. A szöveg itt véget ér, ezért nincs karaktere.
pane-slides = Kipróbált csúszások
slide-differs = más a szuffix
slide-fails-again = újra eltérne
slide-will-do = ✓ jó
heading-bad-letter = rossz kar.
heading-good-suffix = jó szuffix
pane-rolling = Hashről hashre
rabin-karp-negative = (A maradék nem lehet negatív, ezért q-t adunk hozzá, amíg az.)
status-lanes = #: eddigi hasonlítások
pane-repeats = Ismétlések innen
heading-window = ablak
heading-lookahead = előretek.
heading-repeat = ismét.
heading-length = hossz
heading-limit = mi állítja le
lz77-limit = { $limit ->
    [lookahead] előretek.
    [end] T vége
    [window] túl messze
   *[differs] utána eltér
  }
lz77-lost = Egy hosszabb az ablak előtt kezdődik.
axis-symbols-read = olvasott kar.
