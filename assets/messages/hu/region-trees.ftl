# Model-written translation.

quadtree-title = Négyesfa
quadtree-summary = Egy kép ismételt negyedelése, amíg minden tartomány egyszínű nem lesz
octree-title = Nyolcasfa
octree-summary = Egy térfogat ismételt nyolcadolása, amíg minden rész egyszínű nem lesz
phase-query = lekérdezés
pane-picture = Kép
pane-close-up = Nagyítás
picture-layer = réteg { $layer }
status-side = él: { $side }
part-nw = ÉNy
part-ne = ÉK
part-sw = DNy
part-se = DK
part-of-cube = { $far ->
    [yes] hátsó
   *[no] elülső
  } { $quarter }
region-colour = { $black ->
    [yes] fekete
   *[no] fehér
  }
convention-region = B fekete, W fehér, G szürke; { $solid ->
    [yes] 0–3 elöl, 4–7 hátul: ÉNy ÉK DNy DK
   *[no] sorrend: ÉNy ÉK DNy DK
  }

region-intro = { $solid ->
    [yes] A térfogat rétegenként látható, elölről hátra.
   *[no] A teljes képből indulunk.
  } Az egyszínű tartomány egyetlen levél, bármekkora is; a vegyeset felosztjuk.
region-begun = A kép mérete { $size }. Ez minden irányban kettőhatvány, így egészen a pixelekig felezhető.
region-padded = A kép mérete { $size }. Hogy végig felezhető legyen, fehérrel egészítjük ki: { $padded }.
region-entered-whole = A gyökér a teljes képet jelenti ({ $size }). Egyszínű?
region-entered = A szülő következő része: { $part }; mérete { $size }, bal felső sarka { $corner }. Egyszínű?
region-grey = Fekete és fehér is van benne, így a csúcsa szürke, és { $parts } egyenlő részre osztjuk.
region-leaf = { $pixels ->
    [one] Egyetlen pixel, így levél lesz:
   *[other] { $pixels } egyforma pixelből áll, így egyetlen levél lesz:
  } { $black ->
    [yes] fekete.
   *[no] fehér.
  }
region-built = Kész a fa: { $pixels } pixelhez { $nodes } csúcs; sakktáblához { $most } kellene. { $saves ->
    [yes] A nagy egyszínű részek spórolnak helyet.
   *[no] Itt a megtakarításhoz kevés a nagy egyszínű rész.
  }
region-query-begun = Milyen színű { $point }? A gyökérből indulunk, az a teljes kép.
region-descended = A csúcs szürke, lefelé lépünk. { $point } helye: { $part }; { $solid ->
    [yes] rétegek: { $layers }, sorok: { $rows }, oszlopok: { $columns }.
   *[no] sorok: { $rows }, oszlopok: { $columns }.
  }
region-answered = Ez levél, így az egész tartománya egyszínű: { $point } { $black ->
    [yes] fekete
   *[no] fehér
  }. Ez { $levels ->
    [one] 1 lépés
   *[other] { $levels } lépés
  } volt lefelé. Sosem kell több, mint { $bound }: ennyiszer felezhető { $side }.

error-picture-empty = a kép üres; # és . jelekből álló sorok kellenek
error-picture-sign = „{ $sign }” ({ $solid ->
    [yes] { $layer }. réteg, { $row }. sor
   *[no] { $row }. sor
  }, { $column }. oszlop, 0-tól) nem pixel; a fekete # vagy 1, a fehér . vagy 0
error-picture-ragged = { $solid ->
    [yes] { $layer }. réteg, { $row }. sor
   *[no] { $row }. sor
  } (0-tól): hossza { $count }, az elsőé { $expected }; a sorok legyenek egyforma hosszúak
error-picture-ragged-layer = { $layer }. réteg (0-tól): magassága { $count }, az elsőé { $expected }; minden réteg ugyanannyi sorból álljon
error-picture-too-large = a kép oldala { $side }, a korlát { $limit }; kicsinyítse le, vagy vágja meg
error-picture-claims-too-much = „{ $name }” megadott oldalhossza több, mint { $limit }; kicsinyítse le, vagy vágja meg
error-picture-format = „{ $name }” formátuma { $format }; mentse PNG, JPEG, GIF, BMP vagy Netpbm alakban
error-picture-broken = „{ $name }” sérült kép ({ $cause }); mentse újra
error-query = „{ $query }” nem pont; így írja: { $solid ->
    [yes] RÉTEG,SOR,OSZLOP
   *[no] SOR,OSZLOP
  }
error-query-outside = { $query } a képen kívül esik; a kép sarkai: { $first } és { $last }
error-picture-cut-off = „{ $name }” sérült kép, hiányzik a vége; mentse újra
error-picture-layers = ezekben a listákban { $count } réteg van, de a sík képnek csak egy; így írja: [[0,1],[1,0]], vagy használja az octree parancsot
