//! `#/PROJECT/homework`: a student's own Hardy Cross working, typed or pasted, and where it first goes wrong.

use super::assignment::refusal;
use super::choosers::{list, tabs};
use super::editor::notice;
use super::figure::FigureView;
use super::hooks::{use_locale, use_title, use_workspace};
use super::practice::{AnswerSheet, store::PROGRESS};
use super::route::{Page, Route};
use super::sheet::{Blocks, SheetScope};
use super::state::{drafts, workspace};
use super::{browser, quiz::pager};
use crate::design::project::Stage;
use crate::design::{Design, Outcome};
use crate::homework::{Form, Homework, settings_of};
use crate::quiz::passes::MOST_PASSES;
use crate::quiz::progress::Attempt;
use crate::text::{Locale, Message};
use crate::units::Dimension;
use crate::worksheet::Sheet;
use crate::worksheet::stages::loops::map_during;
use gloo::timers::callback::Timeout;
use std::rc::Rc;
use yew::prelude::*;

const USUAL_PASSES: usize = 2;

/// How much of a project's working is shown. It is kept as a draft, such as `tables 3`.
#[derive(Clone, Copy, PartialEq)]
struct Layout(Form, usize);

impl Layout {
    fn name(project: &str) -> String {
        format!("{project}/homework-1")
    }

    fn of(project: &str) -> Self {
        let text = drafts::get(&Self::name(project)).unwrap_or_default();
        let (form, passes) = text.split_once(' ').unwrap_or_default();
        let passes = passes.parse().unwrap_or(USUAL_PASSES).clamp(1, MOST_PASSES);
        Self(if form == "corrections" { Form::Corrections } else { Form::Tables }, passes)
    }

    fn keep(self, project: &str) {
        let form = if self.0 == Form::Corrections { "corrections" } else { "tables" };
        drafts::set(&Self::name(project), Some(&format!("{form} {}", self.1)));
    }
}

fn attempt_id(project: &str) -> String {
    format!("practice/{project}/homework")
}

/// Puts a pasted working in place of the entries, and marks it. Gives what is to be said of it.
fn take_in(text: &str, project: &str, design: &Rc<Design>, locale: Locale) -> Outcome<Vec<Message>> {
    let ((homework, pasted, told), id) =
        (Homework::from_paste(design.clone(), text, locale)?, attempt_id(project));
    PROGRESS.update(&|progress| {
        let attempt = progress.attempt_mut(&id);
        attempt.clear();
        pasted.entries().iter().for_each(|(key, text)| attempt.enter(key, text.clone()));
        progress.check(&id, &homework.exercise, None, locale);
    });
    Layout(homework.form, homework.passes).keep(project);
    if homework.design != *design {
        workspace::set_design(homework.design);
    }
    Ok(told)
}

fn editable(sheet: Sheet) -> Html {
    html! { <SheetScope sheet={Rc::new(sheet)} editable=true explains=false><Blocks /></SheetScope> }
}

#[component]
pub(super) fn HomeworkPage() -> Html {
    let (locale, open) = (use_locale(), use_workspace());
    use_title(msg!("homework-title"));
    let (redraw, typed, pastes) = (use_force_update(), use_state_eq(String::new), use_state(|| 0));
    let told = use_state_eq(|| Ok::<_, Message>(Vec::new()));
    let (id, Layout(form, passes)) = (attempt_id(&open.id), Layout::of(&open.id));
    let homework = use_memo((open.design.clone(), form, passes), |(design, ..)| {
        Homework::new(design.clone(), form, passes)
    });
    let around = use_memo((open.design.clone(), locale), |(design, _)| {
        let map = map_during(design, 0, 0, None)
            .ok()
            .map(|map| map.figure(msg!("quiz-map-assumed", unit = Dimension::Flow)));
        (settings_of(design).map(editable), map.map(Rc::new))
    });
    let checked = PROGRESS.current().attempt(&id).checked().cloned();
    // A working that only differs from the project gets an offer to follow it, and no verdict yet.
    let judged = use_memo((homework.clone(), checked, locale), |(homework, checked, _)| {
        let (homework, attempt) = (homework.as_ref().as_ref().ok()?, Attempt::handed_in(checked.clone()?));
        if let Some(offer) = homework.remedy(&attempt, locale) {
            return Some((editable(Sheet { blocks: vec![offer], ..Sheet::default() }), Html::default()));
        }
        let sheet = Rc::new(homework.conclusion(&attempt.marks_now(&homework.exercise, locale))?);
        Some((Html::default(), html! { <SheetScope {sheet} explains=false><Blocks /></SheetScope> }))
    });
    let (offer, conclusion) = (*judged).clone().unwrap_or_default();

    let lay_out = {
        let (project, redraw) = (open.id.clone(), redraw.clone());
        Callback::from(move |layout: Layout| {
            layout.keep(&project);
            redraw.force_update();
        })
    };
    let read = {
        let (open, typed, told, pastes) = (open.clone(), typed.clone(), told.setter(), pastes.clone());
        move |_| {
            let outcome = take_in(&typed, &open.id, &open.design, locale);
            if outcome.is_ok() {
                pastes.set(*pastes + 1);
                Timeout::new(0, || browser::bring_into_view(".homework .marks")).forget();
            }
            told.set(outcome);
        }
    };
    let set_typed = typed.setter();
    let forms = [(msg!("homework-tables"), Form::Tables), (msg!("homework-corrections"), Form::Corrections)];
    let counts = (1..=MOST_PASSES).map(|count| (msg!("homework-count", count = count), count));
    let ([first_flows, method], map) = &*around;
    let sheet = homework.as_ref().as_ref().map_or_else(|_| Rc::default(), |it| it.exercise.sheet.clone());
    let back = (msg!("lesson-back"), Route::lesson(&open.id, Some(Stage::HardyCross)).href());
    html! {
        <div class="lesson quiz homework">
            <SheetScope {sheet} explains=false class={classes!("page", map.is_some().then_some("with-figure"))}>
                <div class="intro">
                    <h1>{ locale.text(&msg!("homework-title")) }</h1>
                    <p class="hint"><bdi>{ locale.text(&open.title()) }</bdi></p>
                    <p class="lead">{ locale.text(&msg!("homework-lead")) }</p>
                </div>
                if let Some(figure) = map {
                    <div class="aside"><div class="beside"><FigureView figure={figure.clone()} most_height={380.0} bare=true /></div></div>
                }
                <div class="stack">
                    <details class="options first-flows" open={homework.is_err()}><summary>{ locale.text(&msg!("homework-my-first-flows")) }</summary>{ first_flows.clone() }</details>
                    { method.clone() }
                    <details class="options pasting">
                        <summary>{ locale.text(&msg!("homework-paste")) }</summary>
                        <div class="controls">
                            <label class="control wide">
                                <span>{ locale.text(&msg!("homework-paste-how")) }</span>
                                <textarea name="working" rows="5" dir="ltr" spellcheck="false" value={(*typed).clone()} oninput={move |event: InputEvent| set_typed.set(browser::value_of(&event))} />
                            </label>
                            <button class="button primary read" onclick={read}>{ locale.text(&msg!("homework-read")) }</button>
                        </div>
                    </details>
                    if let Err(cause) = &*told { { refusal(cause, locale) } }
                    <div class="controls">
                        { tabs(&msg!("homework-form"), forms, Some(form), &lay_out.reform(move |form| Layout(form, passes)), locale) }
                        { list((&msg!("homework-passes"), true), counts, &passes, &lay_out.reform(move |passes| Layout(form, passes)), locale) }
                    </div>
                    {
                        match &*homework {
                            Ok(homework) => html! { <AnswerSheet key={*pastes} exercise={homework.exercise.clone()} {id} on_marked={move |()| redraw.force_update()}>{ offer }</AnswerSheet> },
                            Err(cause) => refusal(cause, locale),
                        }
                    }
                    <div class="stack conclusion">
                        if let Ok(remarks) = &*told { { notice("tone-water", remarks, locale) } }
                        { conclusion }
                    </div>
                </div>
            </SheetScope>
            { pager(back, (msg!("nav-quiz"), Route::from(Page::Quiz).href()), locale) }
        </div>
    }
}
