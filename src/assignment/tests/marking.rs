use super::*;
use crate::assignment::roll::Roll;
use crate::files::export::table_text;
use crate::quiz::{Mistake, Verdict};

const MINUS_LOST: (&str, &str) = ("hardy-cross/correction@2/3", "-(right)");

/// What is said of each hand-in, by its message's id.
fn take_all(roll: &mut Roll, assignment: &Assignment, text: &str) -> Vec<String> {
    let told = |found: Outcome<HandIn>| found.and_then(|it| roll.take(it, assignment)).unwrap_or_else(Some);
    HandIn::find_all(text)
        .map(told)
        .map(|told| told.map_or("taken".into(), |it| it.id.into_owned()))
        .collect()
}

#[test]
fn the_report_shows_the_planted_mistakes() {
    let (assignment, mut roll) = (lecture_assignment(), Roll::default());
    let shifted = ("hardy-cross/ratio-sum@1/1", "right×10");
    let class = [(3, "Amal", vec![MINUS_LOST]), (1, "Badr", vec![]), (7, "Chloé", vec![shifted, MINUS_LOST])];
    let chat: String = class
        .iter()
        .map(|(number, name, slips)| hand_in(&assignment, *number, name, slips).write())
        .collect();
    assert_eq!(take_all(&mut roll, &assignment, &chat), ["taken"; 3]);
    let lost =
        |place: usize| roll.0[place].scores.iter().map(|(earned, total)| total - earned).collect::<Vec<_>>();
    assert_eq!([0, 1, 2].map(lost), [[0, 0, 0, 0], [0, 0, 1, 0], [0, 0, 2, 0]]);
    let cells: Vec<_> = roll.hardest_cells().iter().map(|it| (it.of.key.as_str(), it.students)).collect();
    assert_eq!(cells, [(MINUS_LOST.0, 2), (shifted.0, 1)]);
    let mistakes: Vec<_> =
        roll.commonest_mistakes().iter().map(|it| (it.of.cause.clone().unwrap().0, it.students)).collect();
    assert_eq!(mistakes, [(Mistake::DeltaSign, 2), (Mistake::PowerOfTen, 1)]);
    assert_eq!(roll.missing(&assignment), [2, 4, 5, 6, 8, 9, 10, 11, 12]);
    assert_eq!(roll.bands().iter().map(|band| band.students).collect::<Vec<_>>(), [3, 0, 0, 0, 0]);
}

#[test]
fn a_neighbours_answers_do_not_fit() {
    let (assignment, mut roll) = (lecture_assignment(), Roll::default());
    roll.take(HandIn { student: 2, ..hand_in(&assignment, 1, "Copier", &[]) }, &assignment).unwrap();
    assert!(roll.0[0].misses.len() > 20, "{}", roll.0[0].misses.len());
}

#[test]
fn an_error_is_carried_from_one_stage_into_the_next_and_costs_one_mark() {
    let design = example("lecture");
    let plan = Plan { varied: Vec::new(), ..plan_for(&design, &[Stage::Population, Stage::PeakFlow], 10, 1) };
    let assignment = try_making(plan, design).unwrap().0;
    let parts = assignment.variant(1).unwrap().parts;
    let zone =
        parts[0].task.exercise.blanks.iter().find(|it| it.key.contains("/design-population@")).unwrap();
    let daily_use = zone.key.replace("population/design-population", "peak-flow/daily-use");
    let marks =
        hand_in(&assignment, 1, "A", &[(&zone.key, "right×2"), (&daily_use, "right×2")]).marks(&parts[1]);
    let verdict = |key: &str| {
        &marks.verdicts[parts[1].task.exercise.blanks.iter().position(|it| it.key == key).unwrap()]
    };
    assert_eq!([verdict(&zone.key), verdict(&daily_use)], [&Verdict::Unused, &Verdict::Carried]);
}

#[test]
fn a_damaged_repeated_or_foreign_hand_in_is_named_and_loses_nothing_else() {
    let (assignment, mut roll) = (lecture_assignment(), Roll::default());
    let first = hand_in(&assignment, 1, "Badr", &[MINUS_LOST]);
    let mended =
        HandIn { time: first.time + 60, name: "badr".into(), ..hand_in(&assignment, 1, "Badr", &[]) };
    let texts = [
        hand_in(&assignment, 2, "Amal", &[]).write()[..300].to_owned(),
        first.write(),
        first.write(),
        mended.write(),
        first.write(),
        HandIn { assignment: "22222222".into(), ..first.clone() }.write(),
        HandIn { student: 13, ..first.clone() }.write(),
        first.write().replace("hand-in 1:", "hand-in 2:"),
        hand_in(&assignment, 1, "Dalia", &[]).write(),
    ];
    let told = ["damaged", "", "repeated", "replaces", "older", "foreign", "no-such-number", "newer", ""];
    let told = told.map(|it| if it.is_empty() { "taken".into() } else { format!("hand-in-{it}") });
    assert_eq!(take_all(&mut roll, &assignment, &texts.concat()), told);
    assert_eq!(roll.0.iter().map(|it| it.percent()).collect::<Vec<_>>(), [100.0; 2]);
    assert_eq!(roll.clashes().iter().map(|it| &it.id).collect::<Vec<_>>(), ["hand-in-shared-number"]);
    let damaged = HandIn::find_all(&texts[0]).next().unwrap().unwrap_err();
    assert!(ENGLISH.text(&damaged).contains("“2 · Amal”"));
}

#[test]
fn a_hand_in_fits_a_message_and_survives_a_mail() {
    let assignment = lecture_assignment();
    let sent = hand_in(&assignment, 5, "أمل [الخطيب]", &[]);
    let text = sent.write();
    assert!(text.len() < 2500, "{}", text.len());
    let letters: Vec<char> = text.chars().collect();
    let quoted: String =
        letters.chunks(70).map(|line| format!("> {}\r\n", String::from_iter(line))).collect();
    assert_eq!(HandIn::find_all(&format!("[24/12, 09:14] Amal: {quoted}")).collect::<Vec<_>>(), [Ok(sent)]);
}

#[test]
fn names_stay_text_in_the_exports() {
    let (assignment, mut roll) = (lecture_assignment(), Roll::default());
    for (number, name) in [(1, "=HYPERLINK(\"x\")"), (2, "\t@a,\n\u{202e}b")] {
        roll.take(hand_in(&assignment, number, name, &[]), &assignment).unwrap();
    }
    let parts = assignment.variant(1).unwrap().parts;
    let (sheet, table) = roll.marks_table(&parts);
    let csv = table_text::csv(&sheet, &table, ENGLISH, false);
    assert!(
        csv.contains("\r\n1,\"'=HYPERLINK(\"\"x\"\")\",100.0,") && csv.contains("\r\n2,\"'@a, b\",100.0,"),
        "{csv}"
    );
    let cells = &roll.workbook(&parts, ENGLISH).pages[0].cells;
    let name = cells.iter().find(|cell| (cell.row, cell.column) == (1, 1)).unwrap();
    assert!(matches!(&name.content, sabil_workbooks::Content::Text(text) if text.starts_with("=HYPER")));
}
