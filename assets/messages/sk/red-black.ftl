# Model-written translation.

red-black-title = Červeno-čierny strom
red-black-summary = Vyhľadávací strom vyvažovaný dvoma farbami a pár rotáciami
example-red-black = Prefarbenie a rotácie, prípad po prípade
error-too-many-keys = počet kľúčov spolu s tými v operáciách je { $count } a limit je { $limit }; zadajte ich menej
outcome-red = Červené kľúče
term-colour-rules = pravidlá: koreň je čierny; červený uzol nemá červeného syna; každá cesta nadol má rovnako veľa čiernych, inak na strane jeden chýba
term-red-node = 7*: červený uzol; každý iný uzol aj chýbajúci syn je čierny
term-relatives = príbuzní: brat má toho istého otca, synovec je bratov syn a strýko je otcov brat
red-black-intro = Podľa pravidiel je cesta nadol najviac dvakrát dlhšia než iná. Zmena ich poruší len na jednom mieste a opraví to pár prípadov.
red-black-new-node = { $fine ->
    [yes] Je červený pod čiernym, pravidlá teda platia.
   *[no] Nový uzol je červený, počty čiernych ostávajú.
  }
red-black-replaced = Nasledovník { $by } preberá miesto aj farbu uzla { $key } a svoje miesto nechá synovi, ak ho má.
red-black-lost = { $red ->
    [yes] Ubudol červený uzol, pravidlá platia.
   *[no] Ubudol čierny uzol, na tej ceste chýba.
  }
red-black-red-uncle = Prípad 1: { $node }, jeho otec { $parent } aj strýko { $uncle } sú červení. Preto { $grandparent } môže odovzdať svoju čiernu obom synom.
red-black-inner = Prípad 2: { $node } a jeho otec { $parent } sú červení, strýko je čierny alebo chýba a { $node } je vnútorný vnuk. Rotácia v { $parent } ich dá do jednej línie, čo je prípad 3.
red-black-outer = Prípad 3: { $node } a jeho otec { $parent } sú červení, strýko je čierny alebo chýba a { $node } je vonkajší vnuk. Preto { $parent } preberá farbu aj miesto uzla { $grandparent }.
red-black-red-root = Koreň { $node } je červený, čo porušuje prvé pravidlo.
red-black-short = { $right ->
    [yes] Vpravo pod { $node } chýba jeden čierny uzol.
   *[no] Vľavo pod { $node } chýba jeden čierny uzol.
  }
red-black-red-sibling = Prípad 1: brat { $sibling } je červený. Vymeníme farby { $sibling } a { $node } a rotujeme, aby bol brat čierny.
red-black-black-nephews = Prípad 2: brat { $sibling } je čierny a nemá červeného syna. Preto { $sibling } môže sčervenieť.
red-black-near-nephew = Prípad 3: zo synov čierneho brata { $sibling } je červený len bližší, { $near }. Vymeníme ich farby a rotujeme, čím vznikne prípad 4.
red-black-far-nephew = Prípad 4: vzdialenejší syn { $far } čierneho brata { $sibling } je červený. Preto { $sibling } môže prevziať miesto aj farbu { $node } a mať dvoch čiernych synov.
red-black-red-top = Podstrom, ktorému chýba čierny uzol, sa začína červeným uzlom { $node }.
red-black-recoloured = { $red ->
    [yes] { $node } bude červený.
   *[no] { $node } bude čierny.
  }
red-black-recolour-next = Ďalej zmení farbu { $node }.
red-black-rotate-next = Ďalej rotácia zdvihne { $node }.
red-black-counts-kept = Počty čiernych uzlov sa nezmenili.
red-black-moved-up = Počty čiernych ostali, no teraz môže mať červeného otca tento uzol.
red-black-both-short = { $root ->
    [yes] Každá cesta z koreňa má teraz o čierny uzol menej, žiadnej teda nechýba.
   *[no] Strany sú vyrovnané, no čierny chýba celému podstromu ich otca; ideme vyššie.
  }
red-black-all-gain = Každá cesta nadol získa čierny uzol, počty teda ostanú rovnaké.
red-black-made-up = To nahradí stratený čierny uzol.
red-black-mended = Pravidlá opäť platia.
red-black-result = Počet kľúčov je n = { $count } a výška v krokoch nadol je { $height }. Najmenšia možná je { $least } a pravidlá dovolia najviac 2·lg(n + 1), tu { $most }.
ask-insertion-case = { $node } aj jeho otec sú červení. Ktorý je to prípad: 1 (červený strýko), 2 (vnútorný vnuk) alebo 3 (vonkajší vnuk)?
hint-insertion-case = Pozrite najprv na strýka. Ak je čierny alebo chýba, zistite, či uzol a jeho otec visia na tej istej strane.
ask-deletion-case = Ktorý prípad: 1 (červený brat), 2 (žiadny červený synovec), 3 (červený len bližší), 4 (červený vzdialenejší)?
hint-deletion-case = Brat je syn na druhej strane. Ak je čierny, pozrite na jeho vzdialenejšieho syna a potom na bližšieho.
state-red-black-tree = Majme prázdny červeno-čierny strom.
state-red-black = Nový kľúč je červený. Ak sú otec aj strýko červení, prefarbite ich aj starého otca a pokračujte od neho. Ak len otec, rotujte stredný z troch kľúčov navrch: bude čierny nad dvoma červenými. Koreň je nakoniec čierny.
state-red-black-deletion = Mazanie opravte štyrmi prípadmi z CLRS.
task-red = Uveďte červené kľúče výsledného stromu (ak nie sú, -).
red-black-idea = Predstavme si červený uzol prilepený k čiernemu otcovi. Samotné čierne uzly potom tvoria strom so všetkými listami na jednej úrovni. Červené sú rezerva, vďaka ktorej väčšinu zmien opraví prefarbenie.
red-black-why = Každá cesta nadol má rovnaký počet b čiernych uzlov, strom má teda aspoň 2^b − 1 uzlov. Červený je najviac každý druhý uzol cesty, žiadna teda nie je dlhšia než 2b. Každý prípad zachová poradie aj počty čiernych a chybu buď odstráni, alebo posunie vyššie.
red-black-analysis = Výška je Θ(log n) pri každom vstupe a taký je aj najhorší čas každej operácie. Vloženie urobí najviac 2 rotácie a mazanie 3, hoci prefarbovanie môže dôjsť až ku koreňu.
red-black-uses = V usporiadaných mapách v C++ a Jave a v jadre Linuxu.
red-black-books = Prípady číslujeme podľa CLRS, kde sa chýbajúci synovia kreslia ako čierne listy a strana, ktorej čierny uzol chýba, je dvojnásobne čierna. Sedgewickove doľava naklonené stromy a Okasakiho vkladanie majú iné pravidlá a dávajú iné stromy. Zlúčením každého červeného uzla s otcom vznikne B-strom stupňa 4.
