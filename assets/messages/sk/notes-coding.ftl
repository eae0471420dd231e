# Model-written translation.

problem-fixed = Zapíšte text T bitmi, pre každý symbol rovnako veľa, aby sa dal obnoviť.
problem-prefix = { $decoding ->
    [yes] Nájdite text, ktorého kódové slová dajú spolu tieto znaky.
   *[no] Zapíšte text T daným kódom a zistite, či sa dá obnoviť.
  }
problem-huffman = Dajte každému symbolu kódové slovo z bitov, aby bol text čo najkratší a dal sa obnoviť.
problem-lzw = Zapíšte text T ako čísla, z ktorých každé znamená celé slovo, aby sa dal obnoviť bez tabuľky.
problem-lzw-decode = Nájdite text, ktorý LZW zapísal týmito kódmi.
problem-lz78 = Rozdeľte text T na frázy a každú zapíšte ako pár, aby sa dal obnoviť bez tabuľky.
problem-lz78-decode = Nájdite text, ktorý LZ78 zapísal týmito pármi.
problem-lz77 = Zapíšte text T trojicami, ktoré odkazujú na jeho opakovania.
problem-lz77-decode = Nájdite text, ktorý LZ77 zapísal týmito trojicami.
problem-compare-codes = Zistite, ktorý z piatich kódov zapíše text T najkratšie.
given-symbols = T: text dĺžky n = { $n }: { $text }
given-bits = bity: dĺžka n = { $n }: { $bits }
given-code = kód: { $words }
given-weights = dané: symboly a ich váhy: { $weights }
given-codes = kódy: { $codes }
given-pairs = páry: { $pairs }
given-triples = trojice: { $triples }
term-alphabet = abeceda: rôzne symboly; ich počet je d = { $d }
term-code-word = kódové slovo: bity, 0 či 1, pre jeden symbol
term-width = šírka w: počet bitov každého kódového slova
term-lg = ⌈lg d⌉: koľkokrát treba zdvojnásobiť 1 na aspoň d
term-ascii = ASCII: dohodnutá tabuľka s jedným bajtom (8 bitov) na písmeno
term-fixed-length = pevná dĺžka: na porovnanie, obyčajný kód s rovnakým počtom bitov na symbol; pri d = { $d } je to { $width }
term-prefix-rule = prefixovosť: žiadne slovo nie je prefixom iného
term-code-trie = trie: strom, v ktorom je každé slovo cestou po hranách od koreňa; uzol sa volá podľa cesty k nemu
term-leaf = list: uzol, pod ktorým nič nie je
term-weight = váha: počet výskytov symbolu; váha stromu je súčet váh listov
term-code-tree = kódový strom: kódové slovo symbolu je cesta z koreňa hore do jeho listu, 0 vľavo a 1 vpravo
term-queue = Q: front stromov čakajúcich na spojenie
term-entropy = entropia: dolná hranica bitov na symbol celého textu pre kódy po symboloch: súčet p × lg(1/p), kde p = počet/n a lg je dvojkový logaritmus
term-dictionary = slovník D: slová s číslami, čiže kódmi; postupne rastie
term-lzw-word = w, c: doterajšie slovo a ďalší symbol; w+c ich spojí
term-lzw-strings = s, last: slovo tohto kódu a predošlé; first(s) je jeho prvý symbol
term-new-code = new: prvý voľný kód, dostane ho ďalšia položka
term-maxcode = MAXCODE: najväčší kód pri dohodnutej šírke { $bits } b: { $most }
term-phrase = fráza: úsek textu; frázy sa číslujú a fráza 0 je prázdna
term-pair = pár: číslo skoršej frázy a jeden ďalší symbol
term-phrase-trie = trie: strom, kde hrany do uzla (v) dávajú frázu v
term-phrase-table = t(i): fráza číslo i; ε je prázdna
term-pair-bits = bity: { $number } na číslo v páre, tu najviac { $largest }, a { $symbol } na jeho symbol
term-triple = trojica: (off, len, c) znamená ísť o off späť, skopírovať úsek dĺžky len a pridať symbol c; off je odstup
term-lz77-window = okno: opakovanie smie mať odstup najviac { $window }
term-lookahead = výhľad: opakovanie smie mať dĺžku najviac { $lookahead }
term-triple-bits = bity: { $offset } na odstup, tu najviac { $furthest }, { $length } na dĺžku, najviac { $longest }, a { $symbol } na symbol
term-huffman = Huffman: krátke slová pre časté symboly, dlhé pre zriedkavé
term-dictionary-codes = LZW, LZ78, LZ77: slovníkové kódy, odkazujú na celé skoršie úseky
term-code-table = tabuľka: čo musí byť v súbore navyše; slovníkový kód ju pri dohodnutej abecede nepotrebuje
fixed-idea = Očíslujeme d symbolov od 0 a každé číslo zapíšeme binárne s rovnakou šírkou. Každý ďalší bit zdvojnásobí počet slov,
  preto ⌈lg d⌉ bitov stačí a menej nie.
fixed-example = Pri d = { $d } je počet bitov vlastného kódu { $own }. S bajtom na symbol je to { $ascii }.
fixed-why = Všetky slová sú rôzne a rovnako dlhé, rozdelením bitov na bloky teda dostaneme späť tie isté slová. Poslúžilo by
  hocijaké priradenie rôznych slov; číslovanie po poradí je len najjednoduchšie.
fixed-analysis = Kódovanie aj dekódovanie trvá Θ(n) a text zaberie n × ⌈lg d⌉ bitov. Najlepšie je to, keď je d mocnina dvoch a všetky
  symboly sú rovnako časté, najhoršie, keď takmer celý text tvorí jeden symbol. Tabuľka zaberie ďalších O(d), krátky text teda získa málo.
fixed-uses = ASCII, UTF-32 a DNA s 2 bitmi na bázu. Každý symbol je dostupný hneď, lebo jeho miesto poznáme.
fixed-books = Nazýva sa aj naivná metóda alebo blokový (rovnomerný) kód. lg je logaritmus so základom 2.
prefix-idea = Rôzne dlhé slová môžu ušetriť bity, no dekóder musí spoznať, kde sa ktoré končí. Dokáže to, ak žiadne slovo nie je
  začiatkom iného. V trie z týchto slov to znamená, že každý symbol je v liste.
prefix-why = Na začiatok bitov sedí len jedno slovo: keby sedeli dve, kratšie by bolo prefixom dlhšieho. Prvý symbol je teda istý,
  potom druhý a tak ďalej.
prefix-analysis = Stavba trie trvá Θ z celkovej dĺžky slov a dekódovanie n znakov Θ(n). Text je najkratší, ak majú najčastejšie
  symboly najkratšie slová, a najdlhší v opačnom prípade. Bez prefixovosti trvá spočítanie čítaní O(n × najdlhšie slovo) a môže ich
  byť exponenciálne veľa.
prefix-uses = UTF-8, telefónne predvoľby krajín a Huffmanov kód v ZIP a JPEG. Morzeovka prefixová nie je a potrebuje pauzy medzi písmenami.
prefix-books = Nazýva sa aj bezprefixový alebo okamžite dekódovateľný kód. S dĺžkami l existuje práve vtedy, keď je súčet všetkých
  2^−l najviac 1, čo je Kraftova nerovnosť.
huffman-idea = Dva najzriedkavejšie symboly si môžu dovoliť najdlhšie slová, preto z nich urobíme súrodencov na spodku stromu. Ďalej
  berieme dvojicu ako jeden symbol so súčtom ich váh a opakujeme to, kým neostane jeden strom. Text čítame dvakrát: pri počítaní
  a pri kódovaní.
huffman-example = Pri d = { $d } je počet spojení d − 1 = { $merges } a priemerný počet bitov na symbol je { $average }.
huffman-why = Symboly sú v listoch, žiadne slovo teda nie je prefixom iného a dekódovanie je jednoznačné. V niektorom optimálnom strome
  sú dva najľahšie symboly najhlbšími súrodencami, lebo ich výmena nadol text nikdy nepredĺži. Ich spojením vznikne tá istá úloha,
  o symbol menšia. Žiadny kód po symboloch preto nie je kratší. Pri rovnosti váh môžu vzniknúť iné stromy, no s rovnakou dĺžkou.
huffman-analysis = Počítanie a kódovanie trvá Θ(n). Front je prioritný, s výberom minima, uložený ako binárna halda, takže každé
  z d − 1 spojení trvá O(lg d) a všetky O(d lg d). Priemerné slovo presahuje entropiu o menej než 1 bit. Zisk je najväčší pri veľmi
  nerovnakých váhach a nulový, keď je d mocnina dvoch a všetky váhy sú rovnaké. Súbor musí obsahovať strom, krátke texty teda získajú málo.
huffman-uses = Ako posledná fáza v ZIP, gzip a PNG, po LZ77, a tiež v JPEG a MP3.
huffman-books = Knihy sa líšia v tom, ako rozhodujú pri rovnosti (--ties) a ktorý strom ide vľavo (--left). Kódové slová sú potom iné,
  no rovnako dobré, a --check ich uzná. Váhami môžu byť počty aj pravdepodobnosti (--weights).
lzw-idea = Vypíšeme kód najdlhšieho slova, ktoré slovník pozná, a pridáme toto slovo s ďalším symbolom. Každé opakovanie predĺži slovo
  o symbol, časté úseky sa teda časom posielajú jediným kódom. Všetky kódy sú rovnako široké.
lzw-example = Nové položky: { $entries }. Najdlhšie poslané slovo má dĺžku { $longest }.
lzw-why = Dekóder si vie každú položku vytvoriť sám: je to slovo s prvým symbolom ďalšieho. Je teda o položku pozadu. Ak dostane kód
  práve tejto položky, slovo sa začína ako predošlé, je to teda predošlé slovo s vlastným prvým symbolom. Keď by ďalší kód prekročil
  MAXCODE, obe strany prestanú pridávať.
lzw-analysis = Θ(n) oboma smermi, ak je slovníkom trie alebo hašovacia tabuľka. V najlepšom prípade, pri jednom opakovanom písmene, stačí
  na n symbolov Θ(√n) kódov. V najhoršom sa nič neopakuje a každý symbol zaberie celý kód, takže text narastie. Slovník zaberá
  O(MAXCODE) pamäte.
lzw-uses = GIF, TIFF, unixový program compress a staršie súbory PDF. Text číta len raz a neposiela tabuľku.
lzw-books = Kódy sa začínajú od 0 či 1 (--first-code), alebo až za celým ASCII (--ascii, --seven-bit). Skutočné formáty majú kód
  vyhradený pre koniec (--stop-code) a šírku nechávajú rásť (--grow).
lz78-idea = Čítame, kým je úsek známou frázou. Prvý symbol, s ktorým je nový, ukončí frázu a tá sa pošle ako číslo známej frázy a tento
  symbol. Trie nájde známu frázu jedným krokom na symbol.
lz78-why = Pár odkazuje len na skoršiu frázu, ktorú už dekóder má. Vytvorí teda tie isté frázy v tom istom poradí a zapíše ich za sebou.
lz78-analysis = Θ(n) oboma smermi a jeden uzol na frázu. V najlepšom prípade, pri jednom opakovanom písmene, stačí na n symbolov Θ(√n)
  párov. V najhoršom sú všetky symboly rôzne a každý zaberie celý pár. Frázy rastú len po jednom symbole, na väčší zisk teda treba dlhý text.
lz78-uses = Najmä cez svojho potomka LZW, vo formáte GIF. ZIP, gzip a PNG používajú starší LZ77.
lz78-books = Páry sa píšu 2w, (2,w) alebo ⟨2,w⟩ a niektoré knihy uvádzajú číslo binárne. Líšia sa aj v poslednom páre, keď sa text
  končí v známej fráze.
lz77-idea = Čo bolo v texte pred chvíľou, často príde znova. Povieme teda, kde to bolo a aké je to dlhé, a pridáme jeden symbol, aby
  sme postúpili aj tam, kde sa nič neopakuje.
lz77-example = Najdlhšia kópia má dĺžku { $length } a najväčší odstup je { $offset }.
lz77-why = Kópia sa začína v tom, čo už dekóder zapísal, a vzniká po symboloch. Môže teda zasahovať aj sama do seba: odstup 1 zopakuje
  jeden symbol veľakrát.
lz77-analysis = Dekódovanie trvá Θ(n). Pri skúšaní každého odstupu trvá kódovanie v najhoršom prípade O(n × okno); s indexom okna je
  približne lineárne. V najlepšom prípade každá kópia vyplní výhľad. V najhoršom sa nič neopakuje a každý symbol zaberie celú trojicu.
lz77-uses = ZIP, gzip a PNG, kde odstupy a dĺžky potom skráti Huffmanov kód.
lz77-books = Okno sa nazýva aj vyhľadávací buffer. Niektoré knihy rátajú do výhľadu aj symbol trojice alebo z rovnakých opakovaní berú
  najvzdialenejšie. Skutočné formáty určujú šírku polí podľa okna a výhľadu, nie podľa najväčšej použitej hodnoty.
compare-codes-idea = Bity sa dajú šetriť dvoma spôsobmi. Huffman využíva početnosti jednotlivých symbolov. Slovníkové kódy využívajú
  úseky, ktoré sa opakujú. Kto vyhrá, závisí od textu.
compare-codes-why = Každý z týchto kódov sa dá dekódovať, ich dĺžky teda možno férovo porovnať, ak rátame aj prípadnú tabuľku. Žiadny
  kód po symboloch sa nedostane pod entropiu. Slovníkový môže, lebo symboly neberie po jednom.
compare-codes-analysis = Všetky trvajú približne Θ(n). Huffman je najlepší pri nerovnakých početnostiach bez opakovaní a nikdy nie je
  horší než pevná dĺžka. Slovníkové kódy sú najlepšie pri dlhých opakovaniach a najhoršie pri krátkych či náhodných textoch, ktoré predĺžia.
compare-codes-uses = ZIP, gzip a PNG používajú oba spôsoby: najprv LZ77, potom Huffmanov kód. GIF používa len LZW.
compare-codes-books = Knihy uvádzajú kompresný pomer, ako podiel novej a pôvodnej veľkosti alebo naopak, a často porovnávajú s 8 bitmi
  na symbol.
huffman-entropy = Entropia je { $sum }.
