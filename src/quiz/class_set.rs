//! A different variant for each student, all from one short code.

use super::{Kind, Level, Manner, Question, QuestionId, VERSION};
use crate::design::Outcome;
use crate::text::plain_digits;
use std::rc::Rc;

pub(crate) const MOST_VARIANTS: usize = 200;
const SERIALS: u32 = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ClassSet {
    /// One bit for each kind, by its place.
    kinds: u32,
    pub level: Level,
    serial: u32,
    pub manner: Manner,
}

impl ClassSet {
    /// The two questions that every exam has.
    pub fn new(seed: u32) -> Self {
        Self::empty(seed).toggled(Kind::Delta).toggled(Kind::TankTable)
    }

    pub fn empty(seed: u32) -> Self {
        Self { kinds: 0, level: Level::ALL[0], serial: 0, manner: Manner::default() }.redrawn(seed)
    }

    pub fn redrawn(self, seed: u32) -> Self {
        Self { serial: seed % SERIALS, ..self }
    }

    pub fn at(self, level: Level) -> Self {
        Self { level, ..self }
    }

    pub fn set_in(self, manner: Manner) -> Self {
        Self { manner, ..self }
    }

    pub fn toggled(self, kind: Kind) -> Self {
        Self { kinds: self.kinds ^ (1 << kind as u32), ..self }
    }

    pub fn has(self, kind: Kind) -> bool {
        self.kinds & (1 << kind as u32) != 0
    }

    /// The generators' version, the level, the kinds and a serial number: `1-2-0440-48213`. A manner other than the usual one adds a fifth part.
    pub fn code(self) -> String {
        let manner = if self.manner == Manner::default() {
            String::new()
        } else {
            format!("-{}", self.manner.digits())
        };
        format!("{VERSION}-{}-{:04X}-{:05}{manner}", self.level.number(), self.kinds, self.serial)
    }

    pub fn read(code: &str) -> Outcome<Self> {
        let code = plain_digits(code);
        let parts: Vec<&str> = code.split('-').map(str::trim).collect();
        let [version, level, kinds, serial, ref rest @ ..] = parts[..] else {
            return Err(msg!("class-bad-code"));
        };
        if version.parse().is_ok_and(|version: usize| version > VERSION) {
            return Err(msg!("quiz-newer"));
        }
        let set = || {
            let set = Self {
                kinds: u32::from_str_radix(kinds, 16).ok().filter(|kinds| kinds >> Kind::ALL.len() == 0)?,
                level: Level::new(level.parse().ok()?)?,
                serial: serial.parse().ok()?,
                manner: match rest {
                    [] => Manner::default(),
                    [digits] => Manner::from_digits(digits)?,
                    _ => return None,
                },
            };
            (version.parse() == Ok(VERSION) && serial.len() == 5).then_some(set)
        };
        set().ok_or(msg!("class-bad-code"))
    }

    /// Each variant's questions. A variant does not depend on how many there are.
    pub fn variants(self, count: usize) -> Outcome<Vec<Vec<Rc<Question>>>> {
        if self.kinds == 0 {
            return Err(msg!("class-no-kinds"));
        }
        if !(1..=MOST_VARIANTS).contains(&count) {
            return Err(msg!("class-bad-count", most = MOST_VARIANTS));
        }
        (1..=count).map(|number| self.variant(number)).collect()
    }

    /// `number` is from 1, and under 1000.
    pub fn variant(self, number: usize) -> Outcome<Vec<Rc<Question>>> {
        let seed = self.serial * 1000 + number as u32;
        let id = |kind| QuestionId { kind, level: self.level, seed, manner: self.manner };
        self.kinds().map(|kind| Question::new(id(kind)).map(Rc::new)).collect()
    }

    pub fn kinds(self) -> impl Iterator<Item = Kind> {
        Kind::ALL.iter().copied().filter(move |&kind| self.has(kind))
    }
}

/// One name on each line. A row from a spreadsheet may have it in several cells.
pub(crate) fn names(text: &str) -> Vec<String> {
    let name = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    text.lines().map(name).filter(|name| !name.is_empty()).collect()
}
