//! `#/teacher`: handouts, class sets, a workbook, Moodle questions and a link to share.

mod open_link;
mod report;
mod share;
mod workbook;

pub(super) use open_link::OpenLinkPage;
pub(super) use share::link_to;

use super::hooks::{use_locale, use_route, use_title, use_workspace};
use super::icon::Icon;
use super::route::{Page, Route};
use super::sheet::Select;
use super::solving::Solving;
use super::state::workspace;
use crate::design::project::Stage;
use crate::files::examples;
use crate::text::{Locale, Message};
use yew::prelude::*;

/// A list that keeps its choice in the view.
fn chooser(
    label: Message,
    name: &'static str,
    value: &str,
    options: Vec<(String, Message)>,
    locale: Locale,
) -> Html {
    let option =
        |(value, label): (String, Message)| html! { <option {value}>{ locale.text(&label) }</option> };
    html! {
        <label class="control">
            <span>{ locale.text(&label) }</span>
            <Select value={value.to_owned()} onchange={move |value: String| Route::current().with(name, value).replace()}>{ for options.into_iter().map(option) }</Select>
        </label>
    }
}

/// The stage that the view names, if the project has it.
fn chosen_stage(route: &Route, stages: &[Stage]) -> Option<Stage> {
    route.view.get("stage").and_then(Stage::from_slug).filter(|stage| stages.contains(stage))
}

fn stage_options(stages: &[Stage]) -> impl Iterator<Item = (String, Message)> {
    stages.iter().map(|stage| (stage.slug().to_owned(), stage.title()))
}

#[component]
pub(super) fn TeacherPage() -> Html {
    let (locale, route, open) = (use_locale(), use_route(), use_workspace());
    use_title(msg!("nav-teacher"));
    let tabs = [
        ("print", msg!("teacher-tab-print")),
        ("class", msg!("teacher-tab-class")),
        ("assignments", msg!("teacher-tab-assignments")),
        ("workbook", msg!("teacher-tab-workbook")),
        ("moodle", msg!("teacher-tab-moodle")),
        ("share", msg!("teacher-tab-share")),
    ];
    let tab = tabs
        .iter()
        .map(|(name, _)| *name)
        .find(|name| route.view.get("tab") == Some(name))
        .unwrap_or("print");
    let link = |(name, label): &(&str, Message)| {
        let href = Route::from(Page::Teacher).with("project", &open.id).with("tab", name).href();
        html! { <a {href} aria-current={(*name == tab).then_some("page")}>{ locale.text(label) }</a> }
    };
    let ids = examples::ALL.iter().map(|(id, _)| (*id).to_owned()).chain(workspace::own_projects());
    let projects = ids.filter_map(|id| workspace::peek(&id).map(|project| (id, project.title()))).collect();
    let present = Route::lesson(&open.id, None).with("present", "cell").href();
    html! {
        <div class="page teacher">
            <div class="no-print stack">
                <h1>{ locale.text(&msg!("nav-teacher")) }</h1>
                <p class="lead">{ locale.text(&msg!("teacher-lead")) }</p>
                <nav class="tabs" aria-label={locale.text(&msg!("nav-teacher"))}>{ for tabs.iter().map(link) }</nav>
                if !matches!(tab, "class" | "moodle") && route.view.get("code").is_none() {
                    <div class="controls">
                        { chooser(msg!("teacher-project"), "project", &open.id, projects, locale) }
                        <a class="button" href={present} onclick={|_| super::projector::fill_screen()}>{ Icon::PROJECTOR.html() }{ locale.text(&msg!("lesson-present")) }</a>
                    </div>
                }
            </div>
            {
                match tab {
                    "class" => html! { <super::quiz::ClassSets /> },
                    "assignments" => html! { <super::assignment::AssignmentsTab /> },
                    "moodle" => html! { <super::quiz::MoodleExport /> },
                    "workbook" => html! { <workbook::WorkbookTab /> },
                    "share" => html! { <share::ShareTab /> },
                    _ => html! { <Solving is_needed=true needs_day=true><report::ReportTab /></Solving> },
                }
            }
        </div>
    }
}
