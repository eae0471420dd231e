//! Reads a file or a pipe, up to the limit.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::Result;

use crate::limits;
use crate::text::{bail, error, text};

/// Bytes that were read once. They are kept, since a pipe cannot be read again when the form
/// changes an option.
#[derive(Clone, Debug)]
pub struct Source {
    pub name: String,
    /// The file that it really is, behind any links.
    pub path: Option<PathBuf>,
    pub bytes: Arc<Vec<u8>>,
}

impl Source {
    pub fn file(path: &Path) -> Result<Self> {
        Self::file_within(path, limits::INPUT_BYTES)
    }

    /// For a file that the program has written itself.
    pub fn large_file(path: &Path) -> Result<Self> {
        Self::file_within(path, limits::ANSWERS_BYTES)
    }

    fn file_within(path: &Path, limit: usize) -> Result<Self> {
        let name = path.to_string_lossy().into_owned();
        // Windows would only say that access is denied.
        if path.is_dir() {
            bail!("error-file-is-folder", name);
        }
        let file = File::open(path).map_err(|cause| unreadable(&name, &cause))?;
        Ok(Self {
            path: path.canonicalize().ok(),
            ..Self::read(name, file, limit)?
        })
    }

    /// A plain file that really lies in `folder`, whatever links lead to it. The error does not
    /// tell what is outside.
    pub fn inside(folder: &Path, path: &Path) -> Result<Self> {
        let name = path.to_string_lossy().into_owned();
        match folder.join(path).canonicalize() {
            Ok(real) if real.starts_with(folder) && real.is_file() => Ok(Self {
                name,
                ..Self::file(&real)?
            }),
            _ => bail!("error-deck-outside", name),
        }
    }

    pub fn standard_input() -> Result<Self> {
        Self::read(
            text!("standard-input"),
            io::stdin().lock(),
            limits::INPUT_BYTES,
        )
    }

    /// Whether there is nothing but line ends.
    pub fn is_empty(&self) -> bool {
        self.bytes.iter().all(|byte| matches!(byte, b'\r' | b'\n'))
    }

    fn read(name: String, reader: impl Read, limit: usize) -> Result<Self> {
        let mut bytes = Vec::new();
        let most = limit as u64 + 1;
        reader
            .take(most)
            .read_to_end(&mut bytes)
            .map_err(|cause| unreadable(&name, &cause))?;
        if bytes.len() > limit {
            bail!("error-file-too-large", name, limit = limit >> 20);
        }
        Ok(Self {
            name,
            path: None,
            bytes: Arc::new(bytes),
        })
    }
}

fn unreadable(name: &str, cause: &io::Error) -> anyhow::Error {
    match cause.kind() {
        io::ErrorKind::NotFound => error!("error-file-missing", name),

        io::ErrorKind::PermissionDenied => error!("error-file-forbidden", name),
        _ => error!("error-file-unreadable", name, cause = cause.to_string()),
    }
}
