# Model-written translation.

## The two commands

deflate-title = DEFLATE
deflate-summary = gzip-fájl készítése: ismétlések, mint az LZ77-ben, Huffman-kóddal leírva
inflate-title = DEFLATE-kitömörítés
inflate-summary = gzip-, ZIP- vagy PNG-fájl bitről bitre
example-deflate = Kis gzip-fájl, kézzel is követhető
example-deflate-dynamic = Szöveg, amelynek saját kód jár
example-inflate = Egy gzip-fájl fix blokkal
example-inflate-dynamic = Blokk, amelyben a kódfa is ott van
field-write = Kimenet
field-hex_bytes = Hexa bájtok
convention-deflate = { $container ->
    [gzip] gzip
    [zlib] zlib
    [png] PNG
    [zip] ZIP
   *[bare] nyers blokkok
  }; a bájtok számozása 0-tól

## Phases, panes and headings

phase-repeats = ismétlés
phase-huffman = Huffman
phase-kind = típus
phase-header = fejléc
phase-block = blokk
phase-length-code = hosszkód
phase-lengths = hosszak
phase-contents = tartalom
phase-checksum = ellenőrzés
pane-file = Fájl: a bájt jobbról, az alsó bittől telik meg
pane-whole-file = A teljes fájl
pane-fields = { $phase ->
    [header] A fájl fejléce
    [block] A blokk fejléce
   *[checksum] A fájl vége
  }
pane-tokens = Literálok, ismétlések és szimbólumaik
pane-token-bits = Literálok, ismétlések és bitjeik
pane-huffman-tree = Huffman-fa
pane-counts-and-lengths = Darab és hossz
pane-canonical-code = Kanonikus kód
pane-prices = A blokk bitjei típusonként
pane-length-code-lengths = A hosszkód szavainak hossza
pane-length-code = Hosszkód
pane-word-lengths = A blokk szavainak hossza (szimbólumok:hossz)
pane-fixed-code = Fix kód
heading-byte = bájt
heading-hex = hex
heading-bits = bitek
heading-field = mező
heading-symbols = szimb.
heading-first-word = első szó
heading-word-length = szóhossz
heading-a-byte-later = köv. bájttól
heading-least-length = min. hossz
heading-least-distance = min. távolság
heading-extra-bits = pótbitek
outcome-bytes = Bájtok
outcome-blocks = Blokkok
symbol-end = vége
symbol-length = hossz { $values }
symbol-distance = táv { $values }
symbol-run = { $values } { $same ->
    [yes] újra
   *[no] nulla
  }
block-kind = { $kind ->
    [stored] tárolt
    [fixed] fix
   *[dynamic] dinamikus
  }
deflate-field-name = { $field ->
    [signature] azonosító
    [version] verzió
    [method] módszer
    [window] módszer, ablak
    [flags] jelzők
    [time] idő
    [maker] szint, rendszer
    [promised-crc] CRC-32
    [sizes] méretek
    [extra] extra
    [name] név
    [comment] megjegyzés
    [header-crc] fejléc-CRC
    [chunk] szelet
    [image-data] szelet
    [last] utolsó?
    [kind] típus
    [padding] kitöltés
    [stored-length] hossz
    [complement] komplemens
    [literal-count] literálok
    [distance-count] távolságok
    [length-count] hosszkód
    [crc] CRC-32
    [adler] Adler-32
   *[size] méret
  }

## Finding repeats, and a code for them

deflate-intro = A DEFLATE előbb az ismétléseket cseréli le, mint az LZ77. Aztán ami gyakori, annak rövid kódszót ad, mint Huffman módszere.
inflate-intro = A fájlt az első bitjétől az utolsóig olvassuk. Minden mező megmondja, hogyan kell olvasni a folytatást.
deflate-repeats-begun = { $first ->
    [yes] A szöveget balról literálokra és ismétlésekre vágjuk. Az ismétlés csak akkor éri meg, ha legalább 3 bájtos.
   *[no] Az előző blokk megtelt, ezért új kezdődik. Az ismétlései korábbi blokkokba is visszanyúlhatnak.
  }
deflate-unmatched = Itt nincs olyan ismétlés, amely megérné, így { $byte } literál. A szimbóluma a saját értéke: { $number }.
deflate-put-off = Itt { $here } ismétlődik, hossza { $length }. De egy bájttal később { $later } is, hossza { $longer }. Ezért várunk,
  és { $byte } literál lesz: ez a lusta illesztés.
deflate-matched = { $copy } már szerepelt { $distance } bájttal előbb, és egy bájttal később sincs hosszabb ismétlés. Kiírjuk:
  { $repeat }, szimbólumai { $first } és { $second }.
deflate-counting-begun = A blokk saját kódjához tudni kell, melyik szimbólum hányszor fordul elő. A blokk vége is szimbólum.
deflate-counted = { $symbol } ebben a blokkban { $count ->
    [one] egyszer
   *[other] { $count } alkalommal
  } fordul elő.
deflate-trees-begun = Mindig a két legkönnyebb fát összevonva Huffman-fát kapunk. A literálok, a hosszak és a blokkvég egy fába kerülnek,
  a távolságok egy másikba. Csak a levelek mélységét őrizzük meg.
deflate-halved = A fa mélysége { $depth } volt, de egy szó legfeljebb 15 bites lehet. Ezért a gyakoriságokat felfelé kerekítve felezzük,
  így a fa laposabb lesz.
deflate-measured = A { $table ->
    [distances] távolságok
   *[other] literálok
  } fájában { $symbol } levelének mélysége { $length }. Ilyen hosszú lesz a kódszava.
deflate-codes-begun = { $writing ->
    [yes] A fájlba csak a hosszak kerülnek. Ezért a szavakat olyan szabály osztja ki, amelyet a kitömörítő is követni tud:
   *[no] A fájlban csak a hosszak vannak, de ennyi elég a kódfa felépítéséhez. A szavakat szabály osztotta ki:
  } előbb a rövidebbek, azonos hossznál a sorszám dönt.
deflate-first-word = { $table ->
    [distances] A távolságoknak külön kódjuk van.
    [lengths] Most ezek a szimbólumok kapnak szót, a legrövidebbtől kezdve.
   *[literals] Először a literálok és a hosszak jönnek.
  } Az első szó csupa nulla, így { $symbol } kódszava { $word }.
deflate-next-word = Továbbszámolunk: { $sum }. { $zeros ->
    [0] A hossz nem változik, így
    [one] Ez a szó egy bittel hosszabb, ezért egy 0-t írunk utána:
   *[other] Ez a szó { $zeros } bittel hosszabb, ezért nullákat írunk utána:
  } { $symbol } kódszava { $word }.
deflate-pricing-begun = Háromféle blokk van. A gyakoriságokból már az első bit kiírása előtt tudjuk, melyik milyen hosszú lenne.
deflate-priced = { $kind ->
    [stored] A tárolt blokkban a fejléc és a hossz után minden bájt 8 bit:
    [fixed] A fix blokk kódját minden kitömörítő ismeri; egy literál 8 vagy 9 bit. Ezt a kódot nem kell tárolni:
   *[dynamic] A dinamikus blokk a most készült rövid szavakat használja, de a hosszukat is tárolnia kell:
  } { $bits } bit.
deflate-chose = { $bits } bittel { $kind ->
    [stored] a tárolt blokk a legrövidebb. Ezek a bájtok nem tömöríthetők.
    [fixed] a fix blokk a legrövidebb. A saját kód nem hozná be a hosszak tárolásának árát, ezért elvetjük.
   *[dynamic] a dinamikus blokk a legrövidebb. A saját kód többet spórol, mint amennyibe a hosszak kerülnek.
  }

## The file

deflate-file-begun = { $container ->
    [gzip] A gzip-fájl fejlécből, blokkokból és ellenőrzőösszegből áll.
    [png] A PNG szeletek (chunkok) sorozata. A kép sorai egyetlen zlib-folyamot alkotnak az IDAT nevű szeletekben.
    [zip] A ZIP-archívumban minden fájl egy fejléc, majd a blokkjai. Ez az első fájl.
   *[other] A zlib-folyam kétbájtos fejlécből, blokkokból és ellenőrzőösszegből áll.
  } A fejléc nincs tömörítve.
deflate-field = { $field ->
    [signature] Ezek a bájtok mindig ugyanazok: { $value }. Belőlük tudja a program, milyen adat következik.
    [version] A kicsomagoláshoz szükséges ZIP-verzió tízszerese { $value }.
    [method] A módszer száma { $value }, ez a DEFLATE.
    [window] { $value } második jegye a módszer: a 8 a DEFLATE. Az első megadja, milyen messze kezdődhet egy ismétlés; 7 esetén ez 32 768.
    [flags] A jelzők: { $value }. Minden 1-es bit jelez valamit, például egy további mezőt.
    [time] Az eredeti utolsó módosításának ideje { $value }. A 0 azt jelenti, hogy nincs megadva.
    [maker] { $value }: mennyire igyekezett a tömörítő, és milyen rendszeren futott. A kitömörítőnek egyik sem kell.
    [promised-crc] Az eredeti ellenőrzőösszege { $value }; itt 0 áll, ha az adatok után következik. A végén ellenőrizzük.
    [sizes] A tömörített és az eredeti méret: { $value }. Utánuk a név és az extra mező hossza jön.
    [extra] Az extra mező más programoknak szóló adat: { $value }.
    [name] Az eredeti neve { $value } volt.
    [comment] A megjegyzés: { $value }.
    [header-crc] { $value } a fejléc ellenőrzőösszege, és helyes.
    [chunk] Ez a szelet ({ $value }) a képről szól, de nem része a sorainak. Átugorjuk.
    [image-data] Itt kezdődik az első { $value } szelet. Ha több is van, úgy olvassuk őket, mintha ezt folytatnák.
    [padding] A folytatás bájthatáron kezdődik, így e bájt maradékát nem használjuk.
    [stored-length] A blokkban ennyi bájt van: { $value }.
    [complement] Ellenőrzésül újra a hossz jön, minden bitjét átbillentve: { $value }.
    [literal-count] A literálok és hosszak első { $value } szimbólumának van megadva a szóhossza. A többinek nincs szava.
    [distance-count] A távolságokhoz megadott szóhosszak száma { $value }.
    [length-count] Ezeket a hosszakat is egy kis kód írja le. Ennek 19 szimbólumából { $value } van felsorolva.
   *[size] Végül második ellenőrzésként az eredeti mérete jön, bájtban: { $value }.
  }
deflate-no-method = A 0-s módszer azt jelenti, hogy a fájl nincs tömörítve. A ZIP-programok akkor tesznek így, ha a DEFLATE nem nyerne semmit.
deflate-zlib-flags = Ez a bájt ({ $value }) jelzi, mennyire igyekezett a tömörítő. Ellenőrzésül a fejlécet 31 többszörösévé is teszi.
deflate-block-begun = A blokk 3 bittel kezdődik: utolsó-e, és mi a típusa.
deflate-last = { $last ->
    [yes] Az 1-es bit jelzi, hogy ez az utolsó blokk.
   *[no] A 0-s bit jelzi, hogy jön még blokk.
  }
deflate-kind = A számok a legalsó bitjükkel kezdődnek, így { $bits } értéke { $value }. { $kind ->
    [stored] A bájtok változatlanul következnek.
    [fixed] A blokk kódját minden kitömörítő ismeri.
   *[dynamic] A blokk a saját kódját is tárolja, a szavak hosszaként.
  }
deflate-length-code-begun = A hosszakat is tömörítjük, a hosszkóddal. Ebben 0–15 egy-egy hossz, a 16 az előző hosszt ismétli,
  a 17 és a 18 nullák sorozata. Először a saját szavainak hossza jön, rögzített sorrendben.
deflate-length-of-length = { $bits } értéke, a legalsó bittel kezdve, { $length }. Így a hosszkódban { $symbol } { $length ->
    [0] nem kap szót
   *[other] ilyen hosszú szót kap
  }.
deflate-lengths-begun = Most a blokk szavainak hossza jön a 0. szimbólumtól, majd a távolságoké. A 0 hossz azt jelenti, hogy a szimbólum
  nem fordul elő.
deflate-run = { $length ->
    [0] Nem kap szót: { $symbols }.
   *[other] { $symbols } szóhossza { $length }.
  }
deflate-contents-begun = { $kind ->
    [stored] Ezek a bájtok nincsenek kódolva.
    [fixed] A fix kódban minden szimbólumtartomány szavai az elsőtől egyesével nőnek. A számokkal ellentétben a szó a legfelső
      bitjével kezdődik.
   *[dynamic] A blokk kódja kész, következik a vele kódolt tartalom. A számokkal ellentétben a szó a legfelső bitjével kezdődik.
  }
deflate-own-word = { $writing ->
    [yes] { $symbol } kódszava { $word }.
   *[no] A következő szó { $word }, ez { $symbol } kódszava.
  }
deflate-fixed-word = { $writing ->
    [yes] { $symbol } kódszava { $sum } = { $word }.
   *[no] A következő szó { $word } = { $sum }, szimbóluma { $symbol }.
  }
deflate-literal = Ez literál: { $byte }.
deflate-exact-value = Jelentése: { $meaning }.
deflate-extra-value = Jelentése { $meaning }; { $count ->
    [one] a pótbit ({ $extra }) pontosítja:
   *[other] a pótbitek ({ $extra }, elöl a legalsó) pontosítják:
  } { $sum }.
inflate-copied = A másolat { $copy }{ $overlaps ->
    [yes] , és önmagába fut.
   *[no] .
  }
deflate-stored = { $count ->
    [0] Egy bájt sincs benne. Ilyen blokkal jut a tömörítő bájthatárra.
    [one] Egy bájtot változatlanul átveszünk.
   *[other] { $count } bájtot változatlanul átveszünk.
  }
deflate-end-word = és a vége: { $word }
deflate-block-ended = Ez a blokk vége.
deflate-checksum-begun = { $bare ->
    [yes] A tartalom teljes. A nyers blokkoknak nincs ellenőrzőösszegük.
   *[no] A tartalom teljes. Egyetlen hibás bit mindent elronthatott volna maga után, ezért van ellenőrzőösszeg.
  }
deflate-checksum = { $writing ->
    [yes] Az eredeti bájtok ellenőrzőösszege { $value }. A kitömörítő újra kiszámolja, és összeveti ezzel.
   *[no] A fájl szerint az ellenőrzőösszeg { $value }. A kiírt bájtoké ugyanez, tehát az eredetit kaptuk.
  }
deflate-result = A szöveg { $text } bájt volt, a fájl { $file } bájt. { $grew ->
    [yes] Ez nem nyereség: már a gzip fejléce és vége is 18 bájt.
   *[no] Ebből 18 a gzip fejléce és vége.
  }
inflate-result = Visszakaptuk az eredetit { $blocks ->
    [0] egy tömörítetlen bejegyzésből
    [one] egy blokkból
   *[other] { $blocks } blokkból
  }. A mérete { $text } bájt.
inflate-damaged = A fájl sérült: { $cause }.

## Errors

error-at-byte = { $byte }. bájt: { $cause }
damage-cut = az adatok idő előtt megszakadnak
damage-checksum = az ellenőrzőösszeg { $stored }, de az adatokból { $computed } adódik
damage-size = a megadott méret { $stored }, de a valódi { $computed }
damage-header = a fejléc érvénytelen
damage-kind = egy blokk típusa 3, ilyen pedig nincs
damage-complement = egy tárolt blokk hossza nem felel meg a komplemensének
damage-too-many-lengths = ilyen kód nincs: több hossz van megadva, mint ahány szimbólum létezik
damage-too-many-words = ilyen kód nincs: egy prefixkódban sem lehet ennyi rövid szó
damage-too-few-words = ilyen kód nincs: a hosszai kihasználatlan szavakat hagynak
damage-no-end = ilyen kód nincs: hiányzik a blokk végének szava
damage-nothing-to-repeat = ilyen kód nincs: egy hosszt ismétel, pedig még egy sem volt
damage-no-such-word = a bitek egyik szimbólum kódszavát sem adják
damage-before-start = a távolság ({ $distance }) a kezdet elé nyúlik, mert a kimenet hossza csak { $written }
damage-trailing = a tömörített adatok véget értek, de még bájtok következnek
error-encrypted = az archívum első fájlja titkosított; csomagolja újra jelszó nélkül
error-other-method = a tömörítési módszer száma { $method }{ $method ->
    [9] {" "}(Deflate64)
    [12] {" "}(bzip2)
    [14] {" "}(LZMA)
    [93] {" "}(Zstandard)
    [95] {" "}(xz)
   *[other] {""}
  }, de csak a 8-as, a DEFLATE olvasható
error-preset-dictionary = ehhez a zlib-folyamhoz előre megadott szótár kell, amely nincs benne
error-empty-archive = ebben az archívumban nincs fájl
error-inflated-too-long = a kimenet nagyobb lenne a megengedettnél ({ $limit } MiB)
error-too-many-blocks = a fájlban több blokk van a megengedettnél ({ $limit })
error-not-compressed = { $name } nem gzip-, zlib-, PNG- vagy ZIP-fájl, és nem is hexadecimális bájtsor; nyers blokkokként olvasva: { $cause }
error-not-hex-bytes = { $group } nem hexadecimális bájtsor, mint az 1f 8b 08; fájlt a --file kapcsolóval adhat meg
error-takes-bytes = ez a lecke változatlanul veszi át a bájtokat, így { $option } nem használható
error-bytes-to-terminal = { $option } nyers bájtokat küldene a terminálra; adjon meg fájlt, vagy használjon csővezetéket
error-inflate-exercise = a feladathoz rövid szöveg kell, egyetlen fix vagy dinamikus blokkban
notice-written = { $name } elkészült; a mérete { $bytes } bájt

## The quiz and the exercises

ask-take-repeat = A következő bájtnál ({ $byte }) ismétlés kezdődik. Ezt választjuk?
hint-take-repeat = Nézze meg az egy bájttal később kezdődő ismétlést.
ask-repeat = A következő bájtnál ismétlés kezdődik. Mi a hossza és a távolsága?
hint-repeat = A leghosszabb ismétlés kell, több közül a legközelebbi. Önmagába is futhat.
hint-repeat-order = Előbb a hossz jön, utána a távolság.
ask-canonical-word = Mi lesz { $symbol } kódszava?
hint-canonical-word = Adjon 1-et az előző szóhoz, majd írjon utána nullákat, amíg elég hosszú nem lesz.
ask-block-kind = A következő 2 bit a blokk típusa. Melyik ez?
hint-block-kind = A jobb oldali bit az alsó. 0: tárolt, 1: fix, 2: dinamikus.
ask-next-symbol = Mi a következő szimbólum száma?
hint-next-symbol = Olvassa a biteket jobbról balra, amíg ki nem adnak egy kódszót.
ask-inflate-copy = Az ismétlés hossza { $length }, távolsága { $distance }. Mit másolunk?
hint-inflate-copy = Lépjen vissza a távolsággal, és másoljon bájtonként. A másolás abba is belenyúlhat, amit épp kiírt.
state-deflate = Egy DEFLATE-blokk a kódjából csak a szavak hosszát tárolja. A blokk szövege: { $text }.
state-canonical = A kód kanonikus: előbb a rövidebb szavak jönnek, azonos hossznál a kisebb szimbólumoké. Az első szó csupa nulla.
  Minden további szó az előzőnél 1-gyel nagyobb, a végén nullákkal a kellő hosszra kiegészítve.
state-inflate = Ez egy DEFLATE-blokk tartalma, az olvasás sorrendjében: { $bits }
state-inflate-symbols = A 256 alatti szimbólum egy bájt (A = 65, a = 97), a 256 a blokk vége. A nagyobb egy ismétlés hossza, és utána
  a távolság szimbóluma jön. A pótbitek rögtön a szó után állnak, elöl a legalsó, és a szó legkisebb értékéhez adódnak. { $fixed ->
    [yes] A szavak minden tartományban az elsőtől egyesével nőnek.
   *[no] A blokk szavai a következők.
  }

## The problem and the notes

problem-deflate = Írjunk le egy szöveget minél rövidebb gzip-fájlként.
problem-inflate = Nyerjük vissza egy tömörített fájlból az eredeti bájtokat.
given-bytes = T: a szöveg, hossza { $count } bájt: { $text }
given-compressed = fájl: hexadecimálisan { $bytes }
term-literal = literál: önmagában kiírt bájt. Ha nem ASCII, hexadecimálisan látszik
term-deflate-repeat = ⟨len,dist⟩: ismétlés: len bájt másolása dist bájttal előbbről
term-deflate-symbol = szimbólum: aminek kódszava van. 0–255 literál, 256 a blokk vége, 257–285 hossz, d0–d29 távolság
term-extra-bits = pótbitek: a szimbólum értéktartományából választanak. A fájlban + jelöli őket, a kódszót pedig ^
term-block = blokk: a fájl egy része. Lehet változatlanul tárolt, fix kódú, vagy dinamikus, saját kóddal
deflate-idea = A szótáras kód az ismétléseket tünteti el, a Huffman-kód azt rövidíti, ami gyakori. A DEFLATE egymás után végzi a kettőt:
  a szöveget literálokra és ismétlésekre vágja, és ezeket prefixkódokkal írja le. A blokknak saját kódjai is lehetnek; ekkor a fájl
  a kódfákat is tárolja, de csak a levelek mélységeként.
deflate-why = Az ismétlés csak olyan bájtokra mutat, amelyeket a kitömörítő már kiírt. Egyik szó sem prefixe másiknak, így a kitömörítő
  tudja, hol érnek véget. A tömörítés mértéke csak a szavak hosszától függ, és amilyen hosszakkal van prefixkód, olyanokkal kanonikus is
  van. Így a hosszakból mindkét fél ugyanazt a kódot építi fel.
deflate-analysis = A kitömörítés n bájtos kimenetnél Θ(n) idejű. A tömörítés is, mert egy ismétléshez legfeljebb 128 korábbi helyet
  próbálunk ki. Legjobb esetben egyetlen karakter ismétlődik, és 258 bájtból 2 bit lesz. Legrosszabb esetben, zajnál, a blokkok tároltak,
  és mindegyik 5 bájt többletet jelent.
deflate-uses = A gzip és a ZIP, így a Word-dokumentumok, a Java-archívumok és az e-könyvek; a PNG, miután a kép sorait különbségekké
  alakította; a PDF; a Git objektumai; és a weboldalak, útban a böngésző felé.
deflate-books = A formátumot az RFC 1951 írja le; ott a blokk mezőinek neve BFINAL, BTYPE, HLIT, HDIST és HCLEN. Nem köti meg, hogyan
  keressük az ismétléseket, és hogyan korlátozzuk a szavakat 15 bitre, így a gzip ugyanarra a szövegre más bájtokat is írhat. Az LZ77
  hármasaival ellentétben itt az ismétléshez nem tartozik következő karakter: ez az LZSS nevű változat.
