# Model-written translation.

## Filling in an exercise

key-exercise = cvičenie / odovzdať ho / preskočiť ho
pane-exercise = Cvičenie
pane-your-answers = Vaše odpovede
exercise-hand-in = Odovzdať
exercise-another = Ďalšie cvičenie
exercise-ready = Enter cvičenie odovzdá. Prázdne políčko sa ráta ako chyba.
exercise-score = { $all ->
    [yes] ✓ Všetky časti sú správne.
   *[no] Správne časti: { $right } z { $parts }.
  }
exercise-cell-right = Toto je správne.
exercise-left-empty = Tu nič nie je, má byť { $expected }.
exercise-cell-extra = Toto políčko je navyše.
exercise-other-convention = To zodpovedá inej konvencii, než je v zadaní: { $convention }.
exercise-spare-cells = Niektoré políčka ostanú prázdne.
exercise-solution = Vzorové riešenie
bar-next-cell = ďalej
bar-space = píše ␣
bar-skip = preskoč
bar-hand-in = odovzdaj
bar-board = tabuľa
bar-exercise = cvičenie
bar-explain = vysvetli
bar-next-mistake = ďalšia chyba
bar-another = iné cvičenie

## Practice

topic-practice = Tréning
practice-summary = Nové cvičenia jedno za druhým, od najslabších lekcií
practice-menu = Nové cvičenia; zvládnuté: { $mastered } z { $lessons }
practice-in-a-row = správne v rade
practice-is-mastered = zvládnutá
practice-mastered = Zvládnuté: { $mastered } z { $lessons }. Lekciu zvládnete tromi správnymi v rade.
practice-state = { $state ->
    [failed] naposledy chybne
    [learning] na ceste
    [mastered] zvládnutá
   *[untried] neskúšaná
  }
heading-lesson = lekcia
heading-tried = pokusy
heading-tried-right = dobre
heading-streak = v rade
practice-needs-player = tréning vyžaduje terminál; --report vypíše prehľad výsledkov a --exercise pri lekcii vypíše cvičenie
error-report-format = prehľad sa vypisuje ako text alebo json; zvoľte jeden z nich
log-cannot-read = Denník tréningu „{ $name }“ nemožno čítať ({ $cause }), skoršie výsledky sa preto nerátajú.
log-cannot-write = Výsledok nemožno uložiť do „{ $name }“ ({ $cause }). Ráta sa do ukončenia programu; iný priečinok určí
  CHALKSTEP_DATA.
log-no-folder = Chýba dátový priečinok, výsledok sa preto ráta len do ukončenia programu; priečinok určí CHALKSTEP_DATA.
log-damaged = { $count ->
    [one] V „{ $name }“ sa preskočil 1 poškodený riadok.
    [few] V „{ $name }“ sa preskočili { $count } poškodené riadky.
   *[other] V „{ $name }“ sa preskočilo { $count } poškodených riadkov.
  }
log-newer = { $count ->
    [one] V „{ $name }“ sa preskočil 1 riadok z novšej verzie chalkstep.
    [few] V „{ $name }“ sa preskočili { $count } riadky z novšej verzie chalkstep.
   *[other] V „{ $name }“ sa preskočilo { $count } riadkov z novšej verzie chalkstep.
  }
