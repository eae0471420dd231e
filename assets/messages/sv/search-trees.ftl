# Model-written translation.

topic-trees = Träd
topic-tools = Andra kommandon
bst-title = Binärt sökträd
bst-summary = Håll nycklar ordnade i ett träd: sätt in, sök, ta bort, sortera och pröva balansen
avl-title = AVL-träd
avl-summary = Håll ett sökträd balanserat genom att rotera när en nod tippar
phase-build = bygg
phase-insert = sätt in
phase-delete = ta bort
phase-inorder = inorder
phase-balance = balans
pane-tree = Träd
pane-keys = { $operation ->
    [search] Nycklar att söka
    [delete] Att ta bort
   *[insert] Att sätta in
  }
pane-inorder = Nycklar i ordning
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
notice-keys-as-words = ”{ $word }” är inget tal, så alla nycklar jämförs som ord; ta bort det för att jämföra tal (--literal utelämnar denna anmärkning)

bst-intro = Tack vare ordningen utesluter varje jämförelse med en nod ett av dess två delträd. Sökning, insättning och borttagning
  börjar med samma vandring ned från roten.
avl-intro = Efter varje insättning eller borttagning rättas balanserna på vägen upp. Når någon −− eller ++ återställs den med en eller två
  rotationer.
tree-begun = { $operation ->
    [search] Sök efter { $key }.
    [delete] Ta bort { $key }, som först måste hittas.
   *[insert] Sätt in { $key }: den hör hemma där sökningen lämnar trädet.
  } { $empty ->
    [yes] Trädet är tomt.
   *[no] Börja i roten.
  }
tree-compared = { $test } { $right ->
    [yes] Nej, så gå åt höger.
   *[no] Ja, så gå åt vänster.
  }
tree-compared-equal = { $test } Nej: nycklarna är lika, och en dubblett går åt höger.
tree-found = Noden är { $key }: hittad efter { $count ->
    [one] 1 nod.
   *[other] { $count } noder.
  }
tree-skipped = { $key } finns redan i trädet, och dubbletter hoppas över, så inget ändras.
tree-found-to-delete = Noden är { $key }. { $children ->
    [0] Den är ett löv, så inget beror på den.
    [one] Den har ett barn, som inte får gå förlorat.
   *[other] Den har två barn, så en annan nyckel måste ta dess plats: en som står intill i ordningen.
  }
tree-missing = Där finns ingen nod, så { $key } saknas i trädet. Det tog { $count ->
    [one] 1 nod
   *[other] { $count } noder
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
    [yes] Efterföljaren till { $key } är nästa nyckel i ordning: längst till vänster i höger delträd. Gå först åt höger, till { $node }.
   *[no] Föregångaren till { $key } är nyckeln före i ordning: längst till höger i vänster delträd. Gå först åt vänster, till { $node }.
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
  } höjdbalanserat. Höjden är { $height }, så en sökning möter högst { $most } av n = { $count } nycklar. Minimal höjd är { $least },
  för ett lägre träd rymmer bara { $fewer }.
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
avl-tipped = { $node } har tippat, och dess högre barn { $child } lutar inte åt andra hållet: balanserna är { $case }. En rotation
  räcker, { $left ->
    [yes] åt vänster
   *[no] åt höger
  } vid { $node }.
avl-tipped-double = { $node } har tippat, men dess högre barn { $child } lutar åt andra hållet: balanserna är { $case }. Det kräver två
  rotationer: { $left ->
    [yes] höger vid { $child }, sedan vänster vid { $node }.
   *[no] vänster vid { $child }, sedan höger vid { $node }.
  }
avl-rotated = Rotera { $left ->
    [yes] vänster vid { $parent }: { $node } går upp och får { $parent } som vänster barn.
   *[no] höger vid { $parent }: { $node } går upp och får { $parent } som höger barn.
  }
avl-inner-moved = Delträdet med { $inner } flyttas till { $parent }.
avl-half-done = Nu lutar noden och dess nya barn åt samma håll.
avl-still-lower = Delträdet är lägre än förut, så gå uppåt.
avl-mended = Trädet är i balans igen.
tree-updated = { $key } finns redan i tabellen, så ingen nod läggs till, och ett nytt värde ersätter det gamla.
tree-answer-value = { $answer }; värde: { $value }
convention-values = nycklar med värden
pane-tree-heights = Träd, nyckel:höjd
pane-rotation = Senast roterat
tree-why-compared = { $right ->
    [yes] Enligt ordningen kan { $key } inte ligga till vänster om { $node }.
   *[no] Enligt ordningen kan { $key } inte ligga till höger om { $node }.
  }
heading-balanced = ok?
avl-stale = Höjderna ovanför är inte uppdaterade än.
term-tree = träd: noder med nycklar; roten är överst, och ett löv saknar barn
term-successor = { $successor ->
    [yes] efterföljare: nästa i ordningen
   *[no] föregångare: nyckeln närmast före i ordningen
  }
term-case = (++,−): balanserna i en tippad nod och dess högre barn
term-region = område: inramat i bilden, anges med storlek och första hörn
