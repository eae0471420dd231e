//! The examples in the README and in `docs/` run, and print what the pages say.

use std::fs;
use std::path::Path;

use crate::{chalkstep, output_of};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn page(name: &str) -> String {
    fs::read_to_string(Path::new(ROOT).join(name)).unwrap()
}

/// The pages are copied, because their examples write files beside them.
#[test]
fn the_examples_run() {
    let folder = tempfile::tempdir().unwrap();
    let pages = fs::read_dir(Path::new(ROOT).join("docs")).unwrap().map(|entry| entry.unwrap().path());
    for path in pages.chain([Path::new(ROOT).join("README.md")]) {
        fs::copy(&path, folder.path().join(path.file_name().unwrap())).unwrap();
    }
    let teaching = page("docs/teaching.md");
    let deck = teaching.split("```toml").nth(1).unwrap().split("```").next().unwrap();
    fs::write(folder.path().join("week7.toml"), deck).unwrap();
    trycmd::TestCases::new()
        .register_bin("chalkstep", Path::new(crate::PROGRAM))
        .env("LC_ALL", "en_US.UTF-8")
        .env("LANGUAGE", "en")
        .case(folder.path().join("*.md"));
}

#[test]
fn the_picture_in_the_readme_is_what_the_program_draws() {
    let line = "kmp ABABBABA ABABABBABABBABABA --step 26 --width 70 --format svg";
    assert!(page("docs/kmp.svg") == output_of(&mut chalkstep(line)), "run: chalkstep {line} > docs/kmp.svg");
}

#[test]
fn the_manual_names_every_command_and_option() {
    let manual = ["commands", "practice", "teaching"].map(|name| page(&format!("docs/{name}.md"))).concat();
    let script = output_of(&mut chalkstep("completions fish"));
    let words: Vec<&str> = script.split_whitespace().collect();
    let names = words.windows(2).filter_map(|pair| match pair {
        ["-l", option] => Some(format!("--{option}")),
        ["__fish_chalkstep_using_subcommand", command] if !command.starts_with("help") => {
            Some(format!("`{}", command.trim_end_matches(['"', ';'])))
        }
        _ => None,
    });
    let names: std::collections::BTreeSet<String> = names.collect();
    assert!(names.contains("--first-code") && names.contains("`kmp"));
    let missing: Vec<_> = names.iter().filter(|name| !manual.contains(*name)).collect();
    assert!(missing.is_empty(), "{missing:?}");
}
