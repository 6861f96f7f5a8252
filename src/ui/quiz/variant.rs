//! One student's sheet on paper, or its key.

use crate::quiz::Task;
use crate::text::{Locale, Message};
use crate::ui::choosers::InNotation;
use crate::ui::figure::FigureView;
use crate::ui::hooks::use_locale;
use crate::ui::practice::paper;
use crate::ui::sheet::{SheetScope, unit};
use crate::worksheet::CellId;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub number: usize,
    pub name: Option<String>,
    pub code: Message,
    pub tasks: Vec<Task>,
    pub is_key: bool,
    /// What stands before the questions.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub(crate) fn Variant(props: &Props) -> Html {
    let locale = use_locale();
    let part = |(place, question): (usize, &Task)| {
        let locale = locale.with_notation(question.exercise.notation);
        html! {
            <section class="part">
                <h4>{ locale.text(&msg!("class-question", number = place + 1, title = question.title.clone())) }{ " " }<span class="hint">{ locale.text(&question.caption) }</span></h4>
                <InNotation notation={locale.notation}>{ if props.is_key { answers(question, locale) } else { to_fill(question, locale) } }</InNotation>
            </section>
        }
    };
    let name = props
        .name
        .clone()
        .unwrap_or_else(|| if props.is_key { String::new() } else { locale.text(&msg!("class-name-blank")) });
    html! {
        <article class={classes!("variant", "card", props.is_key.then_some("key"), (!props.is_key && props.number > 1).then_some("print-page"))}>
            <header>
                <h3>{ locale.text(&msg!("class-variant", number = props.number)) }{ " " }<bdi class="student">{ name }</bdi></h3>
                <p class="hint">{ locale.text(&props.code) }</p>
            </header>
            { props.children.clone() }
            { for props.tasks.iter().enumerate().map(part) }
        </article>
    }
}

fn to_fill(question: &Task, locale: Locale) -> Html {
    let exercise = &question.exercise;
    let choice = exercise.choice.as_ref().map(|choice| html! {
        <ul class="to-tick">
            <li>{ locale.text(&exercise.sheet[choice.cell].label()) }</li>
            { for choice.options.iter().map(|option| html! { <li><bdi>{ locale.arg(option) }</bdi></li> }) }
        </ul>
    });
    html! {
        <SheetScope sheet={exercise.sheet.clone()} explains=false class="blocks">
            for words in &question.prompt { <p>{ locale.text(words) }</p> }
            { for question.figure.clone().map(|figure| html! { <FigureView {figure} width={520.0} most_height={330.0} bare=true /> }) }
            { paper(exercise, Rc::new(|_| html! { <span class="to-fill"></span> }), &Html::default(), locale) }
            { choice }
        </SheetScope>
    }
}

fn answers(question: &Task, locale: Locale) -> Html {
    let answer = |&id: &CellId| {
        let cell = &question.exercise.sheet[id];
        html! {
            <li data-answer={cell.key()}>
                <span class="name">{ locale.text(&question.exercise.label(id)) }</span>
                <bdi><b>{ locale.arg(&question.answer(id)) }</b>{ " " }{ unit(cell.quantity, locale) }</bdi>
            </li>
        }
    };
    html! { <ul class="givens">{ for question.answers.iter().map(answer) }</ul> }
}
