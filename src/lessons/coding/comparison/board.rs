//! The plot with the running figures, and the totals above how each is counted.

use super::{Code, CodeScores, Comparison};
use crate::board::{Board, Cell, Grid, Heading, Listing, Pane, Plot, Role, Row, Table, widest};
use crate::lessons::coding::sums::{hundredths, tenths};
use crate::lessons::contest::Contestant;
use crate::text::{glyphs, grouped, sentence, text};

/// A curve of the plot, and a row of the totals.
#[derive(Clone, Copy)]
enum Curve {
    Code(Code),
    EntropyBound,
}

const CURVES: usize = Code::ALL.len() + 1;

impl Curve {
    fn at(index: usize) -> Self {
        Code::ALL
            .get(index)
            .map_or(Self::EntropyBound, |&code| Self::Code(code))
    }

    fn all() -> impl Iterator<Item = Self> {
        (0..CURVES).map(Self::at)
    }

    fn name(self) -> String {
        match self {
            Self::Code(code) => code.name(),
            Self::EntropyBound => text!("entropy-bound"),
        }
    }

    fn colour(self) -> Role {
        match self {
            Self::Code(Code::Fixed) => Role::Plain,
            Self::Code(Code::Huffman) => Role::Good,
            Self::Code(Code::Lzw) => Role::Label,
            Self::Code(Code::Lz78) => Role::Marked,
            Self::Code(Code::Lz77) => Role::Alert,
            Self::EntropyBound => Role::Faint,
        }
    }
}

fn widest_name() -> usize {
    widest(Curve::all().map(Curve::name))
}

/// A code's figure, which stands out if none is less.
fn figure(bits: CodeScores, code: Code) -> Cell {
    Cell::from(grouped(bits.of(code))).role_if(bits.of(code) == bits.least(), Role::Good)
}

impl Comparison {
    fn bound(&self, read: usize) -> f64 {
        read as f64 * self.costs.entropy
    }

    fn show_bound(&self, read: usize) -> String {
        let bound = self.bound(read);
        if bound < 100.0 {
            tenths(bound)
        } else {
            grouped(bound.round() as usize)
        }
    }

    fn figure_width(&self) -> usize {
        grouped(self.costs.totals_with_tables().most())
            .len()
            .max("99.9".len())
    }

    pub(super) fn reading_board(&self, read: usize) -> Board<'_> {
        let value = move |curve: usize, read: usize| match Curve::at(curve) {
            _ if read == 0 => None,
            Curve::Code(code) => Some(self.costs.bits_of(code, read) as f64 / read as f64),
            Curve::EntropyBound => Some(self.costs.entropy),
        };
        let label_width = widest_name() + " 10.00".len();
        let label = |curve: usize| {
            let figure = value(curve, read).map(hundredths).unwrap_or_default();
            let name = Cell::from(Curve::at(curve).name());
            let room = label_width - name.width();
            Cell::from(format!("{}{figure:>room$}", name.text)).role(Curve::at(curve).colour())
        };
        // The first few symbols cost far more than the rest, and would flatten everything else.
        let end = self.text.len();
        let settled = [end.div_ceil(4), end.div_ceil(2), end];
        let values = || {
            (0..CURVES)
                .flat_map(|curve| settled.map(|read| value(curve, read)))
                .flatten()
        };
        let range = values().fold(f64::MAX, f64::min) as usize
            ..=values().fold(0.0, f64::max).ceil() as usize;
        let plot = Plot {
            names: (0..CURVES).map(label).collect(),
            value: Box::new(value),
            end,
            reached: read,
            range,
            axis_title: text!("axis-symbols-read"),
        };

        // One line, however long the text: the room belongs to the plot.
        let letter = move |position: usize| {
            Cell::new(self.alphabet.show(self.text[position]))
                .role_if(position >= read, Role::Faint)
                .current_if(position + 1 == read)
        };
        let text = Grid::new(self.text.len(), self.alphabet.width())
            .head(Row::new([], letter))
            .focus_column(read.saturating_sub(1));
        vec![
            Pane::aside(text!("pane-text-t"), text),
            Pane::main(text!("pane-plot"), plot).left_out_of_solution(),
        ]
    }

    pub(super) fn totals_board(&self) -> Board<'_> {
        vec![
            Pane::main(text!("pane-totals"), self.totals_table()),
            Pane::result(text!("pane-counting"), self.methods()),
        ]
    }

    fn totals_table(&self) -> Table<'_> {
        let row = move |row: usize| {
            let curve = Curve::at(row);
            let name = Cell::label(curve.name());
            match curve {
                Curve::Code(code) => vec![
                    name,
                    figure(self.costs.totals(), code),
                    Cell::from(grouped(self.costs.tables.of(code))),
                    figure(self.costs.totals_with_tables(), code),
                ],
                Curve::EntropyBound => vec![name, Cell::faint(self.show_bound(self.text.len()))],
            }
        };
        let width = self.figure_width();
        let headings = [
            Heading::text(text!("heading-code"), widest_name()),
            Heading::number(text!("heading-coded"), width),
            Heading::number(text!("heading-table"), width),
            Heading::number(text!("heading-with-table"), width),
        ];
        Table::new(headings, CURVES, row)
    }

    fn methods(&self) -> Listing<'static> {
        let indent = widest_name() + 2;
        let mut lines = Vec::new();
        for curve in Curve::all() {
            let method = match curve {
                Curve::Code(code) => self.costs.method(code),
                Curve::EntropyBound => {
                    let n = self.text.len();
                    sentence!(
                        "counted-entropy",
                        sum = format!(
                            "{} {} {} = {}",
                            grouped(n),
                            glyphs("×"),
                            hundredths(self.costs.entropy),
                            self.show_bound(n)
                        )
                    )
                }
            };
            let name = Cell::label(curve.name());
            let gap = Cell::from(" ".repeat(indent - name.width()));
            lines.push([vec![name, gap], Cell::line_of(&method)].concat());
        }
        Listing::of_lines(lines)
    }
}
