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
error-deck-format = „{ $name }” formátuma { $format }, de ez a chalkstep csak ezt olvassa: { $known }; újabb leckesorhoz újabb chalkstep kell
error-deck-empty = „{ $name }” nem tartalmaz leckét; kell egy [[lesson]], benne title és run sorral
error-deck-option = --{ $option } itt nem használható, mert a leckét csak bemutatjuk; hagyja el
error-deck-outside = „{ $name }” nem a leckesor mappájának fájlja; a leckesor mást nem olvas, ezért másolja oda
error-deck-phase = nincs „{ $phase }” fázis; választható: { $phases }

worksheet-summary = Különböző feladatlapok egy csoportnak, megoldásokkal
worksheet-sheet = { $number }. feladatlap
worksheet-solution = { $number }. feladatlap: megoldás
worksheet-name = Név:
worksheet-exercise = { $number }. { $title }
worksheet-task = Hajtsa végre kézzel az algoritmust, és töltse ki a táblázatokat. Néhány sor üresen maradhat.
worksheet-convention = Konvenciók
worksheet-done = Kiírva ide: { $folder }. Tartalma { $count ->
    [one] 1 feladatlap a megoldásával,
   *[other] { $count } feladatlap a megoldásokkal,
  } és az answers.json. Mag: { $seed }.
error-worksheet-format = a feladatlap latex, markdown vagy html lehet; válasszon a --format kapcsolóval
error-worksheet-exists = „{ $name }” már létezik; válasszon másik mappát, vagy írja felül: --force
error-worksheet-too-few = ezekhez a parancsokhoz nincs { $count } különböző feladatlap; kérjen kevesebbet, vagy adjon meg még egy parancsot

completions-summary = Kiegészítő szkript kiírása egy shellhez
man-summary = A kézikönyvoldal kiírása
