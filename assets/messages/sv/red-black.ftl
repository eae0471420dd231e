# Model-written translation.

red-black-title = Rödsvart träd
red-black-summary = Håll ett sökträd balanserat med två färger och få rotationer
example-red-black = Omfärgning och rotation, fall för fall
error-too-many-keys = antalet nycklar, med operationernas, är { $count }, och gränsen är { $limit }; använd färre
outcome-red = Röda nycklar
term-colour-rules = regler: roten är svart; ingen röd nod har ett rött barn; varje väg ned har lika många svarta noder, annars fattas en på någon sida
term-red-node = 7*: en röd nod; övriga, och saknade barn, räknas som svarta
term-relatives = släkt: ett syskon har samma förälder, dess barn är syskonbarn, och en farbror är förälderns syskon
red-black-intro = Enligt reglerna är ingen väg ned mer än dubbelt så lång som en annan. En ändring bryter dem bara på ett ställe, och några få fall lagar det.
red-black-new-node = { $fine ->
    [yes] Den är röd, under en svart, så reglerna håller.
   *[no] En ny nod är röd, så antalet svarta består.
  }
red-black-replaced = Efterföljaren { $by } tar plats och färg efter { $key }, och lämnar sin egen plats åt sitt barn, om den har ett.
red-black-lost = { $red ->
    [yes] En röd nod försvann; reglerna håller.
   *[no] En svart nod försvann och fattas där.
  }
red-black-red-uncle = Fall 1: { $node } och föräldern { $parent } är röda, liksom farbrodern { $uncle }. Då kan { $grandparent } lämna sin svarta färg till båda sina barn.
red-black-inner = Fall 2: { $node } och föräldern { $parent } är röda, farbrodern är svart eller saknas, och { $node } är ett inre barnbarn. En rotation vid { $parent } lägger dem i linje, vilket är fall 3.
red-black-outer = Fall 3: { $node } och föräldern { $parent } är röda, farbrodern är svart eller saknas, och { $node } är ett yttre barnbarn. Då tar { $parent } färg och plats efter { $grandparent }.
red-black-red-root = Roten { $node } är röd, mot den första regeln.
red-black-short = { $right ->
    [yes] Höger sida av { $node } saknar en svart nod.
   *[no] Vänster sida av { $node } saknar en svart nod.
  }
red-black-red-sibling = Fall 1: syskonet { $sibling } är rött. Låt { $sibling } och { $node } byta färg, och rotera, för att få ett svart syskon.
red-black-black-nephews = Fall 2: syskonet { $sibling } är svart och har inget rött barn. Då kan { $sibling } bli röd.
red-black-near-nephew = Fall 3: av barnen till det svarta syskonet { $sibling } är bara det närmaste, { $near }, rött. Låt dem byta färg och rotera, vilket ger fall 4.
red-black-far-nephew = Fall 4: det svarta syskonet { $sibling } har ett rött bortre barn, { $far }. Då kan { $sibling } ta plats och färg efter { $node }, med två svarta barn.
red-black-red-top = Delträdet som saknar en svart nod börjar med { $node }, som är röd.
red-black-recoloured = { $red ->
    [yes] { $node } blir röd.
   *[no] { $node } blir svart.
  }
red-black-recolour-next = Sedan byter { $node } färg.
red-black-rotate-next = Sedan lyfter en rotation { $node }.
red-black-counts-kept = Antalet svarta på varje väg är som förut.
red-black-moved-up = Antalet svarta är som förut, men nu kan denna nod ha en röd förälder.
red-black-both-short = { $root ->
    [yes] Nu har varje väg från roten en svart nod mindre, så alla är lika igen.
   *[no] Nu är sidorna lika, men hela förälderns delträd saknar en svart, så gå uppåt.
  }
red-black-all-gain = Varje väg ned får en svart nod till, så de är ännu lika.
red-black-made-up = Det ersätter den svarta nod som försvann.
red-black-mended = Alla regler håller igen.
red-black-result = Antalet nycklar är n = { $count }, och höjden, i steg nedåt, är { $height }. Minimal höjd är { $least }, och reglerna håller den inom 2·lg(n + 1), här { $most }.
ask-insertion-case = { $node } och dess förälder är röda. Vilket fall är det: 1 (röd farbror), 2 (inre barnbarn) eller 3 (yttre barnbarn)?
hint-insertion-case = Se först på farbrodern. Är den svart eller saknas, se om noden och dess förälder hänger på samma sida.
ask-deletion-case = Vilket fall: 1 (rött syskon), 2 (inget rött syskonbarn), 3 (bara det närmaste rött), 4 (det bortre rött)?
hint-deletion-case = Syskonet är barnet på andra sidan. Är det svart, se på dess bortre barn och sedan på det närmaste.
state-red-black-tree = Börja med ett tomt rödsvart träd.
state-red-black = En ny nyckel är röd. Är förälder och farbror röda, färga om dem och farföräldern och fortsätt därifrån. Är bara föräldern röd, rotera upp den mellersta av de tre nycklarna, svart över två röda. Sist görs roten svart.
state-red-black-deletion = Laga en borttagning med CLRS fyra fall.
task-red = Ange det slutliga trädets röda nycklar (- om inga).
red-black-idea = Tänk dig en röd nod som fastlimmad vid sin svarta förälder. De svarta noderna bildar då ett träd med alla löv på samma nivå. De röda ger spelrum, så att de flesta ändringar kan lagas med omfärgning.
red-black-why = Varje väg ned har samma antal b svarta noder, så trädet har minst 2^b − 1 noder. Högst varannan nod på en väg är röd, så ingen väg är längre än 2b. Varje fall bevarar ordningen och antalet svarta, och lagar felet eller flyttar det uppåt.
red-black-analysis = Höjden är Θ(log n) för alla indata, liksom varje operations tid i värsta fall. En insättning gör högst 2 rotationer och en borttagning 3, men omfärgningen kan gå ända upp.
red-black-uses = I de ordnade tabellerna i C++ och Java, och i Linuxkärnan.
red-black-books = Fallen numreras som i CLRS, som ritar saknade barn som svarta löv och kallar en sida som saknar en svart nod dubbelsvart. Sedgewicks vänsterlutande träd och Okasakis insättning följer andra regler och ger andra träd. Slås varje röd nod ihop med sin förälder blir trädet ett B-träd av grad 4.
