//! The practice log: a line of JSON for each exercise that was handed in. `docs/practice.md` has
//! the format.
//!
//! Lines are only ever added, each by one write to a file that is opened for appending. So neither
//! a crash nor a second program can touch an earlier result, and no lock is needed.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use directories::ProjectDirs;
use serde::{Deserialize, Serialize};

use crate::text::text;

/// The only version of a line so far. Every later release must still read it.
const FORMAT: u64 = 1;
const FILE_NAME: &str = "practice.jsonl";
/// How every line starts. Inside a JSON string the quotation marks would be escaped.
const LINE_START: &str = "{\"format\"";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Record {
    format: u64,
    /// Seconds since 1970. The order of the lines is what counts, since clocks can be wrong.
    pub time: u64,
    pub lesson: String,
    /// The command line of the exercise, with its whole input.
    pub run: String,
    /// For each part's key, whether it was right.
    pub parts: BTreeMap<String, bool>,
}

impl Record {
    pub fn new(time: u64, lesson: String, run: String, parts: BTreeMap<String, bool>) -> Self {
        Self {
            format: FORMAT,
            time,
            lesson,
            run,
            parts,
        }
    }

    pub fn is_right(&self) -> bool {
        self.parts.values().all(|&is_right| is_right)
    }
}

/// The default one has no file, and forgets.
#[derive(Default)]
pub struct Log {
    path: Option<PathBuf>,
    /// What could not be written, which still counts until the program ends.
    unsaved: Vec<Record>,
}

#[derive(Default)]
pub struct History {
    /// The oldest first.
    pub records: Vec<Record>,
    /// What the user should know about the file.
    pub notices: Vec<String>,
}

impl Log {
    pub fn in_folder(folder: &Path) -> Self {
        Self {
            path: Some(folder.join(FILE_NAME)),
            unsaved: Vec::new(),
        }
    }

    /// The log in `CHALKSTEP_DATA`, or else in the platform's data folder.
    pub fn of_user() -> Self {
        let chosen = std::env::var_os("CHALKSTEP_DATA").filter(|folder| !folder.is_empty());
        let usual = || {
            Some(
                ProjectDirs::from("", "", "chalkstep")?
                    .data_dir()
                    .to_owned(),
            )
        };
        chosen
            .map(PathBuf::from)
            .or_else(usual)
            .map_or_else(Self::default, |folder| Self::in_folder(&folder))
    }

    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    /// Reads the file anew, since another program may have added to it.
    pub fn read(&self) -> History {
        let mut history = History::default();
        if let Some(path) = &self.path {
            let name = path.to_string_lossy();
            match contents(path) {
                Ok(bytes) => history = parse(&bytes, &name),
                Err(cause) => history.notices.push(text!(
                    "log-cannot-read",
                    name,
                    cause = cause.kind().to_string()
                )),
            }
        }
        history.records.extend_from_slice(&self.unsaved);
        history
    }

    /// Adds a result. If it cannot be saved, this returns what to tell the user.
    pub fn add(&mut self, record: Record) -> Option<String> {
        self.unsaved.push(record);
        let Some(path) = &self.path else {
            return Some(text!("log-no-folder"));
        };
        while let Some(oldest) = self.unsaved.first() {
            if let Err(cause) = append(path, oldest) {
                return Some(text!(
                    "log-cannot-write",
                    name = path.to_string_lossy(),
                    cause = cause.kind().to_string()
                ));
            }
            self.unsaved.remove(0);
        }
        None
    }
}

/// A log that does not exist yet is empty.
fn contents(path: &Path) -> io::Result<Vec<u8>> {
    match fs::metadata(path) {
        Ok(metadata) if metadata.is_file() => {
            let mut file = File::open(path)?;
            // On Windows, a file that is being added to cannot be read without waiting for that.
            let _ = file.lock_shared();
            let mut bytes = Vec::new();
            file.read_to_end(&mut bytes)?;
            Ok(bytes)
        }
        // To open a pipe would be to wait for ever.
        Ok(_) => Err(io::ErrorKind::InvalidInput.into()),
        Err(cause)
            if matches!(
                cause.kind(),
                io::ErrorKind::NotFound | io::ErrorKind::NotADirectory
            ) =>
        {
            Ok(Vec::new())
        }
        Err(cause) => Err(cause),
    }
}

fn append(path: &Path, record: &Record) -> io::Result<()> {
    if let Some(folder) = path.parent() {
        fs::create_dir_all(folder)?;
    }
    let was_cut_short = contents(path)?.last().is_some_and(|&last| last != b'\n');
    let line = format!(
        "{}{}\n",
        if was_cut_short { "\n" } else { "" },
        serde_json::json!(record)
    );
    let mut file = File::options()
        .read(true)
        .append(true)
        .create(true)
        .open(path)?;
    // Not every system appends in one move, and not every one has locks.
    let _ = file.lock();
    file.write_all(line.as_bytes())?;
    // The line is written. Not every file system can also promise that it is on the disk.
    let _ = file.sync_data();
    Ok(())
}

pub fn parse(bytes: &[u8], name: &str) -> History {
    // A power cut can leave zeros, and so does an editor that saves as UTF-16.
    let text = String::from_utf8_lossy(bytes).replace(['\0', '\u{feff}', '\u{fffd}'], "");
    // A program that dies in a write leaves half a line, to which another may add its own.
    let text = text.replace(LINE_START, &format!("\n{LINE_START}"));

    let mut history = History::default();
    let mut damaged = 0_usize;
    let mut newer = 0_usize;
    for line in text
        .split(['\n', '\r'])
        .filter(|line| !line.trim().is_empty())
    {
        let value: serde_json::Value = line.parse().unwrap_or_default();
        match (value["format"].as_u64(), Record::deserialize(&value)) {
            (Some(FORMAT), Ok(record)) if !record.parts.is_empty() => history.records.push(record),
            (Some(format), _) if format > FORMAT => newer += 1,
            _ => damaged += 1,
        }
    }
    if damaged > 0 {
        history
            .notices
            .push(text!("log-damaged", count = damaged, name));
    }
    if newer > 0 {
        history
            .notices
            .push(text!("log-newer", count = newer, name));
    }
    history
}
