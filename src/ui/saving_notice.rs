//! Says when the open project is not being saved, and offers ways out that lose nothing.

use super::browser::download_project;
use super::hooks::{use_locale, use_workspace};
use super::state::storage::Refusal;
use super::state::workspace::{self, Trouble};
use crate::files::project_file;
use crate::text::Message;
use yew::prelude::*;

type Remedy = (Message, fn(&str));

fn download_mine(id: &str) {
    workspace::peek(id)
        .into_iter()
        .for_each(|open| download_project(id, &project_file::write(&open.design.project)));
}

fn download_stored(id: &str) {
    download_project(id, &workspace::stored_text(id).unwrap_or_default());
}

#[component]
pub(super) fn SavingNotice() -> Html {
    let (locale, open) = (use_locale(), use_workspace());
    let Some(trouble) = open.trouble else { return Html::default() };
    let mine: Remedy = (msg!("saved-download"), download_mine);
    let (message, remedies): (Message, Vec<Remedy>) = match trouble {
        Trouble::Refused(Refusal::Unavailable) => (msg!("saved-unavailable"), vec![mine]),
        Trouble::Refused(Refusal::Full) => (msg!("saved-full"), vec![mine]),
        Trouble::Unreadable(cause) => (
            msg!("saved-unreadable", cause = cause),
            vec![
                (msg!("saved-download-stored"), download_stored),
                mine,
                (msg!("saved-discard"), workspace::keep_mine),
            ],
        ),
        Trouble::Conflict => (
            msg!("saved-conflict"),
            vec![
                (msg!("saved-keep-mine"), workspace::keep_mine),
                (msg!("saved-take-theirs"), workspace::take_stored),
                mine,
            ],
        ),
        Trouble::ChangedElsewhere => {
            (msg!("saved-elsewhere"), vec![(msg!("app-close"), workspace::take_stored)])
        }
    };
    let button = |(label, act): Remedy| {
        let id = open.id.clone();
        html! { <button class="button" onclick={move |_| act(&id)}>{ locale.text(&label) }</button> }
    };
    html! { <div class="notice tone-warn saving" role="alert"><p>{ locale.text(&message) }</p>{ for remedies.into_iter().map(button) }</div> }
}
