# Model-written translation.

## What the exercises say. With the input, they must allow only one answer, and they name no option.

error-no-exercise = { $command } jämför bara lektioner och har därför ingen övning; välj en av de lektionerna
error-exercise-too-large = dessa indata är för stora att lösa för hand; använd mindre indata eller slumpdata

## String matching

task-shifts = Ange de giltiga förskjutningarna: för varje förekomst, antalet tecken i T före den (- om inga).
task-comparisons = Hur många gånger jämför sökningen ett tecken i T med ett i P? Olikheter räknas också.
state-brute-force = Sök efter P = { $pattern } i texten T med naiv sökning: jämför vid varje förskjutning där P ryms, från vänster till
  första olikhet.
task-shift-table = Fyll i hopptabellen. { $last ->
    [yes] Bortse från sista tecknet i P och ta c längst till höger: shift[c] är antalet steg därifrån till sista tecknet. Finns
      inget c är värdet { $m }.
   *[no] shift[c] är platsen för det c som står längst till höger i P, där sista tecknet i P har plats 1. Saknas c i P är
      värdet { $m } + 1.
  }
state-quicksearch = Sök efter P = { $pattern } i texten T med Quicksearch. Jämför från vänster till första olikhet. Flytta sedan,
  träff eller ej, P shift[c] steg, där c är tecknet i T närmast efter P. Sluta om det saknas eller P inte längre ryms.
state-horspool = Sök efter P = { $pattern } i texten T med Horspools algoritm. Jämför från höger till första olikhet. Flytta sedan,
  träff eller ej, P shift[c] steg, där c är tecknet i T mitt för det sista i P. Sluta när P inte längre ryms.
state-boyer-moore = Sök efter P = { $pattern } i texten T med Boyer–Moore och jämför från höger. Om P[j] skiljer sig från textens
  tecken c efter k matchade tecken flyttas P det största av good[j] och shift[c] − k. Efter en förekomst flyttas P
  good[{ $first }] steg. Sluta när P inte längre ryms.
task-good-suffix = Fyll i good[j]: det minsta antal steg, minst 1, som en kopia av P ska skjutas åt höger för att stämma med P
  efter plats j och skilja sig från P på plats j. En plats som kopian har skjutits förbi uppfyller båda villkoren.
state-kmp-table = Förbered en sökning efter P = { $pattern } med Knuth–Morris–Pratt.
state-kmp = Sök efter P = { $pattern } i texten T med Knuth–Morris–Pratt. Behåll efter en olikhet eller förekomst så många matchade
  tecken som tabellen anger för det sista av dem, och backa aldrig i T. Om inget hade matchat{ $strong ->
    [yes] , eller om tabellen ger −1, börja om vid
   *[no] , gå vidare till
  } nästa tecken i T. Fortsätt till slutet av T, även om P sticker ut.
task-next = Fyll i { $table }[j]: längden av det längsta äkta prefix till P[{ $first }..j] som också är dess suffix.
task-strong = Fyll i { $table }[j]: längden av det längsta äkta prefix till P[{ $first }..j] som också är dess suffix och i P inte
  följs av tecknet P[j+1]. Skriv 0 om bara tomma prefixet duger, och −1 om inget gör det. För sista j duger varje följande tecken.
state-borders = En rand till en sträng är ett äkta prefix till den som också är dess suffix. Den tomma strängen är alltid en rand.
  Bestäm ränderna till varje prefix P[1..j] av P = { $pattern }.
task-borders = Fyll i H(j): längderna av alla ränder till P[1..j], i valfri ordning, med komma emellan.
task-longest-border = Fyll i next(j): längden av den längsta randen till P[1..j].
state-rabin-karp = Sök efter P = { $pattern } i texten T med Rabin–Karp. En strängs hash är dess värde som tal i bas { $radix },
  modulo { $modulus }. Fönstret vid förskjutning s är lika långt som P och har s tecken i T före sig.
state-digits = Varje symbol står för en siffra:
task-pattern-hash = Ange hashen för P.
task-hashes = Fyll i varje fönsters hash.
task-spurious = Ange förskjutningarna för de falska träffarna, där bara hasharna är lika (- om inga).

## Coding

heading-value = värde
heading-phrase = fras
label-bits = Bitar
label-average = Bitar per symbol
label-prefix-free = Prefixfri
task-text = Skriv den avkodade texten.
task-bits = Skriv den kodade texten.
task-total-bits = Hur många bitar lång är den kodade texten?
state-fixed = Koda texten { $text } med en kod där alla kodord är lika långa.
task-width = Hur många bitar måste ett kodord ha för att varje symbol i tabellen ska få ett eget? Ange minsta antal, dock minst 1.
task-fixed-codes = { $ascii ->
    [yes] Fyll i varje symbols kodord: dess värde binärt, med 8 bitar.
   *[no] Fyll i kodorden: numrera symbolerna från 0 i tabellens ordning och skriv varje nummer binärt, med så många bitar.
  }
state-prefix = Koda texten { $text } med denna kod.
task-prefix-free = Är koden prefixfri, så att inget kodord är början på ett annat? Svara ja eller nej.
state-prefix-decode = Avkoda { $bits } med denna kod.
task-readings = Koden är inte prefixfri. Ange alla texter som kodas till dessa tecken, med komma emellan (- om inga).
state-huffman = Bygg Huffmankoden för texten { $text }.
state-huffman-weights = Bygg Huffmankoden för vikterna i tabellen.
state-huffman-lone = En ensam symbol får kodordet 0.
state-huffman-rules = Börja med ett löv per symbol och förena alltid de två lättaste träden. Vid lika vikt går { $ties ->
    [shallow] trädet med lägst höjd först, och därefter det vars tidigaste symbol står först i tabellen.
    [oldest] löv först, i tabellens ordning, och sedan förenade träd i den ordning de bildades.
    [newest] förenade träd först, nyare före äldre, och sedan löv i tabellens ordning.
   *[alphabetical] det träd först vars tidigaste symbol står först i tabellen.
  } { $left ->
    [heavier] Det som tas sist av de två blir vänster barn.
    [alphabetical] Det av de två vars tidigaste symbol står först i tabellen blir vänster barn.
   *[lighter] Det som tas först blir vänster barn.
  } Vänster är 0 och höger är 1.
task-frequencies = Fyll i varje symbols vikt: hur många gånger den förekommer.
task-codes = Fyll i kodorden.
task-average-bits = Ange kodordens viktade medellängd, avrundad till två decimaler.
task-decoded = Avkoda { $bits } med din kod.
state-lzw = Koda texten { $text } med LZW. Skär gång på gång av dess längsta början som finns i ordlistan, skriv ut den strängens
  kod och lägg strängen plus nästa symbol, om någon finns, i ordlistan.
state-lzw-decode = Avkoda LZW-koderna { $codes }. Varje kod efter den första lägger till en post: förra kodens sträng följd av
  första symbolen i den aktuella kodens. En kod kan stå för just den post som den själv lägger till.
state-lzw-dictionary = { $ascii ->
    [yes] Ordlistan har från början { $count } tecken, däribland dessa.
   *[no] Ordlistan har från början dessa symboler.
  } Nya poster får koder från och med { $next }.
state-lzw-full = Den blir full med koden { $most } och ändras sedan inte.
task-lzw-codes = Fyll i koderna som skrivs ut, i ordning.
task-entries = Fyll i strängarna som läggs i ordlistan.
task-lzw-bits = Hur många bitar blir utdata, om varje kod tar { $width }?
state-lz78 = Koda texten { $text } med LZ78. Skär gång på gång av dess längsta början som är en känd fras, plus en symbol till.
state-lz78-decode = Avkoda LZ78-paren { $pairs }.
state-lz78-pairs = Fras 0 är tom. Paret (k,c) är fras k följd av symbolen c och blir nästa fras, numrerad från 1. En text som
  slutar i en känd fras k avslutas med (k,), som saknar symbol.
task-pairs = Fyll i paren, i ordning.
task-lz78-bits = Hur många bitar blir utdata? Varje k tar så många bitar som största k i dina par kräver, dock minst 1.
  Varje symbol tar { $symbol }, och en som saknas tar inga.
state-lz77 = Koda texten { $text } med LZ77.
state-lz77-decode = Avkoda LZ77-tripplarna { $triples }.
state-lz77-triples = Trippeln (o,l,c) kopierar l symboler, en i taget, från o steg bakåt och lägger sedan till symbolen c. Kopian
  får löpa in i det den nyss har skrivit.
state-lz77-choice = Ta den längsta kopia som lämnar en symbol åt c, och vid lika längd minsta o. Här är o ≤ { $window } och
  l ≤ { $lookahead }. Finns inget att kopiera, skriv (0,0,c).
task-triples = Fyll i tripplarna, i ordning.
task-lz77-bits = Hur många bitar blir utdata? Varje o tar så många bitar som största o i dina tripplar kräver, dock minst 1;
  detsamma gäller l. Varje symbol tar { $symbol }.

## Trees

heading-path = jämförda
heading-layer = lager
label-postorder = Postorder
label-height = Höjd
label-left-rotations = Åt vänster
label-right-rotations = Åt höger
state-tree = Börja med ett tomt { $avl ->
    [yes] AVL-träd.
   *[no] binärt sökträd.
  }
state-tree-operation = { $operation ->
    [insert] Sätt sedan in { $keys }.
    [search] Sök sedan efter { $keys }.
    [delete] Ta sedan bort { $keys }.
   *[build] Sätt in { $keys }, i denna ordning.
  }
state-tree-order = { $numeric ->
    [yes] { $ascending ->
        [yes] Mindre nycklar går åt vänster.
       *[no] Större nycklar går åt vänster.
      }
   *[no] Nycklar jämförs tecken för tecken, med siffror före versaler och dessa före gemener. { $ascending ->
        [yes] Tidigare nycklar går åt vänster.
       *[no] Senare nycklar går åt vänster.
      }
  }
state-tree-equal = { $duplicates ->
    [ignore] En nyckel som redan finns i trädet sätts inte in.
   *[right] En dubblett går åt höger, och en sökning stannar vid den första den möter.
  }
state-tree-deletion = En borttagen nod med två barn ersätts av noden längst till { $replace ->
    [predecessor] höger i dess vänstra delträd.
   *[successor] vänster i dess högra delträd.
  }
state-avl = Balansera om nedifrån och upp efter varje ändring. Rotera två gånger om det högre barnets inre delträd är högre än
  dess yttre, annars en gång.
task-search-paths = Ange för varje sökning nycklarna den möter, från och med roten, med komma emellan (- om inga).
task-tree = Ange det slutliga trädet som nyckel(vänster,höger), med - för ett barn som saknas, som i a(b,c(-,d)).
task-postorder = Ange det slutliga trädets nycklar i postorder: vänster delträd, höger delträd, nod.
task-height = Ange det slutliga trädets höjd. Ett löv har höjden 0, och ett tomt träd −1.
task-left-rotations = Hur många vänsterrotationer, som lyfter ett höger barn, görs totalt? En dubbelrotation är en åt vardera hållet.
task-right-rotations = Hur många högerrotationer, som lyfter ett vänster barn, görs totalt? En dubbelrotation är en åt vardera hållet.
state-trie = Börja med ett tomt Trie, som har en symbol på varje kant.
state-trie-operation = { $operation ->
    [insert] Sätt sedan in { $words }.
    [search] Sök sedan efter { $words }.
    [delete] Ta sedan bort { $words }.
    [complete] Komplettera sedan { $words }.
    [longest-prefix] Hitta sedan längsta prefix till { $words }.
    [spell] Kontrollera sedan stavningen av { $words }.
   *[build] Sätt in { $words }.
  }
state-trie-deletion = När ett ord tas bort försvinner också alla noder som inget ord längre behöver.
task-trie-answers = Besvara varje fråga utifrån hur Triet ser ut just då.
task-trie-answer = { $operation ->
    [complete] Ange vid komplettering de lagrade ord som börjar med ordet (- om inga).
    [longest-prefix] Ange som längsta prefix det längsta lagrade ord som är prefix till ordet (- om inget).
    [spell] Ange vid stavningskontroll de ord som inte är lagrade vare sig som de står eller med gemener (- om inga).
   *[search] Skriv vid sökning ja om ordet är lagrat, annars nej.
  }
task-trie-words = Ange orden som är lagrade till slut, med komma emellan (- om inga).
task-trie-nodes = Hur många noder har Triet till slut, roten inräknad? Ett ordslut märks bara och får ingen egen nod.
state-region = { $solid ->
    [yes] Bygg ett octree för denna volym, som visas lager för lager.
   *[no] Bygg ett quadtree (fyrträd) för denna bild.
  } ● är svart och · är vitt. Ett enfärgat område är ett löv. Varje annat är grått och delas i { $solid ->
    [yes] 8
   *[no] 4
  } lika delar.
task-region-tree = Skriv trädet i preorder, som GBWWB…, med B för svart, W för vit och G för grå. { $solid ->
    [yes] De fyra barnen i första hälften av lagren kommer först, sedan övriga fyra, båda gångerna i ordningen
   *[no] En nods barn står i ordningen
  } övre vänster, övre höger, nedre vänster, nedre höger.
task-region-nodes = Hur många noder har trädet, roten inräknad?

## Coin change

label-left = Obetalt
state-coins = Betala beloppet { $amount } med mynten { $coins }. Det finns obegränsat många av varje.
state-greedy = Ta alltid det största mynt som ännu ryms, tills inget gör det.
task-greedy-paid = Ange valören för varje mynt som betalas, med upprepningar (- om inga).
task-left = Hur mycket förblir obetalt?
state-recursion = Funktionen coins(i) ger minsta antal mynt för i, och coins(0) = 0. För övriga i anropar den coins(i − d) för varje
  mynt d ≤ i och lägger 1 till det minsta svaret; om inget mynt ryms ger den ∞. { $memo ->
    [yes] Alla svar sparas, även ∞, och ett anrop vars svar är sparat returnerar direkt.
   *[no] Inget sparas mellan anropen.
  }
task-count = Vad är { $call }? Skriv inf för ∞.
task-calls = Hur många anrop görs totalt? Räkna med det första och dem som returnerar direkt.
state-coin-table = Använd så få som möjligt, genom att fylla i en tabell från beloppet 0 och uppåt.
task-coin-table = Fyll i coins[i]: minsta antal mynt som ger exakt i, eller inf om det inte går.
task-choice = Fyll i choice[i]: platsen i myntlistan, räknat från 1, för det första mynt som ingår i någon optimal betalning av i.
  Skriv - för i = 0 och där i inte kan betalas.
task-walk-back = Ange valörerna på mynten som betalas för { $amount }. Ta varje gång det första mynt i listan som leder till minst
  antal (- om det inte går).
label-width = Ordlängd
state-tree-twin = Men om ersättaren har samma nyckel som sin förälder, ta noden längst till vänster i det högra delträdet.
state-last-occurrence = Sök efter P = { $pattern } i texten T med Boyer–Moores regel om sista förekomst, och jämför från höger. Platser räknas från 0. Om P[j] skiljer sig från textens tecken c, flytta P j − last[c] steg, men minst 1. Flytta det 1 steg efter en förekomst. Sluta när P inte längre får plats.
task-last = Fyll i last[c]: platsen för det c som står längst till höger i P, eller −1 om inget finns.
state-first = Men sluta så snart den första förekomsten är funnen, och ange bara den.
state-lzw-stop = Koden { $code } står inte för någon sträng: den kommer sist och avslutar texten.
state-lzw-hex = Alla koder skrivs hexadecimalt.
task-lzw-growing-bits = Hur många bitar långa är utdata? Varje kod tar så många bitar som ordlistans största kod behöver när den skrivs ut, innan stegets post läggs till.
state-trie-routes = En adress står för sina 32 bitar, och ett prefix a.b.c.d/n för de första n av dem.
task-spurious-count = Hur många falska träffar finns det, där bara hasharna är lika?
task-hit-comparisons = Där hasharna är lika jämförs tecknen från vänster till första olikhet. Hur många jämförelser blir det totalt?
state-race = Sök efter P = { $pattern } i texten T med var och en av tabellens fem metoder, till slutet av T. KMP fortsätter även
  om P sticker ut, och Boyer–Moore använder båda sina regler.
task-race = Fyll i hur många gånger varje metod jämför ett tecken i T med ett i P. Olikheter räknas också.
state-contest = Koda texten { $text } med var och en av tabellens fem koder. En symbol, en LZW-kod och varje tal i ett par eller en
  trippel tar så många bitar som det största värdet av samma slag kräver, dock minst 1. LZW numrerar textens symboler från 0.
  LZ77 får kopiera högst 15 symboler, och även dess sista trippel har en symbol.
task-contest = Fyll i hur många bitar utdata blir med varje kod, utan någon tabell.
task-entropy = Ange entropin i bitar per symbol: summan av −p × log2(p) över symbolernas andelar p, avrundad till två decimaler.
label-entropy = Entropi
label-inorder = Inorder
label-level-order = Nivåvis
label-balanced = Balanserat
label-coins = Mynt
task-greedy-count = Hur många mynt betalas? Skriv inf om något förblir obetalt.
task-preorder = Ange det slutliga trädets nycklar i preorder: nod, vänster delträd, höger delträd.
task-inorder = Ange det slutliga trädets nycklar i inorder: vänster delträd, nod, höger delträd.
task-level-order = Ange det slutliga trädets nycklar nivå för nivå, från roten och nedåt och från vänster till höger.
task-balanced = Skiljer sig höjderna på varje nods två delträd med högst 1 i det slutliga trädet? Svara ja eller nej.
task-region-queries = Ange färgen i varje punkt, svart eller vit. { $solid ->
    [yes] En punkt är (lager,rad,kolumn).
   *[no] En punkt är (rad,kolumn).
  } Alla räknas från 0, från övre vänstra hörnet.
heading-column = kolumn
heading-numbered-row = rad { $row }
