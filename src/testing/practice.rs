//! Quizzes and generators, over the whole registry.

use serde_json::Value;

use super::every_lesson::all_inputs;
use super::{play, print, request, run};
use crate::cli::join_line;
use crate::export::Format;
use crate::lessons::REGISTRY;
use crate::practice::Verdict;

fn random_lines(seeds: u64) -> impl Iterator<Item = String> {
    let variants = [
        "coins --method greedy",
        "coins --method recursive",
        "coins --method memo",
        "lzw-decode --first-code 0",
        "lzw-decode --ascii",
    ];
    let commands = REGISTRY.iter().map(|entry| entry.about.name).chain(variants);
    commands.flat_map(move |command| (0..seeds).map(move |seed| format!("{command} --random --seed {seed}")))
}

#[test]
fn every_generated_input_is_valid_and_has_its_feature() {
    for line in random_lines(25) {
        let trace: Vec<Value> = print(&line, Format::Trace).lines().map(|row| row.parse().unwrap()).collect();
        let events = trace.iter().map(|row| row["event"].as_str().unwrap()).collect::<Vec<_>>().join(" ");
        let text = trace.iter().map(|row| row["text"].as_str().unwrap()).collect::<String>();
        let has_feature = match line.split(' ').next().unwrap() {
            "kmp" => events.contains("found") && events.contains("compared fell-back compared fell-back"),
            "brute-force" => events.contains("found"),
            "boyer-moore" => events.contains("moved") && events.contains("restarted"),
            "compare-search" => text.matches("Through the whole text").count() == 5,
            "quicksearch" | "horspool" => events.contains("found") && text.contains("right past it."),
            "rabin-karp" => events.contains("found") && events.contains("spurious"),
            "borders" => events.contains("followed followed followed"),
            "fixed" => text.contains("⌉ = 3"),
            "prefix" => text.contains("Sign 4"),
            "prefix-decode" => text.contains("the prefix rule holds") && text.contains("Sign 4"),
            "huffman" => text.contains("by the tie rule"),
            "lzw" => events.contains("grew"),
            "lzw-decode" => events.contains("unknown"),
            "lz78" | "lz78-decode" => text.contains("inside"),
            "lz77" | "lz77-decode" => text.contains("overlap"),
            "compare-codes" => trace.iter().any(|row| row["overtakes"] == true),
            "bst" => events.contains("probed probed"),
            "avl" => events.contains("rotated rotated") && events.contains("replaced"),
            "trie" => events.contains("unmarked") && text.contains("only the start of other words"),
            "quadtree" | "octree" => {
                events.contains("descended descended") && text.contains("them: black") && text.contains("them: white")
            }
            "coins" => {
                let input = &print(&line, Format::Json).parse::<Value>().unwrap()["input"];
                let greedy = format!("coins {} --coins {} --method greedy", input["amount"], input["coins"]);
                ["takes only", "Yet a solution exists"]
                    .iter()
                    .any(|verdict| print(&greedy, Format::Trace).contains(verdict))
            }
            other => panic!("{other} promises no feature"),
        };
        assert!(has_feature, "{line}");
    }
}

#[test]
fn generated_inputs_fit_the_screen() {
    for line in random_lines(6).filter(|line| !line.contains("--ascii")) {
        let (run, mut session) = (run(&line), play(&line).press("c"));
        for phase in 0..run.timeline().phases.len() {
            session = session.press(&format!("{}G", run.timeline().steps_of(phase).end()));
            let screen = session.screen(80, 24);
            assert!(!screen.lines().skip(1).any(|row| row.contains(['▴', '▾', '◂', '▸'])), "{line}\n{screen}");
        }
    }
}

/// What a seed gives is promised for good: this snapshot may grow, but none of its lines may change.
#[test]
fn a_seed_gives_the_same_input_for_good() {
    let input = |line: String| {
        format!("{line}: {}", join_line(request(&line).fields().0.iter().map(|(_, value)| value.as_str())))
    };
    insta::assert_snapshot!(random_lines(3).map(input).collect::<Vec<_>>().join("\n"));
}

#[test]
fn every_question_accepts_its_answer_and_rejects_a_wrong_one() {
    let random: Vec<String> = random_lines(8).collect();
    for line in all_inputs().iter().chain(&random) {
        let run = run(line);
        let questions: Vec<_> = (0..=run.steps()).filter_map(|step| Some((step, run.lesson.question(step)?))).collect();
        assert!(!questions.is_empty() || !random.contains(line), "{line} asks nothing");
        for (step, question) in questions {
            assert_eq!(question.judge(&format!(" {} ", question.answer)), Verdict::Right, "{line}, step {step}");
            assert!((step..=run.steps()).contains(&question.settled_at.unwrap_or(step)), "{line}, step {step}");
            let others = question
                .form
                .split(" / ")
                .filter(|choice| *choice != question.form)
                .chain(["77777", "77777,~", "777 7777", "777,777,~"])
                .filter(|other| *other != question.answer);
            let verdicts: Vec<Verdict> = others.map(|other| question.judge(other)).collect();
            assert!(!verdicts.contains(&Verdict::Right), "{line}, step {step}");
            assert!(
                verdicts.iter().any(|verdict| matches!(verdict, Verdict::Wrong(_))) || line.starts_with("huffman"),
                "{line}, step {step}"
            );
        }
    }
}

#[test]
fn a_wrong_answer_gets_a_hint_then_the_reason_and_can_be_revisited() {
    let asked = play("kmp ABA --quiz").press("End").shows("What is next[2]").press("q Enter").shows("cannot be read");
    let hinted = asked.press("Backspace 2 Enter").shows("must be shorter than the string itself");
    let answered =
        hinted.press("1 Enter").shows("The answer is 0").shows("next[2] = 0").press("Enter 1 Enter").shows("Right.");
    answered
        .press("Enter")
        .shows("1 of 2")
        .press("Enter")
        .shows("What is next[2]")
        .press("0 Enter Enter")
        .shows("1 of 2");
}

#[test]
fn another_tie_is_valid_and_the_queue_does_not_give_it_away() {
    let asked =
        play("huffman --quiz").press("End").shows("A/5    B/2    D/1").lacks("⟨").press("k,d Enter").shows("Right.");
    asked
        .press("Enter AB Enter")
        .shows("least weight")
        .press("Esc Enter B Space R Enter")
        .shows("Valid")
        .shows("Here it is");
    play("huffman --quiz").press("End DK Enter Enter RB Enter").shows("quiz 2/2");
}

#[test]
fn r_makes_a_new_input_in_the_same_conventions() {
    play("lzw")
        .press("r")
        .shows("seed ")
        .shows("codes from 0")
        .lacks("C O C O A")
        .press("e Space Enter")
        .lacks("seed ");
    for entry in REGISTRY {
        play(entry.about.name).press("t r").shows("seed ").press("End").shows("answer");
    }
}

#[test]
fn the_quiz_says_when_it_has_nothing_to_ask_and_shows_every_choice() {
    play("kmp").press("End t Enter").shows("No question lies ahead");
    let screen = play("compare-search --quiz").press("Enter").screen(40, 12);
    assert!(screen.contains("Boyer–Moore") && screen.contains(" ▶"), "{screen}");
    play("huffman --quiz").press("End D Space and Space K Enter").shows("Right.");
}

#[test]
fn grey_may_be_spelt_gray() {
    play("quadtree --quiz").press("Enter Gray Enter").shows("Right.");
}
