# Model-written translation.

## The two commands

deflate-title = DEFLATE
deflate-summary = Vytvorí súbor gzip: nájde opakovania ako LZ77 a zapíše ich Huffmanovým kódom
inflate-title = Dekóder DEFLATE
inflate-summary = Číta súbor gzip, ZIP či PNG bit po bite
example-deflate = Malý súbor gzip, dá sa prejsť ručne
example-deflate-dynamic = Text, ktorému sa oplatí vlastný kód
example-inflate = Súbor gzip s pevným blokom
example-inflate-dynamic = Blok s vlastným kódovým stromom
field-write = Výstup
field-hex_bytes = Bajty (hex)
convention-deflate = { $container ->
    [gzip] gzip
    [zlib] zlib
    [png] PNG
    [zip] ZIP
   *[bare] holé bloky
  }; bajty súboru číslujeme od 0

## Phases, panes and headings

phase-repeats = opakovania
phase-huffman = Huffman
phase-kind = typ
phase-header = hlavička
phase-block = blok
phase-length-code = kód dĺžok
phase-lengths = dĺžky
phase-contents = obsah
phase-checksum = kontrola
pane-file = Súbor: bajt sa plní sprava, od najnižšieho bitu
pane-whole-file = Celý súbor
pane-fields = { $phase ->
    [header] Hlavička súboru
    [block] Hlavička bloku
   *[checksum] Koniec súboru
  }
pane-tokens = Literály, opakovania a ich symboly
pane-token-bits = Literály, opakovania a ich bity
pane-huffman-tree = Huffmanov strom
pane-counts-and-lengths = Počty a dĺžky
pane-canonical-code = Kanonický kód
pane-prices = Bity bloku podľa typu
pane-length-code-lengths = Dĺžky slov v kóde dĺžok
pane-length-code = Kód dĺžok
pane-word-lengths = Dĺžky slov bloku v tvare symboly:dĺžka
pane-fixed-code = Pevný kód
heading-byte = bajt
heading-hex = hex
heading-bits = bity
heading-field = pole
heading-symbols = symboly
heading-first-word = prvé slovo
heading-word-length = dĺžka slova
heading-a-byte-later = o bajt ďalej
heading-least-length = min. dĺžka
heading-least-distance = min. odstup
heading-extra-bits = extra bity
outcome-bytes = Bajty
outcome-blocks = Bloky
symbol-end = koniec
symbol-length = dĺžka { $values }
symbol-distance = späť { $values }
symbol-run = { $values } { $same ->
    [yes] znova
   *[no] núl
  }
block-kind = { $kind ->
    [stored] uložený
    [fixed] pevný
   *[dynamic] dynamický
  }
deflate-field-name = { $field ->
    [signature] signatúra
    [version] verzia
    [method] metóda
    [window] metóda, okno
    [flags] príznaky
    [time] čas
    [maker] úsilie, systém
    [promised-crc] CRC-32
    [sizes] veľkosti
    [extra] extra
    [name] názov
    [comment] komentár
    [header-crc] CRC hlavičky
    [chunk] časť
    [image-data] časť
    [last] posledný?
    [kind] typ
    [padding] výplň
    [stored-length] dĺžka
    [complement] doplnok
    [literal-count] literály
    [distance-count] odstupy
    [length-count] kód dĺžok
    [crc] CRC-32
    [adler] Adler-32
   *[size] veľkosť
  }

## Finding repeats, and a code for them

deflate-intro = DEFLATE najprv nahradí opakovania ako LZ77. Potom dá tomu, čo je časté, krátke kódové slová ako Huffmanova metóda.
inflate-intro = Súbor čítame od prvého bitu po posledný. Každé pole určuje, ako čítať to, čo nasleduje.
deflate-repeats-begun = { $first ->
    [yes] Text zľava delíme na literály a opakovania. Opakovanie sa oplatí, len ak má aspoň 3 bajty.
   *[no] Predošlý blok je plný, začína sa teda nový. Jeho opakovania môžu siahať aj do skorších blokov.
  }
deflate-unmatched = Nie je tu opakovanie, ktoré by sa oplatilo, preto je { $byte } literál. Jeho symbolom je jeho hodnota, { $number }.
deflate-put-off = Tu sa opakuje { $here } s dĺžkou { $length }, no o bajt ďalej { $later } s dĺžkou { $longer }. Opakovanie teda
  odložíme a { $byte } bude literál: to je lenivé hľadanie zhody.
deflate-matched = { $copy } je aj o { $distance } späť a o bajt ďalej dlhšie opakovanie nie je. Vypíšeme teda { $repeat } ako
  symboly { $first } a { $second }.
deflate-counting-begun = Pre vlastný kód bloku treba poznať počet výskytov každého symbolu. Aj koniec bloku je symbol.
deflate-counted = Symbol { $symbol } je v tomto bloku { $count ->
    [one] raz
   *[other] { $count }-krát
  }.
deflate-trees-begun = Opakovaným spájaním dvoch najľahších stromov vznikne Huffmanov strom. Literály, dĺžky a koniec majú jeden strom,
  odstupy druhý. Necháme si len hĺbky listov.
deflate-halved = Strom mal hĺbku { $depth }, no slovo smie mať najviac 15 bitov. Každý počet preto vydelíme dvoma a zaokrúhlime nahor,
  čím sa strom zníži.
deflate-measured = V strome { $table ->
    [distances] odstupov
   *[other] literálov
  } je list { $symbol } v hĺbke { $length }. To je dĺžka jeho slova.
deflate-codes-begun = { $writing ->
    [yes] V súbore budú len dĺžky. Slová preto pridelíme podľa pravidla, ktoré vie použiť aj dekóder:
   *[no] V súbore sú len dĺžky a tie na obnovu kódového stromu stačia. Slová boli pridelené podľa pravidla:
  } od najkratších, pri rovnosti podľa čísla.
deflate-first-word = { $table ->
    [distances] Odstupy majú vlastný kód.
    [lengths] Teraz dostanú slová tieto symboly, od najkratších slov.
   *[literals] Najprv idú literály a dĺžky.
  } Prvé slovo tvoria samé nuly, preto { $symbol } dostane { $word }.
deflate-next-word = Počítame ďalej: { $sum }. { $zeros ->
    [0] Dĺžka sa nemení, preto
    [one] Toto slovo je o bit dlhšie, preto pripíšeme 0:
    [few] Toto slovo je o { $zeros } bity dlhšie, preto pripíšeme nuly:
   *[other] Toto slovo je o { $zeros } bitov dlhšie, preto pripíšeme nuly:
  } { $symbol } dostane { $word }.
deflate-pricing-begun = Bloky sú troch typov. Z počtov zistíme, aký dlhý by bol každý, ešte pred zápisom prvého bitu.
deflate-priced = { $kind ->
    [stored] Uložený blok má po hlavičke a dĺžke 8 bitov na každý bajt.
    [fixed] Pevný blok používa kód, ktorý pozná každý dekóder, s 8 či 9 bitmi na literál. Tento kód nemusí obsahovať.
   *[dynamic] Dynamický blok používa práve vytvorené krátke slová, no musí obsahovať aj ich dĺžky.
  } Počet bitov: { $bits }.
deflate-chose = Najmenej bitov, { $bits }, má { $kind ->
    [stored] uložený blok. Tieto bajty sa skomprimovať nedajú.
    [fixed] pevný blok. Vlastný kód by neušetril ani toľko, čo stoja jeho dĺžky, preto ho zahodíme.
   *[dynamic] dynamický blok. Vlastný kód ušetrí viac, než stoja jeho dĺžky.
  }

## The file

deflate-file-begun = { $container ->
    [gzip] Súbor gzip tvorí hlavička, bloky a kontrolný súčet.
    [png] PNG je rad častí (chunkov). Riadky obrázka tvoria jeden prúd zlib v častiach s názvom IDAT.
    [zip] V archíve ZIP má každý súbor hlavičku a za ňou svoje bloky. Toto je prvý súbor.
   *[other] Prúd zlib tvoria dva bajty hlavičky, bloky a kontrolný súčet.
  } Hlavička nie je komprimovaná.
deflate-field = { $field ->
    [signature] Bajty { $value } sú vždy rovnaké. Program podľa nich spozná, aké dáta nasledujú.
    [version] Desaťnásobok verzie ZIP potrebnej na rozbalenie je { $value }.
    [method] Metóda { $value } je DEFLATE.
    [window] Druhá číslica v { $value } je metóda: 8 je DEFLATE. Prvá určuje najväčší odstup opakovania; 7 znamená 32 768.
    [flags] Príznaky sú { $value }. Každý nastavený bit niečo ohlasuje, napríklad ďalšie pole.
    [time] Čas poslednej zmeny originálu je uvedený ako { $value }. Hodnota 0 znamená, že chýba.
    [maker] Bajty { $value } hovoria, ako veľmi sa kompresor snažil a na akom systéme. Dekóder nepotrebuje ani jedno.
    [promised-crc] Kontrolný súčet originálu je uvedený ako { $value }; ak nasleduje až za dátami, je tu 0. Overí sa na konci.
    [sizes] Zbalená a rozbalená veľkosť sú { $value }. Nasledujú dĺžky názvu a poľa extra.
    [extra] Pole extra obsahuje dáta pre iné programy: { $value }.
    [name] Originál sa volal { $value }.
    [comment] Komentár je { $value }.
    [header-crc] { $value } je kontrolný súčet hlavičky a je správny.
    [chunk] Časť { $value } obrázok opisuje, no k jeho riadkom nepatrí. Preskočíme ju.
    [image-data] Tu sa začína prvá časť { $value }. Prípadné ďalšie čítame, akoby na ňu nadväzovali.
    [padding] Pokračuje sa od celého bajtu, zvyšok tohto sa teda nevyužije.
    [stored-length] Počet bajtov v bloku: { $value }.
    [complement] Na kontrolu nasleduje dĺžka znova, so všetkými bitmi prevrátenými: { $value }.
    [literal-count] Dĺžky slov sú uvedené pre prvých { $value } symbolov literálov a dĺžok. Ostatné slovo nemajú.
    [distance-count] Pre odstupy je počet dĺžok { $value }.
    [length-count] Aj tieto dĺžky sú zapísané malým kódom. Z jeho 19 symbolov zoznam uvádza { $value }.
   *[size] Nakoniec ide ako druhá kontrola veľkosť originálu v bajtoch, { $value }.
  }
deflate-no-method = Metóda 0 znamená, že súbor vôbec nie je komprimovaný. Programy pre ZIP to robia, keď by DEFLATE nič neušetril.
deflate-zlib-flags = Bajt { $value } hovorí, ako veľmi sa kompresor snažil. Na kontrolu tiež dopĺňa hlavičku na násobok 31.
deflate-block-begun = Blok sa začína 3 bitmi: či je posledný a akého je typu.
deflate-last = { $last ->
    [yes] Bit 1 hovorí, že tento blok je posledný.
   *[no] Bit 0 hovorí, že nasleduje ďalší blok.
  }
deflate-kind = Číslo sa začína najnižším bitom, bity { $bits } teda dávajú { $value }. { $kind ->
    [stored] Bajty nasledujú bez zmeny.
    [fixed] Blok je v kóde, ktorý pozná každý dekóder.
   *[dynamic] Blok obsahuje vlastný kód v podobe dĺžok jeho slov.
  }
deflate-length-code-begun = Aj dĺžky sú komprimované, kódom dĺžok. Jeho symboly 0 až 15 sú dĺžky, 16 opakuje predošlú dĺžku,
  17 a 18 sú série núl. Najprv idú dĺžky jeho vlastných slov, v pevnom poradí.
deflate-length-of-length = Bity { $bits }, od najnižšieho, dávajú { $length }. V kóde dĺžok teda { $symbol } { $length ->
    [0] nemá slovo
   *[other] má slovo tejto dĺžky
  }.
deflate-lengths-begun = Teraz idú dĺžky slov bloku od symbolu 0 a po nich dĺžky pre odstupy. Dĺžka 0 znamená, že sa symbol
  nevyskytuje.
deflate-run = { $length ->
    [0] Pre { $symbols } slovo nie je.
   *[other] Dĺžka pre { $symbols } je { $length }.
  }
deflate-contents-begun = { $kind ->
    [stored] Tieto bajty nie sú kódované.
    [fixed] V pevnom kóde rastú slová každého rozsahu symbolov po jednom od jeho prvého slova. Na rozdiel od čísla sa slovo začína
      najvyšším bitom.
   *[dynamic] Kód bloku je hotový a nasleduje ním zapísaný obsah. Na rozdiel od čísla sa slovo začína najvyšším bitom.
  }
deflate-own-word = { $writing ->
    [yes] Symbol { $symbol } má slovo { $word }.
   *[no] Ďalšie slovo je { $word }, teda symbol { $symbol }.
  }
deflate-fixed-word = { $writing ->
    [yes] Symbol { $symbol } má slovo { $sum } = { $word }.
   *[no] Ďalšie slovo je { $word } = { $sum }, teda symbol { $symbol }.
  }
deflate-literal = To je literál { $byte }.
deflate-exact-value = Význam: { $meaning }.
deflate-extra-value = Význam je { $meaning } a { $count ->
    [one] extra bit { $extra } ho spresní:
   *[other] extra bity { $extra }, od najnižšieho, ho spresnia:
  } { $sum }.
inflate-copied = Kópia je { $copy }{ $overlaps ->
    [yes] , zasahuje do seba.
   *[no] .
  }
deflate-stored = { $count ->
    [0] Nie sú tu žiadne. Takým blokom sa kompresor dostane na začiatok bajtu.
    [one] Jeden bajt prevezmeme bez zmeny.
    [few] { $count } bajty prevezmeme bez zmeny.
   *[other] { $count } bajtov prevezmeme bez zmeny.
  }
deflate-end-word = a koniec: { $word }
deflate-block-ended = To je koniec bloku.
deflate-checksum-begun = { $bare ->
    [yes] Obsah je úplný. Holé bloky kontrolný súčet nemajú.
   *[no] Obsah je úplný. Jediný chybný bit mohol zmeniť všetko za ním, preto je tu kontrolný súčet.
  }
deflate-checksum = { $writing ->
    [yes] Kontrolný súčet pôvodných bajtov je { $value }. Dekóder ho vypočíta znova a porovná.
   *[no] Súbor uvádza kontrolný súčet { $value }. Vypísané bajty dávajú rovnaký, sú to teda pôvodné bajty.
  }
deflate-result = Veľkosť textu v bajtoch bola { $text }, veľkosť súboru je { $file }. { $grew ->
    [yes] Nič sme neušetrili: už hlavička a koniec súboru gzip majú 18 bajtov.
   *[no] Z toho 18 zaberá hlavička a koniec súboru gzip.
  }
inflate-result = Originál je obnovený z { $blocks ->
    [0] nekomprimovanej položky
    [one] jedného bloku
   *[other] { $blocks } blokov
  }. Jeho veľkosť v bajtoch je { $text }.
inflate-damaged = Súbor je poškodený: { $cause }.

## Errors

error-at-byte = v bajte { $byte }: { $cause }
damage-cut = dáta sa končia predčasne
damage-checksum = kontrolný súčet je { $stored }, no z dát vychádza { $computed }
damage-size = uvedená veľkosť je { $stored }, no skutočná { $computed }
damage-header = hlavička je neplatná
damage-kind = blok má typ 3, ktorý neexistuje
damage-complement = dĺžka uloženého bloku nesúhlasí so svojím doplnkom
damage-too-many-lengths = taký kód neexistuje: dĺžok je uvedených viac, než je symbolov
damage-too-many-words = taký kód neexistuje: žiadny prefixový kód nemá toľko krátkych slov
damage-too-few-words = taký kód neexistuje: pri jeho dĺžkach ostávajú nevyužité slová
damage-no-end = taký kód neexistuje: chýba slovo pre koniec bloku
damage-nothing-to-repeat = taký kód neexistuje: opakuje sa dĺžka, hoci ešte žiadna nebola
damage-no-such-word = bity nie sú kódovým slovom žiadneho symbolu
damage-before-start = odstup { $distance } siaha pred začiatok, lebo výstup má dĺžku len { $written }
damage-trailing = komprimované dáta sa skončili, no nasledujú ďalšie bajty
error-encrypted = prvý súbor v archíve je zašifrovaný; zbaľte ho znova bez hesla
error-other-method = dáta sú zbalené metódou { $method }{ $method ->
    [9] {" "}(Deflate64)
    [12] {" "}(bzip2)
    [14] {" "}(LZMA)
    [93] {" "}(Zstandard)
    [95] {" "}(xz)
   *[other] {""}
  }, no čítať sa dá len metóda 8, DEFLATE
error-preset-dictionary = tento prúd zlib potrebuje vopred daný slovník, ktorý neobsahuje
error-empty-archive = v tomto archíve nie je žiadny súbor
error-inflated-too-long = výstup by prekročil limit { $limit } MiB
error-too-many-blocks = súbor prekračuje limit počtu blokov ({ $limit })
error-not-compressed = { $name } nie je súbor gzip, zlib, PNG ani ZIP, ani šestnástkový zápis bajtov; pri čítaní ako holé bloky: { $cause }
error-not-hex-bytes = { $group } nie je šestnástkový zápis bajtov ako 1f 8b 08; súbor načítate cez --file
error-takes-bytes = táto lekcia berie bajty presne tak, ako sú, preto { $option } nemožno použiť
error-bytes-to-terminal = voľba { $option } by poslala surové bajty do terminálu; zadajte súbor alebo použite rúru
error-inflate-exercise = cvičenie potrebuje krátky text v jedinom pevnom alebo dynamickom bloku
notice-written = súbor { $name } je zapísaný; jeho veľkosť v bajtoch je { $bytes }

## The quiz and the exercises

ask-take-repeat = Ďalším bajtom, { $byte }, sa začína opakovanie. Použijeme ho?
hint-take-repeat = Pozrite sa na opakovanie, ktoré sa začína o bajt ďalej.
ask-repeat = Ďalším bajtom sa začína opakovanie. Akú má dĺžku a aký odstup?
hint-repeat = Zvoľte najdlhšie opakovanie, z viacerých najbližšie. Môže zasahovať samo do seba.
hint-repeat-order = Najprv ide dĺžka, potom odstup.
ask-canonical-word = Aké slovo dostane { $symbol }?
hint-canonical-word = K predošlému slovu pripočítajte 1 a pripisujte nuly, kým nie je dosť dlhé.
ask-block-kind = Ďalšie 2 bity určujú typ bloku. Aký je?
hint-block-kind = Pravý bit je nižší. 0 je uložený, 1 pevný a 2 dynamický.
ask-next-symbol = Aké číslo má ďalší symbol?
hint-next-symbol = Čítajte bity sprava doľava, kým nevytvoria kódové slovo.
ask-inflate-copy = Opakovanie má dĺžku { $length } a odstup { $distance }. Čo sa skopíruje?
hint-inflate-copy = Vráťte sa o odstup a kopírujte po bajte. Kópia môže zasahovať aj do toho, čo práve zapísala.
state-deflate = Blok DEFLATE pre text { $text } ukladá svoj kód len ako dĺžky slov.
state-canonical = Kód je kanonický: najprv idú kratšie slová, z rovnako dlhých slová menších symbolov. Prvé slovo tvoria samé nuly.
  Každé ďalšie je predošlé plus 1, na konci doplnené nulami na potrebnú dĺžku.
state-inflate = Toto je obsah bloku DEFLATE v poradí, v akom sa číta: { $bits }
state-inflate-symbols = Symbol pod 256 je bajt (A je 65, a je 97) a 256 ukončuje blok. Väčší je dĺžka opakovania a za ním ide symbol
  odstupu. Extra bity idú hneď za slovom, od najnižšieho, a pripočítajú sa k jeho najmenšej hodnote. { $fixed ->
    [yes] V každom rozsahu rastú slová po jednom od prvého.
   *[no] Blok má tieto slová.
  }

## The problem and the notes

problem-deflate = Zapíšte text ako čo najkratší súbor gzip.
problem-inflate = Obnovte pôvodné bajty z komprimovaného súboru.
given-bytes = T: text, v bajtoch dĺžky { $count }: { $text }
given-compressed = súbor: šestnástkovo { $bytes }
term-literal = literál: bajt zapísaný samostatne. Ak nie je z ASCII, zobrazí sa šestnástkovo
term-deflate-repeat = ⟨len,dist⟩: opakovanie: kópia len bajtov s odstupom dist
term-deflate-symbol = symbol: to, čo má kódové slovo. 0–255 sú literály, 256 koniec bloku, 257–285 dĺžky a d0–d29 odstupy
term-extra-bits = extra bity: vyberú hodnotu, ak symbol znamená celý rozsah. V súbore ich označuje + a slovo ^
term-block = blok: časť súboru. Je uložený bez zmeny, v pevnom kóde alebo dynamický, s vlastným kódom
deflate-idea = Slovníkový kód odstraňuje opakovania a Huffmanov kód skracuje to, čo je časté. DEFLATE robí jedno po druhom: rozdelí
  text na literály a opakovania a tie zapíše prefixovými kódmi. Blok môže mať vlastné kódy; súbor potom obsahuje ich stromy, no len
  ako hĺbky listov.
deflate-why = Opakovanie odkazuje len na bajty, ktoré už dekóder zapísal. Žiadne slovo nie je začiatkom iného, dekóder teda vie, kde sa
  ktoré končí. Miera kompresie závisí len od dĺžok slov, a ak s danými dĺžkami existuje prefixový kód, existuje aj kanonický. Obe strany
  tak z dĺžok zostavia ten istý kód.
deflate-analysis = Dekódovanie trvá Θ(n) pre n bajtov výstupu. Kódovanie tiež, lebo pre opakovanie skúšame najviac 128 skorších miest.
  V najlepšom prípade sa opakuje jedno písmeno a 258 bajtov zaberie 2 bity. V najhoršom, pri šume, sú bloky uložené a každý pridá 5 bajtov.
deflate-uses = gzip a ZIP, a teda dokumenty Wordu, archívy Javy a e-knihy; PNG, po prevode každého riadka obrázka na rozdiely; PDF;
  objekty Gitu a webové stránky na ceste do prehliadača.
deflate-books = Formát definuje RFC 1951, kde sa polia bloku volajú BFINAL, BTYPE, HLIT, HDIST a HCLEN. Neurčuje, ako hľadať opakovania
  ani ako obmedziť slová na 15 bitov, preto gzip môže pre ten istý text zapísať iné bajty. Na rozdiel od trojíc LZ77 tu opakovanie
  nenesie ďalší symbol; tento variant sa nazýva LZSS.
