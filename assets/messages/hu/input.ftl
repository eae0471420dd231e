# Model-written translation.

the-text = a szöveg
standard-input = standard bemenet
notice-guessed-encoding = feltételezett kódolás: { $encoding }; másikhoz: --encoding
notice-empty-pipe = a standard bemenet üres, ez az előadás példája
notice-example-text = nincs megadva szöveg, ezért az előadás példájában keresünk

error-empty-text = a szöveg üres; legalább egy betű kell
error-outside-alphabet = „{ $symbol }” ({ $source }, { $position }. betű) nincs az ábécében; bővítse az --alphabet értékét, vagy hagyja el a kapcsolót
error-alphabet-repeat = „{ $symbol }” kétszer van az ábécében ({ $first }. és { $second }. betű); mindet egyszer adja meg

error-file-missing = nincs „{ $name }” fájl; ellenőrizze a nevét és mappáját
error-file-is-folder = „{ $name }” mappa; egy fájlját adja meg
error-file-forbidden = „{ $name }” olvasásához nincs jog
error-file-unreadable = „{ $name }” nem olvasható: { $cause }
error-file-too-large = „{ $name }” nagyobb, mint { $limit } MiB; csak egy részét használja
error-no-standard-input = a standard bemenet itt nem olvasható; adjon meg fájlt
error-not-text = „{ $name }” nem szöveg, NUL bájt van benne; --bytes esetén minden bájt egy betű
error-encoding-unknown = „{ $label }” ismeretlen kódolás; lehet utf-8, utf-16le, windows-1250 vagy windows-1252
error-encoding-broken = „{ $name }” nem érvényes { $encoding } ({ $byte }. bájt); az --encoding vagy a --bytes kapcsoló segít

error-no-entries = a lista üres; ilyen elemek kellenek: { $example }
error-entry-malformed = „{ $entry }” (a lista { $number }. eleme) hibás; az elemek alakja: { $example }
error-entry-not-one-symbol = „{ $symbol }” (a lista { $number }. eleme) nem egy betű; minden betű külön elem legyen
error-entry-repeat = „{ $symbol }” (a lista { $number }. eleme) már szerepelt; minden betűt egyszer adjon meg

error-too-many-steps = a futás hosszabb a megengedett { $limit } lépésnél
cure-json = kisebb bemenet kell, vagy --format json (korlátja { $limit })
cure-smaller = kisebb bemenet kell
the-list = a lista
error-not-a-whole-number = „{ $item }” (a lista { $number }. eleme) nem 0 és 4294967295 közötti egész szám
