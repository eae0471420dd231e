//! A value for each node, as it was at any step.

/// Every value that was ever written, in order of node and then of step.
pub struct Journal<Value>(Vec<(u32, u32, Value)>);

impl<Value: Copy> Journal<Value> {
    /// Takes `(node, step, value)`, in order of step.
    pub fn new(mut writes: Vec<(u32, u32, Value)>) -> Self {
        writes.sort_by_key(|&(node, ..)| node);
        writes.shrink_to_fit();
        Self(writes)
    }

    /// What was written for a node up to a step, each value with its own step.
    pub fn until(&self, node: usize, step: usize) -> impl DoubleEndedIterator<Item = (usize, Value)> {
        let from =
            |step: usize| self.0.partition_point(|&(written, at, _)| (written as usize, at as usize) < (node, step));
        self.0[from(0)..from(step + 1)].iter().map(|&(_, at, value)| (at as usize, value))
    }

    /// The last value written for a node at or before a step.
    pub fn at(&self, node: usize, step: usize) -> Option<Value> {
        let later = self.0.partition_point(|&(written, at, _)| (written as usize, at as usize) <= (node, step));
        let &(written, _, value) = self.0.get(later.checked_sub(1)?)?;
        (written as usize == node).then_some(value)
    }
}
