//! Refuses inputs that no calculation could use, so that none of them meets a NaN. A network may
//! still be unfinished: the stages say so.

use super::*;
use crate::design::{catalogue::Catalogue, storage};
use crate::hydraulics::{hardy_cross::MOST_PASSES, period::MOST_HOURS};
use crate::text::Message;
use crate::units::Dimension as D;
use rustc_hash::FxHashSet;

pub(super) type Checked = Result<(), Message>;

pub(super) const LARGE: f64 = 1e9;
pub(super) const ANY: (f64, f64) = (-LARGE, LARGE);
pub(super) const NOT_NEGATIVE: (f64, f64) = (0.0, LARGE);
pub(super) const LEVEL: (f64, f64) = (-1e5, 1e5);
pub(super) const DIAMETER: (f64, f64) = (1e-3, 1e6);
pub(super) const VELOCITY: (f64, f64) = (0.01, 20.0);
const VISCOSITY: (f64, f64) = (1e-8, 1e-2);
pub(super) const DAY_FACTOR: (f64, f64) = (1.0, 10.0);

pub(super) fn within(
    value: f64,
    (least, most): (f64, f64),
    dimension: D,
    what: impl FnOnce() -> Message,
) -> Checked {
    match value {
        _ if (least..=most).contains(&value) => Ok(()),
        ..=0.0 if least > 0.0 && least < 0.1 => Err(msg!("check-above-zero", what = what())),
        ..0.0 if least == 0.0 => Err(msg!("check-not-negative", what = what())),
        _ => Err(msg!(
            "check-between",
            what = what(),
            least = dimension.of(least).bare(),
            most = dimension.of(most)
        )),
    }
}

/// A value if it is given, its range, its name and its dimension.
pub(super) type Limited = (Option<f64>, (f64, f64), Message, D);

/// Checks several values of one thing, such as a pipe.
pub(super) fn all_within(place: impl Fn(Message) -> Message, values: &[Limited]) -> Checked {
    values.iter().try_for_each(|(value, range, what, dimension)| {
        value.map_or(Ok(()), |value| within(value, *range, *dimension, || place(what.clone())))
    })
}

pub(super) fn unplaced(what: Message) -> Message {
    what
}

impl Project {
    pub fn check(&self) -> Checked {
        if !self.units.are_offered() {
            return Err(msg!("check-units"));
        }
        self.forecast.iter().try_for_each(Forecast::check)?;
        self.branches.iter().try_for_each(Branches::check)?;
        self.junction.iter().try_for_each(Junction::check)?;
        self.pumping.iter().try_for_each(Pumping::check)?;
        self.demand.iter().try_for_each(Demand::check)?;
        self.network.iter().try_for_each(Network::check)?;
        self.storage.iter().try_for_each(Storage::check)?;
        self.tank.iter().try_for_each(Tank::check)?;
        self.day.check()?;
        self.cost.iter().try_for_each(Cost::check)
    }
}

impl Demand {
    fn check(&self) -> Checked {
        all_within(
            unplaced,
            &[
                (Some(self.census_year), (0.0, 3000.0), msg!("q-census-year"), D::Number),
                (Some(self.design_year), (0.0, 3000.0), msg!("q-design-year"), D::Number),
                (Some(self.growth_percent), (-50.0, 200.0), msg!("q-growth"), D::Share),
                (Some(self.period_years), (1.0, 100.0), msg!("q-period"), D::Years),
                (Some(self.litres_per_person_day), (1.0, 5000.0), msg!("q-use-per-person"), D::UsePerPerson),
                (self.facilities_adopted_m3, NOT_NEGATIVE, msg!("q-facilities-adopted"), D::DailyVolume),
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
                    (Some(hectares), (0.0, 1e6), msg!("q-area"), D::LandArea),
                    (Some(per_hectare), (0.0, 1e4), msg!("q-density"), D::Density),
                ],
                People::Plots { plots, per_plot } => vec![
                    (Some(plots), (0.0, 1e7), msg!("q-plots"), D::Number),
                    (Some(per_plot), (0.0, 1e3), msg!("q-household"), D::People),
                ],
                People::Count(count) => {
                    vec![(Some(count), NOT_NEGATIVE, msg!("q-census-population"), D::People)]
                }
            };
            all_within(|what| msg!("place-of", what = what, place = zone.label(place)), &values)?;
        }
        for facility in &self.facilities {
            all_within(
                |what| msg!("place-of", what = what, place = facility.name.message()),
                &[
                    (Some(facility.count), NOT_NEGATIVE, msg!("q-count"), D::Number),
                    (Some(facility.litres_per_unit_day), (0.0, 1e7), msg!("q-use-per-unit"), D::DailyUse),
                ],
            )?;
        }
        match &self.peak {
            Peak::Share(share) => within(*share, (0.01, 1.0), D::Number, || msg!("q-peak-share")),
            Peak::Factor(factor) => within(*factor, (1.0, 20.0), D::Number, || msg!("q-loss-factor")),
            Peak::Daily(given) => given.check(),
            Peak::Coefficients(given) => all_within(
                unplaced,
                &[
                    (Some(given.day_factor), DAY_FACTOR, msg!("q-day-factor"), D::Number),
                    (Some(given.alpha), (1.0, 5.0), msg!("q-alpha"), D::Number),
                    (Some(given.loss_factor), (1.0, 5.0), msg!("q-loss-factor"), D::Number),
                    (given.design_hour_factor, (1.0, 24.0), msg!("q-design-hour-factor"), D::Number),
                ],
            ),
        }
    }
}

pub(super) fn check_coefficients(coefficients: &[(Law, f64)], place: impl Fn(Message) -> Message) -> Checked {
    coefficients.iter().try_for_each(|&(law, value)| {
        let (range, what) = match law {
            Law::HazenWilliams => ((1e-3, 1e6), msg!("q-hazen-williams-c")),
            Law::GivenFactor => ((1e-4, 10.0), msg!("q-friction-factor")),
            Law::Colebrook | Law::SwameeJain => ((0.0, 1e5), msg!("q-roughness")),
            Law::Manning => ((1e-5, 1e3), msg!("q-manning-n")),
            Law::GivenK => ((1e-12, 1e24), msg!("q-resistance")),
        };
        within(value, range, law.dimension(), || place(what))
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
        self.friction.check()?;
        if self.pressure_driven.is_some_and(|law| !law.is_usable()) {
            return Err(msg!("inp-pressure-range"));
        }
        if self.operation.as_ref().is_some_and(|operation| !operation.times.are_usable()) {
            return Err(msg!("run-too-long", most = MOST_HOURS as usize));
        }
        let limits = self.limits;
        let most_decimals = self.style.by_hand.map(|it| it.loss.max(it.ratio).max(it.correction));
        all_within(
            unplaced,
            &[
                (Some(self.spread_lps), NOT_NEGATIVE, msg!("q-spread-flow"), D::Flow),
                (Some(self.method.divisor), (1.0, 3.0), msg!("q-divisor"), D::Number),
                (
                    Some(self.method.tolerance),
                    (1e-9, 1e6),
                    msg!("q-tolerance"),
                    self.method.stop_on.dimension(),
                ),
                (Some(self.spread_lps_per_m), (0.0, 1e6), msg!("q-specific-flow"), D::FlowPerLength),
                (
                    self.method.passes.map(|passes| passes as f64),
                    (1.0, MOST_PASSES as f64),
                    msg!("q-pass-count"),
                    D::Number,
                ),
                (most_decimals.map(f64::from), (0.0, 9.0), msg!("option-by-hand"), D::Number),
                (self.known_head.as_ref().map(|known| known.value_m), ANY, msg!("q-head"), D::Head),
                (self.chart.c, (10.0, 200.0), msg!("q-chart-c"), D::Number),
                (Some(limits.most_velocity), VELOCITY, msg!("q-most-velocity"), D::Velocity),
                (
                    Some(limits.least_velocity),
                    (0.0, limits.most_velocity),
                    msg!("q-least-velocity"),
                    D::Velocity,
                ),
                (Some(limits.most_pressure_m), (1.0, 1000.0), msg!("q-most-pressure"), D::Pressure),
                (
                    Some(limits.least_pressure_m),
                    (0.0, limits.most_pressure_m),
                    msg!("q-least-pressure"),
                    D::Pressure,
                ),
                (limits.storeys, (0.0, 100.0), msg!("q-storeys"), D::Number),
                (Some(self.cases.fire_lps), (0.0, 1e5), msg!("q-fire-flow"), D::Flow),
                (self.sizing.fire_pressure_m, (0.0, 1000.0), msg!("q-fire-pressure"), D::Pressure),
            ],
        )?;
        self.design_velocities.iter().try_for_each(|&velocity| {
            within(velocity, VELOCITY, D::Velocity, || msg!("q-design-velocity"))
        })?;
        for reading in &self.chart.readings {
            within(reading.slope, (1e-6, 1e4), D::Slope, || {
                msg!("place-pipe", what = msg!("q-slope"), pipe = &reading.pipe)
            })?;
        }
        self.catalogue.check()
    }
}

impl FrictionSettings {
    pub(super) fn check(&self) -> Checked {
        check_coefficients(&self.coefficients, unplaced)?;
        let constants = self.hazen_williams;
        all_within(
            unplaced,
            &[
                (Some(self.k_exponent), (1.0, 3.0), msg!("q-exponent"), D::Number),
                (Some(self.viscosity_m2_s), VISCOSITY, msg!("q-viscosity"), D::Viscosity),
                (Some(self.fittings_percent), (0.0, 100.0), msg!("q-fittings"), D::Share),
                (Some(self.gravity_m_s2), (9.7, 10.1), msg!("q-gravity"), D::Acceleration),
                (Some(constants.factor), (1e-3, 1e3), msg!("q-friction-constant"), D::Number),
                (Some(constants.flow_power), (1.0, 3.0), msg!("q-flow-power"), D::Number),
                (Some(constants.bore_power), (3.0, 6.0), msg!("q-bore-power"), D::Number),
            ],
        )
    }
}

impl Catalogue {
    pub(super) fn check(&self) -> Checked {
        if let Catalogue::Own(sizes) = self {
            if sizes.is_empty() || !sizes.is_sorted_by(|a, b| a.bore_mm < b.bore_mm) {
                return Err(msg!("check-catalogue-order"));
            }
            for size in sizes {
                all_within(
                    unplaced,
                    &[
                        (Some(size.bore_mm), DIAMETER, msg!("q-diameter"), D::Bore),
                        (Some(size.price), NOT_NEGATIVE, msg!("q-price"), D::Number),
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
                (Some(self.x), (-1e12, 1e12), msg!("q-position"), D::Number),
                (Some(self.y), (-1e12, 1e12), msg!("q-position"), D::Number),
                (Some(self.level_m), LEVEL, msg!("q-level"), D::Head),
                (Some(self.demand_lps), ANY, msg!("q-demand"), D::Flow),
                (source.height_m, LEVEL, msg!("q-water-height"), D::Head),
                (source.empty_m, LEVEL, msg!("q-water-height"), D::Head),
                (source.full_m, LEVEL, msg!("q-water-height"), D::Head),
                (source.diameter_m, NOT_NEGATIVE, msg!("q-tank-diameter"), D::TankSize),
                (self.emitter.map(|emitter| emitter.coefficient), NOT_NEGATIVE, msg!("q-emitter"), D::Number),
                (self.emitter.map(|emitter| emitter.exponent), (0.01, 10.0), msg!("q-exponent"), D::Number),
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

        all_within(
            place,
            &[
                (
                    Some(self.length_m),
                    (if self.is_pipe() { 1e-6 } else { 0.0 }, 1e7),
                    msg!("q-length"),
                    D::Length,
                ),
                (
                    Some(self.diameter_mm),
                    if self.is_pump() { NOT_NEGATIVE } else { DIAMETER },
                    msg!("q-diameter"),
                    D::Bore,
                ),
                (self.assumed_lps, ANY, msg!("q-assumed-flow"), D::Flow),
                (Some(self.minor_loss), (0.0, 1e15), msg!("q-minor-loss"), D::Number),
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
            Fire::FlowLps(flow) => (Some(flow), (0.0, 1e5), msg!("q-fire-flow"), D::Flow),
            Fire::Kuichling { population } => {
                (Some(population), NOT_NEGATIVE, msg!("q-design-population"), D::People)
            }
            Fire::VolumeM3(volume) => (Some(volume), NOT_NEGATIVE, msg!("q-fire-volume"), D::Volume),
        };
        let emergency = match self.emergency {
            Emergency::None => vec![],
            Emergency::Percent(percent) => {
                vec![(Some(percent), (0.0, 100.0), msg!("q-emergency-share"), D::Share)]
            }
            Emergency::Outage { mains, hours } => vec![
                (Some(mains), (1.0, 20.0), msg!("q-mains"), D::Number),
                (Some(hours), (0.0, 240.0), msg!("q-outage"), D::Time),
            ],
        };
        all_within(unplaced, &emergency)?;
        all_within(
            unplaced,
            &[
                (Some(self.max_day_m3), (0.01, LARGE), msg!("q-max-day"), D::DailyVolume),
                (Some(self.day_factor), DAY_FACTOR, msg!("q-day-factor"), D::Number),
                (self.supply_m3, NOT_NEGATIVE, msg!("q-stated-supply"), D::DailyVolume),
                (Some(self.fire_hours), (0.0, 24.0), msg!("q-fire-hours"), D::Time),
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
                (self.diameter_m, (0.05, 500.0), msg!("q-tank-diameter"), D::TankSize),
                (Some(self.freeboard_m), (0.0, 5.0), msg!("q-freeboard"), D::TankSize),
                (Some(self.tower_m), (0.0, 200.0), msg!("q-tower"), D::Head),
                (Some(self.inlet_velocity), VELOCITY, msg!("q-inlet-velocity"), D::Velocity),
                (Some(self.overflow_velocity), VELOCITY, msg!("q-overflow-velocity"), D::Velocity),
                (Some(self.fire_pipe_lps), (0.01, 1e5), msg!("q-fire-flow"), D::Flow),
                (Some(self.main_length_m), (0.01, 1e6), msg!("q-main-length"), D::Length),
                (Some(self.viscosity_m2_s), VISCOSITY, msg!("q-viscosity"), D::Viscosity),
                (self.friction_factor, (1e-4, 1.0), msg!("q-friction-factor"), D::Number),
                (Some(self.roughness_mm), (0.0, 20.0), msg!("q-roughness"), D::Roughness),
                (Some(self.fittings_percent), (0.0, 100.0), msg!("q-fittings"), D::Share),
                (Some(self.efficiency_percent), (1.0, 100.0), msg!("q-efficiency"), D::Share),
                (Some(self.ground_diameter_m), (0.05, 500.0), msg!("q-ground-diameter"), D::TankSize),
            ],
        )
    }
}

impl DayOptions {
    fn check(self) -> Checked {
        let longest = MOST_HOURS as f64;
        for spell in Mishap::ALL.into_iter().filter_map(|mishap| self.spell(mishap)) {
            within(spell.from_hour, (0.0, longest), D::Time, || msg!("q-spell-start"))?;
            within(spell.hours, (0.0, longest), D::Time, || msg!("q-spell-hours"))?;
        }
        all_within(
            unplaced,
            &[
                (self.hours, (1.0, longest), msg!("q-run-hours"), D::Time),
                (self.volume_m3, (0.01, LARGE), msg!("q-tried-volume"), D::Volume),
                (self.full_pressure_m, (0.1, 1000.0), msg!("q-full-pressure"), D::Pressure),
                (self.fire_lps, (0.0, 1e5), msg!("q-fire-flow"), D::Flow),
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
                    (Some(item.quantity), NOT_NEGATIVE, msg!("q-quantity"), D::Number),
                    (Some(item.price), (0.0, 1e12), msg!("q-price"), D::Number),
                ],
            )?;
        }
        all_within(
            unplaced,
            &[
                (Some(self.contingency_percent), (0.0, 100.0), msg!("q-contingency-share"), D::Share),
                (Some(self.fees_percent), (0.0, 100.0), msg!("q-fees-share"), D::Share),
            ],
        )
    }
}
