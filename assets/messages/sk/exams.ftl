# Model-written translation.

exam-points = { $kind ->
    [none] bez bodov
    [single] 1 bod
    [handful] { $points } body
    [fraction] { $points } bodu
   *[plenty] { $points } bodov
  }
exam-key = Kľúč odpovedí
exam-every-sheet = Na každom liste
error-exam-exercise = { $name }, riadok { $line }, cvičenie { $number }: { $cause }
error-exam-empty = „{ $name }“ nemá cvičenie; pridajte [[exercise]] s riadkom run
error-exam-date = dátum píšte ako 2026-05-14 alebo v úvodzovkách
error-exam-language = taký jazyk nie je k dispozícii; možnosti: { $known }
error-exam-part = časť „{ $key }“ neexistuje, nemožno ju zadať; možnosti: { $keys }
error-exam-part-twice = časť „{ $key }“ má body dvakrát, pod dvoma svojimi názvami
error-exam-no-points = žiadna časť nemá body; prideľte nejaké, alebo riadok vynechajte a každá bude za 1 bod
error-exam-points = počet bodov za „{ $key }“ musí byť od 0 do { $most }
error-responses-filled = súbor „{ $name }“ je vyplnený pre iné listy a nikdy sa neprepisuje; zvoľte iný priečinok
notice-responses-kept = súbor „{ $name }“ je už vyplnený a ostáva bez zmeny
mark-summary = Oboduje odpovede skupiny na jej pracovné listy
error-answers = ako prvý sa uvádza súbor answers.json k listom, no „{ $name }“ ním nie je: { $cause }
error-answers-exercise = riešenia listu { $sheet }, cvičenia { $number }, nemožno použiť: { $cause }
error-responses-workbook = „{ $name }“ je zošit; najprv ho uložte ako CSV
error-responses-header = „{ $name }“ nemá hlavičku; potrebuje riadok ako sheet,name,1.next
error-responses-other-exam = žiadny stĺpec v „{ $name }“ neoznačuje časť týchto listov; nepatrí súbor k inej skúške?
error-responses-column-twice = „{ $name }“ má stĺpec { $column } dvakrát; jeden odstráňte
error-responses-long-row = { $name }, riadok { $row }: má viac buniek než hlavička; odpoveď, ktorá obsahuje oddeľovač, dajte do úvodzoviek
error-responses-quote = { $name }, riadok { $row }: úvodzovky nie sú uzavreté a pohlcujú ďalšie riadky
error-responses-sheet = { $name }, riadok { $row }: list „{ $sheet }“ neexistuje; listy majú čísla 1 až { $count }
notice-column-ignored = stĺpec { $column } nie je žiadna zo zadaných častí, preto sa vynecháva
notice-row-ignored = riadok { $row } nemá číslo listu ani odpoveď, preto sa vynecháva
damage-error = tabuľkový procesor to považoval za vzorec
damage-rounded = tabuľkový procesor to zaokrúhlil ako číslo
damage-date = tabuľkový procesor z toho urobil dátum
damage-zeros = tabuľkový procesor z toho mohol vypustiť nuly
marks-no-column = v odpovediach taký stĺpec nie je
marks-absent = bez mena a bez odpovede
marks-unmarked = nehodnotené: { $reason }
marks-other-convention = správne podľa inej konvencie: { $convention }
marks-refused-convention = drží sa inej konvencie než zadanie: { $convention }
marks-part = správne: { $right } z { $marked }; priemer bodov: { $mean } z { $worth }{ $unmarked ->
    [0] {""}
   *[other] ; nehodnotené: { $unmarked }
  }
marks-class = Počet študentov: { $count }. Priemerný súčet bodov: { $mean } z { $most }.
feedback-score = Body: { $earned } z { $worth }
feedback-yours = Vaša odpoveď
feedback-answer = Správna odpoveď
feedback-empty = Neuviedli ste odpoveď.
feedback-right-otherwise = Je to správne podľa inej konvencie: { $convention }.
feedback-step-through = Takto si to odkrokujete
