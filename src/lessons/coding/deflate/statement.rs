//! The two exercises: a canonical code from its lengths, and decoding one block.

use itertools::Itertools;

use super::lesson::{Code, CodeRow, start_of, symbol_of};
use super::names;
use super::text_board::{FIXED_RANGES, range_name};
use crate::algorithms::coding::deflate::canonical::Word;
use crate::algorithms::coding::deflate::symbols::END;
use crate::algorithms::coding::deflate::{Event, Kind, Table};
use crate::exercise::{Exercise, Head, Task};
use crate::lessons::coding::decoded_task;
use crate::text::{sentence, text};

pub fn canonical_code(text: &[u8], words: &[Word]) -> Exercise {
    let words = words.iter().sorted_by_key(|word| word.number);
    let heads = vec![
        Head::new(
            text!("heading-symbol"),
            words.clone().map(|word| word.number),
        ),
        Head::new(
            text!("heading-stands-for"),
            words
                .clone()
                .map(|word| names::meaning(Table::Literals, word.number)),
        ),
        Head::new(text!("heading-word-length"), words.map(|word| word.length)),
    ];
    let mut exercise = Exercise::new(sentence!("state-deflate", text = names::quote_text(text)));
    exercise.say(sentence!("state-canonical"));
    exercise.ask(
        Task::line("codes", sentence!("task-codes"), text!("heading-code"))
            .under(heads)
            .quizzed(),
    );
    exercise
}

/// `events` are those of a file with one block.
pub fn decoding(file: &[u8], events: &[Event]) -> Exercise {
    let is_fixed = events.contains(&Event::ContentsBegun { kind: Kind::Fixed });
    let own_word = |&event: &Event| match event {
        Event::Coded {
            table: Table::Lengths,
            ..
        } => None,
        Event::Coded {
            table,
            number,
            length,
            word,
        } => Some(CodeRow {
            step: 0,
            table,
            word: Word {
                number,
                length,
                value: word,
            },
        }),
        _ => None,
    };
    let code = if is_fixed {
        Code::Fixed
    } else {
        Code::Own(events.iter().filter_map(own_word).collect())
    };
    let contents = events
        .iter()
        .copied()
        .filter(|&event| symbol_of(event).is_some_and(|(table, _)| table != Table::Lengths));
    let first = contents
        .clone()
        .find_map(start_of)
        .expect("a block has an end symbol");
    let last = contents
        .clone()
        .filter_map(|event| code.piece(event))
        .next_back()
        .expect("a block has an end symbol");
    let bits = (first..last.main.end)
        .step_by(8)
        .map(|start| names::bits_of(file, start..last.main.end.min(start + 8)))
        .join(" ");

    let mut exercise = Exercise::new(sentence!("state-inflate", bits));
    exercise.say(sentence!("state-inflate-symbols", fixed = is_fixed));
    exercise.give(match &code {
        Code::Fixed => vec![
            Head::new(text!("heading-symbols"), FIXED_RANGES.map(range_name)),
            Head::new(
                text!("heading-first-word"),
                FIXED_RANGES.map(|(table, first, _)| names::spell(code.word(table, first))),
            ),
        ],
        Code::Own(rows) => vec![
            Head::new(
                text!("heading-symbol"),
                rows.iter()
                    .map(|row| names::symbol_number(row.table, row.word.number)),
            ),
            Head::new(
                text!("heading-code"),
                rows.iter().map(|row| names::spell(row.word)),
            ),
        ],
    });
    for table in Table::OF_CONTENTS {
        // Only as much of a table as is needed, and a little more.
        let used = contents
            .clone()
            .filter_map(symbol_of)
            .filter(|&(own, _)| own == table);
        let Some(last) = used
            .map(|(_, number)| number)
            .max()
            .filter(|&last| last != END)
        else {
            continue;
        };
        let ranges: Vec<_> = (0..=last + 2)
            .filter_map(|number| Some((number, table.values(number)?)))
            .collect();
        let least = if table == Table::Literals {
            text!("heading-least-length")
        } else {
            text!("heading-least-distance")
        };
        exercise.give(vec![
            Head::new(
                text!("heading-symbol"),
                ranges
                    .iter()
                    .map(|&(number, _)| names::symbol_number(table, number)),
            ),
            Head::new(least, ranges.iter().map(|(_, values)| values.least)),
            Head::new(
                text!("heading-extra-bits"),
                ranges.iter().map(|(_, values)| values.extra_bits),
            ),
        ]);
    }
    exercise.ask(decoded_task());
    exercise
}
