//! The result as one JSON object, and the trace as JSON Lines.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::ser::Formatter;
use serde_json::{Serializer, Value, json};

use super::Page;
use crate::cli::Request;
use crate::lessons::{Run, Solved};
use crate::words::Voice;

pub fn object(request: &Request, solved: Solved) -> Value {
    let mut object =
        json!({ "command": request.entry.about.name, "input": request.understood(), "steps": solved.steps });
    object["result"] = solved.result;
    object
}

pub fn write_trace(run: &Run, page: &Page, out: &mut dyn Write) -> io::Result<()> {
    for step in 1..=page.last_step(run) {
        let mut line = json!({ "step": step, "phase": run.timeline().phase_name(step) });
        if let (Value::Object(line), Value::Object(event)) = (&mut line, run.event(step)) {
            line.extend(event);
        }
        line["text"] = run.lesson.caption(step).sentence.plain().into();
        write_line(&line, out)?;
    }
    Ok(())
}

pub fn write_line(value: &Value, out: &mut dyn Write) -> io::Result<()> {
    value.serialize(&mut Serializer::with_formatter(&mut *out, Harmless { ascii: Voice::is_ascii() }))?;
    out.write_all(b"\n")
}

/// JSON lets some control characters through that a terminal would obey, so these are escaped as well.
struct Harmless {
    ascii: bool,
}

impl Formatter for Harmless {
    fn write_string_fragment<W: Write + ?Sized>(&mut self, out: &mut W, fragment: &str) -> io::Result<()> {
        let is_escaped = |sign: char| {
            let steers_text = matches!(sign, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
            sign.is_control() || steers_text || self.ascii && !sign.is_ascii()
        };
        for part in fragment.split_inclusive(is_escaped) {
            let escaped = part.chars().next_back().filter(|&last| is_escaped(last));
            out.write_all(&part.as_bytes()[..part.len() - escaped.map_or(0, char::len_utf8)])?;
            for unit in escaped.iter().flat_map(|sign| sign.encode_utf16(&mut [0; 2]).to_vec()) {
                write!(out, "\\u{unit:04x}")?;
            }
        }
        Ok(())
    }
}
