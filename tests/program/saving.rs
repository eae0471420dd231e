//! Writing a file loses nothing.

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::process::Command;

use crate::{PROGRAM, assert_refused, chalkstep};

#[test]
fn a_log_that_is_appended_to_keeps_its_lines() {
    let folder = tempfile::tempdir().unwrap();
    let script = r#"echo before > log; (echo first; "$0" fixed AB --format json -o /dev/stdout; echo last) >> log
        "$0" fixed AB --format json -o /dev/fd/3 3>> log"#;
    assert!(
        Command::new("sh")
            .args(["-c", script, PROGRAM])
            .current_dir(&folder)
            .status()
            .unwrap()
            .success()
    );
    let log = fs::read_to_string(folder.path().join("log")).unwrap();
    let starts: Vec<&str> = log.lines().map(|line| &line[..4]).collect();
    assert_eq!(starts, ["befo", "firs", "{\"co", "last", "{\"co"]);
}

#[test]
fn links_and_permissions_stay() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    let save = |line: &str| {
        let mut command = chalkstep(line);
        command.current_dir(&folder);
        command
    };
    symlink("target.txt", path("dangling.txt")).unwrap();
    save("fixed AB -o dangling.txt").assert().success();
    assert!(path("dangling.txt").is_symlink() && path("target.txt").is_file());

    fs::hard_link(path("target.txt"), path("twin.txt")).unwrap();
    fs::set_permissions(path("twin.txt"), fs::Permissions::from_mode(0o600)).unwrap();
    save("huffman AB -o twin.txt").assert().success();
    assert!(
        fs::read_to_string(path("target.txt"))
            .unwrap()
            .contains("Huffman")
    );
    assert_eq!(
        fs::metadata(path("twin.txt")).unwrap().permissions().mode() & 0o777,
        0o600
    );
    assert_refused(
        &mut save("fixed --file target.txt -o twin.txt"),
        "is the input",
    );
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 3);
}
