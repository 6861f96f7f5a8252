//! An exercise with fields for its blanks. Every entry is stored as it is typed.

use super::at_hand::AtHand;
use super::fields::Work;
use super::store::{PROGRESS, Store};
use super::{feedback, keys, paper};
use crate::files::tables::pasted_rows;
use crate::quiz::progress::Progress;
use crate::quiz::{Exercise, Kind, Marks};
use crate::text::{Locale, Message, negated};
use crate::ui::figure::FigureView;
use crate::ui::sheet::Blocks;
use crate::ui::{browser, hooks::use_locale};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub(crate) struct Props {
    pub exercise: Rc<Exercise>,
    /// The name under which the attempt is stored.
    pub id: String,
    /// The skill that it counts towards. A lesson's table has none.
    #[prop_or_default]
    pub kind: Option<Kind>,
    /// Gives no marks and no hints until it is handed in.
    #[prop_or_default]
    pub is_exam: bool,
    /// Buttons beside the table's title.
    #[prop_or_default]
    pub actions: Html,
    #[prop_or(PROGRESS)]
    pub store: Store,
    /// Called when it is marked or emptied.
    #[prop_or_default]
    pub on_marked: Callback<()>,
    /// What stands just before the marks.
    #[prop_or_default]
    pub children: Html,
}

fn blank_of(event: &Event) -> Option<usize> {
    browser::closest(event, "[data-blank]")?.get_attribute("data-blank")?.parse().ok()
}

/// What a keystroke, a paste or the ± button puts into which blanks.
fn entries(event: &Event, work: &Work) -> Option<Vec<(usize, String)>> {
    let place = blank_of(event).filter(|_| !work.attempt.shows_working)?;
    match event.type_().as_str() {
        "input" => Some(vec![(place, browser::value_of(event))]),
        "paste" => {
            let text = event.dyn_ref::<web_sys::ClipboardEvent>()?.clipboard_data()?.get_data("text").ok()?;
            text.trim().contains(['\n', '\t']).then(|| {
                event.prevent_default();
                work.exercise.paste(place, &pasted_rows(&text), work.locale)
            })
        }
        _ => {
            browser::closest(event, ".negate")?;
            Some(vec![(place, negated(work.attempt.text(&work.exercise.blanks.get(place)?.key)))])
        }
    }
}

#[component]
pub(crate) fn AnswerSheet(props: &Props) -> Html {
    let (locale, redraw, root) = (use_locale(), use_force_update(), use_node_ref());
    // The blank that is being helped with, and how many of its hints are shown.
    let helped = use_state_eq(|| None::<(usize, usize)>);
    let focused = use_state_eq(|| None::<usize>);
    let pasted = use_state_eq(|| None::<usize>);
    let (exercise, attempt) = (&props.exercise, props.store.current().attempt(&props.id));
    let is_open = !attempt.shows_working;
    // An exam has no hints, and a long working is slow to mark at each key.
    let now = (!props.is_exam).then(|| attempt.marks_now(exercise, locale));
    let next_to_do = now.as_ref().and_then(Marks::next_to_do);
    let shown = helped.filter(|&(blank, _)| is_open && next_to_do == Some(blank));
    let hints =
        shown.zip(now).map(|((blank, _), now)| exercise.hints(blank, &now, locale)).unwrap_or_default();
    let work = Rc::new(Work {
        exercise: exercise.clone(),
        marks: attempt.marks_checked(exercise, locale).filter(|_| is_open || attempt.is_begun()),
        attempt,
        hinted: shown.map(|(blank, _)| blank),
        locale,
    });

    let on_entry = {
        let (work, props, redraw, pasted) = (work.clone(), props.clone(), redraw.clone(), pasted.setter());
        Callback::from(move |event: Event| {
            let Some(entries) = entries(&event, &work) else { return };
            props.store.update(&|progress| {
                let attempt = progress.attempt_mut(&props.id);
                entries
                    .iter()
                    .for_each(|(place, text)| attempt.enter(&work.exercise.blanks[*place].key, text.clone()));
            });
            pasted.set((event.type_() == "paste").then_some(entries.len()));
            redraw.force_update();
        })
    };
    // The ± button leaves the focus, and so a phone's keyboard, where they are.
    let onmousedown = |event: MouseEvent| {
        browser::closest(&event, ".negate").into_iter().for_each(|_| event.prevent_default())
    };
    let onkeydown = move |event: KeyboardEvent| {
        keys::move_by(&event, locale.language.is_right_to_left());
    };

    let button = |class: &'static str, label: Message, is_on: bool, action: Callback<()>| {
        html! {
            <button class={classes!("button", class)} aria-disabled={(!is_on).to_string()} onclick={move |_| if is_on { action.emit(()) }}>{ locale.text(&label) }</button>
        }
    };
    let storing = |change: fn(&mut Progress, &Props, Locale)| {
        let (props, redraw, helped) = (props.clone(), redraw.clone(), helped.setter());
        Callback::from(move |()| {
            props.store.update(&|progress| change(progress, &props, locale));
            helped.set(None);
            props.on_marked.emit(());
            redraw.force_update();
        })
    };
    let mut buttons = Vec::new();
    if !props.is_exam {
        let check = storing(|progress, of, locale| progress.check(&of.id, &of.exercise, of.kind, locale));
        buttons.push(button("primary check", msg!("quiz-check"), is_open, check));
        let (count, help) = (shown.map_or(0, |(_, count)| count), helped.setter());
        let next =
            next_to_do.map(|blank| (blank, count + 1)).filter(|_| is_open && count < hints.len().max(1));
        let label = if count == 0 { msg!("quiz-hint") } else { msg!("quiz-next-hint") };
        buttons.push(button("help", label, next.is_some(), Callback::from(move |()| help.set(next))));
        let reveal = storing(|progress, of, locale| {
            of.kind.into_iter().for_each(|kind| progress.close(&of.id, &of.exercise, kind, locale))
        });
        buttons.extend(props.kind.map(|_| button("reveal", msg!("quiz-show-working"), is_open, reveal)));
        let clear = storing(|progress, of, _| progress.attempt_mut(&of.id).clear());
        // The stages of an assignment share one attempt, and one tap must not empty them all.
        if props.store == PROGRESS {
            buttons.push(button("clear", msg!("quiz-clear"), work.attempt.is_begun() || !is_open, clear));
        }
    }
    let go_to_wrong = work
        .marks
        .as_ref()
        .and_then(Marks::first_wrong)
        .filter(|_| is_open && exercise.blanks.len() > 1)
        .map(|place| {
            let root = root.clone();
            let go = move |()| {
                let fields = root
                    .cast::<Element>()
                    .map(|root| browser::all_within(&root, &format!("[data-blank=\"{place}\"] input")));
                fields.iter().flatten().take(1).for_each(keys::select);
            };
            button("small go", msg!("quiz-go-to-cell"), true, go.into())
        });
    let remark =
        pasted.map(
            |count| if count == 0 { msg!("quiz-pasted-nothing") } else { msg!("quiz-pasted", count = count) },
        );
    let (on_focus, on_blur) = (focused.setter(), focused.setter());
    let onfocusin = move |event: FocusEvent| {
        on_focus.set(browser::closest(&event, ".blank").and_then(|_| blank_of(&event)))
    };
    let fields = work.clone();
    html! {
        <div ref={root} class="answers blocks" oninput={on_entry.reform(|event: InputEvent| event.into())} onclick={on_entry.reform(|event: MouseEvent| event.into())}
            onpaste={on_entry} {onmousedown} {onkeydown} {onfocusin} onfocusout={move |_| on_blur.set(None)}>
            { paper(exercise, Rc::new(move |place| fields.field(place)), &props.actions, locale) }
            if let Some(blank) = focused.filter(|&blank| is_open && blank < exercise.blanks.len()) {
                <AtHand exercise={exercise.clone()} attempt={work.attempt.clone()} {blank} />
            }
            { work.choice() }
            <div class="actions">{ for buttons }</div>
            <div class="told" role="status">
                { for remark.into_iter().chain(props.store.trouble()).map(|remark| html! { <p class="hint">{ locale.text(&remark) }</p> }) }
            </div>
            <div class="told" role="status">
                { shown.map(|(blank, count)| feedback::hints(exercise.label(exercise.blanks[blank].cell), &hints[..count.min(hints.len())], locale)) }
            </div>
            { props.children.clone() }
            <div class="told marks" role="status">{ work.marks.as_ref().map(|marks| feedback::report(exercise, &work.attempt, marks, locale)) }</div>
            { go_to_wrong.unwrap_or_default() }
            if !is_open {
                <h2>{ locale.text(&msg!("quiz-working")) }</h2>
                <Blocks />
                { for exercise.sheet.figure.clone().map(|figure| html! { <FigureView {figure} most_height={380.0} bare=true /> }) }
            }
        </div>
    }
}
