//! The conventions that a set of responses could follow, and which of them it does.

use itertools::Itertools;

use crate::arguments::Given;
use crate::exercise::{Case, Mistake, Notation, Parts, Reply};
use crate::text::text;

/// What a person wrote for one part of the result.
#[derive(Clone)]
pub struct Response {
    pub key: &'static str,
    pub written: String,
}

/// How a convention differs from the one in force, which is the default.
#[derive(Clone, Default, PartialEq)]
pub struct Convention {
    pub options: Vec<Given>,
    /// At most one on each subject.
    pub notations: Vec<Notation>,
}

/// A response, held against one convention.
pub enum Finding {
    Exact,
    /// Many answers are right. With the name of what makes this one so.
    AlsoRight(String),
    Wrong(Mistake),
    Unreadable(anyhow::Error),
}

impl Finding {
    pub fn is_right(&self) -> bool {
        self.rank() > 0
    }

    fn rank(&self) -> usize {
        match self {
            Self::Exact => 2,
            Self::AlsoRight(_) => 1,
            Self::Wrong(_) | Self::Unreadable(_) => 0,
        }
    }
}

/// How the responses are to be read.
#[derive(Clone, Copy)]
pub struct Paper<'a> {
    pub responses: &'a [Response],
    pub case: Case,
    /// Whether only the lesson's own answer counts, though others are as good.
    pub is_strict: bool,
}

/// A convention, with a finding for each response.
pub struct Trial {
    pub convention: Convention,
    pub findings: Vec<Finding>,
}

impl Convention {
    pub fn name(&self) -> String {
        if self.distance() == 0 {
            return text!("rival-in-force");
        }
        let options = (!self.options.is_empty()).then(|| self.options.iter().join(" "));
        options
            .into_iter()
            .chain(self.notations.iter().map(|notation| notation.name.text()))
            .join("; ")
    }

    /// In how many ways it differs from the one in force.
    pub fn distance(&self) -> usize {
        self.options.len() + self.notations.len()
    }

    /// The conventions that are one option, or one notation, nearer to the one in force.
    fn nearer(&self) -> Vec<Self> {
        let mut nearer = vec![self.clone(); self.distance()];
        let (by_option, by_notation) = nearer.split_at_mut(self.options.len());
        for (index, convention) in by_option.iter_mut().enumerate() {
            convention.options.remove(index);
        }
        for (index, convention) in by_notation.iter_mut().enumerate() {
            convention.notations.remove(index);
        }
        nearer
    }
}

impl Paper<'_> {
    /// A trial for each way to combine notations. `parts` is the result that `options` give.
    pub fn trials(self, options: &[Given], parts: &Parts<'_>) -> Vec<Trial> {
        let known = self
            .responses
            .iter()
            .flat_map(|response| parts.of(response.key).notations());
        let mut combinations: Vec<Vec<Notation>> = vec![Vec::new()];
        for notation in known.unique_by(|notation| notation.name.0) {
            for mut notations in combinations.clone() {
                if notations
                    .iter()
                    .all(|other| other.subject != notation.subject)
                {
                    notations.push(notation);
                    combinations.push(notations);
                }
            }
        }
        let conventions = combinations.into_iter().map(|notations| Convention {
            options: options.to_vec(),
            notations,
        });
        conventions
            .map(|convention| self.trial(convention, parts))
            .collect()
    }

    pub fn trial(self, convention: Convention, parts: &Parts<'_>) -> Trial {
        let examine = |response: &Response| self.examine(response, &convention, parts);
        Trial {
            findings: self.responses.iter().map(examine).collect(),
            convention,
        }
    }

    fn examine(self, response: &Response, convention: &Convention, parts: &Parts<'_>) -> Finding {
        let alone = self.compare(response, convention, parts, None);
        let Some((earlier, finding)) = self.accepted_earlier(response, convention, parts) else {
            return alone;
        };
        match (
            self.compare(response, convention, parts, Some(&earlier.written)),
            finding,
        ) {
            (Finding::Exact, Finding::AlsoRight(name)) if !matches!(alone, Finding::Exact) => {
                Finding::AlsoRight(name)
            }
            (Finding::Wrong(mistake), Finding::AlsoRight(_)) => Finding::Wrong(Mistake {
                follows: Some(earlier.key),
                ..mistake
            }),
            (following, _) => following,
        }
    }

    /// The response that this one must follow from, wherever it stands on the paper.
    fn accepted_earlier(
        &self,
        response: &Response,
        convention: &Convention,
        parts: &Parts<'_>,
    ) -> Option<(&Response, Finding)> {
        let key = parts.of(response.key).follows()?;
        let earlier = self.responses.iter().filter(|earlier| earlier.key == key);
        earlier
            .map(|earlier| (earlier, self.compare(earlier, convention, parts, None)))
            .find(|(_, finding)| finding.is_right())
    }

    fn compare(
        self,
        response: &Response,
        convention: &Convention,
        parts: &Parts<'_>,
        earlier: Option<&str>,
    ) -> Finding {
        let part = parts.of(response.key);
        let notation = part
            .notations()
            .into_iter()
            .find(|notation| convention.notations.contains(notation));
        let reply = Reply {
            written: &response.written,
            case: self.case,
            notation,
            earlier,
            is_strict: self.is_strict,
        };
        match part.check(reply) {
            Ok(None) => Finding::Exact,
            Ok(Some(Mistake {
                also_right: Some(name),
                ..
            })) if !self.is_strict => Finding::AlsoRight(name),
            Ok(Some(mistake)) => Finding::Wrong(mistake),
            Err(error) => Finding::Unreadable(error),
        }
    }
}

/// The trial that explains most responses. Among equals, the one nearest to the convention in force
/// wins. `is_lone` says which responses are a single value.
pub fn best_trial<'a>(trials: &'a [Trial], is_lone: &[bool]) -> &'a Trial {
    // In a single value a slip looks just like another convention, so that is no evidence.
    let is_shown = |trial: &&Trial| {
        let nearer = trial.convention.nearer();
        trials
            .iter()
            .filter(|other| nearer.contains(&other.convention))
            .all(|other| {
                (0..is_lone.len()).any(|index| {
                    !is_lone[index] && trial.findings[index].rank() > other.findings[index].rank()
                })
            })
    };
    let shortfall = |trial: &&Trial| {
        let wrong = trial
            .findings
            .iter()
            .filter(|finding| !finding.is_right())
            .count();
        let inexact = trial
            .findings
            .iter()
            .filter(|finding| !matches!(finding, Finding::Exact))
            .count();
        (wrong, inexact, trial.convention.distance())
    };
    trials
        .iter()
        .filter(is_shown)
        .min_by_key(shortfall)
        .expect("the convention in force needs no evidence")
}
