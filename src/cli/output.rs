//! Standard output. On a terminal, printing stops before it becomes a flood.

use std::io::{self, BufWriter, IsTerminal, Write};

use crate::limits;

const BUFFER_BYTES: usize = 1 << 16;

/// The cause of the error that ends such printing. It is no failure.
#[derive(Debug, thiserror::Error)]
#[error("a terminal has been given enough")]
pub struct Enough;

struct Output {
    stream: io::StdoutLock<'static>,
    /// The bytes that may still be written, if there is a limit.
    room: Option<usize>,
}

pub fn buffered() -> impl Write {
    let stream = io::stdout().lock();
    let room = stream.is_terminal().then_some(limits::TERMINAL_BYTES);
    BufWriter::with_capacity(BUFFER_BYTES, Output { stream, room })
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let Some(room) = &mut self.room else {
            return self.stream.write(bytes);
        };
        if bytes.len() <= *room {
            *room -= bytes.len();
            return self.stream.write_all(bytes).and(Ok(bytes.len()));
        }
        if *room > 0 {
            // At a line's end, no sign and no colour is left open.
            let end = bytes.iter().position(|&byte| byte == b'\n').unwrap_or(0);
            self.stream.write_all(&bytes[..end])?;
            self.stream.write_all(b"\n")?;
            *room = 0;
        }
        Err(io::Error::other(Enough))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.stream.flush()
    }
}
