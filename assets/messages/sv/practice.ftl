# Model-written translation.

quiz-title = Quiz
quiz-on = Quiz på: spelaren stannar före varje beslut. Enter går till nästa fråga.
quiz-off = Quiz av.
quiz-no-question = Inga fler frågor. Home går till början, och r ger nya indata.
quiz-needs-player = --quiz kräver spelaren; kör i en terminal, utan --format och --output
quiz-tally = quiz { $right }/{ $asked }
quiz-right = ✓ Rätt.
quiz-not-yet = ✗ Inte än.
quiz-answer = Svaret är { $answer }.
quiz-here = Här är det { $answer }.
quiz-unreadable = Det går inte att tolka som svar. Ange: { $form }.
quiz-score = Poäng: { $right } av { $asked } rätt på första försöket.
quiz-missed = { $count ->
    [0] Inga fel. Tryck r för en ny övning.
   *[other] Fel i dessa steg; Enter går till ett av dem:
  }
key-practice = nya slumpdata / quiz på eller av
bar-answer = svara (tomt: ge upp)
bar-next-question = nästa fråga
bar-go-back = gå dit
bar-random = nya data
form-number = ett tal
form-numbers = tal, i valfri ordning
form-word = symboler
form-bits = bitar
form-two-trees = symbolerna i två träd
form-pair = nummer, symbol
choice-left = vänster
choice-right = höger
choice-right-left = höger-vänster
choice-left-right = vänster-höger
choice-black = svart
choice-white = vit
choice-grey = grå

## Frågor och ledtrådar

ask-row-cost = Hur många jämförelser tar { $pattern } vid skift { $shift }?
hint-row-cost = Jämför tecken för tecken och stanna vid första olika par.
hint-mismatch-counts = Sista jämförelsen räknas också, även om den inte matchar.
ask-shift-entry = Vad skrivs i skifttabellen för { $letter }?
hint-shift-entry = Värdena räknas ned från { $longest }, ett för varje plats från vänster.
hint-shift-from-the-right = Det är platsen från vänster; ett hopp mäts från höger.
ask-jump = Hur långt hoppar mönstret nu?
hint-jump = Slå upp textens tecken { $last ->
    [yes] under mönstrets sista
   *[no] närmast efter fönstret
  } i skifttabellen.
hint-wrong-letter = Det är ett grannteckens skift. Tecknet som avgör är { $letter }.
ask-borders = Vilka längder ingår i H({ $j }) för { $prefix }?
hint-borders = Se för varje längd om strängen börjar så som den slutar.
hint-empty-border = Den tomma randen räknas också: 0 är alltid med.
hint-proper-border = En rand måste vara kortare än strängen själv.
ask-next = Vad är { $cell } för prefixet { $prefix }?
hint-next = Hitta den längsta början av prefixet, utom hela, som också är dess slut.
hint-border-does-not-grow = Förra randen växer bara om det nya tecknet är det som följer på den.
hint-shorter-border = Det finns en rand; växer inte den längsta kan en kortare göra det.
ask-slide = { $prefix } har matchat. Hur långt glider mönstret nu?
hint-slide = Det glider antalet matchade tecken minus det talets värde i { $table }.
hint-slide-not-entry = Så många tecken behålls. Mönstret glider så många som ges upp.
hint-slide-keeps-border = Då passeras en rand i den matchade delen, där en träff kan börja.

ask-decode = Vilken symbol läses från bit { $number }?
hint-decode = Börja i roten och följ bitarna tills du når ett löv.
ask-width = Hur många bitar kräver varje symbol när d = { $d }?
hint-width = Varje ny bit fördubblar antalet olika ord: 2, 4, 8, …
hint-width-rounds-up = Det ger för få ord; lg d avrundas uppåt.
ask-fixed-word = { $ascii ->
    [yes] { $symbol } har värdet { $value }. Vad är dess kodord?
   *[no] Vad är kodordet för { $symbol }?
  }
hint-fixed-word = Skriv symbolens nummer binärt, med bredden { $width }. Numren börjar på 0.
hint-leading-zeros = Alla ord har full bredd, { $width }, så inledande nollor står kvar.
ask-prefix-rule = Följer { $word } prefixregeln med orden hittills?
hint-prefix-rule = Följ vägen: passerar den en annan symbols nod, eller slutar ovanför en?
ask-total-bits = Hur många bitar tar hela texten?
hint-total-bits = Summera längden av varje symbols kodord, en gång per förekomst.
ask-ways = På hur många sätt kan tecknen från nummer { $number } läsas?
hint-ways = Ta för varje ord som passar här antalet sätt efter det, och summera.
ask-merge = Vilka två träd förenas nu?
pane-trees-unsorted = Träd, i alfabetisk ordning
hint-merge = Ta de två med minst vikt i roten; förenade träd räknas också.
also-other-tie = ✓ Giltigt: de är lika lätta, och en annan skiljeregel tar dem.
ask-code-word = Vad är kodordet för { $symbol }?
hint-code-word = Läs kanterna från roten ned till lövet: vänster är 0 och höger är 1.
hint-root-first = Det är läst från lövet och upp. Börja i roten.
ask-lzw-output = Ordet börjar vid { $symbol }. Vilken kod skrivs ut nu?
hint-lzw-output = Läs vidare så länge ordet finns i ordlistan, och ta sedan dess kod.
hint-lzw-longer-word = Det är den ensamma symbolens kod, men ordlistan har ett längre ord här.
hint-lzw-not-the-new-code = Det är den kommande postens kod. Det som skrivs ut är ett känt ord.
ask-lzw-entry = Vilken sträng läggs i ordlistan som { $code }?
hint-lzw-entry = { $decoding ->
    [yes] Det är näst sista strängen plus första symbolen i den sista.
   *[no] Det är ordet som skrevs ut plus nästa symbol.
  }
hint-lzw-one-more = Det finns redan i ordlistan. Den nya posten är en symbol längre.
ask-lzw-string = Vilken sträng står kod { $code } för?
hint-lzw-unknown = Det är posten som strax skapas: förra strängen plus dess egen första symbol.
hint-lzw-look-up = Den finns i ordlistan; slå upp den där.
ask-pair = Vilket par skrivs ut för fras { $number }?
hint-pair = Gå ned i trien så långt texten medger: den nodens nummer, sedan nästa symbol.
hint-pair-longer = Trien har en kant för den symbolen, så frasen fortsätter.
hint-pair-earlier-number = Paret har den tidigare frasens nummer, inte den nyas.
ask-phrase = Vad är t({ $phrase }), ur paret { $pair }?
hint-phrase = Ta t({ $earlier }) ur tabellen och lägg till parets symbol.
hint-phrase-symbol = Det är den tidigare frasen; parets symbol ska också läggas till.

ask-side = { $key } möter { $node }. Åt vilket håll?
hint-side = { $ascending ->
    [yes] Mindre
   *[no] Större
  } nycklar går vänster.
hint-equal-key = Bara en nyckel strikt före går åt vänster.
ask-replacement = Vilken nyckel ersätter { $key }?
hint-replacement = Den måste stå intill den borttagna i ordningen, annars bryts regeln.
hint-not-the-child = Det är bara barnet. Fortsätt ned, mot den borttagna nyckeln, så långt det går.
also-other-neighbour = ✓ Giltigt: det är grannen på andra sidan, som andra kurser väljer.
ask-rotation = Vilken rotation lagar { $node }?
hint-rotation-side = Sista rotationen går bort från den sida som är för hög.
hint-rotation-child = Se på det högre barnet: två rotationer krävs bara om det lutar åt andra hållet.
ask-trie-added = Hur många nya noder ger { $word }, $-löv oräknat?
hint-trie-added = Följ vägen som finns; varje symbol efter den kräver en nod.
hint-trie-marker = En för mycket: varken $-löv eller delade noder räknas.
ask-trie-removed = Hur många noder försvinner när { $word } tas bort, $-löv oräknat?
hint-trie-removed = Noder tas bort nedifrån, tills en har en annan kant eller avslutar ett ord.
ask-trie-found = Hittas { $word }?
hint-trie-found = En väg räcker inte: ett lagrat ord måste sluta i sista noden.
ask-trie-extends = Vad förlängs { $word } till?
hint-trie-extends = Fortsätt så länge vägen är entydig och inget ord slutar.
ask-trie-longest = Vilket är längsta lagrade ord som inleder { $word }?
ask-colour = Vilken färg får det inramade områdets nod?
hint-mixed = Se på varje pixel: en enda i den andra färgen gör området blandat.
hint-even = Se om någon pixel avviker. Svart ritas som bläck, och utfyllnad är vit.
ask-part = { $solid ->
    [yes] I vilken del av det inramade, 0 till 7, ligger { $point }?
   *[no] I vilken del av det inramade ligger { $point }?
  }
hint-part = Rad kommer före kolumn, och båda räknas från 0 uppe till vänster.
ask-how-many = { $left } återstår. Hur många mynt à { $coin } tar den giriga metoden?
hint-how-many = Den tar så många som ryms i beloppet, kanske inga alls.
ask-coin-cell = Vad är { $cell }, minsta antal mynt för { $amount }? (inf om det inte går)
hint-coin-cell = Slå upp resten för varje mynt som ryms; ta det minsta, plus 1.
hint-coin-itself = Räkna om: myntet som betalas först räknas också.
hint-not-greedy = Det är det giriga svaret. Pröva även ett mindre mynt först.

## Nya indata

notice-seed = frö { $seed }
error-alphabet-too-small = slumpdata för denna lektion kräver { $count } symboler; ange ett längre --alphabet

## Rättning

check-right = ✓ { $key } är rätt.
check-right-otherwise = ✓ { $key } är rätt, med en annan konvention: { $convention }.
check-wrong = ✗ { $key } är fel.
check-strict = Det är rätt med en annan konvention ({ $convention }), men --strict godtar bara den gällande.
check-entry-differs = Första felet är post { $place }: du har { $given }, men det ska vara { $expected }.
check-entry-missing = Post { $place } saknas; den ska vara { $expected }.
check-entry-extra = Post { $place }, { $given }, är en för mycket.
check-value-differs = Du har { $given }, men det ska vara { $expected }.
check-step = Steg { $step }: { $sentence }
check-open = Se det med samma kommando, men --step { $step } i stället för --check.
rival-shifts-from-one = skift räknade från 1
rival-next-from-minus-one = en tabell som börjar med −1
rival-next-lowered = varje värde sänkt med ett
rival-optimal-code = en annan prefixkod med samma, optimala längd
rival-fewest-coins = en annan betalning med lika få mynt
judge-not-prefix-free = Den är inte prefixfri: { $shorter } är början på { $longer }.
judge-not-optimal = Den är prefixfri men inte optimal: längden är { $bits }, och minimum är { $least }.
judge-no-such-coin = Myntet { $coin } finns inte.
judge-wrong-sum = Mynten ger summan { $sum }, inte { $amount }.
judge-not-fewest = Beloppet stämmer, men med { $count } mynt där { $fewest } räcker.
judge-not-greedy = Betalningen är optimal, men inte den giriga metodens.
error-check-form = kan inte läsa --check ”{ $check }”; skriv NYCKEL=SVAR, med NYCKEL bland { $keys }
error-check-key = resultatet saknar nyckeln ”{ $key }”; välj bland { $keys }
error-check-unreadable = kan inte tolka ”{ $answer }” som svar för { $key }; skriv som { $example }
error-check-format = --check skriver ut som text eller json; välj ett av de formaten
