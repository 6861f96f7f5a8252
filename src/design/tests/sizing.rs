//! Automatic sizing. `cargo test sizing -- --nocapture --include-ignored` prints the costs that the manual gives.

use super::studies::ouargla_as_meant;
use super::*;
use crate::design::catalogue::{Catalogue, Size};
use crate::design::pressures::Case;
use crate::design::project::{Limits, Network};
use crate::design::sizing::{Listener, Sizing};
use crate::worksheet::block::Block;

const NOBODY: Listener = Listener { progress: &|_| {}, best_so_far: &|_| {} };

fn two_loop() -> Design {
    crate::files::project_file::read(include_str!("../../../tests/fixtures/two-loop.json")).unwrap()
}

fn with_network(design: &Design, change: impl Fn(&mut Network)) -> Design {
    design.edited(&|project| change(project.network.as_mut().unwrap())).unwrap()
}

/// So that the search learns nothing from the sizes that are there.
fn with_widest_pipes(design: &Design, seed: u32) -> Design {
    with_network(design, |network| {
        let widest = network.catalogue.sizes().last().unwrap().bore_mm;
        network.pipes.iter_mut().for_each(|pipe| pipe.diameter_mm = widest);
        network.sizing.seed = seed;
    })
}

/// Lays the sizes that are found, and checks them as the other stages would.
#[track_caller]
fn sized(name: &str, design: &Design) -> (Sizing, Design) {
    let sizing = design.size_pipes(NOBODY).unwrap();
    let laid = design.adopting(&sizing).unwrap().design;
    let (network, state) = (laid.network().unwrap(), laid.state(sizing.case).unwrap());
    let least = state.weakest_node().unwrap().1;
    println!(
        "{name}: {:.0} against {:.0}, least pressure {least:.2} m",
        sizing.cost,
        design.network().unwrap().pipe_cost()
    );
    assert!((sizing.cost - network.pipe_cost()).abs() < 1e-3, "{name}");
    assert!(least >= network.limits.required_pressure(), "{name}");
    let mut speeds = (0..network.pipes.len()).filter_map(|pipe| state.velocity(network, pipe));
    assert!(speeds.all(|speed| speed < network.limits.most_velocity + 0.005), "{name}");
    (sizing, laid)
}

/// `SABIL_SEEDS=20` tries so many seeds.
fn seeds() -> std::ops::Range<u32> {
    0..std::env::var("SABIL_SEEDS").map_or(1, |count| count.parse().unwrap())
}

#[test]
fn the_known_best_two_loop_design_costs_419000_and_is_feasible() {
    let design = two_loop();
    assert_eq!(design.network().unwrap().pipe_cost(), 419_000.0);
    assert!(design.state(Case::AsGiven).unwrap().weakest_node().unwrap().1 >= 30.0);
}

#[test]
fn it_reaches_the_best_known_cost_of_the_two_loop_problem() {
    let costs: Vec<f64> =
        seeds().map(|seed| sized("two-loop", &with_widest_pipes(&two_loop(), seed)).0.cost).collect();
    assert!(costs.iter().all(|&cost| cost == 419_000.0), "{costs:?}");
}

#[test]
#[ignore = "needs the folder ../shared; scripts/test runs it where that exists"]
fn it_comes_within_one_percent_of_the_best_known_cost_of_hanoi() {
    let file = std::fs::read(concat!(env!("CARGO_MANIFEST_DIR"), "/../shared/networks/hanoi.inp")).unwrap();
    let sizes =
        [(304.8, 45.73), (406.4, 70.40), (508.0, 98.39), (609.6, 129.33), (762.0, 180.75), (1016.0, 278.28)];
    let hanoi = with_network(&imported(file), |network| {
        network.catalogue =
            Catalogue::Own(sizes.map(|(bore_mm, price)| Size { name_mm: bore_mm, bore_mm, price }).into());
        network.limits = Limits {
            least_velocity: 0.0,
            most_velocity: 20.0,
            least_pressure_m: 30.0,
            storeys: None,
            most_pressure_m: 100.0,
        };
        // The problem is on level ground, with its reservoir 100 m up.
        network.nodes.iter_mut().filter(|node| node.source.is_none()).for_each(|node| node.level_m = 0.0);
    });
    let costs: Vec<f64> =
        seeds().map(|seed| sized("Hanoi", &with_widest_pipes(&hanoi, seed)).0.cost).collect();
    assert!(costs.iter().all(|&cost| cost <= 1.01 * 6_081_128.0), "{costs:?}");
}

#[test]
fn it_meets_ouarglas_limits_at_a_lower_cost() {
    for (name, design) in
        [("Ouargla as meant", ouargla_as_meant()), ("Ouargla as printed", example("ouargla"))]
    {
        let (sizing, _) = sized(name, &design);
        assert_eq!(sizing.case, Case::Full, "{name}");
        assert!(sizing.cost < design.network().unwrap().pipe_cost(), "{name}");
    }
}

#[test]
fn the_sizes_do_not_raise_the_tower_that_they_were_found_for() {
    let mut design = example("lecture");
    for round in 0..3 {
        let (_, laid) = sized("lecture", &design);
        assert_eq!(laid.tower_m(), Some(28.0), "round {round}");
        assert!(laid.distribution().unwrap().out_by_rounding.is_empty());
        design = with_network(&laid, |network| network.sizing.seed += 1);
    }
}

#[test]
fn it_can_meet_the_fire_case_too() {
    let for_fire = |pressure| {
        with_network(&example("omdurman"), |network| {
            (network.cases.fire_lps, network.cases.fire_node) = (40.0, Some("C".into()));
            network.sizing.fire_pressure_m = pressure;
        })
    };
    let in_fire = |laid: &Design| laid.state(Case::Fire).unwrap().weakest_node().unwrap().1;
    let ((plain, without), (safe, with)) =
        (sized("no fire", &for_fire(None)), sized("fire", &for_fire(Some(15.0))));
    assert!(in_fire(&without) < 15.0 && in_fire(&with) >= 15.0);
    assert!(safe.cost > plain.cost);
}

#[test]
fn it_leaves_a_limit_that_no_pipe_can_meet_and_says_so() {
    let design = edited("omdurman", |project| project.network.as_mut().unwrap().nodes[3].level_m = 15.0);
    let written = || Sheet::of(&design, Stage::Diameters, &View::default().with("sizing", 1));
    assert!(written().blocks.iter().any(|block| matches!(block, Block::SizingUnderWay)));
    design.keep_sizing(design.size_pipes(NOBODY));
    let sheet = written();
    let is_listed = |block: &Block| matches!(block, Block::Notice(_, notice, _) if notice.id == "limits-low-pressure" && notice.args.contains(&("names".into(), vec!["C".to_owned()].into())));
    assert!(sheet.blocks.iter().any(is_listed));
}

#[test]
fn a_catalogue_of_one_size_or_of_no_prices_ends_at_once() {
    let size = |bore_mm: f64| Size { name_mm: bore_mm, bore_mm, price: 0.0 };
    for sizes in [vec![size(600.0)], vec![size(100.0), size(600.0)]] {
        let design = with_network(&two_loop(), |network| network.catalogue = Catalogue::Own(sizes.clone()));
        assert_eq!(sized("free", &design).0.cost, 0.0);
    }
}
