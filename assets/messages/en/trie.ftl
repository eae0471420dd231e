trie-title = Trie
trie-summary = Store words as paths, so that a lookup costs the word's length, however many there are
phase-complete = complete
phase-longest-prefix = longest prefix
phase-spell = spell
pane-trie = Trie
pane-words = Words
pane-answers = { $operation ->
    [longest-prefix] Longest prefixes
    [spell] Spell check
   *[search] Searches
  }
pane-completions = Completions
heading-answer = answer
heading-trie-steps = steps
heading-list-words = list
status-words = words: { $count }
outcome-nodes = Nodes
trie-is-found = found
trie-is-not-found = not found
convention-trie = { $marker ->
    [yes] a word ends in a $ leaf
   *[no] a word ends in a marked node
  }

trie-intro = Words that start alike share the start of their path, so a word is found by following its own symbols down from the root.
trie-begun = { $operation ->
    [search] Search for { $word }.
    [delete] Delete { $word }, which must first be found.
    [complete] Complete { $word }: first walk to its end.
    [longest-prefix] Find the longest stored word that starts { $word }, as a router does for an address.
    [spell] Check the spelling of { $word } by looking it up.
   *[insert] Insert { $word }.
  } Start at the root.
trie-retried = { $word } is not stored as it is typed, so try it in lower case: { $lower }.
trie-followed = There is an edge for { $symbol }, so follow it. The path now spells { $prefix }.
trie-stuck = There is no edge for { $symbol } here, so no stored word goes on this way{ $deleting ->
    [yes] , and there is nothing to delete.
   *[no] .
  }
trie-added = There is no edge for { $symbol } here, so add one, to a new node for { $prefix }.
trie-marked = { $new ->
    [yes] { $word } ends here. { $marker ->
        [yes] A $ leaf says so, since other words may go on from this node.
       *[no] The node is marked, since other words may go on from it.
      }
   *[no] { $word } is stored already, so no node is added.
  }
trie-value = Its value is { $value }.
trie-is-word = The symbols are used up, and this node { $marker ->
    [yes] has a $ leaf
   *[no] is marked
  }, so { $word } is a stored word.
trie-only-prefix = The symbols are used up, but this node { $marker ->
    [yes] has no $ leaf
   *[no] is not marked
  }, so { $word } is only the start of other words{ $deleting ->
    [yes] , and there is nothing to delete.
   *[no] .
  }
trie-unmarked = Take the { $marker ->
    [yes] $ leaf
   *[no] mark
  } away, and { $word } is no longer stored. Now go up, and remove what no other word needs.
trie-removed = No word ends at { $prefix }, and none goes on from it, so its node is removed.
trie-kept = The node for { $prefix } stays, because { $word ->
    [yes] a word ends there.
   *[no] another word goes on from it.
  } So does everything above it.
trie-kept-root = That was the last node of the path. The root always stays.
trie-extended = No word ends here, and the only edge is { $symbol }, so every completion starts with { $prefix }.
trie-listed = { $word } ends at or below that point, so it is a completion.
trie-passed = The stored word { $word } ends here, so it is the longest prefix so far. A longer one may still follow.
trie-searched = { $found ->
    [yes] { $word } is found.
   *[no] { $word } is not found.
  }
trie-cost = That took { $steps ->
    [one] 1 step
   *[other] { $steps } steps
  }; a plain list would have compared { $words ->
    [one] 1 word
   *[other] { $words } words
  }.
trie-completed = { $word } extends to { $longer }, as far as the next branch or word end. { $count ->
    [one] 1 word starts
   *[other] { $count } words start
  } that way.
trie-no-completion = No stored word starts with { $word }, so there is no completion.
trie-longest = The longest stored word that starts { $word } is { $longest }.
trie-no-prefix = No stored word is the start of { $word }.
trie-spelt = { $known ->
    [yes] { $word } is a known word.
   *[no] { $word } is not in the trie, so it is listed as unknown.
  }
trie-result = The trie holds { $words ->
    [one] 1 word
   *[other] { $words } words
  } in { $nodes ->
    [one] 1 node
   *[other] { $nodes } nodes
  }, not counting $ leaves. A lookup takes a step for each symbol and one at the end, however many words there are.
