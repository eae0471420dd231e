# Model-written translation.

quiz-title = Kvíz
quiz-on = Kvíz be: a lejátszó minden döntés előtt megáll. Enter: következő kérdés.
quiz-off = Kvíz ki.
quiz-no-question = Nincs több kérdés. Home: vissza az elejére, r: új bemenet.
quiz-needs-player = a --quiz lejátszót igényel; terminálban, --format és --output nélkül futtassa
quiz-tally = kvíz { $right }/{ $asked }
quiz-right = ✓ Jó.
quiz-not-yet = ✗ Még nem.
quiz-answer = A válasz: { $answer }.
quiz-here = Itt most: { $answer }.
quiz-unreadable = Ez nem értelmezhető válasz. Várt alak: { $form }.
quiz-score = Eredmény: { $asked } kérdésből { $right } jó elsőre.
quiz-missed = { $count ->
    [0] Nem volt hiba. Új feladat: r billentyű.
   *[other] A hibás lépések (Enter: vissza az egyikre):
  }
key-practice = új véletlen bemenet / kvíz be, ki
bar-answer = válasz (üresen: feladom)
bar-next-question = következő kérdés
bar-go-back = vissza
bar-random = új adat
form-number = egy szám
form-numbers = számok, bármely sorrend
form-word = betűk
form-bits = bitek
form-two-trees = két fa betűi
form-pair = szám, betű
choice-left = bal
choice-right = jobb
choice-right-left = jobb-bal
choice-left-right = bal-jobb
choice-black = fekete
choice-white = fehér
choice-grey = szürke

ask-row-cost = Hány összehasonlítást igényel { $pattern }, ha s = { $shift }?
hint-row-cost = Hasonlítson betűnként, és álljon meg az első eltérésnél.
hint-mismatch-counts = Az utolsó összehasonlítás is számít, akár egyezés, akár nem.
ask-shift-entry = Mi kerül az ugrástáblába { $letter } esetén?
hint-shift-entry = Az első érték { $longest }, majd balról jobbra egyesével csökken.
hint-shift-from-the-right = Ez a balról számolt hely; az ugrást jobbról mérjük.
ask-jump = Mekkorát ugrik most a minta?
hint-jump = Keresse ki az ugrástáblából a szöveg { $last ->
    [yes] mintavég fölötti
   *[no] ablak utáni
  } betűjét.
hint-wrong-letter = Ez egy szomszédos betű ugrása. A döntő betű: { $letter }.
ask-borders = Mik H({ $j }) elemei { $prefix } esetén?
hint-borders = Nézze meg minden hosszra, egyezik-e a szó eleje a végével.
hint-empty-border = Az üres keret is számít: a 0 mindig benne van.
hint-proper-border = A keret rövidebb magánál a szónál.
ask-next = Mennyi { $cell }, ha a prefix { $prefix }?
hint-next = Keresse a leghosszabb valódi prefixét, amely egyben szuffixe is.
hint-border-does-not-grow = Az előző keret csak akkor nő, ha épp az új betű következik utána.
hint-shorter-border = Van keret: ha a leghosszabb nem bővíthető, egy rövidebb még nőhet.
ask-slide = { $prefix } illeszkedett. Mennyit csúszik most a minta?
hint-slide = Az illeszkedő betűk számából vonja ki a hozzá tartozó { $table } értéket.
hint-slide-not-entry = Ennyi betűt tartunk meg. A csúszás az elhagyottak száma.
hint-slide-keeps-border = Így átugorja az illeszkedő rész egy keretét, ahol találat kezdődhet.

ask-decode = Melyik betű kezdődik itt: { $number }. bit?
hint-decode = Induljon a gyökérből, és kövesse a biteket egy levélig.
ask-width = Hány bit kell betűnként, ha d = { $d }?
hint-width = Minden újabb bit kétszerezi a szavak számát: 2, 4, 8, …
hint-width-rounds-up = Így kevés a szó; lg d felfelé kerekítendő.
ask-fixed-word = { $ascii ->
    [yes] { $symbol } értéke { $value }. Mi a kódszava?
   *[no] Mi { $symbol } kódszava?
  }
hint-fixed-word = Írja fel a betű sorszámát binárisan, { $width } biten. A számozás 0-tól indul.
hint-leading-zeros = Minden szó { $width } bites, így a vezető nullák is kellenek.
ask-prefix-rule = Prefixmentes marad a kód, ha { $word } is bekerül?
hint-prefix-rule = Kövesse az útját: érinti más betű csúcsát, vagy fölötte ér véget?
ask-total-bits = Hány bit lesz a teljes szöveg?
hint-total-bits = Adja össze a kódszavak hosszát, mindet a betű gyakoriságával szorozva.
ask-ways = Hányféleképp olvasható a sor innen: { $number }. jel?
hint-ways = Adja össze az ide illő kódszavak után következő olvasatszámokat.
ask-merge = Melyik két fát vonjuk össze?
pane-trees-unsorted = Fák ábécérendben
hint-merge = A két legkisebb gyökérsúlyú fa kell; az összevontak is számítanak.
also-other-tie = ✓ Jó: ezek is ugyanolyan könnyűek, más szabály ezeket választja.
ask-code-word = Mi { $symbol } kódszava?
hint-code-word = Olvassa az éleket a gyökértől a levélig: balra 0, jobbra 1.
hint-root-first = Ez a levéltől felfelé van. Kezdje a gyökérnél.
ask-lzw-output = A szó eleje { $symbol }. Melyik kódot írjuk ki?
hint-lzw-output = Olvasson, amíg a szó benne van a szótárban, majd vegye a kódját.
hint-lzw-longer-word = Ez egyetlen betű kódja, de a szótár itt hosszabb szót is ismer.
hint-lzw-not-the-new-code = Ez a most felveendő szó kódja. A kimenet egy már ismert szóé.
ask-lzw-entry = Melyik szó kerül a szótárba { $code } kóddal?
hint-lzw-entry = { $decoding ->
    [yes] Az utolsó előtti szó, megtoldva az utolsó első betűjével.
   *[no] Az imént kiírt szó és a következő betű.
  }
hint-lzw-one-more = Ez már a szótárban van. Az új szó egy betűvel hosszabb.
ask-lzw-string = Melyik szó kódja { $code }?
hint-lzw-unknown = Ez a most készülő szó: az előző szó, megtoldva a saját első betűjével.
hint-lzw-look-up = Benne van a szótárban; keresse ki.
ask-pair = { $number }. frázis: melyik párt írjuk ki?
hint-pair = Haladjon a szófában, amíg a szöveg engedi: a csúcs száma, majd a következő betű.
hint-pair-longer = A szófában van ilyen él, így a frázis folytatódik.
hint-pair-earlier-number = A párban a korábbi frázis sorszáma áll, nem az újé.
ask-phrase = Mi t({ $phrase }), ha a pár { $pair }?
hint-phrase = Írja t({ $earlier }) után a pár betűjét.
hint-phrase-symbol = Ez a korábbi frázis; a pár betűjét még utána kell írni.

ask-side = Merre megy { $key }, ha a csúcs { $node }?
hint-side = { $ascending ->
    [yes] A kisebb
   *[no] A nagyobb
  } kulcs balra van.
hint-equal-key = Csak a szigorúan előbbi kulcs megy balra.
ask-replacement = Melyik kulcs lép { $key } helyére?
hint-replacement = A sorrendben a törölt kulcs szomszédja kell, különben elromlik a keresőfa.
hint-not-the-child = Ez csak a gyereke. Menjen tovább lefelé, a törölt kulcs felé, amíg lehet.
also-other-neighbour = ✓ Jó: ez a másik oldali szomszéd, más kurzusok ezt választják.
ask-rotation = Milyen forgatást kíván { $node }?
hint-rotation-side = Az utolsó forgatás iránya ellentétes a túl magas oldallal.
hint-rotation-child = Nézze a magasabb gyereket: csak akkor kell két forgatás, ha az másfelé dől.
ask-trie-added = Hány új csúcsot igényel { $word } a $ levél nélkül?
hint-trie-added = Kövesse a meglévő utat; utána minden betűhöz új csúcs kell.
hint-trie-marker = Eggyel több a kelleténél: a $ levél és a közös csúcs nem számít.
ask-trie-removed = Hány csúcs tűnik el { $word } törlésekor, a $ levél nélkül?
hint-trie-removed = Alulról törlünk az első olyan csúcsig, amelynek más éle is van, vagy szóvég.
ask-trie-found = Meglesz-e { $word }?
hint-trie-found = Az út nem elég: a végén egy tárolt szónak kell végződnie.
ask-trie-extends = Mire egészül ki { $word }?
hint-trie-extends = Haladjon az első elágazásig vagy szóvégig.
ask-trie-longest = Mi { $word } leghosszabb tárolt prefixe?
ask-colour = Milyen színű a bekeretezett tartomány csúcsa?
hint-mixed = Nézzen meg minden pixelt: egyetlen más színűtől is vegyes a tartomány.
hint-even = Van benne eltérő pixel? A fekete a kirajzolt rész, a kiegészítés fehér.
ask-part = { $solid ->
    [yes] A bekeretezett tartomány mely részén (0–7) van { $point }?
   *[no] A bekeretezett tartomány mely részén van { $point }?
  }
hint-part = Előbb a sor, aztán az oszlop; mindkettő 0-tól, a bal felső saroktól.
ask-how-many = Fizetendő még { $left }. Hány { $coin } értékű érmét vesz a mohó?
hint-how-many = Annyit vesz, amennyi még belefér; ez lehet nulla is.
ask-coin-cell = Mennyi { $cell }, a minimális érmeszám { $amount } esetén? (inf, ha nincs)
hint-coin-cell = Nézze meg minden beleférő érme maradékát; a minimumhoz adjon 1-et.
hint-coin-itself = Számolja újra: az elsőként fizetett érme is számít.
hint-not-greedy = Ez a mohó eredménye. Kezdjen kisebb érmével is.

notice-seed = mag: { $seed }
error-alphabet-too-small = itt a véletlen bemenethez { $count } betű kell; hosszabb --alphabet szükséges

check-right = ✓ { $key } helyes.
check-right-otherwise = ✓ { $key } helyes, más konvenció szerint: { $convention }.
check-wrong = ✗ { $key } hibás.
check-strict = Más konvencióval ({ $convention }) helyes, de a --strict csak az érvényeset fogadja el.
check-entry-differs = Az első hibás elem helye { $place }: { $given } helyett { $expected } a helyes.
check-entry-missing = Hiányzó elem ({ $place }); helyesen: { $expected }.
check-entry-extra = Fölösleges elem ({ $place }): { $given }.
check-value-differs = { $given } helyett { $expected } a helyes.
check-step = { $step }. lépés: { $sentence }
check-open = Megnézhető ugyanezzel a paranccsal: --check helyett --step { $step }.
rival-shifts-from-one = 1-től számolt eltolás
rival-next-from-minus-one = −1-gyel kezdődő táblázat
rival-next-lowered = minden elem eggyel kisebb
rival-optimal-code = másik, ugyanúgy optimális hosszú prefixkód
rival-fewest-coins = másik fizetés ugyanennyi érmével
judge-not-prefix-free = Nem prefixmentes: { $longer } eleje { $shorter }.
judge-not-optimal = Prefixmentes, de nem optimális: a hossza { $bits }, a minimum { $least }.
judge-no-such-coin = Nincs ilyen érme: { $coin }.
judge-wrong-sum = Az érmék összege { $sum }, nem { $amount }.
judge-not-fewest = Az összeg jó, de ez { $count } érme, pedig { $fewest } is elég.
judge-not-greedy = Ez optimális fizetés, de a mohó nem ezt adja.
error-check-form = --check „{ $check }” hibás; alakja KULCS=VÁLASZ, ahol KULCS lehet: { $keys }
error-check-key = az eredményben nincs „{ $key }” kulcs; van: { $keys }
error-check-unreadable = { $key }: „{ $answer }” nem értelmezhető válasz; így írja: { $example }
error-check-format = a --check kimenete text vagy json lehet; válassza az egyiket
