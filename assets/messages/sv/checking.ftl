## Rättning

check-right = ✓ { $key } är rätt.
check-right-otherwise = ✓ { $key } är rätt, med en annan konvention: { $convention }.
check-wrong = ✗ { $key } är fel.
check-strict = Det är rätt med en annan konvention ({ $convention }), men --strict godtar bara den gällande.
check-lone = Det är vad en annan konvention ger ({ $convention }), men ett ensamt värde kan lika gärna vara ett slarvfel.
check-mixed = Det är rätt med en konvention ({ $convention }) som dina övriga svar inte följer, och alla bedöms efter samma.
check-other-input = Det vore rätt med { $option }, men då är det en annan uppgift.
check-nearer = Svaret ligger närmast en annan konvention ({ $convention }), så det tolkas efter den.
check-follows = Det följer inte av ditt eget svar för { $earlier }, som det bedöms efter.
check-count-for-list = Det är antalet poster, men frågan gäller själva posterna.
check-count-key = Om du menade antalet är nyckeln för det { $key }.
check-length = { $given ->
    [0] Det finns ingen post,
    [one] Det finns 1 post,
   *[other] Det finns { $given } poster,
  } men det ska vara { $wanted }.
check-member-missing = { $member } saknas.
check-member-extra = { $member } är en för mycket.
check-too-rough = { $places ->
    [one] Avrunda till minst 1 decimal.
   *[other] Avrunda till minst { $places } decimaler.
  }
check-root-differs = Din rot är { $given }, men den ska vara { $expected }.
check-child-differs = Som { $right ->
    [yes] höger
   *[no] vänster
  } barn till { $parent } har du { $given }, men det ska vara { $expected }.
check-entry-differs = Första felet är post { $place }: du har { $given }, men det ska vara { $expected }.
check-entry-missing = Post { $place } saknas; den ska vara { $expected }.
check-entry-extra = Post { $place }, { $given }, är en för mycket.
check-value-differs = Du har { $given }, men det ska vara { $expected }.
check-step = Steg { $step }: { $sentence }
check-open = Se det med samma kommando, men { $options } i stället för --check.
rival-in-force = den gällande
rival-shifts-from-one = förskjutningar räknade från 1
rival-next-from-minus-one = en tabell som börjar med −1
rival-next-from-minus-one-longer = en tabell som börjar med −1 och har en post till
rival-next-from-zero = en tabell förskjuten ett steg, som börjar med 0
rival-next-from-zero-longer = en tabell förskjuten ett steg, som börjar med 0 och har en post till
rival-next-counted-from-one = en tabell förskjuten ett steg och räknad från 1
rival-next-counted-from-one-longer = en tabell förskjuten ett steg och räknad från 1, med en post till
rival-by-suffix-length = hopp ordnade efter suffixets längd
rival-binary-numbers = frasnummer skrivna binärt
rival-other-repeats = andra, lika långa upprepningar
rival-height-in-levels = höjd räknad i nivåer, så att ett löv har 1
rival-choice-from-zero = mynt numrerade från 0
rival-choice-zero-for-none = 0 där inget mynt kan väljas
rival-choice-by-value = myntets valör i stället för dess nummer
rival-other-choice = andra mynt som leder till lika få
judge-whole-text = Det är gränsen för hela texten. Entropin anges i bitar per symbol.
judge-from-amount-zero = Tabellen börjar vid beloppet 0.
rival-next-lowered = varje värde sänkt med ett
rival-optimal-code = en annan prefixkod med samma, optimala längd
rival-fewest-coins = en annan betalning med lika få mynt
judge-not-prefix-free = Den är inte prefixfri: { $shorter } är början på { $longer }.
judge-not-optimal = Den är prefixfri men inte optimal: längden är { $bits }, och minimum är { $least }.
judge-no-such-coin = Myntet { $coin } finns inte.
judge-wrong-sum = Mynten ger summan { $sum }, inte { $amount }.
judge-not-fewest = Beloppet stämmer, men med { $count } mynt där { $fewest } räcker.
judge-not-greedy = Betalningen är optimal, men inte den giriga metodens.
error-check-list-for-number = ”{ $answer }” är en lista, men svaret ska vara ett enda tal
error-check-brackets = varje parentes ska innehålla en nods { $count } barn
error-check-form = kan inte läsa --check ”{ $check }”; skriv NYCKEL=SVAR, med NYCKEL bland { $keys }
error-check-key = resultatet saknar nyckeln ”{ $key }”; välj bland { $keys }
error-check-unreadable = kan inte tolka ”{ $answer }” som svar för { $key }; skriv som { $example }
error-check-format = --check skriver ut som text eller json; välj ett av de formaten
