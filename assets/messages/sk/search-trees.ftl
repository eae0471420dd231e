# Model-written translation.

topic-trees = Stromy
topic-tools = Ďalšie príkazy
bst-title = Binárny vyhľadávací strom
bst-summary = Usporiadané kľúče v strome: vkladanie, hľadanie, mazanie, triedenie, vyváženosť
avl-title = AVL strom
avl-summary = Vyhľadávací strom vyvažovaný rotáciou vždy, keď sa uzol preváži
phase-build = stavba
phase-insert = vkladanie
phase-delete = mazanie
phase-inorder = inorder
phase-balance = vyváženosť
pane-tree = Strom
pane-keys = { $operation ->
    [search] Hľadané kľúče
    [delete] Mazané kľúče
   *[insert] Vkladané kľúče
  }
pane-inorder = Kľúče v poradí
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
notice-keys-as-words = „{ $word }“ nie je číslo, preto sa všetky kľúče porovnávajú ako slová; ak chcete čísla, odstráňte ho (--literal túto poznámku vynechá)

bst-intro = Vďaka usporiadaniu každé porovnanie s uzlom vylúči jeden z jeho dvoch podstromov. Hľadanie, vkladanie aj mazanie sa začína tým istým zostupom od koreňa.
avl-intro = Po každom vložení či zmazaní opravíme vyváženia cestou späť nahor. Kde niektoré dosiahne −− alebo ++, napravia ho jedna či dve rotácie.
tree-begun = { $operation ->
    [search] Hľadáme { $key }.
    [delete] Mažeme { $key }; najprv ho nájdeme.
   *[insert] Vkladáme { $key }: patrí tam, kde jeho hľadanie opustí strom.
  } { $empty ->
    [yes] Strom je prázdny.
   *[no] Začneme v koreni.
  }
tree-compared = { $test } { $right ->
    [yes] Nie, ideme vpravo.
   *[no] Áno, ideme vľavo.
  }
tree-compared-equal = { $test } Nie: kľúče sa rovnajú a rovnaký kľúč ide vpravo.
tree-found = Tento uzol je { $key }: nájdený po { $count ->
    [one] 1 uzle.
   *[other] { $count } uzloch.
  }
tree-skipped = { $key } už v strome je a rovnaký kľúč vynecháme, takže sa nič nemení.
tree-found-to-delete = Tento uzol je { $key }. { $children ->
    [0] Je to list, nič od neho nezávisí.
    [one] Má jedného syna, o ktorého nesmieme prísť.
   *[other] Má dvoch synov, preto ho musí nahradiť iný kľúč: jeho sused v poradí.
  }
tree-missing = Tam uzol nie je, { $key } teda v strome chýba. Prešli sme { $count ->
    [one] 1 uzol
    [few] { $count } uzly
   *[other] { $count } uzlov
  }{ $deleting ->
    [yes] ; nie je čo mazať.
   *[no] .
  }
tree-attached = { $parent } nemá { $right ->
    [yes] pravého
   *[no] ľavého
  } syna, hľadanie sa tu končí a týmto synom bude { $key }.
tree-attached-root = { $key } je prvý kľúč, stane sa koreňom.
tree-probed-first = { $successor ->
    [yes] Nasledovník { $key } je ďalší kľúč v poradí: najľavejší v jeho pravom podstrome. Najprv teda ideme vpravo na { $node }.
   *[no] Predchodca { $key } je predošlý kľúč v poradí: najpravejší v jeho ľavom podstrome. Najprv teda ideme vľavo na { $node }.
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
  } výškovo vyvážený. Má výšku { $height }, hľadanie teda prejde najviac { $most } z n = { $count } kľúčov. Najmenšia možná je { $least }, lebo nižší strom ich pojme len { $fewer }.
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
avl-tipped = Uzol { $node } sa prevážil a jeho vyšší syn { $child } sa nenakláňa opačne: vyváženia sú { $case }. Stačí jedna rotácia: { $left ->
    [yes] ľavá
   *[no] pravá
  } v { $node }.
avl-tipped-double = Uzol { $node } sa prevážil, no jeho vyšší syn { $child } sa nakláňa opačne: vyváženia sú { $case }. Treba dve rotácie: { $left ->
    [yes] pravú v { $child }, potom ľavú v { $node }.
   *[no] ľavú v { $child }, potom pravú v { $node }.
  }
avl-rotated = { $left ->
    [yes] Ľavá rotácia v { $parent }: { $node } ide nahor a { $parent } bude jeho ľavým synom.
   *[no] Pravá rotácia v { $parent }: { $node } ide nahor a { $parent } bude jeho pravým synom.
  }
avl-inner-moved = Podstrom uzla { $inner } prejde pod { $parent }.
avl-half-done = Prevážený uzol a jeho nový syn sa už nakláňajú rovnako.
avl-still-lower = Podstrom je nižší než predtým, ideme vyššie.
avl-mended = Strom je opäť vyvážený.
tree-updated = { $key } už v tabuľke je, takže uzol nepribudne a prípadná nová hodnota nahradí starú.
tree-answer-value = { $answer }; hodnota: { $value }
convention-values = kľúče s hodnotami
pane-tree-heights = Strom (kľúč:výška)
pane-rotation = Posl. rotácia
tree-why-compared = { $right ->
    [yes] Podľa usporiadania { $key } nemôže byť vľavo od { $node }.
   *[no] Podľa usporiadania { $key } nemôže byť vpravo od { $node }.
  }
heading-balanced = ok?
avl-stale = Výšky nad ním ešte nie sú prepočítané.
term-tree = strom: uzly s kľúčmi; koreň je hore a list nemá syna
term-successor = { $successor ->
    [yes] nasledovník: ďalší kľúč v poradí
   *[no] predchodca: predošlý kľúč v poradí
  }
term-case = (++,−): vyváženia preváženého uzla a jeho vyššieho syna
term-region = oblasť: v obrázku orámovaná, určená veľkosťou a prvým rohom
