# Model-written translation.

topic-trees = Fák
topic-tools = További parancsok
bst-title = Bináris keresőfa
bst-summary = Rendezett kulcsok fában: beszúrás, keresés, törlés, rendezés, egyensúlyvizsgálat
avl-title = AVL-fa
avl-summary = Kiegyensúlyozott keresőfa: ha egy csúcs elbillen, forgatunk
phase-build = építés
phase-insert = beszúrás
phase-delete = törlés
phase-inorder = inorder
phase-balance = egyensúly
pane-tree = Fa
pane-keys = { $operation ->
    [search] Keresendő kulcsok
    [delete] Törlendők
   *[insert] Beszúrandók
  }
pane-inorder = A kulcsok sorban
pane-heights = Magasságok
heading-key = kulcs
heading-left = bal
heading-right = jobb
heading-height = magasság
status-nodes = csúcs: { $count }
outcome-preorder = Preorder
outcome-search = { $key } keresése
tree-answer = { $found ->
    [yes] megvan
   *[no] nincs meg
  }; a vizsgáltak: { $path }
convention-tree = { $numeric ->
    [yes] számok
   *[no] szavak
  }, { $descending ->
    [yes] csökkenő
   *[no] növekvő
  }; egyenlő kulcs { $duplicates ->
    [ignore] kimarad
   *[right] jobbra
  }; törlés: { $replace ->
    [predecessor] megelőző
   *[successor] rákövetkező
  }
notice-keys-as-words = „{ $word }” nem szám, ezért minden kulcsot szóként hasonlítunk; ha számok kellenek, vegye ki (a --literal elhagyja ezt a megjegyzést)

bst-intro = A rendezettség miatt minden összehasonlítás kizárja a csúcs egyik részfáját. A keresés, a beszúrás és a törlés is ugyanúgy indul lefelé a gyökérből.
avl-intro = Minden beszúrás és törlés után felfelé haladva frissítjük az egyensúlyokat. Ahol −− vagy ++ lesz, ott egy vagy két forgatás helyreállítja.
tree-begun = { $operation ->
    [search] { $key } keresése.
    [delete] { $key } törlése: előbb megkeressük.
   *[insert] { $key } beszúrása: oda kerül, ahol a keresése kilép a fából.
  } { $empty ->
    [yes] A fa üres.
   *[no] Indulás a gyökérből.
  }
tree-compared = { $test } { $right ->
    [yes] Nem, tehát jobbra.
   *[no] Igen, tehát balra.
  }
tree-compared-equal = { $test } Nem: a kulcsok egyenlők, és az egyenlő kulcs jobbra megy.
tree-found = Ez a csúcs { $key }: megvan, { $count ->
    [one] 1 csúcs után.
   *[other] { $count } csúcs után.
  }
tree-skipped = { $key } már a fában van, az egyenlő kulcs pedig kimarad, így nincs változás.
tree-found-to-delete = Ez a csúcs { $key }. { $children ->
    [0] Levél, így semmi sem függ tőle.
    [one] Egy gyereke van, az nem veszhet el vele.
   *[other] Két gyereke van, így más kulcs lép a helyére: a sorrendben vele szomszédos.
  }
tree-missing = Ott nincs csúcs, így { $key } nincs a fában. Ehhez { $count ->
    [one] 1 csúcsot
   *[other] { $count } csúcsot
  } néztünk meg{ $deleting ->
    [yes] , és nincs mit törölni.
   *[no] .
  }
tree-attached = { $parent } { $right ->
    [yes] jobb
   *[no] bal
  } gyereke hiányzik: a keresés itt lép ki a fából, ide kerül { $key }.
tree-attached-root = { $key } az első kulcs, ez lesz a gyökér.
tree-probed-first = { $successor ->
    [yes] { $key } rákövetkezője a sorban utána álló kulcs: jobb részfájának bal szélső csúcsa. Előbb tehát jobbra lépünk: { $node }.
   *[no] { $key } megelőzője a sorban előtte álló kulcs: bal részfájának jobb szélső csúcsa. Előbb tehát balra lépünk: { $node }.
  }
tree-probed = { $successor ->
    [yes] A korábbi kulcsok balra vannak, arra lépünk: { $node }.
   *[no] A későbbi kulcsok jobbra vannak, arra lépünk: { $node }.
  }
tree-probe-ends = { $successor ->
    [yes] { $node } a rákövetkező, mert nincs bal gyereke.
   *[no] { $node } a megelőző, mert nincs jobb gyereke.
  }
tree-declined = De { $node } kétszer van a fában. Ha az egyik feljebb lépne, balra egyenlő kulcs maradna, ami tilos; így a rákövetkezőt vesszük.
tree-removed-leaf = { $key } levél, egyszerűen töröljük{ $empty ->
    [yes] , és a fa üres lesz.
   *[no] .
  }
tree-lifted = { $key } törlődik, helyére egyetlen gyereke, { $child } lép a teljes részfájával. A rendezettség megmarad.
tree-replaced = { $key } helyére { $by } lép. Nincs köztük kulcs, így a rendezettség megmarad.
tree-replacement-had-child = Régi helyére a gyereke, { $child } kerül.

tree-walk-begun = Az inorder bejárás sorrendje: bal részfa, csúcs, jobb részfa. Keresőfában ez rendezetten adja a kulcsokat: ez a rendezés keresőfával.
tree-visited = { $left ->
    [yes] { $node } bal részfája kész, így maga a csúcs jön.
   *[no] { $node } bal részfája üres, így maga a csúcs jön.
  } { $right ->
    [yes] Utána a jobb részfája.
   *[no] Jobb részfája üres, így visszalépünk felfelé.
  }
tree-check-begun = A fa kiegyensúlyozott, ha minden csúcs két részfájának magassága legfeljebb 1-gyel tér el. Alulról számolunk: az üres részfa magassága −1, így a levélé 0.
tree-measured = { $node } részfáinak magassága { $left } és { $right }, így a sajátja { $height }. Az eltérés { $difference }, { $balanced ->
    [yes] ez kiegyensúlyozott.
   *[no] a csúcs nem kiegyensúlyozott.
  }
tree-result = A fa { $balanced ->
    [yes] kiegyensúlyozott
   *[no] nem kiegyensúlyozott
  }. Magassága { $height }, így egy keresés n = { $count } kulcsból legfeljebb { $most } kulcsot érint. A minimum { $least }, mert alacsonyabb fába csak { $fewer } fér.
tree-balanced-not-least = A kiegyensúlyozott nem mindig minimális.
tree-result-empty = A fa üres. Magassága −1, és kiegyensúlyozottnak számít.

avl-rebalanced = { $node } { $right ->
    [yes] jobb
   *[no] bal
  } oldala { $grew ->
    [yes] magasabb
   *[no] alacsonyabb
  } lett, egyensúlya { $old } helyett { $new }. { $next ->
    [tipped] Az eltérés már 2, ezt forgatással kell javítani.
    [same] A magassága a régi, így fölötte semmi sem változik.
    [root] Ez a gyökér, készen vagyunk.
   *[up] A magassága is változott, feljebb lépünk.
  }
avl-tipped = { $node } elbillent, és magasabb gyereke, { $child } nem dől másfelé: egyensúlyuk { $case }. Elég egy forgatás: { $node } körül { $left ->
    [yes] balra
   *[no] jobbra
  }.
avl-tipped-double = { $node } elbillent, de magasabb gyereke, { $child } másfelé dől: egyensúlyuk { $case }. Két forgatás kell: { $left ->
    [yes] { $child } körül jobbra, majd { $node } körül balra.
   *[no] { $child } körül balra, majd { $node } körül jobbra.
  }
avl-rotated = Forgatás { $left ->
    [yes] balra { $parent } körül: { $node } feljön, { $parent } a bal gyereke lesz.
   *[no] jobbra { $parent } körül: { $node } feljön, { $parent } a jobb gyereke lesz.
  }
avl-inner-moved = { $inner } részfája átkerül { $parent } alá.
avl-half-done = Az elbillent csúcs és új gyereke már egyfelé dől.
avl-still-lower = A részfa alacsonyabb lett, feljebb lépünk.
avl-mended = A fa újra egyensúlyban van.
tree-updated = { $key } már szerepel a táblában, így nem lesz új csúcs, és az új érték a régi helyére kerül.
tree-answer-value = { $answer }; érték: { $value }
convention-values = kulcsok értékekkel
pane-tree-heights = Fa, kulcs:magasság
pane-rotation = Utolsó forgatás
tree-why-compared = { $right ->
    [yes] A rendezettség miatt { $key } nem lehet { $node } bal oldalán.
   *[no] A rendezettség miatt { $key } nem lehet { $node } jobb oldalán.
  }
heading-balanced = jó?
avl-stale = Fölötte a magasságok még a régiek.
term-tree = fa: kulcsos csúcsok; felül a gyökér, a levélnek nincs gyereke
term-successor = { $successor ->
    [yes] rákövetkező: a sorban utána álló
   *[no] megelőző: a sorban előtte álló kulcs
  }
term-case = (++,−): az elbillent csúcs és magasabb gyereke egyensúlya
term-region = tartomány: a képen keretezve; neve a mérete és az első sarka
