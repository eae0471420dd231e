//! The program's own source as tokens, for the tests that check what the compiler cannot.

use std::fs;
use std::path::{Path, PathBuf};

use itertools::Itertools;
use proc_macro2::{Delimiter, TokenStream, TokenTree};

pub fn project_path(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// Every file under a folder, in order.
pub fn files_under(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            files.extend(files_under(&path));
        } else {
            files.push(path);
        }
    }
    files.sort();
    files
}

pub struct SourceFile {
    /// From `src/` on, with `/` between its parts.
    pub path: String,
    /// Without attributes, doc comments and unit tests. A bracket is a token of its own.
    pub tokens: Vec<String>,
}

impl SourceFile {
    pub fn parse(path: &str, code: &str) -> Self {
        let mut tokens = Vec::new();
        flatten(code.parse().unwrap(), &mut tokens);
        Self {
            path: path.to_owned(),
            tokens,
        }
    }

    /// The module right under the crate that this file belongs to.
    pub fn top_module(&self) -> &str {
        self.path.split(['/', '.']).next().unwrap()
    }

    /// The tokens after each place where these stand. `_` stands for any token.
    pub fn after(&self, start: &[&str]) -> Vec<&[String]> {
        let fits = |window: &[String]| {
            window
                .iter()
                .zip(start)
                .all(|(token, &wanted)| wanted == "_" || token == wanted)
        };
        self.tokens
            .windows(start.len())
            .positions(fits)
            .map(|at| &self.tokens[at + start.len()..])
            .collect()
    }
}

fn flatten(stream: TokenStream, tokens: &mut Vec<String>) {
    for tree in stream {
        let TokenTree::Group(group) = tree else {
            tokens.push(tree.to_string());
            continue;
        };
        let [open, close] = match group.delimiter() {
            Delimiter::Parenthesis | Delimiter::None => ["(", ")"],
            Delimiter::Bracket => ["[", "]"],
            Delimiter::Brace => ["{", "}"],
        };
        let ends_with =
            |end: &[&str]| tokens.len() >= end.len() && tokens[tokens.len() - end.len()..] == *end;
        if !(ends_with(&["#"]) || ends_with(&["#", "!"]) || ends_with(&["mod", "tests"])) {
            tokens.push(open.to_owned());
            flatten(group.stream(), tokens);
            tokens.push(close.to_owned());
        }
    }
}

/// All the source but for the tests.
pub fn source_files() -> Vec<SourceFile> {
    let root = project_path("src");
    let mut files = Vec::new();
    for path in files_under(&root) {
        let name = path
            .strip_prefix(&root)
            .unwrap()
            .iter()
            .map(|part| part.to_string_lossy())
            .join("/");
        if name.ends_with(".rs") && !name.starts_with("testing/") {
            files.push(SourceFile::parse(&name, &fs::read_to_string(path).unwrap()));
        }
    }
    files
}

/// What a token says, if it is a string literal.
pub fn string(token: &str) -> Option<&str> {
    token.strip_prefix('"')?.strip_suffix('"')
}

/// The first token of each item of a list, whose opening bracket has been read.
pub fn item_starts(tokens: &[String]) -> Vec<&str> {
    let mut starts = Vec::new();
    let mut depth = 0;
    let mut is_at_start = true;
    for token in tokens {
        match token.as_str() {
            ")" | "]" | "}" if depth == 0 => break,
            ")" | "]" | "}" => depth -= 1,
            "(" | "[" | "{" => depth += 1,
            _ => {}
        }
        if is_at_start {
            starts.push(token.as_str());
        }
        is_at_start = depth == 0 && token == ",";
    }
    starts
}
