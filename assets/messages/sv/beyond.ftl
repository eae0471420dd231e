# Model-written translation.

## Horspool

horspool-title = Horspool
horspool-summary = Jämför från höger och låt fönstrets sista tecken avgöra hoppet
horspool-intro = Horspool jämför från höger och ser sedan på fönstrets sista tecken. En tabell ska ange, för varje tecken,
  hur långt { $pattern } kan hoppa.
horspool-table-begun = Varje x är ett tecken i fönstret, och c är det sista. Är inget tidigare tecken i P ett c kan P hoppa förbi, så varje
  kolumn börjar med m = { $shift }. Sista tecknet i P utelämnas: det skulle ge 0.
horspool-search-begun = Mönstret börjar vid förskjutning 0. Varje försök jämför från höger, till första olikhet.
horspool-deciding = Fönstrets sista tecken är { $letter }.

## Boyer–Moore

boyer-moore-title = Boyer–Moore
boyer-moore-summary = Jämför från höger och ta det längre av hoppen för dåligt tecken och bra suffix
phase-good-suffix = bra suffix
pane-good-suffix = Bra suffix
boyer-moore-intro = Boyer–Moore jämför { $pattern } från höger. Efter en olikhet föreslår två regler var sitt säkert hopp, och det
  längre tas. Varje regel har en tabell.
boyer-moore-table-begun = Första tabellen gäller ett dåligt tecken c vid mönstrets slut; varje x är ett annat tecken i texten. Saknas
  c tidigare i mönstret kan det hoppa förbi: alla värden börjar som m = { $shift }.
boyer-moore-suffixes-begun = Andra tabellen gäller bra suffix. För en olikhet på varje plats j prövas hoppen d = 1, 2, …
  tills ett stämmer med allt vi vet om texten.
boyer-moore-suffix = { $matched ->
    [0] Om { $letter } inte matchar behöver ett hopp bara föra
   *[other] Om { $letter } inte matchar följer { $suffix } i texten. Ett hopp måste stämma med det och föra
  } något annat än { $symbol } till platsen. Första sådana hopp är { $shift }.
boyer-moore-moved = { $entry } räknas från slutet av P, så matchade tecken dras av: { $bad }{ $forward ->
    [yes] .
   *[no] , alltså inte framåt.
  } Bra suffix ger { $good }. { $tie ->
    [yes] Båda ger hoppet { $by }.
   *[no] Längsta hoppet är { $by }.
  }
boyer-moore-restarted = Efter en träff flyttas mönstret { $entry }: kortaste hoppet där det stämmer med sig självt.
ask-good-suffix = Hur långt kan mönstret glida efter en olikhet vid { $letter }?
hint-good-suffix = Skjut tills den matchade delen stämmer igen, med ett annat tecken före, eller inget.
hint-longer-jump = Räkna ut båda hoppen; dåligt tecken ger sitt tabellvärde minus antalet matchade. Ta det större.

## Rabin–Karp

rabin-karp-title = Rabin–Karp
rabin-karp-summary = Läs varje fönster som ett tal och jämför tecken bara där resterna är lika
phase-hash = hash
pane-hashes = Mönstrets hash
heading-digit = siffra
heading-hash = hash
status-spurious = falska: { $count }
outcome-spurious = Falska träffar
field-modulus = Modul
convention-rabin-karp = bas { $radix }, modul { $modulus }
rabin-karp-intro = Lika strängar har lika hash. Bara fönster med samma hash som { $pattern } behöver alltså jämföras, och varje hash
  fås ur den förra med få operationer.
rabin-karp-begun = Först mönstrets hash p, siffra för siffra. Basen är r = { $radix }, och bara resten modulo q = { $modulus }
  behålls, så att talen förblir små.
rabin-karp-hashed = Nästa siffra är { $letter }; multiplicera med basen och addera den: { $sum }.
rabin-karp-search-begun = Nu jämförs varje fönsters hash t med p = { $hash }. Första siffran har vikten r upphöjt till m−1, som
  2 i 234 har vikten 100. För att ta bort den behövs w = { $weight }.
rabin-karp-first = Första fönstret hashas som mönstret, vilket ger { $hash }.
rabin-karp-rolled = Förskjutning { $shift }: siffran a = { $dropped } går ut och b = { $added } in, så t = { $hash }.
rabin-karp-verdict = { $hit ->
    [yes] Det är mönstrets hash, så tecknen måste jämföras.
   *[no] Det är inte { $hash }, så inget tecken jämförs.
  }
rabin-karp-spurious = Hasharna var lika men inte tecknen, så förskjutning { $shift } är en falsk träff: två tal kan ha samma rest.
rabin-karp-cost = Falska träffar: { $spurious }. Jämförda tecken: { $count }. Träff i alla n−m+1 fönster, med m tecken i varje, skulle ge
  { $bound }.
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
lz77-intro = LZ77 har texten själv som ordlista. På varje plats söks bakåt den längsta upprepningen av det som följer, och
  den ersätts med en trippel.
lz77-decode-intro = Varje trippel anger hur långt man backar i texten, hur många symboler som kopieras och vilken som följer.
lz77-begun = Inget ligger bakom än, så första trippeln kan bara ge en ny symbol. Översta raden ska visa avståndet till
  symbolerna bakom.
lz77-no-match = { $limit ->
    [end] { $symbol } är sista symbolen, och en trippel behöver en egen, så inget kopieras
    [window] { $symbol } har förekommit, men före fönstret, så inget kan kopieras
   *[differs] Fönstret har inget { $symbol }, så inget kan kopieras
  }: { $triple }.
lz77-match = { $limit ->
    [lookahead] Upprepningen { $copy }, { $offset } bakåt, fortsätter, men framåtblicken tar slut.
    [end] Upprepningen { $copy }, { $offset } bakåt, fortsätter, men sista symbolen sparas åt trippeln.
   *[differs] Fönstrets längsta upprepning är { $copy }, och den närmaste börjar { $offset } bakåt.
  } Med symbolen efter blir det { $triple }.
lz77-literal = { $triple } kopierar inget och ger bara sin symbol.
lz77-copied = { $triple } backar { $offset }, kopierar { $copy } och ger sin symbol.
lz77-overlap = Kopian löper in i sig själv, symbol för symbol.
lz77-result = Tripplarna tar { $sum } bitar, mot { $fixed } med fix längd.
ask-triple = Vilken trippel skrivs ut vid symbol { $number }?
form-triple = avstånd, längd, symbol
hint-triple = Hitta längsta upprepning som börjar längre bak, den närmaste av flera, och lämna en symbol.
also-farther-repeat = ✓ Giltigt: det kopierar samma symboler. Här tas närmaste upprepning.
ask-copy = Vilka symboler skriver { $triple }?
hint-copy = Backa med avståndet, kopiera en symbol i taget och lägg sedan till trippelns egen.
error-lz77-offset = trippel { $number } i listan kopierar från { $offset } bakåt, men texten har hittills längden { $written };
  avståndet ska vara från 1 till den längden
error-lz77-too-far = i en så lång text kan --{ $option } vara högst { $limit }; sänk värdet eller korta texten
error-lz77-no-symbol = trippel { $number } i listan saknar symbol, vilket bara en sista kopia får göra; skriv varje som (1,1,c)

## Jämförelser

topic-comparisons = Sida vid sida
course-beyond = Annat
choose-title = Öppna lektion med dessa indata
bar-open-lesson = lektion
bar-back = tillbaka
page-plot = Ett diagram. Från högsta kurvan till lägsta: { $names }
phase-race = lopp
phase-totals = summor
compare-search-title = Sökmetoder jämförs
compare-search-summary = Sökmetoder tävlar på samma indata, en jämförelse per steg
pane-race = Lopp
pane-way-through = Avklarad väg
pane-comparisons = Jämförelser
compare-search-intro = Fem metoder söker { $pattern } i samma text. Alla gör en jämförelse per steg, så den som är först i mål
  behöver minst antal. Enter öppnar en metods egen lektion.
compare-search-begun = Alla börjar vid förskjutning 0. Arbetet med tabellerna räknas inte. En punkt märker varje förskjutning som en bana
  har prövat.
compare-search-round = Jämförelse { $round } i varje bana som inte är i mål. Längst fram, vid förskjutning { $shift }: { $leader }.
compare-search-level = Jämförelse { $round } i varje bana som inte är i mål. De ligger lika, vid förskjutning { $shift }.
compare-search-finished = Genom hela texten med jämförelse { $round }: { $names }.
compare-search-tie = Alla hittar samma förskjutningar, med lika många jämförelser: { $count }.
compare-search-result = Alla hittar samma förskjutningar. Minst antal jämförelser: { $best } ({ $least }). Flest: { $worst } ({ $most }).
compare-search-why-skipping = Vinnaren hoppar och behöver färre än textens { $n } tecken.
compare-search-why-kmp = KMP backar aldrig i texten och håller sig därför alltid inom 2n = { $bound }.
ask-fewest-comparisons = Vilken metod kräver minst antal jämförelser?
hint-fewest-comparisons = Tänk på hur långt de kan hoppa: ovanliga tecken och långt mönster gynnar dem som hoppar.
also-as-good = ✓ Giltigt: den är precis lika bra.

compare-codes-title = Koder jämförs
compare-codes-summary = Rita hur många bitar fem koder kräver medan texten läses, intill entropigränsen
pane-plot = Bitar/symbol hittills
contestant-fixed = Fix
pane-totals = Summor i bitar
pane-counting = Så räknas bitarna
heading-coded = text
heading-table = tabell
heading-with-table = med tabell
entropy-bound = Entropi
counted-fixed = symboler × bredd: { $sum }; tabell: 8 per byte i alfabetet
counted-huffman = kodordens längder; tabell: som ovan, plus 1 per nod
counted-lzw = koder × bredd: { $sum }; största koden är { $largest }
counted-lz78 = par × (nummer+symbol): { $sum }
counted-lz77 = tripplar × (avstånd+längd+symbol): { $sum }
counted-entropy = symboler × entropi: { $sum }
convention-compare-codes = tal får de bitar som det största kräver
compare-codes-intro = Fem koder får samma text. Ju lägre linje, desto färre bitar kräver koden. Enter öppnar en kods egen lektion.
compare-codes-begun = Varje linje visar en kods bitar hittills, delat med antalet lästa symboler. En ordlistekod betalar när ett ord börjar,
  så linjen sjunker medan ordet växer.
compare-codes-read = Symbol { $number } är { $symbol }. Lägst hittills: { $best }, med { $sum } bitar per symbol.
compare-codes-result = Minst antal bitar: { $best } ({ $bits }). Med tabeller: { $overall } ({ $total }). Entropin begränsar bara koder
  som går symbol för symbol.
ask-fewest-bits = Vilken kod kräver minst antal bitar, tabeller oräknade?
hint-fewest-bits = En ordlista lönar sig först vid långa upprepningar; ojämna frekvenser lönar sig genast.

## Exempel

example-horspool = Hoppa efter fönstrets sista tecken
example-boyer-moore = Två regler; längsta hoppet vinner
example-rabin-karp = Rullande hash och en falsk träff
example-kmp-strong = Knuths tabell: utan ränder som inte kan matcha
example-lz77 = Upprepningar som avstånd och längd
example-lz77-decode = En kopia som överlappar sina utdata
example-compare-search = Fem sökmetoder tävlar på en text
example-compare-worst = Varför KMP finns: aaaab i aaaa…ab
example-compare-codes = Fem koder på ABRAKADABRA
example-compare-repeats = Långa upprepningar slår entropigränsen
field-rule = Regel
field-radix = Bas
phase-last-table = sista platser
pane-last-table = Sista platser
convention-last-occurrence = regeln om sista förekomst
last-intro = Efter en miss kan textens tecken bara matcha en kopia av sig självt i { $pattern }. En tabell får därför säga var varje symbol står sist i mönstret.
last-begun = En symbol som inte finns i mönstret har ingen sista plats. Den får −1, som om den stod precis före mönstret, och så börjar alla.
last-wrote = { $letter } är hittills den sista av sitt slag: { $entry }.
last-overwrote = Det ersätter { $old }.
last-finished = Tabellen är klar. Varje symbol behåller den plats som skrevs sist, alltså den längst till höger.
last-slid = Mönstrets sista { $symbol } står till vänster om missen ({ $entry }). Ett hopp på { $sum } för det in under textens { $symbol }.
last-slid-past = Mönstret har inget { $symbol } ({ $entry }), så det hoppar { $sum }, precis förbi textens { $symbol }.
last-slid-least = Mönstrets sista { $symbol } står till höger om missen ({ $entry }), och { $sum } skulle flytta det bakåt. Så det gör minsta möjliga hopp, { $by }.
last-slid-after-match = Efter en träff finns inget missat tecken att gå efter, så mönstret hoppar 1.
hint-last = Ta textens missade tecken c och missens plats j i mönstret: hoppet är j − last[c], men minst 1.
lz77-copied-last = { $triple } går { $offset } bakåt och kopierar { $copy }. Texten slutar där, så den har ingen symbol.
pane-slides = Hopp som prövas
slide-differs = annat suffix
slide-fails-again = samma fel igen
slide-will-do = ✓ duger
heading-bad-letter = dåligt c
heading-good-suffix = bra suffix
pane-rolling = Hash till hash
rabin-karp-negative = (En rest är aldrig negativ, så q adderas tills den är minst 0.)
status-lanes = # är jämförelser hittills
pane-repeats = Upprepningar härifrån
heading-window = bakåt
heading-lookahead = framåt
heading-repeat = kopia
heading-length = längd
heading-limit = varför stopp
lz77-limit = { $limit ->
    [lookahead] framåtblick
    [end] slut på T
    [window] för långt bak
   *[differs] nästa olik
  }
lz77-lost = En längre börjar före fönstret.
axis-symbols-read = symboler
