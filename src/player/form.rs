//! The form that edits a lesson's input. Its fields are the command's own arguments, so it knows no algorithm.

use anyhow::Result;
use clap::{Arg, ArgAction, Command};
use crossterm::event::KeyCode;

use super::app::Reply;
use super::text_field::{TextField, Typing};
use crate::cli::{Fields, Reach, Request, join_line, lesson_command, split_line};
use crate::words::{refuse, say};

pub enum Control {
    Text(TextField),
    Choice { values: Vec<String>, chosen: usize },
    Switch(bool),
}

pub struct Field {
    id: String,
    pub control: Control,
    /// What the control held when the form opened.
    original: String,
}

impl Field {
    fn with(id: &str, control: Control) -> Self {
        Self { id: id.to_owned(), original: control.value().to_owned(), control }
    }

    fn new(argument: &Arg, given: &Fields, is_quoted: bool) -> Self {
        let id = argument.get_id().as_str();
        let default = argument.get_default_values().first().map(|value| value.to_string_lossy().into_owned());
        let typed =
            if is_quoted { join_line(given.values(id)) } else { given.values(id).collect::<Vec<_>>().join(" ") };
        let value = default.filter(|_| !given.has(id)).unwrap_or(typed);
        let values: Vec<String> =
            argument.get_possible_values().iter().map(|value| value.get_name().to_owned()).collect();
        let control = match argument.get_action() {
            ArgAction::SetTrue => Control::Switch(given.has(id)),
            _ if values.is_empty() => Control::Text(TextField::new(value)),
            _ => Control::Choice { chosen: values.iter().position(|known| *known == value).unwrap_or(0), values },
        };
        Self::with(id, control)
    }

    pub fn label(&self) -> String {
        say!(&format!("field-{}", self.id))
    }

    fn is_changed(&self) -> bool {
        self.control.value() != self.original
    }
}

impl Control {
    /// Empty if the argument is to be left out.
    fn value(&self) -> &str {
        match self {
            Self::Text(text) => text.text(),
            Self::Choice { values, chosen } => &values[*chosen],
            Self::Switch(on) => {
                if *on {
                    "true"
                } else {
                    ""
                }
            }
        }
    }

    fn take(&mut self, typing: Typing<'_>) {
        let turn = match typing.code() {
            Some(KeyCode::Right | KeyCode::Char(' ')) => 1,
            Some(KeyCode::Left) => -1,
            _ => 0,
        };
        match self {
            Self::Text(text) => drop(text.take(typing)),
            Self::Choice { values, chosen } => {
                *chosen = (*chosen + values.len()).wrapping_add_signed(turn) % values.len()
            }
            Self::Switch(on) => *on ^= turn != 0,
        }
    }
}

pub struct Form {
    request: Request,
    command: Command,
    pub fields: Vec<Field>,
    pub cursor: usize,
    pub error: Option<String>,
}

/// The field that holds the operations so far, as on the command line. Those of the others come after them.
const OPERATIONS: &str = "operations";

/// A submitted form.
pub struct Edit {
    before: Request,
    fields: Fields,
    /// The phase to go on from.
    pub phase: Option<usize>,
}

impl Edit {
    pub fn request(&self) -> Result<Request> {
        self.before.with_fields(&self.fields)?.with_input(&Reach::Form(self.before.source.clone()))
    }
}

impl Form {
    pub fn new(request: &Request) -> Self {
        let (command, mut given, about) = (lesson_command(request.entry), request.fields(), &request.entry.about);
        let so_far: Vec<String> =
            given.take_operations(&command).0.into_iter().flat_map(|(id, value)| [format!("--{id}"), value]).collect();
        let own = |positional: bool| {
            let own = command.get_arguments().filter(|argument| argument.get_help_heading().is_none());
            own.filter(move |argument| argument.is_positional() == positional)
                .map(|argument| argument.get_id().as_str())
        };
        let of_file = ["encoding", "bytes"].into_iter().filter(|_| request.source.is_some());
        let ids = own(true).chain(["file"]).chain(own(false)).chain(about.shared.iter().copied()).chain(of_file);
        let arguments = ids.filter_map(|id| command.get_arguments().find(|argument| argument.get_id() == id));
        let field = |argument: &Arg| Field::new(argument, &given, about.has_spaced_items && argument.is_positional());
        let mut fields: Vec<Field> = arguments.map(field).collect();
        if let Some(first) = fields.iter().position(|field| Fields::is_operation(&command, &field.id)) {
            let text = TextField::new(join_line(so_far.iter().map(String::as_str)));
            fields.insert(first, Field::with(OPERATIONS, Control::Text(text)));
        }
        Self { request: request.clone(), fields, command, cursor: 0, error: None }
    }

    pub fn take(&mut self, typing: Typing<'_>) -> Reply<Edit> {
        let count = self.fields.len();
        match typing.code() {
            Some(KeyCode::Esc) => return Reply::Pass,
            Some(KeyCode::Enter) => match self.edit() {
                Ok(edit) => return Reply::Submit(edit),
                Err(error) => self.error = Some(error.to_string()),
            },
            Some(KeyCode::Down | KeyCode::Tab) => self.cursor = (self.cursor + 1) % count,
            Some(KeyCode::Up | KeyCode::BackTab) => self.cursor = (self.cursor + count - 1) % count,
            _ => self.fields[self.cursor].control.take(typing),
        }
        Reply::Stay
    }

    fn edit(&self) -> Result<Edit> {
        let (about, command) = (&self.request.entry.about, &self.command);
        let changed = || self.fields.iter().filter(|field| field.is_changed());
        let mut kept = self.request.fields();
        let (mut fields, mut so_far) = (Fields::default(), kept.take_operations(command));
        for field in changed() {
            match (field.id.as_str(), field.control.value()) {
                (OPERATIONS, line) => so_far = self.operations(line)?,
                (_, "") => {}
                // An apostrophe is more likely part of a word than an open quote.
                (id, line) if id == about.main && about.has_spaced_items => {
                    let words =
                        split_line(line).unwrap_or_else(|_| line.split_whitespace().map(str::to_owned).collect());
                    words.into_iter().for_each(|word| fields.push(id, word));
                }
                (id, value) => fields.push(id, value),
            }
        }
        let added = fields.take_operations(command);
        // The first phase builds, and each operation is a phase after it.
        let phase = (!added.0.is_empty()).then_some(1 + so_far.0.len());
        // What was just typed wins over what it conflicts with: a text over the file, weights over the text.
        changed().map(|field| field.id.as_str()).chain(["step"]).for_each(|id| kept.remove(id));
        fields.fill_from(kept, command);
        fields.0.extend(so_far.0.into_iter().chain(added.0));
        Ok(Edit { before: self.request.clone(), fields, phase })
    }

    fn operations(&self, line: &str) -> Result<Fields> {
        let words: Vec<String> = [self.command.get_name().to_owned()].into_iter().chain(split_line(line)?).collect();
        let mut fields = Request::parse(&words)?.fields();
        let operations = fields.take_operations(&self.command);
        match fields.0.first() {
            Some((_, stray)) => refuse!("error-unknown-argument", argument = stray),
            None => Ok(operations),
        }
    }
}
