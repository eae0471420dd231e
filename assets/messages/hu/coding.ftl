# Model-written translation.

topic-coding = Kódolás és tömörítés
phase-encode = kódolás
phase-decode = kitömörítés
pane-text = Szöveg
pane-encoded = Kódolva
pane-decoding = Kitömörítés
pane-code-tree = Kódfa
pane-code-table = Kódtáblázat
heading-symbol = kar.
heading-code = kód
status-bits = bit: { $bits }
status-symbols = kar.: { $count }
note-needs-tree = A kitömörítéshez a fájlba a kódfa is kell.
outcome-encoded = Kódolva
outcome-decoded = Kitömörítve
outcome-size = Méret

code-encoding-begun = Kódoláskor minden karakter helyére a kódtáblázatbeli kódszava kerül. A szóközök csak az olvasást segítik: a bitek közt nincs hézag.
code-encoded = { $symbol } kódszava { $word }. Ez újabb { $length } bit, eddig összesen { $bits }.
code-decoding-begun = A kitömörítés a gyökérből indul: { $zero } esetén balra, { $one } esetén jobbra lépünk. Egyik kódszó sem prefixe másiknak, így a végüket levél jelzi.
code-turn = { $number }. bit: { $bit }, tehát { $right ->
    [yes] jobbra
   *[no] balra
  }.
code-walked = Ez nem levél: { $path } csak egy kódszó eleje, tovább olvasunk.
code-decoded = Ez { $symbol } levele, a kódszó tehát { $word }. Kiírjuk: { $symbol }, majd vissza a gyökérhez.

error-not-a-bit = „{ $sign }” ({ $position }. jel) nem bit; csak { $zero }, { $one } és szóköz használható
error-no-bits = nincs kitömörítendő bit; legalább egy kódszó kell
error-bits-unfinished = a bitsorozat kódszó közben ér véget: { $rest } ({ $position }. bittől) csak egy kódszó eleje; egészítse ki, vagy hagyja el
error-bits-dead-end = nincs így kezdődő kódszó: { $start } (az út elhagyja a fát: { $position }. bit); vesse össze a biteket a kódtáblázattal
error-decoded-too-long = a kitömörített szöveg több lenne, mint { $limit } karakter; csak a bemenet egy részét tömörítse ki
error-not-a-byte = „{ $symbol }” (a szöveg { $position }. karaktere) nem 8 bites; --ascii nélkül vagy --bytes mellett futtassa

note-needs-table = A kitömörítéshez a fájlba a kódtáblázat is kell.
size-against-fixed = { $bits } bit, fix hosszal { $fixed }
dictionary-grows-text = Egy átlag { $average } karaktert fed le; { $needed } kellene, hogy megérje.

fixed-title = Fix hosszúságú kód
fixed-summary = Minden karakter ugyanannyi bitet kap, a lehető legkevesebbet
phase-code-table = tábla
pane-width = Hány bit kell?
heading-words = kódszavak
note-ascii-needs-nothing = Az ASCII szabvány, nem kell táblázat.
convention-ascii = 8 bites kód
convention-fixed = számozás ábécérendben
fixed-too-few = kevés
fixed-enough = elég
fixed-size = { $sum } bit{ $ascii ->
    [yes] , táblázat nélkül
   *[no] ; a fájlba a kódtáblázat is kell
  }
fixed-intro = A legegyszerűbb kódban minden karakter ugyanannyi bitet kap. A többi kódot ehhez mérjük.
fixed-table-begun = Az ábécé mérete d = { $d }, és minden karakternek saját kódszó kell. Hány bit ad elég különböző szót?
fixed-ascii-begun = Az ASCII táblázata rögzített, karakterenként 8 bittel: ez 256 karakterre elég, akármilyen kevés kell is.
fixed-tried = { $width } bit csak { $words } különböző szót ad, ez { $d } karakterhez kevés. Még egy bit megkétszerezi.
fixed-width-found = { $width ->
    [one] 1 bit
   *[other] { $width } bit
  } { $words } különböző kódszót ad, ez { $d } karakterhez elég. A kódhossz tehát w = ⌈lg { $d }⌉ = { $width }.
fixed-lone = Csak egy karakter van, de a kódszó nem lehet üres, így a kódhossz { $width }.
fixed-assigned = { $ascii ->
    [yes] { $symbol } értéke { $value }.
   *[no] Ábécérendben, 0-tól számozva { $symbol } sorszáma { $value }.
  } Ez binárisan, { $width } biten: { $word }.
fixed-decoding-begun = A kódszavak egyforma hosszúak, így a kitömörítés egyszerű: a biteket { $width } bites blokkokra vágjuk, és mindet kikeressük.
fixed-cut = { $number }. blokk: { $word }, ez a táblázatban { $symbol } kódja.
fixed-result = Visszakaptuk a szöveget. n × w = { $sum } bit kellett, karakterenként egy bájttal { $ascii }. A fájlba a kódtáblázat is kell.
fixed-ascii-result = Visszakaptuk a szöveget. { $sum } bit kellett. Mivel d = { $d }, saját kóddal { $least } is elég lenne, de akkor a fájlba a kódtáblázat is kell.
pane-text-t = Szöveg
status-fixed = eddig, fix hosszal: { $sum }
status-left-right = bal 0, jobb 1
the-root = gyökér
dictionary-decoded = A szöveg: { $text }. Tömörítve { $sum } bit volt, fix hosszal { $fixed }.
heading-for-symbols = ha d = { $d }
given-space = ({ $sign }: szóköz)
heading-weight-by-length = × hossz
huffman-placed-by-tie = { $ties ->
    [shallow] Holtversenyben az alacsonyabb fa az első.
    [oldest] Holtversenyben a régebbi fa az első.
    [newest] Holtversenyben az újabb fa az első.
   *[alphabetical] Holtversenyben a fa ábécében első karaktere dönt.
  }
prefix-choice = { $symbol }, utána { $ways }
