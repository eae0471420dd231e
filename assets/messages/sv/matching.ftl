# Model-written translation.

topic-matching = Strängmatchning
phase-search = sök
pane-search = Sökning
status-comparisons = jämförelser: { $count }
convention-origin = index räknas från { $origin }
outcome-shifts = Giltiga skift
outcome-comparisons = Jämförelser

match-found = Hela mönstret { $pattern } står på { $place }, så skift { $shift } är giltigt och läggs i S.
match-result = { $count ->
    [0] Mönstret förekommer inte: { $set }.
    [one] Mönstret finns en gång: { $set }.
   *[other] Mönstret finns { $count } gånger: { $set }.
  }
match-result-too-long = Mönstret är längre än texten, så { $set }.

the-pattern = mönstret
error-empty-pattern = mönstret är tomt; ange minst en symbol att söka efter
error-pattern-too-long = mönstret har { $length } symboler, och gränsen är { $limit }; sök efter en del av det

## Ett skift i taget

window-matched = Skift { $shift }: { $text } matchar { $pattern }. Det blir { $count } av mönstrets { $m }.
window-mismatched = { $text } matchar inte { $pattern }, så skift { $shift } faller efter { $count ->
    [one] 1 jämförelse
   *[other] { $count } jämförelser
  }.

brute-force-title = Naiv sökning
brute-force-summary = Pröva mönstret vid varje skift och jämför från vänster till första olikhet
brute-force-intro = Var i texten står { $pattern }? Naiv sökning prövar helt enkelt varje plats. Skiftet s är antalet tecken i
  texten före mönstret.
brute-force-begun = Mönstret börjar vid skift 0, under textens första tecken. Varje skift får en rad, med antalet jämförelser
  till höger.
brute-force-moves = { $count ->
    [0] Mönstret flyttas 1 åt höger.
   *[other] Mönstret flyttas 1 åt höger och glömmer vad som matchade.
  }
brute-force-last = Det var sista skiftet som ryms i texten.
brute-force-cost = Det tog { $count ->
    [one] 1 jämförelse
   *[other] { $count } jämförelser
  }; naiv sökning kan kräva (n−m+1)·m = { $bound }.

## Skifttabeller

phase-shift-table = skifttabell
pane-shift-table = Skifttabell
shift-table-wrote = { $letter } står { $count ->
    [one] 1 steg
   *[other] { $count } steg
  } före det avgörande tecknet och hamnar under det med ett hopp på { $count }: { $entry }.
shift-table-overwrote = Det ersätter { $old }, då ett längre hopp kan missa en träff.
shift-table-finished = Tabellen är klar. Varje symbol behåller sitt senast skrivna värde, som är det minsta.
skipping-jumped = Tabellen ger { $entry }, så mönstret hoppar { $by }: då hamnar dess närmaste { $symbol } under tecknet.
skipping-jumped-past = Inget { $symbol } i mönstret kan hamna under det ({ $entry }), så mönstret hoppar { $by }, helt förbi.
skipping-cost = Det tog { $count ->
    [one] 1 jämförelse
   *[other] { $count } jämförelser
  } för n = { $n }; värsta fallet är ändå (n−m+1)·m = { $bound }.

quicksearch-title = Quicksearch
quicksearch-summary = Låt tecknet efter fönstret avgöra hur långt mönstret hoppar
quicksearch-intro = Tecknet närmast efter fönstret måste ingå i nästa försök, så det avgör hoppet. En tabell ska ange, för varje
  symbol, hur långt { $pattern } kan flyttas.
quicksearch-table-begun = Om det avgörande tecknet saknas i mönstret kan mönstret hoppa helt förbi det. Därför börjar varje
  symbol med m+1 = { $shift }.
quicksearch-search-begun = Mönstret börjar vid skift 0. Varje försök jämför från vänster, som i naiv sökning; bara hoppet
  efteråt skiljer.
quicksearch-deciding = Tecknet närmast efter fönstret är { $letter }.

## Ränder

borders-title = Ränder
borders-summary = Hitta alla ränder till varje prefix, och se att next-kedjan besöker just dem
phase-slide = skjut
phase-chain = kedja
pane-sliding = Prefix under sig självt
pane-borders = Ränder
pane-chains = Kedjor
heading-prefix = prefix
heading-chain = next-kedja
borders-intro = En rand till en sträng är en kortare början som också är dess slut. H(j) är mängden av randlängder för de första
  j tecknen, och next(j) är den största av dem.
borders-prefix = Nu är j = { $j }: prefixet { $prefix }. Skjut en kopia åt höger, ett steg i taget, och se var överlappet stämmer.
borders-differs = Med överlapp { $h } skiljer sig början { $start } från slutet { $end }, så { $h } är ingen randlängd.
borders-found = Med överlapp { $h } är början { $start } också slutet, så { $h } läggs i H({ $j }).
borders-empty = Utan överlapp kan inget skilja, så 0 ingår alltid i H({ $j }).
borders-collected = Det ger { $set }. Största element är { $entry }.
borders-chains-begun = Bara den längsta randen behöver lagras, för varje kortare är i sin tur en rand till den. Följ next från
  varje j för att se det.
borders-followed = { $h ->
    [0] { $prefix } har bara den tomma randen: { $entry }.
   *[other] Längsta randen till { $prefix } har längd { $h }: { $entry }.
  }
borders-chain-goes-on = Så { $h } ingår i H({ $j }), och kedjan går vidare därifrån.
borders-chain-ends = Kedjan slutar här och har besökt just { $set }, störst först.
borders-finished = Varje kedja besökte just sin H(j), så next rymmer alla ränder. Att skjuta tog { $slides } försök; KMP hittar
  next med högst 2m = { $bound } jämförelser.
