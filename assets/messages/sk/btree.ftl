# Model-written translation.
btree-title = B-strom
btree-summary = Viac kľúčov v uzle a všetky listy na jednej úrovni vďaka štiepeniu a spájaniu
example-btree = Štiepenie, požičiavanie a spájanie
bplus-title = B+ strom
bplus-summary = Všetky kľúče v zreťazených listoch, nad nimi B-strom oddeľovačov
example-bplus = Dvanásť kľúčov dnu, štyri von
field-degree = Stupeň
field-split = Štiepiť uzol
value-late = po preplnení
value-early = cestou nadol
error-odd-degree = --split early vyžaduje párny stupeň a číslo { $degree } je nepárne; pre minimálny stupeň t z CLRS zadajte --degree 2t
convention-btree = d = { $degree }; { $early ->
    [yes] plné uzly sa štiepia cestou nadol
   *[no] uzol sa štiepi pri d kľúčoch
  }; najprv ľavý brat
status-keys-in-a-node = kľúče v liste: { $least } až { $most }
outcome-levels = Úrovne
label-found = nájdený
btree-answer = { $found ->
    [yes] nájdený
   *[no] nenájdený
  }
problem-btree = Uložiť kľúče do takého nízkeho stromu, že hľadanie prečíta vždy len pár uzlov.
term-btree-node = (3 9): uzol s dvoma kľúčmi; jeho traja synovia majú to, čo je pred 3, medzi nimi a za 9; koreň je uzol navrchu
term-degree = d: stupeň, { $d }: najväčší počet synov; počet kľúčov v uzle je { $least } až { $most }, no koreňu stačí jeden
term-btree-leaf = list: uzol bez synov; všetky listy sú na jednej úrovni
term-bplus-leaf = list: uzol bez synov, počet kľúčov má aspoň { $least }; všetky kľúče sú v listoch a → spája každý s ďalším
term-signpost = oddeľovač: kľúč nad listami; iba ukazuje cestu
term-sibling = brat: susedný uzol s tým istým otcom
btree-intro = Nový kľúč ide vždy do listu. Preplnený uzol sa rozštiepi a príliš prázdny si požičia alebo sa spojí s bratom. Strom rastie a znižuje sa len v koreni.
btree-begun = { $operation ->
    [search] Hľadáme { $key }.
    [delete] Mažeme { $key }; najprv ho nájdeme.
   *[insert] Vkladáme { $key }: patrí do listu.
  } { $empty ->
    [yes] Strom je prázdny.
   *[no] Začneme v koreni.
  }
btree-before = Kľúč { $key } je pred { $upper }, prvým kľúčom uzla, ideme teda do prvého syna.
btree-between = Kľúč { $key } leží medzi { $lower } a { $upper }, ideme teda do syna medzi nimi.
btree-after = Kľúč { $key } je za { $lower }, posledným kľúčom uzla, ideme teda do posledného syna.
bplus-equal = { $key } je tu len oddeľovač. Samotný kľúč by bol vpravo od neho, ideme teda tam.
btree-found = Kľúč { $key } je v tomto uzle: nájdený. Počet prečítaných uzlov je { $count }.
btree-found-to-delete = Kľúč { $key } je v tomto uzle. { $leaf ->
    [yes] Je to list, kľúč teda stačí vybrať.
   *[no] Oddeľuje dvoch synov, preto ho musí nahradiť iný kľúč.
  }
btree-missing = { $empty ->
    [yes] Niet žiadneho uzla, kľúč { $key } teda v strome nie je.
   *[no] Kľúč { $key } môže byť len v tomto liste, no nie je tu. V strome teda chýba.
  }
btree-added = Kľúč { $key } ide do tohto listu, podľa poradia. { $fits ->
    [yes] Je preň miesto.
   *[no] List je však teraz preplnený.
  }
btree-full = Počet kľúčov v uzle je { $count }, o jeden viac, než sa smie. Rozštiepi sa pri kľúči č. { $number }, ktorým je { $key }.
btree-full-early = Uzol je plný, počet kľúčov je { $count }. Aby mal miesto, rozštiepi sa hneď, pri strednom kľúči { $key }.
bplus-full-leaf = Počet kľúčov v liste je { $count }, o jeden viac, než sa smie. Nechá si { $kept } zo začiatku a kľúče od { $key } ďalej vytvoria nový list.
btree-split = { $copied ->
    [yes] Kľúč { $key } ostáva v novom liste a jeho kópia ide nahor ako oddeľovač oboch listov.
   *[no] Kľúč { $key } ide nahor a obe polovice visia po jeho stranách.
  }
btree-grown = Vznikne nový koreň, strom je teda o úroveň vyšší.
btree-probed = { $first ->
    [yes] Nasledovník { $key } je prvý kľúč vpravo od neho. Ideme teda do syna hneď za ním.
   *[no] Skoršie kľúče sú v prvom synovi, ideme teda tam.
  }
btree-probe-ends = To je list, jeho prvý kľúč { $successor } je teda nasledovník.
btree-removed = Kľúč { $key } odstránime z listu{ $enough ->
    [yes] , ktorý má stále dosť kľúčov.
   *[no] .
  }
bplus-signpost-stays = Jeho kópia hore môže ostať, lebo stále ukazuje správnu cestu.
btree-emptied = Kľúč { $key } bol posledný, strom je teda prázdny.
btree-underfull = Uzol má málo kľúčov: potrebuje aspoň { $least } a má { $count }. Musí pomôcť brat.
btree-lends = { $left ->
    [yes] Ľavý brat má kľúč nazvyš.
   *[no] Kľúč nazvyš má len pravý brat.
  }
btree-borrowed = Aby ostalo poradie, jeho kľúč { $separator } ide nahor do otca a otcov kľúč { $key } nadol.
btree-child-moves = Presunie sa aj syn medzi nimi.
bplus-borrowed = Jeho kľúč { $key } sa presunie a ich oddeľovačom bude { $separator }, prvý kľúč pravého z nich.
btree-merges = Žiadny brat nemá kľúč nazvyš, uzol teda spojíme s { $left ->
    [yes] ľavým.
   *[no] pravým.
  }
btree-merged = { $dropped ->
    [yes] Oddeľovač { $separator } medzi nimi zanikne, otec má teda o kľúč menej.
   *[no] Kľúč { $separator } medzi nimi zíde do uzla, otec má teda o kľúč menej.
  }
btree-shrunk = Koreňu neostal žiadny kľúč, koreňom sa teda stane jeho jediný syn a strom je o úroveň nižší.
btree-result = Počet kľúčov je n = { $count } a počet úrovní { $levels }. Hľadanie číta na každej úrovni jeden uzol; binárny strom by ich potreboval aspoň { $binary }.
btree-result-empty = Strom je prázdny.
ask-rising-key = Uzol { $node } treba rozštiepiť. Ktorý kľúč ide nahor?
hint-rising-key = Počítajte po kľúč č. { $number }.
ask-repair = Odkiaľ tento uzol získa kľúč?
choice-borrow-left = ľavý brat
choice-borrow-right = pravý brat
choice-merge = spojenie
hint-repair = Brat môže požičať, ak má viac kľúčov, než je minimum. Najprv skúšame ľavého.
state-btree = Majme prázdny { $plus ->
    [yes] B+ strom
   *[no] B-strom
  }; počet synov uzla je najviac { $d }.
state-split-late = Pri počte kľúčov { $d } sa uzol štiepi a kľúč č. { $number } ide nahor.
state-split-early = Vkladanie cestou nadol štiepi každý uzol s počtom kľúčov { $full }; stredný kľúč ide nahor.
state-split-plus = Pri počte kľúčov { $d } sa uzol štiepi a kľúč č. { $number } ide nahor; z listu ide nahor kópia a kľúč začína pravú polovicu.
state-btree-deletion = Zmazaný vnútorný kľúč nahradí nasledovník. Uzol s počtom kľúčov pod { $least } si jeden požičia od ľavého brata, inak od pravého, inak sa spojí s ľavým, inak s pravým.
state-bplus-deletion = List s počtom kľúčov pod { $leaf } či vnútorný uzol pod { $least } si jeden požičia od ľavého brata, inak od pravého, inak sa spojí s ľavým, inak s pravým. Len vtedy sa menia vnútorné kľúče; medzi dvoma listami na prvý kľúč pravého.
task-levels = Uveďte výsledný strom po úrovniach, napríklad (d) / (a b) (e f).
task-btree-found = Pre každé hľadanie: je kľúč v tej chvíli v strome (áno alebo nie)?
btree-idea = Čítanie uzla z disku je pomalé, aj keď z neho treba len málo. Nech je teda každý uzol veľký ako stránka disku. Pri stovkách synov na uzol sa do troch či štyroch úrovní zmestia milióny kľúčov.
btree-why = Štiepenie rozdelí preplnený uzol na dva dosť plné. Spojenie urobí z dvoch takmer príliš prázdnych jeden, do ktorého sa kľúče zmestia. Obe zachovajú poradie a presunú nahor či nadol najviac jeden kľúč. Úroveň pribúda a ubúda len v koreni, všetky listy teda ostávajú rovnako hlboko.
btree-analysis = Každý uzol okrem koreňa je aspoň zhruba spolovice plný, úrovní je teda pri každom vstupe Θ(log n / log d). Operácia číta a zapisuje na každej úrovni niekoľko uzlov a v každom strávi čas O(d).
btree-uses = V súborových systémoch a databázach, ale aj v pamäti, ako BTreeMap v Ruste, lebo uzol dobre vyplní riadok vyrovnávacej pamäte.
btree-books = Knuth nazýva d rádom. CLRS udáva minimálny stupeň t = d/2 a štiepi cestou nadol: použite --degree 2t --split early. Cestou nadol aj maže, čo môže dať iný strom. Pre d = 3 je to 2-3 strom a pre d = 4 zase 2-3-4 strom. Niektoré knihy posúvajú nahor ľavý z dvoch stredných kľúčov.
bplus-idea = Záznamy ukladáme len do listov a správny list hľadáme B-stromom samotných kľúčov. Tie sú malé, do uzla sa ich teda zmestí viac. A keďže listy sú zreťazené, rozsah kľúčov prečítame tak, že nájdeme jeho začiatok a ideme doprava.
bplus-uses = Ako index takmer každej relačnej databázy a v mnohých súborových systémoch.
bplus-books = ELTE používa d = 4, ako tu. Niektoré knihy nechávajú zvyšný kľúč ľavej polovici listu alebo posielajú kľúč rovný oddeľovaču vľavo. Niektoré tiež nahradia oddeľovač hneď po zmazaní jeho kľúča; tu ostáva, kým si jeho listy nepožičajú alebo sa nespoja.
