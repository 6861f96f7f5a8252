//! What a student has done: half-done work, mastery by skill, and their commonest mistakes.

use super::{Answer, Exercise, Kind, Marks, Mistake, Verdict};
use crate::text::Locale;
use serde::{Deserialize, Serialize};

const FORMAT: u32 = 1;
const MOST_ATTEMPTS: usize = 60;
/// Mastery looks at this many of the latest questions of a kind, and takes three to be earned.
const RECENT: usize = 5;
const FEWEST: usize = 3;
const MASTERED: f64 = 0.9;

/// Each cell's key, and its text as it was typed.
pub(crate) type Entries = Vec<(String, String)>;

/// Kinds and mistakes are kept by name, so those of another release are kept too.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Progress {
    version: u32,
    /// The latest is last.
    attempts: Vec<Attempt>,
    scores: Vec<Score>,
    mistakes: Vec<(String, usize)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Score {
    kind: String,
    attempt: String,
    share: f64,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Attempt {
    /// A question's address, or `practice/PROJECT/TABLE`.
    pub id: String,
    entries: Entries,
    /// The entries as they were last marked.
    checked: Option<Entries>,
    /// The cells that have ever been marked wrong.
    missed: Vec<String>,
    mistakes: Vec<String>,
    solved: bool,
    /// The working has been seen, so the score stands.
    closed: bool,
    pub shows_working: bool,
}

fn text_in<'a>(entries: &'a Entries, key: &str) -> &'a str {
    entries.iter().find(|(other, _)| other == key).map_or("", |(_, text)| text)
}

fn answers(entries: &Entries, exercise: &Exercise, locale: Locale) -> Vec<Answer> {
    exercise
        .blanks
        .iter()
        .map(|blank| {
            Answer::read_for(
                &exercise.sheet[blank.cell],
                text_in(entries, &blank.key),
                locale.with_notation(exercise.notation),
            )
        })
        .collect()
}

/// Adds a name that is not there yet, and says whether it did.
fn note(names: &mut Vec<String>, name: &str) -> bool {
    let is_new = !names.iter().any(|other| other == name);
    names.extend(is_new.then(|| name.to_owned()));
    is_new
}

impl Attempt {
    /// One that is marked, and can no longer be changed.
    pub fn handed_in(entries: Entries) -> Self {
        Self { checked: Some(entries.clone()), entries, shows_working: true, ..Self::default() }
    }

    pub fn entries(&self) -> &Entries {
        &self.entries
    }

    /// The entries as they were last marked.
    pub fn checked(&self) -> Option<&Entries> {
        self.checked.as_ref()
    }

    pub fn text(&self, key: &str) -> &str {
        text_in(&self.entries, key)
    }

    pub fn enter(&mut self, key: &str, text: String) {
        self.entries.retain(|(other, _)| other != key);
        self.entries.extend((!text.is_empty()).then(|| (key.to_owned(), text)));
    }

    /// Empties the cells. What has been scored stays.
    pub fn clear(&mut self) {
        (self.entries, self.checked, self.shows_working) = (Vec::new(), None, false);
    }

    pub fn is_begun(&self) -> bool {
        !self.entries.is_empty()
    }

    /// A cell's text when it was last marked.
    pub fn checked_text(&self, key: &str) -> Option<&str> {
        self.checked.as_ref().map(|checked| text_in(checked, key))
    }

    pub fn marks_now(&self, exercise: &Exercise, locale: Locale) -> Marks {
        exercise.mark(&answers(&self.entries, exercise, locale))
    }

    pub fn marks_checked(&self, exercise: &Exercise, locale: Locale) -> Option<Marks> {
        self.checked.as_ref().map(|checked| exercise.mark(&answers(checked, exercise, locale)))
    }
}

impl Default for Progress {
    fn default() -> Self {
        Self { version: FORMAT, attempts: Vec::new(), scores: Vec::new(), mistakes: Vec::new() }
    }
}

impl Progress {
    /// `None` for text that is damaged, or from a later release.
    pub fn read(text: &str) -> Option<Self> {
        serde_json::from_str(text).ok().filter(|progress: &Self| progress.version == FORMAT)
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    pub fn attempt(&self, id: &str) -> Attempt {
        self.attempts.iter().find(|attempt| attempt.id == id).cloned().unwrap_or_default()
    }

    /// Makes it the latest, so that it is the last to be forgotten.
    pub fn attempt_mut(&mut self, id: &str) -> &mut Attempt {
        let attempt = Attempt { id: id.to_owned(), ..self.attempt(id) };
        self.attempts.retain(|other| other.id != id);
        self.attempts.drain(..self.attempts.len().saturating_sub(MOST_ATTEMPTS - 1));
        self.attempts.push(attempt);
        let last = self.attempts.len() - 1;
        &mut self.attempts[last]
    }

    /// Takes in the progress of a backup, behind what is here. `moved` pairs each project's id in
    /// the backup with its id here, so that practice stays with its project.
    pub fn take_in(&mut self, mut older: Self, moved: &[(String, String)]) {
        for attempt in &mut older.attempts {
            let follow = |(from, to): &(String, String)| {
                Some(format!("practice/{to}/{}", attempt.id.strip_prefix(&format!("practice/{from}/"))?))
            };
            attempt.id = moved.iter().find_map(follow).unwrap_or_else(|| attempt.id.clone());
        }
        let newer = std::mem::replace(self, older);
        for attempt in newer.attempts {
            let id = attempt.id.clone();
            *self.attempt_mut(&id) = attempt;
        }
        for score in newer.scores {
            self.keep_score(score);
        }
        // Adding the counts would double them when a backup is restored twice.
        for (mistake, count) in newer.mistakes {
            match self.mistakes.iter_mut().find(|(other, _)| *other == mistake) {
                Some((_, known)) => *known = count.max(*known),
                None => self.mistakes.push((mistake, count)),
            }
        }
    }

    /// The address of the question that was left half done.
    pub fn unfinished(&self) -> Option<&str> {
        let latest = self
            .attempts
            .iter()
            .rfind(|attempt| attempt.is_begun() && !attempt.id.starts_with("practice/"))?;
        (!latest.closed && !latest.solved).then_some(&latest.id)
    }

    /// Marks an attempt. A cell scores for mastery only if it has never been marked wrong.
    pub fn check(&mut self, id: &str, exercise: &Exercise, kind: Option<Kind>, locale: Locale) {
        let attempt = self.attempt_mut(id);
        attempt.checked = Some(attempt.entries.clone());
        if attempt.closed {
            return;
        }
        let marks = attempt.marks_now(exercise, locale);
        attempt.solved = marks.next_to_do().is_none();
        let (mut clean, mut made) = (0, Vec::new());
        for (blank, verdict) in exercise.blanks.iter().zip(&marks.verdicts) {
            clean += usize::from(verdict.earns() && !attempt.missed.contains(&blank.key));
            if let Verdict::Wrong(mistakes) = verdict {
                note(&mut attempt.missed, &blank.key);
                if let [mistake] = mistakes[..] {
                    made.extend(note(&mut attempt.mistakes, mistake.slug()).then(|| mistake.slug()));
                }
            }
        }
        for mistake in made {
            match self.mistakes.iter_mut().find(|(other, _)| other == mistake) {
                Some((_, count)) => *count = count.saturating_add(1),
                None => self.mistakes.push((mistake.to_owned(), 1)),
            }
        }
        let is_marked = marks.first_wrong().is_some() || marks.count(Verdict::earns) > 0;
        if let Some(kind) = kind.filter(|_| is_marked) {
            let share = clean as f64 / marks.count(Verdict::counts) as f64;
            self.keep_score(Score { kind: kind.slug().to_owned(), attempt: id.to_owned(), share });
        }
    }

    /// Scores an attempt for the last time, and shows its working.
    pub fn close(&mut self, id: &str, exercise: &Exercise, kind: Kind, locale: Locale) {
        self.check(id, exercise, Some(kind), locale);
        let attempt = self.attempt_mut(id);
        (attempt.closed, attempt.shows_working) = (true, true);
    }

    fn keep_score(&mut self, new: Score) {
        self.scores.retain(|score| score.attempt != new.attempt);
        let is_of_its_kind = |score: &Score| score.kind == new.kind;
        if self.scores.iter().filter(|score| is_of_its_kind(score)).count() >= RECENT
            && let Some(oldest) = self.scores.iter().position(is_of_its_kind)
        {
            self.scores.remove(oldest);
        }
        self.scores.push(new);
    }

    fn shares(&self, kind: Kind) -> Vec<f64> {
        let of_kind = self.scores.iter().filter(|score| score.kind == kind.slug());
        of_kind.map(|score| score.share.clamp(0.0, 1.0)).collect()
    }

    /// In percent. `None` for a kind that has not been tried.
    pub fn mastery(&self, kind: Kind) -> Option<f64> {
        let shares = self.shares(kind);
        (!shares.is_empty()).then(|| 100.0 * shares.iter().sum::<f64>() / shares.len().max(FEWEST) as f64)
    }

    /// The kind with the lowest marks; where those are all good, the one with the least mastery.
    pub fn weakest(&self) -> Kind {
        let strength = |kind: Kind| {
            let shares = self.shares(kind);
            let mean = shares.iter().sum::<f64>() / shares.len() as f64;
            if mean < MASTERED { mean } else { 1.0 + self.mastery(kind).unwrap_or(0.0) }
        };
        let kinds = Kind::groups().into_iter().flat_map(|(_, kinds)| kinds).copied();
        kinds.fold(
            Kind::Delta,
            |weakest, kind| if strength(kind) < strength(weakest) { kind } else { weakest },
        )
    }

    /// Each with the number of questions in which it was made, commonest first.
    pub fn commonest_mistakes(&self) -> Vec<(Mistake, usize)> {
        let mut known: Vec<(Mistake, usize)> = Vec::new();
        for (slug, count) in &self.mistakes {
            if let Some(mistake) = Mistake::from_slug(slug) {
                known.insert(known.partition_point(|(_, other)| other >= count), (mistake, *count));
            }
        }
        known
    }
}
