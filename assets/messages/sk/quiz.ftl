# Model-written translation.

## The quiz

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
form-numbers-in-order = čísla v tomto poradí
form-key = kľúč
form-keys = kľúče v poradí
form-row = hodnota pre každý stĺpec
also-other-convention = ✓ Platí podľa inej konvencie: { $convention }.
hint-closing = Prejdite si to ešte raz podľa zadania.
key-shift-arrows = Shift+šípky
form-brackets = strom, napr. 8(3(1,-),10)
form-word = symboly
form-bits = bity
form-two-trees = symboly dvoch stromov
form-pair = číslo, symbol
choice-left = ľavá
choice-right = pravá
choice-right-left = pravá-ľavá
choice-left-right = ľavá-pravá
words-for-left = ľavá ľavú ľavý ľavé ľavo ľavej ľavou vľavo doľava naľavo ľavotočivá
words-for-right = pravá pravú pravý pravé pravo pravej pravou vpravo doprava napravo pravotočivá
choice-black = čierna
choice-white = biela
choice-grey = sivá

## Questions, each followed by its hints

ask-row-cost = Koľko porovnaní potrebuje { $pattern } pri posune { $shift }?
hint-row-cost = Porovnávajte po písmenách a skončite pri prvej nezhode.
hint-mismatch-counts = Ráta sa aj posledné porovnanie, či je zhodou, alebo nie.
ask-shift-table = Čo bude v hotovej tabuľke vzorky { $pattern } pre { $symbols }?
hint-shift-table = { $last ->
    [yes] Vynechajte posledné písmeno a rátajte od posledného výskytu symbolu po koniec vzorky.
   *[no] Rátajte od posledného výskytu symbolu po miesto hneď za vzorkou.
  } Iné symboly majú { $longest }.
hint-shift-last-place = To je podľa prvého výskytu symbolu. Neskorší ho prepíše.
ask-spurious = Posun { $shift } má haš vzorky { $pattern }. Je to falošná zhoda?
hint-spurious = Zhoda je falošná, ak sa písmená okna líšia od vzorky.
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
ask-decoding = Aký text kódujú bity { $bits }?
hint-decoding = Zľava opakovane oddeľujte to jediné kódové slovo, ktoré sedí.
reason-decoding = Bity sa delia na kódové slová { $words }.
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
ask-ways = Koľkými spôsobmi možno čítať znaky od č. { $number }?
hint-ways = Pre každé slovo, ktoré tu sedí, vezmite počet hneď za ním a sčítajte ich.
ask-merge = Ktoré dva stromy teraz spojíme?
pane-trees-unsorted = Stromy podľa abecedy
pane-weights = Váhy
hint-merge = Vezmite dva s najmenšou váhou v koreni; rátajú sa aj spojené stromy.
also-other-tie = ✓ Platí: sú rovnako ľahké a iné pravidlo pri rovnosti ich vyberie.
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
hint-triple-window = Opakovanie sa musí začínať pred týmto miestom, s odstupom 1 až { $most }.
hint-triple-too-long = Opakovanie smie mať dĺžku najviac { $most } a musí nechať symbol pre trojicu.
hint-triple-no-repeat = Úsek s týmto odstupom sa s textom tu nezhoduje v takej dĺžke.
hint-triple-too-short = Existuje dlhšie opakovanie. Smie zasahovať aj do symbolov, ktoré zapisuje.
hint-triple-symbol = Opakovanie je správne. Symbol je ten, ktorý nasleduje hneď za ním.
ask-parent = Vkladáme { $key }. Pod ktorým uzlom bude visieť?
ask-path = S ktorými kľúčmi sa od koreňa porovná { $key }?

hint-side = { $ascending ->
    [yes] Menšie
   *[no] Väčšie
  } kľúče sú vľavo.
ask-replacement = Ktorý kľúč nahradí { $key }?
hint-replacement = V poradí musí susediť s mazaným kľúčom, inak poruší pravidlo stromu.
hint-not-the-child = To je len syn. Zostupujte smerom k mazanému kľúču, kým sa dá.
also-other-neighbour = ✓ Platí: je to sused z druhej strany, ktorého volia iné kurzy.
ask-balance = Aké bude vyváženie uzla { $node }?
hint-balance = Spočítajte úrovne na oboch jeho stranách v terajšom strome.
hint-balance-sign = Je to pravá výška mínus ľavá.
ask-rotation = Ktorá rotácia opraví { $node }?
hint-rotation-side = Posledná rotácia smeruje preč od privysokej strany.
hint-rotation-child = Pozrite na vyššieho syna: dve rotácie treba, len ak sa nakláňa opačne.
ask-subtree = Ako bude vyzerať podstrom, ktorý má teraz koreň { $node }?
hint-subtree = Uzol, ktorý ide nahor, dostane bývalého otca za syna. Poradie kľúčov ostáva.
ask-trie-added = Koľko uzlov pridá { $word }, ak nerátame list $?
hint-trie-added = Choďte po existujúcej ceste; každý ďalší symbol chce uzol.
hint-trie-marker = O jeden viac: neráta sa list $ ani spoločný uzol.
reason-trie-added = { $count ->
    [0] Celá jeho cesta už existuje.
    [one] Nový je len uzol pre { $nodes }.
   *[other] Nové sú uzly pre { $nodes }.
  }
reason-trie-removed = { $count ->
    [0] Každý uzol jeho cesty je stále potrebný.
    [one] Len uzol pre { $nodes } už nie je potrebný.
   *[other] Uzly pre { $nodes } už nie sú potrebné.
  }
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
    [yes] V ktorej časti vyznačenej oblasti (0 až 7) leží { $point }?
   *[no] V ktorej časti vyznačenej oblasti leží { $point }?
  }
hint-part = Najprv je riadok, potom stĺpec; oba sa číslujú od 0 zľava hore.
ask-how-many = Ostáva zaplatiť { $left }. Koľko mincí { $coin } vezmeme pažravo?
hint-how-many = Toľko, koľko sa ich do sumy zmestí; možno aj žiadnu.
ask-coin-cell = Koľko je { $cell }, minimum mincí pre { $amount }? (inf, ak sa nedá)
hint-coin-cell = Pre každú možnú mincu vyhľadajte zvyšok; k minimu pridajte 1.
hint-coin-itself = Ešte raz: ráta sa aj prvá zaplatená minca.
hint-not-greedy = Toľko vyjde pažravo. Skúste začať aj menšou mincou.
hint-every-rest = Pre každú možnú mincu vyhľadajte zvyšok. Dá sa niektorý zaplatiť?
hint-can-be-paid = Dá sa to: po jednej z mincí ostane zaplatiteľný zvyšok.
ask-choice = Koľko je { $cell }, číslo j prvej mince pri platení { $amount }?
hint-choice = Vezmite mincu, ktorej zvyšok vyžaduje najmenej mincí; z viacerých prvú.
hint-choice-not-value = To je hodnota mince. V tabuľke je jej číslo v zozname.
also-other-choice = ✓ Platí: táto minca je rovnako dobrá. Z viacerých berieme prvú.

## Fresh input

notice-seed = seed { $seed }
error-alphabet-too-small = náhodný vstup tejto lekcie vyžaduje abecedu veľkosti { $count }; rozšírte --alphabet
