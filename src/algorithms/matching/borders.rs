//! All the borders of every prefix, found the slow way, and then again by following `next`.
//!
//! `H(j)` holds the lengths `h < j` for which the pattern's first `j` symbols end with its first
//! `h`. For `BABABBAB`, `H(5) = {3, 1, 0}`. That `next(j)`, `next(next(j))`, … visits exactly these
//! is why KMP works.

//!
//! For a pattern of `m` symbols, sliding takes Θ(m²) slides and O(m³) comparisons. The chains take
//! a step for each border.
//!
//! ```
//! use chalkstep::algorithms::Symbol;
//! use chalkstep::algorithms::matching::borders;
//!
//! let sets = borders::slide(&Symbol::from_chars("BABABBAB"), &mut Vec::new())?;
//! assert_eq!(sets[4], [3, 1, 0]);
//!
//! let next: Vec<usize> = sets.iter().map(|set| set[0]).collect();
//! assert_eq!(borders::chains(&next, &mut Vec::new())?, sets);
//! # Ok::<(), chalkstep::trace::Stopped>(())
//! ```

use crate::algorithms::{Symbol, common_length};
use crate::trace::{Sink, Traced};

/// One step of finding the borders, or of following the chains.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// The prefix of length `j` is taken up.
    PrefixBegun { j: u32 },
    /// Its first `h` symbols were laid under its last `h`, and the first `matched` of them agreed.
    Slid { h: u32, matched: u32 },
    /// `H(j)` is complete.
    Collected { j: u32 },
    /// Every `next(j)` is known.
    ChainsBegun,
    /// The chain from `j` has come to `h`.
    Followed { j: u32, h: u32 },
    /// Every chain has been followed.
    Finished,
}

/// `H(1)` to `H(m)`, each with its largest member first.
pub fn slide(pattern: &[Symbol], trace: &mut impl Sink<Event>) -> Traced<Vec<Vec<usize>>> {
    let mut all = Vec::new();
    for j in 1..=pattern.len() {
        trace.emit(Event::PrefixBegun { j: j as u32 })?;
        let mut borders = Vec::new();
        for h in (0..j).rev() {
            let matched = common_length(&pattern[..h], &pattern[j - h..j]);
            trace.emit(Event::Slid {
                h: h as u32,
                matched: matched as u32,
            })?;
            if matched == h {
                borders.push(h);
            }
        }
        trace.emit(Event::Collected { j: j as u32 })?;
        all.push(borders);
    }
    Ok(all)
}

/// For each `j`, the chain `next(j)`, `next(next(j))`, … down to 0. `next[j - 1]` must be less than
/// `j`.
pub fn chains(next: &[usize], trace: &mut impl Sink<Event>) -> Traced<Vec<Vec<usize>>> {
    let mut all = Vec::new();
    trace.emit(Event::ChainsBegun)?;
    for j in 1..=next.len() {
        let mut chain = Vec::new();
        let mut h = j;
        while h > 0 {
            // The `min` changes nothing in a true table, and makes a false one end too.
            h = next[h - 1].min(h - 1);
            chain.push(h);
            trace.emit(Event::Followed {
                j: j as u32,
                h: h as u32,
            })?;
        }
        all.push(chain);
    }
    trace.emit(Event::Finished)?;
    Ok(all)
}
