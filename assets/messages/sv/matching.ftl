# Model-written translation.

topic-matching = Strängmatchning
phase-search = sök
pane-search = Sökning
convention-origin = index räknas från { $origin }
outcome-shifts = Giltiga förskjutningar
outcome-comparisons = Jämförelser

match-found = Hela mönstret { $pattern } står på { $place }, så förskjutningen s = { $shift } är giltig och läggs i S.
match-result = { $count ->
    [0] Mönstret förekommer inte: { $set }.
    [one] Mönstret finns en gång: { $set }.
   *[other] Mönstret finns { $count } gånger: { $set }.
  }
match-result-too-long = Mönstret är längre än texten, så { $set }.

the-pattern = mönstret
error-empty-pattern = mönstret är tomt; ange minst en symbol att söka efter
error-pattern-too-long = mönstret har { $length } symboler, och gränsen är { $limit }; sök efter en del av det

## En förskjutning i taget

window-matched = Förskjutning { $shift }: { $text } matchar { $pattern }. Det blir { $count } av mönstrets { $m }.
window-mismatched = { $text } matchar inte { $pattern }, så förskjutning { $shift } misslyckas efter { $count ->
    [one] 1 jämförelse
   *[other] { $count } jämförelser
  }.

brute-force-title = Naiv sökning
brute-force-summary = Pröva mönstret vid varje förskjutning och jämför från vänster till första olikhet
brute-force-intro = Naiv sökning prövar varje förskjutning och jämför från vänster till första olikhet.
brute-force-begun = Mönstret börjar vid förskjutning 0, under textens första tecken. Varje förskjutning får en rad, med antalet jämförelser
  till höger.
brute-force-moves = { $count ->
    [0] Mönstret flyttas 1 åt höger.
   *[other] Mönstret flyttas 1 åt höger och glömmer vad som matchade.
  }
brute-force-last = Det var sista förskjutningen som ryms i texten.
brute-force-cost = Det tog { $count ->
    [one] 1 jämförelse
   *[other] { $count } jämförelser
  }. I värsta fall jämförs alla m tecken vid alla n−m+1 förskjutningar, vilket ger { $bound }.

## Hopptabeller

phase-shift-table = hopptabell
pane-shift-table = Hopptabell
shift-table-wrote = { $letter } står { $count ->
    [one] 1 steg
   *[other] { $count } steg
  } före textens tecken c. Om c är samma tecken möts de efter ett hopp på { $count }: { $entry }.
shift-table-overwrote = Det ersätter { $old }, då ett längre hopp kan missa en träff.
shift-table-finished = Tabellen är klar. Varje symbol behåller sitt senast skrivna värde, som är det minsta.
skipping-jumped = Tabellen ger { $entry }, så mönstret hoppar { $by }: då hamnar dess { $earlier ->
    [yes] närmast föregående
   *[no] sista
  } { $symbol } under tecknet.
skipping-jumped-past = Inget { $symbol } i mönstret kan hamna under det ({ $entry }), så mönstret hoppar { $by }, helt förbi.
skipping-cost = Det tog { $count ->
    [one] 1 jämförelse
   *[other] { $count } jämförelser
  } i en text med { $n } tecken. I värsta fall jämförs m tecken vid alla n−m+1 förskjutningar, vilket ger { $bound }.

quicksearch-title = Quicksearch
quicksearch-summary = Låt tecknet efter fönstret avgöra hur långt mönstret hoppar
quicksearch-intro = En träff inom nästa m förskjutningar måste täcka tecknet närmast efter fönstret, så det avgör hoppet. En tabell
  ska ange, för varje tecken, hur långt { $pattern } kan hoppa.
quicksearch-table-begun = Varje x står för ett tecken i fönstret, och c för det avgörande tecknet. Saknas c i mönstret kan
  det hoppa helt förbi. Därför börjar alla värden som m+1 = { $shift }.
quicksearch-search-begun = Mönstret börjar vid förskjutning 0. Varje försök jämför från vänster till första olikhet, och sedan ger
  tabellen hoppet.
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
borders-intro = Först hittas ränderna genom att varje överlapp prövas. Sedan visar det sig att längsta randen till varje prefix
  räcker för att hitta alla andra.
borders-prefix = Nu är j = { $j }: prefixet { $prefix }. Skjut en kopia åt höger, ett steg i taget. Överlappet h lägger dess första
  h tecken under dess sista h.
borders-differs = Med överlapp { $h } skiljer sig början { $start } från slutet { $end }, så { $h } är ingen randlängd.
borders-found = Med överlapp { $h } är början { $start } också slutet, så { $h } läggs i H({ $j }).
borders-empty = Utan överlapp kan inget skilja, så 0 ingår alltid i H({ $j }).
borders-collected = Det ger { $set }. Största element är { $entry }.
borders-chains-begun = Bara den längsta randen behöver lagras, för varje kortare är i sin tur en rand till den. Följ next från
  varje j för att se det.
borders-followed = { $first ->
    [yes] Börja med prefixet { $prefix }.
   *[no] Fortsätt från randen { $prefix }.
  } { $h ->
    [0] Bara den tomma randen finns: { $entry }.
   *[other] Dess längsta rand har längd { $h }: { $entry }.
  }
borders-chain-goes-on = Så { $h } ingår i H({ $j }), och kedjan går vidare därifrån.
borders-chain-ends = Kedjan slutar här och har besökt just { $set }, störst först.
borders-finished = Varje kedja besökte just sin H(j), så next rymmer alla ränder. Att skjuta tog j försök för varje j upp till
  { $m }, alltså { $slides }. Lektionen kmp hittar next mycket fortare.
match-result-first = Mönstret förekommer först vid förskjutning { $shift }, så sökningen stannar där.
convention-first = bara första träffen
status-search = { $set }   jämförelser (#): { $count }
pane-jumps = Mönstret efter hoppet
heading-before-jump = P före
heading-other-letter = annat c
heading-jump = hopp
heading-same = lika?
term-brute-force-and-kmp = Naiv, KMP: pröva alla förskjutningar; eller minns det matchade
term-jumpers = övriga tre: hoppar framåt, med tabeller byggda ur P
