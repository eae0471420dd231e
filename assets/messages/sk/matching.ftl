# Model-written translation.

topic-matching = Hľadanie vzorky
phase-search = hľadanie
pane-search = Hľadanie
status-comparisons = porovnania: { $count }
convention-origin = pozície od { $origin }
outcome-shifts = Platné posuny
outcome-comparisons = Porovnania

match-found = Celá vzorka { $pattern } je na { $place }, posun { $shift } je teda platný a ide do S.
match-result = { $count ->
    [0] Vzorka sa nevyskytuje: { $set }.
    [one] Vzorka sa vyskytuje raz: { $set }.
   *[other] Vzorka sa vyskytuje { $count }-krát: { $set }.
  }
match-result-too-long = Vzorka je dlhšia než text, preto { $set }.

the-pattern = vzorka
error-empty-pattern = vzorka je prázdna; zadajte aspoň jeden hľadaný symbol
error-pattern-too-long = vzorka má dĺžku { $length }, limit je { $limit }; hľadajte jej časť

window-matched = Pri posune { $shift } sa { $text } zhoduje s { $pattern }. Zhodných písmen: { $count } z { $m }.
window-mismatched = { $text } sa líši od { $pattern }, posun { $shift } zlyhá po { $count ->
    [one] 1 porovnaní
   *[other] { $count } porovnaniach
  }.

brute-force-title = Hrubá sila
brute-force-summary = Vzorku pri každom posune porovnáva zľava až po prvú nezhodu
brute-force-intro = Kde v texte je { $pattern }? Hrubá sila jednoducho skúsi každé miesto. Posun s je počet písmen textu pred vzorkou.
brute-force-begun = Vzorka začína s posunom 0, pod prvým písmenom textu. Každý posun má riadok s počtom porovnaní vpravo.
brute-force-moves = { $count ->
    [0] Vzorka ide o 1 doprava.
   *[other] Vzorka ide o 1 doprava a zhody zabudneme.
  }
brute-force-last = Ďalší posun sa už do textu nezmestí.
brute-force-cost = Počet porovnaní: { $count }; hrubou silou najviac (n−m+1)·m = { $bound }.

phase-shift-table = tabuľka skokov
pane-shift-table = Tabuľka skokov
shift-table-wrote = { $letter } je { $count ->
    [one] 1 miesto
    [few] { $count } miesta
   *[other] { $count } miest
  } pred rozhodujúcim písmenom, skokom o { $count } sa teda dostane pod neho: { $entry }.
shift-table-overwrote = Prepíšeme { $old }: dlhší skok by mohol minúť výskyt.
shift-table-finished = Tabuľka je hotová. Každému symbolu ostane posledná zapísaná hodnota, teda najmenšia.
skipping-jumped = V tabuľke je { $entry }, vzorka skočí o { $by }: pod to písmeno príde jej najbližšie { $symbol }.
skipping-jumped-past = Pod neho nemôže prísť žiadne { $symbol } vzorky ({ $entry }), tá teda skočí o { $by }, až zaň.
skipping-cost = Počet porovnaní: { $count } pre n = { $n }; najhorší prípad je stále (n−m+1)·m = { $bound }.

quicksearch-title = Quicksearch
quicksearch-summary = O dĺžke skoku vzorky rozhoduje písmeno hneď za oknom
quicksearch-intro = Písmeno hneď za oknom musí patriť do ďalšieho pokusu, preto rozhoduje o skoku. Tabuľka pre každý symbol určí, o koľko môže { $pattern } skočiť.
quicksearch-table-begun = Ak rozhodujúce písmeno vo vzorke vôbec nie je, vzorka ho môže preskočiť. Každý symbol má preto najprv m+1 = { $shift }.
quicksearch-search-begun = Vzorka začína s posunom 0. Porovnávame zľava ako pri hrubej sile; líši sa len následný skok.
quicksearch-deciding = Písmeno hneď za oknom je { $letter }.

borders-title = Okraje
borders-summary = Všetky okraje všetkých prefixov: reťaz next prejde práve cez ne
phase-slide = posun
phase-chain = reťaz
pane-sliding = Prefix sám pod sebou
pane-borders = Okraje
pane-chains = Reťaze
heading-prefix = prefix
heading-chain = reťaz next
borders-intro = Okraj reťazca je jeho kratší začiatok, ktorý je aj jeho koncom. H(j) je množina dĺžok okrajov prvých j písmen a next(j) je najväčšia z nich.
borders-prefix = Teraz j = { $j }: prefix { $prefix }. Jeho kópiu posúvame po jednom doprava a sledujeme, kde sa prekryv zhoduje.
borders-differs = Pri prekryve { $h } sa začiatok { $start } líši od konca { $end }, { $h } teda nie je dĺžka okraja.
borders-found = Pri prekryve { $h } je začiatok { $start } aj koncom, { $h } teda patrí do H({ $j }).
borders-empty = Bez prekryvu sa nemá čo líšiť, 0 teda vždy patrí do H({ $j }).
borders-collected = Máme { $set }. Najväčší prvok je { $entry }.
borders-chains-begun = Stačí uložiť najdlhší okraj, lebo každý kratší je zasa jeho okrajom. Overíme to sledovaním next z každého j.
borders-followed = { $h ->
    [0] { $prefix } má len prázdny okraj: { $entry }.
   *[other] Najdlhší okraj { $prefix } má dĺžku { $h }: { $entry }.
  }
borders-chain-goes-on = Teda { $h } je v H({ $j }) a reťaz odtiaľ pokračuje.
borders-chain-ends = Tu sa reťaz končí; prešla práve { $set }, od najväčšieho.
borders-finished = Každá reťaz prešla práve svoje H(j), next teda určuje všetky okraje. Pokusov pri posúvaní: { $slides }; porovnaní v KMP na next najviac 2m = { $bound }.
