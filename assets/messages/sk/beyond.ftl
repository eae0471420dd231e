# Model-written translation.

horspool-title = Horspool
horspool-summary = Porovnáva sprava a o skoku rozhoduje posledné písmeno okna
horspool-intro = Horspool porovnáva sprava a potom pozrie na posledné písmeno okna. Tabuľka pre každé písmeno určí, o koľko môže { $pattern } skočiť.
horspool-table-begun = Každé x je písmeno okna a c je jeho posledné. Ak c nie je vo zvyšku P, možno ho preskočiť, preto má každý stĺpec najprv m = { $shift }. Posledné písmeno P vynecháme: dalo by 0.
horspool-search-begun = Vzorka začína s posunom 0. V každom pokuse porovnávame sprava po prvú nezhodu.
horspool-deciding = Posledné písmeno okna je { $letter }.

boyer-moore-title = Boyer–Moore
boyer-moore-summary = Porovnáva sprava a volí dlhší zo skokov podľa zlého písmena a dobrého sufixu
phase-good-suffix = dobrý sufix
pane-good-suffix = Dobrý sufix
boyer-moore-intro = Boyer–Moore porovnáva { $pattern } sprava. Po nezhode dve pravidlá navrhnú bezpečný skok a použije sa dlhší. Každé pravidlo má tabuľku.
boyer-moore-table-begun = Prvá tabuľka je pre zlé písmeno c na poslednom mieste vzorky; každé x je iné písmeno textu. Ak c nie je vo zvyšku vzorky, možno ho preskočiť: každá položka je najprv m = { $shift }.
boyer-moore-suffixes-begun = Druhá tabuľka je pre dobrý sufix. Pre nezhodu na každom mieste j skúšame posuny d = 1, 2, …, kým niektorý nesedí so všetkým, čo o texte vieme.
boyer-moore-suffix = { $matched ->
    [0] Ak zlyhá { $letter }, posun musí len priviesť
   *[other] Ak zlyhá { $letter }, v texte nasleduje { $suffix }. Posun s tým musí sedieť a priviesť
  } na miesto nezhody niečo iné než { $symbol }. Prvý taký posun je { $shift }.
boyer-moore-moved = { $entry } sa ráta od konca P, preto odčítame zhodné písmená: { $bad }{ $forward ->
    [yes] .
   *[no] , čo nie je skok vpred.
  } Dobrý sufix dáva { $good }. { $tie ->
    [yes] Oba dávajú skok { $by }.
   *[no] Dlhší skok je { $by }.
  }
boyer-moore-restarted = Po výskyte sa vzorka posunie o { $entry }: najkratší posun, pri ktorom sa zhoduje so sebou.
ask-good-suffix = O koľko možno vzorku posunúť po nezhode na { $letter }?
hint-good-suffix = Posúvajte, kým zhodná časť opäť nesedí, s iným či žiadnym písmenom pred ňou.
hint-longer-jump = Vezmite väčší z oboch skokov; pri zlom písmene odčítajte od hodnoty počet zhôd.

rabin-karp-title = Rabin–Karp
rabin-karp-summary = Každé okno číta ako číslo a písmená porovnáva len pri zhode zvyškov
phase-hash = haš
pane-hashes = Haš vzorky
heading-digit = cifra
heading-hash = haš
status-spurious = falošné: { $count }
outcome-spurious = Falošné zhody
field-modulus = Modul
convention-rabin-karp = základ { $radix }, modul { $modulus }
rabin-karp-intro = Rovnaké reťazce majú rovnaký haš. Stačí teda porovnať okná s hašom vzorky { $pattern } a každý haš získame z predošlého niekoľkými operáciami.
rabin-karp-begun = Najprv haš vzorky p, po cifrách. Základ je r = { $radix } a necháme si len zvyšok po delení q = { $modulus }, aby čísla ostali malé.
rabin-karp-hashed = Ďalšia cifra je { $letter }; násobíme základom a pričítame ju: { $sum }.
rabin-karp-search-begun = Teraz haš t každého okna porovnáme s p = { $hash }. Prvá cifra okna má váhu r na m−1, tak ako 2 v 234 znamená stovky. Na jej odobratie treba w = { $weight }.
rabin-karp-first = Prvé okno hašujeme rovnako ako vzorku, vyjde { $hash }.
rabin-karp-rolled = Pri posune { $shift } odíde cifra a = { $dropped } a pribudne b = { $added }, teda t = { $hash }.
rabin-karp-verdict = { $hit ->
    [yes] To je haš vzorky, treba teda porovnať písmená.
   *[no] To nie je { $hash }, písmená neporovnávame.
  }
rabin-karp-spurious = Haše sa zhodujú, písmená nie; posun { $shift } je falošná zhoda: dve čísla môžu mať rovnaký zvyšok.
rabin-karp-cost = Falošné zhody: { $spurious }. Porovnania písmen: { $count }. Pri zhode hašu vo všetkých n−m+1 oknách by ich bolo po m, teda { $bound }.
ask-hash = Aký haš má okno { $window }?
hint-hash = Čítajte ho ako číslo so základom { $radix } a určte zvyšok modulo { $modulus }.

phase-strong = silná
pane-strong = Knuthova tabuľka
field-strong = Knuthova tabuľka
convention-strong = Knuthova silná tabuľka
kmp-strong-begun = Ak je za okrajom písmeno, ktoré práve zlyhalo, zlyhá znova. Knuthova tabuľka také okraje preskočí.
kmp-strong-finished = Posledná položka sa číta po úplnej zhode. Tam nič nezlyhalo, preto ostáva: { $entry }.
kmp-strong-kept = Po { $prefix } zlyhá { $failed }. Za okrajom je iné písmeno, { $other }, a to môže uspieť, preto položka ostáva: { $entry }.
kmp-strong-skipped = Po { $prefix } zlyhá { $failed }. Za okrajom je to isté písmeno, preto { $empty ->
    [yes] žiadny okraj nepomôže a v texte ideme ďalej:
   *[no] vezmeme položku tohto okraja:
  } { $entry }.
kmp-strong-fell-back = Žiadny okraj zhodnej časti { $prefix } nemôže pokračovať týmto písmenom ({ $entry }). Vzorka ide o { $distance } doprava a začína odznova.
ask-strong = Čo je v Knuthovej tabuľke pre prefix { $prefix }?
hint-strong = Vezmite najdlhší okraj, za ktorým je iné písmeno než za prefixom, inak −1.

lz77-title = LZ77
lz77-summary = Opakovanie nahradí jeho vzdialenosťou a dĺžkou
lz77-decode-title = Dekóder LZ77
lz77-decode-summary = Opakovania kopíruje z už zapísaného textu
pane-triples = Trojice
heading-triple = trojica
heading-offset = odstup
heading-copy = kópia
heading-stands-for = znamená
field-triples = Trojice
field-window = Okno
field-lookahead = Výhľad
convention-lz77 = okno { $window }, výhľad { $lookahead }
convention-lz77-decode = odstup, dĺžka, ďalší symbol
lz77-intro = Slovníkom LZ77 je sám text. Na každom mieste hľadá vzadu najdlhšie opakovanie toho, čo nasleduje, a namiesto neho zapíše trojicu.
lz77-decode-intro = Každá trojica udáva, o koľko sa v texte vrátiť, koľko symbolov skopírovať a aký symbol pridať.
lz77-begun = Za nami ešte nič nie je, prvá trojica teda nesie len nový symbol. Horný riadok očísluje symboly za nami podľa odstupu.
lz77-no-match = { $limit ->
    [end] { $symbol } je posledný symbol a trojica potrebuje vlastný, preto nič nekopírujeme
    [window] Symbol { $symbol } už bol, no pred oknom, preto nie je čo kopírovať
   *[differs] V okne nie je { $symbol }, preto nie je čo kopírovať
  }: { $triple }.
lz77-match = { $limit ->
    [lookahead] Opakovanie { $copy } s odstupom { $offset } pokračuje, no výhľad viac nedovolí.
    [end] Opakovanie { $copy } s odstupom { $offset } pokračuje, no posledný symbol necháme trojici.
   *[differs] Najdlhšie opakovanie v okne je { $copy }, najbližšie má odstup { $offset }.
  } So symbolom za ním dostaneme { $triple }.
lz77-literal = { $triple } nič nekopíruje, len pridá symbol.
lz77-copied = { $triple } ide o { $offset } späť, kopíruje { $copy } a pridá symbol.
lz77-overlap = Kópia po symboloch zasahuje sama do seba.
lz77-result = Počet bitov v trojiciach: { $sum }, pri pevnej dĺžke { $fixed }.
ask-triple = Akú trojicu vypíšeme pri symbole { $number }?
form-triple = odstup, dĺžka, symbol
hint-triple = Nájdite vzadu najdlhšie opakovanie (z viacerých najbližšie) a nechajte jeden symbol.
also-farther-repeat = ✓ Platí: skopíruje tie isté symboly. Tu berieme najbližšie opakovanie.
ask-copy = Ktoré symboly zapíše { $triple }?
hint-copy = Vráťte sa o odstup, kopírujte po symbole a pridajte symbol trojice.
error-lz77-offset = trojica č. { $number } v zozname má odstup { $offset }, no text má zatiaľ dĺžku { $written }; odstup musí byť od 1 po túto dĺžku
error-lz77-too-far = pri takom dlhom texte môže byť --{ $option } najviac { $limit }; znížte hodnotu alebo skráťte text
error-lz77-no-symbol = trojica č. { $number } v zozname nemá symbol, ktorý smie chýbať len poslednej kópii; píšte ich ako (1,1,c)

topic-comparisons = Vedľa seba
course-beyond = Iné
choose-title = Lekcia s týmto vstupom
bar-open-lesson = lekcia
bar-back = späť
page-plot = Graf. Od najvyššej krivky po najnižšiu: { $names }
phase-race = preteky
phase-totals = súčty
compare-search-title = Porovnanie hľadaní
compare-search-summary = Preteky algoritmov na jednom vstupe, po porovnaniach
pane-race = Preteky
pane-way-through = Cesta textom
pane-comparisons = Porovnania
compare-search-intro = Päť algoritmov hľadá { $pattern } v tom istom texte. Každý robí jedno porovnanie za krok, prvý v cieli ich teda potrebuje najmenej. Enter otvorí lekciu ktoréhokoľvek.
compare-search-begun = Všetky začínajú s posunom 0. Príprava tabuliek sa neráta. Bodka označí každý posun, ktorý dráha vyskúšala.
compare-search-round = Porovnanie { $round } v každej dráhe, kde sa ešte beží. Najďalej, na posune { $shift }: { $leader }.
compare-search-level = Porovnanie { $round } v každej dráhe, kde sa ešte beží. Sú zarovno, na posune { $shift }.
compare-search-finished = Na konci textu po porovnaní { $round }: { $names }.
compare-search-tie = Všetky nájdu tie isté posuny, a to s rovnakým počtom porovnaní: { $count }.
compare-search-result = Všetky nájdu tie isté platné posuny. Najmenej porovnaní: { $best } ({ $least }). Najviac: { $worst } ({ $most }).
compare-search-why-skipping = Víťaz skáče a má ich menej než text písmen ({ $n }).
compare-search-why-kmp = KMP sa v texte nevracia, preto nikdy neprekročí 2n = { $bound }.
ask-fewest-comparisons = Ktorý algoritmus urobí najmenej porovnaní?
hint-fewest-comparisons = Zvážte, ako ďaleko ktorý skočí: skokom pomáhajú zriedkavé písmená a dlhá vzorka.
also-as-good = ✓ Platí: tento je rovnako dobrý.

compare-codes-title = Porovnanie kódov
compare-codes-summary = Graf počtu bitov piatich kódov počas čítania textu, s hranicou entropie
pane-plot = Bity na symbol dosiaľ
contestant-fixed = Pevná
pane-totals = Spolu v bitoch
pane-counting = Ako sa počítajú bity
heading-coded = text
heading-table = tabuľka
heading-with-table = s tabuľkou
entropy-bound = Entropia
counted-fixed = symboly × šírka: { $sum }; tabuľka: 8 za bajt písmena
counted-huffman = dĺžky jeho slov; tabuľka: to isté a 1 za každý uzol stromu
counted-lzw = kódy × šírka: { $sum }; najväčší kód je { $largest }
counted-lz78 = páry × (číslo+symbol): { $sum }
counted-lz77 = trojice × (odstup+dĺžka+symbol): { $sum }
counted-entropy = symboly × entropia: { $sum }
convention-compare-codes = šírku čísel určuje najväčšie z nich
compare-codes-intro = Päť kódov dostane ten istý text. Čím nižšie je čiara kódu, tým menej bitov potrebuje. Enter otvorí lekciu ktoréhokoľvek.
compare-codes-begun = Každá čiara ukazuje doterajšie bity kódu delené počtom prečítaných symbolov. Slovníkový kód platí za slovo na jeho začiatku, preto čiara klesá, kým slovo rastie.
compare-codes-read = Symbol č. { $number } je { $symbol }. Zatiaľ najnižšie: { $best }, bitov na symbol: { $sum }.
compare-codes-result = Najmenej bitov: { $best } ({ $bits }). S tabuľkami: { $overall } ({ $total }). Entropia obmedzuje len kódy, ktoré idú po symboloch.
ask-fewest-bits = Ktorý kód zaberie najmenej bitov, ak nerátame tabuľky?
hint-fewest-bits = Slovník sa oplatí až pri dlhých opakovaniach; nerovnaké početnosti hneď.

example-horspool = Skoky podľa posledného písmena okna
example-boyer-moore = Dve pravidlá, vyhráva dlhší skok
example-rabin-karp = Kĺzavé haše a jedna falošná zhoda
example-kmp-strong = Knuthova tabuľka preskočí beznádejné okraje
example-lz77 = Opakovania ako odstup a dĺžka
example-lz77-decode = Kópia, ktorá prekrýva vlastný výstup
example-compare-search = Päť algoritmov preteká v texte
example-compare-worst = Načo je KMP: aaaab v aaaa…ab
example-compare-codes = Päť kódov na ABRAKADABRA
example-compare-repeats = Dlhé opakovania prekonajú hranicu entropie
field-rule = Pravidlo
field-radix = Základ
phase-last-table = posledné pozície
pane-last-table = Posledné pozície
convention-last-occurrence = pravidlo posledného výskytu
last-intro = Po nezhode sa znak textu môže zhodovať len so svojou kópiou vo vzorke { $pattern }. Tabuľka preto povie, kde vo vzorke stojí každý symbol naposledy.
last-begun = Symbol, ktorý vo vzorke nie je, nemá poslednú pozíciu. Dostane −1, akoby stál tesne pred vzorkou; tak začína každý symbol.
last-wrote = { $letter } je zatiaľ posledný svojho druhu: { $entry }.
last-overwrote = Nahrádza hodnotu { $old }.
last-finished = Tabuľka je hotová. Každému symbolu zostala naposledy zapísaná pozícia, teda tá najviac vpravo.
last-slid = Posledné { $symbol } vo vzorke je naľavo od nezhody ({ $entry }). Posun o { $sum } ho privedie pod { $symbol } v texte.
last-slid-past = Vo vzorke nie je { $symbol } ({ $entry }), preto sa posunie o { $sum }, až za { $symbol } v texte.
last-slid-least = Posledné { $symbol } vo vzorke je napravo od nezhody ({ $entry }) a { $sum } by ju posunulo späť. Posunie sa teda najmenej, ako sa dá: o { $by }.
last-slid-after-match = Po výskyte niet nezhodného znaku, preto sa vzorka posunie o 1.
hint-last = Vezmite nezhodný znak textu c a pozíciu nezhody j vo vzorke: posun je j − last[c], ale aspoň 1.
lz77-copied-last = { $triple } sa vráti o { $offset } a skopíruje { $copy }. Text sa tam končí, preto nemá symbol.
pane-slides = Skúšané posuny
slide-differs = sufix sa líši
slide-fails-again = opäť by zlyhal
slide-will-do = ✓ sedí
heading-bad-letter = zlé písm.
heading-good-suffix = dobrý sufix
pane-rolling = Od hašu k hašu
rabin-karp-negative = (Zvyšok nie je nikdy záporný, preto pričítavame q, kým treba.)
status-lanes = # je počet porovnaní
pane-repeats = Opakovania odtiaľto
heading-window = okno
heading-lookahead = výhľad
heading-repeat = úsek
heading-length = dĺžka
heading-limit = prečo končí
lz77-limit = { $limit ->
    [lookahead] výhľad
    [end] koniec T
    [window] priďaleko
   *[differs] ďalší je iný
  }
lz77-lost = Dlhšie sa začína pred oknom.
axis-symbols-read = prečítané symboly
