# Model-written translation.

## The command line

program-summary = Algoritmusok lépésenként, előre és hátra, ahogy a jegyzet táblázataiban
error-prefix = hiba: { $message }
note-prefix = megj.: { $message }
error-unknown-command = nincs „{ $command }” parancs
error-unknown-argument = „{ $argument }” itt nem állhat
error-invalid-value = { $option } értéke nem lehet „{ $value }”
error-missing-value = { $option } értéket vár
error-missing-argument = { $argument } hiányzik
error-repeated-option = { $option } kétszer szerepel
error-conflict = { $first } és { $second } nem használható együtt
error-not-unicode = egy argumentum nem érvényes UTF-8; adja meg fájlban, a --file kapcsolóval
error-unclosed-quote = lezáratlan idézőjel: „{ $line }”
cure-similar = talán ez: { $suggestion }?
cure-choices = választható: { $choices }
cure-range = egész szám kell { $least } és { $most } között
cure-number = egész szám kell
cure-quote = a szóközös szöveget tegye idézőjelbe
cure-dash = a - kezdetű bemenet elé -- kell
cure-commas = a lista elemeit vesszővel válassza el, így: { $example }
error-input-with-random = { $argument } bemenetet ad meg, de itt véletlen bemenet készül; hagyja el
cure-help = a lehetőségek: --help
error-cannot-write = a kimenet nem írható: { $cause }
error-no-terminal = a lejátszóhoz terminál kell ({ $cause }); kiíratáshoz: --format text
error-input-after-operation = --{ $option } egy argumentumot vár, de utána még „{ $argument }” áll; többet vesszővel adjon meg: --{ $option } a,b
notice-enough = a terminál csak az első { $limit } MiB-ot kapja meg; egy táblához a --step, az eredményhez a --format json, az egészhez az --output való
