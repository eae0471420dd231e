//! A block's own code: its counts, Huffman's trees, the canonical words, and what it all costs.

use itertools::Itertools;

use super::lesson::{CodeRow, DeflateLesson, code_rows, latest_phase, symbol_of, whole_phase};
use super::{Now, Phase, names};
use crate::algorithms::Symbol;
use crate::algorithms::coding::code::CodeTree;
use crate::algorithms::coding::deflate::lengths::WeightedTree;
use crate::algorithms::coding::deflate::{self, Event, Kind, canonical};
use crate::arena::NodeId;
use crate::board::{Bar, Bars, Board, Cell, Extent, Heading, Pane, Role, Table, Tree, widest};
use crate::lessons::coding::code_tree::CodeForest;
use crate::text::{grouped, text};

/// The trees that a phase shows, one after the other.
pub struct Trees {
    all: Vec<ShownTree>,
    extent: Extent,
}

struct ShownTree {
    first_step: usize,
    table: deflate::Table,
    tree: CodeTree,
    /// By node. A canonical tree has none.
    weights: Vec<u64>,
}

impl ShownTree {
    fn of_weights(first_step: usize, table: deflate::Table, weighted: &WeightedTree) -> Self {
        let mut weights: Vec<u64> = weighted.weights.iter().map(|&(_, weight)| weight).collect();
        for node in &weighted.tree.nodes.values()[weights.len()..] {
            weights.push(node.children().map(|child| weights[child.index()]).sum());
        }
        Self {
            first_step,
            table,
            tree: weighted.tree.clone(),
            weights,
        }
    }

    fn leaf(&self, number: u16) -> Option<NodeId> {
        self.tree
            .nodes
            .ids()
            .find(|&node| self.tree.nodes[node].symbol == Some(Symbol::at(number.into())))
    }

    /// Its first `made` nodes.
    fn forest(&self, made: usize) -> CodeForest<'_> {
        let name = |node: NodeId| {
            Some(names::short_name(
                self.table,
                self.tree.nodes[node].symbol?.index() as u16,
            ))
        };
        let weight = |node: NodeId| self.weights.get(node.index());
        let label = move |node: NodeId| match (name(node), weight(node)) {
            (Some(name), Some(weight)) => Cell::from(format!("{name}/{weight}")).role(Role::Strong),
            (Some(name), None) => Cell::from(name).role(Role::Strong),
            (None, Some(weight)) => Cell::new(weight),
            (None, None) => Cell::sign("○").role(Role::Faint),
        };
        CodeForest {
            tree: &self.tree,
            made,
            roots: vec![self.tree.root],
            signs: ['0', '1'],
            label: Box::new(label),
            narrow_leaf: Box::new(move |node| Some([name(node)?, weight(node)?.to_string()])),
        }
    }
}

impl Trees {
    fn new(all: Vec<ShownTree>) -> Box<Self> {
        let extents = all
            .iter()
            .map(|shown| Extent::of(&shown.forest(shown.tree.nodes.len())));
        Box::new(Self {
            extent: extents
                .reduce(Extent::max)
                .expect("every block has an end symbol"),
            all,
        })
    }

    fn at(&self, step: usize) -> &ShownTree {
        self.all
            .iter()
            .rfind(|shown| shown.first_step <= step)
            .unwrap_or(&self.all[0])
    }
}

#[derive(Clone, Copy)]
struct Count {
    step: usize,
    table: deflate::Table,
    number: u16,
    count: u32,
}

fn counts(now: Now<'_>) -> Vec<Count> {
    let count = |(step, event)| match event {
        Event::Counted {
            table,
            number,
            count,
        } => Some(Count {
            step,
            table,
            number,
            count,
        }),
        _ => None,
    };
    whole_phase(latest_phase(now, Phase::Count))
        .filter_map(count)
        .collect()
}

fn huffman_trees(now: Now<'_>) -> Box<Trees> {
    let counts = counts(now);
    let mut all = Vec::new();
    for table in deflate::Table::OF_CONTENTS {
        let is_own = |&(_, event): &(usize, Event)| matches!(event, Event::Halved { table: own, .. } | Event::Measured { table: own, .. } if own == table);
        let Some((first_step, _)) = whole_phase(now).find(is_own) else {
            continue;
        };
        let weights = counts.iter().filter(|count| count.table == table);
        let mut weighted = WeightedTree::new(
            weights
                .map(|count| (Symbol::at(count.number.into()), count.count.into()))
                .collect(),
        );
        // The tree of the literals is there as soon as the phase begins.
        all.push(ShownTree::of_weights(
            if all.is_empty() { 0 } else { first_step },
            table,
            &weighted,
        ));
        for (step, event) in whole_phase(now).filter(is_own) {
            if let Event::Halved { .. } = event {
                weighted = weighted.halved();
                all.push(ShownTree::of_weights(step, table, &weighted));
            }
        }
    }
    Trees::new(all)
}

fn canonical_trees(rows: &[CodeRow]) -> Box<Trees> {
    let tree = |rows: &[CodeRow]| ShownTree {
        first_step: rows[0].step,
        table: rows[0].table,
        tree: canonical::tree(&rows.iter().map(|row| row.word).collect_vec()),
        weights: Vec::new(),
    };
    Trees::new(rows.chunk_by(|a, b| a.table == b.table).map(tree).collect())
}

/// The two columns that name a symbol. Bytes are narrow, so only the other meanings are measured.
fn symbol_headings(symbols: impl Iterator<Item = (deflate::Table, u16)>) -> [Heading; 2] {
    let wide = symbols.filter(|&(table, number)| table.values(number).is_some());
    let meanings = widest(wide.map(|(table, number)| names::meaning(table, number)));
    [
        Heading::number("#", 3),
        Heading::text(text!("heading-symbol"), meanings),
    ]
}

fn symbol_cells(table: deflate::Table, number: u16) -> Vec<Cell> {
    vec![
        Cell::label(names::symbol_number(table, number)),
        Cell::from(names::meaning(table, number)),
    ]
}

pub fn counts_pane(now: Now<'_>) -> Pane<'_> {
    let counts = counts(now);
    let done = counts.iter().filter(|count| count.step <= now.step).count();
    let [number, symbol] = symbol_headings(counts.iter().map(|count| (count.table, count.number)));
    let table = Table::new(
        [number, symbol, Heading::number(text!("heading-count"), 5)],
        counts.len(),
        move |row| {
            let Count {
                step,
                table,
                number,
                count,
            } = counts[row];
            let mut cells = symbol_cells(table, number);
            cells.push(
                Cell::new(count)
                    .role(Role::Strong)
                    .current_if(step == now.step),
            );
            cells
        },
    );
    Pane::main(text!("pane-frequencies"), table.written(done)).left_out_of_print()
}

/// The words, as far as they are given out. The one in use is marked.
pub fn code_table(now: Now<'_>, rows: Vec<CodeRow>) -> Table<'_> {
    let in_use = now.event.and_then(symbol_of);
    let is_current =
        move |row: &CodeRow| row.step == now.step || in_use == Some((row.table, row.word.number));
    let focus = rows.iter().position(is_current).unwrap_or(0);
    let longest = rows
        .iter()
        .map(|row| row.word.length)
        .max()
        .map_or(0, usize::from);
    let [number, symbol] = symbol_headings(rows.iter().map(|row| (row.table, row.word.number)));
    let shows_lengths = now.phase == Phase::Codes;
    let mut headings = vec![
        number,
        symbol,
        Heading::text(text!("heading-code"), longest),
    ];
    if shows_lengths {
        headings.insert(2, Heading::number("len", 2));
    }
    let table = Table::new(headings, rows.len(), move |index| {
        let row = rows[index];
        if row.step > now.step && !shows_lengths {
            return Vec::new();
        }
        let mut cells = symbol_cells(row.table, row.word.number);
        if shows_lengths {
            cells.push(Cell::new(row.word.length));
        }
        if row.step <= now.step {
            cells.push(
                Cell::from(names::spell(row.word))
                    .role(Role::Good)
                    .current_if(is_current(&row)),
            );
        }
        cells
    });
    table.focus(focus)
}

pub fn prices_pane(now: Now<'_>) -> Pane<'static> {
    let chosen = match now.event {
        Some(Event::Chose { kind }) => Some(kind),
        _ => None,
    };
    let prices = prices(now);
    let most = prices.iter().map(|price| price.bits).fold(0, usize::max);
    let room = grouped(most).len();
    let bar = |price: &Price| {
        let is_known = price.step <= now.step;
        Bar {
            label: names::kind_name(price.kind),
            figure: format!(
                "{:>room$}",
                if is_known {
                    grouped(price.bits)
                } else {
                    String::new()
                }
            ),
            value: if is_known { price.bits } else { 0 },
            role: if chosen == Some(price.kind) {
                Role::Good
            } else {
                Role::Label
            },
        }
    };
    let bars = Bars::new(prices.iter().map(bar).collect(), most).spaced();
    Pane::main(text!("pane-prices"), bars)
        .for_this_phase_only()
        .left_out_of_solution()
}

pub struct Price {
    step: usize,
    pub kind: Kind,
    pub bits: usize,
}

pub fn prices(now: Now<'_>) -> Vec<Price> {
    let price = |(step, event)| match event {
        Event::Priced { kind, bits } => Some(Price {
            step,
            kind,
            bits: bits as usize,
        }),
        _ => None,
    };
    whole_phase(now).filter_map(price).collect()
}

impl DeflateLesson {
    pub(super) fn huffman_board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let trees = self.trees[now.phase_index()].get_or_init(|| huffman_trees(now));
        let shown = trees.at(now.step);
        let leaf = match now.event {
            Some(Event::Measured { number, .. }) => shown.leaf(number),
            _ => None,
        };
        let tree = Tree::new(shown.forest(shown.tree.nodes.len()), trees.extent).walk_to(leaf);

        let measured = |(step, event)| match event {
            Event::Measured { length, .. } => Some((step, length)),
            _ => None,
        };
        let rows: Vec<(Count, (usize, u8))> = counts(now)
            .into_iter()
            .zip(whole_phase(now).filter_map(measured))
            .collect();
        let focus = rows
            .iter()
            .rposition(|&(_, (step, _))| step <= now.step)
            .unwrap_or(0);
        let [number, symbol] =
            symbol_headings(rows.iter().map(|(count, _)| (count.table, count.number)));
        let headings = [
            number,
            symbol,
            Heading::number(text!("heading-count"), 5),
            Heading::number("len", 2),
        ];
        let table = Table::new(headings, rows.len(), move |row| {
            let (
                Count {
                    table,
                    number,
                    count,
                    ..
                },
                (step, length),
            ) = rows[row];
            let mut cells = symbol_cells(table, number);
            cells.push(Cell::new(count));
            if step <= now.step {
                cells.push(
                    Cell::new(length)
                        .role(Role::Good)
                        .current_if(step == now.step),
                );
            }
            cells
        });
        vec![
            Pane::main(text!("pane-huffman-tree"), tree).left_out_of_print(),
            Pane::result(text!("pane-counts-and-lengths"), table.focus(focus))
                .for_this_phase_only()
                .left_out_of_solution(),
        ]
    }

    pub(super) fn canonical_board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let rows = code_rows(now);
        let trees = self.trees[now.phase_index()].get_or_init(|| canonical_trees(&rows));
        let shown = trees.at(now.step);
        let latest = rows.iter().rfind(|row| row.step <= now.step);
        let leaf = latest.and_then(|row| shown.leaf(row.word.number));
        let made = leaf.unwrap_or(shown.tree.root).index() + 1;
        let tree = Tree::new(shown.forest(made), trees.extent).walk_to(leaf);
        vec![
            Pane::main(text!("pane-canonical-code"), code_table(now, rows)).for_this_phase_only(),
            Pane::aside(text!("pane-code-tree"), tree),
        ]
    }
}
