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
heading-bits = bitar
status-bits = bitar: { $bits }
status-bits-against = bitar: { $bits }, fix längd: { $fixed }
status-symbols = tecken: { $count }
note-needs-tree = En fil måste även rymma trädet.
outcome-encoded = Kodat
outcome-decoded = Avkodat
outcome-size = Storlek

code-encoding-begun = Koda genom att byta varje symbol i texten mot dess kodord i tabellen. Luckorna är bara läshjälp: bitarna
  följer tätt på varandra.
code-encoded = Tabellen ger { $word } för { $symbol }. Det är { $length ->
    [one] 1 bit
   *[other] { $length } bitar
  } till, { $bits } hittills.
code-decoding-begun = Avkoda från roten: gå vänster för varje { $zero } och höger för varje { $one }. Inget kodord är början på
  ett annat, så ett löv visar var ordet slutar.
code-turn = Bit { $number } är { $bit }: gå { $right ->
    [yes] höger
   *[no] vänster
  }.
code-walked = Detta är inget löv: { $path } är bara början på ett kodord, så läs vidare.
code-decoded = Detta är lövet { $symbol }, så { $word } var dess kodord. Skriv { $symbol } och gå åter till roten.

error-not-a-bit = ”{ $sign }” (tecken { $position }) är ingen bit; använd bara { $zero }, { $one } och blanksteg
error-no-bits = det finns inga bitar att avkoda; ange minst ett kodord
error-bits-unfinished = bitarna slutar mitt i ett kodord: { $rest }, från bit { $position }, är bara en början; lägg till
  bitarna som saknas eller stryk dessa
error-bits-dead-end = inget kodord börjar med { $start } (vägen lämnar trädet vid bit { $position }); jämför bitarna med
  kodtabellen
error-decoded-too-long = den avkodade texten passerar gränsen på { $limit } symboler; avkoda en del av indata
error-not-a-byte = ”{ $symbol }” (symbol { $position } i texten) saknar 8-bitarsvärde; stryk --ascii eller ange --bytes

note-needs-table = En fil måste även rymma tabellen.
note-needs-nothing = Filen kräver ingen tabell.
size-against-fixed = { $bits ->
    [one] 1 bit
   *[other] { $bits } bitar
  } mot { $fixed } med fix längd
dictionary-grows-text = En kort text växer: den slutar innan långa ord lärts in.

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
fixed-size = { $n } × { $width } = { $bits ->
    [one] 1 bit
   *[other] { $bits } bitar
  }; en fil måste även rymma tabellen
fixed-intro = Den enklaste koden ger alla symboler lika många bitar. Andra koder jämförs med den.
fixed-table-begun = Alfabetet har d = { $d }, och varje symbol behöver ett eget kodord. Hur många bitar ger tillräckligt många
  olika ord?
fixed-ascii-begun = ASCII har en fast tabell med 8 bitar per symbol: det räcker till 256, hur få texten än använder.
fixed-tried = { $width ->
    [one] 1 bit ger
   *[other] { $width } bitar ger
  } bara { $words } olika ord, för få för { $d } symboler. En bit till ger dubbelt.
fixed-width-found = { $width ->
    [one] 1 bit ger
   *[other] { $width } bitar ger
  } { $words } olika ord, nog för { $d } symboler. Bredden är alltså ⌈lg { $d }⌉ = { $width }.
fixed-lone = Det finns bara en symbol, men ett kodord får inte vara tomt: bredden är { $width }.
fixed-assigned = { $ascii ->
    [yes] { $symbol } har värdet { $value }.
   *[no] Räknat från 0 i alfabetisk ordning är { $symbol } nummer { $value }.
  } Binärt, med bredden { $width }, blir det { $word }.
fixed-decoding-begun = Alla kodord är lika långa, så avkodningen kräver inget träd: dela bitarna i block om { $width } och slå upp
  varje block.
fixed-cut = Block { $number } är { $word }, tabellens kodord för { $symbol }.
fixed-result = Texten är åter. Den tog n·⌈lg d⌉ = { $n }·{ $width } = { $bits ->
    [one] 1 bit
   *[other] { $bits } bitar
  }, mot { $ascii } i 8-bitars ASCII. En fil
  måste även rymma tabellen.
fixed-ascii-result = Texten är åter. Den tog { $n }·8 = { $bits } bitar. Med d = { $d } skulle en egen kod bara kräva { $least },
  men då måste filen även rymma tabellen.
