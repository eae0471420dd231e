//! `practice`: what it deals, and what its log survives.

use std::fs;
use std::path::Path;

use super::exercises::{answers, fill_in};
use super::{Session, open};
use crate::player::Opening;
use crate::practice::log::{Log, Record};
use crate::practice::{Dealer, Standing, State};

/// A log as format 1 was released. Every later release must read it, so it may not change.
const FORMAT_1: &str = r#"{"format":1,"time":1798110000,"lesson":"kmp","run":"kmp BAABAA AAAABAABBAABAABA","parts":{"comparisons":false,"next":true,"shifts":true}}
{"format":1,"time":1798110300,"lesson":"huffman","run":"huffman ÁBÁ --ties oldest","parts":{"average_bits":true,"codes":true}}
"#;

fn practise(lines: &[&str], folder: &Path) -> Session {
    let lines: Vec<String> = lines.iter().map(|&line| line.to_owned()).collect();
    open(
        Opening::Practice(Box::new(Dealer::new(&lines, 7).unwrap())),
        Log::in_folder(folder),
    )
}

fn lesson(session: &Session) -> &'static str {
    session.0.stage.as_ref().unwrap().run.about.name
}

fn pass(session: Session) -> Session {
    let answers = answers(&session);
    fill_in(session, &answers).shows("Every part is right")
}

fn record(lesson: &str) -> Record {
    Record::new(
        0,
        lesson.to_owned(),
        format!("{lesson} 'é{{\"format\"'"),
        [("next".to_owned(), true)].into(),
    )
}

#[test]
fn the_failed_come_first_then_the_untried_then_the_longest_ago() {
    let folder = tempfile::tempdir().unwrap();
    let mut session = practise(&["kmp", "coins --method greedy", "lz78"], folder.path());
    let mut dealt = Vec::new();
    for passes in [true, false, true, true, true, true, true] {
        dealt.push(lesson(&session));
        session = if passes {
            pass(session)
        } else {
            session.press("Ctrl+s")
        }
        .press("r");
    }
    assert_eq!(
        dealt,
        ["kmp", "coins", "coins", "lz78", "kmp", "coins", "lz78"]
    );
    drop(session.press("Ctrl+n Ctrl+s"));
    assert_eq!(lesson(&practise(&[], folder.path())), "coins");
}

#[test]
fn three_right_in_a_row_master_a_lesson_and_the_menu_says_so() {
    let folder = tempfile::tempdir().unwrap();
    let state = || Standing::of("borders", &Log::in_folder(folder.path()).read().records).state();
    let mut session = pass(practise(&["borders"], folder.path()))
        .shows("● ○ ○")
        .press("r Ctrl+s")
        .shows("○ ○ ○");
    for _ in 0..3 {
        assert_ne!(state(), State::Mastered);
        session = pass(session.press("r"));
    }
    assert_eq!(state(), State::Mastered);
    let menu = session
        .shows("mastered ● ● ●")
        .press("Esc 0")
        .shows("mastered: 1 of");
    let mut menu = menu.press("/ borders");
    assert!(
        menu.screen(80, 24)
            .lines()
            .any(|row| row.contains("borders") && row.contains('✓'))
    );
}

#[test]
fn only_practice_writes_the_log_and_once_for_each_exercise() {
    let folder = tempfile::tempdir().unwrap();
    let records = || Log::in_folder(folder.path()).read().records;
    let menu = open(Opening::Menu, Log::in_folder(folder.path()))
        .press("Enter x Ctrl+s")
        .shows("Parts right")
        .press("m");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);

    let marked = menu
        .press("Home Enter")
        .shows("in a row")
        .press("Ctrl+s Ctrl+s Enter Esc Ctrl+s");
    let [record] = &records()[..] else {
        panic!("{:?}", records())
    };
    let stage = marked.0.stage.unwrap();
    assert_eq!(
        super::request(&record.run).arguments.0,
        stage.request.arguments.0
    );
}

#[test]
fn a_log_of_format_1_opens_however_it_was_saved() {
    let utf16 = format!("\u{feff}{FORMAT_1}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let savings = [
        FORMAT_1.into(),
        FORMAT_1.trim_end().into(),
        FORMAT_1.replace('\n', "\r\n\r\n").into(),
        format!("\u{feff}{FORMAT_1}").into(),
        utf16,
    ];
    for bytes in savings {
        let folder = tempfile::tempdir().unwrap();
        let mut log = Log::in_folder(folder.path());
        fs::write::<_, Vec<u8>>(log.path().unwrap(), bytes).unwrap();
        assert_eq!(log.add(record("lzw")), None);
        let history = log.read();
        let results: Vec<_> = history
            .records
            .iter()
            .map(|record| (record.lesson.as_str(), record.is_right()))
            .collect();
        assert_eq!(
            (results, history.notices),
            (
                vec![("kmp", false), ("huffman", true), ("lzw", true)],
                Vec::new()
            )
        );
    }
}

#[test]
fn a_write_that_stops_at_any_byte_loses_no_other_result() {
    let line = format!("{}\n", serde_json::json!(record("cut")));
    for written in 0..line.len() - 1 {
        // The other program may have looked at the end of the file before this one wrote, or after.
        for has_looked_before in [false, true] {
            let folder = tempfile::tempdir().unwrap();
            let mut log = Log::in_folder(folder.path());
            let other = if has_looked_before { FORMAT_1 } else { "" };
            fs::write(
                log.path().unwrap(),
                [
                    FORMAT_1.as_bytes(),
                    &line.as_bytes()[..written],
                    other.as_bytes(),
                ]
                .concat(),
            )
            .unwrap();
            log.add(record("lzw"));
            let history = log.read();
            assert_eq!(
                history.records.len(),
                if has_looked_before { 5 } else { 3 },
                "{written}"
            );
            assert_eq!(history.records.last(), Some(&record("lzw")));
            assert_eq!(history.notices.len(), usize::from(written > 0));
        }
    }
}

#[test]
fn writers_at_once_lose_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let inner = folder.path().join("not/made/yet");
    std::thread::scope(|scope| {
        for lesson in ["kmp", "lzw", "avl", "bst"] {
            let mut log = Log::in_folder(&inner);
            scope.spawn(move || (0..25).for_each(|_| assert_eq!(log.add(record(lesson)), None)));
        }
    });
    let history = Log::in_folder(&inner).read();
    assert_eq!((history.records.len(), history.notices), (100, Vec::new()));
}

#[test]
fn a_newer_line_is_passed_over_and_kept() {
    let folder = tempfile::tempdir().unwrap();
    let path = Log::in_folder(folder.path()).path().unwrap().to_owned();
    let before = format!("{FORMAT_1}{{\"format\":2,\"lesson\":\"kmp\"}}\n");
    fs::write(&path, &before).unwrap();
    practise(&[], folder.path())
        .shows("Knuth")
        .shows("a newer")
        .press("Ctrl+s");
    assert!(
        fs::read_to_string(path)
            .unwrap()
            .strip_prefix(&before)
            .unwrap()
            .contains("kmp")
    );
}

#[test]
fn a_folder_that_cannot_be_written_stops_nobody_and_is_caught_up_with() {
    let folder = tempfile::tempdir().unwrap();
    let obstacle = folder.path().join("data");
    fs::write(&obstacle, "").unwrap();
    let session = pass(practise(&["kmp"], &obstacle))
        .shows("could not be saved")
        .shows("● ○ ○");
    fs::remove_file(&obstacle).unwrap();
    pass(session.press("r")).shows("● ● ○");
    assert_eq!(Log::in_folder(&obstacle).read().records.len(), 2);
}
