# Model-written translation.

printed-result = Výsledok
printed-merges = Opakované spájanie dvoch najľahších stromov
printed-brackets = Front po každom spojení; každý pár zátvoriek je strom
printed-encoding = Každý symbol so svojím kódovým slovom
printed-decoding = Dekódovanie: každý symbol pod posledným bitom svojho kódového slova
printed-lzw = Kódy a položky, ktoré pridávajú do slovníka
printed-search = Hľadanie: riadok pre každé miesto, kde sa vzorka skúša
printed-coin-table = Najmenší počet mincí pre každú sumu
printed-heights = Výška každého uzla z výšok jeho dvoch podstromov
printed-completions = Slová, ktoré sa začínajú na { $word }
printed-query = Hľadanie farby v bode { $point }
printed-rebalancing = { $deleting ->
    [yes] Vyvažovanie po zmazaní { $key }
   *[no] Vyvažovanie po vložení { $key }
  }
printed-after = { $operation ->
    [delete] Po zmazaní { $keys }
    [search] Hľadanie { $keys }
   *[build] Po vložení { $keys }
  }
printed-root = koreň
printed-query-way = Cesta nadol je { $way } a farba tohto listu je { $colour }.
exercise-room = Miesto na váš postup:
exercise-working-rows = Prázdne riadky sú na váš postup.
printed-frame-legend = Vyznačený je uzol, v ktorom sa krok končí.
