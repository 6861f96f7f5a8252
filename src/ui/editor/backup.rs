//! Saves all of the user's work as one file, and takes such a file back in.

use super::opening::bytes_of;
use super::{button, notice};
use crate::design::Outcome;
use crate::files::backup::{Backup, Restoring};
use crate::files::project_file;
use crate::text::Message;
use crate::ui::hooks::use_locale;
use crate::ui::practice::store;
use crate::ui::state::{self, storage, workspace};
use crate::ui::{browser, icon::Icon};
use web_sys::File;
use yew::prelude::*;

#[derive(PartialEq)]
struct Restored {
    added: usize,
    already_here: usize,
    has_progress: bool,
    left_out: Vec<Message>,
}

fn save() {
    let backup = Backup::new(workspace::all_work(), store::PROGRESS.text());
    let now = String::from(js_sys::Date::new_0().to_iso_string());
    let day = now.split('T').next().unwrap_or_default();
    browser::download(&format!("sabil-backup-{day}.json"), "application/json", backup.write().as_bytes());
}

fn restore(backup: &Backup) -> Restored {
    let mut restored = Restored { added: 0, already_here: 0, has_progress: false, left_out: Vec::new() };
    let mut moved = Vec::new();
    for (saved, step) in backup.projects.iter().zip(backup.plan(&workspace::all_work())) {
        let design = || project_file::read(&saved.file).unwrap_or_default();
        match step {
            Restoring::Unreadable(cause) => {
                restored.left_out.push(msg!("backup-project-unreadable", id = &saved.id, cause = cause))
            }
            Restoring::AlreadyHere { id } => {
                restored.already_here += 1;
                moved.push((saved.id.clone(), id));
            }
            Restoring::IntoExample => {
                restored.added += 1;
                workspace::change_example(&saved.id, design());
            }
            Restoring::AsNewProject => {
                restored.added += 1;
                moved.push((saved.id.clone(), workspace::create(design())));
            }
        }
    }
    match backup.progress() {
        Ok(Some(older)) => {
            store::PROGRESS.update(&|progress| progress.take_in(older.clone(), &moved));
            restored.has_progress = true;
            restored.left_out.extend(store::PROGRESS.trouble());
        }
        Ok(None) => {}
        Err(cause) => restored.left_out.push(cause),
    }
    state::changed();
    restored
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub on_restored: Callback<()>,
}

#[component]
pub(super) fn BackupCard(props: &Props) -> Html {
    let (locale, outcome) = (use_locale(), use_state_eq(|| None::<Outcome<Restored>>));
    let (report, on_restored) = (outcome.setter(), props.on_restored.clone());
    let take = Callback::from(move |file: File| {
        let (report, on_restored) = (report.clone(), on_restored.clone());
        wasm_bindgen_futures::spawn_local(async move {
            let backup = bytes_of(&file).await.and_then(|bytes| Backup::read(&bytes));
            report.set(Some(backup.map(|backup| restore(&backup))));
            on_restored.emit(());
        });
    });
    let chooser = use_mut_ref(|| None);
    let choose = move |_| *chooser.borrow_mut() = browser::choose_file(take.clone());
    let told = outcome.as_ref().map(|outcome| match outcome {
        Ok(restored) => {
            let mut done = vec![msg!("backup-restored", added = restored.added, known = restored.already_here)];
            done.extend(restored.has_progress.then(|| msg!("backup-progress-restored")));
            html! { <>{ notice("tone-good", &done, locale) }{ notice("tone-warn", &restored.left_out, locale) }</> }
        }
        Err(cause) => notice("tone-bad", &[cause.clone(), msg!("import-untouched")], locale),
    });
    html! {
        <section class="backup stack">
            <h2>{ locale.text(&msg!("backup-title")) }</h2>
            <p class="prose">{ locale.text(&msg!("backup-why")) }</p>
            if storage::may_be_erased_in_a_week() { { notice("tone-warn", &[msg!("backup-safari"), msg!("backup-safari-move")], locale) } }
            <p class="actions">
                { button("button", Some(Icon::DOWNLOAD), locale.text(&msg!("backup-save")), Callback::from(|_| save())) }
                { button("button", Some(Icon::RESET), locale.text(&msg!("backup-restore")), choose.into()) }
            </p>
            { told }
        </section>
    }
}
