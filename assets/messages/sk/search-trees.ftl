# Model-written translation.

topic-trees = Stromy
bst-title = Binárny vyhľadávací strom
bst-summary = Usporiadané kľúče v strome: vkladanie, hľadanie, mazanie, triedenie, vyváženosť
avl-title = AVL strom
avl-summary = Vyhľadávací strom vyvažovaný rotáciou vždy, keď sa uzol preváži
phase-build = tvor
phase-insert = vlož
phase-delete = zmaž
phase-inorder = inorder
phase-balance = vyváženosť
pane-tree = Strom
pane-keys = Kľúče: { $operation }
pane-inorder = Inorder
pane-heights = Výšky
heading-key = kľúč
heading-left = ľavý
heading-right = pravý
heading-height = výška
status-nodes = uzly: { $count }
outcome-preorder = Preorder
outcome-search = Hľadanie { $key }
tree-answer = { $found ->
    [yes] nájdený
   *[no] nenájdený
  }; porovnaný s: { $path }
convention-tree = { $numeric ->
    [yes] čísla
   *[no] slová
  }, { $descending ->
    [yes] zostupne
   *[no] vzostupne
  }; duplicity { $duplicates ->
    [ignore] vynechané
   *[right] vpravo
  }; mazanie cez { $replace ->
    [predecessor] predchodcu
   *[successor] nasledovníka
  }
notice-keys-as-words = nie každý kľúč je číslo, preto sa porovnávajú ako slová

bst-intro = V každom uzle binárneho vyhľadávacieho stromu platí: { $ascending ->
    [yes] menšie
   *[no] väčšie
  } kľúče sú vľavo, ostatné vpravo. Každé porovnanie tak vylúči celý podstrom.
avl-intro = AVL strom je vyhľadávací strom, kde sa výšky podstromov každého uzla líšia najviac o 1. Uzol ukazuje vyváženie, pravú výšku mínus ľavú: −, = alebo +.
tree-begun = { $operation ->
    [search] Hľadáme { $key }.
    [delete] Mažeme { $key }; najprv ho nájdeme.
   *[insert] Vkladáme { $key }: patrí tam, kde jeho hľadanie opustí strom.
  } { $empty ->
    [yes] Strom je prázdny.
   *[no] Začneme v koreni.
  }
tree-compared = { $test } { $right ->
    [yes] nie → vpravo. Podľa pravidla stromu { $key } nemôže byť vľavo od { $node }.
   *[no] áno → vľavo. Podľa pravidla stromu { $key } nemôže byť vpravo od { $node }.
  }
tree-compared-equal = { $test } nie → vpravo. Kľúče sa rovnajú a rovnaký kľúč ide vpravo.
tree-found = Tento uzol je { $key }: nájdený po { $count ->
    [one] 1 porovnaní
   *[other] { $count } porovnaniach
  }.
tree-skipped = { $key } už v strome je a rovnaký kľúč vynecháme, takže sa nič nemení.
tree-found-to-delete = Tento uzol je { $key }. { $children ->
    [0] Je to list, nič od neho nezávisí.
    [one] Má jedného syna, o ktorého nesmieme prísť.
   *[other] Má dvoch synov, preto ho musí nahradiť iný kľúč: jeho sused v poradí.
  }
tree-missing = Tam uzol nie je, { $key } teda v strome chýba. Počet porovnaní: { $count }{ $deleting ->
    [yes] ; nie je čo mazať.
   *[no] .
  }
tree-attached = { $parent } nemá { $right ->
    [yes] pravého
   *[no] ľavého
  } syna, hľadanie sa tu končí a týmto synom bude { $key }.
tree-attached-root = { $key } je prvý kľúč, stane sa koreňom.
tree-probed-first = { $successor ->
    [yes] Nasledovník { $key } je prvý kľúč vpravo od neho, ideme vpravo na { $node }.
   *[no] Predchodca { $key } je posledný kľúč vľavo od neho, ideme vľavo na { $node }.
  }
tree-probed = { $successor ->
    [yes] Skoršie kľúče sú vľavo, ideme vľavo na { $node }.
   *[no] Neskoršie kľúče sú vpravo, ideme vpravo na { $node }.
  }
tree-probe-ends = { $successor ->
    [yes] { $node } nemá ľavého syna, je to nasledovník.
   *[no] { $node } nemá pravého syna, je to predchodca.
  }
tree-declined = No { $node } je v strome dvakrát. Po presune nahor by mal rovnaký kľúč vľavo, čo sa nesmie, preto vezmeme nasledovníka.
tree-removed-leaf = List { $key } len odstránime{ $empty ->
    [yes] , strom je prázdny.
   *[no] .
  }
tree-lifted = Odstránime { $key } a na jeho miesto postúpi jediný syn { $child } s celým podstromom. Poradie ostáva zachované.
tree-replaced = { $by } ide na miesto { $key }. Medzi nimi nie je žiadny kľúč, poradie ostáva.
tree-replacement-had-child = Uvoľnené miesto zaujme jeho syn { $child }.

tree-walk-begun = Inorder prejde ľavý podstrom, potom uzol a potom pravý podstrom. Podľa pravidla stromu tak vypíše kľúče v poradí: je to triedenie stromom.
tree-visited = { $left ->
    [yes] Vľavo od { $node } je všetko vypísané, je na rade.
   *[no] { $node } nemá nič vľavo, je teda na rade.
  } { $right ->
    [yes] Nasleduje jeho pravý podstrom.
   *[no] Vpravo nemá nič, vraciame sa nahor.
  }
tree-check-begun = Strom je výškovo vyvážený, ak sa výšky podstromov každého uzla líšia najviac o 1. Výšky počítame zdola: prázdny podstrom má −1, list teda 0.
tree-measured = Podstromy uzla { $node } majú výšky { $left } a { $right }, on sám teda { $height }. Líšia sa o { $difference }, { $balanced ->
    [yes] uzol je vyvážený.
   *[no] uzol nie je vyvážený.
  }
tree-result = Strom { $balanced ->
    [yes] je
   *[no] nie je
  } výškovo vyvážený. Má výšku { $height }, hľadanie teda prejde najviac { $most } z n = { $count } kľúčov; najmenšia možná výška je { $least }.
tree-balanced-not-least = Vyvážený neznamená najnižší možný.
tree-result-empty = Strom je prázdny. Má výšku −1 a považuje sa za vyvážený.

avl-rebalanced = { $right ->
    [yes] Pravá
   *[no] Ľavá
  } strana { $node } sa { $grew ->
    [yes] zvýšila
   *[no] znížila
  }, vyváženie sa mení z { $old } na { $new }. { $next ->
    [tipped] Strany sa teraz líšia o 2, čo musí opraviť rotácia.
    [same] Výška uzla ostala, nad ním sa teda nič nemení.
    [root] Je to koreň, končíme.
   *[up] Zmenila sa aj výška uzla, ideme vyššie.
  }
avl-tipped = Prípad { $case }: uzol { $node } sa prevážil a jeho vyšší syn { $child } sa nenakláňa opačne. Stačí jedna rotácia: { $left ->
    [yes] ľavá
   *[no] pravá
  } v { $node }.
avl-tipped-double = Prípad { $case }: uzol { $node } sa prevážil, no jeho vyšší syn { $child } sa nakláňa opačne. Treba dvojitú rotáciu: { $left ->
    [yes] pravú v { $child }, potom ľavú v { $node }.
   *[no] ľavú v { $child }, potom pravú v { $node }.
  }
avl-rotated = { $left ->
    [yes] Ľavá rotácia v { $parent }: { $node } ide nahor a { $parent } bude jeho ľavým synom.
   *[no] Pravá rotácia v { $parent }: { $node } ide nahor a { $parent } bude jeho pravým synom.
  }
avl-inner-moved = Podstrom uzla { $inner } prejde pod { $parent }.
avl-half-done = Teraz sa oba nakláňajú rovnako; nasleduje druhá rotácia.
avl-still-lower = Podstrom je nižší než predtým, ideme vyššie.
avl-mended = Strom je opäť vyvážený.
