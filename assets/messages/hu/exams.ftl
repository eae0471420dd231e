# Model-written translation.

exam-points = { $kind ->
    [none] nem ér pontot
   *[plenty] { $points } pont
  }
exam-key = Megoldókulcs
exam-every-sheet = Minden feladatlapon
error-exam-exercise = { $name }, { $line }. sor, { $number }. feladat: { $cause }
error-exam-empty = „{ $name }” nem tartalmaz feladatot; kell egy [[exercise]], benne run sorral
error-exam-date = a dátumot így írja: 2026-05-14, vagy tegye idézőjelbe
error-exam-language = nincs ilyen nyelv; választható: { $known }
error-exam-part = nincs „{ $key }” nevű részfeladat; választható: { $keys }
error-exam-part-twice = „{ $key }” kétszer kap pontot, a részfeladat két különböző nevén
error-exam-no-points = egyik részfeladat sem ér pontot; adjon meg pontszámot, vagy hagyja el a sort, és mindegyik 1 pontot ér
error-exam-points = „{ $key }” pontszáma 0 és { $most } között legyen
error-responses-filled = „{ $name }” már ki van töltve más feladatlapokhoz, és sosem írjuk felül; válasszon másik mappát
notice-responses-kept = „{ $name }” már ki van töltve, ezért változatlan marad
mark-summary = Egy csoport feladatlapokra adott válaszainak pontozása
error-answers = elsőként a feladatlapok answers.json fájlja kell, de „{ $name }” nem az: { $cause }
error-answers-exercise = { $sheet }. feladatlap, { $number }. feladat: a megoldások nem használhatók: { $cause }
error-responses-workbook = „{ $name }” munkafüzet; előbb mentse CSV-ként
error-responses-header = „{ $name }” nem tartalmaz fejlécet; kell egy ilyesféle sor: sheet,name,1.next
error-responses-other-exam = „{ $name }” egyik oszlopa sem e feladatlapok részfeladata; talán másik vizsgához tartozik?
error-responses-column-twice = „{ $name }” kétszer tartalmazza ezt az oszlopot: { $column }; törölje az egyiket
error-responses-long-row = { $name }, { $row }. sor: több cellája van, mint a fejlécnek; az elválasztójelet tartalmazó választ tegye idézőjelbe
error-responses-quote = { $name }, { $row }. sor: egy idézőjel nincs lezárva, és elnyeli a további sorokat
error-responses-sheet = { $name }, { $row }. sor: nincs „{ $sheet }” számú feladatlap; a sorszám 1 és { $count } között lehet
notice-column-ignored = ez az oszlop nem kitűzött részfeladat, ezért kimarad: { $column }
notice-row-ignored = { $row }. sor: nincs benne sem feladatlapszám, sem válasz, ezért kimarad
damage-error = a táblázatkezelő képletnek vette
damage-rounded = a táblázatkezelő számként kerekítette
damage-date = a táblázatkezelő dátummá alakította
damage-zeros = a táblázatkezelő elhagyhatta a nulláit
marks-no-column = a válaszok között nincs ilyen oszlop
marks-absent = nincs sem név, sem válasz
marks-unmarked = nincs pontozva: { $reason }
marks-other-convention = más konvenció szerint helyes: { $convention }
marks-refused-convention = nem a feladat szövegének konvencióját követi: { $convention }
marks-part = helyes: { $right } / { $marked }; átlagpontszám: { $mean } / { $worth }{ $unmarked ->
    [0] {""}
   *[other] ; nincs pontozva: { $unmarked }
  }
marks-class = Hallgatók: { $count }. Átlagos összpontszám: { $mean } / { $most }.
feedback-score = Pontszám: { $earned } / { $worth }
feedback-yours = Az Ön válasza
feedback-answer = A helyes válasz
feedback-empty = Nem adott választ.
feedback-right-otherwise = Ez helyes, más konvenció szerint: { $convention }.
feedback-step-through = Így nézheti végig lépésenként
