use chalkstep::algorithms::coins;
use chalkstep::trace::Counter;
use proptest::prelude::*;

use crate::seeded;

/// The first number of coins whose sums include the amount.
fn fewest(amount: u32, coins: &[u32]) -> Option<usize> {
    let next = |sums: &Vec<u32>| {
        Some(
            (0..=amount)
                .filter(|&sum| {
                    coins
                        .iter()
                        .any(|&coin| sum >= coin && sums.contains(&(sum - coin)))
                })
                .collect(),
        )
    };
    std::iter::successors(Some(vec![0]), next)
        .take(amount as usize + 1)
        .position(|sums| sums.contains(&amount))
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_exact_methods_agree_and_greedy_is_no_better(amount in 0..13_u32, kinds in prop::collection::vec(1..9_u32, 1..4)) {
        let trace = &mut Counter::default();
        let table = coins::table(amount, &kinds, trace)?;
        prop_assert_eq!(table.payment().count(), fewest(amount, &kinds));
        for answers in [coins::recursive(amount, &kinds, trace)?, coins::memo(amount, &kinds, trace)?] {
            prop_assert_eq!(answers.payment(), table.payment());
        }
        let greedy = coins::greedy(amount, &kinds, trace)?;
        for payment in [&greedy, table.payment()] {
            prop_assert_eq!(payment.paid().iter().sum::<u32>() + payment.left(), amount);
        }
        prop_assert!(greedy.count().is_none() || greedy.count() >= table.payment().count());
    }
}
