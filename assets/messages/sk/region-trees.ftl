# Model-written translation.

quadtree-title = Quadtree
quadtree-summary = Obrázok sa delí na štvrtiny, kým každá oblasť nemá jednu farbu
octree-title = Octree
octree-summary = Objem sa delí na osminy, kým každá oblasť nemá jednu farbu
phase-query = dopyt
pane-picture = Obrázok
pane-close-up = Detail
picture-layer = vrstva { $layer }
status-side = strana: { $side }
part-nw = SZ
part-ne = SV
part-sw = JZ
part-se = JV
part-of-cube = { $far ->
    [yes] zadná
   *[no] predná
  } { $quarter }
region-colour = { $black ->
    [yes] čierna
   *[no] biela
  }
convention-region = B čierna, W biela, G sivá; { $solid ->
    [yes] 0–3 vpredu, 4–7 vzadu, vždy SZ SV JZ JV
   *[no] časti v poradí SZ SV JZ JV
  }

region-intro = { $solid ->
    [yes] Objem je zobrazený po vrstvách, od prednej.
   *[no] Začneme celým obrázkom.
  } Jednofarebná oblasť je pri každej veľkosti jeden list; zmiešaná sa delí.
region-begun = Obrázok má { $size }. Rozmery sú mocniny dvoch, dá sa teda deliť napoly až na jednotlivé pixely.
region-padded = Obrázok má { $size }. Aby sa dal deliť až na pixely, doplníme ho bielou na { $padded }.
region-entered-whole = Koreň predstavuje celý obrázok, { $size }. Je jednofarebný?
region-entered = Nasleduje { $part } časť otca: oblasť { $size } s ľavým horným rohom { $corner }. Je jednofarebná?
region-grey = Obsahuje čiernu aj bielu, jej uzol je teda sivý a delí sa na rovnaké časti ({ $parts }).
region-leaf = { $pixels ->
    [one] Je to jediný pixel, bude z neho list:
    [few] Všetky { $pixels } pixely sú rovnaké, stačí jeden list:
   *[other] Všetkých { $pixels } pixelov je rovnakých, stačí jeden list:
  } { $black ->
    [yes] čierny.
   *[no] biely.
  }
region-built = Strom je hotový: { $nodes ->
    [one] 1 uzol
    [few] { $nodes } uzly
   *[other] { $nodes } uzlov
  } na { $pixels ->
    [one] 1 pixel
    [few] { $pixels } pixely
   *[other] { $pixels } pixelov
  }; šachovnica by mala { $most }. { $saves ->
    [yes] Miesto šetria veľké jednoliate oblasti.
   *[no] Na úsporu je tu primálo veľkých jednoliatych oblastí.
  }
region-query-begun = Akú farbu má { $point }? Začneme v koreni, ktorému patrí celý obrázok.
region-descended = Uzol je sivý, zostúpime. Bod { $point } leží { $solid ->
    [yes] v časti „{ $part }“: vrstvy { $layers }, riadky { $rows }, stĺpce { $columns }.
   *[no] v { $part } časti: riadky { $rows }, stĺpce { $columns }.
  }
region-answered = Toto je list, celá jeho oblasť má jednu farbu: bod { $point } je { $black ->
    [yes] čierny
   *[no] biely
  }. Stálo to { $levels ->
    [one] 1 krok
    [few] { $levels } kroky
   *[other] { $levels } krokov
  } nadol. Maximum je { $bound }: toľkokrát možno { $side } deliť napoly.

error-picture-empty = obrázok je prázdny; zadajte riadky z # a .
error-picture-sign = „{ $sign }“ ({ $solid ->
    [yes] vrstva { $layer }, riadok
   *[no] riadok
  } { $row }, stĺpec { $column }, od 0) nie je pixel; čierna je # alebo 1, biela . alebo 0
error-picture-ragged = { $solid ->
    [yes] vrstva { $layer }: riadok
   *[no] riadok
  } { $row } (od 0) má dĺžku { $count }, no prvý { $expected }; riadky musia byť rovnako dlhé
error-picture-ragged-layer = vrstva { $layer } (od 0) má výšku { $count }, no prvá { $expected }; vrstvy musia mať rovnaký počet riadkov
error-picture-too-large = obrázok má stranu { $side }, limit je { $limit }; zmenšite ho alebo orežte
error-picture-claims-too-much = „{ $name }“ uvádza stranu nad limit { $limit }; obrázok zmenšite alebo orežte
error-picture-format = „{ $name }“ má formát { $format }; uložte ho ako PNG, JPEG, GIF, BMP či Netpbm
error-picture-broken = „{ $name }“ je poškodený obrázok ({ $cause }); uložte ho znova
error-query = „{ $query }“ nie je bod; píšte { $solid ->
    [yes] VRSTVA,RIADOK,STĹPEC
   *[no] RIADOK,STĹPEC
  }
error-query-outside = dopyt { $query } je mimo obrázka, ktorý siaha od { $first } po { $last }
error-picture-cut-off = „{ $name }“ je poškodený obrázok, ktorému chýba koniec; uložte ho znova
error-picture-layers = tieto zoznamy majú viac vrstiev ({ $count }), ale plochý obrázok má jednu; zapíšte ho ako [[0,1],[1,0]] alebo použite octree
