//! What the comparisons share: some commands, and a cost for each, of which the least wins.

use crate::practice::Question;
use crate::words::{Sentence, say, tell};

/// A contestant's name, short enough to stand beside a lane or a curve.
pub fn name(command: &str) -> String {
    match command {
        "kmp" => "KMP".to_owned(),
        "fixed" => say!("contestant-fixed"),
        _ => say!(&format!("{command}-title")),
    }
}

/// The first of the cheapest.
pub fn winner(costs: &[usize]) -> usize {
    (0..costs.len()).min_by_key(|&index| costs[index]).unwrap_or(0)
}

/// The names of all that have this cost.
pub fn names_at(commands: &[&str], costs: &[usize], cost: usize) -> String {
    let tied = commands.iter().zip(costs).filter(|&(_, &own)| own == cost);
    tied.map(|(command, _)| name(command)).collect::<Vec<_>>().join(", ")
}

/// `fixed=33 huffman=23`, as `--check` takes it.
pub fn listed(commands: &[&str], costs: &[usize]) -> String {
    commands.iter().zip(costs).map(|(command, cost)| format!("{command}={cost}")).collect::<Vec<_>>().join(" ")
}

/// Who will win? It is no question if all do.
pub fn guess(commands: &[&str], costs: &[usize], prompt: Sentence, hint: Sentence) -> Option<Question<'static>> {
    let (names, best): (Vec<String>, _) = (commands.iter().map(|command| name(command)).collect(), winner(costs));
    let question = Question::one_of(prompt, names.clone(), best, hint);
    let as_good = names.iter().zip(costs).filter(|&(_, &cost)| cost == costs[best]);
    let question = as_good.fold(question, |question, (name, _)| question.also(name, tell!("also-as-good")));
    costs.iter().any(|&cost| cost > costs[best]).then_some(question)
}
