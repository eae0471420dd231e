//! The plot with the running figures, and the totals above how each is counted.

use super::{ComparisonLesson, name};
use crate::board::{Board, Cell, Grid, Heading, Listing, Pane, Plot, Role, Row, Size, Table, line_width};
use crate::lessons::coding::tenths;
use crate::lessons::contest;
use crate::words::{grouped, say, tell};

/// A colour for each code, and the last for the entropy bound.
const ROLES: [Role; 6] = [Role::Plain, Role::Good, Role::Label, Role::Marked, Role::Alert, Role::Faint];
const BOUND: usize = 5;

fn name_cell(curve: usize) -> Cell {
    Cell::from(if curve == BOUND { say!("entropy-bound") } else { name(curve) }).role(ROLES[curve])
}

fn widest_name() -> usize {
    (0..ROLES.len()).map(|curve| name_cell(curve).width()).max().unwrap_or(0)
}

/// A code's figure, which stands out if none is less.
fn figure(bits: &[usize; 5], code: usize) -> Cell {
    Cell::from(grouped(bits[code])).role_if(bits[code] == bits[contest::winner(bits)], Role::Good)
}

impl ComparisonLesson {
    fn bound(&self, read: usize) -> f64 {
        read as f64 * self.costs.entropy
    }

    fn bound_cell(&self, read: usize) -> Cell {
        let bound = self.bound(read);
        Cell::faint(if bound < 100.0 { tenths(bound) } else { grouped(bound.round() as usize) })
    }

    fn figure_width(&self) -> usize {
        grouped(self.costs.totals_with_tables().into_iter().max().unwrap_or(0)).len().max(4)
    }

    pub(super) fn reading_board(&self, read: usize) -> Board<'_> {
        let value = move |curve: usize, read: usize| match curve {
            BOUND => self.bound(read),
            code => self.costs.bits(read)[code] as f64,
        };
        let (bits, width) = (self.costs.bits(read), widest_name() + 1 + self.figure_width());
        let label = |curve: usize| {
            let figure = if curve == BOUND { self.bound_cell(read) } else { figure(&bits, curve) };
            let name = name_cell(curve);
            Cell::new(format_args!("{}{:>2$}", name.text, figure.text, width - name.width())).role(ROLES[curve])
        };
        let plot = Plot::new((0..ROLES.len()).map(label).collect(), read, self.text.len(), value);
        // One line, however long the text: the room belongs to the plot.
        let letter = move |at: usize| {
            Cell::new(self.alphabet.show(self.text[at])).role_if(at >= read, Role::Faint).current_if(at + 1 == read)
        };
        let text = Grid::new(self.text.len(), self.alphabet.width()).head(Row::new([], letter));
        vec![
            Pane::aside(say!("pane-text"), text.focus_column(read.saturating_sub(1))),
            Pane::main(say!("pane-plot"), plot).unasked(),
        ]
    }

    pub(super) fn totals_board(&self) -> Board<'_> {
        let (totals, with_tables, width) = (self.costs.totals(), self.costs.totals_with_tables(), self.figure_width());
        let row = move |code: usize| match code {
            BOUND => vec![name_cell(code).role(Role::Label), self.bound_cell(self.text.len())],
            _ => {
                let table = Cell::from(grouped(self.costs.tables[code]));
                vec![name_cell(code).role(Role::Label), figure(&totals, code), table, figure(&with_tables, code)]
            }
        };
        let headings = [
            Heading::text("", widest_name()),
            Heading::number(say!("heading-coded"), width),
            Heading::number(say!("heading-table"), width),
            Heading::number(say!("heading-with-table"), width),
        ];
        let methods = self.costs.methods().into_iter().chain([tell!("counted-entropy")]);
        let line = |(code, method)| {
            let name = name_cell(code).role(Role::Label);
            let gap = Cell::from(" ".repeat(widest_name() + 2 - name.width()));
            [vec![name, gap], Cell::line_of(&method)].concat()
        };
        let lines: Vec<_> = methods.enumerate().map(line).collect();
        let size = Size { width: lines.iter().map(|line| line_width(line)).max().unwrap_or(0), height: lines.len() };
        vec![
            Pane::main(say!("pane-totals"), Table::new(headings, ROLES.len(), row)),
            Pane::result(say!("pane-counting"), Listing::new(size, move |index, _| lines[index].clone())).unasked(),
        ]
    }
}
