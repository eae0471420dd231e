//! The form that edits a lesson's input. Its fields are the command's own arguments, so it knows no
//! algorithm.

use anyhow::Result;
use crossterm::event::KeyCode;
use itertools::Itertools;

use super::app::Reply;
use super::job::Outcome;
use super::text_field::{TextField, Typing};
use crate::arguments::{ArgumentRole, Arguments, Declaration, Given, Value, ValueKind};
use crate::deck::Opened;
use crate::input::options::{BYTES, ENCODING, FILE, LITERAL};
use crate::lessons::About;
use crate::request::{InputPolicy, Request, join_line, parser, split_line, usage};
use crate::text::{bail, text};
use crate::trace::Progress;

pub enum Control {
    Text(TextField),
    Choice { values: Vec<String>, chosen: usize },
    Switch(bool),
}

impl Control {
    fn new(argument: &Declaration, given: &Arguments, is_quoted: bool) -> Self {
        match (argument.kind, given.value_or_default(argument)) {
            (ValueKind::Switch, value) => Self::Switch(value.is_some()),
            (ValueKind::Choice { values, .. }, Some(Value::Choice { index, .. })) => Self::Choice {
                values: values()
                    .iter()
                    .map(|value| value.get_name().to_owned())
                    .collect(),
                chosen: index,
            },
            (ValueKind::Number { .. }, Some(number)) => {
                Self::Text(TextField::new(number.to_string()))
            }
            _ if is_quoted => Self::Text(TextField::new(join_line(given.values(argument)))),
            _ => Self::Text(TextField::new(given.values(argument).join(" "))),
        }
    }

    /// Empty if the argument is to be left out.
    fn value(&self) -> &str {
        match self {
            Self::Text(text) => text.text(),
            Self::Choice { values, chosen } => &values[*chosen],
            Self::Switch(true) => "on",
            Self::Switch(false) => "",
        }
    }

    fn take(&mut self, typing: Typing<'_>) {
        let is_forward = matches!(typing.code(), Some(KeyCode::Right | KeyCode::Char(' ')));
        let is_back = typing.code() == Some(KeyCode::Left);
        match self {
            Self::Text(text) => {
                text.take(typing);
            }
            Self::Choice { values, chosen } if is_forward => *chosen = (*chosen + 1) % values.len(),
            Self::Choice { values, chosen } if is_back => {
                *chosen = (*chosen + values.len() - 1) % values.len()
            }
            Self::Switch(is_on) if is_forward || is_back => *is_on = !*is_on,
            _ => {}
        }
    }
}

#[derive(Clone, Copy)]
enum Subject {
    Argument(&'static Declaration),
    /// The operations so far, as on the command line. Those of the other fields come after them.
    Operations,
}

pub struct Field {
    subject: Subject,
    pub control: Control,
    /// What the control held when the form opened.
    original: String,
    /// Whether it was emptied because the input that it belonged to was replaced.
    is_dropped: bool,
}

impl Field {
    fn new(subject: Subject, control: Control) -> Self {
        Self {
            subject,
            original: control.value().to_owned(),
            is_dropped: false,
            control,
        }
    }

    /// Whether it holds another input than it did, and not just the old one made longer or shorter.
    fn replaces_input(&self, about: &About) -> bool {
        let Subject::Argument(argument) = self.subject else {
            return false;
        };
        let is_source = argument == about.main_argument()
            || Some(argument) == about.sufficient_argument
            || matches!(argument.kind, ValueKind::Path);
        let text = self.control.value();
        let is_edited = !text.is_empty()
            && !self.original.is_empty()
            && (text.starts_with(&self.original) || self.original.starts_with(text));
        is_source && text != self.original && !is_edited
    }

    /// Whether it only makes sense with the input that it came with. A decoder needs its alphabet.
    fn belongs_to_input(&self, about: &About) -> bool {
        match self.subject {
            Subject::Operations => true,
            Subject::Argument(argument) => {
                argument.goes_with_random && !about.inherited_options.contains(&argument)
            }
        }
    }

    pub fn label(&self) -> String {
        match self.subject {
            Subject::Argument(argument) => argument.label(),
            Subject::Operations => text!("field-operations"),
        }
    }
}

pub struct Form {
    request: Request,
    pub fields: Vec<Field>,
    pub cursor: usize,
    pub error: Option<String>,
}

/// A submitted form.
pub struct Edit {
    request: Request,
    /// The phase to go on from.
    phase: Option<usize>,
}

impl Edit {
    pub fn open(self, progress: &Progress) -> Result<Outcome> {
        let policy = InputPolicy::Form(self.request.source.clone());
        let mut opened = Opened::new(self.request.with_input(&policy)?, progress)?;
        let phase = self
            .phase
            .and_then(|phase| opened.run.timeline().phases.get(phase));
        opened.step = phase.map(|phase| phase.first_step);
        Ok(Outcome::lesson(opened, None))
    }
}

impl Form {
    pub fn new(request: &Request) -> Self {
        let about = &request.entry.about;
        let (mut arguments, options): (Vec<&Declaration>, Vec<&Declaration>) = about
            .arguments
            .iter()
            .partition(|argument| argument.is_positional);
        arguments.push(&FILE.declaration);
        arguments.extend(
            options
                .into_iter()
                .filter(|option| option.role != ArgumentRole::Destination),
        );
        arguments.extend(about.shared_options);
        if request.source.is_some() {
            arguments.extend([&ENCODING.declaration, &BYTES.declaration]);
        }

        arguments.push(&LITERAL.declaration);

        let mut given = request.arguments.clone();
        let so_far = given.take_operations();
        let mut fields = Vec::new();
        for &argument in &arguments {
            let is_quoted = about.has_spaced_items && argument.is_positional;
            fields.push(Field::new(
                Subject::Argument(argument),
                Control::new(argument, &given, is_quoted),
            ));
        }
        if let Some(first) = arguments
            .iter()
            .position(|argument| argument.is_operation())
        {
            let line = join_line(
                so_far
                    .iter()
                    .flat_map(|given| [given.argument.usage(), given.value.to_string()]),
            );
            fields.insert(
                first,
                Field::new(Subject::Operations, Control::Text(TextField::new(line))),
            );
        }
        Self {
            request: request.clone(),
            fields,
            cursor: 0,
            error: None,
        }
    }

    pub fn take(&mut self, typing: Typing<'_>) -> Reply<Edit> {
        let count = self.fields.len();
        match typing.code() {
            Some(KeyCode::Esc) => return Reply::Pass,
            Some(KeyCode::Enter) => match self.edit() {
                Ok(edit) => return Reply::Submit(edit),
                Err(error) => self.show_error(&error),
            },
            Some(KeyCode::Down | KeyCode::Tab) => self.cursor = (self.cursor + 1) % count,
            Some(KeyCode::Up | KeyCode::BackTab) => self.cursor = (self.cursor + count - 1) % count,
            _ => {
                self.fields[self.cursor].control.take(typing);
                self.fields[self.cursor].is_dropped = false;
                self.drop_what_belonged_to_the_old_input();
            }
        }
        Reply::Stay
    }

    /// Such fields are emptied at once, where the user sees it, and come back with the old input.
    fn drop_what_belonged_to_the_old_input(&mut self) {
        let about = &self.request.entry.about;
        let is_replaced = self.fields.iter().any(|field| field.replaces_input(about));
        for (index, field) in self.fields.iter_mut().enumerate() {
            let is_untouched = field.is_dropped || field.control.value() == field.original;
            if index != self.cursor && is_untouched && field.belongs_to_input(about) {
                field.is_dropped = is_replaced;
                let text = if is_replaced {
                    String::new()
                } else {
                    field.original.clone()
                };
                field.control = Control::Text(TextField::new(text));
            }
        }
    }

    /// Errors name options, but here the user sees fields.
    pub fn show_error(&mut self, error: &anyhow::Error) {
        let name_field = |word: &str| {
            let option = word.trim_matches(|sign: char| !sign.is_alphanumeric() && sign != '-');
            let is_named = |field: &&Field| matches!(field.subject, Subject::Argument(argument) if argument.usage() == option && !argument.is_positional);
            match self.fields.iter().find(is_named) {
                Some(field) => word.replace(option, &text!("form-field", label = field.label())),
                None => word.to_owned(),
            }
        };
        self.error = Some(error.to_string().split(' ').map(name_field).join(" "));
    }

    fn edit(&self) -> Result<Edit> {
        let mut kept = self.request.arguments.clone();
        let mut so_far = kept.take_operations();
        let mut changed = Arguments::default();
        for field in &self.fields {
            let text = field.control.value();
            if text == field.original {
                continue;
            }
            match field.subject {
                Subject::Operations => so_far = self.read_operations(text)?,
                Subject::Argument(argument) => {
                    kept.remove(argument);
                    for value in self.values(argument, text) {
                        changed.0.push(
                            argument
                                .parse(&value)
                                .map_err(|error| usage::explain(&error))?,
                        );
                    }
                }
            }
        }
        let added = changed.take_operations();
        // The first phase builds, and each operation is a phase after it.
        let phase = (!added.is_empty()).then_some(1 + so_far.len());
        // What was just typed wins over what it conflicts with: a text over the file, weights over
        // the text.
        let mut request = self.request.with_arguments(changed, kept)?;
        request.arguments.0.extend(so_far);
        request.arguments.0.extend(added);
        request.output.step = None;
        Ok(Edit { request, phase })
    }

    /// The values that a field's text gives its argument.
    fn values(&self, argument: &Declaration, text: &str) -> Vec<String> {
        let about = &self.request.entry.about;
        if text.is_empty() {
            Vec::new()
        } else if about.has_spaced_items && argument == about.main_argument() {
            // An apostrophe is more likely part of a word than an open quote.
            split_line(text)
                .unwrap_or_else(|_| text.split_whitespace().map(str::to_owned).collect())
        } else {
            vec![text.to_owned()]
        }
    }

    fn read_operations(&self, line: &str) -> Result<Vec<Given>> {
        let parsed = parser::parse_arguments(&self.request.entry.about, &split_line(line)?)?;
        let mut arguments = self
            .request
            .with_arguments(parsed, Arguments::default())?
            .arguments;
        let operations = arguments.take_operations();
        if let Some(stray) = arguments.0.first() {
            bail!("error-unknown-argument", argument = stray.value.to_string());
        }
        Ok(operations)
    }
}
