//! The file's bytes, with the bits in hand marked, and the boards of a block's lengths.

use super::code_board::code_table;
use super::lesson::{Code, DeflateLesson, code_rows, start_of, whole_phase};
use super::{Now, names};
use crate::algorithms::coding::deflate::symbols::HEADER_ORDER;
use crate::algorithms::coding::deflate::{self, Event};
use crate::board::{Board, Cell, Grid, Listing, Pane, Role, Row, Size, Strip, line_width, widest};
use crate::text::{glyphs, text};

const BYTES_SEEN: usize = 7;
/// The view moves on by this many bytes, which leaves room for the longest word and its extra bits.
const BYTES_IN_A_MOVE: usize = 3;
const BYTE_COLUMNS: usize = 1 + 8;

impl DeflateLesson {
    pub(super) fn file_pane(&self, now: Now<'_>, code: &Code) -> Pane<'static> {
        let file = &self.archive.bytes;
        let piece = now.event.and_then(|event| code.piece(event));
        let in_hand = match &piece {
            Some(piece) => piece.main.start..piece.extra.end,
            None => {
                let next = now.event.into_iter().chain(now.later()).find_map(start_of);
                let next = next.unwrap_or(8 * file.len());
                next..next
            }
        };
        let is_damaged = matches!(now.event, Some(Event::Damaged { .. }));
        let current_byte = (in_hand.start / 8).min(file.len() - 1);
        let first_byte = (current_byte - current_byte % BYTES_IN_A_MOVE)
            .min(file.len().saturating_sub(BYTES_SEEN));

        let labels = [
            text!("heading-byte"),
            text!("heading-hex"),
            text!("heading-bits"),
            String::new(),
        ];
        let margin = widest(&labels);
        let [mut offsets, mut digits, mut bits, mut pointers] =
            labels.map(|label| vec![Cell::label(format_args!("{label:>margin$}"))]);
        for offset in first_byte..file.len().min(first_byte + BYTES_SEEN) {
            let is_known = |bit: usize| !self.is_encoder || bit < in_hand.end;
            let is_at_fault = is_damaged && offset == current_byte;
            let hex = if is_known(8 * offset + 7) {
                names::hex(file[offset])
            } else {
                String::new()
            };
            offsets.push(Cell::label(format_args!(
                " {:^8}",
                self.archive.offset_in_file(offset)
            )));
            digits.push(
                Cell::new(format_args!(" {hex:^8}"))
                    .role_if(8 * offset >= in_hand.end, Role::Faint),
            );
            bits.push(Cell::new(" "));
            pointers.push(Cell::new(" "));
            for bit in (8 * offset..8 * offset + 8).rev() {
                let (role, pointer) = match &piece {
                    _ if is_at_fault => (Role::Alert, "!"),
                    Some(piece) if piece.main.contains(&bit) => (Role::Marked, "^"),
                    Some(piece) if piece.extra.contains(&bit) => (Role::Good, "+"),
                    _ if bit < in_hand.end => (Role::Plain, " "),
                    _ => (Role::Faint, " "),
                };
                let digit = if is_known(bit) {
                    Cell::from(names::bits_of(file, bit..bit + 1))
                } else {
                    Cell::sign("·")
                };
                bits.push(digit.role(role));
                pointers.push(Cell::new(pointer).role(role));
            }
        }
        let lines = [offsets, digits, bits, pointers];
        let size = Size {
            width: margin + BYTE_COLUMNS * BYTES_SEEN,
            height: lines.len(),
        };
        Pane::main(
            text!("pane-file"),
            Listing::new(size, move |line, _| lines[line].clone()),
        )
        .left_out_of_print()
    }

    pub(super) fn length_code_board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let given: Vec<(usize, u8)> = whole_phase(now)
            .filter_map(|(step, event)| match event {
                Event::LengthOfLength { length, .. } => Some((step, length)),
                _ => None,
            })
            .collect();
        let columns = given.len();
        let length = move |column: usize| match given[column] {
            (step, length) if step <= now.step => Cell::new(length)
                .role(if length > 0 {
                    Role::Strong
                } else {
                    Role::Faint
                })
                .current_if(step == now.step),
            _ => Cell::default(),
        };
        let lengths = Grid::new(columns, 2)
            .head(Row::labelled(text!("heading-symbol"), |column| {
                Cell::label(HEADER_ORDER[column])
            }))
            .head(Row::labelled(text!("heading-length"), length));
        vec![
            self.file_pane(now, &Code::Fixed),
            Pane::result(text!("pane-length-code-lengths"), lengths)
                .for_this_phase_only()
                .left_out_of_solution(),
            Pane::result(text!("pane-length-code"), code_table(now, code_rows(now)))
                .for_this_phase_only()
                .left_out_of_solution(),
        ]
    }

    pub(super) fn lengths_board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let code = Code::at(now);
        let mut runs = Vec::new();
        let mut done = 0;
        let mut first = 0;
        let literals = self.literals_given(now);
        for (step, event) in whole_phase(now) {
            if let Event::Lengths { length, count, .. } = event {
                let symbols = run_name(first, count.into(), literals);
                first += usize::from(count);
                done += usize::from(step <= now.step);
                let run = Cell::from(format!("{symbols}:{length}"));
                runs.push(
                    run.role(if length > 0 {
                        Role::Strong
                    } else {
                        Role::Faint
                    })
                    .current_if(step == now.step),
                );
            }
        }
        let strip = Strip::varied(
            runs.len(),
            line_width(&runs),
            move |run| [runs[run].clone()],
        )
        .written(done);
        let mut board = vec![
            self.file_pane(now, &code),
            Pane::result(text!("pane-word-lengths"), strip)
                .for_this_phase_only()
                .left_out_of_solution(),
        ];
        if let Code::Own(rows) = code {
            board.push(Pane::aside(
                text!("pane-length-code"),
                code_table(now, rows),
            ));
        }
        board
    }

    /// How many of the block's lengths are those of literals. The distances' follow them.
    pub(super) fn literals_given(&self, now: Now<'_>) -> usize {
        let given = now.so_far().find_map(|event| match event {
            Event::Field {
                field: deflate::Field::LiteralCount,
                start,
                ..
            } => Some(self.number_at(start as usize, 5)),
            _ => None,
        });
        257 + given.expect("a block counts its lengths before it gives them") as usize
    }
}

/// The symbols that a run of lengths is for, as in `69–255`.
pub fn run_name(first: usize, count: usize, literals: usize) -> String {
    let name = |index: usize| match index.checked_sub(literals) {
        Some(number) => names::symbol_number(deflate::Table::Distances, number as u16),
        None => index.to_string(),
    };
    if count == 1 {
        name(first)
    } else {
        format!("{}{}{}", name(first), glyphs("–"), name(first + count - 1))
    }
}
