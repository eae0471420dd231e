//! Reads a file or a pipe, up to the limit.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::Arc;

use anyhow::Result;

use crate::limits;
use crate::words::{fault, refuse, say};

/// Bytes that were read once. They are kept, since a pipe cannot be read again when the form changes an option.
#[derive(Clone, Debug)]
pub struct Source {
    pub name: String,
    pub bytes: Arc<Vec<u8>>,
}

impl Source {
    pub fn file(path: &Path) -> Result<Self> {
        let name = path.to_string_lossy().into_owned();
        let file = File::open(path).map_err(|cause| unreadable(&name, &cause))?;
        Self::read(name, file)
    }

    pub fn standard_input() -> Result<Self> {
        Self::read(say!("standard-input"), io::stdin().lock())
    }

    /// Whether there is nothing but line ends.
    pub fn is_empty(&self) -> bool {
        self.bytes.iter().all(|byte| matches!(byte, b'\r' | b'\n'))
    }

    fn read(name: String, reader: impl Read) -> Result<Self> {
        let mut bytes = Vec::new();
        let most = limits::INPUT_BYTES as u64 + 1;
        reader.take(most).read_to_end(&mut bytes).map_err(|cause| unreadable(&name, &cause))?;
        if bytes.len() > limits::INPUT_BYTES {
            refuse!("error-file-too-large", name, limit = limits::INPUT_BYTES >> 20);
        }
        Ok(Self { name, bytes: Arc::new(bytes) })
    }
}

fn unreadable(name: &str, cause: &io::Error) -> anyhow::Error {
    match cause.kind() {
        io::ErrorKind::NotFound => fault!("error-file-missing", name),
        io::ErrorKind::IsADirectory => fault!("error-file-is-folder", name),
        io::ErrorKind::PermissionDenied => fault!("error-file-forbidden", name),
        _ => fault!("error-file-unreadable", name, cause = cause.to_string()),
    }
}
