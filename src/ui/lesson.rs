//! One stage of the open project: the rail, a few sentences, the working and the drawing beside it.

use super::choosers::UnitsChooser;
use super::guide::route_to;
use super::hooks::{use_is_wide, use_locale, use_route, use_title, use_workspace};
use super::icon::Icon;
use super::projector::Projector;
use super::route::{Page, Route};
use super::sheet::{SheetScope, Stretches};
use super::state::workspace;
use crate::design::{Design, project::Stage};
use crate::worksheet::Sheet;
use crate::worksheet::block::Part;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub stage: Stage,
}

#[component]
pub(super) fn Lesson(&Props { stage }: &Props) -> Html {
    let (locale, route, open) = (use_locale(), use_route(), use_workspace());
    use_title(stage.title());
    let sheet = use_memo(
        (open.design.clone(), stage, route.view.clone(), open.results),
        |(design, stage, view, _)| Sheet::of(design, *stage, view),
    );
    let stages = open.design.project.stages();
    let index = stages.iter().position(|&other| other == stage).unwrap_or(0);
    let is_wide = use_is_wide();
    let (parts, part) = if is_wide { (Vec::new(), 0) } else { (sheet.parts(), sheet.part_in(&route.view)) };
    use_effect_with(part, |_| gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0));
    // Next and Back go through the parts of a sheet before they leave it.
    let to_part = |index: usize| Some(route.clone().with("part", parts.get(index)?.slug).href());
    let to_stage = |index: usize| Some(Route::lesson(&open.id, Some(*stages.get(index)?)).href());
    let back = part.checked_sub(1).and_then(to_part).or_else(|| to_stage(index.checked_sub(1)?));
    let next = to_part(part + 1).or_else(|| to_stage(index + 1));
    let part_link = |(index, other): (usize, &&Part)| {
        html! { <a href={to_part(index)} aria-current={(index == part).then_some("true")}>{ locale.text(&other.title) }</a> }
    };
    html! {
        <div class="lesson">
            <Rail {stage} />
            <Projector {stage} />
            <SheetScope key={format!("{}/{}/{}", open.id, stage.slug(), open.generation)} sheet={sheet.clone()} editable=true
                class={classes!("page", sheet.figure.is_some().then_some("with-figure"))}>
                <div class="intro">
                    <h1>{ locale.text(&stage.title()) }</h1>
                    if part == 0 {
                        <p class="lead">{ locale.text(&stage.purpose()) }</p>
                        <p class="hint">
                            { locale.text(&msg!("lesson-hint")) }
                            if stage == Stage::HardyCross && open.design.balancing().is_ok_and(|it| !it.loops.is_empty()) {
                                { " " }<a class="to-homework" href={Route::from(Page::Homework { project: open.id.to_string() }).href()}>{ locale.text(&msg!("homework-title")) }</a>
                            }
                        </p>
                    }
                    if !parts.is_empty() {
                        <nav class="tabs parts" aria-label={locale.text(&msg!("lesson-parts"))}>{ for parts.iter().enumerate().map(part_link) }</nav>
                    }
                </div>
                <Stretches part={(!is_wide).then_some(part)} />
                if let Some(credit) = &open.design.project.credit {
                    <p class="credit">{ locale.text(&credit.message()) }</p>
                }
            </SheetScope>
            <nav class="pager" aria-label={locale.text(&msg!("lesson-step", step = index + 1, steps = stages.len()))}>
                <a class="button" rel="prev" href={back.unwrap_or("#/".to_owned())}>{ Icon::BACK.mirrored() }{ locale.text(&msg!("lesson-back")) }</a>
                <span>{ locale.text(&msg!("lesson-step", step = index + 1, steps = stages.len())) }</span>
                <a class="button primary" rel="next" href={next.clone().unwrap_or_else(|| Route::from(Page::Quiz).href())}>
                    { locale.text(&if next.is_some() { msg!("lesson-next") } else { msg!("lesson-finish") }) }{ Icon::ON.mirrored() }
                </a>
            </nav>
        </div>
    }
}

/// The project's name, what can be done with it, and its stages.
#[component]
fn Rail(&Props { stage }: &Props) -> Html {
    let (locale, open) = (use_locale(), use_workspace());
    // What Reset replaced, and what it put in its place. It can be undone until the next change.
    let replaced = use_state(|| None::<(Rc<Design>, Rc<Design>)>);
    let reset = {
        let (open, replaced) = (open.clone(), replaced.setter());
        move |_| {
            workspace::remove(&open.id);
            replaced.set(
                workspace::current()
                    .map(|fresh| (open.design.clone(), fresh.design))
                    .filter(|(old, fresh)| old.project != fresh.project),
            );
        }
    };
    let shows_units = use_state(|| false);
    let toggle_units = {
        let shows_units = shows_units.clone();
        move |_| shows_units.set(!*shows_units)
    };
    let set_units = |units| drop(workspace::edit(&|project| project.units = units));
    let tool = |icon: Icon, label| html! { <>{ icon.html() }<span>{ locale.text(&label) }</span></> };
    let page_for = |page: Page| Route::from(page).with("project", &open.id).href();
    html! {
        <div class="rail">
            <div class="project-bar">
                <p class="project-title">{ locale.text(&open.title()) }</p>
                <a class="button small to-guide" href={route_to(&open.id, Some(stage)).href()}>{ Icon::STAIRS.mirrored() }{ locale.text(&msg!("lesson-guide")) }</a>
                <button class="tool units" aria-expanded={shows_units.to_string()} onclick={toggle_units}>{ tool(Icon::UNITS, msg!("units")) }</button>
                <button class="tool" onclick={|_| super::projector::start()}>{ tool(Icon::PROJECTOR, msg!("lesson-present")) }</button>
                <a class="tool" href={page_for(Page::Teacher)}>{ tool(Icon::SHARE, msg!("lesson-share")) }</a>
                if open.design.project.network.is_some() {
                    <a class="tool" href={page_for(Page::Editor)}>{ tool(Icon::PENCIL, msg!("lesson-edit-network")) }</a>
                }
                if open.is_example() {
                    <button class="tool" onclick={reset}>{ tool(Icon::RESET, msg!("lesson-reset")) }</button>
                }
            </div>
            if *shows_units {
                <UnitsChooser units={open.design.project.units} gives_k={open.design.project.gives_k()} on_change={set_units} />
            }
            <StageLinks project={open.id.clone()} stages={open.design.project.stages()} {stage} />
            if let Some((old, _)) = (*replaced).clone().filter(|(_, fresh)| *fresh == open.design) {
                <div class="notice tone-water" role="status">
                    <p>{ locale.text(&msg!("lesson-reset-done")) }</p>
                    <button class="button" onclick={move |_| workspace::set_design(old.clone())}>{ locale.text(&msg!("lesson-undo")) }</button>
                </div>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct StageLinksProps {
    project: Rc<str>,
    stages: Vec<Stage>,
    stage: Stage,
}

/// Keeps the present stage in the middle of the list.
#[component]
fn StageLinks(&StageLinksProps { ref project, ref stages, stage }: &StageLinksProps) -> Html {
    let (locale, rail) = (use_locale(), use_node_ref());
    let list = rail.clone();
    use_effect_with((stage, locale), move |_| {
        if let Some(list) = list.cast::<web_sys::Element>()
            && let Ok(Some(current)) = list.query_selector("[aria-current]")
        {
            let (frame, item) = (list.get_bounding_client_rect(), current.get_bounding_client_rect());
            list.scroll_by_with_x_and_y(
                item.left().midpoint(item.right()) - frame.left().midpoint(frame.right()),
                0.0,
            );
        }
    });
    let link = |(index, other): (usize, Stage)| {
        html! {
            <li><a href={Route::lesson(project, Some(other)).href()} aria-current={(other == stage).then_some("step")}>
                <span class="count">{ locale.arg(&(index + 1).into()) }</span>{ locale.text(&other.title()) }
            </a></li>
        }
    };
    html! {
        <nav aria-label={locale.text(&msg!("lesson-stages"))}><ol ref={rail}>{ for stages.iter().copied().enumerate().map(link) }</ol></nav>
    }
}
