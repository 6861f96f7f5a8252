//! What the user chooses in the preview overrules every guess.

use super::*;
use crate::files::tables::{Kind, Meaning};
use crate::units::Unit;

fn corrected(text: &str, corrections: Vec<Correction>, tank: Option<&str>) -> (Outcome<Design>, Report) {
    opened_with(&[file(text)], &Choices { corrections, tank: tank.map(str::to_owned), encoding: None })
}

fn meanings(table: usize, meanings: &[Meaning]) -> Vec<Correction> {
    meanings
        .iter()
        .zip(0..)
        .map(|(&it, column)| Correction::Meaning { table, column, meaning: Some(it) })
        .collect()
}

#[test]
fn tables_in_an_unknown_language_are_offered_and_then_read_in_their_own_units() {
    let text = "Düğüm;Kot;Çekilen (m3/h)\nD;100;0\nA;60;36\n\nBaşlangıç;Bitiş;Uzunluk (km);Çap\nD;A;1,2;200\nA;B;0,5;150";
    let (refusal, report) = opened(text);
    assert_eq!(refusal.err().unwrap().id, "tables-no-headings");
    assert_eq!(
        report.tables.iter().map(|it| (it.kind, it.row_count)).collect::<Vec<_>>(),
        [(Kind::Nodes, 2), (Kind::Pipes, 2)]
    );

    use Meaning::*;
    let pipes = meanings(1, &[From, To, Length, Diameter]);
    assert!(ids(&corrected(text, pipes.clone(), None).1).contains(&"tables-table-unassigned"));
    let design = corrected(text, [pipes, meanings(0, &[Id, Level, Demand])].concat(), None).0.unwrap();
    let network = design.network().unwrap();
    assert_eq!((network.lengths(), network.nodes[1].demand_lps), (vec![1200.0, 500.0], 10.0));
}

#[test]
fn a_table_with_no_headings_keeps_its_first_row() {
    let design =
        corrected("R,A,500\nA,B,400", meanings(0, &[Meaning::From, Meaning::To, Meaning::Length]), None).0;
    assert_eq!(design.unwrap().network().unwrap().lengths(), [500.0, 400.0]);
}

#[test]
fn a_chosen_unit_or_meaning_ends_the_doubt() {
    let text = "from,to,L (m),D,C,K\nR,A,500,0.3,130,2";
    let corrections = vec![
        Correction::Unit { table: 0, column: 3, unit: Unit::Feet },
        Correction::Meaning { table: 0, column: 5, meaning: None },
    ];
    let (design, report) = corrected(text, corrections, Some("R"));
    let pipe = design.unwrap().network().unwrap().pipes[0].clone();
    assert_eq!(((pipe.diameter_mm * 100.0).round(), pipe.minor_loss), (9144.0, 0.0));
    assert_eq!(report.remarks.doubts, []);
}

#[test]
fn the_chosen_tank_is_the_only_one() {
    let text = "node,level,type\nR,100,tank\nA,90,\n\nfrom,to,L\nR,A,500";
    assert_eq!(corrected(text, vec![], Some("A")).0.unwrap().network().unwrap().sources(), [1]);
}

#[test]
fn a_table_can_be_made_another_kind() {
    let text = "No,demand\n0,10\n8,30\n16,20";
    let mut corrections = vec![Correction::Kind { table: 0, kind: Kind::Use }];
    corrections.extend(meanings(0, &[Meaning::Hours, Meaning::Use]));
    corrections.push(Correction::Unit { table: 0, column: 1, unit: Unit::CubicMetres });
    assert_eq!(corrected(text, corrections, None).0.unwrap().volumes().unwrap().balancing_m3, 10.0);
}
