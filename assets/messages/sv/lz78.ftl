# Model-written translation.

lz78-title = LZ78
lz78-summary = Dela texten i fraser, var och en en tidigare fras plus en symbol
lz78-decode-title = LZ78-avkodning
lz78-decode-summary = Återskapa varje fras ur en tidigare och en symbol
pane-phrases = Nummer, fras och par
pane-phrase-trie = Trie
heading-pair = par
convention-lz78 = bitar/par: { $number } + { $symbol }

lz78-intro = LZ78 delar texten i fraser som alla är olika. Varje fras är en tidigare fras plus en symbol, så den beskrivs av ett
  par: den tidigare frasens nummer och symbolen.
lz78-encoding-begun = Ett Trie lagrar fraserna. Roten är den tomma frasen 0, och varje vandring börjar där.
lz78-descended = Nästa symbol är { $symbol }, och den har en kant: { $word } finns redan, som fras { $phrase }. Gå ned och läs
  vidare.
lz78-output = Nästa symbol är { $symbol }, men nod { $from } saknar en sådan kant. Skriv ut { $pair }, lägg till { $word } som fras
  { $phrase } och gå till roten.
lz78-ran-out = Texten slutar i den kända frasen { $phrase }, så sista paret saknar symbol: { $pair }.
lz78-result = Paren tar { $sum } bitar, mot { $fixed } med fix längd.

lz78-decode-intro = Varje par anger en tidigare fras och en symbol till. Avkodaren sparar fraserna i en tabell t och slår upp dem där.
lz78-decoding-begun = Först har tabellen bara den tomma frasen, t(0).
lz78-wrote = { $from ->
    [0] { $pair } utgår från den tomma frasen, så den nya är bara symbolen: { $phrase }.
   *[other] { $pair } betyder: ta { $earlier } och lägg till { $symbol }. Det ger { $phrase }, som skrivs ut.
  }
lz78-wrote-last = { $pair } saknar symbol, för texten slutade i en känd fras. Därför skrivs { $earlier } ut som den är.

error-lz78-not-yet = fras { $phrase } (par { $number } i listan) finns inte än; fraserna hittills är 0 till { $last }
error-lz78-no-symbol = par { $number } i listan saknar symbol; det får bara sista paret göra, och då anger det en annan fras än 0
