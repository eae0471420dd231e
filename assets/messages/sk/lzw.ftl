# Model-written translation.

lzw-title = LZW
lzw-summary = Vypíše kód najdlhšieho známeho slova a naučí sa ho s ďalším symbolom
lzw-decode-title = Dekóder LZW
lzw-decode-summary = Obnova slovníka len z kódov, o krok pozadu za kóderom
phase-dictionary = slovník
pane-initial-dictionary = Počiatočný slovník: kód, slovo
pane-dictionary = Slovník D: kód, slovo
pane-encoding = Tabuľka
pane-codes = Kódy
heading-word = slovo
heading-output = výstup
heading-new-entry = nové
heading-its-code = jeho kód
status-full = plný
convention-lzw = kódy od { $first }, šírka { $bits }
lzw-size = { $count } × { $width } = { $bits ->
    [one] 1 bit
    [few] { $bits } bity
   *[other] { $bits } bitov
  } ({ $least_bits } pri najmenšej šírke { $least }), pri pevnej dĺžke { $fixed }

lzw-intro = LZW nahrádza čoraz dlhšie úseky textu číslami zo slovníka, ktorý tvorí počas čítania. Dekóderu bude stačiť abeceda.
lzw-decode-intro = Dekóder dostane len kódy a abecedu. Z nich po položkách obnoví slovník kódera.
lzw-initialized = Na začiatku je v slovníku abeceda, { $count ->
    [one] 1 symbol,
    [few] { $count } symboly,
   *[other] { $count } symbolov,
  } s číslami od { $first }. Nové položky dostanú kódy od { $next } po MAXCODE = 2^{ $bits }−1 = { $most }.
lzw-encoding-begun = Slovom je najprv prvý symbol, { $symbol }. Rastie, kým je stále v slovníku.
lzw-grew = Ďalší symbol je { $next } a { $longer } je v slovníku (kód { $code }), slovo teda rastie. Zatiaľ nič nevypíšeme.
lzw-output = Ďalší symbol je { $next }, no { $longer } v slovníku nie je. Najdlhšie známe slovo je teda { $word }; vypíšeme jeho kód { $code }.
lzw-no-room = Slovník je plný, nič nepridáme.
lzw-output-last = Text sa skončil, vypíšeme kód posledného slova { $word }: { $code }.
lzw-added = { $entry } ide do slovníka s prvým voľným kódom { $code }, nabudúce teda postačí jeden kód. Nové slovo začneme od { $next }.
lzw-filled = { $most } je najväčší kód pri šírke { $bits }, slovník je teda plný. Kóder aj dekóder ho ďalej používajú bez zmien.
lzw-result = Počet bitov: { $sum }, pri pevnej dĺžke { $fixed }.
lzw-least-width = Stačila by šírka { $least } (kódy po { $most }).

lzw-decoding-begun = Každý kód vyhľadáme a zapíšeme jeho slovo. Nová položka je vždy slovo s prvým symbolom ďalšieho, vznikne teda až o kód neskôr a prvý kód nepridá žiadnu.
lzw-wrote = Kód { $code } je v slovníku, zapíšeme jeho slovo { $string }.
lzw-first-adds-nothing = Predošlé slovo ešte nemáme, nič nepridáme.
lzw-unknown = Kód { $code } ešte nie je v slovníku: je to prvý voľný. Kóder použil položku hneď po jej vzniku, začína sa teda predošlým slovom { $last }.
lzw-worked-out = Položka je { $last } a prvý symbol práve tohto slova. To sa ako { $last } začína na { $first }. Kód { $code } je teda { $string }.
lzw-rebuilt = Predošlé slovo bolo { $last }, toto sa začína na { $next }. Kóder tu teda pridal { $entry } s kódom { $code }.

error-lzw-no-alphabet = dekóder potrebuje abecedu kódera; zadajte --alphabet SYMBOLY, --ascii alebo --seven-bit
error-lzw-too-few-bits = --bits { $bits } dáva kódy po { $most }, no abeceda veľkosti { $count } ich potrebuje po { $last }; použite aspoň --bits { $needed }
error-lzw-code-not-yet = kód { $code } (č. { $number } v zozname) ešte nie je v slovníku; prvý voľný kód je { $next }
error-lzw-first-code = kód { $code } (č. 1 v zozname) ešte nie je v slovníku; prvý musí byť z abecedy, { $first } až { $last }
error-lzw-code-too-small = kód { $code } (č. { $number } v zozname) je menší než prvý kód { $first }; ak sa kódy číslujú od 0, pridajte --first-code 0
error-lzw-code-too-large = kód { $code } (č. { $number } v zozname) presahuje { $most }, maximum pri --bits { $bits }; zadajte --bits kódera
convention-lzw-growing = kódy od { $first }, šírka rastie do { $bits }
convention-seven-bit = 7-bitové ASCII
convention-stop-code = koncový kód { $code }
convention-hex = šestnástkovo
heading-width = bity
lzw-size-growing = { $count ->
    [one] 1 kód
    [few] { $count } kódy
   *[other] { $count } kódov
  } šírky { $first } až { $width }, spolu { $bits ->
    [one] 1 bit
    [few] { $bits } bity
   *[other] { $bits } bitov
  }, pri pevnej dĺžke { $fixed }
lzw-width = Najväčší kód v slovníku je teraz { $largest }, takže šírka je { $width }.
lzw-stop-kept = Kód { $code } je vyhradený na ukončenie textu.
lzw-stopped = { $decoding ->
    [yes] { $code } je koncový kód. Neoznačuje žiadny reťazec a hovorí, že text sa tu končí.
   *[no] Nakoniec ide koncový kód { $code }, ktorý dekóderu povie, že text sa tu končí.
  }
notice-no-stop-code = chýba koncový kód { $code }, takže kódy môžu byť neúplné
error-lzw-after-stop = kód { $code } (č. { $number } v zozname) je koncový, ale nasledujú za ním ďalšie; odstráňte ich alebo vynechajte --stop-code
error-not-seven-bit = „{ $symbol }“ ({ $position }. symbol textu) nie je v 7-bitovom ASCII; vynechajte --seven-bit
heading-word-w = slovo w
heading-word-s = slovo s
