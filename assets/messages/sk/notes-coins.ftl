# Model-written translation.

problem-coins = Zaplaťte sumu S čo najmenším počtom mincí. Z každého druhu je ich dosť.
given-amount = S: suma, { $amount }
given-coins = d: hodnoty mincí (druhov je m = { $m }): { $coins }
term-left = left: čo ostáva zaplatiť
term-coins-call = coins(i): najmenší počet mincí na sumu i
term-call-tree = 4→1: volanie pre sumu 4 s odpoveďou 1 minca
term-memo = memo[i]: odpoveď pre i, uložená po prvom výpočte
term-infinite = ∞: suma sa nedá zaplatiť
term-coin-number = d[j]: hodnota mince číslo j, číslované od { $origin }
term-coins-table = coins[i]: najmenší počet mincí na sumu i
term-choice = choice[i]: číslo j jednej z týchto mincí
greedy-idea = Vezmeme najväčšiu mincu, ktorá sa zmestí, toľkokrát, koľkokrát sa zmestí, a prejdeme na ďalšiu. Žiadnu voľbu neberieme späť.
greedy-why = Vo všeobecnosti to nefunguje. Najmenej mincí nájde pre niektoré sústavy, napríklad 1, 2, 5, 10, a vždy, keď každá minca
  delí nasledujúcu. S mincami 1, 3, 4 zaplatí 6 ako 4 + 1 + 1, hoci 3 + 3 je lepšie, a bez mince 1 môže uviaznuť.
coins-idea = V najlepšej platbe sumy i je nejaká minca d a ostatné platia i − d. Nevieme ktorá, preto skúsime všetky: coins(i) je o 1
  viac než najmenšie coins(i − d). Obyčajná rekurzia stretáva tie isté sumy znova a znova. Memo každú odpoveď uchová a tabuľka ich
  vypĺňa od 0 nahor; oboje je dynamické programovanie.
coins-why = Keby zvyšok nebol zaplatený najmenším počtom mincí, lepší zvyšok by dal lepší celok. Optimálne riešenie sa teda skladá
  z optimálnych riešení pre menšie sumy a skúšame každú možnú mincu.
coins-analysis = Pažravá metóda trvá Θ(m), ak sú mince utriedené. Tabuľka potrebuje na každom vstupe čas Θ(mS) a pamäť Θ(S). Memoizácia
  trvá O(mS) a v najlepšom prípade oveľa menej, napríklad pri veľkých minciach, lebo rieši len sumy, ktoré môžu nastať. Obyčajná
  rekurzia je v najhoršom prípade exponenciálna v S, napríklad s mincami 1 a 2.
coins-uses = V pokladniciach a automatoch na lístky, a ako vzor pre mnohé iné tabuľky, napríklad pre problém batoha a editačnú vzdialenosť.
coins-books = Nazýva sa aj problém rozmieňania mincí. Počet spôsobov platby je iná úloha s podobnou tabuľkou. Knihy ukladajú ako voľbu
  číslo mince alebo jej hodnotu; --check pozná oboje.
