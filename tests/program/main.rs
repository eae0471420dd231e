//! The built program, end to end.

mod beyond;
mod books;
mod chapters;
mod checks;
mod compressed;
mod errors;
mod exams;
mod input;
mod lectures;
mod manual;
mod pasted;
#[cfg(unix)]
mod saving;
mod systems;
mod teaching;
#[cfg(unix)]
mod terminal;

use assert_cmd::Command;
use serde_json::Value;

const PROGRAM: &str = env!("CARGO_BIN_EXE_chalkstep");

/// The program with these arguments, quoted as for a shell, in a plain English environment.
fn chalkstep(line: &str) -> Command {
    let mut command = Command::new(PROGRAM);
    command
        .args(shlex::split(line).unwrap())
        .env("LC_ALL", "en_US.UTF-8")
        .env_remove("LANGUAGE")
        .env_remove("NO_COLOR")
        .env_remove("CLICOLOR_FORCE");
    command
}

#[track_caller]
fn output_of(command: &mut Command) -> String {
    String::from_utf8(command.assert().success().get_output().stdout.clone()).unwrap()
}

#[track_caller]
fn result_of(command: &mut Command) -> Value {
    output_of(command.args(["--format", "json"]))
        .parse::<Value>()
        .unwrap()["result"]
        .take()
}

/// The result has each of the expected keys with the expected value.
#[track_caller]
fn check(line: &str, expected: Value) {
    let result = result_of(&mut chalkstep(line));
    for (key, value) in expected.as_object().unwrap() {
        assert_eq!(&result[key], value, "{key} of {line}");
    }
}

#[track_caller]
fn assert_refused(command: &mut Command, cause: &str) {
    let assert = command.assert().code(2).stdout("");
    let message = String::from_utf8_lossy(&assert.get_output().stderr);
    assert!(
        message.contains("error: ") && message.contains(cause),
        "no {cause:?} in {message}"
    );
    assert!(!message.contains('\u{1b}'), "{message:?}");
}
