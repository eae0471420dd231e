# Model-written translation.

key-save = uložiť tabuľu do súboru
key-deck = ďalšia / predošlá lekcia sady
bar-save = ulož
bar-lesson = lekcia
save-title = Uložiť tabuľu
save-formats = Formát určuje prípona: { $extensions }
save-exists = Súbor existuje. Ďalší Enter ho prepíše.
save-done = Uložené: { $name }.
cure-text = zmenšite vstup či použite --format text
error-unknown-extension = „{ $name }“ neurčuje formát; použite príponu z { $extensions } alebo --format
error-cannot-save = nemožno zapísať „{ $name }“: { $cause }
error-output-is-input = „{ $name }“ je vstup; zapíšte do iného súboru

page-start = Štart
page-back = Späť
page-forward = Ďalej
page-end = Koniec
page-play = Prehrať/pauza
page-step = Krok
page-tree = Strom: { $nodes }
page-picture = Čiernobiely obrázok rozdelený na oblasti

play-summary = Prezentácia sady lekcií
deck-no-further-lesson = Týmto smerom už nie je lekcia.
error-deck = { $name }, riadok { $line }: { $cause }
error-deck-lesson = { $name }, riadok { $line }, lekcia { $number } („{ $title }“): { $cause }
error-deck-no-format = „{ $name }“ neuvádza formát; začnite riadkom format = 1
error-deck-format = „{ $name }“ má formát { $format }, no tento chalkstep číta len formát { $known }; novší súbor vyžaduje novší chalkstep
error-deck-empty = „{ $name }“ nemá lekciu; pridajte [[lesson]] s riadkami title a run
error-deck-option = --{ $option } tu nemožno použiť, lekcia sa len zobrazuje; vynechajte to
error-deck-outside = „{ $name }“ nie je súbor v priečinku sady (či skúšky); nič iné sa nečíta, skopírujte ho tam
error-deck-phase = fáza „{ $phase }“ neexistuje; možnosti: { $phases }

worksheet-summary = Rôzne pracovné listy pre celú skupinu aj s riešeniami
worksheet-sheet = List { $number }
worksheet-solution = Riešenie listu { $number }
worksheet-name = Meno
worksheet-exercise = { $number }. { $title }
worksheet-done = Zapísané do { $folder }: { $count ->
    [one] 1 list s riešením,
    [few] { $count } listy s riešeniami,
   *[other] { $count } listov s riešeniami,
  } kľúč odpovedí, answers.json a responses.csv. Seed je { $seed }.
error-worksheet-format = pracovný list môže byť latex, markdown alebo html; zvoľte cez --format
error-worksheet-too-few = tieto príkazy nedajú toľko rôznych listov ({ $count }); žiadajte menej či pridajte príkaz

completions-summary = Vypíše skript dopĺňania pre shell
man-summary = Vypíše manuál
error-deck-no-run = potrebuje riadok run, alebo note bez phase
error-deck-export = sadu možno zapísať ako text, markdown, latex, beamer alebo html; zvoľte cez --format
deck-text-page = Poznámka
error-only-for-slides = { $option } vyberá snímky; pridajte --format beamer alebo --output s príponou .beamer.tex
error-step-range = uveďte prvý a posledný krok, napr. 5..12
error-steps-beyond = krok { $first } neexistuje; posledný je { $last }
error-no-slides = žiadny z týchto krokov nepatrí do danej fázy
error-file-exists = „{ $name }“ už existuje; zvoľte iné miesto alebo ho prepíšte pridaním --force
