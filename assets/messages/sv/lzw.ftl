# Model-written translation.

lzw-title = LZW
lzw-summary = Skriv ut koden för längsta kända ord, och lär in det ordet plus en symbol
lzw-decode-title = LZW-avkodning
lzw-decode-summary = Återskapa ordlistan enbart ur koderna, ett steg efter kodaren
phase-dictionary = ordlista
pane-initial-dictionary = Startordlista: kod, ord
pane-dictionary = Ordlista D: kod, ord
pane-encoding = Tabell
pane-codes = Koder
heading-word = ord
heading-output = utdata
heading-new-entry = post
heading-its-code = dess kod
status-full = full
convention-lzw = koder från { $first }, bredd { $bits }
lzw-size = { $count } × { $width } = { $bits ->
    [one] 1 bit
   *[other] { $bits } bitar
  } ({ $least_bits } med minsta bredd, { $least }) mot { $fixed } med fix längd

lzw-intro = LZW byter allt längre delar av texten mot nummer ur en ordlista som byggs under läsningen. Avkodaren behöver
  bara alfabetet.
lzw-decode-intro = Avkodaren får bara koderna och alfabetet. Ur dem återskapas kodarens ordlista, post för post.
lzw-initialized = Ordlistan börjar med alfabetet, { $count ->
    [one] 1 symbol,
   *[other] { $count } symboler,
  } numrerat från { $first }. Nya poster får koder från { $next } upp till MAXCODE = 2^{ $bits }−1 = { $most }.
lzw-encoding-begun = Ordet börjar som första symbolen, { $symbol }. Det växer så länge det finns i ordlistan.
lzw-grew = Nästa symbol är { $next }, och { $longer } finns i ordlistan (kod { $code }), så ordet växer. Inget skrivs ut än.
lzw-output = Nästa symbol är { $next }, men { $longer } saknas i ordlistan. Alltså är { $word } längsta kända ord, och dess kod
  { $code } skrivs ut.
lzw-no-room = Ordlistan är full, så inget läggs till.
lzw-output-last = Texten är slut, så koden för sista ordet, { $word }, skrivs ut: { $code }.
lzw-added = { $entry } läggs i ordlistan med nästa lediga kod, { $code }, så nästa gång räcker en kod. Ordet börjar om från
  { $next }.
lzw-filled = { $most } är största koden med bredden { $bits }, så ordlistan är full. Nu används den som den är, av både kodare
  och avkodare.
lzw-result = Koderna tar { $sum } bitar, mot { $fixed } med fix längd.
lzw-least-width = Bredden { $least } (koder upp till { $most }) räcker.

lzw-decoding-begun = Varje kod slås upp och dess ord skrivs ut. En ny post är ett ord plus nästa ords första symbol, så den kan
  skapas först en kod senare, och första koden ger ingen.
lzw-wrote = Kod { $code } finns i ordlistan, så dess ord { $string } skrivs ut.
lzw-first-adds-nothing = Inget tidigare ord finns, så inget läggs till.
lzw-unknown = Kod { $code } finns inte i ordlistan än: det är nästa lediga. Kodaren använde en post direkt när den skapats, så
  posten börjar med förra ordet, { $last }.
lzw-worked-out = Posten är { $last } plus första symbolen i just detta ord, och det börjar liksom { $last } med { $first }. Alltså är
  kod { $code } ordet { $string }.
lzw-rebuilt = Förra ordet var { $last }, och detta börjar med { $next }. Här lade kodaren alltså till { $entry }, som får koden { $code }.

error-lzw-no-alphabet = avkodaren kräver kodarens alfabet; ange --alphabet SYMBOLER, --ascii eller --seven-bit
error-lzw-too-few-bits = --bits { $bits } ger koder upp till { $most }, men ett alfabet på { $count } kräver upp till { $last };
  ange minst --bits { $needed }
error-lzw-code-not-yet = kod { $code } (nummer { $number } i listan) finns inte i ordlistan än; nästa lediga kod är { $next }
error-lzw-first-code = kod { $code } (nummer 1 i listan) finns inte i ordlistan än; den första måste höra till alfabetet,
  { $first } till { $last }
error-lzw-code-too-small = kod { $code } (nummer { $number } i listan) är under första koden, { $first }; om koderna räknas från 0,
  ange --first-code 0
error-lzw-code-too-large = kod { $code } (nummer { $number } i listan) är över { $most }, den största med --bits { $bits }; ange
  kodarens --bits
convention-lzw-growing = koder från { $first }, bredden växer till { $bits }
convention-seven-bit = 7-bitars ASCII
convention-stop-code = stoppkod { $code }
convention-hex = hexadecimalt
heading-width = bitar
lzw-size-growing = { $count } koder, { $first } till { $width } bitar breda: { $bits } bitar mot { $fixed } med fix längd
lzw-width = Ordlistans största kod är nu { $largest }, så bredden är { $width }.
lzw-stop-kept = Koden { $code } sparas för att avsluta texten.
lzw-stopped = { $decoding ->
    [yes] { $code } är stoppkoden. Den står inte för någon sträng, utan säger att texten slutar här.
   *[no] Sist kommer stoppkoden, { $code }, som säger avkodaren att texten slutar här.
  }
notice-no-stop-code = stoppkoden, { $code }, saknas, så koderna kan vara avklippta
error-lzw-after-stop = kod { $code } (nummer { $number } i listan) är stoppkoden, men fler koder följer; ta bort dem eller utelämna --stop-code
error-not-seven-bit = ”{ $symbol }” (symbol { $position } i texten) finns inte i 7-bitars ASCII; utelämna --seven-bit
heading-word-w = ord w
heading-word-s = ord s
