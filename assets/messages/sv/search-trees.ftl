# Model-written translation.

topic-trees = Träd
bst-title = Binärt sökträd
bst-summary = Håll nycklar ordnade i ett träd: sätt in, sök, ta bort, sortera och pröva balansen
avl-title = AVL-träd
avl-summary = Håll ett sökträd balanserat genom att rotera när en nod tippar
phase-build = bygg
phase-insert = infoga
phase-delete = radera
phase-inorder = inorder
phase-balance = balans
pane-tree = Träd
pane-keys = Nycklar: { $operation }
pane-inorder = Inorder
pane-heights = Höjder
heading-key = nyckel
heading-left = vänster
heading-right = höger
heading-height = höjd
status-nodes = noder: { $count }
outcome-preorder = Preorder
outcome-search = Sök efter { $key }
tree-answer = { $found ->
    [yes] finns
   *[no] saknas
  }; jämförd med: { $path }
convention-tree = { $numeric ->
    [yes] tal
   *[no] ord
  }, { $descending ->
    [yes] fallande
   *[no] stigande
  }; dubbletter { $duplicates ->
    [ignore] slopas
   *[right] åt höger
  }; ersätt med { $replace ->
    [predecessor] föregångare
   *[successor] efterföljare
  }
notice-keys-as-words = alla nycklar är inte tal, så de jämförs som ord

bst-intro = Ett binärt sökträd har en regel i varje nod: { $ascending ->
    [yes] mindre
   *[no] större
  } nycklar till vänster, övriga till höger. Varje jämförelse utesluter alltså ett helt delträd.
avl-intro = Ett AVL-träd är ett sökträd där varje nods två delträd skiljer högst 1 i höjd. Varje nod visar sin balans, höger
  höjd minus vänster: −, = eller +.
tree-begun = { $operation ->
    [search] Sök efter { $key }.
    [delete] Ta bort { $key }, som först måste hittas.
   *[insert] Sätt in { $key }: den hör hemma där sökningen lämnar trädet.
  } { $empty ->
    [yes] Trädet är tomt.
   *[no] Börja i roten.
  }
tree-compared = { $test } { $right ->
    [yes] nej → höger. Enligt regeln kan { $key } inte ligga till vänster om { $node }.
   *[no] ja → vänster. Enligt regeln kan { $key } inte ligga till höger om { $node }.
  }
tree-compared-equal = { $test } nej → höger. Nycklarna är lika, och en dubblett går åt höger.
tree-found = Noden är { $key }: hittad efter { $count ->
    [one] 1 jämförelse
   *[other] { $count } jämförelser
  }.
tree-skipped = { $key } finns redan i trädet, och dubbletter hoppas över, så inget ändras.
tree-found-to-delete = Noden är { $key }. { $children ->
    [0] Den är ett löv, så inget beror på den.
    [one] Den har ett barn, som inte får gå förlorat.
   *[other] Den har två barn, så en annan nyckel måste ta dess plats: en som står intill i ordningen.
  }
tree-missing = Där finns ingen nod, så { $key } saknas i trädet. Det tog { $count ->
    [one] 1 jämförelse
   *[other] { $count } jämförelser
  }{ $deleting ->
    [yes] , och inget finns att ta bort.
   *[no] .
  }
tree-attached = { $parent } saknar { $right ->
    [yes] höger
   *[no] vänster
  } barn, så sökningen slutar här, och { $key } blir det barnet.
tree-attached-root = { $key } är första nyckeln och blir därför rot.
tree-probed-first = { $successor ->
    [yes] Efterföljaren till { $key } är första nyckeln till höger: gå höger, till { $node }.
   *[no] Föregångaren till { $key } är sista nyckeln till vänster: gå vänster, till { $node }.
  }
tree-probed = { $successor ->
    [yes] Tidigare nycklar är till vänster: gå dit, till { $node }.
   *[no] Senare nycklar är till höger: gå dit, till { $node }.
  }
tree-probe-ends = { $successor ->
    [yes] { $node } saknar vänster barn och är efterföljaren.
   *[no] { $node } saknar höger barn och är föregångaren.
  }
tree-declined = Men { $node } finns två gånger. Flyttas den ena upp hamnar en dubblett till vänster, mot regeln, så ta
  efterföljaren i stället.
tree-removed-leaf = Lövet { $key } tas bara bort{ $empty ->
    [yes] , och trädet är tomt.
   *[no] .
  }
tree-lifted = { $key } tas bort, och dess enda barn { $child } flyttas upp i dess ställe, med allt under sig. Ordningen består.
tree-replaced = { $by } tar platsen efter { $key }. Ingen nyckel ligger mellan dem, så ordningen består.
tree-replacement-had-child = Dess barn { $child } tar den lediga platsen.

tree-walk-begun = Inorder besöker en nods vänstra delträd, sedan noden, sedan dess högra delträd. Enligt trädets regel kommer
  nycklarna då i ordning: det är trädsortering.
tree-visited = { $left ->
    [yes] Allt till vänster om { $node } är klart, så den står på tur.
   *[no] { $node } har inget till vänster och står på tur.
  } { $right ->
    [yes] Sedan följer höger delträd.
   *[no] Den har inget till höger, så gå upp igen.
  }
tree-check-begun = Ett träd är höjdbalanserat om varje nods två delträd skiljer högst 1 i höjd. Höjderna räknas nedifrån: ett
  tomt delträd har −1, så ett löv har 0.
tree-measured = Delträden till { $node } har höjderna { $left } och { $right }, så dess egen är { $height }. De skiljer
  { $difference }, { $balanced ->
    [yes] vilket är balanserat.
   *[no] så noden är obalanserad.
  }
tree-result = Trädet { $balanced ->
    [yes] är
   *[no] är inte
  } höjdbalanserat. Höjden är { $height }, så en sökning möter högst { $most } av n = { $count } nycklar; minsta möjliga höjd är
  { $least }.
tree-balanced-not-least = Balanserat betyder inte lägsta möjliga.
tree-result-empty = Trädet är tomt. Höjden är −1, och det räknas som balanserat.

avl-rebalanced = { $right ->
    [yes] Höger
   *[no] Vänster
  } sida av { $node } blev { $grew ->
    [yes] högre
   *[no] lägre
  }, så balansen går från { $old } till { $new }. { $next ->
    [tipped] Sidorna skiljer nu 2, vilket kräver en rotation.
    [same] Dess egen höjd är som förut, så inget ovanför ändras.
    [root] Det är roten, så vi är klara.
   *[up] Även dess höjd ändrades, så gå uppåt.
  }
avl-tipped = Fall { $case }: { $node } har tippat, och dess högre barn { $child } lutar inte åt andra hållet. En rotation räcker:
  { $left ->
    [yes] vänster
   *[no] höger
  } vid { $node }.
avl-tipped-double = Fall { $case }: { $node } har tippat, men dess högre barn { $child } lutar åt andra hållet. Det ger en
  dubbelrotation: { $left ->
    [yes] höger vid { $child }, sedan vänster vid { $node }.
   *[no] vänster vid { $child }, sedan höger vid { $node }.
  }
avl-rotated = Rotera { $left ->
    [yes] vänster vid { $parent }: { $node } går upp och får { $parent } som vänster barn.
   *[no] höger vid { $parent }: { $node } går upp och får { $parent } som höger barn.
  }
avl-inner-moved = Delträdet med { $inner } flyttas till { $parent }.
avl-half-done = Nu lutar båda åt samma håll, inför andra rotationen.
avl-still-lower = Delträdet är lägre än förut, så gå uppåt.
avl-mended = Trädet är i balans igen.
