//! Has the worker read a chosen file, and shows what was understood before it becomes a project.

use super::entry::{self, Props as EntryProps};
use super::{adopt, button, notice, picture, preview, summary};
use crate::design::{Design, Outcome, editing::Value};
use crate::files::encoding::Encoding;
use crate::files::import::{self, Report};
use crate::jobs::OpenFile;
use crate::text::Locale;
use crate::ui::worker::{self, Task};
use crate::ui::{browser, hooks::use_locale};
use std::cell::RefCell;
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, FileList};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub file: File,
    pub close: Callback<()>,
}

enum State {
    /// The share that is done.
    Reading(f64),
    /// The picture and the counts go with the design, which is taken out when it is opened.
    Read(Report, Outcome<(Html, Box<RefCell<Design>>)>),
}

pub(super) fn first_file(files: Option<FileList>) -> Option<File> {
    files?.get(0)
}

pub(super) async fn bytes_of(file: &File) -> Outcome<Vec<u8>> {
    import::check_size(file.size() as u64)?;
    let buffer = JsFuture::from(file.array_buffer()).await.map_err(|_| msg!("import-unreadable"))?;
    Ok(js_sys::Uint8Array::new(&buffer).to_vec())
}

async fn read(
    file: &File,
    encoding: Option<Encoding>,
    locale: Locale,
    on_progress: impl Fn(f64) + 'static,
) -> Outcome<(Report, Outcome<Design>)> {
    let job = OpenFile { name: file.name(), bytes: bytes_of(file).await?, encoding, locale };
    Ok(match worker::run(job, on_progress).await? {
        (report, Ok(parcel)) => (report, worker::open_parcel(parcel).await),
        (report, Err(cause)) => (report, Err(cause)),
    })
}

#[component]
pub(super) fn Opening(props: &Props) -> Html {
    let locale = use_locale();
    let (state, chosen) = (use_state(|| State::Reading(0.0)), use_state_eq(|| None::<Encoding>));
    let (file, setter) = (props.file.clone(), state.setter());
    use_effect_with((), |_| browser::focus("main"));
    use_effect_with(*chosen, move |&chosen| {
        let progress = setter.clone();
        let reading = Task::start(async move {
            let read = read(&file, chosen, locale, move |done| progress.set(State::Reading(done))).await;
            match read.unwrap_or_else(|cause| (Report::default(), Err(cause))) {
                (report, Ok(design)) if report.is_project_file && report.warnings.is_empty() => adopt(design),
                (report, design) => {
                    let shown = |design| {
                        (picture::thumbnail(&design, (560.0, 260.0)), Box::new(RefCell::new(design)))
                    };
                    setter.set(State::Read(report, design.map(shown)))
                }
            }
        });
        || drop(reading)
    });
    let cancel = button("button", None, locale.text(&msg!("job-cancel")), props.close.reform(|_| ()));
    let body = match &*state {
        State::Reading(done) => html! {
            <>
                <progress value={done.to_string()} aria-label={locale.text(&msg!("import-reading"))} />
                <p class="actions">{ cancel }</p>
            </>
        },
        State::Read(report, outcome) => {
            let opened = state.clone();
            let accept = move |_| {
                if let State::Read(_, Ok((_, design))) = &*opened
                    && design.borrow().network().is_ok()
                {
                    adopt(design.take());
                }
            };
            let encodings = report.encoding.map(|encoding| {
                let (label, choose) = (locale.text(&msg!("import-encoding")), chosen.setter());
                let index = Encoding::ALL.iter().position(|&other| other == encoding).unwrap_or(0);
                let on_text = Callback::from(move |index: String| {
                    choose.set(Encoding::ALL.get(index.parse().unwrap_or(0)).copied());
                    Ok(())
                });
                let value = Value::Choice(Encoding::ALL.map(Encoding::name).to_vec(), index);
                entry::captioned(
                    html! { <span>{ &label }</span> },
                    yew::props!(EntryProps { label, value, on_text }),
                )
            });
            html! {
                <>
                    { match outcome {
                        Ok((picture, design)) => html! {
                            <figure class="figure">{ picture.clone() }<figcaption>{ locale.text(&summary(&design.borrow())) }</figcaption></figure>
                        },
                        Err(cause) => notice("tone-bad", &[cause.clone(), msg!("import-untouched")], locale),
                    } }
                    <div class="controls">
                        if outcome.is_ok() { { button("button primary", None, locale.text(&msg!("import-accept")), accept.into()) } }
                        { cancel }{ encodings }
                    </div>
                    { notice("tone-warn", &report.warnings, locale) }
                    { preview::tables(report, locale) }
                </>
            }
        }
    };
    html! {
        <div class="page narrow opening">
            <h1>{ locale.text(&msg!("import-heading", file = props.file.name())) }</h1>
            { body }
        </div>
    }
}
