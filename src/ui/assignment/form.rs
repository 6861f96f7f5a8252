//! The teacher turns the open project into an assignment. What is chosen is kept as a draft.

use super::{for_teacher, refusal, text_field};
use crate::assignment::making::Making;
use crate::assignment::varying::{PERCENTS, on_offer};
use crate::assignment::{Assignment, LONGEST_STATEMENT, LONGEST_TITLE, Plan, stages_on_offer};
use crate::design::project::Stage;
use crate::design::{Design, Outcome};
use crate::quiz::class_set::ClassSet;
use crate::quiz::{Manner, passes::MOST_PASSES};
use crate::text::{Locale, Message, plain_digits};
use crate::ui::browser;
use crate::ui::choosers::list;
use crate::ui::hooks::{use_locale, use_workspace};
use crate::ui::quiz::{kinds_and_level, random_seed};
use crate::ui::state::{assignments, drafts};
use crate::ui::worker::{Pace, Task};
use crate::worksheet::Cell;
use std::rc::Rc;
use yew::prelude::*;

/// More inputs of one quantity vary together, or not at all.
const MOST_LISTED: usize = 30;

type Edit = Box<dyn Fn(&mut Plan)>;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    /// Takes the assignment's code, and what is to be said of it.
    pub on_made: Callback<(String, Message)>,
}

async fn make(plan: Plan, design: Rc<Design>, on_progress: impl Fn(f64)) -> Outcome<(Assignment, Message)> {
    let (mut making, mut pace) = (Making::start(plan, design)?, Pace::new());
    while making.done() < 1.0 {
        making.check_next()?;
        pace.give_way(|| on_progress(making.done())).await;
    }
    making.finish()
}

fn tick(name: String, label: String, checked: bool, onchange: Callback<Event>) -> Html {
    html! { <label><input type="checkbox" {name} {checked} {onchange} /><bdi>{ label }</bdi></label> }
}

/// One quantity: whether it varies, by how much, and at which of its places.
fn varying(group: &[Cell], plan: &Plan, edit: &Callback<Edit>, locale: Locale) -> Html {
    let keys: Rc<[String]> = group.iter().map(Cell::key).collect();
    let chosen = plan.varied_among(&keys).cloned();
    let set = edit.reform(move |(percent, cells): (u8, Vec<String>)| -> Edit {
        let keys = keys.clone();
        Box::new(move |plan| plan.vary(&keys, percent, cells.clone()))
    });
    let (quantity, all) =
        (group[0].quantity, group.iter().map(Cell::key).filter(|_| chosen.is_none()).collect::<Vec<_>>());
    let switch = tick(
        format!("vary-{}", quantity.name()),
        locale.text(&quantity.label()),
        chosen.is_some(),
        set.reform(move |_| (PERCENTS[2], all.clone())),
    );
    let Some(chosen) = chosen else { return html! { <li>{ switch }</li> } };
    let place = |cell: &Cell| {
        let (key, percent) = (cell.key(), chosen.percent);
        let is_on = chosen.cells.contains(&key);
        let toggled: Vec<String> =
            group.iter().map(Cell::key).filter(|it| chosen.cells.contains(it) != (*it == key)).collect();
        let name =
            cell.place.label.as_deref().map_or_else(|| locale.text(&cell.label()), |name| locale.arg(name));
        tick(key, name, is_on, set.reform(move |_| (percent, toggled.clone())))
    };
    let (percents, cells) =
        (PERCENTS.map(|it| (msg!("assignment-by", percent = usize::from(it)), it)), chosen.cells.clone());
    let label = msg!("assignment-by-how-much", what = quantity.label());
    html! {
        <li>
            { switch }
            { list((&label, true), percents, &chosen.percent, &set.reform(move |percent| (percent, cells.clone())), locale) }
            if (2..=MOST_LISTED).contains(&group.len()) { <div class="places">{ for group.iter().map(place) }</div> }
        </li>
    }
}

#[component]
pub(super) fn PlanForm(props: &Props) -> Html {
    let (locale, open, redraw) = (use_locale(), use_workspace(), use_force_update());
    let (working, done, fault) =
        (use_state(|| None::<Task>), use_state_eq(|| 0.0), use_state_eq(|| None::<Message>));
    let (draft, seed) = (format!("{}/assignment-1", open.id), *use_memo((), |_| random_seed()));
    let stages = use_memo(open.design.clone(), |design| stages_on_offer(design));
    let plan = Plan::from_draft(&drafts::get(&draft).unwrap_or_default(), &stages, seed);
    let offered =
        use_memo((open.design.clone(), plan.stages.clone()), |(design, stages)| on_offer(design, stages));
    let edit = {
        let (plan, working, fault) = (plan.clone(), working.setter(), fault.setter());
        Callback::from(move |change: Edit| {
            let mut plan = plan.clone();
            change(&mut plan);
            drafts::set(&draft, Some(&plan.draft()));
            working.set(None);
            fault.set(None);
            redraw.force_update();
        })
    };
    let typing = |set: fn(&mut Plan, String)| {
        edit.reform(move |event: InputEvent| -> Edit {
            let text = browser::value_of(&event);
            Box::new(move |plan| set(plan, text.clone()))
        })
    };
    let stage = |stage: Stage| {
        let toggle = edit.reform(move |_| -> Edit { Box::new(move |plan| plan.toggle(stage)) });
        tick(
            format!("stage-{}", stage.slug()),
            locale.text(&stage.title()),
            plan.stages.contains(&stage),
            toggle,
        )
    };
    let counts = (1..=MOST_PASSES).map(|count| (msg!("homework-count", count = count), count));
    let set_passes = edit.reform(|passes: usize| -> Edit { Box::new(move |plan| plan.passes = passes) });
    let manner = Manner::of(&open.design.project);
    let set_questions = edit.reform(move |set: ClassSet| -> Edit {
        Box::new(move |plan| plan.questions = set.set_in(manner).code())
    });
    let toggle_checking = edit.reform(|_| -> Edit { Box::new(|plan| plan.allows_checking ^= true) });
    let toggle_formulas = edit.reform(|_| -> Edit { Box::new(|plan| plan.hides_formulas ^= true) });
    let start = {
        let (plan, design, on_made) =
            (plan.clone().within(&offered), open.design.clone(), props.on_made.clone());
        let (working, done, fault) = (working.setter(), done.setter(), fault.setter());
        move |_| {
            let (done, on_made, finish, fault) =
                (done.clone(), on_made.clone(), working.clone(), fault.clone());
            let made = make(plan.clone(), design.clone(), move |it| done.set(it));
            working.set(Some(Task::start(async move {
                match made.await {
                    Ok((assignment, told)) => {
                        let code = assignments::keep(assignment).code.clone();
                        for_teacher(&code).go();
                        on_made.emit((code, told));
                        gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
                    }
                    Err(cause) => fault.set(Some(cause)),
                }
                finish.set(None);
            })));
        }
    };
    let title = html! { <input type="text" name="title" dir="auto" maxlength={LONGEST_TITLE.to_string()} value={plan.title.clone()} oninput={typing(|plan, text| plan.title = text)} /> };
    let statement = html! { <textarea name="statement" dir="auto" rows="3" maxlength={LONGEST_STATEMENT.to_string()} value={plan.statement.clone()} oninput={typing(|plan, text| plan.statement = text)} /> };
    let students = html! {
        <input type="text" name="students" dir="ltr" inputmode="numeric" maxlength="4" value={Some(plan.students).filter(|&it| it > 0).map(|it| it.to_string()).unwrap_or_default()}
            oninput={typing(|plan, text| plan.students = plain_digits(&text).trim().parse().unwrap_or(0))} />
    };
    let (cancel, words) = (working.setter(), |message: Message| locale.text(&message));
    html! {
        <section class="set-form plan card stack">
            <h2>{ words(msg!("assignment-new")) }</h2>
            <p class="prose">{ words(msg!("assignment-lead")) }</p>
            { text_field(msg!("assignment-title"), title, locale) }
            { text_field(msg!("assignment-statement"), statement, locale) }
            <fieldset>
                <legend>{ words(msg!("assignment-stages")) }</legend>
                <div class="stages">{ for stages.iter().copied().map(stage) }</div>
                if plan.stages.contains(&Stage::HardyCross) { <div class="controls">{ list((&msg!("homework-passes"), false), counts, &plan.passes, &set_passes, locale) }</div> }
            </fieldset>
            if !offered.is_empty() {
                <fieldset>
                    <legend>{ words(msg!("assignment-varied")) }</legend>
                    <ul class="varied">{ for offered.iter().map(|group| varying(group, &plan, &edit, locale)) }</ul>
                </fieldset>
            }
            if let Ok(set) = plan.class_set() {
                <details class="options">
                    <summary>{ words(msg!("assignment-questions", count = set.kinds().count())) }</summary>
                    <div class="stack">{ kinds_and_level(set, &set_questions, locale) }</div>
                </details>
            }
            { text_field(msg!("class-size"), students, locale) }
            <label class="switch"><input type="checkbox" role="switch" name="formulas" checked={!plan.hides_formulas} onchange={toggle_formulas} />{ words(msg!("assignment-give-formulas")) }</label>
            <label class="switch"><input type="checkbox" role="switch" name="checking" checked={plan.allows_checking} onchange={toggle_checking} />{ words(msg!("assignment-allow-checking")) }</label>
            <p class="notice tone-warn">{ words(msg!("assignment-not-secure")) }</p>
            <p class="actions">
                <button class="button primary make" disabled={working.is_some()} onclick={start}>{ words(msg!("assignment-make")) }</button>
                if working.is_some() { <button class="button" onclick={move |_| cancel.set(None)}>{ words(msg!("job-cancel")) }</button> }
            </p>
            if working.is_some() { <div class="under-way"><progress value={done.to_string()} aria-label={words(msg!("assignment-checking"))} /><p>{ words(msg!("assignment-checking")) }</p></div> }
            { for fault.iter().map(|cause| refusal(cause, locale)) }
        </section>
    }
}
