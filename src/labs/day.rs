//! The day's run, played: the tank and the network as the hours pass.

use super::{Dial, Drag, Experiment, Move, Observation};
use crate::design::Design;
use crate::text::Message;
use crate::units::Dimension;
use crate::worksheet::block::Tone;
use crate::worksheet::stages::day::{Look, drawings};

const SECONDS_FOR_AN_HOUR: f64 = 0.6;
/// A long run is played faster.
const MOST_SECONDS: f64 = 40.0;

pub(super) struct Day<'a>(Look<'a>);

impl<'a> Day<'a> {
    pub fn new(design: &'a Design) -> Option<Self> {
        Look::at(design).ok().map(Self)
    }

    fn last_hour(&self) -> f64 {
        self.0.setup.hours() as f64
    }
}

fn verdict(look: Look) -> (Tone, Message) {
    let hour = &look.record.hours[look.hour];
    let gain = look.tank.map_or(0.0, |tank| hour.tanks[tank].entered - hour.tanks[tank].left);
    let spilled = look.tank.map_or(0.0, |tank| hour.tanks[tank].spilled);
    let undelivered = if look.hour == look.setup.hours() {
        look.record.total(|it| it.undelivered)
    } else {
        hour.undelivered
    };
    let is_any = |volume: f64| volume >= drawings::LEAST_SHOWN_M3;
    let (tone, words, volume) = match () {
        () if look.hour == look.setup.hours() && is_any(undelivered) => {
            (Tone::Bad, msg!("lab-day-ends-short"), undelivered)
        }
        () if look.hour == look.setup.hours() => (Tone::Good, msg!("lab-day-ends"), 0.0),
        () if is_any(undelivered) => (Tone::Bad, msg!("lab-day-short"), undelivered),
        () if is_any(spilled) => (Tone::Warn, msg!("lab-day-spills"), spilled),
        () if is_any(gain) => (Tone::Water, msg!("lab-day-fills"), gain),
        () if is_any(-gain) => (Tone::Water, msg!("lab-day-drains"), -gain),
        () => (Tone::Water, msg!("lab-day-steady"), hour.asked),
    };
    let words = words.with("volume", Dimension::Volume.of(volume).to(1));
    match hour.weakest {
        Some(weakest) => {
            let pressure = Dimension::Pressure.of(weakest.pressure_m).to(1);
            (
                tone,
                msg!(
                    "lab-day-weakest",
                    words = words,
                    node = look.node_name(weakest.node),
                    pressure = pressure
                ),
            )
        }
        None => (tone, words),
    }
}

impl Experiment for Day<'_> {
    fn dials(&self) -> Vec<Dial> {
        vec![Dial::of_named_steps(
            msg!("axis-hour"),
            (0..=self.0.setup.hours()).map(|hour| self.0.clock(hour)).collect(),
        )]
    }

    fn observe(&self, settings: &[f64]) -> Observation {
        let look = self.0.in_hour(settings[0] as usize);
        let from = if settings[0] < self.last_hour() { settings[0] } else { 0.0 };
        let seconds =
            (SECONDS_FOR_AN_HOUR * self.last_hour()).min(MOST_SECONDS) * (1.0 - from / self.last_hour());
        let mut figures: Vec<_> = drawings::tank(look).into_iter().chain(drawings::map(look).ok()).collect();
        figures.iter_mut().filter(|figure| figure.is_map()).for_each(|figure| figure.legend.clear());
        Observation {
            figures,
            readouts: Vec::new(),
            verdict: verdict(look),
            moves: vec![Move { label: msg!("day-play"), dial: 0, from, to: self.last_hour(), seconds }],
        }
    }

    fn dragged(&self, _: &[f64], drag: Drag) -> Option<(usize, f64)> {
        let (Drag::To { to, .. }, (left, right)) = (drag, drawings::DAY_SIDES) else { return None };
        Some((0, (self.last_hour() * (to.0 - left) / (right - left)).round()))
    }

    fn notches(&self, _: &[f64], _: usize) -> Vec<f64> {
        Vec::new()
    }
}
