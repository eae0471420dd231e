# Model-written translation.

trie-title = Trie
trie-summary = Lagra ord som vägar, så att en sökning kostar ordets längd, oavsett antalet ord
phase-complete = komplettera
phase-longest-prefix = längsta prefix
phase-spell = stavningskontroll
pane-trie = Trie
pane-words = Ord
pane-answers = { $operation ->
    [longest-prefix] Längsta prefix
    [spell] Stavning
   *[search] Sökning
  }
pane-completions = Förslag
heading-answer = svar
heading-trie-steps = steg
heading-list-words = lista
status-words = ord: { $count }
outcome-nodes = Noder
trie-is-found = finns
trie-is-not-found = saknas
convention-trie = { $marker ->
    [yes] ord slutar i ett $-löv
   *[no] ord slutar i en märkt nod
  }

trie-intro = Ord som börjar lika delar början av vägen, så ett ord hittas genom att dess symboler följs ned från roten.
trie-begun = { $operation ->
    [search] Sök efter { $word }.
    [delete] Ta bort { $word }, som först måste hittas.
    [complete] Komplettera { $word }: gå först till slutet.
    [longest-prefix] Hitta längsta lagrade ord som inleder { $word }, som en router gör för en adress.
    [spell] Kontrollera stavningen genom att slå upp { $word }.
   *[insert] Sätt in { $word }.
  } Börja i roten.
trie-retried = { $word } finns inte som det är skrivet, så pröva med gemener: { $lower }.
trie-followed = Det finns en kant för { $symbol }, så följ den. Vägen ger nu { $prefix }.
trie-stuck = Här finns ingen kant för { $symbol }, så inget lagrat ord fortsätter så{ $deleting ->
    [yes] , och inget finns att ta bort.
   *[no] .
  }
trie-added = Kant för { $symbol } saknas här, så skapa en, till en ny nod för { $prefix }.
trie-marked = { $new ->
    [yes] { $word } slutar här. { $marker ->
        [yes] Ett $-löv visar det, då andra ord kan fortsätta från noden.
       *[no] Noden märks, då andra ord kan fortsätta från den.
      }
   *[no] { $word } finns redan, så ingen nod läggs till.
  }
trie-value = Värdet är { $value }.
trie-is-word = Symbolerna är slut, och noden { $marker ->
    [yes] har ett $-löv
   *[no] är märkt
  }, så { $word } är ett lagrat ord.
trie-only-prefix = Symbolerna är slut, men noden { $marker ->
    [yes] saknar $-löv
   *[no] är omärkt
  }, så { $word } är bara början på andra ord{ $deleting ->
    [yes] , och inget finns att ta bort.
   *[no] .
  }
trie-unmarked = Ta bort { $marker ->
    [yes] $-lövet
   *[no] märket
  }, så är { $word } inte längre lagrat. Gå nu uppåt och ta bort det inget annat ord behöver.
trie-removed = Inget ord slutar i { $prefix } eller fortsätter därifrån, så noden tas bort.
trie-kept = Noden för { $prefix } blir kvar, för { $word ->
    [yes] ett ord slutar där.
   *[no] ett annat ord går via den.
  } Likaså allt ovanför den.
trie-kept-root = Det var vägens sista nod. Roten blir alltid kvar.
trie-extended = Inget ord slutar här, och enda kanten är { $symbol }, så alla förslag börjar med { $prefix }.
trie-listed = { $word } slutar där eller längre ned, så det är ett förslag.
trie-passed = Det lagrade ordet { $word } slutar här och är längsta prefix hittills. Ett längre kan ännu följa.
trie-searched = { $found ->
    [yes] { $word } finns.
   *[no] { $word } finns inte.
  }
trie-cost = Det tog { $steps ->
    [one] 1 steg
   *[other] { $steps } steg
  }; en vanlig lista hade jämfört { $words ->
    [one] 1 ord
   *[other] { $words } ord
  }.
trie-completed = { $word } förlängs till { $longer }, fram till nästa gren eller ordslut. { $count ->
    [one] 1 ord börjar
   *[other] { $count } ord börjar
  } så.
trie-no-completion = Inget lagrat ord börjar med { $word }, så förslag saknas.
trie-longest = Längsta lagrade ord som inleder { $word } är { $longest }.
trie-no-prefix = Inget lagrat ord inleder { $word }.
trie-spelt = { $known ->
    [yes] { $word } är ett känt ord.
   *[no] { $word } finns inte i Triet och listas som okänt.
  }
trie-result = Triet har { $words ->
    [one] 1 ord
   *[other] { $words } ord
  } i { $nodes ->
    [one] 1 nod
   *[other] { $nodes } noder
  }, $-löv oräknade. En sökning tar ett steg per symbol och ett i slutet, hur många orden än är.
