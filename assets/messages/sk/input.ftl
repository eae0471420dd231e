# Model-written translation.

the-text = text
standard-input = štandardný vstup
notice-guessed-encoding = kódovanie odhadnuté ako { $encoding }; iné určí --encoding
notice-empty-pipe = štandardný vstup je prázdny, toto je príklad z prednášky
notice-example-text = text nebol zadaný, hľadá sa v texte z prednášky

error-empty-text = text je prázdny; zadajte aspoň jeden symbol
error-outside-alphabet = „{ $symbol }“ ({ $source }, symbol č. { $position }) nie je v abecede; pridajte ho do --alphabet alebo túto voľbu vynechajte
error-alphabet-repeat = „{ $symbol }“ je v abecede dvakrát, ako č. { $first } a { $second }; každý symbol uveďte raz

error-file-missing = súbor „{ $name }“ neexistuje; overte názov a priečinok
error-file-is-folder = „{ $name }“ je priečinok; zadajte súbor v ňom
error-file-forbidden = chýba právo čítať „{ $name }“
error-file-unreadable = „{ $name }“ nemožno čítať: { $cause }
error-file-too-large = „{ $name }“ presahuje limit { $limit } MiB; použite len časť
error-no-standard-input = štandardný vstup tu nemožno čítať; zadajte súbor
error-not-text = „{ $name }“ nie je text, obsahuje bajty NUL; --bytes berie každý bajt ako symbol
error-encoding-unknown = „{ $label }“ nie je známe kódovanie; skúste utf-8, utf-16le, windows-1250 či windows-1252
error-encoding-broken = „{ $name }“ nie je platné { $encoding } v bajte { $byte }; určte kódovanie cez --encoding alebo použite --bytes

error-no-entries = zoznam je prázdny; zadajte položky ako { $example }
error-entry-malformed = „{ $entry }“ (č. { $number } v zozname) nemožno prečítať; položky píšte ako { $example }
error-entry-not-one-symbol = „{ $symbol }“ (č. { $number } v zozname) nie je jeden symbol; každému symbolu dajte vlastnú položku
error-entry-repeat = „{ $symbol }“ (č. { $number } v zozname) už má položku; každý symbol uveďte raz

error-too-many-steps = tento beh presahuje limit krokov ({ $limit })
cure-json = zmenšite vstup alebo použite --format json s limitom { $limit }
cure-smaller = použite menší vstup
the-list = zoznam
error-not-a-whole-number = „{ $item }“ (č. { $number } v zozname) nie je celé číslo od 0 do 4294967295
