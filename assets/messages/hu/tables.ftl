# Model-written translation.

phase-greedy = mohó
pane-table-named = { $table } táblázat
pane-ways-to-cell = Utak a cellához
heading-made-from = honnan
heading-way = mód
heading-gives = érték
printed-table-and-walk = { $table } táblázata a visszaúttal
term-table-arrows = ↖ ↑ ←: cella, amelyből ez számolható; a legjobb zöld
choice-diagonal = átlós
choice-up = felső
ask-table-cell = Mennyi { $cell }?
ask-table-move = Melyik szomszédra lépünk innen: { $cell }?
also-table-tie = Arra is ugyanez az érték adódik, és ugyanolyan jó megoldáshoz jutunk.
task-table-row = Töltse ki { $table } { $row }. sorát.
check-grid-place = { $row }. sor, { $column }. oszlop
rival-table-without-margins = a táblázat a 0. sor és oszlop nélkül
error-table-too-large = a táblázat { $cells } cellás lenne, a korlát { $limit }; adjon meg kisebb bemenetet
error-exercise-rows = a kitöltendő táblázat utolsó sora legfeljebb { $limit } lehet; adjon meg kisebb bemenetet
field-row_text = X, a sorok
field-column_text = Y, az oszlopok
given-x = X: a sorok mentén, hossza m = { $m }: { $text }
given-y = Y: az oszlopok mentén, hossza n = { $n }: { $text }
way-keep = { $letter } marad
way-drop = { $string }: { $letter } kiesik
way-replace = { $x } → { $y }
way-delete = { $letter } törlése
way-insert = beszúr: { $letter }
way-leave = kimarad
way-take = bekerül

lcs-title = Leghosszabb közös részsorozat
lcs-summary = Két sztring leghosszabb közös, nem feltétlenül összefüggő karaktersorozata
example-lcs = Két sztring, négy közös karakter
problem-lcs = Keressünk leghosszabb olyan sztringet, amely X-nek és Y-nak is részsorozata.
term-subsequence = részsorozat: ami egy sztringből néhány karakter kihúzása után marad
term-lcs-table = L[i,j]: a megoldás hossza X első i és Y első j karakterére
convention-lcs = holtversenyben felfelé lépünk
outcome-length = Hossz
outcome-subsequence = Részsorozat
lcs-intro = X és Y minden prefixpárjára megoldjuk a feladatot, a legrövidebbektől kezdve. Mindig csak a két utolsó karakter és a
  táblázat kész cellái kellenek.
lcs-begun = Az üres sztringnek semmivel sincs közös karaktere, így a 0. sor és oszlop csupa 0.
lcs-same = { $x } és { $y } egyezik. Ez eggyel növeli a nélkülük elérhető legjobb hosszt ({ $source }): { $entry }.
lcs-differ = { $x } és { $y } eltér, így egyikük kiesik. Marad felül { $above } vagy balra { $left }. A nagyobb nyer: { $entry }.
lcs-walk-begun = Az utolsó cella a teljes X-ről és Y-ról szól: { $entry }. A karakterekért innen lépünk vissza, mindig oda, ahonnan az
  érték jött.
lcs-kept = { $x } és { $y } egyezik, így { $letter } bekerül a részsorozatba, az eddig találtak elé. Átlósan lépünk.
lcs-tie = { $x } és { $y } eltér, felül és balra is { $above } áll. Mindkét irány jó; felfelé lépünk.
lcs-up = { $x } és { $y } eltér. Felül { $above } áll, balra csak { $left }, így X karaktere kiesik, és felfelé lépünk.
lcs-left = { $x } és { $y } eltér. Balra { $left } áll, felül csak { $above }, így Y karaktere kiesik, és balra lépünk.
lcs-result = Egy leghosszabb közös részsorozat { $subsequence }, hossza { $length }. A kiszámolt cellák száma m·n = { $cells }.
hint-lcs = Egyező karaktereknél az átlós cella plusz 1. Különben a felső és a bal cella közül a nagyobb.
lcs-not-in = Ez nem részsorozata ennek: { $string }.
lcs-too-short = Ez { $length } hosszú közös részsorozat, de van { $longest } hosszú is.
rival-other-subsequence = más, ugyanolyan hosszú közös részsorozat
state-lcs = X = { $x } és Y = { $y }. L[i,j] az X első i és az Y első j karakteréből vett leghosszabb közös (nem feltétlenül összefüggő)
  részsorozat hossza. A 0. sor és oszlop csupa 0.
task-subsequence = Adja meg X és Y egy leghosszabb közös részsorozatát.
task-lcs-length = Milyen hosszú X és Y leghosszabb közös részsorozata?
lcs-idea = Nézzük a két utolsó karaktert. Ha egyeznek, velük végződik a megoldás. Ha nem, legalább az egyik fölösleges, ezért mindkettő
  elhagyását kipróbáljuk. Ugyanazok a prefixpárok újra meg újra előkerülnek, így a válaszokat táblázatban tároljuk.
lcs-why = Ha az utolsó karakterek egyeznek, bármely leghosszabb megoldás végződhet ezzel a párral, a többi része pedig a nélkülük vett
  sztringekre leghosszabb. Ha eltérnek, nem állhat mindkettő a végén, és mindkét esetet kipróbáljuk.
lcs-analysis = Minden bemeneten Θ(mn) idő, a visszaút O(m + n). A táblázat Θ(mn) tár, bár a hosszhoz két sor is elég. X összes
  részsorozatát végignézni 2^m próba lenne.
lcs-uses = Egy fájl két változatának soronkénti összevetésére, ahogy a diff teszi, és gének összehasonlítására.
lcs-books = A CLRS-ben a táblázat neve c, a nyilak pedig külön, a b táblázatban vannak. Ha egy könyv holtversenyben balra lép, más
  részsorozatot kaphat; a --check bármelyik leghosszabbat elfogadja.

edit-distance-title = Szerkesztési távolság
edit-distance-summary = A legkevesebb beszúrás, törlés és csere, amely egy sztringet egy másikba visz
example-edit-distance = Így lesz a kitten szóból sitting
problem-edit = Alakítsuk X-et Y-ná a legkevesebb művelettel. Ezek száma a szerkesztési távolság.
term-edit = művelet: egy karakter beszúrása, törlése vagy cseréje; mindegyik ára 1
term-edit-table = D[i,j]: X első i és Y első j karakterének távolsága
term-alignment = illesztés: X az Y fölé írva; ahol nincs karakter, hézag (·) áll
convention-edit = minden művelet ára 1; vissza előbb ↖, majd ↑
pane-alignment = Illesztés, felül X
outcome-distance = Távolság
edit-signs = = marad  × csere  − törlés  + beszúrás
edit-intro = X és Y minden prefixpárjára megoldjuk a feladatot, a legrövidebbektől kezdve. Az utolsó lépés háromféle lehet, és mindegyik
  már megoldott feladatra vezet.
edit-begun = Az üres sztringből j karakterhez j beszúrás kell: ez a 0. sor. Ha i karakterből üres sztring lesz, az i törlés: ez a 0. oszlop.
edit-same = { $x } és { $y } egyezik, így az átlós lépés ingyen van.
edit-differ = { $x } és { $y } eltér, így az átlós lépés ára egy csere.
edit-least = A három út értéke { $values }, a legkisebb nyer: { $entry }.
edit-walk-begun = Az utolsó cella a teljes X-ről és Y-ról szól: { $entry }. A műveletekért innen lépünk vissza, mindig oda, ahonnan az
  érték jött.
edit-kept = { $entry } átlósan jön ({ $source }), ingyen: itt mindkét sztringben { $letter } áll, és megmarad.
edit-replaced = { $entry } átlósan jön ({ $source }), egy cserével: { $x } helyére { $y } kerül.
edit-deleted = { $entry } felülről jön ({ $source }), egy törléssel: { $x } kiesik.
edit-inserted = { $entry } balról jön ({ $source }), egy beszúrással: { $y } bekerül.
edit-result = A szerkesztési távolság { $distance }: { $replaced } csere, { $deleted } törlés és { $inserted } beszúrás. A kiszámolt cellák
  száma m·n = { $cells }.
hint-edit = Vegye a legkisebbet: a felső cella plusz 1, a bal plusz 1, vagy az átlós, eltérő karaktereknél plusz 1.
state-edit = X = { $x } és Y = { $y }. D[i,j] a legkevesebb egykarakteres beszúrás, törlés és csere, amellyel X első i karakteréből Y első j
  karaktere lesz. Így D[i,0] = i és D[0,j] = j.
task-distance = Mennyi X és Y szerkesztési távolsága?
edit-idea = Írjuk X-et Y fölé, hézagokkal. Az utolsó oszlop párba állítja a két utolsó karaktert, vagy törli X utolsóját, vagy beszúrja
  Y utolsóját. Előtte ugyanez a feladat áll rövidebb sztringekre, ezért mindhármat kipróbáljuk, és a válaszokat táblázatban tároljuk.
edit-why = Minden illesztés e három mód egyikével végződik, és mindet kipróbáljuk. Ha az utolsó előtt álló oszlopok nem a legolcsóbbak
  lennének a saját sztringjeikre, olcsóbbakkal az egész is olcsóbb lenne.
edit-analysis = Minden bemeneten Θ(mn) idő, a visszaút O(m + n). A táblázat Θ(mn) tár, bár a távolsághoz két sor is elég.
edit-uses = Helyesírás-ellenőrzőkben és elgépelést tűrő keresőkben, más költségekkel pedig gének és fehérjék illesztésére.
edit-books = Levenshtein-távolságnak is hívják, a táblázat Wagnertől és Fischertől származik. Egyes könyvekben a csere ára 2, vagy két
  szomszéd fel is cserélhető; ezek más távolságok.

knapsack-title = Hátizsákfeladat
knapsack-summary = A legértékesebb tárgyak, amelyek még beférnek, és ahol a mohó alulmarad
example-knapsack = Öt tárgy, ahol a mohó alulmarad
field-capacity = Kapacitás
field-item_weights = Súlyok
field-item_values = Értékek
error-capacity = a kapacitás egyetlen egész szám legyen, például 11; „{ $capacity }” nem az
error-no-items = a tárgyakhoz { $option } kell, mindegyikhez egy egész számmal, például { $option } 1,2,5
error-unpaired-items = { $weights } súly van, de { $values } érték; minden tárgyhoz egyet-egyet adjon meg
error-weightless-item = { $item }. tárgy: a súlya 0; minden súly legalább 1 legyen
problem-knapsack = Válasszunk legnagyobb összértékű, legfeljebb W összsúlyú tárgyakat. Minden tárgy egészben, legfeljebb egyszer vihető.
given-capacity = W: a kapacitás, { $capacity }
given-item-weights = w: az n = { $n } tárgy súlya: { $weights }
given-item-values = v: az értékük: { $values }
term-knapsack-table = K[i,c]: az első i tárgyból c kapacitással elérhető legnagyobb érték
term-knapsack-greedy = mohó: érték/súly (v/w) szerint veszi a tárgyakat, amíg van hely
convention-knapsack = holtversenyben a tárgy kimarad
pane-items = Tárgyak
pane-by-yield = Mohó: legjobb v/w előre
heading-taken = benne
heading-room = hely
outcome-value = Érték
outcome-taken = Tárgyak
knapsack-intro = Minden sor eggyel több tárgyat, minden oszlop eggyel nagyobb súlyt enged. Az új tárgy kimarad vagy bekerül; a többi
  optimuma mindkét esetben az előző sorban áll.
knapsack-begun = Tárgyak vagy kapacitás nélkül semmit sem vihetünk, így a 0. sor és oszlop csupa 0.
knapsack-too-heavy = { $i }. tárgy: súlya { $weight }, a kapacitás csak { $c }. Kimarad, így a felső cellát másoljuk: { $entry }.
knapsack-fits = { $i }. tárgy: nélküle az érték { $without }. Vele a korábbiakra { $room } kapacitás marad, az érték { $sum }.
knapsack-better = Vele jobb: { $entry }.
knapsack-no-better = Vele sem jobb: { $entry }.
knapsack-walk-begun = Az utolsó cella minden tárgyat és a teljes kapacitást engedi: { $entry }. A tárgyakért innen lépünk vissza, soronként.
knapsack-left-out = { $i }. tárgy: { $entry } egyezik a felső cellával, így ez az érték nélküle is elérhető. Kihagyjuk, és felfelé lépünk.
knapsack-taken = { $i }. tárgy: { $entry } több, mint a fölötte álló { $above }, így a tárgy kell. Betesszük: súlya { $weight }, a következő
  oszlop { $room }.
knapsack-result = { $count ->
    [0] Egy tárgyat sem viszünk.
    [one] A legjobb választás ez a tárgy: { $items }.
   *[other] A legjobb választás tárgyai: { $items }.
  } Az érték { $value }, a súly { $weight }, a kapacitás { $capacity }.
knapsack-greedy-begun = Menne táblázat nélkül is? A mohó érték/súly szerint rendezi a tárgyakat, beteszi, ami még befér, és döntést sosem
  von vissza.
knapsack-greedy-takes = { $i }. tárgy: v/w = { $ratio }. Súlya { $weight }, befér, így a mohó beteszi. A szabad hely most { $room }, az
  érték { $value }.
knapsack-greedy-skips = { $i }. tárgy: v/w = { $ratio }. De a súlya { $weight }, a szabad hely csak { $room }, így a mohó kihagyja.
knapsack-greedy-equal = A mohó eredménye is { $value }. Ezekre a tárgyakra olyan jó, mint a táblázat, de nem mindig az.
knapsack-greedy-worse = A mohó eredménye { $value }, a táblázaté { $best }. Egy súlyához képest értékes tárgy is elveheti a helyet egy jobb
  választás elől.
hint-knapsack = Vesse össze a felső cellát ezzel: a tárgy értéke plusz a felső sorban a súlyával balrább álló cella.
knapsack-twice = Egy tárgy csak egyszer vihető.
knapsack-overfull = E tárgyak súlya { $weight }, a kapacitás viszont csak { $capacity }.
knapsack-worth-less = E tárgyak beférnek, de értékük { $value }, pedig { $best } is elérhető.
rival-other-items = más, ugyanolyan értékű választás
state-knapsack = Egy hátizsák kapacitása { $capacity }, és minden tárgy egyszer vihető. K[i,c] az első i tárgyból legfeljebb c összsúllyal
  elérhető legnagyobb érték. A 0. sor és oszlop csupa 0.
task-taken = Sorolja fel egy legjobb választás tárgyainak i sorszámát.
task-knapsack-value = Mennyi a legnagyobb érték, amely befér?
knapsack-idea = Az utolsó tárgy vagy kimarad, vagy bekerül. Ha kimarad, a többié a teljes kapacitás; ha bekerül, a maradék. Mindkettő
  ugyanilyen, de kisebb feladat, így a táblázatban minden tárgyszámhoz és kapacitáshoz tartozik egy.
knapsack-why = Mindkét esetet kipróbáljuk. A korábbi tárgyakból mindkettőben a kapacitásukhoz legjobb választás kell, különben egy jobbal az
  egész is jobb lenne. A cellák csak az előző sort olvassák, így egy tárgy sem kerül be kétszer.
knapsack-analysis = Minden bemeneten Θ(nW) idő és tár, a visszaút Θ(n). Ha W egy számjeggyel hosszabb, ez tízszeresére nő, ezért
  pszeudopolinomiálisnak hívjuk; a feladat NP-nehéz. A mohó O(n log n), de csak darabolható tárgyakra biztosan helyes.
knapsack-uses = Járművek megrakására, projektek kiválasztására adott keretből, és anyagok kevés hulladékkal járó szabására.
knapsack-books = 0/1 hátizsákfeladatnak hívják, mert minden tárgyat 0-szor vagy egyszer viszünk. A töredékes változatban a tárgyak
  darabolhatók, a korlátlanban többször is vihetők. Egyes könyvek felcserélik a sorokat és az oszlopokat.
error-two-strings = két szöveg kell; írja az elsőt a --file elé, vagy adjon meg kétsoros fájlt
