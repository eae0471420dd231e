# Model-written translation.

## The two commands

deflate-title = DEFLATE
deflate-summary = Skapa en gzip-fil: hitta upprepningar som LZ77 och skriv dem med Huffmans kodord
inflate-title = DEFLATE-avkodning
inflate-summary = Läs en gzip-, ZIP- eller PNG-fil bitvis
example-deflate = En gzip-fil, liten nog att följa för hand
example-deflate-dynamic = En text där en egen kod lönar sig
example-inflate = En gzip-fil med ett fast block
example-inflate-dynamic = Ett block med eget kodträd
field-write = Utfil
field-hex_bytes = Byte i hex
convention-deflate = { $container ->
    [gzip] gzip
    [zlib] zlib
    [png] PNG
    [zip] ZIP
   *[bare] råa block
  }; filens byte räknas från 0

## Phases, panes and headings

phase-repeats = kopior
phase-huffman = Huffman
phase-kind = typ
phase-header = huvud
phase-block = block
phase-length-code = längdkod
phase-lengths = längder
phase-contents = innehåll
phase-checksum = kontroll
pane-file = Fil: en byte fylls från lägsta biten, från höger
pane-whole-file = Hela filen
pane-fields = { $phase ->
    [header] Filens huvud
    [block] Blockets huvud
   *[checksum] Filens slut
  }
pane-tokens = Literaler och upprepningar, med symboler
pane-token-bits = Literaler och upprepningar, med bitar
pane-huffman-tree = Huffmans träd
pane-counts-and-lengths = Antal och längder
pane-canonical-code = Kanonisk kod
pane-prices = Blockets bitar, per typ
pane-length-code-lengths = Längdkodens ordlängder
pane-length-code = Längdkod
pane-word-lengths = Blockets ordlängder, som symboler:längd
pane-fixed-code = Fast kod
heading-byte = byte
heading-hex = hex
heading-bits = bitar
heading-field = fält
heading-symbols = symboler
heading-first-word = första ord
heading-word-length = ordlängd
heading-a-byte-later = nästa byte
heading-least-length = minsta längd
heading-least-distance = minsta avstånd
heading-extra-bits = extrabitar
outcome-bytes = Byte
outcome-blocks = Block
symbol-end = slut
symbol-length = längd { $values }
symbol-distance = bakåt { $values }
symbol-run = { $values } { $same ->
    [yes] till
   *[no] nollor
  }
block-kind = { $kind ->
    [stored] lagrat
    [fixed] fast
   *[dynamic] dynamiskt
  }
deflate-field-name = { $field ->
    [signature] signatur
    [version] version
    [method] metod
    [window] metod, fönster
    [flags] flaggor
    [time] tid
    [maker] nivå, system
    [promised-crc] CRC-32
    [sizes] storlek
    [extra] extra
    [name] namn
    [comment] kommentar
    [header-crc] huvudets CRC
    [chunk] segment
    [image-data] segment
    [last] sist?
    [kind] typ
    [padding] fyllnad
    [stored-length] längd
    [complement] komplement
    [literal-count] literaler
    [distance-count] avstånd
    [length-count] längdkod
    [crc] CRC-32
    [adler] Adler-32
   *[size] storlek
  }

## Finding repeats, and a code for them

deflate-intro = DEFLATE ersätter först upprepningar, som LZ77. Sedan får det som är vanligt korta kodord, som hos Huffman.
inflate-intro = Filen läses från första biten till sista. Varje fält anger hur det som följer ska läsas.
deflate-repeats-begun = { $first ->
    [yes] Texten delas från vänster i literaler och upprepningar. En upprepning måste vara minst 3 byte för att löna sig.
   *[no] Förra blocket blev fullt, så ett nytt börjar. Dess upprepningar får nå tillbaka in i tidigare block.
  }
deflate-unmatched = Här finns ingen upprepning som lönar sig, så { $byte } är en literal. Symbolen är dess eget värde, { $number }.
deflate-put-off = Här upprepas { $here }, med längd { $length }, men en byte senare { $later }, med { $longer }. Upprepningen skjuts
  därför upp, och { $byte } blir en literal: det kallas lat matchning.
deflate-matched = { $copy } står även { $distance } bakåt, och en byte senare finns ingen längre upprepning. Alltså skrivs { $repeat },
  som symbolerna { $first } och { $second }.
deflate-counting-begun = För att ge blocket en egen kod måste vi veta hur ofta varje symbol förekommer. Även blockets slut är en symbol.
deflate-counted = Symbol { $symbol } förekommer { $count ->
    [one] en gång
   *[other] { $count } gånger
  } i detta block.
deflate-trees-begun = Förenas de två lättaste träden gång på gång får vi Huffmans träd. Literaler, längder och slutet delar ett träd,
  och avstånden har ett annat. Bara lövens djup sparas.
deflate-halved = Trädet fick djupet { $depth }, men inget ord får ha över 15 bitar. Därför halveras varje antal, avrundat uppåt, så att
  trädet blir lägre.
deflate-measured = I trädet för { $table ->
    [distances] avstånd
   *[other] literaler
  } ligger lövet { $symbol } på djup { $length }. Så långt blir dess kodord.
deflate-codes-begun = { $writing ->
    [yes] Filen ska bara rymma längderna. Därför delas orden ut efter en regel som även avkodaren kan följa:
   *[no] Filen rymmer bara längderna, och det räcker för att återskapa kodträdet. Orden delades ut efter en regel:
  } kortast först, och vid lika i nummerordning.
deflate-first-word = { $table ->
    [distances] Avstånden har en egen kod.
    [lengths] Nu får dessa symboler ord, de kortaste först.
   *[literals] Literaler och längder kommer först.
  } Första ordet har bara nollor, så { $symbol } får { $word }.
deflate-next-word = Räkna vidare: { $sum }. { $zeros ->
    [0] Längden är densamma, så
    [one] Ordet är 1 bit längre, så en nolla läggs till:
   *[other] Ordet är { $zeros } bitar längre, så nollor läggs till:
  } { $symbol } får { $word }.
deflate-pricing-begun = Det finns tre typer av block. Antalen visar hur långt vart och ett skulle bli, innan någon bit har skrivits.
deflate-priced = { $kind ->
    [stored] Ett lagrat block tar 8 bitar per byte, efter ett huvud och längden:
    [fixed] Ett fast block har en kod som alla avkodare kan, med 8 eller 9 bitar per literal. Koden behöver inte lagras:
   *[dynamic] Ett dynamiskt block använder de korta ord som just skapats, men måste även rymma deras längder:
  } { $bits } bitar.
deflate-chose = Med { $bits } bitar är { $kind ->
    [stored] ett lagrat block kortast. Dessa byte går inte att komprimera.
    [fixed] ett fast block kortast. Den egna koden sparar inte in vad längderna kostar, så den slopas.
   *[dynamic] ett dynamiskt block kortast. Den egna koden sparar mer än längderna kostar.
  }

## The file

deflate-file-begun = { $container ->
    [gzip] En gzip-fil består av ett huvud, några block och en kontrollsumma.
    [png] En PNG är en följd av segment (chunks). Bildens rader är en enda zlib-ström, i segmenten som heter IDAT.
    [zip] I ett ZIP-arkiv har varje fil ett huvud och sedan sina block. Detta är den första filen.
   *[other] En zlib-ström består av ett huvud på två byte, några block och en kontrollsumma.
  } Huvudet är inte komprimerat.
deflate-field = { $field ->
    [signature] Dessa byte, { $value }, är alltid desamma. De visar ett program vilket slags data som följer.
    [version] Den ZIP-version som krävs för att packa upp, gånger tio, är { $value }.
    [method] Metod { $value } är DEFLATE.
    [window] I { $value } är andra siffran metoden: 8 är DEFLATE. Den första anger hur långt bak en upprepning får börja; 7 är 32 768.
    [flags] Flaggorna är { $value }. Varje satt bit anger något, till exempel ett fält till.
    [time] Tiden då originalet senast ändrades anges som { $value }. Värdet 0 betyder att den saknas.
    [maker] Dessa byte, { $value }, anger hur hårt filen packades och på vilket system. Avkodaren behöver ingetdera.
    [promised-crc] Originalets kontrollsumma anges som { $value }, eller som 0 om den följer efter data. Den prövas i slutet.
    [sizes] Packad och uppackad storlek anges som { $value }. Sedan kommer namnets och extrafältets längder.
    [extra] Extrafältet rymmer data för andra program: { $value }.
    [name] Originalet hette { $value }.
    [comment] Kommentaren är { $value }.
    [header-crc] { $value } är huvudets kontrollsumma, och den stämmer.
    [chunk] Segmentet { $value } handlar om bilden men hör inte till dess rader. Det hoppas över.
    [image-data] Här börjar det första segmentet { $value }. Finns det fler läses de som om de satt ihop med det.
    [padding] Det som följer börjar vid en hel byte, så resten av denna används inte.
    [stored-length] Blocket rymmer så här många byte: { $value }.
    [complement] Som kontroll följer längden igen, med varje bit inverterad: { $value }.
    [literal-count] Ordlängder anges för de första { $value } symbolerna för literaler och längder. De övriga saknar ord.
    [distance-count] För avstånden är antalet längder { $value }.
    [length-count] Längderna skrivs själva med en liten kod. Av dess 19 symboler listas { $value }.
   *[size] Sist kommer originalets storlek i byte, { $value }, som en andra kontroll.
  }
deflate-no-method = Metod 0 betyder att filen inte alls är komprimerad. ZIP-program gör så när DEFLATE inte skulle ge någon vinst.
deflate-zlib-flags = Byten { $value } anger hur hårt filen packades. Som kontroll gör den också huvudet till en multipel av 31.
deflate-block-begun = Ett block börjar med 3 bitar: om det är det sista, och dess typ.
deflate-last = { $last ->
    [yes] Biten 1 anger att detta block är det sista.
   *[no] Biten 0 anger att ett block till följer.
  }
deflate-kind = Ett tal börjar med sin lägsta bit, så bitarna { $bits } ger { $value }. { $kind ->
    [stored] Alla byte följer som de är.
    [fixed] Blocket har den kod som alla avkodare kan.
   *[dynamic] Blocket rymmer sin egen kod, i form av ordens längder.
  }
deflate-length-code-begun = Även längderna komprimeras, med en längdkod. Dess symboler 0 till 15 är längder, 16 upprepar förra längden,
  och 17 och 18 är följder av nollor. Först kommer dess egna ordlängder, i bestämd ordning.
deflate-length-of-length = Bitarna { $bits }, den lägsta först, ger { $length }. Alltså har { $symbol } { $length ->
    [0] inget ord
   *[other] ett ord av den längden
  } i längdkoden.
deflate-lengths-begun = Nu kommer blockets ordlängder, från symbol 0 och uppåt, och sedan avståndens. Längd 0 betyder att symbolen
  inte förekommer.
deflate-run = { $length ->
    [0] Det finns inget ord för { $symbols }.
   *[other] Längden för { $symbols } är { $length }.
  }
deflate-contents-begun = { $kind ->
    [stored] Dessa byte är inte kodade.
    [fixed] I den fasta koden räknas orden i varje symbolintervall upp från dess första ord. Till skillnad från ett tal börjar ett ord
      med sin högsta bit.
   *[dynamic] Blockets kod är klar, och innehållet följer i den koden. Till skillnad från ett tal börjar ett ord med sin högsta bit.
  }
deflate-own-word = { $writing ->
    [yes] Symbol { $symbol } har ordet { $word }.
   *[no] Nästa ord är { $word }, alltså symbol { $symbol }.
  }
deflate-fixed-word = { $writing ->
    [yes] Symbol { $symbol } har ordet { $sum } = { $word }.
   *[no] Nästa ord är { $word } = { $sum }, alltså symbol { $symbol }.
  }
deflate-literal = Det är literalen { $byte }.
deflate-exact-value = Den betyder { $meaning }.
deflate-extra-value = Den betyder { $meaning }, och { $count ->
    [one] extrabiten { $extra } ger värdet:
   *[other] extrabitarna { $extra }, lägst först, ger värdet:
  } { $sum }.
inflate-copied = { $copy } kopieras{ $overlaps ->
    [yes] , in i sig själv.
   *[no] .
  }
deflate-stored = { $count ->
    [0] Det finns inga. Ett sådant block används för att nå början av en byte.
    [one] En byte tas som den är.
   *[other] { $count } byte tas som de är.
  }
deflate-end-word = och slutet: { $word }
deflate-block-ended = Det är blockets slut.
deflate-checksum-begun = { $bare ->
    [yes] Innehållet är komplett. Råa block har ingen kontrollsumma.
   *[no] Innehållet är komplett. En enda felaktig bit kunde ha ändrat allt efter den, så det finns en kontrollsumma.
  }
deflate-checksum = { $writing ->
    [yes] Originalets kontrollsumma är { $value }. Avkodaren räknar ut den på nytt och jämför.
   *[no] Filen anger kontrollsumman { $value }. De byte som skrevs ut ger samma summa, så de är originalet.
  }
deflate-result = Texten tog { $text } byte, och filen tar { $file }. { $grew ->
    [yes] Det är ingen vinst: enbart gzip-filens huvud och slut tar 18 byte.
   *[no] Av dem är 18 gzip-filens huvud och slut.
  }
inflate-result = Originalet är återställt, ur { $blocks ->
    [0] en okomprimerad post
    [one] ett block
   *[other] { $blocks } block
  }. Storleken är { $text } byte.
inflate-damaged = Filen är skadad: { $cause }.

## Errors

error-at-byte = vid byte { $byte }: { $cause }
damage-cut = data tar slut för tidigt
damage-checksum = kontrollsumman är { $stored }, men data ger { $computed }
damage-size = storleken anges som { $stored }, men är { $computed }
damage-header = huvudet är ogiltigt
damage-kind = ett block har typ 3, som inte finns
damage-complement = ett lagrat blocks längd stämmer inte med sitt komplement
damage-too-many-lengths = koden är omöjlig: längder anges för fler symboler än det finns
damage-too-many-words = koden är omöjlig: ingen prefixkod har så många korta ord
damage-too-few-words = koden är omöjlig: längderna lämnar ord oanvända
damage-no-end = koden är omöjlig: den saknar ord för blockets slut
damage-nothing-to-repeat = koden är omöjlig: en längd upprepas innan det finns någon
damage-no-such-word = bitarna är inte kodordet för någon symbol
damage-before-start = avståndet { $distance } går förbi början, eftersom utdata bara har längden { $written }
damage-trailing = komprimerade data är slut, men fler byte följer
error-encrypted = första filen i arkivet är krypterad; packa den igen utan lösenord
error-other-method = detta är packat med metod { $method }{ $method ->
    [9] {" "}(Deflate64)
    [12] {" "}(bzip2)
    [14] {" "}(LZMA)
    [93] {" "}(Zstandard)
    [95] {" "}(xz)
   *[other] {""}
  }, och bara metod 8, DEFLATE, kan läsas
error-preset-dictionary = denna zlib-ström kräver en förbestämd ordlista, som den inte innehåller
error-empty-archive = arkivet innehåller ingen fil
error-inflated-too-long = utdata skulle passera gränsen på { $limit } MiB
error-too-many-blocks = filen har fler block än gränsen på { $limit }
error-not-compressed = { $name } är varken en gzip-, zlib-, PNG- eller ZIP-fil eller hexadecimala byte; läst som råa block: { $cause }
error-not-hex-bytes = { $group } är inte hexadecimala byte, som 1f 8b 08; använd --file för att läsa en fil
error-takes-bytes = denna lektion tar byte precis som de är, så { $option } kan inte användas
error-bytes-to-terminal = { $option } skulle skicka råa byte till terminalen; ange en fil eller använd ett rör
error-inflate-exercise = en övning kräver en kort text i ett enda fast eller dynamiskt block
notice-written = { $name } har skrivits; storleken är { $bytes } byte

## The quiz and the exercises

ask-take-repeat = En upprepning börjar vid nästa byte, { $byte }. Används den?
hint-take-repeat = Se på upprepningen som börjar en byte senare.
ask-repeat = En upprepning börjar vid nästa byte. Vilken längd och vilket avstånd har den?
hint-repeat = Ta den längsta upprepningen, den närmaste av flera. Den får löpa in i sig själv.
hint-repeat-order = Längden kommer först, sedan avståndet.
ask-canonical-word = Vilket ord får { $symbol }?
hint-canonical-word = Addera 1 till förra ordet, och lägg sedan till nollor tills det är långt nog.
ask-block-kind = Nästa 2 bitar anger blockets typ. Vilken är det?
hint-block-kind = Den högra biten är den lägre. 0 är lagrat, 1 är fast och 2 är dynamiskt.
ask-next-symbol = Vilket nummer har nästa symbol?
hint-next-symbol = Läs bitarna från höger till vänster tills de bildar ett kodord.
ask-inflate-copy = Upprepningen har längd { $length } och avstånd { $distance }. Vad kopieras?
hint-inflate-copy = Backa med avståndet och kopiera en byte i taget. Kopian får löpa in i det som den just har skrivit.
state-deflate = Ett DEFLATE-block för texten { $text } lagrar sin kod enbart som ordens längder.
state-canonical = Koden är kanonisk: kortare ord kommer först, och vid lika längd de mindre symbolernas. Första ordet har bara
  nollor. Varje följande ord är det förra plus 1, med nollor tillagda i slutet tills det är långt nog.
state-inflate = Detta är innehållet i ett DEFLATE-block, i den ordning det läses: { $bits }
state-inflate-symbols = En symbol under 256 är en byte (A är 65, a är 97), och 256 avslutar blocket. En större är en upprepnings längd,
  och avståndets symbol följer. Ett ords extrabitar står direkt efter det, den lägsta först, och adderas till dess minsta värde. { $fixed ->
    [yes] I varje intervall räknas orden upp från det första.
   *[no] Blocket har dessa ord.
  }

## The problem and the notes

problem-deflate = Skriv en text som en så kort gzip-fil som möjligt.
problem-inflate = Återställ originalets byte ur en komprimerad fil.
given-bytes = T: texten, { $count } byte lång: { $text }
given-compressed = fil: hexadecimalt, { $bytes }
term-literal = literal: en byte som skrivs för sig. Är den inte ASCII visas den hexadecimalt
term-deflate-repeat = ⟨len,dist⟩: upprepning: kopiera len byte från dist byte bakåt
term-deflate-symbol = symbol: det som har ett kodord. 0–255 är literaler, 256 avslutar ett block, 257–285 är längder och d0–d29 avstånd
term-extra-bits = extrabitar: väljer värdet när en symbol står för ett intervall. I filen märks de med +, och ett ord med ^
term-block = block: en del av filen. Det är lagrat som det är, har fast kod eller är dynamiskt, med egen kod
deflate-idea = En ordlistekod tar bort upprepningar, och Huffmans kod kortar det som är vanligt. DEFLATE gör det ena efter det andra:
  texten delas i literaler och upprepningar, som skrivs med prefixkoder. Ett block kan ha egna koder, och då rymmer filen deras kodträd,
  enbart som lövens djup.
deflate-why = En upprepning pekar bara på byte som avkodaren redan har skrivit. Inget ord inleder ett annat, så avkodaren vet var varje
  ord slutar. Hur väl en kod komprimerar beror bara på ordens längder, och längder som passar någon prefixkod passar också den kanoniska.
  Alltså kan båda sidor bygga samma kod ur längderna.
deflate-analysis = Avkodningen tar Θ(n) tid för n byte utdata. Det gör även kodningen, eftersom högst 128 tidigare platser prövas för en
  upprepning. I bästa fall upprepas ett enda tecken, och 258 byte tar 2 bitar. I värsta fall, för brus, blir blocken lagrade, och vart
  och ett lägger till 5 byte.
deflate-uses = gzip och ZIP, och därmed Word-dokument, Java-arkiv och e-böcker; PNG, sedan varje bildrad gjorts om till differenser;
  PDF; objekten i Git; och webbsidor på väg till webbläsaren.
deflate-books = RFC 1951 definierar formatet och kallar blockets fält BFINAL, BTYPE, HLIT, HDIST och HCLEN. Den lämnar öppet hur
  upprepningar hittas och hur orden hålls inom 15 bitar, så gzip kan skriva andra byte för samma text. Till skillnad från tripplarna i LZ77
  har en upprepning här ingen nästa symbol; den varianten kallas LZSS.
