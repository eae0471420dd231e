# Model-written translation.

quadtree-title = Quadtree (fyrträd)
quadtree-summary = Dela en bild i fyra, gång på gång, tills varje område är enfärgat
octree-title = Octree
octree-summary = Dela en volym i åtta, gång på gång, tills varje område är enfärgat
phase-query = fråga
pane-picture = Bild
pane-close-up = Närbild
picture-layer = lager { $layer }
status-side = sida: { $side }
part-nw = NV
part-ne = NO
part-sw = SV
part-se = SO
part-of-cube = { $far ->
    [yes] bakre
   *[no] främre
  } { $quarter }
region-colour = { $black ->
    [yes] svart
   *[no] vit
  }
convention-region = B svart, W vit, G grå; { $solid ->
    [yes] del 0–3 fram, 4–7 bak, vardera NV NO SV SO
   *[no] delar i ordning NV NO SV SO
  }

region-intro = { $solid ->
    [yes] Volymen visas lager för lager, det främsta först.
   *[no] Börja med hela bilden.
  } Ett enfärgat område är ett enda löv, oavsett storlek; ett blandat delas.
region-begun = Bilden är { $size }. Det är en tvåpotens åt varje håll, så den kan halveras ända ned till enskilda pixlar.
region-padded = Bilden är { $size }. För att kunna halveras ända ned fylls den ut med vitt till { $padded }.
region-entered-whole = Roten står för hela bilden, { $size }. Är den enfärgad?
region-entered = Nästa är förälderns del { $part }: området på { $size } med övre vänstra hörnet { $corner }. Är det enfärgat?
region-grey = Här finns både svart och vitt, så noden blir grå och området delas i { $parts } lika delar.
region-leaf = { $pixels ->
    [one] Det är en enda pixel, så det blir ett löv:
   *[other] Alla { $pixels } pixlar är lika, så ett löv står för dem:
  } { $black ->
    [yes] svart.
   *[no] vitt.
  }
region-built = Trädet är klart: { $nodes ->
    [one] 1 nod
   *[other] { $nodes } noder
  } för { $pixels ->
    [one] 1 pixel
   *[other] { $pixels } pixlar
  }; ett schackbräde kräver { $most }. { $saves ->
    [yes] Stora enfärgade ytor sparar plats.
   *[no] Här är de stora enfärgade ytorna för få för att spara plats.
  }
region-query-begun = Vilken färg har { $point }? Börja i roten, vars område är hela bilden.
region-descended = Noden är grå, så gå ned. { $point } ligger i delen { $part }: { $solid ->
    [yes] lager { $layers }, rad { $rows }, kolumn { $columns }.
   *[no] rad { $rows }, kolumn { $columns }.
  }
region-answered = Detta är ett löv, så hela området är enfärgat: { $point } är { $black ->
    [yes] svart
   *[no] vit
  }. Det tog { $levels ->
    [one] 1 steg
   *[other] { $levels } steg
  } ned. Ingen fråga tar fler än { $bound }, antalet gånger som { $side } kan halveras.

error-picture-empty = bilden är tom; ange rader av # och .
error-picture-sign = ”{ $sign }” ({ $solid ->
    [yes] lager { $layer }, rad
   *[no] rad
  } { $row }, kolumn { $column }, från 0) är ingen pixel; använd # eller 1 för svart, . eller 0 för vitt
error-picture-ragged = { $solid ->
    [yes] lager { $layer }, rad
   *[no] rad
  } { $row } (från 0) har längden { $count }, men den första har { $expected }; gör alla rader lika långa
error-picture-ragged-layer = lager { $layer } (från 0) har höjden { $count }, men det första har { $expected }; ge alla lager lika
  många rader
error-picture-too-large = bilden har sidan { $side }, och gränsen är { $limit }; förminska eller beskär den
error-picture-claims-too-much = ”{ $name }” uppger en sida över gränsen { $limit }; förminska eller beskär bilden
error-picture-format = ”{ $name }” har formatet { $format }; spara som PNG, JPEG, GIF, BMP eller Netpbm
error-picture-broken = ”{ $name }” är en skadad bild ({ $cause }); spara om den
error-query = ”{ $query }” är ingen punkt; skriv den som { $solid ->
    [yes] LAGER,RAD,KOL
   *[no] RAD,KOL
  }
error-query-outside = punkten { $query } ligger utanför bilden, som går från { $first } till { $last }
error-picture-cut-off = ”{ $name }” är en skadad bild vars slut saknas; spara den igen
error-picture-layers = listorna har { $count } lager, men en platt bild har ett; skriv den som [[0,1],[1,0]] eller använd octree
