# Model-written translation.

trie-title = Szófa
trie-summary = Szavak tárolása utakként: a keresés ideje a szó hosszától függ, nem a szavak számától
phase-complete = kiegészítés
phase-longest-prefix = leghosszabb prefix
phase-spell = helyesírás
pane-trie = Szófa
pane-words = Szavak
pane-answers = { $operation ->
    [longest-prefix] Max. prefixek
    [spell] Helyesírás
   *[search] Keresés
  }
pane-completions = Folytatások
heading-answer = válasz
heading-trie-steps = lépés
heading-list-words = lista
status-words = szó: { $count }
outcome-nodes = Csúcsok
trie-is-found = megvan
trie-is-not-found = nincs meg
convention-trie = { $marker ->
    [yes] a szó vége $ levél
   *[no] a szó vége jelölt csúcs
  }

trie-intro = Az egyformán kezdődő szavak útjának eleje közös, így egy szót a karaktereit követve találunk meg a gyökértől lefelé.
trie-begun = { $operation ->
    [search] { $word } keresése.
    [delete] { $word } törlése: előbb megkeressük.
    [complete] { $word } kiegészítése: előbb a végére megyünk.
    [longest-prefix] { $word } leghosszabb tárolt prefixét keressük, ahogy a router egy címét.
    [spell] { $word } helyesírását kereséssel ellenőrizzük.
   *[insert] { $word } beszúrása.
  } Indulás a gyökérből.
trie-retried = { $word } így nincs tárolva, kisbetűvel is megpróbáljuk: { $lower }.
trie-followed = Van { $symbol } címkéjű él, ezt követjük. Az út eddig: { $prefix }.
trie-stuck = Itt nincs { $symbol } címkéjű él, erre nem folytatódik tárolt szó{ $deleting ->
    [yes] , és nincs mit törölni.
   *[no] .
  }
trie-added = Itt nincs { $symbol } címkéjű él, felvesszük; az új csúcs: { $prefix }.
trie-marked = { $new ->
    [yes] { $word } itt ér véget. { $marker ->
        [yes] Ezt $ levél jelzi, mert innen más szavak folytatódhatnak.
       *[no] A csúcsot megjelöljük, mert más szavak folytatódhatnak.
      }
   *[no] { $word } már szerepel, nem kell új csúcs.
  }
trie-value = Értéke: { $value }.
trie-is-word = A karakterek elfogytak, és { $marker ->
    [yes] itt van $ levél
   *[no] a csúcs jelölt
  }, így { $word } tárolt szó.
trie-only-prefix = A karakterek elfogytak, de { $marker ->
    [yes] itt nincs $ levél
   *[no] a csúcs jelöletlen
  }, így { $word } csak más szavak eleje{ $deleting ->
    [yes] , és nincs mit törölni.
   *[no] .
  }
trie-unmarked = A { $marker ->
    [yes] $ levelet
   *[no] jelölést
  } elvesszük, így { $word } már nincs tárolva. Felfelé töröljük, ami más szóhoz nem kell.
trie-removed = { $prefix } csúcsában nem végződik és nem folytatódik szó, így töröljük.
trie-kept = { $prefix } csúcsa marad, mert { $word ->
    [yes] ott szó végződik.
   *[no] onnan más szó folytatódik.
  } Fölötte is minden marad.
trie-kept-root = Ez volt az út utolsó csúcsa. A gyökér mindig marad.
trie-extended = Itt nem végződik szó, és az egyetlen él { $symbol }, így minden folytatás eleje { $prefix }.
trie-listed = { $word } ott vagy lejjebb végződik, így ez egy folytatás.
trie-passed = Itt tárolt szó végződik: eddig { $word } a leghosszabb prefix. Jöhet még hosszabb is.
trie-searched = { $found ->
    [yes] { $word } megvan.
   *[no] { $word } nincs meg.
  }
trie-cost = Ez { $steps } lépés volt; sima listában { $words } szót kellene megvizsgálni.
trie-completed = { $word } kiegészítése a következő elágazásig vagy szóvégig: { $longer }. { $count } szó kezdődik így.
trie-no-completion = Nincs { $word } kezdetű tárolt szó, így kiegészítés sincs.
trie-longest = { $word } leghosszabb tárolt prefixe: { $longest }.
trie-no-prefix = { $word } egyik prefixe sem tárolt szó.
trie-spelt = { $known ->
    [yes] { $word } ismert szó.
   *[no] { $word } nincs a szófában, így ismeretlen szó.
  }
trie-result = A szófa { $words ->
    [one] 1 szót
   *[other] { $words } szót
  } tárol { $nodes ->
    [one] 1 csúcsban
   *[other] { $nodes } csúcsban
  }, a $ levelek nélkül. A keresés karakterenként egy lépés, a végén még egy, akárhány szó van is.
