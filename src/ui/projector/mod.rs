//! Projector mode: a stage as slides on the whole screen.

mod bar;
mod command;
mod labs;
mod position;
mod screen;
mod slide;
mod working;

use super::browser::listen_to_keys;
use super::hooks::{use_locale, use_route, use_size, use_workspace};
use super::route::{Page, Route};
use crate::design::project::Stage;
use crate::labs::Lab;
use crate::slides::{Deck, Room, Step, loop_of};
use crate::worksheet::LoopInPass;
use command::{Command, Overlay};
use gloo::events::EventListener;
use gloo::utils::{document, document_element};
use position::Position;
pub(super) use screen::{fill as fill_screen, release as release_screen};
use std::rc::Rc;
use yew::prelude::*;

pub(super) fn start() {
    screen::fill();
    Route::current().with(position::PRESENT, Step::default().slug()).replace();
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub stage: Stage,
}

/// Is on every lesson page, and draws nothing until it is started.
#[component]
pub(super) fn Projector(&Props { stage }: &Props) -> Html {
    let is_on = use_route().view.get(position::PRESENT).is_some();
    use_effect_with(is_on, |&is_on| {
        let listener =
            (!is_on).then(|| listen_to_keys(|event| command::starts(event).then(start).unwrap_or_default()));
        || drop(listener)
    });
    html! { if is_on { <Show {stage} /> } }
}

/// What the parts of the screen draw from.
#[derive(Clone)]
struct Showing {
    deck: Rc<Deck>,
    position: Position,
    room: Room,
    /// The stage's, for the loop that is up.
    labs: Rc<Vec<Lab>>,
}

#[component]
fn Show(&Props { stage }: &Props) -> Html {
    let (locale, route, open, root) = (use_locale(), use_route(), use_workspace(), use_node_ref());
    let overlay = use_state_eq(|| None::<Overlay>);
    let room = Room::on(use_size(&root).unwrap_or((1024.0, 768.0)), locale);
    let deck = use_memo(
        (open.design.clone(), stage, position::without_position(route.view.clone()), room, open.results),
        |(design, stage, view, room, _)| Deck::new(design, *stage, view, *room),
    );
    let position = Position::read(&route.view, &deck);
    let loop_index = deck.slides[position.slide].table().and_then(loop_of).unwrap_or(0);
    let labs = use_memo(
        (open.design.clone(), stage, LoopInPass { pass: deck.pass, loop_index }),
        |(design, stage, table)| Lab::all_of(design, *stage, *table),
    );
    let has_labs = !labs.is_empty();
    let showing = Showing { position, deck, room, labs };
    let run = {
        let (drawn, overlay, design) = (showing.deck.clone(), overlay.clone(), open.design.clone());
        let drawn_from = (stage, position::without_position(route.view.clone()));
        Callback::from(move |command: Command| {
            // A quick press may come before the page has caught up with the last one.
            let Route { page: Page::Lesson { stage: wanted, .. }, view, .. } = Route::current() else {
                return;
            };
            let (stage, view) = (wanted.unwrap_or(stage), position::without_position(view));
            let is_drawn = (stage, &view) == (drawn_from.0, &drawn_from.1);
            let deck = if is_drawn { drawn.clone() } else { Rc::new(Deck::new(&design, stage, &view, room)) };
            overlay.set(command.run(&deck, *overlay).filter(|&next| next != Overlay::Labs || has_labs))
        })
    };
    use_effect_with((), |_| {
        let _ = document_element().set_attribute("data-presenting", "");
        super::browser::focus(".projector");
        || {
            let _ = document_element().remove_attribute("data-presenting");
            screen::release();
            super::browser::focus("main");
        }
    });
    use_effect_with(run.clone(), |run| {
        let (on_key, on_release) = (run.clone(), run.clone());
        let keys = listen_to_keys(move |event| {
            if let Some(command) = Command::of(event) {
                event.prevent_default();
                on_key.emit(command);
            }
        });
        // On a full screen the browser keeps Esc for itself.
        let release = EventListener::new(&document(), "fullscreenchange", move |_| {
            if document().fullscreen_element().is_none() {
                on_release.emit(Command::Leave);
            }
        });
        || drop((keys, release))
    });
    html! {
        <div ref={root} class={classes!("projector", "high-contrast", room.is_narrow.then_some("narrow"))} tabindex="-1" style={format!("font-size:{:.2}px", room.em)}>
            if *overlay != Some(Overlay::Labs) {
                { if room.is_narrow { slide::narrow_slide(&showing, &open.design, &run) } else { slide::slide(&showing, &open.design, locale, &run) } }
                { bar::bar(&showing, *overlay, locale, &run) }
            }
            { for overlay.map(|overlay| bar::overlay(overlay, &showing, locale, &run)) }
        </div>
    }
}
