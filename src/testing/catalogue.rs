//! The message catalogue against the code.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use clap::ValueEnum;
use fluent_syntax::ast::{Entry, Resource};

use crate::assets;
use crate::words::Language;

fn ids(language: &str) -> Vec<&'static str> {
    let entries = assets::texts_in(&format!("messages/{language}"))
        .flat_map(|text| fluent_syntax::parser::parse(text).unwrap().body);
    entries.filter_map(|entry| if let Entry::Message(message) = entry { Some(message.id.name) } else { None }).collect()
}

fn all_text_under(folder: &Path) -> String {
    let read = |path: &Path| if path.is_dir() { all_text_under(path) } else { fs::read_to_string(path).unwrap() };
    fs::read_dir(folder).unwrap().map(|entry| read(&entry.unwrap().path())).collect()
}

#[test]
fn the_code_and_the_catalogue_have_the_same_messages() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let code = all_text_under(&root.join("src")) + &all_text_under(&root.join("assets/decks"));
    let known: BTreeSet<&str> = ids("en").into_iter().collect();
    assert_eq!(known.len(), ids("en").len(), "a message is there twice");

    let calls = ["say", "tell", "fault", "refuse"].map(|name| format!("{name}!("));
    let arguments = calls.iter().flat_map(|call| code.split(call).skip(1));
    let used = arguments.filter_map(|arguments| arguments.trim_start().strip_prefix('"')?.split('"').next());
    let missing: Vec<_> = used.filter(|id| !known.contains(id)).collect();
    assert!(missing.is_empty(), "missing: {missing:?}");

    let is_built_from_a_name = |id: &str| {
        ["phase-", "field-"].iter().any(|start| id.starts_with(start))
            || ["-title", "-summary"].iter().any(|end| id.ends_with(end))
    };
    let unused: Vec<_> =
        known.iter().filter(|id| !is_built_from_a_name(id) && !code.contains(&format!("\"{id}\""))).collect();
    assert!(unused.is_empty(), "unused: {unused:?}");
}

#[test]
fn every_language_has_the_same_messages_and_arguments() {
    let messages = |language: &str| {
        let entries = assets::texts_in(&format!("messages/{language}"))
            .flat_map(|text| fluent_syntax::parser::parse(text).unwrap().body);
        let arguments = |message| {
            let written = fluent_syntax::serializer::serialize(&Resource { body: vec![Entry::Message(message)] });
            let names = written
                .split('$')
                .skip(1)
                .filter_map(|after| after.split(|sign: char| !sign.is_ascii_lowercase() && sign != '_').next());
            names.filter(|name| !name.is_empty()).map(str::to_owned).collect::<BTreeSet<_>>()
        };
        entries
            .filter_map(|entry| {
                if let Entry::Message(message) = entry { Some((message.id.name, arguments(message))) } else { None }
            })
            .collect::<BTreeSet<_>>()
    };
    for language in Language::value_variants() {
        let (english, other) = (messages("en"), messages(language.tag()));
        assert_eq!(english.symmetric_difference(&other).collect::<Vec<_>>(), Vec::<&_>::new(), "{language:?}");
    }
}

#[test]
fn no_hungarian_suffix_hangs_on_a_variable() {
    for line in assets::texts_in("messages/hu").flat_map(str::lines) {
        let mut after_variables = line.split(" }").skip(1).map(|after| after.strip_prefix('-').unwrap_or(after));
        assert!(!line.contains('$') || !after_variables.any(|after| after.starts_with(char::is_alphabetic)), "{line}");
    }
}
