# Model-written translation.

step-counter = steg { $step }/{ $steps }
pane-pseudocode = Pseudokod
playing = { $rate } steg/s
too-small = Fönstret är för litet: chalkstep kräver { $width }×{ $height }. Förstora det eller avsluta med q.
no-further-landmark = Inga fler hållpunkter åt det hållet.
loading-counting = Arbetar: { $steps } steg hittills
loading-recording = Spelar in: { $percent }%

## Tangenter

help-title = Tangenter
key-step = nästa / förra steget
key-row = nästa / förra raden
key-phase = nästa / förra fasen
key-landmark = nästa / förra hållpunkten, som en träff
key-ends = start / slut
key-count = upprepa; 120G går till steg 120
key-play = spela, pausa / fortare / saktare
key-pane = gå till nästa ruta / zooma den
key-scroll = rulla rutan eller gå runt i ett träd
key-code = lektionens noter / visa eller dölj pseudokoden
key-edit = ändra indata och konventioner
key-menu = denna hjälp / menyn
key-open = öppna eller sänd / stäng
key-quit = avsluta
key-arrows = Skift+pil eller H J K L
key-number = ett tal, sedan tangent
bar-step = steg
bar-row = rad
bar-phase = fas
bar-play = spela
bar-pause = paus
bar-clear = rensa
bar-edit = ändra
bar-menu = meny
bar-help = hjälp
bar-quit = avsluta
bar-close = stäng
bar-choose = välj
bar-open = öppna
bar-filter = filter
bar-chapter = kapitel
bar-field = fält
bar-change = ändra
bar-run = kör
bar-cancel = avbryt
bar-scroll = rulla
mark-matched = lika
mark-mismatched = olika
mark-known = känt lika
mark-untouched = ej jämfört
mark-current = aktuell

## Menyn

menu-motto = algoritmer på svarta tavlan, steg för steg
menu-title = Kursexempel
menu-nothing = Inget exempel passar. Esc rensar filtret.

## Formuläret

form-title = Ändra indata
form-yes = ja
form-no = nej
field-pattern = Mönster
field-text = Text
field-file = eller fil
field-alphabet = Alfabet
field-origin = Räkna från
field-ignore_spaces = Utan blanksteg
field-ignore_case = Utan skiftläge
field-encoding = Kodning
field-bytes = Exakta byte
field-weights = eller vikter
field-ties = Vid lika
field-left = Vänsterbarn
field-decode = Avkoda bitar
field-ascii = 8-bitars ASCII
field-codes = Koder
field-signs = Bitar
field-first_code = Första kod
field-bits = Bitar/kod
field-pairs = Par
field-keys = Nycklar
field-words = Ord
field-rows = Rader
field-amount = Belopp
field-kinds = Mynt
field-method = Metod
field-replace = Ta bort med
field-order = Ordning
field-duplicates = Lika nycklar
field-no_end_marker = Inga $-löv
field-operations = Hittills
field-insert = Sätt sedan in
field-search = Sök sedan
field-delete = Ta sedan bort
field-complete = Komplettera sedan
field-longest-prefix = Sedan längsta prefix
field-spell = Sedan stavningskontroll
field-query = Fråga sedan
field-weights_file = eller deras fil
field-literal = Inga gissningar
field-with_values = Med värden
field-first = Bara första träffen
field-seven_bit = 7-bitars ASCII
field-stop_code = Stoppkod
field-hex = Hexadecimalt
field-grow = Växande bredd
pane-problem = Problemet
pane-notes = Noter
panes-left-out = { $key } visar: { $titles }
pseudocode-legend = I pseudokoden sätter := en variabel{ $adds ->
    [yes] , ++ ökar den med 1 och += adderar till den.
   *[no] .
  }
bar-notes = noter
bar-quiz = quiz
bar-page = sida
form-field = ”{ $label }”
notes-title = Noter: { $lesson }
notes-idea = Idén
notes-terms = Begrepp
notes-example = Med dessa indata
notes-why = Varför det stämmer
notes-cost = Komplexitet
notes-uses = Tillämpningar
notes-other-books = I andra böcker
value-both = båda
value-last-occurrence = sista förekomst
value-alphabetical = alfabetisk
value-shallow = lägst
value-oldest = äldst
value-newest = nyast
value-lighter = lättare
value-heavier = tyngre
value-successor = efterföljare
value-predecessor = föregångare
value-ascending = stigande
value-descending = fallande
value-right = åt höger
value-ignore = slopas
value-greedy = girig
value-recursive = rekursion
value-memo = memo
value-table = tabell
