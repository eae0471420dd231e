//! The automaton, against its definition.

use chalkstep::algorithms::matching::automaton::Automaton;
use chalkstep::algorithms::matching::brute_force;
use chalkstep::trace::Counter;
use proptest::prelude::*;

use crate::{seeded, text};

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_state_is_the_longest_start_that_matches(pattern in text(0..7), text in text(0..60)) {
        let trace = &mut Counter::default();
        let walk = Automaton::new(&pattern, &[], trace).unwrap().search(&text, trace).unwrap();
        prop_assert_eq!(walk.states().count(), text.len());
        for (i, state) in walk.states().enumerate() {
            let longest = (0..=pattern.len()).rfind(|&q| text[..=i].ends_with(&pattern[..q]));
            prop_assert_eq!(Some(state), longest);
        }
        let matches = brute_force::search(&pattern, &text, trace).unwrap();
        prop_assert_eq!(walk.shifts(), matches.shifts());
    }
}
