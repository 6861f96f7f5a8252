//! One project's editor: the drawing, the chosen part's form, the tables, and the way on to the lesson.

use super::canvas::Canvas;
use super::entry::{self, Entry};
use super::settings::Settings;
use super::table::Tables;
use super::{TRASH, button, history, notice, plain, projects, summary};
use crate::design::editing::{Part, Value};
use crate::design::project::{Network, Project};
use crate::design::{Design, Outcome};
use crate::files::export::epanet::{Span, to_inp};
use crate::text::{Locale, Message, Text};
use crate::ui::hooks::{use_locale, use_title, use_workspace};
use crate::ui::route::{Page, Route};
use crate::ui::{browser, icon::Icon};
use crate::units::Dimension;
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// What the drawing and the tables share.
#[derive(Clone, PartialEq, Properties)]
pub(super) struct Desk {
    pub chosen: Option<Part>,
    /// The same, without waiting for the page to be drawn.
    pub latest: Rc<RefCell<Option<Part>>>,
    pub choose: Callback<Option<Part>>,
    /// Counts the times that the drawing was asked to fit the whole network again.
    pub fittings: u32,
    pub refit: Callback<()>,
}

/// The letter of a shortcut, also on an Arabic keyboard.
fn shortcut(event: &KeyboardEvent) -> Option<String> {
    let key = if event.key().is_ascii() { event.key() } else { event.code().replace("Key", "") };
    (event.ctrl_key() || event.meta_key()).then(|| key.to_ascii_lowercase())
}

fn save_for_epanet(design: &Design, span: Span, name: &str, locale: Locale) -> Outcome<Vec<Message>> {
    let written = to_inp(design, span, locale)?;
    browser::download(&format!("{name}.inp"), "application/octet-stream", written.text.as_bytes());
    Ok(written.warnings)
}

#[component]
pub(super) fn Workbench() -> Html {
    let (locale, open, redraw) = (use_locale(), use_workspace(), use_force_update());
    use_title(open.title());
    use_effect_with((), |_| {
        // The shortcuts listen there.
        browser::focus(".editor");
        gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0)
    });
    let (latest, fittings) = (use_mut_ref(|| None::<Part>), use_state(|| 0));
    let saved = use_state_eq(|| Outcome::Ok(Vec::new()));
    let readiness = use_memo(open.design.clone(), |design| design.readiness());
    let questions: Rc<Vec<Message>> = use_memo(open.design.clone(), |design| {
        design.doubts_on_network().into_iter().map(|doubt| doubt.question).collect()
    });
    let (project, name) = (&open.design.project, plain(&open.title(), locale));
    let network = project.network.as_ref();
    let chosen = latest.borrow().filter(|&part| network.is_some_and(|it| it.name_of(part).is_some()));
    *latest.borrow_mut() = chosen;
    let desk = Desk {
        chosen,
        latest: latest.clone(),
        choose: Callback::from(move |part: Option<Part>| {
            let (route, table) =
                (Route::current(), part.map(|it| if it.node().is_some() { "" } else { "pipes" }));
            if let Some(table) = table.filter(|&table| route.view.get("table").unwrap_or("") != table) {
                route.with("table", table).replace();
            }
            if latest.replace(part) != part {
                redraw.force_update();
            }
        }),
        fittings: *fittings,
        refit: Callback::from(move |()| fittings.set(*fittings + 1)),
    };
    let onkeydown = |event: KeyboardEvent| {
        let steps = match shortcut(&event).as_deref() {
            _ if browser::closest(&event, "textarea").is_some() => return,
            Some("z") if !event.shift_key() => -1,
            Some("z" | "y") => 1,
            _ => return,
        };
        event.prevent_default();
        history::step(steps);
    };
    let title = entry::setting(msg!("editor-title"), Value::Text(name.clone()), locale, |project, text| {
        project.title = Text::Plain(text.trim().to_owned());
        Ok(())
    });
    let (for_file, design, report) = (open.clone(), open.design.clone(), saved.setter());
    let download = Callback::from(move |_| projects::download(&for_file, locale));
    let export = Callback::from(move |span| report.set(save_for_epanet(&design, span, &name, locale)));
    let export_button = |(place, &span): (usize, &Span)| {
        let label =
            if place == 0 { msg!("editor-download-inp") } else { msg!("editor-download-design-hour") };
        button("button small", Some(Icon::DOWNLOAD), locale.text(&label), export.reform(move |_| span))
    };
    let add_network = Callback::from(|_| history::reshape(&mut |it| it.network = Some(Network::new())));
    let is_ready = if network.is_some() { readiness.is_ok() } else { !project.stages().is_empty() };
    let status = match &*readiness {
        Err(cause) => notice("tone-warn", &[msg!("editor-not-ready", cause = cause.clone())], locale),
        Ok(_) if !questions.is_empty() => notice("tone-bad", &questions, locale),
        Ok(None) => notice("tone-good", &[msg!("editor-ready")], locale),
        Ok(Some(height)) => {
            notice("tone-good", &[msg!("editor-ready-height", height = Dimension::Head.of(*height))], locale)
        }
    };
    html! {
        <div class="page editor" tabindex="-1" {onkeydown}>
            <div class="editor-head">
                <h1>{ locale.text(&msg!("editor-heading")) }</h1>
                <div class="project-name"><Entry ..title /></div>
                { button("button small", Some(Icon::DOWNLOAD), locale.text(&msg!("editor-download")), download) }
                { for Span::offered(project).iter().enumerate().map(export_button) }
            </div>
            { outcome_notice(&saved, locale) }
            if network.is_some() {
                <div class="drafting">
                    <Canvas ..desk.clone() />
                    if let Some(part) = desk.chosen { { form(project, part, &desk, locale) } }
                </div>
                <div class="listing">{ status }<Tables ..desk.clone() /><Settings /></div>
            } else {
                <div class="listing">
                    <Settings />
                    <p>{ button("button", Some(Icon::NETWORK), locale.text(&msg!("editor-add-network")), add_network) }</p>
                </div>
            }
            <nav class="pager" aria-label={locale.text(&msg!("editor-heading"))}>
                <a class="button" href={Route::from(Page::Editor).href()}>{ Icon::BACK.mirrored() }{ locale.text(&msg!("editor-projects")) }</a>
                <span>{ locale.text(&summary(&open.design)) }</span>
                <a class={classes!("button", is_ready.then_some("primary"))} href={Route::lesson(&open.id, open.design.opening_stage()).href()}>
                    { locale.text(&msg!("editor-solve")) }{ Icon::ON.mirrored() }
                </a>
            </nav>
        </div>
    }
}

/// The warnings of something done, or the reason why it was not.
pub(super) fn outcome_notice(outcome: &Outcome<Vec<Message>>, locale: Locale) -> Html {
    match outcome {
        Ok(warnings) => notice("tone-warn", warnings, locale),
        Err(cause) => notice("tone-bad", std::slice::from_ref(cause), locale),
    }
}

fn form(project: &Project, part: Part, desk: &Desk, locale: Locale) -> Html {
    let field = |field| {
        let control =
            entry::captioned(entry::heading(field, locale), entry::of_part(project, part, field, locale)?);
        Some(html! { <key={format!("{part:?}{field:?}")}>{ control }</> })
    };
    let on_pipe = |label: Message, change: fn(&mut Network, usize)| {
        let act =
            move |_| history::reshape(&mut |it| it.network.iter_mut().for_each(|it| change(it, part.row())));
        button("button small", None, locale.text(&label), act.into())
    };
    let remove = desk.choose.reform(move |_| {
        history::reshape(&mut |project| project.remove(part));
        browser::focus(".paper");
        None
    });
    let name = project.network.as_ref().and_then(|network| network.name_of(part)).unwrap_or_default();
    let title = match part {
        Part::Node(_) => msg!("editor-node", name = name),
        Part::Pipe(_) => msg!("editor-pipe", name = name),
    };
    html! {
        <section class="card form">
            <div class="actions">
                <h2>{ locale.text(&title) }</h2>
                if part.node().is_none() {
                    { on_pipe(msg!("editor-reverse"), Network::reverse_pipe) }
                    { on_pipe(msg!("editor-parallel"), Network::add_parallel_pipe) }
                }
                { button("button small", Some(TRASH), locale.text(&msg!("editor-delete")), remove) }
            </div>
            <div class="controls">{ for project.form(part).into_iter().filter_map(field) }</div>
        </section>
    }
}
