//! Small experiments on the project's own numbers, for the hard ideas: Δ, V₁, the tank's height
//! and its day. The student moves a dial or drags a drawing, and sees the law. Nothing here changes the project.

mod correction;
mod day;
mod dial;
mod loop_flows;
mod neighbours;
mod parallels;
mod tank_size;
#[cfg(test)]
mod tests;
mod tower;

pub(crate) use dial::Dial;

use crate::design::Design;
use crate::design::project::Stage;
use crate::hydraulics::graph::Point;
use crate::text::Message;
use crate::worksheet::LoopInPass;
use crate::worksheet::block::Tone;
use crate::worksheet::figure::Figure;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Lab {
    /// A flow added round one loop, and Σh on its curve.
    Correction(LoopInPass),
    /// That loop and one that shares a pipe with it.
    Neighbours(LoopInPass),
    TankSize,
    Parallels,
    Tower,
    Day,
}

/// Settings hold one value for each dial.
pub(crate) trait Experiment {
    fn dials(&self) -> Vec<Dial>;

    fn observe(&self, settings: &[f64]) -> Observation;

    /// The dial that a drag moves, and where to.
    fn dragged(&self, settings: &[f64], drag: Drag) -> Option<(usize, f64)>;

    /// The values that matter, such as the one that balances a loop. A dial clicks into them, so
    /// that a finger or an arrow key can reach them exactly.
    fn notches(&self, settings: &[f64], dial: usize) -> Vec<f64>;

    /// Where a dial comes to rest when it is moved to a value.
    fn settle(&self, settings: &[f64], dial: usize, value: f64) -> f64 {
        self.dials()[dial].settle(value, &self.notches(settings, dial))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Drag {
    /// Over a chart, in its own units: where the drag began, and where it is now.
    To { from: Point, to: Point },
    /// Round a loop of the network, in full turns clockwise.
    Round { loop_index: usize, turns: f64 },
}

pub(crate) struct Observation {
    pub figures: Vec<Figure>,
    pub readouts: Vec<Readout>,
    pub verdict: (Tone, Message),
    pub moves: Vec<Move>,
}

pub(crate) struct Readout {
    pub tone: Tone,
    pub text: Message,
    /// A bar on either side of zero, from −1 to 1.
    pub gauge: Option<f64>,
}

/// A button that glides a dial from one value to another.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Move {
    pub label: Message,
    pub dial: usize,
    pub from: f64,
    pub to: f64,
    pub seconds: f64,
}

impl Move {
    pub const FRAME_MS: u32 = 50;

    fn new(label: Message, settings: &[f64], dial: usize, to: f64) -> Self {
        Self { label, dial, from: settings[dial], to, seconds: 0.7 }
    }

    /// The dial's value in each frame. The last is exactly where it goes to.
    pub fn frames(&self) -> Vec<f64> {
        let count = (self.seconds * 1000.0 / f64::from(Self::FRAME_MS)) as u32;
        let on_the_way =
            (1..count).map(|frame| self.from + (self.to - self.from) * f64::from(frame) / f64::from(count));
        on_the_way.chain([self.to]).collect()
    }
}

impl Lab {
    /// Those of a stage that this design has the numbers for. `table` is the loop in hand.
    pub fn all_of(design: &Design, stage: Stage, table: LoopInPass) -> Vec<Self> {
        let labs = match stage {
            Stage::HardyCross => vec![Self::Correction(table), Self::Neighbours(table)],
            Stage::TankHeight => vec![Self::Tower],
            Stage::TankVolume => vec![Self::TankSize, Self::Parallels],
            Stage::Day => vec![Self::Day],
            _ => Vec::new(),
        };
        labs.into_iter().filter(|lab| lab.set_up(design).is_some()).collect()
    }

    pub fn title(self) -> Message {
        match self {
            Self::Correction(_) => msg!("lab-correction"),
            Self::Neighbours(_) => msg!("lab-neighbours"),
            Self::TankSize => msg!("lab-tank-size"),
            Self::Parallels => msg!("lab-parallels"),
            Self::Tower => msg!("lab-tower"),
            Self::Day => msg!("lab-day"),
        }
    }

    /// `None` where there is nothing to see, as with a loop that has no neighbour.
    pub fn set_up(self, design: &Design) -> Option<Box<dyn Experiment + '_>> {
        Some(match self {
            Self::Correction(table) => Box::new(correction::Correction::new(design, table)?),
            Self::Neighbours(table) => Box::new(neighbours::Neighbours::new(design, table)?),
            Self::TankSize => Box::new(tank_size::TankSize::new(design)?),
            Self::Parallels => Box::new(parallels::Parallels::new(design)?),
            Self::Tower => Box::new(tower::Tower::new(design)?),
            Self::Day => Box::new(day::Day::new(design)?),
        })
    }
}
