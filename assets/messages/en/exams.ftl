# $kind is none for 0, single for 1, handful for 2 to 4, plenty from 5 on, and fraction for any that is not whole.
exam-points = { $kind ->
    [none] no points
    [single] 1 point
   *[plenty] { $points } points
  }
exam-key = Key
exam-every-sheet = On every sheet
error-exam-exercise = { $name }, line { $line }, exercise { $number }: { $cause }
error-exam-empty = ‘{ $name }’ has no exercise; add an [[exercise]] with a run line
error-exam-date = write the date as in 2026-05-14, or in quotes
error-exam-language = there is no such language; choose from { $known }
error-exam-part = there is no part ‘{ $key }’ to ask for; choose from { $keys }
error-exam-part-twice = the part ‘{ $key }’ has points twice, under two of its names
error-exam-no-points = no part has any points; give some, or leave the line out for a point each
error-exam-points = the points for ‘{ $key }’ must be from 0 to { $most }
error-responses-filled = ‘{ $name }’ has been filled in for other sheets, and is never replaced; choose another folder
notice-responses-kept = ‘{ $name }’ has been filled in, and stays as it is
mark-summary = Mark a class's responses to its sheets
error-answers = ‘{ $name }’ is not the answers.json of some sheets, which comes first: { $cause }
error-answers-exercise = the answers of sheet { $sheet }, exercise { $number }, cannot be used: { $cause }
error-responses-workbook = ‘{ $name }’ is a workbook; save it as CSV first
error-responses-header = ‘{ $name }’ has no header; it needs a row such as sheet,name,1.next
error-responses-other-exam = no column of ‘{ $name }’ names a part of these sheets; is it for another exam?
error-responses-column-twice = ‘{ $name }’ has the column { $column } twice; remove one
error-responses-long-row = { $name }, row { $row }: it has more cells than the header; put quotes round an answer that holds the separator
error-responses-quote = { $name }, row { $row }: a quote is not closed, and swallows the rows after it
error-responses-sheet = { $name }, row { $row }: there is no sheet ‘{ $sheet }’; the sheets are 1 to { $count }
notice-column-ignored = the column { $column } is not a part that was asked, and is left out
notice-row-ignored = row { $row } has no sheet number and no answer, and is left out
damage-error = the spreadsheet has taken it for a formula
damage-rounded = the spreadsheet has rounded it as a number
damage-date = the spreadsheet has made it a date
damage-zeros = the spreadsheet may have dropped its zeros
marks-no-column = the responses have no such column
marks-absent = no name and no answer
marks-unmarked = not marked: { $reason }
marks-other-convention = right by another convention: { $convention }
marks-refused-convention = follows a convention other than the statement's: { $convention }
marks-part = right: { $right } of { $marked }; mean points: { $mean } of { $worth }{ $unmarked ->
    [0] {""}
   *[other] ; not marked: { $unmarked }
  }
marks-class = Students: { $count }. Mean total: { $mean } of { $most }.
feedback-score = Points: { $earned } of { $worth }
feedback-yours = Your answer
feedback-answer = The right answer
feedback-empty = You gave no answer.
feedback-right-otherwise = This is right, by another convention: { $convention }.
feedback-step-through = To step through it
