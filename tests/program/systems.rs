//! The program among other people's settings.

use crate::{chalkstep, output_of};

#[test]
fn the_language_is_chosen_in_the_order_of_gettext() {
    for (variables, word) in [
        ("LANGUAGE=cs:sk", "strom"),
        ("LANGUAGE=cs:en:sk LANG=hu_HU.UTF-8", "search tree"),
        ("LANGUAGE=sv LC_ALL=hu_HU.UTF-8", "sökträd"),
        ("LANGUAGE=cs LANG=sk_SK.UTF-8", "strom"),
        ("LANGUAGE=sk LC_ALL=C", "search tree"),
        ("LC_ALL=de_DE.UTF-8 LANG=sv_SE.UTF-8", "search tree"),
        ("LC_MESSAGES=sv.UTF-8 LANG=hu_HU.UTF-8", "sökträd"),
    ] {
        let mut command = chalkstep("bst 1");
        for name in ["LC_ALL", "LC_MESSAGES", "LANG"] {
            command.env_remove(name);
        }
        command.envs(
            variables
                .split(' ')
                .map(|variable| variable.split_once('=').unwrap()),
        );
        let printed = output_of(&mut command);
        assert!(
            printed.lines().next().unwrap().contains(word),
            "{variables}: {printed}"
        );
    }
}

#[test]
fn clicolor_force_reaches_a_printed_board() {
    let is_coloured = |line: &str, value: &str| {
        output_of(chalkstep(line).env("CLICOLOR_FORCE", value)).contains('\u{1b}')
    };
    assert!(is_coloured("kmp AB ABAB", "1"));
    assert!(!is_coloured("kmp AB ABAB", "0") && !is_coloured("kmp AB ABAB --color never", "1"));
}

#[test]
fn the_help_and_the_manual_say_what_the_program_is() {
    let help = output_of(&mut chalkstep("--help"));
    let summary = help.lines().next().unwrap();
    assert!(summary.starts_with("Step through"), "{summary}");
    let manual = output_of(&mut chalkstep("man"));
    assert!(
        manual.contains(".SH NAME\nchalkstep \\- Step through")
            && manual.contains(".SH DESCRIPTION\nStep through")
    );
}

#[test]
fn an_encoding_goes_by_any_of_its_labels() {
    for label in [
        "ks_c_5601-1987",
        "iso_8859-2:1987",
        "ansi_x3.4-1968",
        "ms_kanji",
        "gb_2312-80",
        "utf_8",
    ] {
        chalkstep(&format!("fixed --file - --encoding {label}"))
            .write_stdin("ab")
            .assert()
            .success();
    }
}

#[test]
fn odd_text_spoils_no_format() {
    let markdown = output_of(&mut chalkstep(
        "bst 2. a --literal --step 2 --format markdown",
    ));
    assert!(markdown.contains("\n2\\. is the first key"), "{markdown}");
    // The first joins the next character to its cluster.
    assert!(
        !output_of(&mut chalkstep("fixed '\u{600}\u{ffff}a' --format svg")).contains('\u{ffff}')
    );
    let latex = output_of(&mut chalkstep(&format!(
        "kmp b {} --width 10000 --format latex",
        "a".repeat(1500)
    )));
    assert!(latex.lines().all(|line| line.matches('&').count() < 100));
}

/// With 300 MB for a quarter of the input that is allowed.
#[cfg(target_os = "linux")]
#[test]
fn memory_grows_no_faster_than_the_limits_allow() {
    let many_symbols: String = ('\u{4e00}'..).take(2_500).collect();
    for (line, input) in [
        ("trie --step 9 --format text", "a".repeat(1 << 22)),
        ("huffman --format text", many_symbols),
    ] {
        let mut command = assert_cmd::Command::new("sh");
        command.args([
            "-c",
            &format!("ulimit -v 307200; exec \"$0\" {line} >/dev/null"),
            crate::PROGRAM,
        ]);
        command.write_stdin(input).assert().success();
    }
}
