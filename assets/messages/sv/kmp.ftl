# Model-written translation.

kmp-title = Knuth–Morris–Pratt
kmp-summary = Sök utan att backa i texten, med en tabell över mönstrets ränder
phase-next-table = tabell
pane-kmp-building = Bygger tabell { $table }

kmp-intro = KMP backar aldrig i texten. Efter en olikhet glider P så att en rand till den matchade delen fortfarande matchar.
  Därför byggs först tabellen { $table }.
kmp-table-begun = En rand är kortare än sin sträng, så { $prefix } har ingen: { $entry }. Nu är j antalet klara tecken och i
  längden på randen som prövas. En rad lägger den randen under slutet av de j tecknen.
kmp-tried-first = { $prefix } har ingen rand att förlänga. Börjar nästa tecken en ny? { $equal ->
    [yes] Ja: { $late } är lika med { $early }.
   *[no] Nej: { $late } skiljer sig från { $early }.
  }
kmp-tried = { $prefix } börjar och slutar med { $border }. Fortsätter den randen med nästa tecken? { $equal ->
    [yes] Ja: { $late } är lika med { $early }.
   *[no] Nej: { $late } skiljer sig från { $early }.
  }
kmp-wrote = Tecknen är lika, så { $prefix } börjar och slutar med { $border }, som är dess längsta rand: { $entry }.
kmp-wrote-none = Ingen kortare rand återstår, så ingen början av { $prefix } är också dess slut: { $entry }.
kmp-shortened = Randen { $border } kan inte växa, men kanske en kortare. { $length ->
    [0] Enligt tabellen har { $border } ingen egen rand ({ $entry }), så börja om från första tecknet.
   *[other] Nästa kandidat är dess egen längsta rand, { $shorter } ({ $entry }).
  }
kmp-table-finished = Tabellen { $table } är klar efter { $count ->
    [one] 1 jämförelse
   *[other] { $count } jämförelser
  }. Var och en ökar j eller flyttar randen, så de är högst 2m = { $bound }.
kmp-search-follows = Nu kan den styra sökningen.
kmp-add-text = För att söka, ange en text efter mönstret eller med --file, eller tryck e i spelaren.

kmp-search-begun = Mönstret börjar under textens första tecken. i räknar textens avklarade tecken, och j de tecken i mönstret
  som matchar närmast före.
kmp-matched = { $text } matchar { $pattern }, så både i och j ökar. Nu matchar { $count ->
    [one] 1 tecken av { $m }
   *[other] { $count } tecken av { $m }
  }.
kmp-mismatched-first = { $text } matchar inte { $pattern }. Inget hade matchat, så inget kan behållas: mönstret flyttas 1 åt
  höger.
kmp-mismatched = { $text } matchar inte { $pattern }, så försöket misslyckas efter { $count ->
    [one] 1 matchat tecken
   *[other] { $count } matchade tecken
  }. Tabellen { $table } anger hur mycket som kan behållas.
kmp-fell-back = { $prefix } hade matchat, och dess slut { $border } är också mönstrets början ({ $entry }). Mönstret glider
  { $distance } åt höger, och { $border } behöver inte jämföras igen.
kmp-fell-back-to-start = { $prefix } hade matchat, men inget kortare slut av det är mönstrets början ({ $entry }). Mönstret
  glider { $distance } åt höger, förbi alltihop, och börjar om.
kmp-cost = Det tog { $count ->
    [one] 1 jämförelse
   *[other] { $count } jämförelser
  }. Var och en går framåt i T eller flyttar P, så de är högst 2n = { $bound }.
pane-kmp-table = Tabellen { $table }
