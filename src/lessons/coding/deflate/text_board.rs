//! The text with a repeat and its source marked: as it is found, and as it is written or read.

use std::ops::Range;

use super::code_board::code_table;
use super::lesson::{Code, DeflateLesson, Tokens, symbol_of, whole_phase};
use super::{Now, names};
use crate::algorithms::coding::deflate::symbols::{END, distance_symbol, length_symbol};
use crate::algorithms::coding::deflate::{self, Event, Kind};
use crate::board::{Board, Cell, Grid, Heading, Pane, Rank, Role, Row, Strip, Table, widest};
use crate::text::{glyphs, text};

/// More tokens stand in equal columns, so that a frame need only work out those in sight.
const MOST_TOKENS_MEASURED: usize = 100;
const WIDEST_REPEAT: usize = "<258,32768>".len();
/// The extra bits of a length and of a distance, with the signs between the four parts.
const MOST_EXTRA_COLUMNS: usize = 5 + 13 + "+,+".len();

/// The fixed code's symbols, in the ranges whose words count up.
pub const FIXED_RANGES: [(deflate::Table, u16, u16); 5] = [
    (deflate::Table::Literals, 0, 143),
    (deflate::Table::Literals, 144, 255),
    (deflate::Table::Literals, 256, 279),
    (deflate::Table::Literals, 280, 285),
    (deflate::Table::Distances, 0, 29),
];

pub fn range_name((table, first, last): (deflate::Table, u16, u16)) -> String {
    format!(
        "{}{}{}",
        names::symbol_number(table, first),
        glyphs("–"),
        names::symbol_number(table, last)
    )
}

/// The index of the range that holds a symbol.
pub fn fixed_range_of(table: deflate::Table, number: u16) -> usize {
    let holds = |&(own, first, last): &(deflate::Table, u16, u16)| {
        own == table && (first..=last).contains(&number)
    };
    FIXED_RANGES
        .iter()
        .position(holds)
        .expect("the ranges hold every symbol")
}

fn fixed_table(now: Now<'_>) -> Table<'static> {
    let in_use = now
        .event
        .and_then(symbol_of)
        .map(|(table, number)| fixed_range_of(table, number));
    let headings = [
        Heading::text(text!("heading-symbols"), "144-255".len()),
        Heading::text(text!("heading-first-word"), 9),
    ];
    let table = Table::new(headings, FIXED_RANGES.len(), move |row| {
        let (table, first, _) = FIXED_RANGES[row];
        let word = Cell::from(names::spell(Code::Fixed.word(table, first)));
        vec![
            Cell::label(range_name(FIXED_RANGES[row])),
            word.role(Role::Good).current_if(in_use == Some(row)),
        ]
    });
    table.focus(in_use.unwrap_or(0))
}

/// Some bytes of the text that repeat those `distance` before them.
#[derive(Clone, Default)]
struct Copy {
    bytes: Range<usize>,
    distance: usize,
}

impl Copy {
    fn new(start: usize, length: u16, distance: u16) -> Self {
        Self {
            bytes: start..start + usize::from(length),
            distance: distance.into(),
        }
    }

    fn source(&self) -> Range<usize> {
        self.bytes.start - self.distance..self.bytes.end - self.distance
    }
}

/// A strip of the phase's tokens. `cells` gives the two lanes of the token of a step, which take at
/// most `widest_token` columns.
fn token_strip<'a>(
    now: Now<'a>,
    tokens: &'a Tokens,
    widest_token: usize,
    cells: impl Fn(Now<'a>) -> [Cell; 2] + 'a,
) -> Strip<'a> {
    let all = tokens.of_phase(now);
    let first = all.start;
    let token = move |index: usize| {
        let then = tokens.nth(now, first + index);
        let [upper, lower] = cells(then);
        [upper.current_if(then.step == now.step), lower]
    };
    let strip = if all.len() > MOST_TOKENS_MEASURED {
        Strip::equal(all.len(), widest_token, token)
    } else {
        let width = (0..all.len())
            .map(|index| widest(token(index).map(|cell| cell.text)))
            .sum();
        Strip::varied(all.len(), width, token)
    };
    strip.written(tokens.steps.count_to(now.step) - first)
}

impl DeflateLesson {
    fn letter(&self, position: usize) -> Cell {
        Cell::from(names::show_byte(self.text[position]))
    }

    /// A row that has a copy's letters under it, and points to its source.
    fn copy_row(&self, label: String, copy: Copy, role: Role) -> Row<'_> {
        Row::labelled(label, move |position| {
            if copy.bytes.contains(&position) {
                self.letter(position).role(role)
            } else if copy.source().contains(&position) {
                Cell::new("^").role(Role::Marked)
            } else {
                Cell::default()
            }
        })
    }

    /// The text, in which `fresh` is what this step has dealt with.
    fn text_grid(&self, fresh: Range<usize>, copy: Copy, copy_role: Role) -> Grid<'_> {
        let source = copy.source();
        let end = fresh.end.max(copy.bytes.end);
        let focus = if source.is_empty() {
            end.saturating_sub(1)
        } else {
            source.start
        }..end;
        let letter = move |position: usize| match position {
            _ if source.contains(&position) => self.letter(position).role(Role::Marked),
            _ if position < fresh.end => self
                .letter(position)
                .current_if(fresh == (position..position + 1)),
            _ if self.is_encoder => self.letter(position).role(Role::Faint),
            _ => Cell::default(),
        };
        Grid::new(self.text.len(), self.byte_width)
            .head(Row::labelled("T", letter))
            .head(self.copy_row(text!("heading-repeat"), copy, copy_role))
            .focus_columns(focus)
    }

    pub(super) fn repeats_board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let fresh = self.found.span(now);
        let repeat_at = |start: usize, event: Option<Event>| match event {
            Some(
                Event::PutOff {
                    length, distance, ..
                }
                | Event::Matched { length, distance },
            ) => Copy::new(start, length, distance),
            _ => Copy::default(),
        };
        let is_put_off = matches!(now.event, Some(Event::PutOff { .. }));
        let longer = repeat_at(fresh.end, now.later().next().filter(|_| is_put_off));
        let role = if is_put_off { Role::Alert } else { Role::Good };
        let text = self
            .text_grid(fresh.clone(), repeat_at(fresh.start, now.event), role)
            .head(self.copy_row(text!("heading-a-byte-later"), longer, Role::Good));

        let cells = move |then: Now<'_>| match then.event {
            Some(Event::Matched { length, distance }) => [
                Cell::from(names::show_repeat(length.into(), distance.into())).role(Role::Good),
                Cell::label(format_args!(
                    "{},d{}",
                    length_symbol(length),
                    distance_symbol(distance)
                )),
            ],
            _ => {
                let position = self.found.span(then).start;
                [
                    self.letter(position).role(Role::Strong),
                    Cell::label(self.text[position]),
                ]
            }
        };
        vec![
            Pane::aside(text!("pane-text"), text),
            Pane::main(
                text!("pane-tokens"),
                token_strip(now, &self.found, WIDEST_REPEAT, cells),
            )
            .left_out_of_solution(),
        ]
    }

    pub(super) fn contents_board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let fresh = self.coded.span(now);
        let copy = match (now.event, now.later().next()) {
            (
                Some(Event::Distance {
                    length, distance, ..
                }),
                _,
            ) => Copy::new(fresh.start, length, distance),
            (
                _,
                Some(Event::Distance {
                    length, distance, ..
                }),
            ) if self.is_encoder => Copy::new(fresh.start, length, distance),
            _ => Copy::default(),
        };
        let code = Code::at(now);
        let mut board = vec![
            self.file_pane(now, &code),
            Pane::aside(text!("pane-text"), self.text_grid(fresh, copy, Role::Good)),
        ];
        if let Some((_, Event::ContentsBegun { kind: Kind::Stored })) = whole_phase(now).next() {
            return board;
        }
        board.push(match &code {
            Code::Fixed => Pane::aside(text!("pane-fixed-code"), fixed_table(now)),
            Code::Own(rows) => Pane::aside(text!("pane-code-table"), code_table(now, rows.clone())),
        });

        let end = text!(
            "deflate-end-word",
            word = names::spell(code.word(deflate::Table::Literals, END))
        );
        let widest_token = code.longest_words() + MOST_EXTRA_COLUMNS;
        let end_room = widest([&end]);
        let has_ended = matches!(now.event, Some(Event::BlockEnded { .. }));
        let end = Cell::faint(if has_ended { &end } else { "" });
        let cells = move |then: Now<'_>| {
            let bits = |then: Now<'_>| {
                then.event
                    .and_then(|event| code.piece(event))
                    .map(|piece| self.spell_piece(&piece))
                    .unwrap_or_default()
            };
            match then.event {
                Some(Event::Distance {
                    length, distance, ..
                }) => [
                    Cell::from(names::show_repeat(length.into(), distance.into())).role(Role::Good),
                    Cell::from(format!("{},{}", bits(then.before()), bits(then))),
                ],
                _ => [
                    self.letter(self.coded.span(then).start).role(Role::Strong),
                    Cell::from(bits(then)),
                ],
            }
        };
        let mut words = Pane::result(
            text!("pane-token-bits"),
            token_strip(now, &self.coded, widest_token, cells),
        )
        .ranked(Rank::Extra)
        .left_off_slides();
        words.is_in_solution = !self.is_encoder;
        board.push(words.changing_note(end, end_room).for_this_phase_only());
        board
    }
}
