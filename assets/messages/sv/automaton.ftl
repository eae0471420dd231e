# Model-written translation.

automaton-title = Matchningsautomat
automaton-summary = Bygg en tillståndstabell ur mönstret och läs texten med en uppslagning per tecken
example-automaton = Tillståndstabell, ett steg per tecken
phase-transitions = tabell
pane-transitions = Tabell δ
pane-what-still-matches = Det som ännu matchar
pane-states = Tillstånd efter varje tecken
heading-read = läst
problem-automaton = Bygg tabellen som gör att mönstret P kan sökas i valfri text, med en uppslagning per tecken.
term-state = tillstånd q: det lästa slutar med de första q tecknen i P, P[..q], och inte med någon längre början av P
term-transition = δ(q,c): tillståndet som tecknet c leder till från tillstånd q
term-automaton-border = k: längden av längsta randen till P[..q]
automaton-intro = Det enda viktiga med de lästa tecknen är hur mycket av P de slutar med. Därför kan vi i förväg räkna ut vad varje nytt tecken gör.
automaton-begun = Tabellen har en rad per tillstånd, från 0 till m = { $m }, och en kolumn per tecken.
automaton-first-row = I tillstånd 0 matchar inget än. Bara första tecknet i P kan ändra det.
automaton-row-without-border = Tillstånd { $state } står för { $prefix }, som saknar rand. Kan det inte fortsätta är inget av det till nytta, så raden lånar från rad 0.
automaton-row = Tillstånd { $state } står för { $prefix }. Kan det inte fortsätta kan kanske längsta randen { $border } det, så raden lånar från rad k = { $length }.
automaton-forward = { $letter } är nästa tecken i P, så matchningen växer ett steg: { $entry }.
automaton-stays = P börjar inte med { $letter }, så ännu matchar inget: { $entry }.
automaton-copies = { $whole ->
    [yes] P är komplett, så { $letter } kan inte förlänga det.
   *[no] { $letter } är inte nästa tecken i P.
  } Det gör samma sak som efter enbart randen, så kopiera { $source }: { $entry }.
automaton-search-begun = Sökningen börjar i tillstånd 0. Den läser varje tecken i T en gång och backar aldrig.
automaton-reads = Läs { $letter } och slå upp: { $entry }.
automaton-nothing-matches = Ingen början av P matchar nu.
automaton-ends-in = { $forward ->
    [yes] Matchningen växer till { $prefix }.
   *[no] Matchningen växer inte, men texten slutar ändå med { $prefix }.
  }
automaton-cost = Antalet uppslagningar är { $count }, en per läst tecken.
ask-state = Tillståndet är { $state } och nästa tecken { $letter }. Vilket tillstånd följer?
hint-state = Titta i tillståndets rad och tecknets kolumn.
hint-transition = P fortsätter inte med detta tecken, så rutan blir som i randens rad, k.
state-automaton = P = { $pattern }. Automaten är i tillstånd q när det lästa slutar med de första q tecknen i P, och inte med någon längre början av P. δ(q,c) är dess tillstånd efter ännu ett tecken c.
task-transitions = Fyll i δ({ $state },c).
task-states = Den börjar i tillstånd 0 och läser T. Ange tillståndet efter varje tecken.
automaton-idea = För att matcha vidare behöver vi bara veta hur lång början av P den lästa texten slutar med. Det talet är tillståndet. Tillstånden och tecknen är få, så en tabell kan rymma nästa tillstånd för varje par.
automaton-example = Här finns m + 1 = { $states } tillstånd, och alfabetets storlek är d = { $d }, så tabellen har { $cells } rutor.
automaton-why = Om tecknet c inte fortsätter P[..q], är det som sedan matchar en rand till P[..q] följd av c. Alla de ränderna nås från den längsta, vars rad redan är klar. Nästa rads rand är δ(k,c), där c är nästa tecken i P.
automaton-analysis = Med d tecken i alfabetet tar tabellen Θ(md) tid och minne. Sökningen tar Θ(n) för alla indata. KMP sparar bara kolumnen k, sin next-tabell, och går igenom ränderna under sökningen: det tar Θ(m) minne, men ett tecken kan kräva flera steg.
automaton-uses = I lexikalisk analys av programspråk, i sökning med reguljära uttryck och överallt där varje tecken i en ström måste hanteras på samma korta tid.
automaton-books = CLRS kallar tillståndet efter en text dess suffixfunktion σ, och bygger först tabellen genom att pröva varje längd, i O(m³d). Sedgewick kallar tabellen dfa, lägger den på sidan och kallar randen omstartstillståndet X.
rival-start-state = starttillståndet först
