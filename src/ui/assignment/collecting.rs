//! Takes in the hand-ins, from files or pasted text, a few at a time so that the page keeps answering.

use super::report::Report;
use super::{OfAssignment, text_field};
use crate::assignment::Assignment;
use crate::assignment::hand_in::HandIn;
use crate::assignment::roll::Roll;
use crate::design::Outcome;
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

/// A text that may hold hand-ins.
struct Source {
    name: Message,
    text: Outcome<String>,
    /// False for what this device kept from before.
    is_new: bool,
}

impl Source {
    async fn of_file(file: &File) -> Self {
        let text = bytes_of(file).await.map(|it| decode(&it, None).0.into_owned());
        Self { name: Message::verbatim(&file.name()), text, is_new: true }
    }

    fn pasted(text: &str) -> Self {
        Self { name: msg!("hand-in-pasted"), text: Ok(text.to_string()), is_new: true }
    }

    fn stored(code: &str) -> Self {
        Self { name: msg!("hand-in-stored"), text: Ok(assignments::hand_ins(code)), is_new: false }
    }
}

/// Stores them as they came, so that a teacher who leaves before they are marked loses none.
fn keep_unmarked(code: &str, sources: &[Source]) {
    let texts = sources.iter().filter_map(|source| source.text.as_deref().ok());
    let stored = assignments::hand_ins(code);
    let all: Vec<_> =
        [stored.as_str()].into_iter().chain(texts.filter(|it| HandIn::count_in(it) > 0)).collect();
    assignments::keep_hand_ins(code, &all.join("\n"));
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
    let is_new = sources.iter().any(|source| source.is_new);
    for (place, source) in sources.iter().enumerate() {
        let mut say =
            |words: Message| remarks.push(msg!("hand-in-from", source = source.name.clone(), told = words));
        let text = source.text.clone().map_err(&mut say).ok();
        let count = text.as_deref().map(HandIn::count_in);
        if count == Some(0) && source.is_new {
            say(msg!("hand-in-none"));
        }
        for (within, found) in HandIn::find_all(text.as_deref().unwrap_or_default()).enumerate() {
            match found.and_then(|hand_in| roll.take(hand_in, assignment)) {
                Ok(remark) => {
                    taken += usize::from(source.is_new);
                    remark.into_iter().for_each(&mut say);
                }
                Err(cause) => say(cause),
            }
            let done = (place as f64 + within as f64 / count.unwrap_or(1) as f64) / sources.len() as f64;
            pace.give_way(|| on_progress(done)).await;
        }
    }
    Taken { roll, count: is_new.then(|| msg!("hand-in-taken", count = taken)), remarks }
}

#[component]
pub(super) fn Collecting(OfAssignment { assignment }: &OfAssignment) -> Html {
    let (locale, taken, typed) = (use_locale(), use_state(Taken::default), use_state_eq(String::new));
    let (working, done) = (use_state(|| None::<Task>), use_state_eq(|| 0.0));
    // What comes while the last lot is being marked waits for its turn.
    let waiting = use_mut_ref(|| vec![Source::stored(&assignment.code)]);
    let redraw = use_force_update();
    let is_ready = working.is_none() && !waiting.borrow().is_empty();
    let is_busy = working.is_some() || is_ready;
    {
        let (assignment, waiting, roll) = (assignment.clone(), waiting.clone(), taken.roll.clone());
        let (taken, working, done) = (taken.setter(), working.setter(), done.setter());
        use_effect(move || {
            let (sources, finish) = (if is_ready { waiting.take() } else { Vec::new() }, working.clone());
            if !sources.is_empty() {
                working.set(Some(Task::start(async move {
                    let mut lot = take_in(roll, sources, &assignment, |it| done.set(it)).await;
                    // The roll takes the place of what was stored unmarked, once nothing more waits.
                    let is_last = lot.count.is_some() && waiting.borrow().is_empty();
                    if is_last && !assignments::keep_hand_ins(&assignment.code, &lot.roll.text()) {
                        lot.remarks.push(msg!("hand-in-unsaved"));
                    }
                    taken.set(lot);
                    finish.set(None);
                })));
            }
        });
    }
    let code = assignment.code.clone();
    let add = Callback::from(move |sources: Vec<Source>| {
        keep_unmarked(&code, &sources);
        waiting.borrow_mut().extend(sources);
        redraw.force_update();
    });
    let add_read = add.clone();
    let add_files = Callback::from(move |files: Vec<File>| {
        let add = add_read.clone();
        wasm_bindgen_futures::spawn_local(async move {
            let mut sources = Vec::new();
            for file in &files {
                sources.push(Source::of_file(file).await);
            }
            add.emit(sources);
        });
    });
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
        let pasted = Source::pasted(&text);
        text.set(String::new());
        vec![pasted]
    });
    let on_remove = {
        let (taken, code) = (taken.clone(), assignment.code.clone());
        Callback::from(move |place: usize| {
            let roll = taken.roll.without(place);
            assignments::keep_hand_ins(&code, &roll.text());
            taken.set(Taken { roll, ..Taken::default() });
        })
    };
    // The lot that is being marked would bring a removed hand-in back.
    let on_remove = (!is_busy).then_some(on_remove);
    let field = html! { <textarea name="hand-ins" rows="2" dir="ltr" spellcheck="false" value={(*typed).clone()} oninput={move |event: InputEvent| set_typed.set(browser::value_of(&event))} /> };
    html! {
        <div class="stack collecting" {ondrop} ondragover={|event: DragEvent| event.prevent_default()} aria-busy={is_busy.then_some("true")}>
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
