//! What a student hands in: their entries as they were typed, and no marks. `docs/formats.md` gives the format.

use super::{Assignment, Part, Variant};
use crate::design::Outcome;
use crate::files::export::packing;
use crate::quiz::progress::{Attempt, Entries, Progress};
use crate::quiz::{Marks, Verdict};
use crate::text::words::plain_name;
use crate::text::{Language, Locale, Message};
use base64::prelude::{BASE64_STANDARD_NO_PAD, Engine};
use serde::{Deserialize, Serialize};

const VERSION: usize = 1;
/// The letters between the brackets are none that a messaging program takes for bold or italic.
const OPENING: &str = "[sabil-hand-in";
const MOST_BYTES: usize = 1 << 20;
/// In characters.
pub(crate) const LONGEST_NAME: usize = 80;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct HandIn {
    /// The assignment's code.
    pub assignment: String,
    pub student: usize,
    pub name: String,
    /// The one in which the entries were typed, which decides how a comma is read.
    pub(super) language: Language,
    /// In seconds since 1970, by the student's own clock. It only tells which of two is the later.
    pub time: u64,
    pub(super) work: Vec<(String, Entries)>,
}

/// On one line, and without the marks that could turn the text round it.
pub(crate) fn tidy_name(name: &str) -> String {
    let is_unseen =
        |it: char| it.is_control() || matches!(it, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let words: Vec<String> = name.split_whitespace().map(|word| word.replace(is_unseen, "")).collect();
    words.join(" ").trim().chars().take(LONGEST_NAME).collect()
}

impl Variant {
    /// The name under which a part's entries are stored. Students may share a device.
    pub fn attempt_id(&self, part: &Part) -> String {
        format!("{}/{}", self.student, part.work)
    }
}

impl HandIn {
    pub fn new(
        assignment: &Assignment,
        variant: &Variant,
        name: &str,
        progress: &Progress,
        language: Language,
        time: u64,
    ) -> Self {
        let of_part = |part: &Part| {
            (part.work.to_owned(), progress.attempt(&variant.attempt_id(part)).entries().clone())
        };
        let mut work: Vec<_> = variant.parts.iter().map(of_part).collect();
        work.dedup_by(|one, other| one.0 == other.0);
        Self {
            assignment: assignment.code.clone(),
            student: variant.student,
            name: tidy_name(name),
            language,
            time,
            work,
        }
    }

    /// A line for people to read, and then the work for Sabil.
    pub fn write(&self) -> String {
        // Plain structs always serialise.
        let packed = packing::pack(&serde_json::to_vec(self).unwrap_or_default());
        let name = self.name.replace(['[', ']'], " ");
        format!(
            "{} · {name}\n{OPENING} {VERSION}: {}]\n",
            self.student,
            BASE64_STANDARD_NO_PAD.encode(packed)
        )
    }

    pub fn count_in(text: &str) -> usize {
        text.matches(OPENING).count()
    }

    /// Every hand-in within a text, such as a whole chat. One that cannot be read is named by the line before it.
    pub fn find_all(text: &str) -> impl Iterator<Item = Outcome<Self>> {
        text.match_indices(OPENING).map(|(at, _)| {
            let before = text[..at].trim_end().rsplit(['\n', ']']).next().unwrap_or_default();
            Self::read(&text[at + OPENING.len()..]).map_err(|cause| cause.with("line", tidy_name(before)))
        })
    }

    /// Takes what follows the opening. Mail may have broken and quoted its lines.
    fn read(text: &str) -> Outcome<Self> {
        let damaged = || msg!("hand-in-damaged");
        let within = text.split(['[', ']']).next().unwrap_or_default();
        let (version, letters) = within.split_once(':').ok_or_else(damaged)?;
        match version.trim().parse() {
            Ok(VERSION) => {}
            Ok(version) if version > VERSION => return Err(msg!("hand-in-newer")),
            _ => return Err(damaged()),
        }
        let letters = letters.replace(|it: char| !it.is_ascii_graphic() || ">\"".contains(it), "");
        let packed = BASE64_STANDARD_NO_PAD.decode(letters).map_err(|_| damaged())?;
        let json = packing::unpack(&packed, MOST_BYTES).map_err(|_| damaged())?;
        let hand_in: Self = serde_json::from_str(&json).map_err(|_| damaged())?;
        Ok(Self { name: tidy_name(&hand_in.name), assignment: tidy_name(&hand_in.assignment), ..hand_in })
    }

    /// Whether both are by one student, however the name was typed.
    pub(super) fn has_name_of(&self, other: &Self) -> bool {
        plain_name(&self.name).to_lowercase() == plain_name(&other.name).to_lowercase()
    }

    pub fn attempt(&self, part: &Part) -> Attempt {
        Attempt::handed_in(
            self.work
                .iter()
                .find(|(name, _)| name == part.work)
                .map(|(_, it)| it.clone())
                .unwrap_or_default(),
        )
    }

    /// How much of a part is filled in, and how much of that cannot be read. It tells nothing of the marks.
    pub fn filling(&self, part: &Part) -> (Message, Option<Message>) {
        let marks = self.marks(part);
        let asked = || {
            part.task.exercise.blanks.iter().zip(&marks.verdicts).filter(|(blank, _)| blank.earns_a_mark())
        };
        let filled = asked().filter(|(_, verdict)| **verdict != Verdict::Empty).count();
        let unreadable =
            Some(marks.count(|verdict| *verdict == Verdict::Unreadable)).filter(|&count| count > 0);
        (
            msg!("quiz-exam-filled", filled = filled, total = asked().count()),
            unreadable.map(|count| msg!("assignment-unreadable", count = count)),
        )
    }

    pub fn marks(&self, part: &Part) -> Marks {
        self.attempt(part).marks_now(&part.task.exercise, Locale::new(self.language))
    }
}
