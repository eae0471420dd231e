//! The form that edits a lesson's input. Its fields are the command's own arguments, so it knows no algorithm.

use anyhow::Result;
use clap::{Arg, ArgAction, Command};
use crossterm::event::KeyCode;

use super::app::Reply;
use super::text_field::{TextField, Typing};
use crate::cli::{Fields, Reach, Request, lesson_command};
use crate::words::say;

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
    fn new(argument: &Arg, given: &Fields) -> Self {
        let id = argument.get_id().as_str();
        let default = argument.get_default_values().first().map(|value| value.to_string_lossy().into_owned());
        let typed: Vec<&str> = given.values(id).collect();
        let value = default.filter(|_| typed.is_empty()).unwrap_or_else(|| typed.join(" "));
        let values: Vec<String> =
            argument.get_possible_values().iter().map(|value| value.get_name().to_owned()).collect();
        let control = match argument.get_action() {
            ArgAction::SetTrue => Control::Switch(given.has(id)),
            _ if values.is_empty() => Control::Text(TextField::new(value)),
            _ => Control::Choice { chosen: values.iter().position(|known| *known == value).unwrap_or(0), values },
        };
        Self { id: id.to_owned(), original: control.value().to_owned(), control }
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

/// A submitted form.
pub struct Edit {
    before: Request,
    fields: Fields,
    /// The phase to go on from.
    pub phase: Option<usize>,
}

impl Edit {
    pub fn request(self) -> Result<Request> {
        self.before.with_fields(&self.fields)?.with_input(&Reach::Form(self.before.source.clone()))
    }
}

impl Form {
    pub fn new(request: &Request) -> Self {
        let (command, given, about) = (lesson_command(request.entry), request.fields(), &request.entry.about);
        let own = |positional: bool| {
            let own = command.get_arguments().filter(|argument| argument.get_help_heading().is_none());
            own.filter(move |argument| argument.is_positional() == positional)
                .map(|argument| argument.get_id().as_str())
        };
        let of_file = ["encoding", "bytes"].into_iter().filter(|_| request.source.is_some());
        let ids = own(true).chain(["file"]).chain(own(false)).chain(about.shared.iter().copied()).chain(of_file);
        let arguments = ids.filter_map(|id| command.get_arguments().find(|argument| argument.get_id() == id));
        let fields = arguments.map(|argument| Field::new(argument, &given)).collect();
        Self { request: request.clone(), fields, command, cursor: 0, error: None }
    }

    pub fn take(&mut self, typing: Typing<'_>) -> Reply<Edit> {
        let count = self.fields.len();
        match typing.code() {
            Some(KeyCode::Esc) => return Reply::Pass,
            Some(KeyCode::Enter) => return Reply::Submit(self.edit()),
            Some(KeyCode::Down | KeyCode::Tab) => self.cursor = (self.cursor + 1) % count,
            Some(KeyCode::Up | KeyCode::BackTab) => self.cursor = (self.cursor + count - 1) % count,
            _ => self.fields[self.cursor].control.take(typing),
        }
        Reply::Stay
    }

    fn edit(&self) -> Edit {
        let changed = || self.fields.iter().filter(|field| field.is_changed());
        let mut fields = Fields::default();
        for field in changed().filter(|field| !field.control.value().is_empty()) {
            fields.push(&field.id, field.control.value());
        }
        // What was just typed wins over what it conflicts with: a text over the file, weights over the text.
        let mut kept = self.request.fields();
        changed().map(|field| field.id.as_str()).chain(["step"]).for_each(|id| kept.remove(id));
        fields.fill_from(kept, &self.command);
        Edit { before: self.request.clone(), fields, phase: None }
    }
}
