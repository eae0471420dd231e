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
form-numbers-in-order = tal, i den ordningen
form-key = en nyckel
form-keys = nycklar, i ordning
form-row = ett värde per kolumn
also-other-convention = ✓ Giltigt, med en annan konvention: { $convention }.
hint-closing = Gå igenom det en gång till utifrån uppgiften.
key-shift-arrows = Skift+pil
form-brackets = ett träd, som 8(3(1,-),10)
form-word = symboler
form-bits = bitar
form-two-trees = symbolerna i två träd
form-pair = nummer, symbol
choice-left = vänster
choice-right = höger
choice-right-left = höger-vänster
choice-left-right = vänster-höger
words-for-left = vänster vänsterrotation vänsterrotationen vänsterrotering vänsterrotera vänstervridning vänsterut vänstra
words-for-right = höger högerrotation högerrotationen högerrotering högerrotera högervridning högerut högra
choice-black = svart
choice-white = vit
choice-grey = grå

## Frågor och ledtrådar

ask-row-cost = Hur många jämförelser tar { $pattern } vid förskjutning { $shift }?
hint-row-cost = Jämför tecken för tecken och stanna vid första olika par.
hint-mismatch-counts = Sista jämförelsen räknas också, även om den inte matchar.
ask-shift-table = Vad står för { $symbols } i den färdiga tabellen för { $pattern }?
hint-shift-table = { $last ->
    [yes] Utelämna sista tecknet och räkna från varje symbols sista plats till mönstrets slut.
   *[no] Räkna från varje symbols sista plats till platsen närmast efter mönstret.
  } Övriga symboler har { $longest }.
hint-shift-last-place = Det utgår från varje symbols första plats. En senare skriver över den.
ask-spurious = Förskjutning { $shift } har samma hash som { $pattern }. Är träffen falsk?
hint-spurious = En träff är falsk om fönstrets tecken inte är mönstrets.
ask-jump = Hur långt hoppar mönstret nu?
hint-jump = Slå upp textens tecken { $last ->
    [yes] under mönstrets sista
   *[no] närmast efter fönstret
  } i hopptabellen.
hint-wrong-letter = Det är ett grannteckens hopp. Tecknet som avgör är { $letter }.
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
ask-decoding = Vilken text står bitarna { $bits } för?
hint-decoding = Skär från vänster av det enda kodord som passar, gång på gång.
reason-decoding = Bitarna delas upp i kodorden { $words }.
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
ask-ways = På hur många sätt kan tecknen från nummer { $number } läsas?
hint-ways = Ta för varje ord som passar här antalet sätt efter det, och summera.
ask-merge = Vilka två träd förenas nu?
pane-trees-unsorted = Träd, i alfabetisk ordning
pane-weights = Vikter
hint-merge = Ta de två med minst vikt i roten; förenade träd räknas också.
also-other-tie = ✓ Giltigt: de är lika lätta, och en annan skiljeregel tar dem.
ask-code-word = Vad är kodordet för { $symbol }?
hint-code-word = Läs kanterna från roten ned till lövet: vänster är 0 och höger är 1.
hint-root-first = Det är läst från lövet och upp. Börja i roten.
ask-lzw-output = Ordet börjar vid { $symbol }. Vilken kod skrivs ut nu?
hint-lzw-output = Läs vidare så länge ordet finns i ordlistan, och ta sedan dess kod.
hint-lzw-longer-word = Det är den ensamma symbolens kod, men ordlistan har ett längre ord här.
hint-lzw-not-the-new-code = Det är den kommande postens kod. Det som skrivs ut är ett känt ord.
ask-lzw-entry = Vilket ord läggs i ordlistan som { $code }?
hint-lzw-entry = { $decoding ->
    [yes] Det är näst sista ordet plus första symbolen i det sista.
   *[no] Det är ordet som skrevs ut plus nästa symbol.
  }
hint-lzw-one-more = Det finns redan i ordlistan. Den nya posten är en symbol längre.
ask-lzw-string = Vilket ord står kod { $code } för?
hint-lzw-unknown = Det är posten som strax skapas: förra ordet plus dess egen första symbol.
hint-lzw-look-up = Den finns i ordlistan; slå upp den där.
ask-pair = Vilket par skrivs ut för fras { $number }?
hint-pair = Gå ned i Triet så långt texten medger: den nodens nummer, sedan nästa symbol.
hint-pair-longer = Triet har en kant för den symbolen, så frasen fortsätter.
hint-pair-earlier-number = Paret har den tidigare frasens nummer, inte den nyas.
ask-phrase = Vad är t({ $phrase }), ur paret { $pair }?
hint-phrase = Ta t({ $earlier }) ur tabellen och lägg till parets symbol.
hint-phrase-symbol = Det är den tidigare frasen; parets symbol ska också läggas till.
hint-triple-window = En upprepning måste börja före denna plats, 1 till { $most } steg bakåt.
hint-triple-too-long = En upprepning får ha högst längden { $most } och måste lämna en symbol åt trippeln.
hint-triple-no-repeat = Det som börjar så långt bak stämmer inte så länge med texten här.
hint-triple-too-short = Det finns en längre upprepning. Den får löpa in i det den själv skriver.
hint-triple-symbol = Upprepningen är rätt. Symbolen är den som kommer närmast efter.
ask-parent = { $key } sätts in. Under vilken nod hamnar den?
ask-path = Med vilka nycklar jämförs { $key }, från roten och nedåt?

hint-side = { $ascending ->
    [yes] Mindre
   *[no] Större
  } nycklar går åt vänster.
ask-replacement = Vilken nyckel ersätter { $key }?
hint-replacement = Den måste stå intill den borttagna i ordningen, annars bryts regeln.
hint-not-the-child = Det är bara barnet. Fortsätt ned, mot den borttagna nyckeln, så långt det går.
also-other-neighbour = ✓ Giltigt: det är grannen på andra sidan, som andra kurser väljer.
ask-balance = Vad blir balansen i { $node }?
hint-balance = Räkna nivåerna på var sida om noden, som trädet ser ut nu.
hint-balance-sign = Den är höger sidas höjd minus vänster sidas.
ask-rotation = Vilken rotation lagar { $node }?
hint-rotation-side = Sista rotationen går bort från den sida som är för hög.
hint-rotation-child = Se på det högre barnet: två rotationer krävs bara om det lutar åt andra hållet.
ask-subtree = Hur blir delträdet som nu har { $node } som rot?
hint-subtree = Noden som går upp får sin gamla förälder som barn. Nycklarnas ordning består.
ask-trie-added = Hur många nya noder ger { $word }, $-löv oräknat?
hint-trie-added = Följ vägen som finns; varje symbol efter den kräver en nod.
hint-trie-marker = En för mycket: varken $-löv eller delade noder räknas.
reason-trie-added = { $count ->
    [0] Hela vägen finns redan.
    [one] Bara noden för { $nodes } är ny.
   *[other] Noderna för { $nodes } är nya.
  }
reason-trie-removed = { $count ->
    [0] Alla noder på vägen behövs fortfarande.
    [one] Bara noden för { $nodes } blir överflödig.
   *[other] Noderna för { $nodes } blir överflödiga.
  }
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
hint-every-rest = Slå upp resten för varje mynt som ryms. Kan någon av dem betalas?
hint-can-be-paid = Det går: ett av mynten lämnar en rest som kan betalas.
ask-choice = Vad är { $cell }, numret j på myntet som betalas först för { $amount }?
hint-choice = Ta myntet vars rest kräver minst antal mynt; vid lika, det första.
hint-choice-not-value = Det är myntets valör. I tabellen står dess nummer i listan.
also-other-choice = ✓ Giltigt: det myntet är lika bra. Vid lika behålls det första.

## Nya indata

notice-seed = frö { $seed }
error-alphabet-too-small = slumpdata för denna lektion kräver { $count } symboler; ange ett längre --alphabet
