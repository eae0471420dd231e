# Model-written translation.

exam-points = { $kind ->
    [none] inga poäng
   *[plenty] { $points } poäng
  }
exam-key = Facit
exam-every-sheet = På alla blad
error-exam-exercise = { $name }, rad { $line }, övning { $number }: { $cause }
error-exam-empty = ”{ $name }” saknar övningar; lägg till en [[exercise]] med raden run
error-exam-date = skriv datumet som 2026-05-14, eller inom citattecken
error-exam-language = det språket finns inte; välj bland { $known }
error-exam-part = det finns ingen deluppgift ”{ $key }” att fråga efter; välj bland { $keys }
error-exam-part-twice = deluppgiften ”{ $key }” har poäng två gånger, under två av sina namn
error-exam-no-points = ingen deluppgift har några poäng; ange poäng, eller stryk raden så ger de en poäng var
error-exam-points = poängen för ”{ $key }” ska vara från 0 till { $most }
error-responses-filled = ”{ $name }” är ifylld för andra blad och ersätts aldrig; välj en annan mapp
notice-responses-kept = ”{ $name }” är ifylld och lämnas som den är
mark-summary = Rätta en klass svar på övningsbladen
error-answers = bladens answers.json ska anges först, och ”{ $name }” är ingen sådan fil: { $cause }
error-answers-exercise = facit till blad { $sheet }, övning { $number }, kan inte användas: { $cause }
error-responses-workbook = ”{ $name }” är en arbetsbok; spara den som CSV först
error-responses-header = ”{ $name }” saknar rubrikrad; det behövs en rad som sheet,name,1.next
error-responses-other-exam = ingen kolumn i ”{ $name }” anger en deluppgift på dessa blad; hör filen till ett annat prov?
error-responses-column-twice = ”{ $name }” har kolumnen { $column } två gånger; ta bort den ena
error-responses-long-row = { $name }, rad { $row }: den har fler celler än rubrikraden; sätt citattecken runt svar som innehåller avgränsaren
error-responses-quote = { $name }, rad { $row }: ett citat avslutas inte och slukar raderna efter
error-responses-sheet = { $name }, rad { $row }: blad ”{ $sheet }” finns inte; bladen är 1 till { $count }
notice-column-ignored = kolumnen { $column } är ingen deluppgift som ingick, och utelämnas
notice-row-ignored = rad { $row } har varken bladnummer eller svar, och utelämnas
damage-error = kalkylprogrammet har tolkat det som en formel
damage-rounded = kalkylprogrammet har avrundat det som ett tal
damage-date = kalkylprogrammet har gjort om det till ett datum
damage-zeros = kalkylprogrammet kan ha strukit dess nollor
marks-no-column = svaren har ingen sådan kolumn
marks-absent = varken namn eller svar
marks-unmarked = inte rättat: { $reason }
marks-other-convention = rätt med en annan konvention: { $convention }
marks-refused-convention = följer en annan konvention än uppgiftens: { $convention }
marks-part = rätt: { $right } av { $marked }; medelpoäng: { $mean } av { $worth }{ $unmarked ->
    [0] {""}
   *[other] ; inte rättade: { $unmarked }
  }
marks-class = Studenter: { $count }. Totalpoäng i medel: { $mean } av { $most }.
feedback-score = Poäng: { $earned } av { $worth }
feedback-yours = Ditt svar
feedback-answer = Rätt svar
feedback-empty = Du lämnade inget svar.
feedback-right-otherwise = Det är rätt, med en annan konvention: { $convention }.
feedback-step-through = Så stegar du igenom det
