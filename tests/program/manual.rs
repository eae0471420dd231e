//! The examples in the README and in `docs/` run, and print what the pages say.

use std::fs;
use std::path::Path;

use crate::{chalkstep, output_of};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn page(name: &str) -> String {
    fs::read_to_string(Path::new(ROOT).join(name))
        .unwrap()
        .replace("\r\n", "\n")
}

/// The pages are copied, because their examples write files.
#[test]
fn the_examples_run() {
    let folder = tempfile::tempdir().unwrap();
    let pages = fs::read_dir(Path::new(ROOT).join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    for path in pages.filter(|path| path.extension().is_some_and(|extension| extension == "md")) {
        let copy = folder.path().join(path.file_name().unwrap());
        fs::copy(&path, &copy).unwrap();
        // The examples of `page.md` run in `page.in`.
        fs::create_dir(copy.with_extension("in")).unwrap();
    }
    for (name, language, file) in [
        ("teaching", "toml", "week7.toml"),
        ("exams", "toml", "test2.toml"),
        ("exams", "csv", "responses.csv"),
    ] {
        let text = page(&format!("docs/{name}.md"));
        let contents = text
            .split(&format!("```{language}\n"))
            .nth(1)
            .unwrap()
            .split("```")
            .next()
            .unwrap();
        fs::write(folder.path().join(format!("{name}.in/{file}")), contents).unwrap();
    }
    trycmd::TestCases::new()
        .register_bin("chalkstep", Path::new(crate::PROGRAM))
        .env("LC_ALL", "en_US.UTF-8")
        .env("LANGUAGE", "en")
        .case(folder.path().join("*.md"));
}

#[test]
fn the_commands_in_the_readme_run() {
    let folder = tempfile::tempdir().unwrap();
    let readme = page("README.md");
    fs::write(
        folder.path().join("alice.txt"),
        "Alice was beginning to get very tired",
    )
    .unwrap();
    let lines: Vec<&str> = readme
        .lines()
        .filter_map(|line| line.strip_prefix("chalkstep "))
        .collect();
    assert!(lines.len() > 3);
    for line in lines {
        // A quiz needs a terminal, and the answer that is checked is wrong on purpose.
        let status = i32::from(line.contains("--check"));
        chalkstep(&line.replace(" --quiz", ""))
            .current_dir(&folder)
            .assert()
            .code(status);
    }
}

#[test]
fn the_manual_names_every_command_and_option() {
    let manual = ["commands", "input", "practice", "teaching", "exams"]
        .map(|name| page(&format!("docs/{name}.md")))
        .concat();
    let script = output_of(&mut chalkstep("completions fish"));
    let words: Vec<&str> = script
        .lines()
        .filter(|line| line.starts_with("complete"))
        .flat_map(str::split_whitespace)
        .collect();
    let names = words.windows(2).filter_map(|pair| match pair {
        ["-l", option] => Some(format!("--{option}")),
        ["\"__fish_chalkstep_using_subcommand", command] if !command.starts_with("help") => {
            Some(format!("`{}", command.trim_end_matches(['"', ';'])))
        }
        _ => None,
    });
    let names: std::collections::BTreeSet<String> = names.collect();
    assert!(names.contains("--first-code") && names.contains("`kmp"));
    let missing: Vec<_> = names
        .iter()
        .filter(|name| !manual.contains(*name))
        .collect();
    assert!(missing.is_empty(), "{missing:?}");
}

#[test]
fn the_help_lists_each_command_under_its_chapter() {
    let help = output_of(&mut chalkstep("--help"));
    assert_eq!(help, output_of(&mut chalkstep("help")));
    for (chapter, command) in [
        ("String matching", "automaton"),
        ("Coding and compression", "bwt"),
        ("Trees", "heap"),
        ("Dynamic programming", "lcs"),
        ("Other commands", "mark"),
    ] {
        let groups: Vec<&str> = help
            .split("\n\n")
            .filter(|group| group.starts_with(chapter))
            .collect();
        assert_eq!(groups.len(), 1, "{help}");
        assert!(groups[0].contains(&format!("\n  {command} ")), "{help}");
    }
}
