//! Writes a file whole, or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;

use anyhow::Result;

use super::{Document, Page};
use crate::cli::Request;
use crate::trace::Progress;
use crate::words::{fault, refuse};

/// Saves a document, unless that would destroy its own input or nobody waits for it any more.
pub fn save(document: &Document, page: &Page, path: &Path, request: &Request, progress: &Progress) -> Result<()> {
    let input = request.source.as_ref().and_then(|source| source.path.as_ref());
    if input.is_some() && input == path.canonicalize().ok().as_ref() {
        refuse!("error-output-is-input", name = path.to_string_lossy());
    }
    write(path, |out| {
        document.write(&Page { theme: None, ..*page }, out)?;
        progress.reach(0).map_err(io::Error::other)
    })
}

pub fn write(path: &Path, contents: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    replace(path, contents)
        .map_err(|cause| fault!("error-cannot-save", name = path.to_string_lossy(), cause = cause.kind().to_string()))
}

fn replace(path: &Path, contents: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let fill = |file: &File| {
        let mut out = BufWriter::new(file);
        contents(&mut out).and_then(|()| out.flush())
    };
    let existing = fs::metadata(path).ok();
    // A device or a pipe cannot be swapped for a new file.
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return fill(&File::options().write(true).open(path)?);
    }
    if existing.as_ref().is_some_and(|existing| existing.permissions().readonly()) {
        return Err(io::ErrorKind::PermissionDenied.into());
    }
    let target = if existing.is_some() { path.canonicalize()? } else { std::path::absolute(path)? };
    let draft = tempfile::Builder::new().make_in(target.parent().unwrap_or(&target), |path| File::create_new(path))?;
    fill(draft.as_file())?;
    existing.map_or(Ok(()), |existing| draft.as_file().set_permissions(existing.permissions()))?;
    draft.persist(target).map(drop).map_err(|failure| failure.error)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failed_write_leaves_the_old_file_and_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("board.txt");
        fs::write(&path, "old").unwrap();
        let failure = write(&path, |out| out.write_all(&[b'x'; 100_000]).and(Err(io::ErrorKind::StorageFull.into())));
        assert!(failure.unwrap_err().to_string().contains("board.txt"));
        assert_eq!(fs::read_to_string(&path).unwrap(), "old");
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    }
}
