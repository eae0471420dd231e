# Model-written translation.

printed-result = Resultat
printed-merges = De två lättaste träden förenas, gång på gång
printed-brackets = Kön efter varje sammanslagning; varje parentes rymmer ett träd
printed-encoding = Varje symbol med sitt kodord
printed-decoding = Avkodning: varje symbol under sista biten i sitt kodord
printed-lzw = Koderna, och posterna som de lägger till i ordlistan
printed-search = Sökningen: en rad för varje plats där mönstret prövas
printed-coin-table = Minsta antal mynt för varje belopp
printed-heights = Varje nods höjd, utifrån höjderna på dess två delträd
printed-completions = Orden som börjar med { $word }
printed-query = Sökning efter färgen i { $point }
printed-rebalancing = { $deleting ->
    [yes] Ombalansering efter borttagning av { $key }
   *[no] Ombalansering efter insättning av { $key }
  }
printed-after = { $operation ->
    [delete] Efter borttagning av { $keys }
    [search] Sökning efter { $keys }
   *[build] Efter insättning av { $keys }
  }
printed-root = rot
printed-query-way = Vägen ned är { $way }, och det lövets färg är { $colour }.
exercise-room = Plats för dina uträkningar:
exercise-working-rows = De tomma raderna är till för dina uträkningar.
printed-frame-legend = Den markerade noden är den där steget slutar.
