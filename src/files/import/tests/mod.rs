//! Files and pastes, judged by the project that they give.

mod censuses;
mod corrections;
mod faults;

use super::*;
use crate::design::editing::{Field, Part};
use crate::design::pressures::Case;
use crate::design::project::Law;
use crate::design::tests::example;
use crate::files::export::epanet::{Span, to_inp};
use crate::hydraulics::gradient;
use crate::text::{Language, Message};
use std::path::Path;

fn saved_for_epanet(design: &Design) -> inp::Written {
    to_inp(design, Span::offered(&design.project)[0], english()).unwrap()
}

fn english() -> Locale {
    Language::English.into()
}

fn opened_with(files: &[File], choices: &Choices) -> (Outcome<Design>, Report) {
    let opener =
        Opener { choices, locale: english(), workbooks: &tables::tests::WORKBOOKS, progress: &|_| {} };
    let mut report = Report::default();
    (opener.open(files, &mut report), report)
}

fn file(bytes: impl AsRef<[u8]>) -> File {
    File { name: "town.txt".into(), bytes: bytes.as_ref().to_vec() }
}

fn opened(bytes: impl AsRef<[u8]>) -> (Outcome<Design>, Report) {
    opened_with(&[file(bytes)], &Choices::default())
}

/// Of the doubts, and then of the warnings.
fn ids(report: &Report) -> Vec<&str> {
    report.remarks.doubts.iter().chain(&report.remarks.warnings).map(|message| &*message.id).collect()
}

fn pasted(design: &Design, part: Part, field: Field, text: &str) -> Outcome<Design> {
    let mut project = design.project.clone();
    paste(&mut project, part, field, text, english())?;
    Design::new(project)
}

/// Every head of `expected` that is known, to within a tolerance in m.
#[track_caller]
fn assert_heads(design: &Design, names: &[String], expected: &[Option<f64>], tolerance: f64, what: &str) {
    let heads = design.state(Case::AsGiven).expect(what).solution.heads_m;
    let nodes = design.network().unwrap().nodes.iter().map(|node| node.id.as_str());
    let heads: rustc_hash::FxHashMap<_, _> = nodes.zip(heads).collect();
    // Saving renames the nodes whose names EPANET would refuse.
    let pairs: Vec<_> = names
        .iter()
        .zip(expected)
        .filter_map(|(id, head)| Some((id, (*head)?, heads.get(id.as_str())?)))
        .collect();
    assert!(2 * pairs.len() >= expected.iter().flatten().count(), "{what}");
    for (id, expected, actual) in pairs {
        assert!(
            actual.is_some_and(|head| (head - expected).abs() <= tolerance),
            "{what}: {id} {actual:?} {expected}"
        );
    }
}

/// Gives how many files were compared.
fn assert_folder_keeps_its_heads(folder: &Path) -> usize {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let mut count = 0;
    for path in paths.filter(|path| path.extension().is_some_and(|it| it == "inp")) {
        let (bytes, name) = (std::fs::read(&path).unwrap(), path.display().to_string());
        let Ok(direct) = inp::read(&inp::decode(&bytes).unwrap()) else {
            assert!(opened(&bytes).0.is_err(), "{name}");
            continue;
        };
        let Ok(solution) = gradient::solve(&direct.model) else { continue };
        let design = opened(&bytes).0.expect(&name);
        let stored = opened(project_file::write(&design.project)).0.expect(&name);
        assert_heads(&stored, &direct.node_ids, &solution.heads_m, 1e-6, &name);
        let saved = opened(saved_for_epanet(&stored).text).0.expect(&name);
        assert_heads(&saved, &direct.node_ids, &solution.heads_m, 0.005, &name);
        count += 1;
    }
    count
}

#[test]
fn the_fixtures_keep_their_heads_as_projects_and_once_saved() {
    assert!(
        assert_folder_keeps_its_heads(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/inp")) > 15
    );
}

#[test]
#[ignore = "needs the folder ../shared; scripts/test runs it where that exists"]
fn the_shared_networks_keep_their_heads_as_projects_and_once_saved() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/networks");
    assert!(
        assert_folder_keeps_its_heads(&folder) + assert_folder_keeps_its_heads(&folder.join("small")) > 30
    );
}

#[test]
fn the_examples_are_saved_with_their_demands_and_designed_tanks() {
    for name in ["lecture", "omdurman", "ouargla"] {
        let design = example(name);
        let names: Vec<_> = design.network().unwrap().nodes.iter().map(|node| node.id.clone()).collect();
        let saved = opened(to_inp(&design, Span::DesignHour, english()).unwrap().text).0.unwrap();
        assert_heads(&saved, &names, &design.state(Case::AsGiven).unwrap().solution.heads_m, 0.005, name);
    }
}

#[test]
fn a_project_file_opens_in_any_encoding() {
    let project = example("lecture").project;
    let text = format!("\u{feff}\r\n{}", project_file::write(&project));
    let wide = |order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<u8>>();
    for bytes in [text.clone().into_bytes(), wide(u16::to_le_bytes), wide(u16::to_be_bytes)[2..].to_vec()] {
        assert_eq!(opened(bytes).0.unwrap().project, project);
    }
}

#[test]
fn every_table_fixture_gives_a_network_that_solves() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/tables");
    for name in [
        "english.csv",
        "french-1252.csv",
        "arabic-1256.csv",
        "arabic-side-by-side-utf16.txt",
        "workbook.xlsx",
    ] {
        let (design, report) = opened(std::fs::read(folder.join(name)).unwrap());
        design.expect(name).balanced().expect(name);
        assert_eq!(report.tables.len(), 2);
        assert!(report.tables.iter().all(|it| it.first_rows.len() == 4 && !it.first_rows[0][0].is_empty()));
    }
}

#[test]
fn bare_pipes_are_completed_and_each_assumption_is_said() {
    let (design, report) = opened("from,to,length\nT,A,300\nA,B,\nB,T,400");
    let design = design.unwrap();
    let network = design.network().unwrap();
    assert_eq!((network.lengths(), network.sources()), (vec![300.0, 500.0, 400.0], vec![0]));
    assert_eq!(design.project.title, Text::Plain("town".into()));
    for said in [
        "lengths-assumed",
        "diameters-assumed",
        "coefficient-assumed",
        "nodes-added",
        "tank-assumed",
        "laid-out",
        "no-demand",
    ] {
        assert!(ids(&report).contains(&format!("import-{said}").as_str()), "{said}");
    }
}

#[test]
fn an_inflow_marks_the_tank_and_k_chooses_the_law() {
    let (design, report) = opened("node,demand\nB,30\nA,-30\n\nfrom,to,K\nA,B,100\nA,B,400");
    let design = design.unwrap();
    assert_eq!(
        (design.network().unwrap().sources(), design.network().unwrap().friction.law),
        (vec![1], Law::GivenK)
    );
    assert!((design.balanced().unwrap().flows_lps[0] - 20.0).abs() < 1e-4);
    assert!(ids(&report).contains(&"import-plain"));
}

#[test]
fn people_do_not_count_twice_beside_a_given_demand() {
    let design = opened("node,population,demand\nT,,\nA,1000,5\nB,2000,\n\nfrom,to\nT,A\nA,B").0.unwrap();
    assert_eq!(design.nodal().unwrap().demands_lps[1], 5.0);
    assert_eq!(design.demand_flows().unwrap().zone_lps, design.nodal().unwrap().demands_lps[2..]);
}

#[test]
fn a_refused_file_still_shows_its_encoding_and_first_rows() {
    let (design, report) = opened(b"\xe9t\xe9;hiver\n1;2");
    assert_eq!(design.err().unwrap().id, "tables-no-headings");
    assert_eq!(
        (report.encoding, &report.tables[0].columns[0].heading[..]),
        (Some(Encoding::Windows1252), "été")
    );
    assert_eq!(opened("// mine\n{\"format\": \"sabil-project\"}").0.err().unwrap().id, "project-damaged");
    assert_eq!(opened(vec![b' '; MOST_BYTES + 1]).0.err().unwrap().id, "import-too-large");
}

#[test]
fn pasted_rows_go_by_their_names() {
    let design =
        pasted(&example("lecture"), Part::Pipe(5), Field::Name, "2\tA\tF\t650\t200\n10\tG\tH\t90\t100")
            .unwrap();
    let network = design.network().unwrap();
    assert_eq!((network.pipes[1].length_m, network.pipes.len(), network.nodes.len()), (650.0, 10, 8));
    assert_eq!(network.points()[..7], example("lecture").network().unwrap().points());
}

#[test]
fn a_pasted_column_fills_downwards_or_is_refused_whole() {
    let lecture = example("lecture");
    let design = pasted(&lecture, Part::Pipe(7), Field::Length, "L (m)\tD\n10\t50\n\t75\n").unwrap();
    let pipes = &design.network().unwrap().pipes;
    assert_eq!([7, 8].map(|it| (pipes[it].length_m, pipes[it].diameter_mm)), [(10.0, 50.0), (1700.0, 75.0)]);
    assert_eq!(
        pasted(&lecture, Part::Pipe(8), Field::Length, "1\n2").err().unwrap().id,
        "import-paste-too-big"
    );
    assert_eq!(
        pasted(&lecture, Part::Pipe(0), Field::Length, "1\nx").err().unwrap().id,
        "import-pasted-cell"
    );
}

#[test]
fn nodes_pasted_before_their_pipes_are_laid_out_with_them() {
    let nodes =
        pasted(&Design::default(), Part::Node(0), Field::Name, "A\t9\nB\t8\t5\nC\t7\t5\nD\t6\t5").unwrap();
    let design = pasted(&nodes, Part::Pipe(0), Field::Name, "1\tA\tB\t90\n2\tB\tC\t90\n3\tC\tD\t90").unwrap();
    let points = design.network().unwrap().points();
    assert!(points.is_sorted_by(|a, b| b.0 - a.0 > 80.0), "{points:?}");
}
