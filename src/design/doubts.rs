//! Inputs and results that can be calculated but are hardly meant. Each gets a question that names its
//! likely cause. Nothing here refuses anything: the user may know better.

use super::Design;
use super::project::*;
use crate::hydraulics::{friction::velocity, real::Real};
use crate::text::Message;
use crate::units::{Dimension, Unit, Units};
use std::ops::RangeInclusive;

/// Bores under the first, in mm, look like metres, and under the second like inches.
const METRES_BELOW: f64 = 2.0;
const INCHES_BELOW: f64 = 12.5;
const WIDEST_BORE_MM: f64 = 7000.0;
const LONGEST_PIPE_M: f64 = 100_000.0;
/// A network whose pipes are all shorter than this, in m, looks like one in kilometres.
const KILOMETRES_BELOW: f64 = 5.0;
/// Of a node's level from the middle one, in m.
const LARGEST_DROP_M: f64 = 1000.0;
/// Where all other nodes are higher than this, in m, a level of 0 looks forgotten.
const HIGH_GROUND_M: f64 = 100.0;
const FASTEST_M_S: f64 = 15.0;
/// The fastest pipe of a network whose flows look like m³/s.
const SLOWEST_M_S: f64 = 0.005;
const LARGEST_LOSS_M: f64 = 1000.0;
const TALLEST_TOWER_M: f64 = 150.0;
const LARGEST_FIRE_LPS: f64 = 800.0;

/// What the user probably meant, and how to make it so.
pub(crate) type Remedy = (Message, fn(&mut Project));

pub(crate) struct Doubt {
    pub question: Message,
    pub remedy: Option<Remedy>,
}

impl From<Message> for Doubt {
    fn from(question: Message) -> Self {
        Self { question, remedy: None }
    }
}

fn about(question: Message, names: Vec<String>) -> Option<Message> {
    (!names.is_empty()).then(|| question.with("names", names))
}

fn convert_bores(project: &mut Project, below: f64, unit: Unit) {
    let pipes = project.network.iter_mut().flat_map(|network| &mut network.pipes);
    for pipe in pipes.filter(|pipe| pipe.is_pipe() && pipe.diameter_mm < below) {
        pipe.diameter_mm = pipe.diameter_mm.convert(unit, Dimension::Bore.unit()).round_to(6);
    }
}

/// The values that a law's coefficient has in real pipes.
fn usual_coefficients(law: Law) -> Option<(RangeInclusive<f64>, Message)> {
    match law {
        Law::HazenWilliams => Some((20.0..=200.0, msg!("doubt-hazen-williams"))),
        Law::GivenFactor => Some((0.004..=0.2, msg!("doubt-friction-factor"))),
        Law::Colebrook | Law::SwameeJain => Some((0.0..=50.0, msg!("doubt-roughness"))),
        Law::Manning => Some((0.004..=0.1, msg!("doubt-manning"))),
        Law::GivenK => None,
    }
}

impl Network {
    fn open_pipes_where(&self, is_odd: impl Fn(&Pipe) -> bool) -> Vec<String> {
        let open = self.pipes.iter().filter(|pipe| pipe.is_pipe() && !pipe.closed);
        open.filter(|pipe| is_odd(pipe)).map(|pipe| pipe.id.clone()).collect()
    }

    /// Of its inputs alone, so it needs no solving.
    pub fn doubts(&self, units: Units) -> Vec<Doubt> {
        let mut doubts = self.doubts_on_sizes(units.bore);
        if let Some((usual, question)) = usual_coefficients(self.friction.law) {
            let odd = self.open_pipes_where(|pipe| !usual.contains(&self.friction.coefficient_of(pipe)));
            doubts.extend(about(question, odd).map(Doubt::from));
        }
        doubts.extend(self.doubt_on_levels().map(Doubt::from));
        doubts
    }

    fn doubts_on_sizes(&self, bore_unit: Unit) -> Vec<Doubt> {
        if self.friction.law == Law::GivenK {
            return Vec::new();
        }
        let bores = |question: Message, range: std::ops::Range<f64>| {
            let odd = self.open_pipes_where(|pipe| range.contains(&pipe.diameter_mm));
            let first = self.pipes.iter().find(|pipe| Some(&pipe.id) == odd.first())?;
            about(question.with("value", Dimension::Bore.of(first.diameter_mm)), odd)
        };
        let in_metres: Remedy =
            (msg!("doubt-take-as-metres"), |project| convert_bores(project, METRES_BELOW, Unit::Metres));
        let in_inches: Remedy =
            (msg!("doubt-take-as-inches"), |project| convert_bores(project, INCHES_BELOW, Unit::Inches));
        let all_short =
            self.pipes.len() > 1 && self.pipes.iter().all(|pipe| pipe.length_m < KILOMETRES_BELOW);
        let too_long = self.open_pipes_where(|pipe| pipe.length_m > LONGEST_PIPE_M);
        // Only a number that was typed for millimetres shows which unit was meant.
        let too_thin = match bore_unit {
            Unit::Millimetres => vec![
                (bores(msg!("doubt-bore-in-metres"), 0.0..METRES_BELOW), Some(in_metres)),
                (bores(msg!("doubt-bore-in-inches"), METRES_BELOW..INCHES_BELOW), Some(in_inches)),
            ],
            _ => vec![(bores(msg!("doubt-bore-too-thin"), 0.0..INCHES_BELOW), None)],
        };
        let questions = [
            (bores(msg!("doubt-bore-too-wide"), WIDEST_BORE_MM..f64::INFINITY), None),
            (
                all_short.then(|| {
                    msg!("doubt-lengths-in-kilometres", value = Dimension::Length.of(KILOMETRES_BELOW))
                }),
                None,
            ),
            (
                about(msg!("doubt-pipes-too-long", value = Dimension::Length.of(LONGEST_PIPE_M)), too_long),
                None,
            ),
        ];
        too_thin
            .into_iter()
            .chain(questions)
            .filter_map(|(question, remedy)| Some(Doubt { question: question?, remedy }))
            .collect()
    }

    fn doubt_on_levels(&self) -> Option<Message> {
        let mut levels: Vec<f64> = self.nodes.iter().map(|node| node.level_m).collect();
        levels.sort_by(f64::total_cmp);
        let middle = *levels.get(levels.len() / 2).filter(|_| levels.len() > 2)?;
        let is_high_ground = levels.iter().all(|&level| level == 0.0 || level > HIGH_GROUND_M)
            && levels[levels.len() / 3] > 0.0;
        // A reservoir may be given by its water's height over a level of 0.
        let is_odd = |level: f64, is_source: bool| {
            !is_source && ((level - middle).abs() > LARGEST_DROP_M || (level == 0.0 && is_high_ground))
        };
        let odd = self.nodes.iter().filter(|node| {
            is_odd(
                node.level_m,
                node.source.is_some_and(|source| self.is_exercise || source.height_m.is_some()),
            )
        });
        about(
            msg!("doubt-levels", usual = Dimension::Head.of(middle).to(0)),
            odd.map(|node| node.id.clone()).collect(),
        )
    }
}

impl Demand {
    fn doubts(&self) -> Vec<Doubt> {
        let yearly_percent = self.growth_percent / self.period_years;
        let questions = [
            (self.growth_percent > 0.0 && yearly_percent < 0.06)
                .then(|| msg!("doubt-growth-as-fraction", value = self.growth_percent)),
            (yearly_percent > 12.0).then(|| {
                msg!("doubt-growth-too-fast", value = self.growth_percent, years = self.period_years)
            }),
            (self.design_year - self.census_year > 100.0)
                .then(|| msg!("doubt-years", years = self.design_year - self.census_year)),
            doubt_on_use(self.litres_per_person_day),
        ];
        questions.into_iter().flatten().map(Doubt::from).collect()
    }
}

pub(super) fn doubt_on_use(litres_per_person_day: f64) -> Option<Message> {
    (!(7.0..=1500.0).contains(&litres_per_person_day))
        .then(|| msg!("doubt-use-per-person", value = Dimension::UsePerPerson.of(litres_per_person_day)))
}

pub(super) fn doubt_on_efficiency(percent: f64) -> Option<Doubt> {
    (percent < 10.0).then(|| msg!("doubt-efficiency", value = percent).into())
}

pub(super) fn doubt_on_speeds<'a>(flows: impl Iterator<Item = (&'a Pipe, &'a f64)>) -> Option<Message> {
    let pipes = flows.filter(|(pipe, _)| pipe.is_pipe());
    let speeds = pipes.map(|(pipe, flow)| (pipe, flow.abs(), velocity(flow.abs(), pipe.diameter_mm)));
    let (pipe, flow, speed) = speeds.max_by(|one, other| one.2.total_cmp(&other.2))?;
    let question = match speed {
        _ if speed > FASTEST_M_S => msg!(
            "doubt-too-fast",
            speed = Dimension::Velocity.of(speed).to(0),
            pipe = &pipe.id,
            bore = Dimension::Bore.of(pipe.diameter_mm)
        ),
        _ if speed > 0.0 && speed < SLOWEST_M_S => {
            msg!("doubt-too-slow", speed = Dimension::Velocity.of(speed.round_to(6)))
        }
        _ => return None,
    };
    Some(question.with("flow", Dimension::Flow.of(flow.round_to(3))))
}

fn doubt_on_fire(flow_lps: f64) -> Option<Doubt> {
    (flow_lps > LARGEST_FIRE_LPS)
        .then(|| msg!("doubt-fire-flow", value = Dimension::Flow.of(flow_lps)).into())
}

impl Storage {
    fn doubt(&self) -> Option<Doubt> {
        if let Fire::FlowLps(flow) = self.fire { doubt_on_fire(flow) } else { None }
    }
}

impl Tank {
    fn doubt(&self) -> Option<Doubt> {
        doubt_on_efficiency(self.efficiency_percent)
    }
}

impl Design {
    /// Those that bear on a stage. A result is questioned only where no input explains it.
    pub fn doubts(&self, stage: Stage) -> Vec<Doubt> {
        let project = &self.project;
        let of_network = || project.network.iter().flat_map(|network| network.doubts(project.units));
        let mut doubts: Vec<Doubt> = project.demand.iter().flat_map(Demand::doubts).collect();
        doubts.extend(project.forecast.iter().flat_map(|it| it.doubts()));
        match stage {
            Stage::Forecast | Stage::Population | Stage::Distribution => {}
            Stage::PeakFlow => {
                if let Some(FireFlow::GivenLps(flow)) = project.daily_factors().and_then(|it| it.fire) {
                    doubts.extend(doubt_on_fire(flow));
                }
            }
            Stage::Branches => doubts.extend(project.branches.iter().flat_map(|it| it.doubts(project.units))),
            Stage::Reservoirs => {
                doubts.extend(project.junction.iter().flat_map(|it| it.doubts(project.units)))
            }
            Stage::Pump => doubts.extend(project.pumping.iter().flat_map(|it| it.doubts(project.units))),
            Stage::Diameters | Stage::HardyCross | Stage::Heads | Stage::TankHeight | Stage::Cost => {
                doubts.extend(of_network())
            }
            Stage::Pressures => doubts.extend(
                of_network().chain(project.network.iter().filter_map(|it| doubt_on_fire(it.cases.fire_lps))),
            ),
            Stage::Day => doubts.extend(of_network().chain(project.day.fire_lps.and_then(doubt_on_fire))),
            Stage::TankVolume => doubts.extend(project.storage.iter().filter_map(Storage::doubt)),
            Stage::TankDesign => {
                doubts.extend(of_network().chain(project.storage.iter().filter_map(Storage::doubt)));
                doubts.extend(project.tank.iter().filter_map(Tank::doubt));
            }
        }
        if doubts.is_empty() {
            doubts.extend(self.doubt_on_results(stage).map(Doubt::from));
        }
        doubts
    }

    fn doubt_on_results(&self, stage: Stage) -> Option<Message> {
        match stage {
            Stage::HardyCross => self.doubt_on_flows(),
            Stage::Heads if self.project.gives_k() => None,
            Stage::Heads | Stage::TankHeight | Stage::Pressures => {
                self.doubt_on_flows().or_else(|| self.doubt_on_heads())
            }
            Stage::TankDesign
                if self.network().ok()?.tower_to_design().is_some()
                    && self.beyond_hand_tables().is_none() =>
            {
                self.doubt_on_heads()
            }
            Stage::TankVolume => {
                let day = self.day_volumes().ok()?.0;
                (day > 0.0 && !(2.0..=2e7).contains(&day))
                    .then(|| msg!("doubt-day-volume", value = Dimension::Volume.of(day.round_to(2))))
            }
            _ => None,
        }
    }

    fn doubt_on_flows(&self) -> Option<Message> {
        let (network, flows) = (self.network().ok()?, &self.balanced().ok()?.flows_lps);
        if network.friction.law == Law::GivenK {
            return None;
        }
        doubt_on_speeds(network.pipes.iter().zip(flows))
    }

    fn doubt_on_heads(&self) -> Option<Message> {
        let (network, graph, heads) =
            (self.network().ok()?, self.graph().ok()?, &self.balanced().ok()?.heads_m);
        let loss =
            |pipe: usize| Some((pipe, (heads[graph.ends[pipe].0]? - heads[graph.ends[pipe].1]?).abs()));
        let losses = graph.open_pipes().filter(|&pipe| network.pipes[pipe].is_pipe()).filter_map(loss);
        let (pipe, loss) = losses.max_by(|one, other| one.1.total_cmp(&other.1))?;
        let tower = self.tower_m().filter(|&tower| tower > TALLEST_TOWER_M);
        if let Some(tower) = tower
            && let Ok(height) = self.tank_height()
            && height.needs[height.critical] <= TALLEST_TOWER_M
        {
            let first_loss = |&pipe: &usize| height.first_losses[pipe].abs();
            let pipe = graph.open_pipes().max_by(|a, b| first_loss(a).total_cmp(&first_loss(b)))?;
            let height = Dimension::Head.of(tower);
            return Some(msg!("doubt-tower-by-guess", height = height, pipe = &network.pipes[pipe].id));
        }
        let question = match tower {
            _ if loss > LARGEST_LOSS_M && network.friction.law == Law::GivenK => msg!("doubt-resistance"),
            Some(tower) => msg!("doubt-tower", height = Dimension::Head.of(tower)),
            None if loss > LARGEST_LOSS_M => msg!("doubt-loss"),
            None => return None,
        };
        Some(question.with("pipe", &network.pipes[pipe].id).with("loss", Dimension::Head.of(loss).to(1)))
    }
}
