//! Takes in the hand-ins, from files or pasted text, a few at a time so that the page keeps answering.

use super::report::Report;
use super::{OfAssignment, text_field};
use crate::assignment::Assignment;
use crate::assignment::hand_in::HandIn;
use crate::assignment::roll::Roll;
use crate::files::encoding::decode;
use crate::text::Message;
use crate::ui::browser;
use crate::ui::editor::notice;
use crate::ui::editor::opening::{bytes_of, files_in};
use crate::ui::hooks::use_locale;
use crate::ui::state::assignments;
use crate::ui::worker::{Pace, Task};
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

enum Source {
    File(File),
    Pasted(String),
    /// What this device kept from before.
    Stored,
}

/// The roll, and what there is to say of the last things that were dropped in.
#[derive(Clone, Default)]
struct Taken {
    roll: Roll,
    count: Option<Message>,
    remarks: Vec<Message>,
}

async fn take_in(
    mut roll: Roll,
    sources: Vec<Source>,
    assignment: &Assignment,
    on_progress: impl Fn(f64),
) -> Taken {
    let (mut pace, mut remarks, mut taken) = (Pace::new(), Vec::new(), 0usize);
    let is_new = !matches!(sources[..], [Source::Stored]);
    for (place, source) in sources.iter().enumerate() {
        let (name, text) = match source {
            Source::File(file) => (
                Message::verbatim(&file.name()),
                bytes_of(file).await.map(|it| decode(&it, None).0.into_owned()),
            ),
            Source::Pasted(text) => (msg!("hand-in-pasted"), Ok(text.clone())),
            Source::Stored => (msg!("hand-in-stored"), Ok(assignments::hand_ins(&assignment.code))),
        };
        let mut say =
            |words: Message| remarks.push(msg!("hand-in-from", source = name.clone(), told = words));
        let text = text.map_err(&mut say).ok();
        let count = text.as_deref().map(HandIn::count_in);
        if count == Some(0) && is_new {
            say(msg!("hand-in-none"));
        }
        for (within, found) in HandIn::find_all(text.as_deref().unwrap_or_default()).enumerate() {
            match found.and_then(|hand_in| roll.take(hand_in, assignment)) {
                Ok(remark) => {
                    taken += 1;
                    remark.into_iter().for_each(&mut say);
                }
                Err(cause) => say(cause),
            }
            let done = (place as f64 + within as f64 / count.unwrap_or(1) as f64) / sources.len() as f64;
            pace.give_way(|| on_progress(done)).await;
        }
    }
    if is_new && !assignments::keep_hand_ins(&assignment.code, &roll.text()) {
        remarks.push(msg!("hand-in-unsaved"));
    }
    Taken { roll, count: is_new.then(|| msg!("hand-in-taken", count = taken)), remarks }
}

#[component]
pub(super) fn Collecting(OfAssignment { assignment }: &OfAssignment) -> Html {
    let (locale, taken, typed) = (use_locale(), use_state(Taken::default), use_state_eq(String::new));
    let (working, done) = (use_state(|| None::<Task>), use_state_eq(|| 0.0));
    // What comes while the last lot is being marked waits for its turn.
    let waiting = use_mut_ref(|| vec![Source::Stored]);
    let redraw = use_force_update();
    let is_ready = working.is_none() && !waiting.borrow().is_empty();
    {
        let (assignment, waiting, roll) = (assignment.clone(), waiting.clone(), taken.roll.clone());
        let (taken, working, done) = (taken.setter(), working.setter(), done.setter());
        use_effect(move || {
            let (sources, finish) = (if is_ready { waiting.take() } else { Vec::new() }, working.clone());
            if !sources.is_empty() {
                working.set(Some(Task::start(async move {
                    taken.set(take_in(roll, sources, &assignment, |it| done.set(it)).await);
                    finish.set(None);
                })));
            }
        });
    }
    let add = Callback::from(move |sources: Vec<Source>| {
        waiting.borrow_mut().extend(sources);
        redraw.force_update();
    });
    let add_files = add.reform(|files: Vec<File>| files.into_iter().map(Source::File).collect());
    let onchange = add_files.reform(|event: Event| {
        let chooser = event.target_unchecked_into::<HtmlInputElement>();
        let files = files_in(chooser.files());
        chooser.set_value("");
        files
    });
    let ondrop = add_files.reform(|event: DragEvent| {
        event.prevent_default();
        files_in(event.data_transfer().and_then(|data| data.files()))
    });
    let (text, set_typed) = (typed.clone(), typed.setter());
    let add_typed = add.reform(move |_| {
        let pasted = Source::Pasted((*text).clone());
        text.set(String::new());
        vec![pasted]
    });
    let on_remove = {
        let (taken, code) = (taken.clone(), assignment.code.clone());
        move |place: usize| {
            let roll = taken.roll.without(place);
            assignments::keep_hand_ins(&code, &roll.text());
            taken.set(Taken { roll, ..Taken::default() });
        }
    };
    let field = html! { <textarea name="hand-ins" rows="2" dir="ltr" spellcheck="false" value={(*typed).clone()} oninput={move |event: InputEvent| set_typed.set(browser::value_of(&event))} /> };
    html! {
        <div class="stack collecting" {ondrop} ondragover={|event: DragEvent| event.prevent_default()} aria-busy={(working.is_some() || is_ready).then_some("true")}>
            <section class="card offer stack no-print">
                <p class="prose">{ locale.text(&msg!("hand-in-lead")) }</p>
                <div class="controls">
                    { text_field(msg!("hand-in-paste"), field, locale) }
                    <label class="button primary choose">{ locale.text(&msg!("hand-in-choose")) }<input class="unseen" type="file" name="hand-ins" multiple=true {onchange} /></label>
                    <button class="button take" disabled={typed.trim().is_empty()} onclick={add_typed}>{ locale.text(&msg!("hand-in-take-text")) }</button>
                </div>
                if working.is_some() { <div class="under-way"><progress value={done.to_string()} aria-label={locale.text(&msg!("assignment-mark"))} /></div> }
                { notice("tone-good", taken.count.as_slice(), locale) }
                { notice("tone-warn", &taken.remarks, locale) }
            </section>
            if !taken.roll.0.is_empty() { <Report assignment={assignment.clone()} roll={taken.roll.clone()} {on_remove} /> }
        </div>
    }
}
