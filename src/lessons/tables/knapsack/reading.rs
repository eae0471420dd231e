//! A knapsack's arguments: read from the user, or made up.

use anyhow::Result;
use itertools::Itertools;

use super::Knapsack;
use crate::algorithms::tables::knapsack::Item;
use crate::arguments::{Argument, ArgumentRole, Given, Text};
use crate::exercise::Rng;
use crate::input::{Input, lists};
use crate::lessons::tables::check_size;
use crate::lessons::tables::recurrence::Recurrence;
use crate::lessons::{About, Topic};
use crate::text::bail;

const CAPACITY: Argument<Text> = Argument::text(
    "capacity",
    ArgumentRole::Input,
    "The most that the items may weigh together",
)
.positional();
const WEIGHTS: Argument<Text> = Argument::text(
    "item_weights",
    ArgumentRole::Input,
    "The weight of each item",
)
.long("weights")
.value_name("1,2,5");
const VALUES: Argument<Text> =
    Argument::text("item_values", ArgumentRole::Input, "The value of each item")
        .long("values")
        .value_name("1,6,18");

pub const ABOUT: About = About {
    shared_options: &[],
    has_signed_numbers: true,
    ..About::new(
        "knapsack",
        Topic::Coins,
        "11 --weights 1,2,5,6,7 --values 1,6,18,22,28",
        &[
            &CAPACITY.declaration,
            &WEIGHTS.declaration,
            &VALUES.declaration,
        ],
    )
};

fn numbers(argument: &Argument<Text>, input: &Input) -> Result<Vec<u32>> {
    let list = input.arguments.get(argument).unwrap_or_default();
    let numbers = lists::whole_numbers(lists::unbracket(&input.unpunctuated(&list)))?;
    if numbers.is_empty() {
        bail!("error-no-items", option = argument.declaration.usage());
    }
    Ok(numbers)
}

pub fn read(input: &Input) -> Result<Knapsack> {
    let written = input.written(&CAPACITY)?.unwrap_or_default();
    let Ok(capacity) = written.trim().parse::<u32>() else {
        bail!("error-capacity", capacity = lists::excerpt(&written));
    };
    let weights = numbers(&WEIGHTS, input)?;
    let values = numbers(&VALUES, input)?;
    if weights.len() != values.len() {
        bail!(
            "error-unpaired-items",
            weights = weights.len(),
            values = values.len()
        );
    }
    if let Some(index) = weights.iter().position(|&weight| weight == 0) {
        bail!("error-weightless-item", item = index + 1);
    }
    check_size(weights.len() + 1, capacity as usize + 1)?;
    let items = weights
        .into_iter()
        .zip(values)
        .map(|(weight, value)| Item::new(weight, value));
    Ok(Knapsack::new(capacity as usize, items.collect()))
}

pub fn generate(rng: &mut Rng) -> Vec<Given> {
    rng.until(|rng| {
        let capacity = rng.number(7..=8);
        let weights = rng.distinct(4, 1..=6);
        let values = rng.distinct(4, 2..=12);
        let items = weights
            .iter()
            .zip(&values)
            .map(|(&weight, &value)| Item::new(weight as u32, value as u32));
        let problem = Knapsack::new(capacity, items.collect());
        problem.passes_trial().then(|| {
            vec![
                CAPACITY.with(capacity.to_string()),
                WEIGHTS.with(weights.iter().join(",")),
                VALUES.with(values.iter().join(",")),
            ]
        })
    })
}
