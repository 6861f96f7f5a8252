//! Each job gives, through its bytes, what the same work gives when it is called directly.

use super::*;
use crate::design::pressures::Case;
use crate::design::tests::example;
use crate::files::examples;
use crate::files::tables::tests::WORKBOOKS;
use crate::text::Language;
use std::cell::RefCell;

/// The answer, and each share that was reported on the way.
fn through_bytes<J: Job>(job: J) -> (J::Answer, Vec<f64>) {
    let shares = RefCell::new(Vec::new());
    let helpers =
        Helpers { progress: &|done| shares.borrow_mut().push(done), interim: &|_| {}, workbooks: &WORKBOOKS };
    let answer = J::unpack_answer(&perform(&job.pack(), &helpers).unwrap()).unwrap();
    (answer, shares.into_inner())
}

#[track_caller]
fn assert_rises(shares: &[f64], least_count: usize) {
    assert!(shares.len() >= least_count && shares.is_sorted(), "{shares:?}");
    assert!(shares.iter().all(|share| (0.0..=1.0).contains(share)), "{shares:?}");
}

fn open_file(bytes: impl Into<Vec<u8>>) -> OpenFile {
    OpenFile {
        files: vec![File { name: "town.csv".into(), bytes: bytes.into() }],
        choices: Choices::default(),
        locale: Language::English.into(),
    }
}

#[test]
fn every_example_arrives_whole() {
    for (name, _) in examples::ALL {
        let project = example(name).project;
        assert_eq!(ProjectParcel::of(project.clone()).open().unwrap().project, project);
    }
}

#[test]
fn a_solution_arrives_to_the_last_bit() {
    let design = example("ouargla");
    let (solution, shares) = through_bytes(Solve(design.model(Case::Fire).unwrap()));
    assert_eq!(solution.unwrap(), design.state(Case::Fire).unwrap().solution);
    assert_rises(&shares, 3);
    assert_eq!(through_bytes(Solve(Model::default())).0, Err(SolveError::NoSource));
}

#[test]
fn sizing_reports_its_progress_and_ever_better_sizes() {
    let job = FindSizes(ProjectParcel::of(example("omdurman").project));
    let (shares, costs) = (RefCell::new(Vec::new()), RefCell::new(Vec::new()));
    let interim = &|bytes: Vec<u8>| {
        let best = FindSizes::unpack_answer(&bytes).unwrap().unwrap();
        assert!(!best.is_final);
        costs.borrow_mut().push(best.cost);
    };
    let helpers =
        Helpers { progress: &|done| shares.borrow_mut().push(done), interim, workbooks: &WORKBOOKS };
    let sizing = FindSizes::unpack_answer(&perform(&job.pack(), &helpers).unwrap()).unwrap().unwrap();
    assert_rises(&shares.into_inner(), 50);
    let mut costs = costs.into_inner();
    costs.push(sizing.cost);
    assert!(sizing.is_final && costs.len() > 20 && costs.is_sorted_by(|a, b| a >= b), "{costs:?}");
}

#[test]
fn a_day_arrives_to_the_last_bit() {
    let design = example("lecture");
    let (record, shares) = through_bytes(RunDay(design.day_setup().unwrap().script.clone().into()));
    assert_eq!(&record.unwrap(), design.day().unwrap());
    assert_rises(&shares, 24);
}

#[test]
fn a_long_table_arrives_in_order_with_its_report() {
    let rows: String = (0..9000).map(|node| format!("N{node},N{},50\n", node + 1)).collect();
    let ((report, parcel), shares) = through_bytes(open_file(format!("from,to,length\n{rows}")));
    assert_eq!(report.tables[0].row_count, 9000);
    let design = parcel.unwrap().open().unwrap();
    let pipes = &design.network().unwrap().pipes;
    assert!(pipes.len() == 9000 && (0..9000).all(|pipe| pipes[pipe].from == format!("N{pipe}")));
    assert_rises(&shares, 15);
}

#[test]
fn a_refusal_arrives_with_its_values() {
    let ((_, refusal), _) = through_bytes(open_file("from,to,length\nA,B,far\n"));
    let text = Locale::from(Language::English).text(&refusal.err().unwrap());
    assert!(text.contains("Line 2") && text.contains("far"), "{text}");
}

#[test]
fn only_workbooks_need_the_second_module() {
    let job = WriteWorkbook(ProjectParcel::of(example("tank").project), Language::French.into());
    assert!(job.needs_workbooks());
    assert!(open_file(through_bytes(job).0.unwrap()).needs_workbooks());
    assert!(!open_file("from,to").needs_workbooks());
}
