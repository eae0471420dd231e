# Model-written translation.

prefix-title = Prefixkod
prefix-summary = Bygg ett Trie av givna kodord, pröva prefixregeln och koda
prefix-decode-title = Prefixavkodning
prefix-decode-summary = Avkoda med Triet, eller lista tolkningarna när prefixregeln bryts
phase-code-trie = Trie
phase-readings = tolka
pane-code-trie = Kod-Trie
pane-ways = Räknat från slutet
pane-readings = Tolkningar
heading-sign = tecken
heading-ways = sätt
heading-reading = tolkning
outcome-reading = Tolkning { $number }
convention-signs = { $zero } åt vänster, { $one } åt höger
prefix-clash-note = { $shorter } inleder { $longer }

prefix-intro = Olika långa kodord kan skrivas utan luckor om inget är början på ett annat. Det är prefixregeln, och ett Trie av
  orden visar om den gäller.
prefix-trie-begun = Triet är först bara en rot. Varje kodord blir en väg ned från den: { $zero } går åt vänster och { $one } åt
  höger.
prefix-added = Tecken { $number } i { $word } är { $sign }. Den kanten finns inte än, så en ny nod läggs till.
prefix-followed = Tecken { $number } i { $word } är { $sign }. Ett tidigare ord börjar likadant, så dess kant följs.
prefix-ended = Ordet { $word } slutar här, så noden står för { $symbol }.
prefix-clashed = { $same ->
    [yes] { $shorter } och { $longer } är samma ord.
   *[no] { $shorter } är början på { $longer }.
  } Det bryter prefixregeln: en avkodare som läst det första vet inte vilket som avses.
prefix-trie-finished = { $free ->
    [yes] Varje symbol har ett eget löv, så inget ord är början på ett annat: prefixregeln gäller.
   *[no] Inte alla symboler har ett eget löv, så prefixregeln bryts, och samma tecken kan ha flera tolkningar.
  }
prefix-counting-begun = Triet visar inte var ett ord slutar, så räkna tolkningarna. ways[i] är antalet texter som passar från
  tecken i. Efter sista tecknet finns en: inget mer.
prefix-counted = { $fitting ->
    [0] Inget kodord passar vid tecken { $number }, så det går inte att läsa vidare.
   *[other] Symboler som passar vid tecken { $number }, med antal sätt att läsa resten: { $choices }. Totalt: { $ways }.
  }
prefix-read = Tolkning { $number } är { $reading }: dess kodord i följd ger just dessa tecken.
prefix-readings = { $count ->
    [0] Tecknen saknar tolkning: hur de än delas är någon del inget kodord.
    [one] Tecknen råkar ha bara en tolkning, men utan prefixregeln måste avkodaren se framåt för att hitta den.
   *[other] Samma tecken har { $shown } tolkningar, så koden är flertydig. Morse löser det med en paus efter varje bokstav.
  }
prefix-first-readings = De första { $count } visas.
prefix-decoded = Enda tolkningen är { $text }.
prefix-result = Enligt ordens längder tar det { $sum } bitar, mot { $fixed } med fix längd.
prefix-decodable = { $free ->
    [yes] Enligt prefixregeln är detta den enda tolkningen.
   *[no] Utan prefixregeln kan bitarna ha fler tolkningar.
  }

the-codes = koderna
error-no-codes = kodorden saknas; ange dem som --codes A=0,B=10,C=11
error-code-word = ”{ $word }” är inget kodord för { $symbol }; använd 1 till { $limit } tecken, bara { $zero } och { $one }
error-no-code = ”{ $symbol }” (symbol { $position } i texten) saknar kodord; lägg till ett i --codes
