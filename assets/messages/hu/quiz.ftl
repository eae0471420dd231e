# Model-written translation.

## The quiz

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
form-numbers-in-order = számok, ilyen sorrendben
form-key = egy kulcs
form-keys = kulcsok, sorrendben
form-row = oszloponként egy érték
also-other-convention = ✓ Jó, más konvenció szerint: { $convention }.
hint-closing = Számolja végig újra a feladat szövege alapján.
key-shift-arrows = Shift+nyíl
form-brackets = fa, pl. 8(3(1,-),10)
form-word = karakterek
form-bits = bitek
form-two-trees = két fa karakterei
form-pair = szám, karakter
choice-left = bal
choice-right = jobb
choice-right-left = jobb-bal
choice-left-right = bal-jobb
words-for-left = bal balra balos baloldali
words-for-right = jobb jobbra jobbos jobboldali
choice-black = fekete
choice-white = fehér
choice-grey = szürke

## Questions, each followed by its hints

ask-row-cost = Hány összehasonlítást igényel { $pattern }, ha s = { $shift }?
hint-row-cost = Hasonlítson karakterenként, és álljon meg az első eltérésnél.
hint-mismatch-counts = Az utolsó összehasonlítás is számít, akár egyezés, akár nem.
ask-shift-table = Mi lesz { $pattern } kész táblázatában ezeknél: { $symbols }?
hint-shift-table = { $last ->
    [yes] Az utolsó karakter nélkül számoljon minden karakter utolsó helyétől a minta végéig.
   *[no] Számoljon minden karakter utolsó helyétől a minta utáni helyig.
  } Minden más karakteré { $longest }.
hint-shift-last-place = Ez a karakterek első helye szerint van. A későbbi felülírja.
ask-spurious = Eltolás: { $shift }. A hash annyi, mint { $pattern } hashe. Hamis találat?
hint-spurious = A találat hamis, ha az ablak karakterei eltérnek a mintáétól.
ask-jump = Mekkorát ugrik most a minta?
hint-jump = Keresse ki az ugrástáblából a szöveg { $last ->
    [yes] mintavég fölötti
   *[no] ablak utáni
  } karakterét.
hint-wrong-letter = Ez egy szomszédos karakter ugrása. A döntő karakter: { $letter }.
ask-borders = Mik H({ $j }) elemei { $prefix } esetén?
hint-borders = Nézze meg minden hosszra, egyezik-e a sztring eleje a végével.
hint-empty-border = Az üres prefix-szuffix is számít: a 0 mindig benne van.
hint-proper-border = A prefix-szuffix rövidebb magánál a sztringnél.
ask-next = Mennyi { $cell }, ha a prefix { $prefix }?
hint-next = Keresse a leghosszabb valódi prefixét, amely egyben szuffixe is.
hint-border-does-not-grow = Az előző prefix-szuffix csak akkor nő, ha épp az új karakter következik utána.
hint-shorter-border = Van prefix-szuffix: ha a leghosszabb nem bővíthető, egy rövidebb még nőhet.
ask-slide = { $prefix } illeszkedett. Mennyit csúszik most a minta?
hint-slide = Az illeszkedő karakterek számából vonja ki a hozzá tartozó { $table } értéket.
hint-slide-not-entry = Ennyi karaktert tartunk meg. A csúszás az elhagyottak száma.
hint-slide-keeps-border = Így átugorja az illeszkedő rész egy prefix-szuffixét, ahol találat kezdődhet.

ask-decode = Melyik karakter kezdődik itt: { $number }. bit?
hint-decode = Induljon a gyökérből, és kövesse a biteket egy levélig.
ask-decoding = Melyik szöveg kódja { $bits }?
hint-decoding = Balról újra meg újra vágja le az egyetlen odaillő kódszót.
reason-decoding = A bitek ezekre a kódszavakra bomlanak: { $words }.
ask-width = Hány bit kell karakterenként, ha d = { $d }?
hint-width = Minden újabb bit kétszerezi a szavak számát: 2, 4, 8, …
hint-width-rounds-up = Így kevés a szó; lg d felfelé kerekítendő.
ask-fixed-word = { $ascii ->
    [yes] { $symbol } értéke { $value }. Mi a kódszava?
   *[no] Mi { $symbol } kódszava?
  }
hint-fixed-word = Írja fel a karakter sorszámát binárisan, { $width } biten. A számozás 0-tól indul.
hint-leading-zeros = Minden szó { $width } bites, így a vezető nullák is kellenek.
ask-prefix-rule = Prefixmentes marad a kód, ha { $word } is bekerül?
hint-prefix-rule = Kövesse az útját: érinti más karakter csúcsát, vagy fölötte ér véget?
ask-ways = Hányféleképp olvasható a sor innen: { $number }. jel?
hint-ways = Adja össze az ide illő kódszavak után következő olvasatszámokat.
ask-merge = Melyik két fát vonjuk össze?
pane-trees-unsorted = Fák ábécérendben
pane-weights = Súlyok
hint-merge = A két legkisebb gyökérsúlyú fa kell; az összevontak is számítanak.
also-other-tie = ✓ Jó: ezek is ugyanolyan könnyűek, más szabály ezeket választja.
ask-code-word = Mi { $symbol } kódszava?
hint-code-word = Olvassa az éleket a gyökértől a levélig: balra 0, jobbra 1.
hint-root-first = Ez a levéltől felfelé van. Kezdje a gyökérnél.
ask-lzw-output = A sztring eleje { $symbol }. Melyik kódot írjuk ki?
hint-lzw-output = Olvasson, amíg a sztring benne van a szótárban, majd vegye a kódját.
hint-lzw-longer-word = Ez egyetlen karakter kódja, de a szótár itt hosszabb sztringet is ismer.
hint-lzw-not-the-new-code = Ez a most felveendő sztring kódja. A kimenet egy már ismert sztringé.
ask-lzw-entry = Melyik sztring kerül a szótárba { $code } kóddal?
hint-lzw-entry = { $decoding ->
    [yes] Az utolsó előtti sztring, megtoldva az utolsó első karakterével.
   *[no] Az imént kiírt sztring és a következő karakter.
  }
hint-lzw-one-more = Ez már a szótárban van. Az új sztring egy karakterrel hosszabb.
ask-lzw-string = Melyik sztring kódja { $code }?
hint-lzw-unknown = Ez a most készülő sztring: az előző sztring, megtoldva a saját első karakterével.
hint-lzw-look-up = Benne van a szótárban; keresse ki.
ask-pair = { $number }. frázis: melyik párt írjuk ki?
hint-pair = Haladjon a szófában, amíg a szöveg engedi: a csúcs száma, majd a következő karakter.
hint-pair-longer = A szófában van ilyen él, így a frázis folytatódik.
hint-pair-earlier-number = A párban a korábbi frázis sorszáma áll, nem az újé.
ask-phrase = Mi t({ $phrase }), ha a pár { $pair }?
hint-phrase = Írja t({ $earlier }) után a pár karakterét.
hint-phrase-symbol = Ez a korábbi frázis; a pár karakterét még utána kell írni.
hint-triple-window = Az ismétlésnek 1–{ $most } hellyel korábban kell kezdődnie.
hint-triple-too-long = Az ismétlés legfeljebb { $most } hosszú, és egy karaktert hagynia kell a hármasnak.
hint-triple-no-repeat = Ami ennyivel előbb kezdődik, nem egyezik ilyen hosszan az itteni szöveggel.
hint-triple-too-short = Van hosszabb ismétlés. Belenyúlhat az általa kiírt karakterekbe is.
hint-triple-symbol = Az ismétlés jó. A karakter az, amelyik közvetlenül utána áll.
ask-parent = { $key } beszúrása: melyik csúcs alá kerül?
ask-path = { $key } útján mely kulcsokkal hasonlítunk, a gyökértől kezdve?

hint-side = { $ascending ->
    [yes] A kisebb
   *[no] A nagyobb
  } kulcs balra van.
ask-replacement = Melyik kulcs lép { $key } helyére?
hint-replacement = A sorrendben a törölt kulcs szomszédja kell, különben elromlik a keresőfa.
hint-not-the-child = Ez csak a gyereke. Menjen tovább lefelé, a törölt kulcs felé, amíg lehet.
also-other-neighbour = ✓ Jó: ez a másik oldali szomszéd, más kurzusok ezt választják.
ask-balance = Mi lesz { $node } egyensúlya?
hint-balance = Számolja meg a szinteket mindkét oldalán, a mostani fában.
hint-balance-sign = A jobb oldal magasságából kell kivonni a balét.
ask-rotation = Milyen forgatást kíván { $node }?
hint-rotation-side = Az utolsó forgatás iránya ellentétes a túl magas oldallal.
hint-rotation-child = Nézze a magasabb gyereket: csak akkor kell két forgatás, ha az másfelé dől.
ask-subtree = Mi lesz a részfából, amelynek gyökere most { $node }?
hint-subtree = A feljövő csúcsnak a régi szülője a gyereke lesz. A kulcsok sorrendje marad.
ask-trie-added = Hány új csúcsot igényel { $word } a $ levél nélkül?
hint-trie-added = Kövesse a meglévő utat; utána minden karakterhez új csúcs kell.
hint-trie-marker = Eggyel több a kelleténél: a $ levél és a közös csúcs nem számít.
reason-trie-added = { $count ->
    [0] A teljes útja megvan már.
    [one] Csak { $nodes } csúcsa új.
   *[other] Az új csúcsok: { $nodes }.
  }
reason-trie-removed = { $count ->
    [0] Útjának minden csúcsa kell még.
    [one] Csak { $nodes } csúcsa válik fölöslegessé.
   *[other] A fölöslegessé váló csúcsok: { $nodes }.
  }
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
hint-every-rest = Nézze meg minden beleférő érme maradékát. Kifizethető valamelyik?
hint-can-be-paid = Van megoldás: az egyik érme után kifizethető a maradék.
ask-choice = Mennyi { $cell }, az első érme j sorszáma { $amount } esetén?
hint-choice = Az az érme kell, amelynek maradéka a legkevesebb érme; több közül az első.
hint-choice-not-value = Ez az érme értéke. A táblázatban a listabeli sorszáma áll.
also-other-choice = ✓ Jó: ez az érme is ugyanolyan jó. Holtversenyben az első marad.

## Fresh input

notice-seed = mag: { $seed }
error-alphabet-too-small = itt a véletlen bemenethez { $count } karakter kell; hosszabb --alphabet szükséges
