//! Refuses inputs that no calculation could use, so that none of them meets a NaN. A network may
//! still be unfinished: the stages say so.

use super::*;
use crate::design::{catalogue::Catalogue, storage};
use crate::hydraulics::gradient::Device;
use crate::text::Message;
use rustc_hash::FxHashSet;

type Checked = Result<(), Message>;

const LARGE: f64 = 1e9;
const ANY: (f64, f64) = (-LARGE, LARGE);
const NOT_NEGATIVE: (f64, f64) = (0.0, LARGE);
const LEVEL: (f64, f64) = (-1e5, 1e5);
const DIAMETER: (f64, f64) = (1e-3, 1e6);
const VELOCITY: (f64, f64) = (0.01, 20.0);
const VISCOSITY: (f64, f64) = (1e-8, 1e-2);
const DAY_FACTOR: (f64, f64) = (1.0, 10.0);

fn within(value: f64, (least, most): (f64, f64), what: impl FnOnce() -> Message) -> Checked {
    match value {
        _ if (least..=most).contains(&value) => Ok(()),
        ..=0.0 if least > 0.0 && least < 0.1 => Err(msg!("check-above-zero", what = what())),
        ..0.0 if least == 0.0 => Err(msg!("check-not-negative", what = what())),
        _ => Err(msg!("check-between", what = what(), least = least, most = most)),
    }
}

/// Checks several values of one thing, such as a pipe.
fn all_within(place: impl Fn(Message) -> Message, values: &[(Option<f64>, (f64, f64), Message)]) -> Checked {
    values.iter().try_for_each(|(value, range, what)| {
        value.map_or(Ok(()), |value| within(value, *range, || place(what.clone())))
    })
}

fn unplaced(what: Message) -> Message {
    what
}

impl Project {
    pub fn check(&self) -> Checked {
        self.demand.iter().try_for_each(Demand::check)?;
        self.network.iter().try_for_each(Network::check)?;
        self.storage.iter().try_for_each(Storage::check)?;
        self.tank.iter().try_for_each(Tank::check)?;
        self.cost.iter().try_for_each(Cost::check)
    }
}

impl Demand {
    fn check(&self) -> Checked {
        all_within(
            unplaced,
            &[
                (Some(self.census_year), (0.0, 3000.0), msg!("q-census-year")),
                (Some(self.design_year), (0.0, 3000.0), msg!("q-design-year")),
                (Some(self.growth_percent), (-50.0, 200.0), msg!("q-growth")),
                (Some(self.period_years), (1.0, 100.0), msg!("q-period")),
                (Some(self.litres_per_person_day), (1.0, 5000.0), msg!("q-use-per-person")),
                (self.facilities_adopted_m3, NOT_NEGATIVE, msg!("q-facilities-adopted")),
            ],
        )?;
        if self.design_year < self.census_year {
            return Err(msg!(
                "check-design-before-census",
                design = self.design_year,
                census = self.census_year
            ));
        }
        if self.growth_factor() > 1e4 {
            return Err(msg!("check-runaway-growth"));
        }
        for (place, zone) in self.zones.iter().enumerate() {
            let values = match zone.people {
                People::Area { hectares, per_hectare } => vec![
                    (Some(hectares), (0.0, 1e6), msg!("q-area")),
                    (Some(per_hectare), (0.0, 1e4), msg!("q-density")),
                ],
                People::Plots { plots, per_plot } => vec![
                    (Some(plots), (0.0, 1e7), msg!("q-plots")),
                    (Some(per_plot), (0.0, 1e3), msg!("q-household")),
                ],
                People::Count(count) => vec![(Some(count), NOT_NEGATIVE, msg!("q-census-population"))],
            };
            all_within(|what| msg!("place-of", what = what, place = zone.label(place)), &values)?;
        }
        for facility in &self.facilities {
            all_within(
                |what| msg!("place-of", what = what, place = facility.name.message()),
                &[
                    (Some(facility.count), NOT_NEGATIVE, msg!("q-count")),
                    (Some(facility.litres_per_unit_day), (0.0, 1e7), msg!("q-use-per-unit")),
                ],
            )?;
        }
        match &self.peak {
            Peak::Share(share) => within(*share, (0.01, 1.0), || msg!("q-peak-share")),
            Peak::Factor(factor) => within(*factor, (1.0, 20.0), || msg!("q-loss-factor")),
            Peak::Coefficients(given) => all_within(
                unplaced,
                &[
                    (Some(given.day_factor), DAY_FACTOR, msg!("q-day-factor")),
                    (Some(given.alpha), (1.0, 5.0), msg!("q-alpha")),
                    (Some(given.loss_factor), (1.0, 5.0), msg!("q-loss-factor")),
                    (given.design_hour_factor, (1.0, 24.0), msg!("q-design-hour-factor")),
                ],
            ),
        }
    }
}

fn check_coefficients(coefficients: &[(Law, f64)], place: impl Fn(Message) -> Message) -> Checked {
    coefficients.iter().try_for_each(|&(law, value)| {
        let (range, what) = match law {
            Law::HazenWilliams => ((1e-3, 1e6), msg!("q-hazen-williams-c")),
            Law::GivenFactor => ((1e-4, 10.0), msg!("q-friction-factor")),
            Law::Colebrook | Law::SwameeJain => ((0.0, 1e5), msg!("q-roughness")),
            Law::Manning => ((1e-5, 1e3), msg!("q-manning-n")),
            Law::GivenK => ((1e-6, 1e12), msg!("q-resistance")),
        };
        within(value, range, || place(what))
    })
}

impl Network {
    fn check(&self) -> Checked {
        let mut nodes = FxHashSet::default();
        for node in &self.nodes {
            if !nodes.insert(node.id.as_str()) {
                return Err(msg!("network-node-twice", node = &node.id));
            }
            node.check()?;
        }
        let mut pipes = FxHashSet::default();
        for pipe in &self.pipes {
            if !pipes.insert(pipe.id.as_str()) {
                return Err(msg!("network-pipe-twice", pipe = &pipe.id));
            }
            if let Some(node) = [&pipe.from, &pipe.to].into_iter().find(|node| !nodes.contains(node.as_str()))
            {
                return Err(msg!("network-unknown-node", pipe = &pipe.id, node = node));
            }
            pipe.check()?;
        }
        if nodes.contains("") || pipes.contains("") {
            return Err(msg!("network-nameless"));
        }
        check_coefficients(&self.friction.coefficients, unplaced)?;
        let limits = self.limits;
        all_within(
            unplaced,
            &[
                (Some(self.spread_lps), NOT_NEGATIVE, msg!("q-spread-flow")),
                (Some(self.friction.k_exponent), (1.0, 3.0), msg!("q-exponent")),
                (Some(self.friction.viscosity_m2_s), VISCOSITY, msg!("q-viscosity")),
                (Some(self.friction.fittings_percent), (0.0, 100.0), msg!("q-fittings")),
                (Some(self.method.divisor), (1.0, 3.0), msg!("q-divisor")),
                (Some(self.method.tolerance), (1e-9, 100.0), msg!("q-tolerance")),
                (self.chart.c, (10.0, 200.0), msg!("q-chart-c")),
                (Some(limits.most_velocity), VELOCITY, msg!("q-most-velocity")),
                (Some(limits.least_velocity), (0.0, limits.most_velocity), msg!("q-least-velocity")),
                (Some(limits.most_pressure_m), (1.0, 1000.0), msg!("q-most-pressure")),
                (Some(limits.least_pressure_m), (0.0, limits.most_pressure_m), msg!("q-least-pressure")),
                (limits.storeys, (0.0, 100.0), msg!("q-storeys")),
                (Some(self.cases.fire_lps), (0.0, 1e5), msg!("q-fire-flow")),
            ],
        )?;
        self.design_velocities
            .iter()
            .try_for_each(|&velocity| within(velocity, VELOCITY, || msg!("q-design-velocity")))?;
        for reading in &self.chart.readings {
            within(reading.slope, (1e-6, 1e4), || {
                msg!("place-pipe", what = msg!("q-slope"), pipe = &reading.pipe)
            })?;
        }
        if let Catalogue::Own(sizes) = &self.catalogue {
            if sizes.is_empty() || !sizes.is_sorted_by(|a, b| a.bore_mm < b.bore_mm) {
                return Err(msg!("check-catalogue-order"));
            }
            for size in sizes {
                all_within(
                    unplaced,
                    &[
                        (Some(size.bore_mm), DIAMETER, msg!("q-diameter")),
                        (Some(size.price), NOT_NEGATIVE, msg!("q-price")),
                    ],
                )?;
            }
        }
        Ok(())
    }
}

impl Node {
    fn check(&self) -> Checked {
        let source = self.source.unwrap_or_default();
        all_within(
            |what| msg!("place-node", what = what, node = &self.id),
            &[
                (Some(self.x), (-1e12, 1e12), msg!("q-position")),
                (Some(self.y), (-1e12, 1e12), msg!("q-position")),
                (Some(self.level_m), LEVEL, msg!("q-level")),
                (Some(self.demand_lps), ANY, msg!("q-demand")),
                (source.height_m, LEVEL, msg!("q-water-height")),
                (source.empty_m, LEVEL, msg!("q-water-height")),
                (source.full_m, LEVEL, msg!("q-water-height")),
                (source.diameter_m, NOT_NEGATIVE, msg!("q-tank-diameter")),
                (self.emitter.map(|emitter| emitter.coefficient), NOT_NEGATIVE, msg!("q-emitter")),
                (self.emitter.map(|emitter| emitter.exponent), (0.01, 10.0), msg!("q-exponent")),
            ],
        )
    }
}

impl Pipe {
    fn check(&self) -> Checked {
        if self.from == self.to {
            return Err(msg!("network-pipe-to-itself", pipe = &self.id, node = &self.from));
        }
        let place = |what| msg!("place-pipe", what = what, pipe = &self.id);
        let is_pump = matches!(self.device, Some(Device::Pump { .. } | Device::ConstantPowerPump { .. }));
        all_within(
            place,
            &[
                (Some(self.length_m), (if self.is_pipe() { 1e-6 } else { 0.0 }, 1e7), msg!("q-length")),
                (Some(self.diameter_mm), if is_pump { NOT_NEGATIVE } else { DIAMETER }, msg!("q-diameter")),
                (self.assumed_lps, ANY, msg!("q-assumed-flow")),
                (Some(self.minor_loss), (0.0, 1e15), msg!("q-minor-loss")),
            ],
        )?;
        check_coefficients(&self.coefficients, place)
    }
}

impl Storage {
    fn check(&self) -> Checked {
        self.check_periods()?;
        storage::check_uses(&self.marks(), &self.uses)?;
        storage::pumping_spans(&self.pumping)?;
        let fire = match self.fire {
            Fire::FlowLps(flow) => (Some(flow), (0.0, 1e5), msg!("q-fire-flow")),
            Fire::Kuichling { population } => (Some(population), NOT_NEGATIVE, msg!("q-design-population")),
            Fire::VolumeM3(volume) => (Some(volume), NOT_NEGATIVE, msg!("q-fire-volume")),
        };
        let emergency = match self.emergency {
            Emergency::None => vec![],
            Emergency::Percent(percent) => vec![(Some(percent), (0.0, 100.0), msg!("q-emergency-share"))],
            Emergency::Outage { mains, hours } => vec![
                (Some(mains), (1.0, 20.0), msg!("q-mains")),
                (Some(hours), (0.0, 240.0), msg!("q-outage")),
            ],
        };
        all_within(unplaced, &emergency)?;
        all_within(
            unplaced,
            &[
                (Some(self.max_day_m3), (0.01, LARGE), msg!("q-max-day")),
                (Some(self.day_factor), DAY_FACTOR, msg!("q-day-factor")),
                (self.supply_m3, NOT_NEGATIVE, msg!("q-stated-supply")),
                (Some(self.fire_hours), (0.0, 24.0), msg!("q-fire-hours")),
                fire,
            ],
        )
    }
}

impl Tank {
    fn check(&self) -> Checked {
        all_within(
            unplaced,
            &[
                (self.diameter_m, (0.05, 500.0), msg!("q-tank-diameter")),
                (Some(self.freeboard_m), (0.0, 5.0), msg!("q-freeboard")),
                (Some(self.tower_m), (0.0, 200.0), msg!("q-tower")),
                (Some(self.inlet_velocity), VELOCITY, msg!("q-inlet-velocity")),
                (Some(self.overflow_velocity), VELOCITY, msg!("q-overflow-velocity")),
                (Some(self.fire_pipe_lps), (0.01, 1e5), msg!("q-fire-flow")),
                (Some(self.main_length_m), (0.01, 1e6), msg!("q-main-length")),
                (Some(self.viscosity_m2_s), VISCOSITY, msg!("q-viscosity")),
                (self.friction_factor, (1e-4, 1.0), msg!("q-friction-factor")),
                (Some(self.roughness_mm), (0.0, 20.0), msg!("q-roughness")),
                (Some(self.fittings_percent), (0.0, 100.0), msg!("q-fittings")),
                (Some(self.efficiency_percent), (1.0, 100.0), msg!("q-efficiency")),
                (Some(self.ground_diameter_m), (0.05, 500.0), msg!("q-ground-diameter")),
            ],
        )
    }
}

impl Cost {
    fn check(&self) -> Checked {
        for item in &self.items {
            all_within(
                |what| msg!("place-of", what = what, place = item.name.message()),
                &[
                    (Some(item.quantity), NOT_NEGATIVE, msg!("q-quantity")),
                    (Some(item.price), (0.0, 1e12), msg!("q-price")),
                ],
            )?;
        }
        all_within(
            unplaced,
            &[
                (Some(self.contingency_percent), (0.0, 100.0), msg!("q-contingency-share")),
                (Some(self.fees_percent), (0.0, 100.0), msg!("q-fees-share")),
            ],
        )
    }
}
