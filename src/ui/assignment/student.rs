//! `#/assignment`: the problem with the student's own numbers, its parts one by one, and the hand-in.

use super::handing_in::HandingIn;
use super::shelf::Shelf;
use super::{OfAssignment, for_student, refusal, text_field};
use crate::assignment::hand_in::LONGEST_NAME;
use crate::assignment::{Assignment, Part, Variant};
use crate::quiz::Blank;
use crate::text::{Locale, Message};
use crate::ui::browser;
use crate::ui::choosers::InNotation;
use crate::ui::figure::FigureView;
use crate::ui::hooks::{use_locale, use_route, use_title};
use crate::ui::practice::{AnswerSheet, store::Store};
use crate::ui::quiz::pager;
use crate::ui::route::{Page, Route};
use crate::ui::sheet::{Blocks, SheetScope, statement};
use crate::ui::state::{assignments, drafts};
use crate::worksheet::block::Block;
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub(crate) fn AssignmentPage() -> Html {
    let (locale, route) = (use_locale(), use_route());
    let opened = use_memo(route.view.clone().with("part", ""), |view| match view.get("code") {
        Some(code) => Some(assignments::open(code)),
        None => view.get("a").map(|_| Assignment::from_link(view).map(assignments::keep)),
    });
    // A link gives way to the short address, once that will open again.
    use_effect_with(opened.clone(), move |opened| {
        if let Some(Ok(assignment)) = &**opened
            && route.view.get("code").is_none()
            && assignments::is_stored(&assignment.code)
        {
            Route { language: route.language, ..for_student(&assignment.code) }.replace();
        }
    });
    let assignment = opened.iter().flatten().next();
    use_title(assignment.map_or(msg!("assignment-yours"), |assignment| assignment.title()));
    match assignment {
        Some(assignment) => {
            html! { <Working key={assignment.code.clone()} assignment={assignment.clone()} /> }
        }
        None => html! {
            <div class="page narrow">
                <h1>{ locale.text(&msg!("assignment-yours")) }</h1>
                if let Some(Err(cause)) = &*opened { { refusal(cause, locale) } }
                <Shelf is_teacher=false />
            </div>
        },
    }
}

pub(super) fn teachers_words(assignment: &Assignment, locale: Locale) -> Html {
    assignment
        .statement()
        .map(|words| html! { <p class="said" dir="auto">{ locale.text(&words) }</p> })
        .collect()
}

/// What is given and asked, with the drawing and the tables of data.
pub(super) fn problem_of(variant: &Variant, locale: Locale) -> Html {
    let Some(problem) = &variant.problem else { return Html::default() };
    let mut sheet = problem.sheet.clone();
    sheet.blocks.splice(..0, sheet.figure.take().map(Block::Figure));
    html! {
        <InNotation notation={variant.notation}>
            <SheetScope sheet={Rc::new(sheet)} explains=false class="stack problem">{ statement(problem, locale.with_notation(variant.notation)) }<Blocks /></SheetScope>
        </InNotation>
    }
}

#[component]
fn Working(OfAssignment { assignment }: &OfAssignment) -> Html {
    let (locale, route, redraw) = (use_locale(), use_route(), use_force_update());
    let [name_draft, number_draft] = ["name", "number"].map(|it| format!("{}/{it}", assignment.code));
    let [name, number] = [&name_draft, &number_draft].map(|draft| drafts::get(draft).unwrap_or_default());
    let variant =
        use_memo(assignment.read_number(&number), |number| assignment.variant(number.clone()?).map(Rc::new));
    let parts = variant.as_ref().as_ref().map_or(&[][..], |variant| &variant.parts);
    // The problem comes first, and the hand-in last.
    let last = if parts.is_empty() { 0 } else { parts.len() + 1 };
    let page = route.view.number("part").unwrap_or(0).min(last);
    use_effect_with(page, |_| {
        browser::focus("main");
        gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
        browser::bring_into_view(".rail [aria-current]");
    });
    let href = |page: usize| route.clone().with("part", page).href();
    let tab = |(other, title): (usize, Message)| {
        html! { <li><a href={href(other)} aria-current={(other == page).then_some("step")}>{ locale.text(&title) }</a></li> }
    };
    let titles = parts
        .iter()
        .map(|part| part.task.title.clone())
        .chain((last > 0).then(|| msg!("assignment-hand-in")));
    let keep = |draft: String| {
        let redraw = redraw.clone();
        move |event: InputEvent| {
            drafts::set(&draft, Some(&browser::value_of(&event)));
            redraw.force_update();
        }
    };
    let name_field = html! { <input type="text" name="name" dir="auto" autocomplete="name" maxlength={LONGEST_NAME.to_string()} value={name.clone()} oninput={keep(name_draft)} /> };
    let name_field = text_field(msg!("assignment-your-name"), name_field, locale);
    let number_field = html! { <input type="text" name="number" dir="ltr" inputmode="numeric" autocomplete="off" maxlength="12" value={number.clone()} oninput={keep(number_draft)} /> };
    let content = match (&*variant, page.checked_sub(1).map(|place| parts.get(place))) {
        (Ok(variant), Some(Some(part))) => {
            html! { <InNotation key={page} notation={part.task.exercise.notation}><PartView assignment={assignment.clone()} part={part.clone()} id={variant.attempt_id(part)} /></InNotation> }
        }
        (Ok(variant), Some(None)) => {
            html! { <HandingIn assignment={assignment.clone()} variant={variant.clone()} {name}>{ name_field }</HandingIn> }
        }
        _ => html! {
            <div class="page">
                <div class="intro"><h1><bdi>{ &assignment.plan.title }</bdi></h1>{ teachers_words(assignment, locale) }</div>
                <div class="card controls who">
                    { name_field }
                    { text_field(msg!("assignment-your-number", most = assignment.plan.students), number_field, locale) }
                    <p class="hint">{ locale.text(&msg!("assignment-number-why")) }</p>
                </div>
                {
                    match &*variant {
                        Ok(variant) => problem_of(variant, locale),
                        Err(_) if number.trim().is_empty() => Html::default(),
                        Err(cause) => refusal(cause, locale),
                    }
                }
            </div>
        },
    };
    let leave = (msg!("nav-quiz"), Route::from(Page::Quiz).href());
    let back = page.checked_sub(1).map_or(leave.clone(), |before| (msg!("lesson-back"), href(before)));
    html! {
        <div class="lesson quiz assignment">
            if last > 0 {
                <nav class="rail" aria-label={locale.text(&assignment.title())}><ol>{ for [msg!("problem-title")].into_iter().chain(titles).enumerate().map(tab) }</ol></nav>
            }
            <key="page">{ content }</>
            if last > 0 { { pager(back, if page < last { (msg!("lesson-next"), href(page + 1)) } else { leave }, locale) } }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct PartProps {
    assignment: Rc<Assignment>,
    part: Part,
    /// The name under which the attempt is stored.
    id: String,
}

#[component]
fn PartView(PartProps { assignment, part, id }: &PartProps) -> Html {
    let (locale, task) = (use_locale(), &part.task);
    html! {
        <SheetScope sheet={task.exercise.sheet.clone()} explains=false class={classes!("page", task.figure.is_some().then_some("with-figure"))}>
            <div class="intro">
                <h1>{ locale.text(&task.title) }</h1>
                for words in &task.prompt { <p class="lead">{ locale.text(words) }</p> }
                <p class="prose">
                    { locale.text(&msg!("assignment-fill-in")) }
                    if task.exercise.blanks.iter().any(Blank::is_from_earlier) { { " " }{ locale.text(&msg!("assignment-earlier")) } }
                </p>
            </div>
            if let Some(figure) = &task.figure {
                <div class="aside"><div class="beside"><FigureView figure={figure.clone()} most_height={430.0} bare=true /></div></div>
            }
            <AnswerSheet exercise={task.exercise.clone()} id={id.clone()} store={Store::of_assignment(&assignment.code)} is_exam={!assignment.plan.allows_checking} />
        </SheetScope>
    }
}
