//! Questions and exercises for search trees.

use super::{Event, SearchTree, SearchTreeLesson, Variety};
use crate::algorithms::trees::bst::{Duplicates, Replace};
use crate::algorithms::trees::{avl, bst};
use crate::practice::{Dice, Entry, Invent, Invented, Practice, Question};
use crate::words::{say, tell};

const ROTATIONS: [&str; 4] = ["choice-left", "choice-right", "choice-right-left", "choice-left-right"];

impl SearchTreeLesson {
    fn replacement_question(&self, step: usize, node: u32) -> Option<Question<'_>> {
        let replaced = |step: usize| {
            if let Event::Tree(bst::Event::Replaced { by }) = self.trace.at(step)? { Some((step, by)) } else { None }
        };
        let (settled_at, by) = (step..=self.trace.timeline.steps).find_map(replaced)?;
        let children = |node: u32| self.history.links(node, step).children;
        let nearest =
            |side: usize| std::iter::successors(children(node)[side], |&below| children(below)[1 - side]).last();
        let mut question =
            Question::word(tell!("ask-replacement", key = self.key(step)), self.name(by), tell!("hint-replacement"));
        let (predecessor, successor) = (nearest(0)?, nearest(1)?);
        let rank = |node: u32| self.plan.key(self.history.items[node as usize] as usize);
        let has_twin =
            self.history.links(predecessor, step).parent.is_some_and(|parent| rank(parent) == rank(predecessor));
        for other in [successor].into_iter().chain((!has_twin).then_some(predecessor)) {
            question = question.also(self.name(other), tell!("also-other-neighbour"));
        }
        for child in children(node).into_iter().flatten() {
            question = question.mistake(self.name(child), tell!("hint-not-the-child"));
        }
        Some(question.settled_at(Some(settled_at)))
    }
}

impl Practice for SearchTreeLesson {
    fn question(&self, step: usize) -> Option<Question<'_>> {
        match (self.trace.at(step.checked_sub(1)?)?, self.trace.at(step)?) {
            // While an AVL tree is built, its rotations are the lesson.
            (_, Event::Tree(bst::Event::Compared { node, right, equal }))
                if !self.is_avl() || self.trace.timeline.phase_at(step) > 0 =>
            {
                let hint = if equal {
                    tell!("hint-equal-key")
                } else {
                    tell!("hint-side", ascending = self.plan.relation() == "<")
                };
                Some(Question::choice(
                    tell!("ask-side", key = self.key(step), node = self.name(node)),
                    &ROTATIONS[..2],
                    right.into(),
                    hint,
                ))
            }
            (Event::Tree(bst::Event::Found { node }), Event::Tree(bst::Event::Probed { .. })) => {
                self.replacement_question(step, node)
            }
            (_, Event::Avl(avl::Event::Tipped { node, balance, child })) => {
                let (side, is_double) = (usize::from(balance < 0), balance * child < 0);
                let question = Question::choice(
                    tell!("ask-rotation", node = self.name(node)),
                    &ROTATIONS,
                    side + 2 * usize::from(is_double),
                    tell!("hint-rotation-side"),
                );
                Some(
                    question.mistake(say!(ROTATIONS[side + 2 * usize::from(!is_double)]), tell!("hint-rotation-child")),
                )
            }
            _ => None,
        }
    }

    fn step_for(&self, key: &str, entry: Entry<'_>) -> Option<usize> {
        let (Entry::Index(index), timeline) = (entry, &self.trace.timeline) else { return None };
        match key {
            "inorder" => {
                Some(timeline.start_of("inorder")? + 1 + index).filter(|_| index < self.solution.inorder.len())
            }
            "preorder" => {
                let item = self.solution.preorder.get(index)?.item;
                self.history.last_moved(self.history.items.iter().position(|&known| known == item)?)
            }
            _ => None,
        }
    }
}

/// A deletion with two children, whose successor is not the child itself; for AVL, a double rotation and a single one.
impl<V: Variety> Invent<V::Options> for SearchTree<V> {
    fn invent(dice: &mut Dice, _: &V::Options) -> Invented {
        let (keys, doomed) = dice.until(|dice| {
            let (keys, mut events) = (dice.distinct(9, 1..=40), Vec::<avl::Event>::new());
            let (mut plain, mut balanced) = (bst::Tree::default(), avl::Tree::default());
            for &key in &keys {
                if V::NAME == "avl" {
                    balanced.insert(key, &mut events)
                } else {
                    plain.insert(key, Duplicates::Right, &mut events)
                }
                .ok()?;
            }
            let cases = events.iter().filter_map(|event| {
                if let avl::Event::Tipped { balance, child, .. } = event { Some(balance * child < 0) } else { None }
            });
            let (doubles, singles): (Vec<bool>, Vec<bool>) = cases.partition(|&is_double| is_double);
            let mut tree = if V::NAME == "avl" { balanced.as_bst().clone() } else { plain };
            let (doomed, height) = (*dice.pick(&keys), tree.check_balance(&mut events).ok()?.0);
            tree.delete(&doomed, Replace::Successor, &mut events).ok()?;
            let probes =
                events.iter().filter(|event| matches!(event, avl::Event::Tree(bst::Event::Probed { .. }))).count();
            (probes > 1 && height <= 4 && (V::NAME != "avl" || !doubles.is_empty() && !singles.is_empty()))
                .then_some((keys, doomed))
        });
        keys.iter().map(|key| ("keys", key.to_string())).chain([("delete", doomed.to_string())]).collect()
    }
}
