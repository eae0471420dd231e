# Model-written translation.

## What the exercises say. With the input, they must allow only one answer, and they name no option.

error-no-exercise = { $command } lekcie len porovnáva, preto nemá cvičenie; zvoľte niektorú z nich
error-exercise-too-large = tento vstup je na ručné riešenie priveľký; použite menší alebo náhodný

## String matching

task-shifts = Uveďte platné posuny: pre každý výskyt počet písmen T pred ním (ak nie sú, -).
task-comparisons = Koľkokrát sa pri hľadaní porovná písmeno T s písmenom P? Rátajú sa aj nezhody.
state-brute-force = Hľadajte P = { $pattern } v texte T hrubou silou: pri každom posune, pri ktorom sa P zmestí, porovnávajte
  zľava po prvú nezhodu.
task-shift-table = Vyplňte tabuľku skokov. { $last ->
    [yes] Vynechajte posledné písmeno P a nájdite c najviac vpravo: shift[c] udáva, koľko miest pred posledným písmenom
      stojí. Ak tam c nie je, je to { $m }.
   *[no] shift[c] je pozícia posledného c v P, rátaná sprava: posledné písmeno P má pozíciu 1. Ak c v P nie je, je to { $m } + 1.
  }
state-quicksearch = Hľadajte P = { $pattern } v texte T algoritmom Quicksearch. Porovnávajte zľava po prvú nezhodu. Potom, pri
  zhode aj nezhode, posuňte P o shift[c], kde c je písmeno T hneď za P. Skončite, ak také nie je alebo sa P už nezmestí.
state-horspool = Hľadajte P = { $pattern } v texte T Horspoolovým algoritmom. Porovnávajte sprava po prvú nezhodu. Potom, pri
  zhode aj nezhode, posuňte P o shift[c], kde c je písmeno T oproti poslednému písmenu P. Skončite, keď sa P už nezmestí.
state-boyer-moore = Hľadajte P = { $pattern } v texte T algoritmom Boyer–Moore, porovnávajte sprava. Ak sa po k zhodných
  písmenách P[j] líši od písmena textu c, posuňte P o väčšie z čísel good[j] a shift[c] − k. Po výskyte posuňte P o
  good[{ $first }]. Skončite, keď sa P už nezmestí.
task-good-suffix = Vyplňte good[j]: najmenší posun kópie P doprava (aspoň 1), po ktorom sa kópia s P zhoduje za pozíciou j
  a na pozícii j sa líši. Pozícia, ktorú už kópia minula, spĺňa obe podmienky.
state-kmp-table = Pripravte hľadanie P = { $pattern } algoritmom Knuth–Morris–Pratt.
state-kmp = Hľadajte P = { $pattern } v texte T algoritmom Knuth–Morris–Pratt. Po nezhode či výskyte zachovajte toľko zhodných
  písmen, koľko udáva tabuľka pre posledné z nich, a v T sa nikdy nevracajte. Ak sa nezhodovalo žiadne{ $strong ->
    [yes] , alebo ak tabuľka dáva −1, začnite odznova na ďalšom písmene
   *[no] , prejdite na ďalšie písmeno
  } T. Pokračujte až do konca T, aj keď ho P presahuje.
task-next = Vyplňte { $table }[j]: dĺžku najdlhšieho vlastného prefixu P[{ $first }..j], ktorý je aj jeho sufixom.
task-strong = Vyplňte { $table }[j]: dĺžku najdlhšieho vlastného prefixu P[{ $first }..j], ktorý je aj jeho sufixom a za ktorým
  je v P iné písmeno než P[j+1]. Ak vyhovuje len prázdny prefix, píšte 0, ak žiadny, −1. Pre posledné j na ďalšom písmene
  nezáleží.
state-borders = Okraj reťazca je jeho vlastný prefix, ktorý je aj jeho sufixom. Prázdny reťazec je okrajom vždy. Nájdite
  okraje každého prefixu P[1..j] reťazca P = { $pattern }.
task-borders = Vyplňte H(j): dĺžky všetkých okrajov P[1..j] v ľubovoľnom poradí, oddelené čiarkami.
task-longest-border = Vyplňte next(j): dĺžku najdlhšieho okraja P[1..j].
state-rabin-karp = Hľadajte P = { $pattern } v texte T algoritmom Rabin–Karp. Haš reťazca je jeho hodnota ako čísla so základom
  { $radix }, modulo { $modulus }. Okno s posunom s je dlhé ako P a počet písmen T pred ním je s.
state-digits = Každý symbol predstavuje cifru:
task-pattern-hash = Uveďte haš P.
task-hashes = Vyplňte haš každého okna.
task-spurious = Uveďte posuny falošných zhôd, kde sa zhodujú len haše (ak nie sú, -).

## Coding

heading-value = hodnota
heading-phrase = fráza
label-bits = Bity
label-average = Bity na symbol
label-prefix-free = Prefixový
task-text = Napíšte dekódovaný text.
task-bits = Napíšte zakódovaný text.
task-total-bits = Koľko bitov má zakódovaný text?
state-fixed = Zakódujte text { $text } kódom, ktorého slová sú všetky rovnako dlhé.
task-width = Koľko bitov musí mať kódové slovo, aby mal každý symbol v tabuľke vlastné? Uveďte najmenší počet, aspoň 1.
task-fixed-codes = { $ascii ->
    [yes] Vyplňte kódové slovo každého symbolu: jeho hodnotu binárne, na 8 bitov.
   *[no] Vyplňte kódové slová: symboly očíslujte od 0 v poradí tabuľky a každé číslo zapíšte binárne na tento počet bitov.
  }
state-prefix = Zakódujte text { $text } týmto kódom.
task-prefix-free = Je kód prefixový, teda žiadne kódové slovo nie je začiatkom iného? Odpovedzte áno alebo nie.
state-prefix-decode = Dekódujte { $bits } týmto kódom.
task-readings = Tento kód nie je prefixový. Uveďte všetky texty, ktoré sa zakódujú na tieto znaky, oddelené čiarkami
  (ak nie sú, -).
state-huffman = Zostrojte Huffmanov kód pre text { $text }.
state-huffman-weights = Zostrojte Huffmanov kód pre váhy v tabuľke.
state-huffman-lone = Ak je symbol jediný, dostane kódové slovo 0.
state-huffman-rules = Začnite s listom pre každý symbol a vždy spojte dva najľahšie stromy. Pri rovnakej váhe { $ties ->
    [shallow] má prednosť nižší strom, potom ten, ktorý obsahuje symbol uvedený v tabuľke najskôr.
    [oldest] idú najprv listy v poradí tabuľky, potom spojené stromy v poradí vzniku.
    [newest] idú najprv spojené stromy od najnovšieho, potom listy v poradí tabuľky.
   *[alphabetical] má prednosť strom, ktorý obsahuje symbol uvedený v tabuľke najskôr.
  } { $left ->
    [heavier] Ľavým synom bude strom vybraný ako druhý.
    [alphabetical] Ľavým synom bude ten z dvojice, ktorý obsahuje symbol uvedený v tabuľke najskôr.
   *[lighter] Ľavým synom bude strom vybraný ako prvý.
  } Vľavo je 0, vpravo 1.
task-frequencies = Vyplňte váhu každého symbolu: počet jeho výskytov.
task-codes = Vyplňte kódové slová.
task-average-bits = Uveďte vážený priemer dĺžok kódových slov, zaokrúhlený na dve desatinné miesta.
task-decoded = Dekódujte { $bits } svojím kódom.
state-lzw = Zakódujte text { $text } algoritmom LZW. Opakovane oddeľte jeho najdlhší začiatok, ktorý je v slovníku, vypíšte kód
  tohto reťazca a do slovníka pridajte tento reťazec s ďalším symbolom, ak nejaký nasleduje.
state-lzw-decode = Dekódujte kódy LZW { $codes }. Každý kód okrem prvého pridá položku: reťazec predošlého kódu a za ním prvý
  symbol reťazca aktuálneho kódu. Kód môže označovať aj položku, ktorú sám pridáva.
state-lzw-dictionary = { $ascii ->
    [yes] Na začiatku je v slovníku { $count } znakov, medzi nimi tieto.
   *[no] Na začiatku sú v slovníku tieto symboly.
  } Nové položky dostávajú kódy od { $next }.
state-lzw-full = Kódom { $most } sa slovník zaplní a ďalej sa nemení.
task-lzw-codes = Vyplňte v poradí kódy na výstupe.
task-entries = Vyplňte reťazce, ktoré sa pridajú do slovníka.
task-lzw-bits = Koľko bitov má výstup, ak počet bitov na kód je { $width }?
state-lz78 = Zakódujte text { $text } algoritmom LZ78. Opakovane oddeľte jeho najdlhší začiatok, ktorý je známou frázou,
  spolu s jedným ďalším symbolom.
state-lz78-decode = Dekódujte páry LZ78 { $pairs }.
state-lz78-pairs = Fráza 0 je prázdna. Pár (k,c) je fráza k a za ňou symbol c; stane sa ďalšou frázou (číslujú sa od 1).
  Ak sa text končí známou frázou k, posledný pár je (k,), bez symbolu.
task-pairs = Vyplňte v poradí páry.
task-lz78-bits = Koľko bitov má výstup? Každé k zaberá toľko bitov, koľko potrebuje najväčšie k vo vašich pároch, aspoň však 1.
  Každý symbol zaberá { $symbol }, chýbajúci nič.
state-lz77 = Zakódujte text { $text } algoritmom LZ77.
state-lz77-decode = Dekódujte trojice LZ77 { $triples }.
state-lz77-triples = Trojica (o,l,c) skopíruje po jednom l symbolov od miesta s odstupom o dozadu a potom pridá symbol c.
  Kópia smie zasahovať aj do toho, čo práve zapísala.
state-lz77-choice = Zvoľte najdlhšiu kópiu, po ktorej ostane symbol pre c; z rovnako dlhých tú s najmenším o. Platí
  o ≤ { $window } a l ≤ { $lookahead }. Ak nie je čo kopírovať, píšte (0,0,c).
task-triples = Vyplňte v poradí trojice.
task-lz77-bits = Koľko bitov má výstup? Každé o zaberá toľko bitov, koľko potrebuje najväčšie o vo vašich trojiciach, aspoň
  však 1; to isté platí pre l. Každý symbol zaberá { $symbol }.

## Trees

heading-path = porovnané
heading-layer = vrstva
label-postorder = Postorder
label-height = Výška
label-left-rotations = Doľava
label-right-rotations = Doprava
state-tree = Začnite s prázdnym { $avl ->
    [yes] AVL stromom.
   *[no] binárnym vyhľadávacím stromom.
  }
state-tree-operation = { $operation ->
    [insert] Potom vložte { $keys }.
    [search] Potom vyhľadajte { $keys }.
    [delete] Potom zmažte { $keys }.
   *[build] Vložte { $keys } v tomto poradí.
  }
state-tree-order = { $numeric ->
    [yes] { $ascending ->
        [yes] Menšie kľúče idú vľavo.
       *[no] Väčšie kľúče idú vľavo.
      }
   *[no] Kľúče sa porovnávajú po znakoch: číslice sú pred veľkými písmenami a tie pred malými. { $ascending ->
        [yes] Skoršie kľúče idú vľavo.
       *[no] Neskoršie kľúče idú vľavo.
      }
  }
state-tree-equal = { $duplicates ->
    [ignore] Kľúč, ktorý už v strome je, sa nevkladá.
   *[right] Rovnaký kľúč ide vpravo a hľadanie sa končí pri prvom, na ktorý narazí.
  }
state-tree-deletion = Mazaný uzol s dvoma synmi sa nahradí { $replace ->
    [predecessor] najpravejším uzlom jeho ľavého podstromu.
   *[successor] najľavejším uzlom jeho pravého podstromu.
  }
state-avl = Po každej zmene vyvažujte zdola nahor. Ak je vnútorný podstrom vyššieho syna vyšší než jeho vonkajší, rotujte
  dvakrát, inak raz.
task-search-paths = Pre každé hľadanie uveďte od koreňa kľúče, na ktoré narazí, oddelené čiarkami (ak nie sú, -).
task-tree = Zapíšte výsledný strom ako kľúč(ľavý,pravý), chýbajúceho syna ako -, napr. a(b,c(-,d)).
task-postorder = Uveďte kľúče výsledného stromu v poradí postorder: ľavý podstrom, pravý podstrom, uzol.
task-height = Uveďte výšku výsledného stromu. List má výšku 0, prázdny strom −1.
task-left-rotations = Koľko je spolu rotácií doľava, ktoré dvíhajú pravého syna? Dvojitá rotácia sa ráta ako jedna každým smerom.
task-right-rotations = Koľko je spolu rotácií doprava, ktoré dvíhajú ľavého syna? Dvojitá rotácia sa ráta ako jedna každým smerom.
state-trie = Začnite s prázdnym trie, ktorý má na každej hrane jeden symbol.
state-trie-operation = { $operation ->
    [insert] Potom vložte { $words }.
    [search] Potom vyhľadajte { $words }.
    [delete] Potom zmažte { $words }.
    [complete] Potom doplňte { $words }.
    [longest-prefix] Potom nájdite najdlhší prefix pre { $words }.
    [spell] Potom overte pravopis { $words }.
   *[build] Vložte { $words }.
  }
state-trie-deletion = Mazanie odstráni aj každý uzol, ktorý už žiadne slovo nepotrebuje.
task-trie-answers = Na každý dopyt odpovedzte podľa stavu trie v danej chvíli.
task-trie-answer = { $operation ->
    [complete] Pri dopĺňaní slova uveďte uložené slová, ktoré sa ním začínajú (ak nie sú, -).
    [longest-prefix] Pri najdlhšom prefixe uveďte najdlhšie uložené slovo, ktoré je prefixom daného (ak nie je, -).
    [spell] Pri pravopise uveďte slová, ktoré nie sú uložené ani v danom tvare, ani malými písmenami (ak také nie sú, -).
   *[search] Pri hľadaní píšte áno, ak je slovo uložené, v opačnom prípade píšte nie.
  }
task-trie-words = Uveďte slová, ktoré sú uložené na konci, oddelené čiarkami (ak nie sú, -).
task-trie-nodes = Koľko uzlov má trie na konci, vrátane koreňa? Koniec slova je len označený a nemá vlastný uzol.
state-region = { $solid ->
    [yes] Zostrojte octree tohto objemu, zobrazeného po vrstvách.
   *[no] Zostrojte quadtree tohto obrázka.
  } ● je čierna, · biela. Jednofarebná oblasť je list. Každá iná je sivá a delí sa na { $solid ->
    [yes] 8 rovnakých častí.
   *[no] 4 rovnaké časti.
  }
task-region-tree = Zapíšte strom v poradí preorder, napr. GBWWB…, kde B je čierna, W biela a G sivá. { $solid ->
    [yes] Najprv idú štyria synovia z prvej polovice vrstiev, potom ostatní štyria, vždy v poradí
   *[no] Synovia uzla idú v poradí
  } vľavo hore, vpravo hore, vľavo dole, vpravo dole.
task-region-nodes = Koľko uzlov má strom vrátane koreňa?

## Coin change

label-left = Zvyšok
state-coins = Zaplaťte sumu { $amount } mincami { $coins }. Z každej máte ľubovoľný počet.
state-greedy = Vždy vezmite najväčšiu mincu, ktorá sa ešte zmestí, kým taká existuje.
task-greedy-paid = Uveďte hodnoty všetkých zaplatených mincí, aj s opakovaním (ak nie sú, -).
task-left = Koľko ostane nezaplatené?
state-recursion = Funkcia coins(i) vracia najmenší počet mincí pre i, pričom coins(0) = 0. Pre každé iné i volá coins(i − d)
  pre každú mincu d ≤ i a k najmenšej odpovedi pridá 1; ak sa žiadna minca nezmestí, vráti ∞. { $memo ->
    [yes] Každá odpoveď sa uloží, aj ∞, a volanie, ktorého odpoveď je uložená, sa hneď vráti.
   *[no] Medzi volaniami sa nič neukladá.
  }
task-count = Koľko je { $call }? Namiesto ∞ píšte inf.
task-calls = Koľko volaní sa spolu vykoná? Rátajte aj prvé a tie, ktoré sa hneď vrátia.
state-coin-table = Použite ich čo najmenej: vyplňte tabuľku od sumy 0 nahor.
task-coin-table = Vyplňte coins[i]: najmenší počet mincí, ktoré dajú presne i, alebo inf, ak sa to nedá.
task-choice = Vyplňte choice[i]: poradové číslo (od 1) prvej mince v zozname, ktorá patrí do niektorej optimálnej platby
  sumy i. Pre i = 0 a tam, kde i nemožno zaplatiť, píšte -.
task-walk-back = Uveďte hodnoty mincí, ktorými zaplatíte { $amount }. Vždy vezmite prvú mincu v zozname, ktorá vedie
  k najmenšiemu počtu (ak sa zaplatiť nedá, -).
label-width = Dĺžka slova
state-tree-twin = Ak má však tento náhradný uzol rovnaký kľúč ako jeho otec, vezmite najľavejší uzol pravého podstromu.
state-last-occurrence = Hľadajte P = { $pattern } v texte T Boyerovým–Moorovým pravidlom posledného výskytu, porovnávajte sprava. Pozície sa číslujú od 0. Ak sa P[j] líši od znaku textu c, posuňte P o j − last[c], ale aspoň o 1. Po výskyte ju posuňte o 1. Skončite, keď sa P už nezmestí.
task-last = Vyplňte last[c]: pozíciu najpravejšieho c v P, alebo −1, ak tam nie je.
state-first = Pri prvom výskyte však skončite a uveďte len ten.
state-lzw-stop = Kód { $code } neoznačuje žiadny reťazec: je posledný a ukončuje text.
state-lzw-hex = Všetky kódy sa píšu v šestnástkovej sústave.
task-lzw-growing-bits = Koľko bitov má výstup? Každý kód má toľko bitov, koľko potrebuje najväčší kód v slovníku v čase výpisu, ešte pred pridaním položky v danom kroku.
state-trie-routes = Adresa znamená svojich 32 bitov a prefix a.b.c.d/n prvých n z nich.
task-spurious-count = Koľko je falošných zhôd, kde sa zhodujú len haše?
task-hit-comparisons = Kde sa haše zhodujú, porovnávajú sa písmená zľava po prvú nezhodu. Koľko je to spolu porovnaní?
state-race = Hľadajte P = { $pattern } v texte T každou z piatich metód v tabuľke, až do konca T. KMP pokračuje, aj keď P text
  presahuje, a Boyer–Moore používa obe svoje pravidlá.
task-race = Vyplňte, koľkokrát každá metóda porovná písmeno T s písmenom P. Rátajú sa aj nezhody.
state-contest = Zakódujte text { $text } každým z piatich kódov v tabuľke. Symbol, kód LZW a každé číslo páru či trojice zaberajú
  toľko bitov, koľko potrebuje najväčšia hodnota daného druhu, aspoň však 1. LZW čísluje symboly textu od 0. LZ77 smie kopírovať
  najviac 15 symbolov a symbol má aj jeho posledná trojica.
task-contest = Vyplňte, koľko bitov má každý výstup, bez akejkoľvek tabuľky.
task-entropy = Uveďte entropiu v bitoch na symbol: súčet −p × log2(p) cez podiely p jednotlivých symbolov, zaokrúhlený na dve
  desatinné miesta.
label-entropy = Entropia
label-inorder = Inorder
label-level-order = Po úrovniach
label-balanced = Vyvážený
label-coins = Mince
task-greedy-count = Koľko mincí sa zaplatí? Ak niečo ostane nezaplatené, píšte inf.
task-preorder = Uveďte kľúče výsledného stromu v poradí preorder: uzol, ľavý podstrom, pravý podstrom.
task-inorder = Uveďte kľúče výsledného stromu v poradí inorder: ľavý podstrom, uzol, pravý podstrom.
task-level-order = Uveďte kľúče výsledného stromu po úrovniach, od koreňa nadol a zľava doprava.
task-balanced = Líšia sa vo výslednom strome výšky dvoch podstromov každého uzla najviac o 1? Odpovedzte áno alebo nie.
task-region-queries = Uveďte farbu v každom bode: čierna alebo biela. { $solid ->
    [yes] Bod má tvar (vrstva,riadok,stĺpec).
   *[no] Bod má tvar (riadok,stĺpec).
  } Všetko sa čísluje od 0, od ľavého horného rohu.
heading-column = stĺpec
heading-numbered-row = riadok { $row }
