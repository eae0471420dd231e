//! The boards of a given prefix code.

use super::PrefixLesson;
use crate::algorithms::Symbol;
use crate::algorithms::coding::code;
use crate::algorithms::coding::prefix::Event;
use crate::board::{Board, Cell, Grid, Heading, NodeId, Pane, Role, Row, Table, Tree};
use crate::lessons::coding::code_tree::CodeForest;
use crate::words::{own, say};

/// A cell shows no larger count than this, and a reading no more words than that.
const LARGEST_COUNT: u32 = 9999;
const WORDS_IN_A_READING: usize = 12;

impl PrefixLesson {
    pub(super) fn forest(&self, step: usize) -> CodeForest<'_> {
        let (tree, born) = (self.trie.tree(), 1 + self.added.count_to(step));
        let label = move |node: NodeId| {
            let ended = self.trie.symbols_at(node as u32).iter().filter(|symbol| self.ended_at[symbol.index()] <= step);
            let symbols: Vec<&str> = ended.take(4).map(|&symbol| self.sent.alphabet.show(symbol)).collect();
            let is_inner = tree.nodes[node].children.into_iter().flatten().any(|child| (child as usize) < born);
            match symbols.len() {
                0 => Cell::sign("○").role(Role::Faint),
                count => {
                    Cell::new(symbols.join(",")).role(if count > 1 || is_inner { Role::Alert } else { Role::Strong })
                }
            }
        };
        CodeForest { tree, born, roots: vec![0], signs: self.sent.signs, label: Box::new(label) }
    }

    fn coding_event(&self, step: usize) -> Option<code::Event> {
        if let Some(Event::Coding(event)) = self.trace.at(step) { Some(event) } else { None }
    }

    fn code_table(&self, current: Option<Symbol>) -> Pane<'_> {
        Pane::aside(say!("pane-code-table"), self.sent.table(&self.symbols, self.symbols.len(), current))
    }

    pub(super) fn building_board(&self, step: usize) -> Board<'_> {
        let at_word = if let Some(Event::Clashed { .. }) = self.trace.at(step) { step - 1 } else { step };
        let (symbol, node) = match self.trace.at(at_word) {
            Some(Event::Followed { symbol, node } | Event::Added { symbol, node } | Event::Ended { symbol, node }) => {
                (Some(symbol), Some(node as usize))
            }
            _ => (None, None),
        };
        let clash =
            self.trace.timeline.landmarks.count_to(step).checked_sub(1).map(|latest| self.trie.clashes()[latest]);
        let note = clash.map(|(shorter, longer)| self.clash_note(shorter, longer)).unwrap_or_default();
        let trie = Pane::main(say!("pane-code-trie"), Tree::new(self.forest(step), self.extent).walk_to(node));
        let trie = match self.trie.clashes().first() {
            Some(&(shorter, longer)) => {
                trie.changing_note(Cell::from(note).role(Role::Alert), self.clash_note(shorter, longer).len() + 2)
            }
            None => trie,
        };
        vec![trie, Pane { is_kept: true, ..self.code_table(symbol) }]
    }

    pub(super) fn named_word(&self, symbol: Symbol) -> String {
        format!(
            "{} = {}",
            self.sent.alphabet.show(symbol),
            self.sent.quote(self.sent.code.word(symbol).unwrap_or_default())
        )
    }

    fn clash_note(&self, shorter: Symbol, longer: Symbol) -> String {
        say!("prefix-clash-note", shorter = self.named_word(shorter), longer = self.named_word(longer))
    }

    pub(super) fn encoding_board(&self, step: usize) -> Board<'_> {
        let (mut board, current) = self.sent.encoding_panes(self.coding_event(step), say!("note-needs-table"));
        board.push(self.code_table(current));
        board
    }

    pub(super) fn decoding_board(&self, step: usize) -> Board<'_> {
        let event = self.coding_event(step);
        let (read, walk) = self.sent.walk_after(event, self.trie.tree());
        let trie = Tree::new(self.forest(step), self.extent).walk_to(walk);
        vec![
            self.sent.decoding_pane(read, event.is_some()).note(Cell::faint(self.size_note())),
            Pane::main(say!("pane-code-trie"), trie).passing(),
        ]
    }

    /// The number of readings of the bits from a position on.
    pub(super) fn ways(&self, position: usize) -> u32 {
        let step = self.trace.timeline.phases[1].first_step + self.sent.received.len() - position;
        if let Some(Event::Counted { ways, .. }) = self.trace.at(step) { ways } else { 1 }
    }

    pub(super) fn readings_board(&self, step: usize) -> Board<'_> {
        let sent = &self.sent;
        let (n, done) = (sent.received.len(), step - self.trace.timeline.phases[1].first_step);
        let (first_counted, listed) = (n.saturating_sub(done), done.saturating_sub(n).min(self.readings.len()));
        let count = move |position: usize| match self.ways(position) {
            _ if position < first_counted => Cell::default(),
            ways if ways > LARGEST_COUNT => Cell::sign("…").current_if(position + done == n),
            ways => Cell::new(ways).role_if(ways == 0, Role::Faint).current_if(position + done == n),
        };
        let bit = move |position: usize| {
            sent.received.get(position).map(|&bit| Cell::new(sent.signs[usize::from(bit)])).unwrap_or_default()
        };
        let widest = if n > 64 {
            LARGEST_COUNT
        } else {
            (0..n).map(|position| self.ways(position)).max().unwrap_or(1).min(LARGEST_COUNT)
        };
        let counts = Grid::new(n + 1, widest.to_string().len())
            .head(Row::labelled(say!("heading-sign"), bit))
            .head(Row::labelled(say!("heading-ways"), count))
            .focus_columns(first_counted..(first_counted + 4).min(n + 1));

        let cut = |reading: &[Symbol]| {
            let words = reading.iter().take(WORDS_IN_A_READING).map(|&symbol| sent.word(symbol));
            words
                .chain((reading.len() > WORDS_IN_A_READING).then(|| own("…").into_owned()))
                .collect::<Vec<_>>()
                .join(" ")
        };
        let rows: Vec<[Cell; 2]> =
            self.readings.iter().map(|reading| [sent.alphabet.quote(reading).into(), cut(reading).into()]).collect();
        let widest = |column: usize| rows.iter().map(|row| row[column].width()).max().unwrap_or(0);
        let headings = [
            Heading::number("", 2),
            Heading::text(say!("heading-reading"), widest(0)),
            Heading::text(say!("heading-words"), widest(1)),
        ];
        let row = move |row: usize| {
            let [reading, words] = rows[row].clone();
            vec![Cell::label(row + 1), reading.role(Role::Strong).current_if(done == n + row + 1), words]
        };
        vec![
            Pane::result(say!("pane-ways"), counts),
            Pane::main(say!("pane-readings"), Table::new(headings, self.readings.len(), row).written(listed)),
            self.code_table(None),
        ]
    }
}
