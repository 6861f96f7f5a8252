//! Files that are easy to misread, with their right results.

use super::*;
use crate::design::project::{Network, Pipe, Stage, UseUnit};
use crate::design::tests::{assert_cells, assert_rounds_to, edited, sheet};
use crate::worksheet::block::{Block, Tone};

fn fault(name: &str) -> File {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/faults").join(name);
    File { name: name.to_owned(), bytes: std::fs::read(path).unwrap() }
}

#[track_caller]
fn open(name: &str) -> (Design, Report) {
    let (design, report) = opened(fault(name).bytes);
    (design.unwrap_or_else(|cause| panic!("{name}: {}", english().text(&cause))), report)
}

#[track_caller]
fn network(name: &str) -> Network {
    open(name).0.project.network.unwrap()
}

fn of_pipes<T>(network: &Network, value: impl Fn(&Pipe) -> T) -> Vec<T> {
    network.pipes.iter().map(value).collect()
}

fn demands(network: &Network) -> String {
    network.nodes.iter().map(|node| format!("{} {}", node.id, node.demand_lps)).collect::<Vec<_>>().join(", ")
}

fn said(messages: &[Message]) -> String {
    messages.iter().map(|message| english().text(message)).collect::<Vec<_>>().join(" ")
}

fn notices(design: &Design, stage: Stage) -> (String, bool) {
    let blocks = sheet(design, stage).blocks;
    let notice =
        |block: &Block| if let Block::Notice(_, text, _) = block { Some(text.clone()) } else { None };
    let has_green = blocks.iter().any(|block| matches!(block, Block::Notice(Tone::Good, ..)));
    (said(&blocks.iter().filter_map(notice).collect::<Vec<_>>()), has_green)
}

#[test]
fn pasted_use_keeps_its_hours() {
    use UseUnit::*;
    for (name, unit, pumping, volume) in [
        ("hourly-half-hours.txt", Percent, (8.0, 16.0), "155.0"),
        ("hourly-uneven-periods.txt", CubicMetresPerHour, (0.0, 24.0), "682.5"),
        ("hourly-starts-at-6.txt", CubicMetresPerHour, (6.0, 18.0), "1060.0"),
        ("hourly-csv-paste.txt", CubicMetresPerHour, (0.0, 24.0), "635.0"),
        ("hourly-csv-paste-decimals.txt", CubicMetresPerHour, (0.0, 24.0), "635.0"),
    ] {
        let day = tables::pasted_use(std::str::from_utf8(&fault(name).bytes).unwrap(), english()).unwrap();
        let design = edited("tank", |project| {
            let storage = project.storage.as_mut().unwrap();
            (storage.unit, storage.max_day_m3, storage.pumping) = (unit, 225.0, vec![pumping]);
            storage.take_use(&day).unwrap();
        });
        assert_rounds_to(design.volumes().unwrap().balancing_m3, volume, name);
    }
}

#[test]
fn a_file_of_use_opens_as_a_tank_with_no_reserves() {
    let (design, report) = open("hourly-uneven-periods.txt");
    assert_eq!(
        (design.project.stages(), ids(&report)[0]),
        (vec![Stage::TankVolume], "tables-use-unit-assumed")
    );
    assert_cells(&sheet(&design, Stage::TankVolume), "balancing-volume 682.50");
    crate::worksheet::tests::assert_sound(&design);
    assert_eq!(open("hourly-half-hours.txt").0.storage().unwrap().unit, UseUnit::Percent);
    assert_eq!(open("hourly-csv-paste.txt").0.volumes().unwrap().total_m3, 635.0);
}

#[test]
fn a_name_never_overrules_a_type_or_a_demand() {
    for name in ["junction-named-tower.csv", "junction-named-chateau-fr.csv", "junction-named-tank-ar.csv"] {
        let design = open(name).0;
        assert_eq!(design.network().unwrap().sources(), [0], "{name}");
        assert_rounds_to(design.balanced_state().unwrap().pressure(2).unwrap(), "39.64", name);
    }
    let design =
        opened("node,level,demand\nTank Road,90,\nWater tower,100,\n\nfrom,to\nWater tower,Tank Road").0;
    assert_eq!(design.unwrap().network().unwrap().sources(), [1]);
}

#[test]
fn de_and_j_are_ends_only_where_they_name_nodes() {
    for (name, bores) in [
        ("de-di-j.csv", [176.2, 141.0, 110.2]),
        ("de-di.csv", [176.2, 141.0, 110.2]),
        ("gradient-j.csv", [200.0, 150.0, 150.0]),
    ] {
        let network = network(name);
        assert_eq!(
            (of_pipes(&network, |pipe| pipe.diameter_mm), demands(&network)),
            (bores.to_vec(), "A 0, B 20, C 22".into())
        );
    }
    for text in [
        "De;Ép;Amont;Aval\n110;5;1;2",
        "De;À;De;Ép\n1;2;110;5",
        "i,j,D\n1,2,100",
        "Conduite;De (mm);e (mm)\n1-2;110;5",
    ] {
        let network = opened(text).0.unwrap().project.network.unwrap();
        assert_eq!(
            of_pipes(&network, |pipe| (pipe.to.clone(), pipe.diameter_mm)),
            [("2".into(), 100.0)],
            "{text}"
        );
    }
}

#[test]
fn a_doubtful_column_gets_its_likely_meaning_and_a_question() {
    let (design, report) = open("c-and-minor-k.csv");
    let minor = design.network().unwrap();
    assert_eq!(
        (minor.friction.law, of_pipes(minor, |pipe| pipe.minor_loss)),
        (Law::HazenWilliams, vec![0.5, 1.8])
    );
    assert_eq!(ids(&report)[0], "tables-k-is-minor-loss");
    assert!(
        said(&open("inches-no-unit.csv").1.remarks.doubts).contains("“diameter” gives no unit. Is it in in?")
    );
    assert!(
        said(&open("roughness-in-metres.csv").1.remarks.doubts)
            .contains("“roughness” gives no unit. Is it in m?")
    );
    assert_rounds_to(network("roughness-in-metres.csv").friction.common_coefficient(), "0.260", "roughness");
}

#[test]
fn a_workbook_is_read_as_it_is_shown() {
    assert_eq!(network("inline-with-v.xlsx").pipes[0].length_m, 500.0);
    for name in ["merged-diameter.xlsx", "merged-c.xlsx", "vba-module-sheet.xlsx", "dotdot-target.xlsx"] {
        let (design, report) = open(name);
        assert!(design.network().unwrap().pipes.len() >= 3, "{name}");
        assert!(
            !ids(&report).iter().any(|id| id.ends_with("-assumed") || *id == "tables-blank-cells"),
            "{name}: {:?}",
            ids(&report)
        );
    }
    assert_eq!(ids(&open("hidden-row.xlsx").1)[0], "tables-hidden-rows");
    let (design, report) = open("merged-and-hidden.ods");
    assert_eq!(of_pipes(design.network().unwrap(), |pipe| pipe.diameter_mm), [150.0; 3]);
    assert!(
        said(&report.remarks.doubts)
            .contains("hidden in the spreadsheet, and were read all the same: 3 (P2)")
    );
}

#[test]
fn several_files_make_one_network() {
    let files = ["drop-together-pipes.csv", "drop-together-nodes.csv"].map(fault);
    let (design, report) = opened_with(&files, &Choices::default());
    let network = design.unwrap().project.network.unwrap();
    assert_eq!(
        (network.nodes.len(), network.pipes.len(), network.sources(), ids(&report)),
        (4, 4, vec![0], vec![])
    );
    let files = ["drop-together-pipes.csv", "psv-cannot-hold.inp"].map(fault);
    assert!(
        said(&[opened_with(&files, &Choices::default()).0.err().unwrap()])
            .starts_with("psv-cannot-hold.inp: This file is a whole")
    );
}

#[test]
fn names_that_look_the_same_are_one_and_those_that_nearly_do_are_pointed_out() {
    assert_eq!(network("nfd-name.csv").nodes.len(), 3);
    assert_eq!(
        opened("from,to\nR,Old  Town\nOld\u{a0}To\u{200b}wn,B").0.unwrap().network().unwrap().nodes.len(),
        3
    );
    assert!(said(&opened("from,to\nR,Marché\nmarche,B").1.remarks.doubts).contains("Marché / marche"));
}

#[test]
fn a_table_that_goes_loop_by_loop_gives_each_pipe_once_and_the_demands() {
    let by_ends = network("loop-table-bc-cb.csv");
    assert_eq!((by_ends.pipes.len(), demands(&by_ends)), (7, "A 0, B 5, C 15, D 20, E 10, F 10".into()));
    assert_eq!(
        of_pipes(&network("shared-pipe-twice.csv"), |pipe| pipe.id.clone()),
        ["p1", "p2", "p3", "p4", "p5"]
    );
    // The signs go round the loops, and three of the names run against them.
    for text in [
        "Loop,Pipe,K,Q\nI,AB,2,25\n,BD,1,25\n,AD,2,-25\nI,Σ,,\nII,BC,4,50\n,DC,3,-25\n,BD,1,-25",
        "Pipe,K,Q\nAB,2,25\nBD,1,25\nAD,2,-25\nBC,4,50\nDC,3,-25\nBD,1,-25",
        "Pipe,K,Q\nAB,2,25\nBD,1,25\nAD,2,25\nBC,4,50\nDC,3,25\nBD,1,25",
    ] {
        let design = opened(text).0.unwrap();
        assert_eq!(demands(design.network().unwrap()), "A 0, B -50, D 25, C 75", "{text}");
        assert_rounds_to(design.balanced().unwrap().flows_lps[1], "32.77", text);
    }
    assert_eq!(opened("pipe,from,to,L\n1,A,B,5\n1,B,A,6").0.err().unwrap().id, "tables-shared-pipe-differs");
}

#[test]
fn ordinary_headings_are_understood() {
    assert_eq!(network("start-node-id.csv").pipes[1].to, "n3");
    assert_eq!(network("node-table-i-e.csv").nodes[1].demand_lps, 3.0);
    assert_eq!(open("fixed-hgl.csv").0.balanced().unwrap().heads_m[0], Some(240.0));
    assert_eq!(of_pipes(&network("id-mm-nominal-dia.csv"), |pipe| pipe.diameter_mm), [90.0, 130.8]);
}

/// The heads are EPANET 2.3.5's.
#[test]
fn epanet_files_are_read_as_epanet_reads_them() {
    for (name, head) in [
        ("pattern-time-step.inp", "41.03"),
        ("start-clock-time.inp", "47.52"),
        ("option-without-value.inp", "47.52"),
        ("tank-with-curve-only.inp", "42.52"),
    ] {
        assert_rounds_to(open(name).0.balanced().unwrap().heads_m[1].unwrap(), head, name);
    }
    let (design, report) = open("control-on-reservoir.inp");
    assert!(design.network().unwrap().pipes[1].closed && ids(&report).contains(&"inp-reservoir-controls"));
    assert_eq!(design.project.notes.len(), 1);
    let refusal = opened(fault("singular-sections.inp").bytes).0.err().unwrap();
    assert_eq!(english().text(&refusal), "Line 1: There is no section [JUNCTION]. Should it be [JUNCTIONS]?");
}

#[test]
fn an_unfinished_epanet_file_opens_and_says_what_was_filled_in() {
    let (design, report) = open("placeholder-diameters.inp");
    assert_eq!(
        (ids(&report)[0], design.balanced().unwrap().flows_lps[0].round()),
        ("import-placeholders-to-size", 10.0)
    );
    let (design, report) = open("one-bad-coordinate.inp");
    assert!(said(&report.remarks.warnings).ends_with("beside their neighbours: B."));
    let [a, b, c, _] = design.network().unwrap().points()[..] else { panic!("four nodes") };
    let off_the_line =
        ((b.0 - a.0) * (c.1 - a.1) - (b.1 - a.1) * (c.0 - a.0)).abs() / (c.0 - a.0).hypot(c.1 - a.1);
    assert!(off_the_line > 100.0, "{off_the_line}");
}

#[test]
fn a_saved_file_suits_epanet_for_windows_and_keeps_a_tanks_diameter() {
    let written = saved_for_epanet(&open("ids-for-windows.inp").0);
    assert!(said(&written.warnings).ends_with("a → a~2, A,B → A_B."));
    let text =
        String::from_utf8(fault("pump-at-empty-tank.inp").bytes).unwrap().replace("3 10 0", "3 17.5 0");
    let stored = opened(project_file::write(&opened(text).0.unwrap().project)).0.unwrap();
    let saved = inp::read(&saved_for_epanet(&stored).text).unwrap();
    assert_eq!(saved.operation.tanks.iter().map(|tank| tank.diameter_m).collect::<Vec<_>>(), [17.5]);
}

#[test]
fn the_lesson_says_what_the_solver_knows() {
    for (name, stages, cause) in [
        (
            "psv-cannot-hold.inp",
            [Stage::Pressures, Stage::HardyCross],
            "Valve V cannot hold its setting of 59\u{a0}m",
        ),
        (
            "pump-at-empty-tank.inp",
            [Stage::Pressures, Stage::HardyCross],
            "Tank T is empty, so PU is stopped",
        ),
    ] {
        for stage in stages {
            let (text, has_green) = notices(&open(name).0, stage);
            assert!(text.contains(cause) && !has_green, "{name}: {text}");
        }
    }
}

#[test]
fn a_still_first_loop_leaves_the_formula_to_the_next() {
    let sheet = sheet(&open("still-first-loop.inp").0, Stage::HardyCross);
    let rules = sheet
        .blocks
        .iter()
        .find_map(|block| if let Block::Rules(cells) = block { Some(cells) } else { None });
    assert_eq!(rules.unwrap().iter().filter(|&&cell| sheet[cell].formula().is_some()).count(), 3);
}
