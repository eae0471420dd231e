# Model-written translation.

splay-title = Splay strom
splay-summary = Každý použitý kľúč ide rotáciami do koreňa, aby sa nabudúce našiel rýchlo
example-splay = Reťaz poskladaná jedným hľadaním
outcome-rotations = Rotácie
convention-splay = zdola nahor; duplicity vynechané; mazanie spája cez predchodcu
choice-zig = zig
choice-zig-zig = zig-zig
choice-zig-zag = zig-zag
problem-splay = Udržujte kľúče vo vyhľadávacom strome, nedávno použité pri koreni.
term-splay = vynesenie: zdvihnutie uzla do koreňa rotáciami, po dvoch úrovniach
splay-intro = Strom si nepamätá výšky ani farby. Každá operácia len vynesie posledný uzol, do ktorého došla, čím aj skráti cestu, ktorá k nemu viedla.
splay-found-to-delete = Tento uzol je { $key }. Odstránime ho, až keď bude koreňom.
splay-there-already = { $key } už v strome je, takže uzol nepribudne.
splay-next = { $joining ->
    [yes] Vynesieme ho na vrch ľavého podstromu.
   *[no] Vynesieme { $node }.
  }
splay-joined = Odstránime { $key }. Vľavo od neho je najväčší kľúč { $by }, nemá teda pravého syna a ako nový koreň preberá pravý podstrom.
splay-zig = Zig: { $node } má stúpnuť už len o úroveň, stačí teda jedna rotácia v { $parent }.
splay-zig-zig = Zig-zig: { $node } a jeho otec { $parent } visia na tej istej strane. Rotujeme najprv v starom otcovi { $grandparent }, potom v { $parent }. Práve toto poradie skladá dlhú cestu.
splay-zig-zag = Zig-zag: { $node } a jeho otec { $parent } visia na rôznych stranách. Rotujeme v { $parent }, potom v starom otcovi { $grandparent }, takže obaja budú synmi uzla { $node }.
splay-at-root = { $node } je už koreň.
splay-cases = { $count ->
    [0] Netreba rotovať.
   *[other] Prípady v poradí: { $cases }.
  }
splay-result = Počet kľúčov je n = { $count } a výška je { $height }. Operácie: { $operations }; rotácie: { $rotations }. Jedna operácia môže byť pomalá, no v priemere trvá každá O(log n).
ask-splay-case = Vynášame { $node }. Ktorý prípad nasleduje?
hint-splay-case = Ak ostáva len jedna úroveň, je to zig. Inak zistite, či uzol a jeho otec visia na tej istej strane.
state-splay-tree = Majme prázdny splay strom.
state-splay = Každá operácia vynesie posledný dosiahnutý uzol do koreňa, zdola nahor; pri zig-zig sa rotuje najprv v starom otcovi.
state-splay-deletion = Mazanie potom kľúč odstráni, vynesie najväčší kľúč jeho ľavého podstromu a zavesí podeň pravý podstrom.
task-rotations = Koľko je spolu jednoduchých rotácií?
splay-idea = Čo sa použilo nedávno, asi sa použije znova, preto to vynesieme do koreňa. Postup po dvoch úrovniach navyše zmenší hĺbku každého uzla na ceste zhruba na polovicu. Pomalá operácia tak zanechá strom lepší, než ho našla.
splay-why = Rotácie zachovajú poradie, strom teda ostáva vyhľadávací. Na odhad ceny dajme každému uzlu kredit rovný lg veľkosti jeho podstromu. Zig-zig či zig-zag na nevyváženej ceste uvoľní dosť kreditu, aby sa zaplatil sám, a zvyšok dá spolu O(log n).
splay-analysis = Jedna operácia môže trvať Θ(n): utriedené kľúče vytvoria reťaz a prvý z nich je na jej konci. No ľubovoľných m operácií od prázdneho stromu trvá spolu O(m log n), čiže amortizovane O(log n). Opätovné použitie toho istého kľúča trvá Θ(1).
splay-uses = Vo vyrovnávacích pamätiach, alokátoroch pamäte a textových editoroch, kde sa väčšinou používa len pár kľúčov.
splay-books = Pochádza od Sleatora a Tarjana a na ELTE sa volá S-fa. Niektoré knihy vynášajú zhora nadol, vkladajú rozdelením stromu v koreni alebo spájajú cez nasledovníka. Vznikajú tak iné stromy za rovnakú cenu.
