# Model-written translation.

## Filling in an exercise

key-exercise = övningen / lämna in / hoppa över
pane-exercise = Övning
pane-your-answers = Dina svar
exercise-hand-in = Lämna in
exercise-another = Nästa övning
exercise-ready = Enter lämnar in övningen. En tom cell räknas som fel.
exercise-score = { $all ->
    [yes] ✓ Alla delar är rätt.
   *[no] Rätta delar: { $right } av { $parts }.
  }
exercise-cell-right = Det här är rätt.
exercise-left-empty = Här är det tomt, men det ska stå { $expected }.
exercise-cell-extra = Den här cellen är en för mycket.
exercise-other-convention = Det följer en annan konvention än uppgiftens: { $convention }.
exercise-spare-cells = Några celler förblir tomma.
exercise-solution = Lösningsgång
bar-next-cell = nästa
bar-space = ger ␣
bar-skip = skippa
bar-hand-in = lämna in
bar-board = tavla
bar-exercise = övning
bar-explain = förklara
bar-next-mistake = nästa fel
bar-another = nästa övning

## Practice

topic-practice = Träning
practice-summary = Lös nya övningar en efter en, de svagaste lektionerna först
practice-menu = Nya övningar; avklarade: { $mastered } av { $lessons }
practice-in-a-row = rätt i rad
practice-is-mastered = avklarad
practice-mastered = Avklarade: { $mastered } av { $lessons }. Med tre rätt i rad är en lektion avklarad.
practice-state = { $state ->
    [failed] fel senast
    [learning] på väg
    [mastered] avklarad
   *[untried] inte prövad
  }
heading-lesson = lektion
heading-tried = försök
heading-tried-right = rätt
heading-streak = i rad
practice-needs-player = practice kräver en terminal; --report skriver ut hur du ligger till, och en lektions --exercise en övning
error-report-format = rapporten skrivs ut som text eller json; välj ett av de formaten
log-cannot-read = Träningsloggen ”{ $name }” kan inte läsas ({ $cause }), så tidigare resultat räknas inte.
log-cannot-write = Resultatet kunde inte sparas i ”{ $name }” ({ $cause }). Det räknas tills du avslutar; CHALKSTEP_DATA kan ange
  en annan mapp.
log-no-folder = Datamapp saknas, så resultatet räknas bara tills du avslutar; CHALKSTEP_DATA kan ange en.
log-damaged = { $count ->
    [one] 1 skadad rad i ”{ $name }” hoppades över.
   *[other] { $count } skadade rader i ”{ $name }” hoppades över.
  }
log-newer = { $count ->
    [one] 1 rad i ”{ $name }” är från en nyare chalkstep och hoppades över.
   *[other] { $count } rader i ”{ $name }” är från en nyare chalkstep och hoppades över.
  }
