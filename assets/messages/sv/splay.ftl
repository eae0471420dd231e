# Model-written translation.

splay-title = Splayträd
splay-summary = Rotera upp varje använd nyckel till roten, så att den snabbt hittas igen
example-splay = En kedja som viks av en sökning
outcome-rotations = Rotationer
convention-splay = nedifrån; dubbletter slopas; borttagning fogar vid föregångaren
choice-zig = zig
choice-zig-zig = zig-zig
choice-zig-zag = zig-zag
problem-splay = Lagra nycklar i ett sökträd, med de nyss använda nära roten.
term-splay = splaya: lyfta en nod till roten med rotationer, två nivåer i taget
splay-intro = Trädet lagrar varken höjder eller färger. Varje operation splayar bara den sista nod som den har nått, vilket också kortar vägen som ledde dit.
splay-found-to-delete = Noden är { $key }. Den tas bort först när den är rot.
splay-there-already = { $key } finns redan, så ingen nod läggs till.
splay-next = { $joining ->
    [yes] Splaya den till toppen av vänster delträd.
   *[no] Splaya nu { $node }.
  }
splay-joined = { $key } tas bort. { $by } är största nyckeln till vänster, så den saknar höger barn och tar över höger delträd som ny rot.
splay-zig = Zig: { $node } har bara en nivå kvar att stiga, så en rotation vid { $parent } räcker.
splay-zig-zig = Zig-zig: { $node } och föräldern { $parent } hänger på samma sida. Rotera först vid farföräldern { $grandparent } och sedan vid { $parent }. Det är den ordningen som viker ihop en lång väg.
splay-zig-zag = Zig-zag: { $node } och föräldern { $parent } hänger på olika sidor. Rotera vid { $parent } och sedan vid farföräldern { $grandparent }, så att båda blir barn till { $node }.
splay-at-root = { $node } är nu rot.
splay-cases = { $count ->
    [0] Ingen rotation behövs.
   *[other] Fallen, i ordning: { $cases }.
  }
splay-result = Antalet nycklar är n = { $count }, och höjden är { $height }. Operationer: { $operations }; rotationer: { $rotations }. En operation kan vara långsam, men i snitt tar var och en O(log n).
ask-splay-case = { $node } splayas. Vilket fall kommer härnäst?
hint-splay-case = Det är zig om bara en nivå är kvar. Se annars om noden och dess förälder hänger på samma sida.
state-splay-tree = Börja med ett tomt splayträd.
state-splay = Varje operation splayar den sista nod den når till roten, nedifrån och upp; vid zig-zig roteras farföräldern först.
state-splay-deletion = Borttagning tar sedan bort nyckeln, splayar vänster delträds största nyckel och hänger höger delträd under den.
task-rotations = Hur många enkelrotationer görs totalt?
splay-idea = Det som nyss användes behövs troligen igen, så flytta det till roten. Görs det två nivåer i taget blir också djupet ungefär halverat för varje nod på vägen. En långsam operation lämnar alltså trädet i bättre skick än förut.
splay-why = Rotationer bevarar ordningen, så trädet förblir ett sökträd. För kostnaden, ge varje nod en kredit på lg av dess delträds storlek. En zig-zig eller zig-zag på en sned väg frigör nog med kredit för att betala sig själv, och resten blir totalt O(log n).
splay-analysis = En operation kan ta Θ(n): sorterade nycklar ger en kedja, med den första längst ned. Men m operationer från ett tomt träd tar alltid O(m log n) totalt, vilket kallas O(log n) amorterat. Att använda samma nyckel igen tar Θ(1).
splay-uses = I cacheminnen, minnesallokerare och textredigerare, där några få nycklar används mest.
splay-books = Trädet är Sleators och Tarjans, och kallas S-fa vid ELTE. Vissa böcker splayar uppifrån och ned, sätter in genom att dela trädet vid roten eller fogar ihop vid efterföljaren. Det ger andra träd, till samma kostnad.
