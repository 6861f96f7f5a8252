//! Turns the tank's table of use into the patterns of a run.

use crate::design::project::{Project, Storage, UseUnit};
use crate::design::storage::Volumes;
use crate::design::{Design, Outcome};
use crate::hydraulics::gradient::Model;
use crate::hydraulics::period::{DAY, HOUR, Operation, Pattern, Times, Varying, in_hours, in_seconds};
use crate::hydraulics::{real::Real, si};
use crate::units::Unit;

/// Where the table's hours need finer steps than these, each step takes the mean of its time.
const SHORTEST_STEP_S: u64 = 300;

/// The tank's stages, with a usual use and a usual tank where the project has none.
pub(super) fn tank_stages(design: &Design, design_flow_lps: f64) -> Outcome<Design> {
    let project = &design.project;
    Design::new(Project {
        storage: Some(project.storage.clone().unwrap_or_else(|| usual_use(design_flow_lps))),
        tank: Some(project.tank.clone().unwrap_or_default()),
        demand: project.demand.clone(),
        forecast: project.forecast.clone(),
        rounding: project.rounding,
        units: project.units,
        ..Project::default()
    })
}

/// A town's day whose busiest hour draws the design flow, with the pump running round the clock.
fn usual_use(design_flow_lps: f64) -> Storage {
    let usual = Storage::without_reserves();
    let peak = design_flow_lps.convert(Unit::LitresPerSecond, Unit::CubicMetresPerHour);
    let busiest = usual.uses.iter().copied().fold(0.0, f64::max);
    let uses = usual.uses.iter().map(|share| (peak * share / busiest).round_to(6)).collect();
    Storage { unit: UseUnit::CubicMetresPerHour, uses, ..usual }
}

/// What the nodes draw at the design hour. Water that is put in is not counted.
pub(super) fn design_flow(demands_lps: &[f64]) -> f64 {
    demands_lps.iter().filter(|&&demand| demand > 0.0).sum()
}

/// The mean flows of each step of the day, in L/s.
pub(super) struct Rates {
    pub times: Times,
    pub used_lps: Vec<f64>,
    pub pumped_lps: Vec<f64>,
}

impl Rates {
    pub fn of(volumes: &Volumes) -> Self {
        let day = &volumes.day;
        let fits =
            |step: &u64| day.slots.iter().all(|slot| in_seconds(slot.to - day.start()).is_multiple_of(*step));
        let step_s = [HOUR, 1800, 1200, 900, 600].into_iter().find(fits).unwrap_or(SHORTEST_STEP_S);
        let totals: Vec<(f64, f64)> =
            (0..=DAY / step_s).map(|step| day.totals_at(day.start() + in_hours(step * step_s))).collect();
        let rate = |before: f64, after: f64| si::to_flow((after - before) * volumes.scale_m3 / step_s as f64);
        let (used_lps, pumped_lps) =
            totals.windows(2).map(|pair| (rate(pair[0].0, pair[1].0), rate(pair[0].1, pair[1].1))).unzip();
        let times = Times {
            duration_s: DAY,
            pattern_step_s: step_s,
            clock_s: in_seconds(day.start()),
            ..Times::default()
        };
        Self { times, used_lps, pumped_lps }
    }

    /// Shares the use among the junctions, in proportion to their design demands.
    pub fn operation(&self, model: &Model, design_flow_lps: f64) -> Operation {
        let factors = self.used_lps.iter().map(|used| used.ratio(design_flow_lps)).collect();
        let demands = model.nodes.iter().enumerate().filter(|(_, node)| node.demand_lps() > 0.0);
        Operation {
            times: self.times,
            patterns: vec![Pattern { name: "Use".into(), factors }],
            demands: demands
                .map(|(of, node)| Varying { of, base: node.demand_lps(), pattern: Some(0) })
                .collect(),
            ..Operation::default()
        }
    }
}
