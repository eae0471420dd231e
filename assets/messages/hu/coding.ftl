# Model-written translation.

topic-coding = Kódolás és tömörítés
phase-encode = kódol
phase-decode = dekódol
pane-text = Szöveg
pane-encoded = Kódolva
pane-decoding = Dekódolás
pane-code-tree = Kódfa
pane-code-table = Kódtáblázat
heading-symbol = betű
heading-code = kód
heading-bits = bit
status-bits = bit: { $bits }
status-bits-against = bit: { $bits }, fix hosszal: { $fixed }
status-symbols = betűk: { $count }
note-needs-tree = A fájlba a kódfa is kell.
outcome-encoded = Kódolva
outcome-decoded = Dekódolt
outcome-size = Méret

code-encoding-begun = Kódoláskor minden betű helyére a kódtáblázatbeli kódszava kerül. A szóközök csak az olvasást segítik: a bitek közt nincs hézag.
code-encoded = { $symbol } kódszava { $word }. Ez újabb { $length } bit, eddig összesen { $bits }.
code-decoding-begun = A dekódolás a gyökérből indul: { $zero } esetén balra, { $one } esetén jobbra lépünk. Egyik kódszó sem prefixe másiknak, így a végüket levél jelzi.
code-turn = { $number }. bit: { $bit }, tehát { $right ->
    [yes] jobbra
   *[no] balra
  }.
code-walked = Ez nem levél: { $path } csak egy kódszó eleje, tovább olvasunk.
code-decoded = Ez { $symbol } levele, a kódszó tehát { $word }. Kiírjuk: { $symbol }, majd vissza a gyökérhez.

error-not-a-bit = „{ $sign }” ({ $position }. jel) nem bit; csak { $zero }, { $one } és szóköz használható
error-no-bits = nincs dekódolandó bit; legalább egy kódszó kell
error-bits-unfinished = a bitsorozat kódszó közben ér véget: { $rest } ({ $position }. bittől) csak egy kódszó eleje; egészítse ki, vagy hagyja el
error-bits-dead-end = nincs így kezdődő kódszó: { $start } (az út elhagyja a fát: { $position }. bit); vesse össze a biteket a kódtáblázattal
error-decoded-too-long = a dekódolt szöveg több lenne, mint { $limit } betű; csak a bemenet egy részét dekódolja
error-not-a-byte = „{ $symbol }” (a szöveg { $position }. betűje) nem 8 bites; --ascii nélkül vagy --bytes mellett futtassa

note-needs-table = A fájlba a kódtáblázat is kell.
note-needs-nothing = A fájlba nem kell táblázat.
size-against-fixed = { $bits } bit, fix hosszal { $fixed }
dictionary-grows-text = A rövid szöveg nő: nincs idő hosszú szavakat tanulni.

fixed-title = Fix hosszú kód
fixed-summary = Minden betű ugyanannyi bitet kap, a lehető legkevesebbet
phase-code-table = tábla
pane-width = Hány bit kell?
heading-words = kódszavak
note-ascii-needs-nothing = Az ASCII szabvány, nem kell táblázat.
convention-ascii = 8 bites kód
convention-fixed = számozás ábécérendben
fixed-too-few = kevés
fixed-enough = elég
fixed-size = { $n } × { $width } = { $bits } bit; a fájlba a kódtáblázat is kell
fixed-intro = A legegyszerűbb kódban minden betű ugyanannyi bitet kap. A többi kódot ehhez mérjük.
fixed-table-begun = Az ábécé mérete d = { $d }, és minden betűnek saját kódszó kell. Hány bit ad elég különböző szót?
fixed-ascii-begun = Az ASCII táblázata rögzített, betűnként 8 bittel: ez 256 betűre elég, akármilyen kevés kell is.
fixed-tried = { $width } bit csak { $words } különböző szót ad, ez { $d } betűhöz kevés. Még egy bit megkétszerezi.
fixed-width-found = { $width } bit { $words } különböző szót ad, ez { $d } betűhöz elég. A kódhossz tehát ⌈lg { $d }⌉ = { $width }.
fixed-lone = Csak egy betű van, de a kódszó nem lehet üres, így a kódhossz { $width }.
fixed-assigned = { $ascii ->
    [yes] { $symbol } értéke { $value }.
   *[no] Ábécérendben, 0-tól számozva { $symbol } sorszáma { $value }.
  } Ez binárisan, { $width } biten: { $word }.
fixed-decoding-begun = A kódszavak egyforma hosszúak, így nem kell kódfa: a biteket { $width } bites blokkokra vágjuk, és mindet kikeressük.
fixed-cut = { $number }. blokk: { $word }, ez a táblázatban { $symbol } kódja.
fixed-result = Megvan a szöveg. n·⌈lg d⌉ = { $n }·{ $width } = { $bits } bit kellett, 8 bites ASCII-ben { $ascii }. A fájlba a kódtáblázat is kell.
fixed-ascii-result = Megvan a szöveg. { $n }·8 = { $bits } bit kellett. Mivel d = { $d }, saját kóddal { $least } is elég lenne, de akkor a fájlba a kódtáblázat is kell.
