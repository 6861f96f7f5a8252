//! The sheet that the network is drawn on, with its tools.

use super::board::Board;
use super::workbench::Desk;
use super::{history, icon_button, picture};
use crate::design::project::Network;
use crate::design::{Design, editing::Part};
use crate::drawing::viewport::{Scene, Viewport};
use crate::hydraulics::graph::Point;
use crate::text::Message;
use crate::ui::hooks::{use_locale, use_size};
use crate::ui::{icon::Icon, state::workspace};
use crate::worksheet::figure::Map;
use gloo::timers::callback::Timeout;
use gloo::utils::document;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::functional::UseForceUpdateHandle;
use yew::prelude::*;

const POINTER: Icon = Icon("M6 3l13 9-6 1.5L10 20z");
const UNDO: Icon = Icon("M8 5L4 9l4 4M4 9h11a5 5 0 0 1 0 10h-4");
const REDO: Icon = Icon("M16 5l4 4-4 4M20 9H9a5 5 0 0 0 0 10h4");
const FIT: Icon = Icon("M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5");
/// A network with more pipes is not drawn again for every movement.
const MOST_DRAWN_LIVE: usize = 5000;
const REST_MS: u32 = 200;

/// The open design's map, made once for each design.
#[derive(Clone, Default)]
struct Maps(Rc<Design>, Rc<Map>);

impl Maps {
    fn current(&mut self) -> Self {
        if let Some(open) = workspace::current().filter(|open| open.design != self.0) {
            *self = Self(open.design.clone(), Rc::new(picture::map_of(&open.design)));
        }
        self.clone()
    }
}

/// All that an event on the sheet may reach.
struct Reach {
    board: Rc<RefCell<Option<Board>>>,
    maps: Rc<RefCell<Maps>>,
    desk: Desk,
    paper: NodeRef,
    redraw: UseForceUpdateHandle,
}

impl Reach {
    /// On a slow phone a tap can come before the last one is drawn, so this reads the state afresh.
    fn act(&self, action: &dyn Fn(&mut Board, &Map, &Desk)) {
        let Some(board) = &mut *self.board.borrow_mut() else { return };
        let (before, map, chosen) =
            (board.viewport, self.maps.borrow_mut().current().1, *self.desk.latest.borrow());
        action(board, &map, &Desk { chosen, ..self.desk.clone() });
        if map.pipes.len() <= MOST_DRAWN_LIVE {
            board.drawn_in = board.viewport;
        } else if board.viewport != before {
            let (later, redraw) = (Rc::downgrade(&self.board), self.redraw.clone());
            board.redrawing = Some(Timeout::new(REST_MS, move || {
                if let Some(board) = later.upgrade() {
                    board.borrow_mut().iter_mut().for_each(|board| board.drawn_in = board.viewport);
                    redraw.force_update();
                }
            }));
        }
        self.redraw.force_update();
    }

    fn pixel(&self, event: &MouseEvent) -> Point {
        let corner = self.paper.cast::<HtmlElement>().map(|paper| paper.get_bounding_client_rect());
        let (left, top) = corner.map_or((0.0, 0.0), |corner| (corner.left(), corner.top()));
        (f64::from(event.client_x()) - left, f64::from(event.client_y()) - top)
    }

    fn on_pointer(&self, event: PointerEvent) {
        let pixel = self.pixel(&event);
        if let Some(paper) = self.paper.cast::<HtmlElement>().filter(|_| event.type_() == "pointerdown") {
            // An entry being typed must land before the tap chooses something else.
            if let Some(input) = document().active_element().filter(|it| it.tag_name() == "INPUT") {
                let _ = input.unchecked_into::<HtmlElement>().blur();
            }
            let _ = paper.set_pointer_capture(event.pointer_id());
        }
        self.act(&|board, map, desk| board.point(&event, pixel, map, desk));
    }

    fn on_key(&self, event: KeyboardEvent) {
        self.act(&|board, map, desk| {
            if !(event.ctrl_key() || event.meta_key() || event.alt_key()) && board.press(&event, map, desk) {
                event.prevent_default();
            }
        });
    }
}

fn part_name(map: &Map, part: Part) -> Option<Message> {
    Some(match part {
        Part::Node(node) => msg!("editor-node", name = &map.nodes.get(node)?.name),
        Part::Pipe(pipe) => msg!("editor-pipe", name = &map.pipes.get(pipe)?.name),
    })
}

#[component]
pub(super) fn Canvas(desk: &Desk) -> Html {
    let (locale, paper) = (use_locale(), use_node_ref());
    let (size, redraw, shared) = (use_size(&paper), use_force_update(), use_mut_ref(|| None::<Board>));
    let maps = use_mut_ref(Maps::default);
    let Maps(design, map) = maps.borrow_mut().current();
    use_memo((size, desk.fittings), |_| {
        let mut board = shared.borrow_mut();
        let is_drawing = board.as_ref().map_or(map.pipes.is_empty(), |board| board.is_drawing);
        *board = size.map(|size| Board::new(Viewport::fitting(&map, size), is_drawing));
    });
    let reach =
        Rc::new(Reach { board: shared.clone(), maps, desk: desk.clone(), paper: paper.clone(), redraw });
    let revealing = reach.clone();
    use_effect_with(desk.chosen, move |_| {
        revealing.act(&|board, map, desk| {
            desk.chosen
                .and_then(|part| map.middle_of(part))
                .into_iter()
                .for_each(|at| board.viewport.reveal(at))
        })
    });
    let fitting = reach.clone();
    // Undoing a new layout may take the whole network out of view.
    use_effect_with(design.clone(), move |_| {
        fitting.act(&|board, map, _| {
            if board.viewport.misses(map) {
                board.fit(map);
            }
        })
    });
    let view = shared.borrow().as_ref().map(|board| (board.drawn_in, board.gesture.dragged));
    let drawn = use_memo((design.clone(), view, desk.chosen, locale), |(design, view, chosen, locale)| {
        view.map(|(viewport, dragged)| {
            let scene = Scene::of(design, &map, &viewport, *chosen, dragged, *locale);
            shared.borrow_mut().iter_mut().for_each(|board| board.shows_nodes = scene.bulk.is_empty());
            picture::scene(scene, &map, *chosen)
        })
    });

    let board = shared.borrow();
    let is_drawing = board.as_ref().is_some_and(|board| board.is_drawing);
    let action = |action: fn(&mut Board, &Map)| {
        let reach = reach.clone();
        Callback::from(move |_: MouseEvent| reach.act(&|board, map, _| action(board, map)))
    };
    let mode = |(icon, label, is_on, onclick): (Icon, Message, bool, Callback<MouseEvent>)| {
        html! { <button aria-pressed={is_on.to_string()} {onclick}>{ icon.html() }{ locale.text(&label) }</button> }
    };
    let modes = [
        (Icon::PENCIL, msg!("editor-draw"), is_drawing, action(|board, _| board.is_drawing = true)),
        (
            POINTER,
            msg!("editor-select"),
            !is_drawing,
            action(|board, _| (board.is_drawing, board.pen) = (false, None)),
        ),
    ];
    let lay_out =
        desk.refit.reform(|_| history::reshape(&mut |it| it.network.iter_mut().for_each(Network::lay_out)));
    let step = |steps| history::can_step(steps).then(|| Callback::from(move |_| history::step(steps)));
    let tools = [
        (UNDO, msg!("lesson-undo"), step(-1)),
        (REDO, msg!("editor-redo"), step(1)),
        (Icon::NETWORK, msg!("editor-lay-out"), (!map.pipes.is_empty()).then_some(lay_out)),
    ];
    let zooms = [
        (
            Icon::PLUS,
            msg!("figure-zoom-in"),
            Some(action(|board, _| board.viewport.zoom(board.viewport.middle(), 1.0))),
        ),
        (
            Icon::MINUS,
            msg!("figure-zoom-out"),
            Some(action(|board, _| board.viewport.zoom(board.viewport.middle(), -1.0))),
        ),
        (FIT, msg!("editor-fit"), Some(action(Board::fit))),
    ];
    let tool = |(icon, label, onclick): (Icon, Message, _)| icon_button(icon, locale.text(&label), onclick);
    let pen_from = desk.chosen.and_then(Part::node).and_then(|node| map.nodes.get(node));
    let hint = match pen_from {
        _ if !is_drawing => msg!("editor-hint-select"),
        _ if map.nodes.is_empty() => msg!("editor-hint-first"),
        Some(node) => msg!("editor-hint-continue", node = &node.name),
        None => msg!("editor-hint-start"),
    };
    let under_pen = board.as_ref().and_then(|board| board.pen).map(|(part, (x, y))| {
        part.and_then(|part| part_name(&map, part)).unwrap_or(msg!("editor-pen-at", x = x, y = y))
    });
    let (pointing, rolling, pressing) = (reach.clone(), reach.clone(), reach.clone());
    let point = Callback::from(move |event| pointing.on_pointer(event));
    let onwheel = move |event: WheelEvent| {
        event.prevent_default();
        rolling.act(&|board, _, _| board.roll(&event, rolling.pixel(&event)));
    };
    html! {
        <section class="card canvas">
            <div class="toolbar"><div class="tabs">{ for modes.map(mode) }</div>{ for tools.map(tool) }</div>
            <div ref={paper} class={classes!("paper", is_drawing.then_some("drawing"))} dir="ltr" tabindex="0" role="application"
                aria-label={locale.text(&msg!("editor-sheet"))} aria-describedby="editor-keys" {onwheel}
                onkeydown={move |event| pressing.on_key(event)} onpointerdown={&point} onpointermove={&point}
                onpointerup={&point} onpointercancel={&point} onpointerleave={&point}>
                { board.as_ref().map(|board| picture::sheet(board, (*drawn).clone(), pen_from.map(|node| node.at))) }
            </div>
            <div class="footbar"><p class="hint" role="status">{ locale.text(&hint) }</p>{ for zooms.map(tool) }</div>
            <p class="hint keys" id="editor-keys">{ locale.text(&msg!("editor-keys")) }</p>
            <p class="unseen" aria-live="polite">{ under_pen.map(|name| locale.text(&name)) }</p>
        </section>
    }
}
