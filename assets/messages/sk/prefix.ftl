# Model-written translation.

prefix-title = Prefixový kód
prefix-summary = Trie z daných kódových slov, kontrola prefixovosti a kódovanie
prefix-decode-title = Prefixový dekóder
prefix-decode-summary = Dekódovanie zostupom v trie alebo všetky čítania neprefixového kódu
phase-code-trie = trie
phase-readings = čítania
pane-code-trie = Trie kódu
pane-ways = Počítanie odzadu
pane-readings = Čítania
heading-sign = znak
heading-ways = počet
heading-reading = čítanie
outcome-reading = Čítanie { $number }
convention-signs = { $zero } vľavo, { $one } vpravo
prefix-clash-note = { $shorter } je prefixom { $longer }

prefix-intro = Rôzne dlhé kódové slová možno písať bez medzier, ak žiadne nie je začiatkom iného. Taký kód je prefixový; či to platí, ukáže trie jeho slov.
prefix-trie-begun = Trie má najprv len koreň. Každé kódové slovo je cesta z neho nadol: { $zero } vedie vľavo, { $one } vpravo.
prefix-added = Znak č. { $number } v { $word } je { $sign }. Taká hrana tu ešte nie je, pridáme nový uzol.
prefix-followed = Znak č. { $number } v { $word } je { $sign }. Skoršie slovo sa začína rovnako, ideme po jeho hrane.
prefix-ended = Tu sa končí slovo { $word }, uzol teda znamená { $symbol }.
prefix-clashed = { $same ->
    [yes] { $shorter } a { $longer } sú to isté slovo.
   *[no] { $shorter } je začiatkom { $longer }.
  } To porušuje prefixovosť: dekóder po prečítaní prvého nevie, o ktoré ide.
prefix-trie-finished = { $free ->
    [yes] Každý symbol má vlastný list, žiadne slovo teda nie je začiatkom iného: kód je prefixový.
   *[no] Nie každý symbol má vlastný list, kód teda nie je prefixový a tie isté znaky môžu mať viac čítaní.
  }
prefix-counting-begun = Trie neprezradí, kde sa slovo končí, preto spočítame čítania. ways[i] je počet textov, ktoré sedia od znaku i. Za posledným znakom je jeden: prázdny.
prefix-counted = { $fitting ->
    [0] Od znaku { $number } nesedí žiadne kódové slovo, odtiaľto sa čítať nedá.
   *[other] Symboly, ktoré sedia od znaku { $number }, s počtom čítaní zvyšku: { $choices }. Spolu: { $ways }.
  }
prefix-read = Čítanie { $number } je { $reading }: jeho kódové slová dajú spolu práve tieto znaky.
prefix-readings = { $count ->
    [0] Znaky sa nedajú prečítať: pri každom delení niektorá časť nie je kódové slovo.
    [one] Tieto znaky majú zhodou okolností jediné čítanie, no bez prefixovosti sa dekóder musí pozerať dopredu.
   *[other] Počet čítaní tých istých znakov je { $shown }, kód je teda nejednoznačný. Morzeovka to rieši pauzou za písmenom.
  }
prefix-first-readings = Z nich vypísaných: { $count }.
prefix-decoded = Jediné čítanie je { $text }.
prefix-result = Počet bitov podľa dĺžok slov: { $sum }, pri pevnej dĺžke { $fixed }.
prefix-decodable = { $free ->
    [yes] Kód je prefixový, bity majú len toto čítanie.
   *[no] Kód nie je prefixový, bity môžu mať aj iné čítania.
  }

the-codes = kódy
error-no-codes = chýbajú kódové slová; zadajte ich ako --codes A=0,B=10,C=11
error-code-word = „{ $word }“ nie je kódové slovo pre { $symbol }; použite znaky { $zero } a { $one } v počte 1 až { $limit }
error-no-code = „{ $symbol }“ (symbol č. { $position } v texte) nemá kódové slovo; pridajte ho do --codes
