//! What a student can do to the day: start a fire, close a pipe, or cut the pumps' power.

use super::Setup;
use crate::design::project::{DayOptions, Mishap, Spell};
use crate::design::storage::fire_volume;
use crate::design::tank::circle_area;
use crate::design::{Design, Outcome};
use crate::hydraulics::period::{DAY, Incident, IncidentKind, in_seconds};
use crate::hydraulics::real::Real;

impl Design {
    /// The flow that spends V₂ in its hours, or else that of the network's fire case.
    pub fn day_fire_lps(&self) -> Outcome<f64> {
        let of_reserve = || {
            let flow = self.volumes().ok()?.fire_m3.ratio(fire_volume(1.0, self.storage().ok()?.fire_hours));
            Some(flow.round_to(2).min(1e5)).filter(|&flow| flow > 0.0)
        };
        Ok(self.project.day.fire_lps.or_else(of_reserve).unwrap_or(self.network()?.cases.fire_lps))
    }

    /// When a mishap comes and how long it lasts, until the student says otherwise.
    pub fn usual_spell(&self, mishap: Mishap) -> Spell {
        let storage = self.storage().ok();
        match mishap {
            Mishap::Fire => {
                Spell { from_hour: 12.0, hours: storage.map_or(2.0, |it| it.fire_hours.max(0.5)) }
            }
            Mishap::Closure => Spell { from_hour: 8.0, hours: 4.0 },
            Mishap::PowerCut => {
                let pumping = storage
                    .and_then(|it| it.pumping.first().copied())
                    .filter(|&period| period != (0.0, 24.0));
                Spell { from_hour: pumping.map_or(14.0, |(from, _)| from), hours: 2.0 }
            }
        }
    }
}

impl Setup {
    /// From and to, in seconds since the start of the run.
    pub fn times_of(&self, spell: Spell) -> (u64, u64) {
        let (due_s, clock_s) = (in_seconds(spell.from_hour), self.script.operation.times.clock_s % DAY);
        let from_s = if due_s < clock_s { due_s + DAY } else { due_s } - clock_s;
        (from_s, from_s + in_seconds(spell.hours))
    }

    /// What a power cut stops: the pumps, and the junctions that put water in.
    pub fn pumps(&self) -> impl Iterator<Item = IncidentKind> {
        let (model, operation) = (&self.script.model, &self.script.operation);
        let pumps = (0..model.links.len()).filter(|&link| model.links[link].is_pump());
        let mut supplies: Vec<usize> =
            (0..model.nodes.len()).filter(|&node| model.nodes[node].demand_lps() < 0.0).collect();
        supplies.extend(operation.demands.iter().filter(|demand| demand.base < 0.0).map(|demand| demand.of));
        supplies.sort_unstable();
        supplies.dedup();
        pumps
            .map(|link| IncidentKind::Shut { link })
            .chain(supplies.into_iter().map(|node| IncidentKind::StopSupply { node }))
    }
}

pub(super) fn add(setup: &mut Setup, design: &Design, options: DayOptions) -> Outcome<()> {
    for mishap in Mishap::ALL {
        let Some(spell) = options.spell(mishap) else { continue };
        let kinds: Vec<IncidentKind> = match mishap {
            Mishap::PowerCut => setup.pumps().collect(),
            Mishap::Closure => vec![IncidentKind::Shut { link: design.closed_pipe()? }],
            Mishap::Fire => {
                let flow_lps = design.day_fire_lps()?;
                let reserve = setup.own_tank.map(|tank| {
                    let kept = (tank.layers.fire - fire_volume(flow_lps, spell.hours)).max(0.0);
                    IncidentKind::LowerOutlet { tank: 0, depth_m: kept / circle_area(tank.diameter_m) }
                });
                design
                    .fire_node()?
                    .map(|node| IncidentKind::Draw { node, flow_lps })
                    .into_iter()
                    .chain(reserve)
                    .collect()
            }
        };
        let (from_s, to_s) = setup.times_of(spell);
        setup.script.incidents.extend(kinds.into_iter().map(|kind| Incident { from_s, to_s, kind }));
    }
    Ok(())
}
