//! One stage of the open project: the rail, a few sentences, the working and the drawing beside it.

use super::hooks::{use_locale, use_route, use_title, use_workspace};
use super::icon::Icon;
use super::projector::Projector;
use super::route::{Page, Route};
use super::sheet::{Beside, Blocks, SheetScope};
use super::state::workspace;
use crate::design::{Design, project::Stage};
use crate::worksheet::Sheet;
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
    let href = |stage: &Stage| Route::lesson(&open.id, Some(*stage)).href();
    let (back, next) = (index.checked_sub(1).map(|before| &stages[before]), stages.get(index + 1));
    html! {
        <div class="lesson">
            <Rail {stage} />
            <Projector {stage} />
            <SheetScope key={format!("{}/{}/{}", open.id, stage.slug(), open.generation)} sheet={sheet.clone()} editable=true
                class={classes!("page", sheet.figure.is_some().then_some("with-figure"))}>
                <div class="intro">
                    <h1>{ locale.text(&stage.title()) }</h1>
                    <p class="lead">{ locale.text(&stage.purpose()) }</p>
                    <p class="hint">{ locale.text(&msg!("lesson-hint")) }</p>
                </div>
                <Beside />
                <Blocks />
                if let Some(credit) = &open.design.project.credit {
                    <p class="credit">{ locale.text(&credit.message()) }</p>
                }
            </SheetScope>
            <nav class="pager" aria-label={locale.text(&msg!("lesson-step", step = index + 1, steps = stages.len()))}>
                <a class="button" rel="prev" href={back.map_or("#/".to_owned(), href)}>{ Icon::BACK.mirrored() }{ locale.text(&msg!("lesson-back")) }</a>
                <span>{ locale.text(&msg!("lesson-step", step = index + 1, steps = stages.len())) }</span>
                <a class="button primary" rel="next" href={next.map_or_else(|| Route::from(Page::Quiz).href(), href)}>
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
    let tool = |icon: Icon, label| html! { <>{ icon.html() }<span>{ locale.text(&label) }</span></> };
    let page_for = |page: Page| Route::from(page).with("project", &open.id).href();
    html! {
        <div class="rail">
            <div class="project-bar">
                <p class="project-title">{ locale.text(&open.title()) }</p>
                <button class="tool" onclick={|_| super::projector::start()}>{ tool(Icon::PROJECTOR, msg!("lesson-present")) }</button>
                <a class="tool" href={page_for(Page::Teacher)}>{ tool(Icon::SHARE, msg!("lesson-share")) }</a>
                if open.design.project.network.is_some() {
                    <a class="tool" href={page_for(Page::Editor)}>{ tool(Icon::PENCIL, msg!("lesson-edit-network")) }</a>
                }
                if open.is_example() {
                    <button class="tool" onclick={reset}>{ tool(Icon::RESET, msg!("lesson-reset")) }</button>
                }
            </div>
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
