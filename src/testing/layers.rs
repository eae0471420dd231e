//! Imports run one way, and only lessons know lessons.

use std::collections::BTreeSet;
use std::fs;

use super::run;
use super::source::{SourceFile, item_starts, project_path, source_files, string};
use crate::lessons::REGISTRY;

/// The modules of each layer from the top down, as the diagram in the manual has them.
fn layers() -> Vec<Vec<String>> {
    let manual = fs::read_to_string(project_path("docs/architecture.md")).unwrap();
    let diagram = manual
        .lines()
        .skip_while(|line| *line != "```text")
        .skip(1)
        .take_while(|line| *line != "```");
    let modules = |line: &str| {
        line.split('│')
            .nth(1)
            .map(|boxed| boxed.split_whitespace().map(str::to_owned).collect())
    };
    diagram.filter_map(modules).collect()
}

/// The modules right under the crate that a file names.
fn imports(file: &SourceFile) -> BTreeSet<&str> {
    let depth = file.path.trim_end_matches("/mod.rs").split('/').count();
    let up_to_the_crate = ["super", ":", ":"].repeat(depth);
    let mut paths = file.after(&["crate", ":", ":"]);
    // In a module within the file, `super` means something nearer.
    if file.after(&["mod", "_", "{"]).is_empty() {
        paths.extend(file.after(&up_to_the_crate));
    }
    let mut modules = BTreeSet::new();
    for path in paths {
        if path[0] == "{" {
            modules.extend(item_starts(&path[1..]));
        } else {
            modules.insert(path[0].as_str());
        }
    }
    modules.remove(file.top_module());
    modules
}

fn upward_imports(file: &SourceFile, layers: &[Vec<String>]) -> Vec<String> {
    let layer_of = |module: &str| {
        let layer = layers
            .iter()
            .position(|layer| layer.iter().any(|known| known == module));
        layer.unwrap_or_else(|| panic!("the diagram in docs/architecture.md lacks {module}"))
    };
    let own = layer_of(file.top_module());
    let upward = imports(file)
        .into_iter()
        .filter(|module| layer_of(module) <= own);
    upward
        .map(|module| format!("{} imports {module}", file.path))
        .collect()
}

#[test]
fn a_module_imports_only_from_the_layers_below_it() {
    let layers = layers();
    let mut files = source_files();
    files.retain(|file| !["lib", "main"].contains(&file.top_module()));
    let upward: Vec<String> = files
        .iter()
        .flat_map(|file| upward_imports(file, &layers))
        .collect();
    assert!(upward.is_empty(), "{upward:#?}");

    let in_source: BTreeSet<&str> = files.iter().map(SourceFile::top_module).collect();
    let in_diagram: BTreeSet<&str> = layers.iter().flatten().map(String::as_str).collect();
    assert_eq!(in_source, in_diagram);
}

#[test]
fn an_upward_import_is_found_however_it_is_spelt() {
    for (path, code) in [
        ("board/grid.rs", "use crate::player::App;"),
        ("board/grid.rs", "use crate::{text::glyphs, player};"),
        ("board/grid.rs", "fn f() { super::super::player::draw() }"),
        ("board/mod.rs", "use super::player;"),
    ] {
        assert_eq!(
            upward_imports(&SourceFile::parse(path, code), &layers()),
            [format!("{path} imports player")]
        );
    }
}

/// Where a file uses such a word for something of its own.
const COINCIDENCES: [(&str, &str); 6] = [
    ("export/html.rs", "strong"),
    ("export/html.rs", "left"),
    ("export/page.rs", "keys"),
    ("export/page.rs", "first"),
    ("input/options.rs", "alphabet"),
    ("input/weights/table.rs", "count"),
];

#[test]
fn only_lessons_name_a_command_an_option_or_a_key_of_a_result() {
    let mut names = BTreeSet::new();
    for entry in REGISTRY {
        names.insert(entry.about.name.to_owned());
        names.extend(run(entry.about.name).parts().keys().map(str::to_owned));
        for argument in entry.about.arguments {
            names.extend([
                argument.id.to_owned(),
                argument.name(),
                format!("--{}", argument.name()),
            ]);
        }
    }
    let mut found = Vec::new();
    for file in source_files() {
        // The fuzzer's list of parsers is test data.
        if ["lessons", "fuzzing"].contains(&file.top_module()) {
            continue;
        }
        for name in file.tokens.iter().filter_map(|token| string(token)) {
            if names.contains(name) && !COINCIDENCES.contains(&(&file.path, name)) {
                found.push(format!("{}: {name}", file.path));
            }
        }
    }
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn no_lesson_finds_a_step_by_counting() {
    for file in source_files()
        .iter()
        .filter(|file| file.top_module() == "lessons")
    {
        for operator in ["+", "-", "*", "/"] {
            for name in ["step", "first_step"] {
                assert!(
                    file.after(&[name, operator]).is_empty(),
                    "{} has `{name} {operator}`",
                    file.path
                );
            }
        }
    }
}
