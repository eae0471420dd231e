# Model-written translation.

the-text = text
standard-input = štandardný vstup
notice-guessed-encoding = kódovanie odhadnuté ako { $encoding }; iné určí --encoding
notice-empty-pipe = štandardný vstup je prázdny, toto je príklad z prednášky
notice-example-input = chýba { $argument }, preto sa berie z príkladu z prednášky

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
notice-guess = { $guess } (--literal berie vstup tak, ako je)
guess-fasta = { $records ->
    [one] načítané ako FASTA: hlavička a konce riadkov sa vynechali
   *[other] načítané ako FASTA: hlavičky a konce riadkov sa vynechali, len medzi záznamami (je ich { $records }) zostal jeden koniec riadka
  }
notice-fasta-cases = sekvencia má veľké aj malé písmená; --ignore-case ich stotožní
guess-punctuation = bodka na konci a znaky ako široké čiarky sa čítajú ako interpunkcia
guess-header = prvý riadok, „{ $line }“, sa považuje za hlavičku a vynechal sa
guess-one-line = jediný riadok sa číta po slovách (počet: { $count })
guess-hunspell = načítané ako slovník Hunspell: počet a príznaky sa vynechali, ukladajú sa len kmene
guess-tab-values = čo nasleduje za tabulátorom, je hodnota slova
guess-routes = načítané ako smerovacia tabuľka: každý prefix sa ukladá ako jeho bity
guess-binary-numbers = čísla fráz sa čítajú v dvojkovej sústave
guess-fractions = položky sa čítajú ako zlomky, lebo { $repeat ->
    [yes] sa opakuje čitateľ
   *[no] ich súčet je 1
  }
guess-thousands = „{ $sign }“ vo váhe sa číta ako oddeľovač tisícov
notice-decimal-comma = čiarka vo váhe je desatinná, takže 45,000 je 45; tisíce píšte ako 45000 (--literal túto poznámku vynechá)
notice-weights-named = váhy sa v danom poradí volajú A až { $last }
notice-zero-weights = { $count ->
    [one] 1 symbol má váhu 0 a nedostane kódové slovo
    [few] { $count } symboly majú váhu 0 a nedostanú kódové slová
   *[other] { $count } symbolov má váhu 0 a nedostane kódové slová
  }
notice-table-columns = načítané riadky: { $count }; symbol je v stĺpci { $name } a váha v stĺpci { $weight }
notice-table-as-text = vyzerá to ako tabuľka váh, ale kóduje sa ako text; tabuľku načíta --weights-file (--literal túto poznámku vynechá)
error-not-hex = „{ $item }“ (č. { $number } v zozname) nie je šestnástkové číslo; píšte ich ako 4A
