//! Has the worker read the chosen files, and shows what was understood before it becomes a project.

use super::entry::{self, Props as EntryProps};
use super::preview::Preview;
use super::{adopt, button, notice, picture, summary};
use crate::design::{Design, Outcome, editing::Value};
use crate::files::encoding::Encoding;
use crate::files::import::{self, Choices, Report};
use crate::files::tables::Correction;
use crate::jobs::OpenFile;
use crate::text::{Locale, Message};
use crate::ui::worker::{self, Task};
use crate::ui::{browser, hooks::use_locale};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, FileList};
use yew::prelude::*;

/// Past this many nodes, the tank is chosen by typing its name.
const LONGEST_LIST: usize = 300;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub files: Vec<File>,
    pub close: Callback<()>,
}

/// What the files gave under some choices.
struct Read {
    choices: Choices,
    report: Report,
    /// The picture goes with the design, which is taken out when it is opened.
    outcome: Outcome<(Html, RefCell<Design>)>,
}

pub(crate) fn files_in(list: Option<FileList>) -> Vec<File> {
    list.iter().flat_map(|list| (0..list.length()).filter_map(|index| list.get(index))).collect()
}

pub(crate) async fn bytes_of(file: &File) -> Outcome<Vec<u8>> {
    import::check_size(file.size() as u64)?;
    let buffer = JsFuture::from(file.array_buffer()).await.map_err(|_| msg!("import-unreadable"))?;
    Ok(js_sys::Uint8Array::new(&buffer).to_vec())
}

async fn read(
    chosen: &[File],
    choices: Choices,
    locale: Locale,
    on_progress: impl Fn(f64) + 'static,
) -> Outcome<(Report, Outcome<Design>)> {
    import::check_size(chosen.iter().map(|file| file.size() as u64).sum())?;
    let mut files = Vec::new();
    for file in chosen {
        files.push(import::File { name: file.name(), bytes: bytes_of(file).await? });
    }
    Ok(match worker::run(OpenFile { files, choices, locale }, on_progress).await? {
        (report, Ok(parcel)) => (report, worker::open_parcel(parcel).await),
        (report, Err(cause)) => (report, Err(cause)),
    })
}

fn field(
    label: Message,
    value: Value,
    locale: Locale,
    on_text: impl Fn(String) -> Outcome<()> + 'static,
) -> Html {
    let (label, on_text) = (locale.text(&label), Callback::from(on_text));
    entry::captioned(html! { <span>{ &label }</span> }, yew::props!(EntryProps { label, value, on_text }))
}

fn encoding_field(encoding: Encoding, choices: &UseStateHandle<Choices>, locale: Locale) -> Html {
    let (shown, choose) = (choices.encoding.unwrap_or(encoding), choices.setter());
    let index = Encoding::ALL.iter().position(|&other| other == shown).unwrap_or(0);
    field(
        msg!("import-encoding"),
        Value::Choice(Encoding::ALL.map(Encoding::name).to_vec(), index),
        locale,
        move |index| {
            // Other letters give other tables, so what was chosen for these no longer fits.
            choose.set(Choices {
                encoding: Encoding::ALL.get(index.parse().unwrap_or(0)).copied(),
                ..Choices::default()
            });
            Ok(())
        },
    )
}

fn tank_field(design: &Design, choices: &UseStateHandle<Choices>, locale: Locale) -> Option<Html> {
    let network = design.network().ok()?;
    let (label, choices) = (msg!("import-tank"), choices.clone());
    let names: Vec<String> = network.nodes.iter().map(|node| node.id.clone()).collect();
    let sources: Vec<String> = network.sources().into_iter().map(|node| names[node].clone()).collect();
    let lone = choices.tank.clone().or_else(|| sources.first().filter(|_| sources.len() == 1).cloned());
    let choose = move |tank: Option<String>| choices.set(Choices { tank, ..(*choices).clone() });
    if names.len() > LONGEST_LIST {
        return Some(field(label, Value::Text(lone.unwrap_or_default()), locale, move |name| {
            let known = names
                .iter()
                .find(|known| *known == name.trim())
                .ok_or(msg!("inp-unknown-node", id = &name))?;
            choose(Some(known.clone()));
            Ok(())
        }));
    }
    let index = names.iter().position(|name| Some(name) == lone.as_ref()).unwrap_or(names.len());
    let options = names.iter().map(|name| Message::verbatim(name)).chain([msg!("import-tanks-of-file")]);
    Some(field(label, Value::Choice(options.collect(), index), locale, move |index| {
        choose(index.parse().ok().and_then(|index: usize| names.get(index)).cloned());
        Ok(())
    }))
}

#[component]
pub(super) fn Opening(props: &Props) -> Html {
    let (locale, choices) = (use_locale(), use_state_eq(Choices::default));
    let (done, latest) = (use_state_eq(|| 0.0), use_state(|| None::<Rc<Read>>));
    let (files, progress, show) = (props.files.clone(), done.setter(), latest.setter());
    use_effect_with((), |_| browser::focus("main"));
    use_effect_with((*choices).clone(), move |choices| {
        let choices = choices.clone();
        let reading = Task::start(async move {
            let read = read(&files, choices.clone(), locale, move |done| progress.set(done)).await;
            match read.unwrap_or_else(|cause| (Report::default(), Err(cause))) {
                (report, Ok(design)) if report.is_project_file => adopt(design),
                (report, design) => {
                    let shown = |design| (picture::thumbnail(&design, (560.0, 260.0)), RefCell::new(design));
                    show.set(Some(Rc::new(Read { choices, report, outcome: design.map(shown) })))
                }
            }
        });
        || drop(reading)
    });
    let heading = msg!("import-heading", file = props.files.iter().map(File::name).collect::<Vec<_>>());
    let cancel = button("button", None, locale.text(&msg!("job-cancel")), props.close.reform(|_| ()));
    let bar =
        html! { <progress value={done.to_string()} aria-label={locale.text(&msg!("import-reading"))} /> };
    let Some(read) = (*latest).clone() else {
        return html! { <div class="page narrow opening"><h1>{ locale.text(&heading) }</h1>{ bar }<p class="actions">{ cancel }</p></div> };
    };

    // The last reading stays up until the next one comes, so that a list keeps the focus.
    let (Read { report, outcome, .. }, is_behind) = (&*read, read.choices != *choices);
    let correct = {
        let choices = choices.clone();
        Callback::from(move |correction: Correction| {
            choices.set(Choices {
                corrections: [&choices.corrections[..], &[correction]].concat(),
                ..(*choices).clone()
            })
        })
    };
    let awaited = choices.corrections.get(read.choices.corrections.len()..).unwrap_or_default();
    let preview = Preview { report, awaited, correct, locale };
    let accept = {
        let read = read.clone();
        move |_| read.outcome.iter().for_each(|(_, design)| adopt(design.take()))
    };
    let design = outcome.as_ref().ok().map(|(picture, design)| (picture, design.borrow()));
    html! {
        <div class="page narrow opening" aria-busy={is_behind.then_some("true")}>
            <h1>{ locale.text(&heading) }</h1>
            { outcome.as_ref().err().map(|cause| notice("tone-bad", &[cause.clone(), msg!("import-untouched")], locale)) }
            { preview.doubts() }
            { design.as_ref().filter(|(_, design)| design.network().is_ok()).map(|(picture, design)| html! {
                <figure class="figure">{ (*picture).clone() }<figcaption>{ locale.text(&summary(design)) }</figcaption></figure>
            }) }
            <div class="controls">
                { design.as_ref().filter(|_| report.tank_is_open).and_then(|(_, design)| tank_field(design, &choices, locale)) }
                { report.encoding.map(|encoding| encoding_field(encoding, &choices, locale)) }
            </div>
            <p class="actions">
                { outcome.is_ok().then(|| html! { <button class="button primary" disabled={is_behind} onclick={accept}>{ locale.text(&msg!("import-accept")) }</button> }) }
                { cancel }
                { is_behind.then_some(bar) }
            </p>
            { preview.tables() }
            { notice("tone-water", &report.remarks.warnings, locale) }
        </div>
    }
}
