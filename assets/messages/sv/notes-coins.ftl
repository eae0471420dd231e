# Model-written translation.

problem-coins = Betala beloppet S med så få mynt som möjligt. Ingen valör tar slut.
given-amount = S: beloppet, { $amount }
given-coins = d: de m = { $m } myntens valörer: { $coins }
term-left = left: det som återstår
term-coins-call = coins(i): minsta antal mynt för beloppet i
term-call-tree = 4→1: ett anrop för beloppet 4, med svaret 1 mynt
term-memo = memo[i]: svaret för i, sparat när det har beräknats
term-infinite = ∞: beloppet kan ej betalas
term-coin-number = d[j]: valören för mynt nummer j, räknat från { $origin }
term-coins-table = coins[i]: minsta antal mynt för beloppet i
term-choice = choice[i]: numret j på ett av de mynten
greedy-idea = Ta det största mynt som ryms, så många gånger det ryms, och gå vidare till nästa. Inget val ångras någonsin.
greedy-why = I allmänhet blir det inte rätt. Metoden ger minsta antal mynt för vissa system, som 1, 2, 5, 10, och alltid när varje valör delar
  nästa. Med 1, 3, 4 betalar den 6 som 4 + 1 + 1, fast 3 + 3 är bättre, och utan myntet 1 kan den fastna.
coins-idea = Något mynt d ingår i bästa betalningen av i, och resten betalar i − d. Vi vet inte vilket, så pröva alla: coins(i) är 1 mer än
  minsta coins(i − d). Ren rekursion möter samma belopp gång på gång. Ett memo sparar varje svar, och en tabell fyller i dem från 0
  och uppåt; båda är dynamisk programmering.
coins-why = Om resten inte betalades med så få mynt som möjligt skulle en bättre rest ge en bättre helhet. Ett bästa svar består alltså av bästa
  svar för mindre belopp, och alla möjliga mynt prövas.
coins-analysis = Den giriga metoden tar Θ(m) när mynten är sorterade. Tabellen tar Θ(mS) tid och Θ(S) minne för alla indata. Ett memo tar O(mS),
  och i bästa fall mycket mindre, som med stora mynt, eftersom det bara möter de belopp som kan uppstå. Ren rekursion är i värsta fall
  exponentiell i S, som med mynten 1 och 2.
coins-uses = I kassor och biljettautomater, och som förebild för många andra tabeller, som för kappsäcksproblemet och redigeringsavstånd.
coins-books = Det kallas också växlingsproblemet. Att räkna sätten att betala är ett annat problem, med en liknande tabell. Böcker sparar
  myntets nummer eller dess valör som val; --check känner till båda.
