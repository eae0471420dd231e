# Model-written translation.
heap-title = Bináris kupac
heap-summary = A legkisebb kulcs mindig kéznél van egy faként olvasott tömbben
example-heap = Építés alulról felfelé
example-heap-huffman = A Huffman-kód sora: ABRAKADABRA
field-max = Legnagyobb felül
field-build = Építés
field-extract = Kivétel
value-bottom-up = alulról
value-insert = beszúrással
error-extract-count = az --extract értéke a kulcsok száma, legalább 1, de „{ $count }” nem ilyen szám
error-extract-too-many = --extract { $count }: ez több kulcs, mint ahány ekkor a kupacban van ({ $size })
convention-heap = { $max ->
    [yes] maximumkupac
   *[no] minimumkupac
  }; ha egyenlők, bal gyerek; első hely: { $origin }
phase-extract = kivétel
pane-array = Ugyanez tömbként
pane-build-cost = Csere/magasság
heading-nodes = csúcs
heading-at-most = max.
heading-swaps = volt
status-swaps = csere: { $count }
outcome-array = Tömb
outcome-extracted = Kivett kulcsok
outcome-swaps = Cserék
printed-bottom-up = Alulról felépítve
printed-extracted = { $keys } kivétele után
problem-heap = { $max ->
    [yes] Tároljunk kulcsokat úgy, hogy a maximumot gyorsan kivehessük.
   *[no] Tároljunk kulcsokat úgy, hogy a minimumot gyorsan kivehessük, mint a Huffman-algoritmus sorából.
  }
given-heap-keys = kulcsok: { $keys }
heap-extractions = { $count } kivétel
term-heap-array = A: n kulcs tömbje, szintfolytonosan faként olvasva; az i. hely gyerekei: { $children }; a levélnek nincs gyereke
term-better = jobb: { $max ->
    [yes] nagyobb
   *[no] kisebb
  }
term-heap = kupac: egy kulcs sem jobb a szülőjénél; a legjobb felül, a gyökérben van
term-sink = süllyesztés, emelés: csere a legjobb gyerekkel, illetve a szülővel, amíg rend nem lesz
term-heap-height = magasság: a csúcstól levélig vivő leghosszabb út hossza
heap-intro = A kupac csak részben rendezett, de ennyi elég, és olcsó helyreállítani. A rossz helyen álló kulcs egyetlen út mentén mozog, szintről szintre.
heap-build-begun = Az alulról építéshez előbb felvesszük az összes kulcsot, aztán helyreállítjuk a kupacot.
heap-filled = A kulcsok érkezési sorrendben töltik fel a tömböt. Minden levél magában is kupac, így a munka nagyjából fele már kész.
heap-sift-begun = Következik { $key }, a helye { $place }. Alatta már minden rendben van, így csak ez a kulcs lehet rossz helyen.
heap-insert-begun = { $key } beszúrása.
heap-huffman = Ez { $first } + { $second }: a Huffman-algoritmus is így használja a sorát, kiveszi a két legkönnyebb fát, és összevonva visszateszi.
heap-appended = { $first ->
    [yes] { $key } az egyetlen kulcs, így ez a gyökér.
   *[no] { $key } az első szabad helyre kerül, így nem marad hézag a fában. Innen lehet, hogy emelni kell.
  }
heap-extract-begun = { $max ->
    [yes] Kivesszük a legnagyobb kulcsot. Ez a gyökérben van.
   *[no] Kivesszük a legkisebb kulcsot. Ez a gyökérben van.
  }
heap-extracted = { $key } kikerül. Helyére az utolsó kulcs, { $last } lép, így nem marad hézag a fában. Innen lehet, hogy süllyeszteni kell.
heap-emptied = { $key } kikerül, és a kupac üres lesz.
heap-against-parent = { $stays ->
    [yes] { $max ->
        [yes] { $key } nem nagyobb, mint a szülője, { $parent }, így itt marad.
       *[no] { $key } nem kisebb, mint a szülője, { $parent }, így itt marad.
      }
   *[no] { $max ->
        [yes] { $key } nagyobb, mint a szülője, { $parent }, így emelni kell.
       *[no] { $key } kisebb, mint a szülője, { $parent }, így emelni kell.
      }
  }
heap-only-child = { $key } egyetlen gyereke { $child }.
heap-equal-children = { $key } mindkét gyereke { $child }, így a bal oldalit vesszük.
heap-better-child = { $key } gyerekei { $left } és { $right }, közülük { $child } a { $max ->
    [yes] nagyobb
   *[no] kisebb
  }.
heap-against-child = { $stays ->
    [yes] { $max ->
        [yes] Ez nem nagyobb nála, így { $key } itt marad.
       *[no] Ez nem kisebb nála, így { $key } itt marad.
      }
   *[no] { $max ->
        [yes] Ez nagyobb nála, így { $key } lesüllyed.
       *[no] Ez kisebb nála, így { $key } lesüllyed.
      }
  }
heap-swapped = { $rising ->
    [yes] { $key } emelkedik, { $other } pedig lejön, a fában és a tömbben is.
   *[no] { $key } süllyed, { $other } pedig feljön, a fában és a tömbben is.
  }
heap-at-the-end = { $rising ->
    [yes] Az emelés a gyökérhez ért.
   *[no] A süllyesztés levélhez ért.
  }
heap-came-to-rest = { $rising ->
    [yes] { $key } felemelkedett. Cserék: { $swaps }.
   *[no] { $key } lesüllyedt. Cserék: { $swaps }.
  }
heap-result = Ez kupac, a tetején { $top } áll. Összes csere: { $swaps }.
heap-result-empty = A kupac üres. Összes csere: { $swaps }.
heap-linear = Egy kulcs legfeljebb a magasságával süllyed, és a legtöbb csúcs alacsony. A magasságok összege { $bound }, ez kevesebb, mint n = { $n }.
ask-resting-place = Melyik i helyen áll meg { $key }?
hint-resting-place = { $rising ->
    [yes] Addig cserél helyet a szülőjével, amíg jobb nála.
   *[no] Addig cserél helyet a legjobb gyerekével, amíg az jobb nála.
  }
state-heap = { $max ->
    [yes] Tároljon bináris kupacot tömbben, felül a legnagyobb kulccsal.
   *[no] Tároljon bináris kupacot tömbben, felül a legkisebb kulccsal.
  }
state-bottom-up = Írja a tömbbe sorban: { $keys }. Süllyesszen le minden szülőt, az utolsótól az elsőig.
state-extract = Majd { $count ->
    [one] egyszer
   *[other] { $count } ízben
  } vegye ki a gyökeret, és süllyessze le a helyére tett utolsó kulcsot.
state-heap-words = A kulcsokat betűnként hasonlítsa; a sorrend: számjegyek, nagybetűk, kisbetűk.
state-heap-ties = Egyenlő kulcsokat ne cseréljen; egyenlő gyerekekből a bal oldalit vegye.
task-array = Adja meg a végső tömböt, a gyökértől kezdve.
task-swaps = Hány csere történik az összes süllyesztés és emelés során? Az utolsó kulcs gyökérbe tétele nem csere.
task-extracted = Sorolja fel sorban a kivett kulcsokat.
heap-idea = Ahhoz, hogy a legjobb kulcs kéznél legyen, nem kell rendezni. Elég, ha minden kulcs legalább olyan jó, mint a gyerekei. A szintfolytonosan kitöltött fához nem kellenek mutatók: elfér egy tömbben, ahol egy hely szülője és gyerekei kiszámolhatók.
heap-example = Ha n = { $n }, az alulról építés legfeljebb { $bottom_up } cserével jár. Egyenként beszúrva akár { $one_by_one } csere is kellhet, mert ekkor a sok alacsony csúcsnak hosszú az útja.
heap-why = Süllyesztéskor a két gyerek közül a legjobb jön fel, és az legalább olyan jó, mint az alá kerülő két kulcs. Emeléskor a lejövő szülő legalább olyan jó volt, mint alatta minden. Így mindig csak a mozgó kulcs lehet rossz helyen.
heap-analysis = A magasság ⌊lg n⌋, így a beszúrás és a kivétel O(log n). Az alulról építés Θ(n): nagyjából n/2 csúcs nem süllyedhet, n/4 csúcs 1 szintet, n/8 csúcs 2 szintet süllyedhet, és ez összesen kevesebb, mint n. A beszúrásokkal építés Θ(n log n), ha minden kulcs az addigi legjobb.
heap-uses = A Huffman-algoritmus soraként: az kiveszi a két legkönnyebb fát, és összevonva visszateszi, így O(n log n) időben fut. Dijkstra és Prim algoritmusában is, és a kupacrendezésben, amely minden kulcsot kivesz.
heap-books = A CLRS maximumkupacot használ, a helyeket 1-től számozza, és a süllyesztés neve MAX-HEAPIFY. Sedgewicknél sink és swim, másoknál sift down és sift up a két művelet. A kupacrendezés a gyökeret a tömb végére cseréli; ez a lépés itt nem számít cserének.
