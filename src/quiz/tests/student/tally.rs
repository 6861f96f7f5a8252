//! Counts how the cases of a trial come out. With `QUIZ_EXAMPLES=3` it prints three of each failure.

use std::collections::BTreeMap;
use std::fmt::{self, Display, Formatter};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    /// The marker did as it should. A slip was named by its own name.
    Right,
    /// A slip was named by another cause that writes the same number.
    SameNumber,
    NamedWrongly,
    /// Several causes were listed.
    Several,
    NotNamed,
    /// A wrong number earned its mark.
    Accepted,
    /// A cell that was honestly worked lost its mark.
    Refused,
    /// A random number was given a cause.
    Named,
}

/// The outcomes that count as a success.
const GOOD: [Outcome; 2] = [Outcome::Right, Outcome::SameNumber];

/// Cases come in groups, such as one for each kind of slip.
#[derive(Default)]
pub struct Tally {
    counts: BTreeMap<(&'static str, Outcome), usize>,
    examples: Vec<String>,
}

impl Tally {
    pub fn count(&mut self, group: &'static str, outcome: Outcome, example: impl FnOnce() -> String) {
        let count = self.counts.entry((group, outcome)).or_default();
        *count += 1;
        let wanted = || std::env::var("QUIZ_EXAMPLES").ok()?.parse().ok();
        if !GOOD.contains(&outcome) && Some(*count) <= wanted() {
            self.examples.push(format!("{group}, {outcome:?}: {}", example()));
        }
    }

    pub fn groups(&self) -> Vec<&'static str> {
        let mut groups: Vec<_> = self.counts.keys().map(|(group, _)| *group).collect();
        groups.dedup();
        groups
    }

    /// The share of one group's cases, or of all, that came out in one of these ways.
    fn share(&self, group: Option<&str>, outcomes: &[Outcome]) -> f64 {
        let counts = self.outcomes(group);
        let found: usize = outcomes.iter().filter_map(|outcome| counts.get(outcome)).sum();
        found as f64 / counts.values().sum::<usize>() as f64
    }

    /// Here another cause with the same number will not do.
    pub fn is_right_in_each_group(&self, least: f64) -> bool {
        self.groups().into_iter().all(|group| self.share(Some(group), &[Outcome::Right]) >= least)
    }

    pub fn success(&self) -> f64 {
        self.share(None, &GOOD)
    }

    fn outcomes(&self, group: Option<&str>) -> BTreeMap<Outcome, usize> {
        let mut counts = BTreeMap::new();
        for (&(_, outcome), count) in self.counts.iter().filter(|((it, _), _)| group.is_none_or(|g| g == *it))
        {
            *counts.entry(outcome).or_default() += count;
        }
        counts
    }
}

impl Display for Tally {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let groups = self.groups();
        let all = (groups.len() > 2).then_some(None);
        for group in groups.into_iter().map(Some).chain(all) {
            let (name, counts) = (group.unwrap_or("all"), self.outcomes(group));
            let (percent, cases) = (100.0 * self.share(group, &GOOD), counts.values().sum::<usize>());
            write!(out, "\n  {name:<32}{percent:>6.2} % of {cases:<6} {counts:?}")?;
        }
        self.examples.iter().try_for_each(|example| write!(out, "\n    {example}"))
    }
}
