//! Writes a file whole, or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Seek, Write};
use std::path::{Path, PathBuf};

use anyhow::Result;
use same_file::Handle;

use super::draft::{Draft, folder_of, target_of};
use super::signals::HeldSignals;
use super::{Document, Page};
use crate::request::Request;
use crate::text::{bail, error};
use crate::trace::Progress;

/// Saves a document, unless that would destroy its own input or nobody waits for it any more.
pub fn save(
    document: &Document<'_>,
    page: &Page,
    path: &Path,
    request: &Request,
    progress: &Progress,
) -> Result<()> {
    spare_inputs(
        path,
        request
            .source
            .as_ref()
            .and_then(|source| source.path.as_deref()),
    )?;
    write(path, |out| {
        document.write(page, out)?;
        progress.report(0).map_err(io::Error::other)
    })
}

/// It is an error if `path` is one of the inputs.
pub fn spare_inputs<'a>(path: &Path, inputs: impl IntoIterator<Item = &'a Path>) -> Result<()> {
    // Opening a pipe to compare it would wait for its other end.
    let is_output =
        |input: &Path| input.is_file() && same_file::is_same_file(input, path).unwrap_or(false);
    if path.is_file() && inputs.into_iter().any(is_output) {
        bail!("error-output-is-input", name = path.to_string_lossy());
    }
    Ok(())
}

pub struct NewFile {
    pub path: PathBuf,
    pub contents: String,
}

/// Writes all of some files or none, and makes their folders. Without `may_replace`, none may
/// exist.
pub fn write_all(files: &[NewFile], may_replace: bool) -> Result<()> {
    for NewFile { path, .. } in files {
        if !may_replace && path.symlink_metadata().is_ok() {
            bail!("error-file-exists", name = path.to_string_lossy());
        }
    }
    let _held = HeldSignals::new();
    let mut drafts = Vec::new();
    for NewFile { path, contents } in files {
        let make = || {
            if let Some(folder) = path.parent() {
                fs::create_dir_all(folder)?;
            }
            Draft::new(path, contents.as_bytes())
        };
        drafts.push(make().map_err(|cause| cannot_save(path, &cause))?);
    }
    for (draft, NewFile { path, .. }) in drafts.into_iter().zip(files) {
        draft.publish().map_err(|cause| cannot_save(path, &cause))?;
    }
    Ok(())
}

pub fn write(path: &Path, contents: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    replace(path, contents).map_err(|cause| cannot_save(path, &cause))
}

pub fn cannot_save(path: &Path, cause: &io::Error) -> anyhow::Error {
    error!(
        "error-cannot-save",
        name = path.to_string_lossy(),
        cause = cause.kind().to_string()
    )
}

/// Writes a draft beside the file, and then renames it.
fn replace(path: &Path, contents: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    if let Some(stream) = stream_named(path)? {
        return fill(&stream, contents);
    }
    // Writing may take long. A file without a name leaves nothing behind if it is interrupted.
    let mut spool = tempfile::tempfile_in(folder_of(&target_of(path)?))?;
    fill(&spool, contents)?;
    spool.rewind()?;
    Draft::new(path, spool)?.publish()
}

/// A device, a pipe, or a file that the shell has opened for us cannot be swapped for a new file.
fn stream_named(path: &Path) -> io::Result<Option<File>> {
    let Ok(existing) = fs::metadata(path) else {
        return Ok(None);
    };
    if existing.is_file()
        && let Ok(named) = Handle::from_path(path)
    {
        for own in [Handle::stdout(), Handle::stderr()].into_iter().flatten() {
            if own == named {
                return own.as_file().try_clone().map(Some);
            }
        }
    }
    if !existing.is_file() || path.starts_with("/dev/fd") || path.starts_with("/proc") {
        return File::options().append(true).open(path).map(Some);
    }
    Ok(None)
}

fn fill(file: &File, contents: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut out = BufWriter::new(file);
    contents(&mut out)?;
    out.flush()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failed_write_leaves_the_old_file_and_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("board.txt");
        fs::write(&path, "old").unwrap();
        let failure = write(&path, |out| {
            out.write_all(&[b'x'; 100_000])?;
            // Nothing is there for others to read, or for an interruption to leave behind.
            if cfg!(unix) {
                assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
            }
            Err(io::ErrorKind::StorageFull.into())
        });
        assert!(failure.unwrap_err().to_string().contains("board.txt"));
        assert_eq!(fs::read_to_string(&path).unwrap(), "old");
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    }
}
