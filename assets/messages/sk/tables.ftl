# Model-written translation.

phase-greedy = pažravo
pane-table-named = Tabuľka { $table }
pane-ways-to-cell = Cesty do políčka
heading-made-from = odkiaľ
heading-way = ako
heading-gives = dáva
printed-table-and-walk = Tabuľka { $table } s cestou späť
term-table-arrows = ↖ ↑ ←: políčko, z ktorého môže toto vzniknúť; najlepšie je zelené
choice-diagonal = šikmá
choice-up = horná
ask-table-cell = Čo patrí do { $cell }?
ask-table-move = Ktorá cesta vedie späť z { $cell }?
also-table-tie = Táto cesta dáva tú istú hodnotu a vedie k rovnako dobrému riešeniu.
task-table-row = Vyplňte riadok { $row } tabuľky { $table }.
check-grid-place = v riadku { $row }, stĺpci { $column }
rival-table-without-margins = tabuľka bez riadka 0 a stĺpca 0
error-table-too-large = počet políčok tabuľky by bol { $cells }, limit je { $limit }; použite menší vstup
error-exercise-rows = tabuľka na vyplnenie môže siahať po riadok { $limit }; použite menší vstup
field-row_text = X, riadky
field-column_text = Y, stĺpce
given-x = X: v riadkoch, dĺžky m = { $m }: { $text }
given-y = Y: v stĺpcoch, dĺžky n = { $n }: { $text }
way-keep = nechaj { $letter }
way-drop = bez { $letter } z { $string }
way-replace = { $x } → { $y }
way-delete = zmaž { $letter }
way-insert = vlož { $letter }
way-leave = vynechaj
way-take = vezmi

lcs-title = Najdlhšia spoločná podpostupnosť
lcs-summary = Najdlhší rad písmen, ktoré majú dva reťazce v tom istom poradí, aj nesúvislý
example-lcs = Dva reťazce a štyri spoločné písmená
problem-lcs = Nájdite najdlhší reťazec, ktorý je podpostupnosťou X aj Y.
term-subsequence = podpostupnosť: čo ostane z reťazca po vyškrtnutí niektorých písmen
term-lcs-table = L[i,j]: dĺžka riešenia pre prvých i písmen X a prvých j písmen Y
convention-lcs = pri rovnosti ideme nahor
outcome-length = Dĺžka
outcome-subsequence = Podpostupnosť
lcs-intro = Úlohu vyriešime pre každý prefix X a každý prefix Y, od najkratších. Vždy stačia dve posledné písmená a odpovede, ktoré už
  sú v tabuľke.
lcs-begun = Prázdny reťazec nemá so žiadnym spoločné písmeno, preto sú v riadku 0 a stĺpci 0 nuly.
lcs-same = { $x } a { $y } sú to isté písmeno. Najlepšie riešenie bez nich, { $source }, sa ním predĺži o 1: { $entry }.
lcs-differ = { $x } a { $y } sa líšia, jedno teda musíme vynechať. Ostáva { $above } hore alebo { $left } vľavo. Berieme väčšie: { $entry }.
lcs-walk-begun = Posledné políčko platí pre celé X a Y: { $entry }. Písmená nájdeme cestou späť, vždy do políčka, z ktorého hodnota vznikla.
lcs-kept = { $x } a { $y } sa zhodujú, takže { $letter } patrí do podpostupnosti, pred doteraz nájdené písmená. Ideme šikmo.
lcs-tie = { $x } a { $y } sa líšia a hore aj vľavo je { $above }. Obe cesty sú dobré; ideme nahor.
lcs-up = { $x } a { $y } sa líšia. Hore je { $above }, vľavo len { $left }, preto vynecháme písmeno z X a ideme nahor.
lcs-left = { $x } a { $y } sa líšia. Vľavo je { $left }, hore len { $above }, preto vynecháme písmeno z Y a ideme doľava.
lcs-result = Najdlhšia spoločná podpostupnosť je napríklad { $subsequence }, dĺžky { $length }. Počet vypočítaných políčok je m·n = { $cells }.
hint-lcs = Pri zhode písmen vezmite políčko šikmo plus 1. Inak väčšie z políčok hore a vľavo.
lcs-not-in = Nie je to podpostupnosť { $string }.
lcs-too-short = Je to spoločná podpostupnosť dĺžky { $length }, no existuje aj taká, čo má dĺžku { $longest }.
rival-other-subsequence = iná, rovnako dlhá spoločná podpostupnosť
state-lcs = X = { $x } a Y = { $y }. L[i,j] je dĺžka najdlhšej spoločnej podpostupnosti (aj nesúvislej) prvých i písmen X a prvých j
  písmen Y. V riadku 0 a stĺpci 0 sú nuly.
task-subsequence = Uveďte ľubovoľnú najdlhšiu spoločnú podpostupnosť X a Y.
task-lcs-length = Akú dĺžku má najdlhšia spoločná podpostupnosť X a Y?
lcs-idea = Pozrime sa na dve posledné písmená. Ak sú rovnaké, riešenie sa nimi končí. Ak nie, aspoň jedno netreba, a tak skúsime
  vynechať každé z nich. Tie isté dvojice prefixov sa stále opakujú, preto odpovede ukladáme do tabuľky.
lcs-why = Ak sú posledné písmená rovnaké, každé najdlhšie riešenie sa môže končiť touto dvojicou a jeho zvyšok musí byť najdlhší pre
  reťazce bez nich. Ak sa líšia, nemôžu byť na konci obe, a skúšame oba prípady.
lcs-analysis = Čas Θ(mn) na každom vstupe, cesta späť trvá O(m + n). Tabuľka zaberá pamäť Θ(mn), hoci na samotnú dĺžku stačia dva riadky.
  Skúsiť každú podpostupnosť X by stálo 2^m pokusov.
lcs-uses = Na porovnanie dvoch verzií súboru po riadkoch, ako to robí diff, a na porovnávanie génov.
lcs-books = CLRS nazýva tabuľku c a šípky ukladá do druhej tabuľky b. Knihy, ktoré idú pri rovnosti doľava, môžu nájsť inú
  podpostupnosť; --check uzná každú najdlhšiu.

edit-distance-title = Editačná vzdialenosť
edit-distance-summary = Najmenší počet vložení, zmazaní a nahradení, ktoré zmenia reťazec na iný
example-edit-distance = Z kitten na sitting
problem-edit = Zmeňte X na Y čo najmenším počtom úprav. Ich počet je editačná vzdialenosť.
term-edit = úprava: vloženie, zmazanie alebo nahradenie písmena; každá stojí 1
term-edit-table = D[i,j]: vzdialenosť prvých i písmen X od prvých j písmen Y
term-alignment = zarovnanie: X zapísané nad Y, s medzerou · tam, kde písmeno chýba
convention-edit = každá úprava stojí 1; prednosť má ↖, potom ↑
pane-alignment = Zarovnanie, X nad Y
outcome-distance = Vzdialenosť
edit-signs = = nechaj  × nahraď  − zmaž  + vlož
edit-intro = Úlohu vyriešime pre každý prefix X a každý prefix Y, od najkratších. Posledný krok je vždy jeden z troch a po každom ostane
  úloha, ktorá už je v tabuľke.
edit-begun = Vytvoriť j písmen z ničoho stojí j vložení, to je riadok 0. Odstrániť všetkých i písmen stojí i zmazaní, to je stĺpec 0.
edit-same = { $x } a { $y } sa zhodujú, krok šikmo je teda zadarmo.
edit-differ = { $x } a { $y } sa líšia, krok šikmo teda stojí nahradenie.
edit-least = Tri cesty dávajú { $values } a berieme minimum: { $entry }.
edit-walk-begun = Posledné políčko platí pre celé X a Y: { $entry }. Úpravy nájdeme cestou späť, vždy do políčka, z ktorého hodnota vznikla.
edit-kept = { $entry } vzniklo šikmo, z { $source }, zadarmo: oba reťazce tu majú { $letter }, a to necháme.
edit-replaced = { $entry } vzniklo šikmo, z { $source }, jednou úpravou: namiesto { $x } dáme { $y }.
edit-deleted = { $entry } vzniklo zhora, z { $source }, jednou úpravou: zmažeme { $x }.
edit-inserted = { $entry } vzniklo zľava, z { $source }, jednou úpravou: vložíme { $y }.
edit-result = Editačná vzdialenosť je { $distance }: nahradení { $replaced }, zmazaní { $deleted }, vložení { $inserted }. Počet vypočítaných
  políčok je m·n = { $cells }.
hint-edit = Vezmite najmenšie z troch: políčko hore plus 1, vľavo plus 1 a šikmo, plus 1, ak sa písmená líšia.
state-edit = X = { $x } a Y = { $y }. D[i,j] je najmenší počet vložení, zmazaní a nahradení jedného písmena, ktoré zmenia prvých i písmen X
  na prvých j písmen Y. Teda D[i,0] = i a D[0,j] = j.
task-distance = Aká je editačná vzdialenosť X a Y?
edit-idea = Zapíšme X nad Y, s medzerami. Posledný stĺpec buď páruje dve posledné písmená, alebo maže posledné z X, alebo vkladá posledné
  z Y. Pred ním je tá istá úloha pre kratšie reťazce, preto skúsime všetky tri možnosti a odpovede ukladáme do tabuľky.
edit-why = Každé zarovnanie sa končí jedným z troch spôsobov a skúšame všetky. Keby stĺpce pred posledným neboli pre svoje reťazce
  najlacnejšie, lacnejšie by dali lacnejší celok.
edit-analysis = Čas Θ(mn) na každom vstupe, cesta späť trvá O(m + n). Tabuľka zaberá pamäť Θ(mn), hoci na samotnú vzdialenosť stačia dva riadky.
edit-uses = Pri kontrole pravopisu a vyhľadávaní, ktoré odpustí preklep, a s inými cenami na zarovnávanie génov a bielkovín.
edit-books = Nazýva sa aj Levenshteinova vzdialenosť a tabuľka pochádza od Wagnera a Fischera. V niektorých knihách stojí nahradenie 2
  alebo možno vymeniť dve susedné písmená; to sú iné vzdialenosti.

knapsack-title = Problém batoha
knapsack-summary = Najcennejšie predmety, ktoré sa zmestia do batoha, a kde pažravosť nestačí
example-knapsack = Päť predmetov, kde pažravosť nestačí
field-capacity = Kapacita
field-item_weights = Váhy
field-item_values = Hodnoty
error-capacity = kapacita musí byť jedno celé číslo, napríklad 11, a „{ $capacity }“ ním nie je
error-no-items = predmety potrebujú { $option } s celým číslom pre každý, napríklad { $option } 1,2,5
error-unpaired-items = počet váh je { $weights }, no počet hodnôt { $values }; každému predmetu zadajte váhu aj hodnotu
error-weightless-item = predmet { $item } váži 0; každá váha musí byť aspoň 1
problem-knapsack = Vyberte predmety s najväčšou celkovou hodnotou, ktoré spolu vážia najviac W. Predmet sa berie celý a raz, alebo vôbec.
given-capacity = W: kapacita, { $capacity }
given-item-weights = w: váhy predmetov (je ich n = { $n }): { $weights }
given-item-values = v: ich hodnoty: { $values }
term-knapsack-table = K[i,c]: najväčšia hodnota z predmetov 1 až i pri kapacite c
term-knapsack-greedy = pažravo: predmety podľa hodnoty na váhu, v/w, kým je miesto
convention-knapsack = pri rovnosti predmet vynecháme
pane-items = Predmety
pane-by-yield = Pažravo: od najlepšieho v/w
heading-taken = vzatý
heading-room = voľné
outcome-value = Hodnota
outcome-taken = Predmety
knapsack-intro = Každý riadok pridáva jeden predmet a každý stĺpec jednotku váhy. Nový predmet buď vynecháme, alebo vezmeme, a optimum pre
  zvyšok je vždy o riadok vyššie.
knapsack-begun = Bez predmetov alebo bez kapacity nemožno nič vziať, preto sú v riadku 0 a stĺpci 0 nuly.
knapsack-too-heavy = Predmet { $i } váži { $weight }, viac než kapacita { $c }. Musíme ho vynechať, a tak opíšeme políčko zhora: { $entry }.
knapsack-fits = Bez predmetu { $i } máme { $without }. S ním ostane na predošlé predmety kapacita { $room } a máme { $sum }.
knapsack-better = Lepšie je vziať ho: { $entry }.
knapsack-no-better = Vziať ho nepomôže: { $entry }.
knapsack-walk-begun = Posledné políčko povoľuje všetky predmety a celú kapacitu: { $entry }. Predmety nájdeme cestou späť, riadok po riadku.
knapsack-left-out = { $entry } sa rovná políčku hore, túto hodnotu teda máme aj bez predmetu { $i }. Vynecháme ho a ideme nahor.
knapsack-taken = { $entry } je viac než { $above } hore, predmet { $i } teda treba. Vezmeme ho: váži { $weight } a pokračujeme v stĺpci { $room }.
knapsack-result = { $count ->
    [0] Neberieme žiadny predmet.
    [one] Najlepšie je vziať predmet { $items }.
   *[other] Najlepšie je vziať predmety { $items }.
  } Hodnota je { $value } a váha { $weight } pri kapacite { $capacity }.
knapsack-greedy-begun = Išlo by to bez tabuľky? Pažravá metóda utriedi predmety podľa hodnoty na váhu, vezme každý, čo sa ešte zmestí, a
  voľby nevracia.
knapsack-greedy-takes = Na rade je predmet { $i }, v/w = { $ratio }. Váži { $weight } a zmestí sa, tak ho vezmeme. Voľné miesto je teraz { $room }
  a hodnota { $value }.
knapsack-greedy-skips = Na rade je predmet { $i }, v/w = { $ratio }. Váži však { $weight } a voľné miesto je len { $room }, tak ho preskočíme.
knapsack-greedy-equal = Aj pažravo vyjde { $value }. Pri týchto predmetoch je to rovnako dobré ako tabuľka, pri iných nie.
knapsack-greedy-worse = Pažravo vyjde { $value }, tabuľkou { $best }. Aj predmet cenný na svoju váhu môže zabrať miesto lepšiemu výberu.
hint-knapsack = Porovnajte políčko hore so súčtom hodnoty predmetu a políčka, ktoré je v hornom riadku o jeho váhu vľavo.
knapsack-twice = Predmet možno vziať len raz.
knapsack-overfull = Tieto predmety vážia { $weight }, čo je viac než kapacita { $capacity }.
knapsack-worth-less = Tieto predmety sa zmestia, no majú hodnotu { $value } a dá sa získať { $best }.
rival-other-items = iný výber s rovnakou hodnotou
state-knapsack = Batoh unesie váhu { $capacity } a každý predmet možno vziať raz. K[i,c] je najväčšia hodnota výberu z predmetov 1 až i,
  ktorý váži najviac c. V riadku 0 a stĺpci 0 sú nuly.
task-taken = Uveďte čísla i predmetov v ľubovoľnom najlepšom výbere.
task-knapsack-value = Aká najväčšia hodnota sa zmestí?
knapsack-idea = Posledný predmet buď vynecháme, alebo vezmeme. V prvom prípade majú ostatné celú kapacitu, v druhom to, čo zvýši. Oboje sú
  menšie úlohy toho istého druhu, a tak má tabuľka jednu pre každý počet predmetov a každú kapacitu.
knapsack-why = Skúšame oba prípady. V každom musia byť predošlé predmety najlepším výberom pre svoju kapacitu, inak by lepší výber dal
  lepší celok. Políčko číta len riadok nad sebou, takže žiadny predmet nevezmeme dvakrát.
knapsack-analysis = Čas aj pamäť Θ(nW) na každom vstupe, cesta späť Θ(n). Každá ďalšia cifra vo W to zdesaťnásobí, preto sa algoritmus nazýva
  pseudopolynomiálny; problém je NP-ťažký. Pažravá metóda trvá O(n log n) a zaručene správna je, len ak možno predmety deliť.
knapsack-uses = Pri nakladaní vozidla, výbere projektov v rámci rozpočtu a rezaní materiálu s malým odpadom.
knapsack-books = Nazýva sa 0/1 problém batoha, lebo každý predmet berieme 0-krát alebo raz. V zlomkovom možno predmety deliť,
  v neohraničenom brať opakovane. Niektoré knihy vymieňajú riadky a stĺpce.
error-two-strings = treba dva reťazce; prvý napíšte pred --file, alebo zadajte súbor s dvoma riadkami
