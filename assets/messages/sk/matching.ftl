# Model-written translation.

topic-matching = Hľadanie vzorky
phase-search = hľadanie
pane-search = Hľadanie
convention-origin = pozície od { $origin }
outcome-shifts = Platné posuny
outcome-comparisons = Porovnania

match-found = Celá vzorka { $pattern } je na { $place }, teda s = { $shift } je platný posun a ide do S.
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
brute-force-intro = Hrubá sila jednoducho skúsi každý posun a porovnáva zľava po prvú nezhodu.
brute-force-begun = Vzorka začína s posunom 0, pod prvým písmenom textu. Každý posun má riadok s počtom porovnaní vpravo.
brute-force-moves = { $count ->
    [0] Vzorka ide o 1 doprava.
   *[other] Vzorka ide o 1 doprava a zhody zabudneme.
  }
brute-force-last = Ďalší posun sa už do textu nezmestí.
brute-force-cost = Stálo to { $count ->
    [one] 1 porovnanie
    [few] { $count } porovnania
   *[other] { $count } porovnaní
  }. V najhoršom prípade porovnáme všetkých m písmen pri každom z n−m+1 posunov, teda { $bound }.

phase-shift-table = tabuľka skokov
pane-shift-table = Tabuľka skokov
shift-table-wrote = { $letter } je { $count ->
    [one] 1 miesto
    [few] { $count } miesta
   *[other] { $count } miest
  } pred písmenom textu c. Ak je c to isté písmeno, skokom o { $count } sa dostane podeň: { $entry }.
shift-table-overwrote = Prepíšeme { $old }: dlhší skok by mohol minúť výskyt.
shift-table-finished = Tabuľka je hotová. Každému symbolu ostane posledná zapísaná hodnota, teda najmenšia.
skipping-jumped = V tabuľke je { $entry }, vzorka skočí o { $by }: pod to písmeno príde jej { $earlier ->
    [yes] najbližšie skoršie
   *[no] posledné
  } { $symbol }.
skipping-jumped-past = Žiadne { $symbol } vzorky nemôže prísť podeň ({ $entry }), vzorka teda skočí o { $by }, až zaň.
skipping-cost = Stálo to { $count ->
    [one] 1 porovnanie
    [few] { $count } porovnania
   *[other] { $count } porovnaní
  } v texte dĺžky { $n }. V najhoršom prípade porovnáme všetkých m písmen pri každom z n−m+1 posunov, teda { $bound }.

quicksearch-title = Quicksearch
quicksearch-summary = O dĺžke skoku vzorky rozhoduje písmeno hneď za oknom
quicksearch-intro = Každý výskyt v najbližších m posunoch pokrýva písmeno hneď za oknom, preto ono rozhoduje o skoku. Tabuľka pre každé písmeno určí, o koľko môže { $pattern } skočiť.
quicksearch-table-begun = Každé x je písmeno okna a c je rozhodujúce písmeno. Ak c vo vzorke nie je, vzorka ho môže preskočiť. Každá položka je preto najprv m+1 = { $shift }.
quicksearch-search-begun = Vzorka začína s posunom 0. V každom pokuse porovnávame zľava po prvú nezhodu a potom tabuľka určí skok.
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
borders-intro = Najprv nájdeme okraje skúšaním každého prekryvu. Potom sa ukáže, že z najdlhšieho okraja každého prefixu možno nájsť všetky ostatné.
borders-prefix = Teraz j = { $j }: prefix { $prefix }. Jeho kópiu posúvame po jednom doprava. Pri prekryve h leží jeho prvých h písmen pod poslednými h.
borders-differs = Pri prekryve { $h } sa začiatok { $start } líši od konca { $end }, { $h } teda nie je dĺžka okraja.
borders-found = Pri prekryve { $h } je začiatok { $start } aj koncom, { $h } teda patrí do H({ $j }).
borders-empty = Bez prekryvu sa nemá čo líšiť, 0 teda vždy patrí do H({ $j }).
borders-collected = Máme { $set }. Najväčší prvok je { $entry }.
borders-chains-begun = Stačí uložiť najdlhší okraj, lebo každý kratší je zasa jeho okrajom. Overíme to sledovaním next z každého j.
borders-followed = { $first ->
    [yes] Začneme prefixom { $prefix }.
   *[no] Pokračujeme tým okrajom, { $prefix }.
  } { $h ->
    [0] Má len prázdny okraj: { $entry }.
   *[other] Jeho najdlhší okraj má dĺžku { $h }: { $entry }.
  }
borders-chain-goes-on = Teda { $h } je v H({ $j }) a reťaz odtiaľ pokračuje.
borders-chain-ends = Tu sa reťaz končí; prešla práve { $set }, od najväčšieho.
borders-finished = Každá reťaz prešla práve svoje H(j), next teda určuje všetky okraje. Posúvanie stálo j pokusov pre každé j po { $m }, spolu { $slides }. Lekcia kmp nájde next oveľa rýchlejšie.
match-result-first = Vzorka sa prvý raz vyskytuje pri posune { $shift }, a tam sa hľadanie končí.
convention-first = len prvý výskyt
status-search = { $set }   porovnania (#): { $count }
pane-jumps = Vzorka po skoku
heading-before-jump = P pred
heading-other-letter = iné c
heading-jump = skok
heading-same = sedí?
term-brute-force-and-kmp = Hrubá sila, KMP: skúsi každý posun; či podľa tabuľky zachová zhodu
term-jumpers = ostatné tri: preskakujú posuny podľa tabuliek z P
