# Model-written translation.

## Horspool

horspool-title = Horspool
horspool-summary = Jämför från höger och låt fönstrets sista tecken avgöra hoppet
horspool-intro = Horspool jämför från höger och ser sedan på textens tecken under mönstrets sista. En tabell ska ange, för varje
  symbol, hur långt { $pattern } kan hoppa.
horspool-table-begun = Ett avgörande tecken som saknas bland mönstrets övriga kan hoppas över. Därför börjar varje symbol med
  m = { $shift }. Sista tecknet utelämnas: det skulle ge 0.
horspool-search-begun = Mönstret börjar vid skift 0. Varje försök jämför från höger, till första olikhet.
horspool-deciding = Fönstrets sista tecken är { $letter }.

## Boyer–Moore

boyer-moore-title = Boyer–Moore
boyer-moore-summary = Jämför från höger och ta det längre av hoppen för dåligt tecken och gott suffix
phase-good-suffix = gott suffix
pane-good-suffix = Gott suffix
boyer-moore-intro = Boyer–Moore jämför { $pattern } från höger. Efter en olikhet föreslår två regler var sitt säkert hopp, och det
  längre tas. Varje regel har en tabell.
boyer-moore-table-begun = Första regeln ser på det dåliga tecknet: det i texten som inte matchade. Tabellen är Horspools, för ett
  avgörande tecken under mönstrets sista. Alla symboler börjar med m = { $shift }.
boyer-moore-suffixes-begun = Andra regeln använder delen som matchade, det goda suffixet. Sök för en olikhet på varje plats det
  kortaste hopp som stämmer med allt som är känt.
boyer-moore-suffix = Vid olikhet i { $letter } har { $matched ->
    [0] inget matchat.
   *[other] { $suffix } matchat.
  } Ett hopp måste stämma med det och får inte föra ett nytt { $symbol } till platsen. Det kortaste är { $shift }.
boyer-moore-moved = Dåligt tecken föreslår { $bad } och gott suffix { $good }. Båda är säkra, så mönstret tar det längre hoppet: { $by }.
boyer-moore-restarted = Efter en träff flyttas mönstret sin period, { $period }: kortaste hoppet där det stämmer med sig självt.
ask-good-suffix = Hur långt kan mönstret glida efter en olikhet vid { $letter }?
hint-good-suffix = Skjut tills den matchade delen stämmer igen, med ett annat tecken före, eller inget.
hint-longer-jump = Räkna ut båda hoppen; dåligt tecken ger sitt skift minus antalet matchade. Ta det större.

## Rabin–Karp

rabin-karp-title = Rabin–Karp
rabin-karp-summary = Läs varje fönster som ett tal och jämför tecken bara där resterna är lika
phase-hash = hash
pane-hashes = Hashar
heading-digit = siffra
heading-hash = hash
status-spurious = falska: { $count }
outcome-spurious = Falska träffar
field-modulus = Modul
convention-rabin-karp = bas { $radix }, modul { $modulus }
rabin-karp-intro = Rabin–Karp läser { $pattern } och varje fönster i texten som ett tal och behåller bara resten: dess hash.
  Olika hashar utesluter ett skift utan att tecken jämförs.
rabin-karp-begun = Först mönstrets hash. Varje symbol är en siffra i bas { $radix }, och allt räknas modulo { $modulus }.
rabin-karp-hashed = Nästa siffra är { $letter }; multiplicera med basen och addera den: { $sum }.
rabin-karp-search-begun = Nu jämförs varje fönsters hash med mönstrets, som är { $hash }.
rabin-karp-first = Första fönstret hashas som mönstret, vilket ger { $hash }.
rabin-karp-rolled = Skift { $shift } har { $sum }: första siffran stryks, och en ny läggs sist.
rabin-karp-verdict = { $hit ->
    [yes] Det är mönstrets hash, så tecknen måste jämföras.
   *[no] Det är inte { $hash }, så inget tecken jämförs.
  }
rabin-karp-spurious = Hasharna var lika men inte tecknen, så skift { $shift } är en falsk träff: två tal kan ha samma rest.
rabin-karp-cost = Falska träffar: { $spurious }. Jämförda tecken: { $count }; med träff i varje fönster kunde det bli
  (n−m+1)·m = { $bound }.
ask-hash = Vilken hash har fönstret { $window }?
hint-hash = Läs det som ett tal i bas { $radix } och ta resten modulo { $modulus }.

## Knuths tabell

phase-strong = stark
pane-strong = Knuths tabell
field-strong = Knuths tabell
convention-strong = Knuths starka tabell
kmp-strong-begun = Följs en rand av tecknet som nyss inte matchade blir det fel igen. Knuths tabell hoppar över sådana ränder.
kmp-strong-finished = Sista värdet läses efter en hel träff. Där har inget slagit fel, så det står kvar: { $entry }.
kmp-strong-kept = Efter { $prefix } matchar inte { $failed }. Randen följs i stället av { $other }, som kan matcha, så
  värdet står kvar: { $entry }.
kmp-strong-skipped = Efter { $prefix } matchar inte { $failed }. Randen följs av samma tecken, så { $empty ->
    [yes] ingen rand hjälper, och texten måste gå vidare:
   *[no] randens eget värde tas:
  } { $entry }.
kmp-strong-fell-back = { $prefix } hade matchat, men ingen av dess ränder kan fortsätta med detta tecken ({ $entry }). Mönstret
  glider { $distance } åt höger och börjar om.
ask-strong = Vad står i Knuths tabell för prefixet { $prefix }?
hint-strong = Ta den längsta rand som följs av ett annat tecken än prefixet gör, annars −1.

## LZ77

lz77-title = LZ77
lz77-summary = Ersätt en upprepning med dess avstånd bakåt och dess längd
lz77-decode-title = LZ77-avkodning
lz77-decode-summary = Kopiera varje upprepning ur redan skriven text
pane-triples = Tripplar
heading-triple = trippel
heading-offset = avstånd
heading-copy = kopia
heading-stands-for = står för
field-triples = Tripplar
field-window = Fönster
field-lookahead = Framåtblick
convention-lz77 = fönster { $window }, framåtblick { $lookahead }
convention-lz77-decode = avstånd, längd, nästa symbol
lz77-intro = LZ77 har texten själv som ordlista. Varje trippel anger hur långt bak en upprepning börjar, dess längd och
  vilken symbol som följer. ZIP och PNG använder det, med Huffman.
lz77-decode-intro = Varje trippel anger hur långt man backar i texten, hur många symboler som kopieras och vilken som följer.
lz77-begun = Inget ligger bakom än, så första trippeln kan bara ge en ny symbol.
lz77-no-match = Ingen upprepning börjar här, så trippeln ger bara symbolen: { $triple }.
lz77-match = Längsta upprepningen är { $copy }, och den närmaste börjar { $offset } bakåt. Med symbolen efter blir det { $triple }.
lz77-literal = { $triple } kopierar inget och ger bara sin symbol.
lz77-copied = { $triple } backar { $offset }, kopierar { $copy } och ger sin symbol.
lz77-overlap = Kopian överlappar sina egna utdata; det går, en symbol i taget.
lz77-result = Tripplar: { $count }, med bredden { $width }. Det blir { $bits } bitar mot { $fixed } med fix längd; ingen tabell skickas.
lz77-decoded = Texten är { $text }.
ask-triple = Vilken trippel skrivs ut vid symbol { $number }?
form-triple = avstånd, längd, symbol
hint-triple = Hitta längsta upprepning som börjar längre bak, den närmaste av flera, och lämna en symbol.
also-farther-repeat = ✓ Giltigt: det kopierar samma symboler. Här tas närmaste upprepning.
ask-copy = Vilka symboler skriver { $triple }?
hint-copy = Backa med avståndet, kopiera en symbol i taget och lägg sedan till trippelns egen.
error-lz77-offset = trippel { $number } i listan kopierar från { $offset } bakåt, men texten har hittills längden { $written };
  avståndet ska vara från 1 till den längden
error-lz77-too-far = i en så lång text kan --{ $option } vara högst { $limit }; sänk värdet eller korta texten
error-lz77-no-symbol = trippel { $number } i listan saknar symbol; skriv varje som (1,1,c)

## Jämförelser

topic-comparisons = Sida vid sida
course-beyond = Extra
choose-title = Öppna lektion med dessa indata
bar-open-lesson = lektion
bar-back = tillbaka
page-plot = Ett diagram. Från högsta kurvan till lägsta: { $names }
phase-race = lopp
phase-totals = summor
compare-search-title = Sökmetoder jämförs
compare-search-summary = Sökmetoder tävlar på samma indata, en jämförelse per steg
pane-race = Lopp
pane-way-through = Väg genom texten
pane-comparisons = Jämförelser
compare-search-intro = Fem metoder söker { $pattern } i samma text. Var och en har en bana och gör en jämförelse per steg, så den
  som är först i mål behöver minst antal.
compare-search-begun = Alla börjar vid skift 0. Arbetet med tabellerna räknas inte. En punkt märker varje skift som en bana
  har prövat.
compare-search-round = Jämförelse { $round } i varje bana som inte är i mål. Längst fram, vid skift { $shift }: { $leader }.
compare-search-level = Jämförelse { $round } i varje bana som inte är i mål. De ligger lika, vid skift { $shift }.
compare-search-finished = Genom hela texten med jämförelse { $round }: { $names }.
compare-search-tie = Alla hittar samma skift, med lika många jämförelser: { $count }.
compare-search-result = Alla hittar samma skift. Minst antal jämförelser: { $best } ({ $least }). Flest: { $worst } ({ $most }).
compare-search-why-skipping = Här vinner hoppen: de kräver färre jämförelser än texten har tecken, { $n }.
compare-search-why-kmp = KMP backar aldrig i texten och håller sig därför alltid inom 2n = { $bound }.
ask-fewest-comparisons = Vilken metod kräver minst antal jämförelser?
hint-fewest-comparisons = Tänk på hur långt de kan hoppa: ovanliga tecken och långt mönster gynnar dem som hoppar.
also-as-good = ✓ Giltigt: den är precis lika bra.

compare-codes-title = Koder jämförs
compare-codes-summary = Rita hur många bitar fem koder kräver medan texten läses, intill entropigränsen
pane-plot = Bitar medan texten läses
contestant-fixed = Fix
pane-totals = Summor i bitar
pane-counting = Så räknas de
heading-coded = text
heading-table = tabell
heading-with-table = med tabell
entropy-bound = Entropi
counted-fixed = { $width } per symbol; tabellen tar 8 per byte i alfabetet
counted-huffman = kodorden; tabellen som ovan, plus 1 per nod
counted-lzw = koder: { $count }, vardera { $width }
counted-lz78 = par: { $count }, vardera { $number } + { $symbol }
counted-lz78-bare = (det sista saknar symbol)
counted-lz77 = tripplar: { $count }, vardera { $offset } + { $length } + { $symbol }
counted-entropy = n·H, minimum för varje kod som går symbol för symbol
convention-compare-codes = minsta fixa fältbredder
compare-codes-intro = Fem koder får samma text. Diagrammet visar hur många bitar var och en skrivit under läsningen, så lägsta
  linjen är kortaste koden.
compare-codes-begun = Fix längd och Huffman skriver vid varje symbol. Ordlistekoderna skriver bara när ett ord slutar, så de
  stiger i trappsteg.
compare-codes-read = Symbol { $number } är { $symbol }. Minst antal bitar hittills: { $best } ({ $bits }).
compare-codes-result = Minst antal bitar: { $best } ({ $bits }). Med tabellerna: { $overall } ({ $total }). Bara en kod som utnyttjar upprepningar kan gå under entropigränsen.
ask-fewest-bits = Vilken kod kräver minst antal bitar, tabeller oräknade?
hint-fewest-bits = En ordlista lönar sig först vid långa upprepningar; ojämna frekvenser lönar sig genast.

## Exempel

example-horspool = Hoppa efter fönstrets sista tecken
example-boyer-moore = Två regler; längsta hoppet vinner
example-rabin-karp = Rullande hash och en falsk träff
example-kmp-strong = Knuths tabell hoppar över lönlösa ränder
example-lz77 = Upprepningar som avstånd och längd
example-lz77-decode = En kopia som överlappar sina utdata
example-compare-search = Fem sökmetoder tävlar på en text
example-compare-worst = Varför KMP finns: aaaab i aaaa…ab
example-compare-codes = Fem koder på ABRAKADABRA
example-compare-repeats = Långa upprepningar slår entropigränsen
