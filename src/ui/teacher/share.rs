//! A link and a QR code that carry the project, or its file where they cannot.

use super::{chooser, chosen_stage, stage_options};
use crate::files::export::{link, qr};
use crate::files::project_file;
use crate::ui::export::CopyButton;
use crate::ui::hooks::{use_locale, use_route, use_workspace};
use crate::ui::route::{Page, Route};
use crate::ui::{browser, icon::Icon};
use yew::prelude::*;

/// Messaging programs cut a longer link short.
const LONGEST_LINK: usize = 60_000;

#[component]
pub(super) fn ShareTab() -> Html {
    let (locale, route, open) = (use_locale(), use_route(), use_workspace());
    let stages = open.design.project.stages();
    let stage = chosen_stage(&route, &stages);
    let location = gloo::utils::window().location();
    let shared = use_memo((open.design.clone(), stage), |(design, stage)| {
        let site = location.href().ok().filter(|_| !browser::runs_from_file())?;
        let route = Route { view: link::write(&design.project, *stage), ..Page::Open.into() };
        let address = Some(site.split('#').next()?.to_owned() + &route.href())
            .filter(|address| address.len() <= LONGEST_LINK)?;
        Some((qr::code(&address), AttrValue::from(address)))
    });
    let is_private =
        location.hostname().is_ok_and(|host| ["localhost", "127.0.0.1", "[::1]"].contains(&host.as_str()));
    let obstacle = match &*shared {
        None if browser::runs_from_file() => Some(msg!("share-from-file")),
        None => Some(msg!("share-too-long-for-link")),
        Some((None, _)) => Some(msg!("share-too-long-for-code")),
        Some(_) => is_private.then(|| msg!("share-this-device-only")),
    };
    let save = move |_| browser::download_project(&open.id, &project_file::write(&open.design.project));
    html! {
        <section class="card offer share">
            <div class="stack">
                <h2>{ locale.text(&msg!("share-heading")) }</h2>
                <p class="prose">{ locale.text(&msg!("share-about")) }</p>
                { for obstacle.map(|words| html! { <div class="notice tone-warn" role="status"><p>{ locale.text(&words) }</p></div> }) }
                if let Some((_, address)) = (*shared).clone() {
                    <div class="controls">
                        { chooser(msg!("share-opens-at"), "stage", stage.or(stages.first().copied()).map_or("", |stage| stage.slug()), stage_options(&stages).collect(), locale) }
                        <label class="control wide"><span>{ locale.text(&msg!("share-link")) }</span><input type="text" dir="ltr" readonly=true value={address.clone()} /></label>
                        <CopyButton label={msg!("share-copy")} text={move |()| address.to_string()} worded=true />
                    </div>
                }
                <p><button class="button" onclick={save}>{ Icon::DOWNLOAD.html() }{ locale.text(&msg!("share-file")) }</button></p>
            </div>
            if let Some((Some(code), _)) = &*shared {
                <svg class="qr" role="img" aria-label={locale.text(&msg!("share-code"))} viewBox={format!("0 0 {0} {0}", code.side)}><path d={code.path.clone()} /></svg>
            }
        </section>
    }
}
