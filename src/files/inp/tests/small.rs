//! Small files, each with a trap that other tools have fallen into.

use super::*;

fn open(name: &str) -> Result<Solved, String> {
    Solved::new(std::fs::read(in_checkout(&format!("tests/fixtures/inp/{name}.inp"))).unwrap())
}

#[test]
fn one_pipe_gives_one_head_however_it_is_written() {
    let names = ["base", "utf8-bom", "short-rows-no-end", "tank-9-columns", "tank-only", "stale-map"];
    for name in names.into_iter().chain(["reversed-pipe", "dead-loop"]) {
        let solved = open(name).unwrap();
        assert_near(solved.head("A"), 49.2676, 1e-4);
        assert_near(solved.flow("P1"), if name == "reversed-pipe" { -5.0 } else { 5.0 }, 1e-9);
        assert!(solved.solution.flows_lps[1..].iter().all(|flow| *flow == 0.0), "{name}");
        assert!(solved.solution.heads_m.iter().all(Option::is_some), "{name}");
        assert_eq!(solved.warnings(), "", "{name}");
    }
}

#[test]
fn water_runs_between_two_reservoirs() {
    let solved = open("two-reservoirs").unwrap();
    assert_near(solved.flow("P1"), 14.106, 1e-3);
    assert_near(solved.head("A"), 45.0, 1e-6);
}

#[test]
fn a_decimal_comma_is_read_and_mentioned() {
    let solved = open("decimal-comma").unwrap();
    let junction = &solved.network.model.nodes[0];
    assert_eq!((junction.level_m, junction.demand_lps()), (10.5, 2.5));
    assert!(solved.warnings().starts_with("Line 2: Commas in numbers such as 10,5"));
}

#[test]
fn accents_in_a_legacy_code_page_keep_nodes_apart() {
    let solved = open("cp1252").unwrap();
    assert_near(solved.head("Né"), 48.6342, 1e-4);
    assert_near(solved.head("Nè"), 48.1506, 1e-4);
}

#[test]
fn without_options_the_units_are_american() {
    let solved = open("no-options").unwrap();
    assert_near(solved.head("A").unwrap() / 0.3048, 49.9959, 1e-4);
    assert!(solved.warnings().contains("GPM"));
}

#[test]
fn listed_demands_and_the_default_pattern_apply() {
    for (name, flow, head) in [("demands", 3.0, 49.7156), ("default-pattern", 2.5, 49.7971)] {
        let solved = open(name).unwrap();
        assert_near(solved.flow("P1"), flow, 1e-9);
        assert_near(solved.head("A"), head, 1e-4);
    }
}

#[test]
fn darcy_roughness_is_in_millimetres_or_millifeet() {
    for name in ["dw-si", "dw-us"] {
        let solved = open(name).unwrap();
        assert_near(solved.head("R").unwrap() - solved.head("A").unwrap(), 0.0607, 1e-4);
    }
}

#[test]
fn an_empty_only_source_is_named() {
    assert!(open("tank-empty").unwrap_err().starts_with("The only source, tank R, is empty."));
}

#[test]
fn cut_off_nodes_are_named_and_get_no_pressure() {
    for (name, nodes) in
        [("closed-pipe", "A"), ("island-demand", "B, C"), ("island-no-demand", "B, C"), ("lone-node", "B")]
    {
        let solved = open(name).unwrap();
        assert!(nodes.split(", ").all(|node| solved.head(node).is_none()), "{name}");
        assert!(solved.warnings().ends_with(&format!(": {nodes}.\n")), "{name}");
        if name != "closed-pipe" {
            assert_near(solved.head("A"), 49.2676, 1e-4);
        }
    }
}
