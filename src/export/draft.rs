//! A file's new contents, written in full before the file is touched.

use std::fs::{self, File, Metadata};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

/// It lies beside its target, and is removed unless it is published.
pub struct Draft {
    written: tempfile::TempPath,
    target: PathBuf,
    /// Whether the target has other names, which must see the new contents too.
    is_shared: bool,
}

impl Draft {
    pub fn new(path: &Path, mut contents: impl Read) -> io::Result<Self> {
        let target = target_of(path)?;
        let existing = fs::metadata(&target).ok();
        let draft =
            tempfile::Builder::new().make_in(folder_of(&target), |path| File::create_new(path))?;
        // The draft of a private file is private before it holds anything.
        if let Some(existing) = &existing {
            draft.as_file().set_permissions(existing.permissions())?;
        }
        io::copy(&mut contents, &mut draft.as_file())?;
        let is_shared = existing.as_ref().is_some_and(has_hard_links);
        Ok(Self {
            written: draft.into_temp_path(),
            target,
            is_shared,
        })
    }

    pub fn publish(self) -> io::Result<()> {
        if self.is_shared {
            io::copy(
                &mut File::open(&self.written)?,
                &mut File::create(&self.target)?,
            )?;
            return Ok(());
        }
        Ok(self.written.persist(self.target)?)
    }
}

/// The plain file that a path leads to, through any links. It need not exist, but may be written.
pub fn target_of(path: &Path) -> io::Result<PathBuf> {
    let mut target = std::path::absolute(path)?;
    for _ in 0..MOST_LINKS {
        let Ok(link) = fs::read_link(&target) else {
            return match fs::metadata(&target) {
                Ok(existing) if existing.is_dir() => Err(io::ErrorKind::IsADirectory.into()),
                Ok(existing) if !existing.is_file() || existing.permissions().readonly() => {
                    Err(io::ErrorKind::PermissionDenied.into())
                }
                _ => Ok(target),
            };
        };
        target = folder_of(&target).join(link);
    }
    Err(io::ErrorKind::InvalidFilename.into())
}

pub fn folder_of(target: &Path) -> &Path {
    target.parent().unwrap_or(target)
}

#[cfg(unix)]
fn has_hard_links(file: &Metadata) -> bool {
    std::os::unix::fs::MetadataExt::nlink(file) > 1
}

#[cfg(not(unix))]
fn has_hard_links(_: &Metadata) -> bool {
    false
}
