# Model-written translation.

kmp-title = Knuth–Morris–Pratt
kmp-summary = Keresés visszalépés nélkül, a minta prefix-szuffixeinek táblázatával
phase-next-table = tábla
pane-kmp-building = { $table } építése

kmp-intro = A KMP nem lép vissza a szövegben. Eltéréskor úgy tolja P-t, hogy az egyező rész egy prefix-szuffixe egyező maradjon. Ehhez előbb táblázat készül: { $table }.
kmp-table-begun = A prefix-szuffix rövidebb a sztringnél, így { $prefix } esetén nincs: { $entry }. Innentől j karakter van kész, i pedig a próbált prefix-szuffix hossza. Ezt egy sor a j karakter vége alá teszi.
kmp-tried-first = { $prefix } esetén nincs bővíthető prefix-szuffix. Újat kezd a következő karakter? { $equal ->
    [yes] Igen: { $late } és { $early } egyezik.
   *[no] Nem: { $late } és { $early } eltér.
  }
kmp-tried = { $prefix } eleje és vége is { $border }. Folytatja ezt a prefix-szuffixet a következő karakter? { $equal ->
    [yes] Igen: { $late } és { $early } egyezik.
   *[no] Nem: { $late } és { $early } eltér.
  }
kmp-wrote = A karakterek egyeznek, így { $prefix } eleje és vége is { $border }, ez a leghosszabb prefix-szuffixe: { $entry }.
kmp-wrote-none = Nincs több rövidebb prefix-szuffix, így { $prefix } egyik valódi prefixe sem szuffixe: { $entry }.
kmp-shortened = { $border } nem bővíthető, de egy rövidebb prefix talán igen. { $length ->
    [0] { $border } egyetlen prefix-szuffixe az üres ({ $entry }), így az első karaktertől próbáljuk újra.
   *[other] A következő jelölt a leghosszabb prefix-szuffixe: { $shorter } ({ $entry }).
  }
kmp-table-finished = { $table } kész, { $count ->
    [one] 1 összehasonlítással
   *[other] { $count } összehasonlítással
  }. Mindegyik j-t növeli, vagy a prefixet tolja, így számuk legfeljebb 2m = { $bound }.
kmp-search-follows = Most jöhet a keresés.
kmp-add-text = Kereséshez adjon szöveget a minta után, --file kapcsolóval vagy a lejátszóban (e).

kmp-search-begun = A minta a szöveg első karaktere alól indul. i a szöveg feldolgozott karaktereit számolja, j pedig a minta közvetlenül előtte illeszkedő karaktereit.
kmp-matched = { $text } és { $pattern } egyezik, i és j is lép. Most { $m } karakterből { $count } illeszkedik.
kmp-mismatched-first = { $text } és { $pattern } eltér. Nem volt egyezés, nincs mit megtartani: a minta eggyel jobbra lép.
kmp-mismatched = { $text } és { $pattern } eltér: az eltolás { $count } egyező karakter után érvénytelen. Hogy mennyi tartható meg, azt { $table } adja meg.
kmp-fell-back = { $prefix } illeszkedett, és a vége, { $border }, a minta eleje is ({ $entry }). A minta { $distance } hellyel jobbra csúszik, { $border } újabb vizsgálata nem kell.
kmp-fell-back-to-start = { $prefix } illeszkedett, de egyik valódi szuffixe sem a minta eleje ({ $entry }). A minta { $distance } hellyel jobbra, mögé csúszik, és elölről kezd.
kmp-cost = Ez { $count ->
    [one] 1 összehasonlítás
   *[other] { $count } összehasonlítás
  }. Mindegyik T-ben lép, vagy P-t tolja, így sosem több, mint 2n = { $bound }.
pane-kmp-table = { $table } táblázat
