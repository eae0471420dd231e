//! The message catalogue against the code.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use clap::ValueEnum;
use fluent_syntax::ast::{self, Resource};

use super::source::{files_under, item_starts, project_path, source_files, string};
use crate::assets;
use crate::lessons::REGISTRY;
use crate::text::Language;

type Variables = BTreeSet<String>;

/// A language's messages by id.
fn messages(language: Language) -> BTreeMap<&'static str, Variables> {
    let mut messages = BTreeMap::new();
    for file in assets::texts_in(&format!("messages/{}", language.tag())) {
        for entry in fluent_syntax::parser::parse(file).unwrap().body {
            if let ast::Entry::Message(message) = entry {
                let id = message.id.name;
                assert!(
                    messages.insert(id, variables(message)).is_none(),
                    "{id} is there twice"
                );
            }
        }
    }
    messages
}

fn variables(message: ast::Message<&str>) -> Variables {
    let body = vec![ast::Entry::Message(ast::Message {
        comment: None,
        ..message
    })];
    let written = fluent_syntax::serializer::serialize(&Resource { body });
    let name = |after_dollar: &str| {
        after_dollar
            .chars()
            .take_while(|&sign| sign.is_ascii_lowercase() || sign == '_')
            .collect::<String>()
    };
    written
        .split('$')
        .skip(1)
        .map(name)
        .filter(|name| !name.is_empty())
        .collect()
}

/// A place where the program asks for a message.
struct Use {
    place: String,
    id: String,
    arguments: Variables,
}

fn uses() -> Vec<Use> {
    let mut uses = Vec::new();
    for file in source_files() {
        for name in ["text", "sentence", "error", "bail", "message"] {
            for call in file.after(&[name, "!", "("]) {
                let items = item_starts(call);
                // Only the macros' own definitions have no literal here.
                let Some(id) = string(items[0]) else { continue };
                uses.push(Use {
                    place: file.path.clone(),
                    id: id.to_owned(),
                    arguments: items[1..].iter().map(|&name| name.to_owned()).collect(),
                });
            }
        }
    }
    for (place, id) in ids_made_from_names() {
        uses.push(Use {
            place,
            id,
            arguments: Variables::new(),
        });
    }
    uses
}

/// The messages for lessons, phases, arguments and the menu's examples, each after what needs it.
fn ids_made_from_names() -> Vec<(String, String)> {
    let mut ids = Vec::new();
    for entry in REGISTRY {
        let name = entry.about.name;
        let mut own = vec![format!("{name}-title"), format!("{name}-summary")];
        own.extend(
            entry
                .phase_names
                .iter()
                .map(|phase| format!("phase-{phase}")),
        );
        own.extend(
            entry
                .about
                .all_arguments()
                .map(|argument| format!("field-{}", argument.id)),
        );
        for argument in entry.about.all_arguments() {
            if let crate::arguments::ValueKind::Choice { values, .. } = argument.kind {
                let names = values()
                    .into_iter()
                    .map(|value| value.get_name().to_owned());
                own.extend(
                    names
                        .filter(|name| name.parse::<u32>().is_err())
                        .map(|name| format!("value-{name}")),
                );
            }
        }
        ids.extend(own.into_iter().map(|id| (name.to_owned(), id)));
    }
    for path in files_under(&project_path("assets/decks")) {
        for line in fs::read_to_string(&path).unwrap().lines() {
            if let Some(title) = line.strip_prefix("title = ").and_then(string)
                && (title.starts_with("course-") || title.starts_with("example-"))
            {
                ids.push((path.display().to_string(), title.to_owned()));
            }
        }
    }
    ids
}

#[test]
fn every_message_that_is_used_exists_and_gets_its_arguments() {
    let messages = messages(Language::En);
    let mut faults = BTreeSet::new();
    for Use {
        place,
        id,
        arguments,
    } in uses()
    {
        match messages.get(id.as_str()) {
            None => faults.insert(format!("{place}: there is no message {id}")),
            Some(needed) if *needed != arguments => faults.insert(format!(
                "{place}: {id} needs {needed:?}, and gets {arguments:?}"
            )),
            Some(_) => continue,
        };
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_message_is_used() {
    let mut unused = messages(Language::En);
    for used in uses() {
        unused.remove(used.id.as_str());
    }
    assert!(unused.is_empty(), "{:?}", unused.keys());
}

#[test]
fn every_language_has_the_same_messages_and_arguments() {
    let english = BTreeSet::from_iter(messages(Language::En));
    for &language in Language::value_variants() {
        let other = BTreeSet::from_iter(messages(language));
        let differences: Vec<_> = english.symmetric_difference(&other).collect();
        assert!(differences.is_empty(), "{language:?}: {differences:?}");
    }
}

#[test]
fn every_option_that_a_message_names_exists() {
    let mut program = crate::cli::program();
    program.build();
    let arguments = program
        .get_subcommands()
        .flat_map(|command| command.get_arguments());
    let options: BTreeSet<&str> = arguments
        .filter_map(|argument| argument.get_long())
        .collect();
    for language in Language::value_variants() {
        for line in assets::texts_in(&format!("messages/{}", language.tag())).flat_map(str::lines) {
            for after_dashes in line.split("--").skip(1) {
                let name: String = after_dashes
                    .chars()
                    .take_while(|&sign| sign.is_ascii_lowercase() || sign == '-')
                    .collect();
                assert!(name.is_empty() || options.contains(name.as_str()), "{line}");
            }
        }
    }
}

#[test]
fn no_hungarian_suffix_hangs_on_a_variable() {
    for line in assets::texts_in("messages/hu")
        .flat_map(str::lines)
        .filter(|line| line.contains('$'))
    {
        for after_variable in line.split(" }").skip(1) {
            assert!(
                !after_variable
                    .trim_start_matches('-')
                    .starts_with(char::is_alphabetic),
                "{line}"
            );
        }
    }
}
