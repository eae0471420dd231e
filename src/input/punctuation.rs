//! A list that was copied out of a sentence, with its punctuation.

use super::Input;
use super::lists::is_separator;
use crate::text::text;

const FULL_WIDTH: [(char, &str); 9] = [
    ('，', ","),
    ('、', ","),
    ('；', ";"),
    ('：', ":"),
    ('＝', "="),
    ('（', "("),
    ('）', ")"),
    ('％', "%"),
    ('。', "."),
];

impl Input {
    /// A list with plain separators, and without the full stop that ends it.
    pub fn unpunctuated(&self, list: &str) -> String {
        match plain(list).filter(|_| self.may_guess()) {
            Some(plain) => {
                self.notify_guess(text!("guess-punctuation"));
                plain
            }
            None => list.to_owned(),
        }
    }

    /// Reads a list in which these signs could be symbols. They are punctuation only if it cannot
    /// be read with them.
    pub fn read_or_unpunctuate<T, E>(
        &self,
        list: &str,
        read: impl Fn(&str) -> Result<T, E>,
    ) -> Result<T, E> {
        read(list).or_else(|error| {
            let read = plain(list)
                .filter(|_| self.may_guess())
                .and_then(|plain| read(&plain).ok())
                .ok_or(error)?;
            self.notify_guess(text!("guess-punctuation"));
            Ok(read)
        })
    }
}

/// `None` if there is nothing to change.
fn plain(list: &str) -> Option<String> {
    let mut plain = list.trim_end().to_owned();
    if !plain.is_ascii() {
        for (wide, narrow) in FULL_WIDTH {
            plain = plain.replace(wide, narrow);
        }
    }
    if has_final_stop(&plain) {
        plain.pop();
    }
    (plain != list.trim_end()).then_some(plain)
}

/// In `Dr. Mr. Ms.` the last stop is like the others, and in `etc.` there is no list.
fn has_final_stop(list: &str) -> bool {
    let Some(rest) = list.strip_suffix('.') else {
        return false;
    };
    let Some((others, last)) = rest.rsplit_once(is_separator) else {
        return rest.parse::<i64>().is_ok();
    };
    let is_abbreviation =
        last.contains('.') && last.contains(char::is_alphabetic) && !last.contains(['=', ':']);
    !last.is_empty()
        && !last.ends_with('.')
        && !is_abbreviation
        && !others.split(is_separator).any(|item| item.ends_with('.'))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_punctuation_goes() {
        for (list, expected) in [
            ("1, 2.5, 16.\n", "1, 2.5, 16"),
            ("1，2、3。", "1,2,3"),
            ("[a, b].", "[a, b]"),
            ("7.", "7"),
        ] {
            assert_eq!(plain(list).as_deref(), Some(expected));
        }
        for list in [
            "Dr. Mr. Ms.",
            "etc.",
            "1, 2, ...",
            "a b .",
            "EU, U.S.",
            "1, 2 ",
        ] {
            assert_eq!(plain(list), None, "{list}");
        }
    }
}
