# Model-written translation.

prefix-title = Prefixkód
prefix-summary = Kódfa adott kódszavakból, a prefixmentesség ellenőrzése és kódolás
prefix-decode-title = Prefixkód kitömörítése
prefix-decode-summary = Kitömörítés a kódfával, vagy egy nem prefixmentes kód olvasatainak felsorolása
phase-code-trie = fa
phase-readings = olvasat
pane-code-trie = Kódfa
pane-ways = Számolás hátulról
pane-readings = Olvasatok
heading-sign = jel
heading-ways = mód
heading-reading = olvasat
outcome-reading = { $number }. olvasat
convention-signs = { $zero } balra, { $one } jobbra
prefix-clash-note = { $longer } eleje { $shorter }

prefix-intro = Eltérő hosszú kódszavak hézag nélkül is egymás után írhatók, ha egyik sem prefixe másiknak. Ez a prefixmentesség; a kódfán látszik, teljesül-e.
prefix-trie-begun = A kódfa kezdetben csak a gyökér. Minden kódszó egy innen induló út: { $zero } balra, { $one } jobbra visz.
prefix-added = A kódszó { $word }; { $number }. jele: { $sign }. Itt még nincs ilyen él, ezért új csúcsot veszünk fel.
prefix-followed = A kódszó { $word }; { $number }. jele: { $sign }. Egy korábbi kódszó is így kezdődik, annak élét követjük.
prefix-ended = { $word } itt ér véget, ez tehát { $symbol } csúcsa.
prefix-clashed = { $same ->
    [yes] { $shorter } és { $longer } ugyanaz a szó.
   *[no] { $longer } eleje { $shorter }.
  } A kód így nem prefixmentes: ezt beolvasva a kitömörítő nem tudja, melyikről van szó.
prefix-trie-finished = { $free ->
    [yes] Minden karakternek saját levele van, így egyik szó sem eleje másiknak: a kód prefixmentes.
   *[no] Nincs minden karakternek saját levele, így a kód nem prefixmentes, és egy jelsorozatnak több olvasata is lehet.
  }
prefix-counting-begun = A fából nem látszik, hol a kódszó vége, ezért megszámoljuk az olvasatokat. ways[i] az i. jeltől illő szövegek száma. Az utolsó jel után egy van: az üres.
prefix-counted = { $fitting ->
    [0] { $number }. jel: ide egy kódszó sem illik, innen nem lehet tovább olvasni.
   *[other] { $number }. jel: az ide illő karakterek és a maradék olvasatszáma: { $choices }. Összesen: { $ways }.
  }
prefix-read = { $number }. olvasat: { $reading }. Kódszavai egybeírva éppen ezeket a jeleket adják.
prefix-readings = { $count ->
    [0] Nincs olvasat: bárhogy vágjuk fel a jeleket, valamelyik rész nem kódszó.
    [one] Most éppen csak egy olvasat van, de prefixmentesség nélkül a kitömörítőnak előre kell néznie, hogy megtalálja.
   *[other] Ugyanezeknek a jeleknek { $shown } olvasata van, a kód nem egyértelmű. A morze ezért tart szünetet minden karakter után.
  }
prefix-first-readings = Az első { $count } látható.
prefix-decoded = Az egyetlen olvasat: { $text }.
prefix-result = A kódszavak hossza szerint ez { $sum } bit, fix hosszal { $fixed }.
prefix-decodable = { $free ->
    [yes] A kód prefixmentes, így ez az egyetlen olvasat.
   *[no] A kód nem prefixmentes, így más olvasat is lehetséges.
  }

the-codes = a kódok
error-no-codes = hiányoznak a kódszavak; így adja meg: --codes A=0,B=10,C=11
error-code-word = { $symbol } kódszava nem lehet „{ $word }”; 1–{ $limit } jel kell, mind { $zero } vagy { $one }
error-no-code = „{ $symbol }” (a szöveg { $position }. karaktere) kódszava hiányzik a --codes listából
