# Model-written translation.

bwt-title = Burrows–Wheeler-transform
bwt-summary = Sortera textens rotationer så att lika tecken samlas, och gör sviterna till nollor
example-bwt = ABRACADABRA!, med sina A samlade
phase-rotate = rotera
phase-sort = sortera
phase-move-to-front = flytta främst
pane-rotations = Rotationer
pane-sorted = Sorterat
printed-sorted = Sorterade rotationer och deras sista kolumn L
pane-front-list = Listan före varje tecken
pane-ranks = L med sina ranger
heading-rotation = rotation
heading-row = rad
heading-rank = rang
outcome-last-column = Sista kolumn
outcome-row = Rad
outcome-ranks = Ranger
convention-bwt = inget slutmärke; rad och rang från 0
rival-rows-from-one = rader räknade från 1
rival-ranks-from-one = ranger räknade från 1
error-bwt-too-long = textens längd är { $length }, och gränsen för denna transform är { $limit }; använd en del av den
error-bwt-alphabet = alfabetets storlek är { $d }, och gränsen för en så lång text är { $limit }; använd en del av den
problem-bwt = Ordna om tecknen i T så att de komprimeras bättre, på ett sätt som kan göras ogjort.
term-rotation-of-text = rotation s: texten med sina första s tecken flyttade sist
term-last-column = L: sista tecknet i varje rad r, när rotationerna är sorterade
term-run = svit: lika tecken intill varandra, så många som finns
term-move-to-front = flytta främst: håller alfabetet i en lista, med senaste tecknet först
term-rank = rang: ett teckens plats i den listan, från 0
bwt-intro = I de flesta texter följs samma tecken ofta av samma saker. Sorteras tecknen efter det som följer dem hamnar därför lika tecken ihop.
bwt-begun = Tänk dig T skriven runt en ring. En rotation läser ringen ett varv, och det finns en för varje startplats.
bwt-first-rotation = Rotation 0 är texten själv.
bwt-rotated = Flytta första tecknet, { $letter }, sist. Det ger rotation { $start }.
bwt-sort-begun = Sortera nu rotationerna som i en ordbok. På ringen står en rads sista tecken närmast före dess första, så rader som börjar lika slutar ofta lika.
bwt-least = Rotation { $start } kommer allra först.
bwt-follows = Rotation { $start } följer: { $same ->
    [0] den börjar med { $own }, och raden ovanför med { $above }.
    [one] efter 1 lika tecken har den { $own }, där raden ovanför har { $above }.
   *[other] efter { $same } lika tecken har den { $own }, där raden ovanför har { $above }.
  }
bwt-equal = Rotation { $start } följer: den är lika med raden ovanför men börjar senare.
bwt-long-agreement = Rotation { $start } följer. Minst de första { $same } tecknen är som i raden ovanför.
bwt-ends-in = { $again ->
    [yes] Även den slutar med { $letter }, så en svit växer i L.
   *[no] Dess sista tecken, { $letter }, läggs i L.
  }
bwt-is-the-text = Raden är T själv, så notera dess nummer.
bwt-runs = L har samma tecken som T. Antalet sviter är { $before } i T och { $after } i L.
bwt-gathered = Lika tecken har samlats.
bwt-not-gathered = I denna text vinner vi inget.
bwt-moves-begun = Nu byts varje tecken i L mot sin plats i en lista, och flyttas sedan främst i listan. Från början är listan alfabetet i ordning.
bwt-in-front = { $letter } står redan främst, så rangen är 0 och listan ändras inte.
bwt-moved = { $letter } står på plats { $rank } i listan, och det är dess rang. Det flyttas främst, så ännu ett { $letter } direkt efter skulle få 0.
bwt-result = Nollor bland rangerna: { $zeros } av { $n }. Ju fler små ranger, desto kortare blir de med en Huffmankod. Rangerna och raden, { $row }, räcker för att återskapa T.
ask-rotation-start = Vilken rotation hamnar på rad { $row }? Ange dess s.
hint-rotation-start = Ta den första i ordboksordning av dem som är kvar; bland lika den med minst s.
ask-rank = Vilken rang har nästa tecken, { $letter }?
hint-rank = Hitta tecknet i den sista listan.
hint-rank-from-zero = Platser räknas från 0.
state-bwt = T = { $text }. En rotation av T flyttar några av de första tecknen sist. Sortera alla rotationer som i en ordbok, i ordningen { $order }, utan slutmärke. Rader räknas från 0.
task-last-column = Skriv L: sista tecknet i varje rad, uppifrån och ned.
task-row = Vilken är den första raden där T själv står?
task-ranks = En lista har från början tecknen i den ordningen. Ange för varje tecken i L i tur och ordning dess plats i listan, från 0, och flytta det sedan främst.
bwt-idea = På engelska är tecknet före ”he ” oftast t. Sorteras tecknen efter det som följer dem, samlas alltså dessa t. De sorterade rotationerna gör just det, då en rads sista tecken står närmast före dess början. Flytta främst (move to front) gör sedan varje svit, oavsett tecken, till nollor.
bwt-why = Inget går förlorat. Första kolumnen är den sista sorterad, och ihop ger de varje teckens efterföljare; bwt-decode vandrar längs dem. Flytta främst görs ogjort genom att samma lista förs.
bwt-analysis = Att jämföra rotationer tecken för tecken tar Θ(n² log n) på en text som aaaa. Här ordnas de efter sina första 1, 2, 4, … tecken, vilket tar O(n log² n); en suffixarray kan byggas i Θ(n). Med d tecken i alfabetet tar flytta främst O(nd).
bwt-uses = I bzip2, före svitlängder och Huffman, och i de index som används för att slå upp DNA-bitar i ett genom.
bwt-books = Många böcker avslutar texten med ett märke $ som sorteras före alla tecken, och behöver då ingen rad: sätt ett $ sist i texten för att få detsamma. Vissa räknar rader från 1. Sedgewick kallar L för t[] och raden för first, och startar listan med alla 256 byte.

bwt-decode-title = Burrows–Wheeler, åter
bwt-decode-summary = Återskapa en text ur dess sista kolumn och dess rad
example-bwt-decode = ABRACADABRA!, ur sin sista kolumn
field-last_column = Sista kolumn
field-row = Textens rad
phase-first-column = första kolumn
pane-two-columns = Första och sista kolumn
error-no-row = ange textens rad, från 0, som i --row 3; slutar texten med ett märke som $ är det märkets plats i sista kolumnen
error-no-such-row = rad { $row } finns inte: raderna går från 0 till { $last }
error-no-last-column = ingen text har denna sista kolumn, för vandringen missar några rader; kontrollera tecknen och deras ordning
problem-bwt-decode = En texts rotationer har sorterats i rader. Återskapa texten ur sista tecknet i varje rad.
given-last-column = L: sista kolumnen, med längd n = { $n }: { $last }
given-row = rad: texten själv står på rad { $row }, från 0
term-first-column = F: första tecknet i varje rad r
term-numbered-letter = A#2: det andra A:et i sin kolumn, uppifrån
term-next-row = next[r]: raden för rotationen som börjar ett tecken efter den på rad r
bwt-decode-intro = Två kolumner räcker, och det som står mellan dem behövs aldrig. Lika tecken står i samma ordning i båda.
bwt-decode-begun = Varje kolumn har textens alla tecken, och raderna är sorterade. Första kolumnen, F, är alltså bara L i alfabetisk ordning.
bwt-paired = Enligt ordningen börjar rad { $row } med { $letter }. Flyttas det sist får vi raden som slutar med { $letter }, alltså rad { $next }.
bwt-walk-begun = Texten står på rad { $row }, så den börjar med radens första tecken. Varje next[r] leder sedan ett tecken vidare.
bwt-output = Rad { $row } börjar med { $letter }, så skriv det. Samma { $numbered } avslutar rad { $next }, som börjar med tecknet efter.
bwt-decode-result = Efter n tecken är vi tillbaka på rad { $row }. Texten är { $text }.
ask-next-row = Vad är next[{ $row }]?
hint-next-row = Ta nästa tecken i alfabetisk ordning, med dess nummer, och hitta raden som slutar med det.
state-bwt-decode = Alla rotationer av en text (de första tecknen flyttade sist) har sorterats som i en ordbok, i ordningen { $order }. L är sista tecknet i varje rad. Texten själv är rad { $row }.
bwt-decode-idea = Sorteras L får vi första kolumnen F. På ringen följer en rads första tecken efter dess sista. Vet vi vilket tecken i F som är vilket i L kan vi alltså gå runt ringen, ett tecken i taget.
bwt-decode-why = Raderna som börjar med A är sorterade efter det som följer på A. Flytta varje sådant A sist, så är raderna ännu sorterade efter det som följde. Alltså är det k:te A:et i F det k:te A:et i L.
bwt-decode-analysis = Vandringen tar Θ(n) tid och minne för alla indata. Att sortera L tar O(n log n), eller Θ(n + d) med räknesortering, med d tecken i alfabetet.
bwt-decode-books = Många böcker går åt andra hållet, från L till F, vilket de kallar LF-avbildningen, och får texten bakifrån. Andra bygger upp alla rader genom att sätta L framför och sortera, n gånger om.
guess-visible-signs = tecken som ␣ läses som de symboler de står för
bwt-no-marker = Texten har ingen slutmarkör. Vill du ha en, skriv den sist i texten.
