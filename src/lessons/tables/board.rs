//! The table, with the cells that one is made from, or with the walk back.

use std::rc::Rc;

use super::TableLesson;
use super::recurrence::{Candidate, Recurrence};
use crate::algorithms::tables::{Direction, Move, Position, at};
use crate::board::{Board, Cell, Grid, Heading, Pane, Role, Row, Table, digits, widest};
use crate::text::{glyphs, text};

const ARROWS: [&str; 3] = ["↖", "↑", "←"];

fn arrow(direction: Direction) -> String {
    glyphs(ARROWS[direction as usize]).into_owned()
}

fn arrow_width() -> usize {
    widest(ARROWS.map(glyphs))
}

impl<R: Recurrence> TableLesson<R> {
    /// The table with its margins. `look` draws a cell.
    fn grid<'a>(
        &'a self,
        focus: Position,
        cell_width: usize,
        look: impl Fn(Position) -> Cell + 'a,
    ) -> Grid<'a> {
        let table = &self.solution.table;
        let facts = self.recurrence.row_facts();
        let mut margins = vec![digits(table.rows - 1)];
        margins.extend(facts.iter().map(|fact| fact.width.max(fact.name.len())));

        let mut names = vec![Cell::label("i")];
        names.extend(facts.iter().map(|fact| Cell::label(fact.name)));

        // The last column of the margin names the rows of the head, and is empty below them.
        let mut grid = Grid::new(table.columns, cell_width);
        let column_index = Cell::label(R::COLUMN_INDEX);
        match self.recurrence.strings() {
            Some(strings) => {
                let letter = move |j: usize| match j {
                    0 => Cell::default(),
                    _ => Cell::new(strings.y_letter(j))
                        .role(Role::Strong)
                        .role_if(j == focus.column, Role::Marked),
                };
                names.push(Cell::label("Y"));
                grid = grid
                    .ruler_after(vec![Cell::default(), Cell::default(), column_index], 0)
                    .head(Row::new(names, letter))
                    .cells_at_least(strings.alphabet.width());
            }
            None => {
                names.push(column_index);
                grid = grid.ruler_after(names, 0);
            }
        }

        let look = Rc::new(look);
        let row = move |row: usize| {
            let mut lead = vec![Cell::label(row)];
            for fact in &facts {
                let text = if row == 0 {
                    String::new()
                } else {
                    (fact.of_row)(row)
                };
                lead.push(
                    Cell::from(text)
                        .role(Role::Strong)
                        .role_if(row == focus.row, Role::Marked),
                );
            }
            lead.push(Cell::default());
            let look = Rc::clone(&look);
            Row::new(lead, move |column| look(at(row, column)))
        };
        grid.body(table.rows, table.rows, row)
            .margins(&margins, 0)
            .focus_row(focus.row)
            .focus_columns(focus.column.saturating_sub(1)..focus.column + 1)
    }

    /// The first of the best candidates stands out from the others.
    fn roles(&self, cell: Position, candidates: &[Candidate]) -> Vec<Role> {
        let table = &self.solution.table;
        let best = candidates
            .iter()
            .position(|candidate| candidate.value(table) == table[cell]);
        let role = |index: usize| {
            if best == Some(index) {
                Role::Good
            } else {
                Role::Marked
            }
        };
        (0..candidates.len()).map(role).collect()
    }

    pub(super) fn filling_board(&self, written: Option<Position>) -> Board<'_> {
        let table = &self.solution.table;
        let current = written.unwrap_or(at(0, 0));
        let candidates = written
            .map(|cell| self.recurrence.candidates(cell))
            .unwrap_or_default();
        let sources: Vec<Position> = candidates
            .iter()
            .map(|candidate| candidate.source)
            .collect();
        let roles = self.roles(current, &candidates);
        let look = move |cell: Position| {
            if let Some(index) = sources.iter().position(|&source| source == cell) {
                Cell::new(table[cell]).role(roles[index])
            } else if cell <= current || cell.row == 0 || cell.column == 0 {
                Cell::new(table[cell]).current_if(written == Some(cell))
            } else {
                Cell::default()
            }
        };
        let grid = self.grid(current, self.digits, look);
        vec![
            Pane::main(text!("pane-table-named", table = R::LETTER), grid)
                .left_out_of_print()
                .for_this_phase_only(),
            Pane::aside(
                text!("pane-ways-to-cell"),
                self.candidates_table(current, candidates),
            ),
        ]
    }

    fn candidates_table(&self, cell: Position, candidates: Vec<Candidate>) -> Table<'_> {
        let table = &self.solution.table;
        let headings = [
            Heading::text(
                text!("heading-made-from"),
                arrow_width() + 1 + R::name_of(table.last()).len(),
            ),
            Heading::text(text!("heading-way"), self.recurrence.meaning_width()),
            Heading::number(text!("heading-gives"), 3 * self.digits + " +  = ".len()),
        ];
        let count = candidates.len();
        let roles = self.roles(cell, &candidates);
        let row = move |index: usize| {
            let candidate = &candidates[index];
            let Candidate { source, gain, .. } = *candidate;
            let direction = Move {
                from: cell,
                to: source,
            }
            .direction();
            let sum = match gain {
                0 => table[source].to_string(),
                _ => format!("{} + {gain} = {}", table[source], candidate.value(table)),
            };
            vec![
                Cell::from(format!("{} {}", arrow(direction), R::name_of(source)))
                    .role(roles[index]),
                Cell::new(&candidate.meaning),
                Cell::from(sum).role_if(roles[index] == Role::Good, Role::Good),
            ]
        };
        Table::new(headings, R::MOST_CANDIDATES, row).written(count)
    }

    /// Where the walk stands after some moves.
    pub(super) fn reached(&self, made: usize) -> Position {
        self.solution.moves[..made]
            .last()
            .map_or(self.solution.table.last(), |step| step.to)
    }

    pub(super) fn walking_board(&self, made: usize) -> Board<'_> {
        let table = &self.solution.table;
        let moves = &self.solution.moves[..made];
        let reached = self.reached(made);
        let look = move |cell: Position| {
            let left_by = moves
                .binary_search_by(|step| cell.cmp(&step.from))
                .ok()
                .map(|index| moves[index].direction());
            let role = match left_by {
                Some(Direction::Diagonal) => Role::Good,
                Some(Direction::Up | Direction::Left) => Role::Marked,
                None => Role::Plain,
            };
            let sign = left_by.map(arrow).unwrap_or_default();
            Cell::from(format!("{sign}{}", table[cell]))
                .role(role)
                .current_if(cell == reached)
        };
        let grid = self.grid(reached, arrow_width() + self.digits, look);
        vec![
            Pane::main(text!("pane-table-named", table = R::LETTER), grid)
                .printed_under(text!("printed-table-and-walk", table = R::LETTER)),
            self.recurrence.findings(&self.solution, made),
        ]
    }
}
