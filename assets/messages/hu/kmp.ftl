# Model-written translation.

kmp-title = Knuth–Morris–Pratt
kmp-summary = Keresés a szövegben visszalépés nélkül, a minta kereteinek táblázatával
phase-next-table = tábla
pane-kmp-building = { $table } építése

kmp-intro = A KMP nem lép vissza a szövegben. Előbb a mintát elemzi ({ $pattern }): { $table } minden prefixre a leghosszabb keret (egyszerre prefix és szuffix) hosszát adja.
kmp-table-begun = A keret rövidebb magánál a szónál, így az első betűnek ({ $prefix }) nincs kerete: { $entry }.
kmp-tried-first = { $prefix } esetén nincs bővíthető keret. Újat kezd a következő betű? { $equal ->
    [yes] Igen: { $late } és { $early } egyezik.
   *[no] Nem: { $late } és { $early } eltér.
  }
kmp-tried = { $prefix } eleje és vége is { $border }. Folytatja ezt a keretet a következő betű? { $equal ->
    [yes] Igen: { $late } és { $early } egyezik.
   *[no] Nem: { $late } és { $early } eltér.
  }
kmp-wrote = A betűk egyeznek, így { $prefix } eleje és vége is { $border }, ez a leghosszabb kerete: { $entry }.
kmp-wrote-none = Nincs több rövidebb keret, így { $prefix } egyik valódi prefixe sem szuffixe: { $entry }.
kmp-shortened = { $border } nem bővíthető, de egy rövidebb keret talán igen. { $length ->
    [0] A táblázat szerint { $border } keret nélküli ({ $entry }), így az első betűtől próbáljuk újra.
   *[other] A következő jelölt a leghosszabb kerete: { $shorter } ({ $entry }).
  }
kmp-table-finished = { $table } kész, { $count } összehasonlítással; az építéshez legfeljebb 2m = { $bound } kell.
kmp-search-follows = Most jöhet a keresés.
kmp-add-text = Kereséshez adjon szöveget a minta után, --file kapcsolóval vagy a lejátszóban (e).

kmp-search-begun = A minta a szöveg első betűje alól indul. i a szöveg feldolgozott betűit számolja, j pedig a minta közvetlenül előtte illeszkedő betűit.
kmp-matched = { $text } és { $pattern } egyezik, i és j is lép. Most { $m } betűből { $count } illeszkedik.
kmp-mismatched-first = { $text } és { $pattern } eltér. Nem volt egyezés, nincs mit megtartani: a minta eggyel jobbra lép.
kmp-mismatched = { $text } és { $pattern } eltér: az eltolás { $count } egyező betű után érvénytelen. Hogy mennyi tartható meg, azt { $table } adja meg.
kmp-fell-back = { $prefix } illeszkedett, és a vége, { $border }, a minta eleje is ({ $entry }). A minta { $distance } hellyel jobbra csúszik, { $border } újabb vizsgálata nem kell.
kmp-fell-back-to-start = { $prefix } illeszkedett, de egyik valódi szuffixe sem a minta eleje ({ $entry }). A minta { $distance } hellyel jobbra, mögé csúszik, és elölről kezd.
kmp-cost = Ez { $count } összehasonlítás; a KMP korlátja 2n = { $bound }.
