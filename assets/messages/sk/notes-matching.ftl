# Model-written translation.

problem-matching = { $first ->
    [yes] Nájdite prvý výskyt vzorky P v texte T.
   *[no] Nájdite všetky výskyty vzorky P v texte T.
  }
problem-next-table = Zostavte tabuľku { $table }, s ktorou KMP hľadá vzorku P v hocijakom texte.
problem-borders = Nájdite všetky okraje každého prefixu vzorky P.
given-pattern = P: vzorka dĺžky m = { $m }: { $pattern }
given-text = T: text dĺžky n = { $n }: { $text }
term-shift = posun s: počet písmen T pred miestom, kde skúšame P
term-valid-shift = platný posun: posun, pri ktorom sedí celá P; S je ich množina
term-comparisons = #: počet porovnaní pri jednom posune
term-matched-so-far = j: počet zhodných písmen pri tomto posune
term-window = okno: m písmen T, pod ktorými leží P
term-past-the-window = c: rozhodujúce písmeno, to hneď za oknom
term-last-of-the-window = c: rozhodujúce písmeno, posledné v okne
term-shift-table = shift[c]: skok P, ak je rozhodujúcim písmenom c
term-prefix = prefix: začiatok reťazca
term-border = okraj: kratší prefix, ktorý je aj koncom, ako AB v ABCAB
term-next = { $entry }: dĺžka najdlhšieho okraja prvých j písmen P
term-strong = strong: tá istá tabuľka bez okrajov, ktoré musia opäť zlyhať
term-border-set = H(j): dĺžky h všetkých okrajov prvých j písmen, vrátane 0
term-chain = reťaz: next(j), potom next z toho a tak až po 0
term-bad-letter = zlé písmeno: písmeno c v T, ktoré zlyhá pri porovnávaní sprava
term-good-suffix = dobrý sufix: koniec P, ktorý sa dovtedy zhodoval
term-bad-letter-table = shift[c]: vzdialenosť posledného písmena P od najbližšieho iného c
term-good-suffix-table = good[j]: ak zlyhá P[j], najmenší skok, ktorý zachová dobrý sufix
term-last-table = last[c]: pozícia posledného c v P, alebo −1
term-hash = haš: reťazec čítaný ako číslo so základom r = { $radix }, mod q = { $modulus }: jeho zvyšok po delení q. { $own ->
    [yes] Haš P je p, haš okna t.
   *[no] Písmená sú cifry 0, 1, …
  }
term-spurious = falošná zhoda: okno s hašom P, no inými písmenami
term-one-comparison = porovnanie: jedno písmeno T oproti jednému písmenu P
term-lane = dráha: riadok jedného algoritmu s P tam, kde ju práve skúša
example-of-matching = Možné posuny: { $shifts }. Keby sme pri každom porovnali celú vzorku (m = { $m }), počet porovnaní by bol { $bound }.
  Pri tomto hľadaní je to { $count }.
brute-force-idea = Vzorku priložíme pod text pri každom posune od 0 po n−m a porovnávame zľava po prvú nezhodu. Nič si nepripravujeme
  a medzi posunmi si nič nepamätáme.
brute-force-why = Skúsime každý posun, pri ktorom sa P zmestí, a do S ho pridáme až po zhode všetkých m písmen.
brute-force-analysis = V najlepšom prípade Θ(n), keď prvé písmeno P nie je v T a každý posun stojí jedno porovnanie. V najhoršom
  Θ((n−m+1)·m), ako pre aaab v aaaaaaaa, kde každý posun zlyhá na poslednom písmene. V bežnom texte väčšina posunov zlyhá hneď, má teda
  blízko k najlepšiemu prípadu. Potrebuje O(1) pamäte navyše.
brute-force-uses = Pre krátke vzorky a texty, kde by príprava tabuľky stála viac, než ušetrí, a ako meradlo pre ostatné algoritmy.
brute-force-books = Nazýva sa aj naivný alebo triviálny algoritmus. Mnohé knihy uvádzajú pozíciu výskytu číslovanú od 1, teda s+1,
  a niektoré končia pri prvom výskyte (--first).
quicksearch-idea = Nech okno dopadne akokoľvek, vzorka sa posunie aspoň o 1, ďalšie okno teda obsahuje písmeno c hneď za týmto. Vzorka
  preto môže skočiť tak, aby pod ním bolo jej posledné c, alebo až zaň, ak c neobsahuje.
horspool-idea = Po každom pokuse pozrieme na posledné písmeno okna, c. Vzorka môže skočiť tak, aby pod ním bolo jej iné c, alebo až zaň,
  ak také nemá. Posledné písmeno vzorky do tabuľky nedávame, lebo by dalo skok 0.
skipping-why = Pri každom kratšom skoku by pod c v texte ležalo iné písmeno než c, taký posun teda nemôže byť platný. Tabuľka má pre
  každé písmeno najkratší skok, preto žiadny výskyt nepreskočíme.
quicksearch-analysis = Tabuľka stojí Θ(m + d) pri abecede s d písmenami. Hľadanie trvá v najlepšom prípade Θ(n/(m+1)), keď žiadne písmeno
  T nie je v P, a v najhoršom Θ((n−m+1)·m), ako pre aaaa v aaaaaaaa. Najrýchlejšie je pri dlhej vzorke a veľkej abecede.
horspool-analysis = Tabuľka stojí Θ(m + d) pri abecede s d písmenami. Hľadanie trvá v najlepšom prípade Θ(n/m), keď žiadne písmeno T
  nie je v P, a v najhoršom Θ((n−m+1)·m), ako pre baaa v aaaaaaaa. Najrýchlejšie je pri dlhej vzorke a veľkej abecede.
skipping-uses = V editoroch a knižniciach, na hľadanie v bežnom texte: program je krátky a väčšinu písmen preskočí bez čítania.
quicksearch-books = Je to Sundayov algoritmus a jeho tabuľka sa nazýva aj qsBc. Niektoré knihy ukladajú last[c], pozíciu posledného c
  číslovanú od 0, a skáču o m − last[c].
horspool-books = Nazýva sa aj Boyer–Moore–Horspool a jeho tabuľka bmBc alebo t(c). Niektoré knihy ukladajú last[c], pozíciu toho c
  číslovanú od 0, a skáču o m − 1 − last[c].
kmp-idea = Keď sa j písmen zhoduje a ďalšie zlyhá, práve prečítaný text poznáme: je to prvých j písmen P. O dĺžke posunu teda rozhoduje
  len P. Posunie sa tak, aby najdlhší okraj týchto písmen ležal tam, kde bol ich koniec, a hľadanie pokračuje od toho istého písmena T.
kmp-example = Okraje vzorky { $pattern } nájdeme sledovaním tabuľky od jej dĺžky nadol: { $chain }. Po úplnej zhode sa teda vzorka
  posunie o { $period }.
kmp-why = Posun medzi nimi by mohol uspieť, len keby bol prefix P aj koncom zhodných písmen, čiže okrajom. S najdlhším z nich žiadny
  výskyt nepreskočíme. Tabuľka vzniká rovnako, lebo okraj j+1 písmen je okraj j písmen s jedným ďalším zhodným písmenom. Položka je teda
  najviac o 1 väčšia než predošlá a okraj okraja je opäť okraj.
kmp-analysis = Θ(m) na tabuľku a Θ(n) na hľadanie, na každom vstupe. Každé porovnanie posunie i alebo vzorku a ani jedno sa neposunie viac
  než n-krát, porovnaní je teda najviac 2n. V najlepšom prípade ich je n, keď prvé písmeno P nie je v T; aaab v aaaaaaaa sa blíži k 2n.
  Tabuľka zaberá Θ(m) pamäte.
kmp-uses = Tam, kde text nemožno čítať dvakrát, napríklad v prúde dát, a kde žiadny vstup nesmie byť pomalý. Tabuľka dáva aj periódu
  reťazca a je základom hľadania viacerých vzoriek naraz (Aho–Corasick).
kmp-books = Tabuľka sa nazýva aj prefixová funkcia π (--origin 0), chybová funkcia alebo lps. Knihy jej hodnoty znižujú, posúvajú alebo
  oboje; --check pozná všetky tieto podoby. Knuthova vlastná tabuľka preskočí viac (--strong).
books-next-lengths = next, π, lps (ELTE, CLRS)
books-next-lowered = o 1 menej (Horowitz)
books-next-moved = posunutá, od −1
books-next-from-one = posunutá, +1 (Yan Weimin)
borders-idea = Okraj okraja je tiež okraj. Okraje prefixu teda tvoria reťaz od najdlhšieho po prázdny a všetky opíše jedno číslo pre
  každý prefix.
borders-example = Pre { $pattern } je { $set } a sledovaním next dostaneme { $chain }.
borders-why = Vezmime dva okraje jedného reťazca. Oba sú jeho koncom, kratší je teda koncom dlhšieho, a keďže sú oba aj začiatkom, je
  okrajom dlhšieho. Najbližší prvok H(j) pod h je preto next(h). Platí aj 0 ≤ next(j) < j a next(j+1) ≤ next(j) + 1: odobratím
  posledného písmena okraja vznikne okraj kratšieho prefixu.
borders-analysis = Posúvanie skúsi Θ(m²) prekryvov. V najlepšom prípade každý zlyhá hneď, ako v abcdef; v najhoršom sa každý porovná celý,
  ako v aaaaaa, čo trvá Θ(m³). KMP nájde to isté next v čase Θ(m).
borders-uses = Je to teória, na ktorej stojí KMP. Najdlhší okraj dáva aj periódu reťazca, m − next(m): najkratší posun, pri ktorom sa
  zhoduje so sebou.
borders-books = Okraj sa nazýva aj vlastný prefix, ktorý je sufixom, alebo dvojica prefix-sufix. next je prefixová funkcia π z CLRS.
boyer-moore-idea = Porovnávame sprava, aby nezhoda prezradila čo najviac. Pod zlé písmeno musí prísť rovnaké písmeno P a to isté platí pre
  dobrý sufix. Každé pravidlo dá najmenší potrebný skok a použije sa dlhší.
boyer-moore-why = Každé pravidlo vynechá len posuny, ktoré odporujú práve prečítanému písmenu T. Ani jedno teda nepreskočí výskyt, a preto
  ani dlhší z oboch skokov. Zlé písmeno môže navrhnúť pohyb späť, no dobrý sufix navrhne vždy aspoň 1.
boyer-moore-analysis = Tabuľky stoja Θ(m + d) pri abecede s d písmenami. Hľadanie trvá v najlepšom prípade Θ(n/m), keď žiadne písmeno T
  nie je v P. Ak sa P nevyskytuje, trvá O(n); nájsť všetky výskyty trvá v najhoršom prípade Θ((n−m+1)·m), ako pre aaaa v aaaaaaaa.
boyer-moore-uses = V programe grep a v editoroch. Dobrý sufix sa najviac oplatí pri malej abecede, ako v DNA.
boyer-moore-books = Tabuľky sa nazývajú aj delta1 a delta2, alebo bmBc a bmGs. Levitin indexuje dobrý sufix jeho dĺžkou. Goodrich
  a Sedgewick používajú len zlé písmeno, podľa jeho poslednej pozície (--rule last-occurrence).
last-idea = Porovnávame sprava. Keď zlyhá písmeno textu c, posunieme vzorku tak, aby pod ním bolo jej posledné c, no vždy aspoň o 1 vpred.
last-why = Pri každom kratšom posune by pod c v texte ležalo písmeno napravo od posledného c, teda iné než c. Taký posun nemôže byť platný.
last-analysis = Tabuľka stojí Θ(m + d) pri abecede s d písmenami. Hľadanie trvá v najlepšom prípade Θ(n/m), keď žiadne písmeno T nie je
  v P, a v najhoršom Θ((n−m+1)·m), ako pre baaa v aaaaaaaa.
rabin-karp-idea = Dve čísla porovnáme rýchlejšie než m písmen. Každé okno teda čítame ako číslo a necháme si jeho zvyšok. Keď sa okno
  posunie, odoberieme prvú cifru, vynásobíme základom a pričítame novú cifru.
rabin-karp-example = Vzorka má haš { $hash }. Náhodou ho má asi jedno okno z { $modulus }; počet falošných zhôd je tu { $spurious }.
rabin-karp-why = Súčty a súčiny možno kedykoľvek brať mod q bez zmeny zvyšku, kĺzavý haš je teda naozaj hašom okna. Rovnaké reťazce majú
  rovnaký haš, preto žiadny výskyt neunikne, a každú zhodu hašov overíme po písmenách.
rabin-karp-analysis = Θ(m) na prvé haše a O(1) na každý ďalší. V najlepšom prípade sa haše nikdy nezhodujú a hľadanie trvá Θ(n).
  V najhoršom sa zhodujú v každom okne, ako pre aaaa v aaaaaaaa, a trvá Θ((n−m+1)·m). Pri veľkom prvočísle q a malom počte výskytov
  možno čakať O(n + m).
rabin-karp-uses = Na hľadanie mnohých rovnako dlhých vzoriek naraz, napríklad pri odhaľovaní plagiátov. Kĺzavé haše nájdu aj nezmenené
  bloky pri synchronizácii súborov.
rabin-karp-books = CLRS označuje základ d a váhu h; Sedgewick R a RM. S --radix a --modulus dostanete čísla z knihy.
compare-search-idea = Všetkých päť rieši tú istú úlohu a líšia sa v tom, čo si pamätajú. Hrubá sila si nepamätá nič. KMP zachová, čo sa
  zhodovalo. Quicksearch, Horspool a Boyer–Moore podľa tabuľky preskakujú písmená, ktoré vôbec neprečítajú.
compare-search-why = Každý vynechá len posuny, ktoré nemôžu byť platné, všetky teda nájdu tú istú množinu S. Porovnania sú férovou
  mierou, lebo na jedno pripadá v každom algoritme O(1) ďalšej práce.
compare-search-analysis = KMP trvá Θ(n) na každom vstupe. Hrubá sila trvá Θ(n) v najlepšom prípade. Tri skákajúce algoritmy trvajú
  v najlepšom prípade asi Θ(n/m), keď je v T málo písmen z P. Všetky okrem KMP trvajú v najhoršom prípade Θ((n−m+1)·m), ako pre aaaa
  v aaaaaaaa.
compare-search-uses = Skoky sa hodia na dlhé vzorky v bežnom texte, KMP na prúdy dát a text s opakovaniami, hrubá sila na krátky vstup.
compare-search-books = Knihy počítajú rôzne: niektoré rátajú aj porovnania pri tvorbe tabuliek a niektoré končia pri prvom výskyte (--first).
