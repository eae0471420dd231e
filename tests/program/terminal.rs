//! The real binary in a pseudo-terminal.

#[path = "../support/pty.rs"]
mod pty;

use rustix::process::Signal;

use crate::PROGRAM;
use pty::Terminal;

fn shell(script: &str) -> Terminal {
    Terminal::shell(script, PROGRAM)
}

fn open(arguments: &str) -> Terminal {
    let mut terminal = shell(&format!("exec \"$0\" {arguments}"));
    terminal.wait_for("q quit");
    terminal
}

#[test]
fn the_menu_opens_a_lesson_that_steps_and_quits() {
    let mut terminal = open("");
    terminal
        .send("/kmp\r")
        .wait_for("step 0/")
        .send("\x1b[C\x1b[C\x1b[6~")
        .wait_for("step 3/");
    terminal.send("G").wait_for("S = {2, 7}").send("q");
    assert_eq!(terminal.exit_status(), Some(0));
    assert!(terminal.is_restored());
}

#[test]
fn every_way_out_restores_the_terminal() {
    let mut terminal = open("huffman");
    assert!(!terminal.is_restored());
    assert_eq!(terminal.send("e\x03").exit_status(), Some(0));
    assert!(terminal.is_restored());
    for (signal, status) in [(Signal::TERM, 143), (Signal::INT, 130), (Signal::HUP, 129)] {
        let mut terminal = open("huffman");
        assert_eq!(terminal.signal(signal).exit_status(), Some(status));
        assert!(terminal.is_restored());
    }
}

#[test]
fn bad_input_leaves_the_terminal_as_it_was() {
    let mut terminal = shell("exec \"$0\" kmp ''");
    assert_eq!(
        terminal.wait_for("the pattern is empty").exit_status(),
        Some(2)
    );
    assert!(terminal.is_restored());
}

#[test]
fn suspending_gives_the_terminal_back_and_resuming_redraws() {
    // The second is started by a script, which must stop with it.
    for command in [r#""$0" kmp"#, r#"sh -c '"$0" kmp; exit' "$0""#] {
        let mut terminal = shell(&format!("set -m; {command}; echo suspended; read line; fg"));
        terminal
            .wait_for("q quit")
            .send("ll")
            .wait_for("step 2/")
            .send("\x1a")
            .wait_for("suspended");
        assert!(terminal.is_restored());
        terminal
            .send("\n")
            .wait_for("Pseudocode")
            .send("l")
            .wait_for("step 3/");
        assert_eq!(terminal.send("q").exit_status(), Some(0));
    }
}

/// As under `ssh -t`.
#[test]
fn without_a_shell_to_come_back_from_the_player_goes_on() {
    for script in [r#"exec "$0" kmp"#, r#""$0" kmp; exit"#] {
        shell(script)
            .wait_for("q quit")
            .send("\x1al")
            .wait_for("step 1/");
    }
}

#[test]
fn a_suspended_player_can_be_killed() {
    // An interactive shell's `kill %1` sends both signals.
    let mut terminal =
        shell(r#"set -m; "$0" kmp; kill -TERM %1; bg; wait %1; echo "ended with $?""#);
    terminal
        .wait_for("q quit")
        .send("\x1a")
        .wait_for("ended with 143");
    assert!(terminal.is_restored());
}

#[test]
fn printing_to_a_terminal_stops_and_says_what_to_do() {
    let mut terminal = shell(&format!(
        "exec \"$0\" kmp a {} --format text",
        "ab".repeat(20_000)
    ));
    assert_eq!(
        terminal.wait_for("only the first 1 MiB").exit_status(),
        Some(0)
    );
    assert!(terminal.received.len() < 1_200_000);
}

#[test]
fn the_linux_console_gets_only_signs_that_its_font_has() {
    let mut terminal = shell("TERM=linux exec \"$0\" compare-codes --step 9");
    assert!(terminal.wait_for("q quit").received.is_ascii());
}

#[test]
fn the_help_obeys_the_choice_of_colour() {
    for (options, is_coloured) in [
        ("", true),
        ("--color never", false),
        ("kmp --color=never", false),
    ] {
        let mut terminal = shell(&format!("exec \"$0\" {options} --help"));
        terminal.exit_status();
        assert_eq!(terminal.received.contains(&0x1b), is_coloured, "{options}");
    }
}

#[test]
fn the_program_ends_when_the_terminal_goes_away() {
    assert_eq!(open("kmp").hang_up().exit_status(), Some(129));
    // Here the shell takes the SIGHUP, and the program gets none.
    let mut terminal = shell("trap '' HUP; \"$0\" kmp; exit $?");
    assert_eq!(
        terminal.wait_for("q quit").hang_up().exit_status(),
        Some(129)
    );
}

#[test]
fn keys_come_from_the_terminal_when_input_is_piped() {
    let mut terminal = shell("echo ABRAKADABRA | \"$0\" huffman");
    terminal.wait_for("step 0/").send("G").wait_for("23 bits");
    terminal
        .send("e\t\t\t\t\x1b[C\r")
        .wait_for("ties: shallow")
        .send("G")
        .wait_for("23 bits");
}

#[test]
fn a_paste_is_not_obeyed() {
    let mut terminal = open("kmp");
    terminal.send("\x1b[200~qG\x1b[201~l").wait_for("step 1/");
    terminal
        .send("e\x15\x1b[200~[#$]\x1b[201~\r")
        .wait_for("m = 4: [#$]");
}

#[test]
fn resizing_redraws_at_any_size() {
    let mut terminal = open("kmp");
    terminal
        .resize(0, 0)
        .send("l")
        .resize(30, 6)
        .wait_for("too small")
        .resize(120, 40)
        .wait_for("step 1/");
}

#[test]
fn no_color_keeps_attributes_and_spells_the_marks() {
    let mut terminal = shell("NO_COLOR=1 exec \"$0\" kmp --step 24");
    terminal
        .wait_for("q quit")
        .wait_for("B= B≠")
        .wait_for("[2]");
    let cells = || {
        (0..24)
            .flat_map(|row| (0..80).map(move |column| (row, column)))
            .filter_map(|(row, column)| terminal.screen().cell(row, column))
    };
    assert!(
        cells().all(|cell| cell.fgcolor() == vt100::Color::Default
            && cell.bgcolor() == vt100::Color::Default)
    );
    assert!(cells().any(vt100::Cell::inverse));
}

#[test]
fn ascii_glyphs_send_nothing_else() {
    let mut terminal = open("huffman --glyphs ascii");
    assert!(terminal.send("G").wait_for("23 bits").received.is_ascii());
}

#[test]
fn waiting_keys_are_handled_before_drawing() {
    let mut terminal = open(&format!("huffman {}", "abc".repeat(300)));
    terminal.send(&"l".repeat(800)).wait_for("step 800/");
    // Every frame ends by hiding the cursor.
    let frames = terminal
        .received
        .windows(6)
        .filter(|bytes| bytes == b"\x1b[?25l")
        .count();
    assert!((1..400).contains(&frames), "{frames}");
}

#[cfg(target_os = "linux")]
#[test]
fn an_idle_player_never_wakes() {
    let mut terminal = open("kmp");
    let threads = format!("/proc/{}/task", terminal.child.id());
    let wakings = || {
        let statuses = std::fs::read_dir(&threads)
            .unwrap()
            .filter_map(|thread| std::fs::read_to_string(thread.ok()?.path().join("status")).ok());
        statuses
            .flat_map(|status| {
                status
                    .lines()
                    .filter(|line| line.contains("ctxt_switches"))
                    .map(str::to_owned)
                    .collect::<Vec<_>>()
            })
            .collect::<Vec<_>>()
    };
    let mut is_still = || {
        let before = wakings();
        (0..12).all(|_| !terminal.read()) && wakings() == before
    };
    assert!((0..5).any(|_| is_still()));
}

#[test]
fn long_work_shows_progress_and_can_be_cancelled() {
    // Reading a pipe that nobody writes to takes as long as the test needs.
    let folder = tempfile::tempdir().unwrap();
    let fifo = folder.path().join("fifo").display().to_string();
    let mut terminal = shell(&format!("mkfifo {fifo}; exec \"$0\" huffman"));
    terminal
        .wait_for("q quit")
        .send(&format!("e\t{fifo}\r"))
        .wait_for("Working");
    terminal
        .send("\x1b")
        .wait_until(|terminal| !terminal.screen().contents().contains("Working"))
        .wait_for("Edit the input");
}

#[test]
fn two_practices_at_once_and_one_that_is_killed_lose_no_result() {
    let folder = tempfile::tempdir().unwrap();
    let practise = |lesson: &str| {
        let mut terminal = shell(&format!(
            "CHALKSTEP_DATA='{}' exec \"$0\" practice {lesson}",
            folder.path().display()
        ));
        terminal.wait_for("Hand in");
        terminal
    };
    let tried = |lesson: &str| {
        let mut report = crate::chalkstep(&format!("practice {lesson} --report --format json"));
        let report: serde_json::Value =
            crate::output_of(report.env("CHALKSTEP_DATA", folder.path()))
                .parse()
                .unwrap();
        report["lessons"][0]["tried"].as_u64().unwrap()
    };
    // Ctrl+S hands an exercise in, and Ctrl+N deals the next.
    let mut terminals = [practise("kmp"), practise("lzw")];
    for _ in 0..5 {
        for terminal in &mut terminals {
            terminal.send("\x13");
        }
        for terminal in &mut terminals {
            terminal
                .wait_for("Parts right")
                .send("\x0e")
                .wait_for("Hand in");
        }
    }
    let [killed, survivor] = &mut terminals;
    assert_eq!(killed.send("\x13").signal(Signal::KILL).exit_status(), None);
    assert_eq!(
        survivor
            .send("\x13")
            .wait_for("Parts right")
            .send("q")
            .exit_status(),
        Some(0)
    );
    assert!((5..=6).contains(&tried("kmp")) && tried("lzw") == 6);
}
