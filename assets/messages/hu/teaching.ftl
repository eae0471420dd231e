# Model-written translation.

key-save = a tábla mentése fájlba
key-deck = a leckesor köv. / előző leckéje
bar-save = ment
bar-lesson = lecke
save-title = A tábla mentése
save-formats = A kiterjesztés adja a formátumot: { $extensions }
save-exists = Van már ilyen fájl. Újabb Enter: felülírás.
save-done = Mentve: { $name }.
cure-text = kisebb bemenet kell, vagy --format text
error-unknown-extension = „{ $name }” nem jelöl formátumot; a vége ezek egyike legyen: { $extensions }, vagy --format kell
error-cannot-save = „{ $name }” nem írható: { $cause }
error-output-is-input = „{ $name }” a bemenet; írjon másik fájlba

page-start = Eleje
page-back = Vissza
page-forward = Előre
page-end = Vége
page-play = Lejátszás, szünet
page-step = Lépés
page-tree = Fa: { $nodes }
page-picture = Tartományokra vágott fekete-fehér kép

play-summary = Leckesor bemutatása
deck-no-further-lesson = Arra nincs több lecke.
error-deck = { $name }, { $line }. sor: { $cause }
error-deck-lesson = { $name }, { $line }. sor, { $number }. lecke („{ $title }”): { $cause }
error-deck-no-format = „{ $name }” nem adja meg a formátumát; kezdje így: format = 1
error-deck-format = „{ $name }” formátuma { $format }, de ez a chalkstep csak ezt olvassa: { $known }; újabb fájlhoz újabb chalkstep kell
error-deck-empty = „{ $name }” nem tartalmaz leckét; kell egy [[lesson]], benne title és run sorral
error-deck-option = --{ $option } itt nem használható, mert a leckét csak bemutatjuk; hagyja el
error-deck-outside = „{ $name }” nem a leckesor (vagy a vizsga) mappájának fájlja; mást nem olvasunk be, ezért másolja oda
error-deck-phase = nincs „{ $phase }” fázis; választható: { $phases }

worksheet-summary = Különböző feladatlapok egy csoportnak, megoldásokkal
worksheet-sheet = { $number }. feladatlap
worksheet-solution = { $number }. feladatlap: megoldás
worksheet-name = Név
worksheet-exercise = { $number }. { $title }
worksheet-done = Kiírva ide: { $folder }. Tartalma { $count ->
    [one] 1 feladatlap a megoldásával,
   *[other] { $count } feladatlap a megoldásokkal,
  } a megoldókulcs, az answers.json és a responses.csv. Mag: { $seed }.
error-worksheet-format = a feladatlap latex, markdown vagy html lehet; válasszon a --format kapcsolóval
error-worksheet-too-few = ezekhez a parancsokhoz nincs { $count } különböző feladatlap; kérjen kevesebbet, vagy adjon meg még egy parancsot

completions-summary = Kiegészítő szkript kiírása egy shellhez
man-summary = A kézikönyvoldal kiírása
error-deck-no-run = kell bele egy run sor, vagy pedig egy note, phase nélkül
error-deck-export = a leckesor text, markdown, latex, beamer vagy html lehet; válasszon a --format kapcsolóval
deck-text-page = Megjegyzés
error-only-for-slides = { $option } a diák kiválasztására való; kell mellé --format beamer, vagy egy .beamer.tex végű --output
error-step-range = adja meg az első és az utolsó lépést, például így: 5..12
error-steps-beyond = nincs { $first }. lépés; az utolsó sorszáma { $last }
error-no-slides = a megadott lépések egyike sem esik abba a fázisba
error-file-exists = „{ $name }” már létezik; válasszon másik helyet, vagy írja felül a --force kapcsolóval
