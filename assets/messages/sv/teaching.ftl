# Model-written translation.

## Spara och skriva ut

key-save = spara tavlan i en fil
key-deck = nästa / förra lektionen i serien
bar-save = spara
bar-lesson = lektion
save-title = Spara tavlan
save-formats = Filändelsen avgör formatet: { $extensions }
save-exists = Filen finns. Tryck Enter igen för att ersätta den.
save-done = Sparad som { $name }.
cure-text = minska indata eller använd --format text
error-unknown-extension = ”{ $name }” anger inget format; avsluta med någon av { $extensions } eller ange --format
error-cannot-save = kan inte skriva ”{ $name }”: { $cause }
error-output-is-input = ”{ $name }” är indata; skriv till en annan fil

## Webbsidan

page-start = Start
page-back = Bakåt
page-forward = Nästa
page-end = Slut
page-play = Spela/pausa
page-step = Steg
page-tree = Träd: { $nodes }
page-picture = En svartvit bild, delad i områden

## Lektionsserier

play-summary = Visa en serie lektioner
deck-no-further-lesson = Inga fler lektioner åt det hållet.
error-deck = { $name }, rad { $line }: { $cause }
error-deck-lesson = { $name }, rad { $line }, lektion { $number } (”{ $title }”): { $cause }
error-deck-no-format = ”{ $name }” anger inte sitt format; börja med format = 1
error-deck-format = ”{ $name }” har format { $format }, och denna chalkstep läser bara format { $known }; en nyare fil kräver en
  nyare chalkstep
error-deck-empty = ”{ $name }” saknar lektioner; lägg till en [[lesson]] med raderna title och run
error-deck-option = --{ $option } kan inte användas här, där en lektion bara visas; stryk flaggan
error-deck-outside = ”{ $name }” är ingen fil i seriens (eller provets) mapp; inget annat läses, så kopiera filen dit
error-deck-phase = fasen ”{ $phase }” finns inte; välj bland { $phases }

## Övningsblad

worksheet-summary = Skriv olika övningsblad till en klass, med lösningar
worksheet-sheet = Blad { $number }
worksheet-solution = Lösning till blad { $number }
worksheet-name = Namn
worksheet-exercise = { $number }. { $title }
worksheet-done = Skrivet till { $folder }: { $count ->
    [one] 1 blad med lösning,
   *[other] { $count } blad med lösningar,
  } facit, answers.json och responses.csv. Fröet är { $seed }.
error-worksheet-format = ett övningsblad skrivs som latex, markdown eller html; välj med --format
error-worksheet-too-few = dessa kommandon ger inte { $count } olika blad; begär färre eller lägg till ett kommando

completions-summary = Skriv ut ett kompletteringsskript för ett skal
man-summary = Skriv ut manualsidan
error-deck-no-run = den behöver raden run, eller annars note utan phase
error-deck-export = en serie skrivs som text, markdown, latex, beamer eller html; välj med --format
deck-text-page = Anteckning
error-only-for-slides = { $option } väljer presentationsbilder; lägg till --format beamer, eller en --output som slutar på .beamer.tex
error-step-range = ange första och sista steget, som i 5..12
error-steps-beyond = steg { $first } finns inte; det sista är { $last }
error-no-slides = inget av de stegen ligger i den fasen
error-file-exists = ”{ $name }” finns redan; välj en annan plats, eller lägg till --force för att ersätta filen
