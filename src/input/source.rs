//! Reads a file or a pipe, up to the limit.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::Result;

use crate::limits;
use crate::words::{fault, refuse, say};

/// Bytes that were read once. They are kept, since a pipe cannot be read again when the form changes an option.
#[derive(Clone, Debug)]
pub struct Source {
    pub name: String,
    /// The file that it really is, behind any links.
    pub path: Option<PathBuf>,
    pub bytes: Arc<Vec<u8>>,
}

impl Source {
    pub fn file(path: &Path) -> Result<Self> {
        let name = path.to_string_lossy().into_owned();
        let file = File::open(path).map_err(|cause| unreadable(&name, &cause))?;
        Ok(Self { path: path.canonicalize().ok(), ..Self::read(name, file)? })
    }

    /// A plain file that really lies in `folder`, whatever links lead to it. The error does not tell what is outside.
    pub fn inside(folder: &Path, path: &Path) -> Result<Self> {
        let name = path.to_string_lossy().into_owned();
        match folder.join(path).canonicalize() {
            Ok(real) if real.starts_with(folder) && real.is_file() => Ok(Self { name, ..Self::file(&real)? }),
            _ => refuse!("error-deck-outside", name),
        }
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
        Ok(Self { name, path: None, bytes: Arc::new(bytes) })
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
