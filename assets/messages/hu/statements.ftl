# Model-written translation.

## What the exercises say. With the input, they must allow only one answer, and they name no option.

error-no-exercise = { $command } csak leckéket vet össze, így nincs feladata; válasszon azok közül
error-exercise-too-large = ez a bemenet túl nagy a kézi megoldáshoz; kisebb vagy véletlen bemenet kell

## String matching

task-shifts = Sorolja fel az érvényes eltolásokat: az egyes előfordulások előtt T hány karaktere áll (ha nincs: -).
task-comparisons = Hányszor hasonlítja össze a keresés T egy karakterét P egy karakterével? Az eltérések is számítanak.
state-brute-force = Keresse a P = { $pattern } mintát a T szövegben az egyszerű mintaillesztővel: minden eltolásnál, ahol P elfér, hasonlítson balról,
  az első eltérésig.
task-shift-table = Töltse ki az ugrástáblát. { $last ->
    [yes] P utolsó karakterét kihagyva keresse meg a legutolsó c-t: ez shift[c] hellyel áll az utolsó karakter előtt. Ha nincs ilyen,
      az érték { $m }.
   *[no] shift[c] a legutolsó c helye P-ben, hátulról számolva: P utolsó karakterének helye 1. Ha c nincs P-ben, az érték { $m } + 1.
  }
state-quicksearch = Keresse a P = { $pattern } mintát a T szövegben Quicksearchcsel. Hasonlítson balról, az első eltérésig. Utána,
  akár volt találat, akár nem, tolja P-t shift[c] hellyel tovább, ahol c a T közvetlenül P utáni karaktere. Álljon meg, ha nincs
  ilyen, vagy P már nem fér el.
state-horspool = Keresse a P = { $pattern } mintát a T szövegben Horspool algoritmusával. Hasonlítson jobbról, az első eltérésig.
  Utána, akár volt találat, akár nem, tolja P-t shift[c] hellyel tovább, ahol c a T-nek a P utolsó karakterével szemközti karaktere.
  Álljon meg, ha P már nem fér el.
state-boyer-moore = Keresse a P = { $pattern } mintát a T szövegben Boyer–Moore-ral, jobbról hasonlítva. Ha k egyező karakter után P[j]
  eltér a szöveg c karakterétől, tolja tovább P-t good[j] és shift[c] − k közül a nagyobbal. Találat után good[{ $first }] hellyel
  tolja. Álljon meg, ha P már nem fér el.
task-good-suffix = Adja meg good[j] értékeit: P másolatának legkisebb (legalább 1) jobbra tolása, amellyel a másolat a j. hely után
  egyezik P-vel, a j. helyen pedig eltér. Amely helyen a másolat már túlcsúszott, ott mindkét feltétel teljesül.
state-kmp-table = Készítse elő a P = { $pattern } minta Knuth–Morris–Pratt-keresését.
state-kmp = Keresse a P = { $pattern } mintát a T szövegben Knuth–Morris–Pratt-tal. Eltérés vagy találat után annyi egyező karaktert
  tartson meg, amennyit a táblázat az utolsójukhoz ad, és T-ben soha ne lépjen vissza. Ha egy sem egyezett{ $strong ->
    [yes] , vagy a táblázat −1-et ad, kezdje elölről P-t
   *[no] , folytassa
  } T következő karakterénél. Haladjon T végéig, akkor is, ha P túllóg rajta.
task-next = Adja meg { $table }[j] értékeit: P[{ $first }..j] leghosszabb olyan valódi prefixének hossza, amely szuffixe is.
task-strong = Adja meg { $table }[j] értékeit: P[{ $first }..j] leghosszabb olyan valódi prefixének hossza, amely szuffixe is, és
  utána P-ben nem a P[j+1] karakter áll. Ha csak az üres prefix jó, 0; ha egy sem, −1. Az utolsó j-nél bármely következő karakter jó.
state-borders = Egy sztring prefix-szuffixe olyan valódi prefixe, amely szuffixe is. Az üres sztring mindig prefix-szuffix. Keresse meg a P = { $pattern } minta
  minden P[1..j] prefixének prefix-szuffixeit.
task-borders = Adja meg a H(j) halmazokat: P[1..j] összes prefix-szuffixének hossza, bármely sorrendben, vesszővel elválasztva.
task-longest-border = Adja meg next(j) értékeit: P[1..j] leghosszabb prefix-szuffixének hossza.
state-rabin-karp = Keresse a P = { $pattern } mintát a T szövegben Rabin–Karppal. Egy sztring hashe az értéke { $radix } alapú számként,
  modulo { $modulus }. Az s eltolású ablak olyan hosszú, mint P, és T-nek s karaktere áll előtte.
state-digits = Minden karakter egy számjegyet jelöl:
task-pattern-hash = Adja meg P hashét.
task-hashes = Írja be minden ablak hashét.
task-spurious = Sorolja fel a hamis találatok eltolásait, ahol csak a hashek egyeznek (ha nincs: -).

## Coding

heading-value = érték
heading-phrase = frázis
label-bits = Bitek
label-average = Bit/karakter
label-prefix-free = Prefixmentes
task-text = Írja le a kitömörített szöveget.
task-bits = Írja le a kódolt szöveget.
task-total-bits = Hány bit hosszú a kódolt szöveg?
state-fixed = Kódolja csupa egyforma hosszú kódszóval ezt a szöveget: { $text }.
task-width = Hány bitesek legyenek a kódszavak, hogy a táblázat minden karakterének saját jusson? A legkisebb ilyen szám kell, de
  legalább 1.
task-fixed-codes = { $ascii ->
    [yes] Írja be minden karakter kódszavát: az értékét binárisan, 8 biten.
   *[no] Írja be a kódszavakat: számozza a karaktereket 0-tól a táblázat sorrendjében, és írja fel a számokat binárisan, ennyi biten.
  }
state-prefix = Kódolja az adott kóddal ezt a szöveget: { $text }.
task-prefix-free = Prefixmentes-e a kód, vagyis igaz-e, hogy egyik kódszó sem eleje másiknak? Válasz: igen vagy nem.
state-prefix-decode = Tömörítse ki az adott kóddal: { $bits }.
task-readings = Ez a kód nem prefixmentes. Sorolja fel vesszővel az összes szöveget, amelynek kódja ez a jelsorozat (ha nincs: -).
state-huffman = Készítsen Huffman-kódot ehhez a szöveghez: { $text }.
state-huffman-weights = Készítsen Huffman-kódot a táblázat súlyaihoz.
state-huffman-lone = Ha csak egy karakter van, a kódszava 0.
state-huffman-rules = Induljon karakterenként egy levélből, és mindig a két legkönnyebb fát vonja össze. Egyenlő súlyoknál { $ties ->
    [shallow] az alacsonyabb fa az első, ezen belül az, amelyik a táblázatban legelöl álló karaktert tartalmazza.
    [oldest] előbb a levelek jönnek a táblázat sorrendjében, majd az összevont fák a keletkezésük sorrendjében.
    [newest] előbb az összevont fák jönnek, a legújabbal kezdve, majd a levelek a táblázat sorrendjében.
   *[alphabetical] az a fa az első, amelyik a táblázatban legelöl álló karaktert tartalmazza.
  } { $left ->
    [heavier] A másodiknak kivett fa lesz a bal gyerek.
    [alphabetical] A kettő közül az lesz a bal gyerek, amelyik a táblázatban legelöl álló karaktert tartalmazza.
   *[lighter] Az elsőnek kivett fa lesz a bal gyerek.
  } Balra 0, jobbra 1.
task-frequencies = Írja be minden karakter súlyát: hányszor fordul elő.
task-codes = Írja be a kódszavakat.
task-average-bits = Adja meg a kódszavak hosszának súlyozott átlagát, két tizedesjegyre kerekítve.
task-decoded = Tömörítse ki a saját kódjával: { $bits }.
state-lzw = Kódolja LZW-vel ezt a szöveget: { $text }. Újra meg újra vágja le az elejéről a leghosszabb szótárbeli sztringet, írja ki a
  kódját, és a sztringet a következő karakterrel (ha van) megtoldva vegye fel a szótárba.
state-lzw-decode = Tömörítse ki ezeket az LZW-kódokat: { $codes }. Az első után minden kód új sztringet vesz fel: az előző kód sztringjét,
  megtoldva a mostani első karakterével. Egy kód épp az általa felvett sztringet is jelentheti.
state-lzw-dictionary = { $ascii ->
    [yes] A szótárban kezdetben { $count } karakter szerepel, köztük ezek.
   *[no] A szótárban kezdetben ezek a karakterek szerepelnek.
  } Az új sztringek sorban kapnak kódot, az első { $next }.
state-lzw-full = A legnagyobb kód { $most }; ezzel a szótár betelik, és nem változik tovább.
task-lzw-codes = Írja be sorban a kiírt kódokat.
task-entries = Írja be a szótárba felvett sztringeket.
task-lzw-bits = Hány bit hosszú a kimenet, ha minden kód { $width } bites?
state-lz78 = Kódolja LZ78-cal ezt a szöveget: { $text }. Újra meg újra vágja le az elejéről a leghosszabb ismert frázist és még egy
  karaktert.
state-lz78-decode = Tömörítse ki ezeket az LZ78-párokat: { $pairs }.
state-lz78-pairs = A 0. frázis üres. A (k,c) pár a k. frázis, utána a c karakter; ez lesz a következő frázis, 1-től számozva.
  Ha a szöveg egy ismert k. frázissal ér véget, az utolsó pár a karakter nélküli (k,).
task-pairs = Írja be sorban a párokat.
task-lz78-bits = Hány bit hosszú a kimenet? Minden k annyi bites, amennyi a párjaiban szereplő legnagyobb k-hoz kell, de legalább 1.
  Minden karakter { $symbol } bites, a hiányzó karakter 0 bit.
state-lz77 = Kódolja LZ77-tel ezt a szöveget: { $text }.
state-lz77-decode = Tömörítse ki ezeket az LZ77-hármasokat: { $triples }.
state-lz77-triples = Az (o,l,c) hármas o hellyel korábbról egyesével l karaktert másol, majd hozzáírja a c karaktert. A másolás abba is
  belenyúlhat, amit épp kiírt.
state-lz77-choice = Vegye a leghosszabb másolatot, amely után marad karakter c-nek; több közül a legkisebb o-t. Itt o ≤ { $window } és
  l ≤ { $lookahead }. Ha nincs mit másolni, a hármas (0,0,c).
task-triples = Írja be sorban a hármasokat.
task-lz77-bits = Hány bit hosszú a kimenet? Minden o annyi bites, amennyi a hármasaiban szereplő legnagyobb o-hoz kell, de legalább 1;
  ugyanez áll l-re. Minden karakter { $symbol } bites.

## Trees

heading-path = vizsgált
heading-layer = réteg
label-postorder = Posztorder
label-height = Magasság
label-left-rotations = Balra
label-right-rotations = Jobbra
state-tree = Induljon üres { $avl ->
    [yes] AVL-fából.
   *[no] bináris keresőfából.
  }
state-tree-operation = { $operation ->
    [insert] Majd szúrja be: { $keys }.
    [search] Majd keresse: { $keys }.
    [delete] Majd törölje: { $keys }.
   *[build] Szúrja be ebben a sorrendben: { $keys }.
  }
state-tree-order = { $numeric ->
    [yes] { $ascending ->
        [yes] A kisebb kulcsok balra mennek.
       *[no] A nagyobb kulcsok balra mennek.
      }
   *[no] A kulcsokat karakterenként hasonlítjuk: elöl a számjegyek, majd a nagybetűk, végül a kisbetűk. { $ascending ->
        [yes] Az előrébb álló kulcsok balra mennek.
       *[no] A hátrébb álló kulcsok balra mennek.
      }
  }
state-tree-equal = { $duplicates ->
    [ignore] A fában már meglévő kulcsot nem szúrjuk be.
   *[right] Az egyenlő kulcs jobbra megy, a keresés pedig az első egyenlőnél megáll.
  }
state-tree-deletion = A törölt kétgyerekes csúcs helyére { $replace ->
    [predecessor] a bal részfájának jobb szélső csúcsa lép.
   *[successor] a jobb részfájának bal szélső csúcsa lép.
  }
state-avl = Minden változás után egyensúlyozzon ki alulról felfelé. Kétszer forgasson, ha a magasabb gyerek belső részfája magasabb
  a külsőnél, különben egyszer.
task-search-paths = Sorolja fel vesszővel minden keresésnél az érintett kulcsokat, a gyökértől kezdve (ha nincs: -).
task-tree = Adja meg a végső fát kulcs(bal,jobb) alakban; a hiányzó gyerek jele -, például a(b,c(-,d)).
task-postorder = Sorolja fel a végső fa kulcsait posztorder sorrendben: bal részfa, jobb részfa, csúcs.
task-height = Adja meg a végső fa magasságát. A levél magassága 0, az üres fáé −1.
task-left-rotations = Összesen hány balra forgatás történik (ez jobb gyereket emel fel)? A kettős forgatás mindkét irányban egynek
  számít.
task-right-rotations = Összesen hány jobbra forgatás történik (ez bal gyereket emel fel)? A kettős forgatás mindkét irányban egynek
  számít.
state-trie = Induljon üres szófából, amelyben minden élen egy karakter áll.
state-trie-operation = { $operation ->
    [insert] Majd szúrja be: { $words }.
    [search] Majd keresse: { $words }.
    [delete] Majd törölje: { $words }.
    [complete] Majd egészítse ki: { $words }.
    [longest-prefix] Majd keresse meg { $words } leghosszabb prefixét.
    [spell] Majd ellenőrizze { $words } helyesírását.
   *[build] Szúrja be: { $words }.
  }
state-trie-deletion = A törlés minden olyan csúcsot is eltávolít, amely már egy szóhoz sem kell.
task-trie-answers = Minden lekérdezésre a szófa akkori állapota szerint feleljen.
task-trie-answer = { $operation ->
    [complete] Kiegészítésnél sorolja fel az adott szóval kezdődő tárolt szavakat (ha nincs: -).
    [longest-prefix] Leghosszabb prefixnél adja meg a leghosszabb tárolt szót, amely az adott szó prefixe (ha nincs: -).
    [spell] Helyesírásnál sorolja fel azokat a szavakat, amelyek sem így, sem csupa kisbetűvel nincsenek tárolva (ha nincs: -).
   *[search] Keresésnél a válasz igen, ha a szó tárolva van, különben nem.
  }
task-trie-words = Sorolja fel vesszővel, mely szavakat tárolja a szófa a végén (ha nincs: -).
task-trie-nodes = Hány csúcsa van a szófának a végén, a gyökérrel együtt? A szó végét csak megjelöljük, nem kap külön csúcsot.
state-region = { $solid ->
    [yes] Építse fel a rétegenként látható térfogat nyolcasfáját.
   *[no] Építse fel a kép négyesfáját.
  } A ● fekete, a · fehér. Az egyszínű tartomány levél. Minden más szürke, és { $solid ->
    [yes] 8
   *[no] 4
  } egyenlő részre osztjuk.
task-region-tree = Írja le a fát preorder sorrendben (pl. GBWWB…): B fekete, W fehér, G szürke. { $solid ->
    [yes] Előbb a rétegek első felébe eső négy gyerek jön, majd a másik négy, mindkétszer így:
   *[no] Egy csúcs gyerekeinek sorrendje:
  } bal felső, jobb felső, bal alsó, jobb alsó.
task-region-nodes = Hány csúcsa van a fának, a gyökérrel együtt?

## Coin change

label-left = Marad
state-coins = A fizetendő összeg { $amount }, az érmék: { $coins }. Mindegyikből bármennyi van.
state-greedy = Mindig a legnagyobb még beleférő érmét vegye, amíg van ilyen.
task-greedy-paid = Sorolja fel minden kifizetett érme értékét, ismétlésekkel együtt (ha nincs: -).
task-left = Mennyi marad kifizetetlen?
state-recursion = A coins(i) függvény az i összeg minimális érmeszámát adja, coins(0) = 0. Más i-re minden d ≤ i érmével meghívja
  coins(i − d)-t, és a legkisebb válaszhoz 1-et ad; ha egy érme sem fér bele, az értéke ∞. { $memo ->
    [yes] Minden választ tárolunk, a ∞-t is, és az a hívás, amelynek válasza már megvan, rögtön visszatér.
   *[no] A hívások között semmit sem tárolunk.
  }
task-count = Mennyi { $call }? A ∞ jele inf.
task-calls = Összesen hány hívás történik? Az első és a rögtön visszatérők is számítanak.
state-coin-table = Fizessen a lehető legkevesebb érmével, táblázatot kitöltve a 0 összegtől felfelé.
task-coin-table = Adja meg coins[i] értékeit: legkevesebb hány érmével fizethető ki pontosan i; ha sehogy, inf.
task-choice = Adja meg choice[i] értékeit: az érmelista első olyan érméjének sorszáma (1-től), amely szerepel i valamely optimális
  kifizetésében. Ha i = 0, vagy i nem fizethető ki, írjon - jelet.
task-walk-back = Sorolja fel a kifizetett érmék értékét, ha az összeg { $amount }. Mindig a lista első olyan érméjét vegye, amely a
  legkevesebb érméhez vezet (ha nincs megoldás: -).
label-width = Kódhossz
state-tree-twin = Ha azonban e pótló csúcs kulcsa egyenlő a saját szülőjének kulcsával, a jobb részfa bal szélső csúcsát vegye.
state-last-occurrence = Keresse a P = { $pattern } mintát a T szövegben a Boyer–Moore-algoritmus utolsóelőfordulás-szabályával, jobbról hasonlítva. A helyeket 0-tól számozzuk. Ha P[j] eltér a szöveg c karakterétől, P ugrása j − last[c], de legalább 1. Találat után az ugrás 1. Álljon meg, ha P már nem fér el.
task-last = Töltse ki a last[c] értékeit: a legjobboldalibb c helye P-ben, vagy −1, ha nincs ilyen.
state-first = De az első előfordulásnál álljon meg, és csak azt adja meg.
state-lzw-stop = A zárókód { $code }: nem jelöl sztringet, utolsóként áll, és lezárja a szöveget.
state-lzw-hex = Minden kód hexadecimális.
task-lzw-growing-bits = Hány bites a kimenet? Minden kód annyi bites, amennyi a szótár legnagyobb kódjához kell a kiíráskor, még az adott lépés új bejegyzése előtt.
state-trie-routes = Egy cím a 32 bitjét jelenti, az a.b.c.d/n prefix pedig ezekből az első n-et.
task-spurious-count = Hány hamis találat van, ahol csak a hashek egyeznek?
task-hit-comparisons = Ahol a hashek egyeznek, a karaktereket balról hasonlítjuk, az első eltérésig. Hány összehasonlítás ez összesen?
state-race = Keresse a P = { $pattern } mintát a T szövegben a táblázat mind az öt módszerével, T végéig. A KMP akkor is folytatódik,
  ha P túllóg a szövegen, a Boyer–Moore pedig mindkét szabályát használja.
task-race = Írja be, hányszor hasonlítják össze az egyes módszerek T egy karakterét P egy karakterével. Az eltérések is számítanak.
state-contest = Kódolja a táblázat mind az öt kódjával ezt a szöveget: { $text }. Egy karakter, egy LZW-kód, illetve egy pár vagy hármas
  minden száma annyi bites, amennyi a saját fajtájából a legnagyobbhoz kell, de legalább 1. Az LZW a szöveg karaktereit 0-tól számozza.
  Az LZ77 legfeljebb 15 karaktert másolhat, és az utolsó hármasában is van karakter.
task-contest = Írja be, hány bit hosszúak az egyes kimenetek, táblázat nélkül.
task-entropy = Adja meg az entrópiát bit/karakterben: a −p × log2(p) tagok összegét, ahol p az egyes karakterek részaránya, két
  tizedesjegyre kerekítve.
label-entropy = Entrópia
label-inorder = Inorder
label-level-order = Szintenként
label-balanced = Kiegyensúlyozott
label-coins = Érmék
task-greedy-count = Hány érmét fizet ki? Ha marad kifizetetlen összeg, a válasz inf.
task-preorder = Sorolja fel a végső fa kulcsait preorder sorrendben: csúcs, bal részfa, jobb részfa.
task-inorder = Sorolja fel a végső fa kulcsait inorder sorrendben: bal részfa, csúcs, jobb részfa.
task-level-order = Sorolja fel a végső fa kulcsait szintenként, a gyökértől lefelé, balról jobbra.
task-balanced = Igaz-e a végső fában, hogy minden csúcs két részfájának magassága legfeljebb 1-gyel tér el? Válasz: igen vagy nem.
task-region-queries = Adja meg az egyes pontok színét: fekete vagy fehér. { $solid ->
    [yes] A pontok alakja (réteg,sor,oszlop).
   *[no] A pontok alakja (sor,oszlop).
  } Mindegyiket 0-tól számozzuk, a bal felső saroktól.
heading-column = oszlop
heading-numbered-row = { $row }. sor
