# Model-written translation.

bwt-title = Burrows–Wheeler (BWT)
bwt-summary = Az elforgatások rendezése futamokba gyűjti a karaktereket, ezekből nullák lesznek
example-bwt = ABRACADABRA!, összegyűlő A-kkal
phase-rotate = forgatás
phase-sort = rendezés
phase-move-to-front = előrehozás
pane-rotations = Elforgatások
pane-sorted = Rendezve
printed-sorted = A rendezett elforgatások és utolsó oszlopuk, L
pane-front-list = A lista a karakterek előtt
pane-ranks = L és a rangok
heading-rotation = forgatás
heading-row = sor
heading-rank = rang
outcome-last-column = Utolsó oszlop
outcome-row = Sor
outcome-ranks = Rangok
convention-bwt = nincs végjel; sor és rang 0-tól
rival-rows-from-one = 1-től számolt sorok
rival-ranks-from-one = 1-től számolt rangok
error-bwt-too-long = a szöveg hossza { $length }, a korlát ennél az átalakításnál { $limit }; csak egy részét használja
error-bwt-alphabet = az ábécé mérete { $d }, a korlát ilyen hosszú szövegnél { $limit }; csak a szöveg egy részét használja
problem-bwt = Rendezzük át T karaktereit visszafordíthatóan úgy, hogy jobban tömöríthetők legyenek.
term-rotation-of-text = s. elforgatás: a szöveg, első s karakterét a végére téve
term-last-column = L: az egyes r sorok utolsó karaktere az elforgatások rendezése után
term-run = futam: egymás melletti egyforma karakterek, ahány csak van
term-move-to-front = előrehozás: listában tartja az ábécét, elöl a legutóbbi karakterrel
term-rank = rang: a karakter helye ebben a listában, 0-tól
bwt-intro = A legtöbb szövegben egy karakter után gyakran ugyanaz jön. Ha tehát a folytatásuk szerint rendezzük a karaktereket, az egyformák összegyűlnek.
bwt-begun = Képzeljük T-t egy körre írva. Egy elforgatás egyszer olvassa körbe, és minden kezdőhelyhez tartozik egy.
bwt-first-rotation = A 0. elforgatás maga a szöveg.
bwt-rotated = Az első karakter, { $letter }, a végére kerül. Eredmény: { $start }. elforgatás.
bwt-sort-begun = Most ábécérendbe tesszük az elforgatásokat. A körön a sor utolsó karaktere épp az első előtt áll, így az egyformán kezdődő sorok vége is gyakran egyforma.
bwt-least = Legelöl áll: { $start }. elforgatás.
bwt-follows = Következik: { $start }. elforgatás. { $same ->
    [0] Az elején { $own } áll, fölötte { $above }.
    [one] 1 egyező karakter után itt { $own } áll, fölötte { $above }.
   *[other] { $same } egyező karakter után itt { $own } áll, fölötte { $above }.
  }
bwt-equal = Következik: { $start }. elforgatás. Azonos az előző sorral, de később kezdődik.
bwt-long-agreement = Következik: { $start }. elforgatás. Legalább { $same } karakteren át egyezik az előző sorral.
bwt-ends-in = { $again ->
    [yes] Ennek is { $letter } a vége, így L-ben nő egy futam.
   *[no] Utolsó karaktere, { $letter }, L-be kerül.
  }
bwt-is-the-text = Ez a sor maga T, feljegyezzük a számát.
bwt-runs = L és T karakterei ugyanazok. A futamok száma T-ben { $before }, L-ben { $after }.
bwt-gathered = Az egyformák összegyűltek.
bwt-not-gathered = Itt nem nyertünk semmit.
bwt-moves-begun = Most L minden karakterét a listabeli helyével kódoljuk, majd a karaktert a lista elejére hozzuk. A lista kezdetben a rendezett ábécé.
bwt-in-front = { $letter } már elöl áll, így a rangja 0, és a lista nem változik.
bwt-moved = { $letter } helye a listában { $rank }, ez a rangja. Előrehozzuk, így ha rögtön újra { $letter } jön, az 0-t kap.
bwt-result = { $n } rangból { $zeros } nulla. Minél több a kis rang, annál rövidebb a Huffman-kódjuk. A rangokból és a sor számából ({ $row }) T visszaállítható.
ask-rotation-start = { $row }. sor: melyik elforgatás kerül ide? Mennyi s?
hint-rotation-start = A megmaradtak közül vegye az ábécérendben elsőt; azonosak közül a legkisebb s-t.
ask-rank = A következő karakter { $letter }. Mi a rangja?
hint-rank = Keresse meg a karaktert az utolsó listában.
hint-rank-from-zero = A helyeket 0-tól számoljuk.
state-bwt = T = { $text }. T elforgatása az első néhány karakterét a végére teszi. Rendezze az összes elforgatást lexikografikusan, végjel nélkül; a karakterek sorrendje { $order }. A sorokat 0-tól számoljuk.
task-last-column = Írja fel L-et: a sorok utolsó karakterét, felülről lefelé.
task-row = Melyik az első sor, amelyben maga T áll?
task-ranks = Egy listában kezdetben ebben a sorrendben állnak a karakterek. Adja meg sorra L minden karakterének listabeli helyét 0-tól, majd hozza a karaktert előre.
bwt-idea = Az angolban a „he ” előtt többnyire t áll. Ha tehát a folytatásuk szerint rendezzük a karaktereket, a t-k összegyűlnek. A rendezett elforgatások épp ezt adják, hiszen a sor utolsó karaktere az eleje előtt áll. Az előrehozás (move to front) aztán bármely karakter futamából nullákat csinál.
bwt-why = Semmi sem vész el. Az első oszlop az utolsó rendezve, és a kettő együtt megadja, mi követi az egyes karaktereket; a bwt-decode ezen halad végig. Az előrehozás ugyanazt a listát vezetve fordítható vissza.
bwt-analysis = Az elforgatásokat karakterenként hasonlítva az idő Θ(n² log n) az aaaa-féle szövegeken. Itt az első 1, 2, 4, … karakterük szerint rendezzük őket, ez O(n log² n); szuffixtömb Θ(n) időben is építhető. Ha az ábécé d karakteres, az előrehozás O(nd).
bwt-uses = A bzip2-ben a futamhossz- és a Huffman-kódolás előtt, valamint az indexekben, amelyekkel DNS-darabokat keresnek a genomban.
bwt-books = Sok könyv minden karakternél kisebb $ végjellel zárja a szöveget, és így nem kell a sor száma: ehhez írjon $ jelet a szöveg végére. Néhol a sorokat 1-től számolják. Sedgewicknél L neve t[], a soré first, és a lista mind a 256 bájttal indul.

bwt-decode-title = Burrows–Wheeler, vissza
bwt-decode-summary = A szöveg visszaállítása az utolsó oszlopból és a sor számából
example-bwt-decode = ABRACADABRA!, az utolsó oszlopából
field-last_column = Utolsó oszlop
field-row = A szöveg sora
phase-first-column = első oszlop
pane-two-columns = Első és utolsó oszlop
error-no-row = adja meg a szöveg sorát 0-tól, például --row 3; ha a szöveg végjellel zárul (például $), ez a végjel helye az utolsó oszlopban
error-no-such-row = nincs { $row }. sor: az első sor száma 0, az utolsóé { $last }
error-no-last-column = egy szövegnek sem ez az utolsó oszlopa, mert a bejárás sorokat hagy ki; ellenőrizze a karaktereket és a sorrendjüket
problem-bwt-decode = Egy szöveg elforgatásait sorokba rendeztük. Állítsuk vissza a szöveget a sorok utolsó karakteréből.
given-last-column = L: az utolsó oszlop, hossza n = { $n }: { $last }
given-row = sor: a szöveg sorának száma { $row }, 0-tól számolva
term-first-column = F: az egyes r sorok első karaktere
term-numbered-letter = A#2: felülről a második A az oszlopában
term-next-row = next[r]: az r. sorénál egy karakterrel később kezdődő elforgatás sora
bwt-decode-intro = Két oszlop elég, ami köztük van, sosem kell. Az egyforma karakterek sorrendje mindkettőben ugyanaz.
bwt-decode-begun = Minden oszlopban ott a szöveg összes karaktere, és a sorok rendezettek. Így az első oszlop, F, éppen L ábécérendben.
bwt-paired = { $row }. sor: a rendezés szerint az elején { $letter } áll. Ezt a végére téve azt a sort kapjuk, amelynek vége { $letter }: { $next }. sor.
bwt-walk-begun = A szöveg sorának száma { $row }, így e sor első karakterével kezdődik. Innen minden next[r] egy karakterrel visz tovább.
bwt-output = { $row }. sor: az elején { $letter } áll, ezt kiírjuk. Amelyik sor vége ugyanez ({ $numbered }), az a következő karakterrel kezdődik: { $next }. sor.
bwt-decode-result = A bejárás n karakter után visszaér ({ $row }. sor). A szöveg: { $text }.
ask-next-row = Mennyi next[{ $row }]?
hint-next-row = Vegye az ábécérendben következő karaktert a számával együtt, és keresse meg a rá végződő sort.
state-bwt-decode = Egy szöveg összes elforgatását (első karakterei a végére kerülnek) lexikografikusan rendeztük; a karakterek sorrendje { $order }. L a sorok utolsó karaktere. A szöveg sorának száma { $row }.
bwt-decode-idea = L rendezése adja az első oszlopot, F-et. A körön a sor első karaktere az utolsót követi. Ha tehát tudjuk, F melyik karaktere L melyik karaktere, karakterenként körbejárhatunk.
bwt-decode-why = Az A-val kezdődő sorok az A folytatása szerint rendezettek. Ha mindegyik A-t a sor végére tesszük, a sorok továbbra is e folytatás szerint rendezettek. Így F-ben a k-adik A ugyanaz, mint L-ben a k-adik.
bwt-decode-analysis = A bejárás minden bemeneten Θ(n) idő és memória. L rendezése O(n log n), leszámlálással Θ(n + d), ha az ábécé d karakteres.
bwt-decode-books = Sok könyv fordítva halad, L-ből F-be (ez az LF-leképezés), és a végétől kapja meg a szöveget. Mások az összes sort újraépítik: n-szer eléjük írják L-et, és rendeznek.
guess-visible-signs = a ␣ és a hasonló jelek az általuk jelölt karaktert jelentik
bwt-no-marker = Ebben a szövegben nincs végjel. Ha kell, írja a szöveg végére.
