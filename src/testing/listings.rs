//! The pseudocode files against the code.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::source::{SourceFile, files_under, project_path, source_files, string};
use crate::assets;

/// `const CONSTANT: Pseudocode = Pseudocode("name")`, in a file.
struct Declared<'a> {
    file: &'a str,
    constant: &'a str,
    name: &'a str,
}

fn declared(files: &[SourceFile]) -> Vec<Declared<'_>> {
    let mut listings = Vec::new();
    for file in files {
        for tokens in file.after(&["const"]) {
            if tokens[1..6] == [":", "Pseudocode", "=", "Pseudocode", "("] {
                listings.push(Declared {
                    file: &file.path,
                    constant: &tokens[0],
                    name: string(&tokens[6]).unwrap(),
                });
            }
        }
    }
    listings
}

fn has_label(listing: &str, label: &str) -> bool {
    let lines = assets::text(&format!("pseudocode/{listing}.txt")).lines();
    lines
        .filter_map(|line| line.split_once("| "))
        .any(|(labels, _)| labels.split(' ').contains(&label))
}

fn shared_folders(a: &str, b: &str) -> usize {
    a.split('/')
        .zip(b.split('/'))
        .take_while(|(a, b)| a == b)
        .count()
}

#[test]
fn the_code_and_the_assets_have_the_same_listings() {
    let files = source_files();
    let in_code: BTreeSet<String> = declared(&files)
        .iter()
        .map(|listing| format!("{}.txt", listing.name))
        .collect();
    let paths = files_under(&project_path("assets/pseudocode"));
    let in_assets = paths
        .iter()
        .map(|path| path.file_name().unwrap().to_string_lossy().into_owned())
        .collect();
    assert_eq!(in_code, in_assets);
}

/// Where the listing is chosen at run time, one of the nearest must have the label. That it is the
/// right one is tested at every step of every test input.
#[test]
fn every_label_in_the_code_is_in_its_listing() {
    let files = source_files();
    let listings = declared(&files);
    let mut checked = 0;
    for file in files.iter().filter(|file| file.top_module() == "lessons") {
        for (receiver, dot, method, _, label) in file.tokens.iter().tuple_windows() {
            if dot != "." || method != "line" {
                continue;
            }
            let label =
                string(label).unwrap_or_else(|| panic!("{}: a label is no literal", file.path));
            let is_constant = listings.iter().any(|listing| listing.constant == receiver);
            let candidates = listings
                .iter()
                .filter(|listing| !is_constant || listing.constant == receiver);
            let nearest =
                candidates.max_set_by_key(|listing| shared_folders(listing.file, &file.path));
            assert!(
                nearest.iter().any(|listing| has_label(listing.name, label)),
                "{}: {receiver} has no line {label}",
                file.path
            );
            checked += 1;
        }
    }
    assert!(checked > listings.len());
}
