//! Huffman's boards, from the merging on.

use super::{HuffmanLesson, Now};
use crate::algorithms::coding::huffman::Event;
use crate::arena::NodeId;
use crate::board::{Board, Cell, Extent, Heading, Pane, Role, Strip, Table, Tree, digits};
use crate::lessons::coding::code_tree::CodeForest;
use crate::lessons::coding::view::{BINARY, CodingView};
use crate::text::{glyphs, text};

/// The forest is measured after at most this many of its merges.
const MEASURED_MERGES: usize = 32;
/// More trees than this may not fit on the screen, so the quiz lists them too.
const FEW_TREES: usize = 6;

impl HuffmanLesson {
    /// The room that the trees need, so that their pane keeps its size while they are merged.
    fn forest_extent(&self) -> Extent {
        *self.forest_extent.get_or_init(|| {
            let finished = self.tree_extent();
            if finished.is_folded() {
                return finished.max(Extent::of(&self.forest(0, Vec::new())));
            }
            let stride = self.merges.count().div_ceil(MEASURED_MERGES).max(1);
            let samples = (0..self.merges.count()).step_by(stride);
            samples
                .map(|merges| Extent::of(&self.forest(merges, Vec::new())))
                .fold(finished, Extent::max)
        })
    }

    fn tree_extent(&self) -> Extent {
        *self
            .tree_extent
            .get_or_init(|| Extent::of(&self.finished_tree()))
    }

    fn narrow_leaf(&self, node: NodeId) -> Option<[String; 2]> {
        let symbol = self.merges.tree.nodes[node].symbol?;
        Some([
            self.coding.alphabet.show(symbol).to_owned(),
            self.weight(node),
        ])
    }

    /// The bits that a leaf's symbol takes in all.
    pub(super) fn bits_for(&self, leaf: NodeId) -> u128 {
        u128::from(self.merges.weights[leaf])
            * self.coding.bits_of(self.merges.symbol_of(leaf)).len() as u128
    }

    /// Where the walk that reads the code words stands.
    pub(super) fn node_walked_to(&self, event: Option<Event>) -> Option<NodeId> {
        match event? {
            Event::WalkBegun => Some(self.merges.tree.root),
            Event::Visited { node } | Event::Assigned { node } => Some(node.into()),
            _ => None,
        }
    }

    /// `A/5` for a leaf, and the weight alone for any other node.
    pub(super) fn label(&self, node: NodeId) -> Cell {
        let weight = self.weight(node);
        match self.merges.tree.nodes[node].symbol {
            Some(symbol) => {
                let symbol = self.coding.alphabet.show(symbol);
                let sign = if self.sizes.unit.is_fraction {
                    ':'
                } else {
                    '/'
                };
                Cell::from(format!("{symbol}{sign}{weight}")).role(Role::Strong)
            }
            None => Cell::from(weight),
        }
    }

    /// The trees in the queue after some merges.
    pub(super) fn forest(&self, merges: usize, current: Vec<NodeId>) -> CodeForest<'_> {
        CodeForest {
            tree: &self.merges.tree,
            made: self.merges.leaves + merges,
            roots: self.merges.queue(merges).collect(),
            signs: BINARY,
            label: Box::new(move |node| self.label(node).current_if(current.contains(&node))),
            narrow_leaf: Box::new(|node| self.narrow_leaf(node)),
        }
    }

    fn finished_tree(&self) -> CodeForest<'_> {
        let tree = &self.merges.tree;
        CodeForest {
            tree,
            made: tree.nodes.len(),
            roots: vec![tree.root],
            signs: BINARY,
            label: Box::new(|node| self.label(node)),
            narrow_leaf: Box::new(|node| self.narrow_leaf(node)),
        }
    }

    fn tree_pane(&self, walk: Option<NodeId>) -> Pane<'_> {
        let tree = Tree::new(self.finished_tree(), self.tree_extent()).walk_to(walk);
        Pane::main(text!("pane-code-tree"), tree)
            .status(text!("status-left-right"))
            .left_out_of_print()
    }

    /// How many merges have been made after an event, and which trees it is about.
    pub(super) fn merging_state(&self, event: Option<Event>) -> (usize, Vec<NodeId>) {
        match event {
            Some(Event::Took { first, second }) => (
                self.merges.before_taking(first.into()),
                vec![first.into(), second.into()],
            ),
            Some(Event::Joined { node }) => (self.merges.up_to(node.into()), vec![node.into()]),
            _ => (0, Vec::new()),
        }
    }

    /// The trees in alphabetical order. In the queue's own, the next two would simply come first.
    pub(super) fn unsorted_board(&self, merges: usize, current: Vec<NodeId>) -> Board<'_> {
        let mut forest = self.forest(merges, current.clone());
        forest
            .roots
            .sort_by_cached_key(|&tree| self.merges.symbols(tree).min());
        let roots = forest.roots.clone();
        let trees = Tree::new(forest, self.forest_extent()).follow(current.first().copied());
        let mut board = vec![Pane::main(text!("pane-trees-unsorted"), trees)];
        if self.merges.leaves > FEW_TREES {
            let count = roots.len();
            let token = move |place: usize| {
                let tree = roots[place];
                [
                    Cell::from(self.name(tree))
                        .role(Role::Strong)
                        .current_if(current.contains(&tree)),
                    Cell::from(self.weight(tree)),
                ]
            };
            let width = (0..count)
                .map(|place| token(place).iter().map(Cell::width).fold(0, usize::max))
                .sum();
            let status = text!("status-trees", count);
            board.insert(
                0,
                Pane::result(text!("pane-weights"), Strip::varied(count, width, token))
                    .status(status),
            );
        }
        board
    }

    pub(super) fn merging_board(&self, event: Option<Event>) -> Board<'_> {
        let (merges, current) = self.merging_state(event);
        let forest = if event == Some(Event::Lone) {
            self.finished_tree()
        } else {
            self.forest(merges, current.clone())
        };
        let trees = Tree::new(forest, self.forest_extent()).follow(current.first().copied());
        let status = text!("status-trees", count = self.merges.leaves - merges);
        vec![
            Pane::main(text!("pane-queue"), trees)
                .printed_under(text!("pane-code-tree"))
                .status(status)
                .room_for_status(&text!("status-trees", count = self.merges.leaves))
                .for_this_phase_only(),
            self.brackets_pane(merges, current).for_this_phase_only(),
        ]
    }

    pub(super) fn codes_board(&self, now: Now<'_>) -> Board<'_> {
        let walk = self.node_walked_to(now.event);
        let current_leaf = walk.filter(|node| node.index() < self.merges.leaves);

        // The table stays at the latest code word while the walk goes on.
        let assigned_at = &self.merges.assigned_at;
        let assigned = assigned_at
            .ids()
            .filter(|&leaf| assigned_at[leaf] <= now.step);
        let latest = assigned.clone().max_by_key(|&leaf| assigned_at[leaf]);
        let mut table = Pane::result(
            text!("pane-code-table"),
            self.code_table(now.step, current_leaf, latest),
        );
        if assigned.count() == self.merges.leaves {
            let bits = self.sizes.show(self.sizes.huffman);
            table = table.status(text!("status-bits", bits));
        }
        vec![self.tree_pane(walk), table]
    }

    /// A row for each leaf, with its code word once it has one.
    fn code_table(&self, step: usize, current: Option<NodeId>, focus: Option<NodeId>) -> Table<'_> {
        let Self {
            merges,
            coding,
            sizes,
            ..
        } = self;
        let heaviest = merges.weights.values()[..merges.leaves]
            .iter()
            .copied()
            .fold(0, u64::max);
        let longest = coding.longest_word();
        let product_width = sizes.unit.width(heaviest.into())
            + digits(longest)
            + sizes.unit.width(u128::from(heaviest) * longest as u128)
            + "x = ".len();
        let headings = [
            Heading::symbol(text!("heading-symbol"), coding.alphabet.width()),
            Heading::number(text!("heading-weight"), sizes.unit.width(heaviest.into())),
            Heading::text(text!("heading-code"), coding.longest_word()),
            Heading::number(text!("heading-weight-by-length"), product_width),
        ];
        let row = move |row: usize| {
            let leaf = NodeId::at(row);
            let symbol = merges.symbol_of(leaf);
            let mut cells = vec![
                Cell::new(coding.alphabet.show(symbol)).role(Role::Strong),
                Cell::from(self.weight(leaf)),
            ];
            if merges.assigned_at[leaf] <= step {
                let word = coding.word(symbol);
                let product = format!(
                    "{}{}{} = {}",
                    self.weight(leaf),
                    glyphs("×"),
                    word.len(),
                    sizes.show(self.bits_for(leaf))
                );
                cells.push(
                    Cell::from(word)
                        .role(Role::Strong)
                        .current_if(current == Some(leaf)),
                );
                cells.push(Cell::from(product));
            }
            cells
        };
        Table::new(headings, merges.leaves, row).focus(focus.map_or(0, NodeId::index))
    }

    pub(super) fn encoding_board(&self, now: Now<'_>) -> Board<'_> {
        let symbol = self.coding.symbol_encoded(now.event);
        let leaf = symbol.map(|symbol| self.merges.leaf_of(symbol));
        let mut board = self
            .coding
            .encoding_panes(now.event, text!("note-needs-tree"));
        board.push(Pane::aside(
            text!("pane-code-table"),
            self.code_table(now.step, leaf, leaf),
        ));
        board
    }

    pub(super) fn decoding_board(&self, event: Option<Event>) -> Board<'_> {
        let decoding = self.coding.decoding_pane(event);
        vec![
            if self.coding.is_round_trip() {
                decoding.left_out_of_solution()
            } else {
                decoding
            },
            self.tree_pane(CodingView::walk_after(event, &self.merges.tree)),
        ]
    }
}
