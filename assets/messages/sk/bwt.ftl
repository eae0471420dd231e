# Model-written translation.

bwt-title = Burrows–Wheeler (BWT)
bwt-summary = Zoradí rotácie textu, aby sa rovnaké písmená zhlukli, a z behov urobí nuly
example-bwt = ABRACADABRA! s písmenami A pokope
phase-rotate = rotácie
phase-sort = triedenie
phase-move-to-front = presun vpred
pane-rotations = Rotácie
pane-sorted = Zoradené
printed-sorted = Zoradené rotácie a ich posledný stĺpec L
pane-front-list = Zoznam pred každým písmenom
pane-ranks = L a jeho indexy
heading-rotation = rotácia
heading-row = riad.
heading-rank = index
outcome-last-column = Posledný stĺpec
outcome-row = Riadok
outcome-ranks = Indexy
convention-bwt = bez zarážky; riadky a indexy od 0
rival-rows-from-one = riadky číslované od 1
rival-ranks-from-one = indexy číslované od 1
error-bwt-too-long = text má dĺžku { $length }, limit tejto transformácie je { $limit }; použite jeho časť
error-bwt-alphabet = abeceda má veľkosť { $d }, limit pre text tejto dĺžky je { $limit }; použite jeho časť
problem-bwt = Preusporiadajte písmená T tak, aby sa lepšie komprimovali a dalo sa to vrátiť.
term-rotation-of-text = rotácia s: text s prvými s písmenami presunutými na koniec
term-last-column = L: posledné písmeno každého riadka r po zoradení rotácií
term-run = beh: rovnaké písmená vedľa seba, koľko ich len je
term-move-to-front = presun vpred: drží abecedu v zozname, naposledy použité písmeno prvé
term-rank = index: miesto písmena v tomto zozname, od 0
bwt-intro = Vo väčšine textov ide za rovnakým písmenom často to isté. Keď teda písmená zoradíme podľa toho, čo ide za nimi, rovnaké sa dostanú k sebe.
bwt-begun = Predstavme si T napísaný do kruhu. Rotácia prečíta kruh raz dookola a každé miesto začiatku dáva jednu.
bwt-first-rotation = Rotácia 0 je samotný text.
bwt-rotated = Prvé písmeno, { $letter }, presunieme na koniec. Vznikne rotácia { $start }.
bwt-sort-begun = Teraz rotácie zoradíme ako v slovníku. V kruhu stojí posledné písmeno riadka tesne pred prvým, takže riadky s rovnakým začiatkom sa často rovnako končia.
bwt-least = Úplne prvá je rotácia { $start }.
bwt-follows = Ďalšia je rotácia { $start }: { $same ->
    [0] začína sa na { $own }, riadok nad ňou na { $above }.
    [one] po 1 zhodnom písmene má { $own }, kým riadok nad ňou { $above }.
   *[other] po { $same } zhodných písmenách má { $own }, kým riadok nad ňou { $above }.
  }
bwt-equal = Ďalšia je rotácia { $start }: rovná sa riadku nad ňou, no začína sa neskôr.
bwt-long-agreement = Ďalšia je rotácia { $start }. Aspoň v prvých { $same } písmenách sa zhoduje s riadkom nad ňou.
bwt-ends-in = { $again ->
    [yes] Tiež sa končí na { $letter }, v L teda rastie beh.
   *[no] Jej posledné písmeno, { $letter }, ide do L.
  }
bwt-is-the-text = Tento riadok je T, zapíšeme si jeho číslo.
bwt-runs = L má tie isté písmená ako T. Počet behov je { $before } v T a { $after } v L.
bwt-gathered = Rovnaké písmená sa zhlukli.
bwt-not-gathered = V tomto texte nič nezískame.
bwt-moves-begun = Teraz každé písmeno L nahradíme jeho miestom v zozname a presunieme ho na začiatok zoznamu. Zoznam je najprv zoradená abeceda.
bwt-in-front = { $letter } už je vpredu, má teda index 0 a zoznam sa nemení.
bwt-moved = { $letter } je v zozname na mieste { $rank }, to je jeho index. Presunie sa vpred, takže ďalšie { $letter } hneď za ním by dostalo 0.
bwt-result = Nuly medzi indexmi: { $zeros } z { $n }. Čím viac je malých indexov, tým viac ich Huffmanov kód skráti. Indexy a riadok { $row } stačia na obnovenie T.
ask-rotation-start = Ktorá rotácia patrí do riadka { $row }? Uveďte jej s.
hint-rotation-start = Zo zvyšných vezmite prvú v slovníkovom poradí; z rovnakých tú s najmenším s.
ask-rank = Aký index má ďalšie písmeno, { $letter }?
hint-rank = Nájdite písmeno v poslednom zozname.
hint-rank-from-zero = Miesta sa číslujú od 0.
state-bwt = T = { $text }. Rotácia T presunie niekoľko prvých písmen na koniec. Zoraďte všetky rotácie ako v slovníku, v poradí { $order }, bez zarážky na konci. Riadky sa číslujú od 0.
task-last-column = Napíšte L: posledné písmeno každého riadka, zhora nadol.
task-row = Ktorý riadok ako prvý obsahuje samotný text T?
task-ranks = V zozname sú najprv písmená v tomto poradí. Postupne pre každé písmeno L uveďte jeho miesto v zozname, od 0, a potom ho presuňte na začiatok.
bwt-idea = V angličtine je pred „he “ väčšinou t. Ak teda písmená zoradíme podľa toho, čo ide za nimi, písmená t sa zhluknú. Zoradené rotácie robia práve to, lebo posledné písmeno riadka stojí tesne pred jeho začiatkom. Presun vpred (move to front) potom zmení beh hocijakého písmena na nuly.
bwt-why = Nič sa nestratí. Prvý stĺpec je zoradený posledný a spolu určujú nasledovníka každého písmena; bwt-decode ide po nich. Presun vpred vrátime tak, že vedieme ten istý zoznam.
bwt-analysis = Porovnávanie rotácií po písmenách trvá na texte ako aaaa Θ(n² log n). Tu sa radia podľa prvých 1, 2, 4, … písmen, čo trvá O(n log² n); sufixové pole možno zostaviť v Θ(n). Pri abecede s d písmenami trvá presun vpred O(nd).
bwt-uses = V bzip2 pred kódovaním dĺžok behov a Huffmanovým kódom, a v štruktúrach na vyhľadávanie úsekov DNA v genóme.
bwt-books = Mnohé knihy končia text zarážkou $, ktorá sa radí pred všetky písmená, a riadok potom netreba: to isté dostanete, ak dáte $ na koniec textu. Niektoré číslujú riadky od 1. Sedgewick označuje L ako t[] a riadok ako first a zoznam začína so všetkými 256 bajtmi.

bwt-decode-title = Burrows–Wheeler, späť
bwt-decode-summary = Obnoví text z jeho posledného stĺpca a riadka
example-bwt-decode = ABRACADABRA! z posledného stĺpca
field-last_column = Posledný stĺpec
field-row = Riadok textu
phase-first-column = prvý stĺpec
pane-two-columns = Prvý a posledný stĺpec
error-no-row = zadajte riadok textu, od 0, napr. --row 3; ak sa text končí zarážkou ako $, je to jej miesto v poslednom stĺpci
error-no-such-row = riadok { $row } neexistuje: riadky idú od 0 po { $last }
error-no-last-column = žiadny text nemá tento posledný stĺpec, lebo prechod niektoré riadky vynechá; skontrolujte písmená a ich poradie
problem-bwt-decode = Rotácie textu boli zoradené do riadkov. Obnovte text z posledných písmen riadkov.
given-last-column = L: posledný stĺpec dĺžky n = { $n }: { $last }
given-row = riadok: samotný text je v riadku { $row }, od 0
term-first-column = F: prvé písmeno každého riadka r
term-numbered-letter = A#2: druhé A zhora vo svojom stĺpci
term-next-row = next[r]: riadok rotácie, ktorá sa začína o písmeno neskôr než tá v riadku r
bwt-decode-intro = Stačia dva stĺpce; to, čo je medzi nimi, nikdy netreba. Rovnaké písmená stoja v oboch v tom istom poradí.
bwt-decode-begun = Každý stĺpec obsahuje všetky písmená textu a riadky sú zoradené. Prvý stĺpec, F, je teda len L v abecednom poradí.
bwt-paired = Podľa poradia sa riadok { $row } začína na { $letter }. Jeho presunom na koniec vznikne riadok končiaci sa na { $letter }, teda riadok { $next }.
bwt-walk-begun = Text je v riadku { $row }, začína sa teda jeho prvým písmenom. Každé next[r] potom vedie o písmeno ďalej.
bwt-output = Riadok { $row } sa začína na { $letter }, to vypíšeme. To isté { $numbered } končí riadok { $next }, ktorý sa začína nasledujúcim písmenom.
bwt-decode-result = Po n písmenách sme späť v riadku { $row }. Text je { $text }.
ask-next-row = Koľko je next[{ $row }]?
hint-next-row = Vezmite ďalšie písmeno v abecednom poradí aj s číslom a nájdite riadok, ktorý sa ním končí.
state-bwt-decode = Všetky rotácie textu (jeho prvé písmená presunuté na koniec) boli zoradené ako v slovníku, v poradí { $order }. L sú posledné písmená riadkov. Samotný text je v riadku { $row }.
bwt-decode-idea = Zoradením L dostaneme prvý stĺpec F. V kruhu ide prvé písmeno riadka za posledným. Ak teda vieme, ktoré písmeno F je ktorým písmenom L, môžeme po písmenách obísť celý kruh.
bwt-decode-why = Riadky začínajúce sa na A sú zoradené podľa toho, čo ide za A. Ak každé také A presunieme na koniec, ostanú zoradené podľa toho, čo šlo za ním. Preto k-te A v F je k-te A v L.
bwt-decode-analysis = Prechod stojí Θ(n) času aj pamäte na každom vstupe. Zoradenie L trvá O(n log n), alebo počítaním Θ(n + d) pri abecede s d písmenami.
bwt-decode-books = Mnohé knihy idú opačne, z L do F, čo nazývajú zobrazenie LF, a text dostanú od konca. Iné obnovia všetky riadky: n-krát pred ne pridajú L a zoradia ich.
guess-visible-signs = znaky ako ␣ sa čítajú ako symboly, ktoré zastupujú
bwt-no-marker = Tento text nemá koncovú značku. Ak ju chcete, napíšte ju na koniec textu.
