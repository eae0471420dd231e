# Model-written translation.

topic-coding = Kodning och komprimering
phase-encode = koda
phase-decode = avkoda
pane-text = Text
pane-encoded = Kodat
pane-decoding = Avkodning
pane-code-tree = Kodträd
pane-code-table = Kodtabell
heading-symbol = symbol
heading-code = kod
status-bits = bitar: { $bits }
status-symbols = tecken: { $count }
note-needs-tree = För avkodning måste filen även rymma trädet.
outcome-encoded = Kodat
outcome-decoded = Avkodat
outcome-size = Storlek

code-encoding-begun = Koda genom att byta varje symbol i texten mot dess kodord i tabellen. Luckorna är bara läshjälp: bitarna
  följer tätt på varandra.
code-encoded = Tabellen ger { $word } för { $symbol }. Det är { $length ->
    [one] 1 bit
   *[other] { $length } bitar
  } till, { $bits } hittills.
code-decoding-begun = Avkoda från roten: gå åt vänster för varje { $zero } och åt höger för varje { $one }. Inget kodord är början på
  ett annat, så ett löv visar var ordet slutar.
code-turn = Bit { $number } är { $bit }: gå åt { $right ->
    [yes] höger
   *[no] vänster
  }.
code-walked = Detta är inget löv: { $path } är bara början på ett kodord, så läs vidare.
code-decoded = Detta är lövet { $symbol }, så { $word } var dess kodord. Skriv { $symbol } och gå tillbaka till roten.

error-not-a-bit = ”{ $sign }” (tecken { $position }) är ingen bit; använd bara { $zero }, { $one } och blanksteg
error-no-bits = det finns inga bitar att avkoda; ange minst ett kodord
error-bits-unfinished = bitarna slutar mitt i ett kodord: { $rest }, från bit { $position }, är bara en början; lägg till
  bitarna som saknas eller stryk dessa
error-bits-dead-end = inget kodord börjar med { $start } (vägen lämnar trädet vid bit { $position }); jämför bitarna med
  kodtabellen
error-decoded-too-long = den avkodade texten passerar gränsen på { $limit } symboler; avkoda en del av indata
error-not-a-byte = ”{ $symbol }” (symbol { $position } i texten) saknar 8-bitarsvärde; stryk --ascii eller ange --bytes

note-needs-table = För avkodning måste filen även rymma tabellen.
size-against-fixed = { $bits ->
    [one] 1 bit
   *[other] { $bits } bitar
  } mot { $fixed } med fix längd
dictionary-grows-text = Var och en står för { $average } symboler; först { $needed } lönar sig.

## Fixlängdskodning

fixed-title = Fixlängdskodning
fixed-summary = Ge alla symboler lika många bitar, så få som möjligt
phase-code-table = tabell
pane-width = Antal bitar?
heading-words = kodord
note-ascii-needs-nothing = ASCII är standard, så ingen tabell behövs.
convention-ascii = 8-bitsvärden
convention-fixed = numrerat i alfabetisk ordning
fixed-too-few = för få
fixed-enough = räcker
fixed-size = { $sum } bitar{ $ascii ->
    [yes] , utan tabell
   *[no] ; filen måste även ha tabellen
  }
fixed-intro = Den enklaste koden ger alla symboler lika många bitar. Andra koder jämförs med den.
fixed-table-begun = Alfabetet har d = { $d }, och varje symbol behöver ett eget kodord. Hur många bitar ger tillräckligt många
  olika ord?
fixed-ascii-begun = ASCII har en fast tabell med 8 bitar per symbol: det räcker till 256, hur få texten än använder.
fixed-tried = { $width ->
    [one] 1 bit ger
   *[other] { $width } bitar ger
  } bara { $words } olika ord, för få för { $d } symboler. 1 bit till ger dubbelt.
fixed-width-found = { $width ->
    [one] 1 bit ger
   *[other] { $width } bitar ger
  } { $words } olika ord, nog för { $d } symboler. Bredden är alltså w = ⌈lg { $d }⌉ = { $width }.
fixed-lone = Det finns bara en symbol, men ett kodord får inte vara tomt: bredden är { $width }.
fixed-assigned = { $ascii ->
    [yes] { $symbol } har värdet { $value }.
   *[no] Räknat från 0 i alfabetisk ordning är { $symbol } nummer { $value }.
  } Binärt, med bredden { $width }, blir det { $word }.
fixed-decoding-begun = Alla kodord är lika långa, så avkodningen är enkel: dela bitarna i block om { $width } och slå upp varje block.
fixed-cut = Block { $number } är { $word }, tabellens kodord för { $symbol }.
fixed-result = Texten är återställd. Den tog n × w = { $sum } bitar, mot { $ascii } med en hel byte per symbol. En fil måste även
  rymma tabellen.
fixed-ascii-result = Texten är återställd. Den tog { $sum } bitar. Med d = { $d } skulle en egen kod bara kräva { $least }, men då måste
  filen även rymma tabellen.
pane-text-t = Text T
status-fixed = hittills, fix längd: { $sum }
status-left-right = vä. 0, hö. 1
the-root = rot
dictionary-decoded = Texten är { $text }. Den tog { $sum } bitar, mot { $fixed } med fix längd.
heading-for-symbols = för d = { $d }
given-space = ({ $sign } är blank)
heading-weight-by-length = × längd
huffman-placed-by-tie = { $ties ->
    [shallow] Vid lika vikt går lägre träd först.
    [oldest] Vid lika vikt går äldre träd först.
    [newest] Vid lika vikt går nyare träd först.
   *[alphabetical] Vid lika vikt avgör trädets alfabetiskt första symbol.
  }
prefix-choice = { $symbol }, sedan { $ways }
