# Model-written translation.

problem-coins = Fizessük ki az S összeget a legkevesebb érmével. Minden címletből bármennyi van.
given-amount = S: az összeg, { $amount }
given-coins = d: az m = { $m } címlet értéke: { $coins }
term-left = left: a még fizetendő rész
term-coins-call = coins(i): az i összeg minimális érmeszáma
term-call-tree = 4→1: hívás a 4 összegre, a válasz 1 érme
term-memo = memo[i]: az i-re egyszer kiszámolt, eltárolt válasz
term-infinite = ∞: kifizethetetlen összeg
term-coin-number = d[j]: a j. érme értéke; az első sorszám { $origin }
term-coins-table = coins[i]: az i összeg minimális érmeszáma
term-choice = choice[i]: az optimum egyik érméjének j sorszáma
greedy-idea = A legnagyobb beleférő érméből annyit veszünk, amennyi belefér, majd jön a következő. Döntést sosem vonunk vissza.
greedy-why = Általában nem helyes. Egyes címletekkel (például 1, 2, 5, 10) a legkevesebb érmét adja, és mindig, ha minden címlet osztója a
  következőnek. Az 1, 3, 4 címletekkel a 6-ot 4 + 1 + 1 alakban fizeti, pedig a 3 + 3 jobb, 1-es érme nélkül pedig el is akadhat.
coins-idea = Az i legjobb kifizetésében van valamilyen d érme, a többi pedig i − d-t fizeti ki. Nem tudjuk, melyik, ezért mindet kipróbáljuk:
  coins(i) 1-gyel több a legkisebb coins(i − d)-nél. A sima rekurzió újra meg újra ugyanazokba az összegekbe fut. A memó megőrzi a válaszokat,
  a táblázat 0-tól felfelé tölti ki őket; mindkettő dinamikus programozás.
coins-why = Ha a maradékot nem a legkevesebb érmével fizetnénk, jobb maradékkal az egész is jobb lenne. Az optimum tehát kisebb összegek
  optimumából áll, és minden lehetséges érmét kipróbálunk.
coins-analysis = A mohó rendezett címletekkel Θ(m). A táblázat minden bemeneten Θ(mS) idő és Θ(S) tár. A memó O(mS), legjobb esetben, például nagy
  érméknél, sokkal kevesebb, mert csak az előforduló összegeket érinti. A sima rekurzió legrosszabb esetben S-ben exponenciális, például az 1
  és 2 címletekkel.
coins-uses = Pénztárgépekben és jegyautomatákban, és sok más táblázat mintájaként, amilyen a hátizsákfeladaté és a szerkesztési távolságé.
coins-books = Visszajáró-problémának is hívják. A kifizetések megszámolása másik feladat, hasonló táblázattal. A könyvek az érme sorszámát vagy
  értékét tárolják választásként; a --check mindkettőt ismeri.
