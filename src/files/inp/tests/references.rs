//! Public benchmarks and users' models against EPANET 2.3.5, where a copy lies beside the checkout.

use super::*;
use rustc_hash::FxHashMap;
use std::fs;

/// These nodes of large-bwsn2 lie between a closed pump and a closed valve. EPANET's closed links
/// leak a little, which gives them a head that means nothing.
const CUT_OFF: [&str; 5] =
    ["JUNCTION-12504", "JUNCTION-12505", "JUNCTION-12511", "JUNCTION-12513", "JUNCTION-12514"];

fn mismatches(name: &str, solved: &Solved, reference: &str) -> Vec<String> {
    let Solved { network, solution } = solved;
    let heads: FxHashMap<_, _> = network.node_ids.iter().map(String::as_str).zip(&solution.heads_m).collect();
    let flows: FxHashMap<_, _> =
        network.link_ids.iter().map(String::as_str).zip(&solution.flows_lps).collect();
    let mismatch = |line: &str| {
        let [kind, id, value] = line.split(',').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let expected: f64 = value.parse().unwrap();
        let actual = if kind == "node" { *heads[id] } else { Some(*flows[id]) };
        let tolerance = if kind == "node" { 0.02 } else { (0.005 * expected.abs()).max(0.05) };
        let matches = match actual {
            Some(actual) => (actual - expected).abs() <= tolerance,
            None => name == "large-bwsn2" && CUT_OFF.contains(&id),
        };
        (!matches).then(|| format!("{name}: {kind} {id} is {actual:?}, not {expected}"))
    };
    reference.lines().skip(1).filter_map(mismatch).collect()
}

#[test]
#[ignore = "needs the folder ../shared; scripts/test runs it where that exists"]
fn every_file_matches_its_reference_before_and_after_saving() {
    let folder = in_checkout("../shared/networks");
    let references = fs::read_dir(folder.join("reference")).unwrap();
    let mut failures = Vec::new();
    for path in references.map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let reference = fs::read_to_string(&path).unwrap();
        let solved = Solved::new(fs::read(folder.join(format!("{name}.inp"))).unwrap()).expect(name);
        println!("{name}: {} iterations\n{}", solved.solution.iterations, solved.warnings());
        assert_eq!(
            reference.lines().count() - 1,
            solved.network.node_ids.len() + solved.network.link_ids.len()
        );
        failures.extend(mismatches(name, &solved, &reference).into_iter().take(10));
        let saved = Solved::new(write(&solved.network).unwrap().text).expect(name);
        failures.extend(mismatches(name, &saved, &reference).iter().take(3).map(|it| format!("saved {it}")));
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
