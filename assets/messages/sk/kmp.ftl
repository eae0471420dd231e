# Model-written translation.

kmp-title = Knuth–Morris–Pratt
kmp-summary = Hľadanie bez návratu v texte, podľa tabuľky okrajov vzorky
phase-next-table = tabuľka
pane-kmp-building = Tvorba tabuľky { $table }

kmp-intro = KMP sa v texte nikdy nevracia. Po nezhode posunie P tak, aby okraj zhodnej časti ostal v zhode. Preto najprv zostaví tabuľku { $table }.
kmp-table-begun = Okraj je kratší než reťazec, preto { $prefix } žiadny nemá: { $entry }. Ďalej je j počet hotových písmen a i dĺžka skúšaného okraja. Riadok položí tento okraj pod koniec tých j písmen.
kmp-tried-first = { $prefix } nemá okraj na predĺženie. Začne ďalšie písmeno nový? { $equal ->
    [yes] Áno: { $late } sa zhoduje s { $early }.
   *[no] Nie: { $late } sa líši od { $early }.
  }
kmp-tried = { $prefix } sa začína aj končí na { $border }. Predĺži ďalšie písmeno tento okraj? { $equal ->
    [yes] Áno: { $late } sa zhoduje s { $early }.
   *[no] Nie: { $late } sa líši od { $early }.
  }
kmp-wrote = Písmená sa zhodujú, { $prefix } sa teda začína aj končí na { $border }; to je najdlhší okraj: { $entry }.
kmp-wrote-none = Kratší okraj už nie je, žiadny začiatok { $prefix } teda nie je aj koncom: { $entry }.
kmp-shortened = Okraj { $border } sa predĺžiť nedá, kratší možno áno. { $length ->
    [0] Podľa tabuľky { $border } nemá vlastný okraj ({ $entry }), skúsime to od prvého písmena.
   *[other] Ďalší kandidát je jeho najdlhší okraj { $shorter } ({ $entry }).
  }
kmp-table-finished = Tabuľka { $table } je hotová po { $count ->
    [one] 1 porovnaní
   *[other] { $count } porovnaniach
  }. Každé zvýši j alebo posunie okraj, je ich teda najviac 2m = { $bound }.
kmp-search-follows = Teraz môže riadiť hľadanie.
kmp-add-text = Na hľadanie zadajte text za vzorkou či cez --file, alebo v prehrávači stlačte e.

kmp-search-begun = Vzorka začína pod prvým písmenom textu. i počíta vybavené písmená textu, j písmená vzorky, ktoré sa tesne pred tým miestom zhodujú.
kmp-matched = { $text } sa zhoduje s { $pattern }, i aj j sa zvýšia. Zhodných písmen: { $count } z { $m }.
kmp-mismatched-first = { $text } sa líši od { $pattern }. Nič sa nezhodovalo, nie je čo zachovať: vzorka ide o 1 doprava.
kmp-mismatched = { $text } sa líši od { $pattern }, posun teda zlyhá po { $count ->
    [one] 1 zhodnom písmene
   *[other] { $count } zhodných písmenách
  }. Tabuľka { $table } povie, koľko možno zachovať.
kmp-fell-back = Zhodná časť { $prefix } sa končí na { $border }, čo je aj začiatok vzorky ({ $entry }). Vzorka ide o { $distance } doprava a { $border } už netreba porovnávať.
kmp-fell-back-to-start = Žiadny kratší koniec zhodnej časti { $prefix } nie je začiatkom vzorky ({ $entry }). Vzorka ide o { $distance } doprava, až za ňu, a začína odznova.
kmp-cost = Stálo to { $count ->
    [one] 1 porovnanie
    [few] { $count } porovnania
   *[other] { $count } porovnaní
  }. Každé postúpi v T alebo posunie P, nikdy ich teda nie je viac než 2n = { $bound }.
pane-kmp-table = Tabuľka { $table }
