# Model-written translation.
btree-title = B-träd
btree-summary = Håll flera nycklar i varje nod och alla löv på en nivå, genom att dela och slå ihop
example-btree = Dela, låna och slå ihop
bplus-title = B+-träd
bplus-summary = Håll alla nycklar i länkade löv, under ett B-träd av vägvisare
example-bplus = Tolv nycklar in och fyra ut
field-degree = Grad
field-split = Dela en nod
value-late = när överfull
value-early = på vägen ned
error-odd-degree = --split early kräver jämn grad, och { $degree } är udda; för minimigraden t i CLRS, ange --degree 2t
convention-btree = d = { $degree }; { $early ->
    [yes] fulla noder delas på vägen ned
   *[no] en nod delas vid d nycklar
  }; vänster syskon först
status-keys-in-a-node = nycklar per löv: { $least }–{ $most }
outcome-levels = Nivåer
label-found = hittad
btree-answer = { $found ->
    [yes] finns
   *[no] saknas
  }
problem-btree = Håll nycklar i ett träd så lågt att varje sökning bara läser några få noder.
term-btree-node = (3 9): en nod med två nycklar; dess tre barn har det som är före 3, mellan de två och efter 9; roten är noden överst
term-degree = d: graden, { $d }: högsta antal barn; en nod har { $least } till { $most } nycklar, men roten får ha bara en
term-btree-leaf = löv: en nod utan barn; alla löv ligger på samma nivå
term-bplus-leaf = löv: en nod utan barn, där antalet nycklar är minst { $least }; alla nycklar finns i löven, och → länkar till nästa
term-signpost = vägvisare: en nyckel ovanför löven; visar bara vägen
term-sibling = syskon: noden intill en annan, under samma förälder
btree-intro = En ny nyckel hamnar alltid i ett löv. En nod som blir för full delas, och en som blir för tom lånar eller slås ihop. Trädet växer och krymper bara vid roten.
btree-begun = { $operation ->
    [search] Sök efter { $key }.
    [delete] Ta bort { $key }, som först måste hittas.
   *[insert] Sätt in { $key }, som hör hemma i ett löv.
  } { $empty ->
    [yes] Trädet är tomt.
   *[no] Börja i roten.
  }
btree-before = { $key } kommer före { $upper }, nodens första nyckel, så gå ned till dess första barn.
btree-between = { $key } ligger mellan { $lower } och { $upper }, så gå ned till barnet mellan dem.
btree-after = { $key } kommer efter { $lower }, nodens sista nyckel, så gå ned till dess sista barn.
bplus-equal = { $key } står här bara som vägvisare. Själva nyckeln skulle ligga till höger, så gå ned dit.
btree-found = { $key } finns i denna nod: hittad. Antalet lästa noder är { $count }.
btree-found-to-delete = { $key } finns i denna nod. { $leaf ->
    [yes] Den är ett löv, så nyckeln kan bara tas ut.
   *[no] Den skiljer två barn åt, så en annan nyckel måste ta dess plats.
  }
btree-missing = { $empty ->
    [yes] Det finns ingen nod, så { $key } saknas i trädet.
   *[no] { $key } kan bara ligga i detta löv, men finns inte här. Alltså saknas den i trädet.
  }
btree-added = { $key } sätts in i detta löv, i ordning. { $fits ->
    [yes] Det finns plats.
   *[no] Men nu är lövet överfullt.
  }
btree-full = Noden har { $count } nycklar, vilket är en för mycket. Den delas vid nyckel nummer { $number }, som är { $key }.
btree-full-early = Noden är full, med { $count } nycklar. För att få plats delas den redan nu, vid sin mittnyckel { $key }.
bplus-full-leaf = Lövet har { $count } nycklar, vilket är en för mycket. Det behåller { $kept } från början, och nycklarna från och med { $key } bildar ett nytt löv.
btree-split = { $copied ->
    [yes] { $key } stannar i det nya lövet, och en kopia går upp som vägvisare mellan de två.
   *[no] { $key } flyttas upp, och de två halvorna hänger på var sin sida om den.
  }
btree-grown = Den bildar en ny rot, så trädet blir en nivå högre.
btree-probed = { $first ->
    [yes] Efterföljaren till { $key } är första nyckeln till höger om den. Gå alltså ned till barnet närmast efter.
   *[no] Tidigare nycklar finns i första barnet, så gå ned dit.
  }
btree-probe-ends = Det är ett löv, så dess första nyckel, { $successor }, är efterföljaren.
btree-removed = { $key } tas bort ur sitt löv{ $enough ->
    [yes] , som ändå har nog med nycklar.
   *[no] .
  }
bplus-signpost-stays = Kopian ovanför kan stå kvar, för den visar fortfarande rätt väg.
btree-emptied = { $key } var sista nyckeln, så trädet är tomt.
btree-underfull = Noden har för få nycklar: den behöver minst { $least } och har { $count }. Ett syskon måste hjälpa till.
btree-lends = { $left ->
    [yes] Vänster syskon kan avvara en nyckel.
   *[no] Bara höger syskon kan avvara en nyckel.
  }
btree-borrowed = För ordningens skull går dess { $separator } upp i föräldern, och förälderns { $key } går ned.
btree-child-moves = Barnet mellan de två flyttas också över.
bplus-borrowed = Dess { $key } flyttas över, och vägvisaren mellan de två blir { $separator }, första nyckeln till höger om den.
btree-merges = Inget syskon kan avvara en nyckel, så slå ihop med det { $left ->
    [yes] vänstra.
   *[no] högra.
  }
btree-merged = { $dropped ->
    [yes] Vägvisaren { $separator } mellan dem stryks, så föräldern har en nyckel mindre.
   *[no] Nyckeln { $separator } mellan dem går ned i noden, så föräldern har en nyckel mindre.
  }
btree-shrunk = Roten har ingen nyckel kvar, så dess enda barn blir rot, och trädet blir en nivå lägre.
btree-result = Antalet nycklar är n = { $count } och antalet nivåer { $levels }. En sökning läser en nod per nivå; ett binärt träd skulle behöva minst { $binary }.
btree-result-empty = Trädet är tomt.
ask-rising-key = Noden { $node } måste delas. Vilken nyckel går upp?
hint-rising-key = Räkna fram till nyckel nummer { $number }.
ask-repair = Varifrån får noden en nyckel?
choice-borrow-left = vänster syskon
choice-borrow-right = höger syskon
choice-merge = sammanslagning
hint-repair = Ett syskon kan låna ut om det har fler nycklar än minsta tillåtna antal. Det vänstra tillfrågas först.
state-btree = Börja med ett tomt { $plus ->
    [yes] B+-träd
   *[no] B-träd
  } vars noder har högst { $d } barn.
state-split-late = En nod som når { $d } nycklar delas, och nyckel nummer { $number } går upp.
state-split-early = På vägen ned delar en insättning varje nod med { $full } nycklar, och mittnyckeln går upp.
state-split-plus = En nod som når { $d } nycklar delas vid nyckel nummer { $number }, som går upp; i ett löv kopieras den upp och inleder högra halvan.
state-btree-deletion = En borttagen inre nyckel ersätts av efterföljaren. En nod med färre nycklar än { $least } lånar en av vänster syskon, annars höger, annars slås den ihop med vänster, annars höger.
state-bplus-deletion = Ett löv med färre nycklar än { $leaf }, eller en inre nod med färre än { $least }, lånar en av vänster syskon, annars höger, annars slås de ihop, helst åt vänster. Bara då ändras inre nycklar; mellan två löv till det högras första.
task-levels = Ange det slutliga trädet nivå för nivå, som i (d) / (a b) (e f).
task-btree-found = För varje sökning: finns nyckeln i trädet just då (ja eller nej)?
btree-idea = Att läsa en nod från disk går långsamt, hur lite av den som än används. Gör därför varje nod lika stor som en sida på disken. Med hundratals barn per nod rymmer tre eller fyra nivåer miljontals nycklar.
btree-why = En delning gör en överfull nod till två som är fulla nog. En sammanslagning gör två nästan för tomma till en där allt ryms. Båda bevarar ordningen och flyttar högst en nyckel upp eller ned. En nivå tillkommer eller försvinner bara vid roten, så alla löv förblir lika djupa.
btree-analysis = Varje nod utom roten är minst ungefär halvfull, så det blir Θ(log n / log d) nivåer för alla indata. En operation läser och skriver några få noder per nivå och tar O(d) tid i varje.
btree-uses = I filsystem och databaser, och även i minnet, som i Rusts BTreeMap, eftersom en nod fyller en cacherad väl.
btree-books = Knuth kallar d för ordningen. CLRS anger minimigraden t = d/2 och delar på vägen ned: använd --degree 2t --split early. Den tar också bort på vägen ned, vilket kan ge ett annat träd. Med d = 3 är detta 2-3-trädet, och med d = 4 är det 2-3-4-trädet. Vissa böcker flyttar upp den vänstra av de två mittnycklarna.
bplus-idea = Lagra posterna bara i löven, och hitta rätt löv med ett B-träd av enbart nycklar. Sådana är små, så fler ryms i en nod. Och eftersom löven är länkade läser man ett intervall av nycklar genom att hitta dess början och gå åt höger.
bplus-uses = Som index i nästan alla relationsdatabaser, och i många filsystem.
bplus-books = ELTE använder d = 4, som här. Vissa böcker låter lövets vänstra halva behålla den udda nyckeln, eller skickar en nyckel som är lika med en vägvisare åt vänster. Vissa byter också ut en vägvisare så snart dess nyckel tas bort; här står den kvar tills dess löv lånar eller slås ihop.
