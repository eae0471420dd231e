# Model-written translation.

the-text = a szöveg
standard-input = standard bemenet
notice-guessed-encoding = feltételezett kódolás: { $encoding }; másikhoz: --encoding
notice-empty-pipe = a standard bemenet üres, ez az előadás példája
notice-example-input = { $argument } nincs megadva, ezért az előadás példájából való

error-empty-text = a szöveg üres; legalább egy karakter kell
error-outside-alphabet = „{ $symbol }” ({ $source }, { $position }. karakter) nincs az ábécében; bővítse az --alphabet értékét, vagy hagyja el a kapcsolót
error-alphabet-repeat = „{ $symbol }” kétszer van az ábécében ({ $first }. és { $second }. karakter); mindet egyszer adja meg

error-file-missing = nincs „{ $name }” fájl; ellenőrizze a nevét és mappáját
error-file-is-folder = „{ $name }” mappa; egy fájlját adja meg
error-file-forbidden = „{ $name }” olvasásához nincs jog
error-file-unreadable = „{ $name }” nem olvasható: { $cause }
error-file-too-large = „{ $name }” nagyobb, mint { $limit } MiB; csak egy részét használja
error-no-standard-input = a standard bemenet itt nem olvasható; adjon meg fájlt
error-not-text = „{ $name }” nem szöveg, NUL bájt van benne; --bytes esetén minden bájt egy karakter
error-encoding-unknown = „{ $label }” ismeretlen kódolás; lehet utf-8, utf-16le, windows-1250 vagy windows-1252
error-encoding-broken = „{ $name }” nem érvényes { $encoding } ({ $byte }. bájt); az --encoding vagy a --bytes kapcsoló segít

error-no-entries = a lista üres; ilyen elemek kellenek: { $example }
error-entry-malformed = „{ $entry }” (a lista { $number }. eleme) hibás; az elemek alakja: { $example }
error-entry-not-one-symbol = „{ $symbol }” (a lista { $number }. eleme) nem egy karakter; minden karakter külön elem legyen
error-entry-repeat = „{ $symbol }” (a lista { $number }. eleme) már szerepelt; minden karaktert egyszer adjon meg

error-too-many-steps = a futás hosszabb a megengedett { $limit } lépésnél
cure-json = kisebb bemenet kell, vagy --format json (korlátja { $limit })
cure-smaller = kisebb bemenet kell
the-list = a lista
error-not-a-whole-number = „{ $item }” (a lista { $number }. eleme) nem 0 és 4294967295 közötti egész szám
notice-guess = { $guess } (--literal: a bemenet változtatás nélkül)
guess-fasta = { $records ->
    [one] FASTA-ként olvasva: a fejléc és a sorvégek kimaradnak
   *[other] FASTA-ként olvasva: a fejlécek és a sorvégek kimaradnak, csak a { $records } rekord között marad egy-egy sorvég
  }
notice-fasta-cases = a szekvenciában kis- és nagybetű is van; az --ignore-case azonosnak veszi őket
guess-punctuation = a záró pont és például a teljes szélességű vessző írásjelnek számít
guess-header = az első sor („{ $line }”) fejlécnek számít, és kimarad
guess-one-line = az egyetlen sor { $count } szónak számít
guess-hunspell = Hunspell-szótárként olvasva: a darabszám és a jelzők kimaradnak, csak a szótöveket tároljuk
guess-tab-values = ami a tabulátor után áll, az a szó értéke
guess-routes = útválasztó táblaként olvasva: minden prefixet a bitjeivel tárolunk
guess-binary-numbers = a frázisok sorszámai kettes számrendszerben értendők
guess-fractions = az elemek törtek, mert { $repeat ->
    [yes] egy számláló ismétlődik
   *[no] az összegük 1
  }
guess-thousands = a súlyokban „{ $sign }” ezres elválasztó
notice-decimal-comma = a súlyban a vessző tizedesvessző, így 45,000 értéke 45; az ezreseket így írja: 45000 (a --literal elhagyja ezt a megjegyzést)
notice-weights-named = a súlyok neve a megadott sorrendben A–{ $last }
notice-zero-weights = { $count ->
    [one] 1 karakter súlya 0, ezért nem kap kódszót
   *[other] { $count } karakter súlya 0, ezért nem kapnak kódszót
  }
notice-table-columns = beolvasott sorok: { $count }; a karakter oszlopa: { $name }, a súlyé: { $weight }
notice-table-as-text = ez súlytáblázatnak látszik, de szövegként kódoljuk; táblázatként a --weights-file olvassa (a --literal elhagyja ezt a megjegyzést)
error-not-hex = „{ $item }” (a lista { $number }. eleme) nem hexadecimális szám; mindet így írja: 4A
