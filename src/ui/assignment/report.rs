//! The class's report: its marks, the cells where it went wrong, and its commonest mistakes. Each of the
//! three can fill the screen, with no names.

use super::marks::MarksTable;
use crate::assignment::report::Tally;
use crate::assignment::roll::{Miss, Roll};
use crate::assignment::{Assignment, Part};
use crate::quiz::Blank;
use crate::text::{Locale, Message};
use crate::ui::choosers::{InNotation, tabs};
use crate::ui::hooks::use_locale;
use crate::ui::icon::Icon;
use crate::ui::practice::paper;
use crate::ui::sheet::SheetScope;
use crate::ui::{browser, projector};
use std::rc::Rc;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

/// As many as a slide holds.
const CELLS_LISTED: usize = 7;
const MISTAKES_PROJECTED: usize = 4;

#[derive(Clone, Copy, PartialEq)]
enum Topic {
    Marks,
    Cells,
    Mistakes,
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub assignment: Rc<Assignment>,
    pub roll: Roll,
    /// Takes a hand-in's place in the roll.
    pub on_remove: Option<Callback<usize>>,
}

fn bar<T>(tally: &Tally<T>, name: String, more: Html, locale: Locale) -> Html {
    html! {
        <li style={format!("--share:{:.0}%", tally.percent)}>
            <b>{ name }</b><span class="count">{ locale.text(&msg!("report-students", count = tally.students)) }</span><span class="bar"></span>{ more }
        </li>
    }
}

/// One topic, with no names in it.
fn chart(topic: Topic, roll: &Roll, parts: &[Part], is_projected: bool, locale: Locale) -> Html {
    let cell = |tally: &Tally<&Miss>| {
        let name = msg!(
            "report-cell-in",
            cell = tally.of.label.clone(),
            part = parts[tally.of.part].task.title.clone()
        );
        bar(tally, locale.text(&name), Html::default(), locale)
    };
    let mistake = |tally: &Tally<&Miss>| {
        let (mistake, told) = tally.of.cause.clone()?;
        let locale = locale.with_notation(parts[tally.of.part].task.exercise.notation);
        let case = match told == mistake.why() {
            true => msg!("report-case-at", cell = tally.of.label.clone()),
            false => msg!("report-case", cell = tally.of.label.clone(), told = told),
        };
        let more = html! { <p data-mistake={mistake.slug()}>{ locale.text(&mistake.why()) }{ " " }<span class="case">{ locale.text(&case) }</span></p> };
        Some(bar(tally, locale.text(&mistake.name()), more, locale))
    };
    let bars: Vec<Html> = match topic {
        Topic::Marks => {
            roll.bands().iter().map(|it| bar(it, locale.text(&it.of), Html::default(), locale)).collect()
        }
        Topic::Cells => roll.hardest_cells().iter().take(CELLS_LISTED).map(cell).collect(),
        Topic::Mistakes => {
            let most = if is_projected { MISTAKES_PROJECTED } else { usize::MAX };
            roll.commonest_mistakes().iter().take(most).filter_map(mistake).collect()
        }
    };
    html! {
        if bars.is_empty() {
            <p class="notice tone-good">{ locale.text(&if topic == Topic::Cells { msg!("report-no-cells") } else { msg!("report-no-mistakes") }) }</p>
        } else {
            <ol class={classes!("tallies", if topic == Topic::Marks { "tone-water" } else { "tone-bad" })}>{ for bars }</ol>
        }
    }
}

/// Each stage's own tables, with the number of students who got each cell wrong.
fn counts_in_tables(roll: &Roll, parts: &[Part], locale: Locale) -> Html {
    let cells = roll.hardest_cells();
    let of_part = |(number, part): (usize, &Part)| {
        let (exercise, locale) = (&part.task.exercise, locale.with_notation(part.task.exercise.notation));
        let tally = |blank: &Blank| cells.iter().find(|it| it.of.part == number && it.of.key == blank.key);
        let count = |blank: &Blank| match tally(blank) {
            Some(tally) => html! {
                <span class="heat missed tone-bad" data-wrong={blank.key.clone()} style={format!("--share:{:.0}%", tally.percent)}>{ locale.arg(&tally.students.into()) }</span>
            },
            None => html! { <span class="heat">{ "·" }</span> },
        };
        cells.iter().find(|it| it.of.part == number).filter(|_| part.is_stage())?;
        let counts: Vec<Html> = exercise.blanks.iter().map(count).collect();
        let outline = Rc::new(exercise.outline(&|blank| tally(blank).is_some()));
        Some(html! {
            <InNotation notation={locale.notation}>
                <SheetScope sheet={exercise.sheet.clone()} explains=false class="blocks counted">
                    <h3>{ locale.text(&msg!("report-counts-in", part = part.task.title.clone())) }</h3>
                    { paper(&outline, Rc::new(move |blank| counts[blank].clone()), &Html::default(), locale) }
                </SheetScope>
            </InNotation>
        })
    };
    parts.iter().enumerate().filter_map(of_part).collect()
}

#[component]
pub(super) fn Report(Props { assignment, roll, on_remove }: &Props) -> Html {
    let (locale, topic, is_projected) = (use_locale(), use_state_eq(|| Topic::Marks), use_state_eq(|| false));
    let parts =
        use_memo(assignment.clone(), |it| it.variant(1).map(|variant| variant.parts).unwrap_or_default());
    let dialog = use_node_ref();
    use_effect_with((dialog.clone(), *is_projected), |(dialog, is_projected)| {
        if let Some(dialog) = dialog.cast::<HtmlDialogElement>().filter(|_| *is_projected) {
            drop(dialog.show_modal());
        }
    });
    let topics = [
        (msg!("report-marks"), Topic::Marks),
        (msg!("report-cells"), Topic::Cells),
        (msg!("report-mistakes"), Topic::Mistakes),
    ];
    let choose = topic.setter();
    let tabs = tabs(
        &msg!("assignment-mark"),
        topics,
        Some(*topic),
        &Callback::from(move |it| choose.set(it)),
        locale,
    );
    let project = |wanted: bool| {
        let set = is_projected.setter();
        move || {
            if wanted {
                projector::fill_screen()
            } else {
                projector::release_screen()
            }
            set.set(wanted);
            gloo::timers::callback::Timeout::new(0, move || {
                browser::focus(if wanted {
                    ".projected .tabs [aria-pressed=true]"
                } else {
                    ".class-report .project"
                })
            })
            .forget();
        }
    };
    let (open, close, closed) = (project(true), project(false), project(false));
    let words = |message: Message| locale.text(&message);
    let summary = html! { <h3 class="summary">{ words(roll.summary(assignment.plan.students)) }</h3> };
    let chart = chart(*topic, roll, &parts, *is_projected, locale);
    let tables =
        if *topic == Topic::Cells { counts_in_tables(roll, &parts, locale) } else { Html::default() };
    html! {
        if *is_projected {
            <dialog ref={dialog} class="projected stack" aria-label={words(assignment.title())} onclose={move |_| closed()}>
                <div class="heading">{ tabs }<button class="icon-button" aria-label={words(msg!("report-close"))} onclick={move |_| close()}>{ Icon::CLOSE.html() }</button></div>
                { summary }{ chart }{ tables }
            </dialog>
        } else {
            <section class="stack class-report">
                { summary }
                <div class="heading no-print">{ tabs }<button class="button project" onclick={move |_| open()}>{ Icon::PROJECTOR.html() }{ words(msg!("report-project")) }</button></div>
                { chart }{ tables }
                if *topic == Topic::Marks { <MarksTable assignment={assignment.clone()} roll={roll.clone()} parts={parts.clone()} on_remove={on_remove.clone()} /> }
            </section>
        }
    }
}
