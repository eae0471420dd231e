# Model-written translation.

huffman-title = Huffman
huffman-summary = Bygg den kortaste prefixkoden genom att gång på gång förena de två lättaste träden
phase-count = räkna
phase-merge = bygg
phase-codes = koder
pane-frequencies = Antal
pane-queue = Kö Q, lättast först
pane-brackets = Q som text; varje parentes ett träd
heading-weight = vikt
status-read = läst: { $count } av { $total }
status-trees = träd: { $count }
convention-huffman = vid lika: { $ties }; vänster: { $left }
huffman-size = { $bits ->
    [one] 1 bit
   *[other] { $bits } bitar
  } mot { $fixed } med fix längd; entropigräns { $bound }

huffman-intro = Vanliga symboler bör få korta kodord och ovanliga långa. Huffmans metod räknar symbolerna, bygger trädet från de
  ovanligaste och uppåt och läser av orden ur det.
huffman-counting-begun = Läs först texten en gång, { $count ->
    [one] alltså 1 symbol,
   *[other] alla { $count } symboler,
  } och räkna hur ofta var och en förekommer. Antalen blir vikterna.
huffman-counted = { $count ->
    [one] { $symbol } förekommer för första gången och får en rad, i alfabetisk ordning, med antalet 1.
   *[other] { $symbol } förekommer igen, så antalet ökar till { $count }.
  }
huffman-queued = { $count ->
    [one] Den enda symbolen blir ett träd med ett löv, skrivet symbol/vikt.
   *[other] De { $count } symbolerna blir var sitt träd med ett löv, skrivet symbol/vikt. De väntar i en kö, det lättaste
      först.
  }
huffman-took = { $first } ({ $a }) och { $second } ({ $b }) är de två lättaste träden, så de väljs.
huffman-why-lightest = Deras kodord blir 1 bit längre, och det kostar minst där vikten är minst.
huffman-tie = Även { $rival } väger { $weight }, men enligt skiljeregeln { $ties ->
    [shallow] går lägre träd först, sedan avgör alfabetet
    [oldest] går löv först, sedan äldre träd
    [newest] går nyare träd först och löv sist
   *[alphabetical] vinner alfabetiskt första symbol
  }. Båda valen ger samma längd.
huffman-joined = Med { $left } till vänster och { $right } till höger väger de { $sum }.
huffman-queued-between = Det nya trädet ställs i kön mellan { $before } och { $after }.
huffman-queued-last = Det nya trädet ställs sist i kön, efter { $before }.
huffman-queued-first = Det nya trädet ställs först i kön, före { $after }.
huffman-tree-complete = Bara detta träd återstår: det är kodträdet.
huffman-lone = { $symbol } är enda symbolen, så det finns inget att förena. Ett kodord kräver minst 1 bit, så den hängs under en
  rot med kanten 0.
huffman-walk-begun = En symbols kodord är vägen från roten till dess löv: 0 för vänster, 1 för höger. En genomgång av trädet,
  vänster före höger, ger alla.
huffman-visited = { $right ->
    [yes] Vänster sida är klar, så gå åt höger
   *[no] Gå åt vänster
  }, till noden med vikt { $weight }. Den är inget löv: alla kodord under den börjar med { $path }.
huffman-assigned = { $right ->
    [yes] Vänster sida är klar, så gå åt höger
   *[no] Gå åt vänster
  }, till lövet { $symbol }. Vägen hit är { $word }, så det är dess kodord.
huffman-decoded = Bitarna ger { $text }.
huffman-result = Koden tar { $sum } bitar, mot { $fixed } med fix längd. Entropin kräver minst { $bound }.

the-weights = vikterna
error-weight = ”{ $weight }” är ingen vikt för { $symbol }; ange ett tal över 0, som 5, 0.25, 25% eller 1/4
error-weights-too-long = vikterna har för många siffror för exakt addition; avrunda tills summan har högst { $limit }
error-weight-no-name = post { $number } i listan saknar symbol; skriv varje post som A=5
error-weights-row = rad { $line }, ”{ $row }”, är inte en symbol med sin vikt; skriv varje rad som A,5 eller A;0,25
heading-count = antal
