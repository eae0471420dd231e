# Model-written translation.

horspool-title = Horspool
horspool-summary = Porovnáva sprava a o skoku rozhoduje posledné písmeno okna
horspool-intro = Horspool porovnáva sprava a potom pozrie na písmeno textu pod posledným písmenom vzorky. Tabuľka pre každý symbol určí, o koľko môže { $pattern } skočiť.
horspool-table-begun = Rozhodujúce písmeno, ktoré nie je vo zvyšku vzorky, možno preskočiť. Každý symbol má preto najprv m = { $shift }. Posledné písmeno vynecháme: dalo by 0.
horspool-search-begun = Vzorka začína s posunom 0. V každom pokuse porovnávame sprava po prvú nezhodu.
horspool-deciding = Posledné písmeno okna je { $letter }.

boyer-moore-title = Boyer–Moore
boyer-moore-summary = Porovnáva sprava a volí dlhší zo skokov podľa zlého písmena a dobrého sufixu
phase-good-suffix = dobrý sufix
pane-good-suffix = Dobrý sufix
boyer-moore-intro = Boyer–Moore porovnáva { $pattern } sprava. Po nezhode dve pravidlá navrhnú bezpečný skok a použije sa dlhší. Každé pravidlo má tabuľku.
boyer-moore-table-begun = Prvé pravidlo sa riadi zlým písmenom: tým, ktoré v texte zlyhalo. Tabuľka je Horspoolova, pre rozhodujúce písmeno pod koncom vzorky. Každý symbol má najprv m = { $shift }.
boyer-moore-suffixes-begun = Druhé pravidlo využíva zhodnú časť, dobrý sufix. Pre nezhodu na každom mieste nájdeme najkratší posun v súlade so všetkým, čo vieme.
boyer-moore-suffix = Ak zlyhá { $letter }, { $matched ->
    [0] nezhoduje sa nič.
   *[other] zhoduje sa { $suffix }.
  } Posun to musí zachovať a na miesto nezhody nesmie dať ďalšie { $symbol }. Najkratší je { $shift }.
boyer-moore-moved = Zlé písmeno navrhuje { $bad }, dobrý sufix { $good }. Oba skoky sú bezpečné, preto volíme dlhší: { $by }.
boyer-moore-restarted = Po výskyte sa vzorka posunie o periódu { $period }: najkratší posun, pri ktorom sa zhoduje so sebou.
ask-good-suffix = O koľko možno vzorku posunúť po nezhode na { $letter }?
hint-good-suffix = Posúvajte, kým zhodná časť opäť nesedí, s iným či žiadnym písmenom pred ňou.
hint-longer-jump = Vezmite väčší z oboch skokov; pri zlom písmene odčítajte od hodnoty počet zhôd.

rabin-karp-title = Rabin–Karp
rabin-karp-summary = Každé okno číta ako číslo a písmená porovnáva len pri zhode zvyškov
phase-hash = haš
pane-hashes = Haše
heading-digit = cifra
heading-hash = haš
status-spurious = falošné: { $count }
outcome-spurious = Falošné zhody
field-modulus = Modul
convention-rabin-karp = základ { $radix }, modul { $modulus }
rabin-karp-intro = Rabin–Karp číta { $pattern } aj každé okno textu ako číslo a ponechá si len jeho zvyšok: haš. Rôzne haše vylúčia posun bez porovnávania písmen.
rabin-karp-begun = Najprv haš vzorky. Každý symbol je cifra pri základe { $radix } a všetko počítame modulo { $modulus }.
rabin-karp-hashed = Ďalšia cifra je { $letter }; násobíme základom a pričítame ju: { $sum }.
rabin-karp-search-begun = Teraz haš každého okna porovnáme s hašom vzorky, teda { $hash }.
rabin-karp-first = Prvé okno hašujeme rovnako ako vzorku, vyjde { $hash }.
rabin-karp-rolled = Posun { $shift } má { $sum }: stará prvá cifra odíde, nová pribudne na koniec.
rabin-karp-verdict = { $hit ->
    [yes] To je haš vzorky, treba teda porovnať písmená.
   *[no] To nie je { $hash }, písmená neporovnávame.
  }
rabin-karp-spurious = Haše sa zhodujú, písmená nie; posun { $shift } je falošná zhoda: dve čísla môžu mať rovnaký zvyšok.
rabin-karp-cost = Falošné zhody: { $spurious }. Porovnania písmen: { $count }; pri zhode v každom okne až (n−m+1)·m = { $bound }.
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
lz77-intro = Slovníkom LZ77 je sám text. Každá trojica udáva, ako ďaleko vzadu sa opakovanie začína, aké je dlhé a aký symbol nasleduje. S Huffmanom ho používa ZIP aj PNG.
lz77-decode-intro = Každá trojica udáva, o koľko sa v texte vrátiť, koľko symbolov skopírovať a aký symbol pridať.
lz77-begun = Za nami ešte nič nie je, prvá trojica teda nesie len nový symbol.
lz77-no-match = Tu sa opakovanie nezačína, trojica nesie len symbol: { $triple }.
lz77-match = Najdlhšie opakovanie je { $copy }, najbližšie má odstup { $offset }. So symbolom za ním dostaneme { $triple }.
lz77-literal = { $triple } nič nekopíruje, len pridá symbol.
lz77-copied = { $triple } ide o { $offset } späť, kopíruje { $copy } a pridá symbol.
lz77-overlap = Kópia prekrýva vlastný výstup, čo po jednom symbole funguje.
lz77-result = Trojice: { $count }, šírka { $width }. Počet bitov: { $bits }, pri pevnej dĺžke { $fixed }; tabuľka sa neposiela.
lz77-decoded = Text je { $text }.
ask-triple = Akú trojicu vypíšeme pri symbole { $number }?
form-triple = odstup, dĺžka, symbol
hint-triple = Nájdite vzadu najdlhšie opakovanie (z viacerých najbližšie) a nechajte jeden symbol.
also-farther-repeat = ✓ Platí: skopíruje tie isté symboly. Tu berieme najbližšie opakovanie.
ask-copy = Ktoré symboly zapíše { $triple }?
hint-copy = Vráťte sa o odstup, kopírujte po symbole a pridajte symbol trojice.
error-lz77-offset = trojica č. { $number } v zozname má odstup { $offset }, no text má zatiaľ dĺžku { $written }; odstup musí byť od 1 po túto dĺžku
error-lz77-too-far = pri takom dlhom texte môže byť --{ $option } najviac { $limit }; znížte hodnotu alebo skráťte text
error-lz77-no-symbol = trojica č. { $number } v zozname nemá symbol; píšte ich ako (1,1,c)

topic-comparisons = Vedľa seba
course-beyond = Navyše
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
compare-search-intro = Päť algoritmov hľadá { $pattern } v tom istom texte. Každý má dráhu a robí jedno porovnanie za krok; prvý v cieli ich teda potrebuje najmenej.
compare-search-begun = Všetky začínajú s posunom 0. Príprava tabuliek sa neráta. Bodka označí každý posun, ktorý dráha vyskúšala.
compare-search-round = Porovnanie { $round } v každej dráhe, kde sa ešte beží. Najďalej, na posune { $shift }: { $leader }.
compare-search-level = Porovnanie { $round } v každej dráhe, kde sa ešte beží. Sú zarovno, na posune { $shift }.
compare-search-finished = Na konci textu po porovnaní { $round }: { $names }.
compare-search-tie = Všetky nájdu tie isté posuny, a to s rovnakým počtom porovnaní: { $count }.
compare-search-result = Všetky nájdu tie isté posuny. Najmenej porovnaní: { $best } ({ $least }). Najviac: { $worst } ({ $most }).
compare-search-why-skipping = Tu vyhrávajú skoky: stačí menej porovnaní, než má text písmen ({ $n }).
compare-search-why-kmp = KMP sa v texte nevracia, preto nikdy neprekročí 2n = { $bound }.
ask-fewest-comparisons = Ktorý algoritmus urobí najmenej porovnaní?
hint-fewest-comparisons = Zvážte, ako ďaleko ktorý skočí: skokom pomáhajú zriedkavé písmená a dlhá vzorka.
also-as-good = ✓ Platí: tento je rovnako dobrý.

compare-codes-title = Porovnanie kódov
compare-codes-summary = Graf počtu bitov piatich kódov počas čítania textu, s hranicou entropie
pane-plot = Bity počas čítania
contestant-fixed = Pevná
pane-totals = Spolu v bitoch
pane-counting = Ako sa počítajú
heading-coded = text
heading-table = tabuľka
heading-with-table = s tabuľkou
entropy-bound = Entropia
counted-fixed = { $width } na symbol; tabuľka má 8 na každý bajt abecedy
counted-huffman = jeho kódové slová; tabuľka ako vyššie a 1 na každý uzol
counted-lzw = kódy: { $count }, každý po { $width }
counted-lz78 = páry: { $count }, každý po { $number } + { $symbol }
counted-lz78-bare = (posledný je bez symbolu)
counted-lz77 = trojice: { $count }, každá po { $offset } + { $length } + { $symbol }
counted-entropy = n·H, minimum pre každý kód po symboloch
convention-compare-codes = najmenšie pevné šírky polí
compare-codes-intro = Päť kódov dostane ten istý text. Graf ukazuje, koľko bitov ktorý počas čítania zapísal; najnižšia čiara je teda najkratší kód.
compare-codes-begun = Pevná dĺžka a Huffman zapisujú pri každom symbole. Slovníkové kódy až na konci slova, preto stúpajú po schodoch.
compare-codes-read = Symbol č. { $number } je { $symbol }. Zatiaľ najmenej bitov: { $best } ({ $bits }).
compare-codes-result = Najmenej bitov: { $best } ({ $bits }). S tabuľkami: { $overall } ({ $total }). Pod hranicu entropie sa dostane len kód, ktorý využíva opakovania.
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
