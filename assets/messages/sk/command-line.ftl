# Model-written translation.

## The command line

program-summary = Krokujte algoritmy dopredu aj späť, v tabuľkách ako z prednášky
error-prefix = chyba: { $message }
note-prefix = pozn.: { $message }
error-unknown-command = príkaz „{ $command }“ neexistuje
error-unknown-argument = „{ $argument }“ sem nepatrí
error-invalid-value = „{ $value }“ nie je hodnota pre { $option }
error-missing-value = { $option } vyžaduje hodnotu
error-missing-argument = chýba { $argument }
error-repeated-option = { $option } je tu dvakrát
error-conflict = { $first } a { $second } nemožno použiť spolu
error-not-unicode = argument nie je platné UTF-8; uložte text do súboru a použite --file
error-unclosed-quote = neuzavreté úvodzovky v „{ $line }“
cure-similar = mysleli ste { $suggestion }?
cure-choices = možnosti: { $choices }
cure-range = zadajte celé číslo od { $least } do { $most }
cure-number = zadajte celé číslo
cure-quote = text s medzerami dajte do úvodzoviek
cure-dash = vstup s - na začiatku patrí za --
cure-commas = prvky zoznamu spojte čiarkami, napr. { $example }
error-input-with-random = { $argument } zadáva vstup, no tu sa tvorí náhodný; vynechajte to
cure-help = --help vypíše možnosti
error-cannot-write = výstup nemožno zapísať: { $cause }
error-no-terminal = prehrávač potrebuje terminál ({ $cause }); na výpis použite --format text
error-input-after-operation = „{ $argument }“ stojí za --{ $option }, čo berie jeden argument; viaceré spojte čiarkami, napr. --{ $option } a,b
notice-enough = terminál dostane len prvý { $limit } MiB; použite --step pre jednu tabuľu, --format json pre výsledok alebo --output pre všetko
