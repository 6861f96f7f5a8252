use super::*;
use crate::hydraulics::friction;

fn junction(demand_lps: f64) -> Node {
    Node { level_m: 0.0, kind: NodeKind::Junction { demand_lps, emitter: None } }
}

fn tank(head_m: f64, can_drain: bool, can_fill: bool) -> Node {
    Node { level_m: head_m, kind: NodeKind::Source { head_m, can_drain, can_fill } }
}

fn reservoir(head_m: f64) -> Node {
    tank(head_m, true, true)
}

/// Loses k·Q².
fn pipe(from: usize, to: usize, k: f64) -> Link {
    let friction = Friction::Power { k, exponent: 2.0 };
    Link {
        from,
        to,
        length_m: 1000.0,
        diameter_mm: 150.0,
        friction,
        minor_loss: 0.0,
        closed: false,
        device: None,
    }
}

fn device(from: usize, to: usize, device: Device) -> Link {
    Link { device: Some(device), ..pipe(from, to, 0.0) }
}

fn model(nodes: &[Node], links: &[Link]) -> Model {
    Model { nodes: nodes.to_vec(), links: links.to_vec(), viscosity_m2_s: 1e-6, pressure_driven: None }
}

fn solved(nodes: &[Node], links: &[Link]) -> Solution {
    solve(&model(nodes, links)).unwrap()
}

#[track_caller]
fn assert_near(actual: impl Into<Option<f64>>, expected: f64) {
    let actual = actual.into().unwrap();
    assert!((actual - expected).abs() < 1e-4, "{actual} is not {expected}");
}

/// A device between two pipes that join reservoirs at 100 m and `lower`.
fn in_line(held: Device, lower: f64) -> Solution {
    solved(
        &[reservoir(100.0), junction(0.0), junction(0.0), reservoir(lower)],
        &[pipe(0, 1, 0.1), device(1, 2, held), pipe(2, 3, 0.1)],
    )
}

#[test]
fn parallel_pipes_share_the_flow_by_resistance() {
    let solution = solved(
        &[reservoir(50.0), junction(0.0), junction(30.0)],
        &[pipe(0, 1, 0.01), pipe(1, 2, 0.01), pipe(2, 1, 0.04)],
    );
    assert_near(solution.flows_lps[1], 20.0);
    assert_near(solution.flows_lps[2], -10.0);
    assert_near(solution.heads_m[2], 37.0);
}

#[test]
fn losses_agree_with_the_lessons_formulas() {
    let darcy = |flow: f64| {
        let reynolds = friction::reynolds(friction::velocity(flow, 150.0), 150.0, 1e-6);
        friction::darcy_slope(flow, 150.0, crate::hydraulics::darcy::colebrook_factor(reynolds, 0.1 / 150.0))
    };
    for flow in [0.1, 0.35, 20.0] {
        for (friction, loss) in [
            (Friction::HazenWilliams { c: 130.0 }, friction::hazen_williams_slope(flow, 150.0, 130.0)),
            (Friction::Manning { n: 0.011 }, friction::manning_slope(flow, 150.0, 0.011)),
            (Friction::Colebrook { roughness_mm: 0.1 }, darcy(flow)),
        ] {
            let solution =
                solved(&[reservoir(loss), reservoir(0.0)], &[Link { friction, ..pipe(0, 1, 0.0) }]);
            assert_near(solution.flows_lps[0], flow);
        }
    }
}

#[test]
fn a_dead_loop_carries_nothing() {
    let solution = solved(
        &[reservoir(50.0), junction(5.0), junction(0.0), junction(0.0)],
        &[pipe(0, 1, 0.1), pipe(1, 2, 0.1), pipe(2, 3, 0.1), pipe(3, 1, 0.1)],
    );
    assert_eq!(solution.flows_lps[1..], [0.0; 3]);
    assert_near(solution.heads_m[3], 47.5);
}

#[test]
fn demand_behind_a_check_valve_is_cut_off_and_draws_nothing() {
    let solution = solved(
        &[reservoir(50.0), junction(5.0), junction(7.0)],
        &[pipe(0, 1, 0.1), device(2, 1, Device::CheckValve)],
    );
    assert_eq!((solution.heads_m[2], solution.statuses[1]), (None, Status::Closed));
    assert_near(solution.flows_lps[0], 5.0);
}

#[test]
fn an_empty_tank_gives_nothing_and_a_full_one_takes_nothing() {
    let solution = solved(
        &[reservoir(50.0), junction(5.0), tank(60.0, false, true), tank(10.0, true, false)],
        &[pipe(0, 1, 0.1), pipe(2, 1, 0.1), pipe(1, 3, 0.1)],
    );
    assert_eq!(solution.flows_lps[1..], [0.0; 2]);
    assert_near(solution.heads_m[1], 47.5);
    let only_source = model(&[tank(60.0, false, true), junction(5.0)], &[pipe(0, 1, 0.1)]);
    assert_eq!(solve(&only_source), Err(SolveError::SourcesEmpty { nodes: vec![0] }));
}

#[test]
fn a_pump_works_on_its_curve_or_stops() {
    let pump = |speed| Device::Pump { curve: vec![(0.0, 60.0), (10.0, 50.0), (20.0, 20.0)], speed };
    assert_near(in_line(pump(1.0), 130.0).flows_lps[1], 10.0);
    assert_near(in_line(pump(2.0), 220.0).flows_lps[1], 20.0);
    assert_eq!(in_line(pump(1.0), 161.0).statuses[1], Status::Closed);
    assert_eq!(in_line(pump(0.0), 0.0).flows_lps[1], 0.0);
}

#[test]
fn a_constant_power_pump_with_no_outlet_stops() {
    let pump = device(0, 1, Device::ConstantPowerPump { power_kw: 5.0 });
    assert_eq!(solved(&[reservoir(10.0), junction(0.0)], &[pump]).statuses, [Status::Closed]);
}

#[test]
fn pressure_valves_throttle_open_and_close() {
    let reducing = |pressure_m| in_line(Device::PressureReducing { pressure_m }, 20.0);
    assert_near(reducing(30.0).flows_lps[1], 10.0);
    assert_near(reducing(90.0).flows_lps[1], 20.0);
    assert_eq!(reducing(10.0).statuses[1], Status::Closed);
    let sustaining = |pressure_m| in_line(Device::PressureSustaining { pressure_m }, 20.0);
    assert_near(sustaining(90.0).flows_lps[1], 10.0);
    assert_near(sustaining(30.0).flows_lps[1], 20.0);
    assert_eq!(sustaining(110.0).statuses[1], Status::Closed);
    assert_near(in_line(Device::PressureBreaking { drop_m: 60.0 }, 20.0).flows_lps[1], 10.0);
}

#[test]
fn of_two_reducing_valves_side_by_side_the_higher_works() {
    let valve = |pressure_m| device(0, 1, Device::PressureReducing { pressure_m });
    let solution = solved(&[reservoir(100.0), junction(5.0)], &[valve(30.0), valve(40.0)]);
    assert_eq!(solution.statuses, [Status::Closed, Status::Active]);
    assert_near(solution.heads_m[1], 40.0);
}

#[test]
fn a_reducing_valve_with_a_wide_bypass_settles_quickly() {
    let valve = device(1, 2, Device::PressureReducing { pressure_m: 59.99 });
    let nodes = [reservoir(100.0), junction(0.0), junction(20.0)];
    let solution = solved(&nodes, &[pipe(0, 1, 0.1), valve, pipe(1, 2, 1e-4)]);
    assert_near(solution.flows_lps[1], 10.0);
    assert!(solution.iterations < 30, "{}", solution.iterations);
}

#[test]
fn a_valve_with_an_opening_loss_waits_for_it() {
    let valve = || Device::GeneralPurpose { curve: vec![(0.0, 5.0), (20.0, 7.0)] };
    assert!(in_line(valve(), 97.0).flows_lps[1].abs() < 1e-3);
    assert_near(in_line(valve(), 74.0).flows_lps[1], 10.0);
    assert_near(in_line(valve(), 126.0).flows_lps[1], -10.0);
}

#[test]
fn a_flow_control_valve_says_when_it_cannot_hold_its_flow() {
    let valve = |flow_lps| Device::FlowControl { flow_lps };
    assert_near(in_line(valve(4.0), 20.0).flows_lps[1], 4.0);
    assert_eq!(in_line(valve(25.0), 20.0).unmet_valves, [1]);
    let overdrawn = solved(&[reservoir(100.0), junction(5.0)], &[device(0, 1, valve(4.0))]);
    assert_eq!(overdrawn.unmet_valves, [0]);
    assert_near(overdrawn.flows_lps[0], 5.0);
}

#[test]
fn an_emitter_flows_with_the_root_of_the_pressure() {
    let emitter = Some(Emitter { coefficient: 2.0, exponent: 0.5 });
    let sprinkler = Node { level_m: 15.0, kind: NodeKind::Junction { demand_lps: 0.0, emitter } };
    assert_near(solved(&[reservoir(50.0), sprinkler], &[pipe(0, 1, 0.1)]).flows_lps[0], 10.0);
}

#[test]
fn senseless_input_is_named() {
    let nodes = [reservoir(50.0), junction(1.0)];
    assert_eq!(solve(&model(&nodes[1..], &[])), Err(SolveError::NoSource));
    assert_eq!(solve(&model(&nodes, &[pipe(0, 2, 1.0)])), Err(SolveError::BadLink { link: 0 }));
    assert_eq!(solve(&model(&nodes, &[pipe(0, 1, f64::NAN)])), Err(SolveError::BadLink { link: 0 }));
    let rising = Device::Pump { curve: vec![(1.0, 10.0), (2.0, 20.0)], speed: 1.0 };
    assert_eq!(solve(&model(&nodes, &[device(0, 1, rising)])), Err(SolveError::BadCurve { link: 0 }));
}

#[test]
fn the_tables_of_powers_match_the_formulas_within_and_beyond_their_range() {
    let link = Link { friction: Friction::HazenWilliams { c: 130.0 }, ..pipe(0, 1, 0.0) };
    let loss = |flow: f64| pipe_loss(&link, flow, WATER_VISCOSITY).unwrap();
    for flow in (-40..=1200).map(|step| 10f64.powf(f64::from(step) / 97.0)) {
        assert!((loss(flow) / loss(1.0) / flow.powf(1.852) - 1.0).abs() < 1e-12, "{flow}");
        assert!((sabil_gradient::nine_tenths_power(flow) / flow.powf(0.9) - 1.0).abs() < 1e-12, "{flow}");
    }
}
