//! Saves a set of variants as Moodle XML.

use super::set_form::{SetForm, choose, chosen_count, chosen_set};
use crate::design::Outcome;
use crate::files::export::moodle;
use crate::quiz::Task;
use crate::text::{Locale, Message};
use crate::ui::choosers::InNotation;
use crate::ui::figure::FigureView;
use crate::ui::hooks::{use_locale, use_route};
use crate::ui::{browser, export::svg_text};
use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq)]
struct Saved {
    count: usize,
    warning: Option<Message>,
}

/// Each question with its drawing, in the order in which the stage has drawn them.
fn with_drawings<'a>(questions: &'a [Task], stage: &Element) -> Outcome<Vec<(&'a Task, Option<String>)>> {
    let mut drawings = browser::all_within(stage, ".picture svg").into_iter();
    let mut next = || drawings.next().as_ref().and_then(svg_text).ok_or(msg!("moodle-no-drawing"));
    questions
        .iter()
        .map(|question| Ok((question, question.figure.as_ref().map(|_| next()).transpose()?)))
        .collect()
}

#[derive(PartialEq, Properties)]
pub(crate) struct SaveProps {
    pub category: String,
    /// The file's name, without its ending.
    pub name: String,
    pub tasks: Callback<(), Outcome<Vec<Task>>>,
}

/// The button, and what comes of it.
#[component]
pub(crate) fn SaveForMoodle(props: &SaveProps) -> Html {
    let (locale, stage) = (use_locale(), use_node_ref());
    // A drawing takes its styles from the page, so the questions are drawn out of sight first.
    let staged = use_state_eq(Vec::<Task>::new);
    let outcome = use_state_eq(|| None::<Outcome<Saved>>);
    {
        let (stage, unstage, outcome) = (stage.clone(), staged.setter(), outcome.setter());
        let (file, category) = (format!("{}.xml", props.name), props.category.clone());
        use_effect_with((*staged).clone(), move |questions| {
            let Some(stage) = stage.cast::<Element>().filter(|_| !questions.is_empty()) else { return };
            outcome.set(Some(with_drawings(questions, &stage).map(|drawn| {
                let xml = moodle::write(&category, &drawn, locale);
                browser::download(&file, "application/xml", xml.as_bytes());
                Saved { count: drawn.len(), warning: moodle::size_warning(&xml) }
            })));
            unstage.set(Vec::new());
        });
    }
    let (stage_them, report, tasks) = (staged.setter(), outcome.setter(), props.tasks.clone());
    let save = move |_| match tasks.emit(()) {
        Ok(tasks) => stage_them.set(tasks),
        Err(cause) => report.set(Some(Err(cause))),
    };
    let notice = |tone: &'static str, text: &Message| html! { <p class={classes!("notice", tone)}>{ locale.text(text) }</p> };
    let told = outcome.as_ref().map(|outcome| match outcome {
        Ok(Saved { count, warning }) => html! {
            <div class="stack">{ notice("tone-good", &msg!("moodle-saved", count = *count)) }{ for warning.iter().map(|text| notice("tone-warn", text)) }</div>
        },
        Err(cause) => notice("tone-bad", cause),
    });
    let figures = staged.iter().filter_map(|question| {
        let (figure, notation) = (question.figure.clone()?, question.exercise.notation);
        Some(html! { <InNotation {notation}><FigureView {figure} width={560.0} bare=true /></InNotation> })
    });
    html! {
        <>
            <p><button class="button primary save" onclick={save}>{ locale.text(&msg!("moodle-save")) }</button></p>
            <div role="status">{ told }</div>
            <p class="hint">{ locale.text(&msg!("moodle-how")) }</p>
            <div ref={stage} class="offstage" aria-hidden="true">
                <ContextProvider<Locale> context={moodle::with_ascii_digits(locale)}>
                    { for figures }
                </ContextProvider<Locale>>
            </div>
        </>
    }
}

#[component]
pub(crate) fn MoodleExport() -> Html {
    let (locale, route) = (use_locale(), use_route());
    let category = use_state_eq(|| "Sabil".to_owned());
    let (set, count) = (chosen_set(&route), chosen_count(&route));
    let name = format!("sabil-{}", set.clone().map(|set| set.code()).unwrap_or_default());
    let tasks = move |()| {
        let variants = set.clone().inspect(|&set| choose(set))?.variants(count)?;
        Ok(variants.iter().flatten().map(|question| question.task()).collect())
    };
    let oninput = {
        let category = category.setter();
        move |event: InputEvent| category.set(browser::value_of(&event))
    };
    html! {
        <div class="moodle stack">
            <h2>{ locale.text(&msg!("moodle-title")) }</h2>
            <p class="prose">{ locale.text(&msg!("moodle-lead")) }</p>
            <p class="notice tone-warn">{ locale.text(&msg!("class-self-assessment")) }</p>
            <SetForm count_label={msg!("moodle-count")}>
                <label class="control"><span>{ locale.text(&msg!("moodle-category")) }</span><input type="text" name="category" dir="auto" maxlength="100" value={(*category).clone()} {oninput} /></label>
            </SetForm>
            <SaveForMoodle category={(*category).clone()} {name} {tasks} />
        </div>
    }
}
