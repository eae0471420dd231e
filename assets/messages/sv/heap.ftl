# Model-written translation.
heap-title = Binär heap
heap-summary = Ha minsta nyckeln till hands i en array som läses som ett träd
example-heap = Bygga nedifrån och upp
example-heap-huffman = Huffmans kö, för ABRAKADABRA
field-max = Störst överst
field-build = Bygg
field-extract = Ta ut
value-bottom-up = nedifrån
value-insert = med insättning
error-extract-count = --extract tar antalet nycklar, från 1 och uppåt, och ”{ $count }” är inget sådant tal
error-extract-too-many = --extract { $count } kräver fler nycklar än heapen då har, nämligen { $size }
convention-heap = { $max ->
    [yes] maxheap
   *[no] minheap
  }; vänster barn vid lika; platser från { $origin }
phase-extract = ta ut
pane-array = Samma, som array
pane-build-cost = Byten per höjd
heading-nodes = noder
heading-at-most = högst
heading-swaps = blev
status-swaps = byten: { $count }
outcome-array = Array
outcome-extracted = Uttagna
outcome-swaps = Byten
printed-bottom-up = Byggd nedifrån och upp
printed-extracted = Efter uttag av { $keys }
problem-heap = { $max ->
    [yes] Lagra nycklar så att den största alltid snabbt kan tas ut.
   *[no] Lagra nycklar så att den minsta alltid snabbt kan tas ut, som Huffmans algoritm kräver av sin kö.
  }
given-heap-keys = nycklar: { $keys }
heap-extractions = ta ut { $count }
term-heap-array = A: en array med n nycklar, läst som ett träd, nivå för nivå; barnen till plats i står på { $children }, och löv har inga
term-better = bäst: { $max ->
    [yes] störst
   *[no] minst
  }
term-heap = heap: ingen nyckel är bättre än föräldern, så den bästa är överst, i roten
term-sink = sjunka, stiga: byta plats med sitt bästa barn, eller sin förälder, tills ordning råder
term-heap-height = höjd: stegen på en nods längsta väg ned till ett löv
heap-intro = En heap är bara delvis sorterad, vilket räcker för oss och är billigt att laga. En nyckel på fel plats flyttas längs en enda väg, en nivå i taget.
heap-build-begun = För att bygga en heap nedifrån och upp tar vi först alla nycklar och lagar den sedan.
heap-filled = Nycklarna fyller arrayen i den ordning de kommer. Varje löv är en heap i sig, så ungefär halva arbetet är redan gjort.
heap-sift-begun = På tur står { $key }, på plats { $place }. Allt under den är redan i ordning, så bara denna nyckel kan stå fel.
heap-insert-begun = Sätt in { $key }.
heap-huffman = Det är { $first } + { $second }: just så använder Huffman sin kö, tar ut de två lättaste träden och lägger tillbaka dem förenade.
heap-appended = { $first ->
    [yes] { $key } är enda nyckeln och därför rot.
   *[no] { $key } tar första lediga plats, så att trädet inte får någon lucka. Därifrån kan den behöva stiga.
  }
heap-extract-begun = { $max ->
    [yes] Ta ut den största nyckeln. Den står i roten.
   *[no] Ta ut den minsta nyckeln. Den står i roten.
  }
heap-extracted = { $key } tas ut. Sista nyckeln, { $last }, tar dess plats, så att trädet inte får någon lucka. Därifrån kan den behöva sjunka.
heap-emptied = { $key } tas ut, och heapen är tom.
heap-against-parent = { $stays ->
    [yes] { $max ->
        [yes] { $key } är inte större än sin förälder { $parent }, så den stannar här.
       *[no] { $key } är inte mindre än sin förälder { $parent }, så den stannar här.
      }
   *[no] { $max ->
        [yes] { $key } är större än sin förälder { $parent }, så den måste stiga.
       *[no] { $key } är mindre än sin förälder { $parent }, så den måste stiga.
      }
  }
heap-only-child = Enda barnet till { $key } är { $child }.
heap-equal-children = Båda barnen till { $key } är { $child }, så ta det vänstra.
heap-better-child = Barnen till { $key } är { $left } och { $right }, och det { $max ->
    [yes] större
   *[no] mindre
  } är { $child }.
heap-against-child = { $stays ->
    [yes] { $max ->
        [yes] Det är inte större, så { $key } stannar här.
       *[no] Det är inte mindre, så { $key } stannar här.
      }
   *[no] { $max ->
        [yes] Det är större än { $key }, som måste sjunka.
       *[no] Det är mindre än { $key }, som måste sjunka.
      }
  }
heap-swapped = { $rising ->
    [yes] { $key } stiger och { $other } går ned, både i trädet och i arrayen.
   *[no] { $key } sjunker och { $other } går upp, både i trädet och i arrayen.
  }
heap-at-the-end = { $rising ->
    [yes] Den har nått roten.
   *[no] Den har nått ett löv.
  }
heap-came-to-rest = { $rising ->
    [yes] { $key } har stigit. Byten: { $swaps }.
   *[no] { $key } har sjunkit. Byten: { $swaps }.
  }
heap-result = Det är en heap, med { $top } överst. Byten totalt: { $swaps }.
heap-result-empty = Heapen är tom. Byten totalt: { $swaps }.
heap-linear = En nyckel sjunker högst sin höjd, och de flesta noder är låga. Höjdernas summa är { $bound }, vilket är mindre än n = { $n }.
ask-resting-place = På vilken plats i stannar { $key }?
hint-resting-place = { $rising ->
    [yes] Den byter plats med sin förälder så länge den är bättre än föräldern.
   *[no] Den byter plats med sitt bästa barn så länge barnet är bättre.
  }
state-heap = { $max ->
    [yes] Håll en binär heap i en array, med största nyckeln i roten.
   *[no] Håll en binär heap i en array, med minsta nyckeln i roten.
  }
state-bottom-up = Lägg { $keys } i arrayen i denna ordning, och låt varje förälder sjunka, från sista till första.
state-extract = Gör sedan { $count ->
    [one] en gång
   *[other] { $count } gånger
  }: ta ut roten, flytta dit sista nyckeln och låt den sjunka.
state-heap-words = Nycklar jämförs tecken för tecken, med siffror före versaler och versaler före gemener.
state-heap-ties = Lika nycklar byter aldrig plats, och av två lika barn väljs det vänstra.
task-array = Ange den slutliga arrayen, från roten och framåt.
task-swaps = Hur många byten gör alla sjunkande och stigande nycklar? Att flytta sista nyckeln till roten är inget byte.
task-extracted = Ange de nycklar som tas ut, i ordning.
heap-idea = För att ha bästa nyckeln till hands behöver vi inte sortera. Det räcker att varje nyckel är minst lika bra som sina barn. Ett träd som fylls nivå för nivå behöver inga länkar: det ryms i en array, där en plats förälder och barn kan räknas fram.
heap-example = För n = { $n } nycklar är antalet byten högst { $bottom_up } när heapen byggs nedifrån. Sätts de in en i taget kan det bli { $one_by_one }, för då har de många låga noderna den långa vägen.
heap-why = När en nyckel sjunker går dess bästa barn upp, och det är minst lika bra som båda nycklarna som nu står under det. När en nyckel stiger var föräldern som går ned minst lika bra som allt nedanför. Alltså kan bara nyckeln som flyttas stå fel.
heap-analysis = Höjden är ⌊lg n⌋, så insättning och uttag tar O(log n). Att bygga nedifrån tar Θ(n): ungefär n/2 noder kan inte sjunka, n/4 kan sjunka 1 nivå, n/8 kan sjunka 2, och summan är mindre än n. Att bygga med insättning tar Θ(n log n) om varje nyckel är den bästa hittills.
heap-uses = Som kö i Huffmans algoritm, som tar ut de två lättaste träden och lägger tillbaka dem förenade, och därför tar O(n log n). Även i Dijkstras och Prims algoritmer, och i heapsort, som tar ut alla nycklar.
heap-books = CLRS använder en maxheap, räknar platser från 1 och kallar sjunkandet MAX-HEAPIFY. Sedgewick säger sink och swim, andra sift down och sift up. Heapsort byter roten till arrayens slut; den flytten räknas inte som ett byte här.
