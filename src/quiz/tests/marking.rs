//! The marker's behaviour, mostly on the lecture's own first table.

use super::*;
use crate::design::project::Stage;
use crate::design::tests::{example, sheet};
use crate::files::{examples, tables::pasted_rows};
use crate::quiz::hints::Hint;
use Verdict::*;
use std::rc::Rc;

pub(super) fn practice(name: &str, stage: Stage, table: &str) -> Exercise {
    let design = example(name);
    let sheet = Rc::new(sheet(&design, stage));
    let table = sheet.tables().find(|other| other.key == table).unwrap().clone();
    Exercise::of_table(sheet, table, &design)
}

pub(super) fn first_loop() -> Exercise {
    practice("lecture", Stage::HardyCross, "loop-1/1")
}

fn typed(exercise: &Exercise, key: &str, text: &str) -> Answer {
    let cell = &exercise.sheet[exercise.blanks[place_of(exercise, key)].cell];
    Answer::read_for(cell, text, ENGLISH.with_notation(exercise.notation))
}

/// Takes `key text` pairs.
pub(super) fn marked(exercise: &Exercise, entries: &str) -> Marks {
    let mut answers = vec![Answer::Empty; exercise.blanks.len()];
    for pair in entries.split_whitespace().collect::<Vec<_>>().chunks(2) {
        answers[place_of(exercise, pair[0])] = typed(exercise, pair[0], pair[1]);
    }
    exercise.mark(&answers)
}

/// The verdicts on the cells that are entered.
fn verdicts(exercise: &Exercise, entries: &str) -> Vec<Verdict> {
    let marks = marked(exercise, entries);
    entries.split_whitespace().step_by(2).map(|key| marks.verdicts[place_of(exercise, key)].clone()).collect()
}

#[test]
fn the_printed_table_gets_full_marks() {
    let printed = "loss@1/1/1 -3 loss@1/1/2 -7 loss@1/1/3 1.28 loss@1/1/4 -4.06 loss-sum@1/1 -12.78 ratio-sum@1/1 0.425 \
        correction@1/1 15.03 corrected-flow@1/1/1 -63.17 corrected-flow@1/1/2 -5.9 corrected-flow@1/1/3 123.16";
    assert_eq!(verdicts(&first_loop(), printed), vec![Right; 10]);
}

#[test]
fn an_error_costs_one_mark_and_is_carried_forward() {
    let entries = "correction@1/1 -15.03 corrected-flow@1/1/1 -93.23 corrected-flow@1/1/3 123.16 corrected-flow@1/1/4 -90";
    assert_eq!(
        verdicts(&first_loop(), entries),
        [Wrong(vec![Mistake::DeltaSign]), Carried, Right, Wrong(vec![])]
    );
}

#[test]
fn a_mistake_is_traced_through_cells_that_were_left_empty() {
    let table = practice("tank", Stage::TankVolume, "storage");
    assert_eq!(verdicts(&table, "cumulative-percent@1-2 -5.33"), [Wrong(vec![Mistake::StoredReversed])]);
}

#[test]
fn a_forgotten_correction_is_not_within_one_percent_of_a_large_flow() {
    let third = practice("lecture", Stage::HardyCross, "loop-1/3");
    assert_eq!(verdicts(&third, "corrected-flow@1/3/7 -292"), [Wrong(vec![])]);
    assert_eq!(verdicts(&third, "corrected-flow@1/3/7 -291"), [Right]);
}

#[test]
fn unreadable_text_is_not_wrong_and_earns_nothing() {
    let exercise = first_loop();
    let mut answers = exact(&exercise);
    answers[place_of(&exercise, "loss@1/1/1")] = typed(&exercise, "loss@1/1/1", "3..0");
    let marks = exercise.mark(&answers);
    assert_eq!(
        (marks.first_wrong(), marks.share(), marks.count(|verdict| *verdict == Unreadable)),
        (None, 18.0 / 19.0, 1)
    );
}

#[test]
fn a_comma_is_read_in_the_students_favour() {
    let exercise = first_loop();
    let read_near = |text, locale, value| {
        Answer::read_for(&Cell { value, ..exercise.sheet[exercise.blanks[0].cell].clone() }, text, locale)
    };
    assert_eq!(read_near("4,167", ENGLISH, 4.2), Answer::Number(4.167));
    assert_eq!(read_near("19,823", Language::French.into(), 19_800.0), Answer::Number(19_823.0));
    assert_eq!(read_near("41,600", ENGLISH, 19_800.0), Answer::Number(41_600.0));
    assert_eq!(read_near("4167", ENGLISH, 4.2), Answer::Number(4167.0));
}

#[test]
fn a_students_own_reading_is_accepted_within_the_band_and_carried() {
    // The formula gives 3.55 for pipe 1.
    let entries = "slope@1/1/1 3.2 loss@1/1/1 -2.56 loss-sum@1/1 -12.34";
    assert_eq!(verdicts(&first_loop(), entries), [Right, Right, Right]);
    assert_eq!(verdicts(&first_loop(), "slope@1/1/1 5 loss@1/1/1 -4"), [Wrong(vec![]), Carried]);
}

#[test]
fn two_mistakes_with_one_number_are_both_named() {
    // With a deficit of twice the surplus, their difference is the surplus.
    let is_twice = |question: &Question| {
        let value = |key| question.exercise.sheet[question.exercise.sheet.with_key(key).unwrap()].value;
        ((value("deficit-percent") - 2.0 * value("surplus-percent")).abs() < 1e-6)
            .then(|| value("surplus-percent"))
    };
    let mut questions = (0..3000).map(|seed| question(Kind::TankTable, 2, seed));
    let (surplus, question) = questions.find_map(|question| Some((is_twice(&question)?, question))).unwrap();
    let both = vec![Mistake::OnlySurplus, Mistake::SurplusMinusDeficit];
    assert_eq!(verdicts(&question.exercise, &format!("balancing-percent {surplus}")), [Wrong(both.clone())]);
    assert_eq!(Mistake::verdict_on(&both).id, "quiz-several-mistakes");
}

#[test]
fn every_lesson_table_can_be_practised_exactly_and_by_hand() {
    let mut practised = 0;
    for (name, _) in examples::ALL {
        let design = example(name);
        for stage in design.project.stages() {
            let sheet = Rc::new(sheet(&design, stage));
            for table in sheet.tables() {
                let exercise = Exercise::of_table(sheet.clone(), table.clone(), &design);
                for answers in [exact(&exercise), by_hand(&exercise, None)] {
                    let wrong = exercise.mark(&answers).next_to_do().map(|place| &exercise.blanks[place].key);
                    assert_eq!(wrong, None, "{name}, {}", table.key);
                }
                practised += usize::from(!exercise.blanks.is_empty());
            }
        }
    }
    assert!(practised > 30, "{practised}");
}

#[test]
fn extreme_entries_are_only_wrong() {
    for &kind in Kind::ALL {
        let exercise = question(kind, 3, 1).exercise;
        for entry in [0.0, 1e308, -1e308, 1e-300] {
            let marks = exercise.mark(&vec![Answer::Number(entry); exercise.blanks.len()]);
            assert!(marks.first_wrong().is_some() || kind == Kind::Concept, "{kind:?} {entry}");
        }
    }
}

#[test]
fn hints_give_the_idea_the_formula_and_the_students_numbers() {
    let exercise = first_loop();
    let mut answers = vec![Answer::Empty; exercise.blanks.len()];
    answers[place_of(&exercise, "loss-sum@1/1")] = Answer::Number(-12.79);
    let hints = exercise.hints(place_of(&exercise, "correction@1/1"), &exercise.mark(&answers), ENGLISH);
    let [Hint::Idea(idea), Hint::Formula(formula), Hint::Numbers(numbers)] = &hints[..] else { panic!() };
    assert_eq!(idea.id, "quiz-idea-correction");
    assert!(formula.contains("<mfrac>") && !formula.contains("12.7"));
    assert!(numbers.contains("−12.79") && !numbers.contains("15.0"), "{numbers}");
}

#[test]
fn every_blank_of_every_kind_has_an_idea_of_its_own() {
    for (&kind, level) in Kind::ALL.iter().flat_map(|kind| [1, 2, 3].map(|level| (kind, level))) {
        let exercise = question(kind, level, 1).exercise;
        let marks = exercise.mark(&[]);
        for (place, blank) in exercise.blanks.iter().enumerate() {
            let Hint::Idea(idea) = &exercise.hints(place, &marks, ENGLISH)[0] else { panic!() };
            assert_ne!(idea.id, "quiz-idea-other", "{}", blank.key);
            assert_ne!(ENGLISH.text(idea), idea.id);
        }
    }
}

fn pasted(at: &str, text: &str) -> String {
    let exercise = first_loop();
    let cells = exercise.paste(place_of(&exercise, at), &pasted_rows(text), ENGLISH);
    cells
        .iter()
        .map(|(place, text)| format!("{}={text}", exercise.blanks[*place].key))
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn a_pasted_block_starts_at_its_cell() {
    assert_eq!(
        pasted("loss@1/1/2", "-7\t0.334\n1.28\t\n"),
        "loss@1/1/2=-7 loss-ratio@1/1/2=0.334 loss@1/1/3=1.28"
    );
}

#[test]
fn a_whole_pasted_table_finds_its_place_by_its_data() {
    let table = "Loop\tPipe\tL\td\tQ0\tS\th\th/Q\tΔ\nI\t1\t800\t300\t-78.2\t\t-3\n\t2\t700\t150\t-20.93\t\t-7\t\t15\n";
    assert_eq!(pasted("corrected-flow@1/1/4", table), "loss@1/1/1=-3 loss@1/1/2=-7 correction@1/1=15");
}

#[test]
fn the_size_below_is_the_one_in_the_projects_catalogue() {
    // Ouargla's catalogue is HDPE, whose bores are none of the quiz's round sizes.
    let exercise = practice("ouargla", Stage::Diameters, "diameters");
    let bores = example("ouargla").network().unwrap().catalogue.sizes();
    let key = "suggested-diameter@R-1";
    let right = exercise.sheet[exercise.blanks[place_of(&exercise, key)].cell].value;
    let below = bores.iter().map(|size| size.bore_mm).rfind(|&bore| bore < right).unwrap();
    assert_eq!(verdicts(&exercise, &format!("{key} {below}")), [Wrong(vec![Mistake::SizeBelow])]);
    assert_eq!(verdicts(&exercise, &format!("{key} 100")), [Wrong(vec![])]);
}

#[test]
fn a_right_table_of_loops_corrected_at_once_gets_full_marks() {
    let design = crate::design::tests::loops_at_once::two_inflows();
    let sheet = Rc::new(sheet(&design, Stage::HardyCross));
    let table = sheet.tables().find(|table| table.key == "loop-1/1").unwrap().clone();
    let exercise = Exercise::of_table(sheet, table, &design);
    assert_eq!(exercise.blanks.len(), 12);
    let shared = |text: &str| verdicts(&exercise, &format!("corrected-flow@1/1/BD {text}")).remove(0);
    assert_eq!(shared("35"), Right);
    assert_eq!(shared("22.5"), Wrong(vec![Mistake::SharedNotUpdated]));
    assert_eq!(shared("10"), Wrong(vec![Mistake::SharedNotReversed]));
}
