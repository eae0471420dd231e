# Model-written translation.

problem-search-tree = { $avl ->
    [yes] Lagra nycklar i ett sökträd som aldrig blir mycket för högt.
   *[no] Lagra nycklar i ett träd, så att en kan hittas utan att alla läses.
  }
problem-trie = Lagra ord så att en sökning tar samma tid, hur många de än är.
problem-region = { $solid ->
    [yes] Beskriv volymen med ett träd, med ett löv per enfärgad kub.
   *[no] Beskriv bilden med ett träd, med ett löv per enfärgad kvadrat.
  }
given-items = lagra: { $items }
given-operations = sen: { $operations }
given-points = punkt: hitta färgen i { $points }, skrivet { $solid ->
    [yes] (lager,rad,kolumn)
   *[no] (rad,kolumn)
  }
term-search-tree = sökträd: { $ascending ->
    [yes] varje nod har mindre nycklar åt vänster, övriga åt höger
   *[no] varje nod har större nycklar åt vänster, övriga åt höger
  }
term-height = höjd: antal steg på längsta vägen ned; ett tomt delträd har −1
term-balance = balans: höger höjd minus vänster: − = + är −1 0 1; −− och ++ tippar
term-avl-node = 7:2+: noden med nyckeln 7, höjden 2 och balansen +
term-rotation = rotation: lyfter ett barn över sin förälder och bevarar ordningen; {"{"}1…3{"}"} är ett delträd med nycklarna 1 till 3, {"{"}{"}"} ett tomt
term-key-and-node = k, v: den aktuella nyckeln och noden som har nåtts
term-trie = Trie: ett träd med en symbol per kant; ett ord är en väg från roten, och ○ är en nod på vägen
term-word-end = { $marker ->
    [yes] $: ett löv som är slutmarkör för ett ord; $:5 har även värdet 5
   *[no] ●: en nod där ett ord slutar; ●:5 har även värdet 5
  }
term-trie-variables = c, v: ordets nästa symbol och nådd nod, namngiven av sin väg
term-trie-cost = steg, lista: en sökning tar ett steg per symbol och ett i slutet; en vanlig lista jämför så många ord
term-parts = delar: { $solid ->
    [yes] 0–3 är främre åttondelarna NV, NO, SV, SO, som på en karta, och 4–7 de bakre
   *[no] NV, NO, SV och SO, som på en karta
  }
term-colours = B, W, G: ett svart eller vitt löv, som saknar barn, och en grå nod, som är blandad och därför delas
bst-idea = Varje nod har de mindre nycklarna till vänster och de större till höger, så en jämförelse visar vägen. En ny nyckel sätts in
  där sökningen efter den lämnar trädet. Vid borttagning försvinner ett löv bara, ett ensamt barn lyfts upp, och en nod med två barn ersätts av
  nästa nyckel i ordningen.
bst-why = Ordningen gäller hela delträd, så nyckeln kan inte finnas på den sida som sökningen väljer bort. Ingen nyckel ligger mellan en nod och dess
  efterföljare eller föregångare, så båda kan ta dess plats. Traverseringen vänster, nod, höger möter då nycklarna i ordning.
bst-analysis = Sökning, insättning och borttagning tar O(h) för höjden h. I bästa fall är trädet balanserat och h är Θ(lg n); slumpmässiga nycklar kommer
  nära det. I värsta fall kommer nycklarna sorterade, trädet blir en lista och h är n − 1. Inorder-traverseringen tar Θ(n), så trädsortering
  tar mellan Θ(n lg n) och Θ(n²).
bst-uses = För lexikon och tabeller vars nycklar också behövs i ordning (--with-values), och för sortering. Quadtree och octree generaliserar
  idén till två och tre dimensioner.
bst-books = Vissa böcker räknar höjden i noder, vilket ger 1 mer. De skiljer sig i om borttagning använder efterföljaren eller föregångaren (--replace),
  och i vad som sker med en dubblett (--duplicates).
avl-idea = I varje nod får de två delträden skilja högst 1 i höjd. En ändring kan rubba det bara på vägen tillbaka till roten. Om
  den tippade nodens högre barn lutar åt samma håll eller inte alls räcker en rotation; lutar det åt andra hållet roteras barnet
  först.
avl-why = En rotation behåller sina tre delträd i samma ordning från vänster till höger, så trädet förblir ett sökträd. Den lyfter det yttre
  delträdet en nivå och lämnar det mellersta där det är, och därför kräver ett högt mellersta delträd två rotationer.
avl-analysis = Det glesaste trädet med höjden h har delträd med höjderna h−1 och h−2, så storleken växer som Fibonaccitalen, och h
  håller sig under 1,45 lg(n+2). Varje operation tar O(lg n), och Θ(lg n) i värsta fall, även för sorterade nycklar. I bästa fall roteras inget. En
  insättning kräver högst två rotationer; en borttagning kan kräva rotationer på varje nivå.
avl-uses = För ordnade tabeller i minnet som söks igenom oftare än de ändras, och överallt där inga indata får gå långsamt.
avl-books = Många böcker tar vänster minus höger som balans och skriver den som ett tal. De namnger fallen efter vägen till det höga delträdet:
  RR är (++,+), LL är (−−,−), RL är (++,−) och LR är (−−,+). Balanserat betyder inte så lågt som möjligt.
trie-idea = Lagra inga ord i noderna. Varje nod har en barntabell med en symbol som nyckel, och ett ord är vägen som bildar
  det. En slutmarkör skiljer ett ord från det som bara är början på andra.
trie-example = Triet byggs av en lista med längden n = { $words }, vars längsta ord har s = { $longest } symboler. En sökning efter ett av orden
  tar högst s + 1 steg, medan listan kan kräva n jämförelser av hela ord.
trie-why = En nod har högst en kant per symbol, så varje sträng har högst en väg, och alla ord med samma början ligger under samma
  nod. Borttagning tar bort noder nedifrån, men bara fram till en som fortfarande behövs.
trie-analysis = Ett ord med s symboler hittas, sätts in eller tas bort på O(s), mot O(n) jämförelser i en lista med n ord. Det kräver en
  barntabell med uppslagning på O(1): en vektor, som är stor, eller en hashtabell. En lista av barn är liten men långsammare. I bästa fall saknas
  första symbolen, vilket tar Θ(1). Minnet blir minst när orden har långa gemensamma prefix, och är i värsta fall en nod per symbol.
trie-uses = Stavningskontroll, ordkomplettering (autocomplete), översättningstabeller och längsta prefix till en adress vid routning på Internet.
  Huffmanträdet och fraserna i LZ78 är också Trie.
trie-books = Namnet kommer av retrieval; det kallas också prefixträd eller radix-search tree. Många böcker märker ordets sista nod och
  ger den inget $-löv (--no-end-marker).
region-idea = Stora enfärgade ytor behöver inte lagras pixel för pixel. Dela ett blandat område i { $parts } lika delar, gång på gång. Inga
  koordinater lagras: nodens plats i trädet anger vilket område den är.
region-why = Ett områdes delar täcker det utan att överlappa, så varje punkt ligger i exakt ett löv. En enda pixel har bara en färg, så
  delningen tar slut.
region-analysis = Med en sida på s pixlar läser bygget { $solid ->
    [yes] alla Θ(s^3)
   *[no] alla Θ(s²)
  } pixlar, och en fråga tar O(lg s). I bästa fall har allt samma färg, och trädet är ett löv. I värsta fall är det ett schackbräde, där varje
  pixel är ett löv och noderna är fler än pixlarna.
region-uses = Ett quadtree (fyrträd) lagrar kartor i geografiska informationssystem (GIS). Ett octree används för kollisionsdetektion i 3D-simuleringar och spel.
region-books = Detta är ett quadtree för områden; ett för punkter delar vid de lagrade punkterna. Böcker ordnar delarna olika, ofta medurs,
  och vissa räknar raderna nedifrån.
