# Model-written translation.

red-black-title = Piros-fekete fa
red-black-summary = Kiegyensúlyozott keresőfa két színnel, kevés forgatással
example-red-black = Átszínezés és forgatás, esetről esetre
error-too-many-keys = a kulcsok száma a műveletekével együtt { $count }, a korlát pedig { $limit }; adjon meg kevesebbet
outcome-red = Piros kulcsok
term-colour-rules = szabályok: a gyökér fekete; pirosnak nincs piros gyereke; minden lefelé úton ugyanannyi a fekete, különben egy oldal hiányos
term-red-node = 7*: piros csúcs; a többi és a hiányzó gyerek is fekete
term-relatives = rokonok: a testvér szülője közös, gyereke az unokaöcs; a nagybácsi a szülő testvére
red-black-intro = A szabályok miatt egy lefelé út legfeljebb kétszer olyan hosszú, mint egy másik. Egy változás csak egy helyen sérti meg őket, és ezt néhány eset javítja.
red-black-new-node = { $fine ->
    [yes] Piros, a szülője fekete: ez szabályos.
   *[no] Az új csúcs piros, így a feketék száma marad.
  }
red-black-replaced = { $key } helyét és színét rákövetkezője, { $by } veszi át; annak helyére a gyereke lép, ha van.
red-black-lost = { $red ->
    [yes] Piros csúcs tűnt el, a fa szabályos.
   *[no] Fekete csúcs tűnt el, az az út hiányos.
  }
red-black-red-uncle = 1. eset: { $node } és szülője, { $parent } piros, és a nagybácsi, { $uncle } is az. Így { $grandparent } átadhatja fekete színét a két gyerekének.
red-black-inner = 2. eset: { $node } és szülője, { $parent } piros, a nagybácsi fekete vagy nincs, és { $node } belső unoka. Ha { $parent } körül forgatunk, egy vonalba kerülnek: ez a 3. eset.
red-black-outer = 3. eset: { $node } és szülője, { $parent } piros, a nagybácsi fekete vagy nincs, és { $node } külső unoka. Így { $parent } veszi át { $grandparent } színét és helyét.
red-black-red-root = A gyökér, { $node } piros: ez sérti az első szabályt.
red-black-short = { $right ->
    [yes] { $node } jobb oldalán hiányzik egy fekete csúcs.
   *[no] { $node } bal oldalán hiányzik egy fekete csúcs.
  }
red-black-red-sibling = 1. eset: a testvér, { $sibling } piros. { $sibling } és { $node } színt cserél, majd forgatunk, így a testvér fekete lesz.
red-black-black-nephews = 2. eset: a testvér, { $sibling } fekete, és nincs piros gyereke. Így { $sibling } piros lehet.
red-black-near-nephew = 3. eset: a testvér, { $sibling } fekete, és csak a közeli gyereke, { $near } piros. Színt cserélnek, és forgatunk: ez a 4. esetre vezet.
red-black-far-nephew = 4. eset: a testvér, { $sibling } fekete, távoli gyereke, { $far } piros. Így { $sibling } átveheti { $node } helyét és színét, két fekete gyerekkel.
red-black-red-top = A részfából hiányzik egy fekete csúcs, de a gyökere, { $node } piros.
red-black-recoloured = { $red ->
    [yes] { $node } piros lesz.
   *[no] { $node } fekete lesz.
  }
red-black-recolour-next = Ezután { $node } vált színt.
red-black-rotate-next = Ezután egy forgatással { $node } feljebb kerül.
red-black-counts-kept = A fekete csúcsok száma az utakon nem változott.
red-black-moved-up = A feketék száma a régi, de most e csúcs szülője is piros lehet.
red-black-both-short = { $root ->
    [yes] A gyökértől minden úton eggyel kevesebb a fekete, így egy sem hiányos.
   *[no] A két oldal már egyenlő, de a szülő egész részfája hiányos: feljebb lépünk.
  }
red-black-all-gain = Minden lefelé úton eggyel több a fekete, így egyenlők maradnak.
red-black-made-up = Ez pótolja az elveszett fekete csúcsot.
red-black-mended = A fa újra szabályos.
red-black-result = A kulcsok száma n = { $count }, a magasság lépésekben { $height }. A minimum { $least }, a szabályok miatt pedig legfeljebb 2·lg(n + 1), itt { $most }.
ask-insertion-case = { $node } és a szülője piros. Melyik eset ez: 1 (piros nagybácsi), 2 (belső unoka) vagy 3 (külső unoka)?
hint-insertion-case = Előbb a nagybácsit nézze. Ha fekete vagy nincs, nézze meg, hogy a csúcs és a szülője azonos oldali gyerek-e.
ask-deletion-case = Melyik eset ez: 1 (piros testvér), 2 (nincs piros unokaöcs), 3 (csak a közeli piros) vagy 4 (a távoli piros)?
hint-deletion-case = A testvér a másik oldali gyerek. Ha fekete, nézze meg a távoli, majd a közeli gyerekét.
state-red-black-tree = Induljon üres piros-fekete fából.
state-red-black = Az új kulcs piros. Ha a szülő és a nagybácsi piros, színezze át őket és a nagyszülőt, és onnan folytassa. Ha csak a szülő, forgassa felülre a három kulcs középsőjét: ez fekete, alatta két piros. A gyökér végül fekete.
state-red-black-deletion = Törléskor a CLRS négy esetével javítson.
task-red = Sorolja fel a végső fa piros kulcsait (ha nincs: -).
red-black-idea = Képzeljük a piros csúcsot a fekete szülőjéhez ragasztva. A fekete csúcsok így olyan fát alkotnak, amelynek minden levele egy szinten van. A pirosak adják a mozgásteret, így a legtöbb változás átszínezéssel javítható.
red-black-why = Minden lefelé úton ugyanannyi, b fekete csúcs van, így a fának legalább 2^b − 1 csúcsa van. Egy úton legfeljebb minden második csúcs piros, így egyik sem hosszabb, mint 2b. Minden eset megőrzi a sorrendet és a feketék számát, a hibát pedig megszünteti vagy feljebb viszi.
red-black-analysis = A magasság minden bemenetre Θ(log n), és legrosszabb esetben ennyi minden művelet ideje is. Beszúráskor legfeljebb 2, törléskor 3 forgatás kell, de az átszínezés a gyökérig is eljuthat.
red-black-uses = A C++ és a Java rendezett szótáraiban és a Linux kernelben.
red-black-books = Az esetek számozása a CLRS-t követi, amely a hiányzó gyerekeket fekete levélnek rajzolja, a hiányos oldalt pedig kétszeresen feketének hívja. Sedgewick balra dőlő fái és Okasaki beszúrása más szabályokkal más fákat adnak. Ha minden piros csúcsot a szülőjébe olvasztunk, 4-edfokú B-fát kapunk.
