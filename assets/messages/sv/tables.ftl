# Model-written translation.

phase-greedy = girigt
pane-table-named = Tabell { $table }
pane-ways-to-cell = Vägar till cellen
heading-made-from = från
heading-way = sätt
heading-gives = ger
printed-table-and-walk = Tabellen { $table }, med vägen bakåt
term-table-arrows = ↖ ↑ ←: en cell som denna kan bildas ur; den bästa är grön
choice-diagonal = diagonalt
choice-up = upp
ask-table-cell = Vad ska stå i { $cell }?
ask-table-move = Åt vilket håll går vi från { $cell }?
also-table-tie = Den vägen ger samma värde och leder till ett lika bra svar.
task-table-row = Fyll i rad { $row } i { $table }.
check-grid-place = rad { $row }, kolumn { $column }
rival-table-without-margins = tabellen utan rad 0 och kolumn 0
error-table-too-large = tabellen skulle få { $cells } celler, och gränsen är { $limit }; använd mindre indata
error-exercise-rows = en tabell att fylla i får gå till rad { $limit }; använd mindre indata
field-row_text = X, raderna
field-column_text = Y, kolumnerna
given-x = X: längs raderna, med längd m = { $m }: { $text }
given-y = Y: längs kolumnerna, med längd n = { $n }: { $text }
way-keep = behåll { $letter }
way-drop = stryk { $letter } i { $string }
way-replace = { $x } → { $y }
way-delete = radera { $letter }
way-insert = infoga { $letter }
way-leave = lämna
way-take = ta med

lcs-title = Längsta gemensamma delföljd
lcs-summary = Hitta längsta följd av tecken som två strängar delar i ordning, luckor tillåtna
example-lcs = Två strängar med fyra tecken gemensamt
problem-lcs = Hitta en längsta sträng som är en delföljd av både X och Y.
term-subsequence = delföljd: det som är kvar av en sträng när några tecken stryks
term-lcs-table = L[i,j]: svarets längd för de i första tecknen i X och de j första i Y
convention-lcs = vid lika går vi uppåt
outcome-length = Längd
outcome-subsequence = Delföljd
lcs-intro = Vi löser problemet för varje prefix av X och av Y, de kortaste först. Varje svar kräver bara de två sista tecknen och svar
  som redan står i tabellen.
lcs-begun = En tom sträng delar inga tecken med någon annan, så rad 0 och kolumn 0 har bara nollor.
lcs-same = { $x } och { $y } är samma tecken. Det förlänger bästa svaret utan de två, { $source }, med ett: { $entry }.
lcs-differ = { $x } och { $y } är olika, så ett måste strykas. Kvar blir { $above } ovanför eller { $left } till vänster. Störst
  vinner: { $entry }.
lcs-walk-begun = Sista cellen gäller hela X och hela Y: { $entry }. Tecknen hittar vi genom att gå bakåt, varje gång till cellen som
  värdet kom från.
lcs-kept = { $x } och { $y } är lika, så { $letter } ingår i delföljden, före de tecken som redan hittats. Gå diagonalt.
lcs-tie = { $x } och { $y } är olika, och både ovanför och till vänster står { $above }. Båda vägarna duger; vi går uppåt.
lcs-up = { $x } och { $y } är olika. { $above } ovanför slår { $left } till vänster, så stryk tecknet i X och gå uppåt.
lcs-left = { $x } och { $y } är olika. { $left } till vänster slår { $above } ovanför, så stryk tecknet i Y och gå åt vänster.
lcs-result = En längsta gemensam delföljd är { $subsequence }, med längd { $length }. Antalet beräknade celler är m·n = { $cells }.
hint-lcs = Lika tecken ger diagonalcellen plus 1. Ta annars den större av cellerna ovanför och till vänster.
lcs-not-in = Det är ingen delföljd av { $string }.
lcs-too-short = Det är en gemensam delföljd med längd { $length }, men det finns en med längd { $longest }.
rival-other-subsequence = en annan, lika lång gemensam delföljd
state-lcs = X = { $x } och Y = { $y }. L[i,j] är längden av en längsta gemensam delföljd (luckor tillåtna) av de i första tecknen i X och
  de j första i Y. Rad 0 och kolumn 0 har bara nollor.
task-subsequence = Ange någon längsta gemensam delföljd av X och Y.
task-lcs-length = Hur lång är en längsta gemensam delföljd av X och Y?
lcs-idea = Se på de två sista tecknen. Är de lika avslutar de svaret. Annars är minst ett av dem onödigt, så pröva utan vart och ett.
  Samma par av prefix återkommer gång på gång, så en tabell sparar deras svar.
lcs-why = Om de sista tecknen är lika kan varje längsta svar fås att sluta med det paret, och resten måste vara längst för strängarna
  utan dem. Är de olika kan inte båda avsluta svaret, och båda fallen prövas.
lcs-analysis = Θ(mn) tid för alla indata, och vägen bakåt tar O(m + n). Tabellen tar Θ(mn) minne, men för enbart längden räcker två rader.
  Att pröva varje delföljd av X skulle ta 2^m försök.
lcs-uses = För att jämföra två versioner av en fil rad för rad, som diff gör, och för att jämföra gener.
lcs-books = CLRS kallar tabellen c och sparar pilarna i en andra tabell b. Böcker som går åt vänster vid lika kan hitta en annan
  delföljd; --check godtar alla med största längd.

edit-distance-title = Redigeringsavstånd
edit-distance-summary = Minsta antal infogningar, raderingar och byten som gör en sträng till en annan
example-edit-distance = Från kitten till sitting
problem-edit = Gör om X till Y med så få ändringar som möjligt. Antalet är redigeringsavståndet.
term-edit = ändring: att infoga, radera eller byta ut ett tecken; var och en kostar 1
term-edit-table = D[i,j]: avståndet från de i första tecknen i X till de j första i Y
term-alignment = uppställning: X skrivet över Y, med en lucka · där ett tecken saknas
convention-edit = varje ändring kostar 1; bakåt helst ↖, sedan ↑
pane-alignment = Uppställning, X över Y
outcome-distance = Avstånd
edit-signs = = behåll  × byt  − radera  + infoga
edit-intro = Vi löser problemet för varje prefix av X och av Y, de kortaste först. Sista steget är alltid ett av tre, och vart och ett
  lämnar ett problem som redan står i tabellen.
edit-begun = Från inga tecken till j krävs j infogningar, vilket ger rad 0. Från i tecken till inga krävs i raderingar, vilket ger
  kolumn 0.
edit-same = { $x } och { $y } är lika, så diagonalen kostar inget.
edit-differ = { $x } och { $y } är olika, så diagonalen kostar ett byte.
edit-least = De tre vägarna ger { $values }, och minst vinner: { $entry }.
edit-walk-begun = Sista cellen gäller hela X och hela Y: { $entry }. Ändringarna hittar vi genom att gå bakåt, varje gång till cellen som
  värdet kom från.
edit-kept = { $entry } kommer från diagonalen, { $source }, utan kostnad: båda strängarna har { $letter } här, och det behålls.
edit-replaced = { $entry } kommer från diagonalen, { $source }, med en ändring: { $x } byts mot { $y }.
edit-deleted = { $entry } kommer ovanifrån, { $source }, med en ändring: { $x } raderas.
edit-inserted = { $entry } kommer från vänster, { $source }, med en ändring: { $y } infogas.
edit-result = Redigeringsavståndet är { $distance }: byt ut { $replaced }, radera { $deleted } och infoga { $inserted }. Antalet beräknade
  celler är m·n = { $cells }.
hint-edit = Ta det minsta av tre: cellen ovanför plus 1, den till vänster plus 1, och diagonalen, plus 1 om tecknen är olika.
state-edit = X = { $x } och Y = { $y }. D[i,j] är minsta antal infogningar, raderingar och byten av ett tecken som gör de i första tecknen
  i X till de j första i Y. Alltså är D[i,0] = i och D[0,j] = j.
task-distance = Vad är redigeringsavståndet från X till Y?
edit-idea = Skriv X över Y, med luckor. Sista kolumnen parar ihop de två sista tecknen, raderar det sista i X eller infogar det sista i Y.
  Det som står före är samma problem för kortare strängar, så pröva alla tre och spara svaren i en tabell.
edit-why = Varje uppställning slutar på ett av de tre sätten, och alla prövas. Om kolumnerna före den sista inte var de billigaste för
  sina strängar skulle billigare kolumner ge en billigare helhet.
edit-analysis = Θ(mn) tid för alla indata, och vägen bakåt tar O(m + n). Tabellen tar Θ(mn) minne, men för enbart avståndet räcker två rader.
edit-uses = I stavningskontroll och sökningar som tål skrivfel och, med andra kostnader, för att jämföra gener och proteiner.
edit-books = Det kallas också Levenshteinavstånd, och tabellen är Wagner och Fischers. Vissa böcker låter ett byte kosta 2, eller låter
  två grannar byta plats; det är andra avstånd.

knapsack-title = Kappsäcksproblemet
knapsack-summary = Välj de värdefullaste föremål som ryms, och se att girighet inte räcker
example-knapsack = Fem föremål, där girighet inte räcker
field-capacity = Kapacitet
field-item_weights = Vikter
field-item_values = Värden
error-capacity = kapaciteten ska vara ett enda heltal, som 11, och det är inte ”{ $capacity }”
error-no-items = föremålen behöver { $option }, med ett heltal för varje, som i { $option } 1,2,5
error-unpaired-items = antalet vikter är { $weights }, men antalet värden { $values }; ange en vikt och ett värde per föremål
error-weightless-item = föremål { $item } väger 0; varje vikt måste vara minst 1
problem-knapsack = Välj föremål med störst totalt värde, som tillsammans väger högst W. Ett föremål tas helt och en gång, eller inte alls.
given-capacity = W: kapaciteten, { $capacity }
given-item-weights = w: de n = { $n } föremålens vikter: { $weights }
given-item-values = v: deras värden: { $values }
term-knapsack-table = K[i,c]: största värdet av föremål 1 till i, inom kapaciteten c
term-knapsack-greedy = girig: tar föremålen efter värde per vikt, v/w, så länge de ryms
convention-knapsack = vid lika lämnas föremålet
pane-items = Föremål
pane-by-yield = Girigt: bäst v/w först
heading-taken = med
heading-room = plats
outcome-value = Värde
outcome-taken = Föremål
knapsack-intro = Varje rad tillåter ett föremål till, och varje kolumn en viktenhet till. Det nya föremålet lämnas eller tas, och i båda
  fallen har raden ovanför det bästa för resten.
knapsack-begun = Utan föremål eller utan kapacitet kan inget tas, så rad 0 och kolumn 0 har bara nollor.
knapsack-too-heavy = Föremål { $i } väger { $weight }, mer än kapaciteten { $c }. Det måste lämnas, så kopiera cellen ovanför: { $entry }.
knapsack-fits = Utan föremål { $i } får vi { $without }. Med det återstår kapaciteten { $room } för de tidigare, och vi får { $sum }.
knapsack-better = Bäst är att ta det: { $entry }.
knapsack-no-better = Det är inte bättre: { $entry }.
knapsack-walk-begun = Sista cellen tillåter alla föremål och hela kapaciteten: { $entry }. Föremålen hittar vi genom att gå bakåt, rad för rad.
knapsack-left-out = { $entry } är lika med cellen ovanför, så värdet nås utan föremål { $i }. Lämna det och gå uppåt.
knapsack-taken = { $entry } är mer än { $above } ovanför, så föremål { $i } behövs. Ta det: det väger { $weight }, och vi fortsätter i
  kolumn { $room }.
knapsack-result = { $count ->
    [0] Inget föremål tas.
    [one] Bästa valet är föremål { $items }.
   *[other] Bästa valet är föremålen { $items }.
  } Värdet är { $value }, och vikten är { $weight } av kapaciteten { $capacity }.
knapsack-greedy-begun = Går det utan tabell? Den giriga metoden sorterar föremålen efter värde per vikt, tar alla som ännu ryms och ångrar
  sig aldrig.
knapsack-greedy-takes = Nästa är föremål { $i }, med v/w = { $ratio }. Vikten { $weight } ryms, så det tas. Ledig plats är nu { $room }, och
  värdet { $value }.
knapsack-greedy-skips = Nästa är föremål { $i }, med v/w = { $ratio }. Men det väger { $weight } och ledig plats är bara { $room }, så det lämnas.
knapsack-greedy-equal = Girigt blir det också { $value }. För dessa föremål är det lika bra som tabellen, men inte för alla.
knapsack-greedy-worse = Girigt blir det { $value }, med tabellen { $best }. Ett föremål som är bra för sin vikt kan ändå ta platsen från ett
  bättre val.
hint-knapsack = Jämför cellen ovanför med föremålets värde plus cellen så många steg åt vänster i den raden som det väger.
knapsack-twice = Ett föremål kan bara tas en gång.
knapsack-overfull = Föremålen väger { $weight }, vilket är mer än kapaciteten { $capacity }.
knapsack-worth-less = Föremålen ryms, men deras värde är { $value }, och { $best } är möjligt.
rival-other-items = ett annat val med samma värde
state-knapsack = En kappsäck rymmer vikten { $capacity }, och varje föremål kan tas en gång. K[i,c] är största värdet av ett val bland
  föremål 1 till i som väger högst c. Rad 0 och kolumn 0 har bara nollor.
task-taken = Ange numren i på föremålen i något bästa val.
task-knapsack-value = Vilket är det största värde som ryms?
knapsack-idea = Det sista föremålet lämnas eller tas. Lämnas det får de andra hela kapaciteten; tas det får de vad som återstår. Båda är
  mindre problem av samma slag, så en tabell har ett för varje antal föremål och varje kapacitet.
knapsack-why = Båda fallen prövas. I båda måste de tidigare föremålen vara bästa valet för sin kapacitet, annars skulle ett bättre val ge
  en bättre helhet. En cell läser bara raden ovanför, så inget föremål tas två gånger.
knapsack-analysis = Θ(nW) tid och minne för alla indata, och Θ(n) för vägen bakåt. En siffra till i W ger tio gånger så mycket, så det kallas
  pseudopolynomiellt; problemet är NP-svårt. Den giriga metoden tar O(n log n) och ger säkert rätt bara om föremålen får delas.
knapsack-uses = För att lasta fordon, välja projekt inom en budget och kapa material med lite spill.
knapsack-books = Det kallas 0/1-kappsäcksproblemet, eftersom varje föremål tas 0 eller 1 gång. I det fraktionella får föremål delas, och i
  det obegränsade får de tas flera gånger. Vissa böcker byter plats på rader och kolumner.
error-two-strings = två strängar behövs; skriv den första före --file, eller ge en fil med två rader
