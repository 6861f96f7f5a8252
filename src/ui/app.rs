//! The root: reads the address and the saved state, and shows the page that they name.

use super::hooks::{use_locale, use_title};
use super::route::{Page, Route};
use super::state::workspace::{self, Workspace};
use super::state::{self, settings};
use super::{
    assignment::AssignmentPage, browser, editor, guide::GuidePage, handbook, header::Header, home::Home,
    homework::HomeworkPage, lesson::Lesson, quiz, saving_notice::SavingNotice, solving::Solving, teacher,
    tools,
};
use crate::design::project::Stage;
use crate::text::Locale;
use gloo::events::EventListener;
use gloo::utils::{document_element, window};
use wasm_bindgen::JsCast;
use yew::prelude::*;

fn dark_device() -> Option<web_sys::MediaQueryList> {
    thread_local! {
        static QUERY: Option<web_sys::MediaQueryList> =
            window().match_media("(prefers-color-scheme: dark)").ok().flatten();
    }
    QUERY.with(Clone::clone)
}

fn listen_to_window() -> Vec<EventListener> {
    let mut listeners = vec![
        EventListener::new(&window(), "hashchange", |_| state::changed()),
        EventListener::new(&window(), "pagehide", |_| workspace::flush()),
        EventListener::new(&window(), "storage", |event| {
            event
                .dyn_ref::<web_sys::StorageEvent>()
                .and_then(|event| event.key())
                .into_iter()
                .for_each(|key| workspace::notice_change(&key));
        }),
    ];
    listeners.extend(dark_device().map(|device| EventListener::new(&device, "change", |_| state::changed())));
    listeners
}

#[component]
pub(super) fn App() -> Html {
    state::on_change(use_force_update());
    use_memo((), |_| listen_to_window());
    let route = Route::current();
    route.language.into_iter().for_each(|language| settings::update(|settings| settings.language = language));
    let settings = settings::current();
    let (language, lacks_language) = super::translations::use_language(settings.language);
    let locale = Locale { language, ..settings.locale() };
    let is_dark = settings.theme == "dark"
        || (settings.theme == "auto" && dark_device().is_some_and(|device| device.matches()));
    use_effect_with((language, settings.theme.clone(), is_dark), |(language, theme, is_dark)| {
        let _ = document_element().toggle_attribute_with_force("data-dark", *is_dark);
        for (name, value) in [("lang", language.code()), ("dir", language.direction()), ("data-theme", theme)]
        {
            let _ = document_element().set_attribute(name, value);
        }
    });
    let has_started = use_mut_ref(|| false);
    use_effect_with(route.page.clone(), move |_| {
        if has_started.replace(true) {
            browser::focus("main");
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    });

    let wanted = match &route.page {
        Page::Lesson { project, .. } | Page::Guide { project } | Page::Homework { project } => project,
        _ => route.view.get("project").unwrap_or(&settings.project),
    };
    let opened = workspace::open(wanted);
    let page = match &route.page {
        Page::Home => html! { <Home /> },
        Page::Lesson { stage, .. } => match opened
            .as_ref()
            .map(|opened| opened.design.project.stages())
            .and_then(|stages| stages.into_iter().find(|other| stage.is_none_or(|stage| stage == *other)))
        {
            Some(stage) => {
                html! { <Solving is_needed={stage.shows_solved_flows()} needs_day={stage == Stage::Day}><Lesson {stage} /></Solving> }
            }
            None => html! { <NotFound /> },
        },
        Page::Guide { .. } if opened.is_some() => {
            html! { <Solving is_needed=true needs_day=true><GuidePage /></Solving> }
        }
        Page::Homework { .. } if opened.is_some() => html! { <HomeworkPage /> },
        Page::Assignment => html! { <AssignmentPage /> },
        Page::Quiz => html! { <quiz::QuizPage /> },
        Page::Teacher => html! { <teacher::TeacherPage /> },
        Page::Editor => html! { <editor::EditorPage /> },
        Page::Tools => html! { <tools::ToolsPage /> },
        Page::Handbook => html! { <handbook::HandbookPage /> },
        Page::Open => html! { <teacher::OpenLinkPage /> },
        Page::Guide { .. } | Page::Homework { .. } | Page::NotFound => html! { <NotFound /> },
    };
    let Some(workspace) = opened.or_else(|| workspace::open("lecture")) else { return Html::default() };
    // A quiz question brings its own notation.
    let is_about_project = match &route.page {
        Page::Lesson { .. } | Page::Guide { .. } | Page::Homework { .. } | Page::Teacher => true,
        Page::Editor => route.view.get("project") == Some(&*workspace.id),
        _ => false,
    };
    let locale = if is_about_project { locale.with_notation(workspace.design.notation()) } else { locale };
    html! {
        <ContextProvider<Locale> context={locale}>
            <ContextProvider<Route> context={route}>
                <ContextProvider<Workspace> context={workspace}>
                    <button class="skip" onclick={|_| browser::focus("main")}>{ locale.text(&msg!("app-skip")) }</button>
                    <Header theme={settings.theme} />
                    <main tabindex="-1">
                <SavingNotice />
                if lacks_language { <p class="notice tone-warn saving" role="alert">{ locale.text(&msg!("app-language-missing")) }</p> }
                { page }
            </main>
                </ContextProvider<Workspace>>
            </ContextProvider<Route>>
        </ContextProvider<Locale>>
    }
}

#[component]
fn NotFound() -> Html {
    let locale = use_locale();
    use_title(msg!("app-not-found"));
    html! {
        <div class="page narrow">
            <h1>{ locale.text(&msg!("app-not-found")) }</h1>
            <p class="lead">{ locale.text(&msg!("app-not-found-why")) }</p>
            <p><a class="button primary" href="#/">{ locale.text(&msg!("app-home")) }</a></p>
        </div>
    }
}
