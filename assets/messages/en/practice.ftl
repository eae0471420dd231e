## Filling in an exercise

key-exercise = the exercise / hand it in / skip it
pane-exercise = Exercise
pane-your-answers = Your answers
exercise-hand-in = Hand in
exercise-another = Next exercise
exercise-ready = Enter hands the exercise in. An empty cell counts as wrong.
exercise-score = { $all ->
    [yes] ✓ Every part is right.
   *[no] Parts right: { $right } of { $parts }.
  }
exercise-cell-right = This is right.
exercise-left-empty = This is empty, and it should be { $expected }.
exercise-cell-extra = This cell is one too many.
exercise-other-convention = That follows a convention other than the statement's: { $convention }.
exercise-spare-cells = Some cells will stay empty.
exercise-solution = Worked solution
bar-next-cell = next
bar-space = types ␣
bar-skip = skip
bar-hand-in = hand in
bar-board = board
bar-exercise = exercise
bar-explain = explain
bar-next-mistake = next mistake
bar-another = next exercise

## Practice

topic-practice = Practice
practice-summary = Work fresh exercises one after another, the weakest lessons first
practice-menu = Fresh exercises; mastered: { $mastered } of { $lessons }
practice-in-a-row = right in a row
practice-is-mastered = mastered
practice-mastered = Mastered: { $mastered } of { $lessons }. Three right in a row master a lesson.
practice-state = { $state ->
    [failed] failed last time
    [learning] on the way
    [mastered] mastered
   *[untried] not tried
  }
heading-lesson = lesson
heading-tried = tried
heading-tried-right = right
heading-streak = in a row
practice-needs-player = practice needs a terminal; --report prints the standing, and a lesson's --exercise prints an exercise
error-report-format = the report is printed as text or json; choose one of those formats
log-cannot-read = The practice log ‘{ $name }’ cannot be read ({ $cause }), so earlier results are not counted.
log-cannot-write = This result could not be saved in ‘{ $name }’ ({ $cause }). It counts until you quit; CHALKSTEP_DATA can name another folder.
log-no-folder = There is no data folder, so this result counts only until you quit; CHALKSTEP_DATA can name one.
log-damaged = { $count ->
    [one] 1 damaged line of ‘{ $name }’ was passed over.
   *[other] { $count } damaged lines of ‘{ $name }’ were passed over.
  }
log-newer = { $count ->
    [one] 1 line of ‘{ $name }’ is from a newer chalkstep, and was passed over.
   *[other] { $count } lines of ‘{ $name }’ are from a newer chalkstep, and were passed over.
  }
