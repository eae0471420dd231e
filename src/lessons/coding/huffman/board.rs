//! Huffman's boards, from the merging on.

use super::HuffmanLesson;
use crate::algorithms::coding::code;
use crate::algorithms::coding::huffman::Event;
use crate::board::{Board, Cell, Extent, Heading, Line, Listing, NodeId, Pane, Role, Size, Table, Tree, line_width};
use crate::lessons::coding::code_tree::CodeForest;
use crate::lessons::coding::tenths;
use crate::lessons::coding::transmission::BINARY;
use crate::words::{Figure, say};

/// By height, so that neighbouring levels of nesting differ.
const BRACKETS: [[&str; 2]; 3] = [["(", ")"], ["[", "]"], ["{", "}"]];
/// The forest is measured after at most this many of its merges.
const MEASURED_MERGES: usize = 32;

impl HuffmanLesson {
    pub(super) fn measure(&self) -> [Extent; 2] {
        let merges = self.merges.leaves - 1;
        let finished = Extent::of(&self.finished_forest());
        let stages = (0..merges).step_by(merges.div_ceil(MEASURED_MERGES).max(1));
        [stages.map(|merges| Extent::of(&self.forest(merges, Vec::new()))).fold(finished, Extent::max), finished]
    }

    fn label(&self, node: NodeId) -> Cell {
        let weight = self.unit.write(self.merges.weights[node]);
        match self.merges.tree.symbol(node as u32) {
            Some(symbol) => Cell::new(format_args!("{}/{weight}", self.sent.alphabet.show(symbol))).role(Role::Strong),
            None => Cell::new(weight),
        }
    }

    pub(super) fn forest(&self, merges: usize, current: Vec<NodeId>) -> CodeForest<'_> {
        let label = move |node: NodeId| self.label(node).current_if(current.contains(&node));
        let (born, roots) = (self.merges.leaves + merges, self.merges.queue(merges).collect());
        CodeForest { tree: &self.merges.tree, born, roots, signs: BINARY, label: Box::new(label) }
    }

    fn finished_forest(&self) -> CodeForest<'_> {
        let tree = &self.merges.tree;
        let label = Box::new(|node| self.label(node));
        CodeForest { tree, born: tree.nodes.len(), roots: vec![tree.root as usize], signs: BINARY, label }
    }

    fn tree_pane(&self, walk: Option<NodeId>) -> Pane<'_> {
        Pane::main(say!("pane-code-tree"), Tree::new(self.finished_forest(), self.extents[1]).walk_to(walk)).passing()
    }

    pub(super) fn merging_board(&self, step: usize) -> Board<'_> {
        let event = self.trace.at(step);
        let (merges, current) = match event {
            Some(Event::Took { first, second }) => {
                (self.merges.before_taking(first), vec![first as usize, second as usize])
            }
            Some(Event::Joined { node }) => (self.merges.number_of(node), vec![node as usize]),
            _ => (0, Vec::new()),
        };
        let forest =
            if event == Some(Event::Lone) { self.finished_forest() } else { self.forest(merges, current.clone()) };
        let trees = Tree::new(forest, self.extents[0]).follow(current.first().copied());

        let longest = |merges: usize| line_width(&self.notation(merges, &[], usize::MAX));
        let size = Size { width: longest(0).max(longest(self.merges.leaves - 1)) + 2, height: self.merges.leaves };
        let line =
            move |line: usize, width: usize| self.notation(line, if line == merges { &current } else { &[] }, width);
        vec![
            Pane::main(say!("pane-queue"), trees).status(say!("status-trees", count = self.merges.leaves - merges)),
            Pane::result(say!("pane-brackets"), Listing::new(size, line).written(merges + 1)),
        ]
    }

    /// The queue after some merges in bracket notation, or a little more of it than `width` columns.
    fn notation(&self, merges: usize, marked: &[NodeId], width: usize) -> Line {
        let is_last = merges + 1 == self.merges.leaves;
        let (mut line, mut used) = (Line::new(), 0);
        for (place, root) in self.merges.queue(merges).enumerate() {
            if used > width {
                line.push(Cell::sign("…"));
                return line;
            }
            line.extend((!is_last).then(|| Cell::sign(if place == 0 { "⟨" } else { ", " }).role(Role::Faint)));
            let tree = Cell::from(self.bracketed(root, width - used)).role_if(marked.contains(&root), Role::Marked);
            used += tree.width() + 1;
            line.push(tree);
        }
        line.extend((!is_last).then(|| Cell::sign("⟩").role(Role::Faint)));
        line
    }

    fn bracketed(&self, root: NodeId, width: usize) -> String {
        let (mut text, mut stack) = (String::new(), vec![(root, 0)]);
        // A column is at most a few bytes, so this stops soon after the width has been passed.
        while let Some((node, child)) = stack.pop().filter(|_| text.len() / 4 <= width) {
            let [open, close] = BRACKETS[self.merges.heights[node] % BRACKETS.len()];
            let children = self.merges.tree.nodes[node].children;
            match (child, children.get(child).copied().flatten()) {
                (0, None) => text.extend([open, &self.label(node).text, close]),
                (_, None) => text.push_str(close),
                (_, Some(next)) => {
                    text.push_str(&if child == 0 { open.into() } else { self.label(node).text });
                    stack.extend([(node, child + 1), (next as usize, 0)]);
                }
            }
        }
        text + &if stack.is_empty() { "".into() } else { Cell::sign("…").text }
    }

    pub(super) fn codes_board(&self, step: usize) -> Board<'_> {
        let walk = match self.trace.at(step) {
            Some(Event::Visited { node } | Event::Assigned { node }) => Some(node as usize),
            Some(Event::WalkBegun) => Some(self.merges.tree.root as usize),
            _ => None,
        };
        let current = walk.filter(|&node| node < self.merges.leaves);
        let latest_leaf =
            || (0..self.merges.leaves).find(|&leaf| self.merges.assigned_at[leaf] == self.latest_assignment(step));
        let table = self.code_table(step, current).focus(current.or_else(latest_leaf).unwrap_or(0));
        let is_complete = self.merges.assigned_at.iter().all(|&assigned| assigned <= step);
        let total =
            if is_complete { say!("status-bits", bits = self.unit.write(self.sizes.huffman)) } else { String::new() };
        vec![self.tree_pane(walk), Pane::result(say!("pane-code-table"), table).status(total)]
    }

    /// The latest step that wrote a code word, so that the table stays where it was while the walk goes on.
    fn latest_assignment(&self, step: usize) -> usize {
        self.merges.assigned_at.iter().copied().filter(|&assigned| assigned <= step).max().unwrap_or(0)
    }

    fn code_table(&self, step: usize, current: Option<usize>) -> Table<'_> {
        let Self { merges, sent, unit, .. } = self;
        let widest = |amount: u128| unit.width(amount);
        let headings = [
            Heading::symbol(say!("heading-symbol"), sent.alphabet.width()),
            Heading::number(say!("heading-weight"), widest(merges.weights[merges.tree.root as usize].into())),
            Heading::text(say!("heading-code"), sent.longest_word()),
            Heading::number(say!("heading-bits"), widest(self.sizes.huffman)),
        ];
        Table::new(headings, merges.leaves, move |leaf| {
            let Some(symbol) = merges.tree.symbol(leaf as u32) else { return Vec::new() };
            let (weight, word) = (merges.weights[leaf], sent.word(symbol));
            let mut row = vec![Cell::new(sent.alphabet.show(symbol)).role(Role::Strong), Cell::new(unit.write(weight))];
            if merges.assigned_at[leaf] <= step {
                let bits = unit.write(u128::from(weight) * word.len() as u128);
                row.extend([Cell::new(word).role(Role::Strong).current_if(current == Some(leaf)), Cell::new(bits)]);
            }
            row
        })
    }

    fn coding_event(&self, step: usize) -> Option<code::Event> {
        if let Some(Event::Coding(event)) = self.trace.at(step) { Some(event) } else { None }
    }

    pub(super) fn encoding_board(&self, step: usize) -> Board<'_> {
        let (mut board, symbol) = self.sent.encoding_panes(self.coding_event(step), say!("note-needs-tree"));
        let leaves = &self.merges.tree.nodes[..self.merges.leaves];
        let current = symbol.map(|_| leaves.partition_point(|leaf| leaf.symbol < symbol));
        board.push(Pane::aside(say!("pane-code-table"), self.code_table(step, current).focus(current.unwrap_or(0))));
        board
    }

    pub(super) fn decoding_board(&self, step: usize) -> Board<'_> {
        let event = self.coding_event(step);
        let (read, walk) = self.sent.walk_after(event, &self.merges.tree);
        vec![self.sent.decoding_pane(read, event.is_some()).note(Cell::faint(self.size_note())), self.tree_pane(walk)]
    }

    pub(super) fn size_note(&self) -> String {
        let [bits, fixed] = [self.sizes.huffman, self.sizes.fixed].map(|size| self.unit.write(size));
        say!("huffman-size", bits = Figure(bits), fixed, bound = tenths(self.sizes.entropy_bound))
    }
}
