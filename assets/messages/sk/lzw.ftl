# Model-written translation.

lzw-title = LZW
lzw-summary = Vypíše kód najdlhšieho známeho slova a naučí sa ho s ďalším symbolom
lzw-decode-title = Dekóder LZW
lzw-decode-summary = Obnova slovníka len z kódov, o krok pozadu za kóderom
phase-dictionary = slovník
pane-initial-dictionary = Počiatočný slovník
pane-dictionary = Slovník
pane-encoding = Tabuľka
pane-codes = Kódy
heading-word = slovo
heading-next = ďalší
heading-output = výstup
heading-string = reťazec
heading-new-entry = nové slovo
heading-its-code = jeho kód
status-full = plný
convention-lzw = kódy od { $first }, šírka { $bits }
lzw-size = bitov: { $count } × { $width } = { $bits } ({ $least_bits } pri najmenšej šírke { $least }), pri pevnej dĺžke { $fixed }

lzw-intro = LZW nahrádza čoraz dlhšie úseky textu číslami zo slovníka, ktorý tvorí počas čítania. Netreba nič počítať vopred ani posielať tabuľku.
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
lzw-result = { $count ->
    [one] 1 kód
    [few] { $count } kódy
   *[other] { $count } kódov
  } šírky { $width }, počet bitov: { $bits }, pri pevnej dĺžke { $fixed }.
lzw-least-width = Týmto kódom by stačila šírka { $least } (bitov: { $bits }).

lzw-decoding-begun = Každý kód vyhľadáme a zapíšeme jeho reťazec. Na položku, ktorú vtedy pridal kóder, treba prvý symbol ďalšieho reťazca, preto je dekóder o jednu pozadu.
lzw-wrote = Kód { $code } je v slovníku, zapíšeme jeho reťazec { $string }.
lzw-first-adds-nothing = Predošlý reťazec ešte nemáme, nič nepridáme.
lzw-unknown = Kód { $code } ešte nie je v slovníku: je to prvý voľný. Kóder použil položku hneď po jej vzniku, začína sa teda predošlým reťazcom { $last }.
lzw-worked-out = Položka je { $last } a prvý symbol práve tohto reťazca. Ten sa ako { $last } začína na { $first }. Kód { $code } je teda { $string }.
lzw-rebuilt = Predošlý reťazec bol { $last }, tento sa začína na { $next }. Kóder tu teda pridal { $entry } s kódom { $code }.
lzw-decoded = Text je { $text }, z { $count ->
    [one] 1 kódu
   *[other] { $count } kódov
  }. Bitov: { $bits }, pri pevnej dĺžke { $fixed }. Slovník sa neposielal.

error-lzw-no-alphabet = dekóder potrebuje abecedu kódera; zadajte --alphabet SYMBOLY alebo --ascii
error-lzw-too-few-bits = --bits { $bits } dáva kódy po { $most }, no abeceda veľkosti { $count } ich potrebuje po { $last }; použite aspoň --bits { $needed }
error-lzw-code-not-yet = kód { $code } (č. { $number } v zozname) ešte nie je v slovníku; prvý voľný kód je { $next }
error-lzw-first-code = kód { $code } (č. 1 v zozname) ešte nie je v slovníku; prvý musí byť z abecedy, { $first } až { $last }
error-lzw-code-too-small = kód { $code } (č. { $number } v zozname) je menší než prvý kód { $first }; ak sa kódy číslujú od 0, pridajte --first-code 0
error-lzw-code-too-large = kód { $code } (č. { $number } v zozname) presahuje { $most }, maximum pri --bits { $bits }; zadajte --bits kódera
