//! Keys in a strip.

use super::operations::{Batch, ItemSteps};
use super::plan::{Key, Operation, Plan};
use crate::board::{Cell, Pane, Role, Strip};
use crate::text::{Variant, abridged, text};

/// The width of a list of keys is judged by this many of them.
pub const SAMPLED_KEYS: usize = 32;
/// A heading lists at most this many keys.
pub const KEYS_IN_A_HEADING: usize = 12;

impl Plan {
    /// `key` gives the key at each place, and `style` its look.
    pub fn key_strip<'a>(
        &'a self,
        len: usize,
        key: impl Fn(usize) -> Key + 'a,
        style: impl Fn(usize, Cell) -> Cell + 'a,
    ) -> Strip<'a> {
        let cell = move |place: usize| Cell::from(self.show(key(place)));
        let sampled = len.min(SAMPLED_KEYS);
        let width: usize = (0..sampled).map(|place| cell(place).width()).sum();
        Strip::varied(len, width * len / sampled.max(1), move |place| {
            [style(place, cell(place))]
        })
    }

    /// A batch's keys, of which the first `taken` have been taken up.
    pub fn batch_pane<'a>(&'a self, batch: &'a Batch<Operation>, taken: usize) -> Pane<'a> {
        let style = move |place: usize, key: Cell| {
            key.role_if(place >= taken, Role::Faint)
                .current_if(place + 1 == taken)
        };
        let keys = self.key_strip(
            batch.items.len(),
            |place| self.key(batch.items.start + place),
            style,
        );
        Pane::aside(
            text!("pane-keys", operation = Variant::of(batch.operation)),
            keys.focus(taken.saturating_sub(1)),
        )
    }

    /// The heading of the tree that a batch leaves.
    pub fn heading_after(&self, batch: &Batch<Operation>) -> String {
        let keys = batch.items.clone().map(|item| self.show(self.key(item)));
        heading_after(batch.operation, abridged(keys, KEYS_IN_A_HEADING, ", "))
    }

    /// The key that is being inserted, looked for or deleted at a step.
    pub fn current_key(&self, items: &ItemSteps, step: usize) -> String {
        self.show(self.key(items.item_at(step)))
    }
}

pub fn heading_after(operation: impl Into<&'static str>, keys: String) -> String {
    text!("printed-after", operation = Variant::of(operation), keys)
}
