# Model-written translation.

trie-title = Trie
trie-summary = Slová ako cesty: cena hľadania závisí od dĺžky slova, nie od počtu slov
phase-complete = dopĺňanie
phase-longest-prefix = najdlhší prefix
phase-spell = pravopis
pane-trie = Trie
pane-words = Slová
pane-answers = { $operation ->
    [longest-prefix] Najdlhší prefix
    [spell] Pravopis
   *[search] Hľadania
  }
pane-completions = Doplnenia
heading-answer = výsledok
heading-trie-steps = kroky
heading-list-words = zoznam
status-words = slová: { $count }
outcome-nodes = Uzly
trie-is-found = nájdené
trie-is-not-found = nenájdené
convention-trie = { $marker ->
    [yes] slovo sa končí listom $
   *[no] slovo sa končí označeným uzlom
  }

trie-intro = Slová s rovnakým začiatkom majú spoločný začiatok cesty, slovo teda nájdeme zostupom od koreňa po jeho symboloch.
trie-begun = { $operation ->
    [search] Hľadáme { $word }.
    [delete] Mažeme { $word }; najprv ho nájdeme.
    [complete] Dopĺňame { $word }: najprv na jeho koniec.
    [longest-prefix] Hľadáme najdlhší uložený prefix slova { $word }, ako smerovač pre adresu.
    [spell] Pravopis { $word } overíme vyhľadaním.
   *[insert] Vkladáme { $word }.
  } Začneme v koreni.
trie-retried = { $word } v tomto tvare uložené nie je, skúsime malé písmená: { $lower }.
trie-followed = Hrana pre { $symbol } existuje, ideme po nej. Cesta teraz dáva { $prefix }.
trie-stuck = Hrana pre { $symbol } tu nie je, žiadne slovo tak nepokračuje{ $deleting ->
    [yes] ; nie je čo mazať.
   *[no] .
  }
trie-added = Hrana pre { $symbol } tu nie je, pridáme ju aj s uzlom pre { $prefix }.
trie-marked = { $new ->
    [yes] Tu sa končí { $word }. { $marker ->
        [yes] Označí to list $, lebo z uzla môžu pokračovať iné slová.
       *[no] Uzol označíme, lebo z neho môžu pokračovať iné slová.
      }
   *[no] { $word } už je uložené, uzol nepridáme.
  }
trie-value = Má hodnotu { $value }.
trie-is-word = Symboly sa minuli a tento uzol { $marker ->
    [yes] má list $
   *[no] je označený
  }, { $word } je teda uložené slovo.
trie-only-prefix = Symboly sa minuli, no tento uzol { $marker ->
    [yes] nemá list $
   *[no] nie je označený
  }, { $word } je teda len začiatok iných slov{ $deleting ->
    [yes] ; nie je čo mazať.
   *[no] .
  }
trie-unmarked = Odstránime { $marker ->
    [yes] list $
   *[no] značku
  } a { $word } už nie je uložené. Cestou nahor zmažeme, čo iné slová nepotrebujú.
trie-removed = V { $prefix } sa žiadne slovo nekončí ani nepokračuje, uzol odstránime.
trie-kept = Uzol pre { $prefix } ostáva, lebo { $word ->
    [yes] sa v ňom končí slovo.
   *[no] z neho pokračuje iné slovo.
  } Ostáva aj všetko nad ním.
trie-kept-root = To bol posledný uzol cesty. Koreň ostáva vždy.
trie-extended = Tu sa slovo nekončí a jediná hrana je { $symbol }, každé doplnenie sa teda začína na { $prefix }.
trie-listed = { $word } sa končí tam alebo nižšie, je to teda doplnenie.
trie-passed = Tu sa končí uložené slovo { $word }, zatiaľ najdlhší prefix. Môže prísť ešte dlhší.
trie-searched = { $found ->
    [yes] { $word } sa našlo.
   *[no] { $word } sa nenašlo.
  }
trie-cost = Počet krokov: { $steps }; obyčajný zoznam by porovnal { $words ->
    [one] 1 slovo
    [few] { $words } slová
   *[other] { $words } slov
  }.
trie-completed = { $word } sa doplní na { $longer }, po najbližšie vetvenie či koniec slova. Tak sa { $count ->
    [one] začína 1 slovo
    [few] začínajú { $count } slová
   *[other] začína { $count } slov
  }.
trie-no-completion = Žiadne uložené slovo sa nezačína na { $word }, niet čo doplniť.
trie-longest = Najdlhší uložený prefix slova { $word } je { $longest }.
trie-no-prefix = { $word } nemá žiadny uložený prefix.
trie-spelt = { $known ->
    [yes] { $word } je známe slovo.
   *[no] { $word } v trie nie je, uvedieme ho ako neznáme.
  }
trie-result = Trie má { $words ->
    [one] 1 slovo
    [few] { $words } slová
   *[other] { $words } slov
  } v { $nodes ->
    [one] 1 uzle
   *[other] { $nodes } uzloch
  }, bez listov $. Hľadanie stojí krok za každý symbol a jeden na konci, bez ohľadu na počet slov.
