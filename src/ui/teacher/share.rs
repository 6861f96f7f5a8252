//! A link and a QR code that carry the project, or its file where they cannot.

use super::{chooser, chosen_stage, stage_options};
use crate::files::export::{link, qr};
use crate::files::project_file;
use crate::text::{Locale, Message};
use crate::ui::export::CopyButton;
use crate::ui::hooks::{use_locale, use_route, use_workspace};
use crate::ui::route::{Page, Route};
use crate::ui::{browser, icon::Icon};
use yew::prelude::*;

/// Messaging programs cut a longer link short.
const LONGEST_LINK: usize = 60_000;

/// A link for other devices, with its QR code and whatever stands in their way.
#[derive(PartialEq)]
pub(crate) struct SharedLink {
    address: Option<AttrValue>,
    code: Option<qr::Code>,
}

pub(crate) fn link_to(route: &Route) -> SharedLink {
    let site = gloo::utils::window().location().href().ok().filter(|_| !browser::runs_from_file());
    let address = site.and_then(|site| Some(site.split('#').next()?.to_owned() + &route.href()));
    let address = address.filter(|address| address.len() <= LONGEST_LINK);
    SharedLink { code: address.as_deref().and_then(qr::code), address: address.map(AttrValue::from) }
}

impl SharedLink {
    /// `file` is what to hand out instead.
    pub fn obstacle(&self, file: Message, locale: Locale) -> Html {
        let host = gloo::utils::window().location().hostname().unwrap_or_default();
        let obstacle = match self {
            Self { address: None, .. } if browser::runs_from_file() => msg!("share-from-file"),
            Self { address: None, .. } => msg!("share-too-long-for-link"),
            Self { code: None, .. } => msg!("share-too-long-for-code"),
            _ if ["localhost", "127.0.0.1", "[::1]"].contains(&host.as_str()) => {
                msg!("share-this-device-only")
            }
            _ => return Html::default(),
        };
        html! { <div class="notice tone-warn" role="status"><p>{ locale.text(&obstacle.with("file", file)) }</p></div> }
    }

    /// The address with its button, after any `choices`. Nothing where there is no link.
    pub fn field(&self, choices: Html, locale: Locale) -> Html {
        let Some(address) = self.address.clone() else { return Html::default() };
        html! {
            <div class="controls">
                { choices }
                <label class="control wide"><span>{ locale.text(&msg!("share-link")) }</span><input type="text" dir="ltr" readonly=true value={address.clone()} /></label>
                <CopyButton label={msg!("share-copy")} text={move |()| address.to_string()} worded=true />
            </div>
        }
    }

    pub fn picture(&self, locale: Locale) -> Html {
        html! {
            if let Some(code) = &self.code {
                <svg class="qr" role="img" aria-label={locale.text(&msg!("share-code"))} viewBox={format!("0 0 {0} {0}", code.side)}><path d={code.path.clone()} /></svg>
            }
        }
    }
}

#[component]
pub(super) fn ShareTab() -> Html {
    let (locale, route, open) = (use_locale(), use_route(), use_workspace());
    let stages = open.design.project.stages();
    let stage = chosen_stage(&route, &stages);
    let shared = use_memo((open.design.clone(), stage), |(design, stage)| {
        link_to(&Route { view: link::write(&design.project, *stage), ..Page::Open.into() })
    });
    let first = stage.or(stages.first().copied()).map_or("", |stage| stage.slug());
    let opens_at = chooser(msg!("share-opens-at"), "stage", first, stage_options(&stages).collect(), locale);
    let save = move |_| browser::download_project(&open.id, &project_file::write(&open.design.project));
    html! {
        <section class="card offer share">
            <div class="stack">
                <h2>{ locale.text(&msg!("share-heading")) }</h2>
                <p class="prose">{ locale.text(&msg!("share-about")) }</p>
                { shared.obstacle(msg!("share-instead-project"), locale) }
                { shared.field(opens_at, locale) }
                <p><button class="button" onclick={save}>{ Icon::DOWNLOAD.html() }{ locale.text(&msg!("share-file")) }</button></p>
            </div>
            { shared.picture(locale) }
        </section>
    }
}
