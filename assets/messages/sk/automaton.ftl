# Model-written translation.

automaton-title = Vyhľadávací automat
automaton-summary = Zo vzorky zostaví tabuľku stavov a pri každom písmene textu do nej raz nazrie
example-automaton = Tabuľka stavov, jeden krok na písmeno
phase-transitions = tabuľka
pane-transitions = Tabuľka δ
pane-what-still-matches = Čo sa ešte zhoduje
pane-states = Stav po každom písmene
heading-read = vstup
problem-automaton = Zostavte tabuľku, s ktorou možno hľadať vzorku P v hocijakom texte jedným nazretím na písmeno.
term-state = stav q: prečítaný text sa končí prvými q písmenami P, P[..q], a žiadnym dlhším začiatkom P
term-transition = δ(q,c): stav, do ktorého vedie písmeno c zo stavu q
term-automaton-border = k: dĺžka najdlhšieho okraja P[..q]
automaton-intro = Pri prečítaných písmenách záleží len na tom, akým dlhým začiatkom P sa končia. Preto vopred vypočítame, čo urobí každé ďalšie písmeno.
automaton-begun = Tabuľka má riadok pre každý stav, od 0 po m = { $m }, a stĺpec pre každé písmeno.
automaton-first-row = V stave 0 sa ešte nič nezhoduje. Zmeniť to môže len prvé písmeno P.
automaton-row-without-border = Stav { $state } znamená { $prefix }, bez okraja. Ak nemôže pokračovať, nič z neho nevyužijeme, preto tento riadok preberá z riadka 0.
automaton-row = Stav { $state } znamená { $prefix }. Ak nemôže pokračovať, jeho najdlhší okraj { $border } možno áno, preto preberáme z riadka k = { $length }.
automaton-forward = { $letter } je ďalšie písmeno P, zhoda sa teda predĺži o 1: { $entry }.
automaton-stays = P sa nezačína na { $letter }, stále sa teda nič nezhoduje: { $entry }.
automaton-copies = { $whole ->
    [yes] Vzorka P je celá, { $letter } ju už nepredĺži.
   *[no] { $letter } nie je ďalšie písmeno P.
  } Urobí to isté čo po samotnom okraji, skopírujeme teda { $source }: { $entry }.
automaton-search-begun = Hľadanie sa začína v stave 0. Každé písmeno T prečíta raz a nikdy sa nevracia.
automaton-reads = Čítame { $letter }, podľa tabuľky { $entry }.
automaton-nothing-matches = Teraz nesedí žiadny začiatok P.
automaton-ends-in = { $forward ->
    [yes] Zhoda sa predĺži na { $prefix }.
   *[no] Zhoda nerastie, no text sa ešte končí na { $prefix }.
  }
automaton-cost = Počet nazretí do tabuľky je { $count }, jedno na prečítané písmeno.
ask-state = Stav je { $state } a ďalšie písmeno { $letter }. Ktorý stav nasleduje?
hint-state = Pozrite sa do riadka stavu a stĺpca písmena.
hint-transition = Týmto písmenom P nepokračuje, políčko je teda rovnaké ako v riadku okraja, k.
state-automaton = P = { $pattern }. Automat je v stave q, keď sa prečítaný text končí prvými q písmenami P a žiadnym dlhším začiatkom P. δ(q,c) je jeho stav po ďalšom písmene c.
task-transitions = Vyplňte δ({ $state },c).
task-states = Začína v stave 0 a číta T. Uveďte jeho stav po každom písmene.
automaton-idea = Na ďalšie hľadanie stačí vedieť, akým dlhým začiatkom P sa končí doteraz prečítaný text. Toto číslo je stav. Stavov aj písmen je málo, takže tabuľka môže obsahovať ďalší stav pre každú dvojicu.
automaton-example = Tu je počet stavov m + 1 = { $states } a veľkosť abecedy d = { $d }, počet políčok tabuľky je teda { $cells }.
automaton-why = Ak písmeno c nepredĺži P[..q], zhodovať sa po ňom môže len okraj P[..q], za ktorým ide c. Všetky tieto okraje nájdeme z najdlhšieho, ktorého riadok je už hotový. Okraj ďalšieho riadka je δ(k,c), kde c je ďalšie písmeno P.
automaton-analysis = Pri abecede s d písmenami stojí tabuľka Θ(md) času aj pamäte. Hľadanie trvá Θ(n) na každom vstupe. KMP si drží len stĺpec k, svoju tabuľku next, a okraje prechádza počas hľadania: stačí mu pamäť Θ(m), no písmeno môže stáť viac krokov.
automaton-uses = V lexikálnych analyzátoroch programovacích jazykov, pri hľadaní regulárnych výrazov a všade, kde treba každé písmeno prúdu spracovať v rovnako krátkom čase.
automaton-books = CLRS nazýva stav po texte sufixovou funkciou σ a tabuľku najprv zostavuje skúšaním každej dĺžky, v O(m³d). Sedgewick nazýva tabuľku dfa, otáča ju nabok a okraju hovorí stav reštartu X.
rival-start-state = so začiatočným stavom vpredu
