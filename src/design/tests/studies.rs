//! The Omdurman and Ouargla studies.

use super::*;
use crate::design::pressures::Case;
use crate::design::project::Peak;
use crate::worksheet::block::Block;

#[test]
fn omdurman_from_plots_to_diameters() {
    let design = example("omdurman");
    assert_cells(
        &sheet(&design, Stage::Population),
        "census-population 7280 design-population@zone-1 10526 design-population@zone-2 9022 design-population 19548",
    );
    assert_cells(
        &sheet(&design, Stage::PeakFlow),
        "design-flow@zone-1 8.8 design-flow@zone-2 7.6 supply 16.40 kuichling 14069",
    );
    assert_column(
        &sheet(&design, Stage::Distribution),
        "assumed-flow@",
        OMDURMAN_PIPES,
        "8.2 4.1 4.1 4.1 8.2 8.2 4.1 4.1 12.3",
    );
    assert_cells(&sheet(&design, Stage::Diameters), "needed-bore@main-1 111 needed-bore@main-2 162");
}

const OMDURMAN_PIPES: &str = "AB BH HG GF EF AE BC CD FD";

#[test]
fn omdurman_balances_from_its_chart_readings() {
    let design = example("omdurman");
    let tables = sheet(&design, Stage::HardyCross);
    assert_cells(&tables, "chart-factor@1/1/AB 0.54 correction@1/1 2.18 correction@1/2 2.47");
    assert_column(
        &tables,
        "balanced-flow@final/",
        OMDURMAN_PIPES,
        "11.11 4.50 4.50 4.50 5.29 5.29 6.61 6.61 9.79",
    );
    let run = &design.balancing().unwrap().run;
    let closes = |pass: &Vec<crate::hydraulics::hardy_cross::LoopSums>| {
        pass.iter().all(|sums| sums.loss.abs() / sums.absolute_loss < 0.1)
    };
    assert_eq!(run.passes.iter().position(closes), Some(run.passes.len() - 1));
}

#[test]
fn omdurman_pressures_and_cost() {
    let design = example("omdurman");
    assert_column(
        &sheet(&design, Stage::Pressures),
        "pressure@given/",
        "A B C D E F G H",
        "32.42 29.92 27.90 26.45 34.81 33.06 32.47 31.85",
    );
    assert_cells(&sheet(&design, Stage::Cost), "works 1823567.88 total-cost 1951217.63");
}

pub(super) fn ouargla_as_meant() -> Design {
    edited("ouargla", |project| {
        let Peak::Coefficients(given) = &mut project.demand.as_mut().unwrap().peak else { panic!() };
        given.design_hour_factor = Some(1.5);
    })
}

#[test]
fn ouargla_demand() {
    let design = example("ouargla");
    assert_cells(&sheet(&design, Stage::Population), "design-population 12072");
    assert_cells(
        &sheet(&design, Stage::PeakFlow),
        "domestic-use 2172.91 facility-use 258.19 average-day 2404.6 average-flow 27.83 max-day 2885.5 max-day-hour 120.23 beta 1.28 \
         hour-factor 1.54 peak-factor 1.85 peak-hour 185.4 peak-flow 51.49 design-flow 271.35",
    );
    assert_cells(&sheet(&ouargla_as_meant(), Stage::PeakFlow), "design-flow 65.1");
    let unrounded = edited("ouargla", |project| project.rounding.factor_decimals = None);
    assert_cells(&sheet(&unrounded, Stage::PeakFlow), "peak-flow 51.3");
}

#[test]
fn ouargla_nodal_flows_and_quantities() {
    let design = example("ouargla");
    assert_cells(
        &sheet(&design, Stage::Distribution),
        "serving-length 12373 specific-flow 0.021931 demand@1 2.73 demand@2 6.56 demand@17 7.36",
    );
    assert_cells(&sheet(&design, Stage::Cost), "pipe-quantity@66 1121.5 pipe-quantity@79.2 3197.5");
}

#[test]
fn ouargla_tank_pipework_and_pump() {
    let design = example("ouargla");
    let volumes = design.volumes().unwrap();
    assert_rounds_to(volumes.day.surplus() * volumes.scale_m3, "375.12", "surplus");
    assert_rounds_to(volumes.day.deficit() * volumes.scale_m3, "177.94", "deficit");
    assert_cells(&sheet(&design, Stage::TankVolume), "fire-volume 120 volume-sum 673.06 total-volume 674");
    let passing: Vec<f64> = design
        .tank_shape()
        .unwrap()
        .trials
        .iter()
        .filter(|trial| trial.verdict == crate::design::pressures::Verdict::Within)
        .map(|trial| trial.diameter_m)
        .collect();
    assert_eq!(passing, [10.0, 11.0, 12.0]);
    let tank = sheet(&design, Stage::TankDesign);
    assert_cells(
        &tank,
        "floor-area 95.03 water-depth 7.09 wall-height 7.59 fire-depth 1.26 ground-volume 2405 ground-depth 13.6 fill-time 5.6 drain-time 12.8",
    );
    assert_column(&tank, "needed-bore@", "inlet outlet drain overflow fire", "256 183 121 110.2 130");
    assert_column(&tank, "outer-diameter@", "inlet outlet drain overflow fire", "315 225 140 125 160");
    assert_cells(
        &tank,
        "velocity@inlet 0.85 friction-loss 0.47 fittings-loss 0.07 lift 15.99 total-head 16.53 pump-rate 120.23",
    );
    assert_rounds_to(tank[tank.with_key("reynolds").unwrap()].value / 100.0, "2669", "Re in hundreds");
}

#[test]
fn hardy_cross_meets_93_of_ouarglas_printed_velocities() {
    let design = example("ouargla");
    let (network, run) = (design.network().unwrap(), &design.balancing().unwrap().run);
    assert!(run.converged);
    let printed: Vec<(&str, f64)> = include_str!("../../../tests/fixtures/ouargla-velocities.csv")
        .lines()
        .skip(1)
        .map(|line| line.split_once(',').unwrap())
        .map(|(id, speed)| (id, speed.parse().unwrap()))
        .collect();
    let misses = |&&(id, speed): &&(&str, f64)| {
        let pipe = network.pipe_named(id).unwrap();
        (crate::hydraulics::friction::velocity(run.flows[pipe].abs(), network.pipes[pipe].diameter_mm)
            - speed)
            .abs()
            > 0.015
    };
    assert_eq!(printed.len(), 95);
    assert_eq!(printed.iter().filter(misses).map(|(id, _)| *id).collect::<Vec<_>>(), ["40", "45"]);
}

#[test]
fn a_fire_lowers_the_pressure_and_a_full_tank_raises_it() {
    let design = example("ouargla");
    let least = |case| design.state(case).unwrap().weakest_node().unwrap().1;
    assert!(least(Case::Fire) < least(Case::AsGiven));
    assert_rounds_to(least(Case::Full) - least(Case::AsGiven), "7.09", "the water's depth");
}
