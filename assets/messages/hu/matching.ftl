# Model-written translation.

topic-matching = Mintaillesztés
phase-search = keresés
pane-search = Keresés
convention-origin = az első pozíció: { $origin }
outcome-shifts = Érvényes eltolások
outcome-comparisons = Összehasonlítások

match-found = { $pattern } végig illeszkedik ({ $place }), így s = { $shift } érvényes eltolás, bekerül S-be.
match-result = { $count ->
    [0] A minta nem fordul elő: { $set }.
    [one] A minta egyszer szerepel: { $set }.
   *[other] A minta { $count } helyen szerepel: { $set }.
  }
match-result-too-long = A minta hosszabb a szövegnél, így { $set }.

the-pattern = a minta
error-empty-pattern = a minta üres; legalább egy keresendő karakter kell
error-pattern-too-long = a minta { $length } karakteres, a korlát { $limit }; csak egy részét keresse

window-matched = Eltolás: { $shift }. { $text } és { $pattern } egyezik. Ez a minta { $m } karakteréből { $count }.
window-mismatched = { $text } és { $pattern } eltér: s = { $shift } érvénytelen eltolás ({ $count } összehasonlítás).

brute-force-title = Egyszerű mintaillesztő
brute-force-summary = A minta kipróbálása minden eltolással, balról az első eltérésig hasonlítva
brute-force-intro = Az egyszerű mintaillesztő minden eltolást kipróbál, és balról hasonlít az első eltérésig.
brute-force-begun = A minta 0 eltolással, a szöveg első karaktere alól indul. Minden eltolás egy sor, jobbra az összehasonlítások számával.
brute-force-moves = { $count ->
    [0] A minta eggyel jobbra lép.
   *[other] A minta eggyel jobbra lép, az egyezéseket elfelejtjük.
  }
brute-force-last = Ez volt az utolsó lehetséges eltolás.
brute-force-cost = Ez { $count ->
    [one] 1 összehasonlítás
   *[other] { $count } összehasonlítás
  }. Legrosszabb esetben mind az n−m+1 eltolásnál m kell, összesen { $bound }.

phase-shift-table = ugrástábla
pane-shift-table = Ugrástábla
shift-table-wrote = { $letter } a szöveg c karaktere előtt áll { $count ->
    [one] 1 hellyel
   *[other] { $count } hellyel
  }. Ha c ugyanez a karakter, { $count } hosszú ugrás viszi alá: { $entry }.
shift-table-overwrote = A régi érték ({ $old }) átugorhatna egy találatot, felülírjuk.
shift-table-finished = Kész a táblázat. Minden karakternél az utoljára beírt, vagyis a legkisebb érték marad.
skipping-jumped = A táblázatban { $entry }, az ugrás { $by }: így a minta { $earlier ->
    [yes] legközelebbi korábbi
   *[no] utolsó
  } { $symbol } karaktere kerül alá.
skipping-jumped-past = A mintából nem kerülhet alá { $symbol } ({ $entry }), így átugorjuk: az ugrás { $by }.
skipping-cost = Ez { $count ->
    [one] 1 összehasonlítás
   *[other] { $count } összehasonlítás
  }, a szöveg hossza { $n }. Legrosszabb esetben mind az n−m+1 eltolásnál m kell, összesen { $bound }.

quicksearch-title = Quicksearch
quicksearch-summary = Az ablak utáni karakter dönti el, mekkorát ugrik a minta
quicksearch-intro = A következő m eltolásnál minden találat lefedi az ablak utáni karaktert, így az dönt az ugrásról. Egy táblázat karakterenként megadja, mekkorát ugorhat { $pattern }.
quicksearch-table-begun = Minden x az ablak egy karaktere, c pedig a döntő karakter. Ha c nincs a mintában, a minta átugorhatja. Ezért minden kezdőérték m+1 = { $shift }.
quicksearch-search-begun = A minta 0 eltolással indul. Minden próba balról hasonlít az első eltérésig, majd a táblázat adja az ugrást.
quicksearch-deciding = Az ablak utáni karakter: { $letter }.

borders-title = Prefix-szuffixek
borders-summary = Minden prefix összes prefix-szuffixe: a next-lánc éppen ezeket járja be
phase-slide = tolás
phase-chain = lánc
pane-sliding = A prefix önmaga alatt
pane-borders = H(j)
pane-chains = Láncok
heading-prefix = prefix
heading-chain = next-lánc
borders-intro = Előbb minden átfedést kipróbálva megkeressük a prefix-szuffixeket. Aztán kiderül, hogy prefixenként a leghosszabb elég a többihez.
borders-prefix = Most j = { $j }, a prefix { $prefix }. Másolatát egyesével jobbra toljuk. h hosszú átfedésnél az első h karaktere kerül az utolsó h alá.
borders-differs = { $h } hosszú átfedésnél az eleje ({ $start }) és a vége ({ $end }) eltér, így ez nem prefix-szuffix.
borders-found = { $h } hosszú átfedésnél az eleje és a vége is { $start }, így { $h } ∈ H({ $j }).
borders-empty = Átfedés nélkül nincs eltérés, így 0 mindig H({ $j }) eleme.
borders-collected = Tehát { $set }. Legnagyobb eleme: { $entry }.
borders-chains-begun = Elég a leghosszabb prefix-szuffixet tárolni, mert minden rövidebb ennek is prefix-szuffixe. Hogy ezt lássuk, kövessük a next-láncot minden j-től.
borders-followed = { $first ->
    [yes] A kiinduló prefix { $prefix }.
   *[no] Innen folytatjuk: { $prefix }.
  } { $h ->
    [0] Egyetlen prefix-szuffixe az üres: { $entry }.
   *[other] Leghosszabb prefix-szuffixe { $h } hosszú: { $entry }.
  }
borders-chain-goes-on = Így { $h } ∈ H({ $j }), és a lánc onnan folytatódik.
borders-chain-ends = Vége a láncnak; csökkenő sorban épp ezeket érintette: { $set }.
borders-finished = Minden lánc épp H(j) elemeit járta be, így a next minden prefix-szuffixet megad. A tolás minden j ≤ { $m } esetén j próba volt, összesen { $slides }. A kmp lecke sokkal gyorsabb.
match-result-first = A minta első előfordulása: s = { $shift }, így a keresés itt megáll.
convention-first = csak az első találat
status-search = { $set }   hasonlítás (#): { $count }
pane-jumps = A minta az ugrás után
heading-before-jump = P előtte
heading-other-letter = más c
heading-jump = táv
heading-same = = ?
term-brute-force-and-kmp = Egyszerű, KMP: minden eltolást próbál; ill. táblával őrzi az egyezést
term-jumpers = a többi három: P-ből készült táblákkal ugranak
