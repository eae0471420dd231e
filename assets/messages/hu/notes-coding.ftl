# Model-written translation.

problem-fixed = Írjuk le a T szöveget visszaolvashatóan, minden karaktert ugyanannyi bittel.
problem-prefix = { $decoding ->
    [yes] Melyik szöveg kódszavai adják egybeírva ezeket a jeleket?
   *[no] Írjuk le a T szöveget az adott kóddal, és döntsük el, visszaolvasható-e.
  }
problem-huffman = Adjunk minden karakternek bináris kódszót, hogy a szöveg a legrövidebb, de visszaolvasható legyen.
problem-lzw = Írjuk le a T szöveget egy-egy sztringet jelölő számokkal úgy, hogy táblázat nélkül visszaolvasható legyen.
problem-lzw-decode = Melyik szövegből lettek ezek az LZW-kódok?
problem-lz78 = Vágjuk a T szöveget frázisokra, és írjuk le őket táblázat nélkül visszaolvasható párokkal.
problem-lz78-decode = Melyik szövegből lettek ezek az LZ78-párok?
problem-lz77 = Írjuk le T-t a saját ismétléseire visszamutató hármasokkal.
problem-lz77-decode = Melyik szövegből lettek ezek az LZ77-hármasok?
problem-compare-codes = Öt kód közül melyik írja le a T szöveget a legkevesebb bittel?
given-symbols = T: a szöveg, hossza n = { $n }: { $text }
given-bits = bitek: n = { $n } jel: { $bits }
given-code = kód: { $words }
given-weights = adott: a karakterek és súlyuk: { $weights }
given-codes = kódok: { $codes }
given-pairs = párok: { $pairs }
given-triples = hármas: { $triples }
term-alphabet = ábécé: a különböző karakterek; számuk d = { $d }
term-code-word = kódszó: egy karaktert jelölő bitek (0 vagy 1)
term-width = w kódhossz: a bitek száma minden kódszóban
term-lg = ⌈lg d⌉: hány duplázással lesz 1-ből legalább d
term-ascii = ASCII: szabványos táblázat, karakterenként egy 8 bites bájttal
term-fixed-length = fix hossz: viszonyításul az a kód, amelyben minden karakter ugyanannyi bit; { $d } különböző karakternél { $width }
term-prefix-rule = prefixmentes: egy kódszó sem eleje másiknak
term-code-trie = kódfa: minden kódszó egy út benne a gyökértől lefelé; a csúcs neve a hozzá vezető út
term-leaf = levél: gyerek nélküli csúcs
term-weight = súly: a karakter gyakorisága; fánál a levelek súlyának összege
term-code-tree = kódfa: a karakter kódszava a felső gyökértől a leveléig vezető út, balra 0, jobbra 1
term-queue = Q: a fák minimum-prioritásos sora
term-entropy = entrópia: a teljes szöveg bit/karakter arányának alsó korlátja karakterenkénti kódnál: a p × lg(1/p) tagok összege; p = darab/n, lg a 2-es alapú logaritmus
term-dictionary = D szótár: sztringek és számaik, a kódok; menet közben bővül
term-lzw-word = w, c: az eddigi sztring és a köv. karakter; együtt w+c
term-lzw-strings = s, last: e kód sztringje és az előző; first(s) az első karaktere
term-new-code = new: a következő bejegyzés szabad kódja
term-maxcode = MAXCODE: a rögzített { $bits } biten elférő legnagyobb kód: { $most }
term-phrase = frázis: a szöveg egy sorszámozott darabja; a 0. frázis üres
term-pair = pár: egy korábbi frázis sorszáma és még egy karakter
term-phrase-trie = szófa: a (v) csúcsig vezető élek a v. frázist adják ki
term-phrase-table = t(i): az i. frázis; ε az üres
term-pair-bits = bitek: { $number } a pár számára, amely itt legfeljebb { $largest }, és { $symbol } a karakterére
term-triple = hármas: (off, len, c): lépjünk vissza off helyet, másoljunk len karaktert, majd jön c; off a távolság
term-lz77-window = ablak: az ismétlés távolsága legfeljebb { $window }
term-lookahead = előretekintés: az ismétlés hossza legfeljebb { $lookahead }
term-triple-bits = bitek: { $offset } a távolságra (itt legfeljebb { $furthest }), { $length } a hosszra (legfeljebb { $longest }), { $symbol } a karakterre
term-huffman = Huffman: a gyakori karakter kódszava rövid, a ritkáé hosszú
term-dictionary-codes = LZW, LZ78/77: szótáras kódok, egész korábbi darabokra hivatkoznak
term-code-table = tábla: a fájlba ez is kell; szótáras kódnál nem, ha az ábécé rögzített
fixed-idea = A d karaktert 0-tól megszámozzuk, és a számokat binárisan, azonos hosszon írjuk fel. Minden újabb bit megkétszerezi a kódszavak
  számát, így ⌈lg d⌉ bit elég, kevesebb viszont nem.
fixed-example = Mivel d = { $d }, saját kóddal { $own } bit kell. Karakterenként egy bájttal { $ascii }.
fixed-why = A kódszavak különbözők és egyforma hosszúak, így a biteket blokkokra vágva ugyanazokat kapjuk vissza. Különböző kódszavak bármely
  kiosztása jó lenne; a sorszámozás csak a legegyszerűbb.
fixed-analysis = A tömörítés és a kitömörítés Θ(n) idejű, a szöveg n × ⌈lg d⌉ bit. Ez akkor a legjobb, ha d kettőhatvány, és a karakterek egyformán
  gyakoriak; akkor a legrosszabb, ha szinte az egész szöveg egyféle karakter. A kódtáblázat további O(d) hely, így rövid szövegen kevés a
  nyereség.
fixed-uses = ASCII, UTF-32, és a DNS bázisonként 2 biten. Bármely karakter azonnal elérhető, mert a helye ismert.
fixed-books = Naiv módszernek vagy blokk-kódnak is hívják. Az lg a 2-es alapú logaritmus.
prefix-idea = Változó hosszúságú kódszavakkal bitet spórolhatunk, de a kitömörítőnek látnia kell, hol érnek véget. Látja, ha egyik sem prefixe
  másiknak. A kódfában ez azt jelenti, hogy minden karakter levélen ül.
prefix-why = A bitsorozat elejére csak egy kódszó illhet: ha kettő illene, a rövidebb prefixe lenne a hosszabbnak. Így az első karakter
  egyértelmű, aztán a második, és így tovább.
prefix-analysis = A kódfa építése a kódszavak összhosszával arányos idejű, n jel kitömörítése Θ(n). A szöveg akkor a legrövidebb, ha a leggyakoribb
  karakterek kódszava a legrövidebb, és fordított esetben a leghosszabb. Ha a kód nem prefixmentes, az olvasatok megszámolása
  O(n × leghosszabb kódszó), és exponenciálisan sok is lehet belőlük.
prefix-uses = UTF-8, országhívó számok, és a Huffman-kód a ZIP-ben és a JPEG-ben. A morze nem prefixmentes, ezért kell szünet a karakterek közé.
prefix-books = Prefixmentes vagy azonnal dekódolható kódnak is hívják. Adott l hosszakkal pontosan akkor létezik, ha a 2^−l számok összege
  legfeljebb 1: ez a Kraft-egyenlőtlenség.
huffman-idea = A két legritkább karakter bírja el a leghosszabb kódszót, ezért testvérek lesznek a fa alján. Innentől a párt egy karakternek
  tekintjük, súlya a kettő összege, és ezt ismételjük, amíg egy fa marad. A szöveget kétszer olvassuk végig: számoláskor és kódoláskor.
huffman-example = d = { $d } karakterhez d − 1 = { $merges } összevonás kell, és egy karakter átlagosan { $average } bit.
huffman-why = A karakterek leveleken ülnek, így a kód prefixmentes, a kitömörítés egyértelmű. Van olyan optimális fa, amelyben a két legkönnyebb
  karakter legmélyebb testvérpár, mert őket lefelé cserélve a szöveg sosem lesz hosszabb. Összevonásuk után ugyanez a feladat marad, eggyel
  kevesebb karakterrel. Így nincs rövidebb karakterenkénti kód. A holtversenyek más fát adhatnak, de a hossz ugyanaz.
huffman-analysis = A számolás és a kódolás Θ(n). A minimum-prioritásos sor bináris kupac, így a d − 1 összevonás egyenként O(lg d), összesen
  O(d lg d). Az átlagos kódszóhossz kevesebb mint 1 bittel haladja meg az entrópiát. A nyereség nagyon egyenetlen súlyoknál a legnagyobb, és
  nulla, ha d kettőhatvány, a súlyok pedig egyenlők. A fájlba a kódfa is kell, így rövid szövegen kevés a nyereség.
huffman-uses = A ZIP, a gzip és a PNG utolsó lépéseként, az LZ77 után, valamint a JPEG-ben és az MP3-ban.
huffman-books = A könyvek másképp döntik el a holtversenyt (--ties), és azt is, melyik fa kerül balra (--left). A kódszavaik így mások, de
  ugyanolyan jók, és a --check elfogadja őket. A súly lehet gyakoriság vagy valószínűség (--weights).
lzw-idea = Kiírjuk a leghosszabb szótárbeli sztring kódját, és a sztringet a következő karakterrel megtoldva felvesszük. Minden ismétlődés egy
  karakterrel hosszabb sztringet ad, így a gyakori darabokból idővel egyetlen kód lesz. A kódok egyforma hosszúak.
lzw-example = Új bejegyzések: { $entries }. A leghosszabb elküldött sztring hossza { $longest }.
lzw-why = A kitömörítő minden bejegyzést maga is elő tud állítani: az egy sztring és a következő első karaktere. Így egy bejegyzéssel le van
  maradva. Ha épp ennek a kódját kapja, a sztring úgy kezdődik, mint az előző, tehát az előző sztring a saját első karakterével megtoldva.
  Ha a következő kód nagyobb lenne, mint MAXCODE, egyik fél sem bővít tovább.
lzw-analysis = Mindkét irányban Θ(n), ha a szótár szófa vagy hashtábla. Legjobb esetben, egyetlen ismétlődő karakternél, n karakterhez Θ(√n) kód
  kell. Legrosszabb esetben semmi sem ismétlődik, és minden karakter egy teljes kód, így a szöveg kódolva hosszabb lesz. A szótár tárigénye
  O(MAXCODE).
lzw-uses = GIF, TIFF, a Unix compress programja és a régebbi PDF-fájlok. A szöveget csak egyszer olvassa, és nem küld táblázatot.
lzw-books = A kódok 0-tól vagy 1-től indulnak (--first-code), vagy a teljes ASCII után (--ascii, --seven-bit). A valódi formátumokban van
  zárókód (--stop-code), és nő a kódhossz (--grow).
lz78-idea = Addig olvasunk, amíg a darab ismert frázis. Az első karakter, amelytől új lesz, lezár egy frázist; ezt az ismert frázis sorszámával
  és e karakterrel küldjük el. A szófa karakterenként egy lépésben találja meg az ismert frázist.
lz78-why = A pár csak korábbi frázisra hivatkozik, amelyet a kitömörítő már ismer. Így ugyanazokat a frázisokat építi fel ugyanabban a
  sorrendben, és egymás után kiírja őket.
lz78-analysis = Mindkét irányban Θ(n), és frázisonként egy csúcs. Legjobb esetben, egyetlen ismétlődő karakternél, n karakterhez Θ(√n) pár kell.
  Legrosszabb esetben minden karakter más, és mindegyik egy teljes pár. A frázisok csak egy-egy karakterrel nőnek, így nagy nyereséghez hosszú
  szöveg kell.
lz78-uses = Főleg az utódja, az LZW révén, a GIF-ben. A ZIP, a gzip és a PNG az elődjét, az LZ77-et használja.
lz78-books = A pár alakja 2w, (2,w) vagy ⟨2,w⟩, és egyes könyvek binárisan írják a számot. Az utolsó párt másképp kezelik, ha a szöveg ismert
  frázisban ér véget.
lz77-idea = Ami nemrég szerepelt, gyakran újra előjön. Ezért megadjuk, hol volt és milyen hosszú, és hozzáteszünk egy karaktert, hogy ott is
  haladjunk, ahol semmi sem ismétlődik.
lz77-example = A leghosszabb másolat hossza { $length }, a legnagyobb távolság { $offset }.
lz77-why = A másolat a már kiírt szövegben kezdődik, és karakterenként készül. Így akár önmagába is futhat: az 1 távolság egy karaktert ismétel
  sokszor.
lz77-analysis = A kitömörítés Θ(n). Minden távolságot kipróbálva a tömörítés legrosszabb esetben O(n × ablak); az ablak indexelésével nagyjából
  lineáris. Legjobb esetben minden másolat kitölti az előretekintést. Legrosszabb esetben semmi sem ismétlődik, és minden karakter egy teljes
  hármas.
lz77-uses = ZIP, gzip és PNG, ahol a távolságokat és a hosszakat ezután Huffman-kód rövidíti.
lz77-books = Az ablakot keresőpuffernek is hívják. Egyes könyvek a hármas saját karakterét is az előretekintésbe számítják, vagy az egyforma
  ismétlések közül a legtávolabbit veszik. A valódi formátumokban a mezők hosszát az ablak és az előretekintés szabja meg, nem a legnagyobb
  használt érték.
compare-codes-idea = Kétféleképp spórolhatunk bitet. A Huffman-kód az egyes karakterek gyakoriságát használja ki, a szótáras kódok az ismétlődő
  darabokat. A szövegtől függ, melyik nyer.
compare-codes-why = Itt minden kód kitömöríthető, így a hosszuk összemérhető, ha a táblázatot is beszámítjuk. Karakterenkénti kód nem juthat az
  entrópia alá. A szótáras kód igen, mert nem egyenként kezeli a karaktereket.
compare-codes-analysis = Mind nagyjából Θ(n) idejű. A Huffman-kód egyenetlen gyakoriságú, ismétlés nélküli szövegen a legjobb, és sosem rosszabb a fix
  hosszúságúnál. A szótáras kódok hosszú ismétléseknél a legjobbak, és rövid vagy véletlen szövegen a legrosszabbak: az kódolva hosszabb lesz.
compare-codes-uses = A ZIP, a gzip és a PNG mindkettőt használja: előbb LZ77, aztán Huffman. A GIF csak az LZW-t.
compare-codes-books = A könyvek tömörítési arányt adnak meg, az új méretet osztva a régivel vagy fordítva, és gyakran karakterenként 8 bithez mérnek.
huffman-entropy = Az entrópia { $sum }.
