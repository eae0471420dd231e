# Model-written translation.
btree-title = B-fa
btree-summary = Csúcsonként több kulcs, minden levél egy szinten: vágással és összevonással
example-btree = Vágás, kölcsönzés és összevonás
bplus-title = B+ fa
bplus-summary = Minden kulcs láncolt levelekben, fölöttük a hasítókulcsok B-fája
example-bplus = Tizenkét kulcs be, négy ki
field-degree = Fokszám
field-split = Csúcs vágása
value-late = ha túlcsordul
value-early = lefelé menet
error-odd-degree = a --split early páros fokszámot kíván, de { $degree } páratlan; ha t a CLRS minimális fokszáma, ezt adja meg: --degree 2t
convention-btree = d = { $degree }; { $early ->
    [yes] teli csúcs vágása lefelé menet
   *[no] vágás d kulcsnál
  }; előbb a bal testvér
status-keys-in-a-node = kulcs/levél: { $least }–{ $most }
outcome-levels = Szintek
label-found = megvan
btree-answer = { $found ->
    [yes] megvan
   *[no] nincs meg
  }
problem-btree = Tároljunk kulcsokat olyan alacsony fában, ahol a keresés csak pár csúcsot olvas.
term-btree-node = (3 9): kétkulcsos csúcs; három gyerekében a 3 előtti, a kettő közötti és a 9 utáni kulcsok vannak; a felső csúcs a gyökér
term-degree = d: a fokszám, { $d }: legfeljebb ennyi gyerek; egy csúcsban { $least }–{ $most } kulcs van, a gyökérben egy is elég
term-btree-leaf = levél: gyerek nélküli csúcs; mind egy szinten van
term-bplus-leaf = levél: gyerek nélküli csúcs, legalább { $least } kulccsal; minden kulcs levélben van, és → mutat a következő levélre
term-signpost = hasítókulcs: belső csúcs kulcsa; csak az utat mutatja
term-sibling = testvér: szomszédos csúcs ugyanazon szülő alatt
btree-intro = Az új kulcs mindig levélbe kerül. A túlcsorduló csúcsot kettévágjuk, a túl üres kölcsönkér, vagy összevonjuk. A fa csak a gyökerénél nő és csökken.
btree-begun = { $operation ->
    [search] { $key } keresése.
    [delete] { $key } törlése: előbb megkeressük.
   *[insert] { $key } beszúrása: levélben a helye.
  } { $empty ->
    [yes] A fa üres.
   *[no] Indulás a gyökérből.
  }
btree-before = { $key } a csúcs első kulcsa, { $upper } előtt áll, így az első gyerekbe lépünk.
btree-between = { $key } helye { $lower } és { $upper } között van, így a köztük lévő gyerekbe lépünk.
btree-after = { $key } a csúcs utolsó kulcsa, { $lower } után áll, így az utolsó gyerekbe lépünk.
bplus-equal = { $key } itt csak hasítókulcs. Maga a kulcs tőle jobbra lehet, így arra lépünk le.
btree-found = { $key } ebben a csúcsban van: megvan. Ehhez { $count } csúcsot olvastunk be.
btree-found-to-delete = { $key } ebben a csúcsban van. { $leaf ->
    [yes] Ez levél, így a kulcs egyszerűen kivehető.
   *[no] Két gyereket választ el, így más kulcs lép a helyére.
  }
btree-missing = { $empty ->
    [yes] Nincs csúcs, így { $key } nincs a fában.
   *[no] { $key } csak ebben a levélben lehetne, de nincs itt. Tehát nincs a fában.
  }
btree-added = { $key } ebbe a levélbe kerül, a sorrend szerint. { $fits ->
    [yes] Van neki hely.
   *[no] De így a levél túlcsordul.
  }
btree-full = A csúcsban { $count } kulcs van, ez eggyel több a megengedettnél. A vágás helye { $number }. kulcsa: { $key }.
btree-full-early = A csúcs tele van: { $count } kulcsa van. Hogy legyen benne hely, most kettévágjuk a középső kulcsánál, ez { $key }.
bplus-full-leaf = A levélben { $count } kulcs van, ez eggyel több a megengedettnél. Az első { $kept } marad, { $key } és ami utána áll, új levélbe kerül.
btree-split = { $copied ->
    [yes] { $key } az új levélben marad, másolata pedig felmegy: ez lesz a hasítókulcs a kettő között.
   *[no] { $key } felmegy, a csúcs két fele pedig a két oldalára kerül.
  }
btree-grown = Új gyökér lesz belőle, így a fa egy szinttel nő.
btree-probed = { $first ->
    [yes] { $key } rákövetkezője az első kulcs tőle jobbra. Ezért a közvetlenül utána álló gyerekbe lépünk.
   *[no] A korábbi kulcsok az első gyerekben vannak, oda lépünk.
  }
btree-probe-ends = Ez levél, így első kulcsa, { $successor } a rákövetkező.
btree-removed = { $key } kikerül a leveléből{ $enough ->
    [yes] , és abban így is elég kulcs marad.
   *[no] .
  }
bplus-signpost-stays = Fenti másolata maradhat, mert továbbra is jó utat mutat.
btree-emptied = { $key } volt az utolsó kulcs, így a fa üres.
btree-underfull = A csúcs túl üres: legalább { $least } kulcs kell bele, de { $count } van. Egy testvérnek kell segítenie.
btree-lends = { $left ->
    [yes] A bal testvér tud kulcsot adni.
   *[no] Csak a jobb testvér tud kulcsot adni.
  }
btree-borrowed = A sorrend miatt { $separator } felmegy belőle a szülőbe, onnan pedig { $key } lejön.
btree-child-moves = A kettő közötti gyerek is átkerül.
bplus-borrowed = { $key } átkerül belőle, a két levél hasítókulcsa pedig { $separator } lesz, a jobb oldali első kulcsa.
btree-merges = Egyik testvér sem tud kulcsot adni, így összevonjuk a { $left ->
    [yes] bal oldalival.
   *[no] jobb oldalival.
  }
btree-merged = { $dropped ->
    [yes] Hasítókulcsuk, { $separator } törlődik, így a szülőnek eggyel kevesebb kulcsa lesz.
   *[no] A köztük álló { $separator } lejön a csúcsba, így a szülőnek eggyel kevesebb kulcsa lesz.
  }
btree-shrunk = A gyökérben nem maradt kulcs, így egyetlen gyereke lesz a gyökér, és a fa egy szinttel alacsonyabb.
btree-result = A kulcsok száma n = { $count }, a szinteké { $levels }. A keresés szintenként egy csúcsot olvas; bináris fában legalább { $binary } szint kellene.
btree-result-empty = A fa üres.
ask-rising-key = Ezt a csúcsot ketté kell vágni: { $node }. Melyik kulcs megy fel?
hint-rising-key = Számolja le a kulcsokat eddig: { $number }.
ask-repair = Honnan kap kulcsot ez a csúcs?
choice-borrow-left = bal testvér
choice-borrow-right = jobb testvér
choice-merge = összevonás
hint-repair = Az a testvér adhat kölcsön, amelynek a minimumnál több kulcsa van. Először a bal oldalit kérdezzük.
state-btree = Induljon üres { $plus ->
    [yes] B+ fából
   *[no] B-fából
  }; egy csúcsnak legfeljebb { $d } gyereke van.
state-split-late = A csúcsot { $d } kulcsnál vágja ketté; { $number }. kulcsa felmegy.
state-split-early = Beszúráskor lefelé menet vágjon ketté minden { $full } kulcsú csúcsot; a középső kulcs felmegy.
state-split-plus = A csúcsot { $d } kulcsnál vágja ketté; { $number }. kulcsa felmegy. Levélből csak a másolata megy fel, a kulcs a jobb fél elejére kerül.
state-btree-deletion = Törölt belső kulcsot a rákövetkező pótol. Ha egy csúcsban nincs { $least } kulcs, kérjen a bal, különben a jobb testvértől; ha nem megy, vonja össze a ballal, különben a jobbal.
state-bplus-deletion = Ha levélben nincs { $leaf }, belső csúcsban { $least } kulcs, kérjen egyet a bal, különben a jobb testvértől; ha nem megy, vonja össze a ballal, különben a jobbal. Hasítókulcs csak ekkor változik; két levél közt a jobb oldali első kulcsára.
task-levels = Adja meg a végső fát szintenként, például így: (d) / (a b) (e f).
task-btree-found = Az egyes keresésekkor a fában van-e a kulcs (igen vagy nem)?
btree-idea = Egy csúcsot lemezről beolvasni lassú, akármilyen kevés kell belőle. Legyen hát minden csúcs akkora, mint egy lemezblokk. Csúcsonként több száz gyerekkel három-négy szinten több millió kulcs elfér.
btree-why = A vágás egy túlcsordult csúcsból két eléggé teli csúcsot készít. Az összevonás két majdnem túl üresből egyet, amelyben a kulcsok elférnek. Mindkettő megtartja a sorrendet, és legfeljebb egy kulcsot visz fel vagy le. Szint csak a gyökérnél keletkezik vagy szűnik meg, így minden levél egyforma mélyen marad.
btree-analysis = A gyökéren kívül minden csúcs nagyjából legalább félig tele van, így minden bemenetre Θ(log n / log d) szint van. Egy művelet szintenként néhány csúcsot olvas és ír, és mindegyikben O(d) időt tölt.
btree-uses = Fájlrendszerekben és adatbázisokban, de a memóriában is, mint a Rust BTreeMap típusában, mert egy csúcs jól kitölti a gyorsítótár egy sorát.
btree-books = Knuthnál d neve rend. A CLRS a t = d/2 minimális fokszámot adja meg, és lefelé menet vág: ehhez --degree 2t --split early kell. Törölni is lefelé menet töröl, ami más fát adhat. Ha d = 3, ez a 2-3 fa, ha d = 4, a 2-3-4 fa. Egyes könyvek a két középső kulcs közül a bal oldalit viszik fel.
bplus-idea = A rekordokat csak a levelekben tároljuk, a megfelelő levelet pedig puszta kulcsok B-fájával keressük meg. A puszta kulcs kicsi, így több fér egy csúcsba. Mivel a levelek láncoltak, egy kulcstartomány kiolvasásához elég megkeresni az elejét, és jobbra haladni.
bplus-uses = Szinte minden relációs adatbázis indexeként, és sok fájlrendszerben.
bplus-books = Az ELTE-n d = 4, ahogy itt is. Egyes könyvekben a levél bal fele kapja a páratlanul maradó kulcsot, vagy a hasítókulccsal egyenlő kulcs balra megy. Van, ahol a hasítókulcsot rögtön lecserélik, ha a kulcsát törlik; itt addig marad, amíg a levelei között nincs kölcsönzés vagy összevonás.
