# Model-written translation.

problem-fixed = Skriv texten T som bitar, lika många för varje symbol, så att den kan återställas.
problem-prefix = { $decoding ->
    [yes] Hitta texten vars kodord i följd ger dessa tecken.
   *[no] Skriv texten T med given kod, och avgör om den kan återställas.
  }
problem-huffman = Ge varje symbol ett kodord av bitar, så att texten blir så kort som möjligt och ändå kan återställas.
problem-lzw = Skriv texten T som en lista av tal, vart och ett för ett helt ord, så att den kan återställas utan tabell.
problem-lzw-decode = Hitta texten bakom dessa LZW-koder.
problem-lz78 = Dela texten T i fraser och skriv varje som ett par, så att den kan återställas utan tabell.
problem-lz78-decode = Hitta texten bakom dessa LZ78-par.
problem-lz77 = Skriv texten T som tripplar som pekar bakåt på upprepningar.
problem-lz77-decode = Hitta texten bakom dessa LZ77-tripplar.
problem-compare-codes = Avgör vilken av fem koder som ger texten T minst antal bitar.
given-symbols = T: texten, med längd n = { $n }: { $text }
given-bits = bitar: n = { $n } st: { $bits }
given-code = kod: { $words }
given-weights = givet: varje symbol med sin vikt: { $weights }
given-codes = koder: { $codes }
given-pairs = par: { $pairs }
given-triples = indata: { $triples }
term-alphabet = alfabet: de olika symbolerna; de är d = { $d }
term-code-word = kodord: bitarna, 0 eller 1, som står för en symbol
term-width = bredd w: antalet bitar i varje kodord
term-lg = ⌈lg d⌉: antal fördubblingar av 1 för att nå minst d
term-ascii = ASCII: standardtabellen som ger varje tecken en byte, 8 bitar
term-fixed-length = fix längd: som jämförelse, den enkla koden med lika många bitar per symbol; { $d } olika symboler kräver
  { $width } var
term-prefix-rule = prefixregeln: inget kodord inleder ett annat
term-code-trie = Trie: ett träd där varje ord är en väg av kanter ned från roten; en nod namnges av vägen dit
term-leaf = löv: en nod utan barn
term-weight = vikt: en symbols frekvens; ett träd väger summan av sina löv
term-code-tree = kodträd: en symbols kodord är vägen från roten överst till dess löv, 0 för vänster och 1 för höger
term-queue = Q: kön av träd som ska förenas
term-entropy = entropi: undre gräns för hela textens bitar per symbol, om symboler kodas en och en: summan av p × lg(1/p), där p = antal/n
  och lg är logaritmen i bas 2
term-dictionary = ordlista D: ord med nummer, som kallas koder; den växer efter hand
term-lzw-word = w, c: ordet hittills och nästa symbol; w+c fogar ihop dem
term-lzw-strings = s, last: denna kods ord och det förra; first(s) är dess första symbol
term-new-code = new: nästa lediga kod, som nästa post får
term-maxcode = MAXCODE: största koden som ryms i bredden { $bits } bitar: { $most }
term-phrase = fras: en del av texten; de numreras, och fras 0 är tom
term-pair = par: numret på en tidigare fras, och en symbol till
term-phrase-trie = Trie: ett träd där kanterna ned till nod (v) bildar fras v
term-phrase-table = t(i): fras nummer i; ε är den tomma
term-pair-bits = bitar: { $number } för parets nummer, här högst { $largest }, och { $symbol } för dess symbol
term-triple = trippel: (off, len, c) betyder backa off symboler, kopiera len och lägg till symbolen c; off är avståndet
term-lz77-window = fönster: en kopia börjar högst { $window } symboler bakåt
term-lookahead = framåtblick: en kopia har högst { $lookahead } symboler
term-triple-bits = bitar: { $offset } för avståndet, här högst { $furthest }, { $length } för längden, högst { $longest }, och { $symbol }
  för symbolen
term-huffman = Huffman: korta kodord för vanliga symboler, långa för ovanliga
term-dictionary-codes = LZW, LZ78/77: ordlistekoder, som anger hela tidigare textdelar
term-code-table = tabell: det filen också måste rymma; en ordlistekod behöver ingen, om alfabetet är givet
fixed-idea = Numrera de d symbolerna från 0 och skriv varje nummer binärt med samma bredd. Varje ny bit fördubblar antalet ord,
  så ⌈lg d⌉ bitar räcker, men inte färre.
fixed-example = Med d = { $d } tar en egen kod { $own } bitar. En byte per symbol tar { $ascii }.
fixed-why = Alla ord är olika och lika långa, så när bitarna delas i block kommer samma ord tillbaka. Vilken tilldelning av olika
  ord som helst duger; att räkna uppåt är bara enklast.
fixed-analysis = Kodning och avkodning tar Θ(n), och texten tar n × ⌈lg d⌉ bitar. Det är bäst när d är en tvåpotens och alla symboler
  är lika vanliga, och sämst när en enda symbol utgör nästan hela texten. Tabellen tar O(d) till, så en kort text vinner lite.
fixed-uses = ASCII, UTF-32 och DNA med 2 bitar per bas. Varje symbol kan nås direkt, eftersom dess plats är känd.
fixed-books = Det kallas också den naiva metoden eller blockkod. lg är logaritmen i bas 2.
prefix-idea = Olika långa ord kan spara bitar, men då måste avkodaren se var varje ord slutar. Det går om inget ord är början på
  ett annat. I ett Trie av orden betyder det att varje symbol ligger i ett löv.
prefix-why = Bara ett ord kan passa i början av bitarna: om två gjorde det vore det kortare ett prefix till det längre. Alltså är
  första symbolen entydig, sedan den andra, och så vidare.
prefix-analysis = Att bygga Triet tar Θ av ordens totala längd, och avkodningen Θ(n) för n tecken. Texten blir kortast om de vanligaste
  symbolerna har de kortaste orden, och längst om det är tvärtom. Utan prefixregeln tar det O(n × längsta ordet) att räkna
  tolkningarna, och de kan vara exponentiellt många.
prefix-uses = UTF-8, landsnummer och Huffman-kodningen i ZIP och JPEG. Morse bryter mot regeln och kräver pauser mellan bokstäverna.
prefix-books = Den kallas också prefixfri eller momentan kod. Det finns en med längderna l om och endast om summan av alla 2^−l är högst 1,
  vilket är Krafts olikhet.
huffman-idea = De två ovanligaste symbolerna har råd med de längsta orden, så gör dem till syskon längst ned i trädet. Se sedan paret
  som en enda symbol med summan av vikterna, och upprepa tills ett träd återstår. Texten läses två gånger: för att räkna och för att koda.
huffman-example = d = { $d } symboler kräver d − 1 = { $merges } sammanslagningar, och orden tar i snitt { $average } bitar per symbol.
huffman-why = Symbolerna ligger i löv, så inget ord inleder ett annat, och avkodningen är entydig. I något optimalt träd är de två lättaste
  symbolerna syskon längst ned, för texten blir aldrig längre av att de byts dit. När de förenas återstår samma problem med en symbol
  mindre. Alltså är ingen kod som går symbol för symbol kortare. Lika vikter kan ge andra träd, men samma längd.
huffman-analysis = Räkning och kodning tar Θ(n). Kön är en prioritetskö med det minsta först, lagrad som en binär heap, så var och en av de d − 1
  sammanslagningarna tar O(lg d), och alla tar O(d lg d). Medelordet ligger mindre än 1 bit över entropin. Vinsten är störst vid mycket
  ojämna vikter, och ingen alls när d är en tvåpotens och alla väger lika. Filen måste rymma trädet, så korta texter vinner lite.
huffman-uses = Som sista steg i ZIP, gzip och PNG, efter LZ77, och i JPEG och MP3.
huffman-books = Böcker väljer olika vid lika vikt (--ties) och sätter olika träd till vänster (--left). Kodorden blir då andra men
  lika bra, och --check godtar dem. Vikterna kan vara antal eller sannolikheter (--weights).
lzw-idea = Skriv ut koden för det längsta ord som finns i ordlistan, och lägg till det ordet plus nästa symbol. Varje upprepning gör ett ord
  en symbol längre, så vanliga delar skickas till slut som en enda kod. Alla koder är lika breda.
lzw-example = Nya poster: { $entries }. Det längsta ord som skickas har längden { $longest }.
lzw-why = Avkodaren kan själv skapa varje post: den är ett ord plus nästa ords första symbol. Därför ligger avkodaren en post efter. Får den
  just den postens kod börjar ordet som det förra, och är alltså förra ordet plus dess egen första symbol. När nästa kod skulle
  passera MAXCODE slutar båda sidor lägga till.
lzw-analysis = Θ(n) åt båda hållen, med ordlistan som ett Trie eller en hashtabell. I bästa fall, med ett enda upprepat tecken, tar n symboler
  Θ(√n) koder. I värsta fall upprepas inget, och varje symbol tar en hel kod, så texten växer. Ordlistan tar O(MAXCODE) minne.
lzw-uses = GIF, TIFF, Unix-programmet compress och äldre PDF-filer. Texten läses bara en gång, och ingen tabell skickas.
lzw-books = Koderna börjar på 0 eller 1 (--first-code), eller efter hela ASCII (--ascii, --seven-bit). Verkliga format har en kod för slutet
  (--stop-code) och låter bredden växa (--grow).
lz78-idea = Läs vidare så länge delen är en känd fras. Första symbol som gör den ny avslutar en fras, som skickas som den kända
  frasens nummer och den symbolen. Ett Trie hittar den kända frasen med ett steg per symbol.
lz78-why = Ett par anger bara en tidigare fras, som avkodaren redan har. Den bygger alltså samma fraser i samma ordning och skriver
  ut dem efter varandra.
lz78-analysis = Θ(n) åt båda hållen, och en nod per fras. I bästa fall, med ett enda upprepat tecken, tar n symboler Θ(√n) par. I värsta fall är
  alla symboler olika, och var och en tar ett helt par. Fraserna växer bara en symbol i taget, så stor vinst kräver en lång text.
lz78-uses = Mest genom efterföljaren LZW, i GIF. ZIP, gzip och PNG använder föregångaren LZ77.
lz78-books = Par skrivs 2w, (2,w) eller ⟨2,w⟩, och vissa böcker anger numret binärt. Böcker gör olika med sista paret när texten
  slutar inuti en känd fras.
lz77-idea = Text som nyss har förekommit kommer ofta igen. Ange därför var den stod och hur lång den är, och lägg till en symbol, så att det går
  framåt även där inget upprepas.
lz77-example = Längsta kopian har längden { $length }, och största avståndet är { $offset }.
lz77-why = En kopia börjar i det som avkodaren redan har skrivit och görs en symbol i taget. Därför får den även löpa in i sig själv:
  avståndet 1 upprepar en symbol många gånger.
lz77-analysis = Avkodningen tar Θ(n). Prövas varje avstånd tar kodningen O(n × fönstret) i värsta fall; ett index över fönstret gör den ungefär
  linjär. I bästa fall fyller varje kopia framåtblicken. I värsta fall upprepas inget, och varje symbol tar en hel trippel.
lz77-uses = ZIP, gzip och PNG, där Huffman-kodning sedan kortar avstånden och längderna.
lz77-books = Fönstret kallas också sökbuffert. Vissa böcker räknar in trippelns egen symbol i framåtblicken, eller tar den bortersta
  av lika långa upprepningar. Verkliga format bestämmer fältens bredd av fönstret och framåtblicken, inte av största använda värde.
compare-codes-idea = Det finns två sätt att spara bitar. Huffman utnyttjar hur ofta enskilda symboler förekommer. Ordlistekoderna utnyttjar delar
  som upprepas. Vilket som vinner beror på texten.
compare-codes-why = Alla koder här kan avkodas, så längderna kan jämföras rättvist, bara tabellerna räknas med. Ingen kod för
  enskilda symboler kommer under entropin. En ordlistekod kan det, eftersom den inte tar symbolerna en och en.
compare-codes-analysis = Alla tar ungefär Θ(n) tid. Huffman är bäst vid ojämna frekvenser utan upprepningar, och aldrig sämre än fix längd.
  Ordlistekoderna är bäst vid långa upprepningar och sämst för korta eller slumpmässiga texter, som de gör längre.
compare-codes-uses = ZIP, gzip och PNG använder båda sätten: först LZ77, sedan Huffman. GIF använder bara LZW.
compare-codes-books = Böcker anger en kompressionsgrad, som ny storlek delad med gammal eller tvärtom, och jämför ofta med 8 bitar per
  symbol.
huffman-entropy = Entropin är { $sum }.
