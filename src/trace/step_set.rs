//! A set of steps that can be cut at any step at once.

/// A bit for each step, with a running count for each word of bits: a bit and a half a step in all.
///
/// It is the index behind every table that only grows. If the set holds the steps that add a row, the table has
/// [`count_to(k)`](Self::count_to) rows at step `k`, and row `r` was added at step [`nth(r)`](Self::nth).
#[derive(Clone, Debug, Default)]
pub struct StepSet {
    words: Vec<u64>,
    before_word: Vec<u32>,
    len: usize,
}

impl StepSet {
    /// Adds a step, which must not lie before one that was added earlier.
    #[inline]
    pub fn push(&mut self, step: usize) {
        let (word, bit) = (step / 64, 1 << (step % 64));
        if self.words.len() <= word {
            self.grow_to(word);
        }
        self.len += usize::from(self.words[word] & bit == 0);
        self.words[word] |= bit;
    }

    #[cold]
    fn grow_to(&mut self, word: usize) {
        self.words.resize(word + 1, 0);
        self.before_word.resize(word + 1, self.len as u32);
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn contains(&self, step: usize) -> bool {
        self.words.get(step / 64).is_some_and(|word| word >> (step % 64) & 1 == 1)
    }

    /// How many members lie before `step`.
    pub fn count_before(&self, step: usize) -> usize {
        let Some(word) = self.words.get(step / 64) else { return self.len };
        self.before_word[step / 64] as usize + (word & ((1 << (step % 64)) - 1)).count_ones() as usize
    }

    /// How many members lie at or before `step`.
    pub fn count_to(&self, step: usize) -> usize {
        self.count_before(step.saturating_add(1))
    }

    /// The member that has `index` members before it.
    pub fn nth(&self, index: usize) -> Option<usize> {
        if index >= self.len {
            return None;
        }
        let word = self.before_word.partition_point(|&before| before as usize <= index) - 1;
        let mut bits = self.words[word];
        for _ in self.before_word[word] as usize..index {
            bits &= bits - 1;
        }
        Some(word * 64 + bits.trailing_zeros() as usize)
    }

    /// The last member at or before `step`.
    pub fn latest(&self, step: usize) -> Option<usize> {
        self.nth(self.count_to(step).checked_sub(1)?)
    }
}

impl FromIterator<usize> for StepSet {
    fn from_iter<Steps: IntoIterator<Item = usize>>(steps: Steps) -> Self {
        let mut set = Self::default();
        steps.into_iter().for_each(|step| set.push(step));
        set
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_and_finds_across_empty_words() {
        let members = [0, 1, 63, 64, 300, 1000];
        let set: StepSet = members.into_iter().chain([1000]).collect();
        for step in 0..1100 {
            assert_eq!(set.count_to(step), members.iter().filter(|&&member| member <= step).count());
            assert_eq!(set.contains(step), members.contains(&step));
        }
        assert_eq!((0..9).filter_map(|index| set.nth(index)).collect::<Vec<_>>(), members);
        assert_eq!(set.latest(299), Some(64));
    }
}
