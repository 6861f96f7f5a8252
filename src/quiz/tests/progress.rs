//! Mastery, mistakes, the mock exam, and the stored form.

use super::*;
use crate::quiz::exam::{Exam, percent};
use crate::quiz::progress::Progress;
use crate::worksheet::View;

fn fill(progress: &mut Progress, id: &str, exercise: &Exercise, change: &dyn Fn(&str, f64) -> String) {
    for blank in &exercise.blanks {
        progress.attempt_mut(id).enter(&blank.key, change(&blank.key, exercise.sheet[blank.cell].value));
    }
}

fn answer(progress: &mut Progress, question: &Question, change: &dyn Fn(&str, f64) -> String) {
    fill(progress, &question.id.query(), &question.exercise, change);
    progress.check(&question.id.query(), &question.exercise, Some(question.id.kind), ENGLISH);
}

fn rightly(_: &str, value: f64) -> String {
    value.to_string()
}

fn without_the_minus(key: &str, value: f64) -> String {
    (if key.starts_with("correction") { -value } else { value }).to_string()
}

#[test]
fn mastery_takes_three_questions_and_forgets_old_ones() {
    let mut progress = Progress::default();
    answer(&mut progress, &question(Kind::Delta, 1, 0), &|_, _| "7777".into());
    for (seed, mastery) in (1..).zip([33.0, 67.0, 75.0, 80.0, 100.0]) {
        answer(&mut progress, &question(Kind::Delta, 1, seed), &rightly);
        assert_eq!(progress.mastery(Kind::Delta).map(f64::round), Some(mastery));
    }
    assert_eq!(progress.mastery(Kind::Pass), None);
}

#[test]
fn a_mended_cell_earns_no_mastery_and_a_mistake_counts_once_in_a_question() {
    let (mut progress, question) = (Progress::default(), question(Kind::Delta, 1, 1));
    for change in [without_the_minus, without_the_minus, rightly] {
        answer(&mut progress, &question, &change);
    }
    assert_eq!(progress.commonest_mistakes(), [(Mistake::DeltaSign, 1)]);
    assert_eq!(progress.mastery(Kind::Delta), Some(100.0 * (14.0 / 15.0) / 3.0));
}

#[test]
fn nothing_is_scored_for_unreadable_text_or_after_the_working_is_seen() {
    let (mut progress, question) = (Progress::default(), question(Kind::Delta, 1, 1));
    answer(&mut progress, &question, &|_, _| "?".into());
    progress.close(&question.id.query(), &question.exercise, Kind::Delta, ENGLISH);
    progress.attempt_mut(&question.id.query()).clear();
    answer(&mut progress, &question, &rightly);
    assert_eq!(progress.mastery(Kind::Delta), None);
}

#[test]
fn the_weakest_skill_is_a_poor_one_before_an_untried_one() {
    let mut progress = Progress::default();
    answer(&mut progress, &question(Kind::Delta, 1, 1), &rightly);
    assert_eq!(progress.weakest(), Kind::Pass);
    answer(&mut progress, &question(Kind::Population, 1, 1), &|_, _| "1".into());
    assert_eq!(progress.weakest(), Kind::Population);
}

#[test]
fn an_exam_is_marked_when_it_is_handed_in_and_not_while_unreadable() {
    let (mut progress, exam) = (Progress::default(), Exam::read(&View::default().with("exam", 7)).unwrap());
    for (part, question) in exam.questions.iter().enumerate().skip(1) {
        fill(&mut progress, &exam.query(part), &question.exercise, &rightly);
    }
    fill(&mut progress, &exam.query(0), &exam.questions[0].exercise, &|_, _| "x".into());
    assert_eq!(exam.hand_in(&mut progress, ENGLISH), Err(msg!("quiz-exam-unreadable", part = 1.0)));
    assert!(!exam.is_handed_in(&progress));
    progress.attempt_mut(&exam.query(0)).clear();
    exam.hand_in(&mut progress, ENGLISH).unwrap();
    assert!(exam.is_handed_in(&progress));
    assert_eq!(percent(&exam.marks(&progress, ENGLISH)).round(), 86.0);
}

#[test]
fn damaged_or_newer_progress_is_not_read() {
    let text = Progress::default().write();
    assert!(Progress::read(&text).is_some());
    for text in ["", "{}", "[1", &text.replace("\"version\":1", "\"version\":2")] {
        assert_eq!(Progress::read(text), None, "{text}");
    }
}

#[test]
fn progress_from_the_first_release_opens_whole() {
    let text = include_str!("../../../tests/fixtures/progress-1.json");
    let progress = Progress::read(text).unwrap();
    let json = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
    assert_eq!(json(&progress.write()), json(text));
    assert_eq!(progress.commonest_mistakes(), [(Mistake::DeltaSign, 1)]);
    assert_eq!(
        [Kind::Delta, Kind::TankTotal].map(|kind| progress.mastery(kind).map(f64::round)),
        [Some(31.0), Some(33.0)]
    );
    assert_eq!(progress.attempt(progress.unfinished().unwrap()).text("periods"), "٤٫٥");
    assert_eq!(progress.attempt("practice/lecture/loop-1/1").text("loss@1/1/1"), "−3");
    let delta = question(Kind::Delta, 1, 1);
    let marks = progress.attempt(&delta.id.query()).marks_checked(&delta.exercise, ENGLISH).unwrap();
    assert_eq!(marks.count(Verdict::earns), 14);
}

#[test]
fn junk_in_the_other_cells_does_not_make_one_right_cell_a_full_score() {
    let (mut progress, question) = (Progress::default(), question(Kind::Delta, 1, 1));
    let (id, exercise) = (question.id.query(), &question.exercise);
    fill(&mut progress, &id, exercise, &|_, _| "x".into());
    let first = &exercise.blanks[0];
    progress.attempt_mut(&id).enter(&first.key, exercise.sheet[first.cell].shown(ENGLISH));
    progress.check(&id, exercise, Some(Kind::Delta), ENGLISH);
    // Mastery takes three questions.
    let expected = 100.0 / exercise.blanks.len() as f64 / 3.0;
    assert!((progress.mastery(Kind::Delta).unwrap() - expected).abs() < 1e-9);
}

#[test]
fn a_backup_joins_the_progress_that_is_here_and_counts_once() {
    let (mut saved, mut here) = (Progress::default(), Progress::default());
    answer(&mut saved, &question(Kind::Delta, 1, 1), &rightly);
    saved.attempt_mut("practice/my-1/loop-1/1").enter("loss-sum@1/1", "7".into());
    answer(&mut here, &question(Kind::Delta, 1, 2), &rightly);
    for _ in 0..2 {
        here.take_in(saved.clone(), &[("my-1".into(), "my-4".into())]);
        assert_eq!(here.mastery(Kind::Delta).map(f64::round), Some(67.0));
        assert_eq!(here.attempt("practice/my-4/loop-1/1").text("loss-sum@1/1"), "7");
    }
}
