//! A set of steps that says in constant time how many of them lie before any step.

const WORD_BITS: usize = u64::BITS as usize;
/// In words.
const LONG: usize = 1 << 16;

/// A bit for each step, with a running count for each word of bits: a bit and a half a step in all.
///
/// It is the index behind every table that only grows. If the set holds the steps that add a row,
/// the table has [`count_to(k)`](Self::count_to) rows at step `k`, and row `r` was added at step
/// [`nth(r)`](Self::nth). It serves as well for other rising numbers, such as the positions where
/// words end.
#[derive(Clone, Debug, Default)]
pub struct StepSet {
    words: Vec<u64>,
    /// For each word, the number of members in the words before it.
    before_word: Vec<u32>,
    len: usize,
}

impl StepSet {
    /// Adds a step, which must not lie before one that was added earlier.
    #[inline]
    pub fn push(&mut self, step: usize) {
        let word = step / WORD_BITS;
        let bit = 1 << (step % WORD_BITS);
        if self.words.len() <= word {
            self.grow_to(word);
        }
        if self.words[word] & bit == 0 {
            self.len += 1;
        }
        self.words[word] |= bit;
    }

    #[cold]
    fn grow_to(&mut self, word: usize) {
        // A long set grows by an eighth, since a run keeps several, and doubling would waste too much.
        if word >= self.words.capacity() && word > LONG {
            let more = word + word / 8 - self.words.len();
            self.words.reserve_exact(more);
            self.before_word.reserve_exact(more);
        }
        self.words.resize(word + 1, 0);
        self.before_word.resize(word + 1, self.len as u32);
    }

    /// Takes out the last member.
    #[inline]
    pub fn pop(&mut self) {
        while let Some(word) = self.words.last_mut() {
            if let Some(highest) = word.checked_ilog2() {
                *word &= !(1 << highest);
                self.len -= 1;
                return;
            }
            self.words.pop();
            self.before_word.pop();
        }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub fn contains(&self, step: usize) -> bool {
        let bit = 1 << (step % WORD_BITS);
        self.words
            .get(step / WORD_BITS)
            .is_some_and(|word| word & bit != 0)
    }

    /// How many members lie before `step`.
    #[inline]
    pub fn count_before(&self, step: usize) -> usize {
        let Some(word) = self.words.get(step / WORD_BITS) else {
            return self.len;
        };
        let lower_bits = (1 << (step % WORD_BITS)) - 1;
        let count = self.before_word[step / WORD_BITS] + (word & lower_bits).count_ones();
        count as usize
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
        let word = self
            .before_word
            .partition_point(|&before| before as usize <= index)
            - 1;
        let mut bits = self.words[word];
        for _ in self.before_word[word] as usize..index {
            // This clears the lowest bit that is set.
            bits &= bits - 1;
        }
        Some(word * WORD_BITS + bits.trailing_zeros() as usize)
    }

    /// The last member at or before `step`.
    pub fn latest(&self, step: usize) -> Option<usize> {
        self.nth(self.count_to(step).checked_sub(1)?)
    }

    pub fn iter(&self) -> impl Iterator<Item = usize> {
        self.words.iter().enumerate().flat_map(|(word, &bits)| {
            let mut rest = bits;
            std::iter::from_fn(move || {
                if rest == 0 {
                    return None;
                }
                let lowest = rest.trailing_zeros() as usize;
                rest &= rest - 1;
                Some(word * WORD_BITS + lowest)
            })
        })
    }
}

impl FromIterator<usize> for StepSet {
    fn from_iter<Steps: IntoIterator<Item = usize>>(steps: Steps) -> Self {
        let mut set = Self::default();
        for step in steps {
            set.push(step);
        }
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
            assert_eq!(
                set.count_to(step),
                members.iter().filter(|&&member| member <= step).count()
            );
            assert_eq!(set.contains(step), members.contains(&step));
        }
        assert_eq!(
            (0..9)
                .filter_map(|index| set.nth(index))
                .collect::<Vec<_>>(),
            members
        );
        assert_eq!(set.latest(299), Some(64));
    }

    #[test]
    fn popping_crosses_empty_words() {
        let mut set: StepSet = [3, 70, 300].into_iter().collect();
        set.pop();
        set.pop();
        set.push(200);
        assert_eq!(set.iter().collect::<Vec<_>>(), [3, 200]);
        assert_eq!(set.count_to(300), 2);
    }
}
