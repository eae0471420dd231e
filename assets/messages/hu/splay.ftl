# Model-written translation.

splay-title = S-fa (splay-fa)
splay-summary = A használt kulcsot a gyökérbe forgatjuk, hogy legközelebb hamar meglegyen
example-splay = Egy keresés összehajtja a láncot
outcome-rotations = Forgatások
convention-splay = alulról felfelé; egyenlő kulcs kimarad; törlés: megelőzővel
choice-zig = zig
choice-zig-zig = zig-zig
choice-zig-zag = zig-zag
problem-splay = Tároljunk kulcsokat keresőfában, a nemrég használtakat legfelül.
term-splay = felemelés: a csúcs gyökérbe forgatása, egyszerre két szintet lépve
splay-intro = A fa nem tárol sem magasságot, sem színt. Minden művelet csak felemeli az utoljára elért csúcsot, és ezzel az oda vezető út is rövidül.
splay-found-to-delete = Ez a csúcs { $key }. Csak akkor töröljük, ha már ez a gyökér.
splay-there-already = { $key } már a fában van, így nem lesz új csúcs.
splay-next = { $joining ->
    [yes] Felemeljük a bal részfa tetejére.
   *[no] Felemeljük: { $node }.
  }
splay-joined = { $key } törlődik. Tőle balra { $by } a legnagyobb kulcs, így nincs jobb gyereke, és új gyökérként átveszi a jobb részfát.
splay-zig = Zig: { $node } már csak egy szintet emelkedik, így elég egy forgatás { $parent } körül.
splay-zig-zig = Zig-zig: { $node } és szülője, { $parent } azonos oldali gyerek. Előbb a nagyszülő, { $grandparent } körül forgatunk, majd { $parent } körül. Ez a sorrend hajtja össze a hosszú utat.
splay-zig-zag = Zig-zag: { $node } és szülője, { $parent } ellentétes oldali gyerek. Előbb { $parent }, majd a nagyszülő, { $grandparent } körül forgatunk, így mindkettő { $node } gyereke lesz.
splay-at-root = Most { $node } a gyökér.
splay-cases = { $count ->
    [0] Nem kell forgatni.
   *[other] Az esetek sorban: { $cases }.
  }
splay-result = A kulcsok száma n = { $count }, a magasság { $height }. Műveletek: { $operations }; forgatások: { $rotations }. Egy-egy művelet lassú is lehet, de az átlagos idejük O(log n).
ask-splay-case = { $node } felemelése folyik. Melyik eset jön?
hint-splay-case = Ha csak egy szint van hátra, zig. Különben nézze meg, hogy a csúcs és a szülője azonos oldali gyerek-e.
state-splay-tree = Induljon üres S-fából.
state-splay = Minden művelet a gyökérbe emeli az utoljára elért csúcsot, alulról felfelé; zig-zig esetén előbb a nagyszülő körül forgat.
state-splay-deletion = A törlés ezután kiveszi a kulcsot, felemeli bal részfája legnagyobb kulcsát, és ez alá köti a jobb részfát.
task-rotations = Összesen hány egyszeres forgatás történik?
splay-idea = Ami nemrég kellett, valószínűleg újra kell majd, ezért a gyökérbe visszük. Ha ezt kétszintenként tesszük, az út minden csúcsának mélysége nagyjából feleződik. Így egy lassú művelet jobb fát hagy maga után, mint amilyet talált.
splay-why = A forgatás megőrzi a sorrendet, így a fa keresőfa marad. A költséghez kapjon minden csúcs lg(részfája mérete) kreditet. Féloldalas úton a zig-zig vagy zig-zag elég kreditet szabadít fel a saját költségére, a többi pedig összesen O(log n).
splay-analysis = Egy művelet Θ(n) ideig is tarthat: a rendezett kulcsokból lánc lesz, és az első a végére kerül. De üres fából indulva bármely m művelet együtt O(m log n): ezt hívjuk amortizált O(log n) időnek. Ugyanazt a kulcsot újra elérni Θ(1).
splay-uses = Gyorsítótárakban, memóriafoglalókban és szövegszerkesztőkben, ahol többnyire ugyanaz a néhány kulcs kell.
splay-books = Sleator és Tarjan alkotta meg; az ELTE-n S-fa a neve. Egyes könyvek felülről lefelé végzik a felemelést, a fát a gyökérnél kettévágva szúrnak be, vagy a rákövetkezőnél egyesítenek. Ezek más fákat adnak, azonos költséggel.
