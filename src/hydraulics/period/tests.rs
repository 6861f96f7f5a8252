//! Runs whose results can be worked by hand. The browser tests compare larger ones with EPANET's.

use super::*;
use crate::files::inp;

/// A tank of 100 m² that holds 300 m³, and a node that draws 36 m³ an hour from it.
const TANK_AND_TAP: &str = "
[JUNCTIONS]\nA 0 10
[TANKS]\nT 30 3 0 4 11.283791670955126 0
[PIPES]\n1 T A 100 300 130
[OPTIONS]\nUnits LPS";

/// The tank's depth at each hour, and the ids of the remarks.
fn run(more: &str, hours: u64) -> (Vec<f64>, Vec<String>) {
    let network = inp::read(&format!("{TANK_AND_TAP}\n{more}")).unwrap();
    let (hourly, remarks) = network.simulate(Some(hours * HOUR)).unwrap();
    let tank = network.node_ids.iter().position(|id| id == "T").unwrap();
    let depths =
        hourly.heads_m.chunks(network.node_ids.len()).map(|heads| ((heads[tank] - 30.0) * 1e3).round() / 1e3);
    (depths.collect(), remarks.into_iter().map(|remark| remark.id.into_owned()).collect())
}

#[test]
fn a_tank_falls_by_what_is_drawn_until_it_is_dry() {
    let (depths, remarks) = run("", 9);
    assert_eq!(depths, [3.0, 2.64, 2.28, 1.92, 1.56, 1.2, 0.84, 0.48, 0.12, 0.0]);
    assert_eq!(remarks, ["run-emptied", "run-cut-off", "run-short"]);
}

#[test]
fn a_pattern_repeats_and_may_start_late() {
    let pattern = "[PATTERNS]\n1 1 0 2\n[TIMES]\nPattern Timestep 0:30\n";
    assert_eq!(run(pattern, 3).0, [3.0, 2.82, 2.28, 1.92]);
    assert_eq!(run(&format!("{pattern}Pattern Start 0:30"), 1).0, [3.0, 2.64]);
}

#[test]
fn a_control_acts_within_the_hour() {
    assert_eq!(run("[CONTROLS]\nLINK 1 CLOSED IF NODE T BELOW 2.5", 2).0, [3.0, 2.64, 2.5]);
    assert_eq!(
        run("[CONTROLS]\nLINK 1 CLOSED AT CLOCKTIME 7:30 AM\n[TIMES]\nStart ClockTime 7 AM", 1).0,
        [3.0, 2.82]
    );
}

#[test]
fn a_rule_acts_at_its_next_check_and_the_higher_priority_wins() {
    let close = "[RULES]\nRULE 1\nIF TANK T LEVEL BELOW 2.5\nTHEN PIPE 1 STATUS IS CLOSED\nPRIORITY 1\n";
    // 2.5 m is passed at 1:23, and the rules are checked every six minutes.
    assert_eq!(run(close, 2).0, [3.0, 2.64, 2.496]);
    let open = "RULE 2\nIF SYSTEM TIME >= 0\nTHEN PIPE 1 STATUS IS OPEN\nPRIORITY 2";
    assert_eq!(run(&format!("{close}{open}"), 2).0, [3.0, 2.64, 2.28]);
}

#[test]
fn a_volume_curve_gives_the_depth() {
    let text = format!("{}\n[CURVES]\nV 0 0\nV 2 100\nV 4 500", TANK_AND_TAP.replace("126 0", "126 0 V"));
    let (hourly, _) = inp::read(&text).unwrap().simulate(Some(6 * HOUR)).unwrap();
    // 300 m³ less 216 leaves 84, in the narrow part.
    assert!((hourly.heads_m.last().unwrap() - 31.68).abs() < 1e-6);
}

#[test]
fn a_full_tank_spills_where_it_may() {
    let text = TANK_AND_TAP.replace("126 0", "126 0 * YES").replace("A 0 10", "A 0 -10");
    let (hourly, _) = inp::read(&text).unwrap().simulate(Some(5 * HOUR)).unwrap();
    assert!((hourly.happenings.spilled_m3 - 80.0).abs() < 1e-6);
}

#[test]
fn a_run_beyond_the_limits_is_refused_before_it_starts() {
    let refusal = |text: &str, hours| inp::read(text).unwrap().simulate(Some(hours * HOUR)).err().unwrap().id;
    assert_eq!(refusal(TANK_AND_TAP, MOST_HOURS + 1), "run-too-long");
    let spurs: String = (0..600)
        .map(|spur| format!("\n[JUNCTIONS]\nN{spur} 0 0\n[PIPES]\nP{spur} A N{spur} 10 100 130"))
        .collect();
    assert_eq!(refusal(&format!("{TANK_AND_TAP}{spurs}"), MOST_HOURS), "run-too-many-results");
}
