//! The boards on which a given code's trie is built and used.

use super::{Now, PrefixLesson};
use crate::algorithms::Symbol;
use crate::algorithms::coding::prefix::Event;
use crate::arena::NodeId;
use crate::board::{Board, Cell, Extent, Pane, Role, Tree};
use crate::lessons::coding::code_tree::CodeForest;
use crate::lessons::coding::view::CodingView;
use crate::text::text;

/// A node shows at most this many of the symbols that share its word.
const MOST_SYMBOLS: usize = 4;

impl PrefixLesson {
    pub(super) fn forest(&self, step: usize) -> CodeForest<'_> {
        let tree = self.trie.tree();
        // The root is there from the start.
        let made = 1 + self.additions.count_to(step);
        let label = move |node: NodeId| {
            let ended = self
                .trie
                .symbols_at(node)
                .iter()
                .filter(|symbol| self.insertions[symbol.index()].ended_at <= step);
            let symbols: Vec<&str> = ended
                .take(MOST_SYMBOLS)
                .map(|&symbol| self.coding.alphabet.show(symbol))
                .collect();
            let is_inner = tree.nodes[node]
                .children()
                .any(|child| child.index() < made);
            if symbols.is_empty() {
                Cell::sign("○").role(Role::Faint)
            } else if symbols.len() > 1 || is_inner {
                Cell::new(symbols.join(",")).role(Role::Alert)
            } else {
                Cell::new(symbols[0]).role(Role::Strong)
            }
        };
        CodeForest {
            tree,
            made,
            roots: vec![tree.root],
            signs: self.coding.signs,
            label: Box::new(label),
            narrow_leaf: Box::new(|_| None),
        }
    }

    fn tree(&self, step: usize) -> Tree<'_> {
        Tree::new(
            self.forest(step),
            *self
                .extent
                .get_or_init(|| Extent::of(&self.forest(usize::MAX))),
        )
    }

    /// The symbol whose word is going into the trie, and the node that it has reached. A clash is
    /// shown where its word ended.
    pub(super) fn word_at_work(now: Now<'_>) -> Option<(Symbol, NodeId)> {
        match now
            .so_far()
            .find(|event| !matches!(event, Event::Clashed { .. }))?
        {
            Event::Followed { symbol, node }
            | Event::Added { symbol, node }
            | Event::Ended { symbol, node } => Some((symbol, node.into())),
            _ => None,
        }
    }

    pub(super) fn building_board(&self, now: Now<'_>) -> Board<'_> {
        let (symbol, node) = Self::word_at_work(now).unzip();
        let trie = self.tree(now.step).walk_to(node);
        let mut trie = Pane::main(text!("pane-code-trie"), trie);
        if !self.is_prefix_free() {
            let note = match self.clashes.count_to(now.step) {
                0 => String::new(),
                found => self.clash_note(found - 1),
            };
            trie = trie.changing_note(
                Cell::from(note).role(Role::Alert),
                self.clash_note(0).len() + 2,
            );
        }
        let table = Pane {
            is_kept: true,
            ..self.coding.lookup_pane(&self.symbols, symbol)
        };
        vec![trie, table]
    }

    fn clash_note(&self, clash: usize) -> String {
        let (shorter, longer) = self.trie.clashes()[clash];
        text!(
            "prefix-clash-note",
            shorter = self.named_word(shorter),
            longer = self.named_word(longer)
        )
    }

    pub(super) fn encoding_board(&self, now: Now<'_>) -> Board<'_> {
        let mut board = self
            .coding
            .encoding_panes(now.event, text!("note-needs-table"));
        board.push(
            self.coding
                .lookup_pane(&self.symbols, self.coding.symbol_encoded(now.event)),
        );
        board
    }

    pub(super) fn decoding_board(&self, now: Now<'_>) -> Board<'_> {
        let coding = &self.coding;
        let walk = CodingView::walk_after(now.event, self.trie.tree());
        let trie = self.tree(now.step).walk_to(walk);
        vec![
            coding.decoding_pane(now.event),
            Pane::main(text!("pane-code-trie"), trie).left_out_of_print(),
        ]
    }
}
