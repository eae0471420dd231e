# Model-written translation.

lz78-title = LZ78
lz78-summary = A szöveg frázisokra vágása: mindegyik egy korábbi frázis és egy karakter
lz78-decode-title = LZ78-kitömörítés
lz78-decode-summary = Minden frázis egy korábbiból és egy karakterből áll elő
pane-phrases = Sorszám, frázis, pár
pane-phrase-trie = Szófa
heading-pair = pár
convention-lz78 = bit/pár: { $number } + { $symbol }

lz78-intro = Az LZ78 csupa különböző frázisra vágja a szöveget. Mindegyik egy korábbi frázis és még egy karakter, így egy pár leírja: a korábbi sorszáma és a karakter.
lz78-encoding-begun = A frázisokat szófa tárolja. Gyökere az üres 0. frázis, mindig innen indulunk.
lz78-descended = A következő karakter { $symbol }, és van ilyen él: { $word } ismert ({ $phrase }. frázis). Lefelé lépünk, és tovább olvasunk.
lz78-output = A következő karakter { $symbol }, de innen ({ $from }. csúcs) nincs ilyen él. Kimenet: { $pair }, { $phrase }. frázis: { $word }. Vissza a gyökérhez.
lz78-ran-out = A szöveg ismert frázisban ({ $phrase }.) ér véget, az utolsó pár karakter nélküli: { $pair }.
lz78-result = A párok hossza { $sum } bit, fix hosszal { $fixed }.

lz78-decode-intro = Minden pár egy korábbi frázist és még egy karaktert ad meg. A kitömörítő a t táblázatban tárolja és keresi a frázisokat.
lz78-decoding-begun = Kezdetben csak az üres frázis van meg: t(0).
lz78-wrote = { $from ->
    [0] { $pair } az üres frázisból indul, így az új frázis csak a karakter: { $phrase }.
   *[other] { $pair } szerint { $earlier } után { $symbol } jön. Ezt írjuk ki: { $phrase }.
  }
lz78-wrote-last = { $pair } karakter nélküli, mert a szöveg ismert frázisban ért véget. Ezt változatlanul kiírjuk: { $earlier }.

error-lz78-not-yet = még nincs { $phrase }. frázis (a lista { $number }. párja); az eddigi frázisok: 0–{ $last }
error-lz78-no-symbol = a lista { $number }. párjában nincs karakter; csak az utolsóból hiányozhat, és akkor a frázis sorszáma nem 0
