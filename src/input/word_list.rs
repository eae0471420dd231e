//! Word lists, in the forms that people have them in.

use super::Input;
use super::keys::is_number;
use super::lists::{excerpt, quoted_items};
use crate::text::text;

/// With fewer words than this, a lone line is more likely one name, such as `new york`.
const MANY_WORDS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry<'a> {
    pub word: &'a str,
    pub value: Option<&'a str>,
}

impl<'a> Entry<'a> {
    pub fn bare(word: &'a str) -> Self {
        Self { word, value: None }
    }

    /// Reads `WORD=VALUE`, or a word alone. A word may itself start with `=`.
    pub fn read(entry: &'a str) -> Self {
        match entry.char_indices().skip(1).find(|&(_, sign)| sign == '=') {
            Some((at, _)) => Self {
                word: entry[..at].trim_end(),
                value: Some(entry[at + 1..].trim_start()),
            },
            None => Self::bare(entry),
        }
    }
}

/// Commas part the entries of one argument, unless they are within a value, which is any text.
pub fn split(typed: &str) -> Vec<&str> {
    let parts: Vec<&str> =
        quoted_items(typed, |_, sign| matches!(sign, ',' | ';' | '\n')).collect();
    let is_one_value = typed.contains('=') && !parts.iter().all(|part| part.contains('='));
    if is_one_value {
        vec![typed.trim()]
    } else {
        parts
    }
}

/// A sentence's words, without the punctuation round them.
pub fn words_of(sentence: &str) -> Vec<&str> {
    let parts = sentence.split(|sign: char| sign.is_whitespace() || ",;—–…，、；".contains(sign));
    let words =
        parts.map(|word| word.trim_matches(|sign| ".:!?-\"'()[]{}«»„“”‘’。".contains(sign)));
    words.filter(|word| !word.is_empty()).collect()
}

/// The entries of a file, which has one on each line unless it is clearly of another kind.
pub fn of_file<'a>(file: &'a str, input: &Input) -> Vec<Entry<'a>> {
    let lines: Vec<&str> = file
        .lines()
        .filter(|line| !line.trim().is_empty())
        .collect();
    let guessed = match lines[..] {
        _ if !input.may_guess() => None,
        [line] if line.trim().split('\t').count() != 2 => of_one_line(line, input),
        _ => of_hunspell(&lines, input).or_else(|| of_columns(&lines, input)),
    };
    guessed.unwrap_or_else(|| lines.iter().map(|line| Entry::read(line.trim())).collect())
}

/// The entries of a line of many words, if it is one.
pub fn of_one_line<'a>(line: &'a str, input: &Input) -> Option<Vec<Entry<'a>>> {
    let entries: Vec<Entry<'_>> = if line.contains('=') {
        let parts = line
            .split([' ', '\t', ',', ';'])
            .filter(|part| !part.is_empty());
        parts
            .map(|part| Some(Entry::read(part)).filter(|entry| entry.value.is_some()))
            .collect::<Option<_>>()?
    } else {
        words_of(line).into_iter().map(Entry::bare).collect()
    };
    // A line that is looked up whole was meant whole.
    let is_asked_for = input
        .arguments
        .operations()
        .any(|given| given.value.to_string() == line.trim());
    if entries.len() < MANY_WORDS || is_asked_for || !input.may_guess() {
        return None;
    }
    input.notify_guess(text!("guess-one-line", count = entries.len()));
    Some(entries)
}

/// A count, and then stems such as `fox/MS`, whose flags say which endings they take.
fn of_hunspell<'a>(lines: &[&'a str], input: &Input) -> Option<Vec<Entry<'a>>> {
    let (count, stems) = lines.split_first()?;
    count.split_whitespace().next()?.parse::<u32>().ok()?;
    let has_flags = |line: &&str| {
        line.split_once('/').is_some_and(|(stem, flags)| {
            stem.contains(char::is_alphabetic)
                && flags.starts_with(|flag: char| !flag.is_whitespace())
        })
    };
    let is_named_so = input
        .source_name()
        .is_some_and(|name| name.to_lowercase().ends_with(".dic"));
    if !is_named_so
        && (count.trim().contains(char::is_whitespace)
            || 4 * stems.iter().copied().filter(has_flags).count() < stems.len())
    {
        return None;
    }
    input.notify_guess(text!("guess-hunspell"));
    let stems = stems
        .iter()
        .filter(|line| !line.starts_with(['\t', ' ', '#', '/']));
    Some(stems.map(|line| Entry::bare(stem_of(line))).collect())
}

/// What stands before the flags, and before any field such as `po:noun`.
fn stem_of(line: &str) -> &str {
    let stem = line.split(['/', '\t']).next().unwrap_or(line);
    let field = stem
        .match_indices(' ')
        .find(|&(at, _)| stem.as_bytes().get(at + 3) == Some(&b':'));
    stem[..field.map_or(stem.len(), |(at, _)| at)].trim_end()
}

/// Some spreadsheets put every cell in quotes.
fn unquoted(cell: &str) -> &str {
    let inside = cell
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'));
    inside.filter(|inside| !inside.is_empty()).unwrap_or(cell)
}

/// Words with their values after a tab, perhaps under a header.
fn of_columns<'a>(lines: &[&'a str], input: &Input) -> Option<Vec<Entry<'a>>> {
    let has_tab = |line: &str| line.trim().contains('\t');
    if lines.is_empty() || 2 * lines.iter().filter(|line| has_tab(line)).count() < lines.len() {
        return None;
    }
    let entry = |line: &&'a str| match line.trim().split_once('\t') {
        Some((word, value)) => Entry {
            word: unquoted(word.trim_end()),
            value: Some(unquoted(value.trim_start())),
        },
        None => Entry::read(line.trim()),
    };
    let mut entries: Vec<Entry<'_>> = lines.iter().map(entry).collect();
    input.notify_guess(text!("guess-tab-values"));
    let has_number = |entry: &Entry<'_>| {
        entry
            .value
            .is_some_and(|value| is_number(&value.replace(',', ".")))
    };
    if entries.len() > 2 && !has_number(&entries[0]) && entries[1..].iter().all(has_number) {
        input.notify_guess(text!(
            "guess-header",
            line = excerpt(&lines[0].replace('\t', " "))
        ));
        entries.remove(0);
    }
    Some(entries)
}
