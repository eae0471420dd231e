# Model-written translation.

printed-result = Eredmény
printed-merges = A két legkönnyebb fa összevonása, újra meg újra
printed-brackets = A sor az egyes összevonások után; minden zárójelpár egy fa
printed-encoding = A karakterek és a kódszavaik
printed-decoding = Kitömörítés: minden karakter a kódszava utolsó bitje alatt áll
printed-lzw = A kódok és az általuk felvett szótárbejegyzések
printed-search = A keresés: egy-egy sor minden helyhez, ahol a mintát kipróbáljuk
printed-coin-table = Az egyes összegek minimális érmeszáma
printed-heights = Az egyes csúcsok magassága a két részfájuk magasságából
printed-completions = Az így kezdődő szavak: { $word }
printed-query = { $point } színének megkeresése
printed-rebalancing = { $deleting ->
    [yes] Kiegyensúlyozás { $key } törlése után
   *[no] Kiegyensúlyozás { $key } beszúrása után
  }
printed-after = { $operation ->
    [delete] { $keys } törlése után
    [search] { $keys } keresése
   *[build] { $keys } beszúrása után
  }
printed-root = gyökér
printed-query-way = A lefelé vezető út: { $way }; ez a levél { $colour }.
exercise-room = Hely a levezetésnek:
exercise-working-rows = Az üres sorokba a levezetést írhatja.
printed-frame-legend = A megjelölt csúcs az, ahol a lépés véget ér.
