//! What is saved reads back to the same solution. The browser tests give the same files to EPANET.

use super::*;
use crate::hydraulics::gradient::{Device, Emitter, Friction, NodeKind};
use crate::hydraulics::period::Operation;

fn every_feature() -> InpNetwork {
    read(include_str!("../../../../tests/fixtures/inp/every-feature.inp")).unwrap()
}

fn with_frictions(frictions: &[Friction]) -> InpNetwork {
    let mut network = every_feature();
    for (link, friction) in network.model.links.iter_mut().zip(frictions.iter().cycle()) {
        link.friction = *friction;
    }
    network
}

/// For one instant, since a run through time may open a valve or reach a node later.
fn edited(edit: impl Fn(&mut InpNetwork)) -> InpNetwork {
    let mut network = every_feature();
    network.operation = Operation { tanks: network.operation.tanks, ..Operation::default() };
    edit(&mut network);
    network
}

/// Networks that no file could hold as they are, each with words from the warning that it earns.
fn awkward_networks() -> Vec<(InpNetwork, &'static str)> {
    let (power, colebrook) =
        (Friction::Power { k: 0.05, exponent: 2.0 }, Friction::Colebrook { roughness_mm: 0.1 });
    let names = [
        "a b",
        "a_b",
        "a;b",
        "",
        "[x]",
        "\"q\"",
        "عقدة السوق الكبير في الحي الشرقي",
        "عقدة السوق الكبير في الحي الغربي",
    ];
    let mut below_its_curve = with_frictions(&[power]);
    below_its_curve.model.links[7].device =
        Some(Device::Pump { curve: vec![(50.0, 45.0), (80.0, 20.0)], speed: 1.0 });
    vec![
        (with_frictions(&[power]), "Hazen-Williams C"),
        (with_frictions(&[colebrook]), "Swamee-Jain"),
        (below_its_curve, "Hazen-Williams C"),
        (with_frictions(&[power, colebrook, Friction::Manning { n: 0.011 }]), "Hazen-Williams C"),
        (
            edited(|it| {
                it.title = "[two\nlines]".to_owned();
                it.node_ids.splice(..names.len(), names.map(String::from));
                it.link_ids.splice(..names.len(), names.map(String::from));
            }),
            "a b → a_b~2",
        ),
        (
            edited(|it| it.model.links[7].device = Some(Device::ConstantPowerPump { power_kw: 8.0 })),
            "present flow and head: U",
        ),
        (
            edited(|it| it.model.links[2].device = Some(Device::PressureReducing { pressure_m: 10.0 })),
            "very short pipe",
        ),
        (
            edited(|it| [6, 11].iter().for_each(|&link| it.model.links[link].closed = true)),
            "without their demand",
        ),
        (edited(|it| [6, 11].iter().for_each(|&link| it.model.links[link].to = 3)), "closed pipe was added"),
        (
            edited(|it| {
                let emitter = Some(Emitter { coefficient: 0.05, exponent: 1.0 });
                it.model.nodes[0].kind = NodeKind::Junction { demand_lps: 1.0, emitter };
            }),
            "one emitter exponent",
        ),
    ]
}

#[test]
fn a_file_reads_back_as_it_was() {
    let network = every_feature();
    let written = write(&network).unwrap();
    let again = read(&written.text).unwrap();
    assert_eq!(written.warnings, []);
    assert_eq!(
        (&again.title, &again.node_ids, &again.link_ids),
        (&network.title, &network.node_ids, &network.link_ids)
    );
    assert_eq!((&again.coordinates, &again.operation), (&network.coordinates, &network.operation));
    assert_eq!(write(&again).unwrap().text, written.text);
}

#[test]
fn an_awkward_network_keeps_its_heads_and_earns_a_warning() {
    for (network, warning) in awkward_networks() {
        let written = write(&network).unwrap();
        assert!(written.warnings.iter().any(|it| english(it).contains(warning)), "{warning}");
        let (before, after) = (gradient::solve(&network.model).unwrap(), Solved::new(written.text).unwrap());
        // The first eight nodes are the junctions, which keep their places.
        for (before, after) in before.heads_m.iter().zip(&after.solution.heads_m).take(8) {
            assert!(
                (before.unwrap_or(0.0) - after.unwrap_or(0.0)).abs() < 1e-3,
                "{warning}: {before:?}, {after:?}"
            );
        }
    }
}

#[test]
fn a_tank_stays_empty_or_full() {
    for (can_drain, can_fill) in [(true, true), (true, false), (false, true), (false, false)] {
        for head_m in [50.0, 55.0, 55.5, 58.0, 60.0, 70.0] {
            let kind = NodeKind::Source { head_m, can_drain, can_fill };
            let saved =
                read(&write(&edited(|it| it.model.nodes[9].kind = kind.clone())).unwrap().text).unwrap();
            assert_eq!(saved.model.nodes[9].kind, kind);
        }
    }
}

/// Saves again each `NAME.inp` in the folder, and each awkward network, as `NAME.saved`. Beside it
/// `NAME.json` holds the heads and flows before saving, by id, or the error.
#[test]
#[ignore = "run by the browser tests, which name the folder"]
fn save_for_epanet() {
    let folder = PathBuf::from(std::env::var_os("SABIL_INP_FOLDER").expect("SABIL_INP_FOLDER is set"));
    let awkward = awkward_networks().into_iter().enumerate();
    let mut networks: Vec<_> =
        awkward.map(|(index, it)| (folder.join(format!("awkward-{index}")), Ok(it.0))).collect();
    for path in std::fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.extension().is_some_and(|it| it == "inp") {
            networks.push((path.clone(), read(&decode(&std::fs::read(path).unwrap()).unwrap())));
        }
    }
    for (path, network) in networks {
        let outcome = network.and_then(|mut network| {
            std::fs::write(path.with_extension("saved"), write(&network)?.text).unwrap();
            let solution = gradient::solve(&network.model).map_err(|error| network.explain(&error))?;
            write::ids::make_acceptable(&mut network, 0, 0);
            Ok(serde_json::json!({
                "heads": network.node_ids.iter().zip(solution.heads_m).collect::<Vec<_>>(),
                "flows": network.link_ids.iter().zip(solution.flows_lps).collect::<Vec<_>>(),
                "iterations": solution.iterations,
            }))
        });
        let outcome = outcome.unwrap_or_else(|cause| serde_json::json!({ "error": english(&cause) }));
        std::fs::write(path.with_extension("json"), outcome.to_string()).unwrap();
    }
}
