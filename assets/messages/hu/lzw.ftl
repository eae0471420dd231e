# Model-written translation.

lzw-title = LZW
lzw-summary = Kiírja a leghosszabb ismert szó kódját, és egy betűvel bővítve megtanulja a szót
lzw-decode-title = LZW-dekódolás
lzw-decode-summary = A szótár újraépítése csak a kódokból, egy lépéssel a kódoló mögött
phase-dictionary = szótár
pane-initial-dictionary = Kezdeti szótár
pane-dictionary = Szótár
pane-encoding = Táblázat
pane-codes = Kódok
heading-word = szó
heading-next = következő
heading-output = kiírva
heading-string = szó
heading-new-entry = új szó
heading-its-code = kódja
status-full = tele
convention-lzw = első kód: { $first }, { $bits } bit
lzw-size = { $count } × { $width } = { $bits } bit (a legkisebb, { $least } bites hosszal { $least_bits }), fix hosszal { $fixed }

lzw-intro = Az LZW a szöveg egyre hosszabb darabjait egy olvasás közben épülő szótár kódjaira cseréli. Nem kell előre gyakoriságot számolni, sem táblázatot küldeni.
lzw-decode-intro = A dekódoló csak a kódokat és az ábécét kapja meg. Ezekből szavanként újraépíti a kódoló szótárát.
lzw-initialized = A szótár kezdetben az ábécé: { $count } betű, az első kódja { $first }. Az új szavak első kódja { $next }, az utolsó MAXCODE = 2^{ $bits }−1 = { $most }.
lzw-encoding-begun = A szó kezdetben az első betű: { $symbol }. Addig nő, amíg benne van a szótárban.
lzw-grew = A következő betű { $next }, és { $longer } szerepel a szótárban (kódja { $code }), így a szó nő. Még nincs kimenet.
lzw-output = A következő betű { $next }, de { $longer } nincs a szótárban. A leghosszabb ismert szó { $word }, kiírjuk a kódját: { $code }.
lzw-no-room = A szótár betelt, nem bővül tovább.
lzw-output-last = Vége a szövegnek, kiírjuk az utolsó szó, { $word } kódját: { $code }.
lzw-added = { $entry } bekerül a szótárba a következő szabad kóddal ({ $code }), így legközelebb egy kód is elég. Az új szó kezdete: { $next }.
lzw-filled = { $bits } biten { $most } a legnagyobb kód, így a szótár betelt. Innentől a kódoló és a dekódoló is változatlanul használja.
lzw-result = { $count } darab { $width } bites kód összesen { $bits } bit, fix hosszal { $fixed } lenne.
lzw-least-width = { $least } bites kódokkal { $bits } bit is elég lenne.

lzw-decoding-begun = Minden kódot kikeresünk, és kiírjuk a szavát. A kódoló ekkor felvett szavához a következő szó első betűje is kell, így a dekódoló egy szóval lemarad.
lzw-wrote = A kód ({ $code }) benne van a szótárban, kiírjuk: { $string }.
lzw-first-adds-nothing = Még nincs előző szó, így a szótár nem bővül.
lzw-unknown = A kód ({ $code }) még nincs a szótárban: ez a következő szabad. A kódoló rögtön felhasználta az új szót, annak eleje tehát az előző szó: { $last }.
lzw-worked-out = Az új szó { $last } és a saját első betűje; ez ugyanaz, mint { $last } első betűje: { $first }. Így { $code } jelentése { $string }.
lzw-rebuilt = Az előző szó { $last }, a mostani első betűje { $next }. A kódoló új szava tehát itt { $entry } volt, kódja { $code }.
lzw-decoded = A szöveg { $count } kódból: { $text }. Ez { $bits } bit, fix hosszal { $fixed }. A szótárat nem kellett átküldeni.

error-lzw-no-alphabet = a dekódoláshoz kell a kódoló ábécéje: --alphabet BETŰK vagy --ascii
error-lzw-too-few-bits = --bits { $bits } mellett a legnagyobb kód { $most }, de { $count } betűhöz { $last } is kell; legalább --bits { $needed } szükséges
error-lzw-code-not-yet = { $code } (a lista { $number }. kódja) még nincs a szótárban; a következő szabad kód { $next }
error-lzw-first-code = { $code } (a lista 1. kódja) még nincs a szótárban; az első csak az ábécé kódja lehet: { $first }–{ $last }
error-lzw-code-too-small = { $code } (a lista { $number }. kódja) kisebb az első kódnál ({ $first }); ha a kódok 0-tól indulnak: --first-code 0
error-lzw-code-too-large = { $code } (a lista { $number }. kódja) túl nagy, --bits { $bits } mellett a határ { $most }; a kódoló --bits értéke kell
