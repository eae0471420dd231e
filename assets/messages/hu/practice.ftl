# Model-written translation.

## Filling in an exercise

key-exercise = feladat / beadás / kihagyás
pane-exercise = Feladat
pane-your-answers = Válaszai
exercise-hand-in = Beadás
exercise-another = Új feladat
exercise-ready = Enter: a feladat beadása. Az üres cella hibának számít.
exercise-score = { $all ->
    [yes] ✓ Minden rész helyes.
   *[no] Helyes részek: { $right }/{ $parts }.
  }
exercise-cell-right = Ez helyes.
exercise-left-empty = Ez üres; helyesen: { $expected }.
exercise-cell-extra = Ez a cella fölösleges.
exercise-other-convention = Ez nem a feladat konvencióját követi, hanem ezt: { $convention }.
exercise-spare-cells = Néhány cella üresen marad.
exercise-solution = Kidolgozott megoldás
bar-next-cell = köv.
bar-space = ␣ jel
bar-skip = kihagy
bar-hand-in = bead
bar-board = tábla
bar-exercise = feladat
bar-explain = miért
bar-next-mistake = köv. hiba
bar-another = új feladat

## Practice

topic-practice = Gyakorlás
practice-summary = Új feladatok egymás után, a leggyengébben menő leckékkel kezdve
practice-menu = Új feladatok; elsajátítva: { $mastered }/{ $lessons }
practice-in-a-row = jó egymás után
practice-is-mastered = elsajátítva
practice-mastered = Elsajátítva: { $mastered }/{ $lessons }. Ehhez leckénként három jó kell egymás után.
practice-state = { $state ->
    [failed] legutóbb hibás
    [learning] folyamatban
    [mastered] elsajátítva
   *[untried] még nem volt
  }
heading-lesson = lecke
heading-tried = próba
heading-tried-right = jó
heading-streak = sorozat
practice-needs-player = a gyakorláshoz terminál kell; az állást a --report, egy feladatot a lecke --exercise kapcsolója írja ki
error-report-format = a jelentés text vagy json lehet; válassza az egyiket
log-cannot-read = A gyakorlási napló („{ $name }”) nem olvasható ({ $cause }), így a korábbi eredmények nem számítanak.
log-cannot-write = Az eredmény nem menthető ide: „{ $name }” ({ $cause }). Kilépésig számít; a CHALKSTEP_DATA más mappát is megadhat.
log-no-folder = Nincs adatmappa, így ez az eredmény csak kilépésig számít; a CHALKSTEP_DATA megadhat egyet.
log-damaged = { $count ->
    [one] „{ $name }” 1 sérült sora kimaradt.
   *[other] „{ $name }” { $count } sérült sora kimaradt.
  }
log-newer = { $count ->
    [one] „{ $name }” 1 sorát újabb chalkstep írta, ezért kimaradt.
   *[other] „{ $name }” { $count } sorát újabb chalkstep írta, ezért ezek kimaradtak.
  }
