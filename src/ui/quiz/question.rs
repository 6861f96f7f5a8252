//! One question, with its drawing beside it.

use super::{Refusal, at_level, fresh};
use crate::design::project::Stage;
use crate::quiz::{Question, QuestionId};
use crate::text::{Locale, Message};
use crate::ui::choosers::InNotation;
use crate::ui::figure::FigureView;
use crate::ui::guide::route_to;
use crate::ui::hooks::{use_locale, use_route, use_title};
use crate::ui::icon::Icon;
use crate::ui::practice::AnswerSheet;
use crate::ui::route::{Page, Route};
use crate::ui::sheet::SheetScope;
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub(super) fn QuestionPage() -> Html {
    let (locale, route) = (use_locale(), use_route());
    let question = use_memo(QuestionId::read(&route.view), |id| Question::new(id.clone()?).map(Rc::new));
    let question = match &*question {
        Ok(question) => question.clone(),
        Err(cause) => return html! { <Refusal cause={cause.clone()} /> },
    };
    let id = question.id;
    let back = match route.view.get("project").zip(route.view.get("chapter").and_then(Stage::from_slug)) {
        Some((project, stage)) => (msg!("guide-back"), route_to(project, Some(stage)).href()),
        None => (msg!("quiz-all-skills"), at_level(id.level).href()),
    };
    html! {
        <div class="lesson quiz">
            <QuestionView {question} id={id.query()} caption={id.caption()} is_exam=false />
            { pager(back, (msg!("quiz-another"), fresh(id.kind, id.level)), locale) }
        </div>
    }
}

/// Each link is its name and its address.
pub(crate) fn pager(back: (Message, String), on: (Message, String), locale: Locale) -> Html {
    html! {
        <nav class="pager" aria-label={locale.text(&msg!("nav-quiz"))}>
            <a class="button" rel="prev" href={back.1}>{ Icon::BACK.mirrored() }{ locale.text(&back.0) }</a>
            <a class="button" rel="next" href={on.1}>{ locale.text(&on.0) }{ Icon::ON.mirrored() }</a>
        </nav>
    }
}

#[derive(Clone, PartialEq, Properties)]
pub(super) struct Props {
    pub question: Rc<Question>,
    /// The name under which the attempt is stored.
    pub id: String,
    pub caption: Message,
    pub is_exam: bool,
}

#[component]
pub(super) fn QuestionView(props: &Props) -> Html {
    html! { <InNotation notation={props.question.exercise.notation}><Asked ..props.clone() /></InNotation> }
}

#[component]
fn Asked(props: &Props) -> Html {
    let (locale, question) = (use_locale(), &props.question);
    let kind = question.id.kind;
    use_title(kind.title());
    let handbook = question
        .page
        .as_ref()
        .map(|page| (msg!("quiz-read-page"), Route::from(Page::Handbook).with("page", page)));
    let lesson =
        kind.lesson().map(|(example, stage)| (msg!("quiz-read-lesson"), Route::lesson(example, Some(stage))));
    let reading = handbook.or(lesson).filter(|_| !props.is_exam);
    html! {
        <SheetScope key={props.id.clone()} sheet={question.exercise.sheet.clone()} class={classes!("page", question.figure.is_some().then_some("with-figure"))}>
            <div class="intro">
                <p class="hint">
                    <span>{ locale.text(&props.caption) }</span>
                    if let Some((name, route)) = reading { <a class="read" href={route.href()}>{ Icon::BOOK.html() }{ locale.text(&name) }</a> }
                </p>
                <h1>{ locale.text(&kind.title()) }</h1>
                <p class="lead">{ locale.text(&question.prompt) }</p>
            </div>
            if let Some(figure) = &question.figure {
                <div class="aside"><div class="beside"><FigureView figure={figure.clone()} most_height={430.0} bare=true /></div></div>
            }
            <AnswerSheet exercise={question.exercise.clone()} id={props.id.clone()} {kind} is_exam={props.is_exam} />
        </SheetScope>
    }
}
