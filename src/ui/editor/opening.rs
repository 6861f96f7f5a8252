//! Reads a chosen file in steps, and shows what was understood before it becomes a project.

use super::entry::{self, Props as EntryProps};
use super::{adopt, button, notice, picture, preview, summary};
use crate::design::{Design, Outcome, editing::Value};
use crate::files::encoding::Encoding;
use crate::files::import::{self, Report};
use crate::text::Locale;
use crate::ui::{browser, hooks::use_locale};
use std::cell::{Cell, RefCell};
use std::pin::Pin;
use std::rc::Rc;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, FileList};
use yew::prelude::*;

/// The page gets its turn after this many milliseconds of work.
const STRETCH_MS: f64 = 40.0;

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

/// Lets the page draw and listen between steps of long work, and ends the work once it is not wanted.
pub(super) struct Pacer {
    pub is_wanted: Rc<Cell<bool>>,
    pub show: Callback<f64>,
    pub rested_at: Cell<f64>,
}

impl Pacer {
    pub fn pause(&self, done: f64) -> Pin<Box<dyn Future<Output = Outcome<()>>>> {
        let is_due = js_sys::Date::now() - self.rested_at.get() > STRETCH_MS;
        if is_due {
            self.rested_at.set(js_sys::Date::now());
            self.show.emit(done);
        }
        let is_wanted = self.is_wanted.clone();
        Box::pin(async move {
            if is_due {
                gloo::timers::future::TimeoutFuture::new(0).await;
            }
            if is_wanted.get() { Ok(()) } else { Err(msg!("import-cancel")) }
        })
    }
}

async fn read(
    file: &File,
    chosen: Option<Encoding>,
    locale: Locale,
    pacer: &Pacer,
    report: &mut Report,
) -> Outcome<Design> {
    import::check_size(file.size() as u64)?;
    let buffer = JsFuture::from(file.array_buffer()).await.map_err(|_| msg!("import-unreadable"))?;
    let bytes = js_sys::Uint8Array::new(&buffer).to_vec();
    import::open(&file.name(), &bytes, chosen, locale, &|done| pacer.pause(done), report).await
}

#[component]
pub(super) fn Opening(props: &Props) -> Html {
    let locale = use_locale();
    let (state, chosen) = (use_state(|| State::Reading(0.0)), use_state_eq(|| None::<Encoding>));
    let (file, setter) = (props.file.clone(), state.setter());
    use_effect_with((), |_| browser::focus("main"));
    use_effect_with(*chosen, move |&chosen| {
        let (is_wanted, progress) = (Rc::new(Cell::new(true)), setter.clone());
        let show = Callback::from(move |done| progress.set(State::Reading(done)));
        let pacer = Pacer { is_wanted: is_wanted.clone(), show, rested_at: Cell::new(js_sys::Date::now()) };
        spawn_local(async move {
            let mut report = Report::default();
            match read(&file, chosen, locale, &pacer, &mut report).await {
                _ if !pacer.is_wanted.get() => {}
                Ok(design) if report.is_project_file && report.warnings.is_empty() => adopt(design),
                read => {
                    let shown = |design| {
                        (picture::thumbnail(&design, (560.0, 260.0)), Box::new(RefCell::new(design)))
                    };
                    setter.set(State::Read(report, read.map(shown)))
                }
            }
        });
        move || is_wanted.set(false)
    });
    let cancel = button("button", None, locale.text(&msg!("import-cancel")), props.close.reform(|_| ()));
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
                let place = Encoding::ALL.iter().position(|&other| other == encoding).unwrap_or(0);
                let on_text = Callback::from(move |place: String| {
                    choose.set(Encoding::ALL.get(place.parse().unwrap_or(0)).copied());
                    Ok(())
                });
                let value = Value::Choice(Encoding::ALL.map(Encoding::name).to_vec(), place);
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
