# Model-written translation.

problem-search-tree = { $avl ->
    [yes] Udržujte kľúče vo vyhľadávacom strome, ktorý nie je privysoký.
   *[no] Udržujte kľúče v strome, aby sa každý našiel bez prezretia všetkých.
  }
problem-trie = Uložte slová tak, aby čas hľadania nezávisel od ich počtu.
problem-region = { $solid ->
    [yes] Opíšte tento objem stromom s listom pre každú jednofarebnú kocku.
   *[no] Opíšte tento obrázok stromom s listom pre každý jednofarebný štvorec.
  }
given-items = vložiť: { $items }
given-operations = ďalej: { $operations }
given-points = bod: určte farbu v { $points }, v tvare { $solid ->
    [yes] (vrstva,riadok,stĺpec)
   *[no] (riadok,stĺpec)
  }
term-search-tree = vyhľad. strom: { $ascending ->
    [yes] pod každým uzlom sú menšie kľúče vľavo, ostatné vpravo
   *[no] pod každým uzlom sú väčšie kľúče vľavo, ostatné vpravo
  }
term-height = výška: počet krokov najdlhšej cesty nadol; prázdny podstrom má −1
term-balance = vyváženie: pravá výška mínus ľavá: − = + je −1 0 1; −− či ++ preváži
term-avl-node = 7:2+: uzol s kľúčom 7, výškou 2 a vyvážením +
term-rotation = rotácia: otočenie, ktoré zdvihne syna nad otca a zachová poradie; {"{"}1…3{"}"} je podstrom s kľúčmi 1 až 3, {"{"}{"}"} prázdny
term-key-and-node = k, v: aktuálny kľúč a uzol, do ktorého sme došli
term-trie = trie: strom so symbolom na každej hrane; slovo je cesta z koreňa a ○ je uzol na nej
term-word-end = { $marker ->
    [yes] $: list označujúci koniec slova; $:5 nesie aj hodnotu 5
   *[no] ●: uzol, kde sa končí slovo; ●:5 nesie aj hodnotu 5
  }
term-trie-variables = c, v: ďalší symbol slova a dosiahnutý uzol, nazvaný podľa cesty
term-trie-cost = kroky, zoznam: hľadanie stojí krok za symbol a jeden na konci; obyčajný zoznam by porovnal toľko slov
term-parts = časti: { $solid ->
    [yes] 0 až 3 sú predné osminy SZ, SV, JZ, JV ako na mape, 4 až 7 zadné
   *[no] štvrtiny SZ, SV, JZ a JV ako na mape
  }
term-colours = B, W, G: čierny či biely list, pod ktorým nič nie je, a sivý uzol, ktorý je zmiešaný, a preto sa delí
bst-idea = Každý uzol má menšie kľúče vľavo a väčšie vpravo, jedno porovnanie teda určí, kam ísť. Nový kľúč patrí tam, kde jeho hľadanie
  opustí strom. Mazaný list jednoducho zmizne, jediný syn postúpi nahor a uzol s dvoma synmi uvoľní miesto kľúču, ktorý je ďalší v poradí.
bst-why = Usporiadanie platí pre celé podstromy, na strane, ktorú hľadanie vynechá, teda kľúč byť nemôže. Medzi uzlom a jeho nasledovníkom
  či predchodcom nie je žiadny kľúč, nahradiť ho teda môže ktorýkoľvek z nich. Prechod vľavo, uzol, vpravo potom dáva kľúče v poradí.
bst-analysis = Hľadanie, vkladanie a mazanie trvá O(h) pri výške h. V najlepšom prípade je strom vyvážený a h je Θ(lg n); náhodné kľúče
  majú k tomu blízko. V najhoršom prídu kľúče utriedené, strom je zoznam a h je n − 1. Prechod inorder trvá Θ(n), triedenie stromom teda
  od Θ(n lg n) po Θ(n²).
bst-uses = Pre slovníky a tabuľky, ktorých kľúče chceme aj v poradí (--with-values), a na triedenie. Quadtree a octree prenášajú túto
  myšlienku do dvoch a troch rozmerov.
bst-books = Niektoré knihy merajú výšku v uzloch, čo je o 1 viac. Líšia sa v tom, či mažú cez nasledovníka, alebo predchodcu (--replace),
  a čo sa stane s rovnakým kľúčom (--duplicates).
avl-idea = V každom uzle sa výšky oboch podstromov smú líšiť najviac o 1. Zmena to môže porušiť len na ceste späť ku koreňu. Ak sa vyšší
  syn preváženého uzla nakláňa rovnako alebo vôbec, stačí jedna rotácia; ak sa nakláňa opačne, najprv otočíme syna.
avl-why = Rotácia zachová poradie svojich troch podstromov zľava doprava, strom teda ostáva vyhľadávací. Vonkajší podstrom zdvihne
  o úroveň a stredný nechá, kde bol; preto vysoký stredný podstrom vyžaduje dve rotácie.
avl-analysis = Najredší strom výšky h má podstromy výšok h−1 a h−2, jeho veľkosť teda rastie ako Fibonacciho čísla a h ostáva pod
  1,45 lg(n+2). Každá operácia trvá O(lg n), v najhoršom prípade Θ(lg n), aj pri utriedených kľúčoch. V najlepšom sa nič nerotuje.
  Vloženie potrebuje najviac dve rotácie; mazanie ich môže potrebovať na každej úrovni.
avl-uses = Pre usporiadané tabuľky v pamäti, v ktorých sa častejšie hľadá, než mení, a všade, kde žiadny vstup nesmie byť pomalý.
avl-books = Mnohé knihy berú ako vyváženie ľavú výšku mínus pravú a píšu ho číslom. Prípady nazývajú podľa cesty k vysokému podstromu:
  RR je (++,+), LL je (−−,−), RL je (++,−) a LR je (−−,+). Vyvážený neznamená najnižší možný.
trie-idea = V uzloch slová neukladáme. Každý uzol má tabuľku synov, kde je kľúčom symbol, a slovo je cesta z jeho symbolov. Koncová
  značka odlíši slovo od obyčajného začiatku iných slov.
trie-example = Trie vzniká zo zoznamu dĺžky n = { $words }, ktorého najdlhšie slovo má dĺžku s = { $longest }. Hľadanie jedného z nich
  stojí najviac s + 1 krokov, kým v zozname až n porovnaní celých slov.
trie-why = Uzol má pre každý symbol najviac jednu hranu, každý reťazec má teda najviac jednu cestu a všetky slová s rovnakým začiatkom
  ležia pod jedným uzlom. Mazanie odstraňuje uzly zdola nahor, no len po prvý, ktorý je ešte potrebný.
trie-analysis = Slovo dĺžky s nájdeme, vložíme či zmažeme v čase O(s), oproti O(n) porovnaniam v zozname n slov. Treba na to tabuľku
  synov s prístupom v O(1): pole, ktoré je veľké, alebo hašovaciu tabuľku. Zoznam synov je malý, no pomalší. V najlepšom prípade chýba
  už prvý symbol a stačí Θ(1). Pamäte treba najmenej, keď majú slová dlhé spoločné začiatky, a v najhoršom prípade uzol na každý symbol.
trie-uses = Kontrola pravopisu, dopĺňanie slov, prekladové tabuľky a najdlhší prefix adresy pri smerovaní v internete. Trie je aj
  Huffmanov strom a strom fráz LZ78.
trie-books = Názov pochádza zo slova retrieval; hovorí sa aj lexikografický, písmenkový či prefixový strom. Mnohé knihy označia posledný
  uzol slova a list $ mu nedávajú (--no-end-marker).
region-idea = Veľké jednofarebné plochy netreba ukladať po pixeloch. Zmiešanú oblasť znova a znova delíme na rovnaké časti ({ $parts }).
  Súradnice sa neukladajú: oblasť je určená miestom uzla v strome.
region-why = Časti oblasť pokrývajú a neprekrývajú sa, každý bod teda leží práve v jednom liste. Jediný pixel má jednu farbu, preto sa
  delenie skončí.
region-analysis = Pri strane dĺžky s prečíta stavba { $solid ->
    [yes] všetkých Θ(s^3)
   *[no] všetkých Θ(s²)
  } pixelov a dopyt trvá O(lg s). V najlepšom prípade má všetko jednu farbu a strom je jeden list. V najhoršom je to šachovnica, kde je
  každý pixel listom a uzlov je viac než pixelov.
region-uses = Quadtree uchováva mapy v geografických informačných systémoch (GIS). Octree hľadá kolízie v 3D simuláciách a hrách.
region-books = Toto je oblastný quadtree; bodový quadtree sa delí v uložených bodoch. Knihy radia časti rôzne, často v smere hodinových
  ručičiek, a niektoré číslujú riadky zdola.
