//! Everyday slips and honest variants, on the lecture's own tables, with what the student is told.

use super::marking::{first_loop, marked, practice};
use super::*;
use crate::design::project::Stage;

/// The first wrong cell's mistake, and what is said of it.
fn told(exercise: &Exercise, entries: &str) -> (Vec<Mistake>, String) {
    let marks = marked(exercise, entries);
    let place = marks.first_wrong().unwrap_or_else(|| panic!("{entries} is accepted"));
    let Verdict::Wrong(mistakes) = marks.verdicts[place].clone() else { unreachable!() };
    let words: String = mistakes.iter().map(|&mistake| ENGLISH.text(&marks.why(place, mistake))).collect();
    (mistakes, words.replace('\u{a0}', " "))
}

const LOSSES: &str = "loss@1/1/1 -3 loss@1/1/2 -7 loss@1/1/3 1.28 loss@1/1/4 -4.06";

#[test]
fn a_slip_is_told_in_the_students_own_numbers() {
    use Mistake::*;
    for (entries, mistake, words) in [
        ("loss-sum@1/1 -5.78", TermLeftOut, "Your sum leaves out pipe 2 (−7)."),
        ("loss-sum@1/1 -16.84", TermTwice, "Your sum counts pipe 4 (−4.06) twice."),
        ("loss-sum@1/1 -15.34", Sign, "Your sum takes pipe 3 (1.28) with the wrong sign."),
        ("loss-sum@1/1 12.78", Sign, "Your 12.78 has the right size and the wrong sign."),
        ("loss-sum@1/1 -12.87", DigitsSwapped, "Two neighbouring digits of your −12.87"),
        ("loss-sum@1/1 -127.8", PowerOfTen, "Your −127.8 is 10 times too large."),
        ("loss-sum@1/1 -13", RoundedEarly, "Your −13 is rounded too much."),
        ("loss-ratio@1/1/1 26.07", UpsideDown, "You have divided “Opening flow, pipe 1” (−78.2) by"),
        ("loss-ratio@1/1/1 0.143", NextRow, "pipe 2” (−20.93) where the formula needs"),
        ("corrected-flow@1/1/3 0.12316", WrongUnit, "is right in m³/s, but this cell is in L/s."),
    ] {
        let (mistakes, said) = told(&first_loop(), &format!("{LOSSES} {entries}"));
        let quantity = ENGLISH.text(&q::OPENING_FLOW.label());
        assert_eq!(mistakes, [mistake], "{entries}");
        assert!(said.contains(&words.replace("Opening flow", &quantity)), "{entries}: {said}");
    }
}

#[test]
fn a_forgotten_square_or_root_is_named() {
    let table = practice("lecture", Stage::Diameters, "diameters");
    assert_eq!(told(&table, "velocity@1 4×0.0782/(π×0.3)").0, [Mistake::PowerForgotten]);
    let question = question(Kind::Diameter, 1, 0).exercise;
    let given = |key| question.sheet[question.sheet.with_key(key).unwrap()].value;
    let unrooted = format!("needed-bore@1 4×{}/(π×{})", given("flow@1"), given("most-velocity"));
    assert_eq!(told(&question, &unrooted).0, [Mistake::RootForgotten]);
}

#[test]
fn a_number_that_no_slip_gives_gets_no_cause() {
    // The lecture prints this for −290.89.
    let third = practice("lecture", Stage::HardyCross, "loop-1/3");
    assert_eq!(told(&third, "correction@1/3 4.59 corrected-flow@1/3/7 -290.97").0, []);
    assert_eq!(told(&first_loop(), &format!("{LOSSES} loss-sum@1/1 -9.41")).0, []);
}

fn remarks_on(exercise: &Exercise, entries: &str) -> Vec<String> {
    let marks = marked(exercise, entries);
    assert_eq!(
        marks.count(|verdict| *verdict == Verdict::Right),
        entries.split_whitespace().count() / 2,
        "{entries}"
    );
    marks.remarks().map(|remark| remark.id.into_owned()).collect()
}

#[test]
fn a_column_kept_in_another_way_earns_full_marks_with_a_remark() {
    let ratios = |texts: [&str; 5]| {
        let keys =
            ["loss-ratio@1/1/1", "loss-ratio@1/1/2", "loss-ratio@1/1/3", "loss-ratio@1/1/4", "ratio-sum@1/1"];
        let column: String = keys.iter().zip(texts).map(|(key, text)| format!("{key} {text} ")).collect();
        remarks_on(&first_loop(), &format!("{LOSSES} {column} correction@1/1 15.03"))
    };
    assert_eq!(ratios(["0.038", "0.334", "0.012", "0.041", "0.425"]), [""; 0]);
    assert_eq!(ratios(["38.4", "334.4", "11.8", "40.6", "425.2"]), ["habit-unit"]);
    assert_eq!(ratios(["0.077", "0.669", "0.024", "0.081", "0.851"]), ["habit-times-divisor"]);
    assert_eq!(ratios(["76.7", "668.9", "23.7", "81.2", "850.5"]), ["habit-times-divisor", "habit-unit"]);
    assert_eq!(ratios(["0.038", "0.334", "0.012", "0.041", "0.850"]), ["habit-times-divisor"]);
}

#[test]
fn a_slope_may_have_its_flows_sign_throughout() {
    let signed = "slope@1/1/1 -3.75 slope@1/1/2 -10 slope@1/1/3 1.6 slope@1/1/4 -5.8";
    assert_eq!(remarks_on(&first_loop(), &format!("{signed} {LOSSES}")), ["habit-signed-slope"]);
    assert_eq!(told(&first_loop(), &signed.replace("-10", "10")).0, [Mistake::Sign]);
}

#[test]
fn one_cell_in_another_unit_is_a_slip_and_so_is_a_loss_in_millimetres() {
    let mixed = "loss-ratio@1/1/1 38.4 loss-ratio@1/1/2 0.334 loss-ratio@1/1/3 0.012";
    assert_eq!(told(&first_loop(), &format!("{LOSSES} {mixed}")).0, [Mistake::PowerOfTen]);
    let losses = "loss@1/1/1 -3000 loss@1/1/2 -7000 loss@1/1/3 1280 loss@1/1/4 -4060";
    assert_eq!(told(&first_loop(), losses).0, [Mistake::SlopePerKilometre]);
}

#[test]
fn the_other_direction_is_wrong_where_the_question_states_one() {
    let exercise = question(Kind::Delta, 2, 5).exercise;
    let turned = |blank: &Blank| {
        let cell = &exercise.sheet[blank.cell];
        Answer::Number(if is_any(cell, &[&q::LOSS_RATIO, &q::RATIO_SUM]) { cell.value } else { -cell.value })
    };
    let marks = exercise.mark(&exercise.blanks.iter().map(turned).collect::<Vec<_>>());
    assert_eq!(marks.verdicts[0], Verdict::Wrong(vec![Mistake::AgainstLoop]));
}
