# Model-written translation.

quiz-title = Kvíz
quiz-on = Kvíz zapnutý: prehrávač zastane pri každom rozhodnutí. Enter ide ďalej.
quiz-off = Bez kvízu.
quiz-no-question = Ďalej už nie je otázka. Home ide na začiatok, r dá nový vstup.
quiz-needs-player = --quiz vyžaduje prehrávač; spustite ho v termináli bez --format a --output
quiz-tally = kvíz { $right }/{ $asked }
quiz-right = ✓ Dobre.
quiz-not-yet = ✗ Ešte nie.
quiz-answer = Odpoveď je { $answer }.
quiz-here = Tu je to { $answer }.
quiz-unreadable = Odpoveď nemožno prečítať. Očakáva sa: { $form }.
quiz-score = Skóre: { $right } z { $asked } správne na prvý pokus.
quiz-missed = { $count ->
    [0] Bez chyby. Nové cvičenie: stlačte r.
   *[other] Chyby v týchto krokoch; Enter sa k nim vráti:
  }
key-practice = nový náhodný vstup / kvíz zap. či vyp.
bar-answer = odpovedz (prázdne = vzdať)
bar-next-question = ďalšia otázka
bar-go-back = späť
bar-random = iný vstup
form-number = číslo
form-numbers = čísla v ľubovoľnom poradí
form-word = symboly
form-bits = bity
form-two-trees = symboly dvoch stromov
form-pair = číslo, symbol
choice-left = ľavá
choice-right = pravá
choice-right-left = pravá-ľavá
choice-left-right = ľavá-pravá
choice-black = čierna
choice-white = biela
choice-grey = sivá

ask-row-cost = Koľko porovnaní potrebuje { $pattern } pri posune { $shift }?
hint-row-cost = Porovnávajte po písmenách a skončite pri prvej nezhode.
hint-mismatch-counts = Ráta sa aj posledné porovnanie, či je zhodou, alebo nie.
ask-shift-entry = Čo zapíšeme do tabuľky skokov pre { $letter }?
hint-shift-entry = Hodnoty klesajú od { $longest }, o jednu na každom mieste zľava.
hint-shift-from-the-right = To je pozícia zľava; skok sa meria sprava.
ask-jump = O koľko teraz vzorka skočí?
hint-jump = V tabuľke skokov nájdite písmeno textu { $last ->
    [yes] pri konci vzorky
   *[no] hneď za oknom
  }.
hint-wrong-letter = To je skok susedného písmena. Rozhoduje { $letter }.
ask-borders = Ktoré dĺžky sú v H({ $j }) pre { $prefix }?
hint-borders = Pre každú dĺžku overte, či sa reťazec začína tým, čím sa končí.
hint-empty-border = Ráta sa aj prázdny okraj: 0 je tam vždy.
hint-proper-border = Okraj musí byť kratší než samotný reťazec.
ask-next = Koľko je { $cell } pre prefix { $prefix }?
hint-next = Nájdite najdlhší začiatok prefixu (nie celý), ktorý je aj jeho koncom.
hint-border-does-not-grow = Posledný okraj narastie, len ak za ním nasleduje práve nové písmeno.
hint-shorter-border = Okraj existuje; keď zlyhá najdlhší, môže narásť kratší.
ask-slide = Zhodná časť je { $prefix }. O koľko sa vzorka posunie?
hint-slide = O počet zhodných písmen mínus hodnota pre tento počet v { $table }.
hint-slide-not-entry = Toľko písmen sa zachová. Posun je počet tých, ktorých sa vzdáme.
hint-slide-keeps-border = Tým miniete okraj zhodnej časti, kde sa môže začínať výskyt.

ask-decode = Ktorý symbol prečítame od bitu { $number }?
hint-decode = Začnite v koreni a choďte podľa bitov až do listu.
ask-width = Koľko bitov treba na symbol, ak d = { $d }?
hint-width = Každý ďalší bit zdvojnásobí počet rôznych slov: 2, 4, 8, …
hint-width-rounds-up = To je málo slov; lg d sa zaokrúhľuje nahor.
ask-fixed-word = { $ascii ->
    [yes] { $symbol } má hodnotu { $value }. Aké má kódové slovo?
   *[no] Aké kódové slovo má { $symbol }?
  }
hint-fixed-word = Zapíšte číslo symbolu binárne pri šírke { $width }. Čísluje sa od 0.
hint-leading-zeros = Každé slovo má plnú šírku { $width }, úvodné nuly teda ostávajú.
ask-prefix-rule = Ostane kód po pridaní slova { $word } prefixový?
hint-prefix-rule = Sledujte jeho cestu: vedie cez uzol iného symbolu či sa končí nad ním?
ask-total-bits = Koľko bitov zaberie celý text?
hint-total-bits = Sčítajte dĺžky kódových slov symbolov, za každý výskyt raz.
ask-ways = Koľkými spôsobmi možno čítať znaky od č. { $number }?
hint-ways = Pre každé slovo, ktoré tu sedí, vezmite počet hneď za ním a sčítajte ich.
ask-merge = Ktoré dva stromy teraz spojíme?
pane-trees-unsorted = Stromy podľa abecedy
hint-merge = Vezmite dva s najmenšou váhou v koreni; rátajú sa aj spojené stromy.
also-other-tie = ✓ Platí: sú rovnako ľahké a iné pravidlo zhody vyberie ich.
ask-code-word = Aké kódové slovo má { $symbol }?
hint-code-word = Čítajte hrany od koreňa po jeho list: vľavo je 0, vpravo 1.
hint-root-first = To je od listu nahor. Začnite v koreni.
ask-lzw-output = Slovo sa začína na { $symbol }. Ktorý kód vypíšeme?
hint-lzw-output = Čítajte, kým je slovo v slovníku, a potom vezmite jeho kód.
hint-lzw-longer-word = To je kód jedného symbolu, no slovník tu pozná dlhšie slovo.
hint-lzw-not-the-new-code = To je kód budúcej položky. Vypisuje sa už známe slovo.
ask-lzw-entry = Ktorý reťazec dostane v slovníku kód { $code }?
hint-lzw-entry = { $decoding ->
    [yes] Je to predposledný reťazec s prvým symbolom posledného.
   *[no] Je to práve vypísané slovo s ďalším symbolom.
  }
hint-lzw-one-more = To už v slovníku je. Nová položka je o symbol dlhšia.
ask-lzw-string = Ktorý reťazec má kód { $code }?
hint-lzw-unknown = Je to práve vznikajúca položka: predošlý reťazec a jeho vlastný prvý symbol.
hint-lzw-look-up = Je v slovníku; vyhľadajte ho tam.
ask-pair = Ktorý pár vypíšeme pre frázu { $number }?
hint-pair = Zostupujte v trie, kým to text dovolí: číslo toho uzla, potom ďalší symbol.
hint-pair-longer = V trie je hrana pre ten symbol, fráza teda pokračuje.
hint-pair-earlier-number = V páre je číslo skoršej frázy, nie tej novej.
ask-phrase = Čo je t({ $phrase }) podľa páru { $pair }?
hint-phrase = Vezmite t({ $earlier }) z tabuľky a pridajte symbol páru.
hint-phrase-symbol = To je skoršia fráza; treba ešte pridať symbol páru.

ask-side = { $key } je pri uzle { $node }. Ktorá vetva?
hint-side = { $ascending ->
    [yes] Menšie
   *[no] Väčšie
  } kľúče sú vľavo.
hint-equal-key = Vľavo ide len kľúč, ktorý je ostro skôr.
ask-replacement = Ktorý kľúč nahradí { $key }?
hint-replacement = V poradí musí susediť s mazaným kľúčom, inak poruší pravidlo stromu.
hint-not-the-child = To je len syn. Zostupujte smerom k mazanému kľúču, kým sa dá.
also-other-neighbour = ✓ Platí: je to sused z druhej strany, ktorého volia iné kurzy.
ask-rotation = Ktorá rotácia opraví { $node }?
hint-rotation-side = Posledná rotácia smeruje preč od privysokej strany.
hint-rotation-child = Pozrite na vyššieho syna: dve rotácie treba, len ak sa nakláňa opačne.
ask-trie-added = Koľko uzlov pridá { $word }, ak nerátame list $?
hint-trie-added = Choďte po existujúcej ceste; každý ďalší symbol chce uzol.
hint-trie-marker = O jeden viac: neráta sa list $ ani spoločný uzol.
ask-trie-removed = Koľko uzlov zanikne zmazaním { $word }, ak nerátame list $?
hint-trie-removed = Uzly mažeme zdola, až po ten, čo má inú hranu alebo ukončuje iné slovo.
ask-trie-found = Nájde sa { $word }?
hint-trie-found = Cesta nestačí: v jej poslednom uzle sa musí končiť slovo.
ask-trie-extends = Na čo sa doplní { $word }?
hint-trie-extends = Pokračujte, kým je cesta jediná a nekončí sa slovo.
ask-trie-longest = Ktoré najdlhšie uložené slovo je prefixom { $word }?
ask-colour = Akú farbu dostane uzol vyznačenej oblasti?
hint-mixed = Pozrite každý pixel: jediný inej farby robí oblasť zmiešanou.
hint-even = Líši sa vnútri nejaký pixel? Čierna je vykreslená, doplnený okraj je biely.
ask-part = { $solid ->
    [yes] Ktorá časť vyznačenej oblasti (0 až 7) obsahuje { $point }?
   *[no] Ktorá časť vyznačenej oblasti obsahuje { $point }?
  }
hint-part = Najprv je riadok, potom stĺpec; oba sa číslujú od 0 zľava hore.
ask-how-many = Ostáva zaplatiť { $left }. Koľko mincí { $coin } vezmeme pažravo?
hint-how-many = Toľko, koľko sa ich do sumy zmestí; možno aj žiadnu.
ask-coin-cell = Koľko je { $cell }, minimum mincí pre { $amount }? (inf, ak sa nedá)
hint-coin-cell = Pre každú možnú mincu vyhľadajte zvyšok; k minimu pridajte 1.
hint-coin-itself = Ešte raz: ráta sa aj prvá zaplatená minca.
hint-not-greedy = Toľko vyjde pažravo. Skúste začať aj menšou mincou.

notice-seed = seed { $seed }
error-alphabet-too-small = náhodný vstup tejto lekcie vyžaduje abecedu veľkosti { $count }; rozšírte --alphabet

check-right = ✓ { $key }: správne.
check-right-otherwise = ✓ { $key }: správne podľa inej konvencie: { $convention }.
check-wrong = ✗ { $key }: chybne.
check-strict = Podľa inej konvencie ({ $convention }) je to správne, no --strict uzná len tú zvolenú.
check-entry-differs = Prvá chybná položka je { $place }: máte { $given }, má byť { $expected }.
check-entry-missing = Položka { $place } chýba; má byť { $expected }.
check-entry-extra = Položka { $place }, { $given }, je navyše.
check-value-differs = Máte { $given }, má byť { $expected }.
check-step = Krok { $step }: { $sentence }
check-open = Uvidíte to tým istým príkazom s --step { $step } namiesto --check.
rival-shifts-from-one = posuny číslované od 1
rival-next-from-minus-one = tabuľka s −1 na začiatku
rival-next-lowered = každá položka o 1 menšia
rival-optimal-code = iný prefixový kód rovnakej, optimálnej dĺžky
rival-fewest-coins = iná platba s rovnako malým počtom mincí
judge-not-prefix-free = Kód nie je prefixový: { $shorter } je začiatkom { $longer }.
judge-not-optimal = Kód je prefixový, no nie optimálny: má dĺžku { $bits }, minimum je { $least }.
judge-no-such-coin = Minca { $coin } neexistuje.
judge-wrong-sum = Súčet mincí je { $sum }, nie { $amount }.
judge-not-fewest = Suma sedí, no počet mincí je { $count } a minimum { $fewest }.
judge-not-greedy = Je to optimálna platba, no nie tá pažravá.
error-check-form = --check „{ $check }“ nemožno prečítať; píšte KĽÚČ=ODPOVEĎ, kde KĽÚČ je z { $keys }
error-check-key = výsledok nemá kľúč „{ $key }“; možnosti: { $keys }
error-check-unreadable = „{ $answer }“ nemožno čítať ako odpoveď pre { $key }; píšte ju ako { $example }
error-check-format = --check vypisuje verdikty ako text alebo json; zvoľte jeden z nich
