# Model-written translation.

horspool-title = Horspool
horspool-summary = Jobbról hasonlít, és az ablak utolsó betűje dönt az ugrásról
horspool-intro = A Horspool jobbról hasonlít, majd a szöveg mintavég fölötti betűjét nézi. Egy táblázat betűnként megadja, mekkorát ugorhat { $pattern }.
horspool-table-begun = Ha a döntő betű nincs a minta többi betűje közt, átugorható. Ezért minden betű kezdőértéke m = { $shift }. Az utolsó betű kimarad: 0-t adna.
horspool-search-begun = A minta 0 eltolással indul. Minden próba jobbról hasonlít, az első eltérésig.
horspool-deciding = Az ablak utolsó betűje: { $letter }.

boyer-moore-title = Boyer–Moore
boyer-moore-summary = Jobbról hasonlít, és a rossz betű és a jó szuffix ugrásából a nagyobbat veszi
phase-good-suffix = jó szuffix
pane-good-suffix = Jó szuffix
boyer-moore-intro = A Boyer–Moore jobbról hasonlítja a mintát ({ $pattern }). Eltéréskor két szabály ajánl biztos ugrást, a nagyobb nyer. Mindkettőnek van táblázata.
boyer-moore-table-begun = Az első szabály a rossz betűt nézi: a szöveg eltérő betűjét. Táblázata a Horspoolé, a mintavég fölötti döntő betűre. Minden betű kezdőértéke m = { $shift }.
boyer-moore-suffixes-begun = A második szabály az egyező részt, a jó szuffixet nézi. Minden eltérési helyhez a legkisebb csúszás kell, amely az ismert betűkhöz illik.
boyer-moore-suffix = Ha { $letter } eltér, { $matched ->
    [0] még semmi sem egyezett.
   *[other] { $suffix } már egyezett.
  } A csúszásnak ehhez illenie kell, és az eltérés helyére nem jöhet újra { $symbol }. A legkisebb: { $shift }.
boyer-moore-moved = A rossz betű szerint { $bad }, a jó szuffix szerint { $good }. Mindkettő biztos, így a nagyobbat ugorjuk: { $by }.
boyer-moore-restarted = Találat után a minta a periódusával lép ({ $period }): ez a legkisebb csúszás, ahol egyezik önmagával.
ask-good-suffix = Mennyit csúszhat a minta, ha { $letter } eltér?
hint-good-suffix = Tolja, amíg az egyező rész újra illik, és előtte más betű áll, vagy semmi.
hint-longer-jump = Vegye a két szabályból a nagyobbat; a rossz betűé a táblabeli érték mínusz az egyezések száma.

rabin-karp-title = Rabin–Karp
rabin-karp-summary = Minden ablak egy szám; betűket csak egyező maradéknál hasonlítunk
phase-hash = hash
pane-hashes = Hashek
heading-digit = jegy
heading-hash = hash
status-spurious = hamis: { $count }
outcome-spurious = Hamis találat
field-modulus = Modulus
convention-rabin-karp = alap: { $radix }, modulus: { $modulus }
rabin-karp-intro = A Rabin–Karp a mintát ({ $pattern }) és minden ablakot számként olvas, és csak a maradékát őrzi: ez a hash. Eltérő hash betűvizsgálat nélkül kizárja az eltolást.
rabin-karp-begun = Előbb a minta hashe. Minden betű egy számjegy, az alap { $radix }, és modulo { $modulus } számolunk.
rabin-karp-hashed = A következő jegy { $letter }: szorzunk az alappal, és hozzáadjuk: { $sum }.
rabin-karp-search-begun = Most minden ablak hashét összevetjük a mintáéval ({ $hash }).
rabin-karp-first = Az első ablak hashe úgy készül, mint a mintáé: { $hash }.
rabin-karp-rolled = Eltolás: { $shift }, hash: { $sum }. A régi első jegy kiesik, új utolsó jön.
rabin-karp-verdict = { $hit ->
    [yes] Ez a minta hashe, így a betűket is össze kell vetni.
   *[no] Ez nem { $hash }, így betűt nem hasonlítunk.
  }
rabin-karp-spurious = A hash egyezett, a betűk nem: az eltolás ({ $shift }) hamis találat. Két szám maradéka lehet azonos.
rabin-karp-cost = Hamis találat: { $spurious }. Összehasonlítás: { $count }; ha minden hash egyezne, akár (n−m+1)·m = { $bound }.
ask-hash = Mennyi a hash, ha az ablak { $window }?
hint-hash = Olvassa { $radix } alapú számként, és vegye a maradékát modulo { $modulus }.

phase-strong = erős
pane-strong = Knuth-tábla
field-strong = Knuth-tábla
convention-strong = Knuth erős táblázata
kmp-strong-begun = Ha a keret után az imént eltérő betű áll, újra eltérne. Knuth táblázata kihagyja az ilyen kereteket.
kmp-strong-finished = Az utolsó elem teljes találat után kell. Ott nem volt eltérés, így marad: { $entry }.
kmp-strong-kept = { $prefix } után { $failed } eltér. A kerete után { $other } áll, ez más, és egyezhet, így az érték marad: { $entry }.
kmp-strong-skipped = { $prefix } után { $failed } eltér. A kerete után ugyanez a betű áll, így { $empty ->
    [yes] egy keret sem segít, a szövegben lépni kell:
   *[no] a keret saját értékét vesszük át:
  } { $entry }.
kmp-strong-fell-back = { $prefix } illeszkedett, de egy kerete sem folytatható e betűvel ({ $entry }). A minta { $distance } hellyel jobbra csúszik, és elölről kezd.
ask-strong = Mi áll Knuth táblázatában, ha a prefix { $prefix }?
hint-strong = A leghosszabb keret kell, amely után más betű áll, mint a prefix után; ha nincs, −1.

lz77-title = LZ77
lz77-summary = Az ismétlés helyére a távolsága és a hossza kerül
lz77-decode-title = LZ77-dekódolás
lz77-decode-summary = Az ismétlések másolása a már kiírt szövegből
pane-triples = Hármasok
heading-triple = hármas
heading-offset = táv
heading-copy = másolat
heading-stands-for = jelentése
field-triples = Hármasok
field-window = Ablak
field-lookahead = Előretekintés
convention-lz77 = ablak: { $window }, előrenézés: { $lookahead }
convention-lz77-decode = távolság, hossz, következő betű
lz77-intro = Az LZ77 szótára maga a szöveg. Minden hármas megadja egy ismétlés távolságát, hosszát és az utána jövő betűt. A ZIP és a PNG is ezt használja, Huffman-kóddal.
lz77-decode-intro = Minden hármas megadja, mennyit lépjünk vissza a szövegben, hány betűt másoljunk, és mi jön utánuk.
lz77-begun = Még nincs mit másolni, így az első hármas csak új betűt hozhat.
lz77-no-match = Itt nem kezdődhet ismétlés, a hármas csak a betűt hozza: { $triple }.
lz77-match = A leghosszabb ismétlés { $copy }, legközelebb { $offset } hellyel előbb kezdődik. Az utána álló betűvel: { $triple }.
lz77-literal = { $triple } nem másol, csak a betűjét írja ki.
lz77-copied = { $triple }: { $offset } hellyel korábbról { $copy }, majd a saját betűje.
lz77-overlap = A másolat átfedi önmagát; betűnként haladva ez működik.
lz77-result = { $count } hármas, egyenként { $width } bit. Ez { $bits } bit, fix hosszal { $fixed }; táblázat nem kell.
lz77-decoded = A szöveg: { $text }.
ask-triple = { $number }. betű: melyik hármast írjuk ki?
form-triple = távolság, hossz, betű
hint-triple = A leghosszabb korábban kezdődő ismétlés kell, több közül a legközelebbi; egy betű maradjon utána.
also-farther-repeat = ✓ Jó: ez ugyanazt másolja. Itt a legközelebbi ismétlést vesszük.
ask-copy = Mely betűket írja ki { $triple }?
hint-copy = Lépjen vissza a távolsággal, másoljon betűnként, majd írja ki a hármas betűjét.
error-lz77-offset = a lista { $number }. hármasában a távolság { $offset }, de az eddigi szöveg hossza { $written }; a távolság 1 és e hossz közé essen
error-lz77-too-far = ilyen hosszú szövegnél a --{ $option } értéke legfeljebb { $limit }; csökkentse, vagy adjon rövidebb szöveget
error-lz77-no-symbol = a lista { $number }. hármasában nincs betű; mindet így írja: (1,1,c)

topic-comparisons = Összevetés
course-beyond = Extra
choose-title = Lecke ezzel a bemenettel
bar-open-lesson = lecke
bar-back = vissza
page-plot = Grafikon. A görbék felülről lefelé: { $names }
phase-race = futam
phase-totals = összeg
compare-search-title = Keresők versenye
compare-search-summary = Verseny egy bemeneten, lépésenként egy hasonlítással
pane-race = Futam
pane-way-through = Út a szövegen át
pane-comparisons = Összehasonlítások
compare-search-intro = Öt kereső, egy szöveg, a minta { $pattern }. Mind külön sávon fut, lépésenként egyet hasonlít, így a legtakarékosabb ér be elsőként.
compare-search-begun = Mind 0 eltolással indul. A táblázatok építése nem számít bele. A kipróbált eltolásokat pont jelöli a sávokon.
compare-search-round = { $round }. összehasonlítás a még futó sávokon. Az élen: { $leader } (eltolás: { $shift }).
compare-search-level = { $round }. összehasonlítás a még futó sávokon. Fej fej mellett állnak (eltolás: { $shift }).
compare-search-finished = { $round } összehasonlítással a szöveg végére ért: { $names }.
compare-search-tie = A találatok azonosak, és az összehasonlítások száma is: { $count }.
compare-search-result = A találatok azonosak. A legkevesebb összehasonlítás: { $best } ({ $least }), a legtöbb: { $worst } ({ $most }).
compare-search-why-skipping = Itt az ugrás nyer: kevesebbet hasonlít, mint ahány betűs a szöveg ({ $n }).
compare-search-why-kmp = A KMP nem lép vissza a szövegben, így a korlátja mindig 2n = { $bound }.
ask-fewest-comparisons = Melyik kereső hasonlít majd a legkevesebbet?
hint-fewest-comparisons = Melyik mekkorát ugorhat? A ritka betűk és a hosszú minta az ugróknak kedvez.
also-as-good = ✓ Jó: ez is ugyanolyan jól teljesít.

compare-codes-title = Kódok versenye
compare-codes-summary = Öt kód bitjeinek grafikonja a szöveg olvasása közben, az entrópiakorláttal
pane-plot = Bitek olvasás közben
contestant-fixed = Fix
pane-totals = Összesen, bitben
pane-counting = Hogyan számolunk?
heading-coded = szöveg
heading-table = tábla
heading-with-table = táblával
entropy-bound = Entrópia
counted-fixed = betűnként { $width }; a tábla az ábécé minden bájtjára 8
counted-huffman = a kódszavak; a tábla, mint fent, és csúcsonként 1
counted-lzw = { $count } kód × { $width }
counted-lz78 = { $count } pár × ({ $number } + { $symbol })
counted-lz78-bare = (az utolsóban nincs betű)
counted-lz77 = { $count } hármas × ({ $offset } + { $length } + { $symbol })
counted-entropy = n·H, minden betűnkénti kód alsó korlátja
convention-compare-codes = legkisebb fix mezőhosszak
compare-codes-intro = Öt kód kapja ugyanazt a szöveget. A grafikonon az addig kiírt bitek száma látszik, így a legalsó vonal a legrövidebb kód.
compare-codes-begun = A fix hosszú és a Huffman-kód minden betűnél ír. A szótáras kódok csak a szavak végén, így lépcsősen nőnek.
compare-codes-read = { $number }. betű: { $symbol }. Eddig { $best } írta a legkevesebb bitet: { $bits }.
compare-codes-result = A legrövidebb: { $best }, { $bits } bit; táblázattal együtt: { $overall }, { $total } bit. Az entrópiakorlát alá csak ismétléseket használó kód juthat.
ask-fewest-bits = Melyik kódnak kell a legkevesebb bit, táblázat nélkül?
hint-fewest-bits = A szótár csak hosszú ismétléseknél térül meg, az egyenetlen gyakoriság azonnal.

example-horspool = Ugrás az ablak utolsó betűje szerint
example-boyer-moore = Két szabály, a nagyobb ugrás nyer
example-rabin-karp = Gördülő hash, egy hamis találattal
example-kmp-strong = Knuth kihagyja az esélytelen kereteket
example-lz77 = Ismétlések távolsággal és hosszal
example-lz77-decode = Önmagát átfedő másolat
example-compare-search = Öt kereső versenye egy szövegen
example-compare-worst = Ezért kell a KMP: aaaab és aaaa…ab
example-compare-codes = ABRAKADABRA öt kóddal
example-compare-repeats = Ismétlésekkel az entrópiakorlát alá
