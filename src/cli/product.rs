//! Writes the file that a lesson makes.

use std::io::{self, IsTerminal, Write};
use std::path::{self, Path};

use anyhow::Result;
use same_file::Handle;

use crate::arguments::Given;
use crate::export::file;
use crate::request::Request;
use crate::text::{bail, grouped, text};

#[derive(PartialEq, Eq)]
pub enum Written {
    ToFile,
    /// Nothing else may be printed then.
    ToStandardOutput,
}

pub fn write(request: &Request, destination: &Given) -> Result<Written> {
    let name = destination.value.to_string();
    let path = Path::new(&name);
    let option = destination.argument.usage();
    let is_standard_output = name == "-" || is_stream(path, Handle::stdout());
    if path == Path::new("/dev/tty") || (is_standard_output && io::stdout().is_terminal()) {
        bail!("error-bytes-to-terminal", option);
    }
    if let Some(board) = &request.output.output
        && path::absolute(board).ok() == path::absolute(path).ok()
    {
        bail!("error-conflict", first = option, second = "--output");
    }
    if let Some(source) = &request.source {
        file::spare_inputs(path, source.path.as_deref())?;
        if source.path.is_none() && path.is_file() && is_stream(path, Handle::stdin()) {
            bail!("error-output-is-input", name);
        }
    }

    let solved = request.solve()?;
    if is_standard_output {
        super::tell_notices(&solved.notices);
        io::stdout().write_all(solved.product())?;
        io::stdout().flush()?;
        return Ok(Written::ToStandardOutput);
    }
    file::write(path, |out| out.write_all(solved.product()))?;
    super::tell_notices(&[text!(
        "notice-written",
        name,
        bytes = grouped(solved.product().len())
    )]);
    Ok(Written::ToFile)
}

/// Whether a path names one of the program's standard streams. Only a plain file is opened to see,
/// since opening a pipe would wait for its other end.
fn is_stream(path: &Path, stream: io::Result<Handle>) -> bool {
    if !path.is_file() {
        return path == Path::new("/dev/stdout");
    }
    stream.is_ok_and(|stream| Handle::from_path(path).is_ok_and(|named| named == stream))
}
