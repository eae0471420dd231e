# Model-written translation.

## Checking an answer

check-right = ✓ { $key } helyes.
check-right-otherwise = ✓ { $key } helyes, más konvenció szerint: { $convention }.
check-wrong = ✗ { $key } hibás.
check-strict = Más konvencióval ({ $convention }) helyes, de a --strict csak az érvényeset fogadja el.
check-lone = Egy másik konvenció ({ $convention }) ezt adja, de egyetlen érték éppúgy lehet elszámolás is.
check-mixed = Egy olyan konvencióval ({ $convention }) helyes, amelyet a többi válasza nem követ, pedig mindre ugyanaz érvényes.
check-other-input = { $option } mellett helyes lenne, de az már másik feladat.
check-nearer = Egy másik konvencióhoz ({ $convention }) áll a legközelebb, így aszerint értjük.
check-follows = Nem következik a saját válaszából ({ $earlier }), pedig ahhoz mérjük.
check-count-for-list = Ez az elemek száma, de magukat az elemeket kell megadni.
check-count-key = Ha a darabszámra gondolt, annak kulcsa: { $key }.
check-length = { $given ->
    [0] Egy elem sincs,
    [one] 1 elem van,
   *[other] { $given } elem van,
  } pedig { $wanted } kellene.
check-member-missing = { $member } hiányzik.
check-member-extra = { $member } fölösleges.
check-too-rough = { $places ->
    [one] Legalább 1 tizedesjegyre kerekítsen.
   *[other] Legalább { $places } tizedesjegyre kerekítsen.
  }
check-root-differs = A gyökér { $given } helyett helyesen { $expected }.
check-child-differs = { $parent } { $right ->
    [yes] jobb
   *[no] bal
  } gyereke { $given } helyett helyesen { $expected }.
check-entry-differs = Az első hibás elem helye { $place }: { $given } helyett { $expected } a helyes.
check-entry-missing = Hiányzó elem ({ $place }); helyesen: { $expected }.
check-entry-extra = Fölösleges elem ({ $place }): { $given }.
check-value-differs = { $given } helyett { $expected } a helyes.
check-step = { $step }. lépés: { $sentence }
check-open = Megnézhető ugyanezzel a paranccsal: --check helyett { $options }.
rival-in-force = az érvényben lévő
rival-shifts-from-one = 1-től számolt eltolás
rival-next-from-minus-one = −1-gyel kezdődő táblázat
rival-next-from-minus-one-longer = −1-gyel kezdődő, egy elemmel hosszabb táblázat
rival-next-from-zero = egy hellyel eltolt, 0-val kezdődő táblázat
rival-next-from-zero-longer = egy hellyel eltolt, 0-val kezdődő, egy elemmel hosszabb táblázat
rival-next-counted-from-one = egy hellyel eltolt, 1-től számolt táblázat
rival-next-counted-from-one-longer = egy hellyel eltolt, 1-től számolt, egy elemmel hosszabb táblázat
rival-by-suffix-length = ugrások a szuffix hossza szerint felsorolva
rival-binary-numbers = bináris frázissorszámok
rival-other-repeats = más, ugyanolyan hosszú ismétlések
rival-height-in-levels = szintekben mért magasság, így a levélé 1
rival-choice-from-zero = 0-tól számozott érmék
rival-choice-zero-for-none = 0, ahol nincs választható érme
rival-choice-by-value = az érme sorszáma helyett az értéke
rival-other-choice = más érmék, amelyekkel ugyanannyi kell
judge-whole-text = Ez a teljes szöveg korlátja. Az entrópia egy karakterre értendő, bitben.
judge-from-amount-zero = A táblázat a 0 összeggel kezdődik.
rival-next-lowered = minden elem eggyel kisebb
rival-optimal-code = másik, ugyanúgy optimális hosszú prefixkód
rival-fewest-coins = másik fizetés ugyanennyi érmével
judge-not-prefix-free = Nem prefixmentes: { $longer } eleje { $shorter }.
judge-not-optimal = Prefixmentes, de nem optimális: a hossza { $bits }, a minimum { $least }.
judge-no-such-coin = Nincs ilyen érme: { $coin }.
judge-wrong-sum = Az érmék összege { $sum }, nem { $amount }.
judge-not-fewest = Az összeg jó, de ez { $count } érme, pedig { $fewest } is elég.
judge-not-greedy = Ez optimális fizetés, de a mohó nem ezt adja.
error-check-list-for-number = „{ $answer }” lista, de egyetlen szám kell
error-check-brackets = minden zárójelpárban egy csúcs { $count } gyereke álljon
error-check-form = --check „{ $check }” hibás; alakja KULCS=VÁLASZ, ahol KULCS lehet: { $keys }
error-check-key = az eredményben nincs „{ $key }” kulcs; van: { $keys }
error-check-unreadable = { $key }: „{ $answer }” nem értelmezhető válasz; így írja: { $example }
error-check-format = a --check kimenete text vagy json lehet; válassza az egyiket
