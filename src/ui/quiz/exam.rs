//! A mock exam: its questions one by one, then its marks.

use super::question::{QuestionView, pager};
use super::{Refusal, at_level, fresh_exam, href};
use crate::quiz::exam::{Exam, percent};
use crate::quiz::{Marks, Verdict};
use crate::text::{Arg, Message};
use crate::ui::hooks::{use_locale, use_route, use_title};
use crate::ui::practice::store;
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub(super) fn ExamPage() -> Html {
    let (locale, view) = (use_locale(), use_route().view);
    let exam = use_memo(view.clone().with("part", ""), |view| Exam::read(view).map(Rc::new));
    let exam = match &*exam {
        Ok(exam) => exam.clone(),
        Err(cause) => return html! { <Refusal cause={cause.clone()} /> },
    };
    let count = exam.questions.len();
    let part = view.number("part").unwrap_or(1).clamp(1, count + 1) - 1;
    let tab = |other: usize| {
        let name =
            exam.questions.get(other).map_or(msg!("quiz-exam-end"), |question| question.id.kind.title());
        html! {
            <li><a href={href(&exam.query(other))} aria-current={(other == part).then_some("step")} aria-label={locale.text(&name)}>
                if other < count { <span class="count">{ locale.arg(&(other + 1).into()) }</span> } else { { locale.text(&name) } }
            </a></li>
        }
    };
    let back = match part.checked_sub(1) {
        Some(before) => (msg!("lesson-back"), href(&exam.query(before))),
        None => (msg!("quiz-all-skills"), at_level(exam.level).href()),
    };
    let on = match part < count {
        true => (msg!("lesson-next"), href(&exam.query(part + 1))),
        false => (msg!("quiz-exam-another"), fresh_exam(exam.level)),
    };
    html! {
        <div class="lesson quiz">
            <nav class="rail" aria-label={locale.text(&msg!("quiz-exam"))}><ol>{ for (0..=count).map(tab) }</ol></nav>
            if let Some(question) = exam.questions.get(part) {
                <QuestionView question={question.clone()} id={exam.query(part)} caption={msg!("quiz-exam-part", part = part + 1, parts = count)} is_exam=true />
            } else {
                <Results exam={exam.clone()} />
            }
            { pager(back, on, locale) }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    exam: Rc<Exam>,
}

#[component]
fn Results(Props { exam }: &Props) -> Html {
    let (locale, progress) = (use_locale(), store::PROGRESS.current());
    use_title(msg!("quiz-exam"));
    let refusal = use_state(|| None::<Message>);
    let (marks, is_marked) = (exam.marks(&progress, locale), exam.is_handed_in(&progress));
    let row = |(part, marks): (usize, &Marks)| {
        let total = marks.verdicts.len();
        let status = match is_marked {
            true => msg!("quiz-score", earned = marks.count(Verdict::earns), total = total),
            false => msg!(
                "quiz-exam-filled",
                filled = marks.count(|verdict| *verdict != Verdict::Empty),
                total = total
            ),
        };
        html! {
            <li><a class="skill card" href={href(&exam.query(part))} style={is_marked.then(|| format!("--mastery:{:.0}%", percent(std::slice::from_ref(marks))))}>
                <span class="emblem">{ locale.arg(&(part + 1).into()) }</span>
                <b>{ locale.text(&exam.questions[part].id.kind.title()) }</b>
                <span class="mastery">{ locale.text(&status) }</span>
            </a></li>
        }
    };
    let hand_in = {
        let (exam, refusal) = (exam.clone(), refusal.setter());
        move |_| {
            let outcome = RefCell::new(None);
            store::PROGRESS.update(&|progress| drop(outcome.replace(exam.hand_in(progress, locale).err())));
            refusal.set(outcome.take());
        }
    };
    let total = msg!("quiz-exam-total", percent = Arg::Fixed(percent(&marks), 0));
    html! {
        <div class="page exam-marks">
            <h1>{ locale.text(&msg!("quiz-exam")) }</h1>
            <div role="status">
                if is_marked { <p class="total">{ locale.text(&total) }</p> }
                <p class="lead">{ locale.text(&if is_marked { msg!("quiz-exam-review") } else { msg!("quiz-exam-ready") }) }</p>
            </div>
            <ol>{ for marks.iter().enumerate().map(row) }</ol>
            if let Some(cause) = &*refusal { <p class="notice tone-warn" role="alert">{ locale.text(cause) }</p> }
            if !is_marked { <p><button class="button primary large hand-in" onclick={hand_in}>{ locale.text(&msg!("quiz-exam-hand-in")) }</button></p> }
        </div>
    }
}
