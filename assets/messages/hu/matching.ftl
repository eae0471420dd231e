# Model-written translation.

topic-matching = Mintaillesztés
phase-search = keresés
pane-search = Keresés
status-comparisons = összehasonlítás: { $count }
convention-origin = az első pozíció: { $origin }
outcome-shifts = Érvényes eltolások
outcome-comparisons = Összehasonlítások

match-found = { $pattern } végig illeszkedik ({ $place }): { $shift } érvényes eltolás, bekerül S-be.
match-result = { $count ->
    [0] A minta nem fordul elő: { $set }.
    [one] A minta egyszer szerepel: { $set }.
   *[other] A minta { $count } helyen szerepel: { $set }.
  }
match-result-too-long = A minta hosszabb a szövegnél, így { $set }.

the-pattern = a minta
error-empty-pattern = a minta üres; legalább egy keresendő betű kell
error-pattern-too-long = a minta { $length } betűs, a korlát { $limit }; csak egy részét keresse

window-matched = Eltolás: { $shift }. { $text } és { $pattern } egyezik. Ez a minta { $m } betűjéből { $count }.
window-mismatched = { $text } és { $pattern } eltér: { $shift } érvénytelen eltolás ({ $count } összehasonlítás).

brute-force-title = Nyers erő
brute-force-summary = A minta kipróbálása minden eltolással, balról az első eltérésig hasonlítva
brute-force-intro = Hol fordul elő { $pattern } a szövegben? A nyers erő minden helyet kipróbál. Az s eltolás a szöveg minta előtti betűinek száma.
brute-force-begun = A minta 0 eltolással, a szöveg első betűje alól indul. Minden eltolás egy sor, jobbra az összehasonlítások számával.
brute-force-moves = { $count ->
    [0] A minta eggyel jobbra lép.
   *[other] A minta eggyel jobbra lép, az egyezéseket elfelejtjük.
  }
brute-force-last = Ez volt az utolsó lehetséges eltolás.
brute-force-cost = Ez { $count } összehasonlítás; legrosszabb eset: (n−m+1)·m = { $bound }.

phase-shift-table = ugrástábla
pane-shift-table = Ugrástábla
shift-table-wrote = { $letter } { $count } hellyel áll a döntő betű előtt, így { $count } hosszú ugrással kerülne alá: { $entry }.
shift-table-overwrote = A régi érték ({ $old }) átugorhatna egy találatot, felülírjuk.
shift-table-finished = Kész a táblázat. Minden betűnél az utoljára beírt, vagyis a legkisebb érték marad.
skipping-jumped = A táblázatban { $entry }, az ugrás { $by }: így a minta legközelebbi { $symbol } betűje kerül alá.
skipping-jumped-past = A mintából nem kerülhet alá { $symbol } ({ $entry }), így átugorjuk: az ugrás { $by }.
skipping-cost = Ez { $count } összehasonlítás (n = { $n }); a legrosszabb eset így is (n−m+1)·m = { $bound }.

quicksearch-title = Quicksearch
quicksearch-summary = Az ablak utáni betű dönti el, mekkorát ugrik a minta
quicksearch-intro = Az ablak utáni betű biztosan része a következő próbának, így az dönt az ugrásról. Egy táblázat betűnként megadja, mekkorát ugorhat { $pattern }.
quicksearch-table-begun = Ha a döntő betű nem szerepel a mintában, a minta át is ugorhatja. Ezért minden betű kezdőértéke m+1 = { $shift }.
quicksearch-search-begun = A minta 0 eltolással indul. Balról hasonlítunk, mint a nyers erőnél; csak a próba utáni ugrás más.
quicksearch-deciding = Az ablak utáni betű: { $letter }.

borders-title = Keretek
borders-summary = Minden prefix összes kerete: a next-lánc éppen ezeket járja be
phase-slide = tolás
phase-chain = lánc
pane-sliding = A prefix önmaga alatt
pane-borders = Keretek
pane-chains = Láncok
heading-prefix = prefix
heading-chain = next-lánc
borders-intro = Egy szó kerete olyan valódi prefixe, amely szuffixe is. H(j) az első j betű kerethosszainak halmaza, next(j) pedig közülük a legnagyobb.
borders-prefix = Most j = { $j }, a prefix { $prefix }. Másolatát egyesével jobbra toljuk, és megnézzük, hol egyezik az átfedés.
borders-differs = { $h } hosszú átfedésnél az eleje ({ $start }) és a vége ({ $end }) eltér, így { $h } nem kerethossz.
borders-found = { $h } hosszú átfedésnél az eleje és a vége is { $start }, így { $h } ∈ H({ $j }).
borders-empty = Átfedés nélkül nincs eltérés, így 0 mindig H({ $j }) eleme.
borders-collected = Tehát { $set }. Legnagyobb eleme: { $entry }.
borders-chains-begun = Elég a leghosszabb keretet tárolni, mert minden rövidebb ennek is kerete. Hogy ezt lássuk, kövessük a next-láncot minden j-től.
borders-followed = { $h ->
    [0] { $prefix } egyetlen kerete az üres: { $entry }.
   *[other] { $prefix } leghosszabb kerete { $h } hosszú: { $entry }.
  }
borders-chain-goes-on = Így { $h } ∈ H({ $j }), és a lánc onnan folytatódik.
borders-chain-ends = Vége a láncnak; csökkenő sorban épp ezeket érintette: { $set }.
borders-finished = Minden lánc épp H(j) elemeit járta be, így a next minden keretet megad. A tolás { $slides } próba volt; a KMP-nek legfeljebb 2m = { $bound } összehasonlítás kell.
