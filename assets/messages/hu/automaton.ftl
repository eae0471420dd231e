# Model-written translation.

automaton-title = Illesztő automata
automaton-summary = Állapottábla a mintából, majd karakterenként egy kiolvasás a táblából
example-automaton = Állapottábla, karakterenként egy lépés
phase-transitions = tábla
pane-transitions = δ tábla
pane-what-still-matches = Ami még egyezik
pane-states = Állapot karakterenként
heading-read = eddig
problem-automaton = Építsük fel a táblát, amellyel a P minta bármely szövegben karakterenként egy kiolvasással kereshető.
term-state = q állapot: az olvasott rész vége P első q karaktere, P[..q], és P hosszabb prefixére nem végződik
term-transition = δ(q,c): az az állapot, ahová a c karakter visz a q állapotból
term-automaton-border = k: P[..q] leghosszabb prefix-szuffixének hossza
automaton-intro = Az olvasott részből csak az számít, hogy P mekkora prefixére végződik. Így előre kiszámolható minden következő karakter hatása.
automaton-begun = A táblában minden állapotnak van sora (0-tól m-ig, m = { $m }), és minden karakternek oszlopa.
automaton-first-row = A 0. állapotban még nincs egyezés. Ezen csak P első karaktere változtat.
automaton-row-without-border = { $state }. állapot: { $prefix }, nincs prefix-szuffixe. Ha nem folytatható, semmi sem marad belőle, így ez a sor a 0. sorból másol.
automaton-row = { $state }. állapot: { $prefix }. Ha elakad, leghosszabb prefix-szuffixe, { $border }, még folytatódhat, így a k = { $length } sorból másolunk.
automaton-forward = P következő karaktere { $letter }, így az egyezés eggyel nő: { $entry }.
automaton-stays = P első karaktere nem { $letter }, így most sincs egyezés: { $entry }.
automaton-copies = { $whole ->
    [yes] P teljes, { $letter } már nem bővítheti.
   *[no] P következő karaktere nem { $letter }.
  } Úgy hat, mint a puszta prefix-szuffix után, így { $source } másolható: { $entry }.
automaton-search-begun = A keresés a 0. állapotból indul. T minden karakterét egyszer olvassa, sosem lép vissza.
automaton-reads = { $letter } jön, a tábla szerint { $entry }.
automaton-nothing-matches = Most P egyik prefixe sem egyezik.
automaton-ends-in = { $forward ->
    [yes] Az egyezés nő: { $prefix }.
   *[no] Az egyezés nem nő, de a szöveg vége még { $prefix }.
  }
automaton-cost = Ez { $count } kiolvasás a táblából, karakterenként egy.
ask-state = Az állapot { $state }, a következő karakter { $letter }. Mi az új állapot?
hint-state = Nézze meg az állapot sorát és a karakter oszlopát.
hint-transition = Ez a karakter nem folytatja P-t, így a cella ugyanaz, mint a prefix-szuffix (k) sorában.
state-automaton = P = { $pattern }. Az automata akkor van a q állapotban, ha az olvasott rész P első q karakterére végződik, hosszabb prefixére viszont nem. δ(q,c) az állapota egy újabb c karakter után.
task-transitions = Írja be δ({ $state },c) értékeit.
task-states = A 0. állapotból indulva olvassa T-t. Adja meg az állapotát minden karakter után.
automaton-idea = A folytatáshoz elég tudni, hogy az eddig olvasott szöveg P milyen hosszú prefixére végződik. Ez a szám az állapot. Kevés az állapot és a karakter, így egy tábla minden párhoz tárolhatja a következő állapotot.
automaton-example = Itt m + 1 = { $states } állapot van, az ábécé mérete d = { $d }, így a tábla { $cells } cellából áll.
automaton-why = Ha c nem folytatja a P[..q] prefixet, utána csak P[..q] egy prefix-szuffixe és c egyezhet. Ezek mind megkaphatók a leghosszabból, amelynek sora már kész. A következő sor prefix-szuffixe δ(k,c), ahol c a P következő karaktere.
automaton-analysis = Ha az ábécé d karakteres, a tábla Θ(md) idő és memória. A keresés minden bemeneten Θ(n). A KMP csak a k oszlopot, a next táblát tárolja, és keresés közben lépked végig a prefix-szuffixeken: ez Θ(m) memória, de egy karakterhez több lépés is kellhet.
automaton-uses = Programnyelvek lexikális elemzőiben, reguláris kifejezések keresésében, és ahol egy adatfolyam minden karakterére ugyanaz a rövid idő jut.
automaton-books = A CLRS-ben a szöveg utáni állapot a σ szuffixfüggvény, és a tábla először minden hossz kipróbálásával, O(m³d) időben épül. Sedgewicknél a tábla neve dfa, az oldalára van fordítva, a prefix-szuffix pedig az X újraindító állapot.
rival-start-state = elöl a kezdőállapottal
