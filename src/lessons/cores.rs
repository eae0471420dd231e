//! Work for two cores.

use std::{panic, thread};

use crate::text::Locale;

/// On a shorter text, starting a thread takes longer than it saves.
const LONG_TEXT: usize = 50_000;

/// Does two things with a text, at once if it is long.
pub fn both<First, Second: Send>(
    text_length: usize,
    first: impl FnOnce() -> First,
    second: impl FnOnce() -> Second + Send,
) -> (First, Second) {
    if text_length < LONG_TEXT {
        return (first(), second());
    }
    let locale = Locale::current();
    thread::scope(|scope| {
        let other = scope.spawn(move || {
            locale.set_for_thread();
            second()
        });
        (
            first(),
            other
                .join()
                .unwrap_or_else(|cause| panic::resume_unwind(cause)),
        )
    })
}
