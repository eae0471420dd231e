# Model-written translation.

problem-matching = { $first ->
    [yes] Hitta första förekomsten av mönstret P i texten T.
   *[no] Hitta alla förekomster av mönstret P i texten T.
  }
problem-next-table = Bygg tabellen { $table }, som låter KMP söka mönstret P i valfri text.
problem-borders = Hitta alla ränder till varje prefix av mönstret P.
given-pattern = P: mönstret, med längd m = { $m }: { $pattern }
given-text = T: texten, med längd n = { $n }: { $text }
term-shift = förskjutning s: antalet tecken i T före platsen där P prövas
term-valid-shift = giltigt s: en förskjutning där hela P matchar; S är mängden av dem
term-comparisons = #: antal jämförda tecken vid en förskjutning
term-matched-so-far = j: antal matchade tecken i detta försök
term-window = fönster: de m tecken i T som står över P
term-past-the-window = c: det avgörande tecknet, närmast efter fönstret
term-last-of-the-window = c: det avgörande tecknet, fönstrets sista
term-shift-table = shift[c]: hur långt P hoppar om tecknet c avgör
term-prefix = prefix: en strängs början
term-border = rand: ett kortare prefix som också är slutet, som AB i ABCAB
term-next = { $entry }: längden av längsta randen till de första j tecknen i P
term-strong = stark: samma tabell, utan ränder som inte kan matcha
term-border-set = H(j): längderna h av alla ränder till de första j tecknen, även 0
term-chain = kedja: next(j), sedan next av det, osv. ned till 0
term-bad-letter = dåligt tecken: det c i T som inte matchar, vid jämförelse från höger
term-good-suffix = bra suffix: slutet av P, som matchat dessförinnan
term-bad-letter-table = shift[c]: hur långt före sista tecknet i P närmaste andra c står
term-good-suffix-table = good[j]: minsta hopp där bra suffix ännu matchar, efter fel vid P[j]
term-last-table = last[c]: platsen för sista c i P, eller −1
term-hash = hash: en sträng läst som tal i bas r = { $radix }, mod q = { $modulus }: resten vid division med q. { $own ->
    [yes] P har hash p, ett fönster t.
   *[no] Tecknen är siffrorna 0, 1, …
  }
term-spurious = falsk träff: samma hash som P, men andra tecken
term-one-comparison = jämförelse: ett tecken i T ställs mot ett tecken i P
term-lane = bana: en sökmetods rad, med P där det prövas
example-of-matching = Möjliga förskjutningar: { $shifts }. Att jämföra alla m = { $m } tecken vid var och en skulle ta { $bound } jämförelser. Denna
  sökning tar { $count }.
brute-force-idea = Lägg mönstret under texten vid varje förskjutning från 0 till n−m, och jämför från vänster tills ett tecken skiljer sig. Inget
  förbereds, och inget sparas från en förskjutning till nästa.
brute-force-why = Varje förskjutning där P ryms prövas, och den läggs i S först när alla m tecken har matchat.
brute-force-analysis = I bästa fall Θ(n), när första tecknet i P saknas i T, så att varje förskjutning tar en jämförelse. I värsta fall Θ((n−m+1)·m),
  som för aaab i aaaaaaaa, där varje försök misslyckas vid sista tecknet. I vanlig text misslyckas de flesta försök genast, så det ligger nära
  bästa fallet. Det krävs O(1) extra minne.
brute-force-uses = För korta mönster och texter, där en tabell skulle kosta mer än den sparar, och som måttstock för de
  andra sökmetoderna.
brute-force-books = Den kallas också enkel sökning eller brute force. Många böcker anger träffens position räknad från 1, alltså
  s+1, och vissa stannar vid första träffen (--first).
quicksearch-idea = Vad som än händer i fönstret flyttas mönstret minst 1, så nästa fönster innehåller tecknet c närmast efter
  detta. Mönstret kan därför hoppa tills dess sista c står under det tecknet, eller förbi tecknet om det saknar c.
horspool-idea = Se efter varje försök på fönstrets sista tecken c. Mönstret kan hoppa tills ett annat av dess c står under det tecknet, eller
  förbi tecknet om inget finns. Mönstrets eget sista tecken utelämnas ur tabellen, eftersom det skulle ge hoppet 0.
skipping-why = Vid varje kortare hopp skulle ett annat tecken än c stå under textens c, så den förskjutningen kan inte vara giltig. Tabellen har
  det kortaste hoppet för varje tecken, så ingen träff missas.
quicksearch-analysis = Tabellen tar Θ(m + d) för ett alfabet med d tecken. Sökningen tar Θ(n/(m+1)) i bästa fall, när inget tecken i T finns
  i P, och Θ((n−m+1)·m) i värsta fall, som för aaaa i aaaaaaaa. Den är snabbast med ett långt mönster och ett stort alfabet.
horspool-analysis = Tabellen tar Θ(m + d) för ett alfabet med d tecken. Sökningen tar Θ(n/m) i bästa fall, när inget tecken i T finns i P,
  och Θ((n−m+1)·m) i värsta fall, som för baaa i aaaaaaaa. Den är snabbast med ett långt mönster och ett stort alfabet.
skipping-uses = I textredigerare och bibliotek, för sökning i vanlig text: koden är kort, och de flesta tecken hoppas över olästa.
quicksearch-books = Det är Sundays algoritm, och tabellen kallas också qsBc. Vissa böcker lagrar last[c], platsen för sista c
  räknad från 0, och hoppar m − last[c].
horspool-books = Den kallas också Boyer–Moore–Horspool, och tabellen bmBc eller t(c). Vissa böcker lagrar last[c], platsen för detta c räknad
  från 0, och hoppar m − 1 − last[c].
kmp-idea = När j tecken har matchat och nästa inte gör det är den nyss lästa texten känd: det är de första j tecknen i P. Alltså avgör P ensamt
  hur långt det ska glida. Det glider tills de tecknens längsta rand ligger där deras slut låg, och sökningen fortsätter
  från samma tecken i T.
kmp-example = Ränderna till { $pattern } hittas genom att tabellen följs nedåt från dess längd: { $chain }. Efter en hel träff glider
  mönstret alltså { $period }.
kmp-why = En förskjutning däremellan kunde matcha bara om ett prefix av P också vore slutet av de matchade tecknen, alltså en rand. Tas den
  längsta missas ingen träff. Tabellen byggs på samma sätt, för en rand till j+1 tecken är en rand till j tecken plus ett
  tecken som stämmer. Ett värde är alltså högst 1 större än det förra, och en rand till en rand är också en rand.
kmp-analysis = Θ(m) för tabellen och Θ(n) för sökningen, för alla indata. Varje jämförelse flyttar antingen i eller mönstret, och inget av dem
  flyttas mer än n gånger, så det blir högst 2n. I bästa fall blir det n, när första tecknet i P saknas i T; aaab i aaaaaaaa
  kommer nära 2n. Tabellen tar Θ(m) minne.
kmp-uses = Där texten inte kan läsas två gånger, som i en ström, och där inga indata får gå långsamt. Tabellen ger också en strängs period
  och är grunden för sökning efter många mönster på en gång (Aho–Corasick).
kmp-books = Tabellen kallas också prefixfunktionen π (--origin 0), felfunktionen eller lps. Böcker sänker den, flyttar den eller gör båda;
  --check känner till alla dessa. Knuths egen tabell hoppar över mer (--strong).
books-next-lengths = next, π, lps (ELTE, CLRS)
books-next-lowered = minus 1 (Horowitz)
books-next-moved = åt höger, från −1
books-next-from-one = flyttad, +1 (Yan Weimin)
borders-idea = En rand till en rand är också en rand. Ränderna till ett prefix bildar därför en kedja, från den längsta ned till den tomma, och
  ett tal per prefix beskriver dem alla.
borders-example = För { $pattern } är { $set }, och följer man next får man { $chain }.
borders-why = Ta två ränder till samma sträng. Båda är suffix till den, så den kortare är ett suffix till den längre, och då båda är prefix är den
  en rand till den längre. Närmaste element under h i H(j) är alltså next(h). Dessutom är 0 ≤ next(j) < j och next(j+1) ≤ next(j) + 1: stryks
  sista tecknet i en rand återstår en rand till det kortare prefixet.
borders-analysis = Att skjuta prövar Θ(m²) överlapp. I bästa fall misslyckas vart och ett genast, som i abcdef; i värsta fall jämförs alla helt, som i
  aaaaaa, vilket tar Θ(m³). KMP hittar samma next på Θ(m).
borders-uses = Det är teorin bakom KMP. Den längsta randen ger också en strängs period, m − next(m): det kortaste hopp där
  den stämmer med sig själv.
borders-books = En rand kallas också ett äkta prefix som är suffix, eller ett prefix-suffix-par. next är prefixfunktionen π i CLRS.
boyer-moore-idea = Jämför från höger, så att en olikhet säger så mycket som möjligt. Ett dåligt tecken måste hamna över ett likadant
  tecken i P, och motsvarande gäller ett bra suffix. Varje regel ger ett minsta hopp, och det längre tas.
boyer-moore-why = Varje regel passerar bara förskjutningar som strider mot ett nyss läst tecken i T. Ingen av dem missar alltså en träff, och det gör
  inte heller det längre hoppet. Dåligt tecken kan föreslå ett steg bakåt, men bra suffix föreslår alltid minst 1.
boyer-moore-analysis = Tabellerna tar Θ(m + d) för ett alfabet med d tecken. Sökningen tar Θ(n/m) i bästa fall, när inget tecken i T finns i P.
  Om P inte förekommer tar den O(n); att lista alla träffar tar Θ((n−m+1)·m) i värsta fall, som för aaaa i aaaaaaaa.
boyer-moore-uses = I grep och i textredigerare. Bra suffix lönar sig mest med ett litet alfabet, som i DNA.
boyer-moore-books = Tabellerna kallas också delta1 och delta2, eller bmBc och bmGs. Levitin indexerar bra suffix efter längden. Goodrich
  och Sedgewick använder bara dåligt tecken, efter dess sista plats (--rule last-occurrence).
last-idea = Jämför från höger. När textens tecken c inte matchar flyttas mönstret tills dess sista c står under det tecknet, men
  alltid minst 1 framåt.
last-why = Vid varje kortare hopp skulle ett tecken till höger om sista c, alltså inget c, stå under textens c. En sådan förskjutning kan inte vara giltig.
last-analysis = Tabellen tar Θ(m + d) för ett alfabet med d tecken. Sökningen tar Θ(n/m) i bästa fall, när inget tecken i T finns i P, och
  Θ((n−m+1)·m) i värsta fall, som för baaa i aaaaaaaa.
rabin-karp-idea = Det går fortare att jämföra två tal än m tecken. Läs därför varje fönster som ett tal och behåll resten.
  När fönstret flyttas: ta bort första siffran, multiplicera med basen och addera den nya siffran.
rabin-karp-example = Mönstret har hashen { $hash }. Ungefär ett fönster av { $modulus } har den av en slump; antalet falska träffar
  här är { $spurious }.
rabin-karp-why = Summor och produkter kan tas mod q när som helst utan att resten ändras, så den rullade hashen är fönstrets egen.
  Lika strängar har lika hash, så ingen förekomst missas, och varje träff kontrolleras tecken för tecken.
rabin-karp-analysis = Θ(m) för de första hasharna och O(1) för varje följande. I bästa fall blir det ingen träff, och sökningen tar Θ(n). I värsta fall
  är varje fönster en träff, som för aaaa i aaaaaaaa, och den tar Θ((n−m+1)·m). Med ett stort primtal q och få förekomster väntas O(n + m).
rabin-karp-uses = För att söka många lika långa mönster på en gång, som vid plagiatkontroll. Rullande hashar hittar också oförändrade block
  när filer synkroniseras.
rabin-karp-books = CLRS kallar basen d och vikten h; Sedgewick kallar dem R och RM. Med --radix och --modulus får du samma tal
  som i en bok.
compare-search-idea = Alla fem löser samma problem men minns olika saker. Naiv sökning minns inget. KMP behåller det som har
  matchat. Quicksearch, Horspool och Boyer–Moore använder en tabell för att hoppa över tecken som de aldrig läser.
compare-search-why = Var och en passerar bara förskjutningar som inte kan vara giltiga, så alla hittar samma mängd S. Jämförelser är ett rättvist mått,
  eftersom alla gör O(1) annat arbete per jämförelse.
compare-search-analysis = KMP tar Θ(n) för alla indata. Naiv sökning tar Θ(n) i bästa fall. De tre som hoppar tar ungefär Θ(n/m) i bästa fall, när
  T har få av tecknen i P. Alla utom KMP tar Θ((n−m+1)·m) i värsta fall, som för aaaa i aaaaaaaa.
compare-search-uses = Hopp passar långa mönster i vanlig text, KMP passar strömmar och text med upprepningar, och naiv sökning passar korta indata.
compare-search-books = Böcker räknar olika: vissa tar med jämförelserna som bygger tabellerna, och vissa stannar vid första träffen
  (--first).
