# Model-written translation.

the-text = texten
standard-input = standard in
notice-guessed-encoding = läst som { $encoding }, en gissning; byt med --encoding
notice-empty-pipe = standard in är tom, så föreläsningens exempel visas
notice-example-input = { $argument } angavs inte, så det tas från föreläsningens exempel

error-empty-text = texten är tom; ange minst en symbol
error-outside-alphabet = ”{ $symbol }” (symbol { $position } i { $source }) finns inte i alfabetet; utöka --alphabet eller stryk
  den flaggan
error-alphabet-repeat = alfabetet har ”{ $symbol }” två gånger, på plats { $first } och { $second }; ange varje symbol en gång

error-file-missing = filen ”{ $name }” saknas; kontrollera namn och mapp
error-file-is-folder = ”{ $name }” är en mapp; ange en fil i den
error-file-forbidden = läsrättighet saknas för ”{ $name }”
error-file-unreadable = kan inte läsa ”{ $name }”: { $cause }
error-file-too-large = ”{ $name }” är större än gränsen på { $limit } MiB; använd en del av den
error-no-standard-input = standard in kan inte läsas härifrån; ange en fil
error-not-text = ”{ $name }” har NUL-byte och är inte text; --bytes tar varje byte som en symbol
error-encoding-unknown = ”{ $label }” är en okänd kodning; pröva utf-8, utf-16le, windows-1250 eller windows-1252
error-encoding-broken = ”{ $name }” är inte giltig { $encoding } vid byte { $byte }; ange kodning med --encoding eller använd --bytes

error-no-entries = listan är tom; ange poster som { $example }
error-entry-malformed = kan inte läsa ”{ $entry }” (post { $number } i listan); skriv varje post som { $example }
error-entry-not-one-symbol = ”{ $symbol }” (post { $number } i listan) är inte en enda symbol; ge varje symbol en egen post
error-entry-repeat = ”{ $symbol }” (post { $number } i listan) har redan en post; ange varje symbol en gång

error-too-many-steps = körningen överskrider gränsen på { $limit } steg
cure-json = minska indata eller använd --format json, som tillåter { $limit }
cure-smaller = minska indata
the-list = listan
error-not-a-whole-number = ”{ $item }” (nummer { $number } i listan) är inte ett heltal från 0 till 4294967295
notice-guess = { $guess } (--literal tar indata som de står)
guess-fasta = { $records ->
    [one] läst som FASTA: rubriken och radsluten utelämnas
   *[other] läst som FASTA: rubrikerna och radsluten utelämnas, utom ett radslut mellan var och en av de { $records } posterna
  }
notice-fasta-cases = sekvensen har både stora och små bokstäver; --ignore-case gör dem lika
guess-punctuation = en avslutande punkt, och tecken som helbreda komman, läses som skiljetecken
guess-header = första raden, ”{ $line }”, tas för en rubrik och utelämnas
guess-one-line = den enda raden läses som { $count } ord
guess-hunspell = läst som en Hunspell-ordlista: antalet och flaggorna utelämnas, så bara stammarna lagras
guess-tab-values = det som följer efter en tabb läses som ordets värde
guess-routes = läst som en routingtabell: varje prefix lagras som sina bitar
guess-binary-numbers = frasernas nummer läses binärt
guess-fractions = posterna läses som bråk, eftersom { $repeat ->
    [yes] en täljare upprepas
   *[no] deras summa är 1
  }
guess-thousands = ”{ $sign }” i en vikt läses som tusentalsavgränsare
notice-decimal-comma = ett komma i en vikt är ett decimalkomma, så 45,000 är 45; skriv tusental som 45000 (--literal utelämnar denna anmärkning)
notice-weights-named = vikterna får namnen A till { $last }, i given ordning
notice-zero-weights = { $count ->
    [one] 1 symbol har vikten 0 och får inget kodord
   *[other] { $count } symboler har vikten 0 och får inga kodord
  }
notice-table-columns = lästa rader: { $count }, med symbolen från kolumn { $name } och vikten från kolumn { $weight }
notice-table-as-text = detta ser ut som en vikttabell men kodas som en text; --weights-file läser tabellen (--literal utelämnar denna anmärkning)
error-not-hex = ”{ $item }” (nummer { $number } i listan) är inget hexadecimalt tal; skriv varje som 4A
