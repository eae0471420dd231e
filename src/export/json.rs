//! The result as one JSON object, and the trace as JSON Lines.

use std::io::{self, Write};

use itertools::Itertools;
use serde::Serialize;
use serde_json::ser::Formatter;
use serde_json::{Map, Serializer, Value};

use super::Page;
use crate::arguments::{self, Declaration, ValueKind};
use crate::exercise::Parts;
use crate::input::options::FILE;
use crate::lessons::Run;
use crate::request::Request;
use crate::text::Locale;

/// The keys are promised.
#[derive(Serialize)]
pub struct Report<'a> {
    command: &'static str,
    input: Map<String, Value>,
    steps: usize,
    result: Parts<'a>,
}

impl<'a> Report<'a> {
    pub fn new(request: &Request, steps: usize, result: Parts<'a>) -> Self {
        Self {
            command: request.entry.about.name,
            input: input_of(request),
            steps,
            result,
        }
    }
}

/// The arguments as they were understood, defaults included. Each goes by its name on the command
/// line.
pub fn input_of(request: &Request) -> Map<String, Value> {
    let given = &request.arguments;
    let mut input = Map::new();
    let is_file = |&argument: &&Declaration| *argument == FILE.declaration;
    for argument in request.entry.about.all_arguments().sorted_by_key(is_file) {
        let Some(value) = given.value_or_default(argument) else {
            continue;
        };
        let value = match argument.kind {
            ValueKind::List => given.values(argument).map(ToString::to_string).collect(),
            _ => json_of(value),
        };
        input.insert(argument.name().replace('-', "_"), value);
    }
    if let Some(seed) = request.seed {
        input.insert("seed".to_owned(), seed.into());
    }
    input
}

fn json_of(value: arguments::Value) -> Value {
    match value {
        arguments::Value::Text(text) => text.into(),
        arguments::Value::Number(number) => number.into(),
        arguments::Value::On => true.into(),
        arguments::Value::Choice { name, .. } => match name.parse::<u32>() {
            Ok(number) => number.into(),
            Err(_) => name.into(),
        },
    }
}

/// The keys are promised.
#[derive(Serialize)]
struct TraceLine {
    step: usize,
    phase: &'static str,
    #[serde(flatten)]
    event: Value,
    text: String,
}

pub fn write_trace(run: &Run, page: &Page, out: &mut dyn Write) -> io::Result<()> {
    for step in 1..=page.last_step(run) {
        let line = TraceLine {
            step,
            phase: run.timeline().phase_name(step),
            event: run.event(step),
            text: run.caption(step).sentence.plain(),
        };
        write_line(&line, out)?;
    }
    Ok(())
}

pub fn write_line(value: &impl Serialize, out: &mut dyn Write) -> io::Result<()> {
    let formatter = Harmless {
        is_ascii: Locale::is_ascii(),
    };
    value.serialize(&mut Serializer::with_formatter(&mut *out, formatter))?;
    out.write_all(b"\n")
}

/// JSON lets some control characters through that a terminal would obey, so these are escaped as
/// well.
struct Harmless {
    is_ascii: bool,
}

impl Harmless {
    fn escapes(&self, sign: char) -> bool {
        let steers_text = matches!(sign, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        sign.is_control() || steers_text || (self.is_ascii && !sign.is_ascii())
    }
}

impl Formatter for Harmless {
    fn write_string_fragment<W: Write + ?Sized>(
        &mut self,
        out: &mut W,
        fragment: &str,
    ) -> io::Result<()> {
        let mut written = 0;
        for (start, escaped) in fragment.match_indices(|sign| self.escapes(sign)) {
            out.write_all(&fragment.as_bytes()[written..start])?;
            for unit in escaped.encode_utf16() {
                write!(out, "\\u{unit:04x}")?;
            }
            written = start + escaped.len();
        }
        out.write_all(&fragment.as_bytes()[written..])
    }
}
