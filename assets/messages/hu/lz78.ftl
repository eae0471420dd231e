# Model-written translation.

lz78-title = LZ78
lz78-summary = A szöveg frázisokra vágása: mindegyik egy korábbi frázis és egy betű
lz78-decode-title = LZ78-dekódolás
lz78-decode-summary = Minden frázis egy korábbiból és egy betűből áll elő
pane-phrases = Frázisok, párok
pane-phrase-trie = Szófa
heading-pair = pár
convention-lz78 = bit/pár: { $number } + { $symbol }

lz78-intro = Az LZ78 csupa különböző frázisra vágja a szöveget. Mindegyik egy korábbi frázis és még egy betű, így egy pár leírja: a korábbi sorszáma és a betű.
lz78-encoding-begun = A frázisokat szófa tárolja. Gyökere az üres 0. frázis, mindig innen indulunk.
lz78-descended = A következő betű { $symbol }, és van ilyen él: { $word } ismert ({ $phrase }. frázis). Lelépünk, és tovább olvasunk.
lz78-output = A következő betű { $symbol }, de innen ({ $from }. csúcs) nincs ilyen él. Kimenet: { $pair }, { $phrase }. frázis: { $word }. Vissza a gyökérhez.
lz78-ran-out = A szöveg ismert frázisban ({ $phrase }.) ér véget, az utolsó pár betű nélküli: { $pair }.
lz78-result = A szövegből (n = { $n }) { $count } pár lett. Ez { $bits } bit, fix hosszal { $fixed } lenne.

lz78-decode-intro = Minden pár egy korábbi frázist és egy betűt ad meg. A dekódoló a t táblázatban tárolja a frázisokat, szófa nem kell.
lz78-decoding-begun = Kezdetben csak az üres frázis van meg: t(0).
lz78-wrote = { $from ->
    [0] { $pair } az üres frázisból indul, így az új frázis csak a betű: { $phrase }.
   *[other] { $pair } szerint { $earlier } után { $symbol } jön. Ezt írjuk ki: { $phrase }.
  }
lz78-wrote-last = { $pair } betű nélküli, mert a szöveg ismert frázisban ért véget. Ezt változatlanul kiírjuk: { $earlier }.
lz78-decoded = A szöveg { $count } párból: { $text }. Ez { $bits } bit, fix hosszal { $fixed }. A táblázatot nem kellett átküldeni.

error-lz78-not-yet = még nincs { $phrase }. frázis (a lista { $number }. párja); az eddigi frázisok: 0–{ $last }
error-lz78-no-symbol = a lista { $number }. párjában nincs betű; csak az utolsóból hiányozhat, és akkor a frázis sorszáma nem 0
