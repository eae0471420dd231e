# Model-written translation.

lzw-title = LZW
lzw-summary = Kiírja a leghosszabb ismert sztring kódját, és egy karakterrel bővítve megtanulja a sztringet
lzw-decode-title = LZW-kitömörítés
lzw-decode-summary = A szótár újraépítése csak a kódokból, egy lépéssel a tömörítő mögött
phase-dictionary = szótár
pane-initial-dictionary = Kezdeti szótár: kód, sztring
pane-dictionary = D szótár: kód, sztring
pane-encoding = Táblázat
pane-codes = Kódok
heading-word = szó
heading-output = kiírva
heading-new-entry = új
heading-its-code = kódja
status-full = tele
convention-lzw = első kód: { $first }, { $bits } bit
lzw-size = { $count } × { $width } = { $bits } bit (a legkisebb, { $least } bites hosszal { $least_bits }), fix hosszal { $fixed }

lzw-intro = Az LZW a szöveg egyre hosszabb darabjait egy olvasás közben épülő szótár kódjaira cseréli. A kitömörítőnek csak az ábécé kell majd.
lzw-decode-intro = A kitömörítő csak a kódokat és az ábécét kapja meg. Ezekből sztringenként újraépíti a tömörítő szótárát.
lzw-initialized = A szótár kezdetben az ábécé: { $count } karakter, az első kódja { $first }. Az új sztringek első kódja { $next }, az utolsó MAXCODE = 2^{ $bits }−1 = { $most }.
lzw-encoding-begun = A sztring kezdetben az első karakter: { $symbol }. Addig nő, amíg benne van a szótárban.
lzw-grew = A következő karakter { $next }, és { $longer } szerepel a szótárban (kódja { $code }), így a sztring nő. Még nincs kimenet.
lzw-output = A következő karakter { $next }, de { $longer } nincs a szótárban. A leghosszabb ismert sztring { $word }, kiírjuk a kódját: { $code }.
lzw-no-room = A szótár betelt, nem bővül tovább.
lzw-output-last = Vége a szövegnek, kiírjuk az utolsó sztring, { $word } kódját: { $code }.
lzw-added = { $entry } bekerül a szótárba a következő szabad kóddal ({ $code }), így legközelebb egy kód is elég. Az új sztring kezdete: { $next }.
lzw-filled = { $bits } biten { $most } a legnagyobb kód, így a szótár betelt. Innentől a tömörítő és a kitömörítő is változatlanul használja.
lzw-result = A kódok hossza { $sum } bit, fix hosszal { $fixed }.
lzw-least-width = { $least } bit is elég lenne (max. kód: { $most }).

lzw-decoding-begun = Minden kódot kikeresünk, és kiírjuk a sztringjét. Az új bejegyzés egy sztring és a következő első karaktere, így csak egy kóddal később készülhet el; az első kódnál nincs ilyen.
lzw-wrote = A kód ({ $code }) a szótárban van, kiírjuk a sztringjét: { $string }.
lzw-first-adds-nothing = Még nincs előző sztring, a szótár nem bővül.
lzw-unknown = A kód ({ $code }) még nincs a szótárban: ez a következő szabad. A tömörítő rögtön felhasználta az új bejegyzést, annak eleje tehát az előző sztring: { $last }.
lzw-worked-out = A bejegyzés { $last } és épp e sztring első karaktere. Ez úgy kezdődik, mint { $last }, első karaktere { $first }. Így { $code } jelentése { $string }.
lzw-rebuilt = Az előző sztring { $last }, a mostani eleje { $next }. A tömörítő új bejegyzése tehát itt { $entry } volt, kódja { $code }.

error-lzw-no-alphabet = a kitömörítéshez kell a tömörítő ábécéje: --alphabet KARAKTEREK, --ascii vagy --seven-bit
error-lzw-too-few-bits = --bits { $bits } mellett a legnagyobb kód { $most }, de { $count } karakterhez { $last } is kell; legalább --bits { $needed } szükséges
error-lzw-code-not-yet = { $code } (a lista { $number }. kódja) még nincs a szótárban; a következő szabad kód { $next }
error-lzw-first-code = { $code } (a lista 1. kódja) még nincs a szótárban; az első csak az ábécé kódja lehet: { $first }–{ $last }
error-lzw-code-too-small = { $code } (a lista { $number }. kódja) kisebb az első kódnál ({ $first }); ha a kódok 0-tól indulnak: --first-code 0
error-lzw-code-too-large = { $code } (a lista { $number }. kódja) túl nagy, --bits { $bits } mellett a határ { $most }; a tömörítő --bits értéke kell
convention-lzw-growing = az első kód { $first }, a kódhossz legfeljebb { $bits } bitre nő
convention-seven-bit = 7 bites ASCII
convention-stop-code = zárókód: { $code }
convention-hex = hexadecimális
heading-width = bit
lzw-size-growing = { $count } kód, { $first }–{ $width } bitesek: { $bits } bit, fix hosszúságú kóddal { $fixed }
lzw-width = A szótár legnagyobb kódja most { $largest }, így a kódhossz { $width } bit.
lzw-stop-kept = A szöveg végének fenntartott kód: { $code }.
lzw-stopped = { $decoding ->
    [yes] { $code } a zárókód. Nem jelöl sztringet, csak azt, hogy a szöveg itt véget ér.
   *[no] Utoljára a zárókód jön ({ $code }): ebből tudja a kitömörítő, hogy a szöveg itt véget ér.
  }
notice-no-stop-code = hiányzik a zárókód ({ $code }), így a kódsor csonka lehet
error-lzw-after-stop = { $code } (a lista { $number }. eleme) a zárókód, mégis további kódok követik; törölje őket, vagy hagyja el a --stop-code kapcsolót
error-not-seven-bit = „{ $symbol }” (a szöveg { $position }. karaktere) nincs a 7 bites ASCII-ban; hagyja el a --seven-bit kapcsolót
heading-word-w = w
heading-word-s = s
