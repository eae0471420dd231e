# Model-written translation.

## Checking an answer

check-right = ✓ { $key }: správne.
check-right-otherwise = ✓ { $key }: správne podľa inej konvencie: { $convention }.
check-wrong = ✗ { $key }: chybne.
check-strict = Podľa inej konvencie ({ $convention }) je to správne, no --strict uzná len tú zvolenú.
check-lone = Toto dáva iná konvencia ({ $convention }), ale jediná hodnota môže byť rovnako dobre preklep.
check-mixed = Je to správne podľa konvencie ({ $convention }), ktorej sa vaše ostatné odpovede nedržia, a pre všetky platí tá istá.
check-other-input = Bolo by to správne s { $option }, ale to je už iná úloha.
check-nearer = Najbližšie je to inej konvencii ({ $convention }), preto sa číta podľa nej.
check-follows = Nevyplýva to z vašej vlastnej odpovede pre { $earlier }, podľa ktorej sa to hodnotí.
check-count-for-list = To je počet položiek, no treba uviesť samotné položky.
check-count-key = Ak ste mysleli ich počet, ten má kľúč { $key }.
check-length = { $given ->
    [0] Nemáte žiadnu položku,
    [one] Máte 1 položku,
    [few] Máte { $given } položky,
   *[other] Máte { $given } položiek,
  } správny počet je { $wanted }.
check-member-missing = Chýba { $member }.
check-member-extra = { $member } je navyše.
check-too-rough = { $places ->
    [one] Zaokrúhlite aspoň na 1 desatinné miesto.
    [few] Zaokrúhlite aspoň na { $places } desatinné miesta.
   *[other] Zaokrúhlite aspoň na { $places } desatinných miest.
  }
check-root-differs = V koreni máte { $given }, má byť { $expected }.
check-child-differs = Ako { $right ->
    [yes] pravého
   *[no] ľavého
  } syna uzla { $parent } máte { $given }, má byť { $expected }.
check-entry-differs = Prvá chybná položka je { $place }: máte { $given }, má byť { $expected }.
check-entry-missing = Položka { $place } chýba; má byť { $expected }.
check-entry-extra = Položka { $place }, { $given }, je navyše.
check-value-differs = Máte { $given }, má byť { $expected }.
check-step = Krok { $step }: { $sentence }
check-open = Uvidíte to tým istým príkazom s { $options } namiesto --check.
rival-in-force = tá zvolená
rival-shifts-from-one = posuny číslované od 1
rival-next-from-minus-one = tabuľka s −1 na začiatku
rival-next-from-minus-one-longer = tabuľka s −1 na začiatku, o položku dlhšia
rival-next-from-zero = tabuľka posunutá o miesto, s 0 na začiatku
rival-next-from-zero-longer = tabuľka posunutá o miesto, s 0 na začiatku a o položku dlhšia
rival-next-counted-from-one = tabuľka posunutá o miesto a číslovaná od 1
rival-next-counted-from-one-longer = tabuľka posunutá o miesto, číslovaná od 1 a o položku dlhšia
rival-by-suffix-length = skoky zoradené podľa dĺžky sufixu
rival-binary-numbers = čísla fráz binárne
rival-other-repeats = iné, rovnako dlhé opakovania
rival-height-in-levels = výška ako počet úrovní, takže list má 1
rival-choice-from-zero = mince číslované od 0
rival-choice-zero-for-none = 0 tam, kde nemožno zvoliť mincu
rival-choice-by-value = hodnota mince namiesto jej čísla
rival-other-choice = iné mince, ktoré tiež vedú k minimu
judge-whole-text = To je hranica pre celý text. Entropia sa udáva v bitoch na jeden symbol.
judge-from-amount-zero = Tabuľka sa začína sumou 0.
rival-next-lowered = každá položka o 1 menšia
rival-optimal-code = iný prefixový kód rovnakej, optimálnej dĺžky
rival-fewest-coins = iná platba s rovnako malým počtom mincí
judge-not-prefix-free = Kód nie je prefixový: { $shorter } je začiatkom { $longer }.
judge-not-optimal = Kód je prefixový, no nie optimálny: má dĺžku { $bits }, minimum je { $least }.
judge-no-such-coin = Minca { $coin } neexistuje.
judge-wrong-sum = Súčet mincí je { $sum }, nie { $amount }.
judge-not-fewest = Suma sedí, no počet mincí je { $count } a minimum { $fewest }.
judge-not-greedy = Je to optimálna platba, no nie tá pažravá.
error-check-list-for-number = „{ $answer }“ je zoznam, no očakáva sa jedno číslo
error-check-brackets = každý pár zátvoriek musí obsahovať synov jedného uzla v počte { $count }
error-check-form = --check „{ $check }“ nemožno prečítať; píšte KĽÚČ=ODPOVEĎ, kde KĽÚČ je z { $keys }
error-check-key = výsledok nemá kľúč „{ $key }“; možnosti: { $keys }
error-check-unreadable = „{ $answer }“ nemožno čítať ako odpoveď pre { $key }; píšte ju ako { $example }
error-check-format = --check vypisuje verdikty ako text alebo json; zvoľte jeden z nich
