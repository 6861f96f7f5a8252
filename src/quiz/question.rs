//! A question, and the name that gives the same one again.

use super::dice::Dice;
use super::{Exercise, Kind, Manner, generate};
use crate::design::Outcome;
use crate::text::Message;
use crate::units::Preset;
use crate::worksheet::{CellId, View, figure::Figure};
use std::rc::Rc;

/// Of the generators. Whatever changes a question that a seed gives needs a new one beside this.
pub(crate) const VERSION: usize = 1;

/// A generator refuses data that is unphysical or on the edge of a rounding, and is asked again.
const MOST_TRIES: usize = 2000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Level(usize);

impl Level {
    pub const ALL: [Self; 3] = [Self(1), Self(2), Self(3)];

    pub fn new(number: usize) -> Option<Self> {
        Self::ALL.into_iter().find(|level| level.0 == number)
    }

    pub fn of(view: &View) -> Self {
        view.number("level").and_then(Self::new).unwrap_or(Self(1))
    }

    pub fn number(self) -> usize {
        self.0
    }

    pub fn title(self) -> Message {
        Message::new(self.pick(["quiz-level-1", "quiz-level-2", "quiz-level-3"]))
    }

    pub(super) fn pick<T: Copy>(self, by_level: [T; 3]) -> T {
        by_level[self.0 - 1]
    }
}

/// The level and the seed in an address, where the seed goes by `name`.
pub(super) fn read_seed(view: &View, name: &str) -> Outcome<(Level, u32)> {
    if view.get("v").is_some() && view.number("v") != Some(VERSION) {
        return Err(msg!("quiz-newer"));
    }
    let level = view.get("level").map_or(Some(1), |level| level.parse().ok()).and_then(Level::new);
    level.zip(view.get(name).and_then(|seed| seed.parse().ok())).ok_or(msg!("quiz-unknown"))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct QuestionId {
    pub kind: Kind,
    pub level: Level,
    pub seed: u32,
    pub manner: Manner,
}

impl QuestionId {
    pub fn read(view: &View) -> Outcome<Self> {
        let (level, seed) = read_seed(view, "seed")?;
        let kind = view.get("kind").and_then(Kind::from_slug).ok_or(msg!("quiz-unknown"))?;
        Ok(Self { kind, level, seed, manner: Manner::read(view)? })
    }

    /// Its address after `#/quiz?`, and the name of an attempt at it.
    pub fn query(self) -> String {
        format!(
            "kind={}&level={}&seed={}&v={VERSION}{}",
            self.kind.slug(),
            self.level.0,
            self.seed,
            self.manner.query()
        )
    }

    /// Only a question on loops can be set in plain numbers.
    pub(super) fn manner_in_force(self) -> Manner {
        match (self.manner.units, self.kind) {
            (_, Kind::Delta | Kind::Pass | Kind::NextPass) => self.manner,
            (Preset::Plain, _) | (_, Kind::Concept) => Manner::default(),
            (units, _) => Manner { units, ..Manner::default() },
        }
    }

    pub fn caption(self) -> Message {
        msg!("quiz-caption", level = self.level.title(), seed = self.seed.to_string())
    }
}

pub(crate) struct Question {
    pub id: QuestionId,
    pub prompt: Message,
    /// Its sheet's own blocks and figure are the full working.
    pub exercise: Rc<Exercise>,
    /// The drawing that goes with the question, and gives nothing away.
    pub figure: Option<Rc<Figure>>,
    /// The blanks that an answer key lists.
    pub answers: Vec<CellId>,
    /// The handbook's page that it is about.
    pub page: Option<String>,
}

impl PartialEq for Question {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Question {
    pub fn new(id: QuestionId) -> Outcome<Self> {
        let mut dice = Dice::new(id.kind.slug(), id.level.0, id.seed).set_in(id.manner_in_force());
        let draft = (0..MOST_TRIES).find_map(|_| generate::draft(id.kind, id.level, &mut dice));
        draft.map(|draft| draft.finish(id)).ok_or(msg!("quiz-unknown"))
    }
}
