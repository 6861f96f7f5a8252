//! Seeds are promises: links and printed sets must give the same questions in every release.

use super::*;
use crate::quiz::exam::Exam;
use crate::worksheet::View;
use crate::worksheet::block::{Block, Control};

const GOLDEN: &str = include_str!("../../../tests/fixtures/quiz-seeds.txt");

/// Every number on the page, hidden or not, in the order of the sheet.
fn numbers(question: &Question) -> String {
    let exercise = &question.exercise;
    let field = |control: &Control| if let Control::Field(cell) = control { Some(*cell) } else { None };
    let cells = |block: &Block| match block {
        Block::Controls(controls) => controls.iter().filter_map(field).collect(),
        Block::Steps(cells) => cells.clone(),
        Block::Table(table) => table.cells().collect(),
        _ => Vec::new(),
    };
    let shown =
        exercise.blocks.iter().flat_map(cells).chain(exercise.choice.as_ref().map(|choice| choice.cell));
    shown.map(|cell| format!(" {}", exercise.sheet[cell].value.round_to(3) + 0.0)).collect()
}

fn written() -> String {
    let mut lines = String::new();
    for &kind in Kind::ALL {
        for (level, seed) in [(1, 1), (2, 2026), (3, u32::MAX)] {
            let question = question(kind, level, seed);
            lines += &format!("{} {}{}\n", question.id.query(), question.prompt.id, numbers(&question));
        }
    }
    for question in Exam::read(&View::default().with("exam", 7).with("level", 2)).unwrap().questions {
        lines += &format!("exam {}\n", question.id.query());
    }
    lines
}

#[test]
fn seeds_give_the_questions_that_they_always_gave() {
    let written = written();
    written.lines().zip(GOLDEN.lines()).for_each(|(now, golden)| assert_eq!(now, golden));
    assert_eq!(written.lines().count(), GOLDEN.lines().count());
}

#[test]
fn an_address_that_names_no_question_is_refused() {
    let read = |query: &str| {
        let view = View(form_urlencoded::parse(query.as_bytes()).into_owned().collect());
        QuestionId::read(&view).map(QuestionId::query).map_err(|cause| cause.id)
    };
    assert_eq!(read("kind=pass&seed=9"), Ok("kind=pass&level=1&seed=9&v=1".into()));
    assert_eq!(read("kind=pass&seed=9&v=2"), Err("quiz-newer".into()));
    for query in
        ["kind=x&seed=9", "kind=pass&seed=-1", "kind=pass&seed=9&level=4", "kind=pass&seed=99999999999"]
    {
        assert_eq!(read(query), Err("quiz-unknown".into()), "{query}");
    }
}

#[test]
fn all_the_concept_questions_are_asked_in_every_language() {
    let mut asked = Vec::new();
    for question in (0..900).map(|seed| question(Kind::Concept, 1 + seed as usize % 3, seed)) {
        if !asked.contains(&question.prompt) {
            let options = &question.exercise.choice.as_ref().unwrap().options;
            for locale in Language::ALL.map(Locale::from) {
                assert!(options.iter().all(|option| !locale.arg(option).starts_with("concept-")));
            }
            let right = ENGLISH.text(
                &crate::text::Text::Translated { message: format!("{}-right", question.prompt.id) }.message(),
            );
            assert_eq!(ENGLISH.arg(&question.task().answer(question.answers[0])), right);
            assert!(question.page.is_some());
            asked.push(question.prompt);
        }
    }
    assert_eq!(asked.len(), 36);
}
