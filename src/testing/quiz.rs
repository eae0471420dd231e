//! The quiz: every question, and how the player asks them.

use super::every_lesson::{all_inputs, languages, set_language};
use super::practice::random_lines;
use super::{Session, play, run};
use crate::exercise::Verdict;
use crate::practice::Stop;
use crate::text::Language;

#[test]
fn every_question_accepts_its_answer_and_rejects_a_wrong_one() {
    let random: Vec<String> = random_lines(8).collect();
    for line in all_inputs().iter().chain(&random) {
        let run = run(line);
        let questions: Vec<_> = (0..=run.steps())
            .filter_map(|step| Some((step, run.question(step)?)))
            .collect();
        assert!(
            !questions.is_empty() || !random.contains(line),
            "{line} asks nothing"
        );
        for (step, question) in questions {
            assert_eq!(
                question.judge(&question.answer),
                Verdict::Right,
                "{line}, step {step}"
            );
            assert!(
                (step..=run.steps()).contains(&question.settled_at.unwrap_or(step)),
                "{line}, step {step}"
            );
            let others = question
                .form
                .split(" / ")
                .filter(|choice| *choice != question.form)
                .chain(["77777", "77777,~", "777 7777", "777,777,~", "777(-,7777)"])
                .filter(|other| *other != question.answer);
            let verdicts: Vec<Verdict> = others.map(|other| question.judge(other)).collect();
            assert!(!verdicts.contains(&Verdict::Right), "{line}, step {step}");
            assert!(
                verdicts
                    .iter()
                    .any(|verdict| matches!(verdict, Verdict::Wrong(_)))
                    || line.starts_with("huffman"),
                "{line}, step {step}"
            );
        }
    }
}

#[test]
fn a_wrong_answer_gets_a_hint_then_the_reason_and_can_be_revisited() {
    let asked = play("kmp ABA --quiz")
        .press("End")
        .shows("What is next[2]")
        .press("q Enter")
        .shows("cannot be read");
    let hinted = asked
        .press("Backspace 2 Enter")
        .shows("must be shorter than the string itself");
    let answered = hinted
        .press("1 Enter")
        .shows("The answer is 0")
        .shows("next[2] = 0")
        .press("Enter 1 Enter")
        .shows("Right.");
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
    let asked = play("huffman --quiz")
        .press("End")
        .shows("A/5   B/2   D/1")
        .lacks("⟨")
        .press("k,d Enter")
        .shows("Right.");
    asked
        .press("Enter AB Enter")
        .shows("least weight")
        .press("Esc Enter B Space R Enter")
        .shows("Valid")
        .shows("Here it is");
    play("huffman --quiz")
        .press("End DK Enter Enter RB Enter")
        .shows("quiz 2/2");
}

#[test]
fn the_quiz_says_when_it_has_nothing_to_ask_and_shows_every_choice() {
    play("kmp")
        .press("End t Enter")
        .shows("No question lies ahead");
    let screen = play("compare-search --quiz").press("Enter").screen(40, 12);
    assert!(
        screen.contains("Boyer–Moore") && screen.contains(" ▶"),
        "{screen}"
    );
    play("huffman --quiz")
        .press("End D Space and Space K Enter")
        .shows("Right.");
}

#[test]
fn grey_may_be_spelt_gray() {
    play("quadtree --quiz")
        .press("Enter Gray Enter")
        .shows("Right.");
}

/// The verdict of the first question whose prompt holds some words.
#[track_caller]
fn verdict(line: &str, prompt: &str, reply: &str) -> String {
    let run = run(line);
    let mut questions = (0..=run.steps()).filter_map(|step| run.question(step));
    let question = questions
        .find(|question| question.prompt.clone().plain().contains(prompt))
        .expect("it is asked");
    match question.judge(reply) {
        Verdict::Right => "right".to_owned(),
        Verdict::AlsoValid(note) => format!("valid: {}", note.plain()),
        Verdict::Wrong(hint) => format!("wrong: {}", hint.plain()),
        Verdict::Unreadable(_) => "unreadable".to_owned(),
    }
}

#[test]
fn replies_get_the_verdict_that_fits_them() {
    let lz77 = "lz77 abracadabrax --lookahead 5";
    let cases = [
        ("lzw 'to be or'", "as 8?", "o", "wrong"),
        ("lzw 'to be or'", "as 8?", "o ", "right"),
        ("lzw 'to be or'", "as 8?", "o space", "right"),
        ("lzw 'to be or'", "as 8?", "o␣", "right"),
        ("lz78", "phrase 11?", "6", "wrong"),
        ("lz78", "phrase 11?", "6,", "wrong"),
        ("lz78", "phrase 11?", "6,space", "right"),
        ("lz78", "phrase 11?", "(6,' ')", "right"),
        ("quicksearch", "A B C D", "1 5 4 2", "right"),
        (
            "quicksearch",
            "A B C D",
            "3 5 4 2",
            "wrong: That goes by each symbol's first place",
        ),
        ("rabin-karp", "Shift 12", "yes", "right"),
        ("rabin-karp", "Shift 6", "yes", "wrong"),
        ("huffman", "Which text", "ARBD", "right"),
        (lz77, "symbol 8?", "7,4,x", "right"),
        (
            lz77,
            "symbol 8?",
            "9,4,x",
            "wrong: A repeat must start behind",
        ),
        (lz77, "symbol 8?", "7,5,x", "wrong: A repeat may be at most"),
        (
            lz77,
            "symbol 8?",
            "2,4,x",
            "wrong: What starts that far back",
        ),
        (
            lz77,
            "symbol 8?",
            "7,2,r",
            "wrong: There is a longer repeat",
        ),
        (lz77, "symbol 8?", "7,4,a", "wrong: The repeat is right"),
        (lz77, "symbol 6?", "5,1,d", "valid"),
        (
            "coins 8 --coins 4,6",
            "coins[7]",
            "2",
            "wrong: Look up the rest for each coin",
        ),
        (
            "coins 8 --coins 4,6",
            "coins[8]",
            "inf",
            "wrong: There is a way",
        ),
        ("coins 6 --coins 1,3,4", "choice[5]", "1", "right"),
        ("coins 6 --coins 1,3,4", "choice[5]", "3", "valid"),
        ("bst 8 3 10 6", "6 is inserted", "3", "right"),
        ("bst 8 3 10 6 --search 7", "7 compared", "8, 3, 6", "right"),
        ("avl 3 2 1", "balance of 3", "-1", "right"),
        (
            "avl 3 2 1",
            "balance of 3",
            "+",
            "wrong: It is the right side's height",
        ),
        ("avl 3 2 1", "subtree", "2(1, 3)", "right"),
        ("avl 3 2 1", "subtree", "3(2(1,-),-)", "wrong"),
    ];
    for (line, prompt, reply, expected) in cases {
        let verdict = verdict(line, prompt, reply);
        assert!(verdict.starts_with(expected), "{line}: {reply}: {verdict}");
    }
}

#[test]
fn a_rotation_goes_by_its_direction_or_its_case() {
    let cases = [
        (
            "avl 3 2 1",
            &[
                "right",
                "r",
                "rotate right",
                "Right at 3",
                "LL",
                "left-left",
                "(--,-)",
                "(−−, −)",
            ][..],
        ),
        ("avl 1 2 3", &["left", "RR", "a left rotation", "(++,+)"]),
        (
            "avl 3 1 2",
            &["left-right", "LR", "left, then right", "(--,+)"],
        ),
        ("avl 1 3 2", &["right left", "rl", "(++,-)"]),
    ];
    for (line, _) in cases {
        for (other, replies) in cases {
            for reply in replies {
                assert_eq!(
                    verdict(line, "Which rotation", reply) == "right",
                    line == other,
                    "{line}: {reply}"
                );
            }
        }
    }
    for (language, reply) in [
        (Language::Hu, "balra"),
        (Language::Sk, "vľavo"),
        (Language::Sk, "doľava"),
        (Language::Sv, "vänster"),
    ] {
        set_language(language);
        let run = run("avl 1 2 3");
        assert!(
            (0..run.steps())
                .filter_map(|step| run.question(step))
                .any(|question| question.judge(reply) == Verdict::Right),
            "{reply}"
        );
    }
}

#[test]
fn huffmans_queue_stays_hidden_between_the_questions() {
    play("huffman --seed 1 --quiz")
        .press("End Esc")
        .shows("alphabetical order")
        .press("Enter Enter")
        .shows("The answer is")
        .shows("alphabetical order")
        .press("Right")
        .shows("alphabetical order")
        .lacks("queue")
        .press("t")
        .shows("lightest first");
}

#[test]
fn every_tree_of_a_large_question_is_named_and_the_board_scrolls() {
    let mut asked = play("huffman 'the quick brown fox jumps over a lazy dog' --quiz").press("End");
    let screen = asked.screen(80, 24);
    let weights = screen.split("alphabetical order").next().unwrap();
    for symbol in ('a'..='z').chain(['␣']) {
        assert!(
            weights.contains(&format!(" {symbol} ")),
            "{symbol}\n{screen}"
        );
    }
    assert_ne!(
        asked
            .press("Shift+Down")
            .shows("Which two trees")
            .screen(80, 24),
        screen
    );
}

#[test]
fn a_tries_reason_names_the_nodes_that_it_counts() {
    play("trie tea tent --quiz")
        .press("End 2 Enter")
        .shows("The nodes for ten, tent are new.");
}

/// Answers each question as it comes, and returns the closing ones' keys.
fn answer_all(mut session: Session) -> (Session, Vec<usize>) {
    let mut tasks = Vec::new();
    loop {
        session = session.press("Enter");
        let stage = session.0.stage.as_ref().unwrap();
        let Some(asking) = &stage.asking else {
            return (session, tasks);
        };
        if let Stop::Task(task) = asking.stop {
            tasks.push(task);
        }
        let answer = stage.question(asking.stop).unwrap().answer;
        session.screen(80, 24);
        session = session
            .paste(if answer.is_empty() { "-" } else { &answer })
            .press("Enter");
    }
}

#[test]
fn the_quiz_ends_with_the_tasks_that_it_has_not_covered() {
    for (line, &language) in random_lines(2).zip(languages().iter().cycle()) {
        set_language(language);
        let tasks = run(&line).exercise().unwrap_or_default().tasks;
        let (session, asked) = answer_all(play(&format!("{line} --quiz")));
        assert_eq!(
            asked,
            Vec::from_iter((0..tasks.len()).filter(|&task| !tasks[task].is_quizzed)),
            "{line}"
        );
        assert_eq!(
            session.0.stage.unwrap().quiz.unwrap().missed().count(),
            0,
            "{line}"
        );
    }
}

#[test]
fn a_closing_question_hides_the_board_that_would_answer_it() {
    play("kmp --quiz --step 44")
        .press("Right")
        .shows("List the valid shifts")
        .lacks("{2, 7}")
        .press("3 Space 8 Enter")
        .shows("shifts counted from 1")
        .lacks("comparisons: 19")
        .press("Enter 18 Enter Enter")
        .shows("The answer is 19")
        .press("Enter")
        .shows("1 of 2")
        .shows("(c)  How many times");
}
