//! What the mouse, a finger and the keys do on the drawing.

use super::history;
use super::workbench::Desk;
use crate::design::editing::Part;
use crate::drawing::viewport::{Ending, Gesture, Viewport};
use crate::hydraulics::graph::Point;
use crate::worksheet::figure::Map;
use gloo::timers::callback::Timeout;
use yew::prelude::*;

/// Pixels of scrolling for a notch of the wheel; a pinch on a touchpad sends far fewer.
const NOTCH: f64 = 100.0;
const PINCH_NOTCH: f64 = 30.0;

pub(super) struct Board {
    pub viewport: Viewport,
    /// A large network's picture is stretched while it moves, and drawn again when it rests.
    pub drawn_in: Viewport,
    pub redrawing: Option<Timeout>,
    pub gesture: Gesture,
    pub is_drawing: bool,
    /// Where in the drawing a tap or Enter would land, and on what.
    pub pen: Option<(Option<Part>, Point)>,
    /// Nodes that are not drawn singly cannot be dragged, or there would be nowhere to pan from.
    pub shows_nodes: bool,
}

impl Board {
    pub fn new(viewport: Viewport, is_drawing: bool) -> Self {
        let gesture = Gesture::default();
        Self {
            viewport,
            drawn_in: viewport,
            redrawing: None,
            gesture,
            is_drawing,
            pen: None,
            shows_nodes: true,
        }
    }

    pub fn fit(&mut self, map: &Map) {
        self.viewport = Viewport::fitting(map, self.viewport.size);
        self.drawn_in = self.viewport;
    }

    fn tap(&mut self, pixel: Point, map: &Map, desk: &Desk) {
        if !self.is_drawing {
            return desk.choose.emit(self.viewport.part_at(map, pixel));
        }
        let (from, (target, at)) = (desk.chosen.and_then(Part::node), self.viewport.landing(map, pixel));
        let mut reached = None;
        // A second tap on the same node lifts the pen.
        if from.is_none() || target != desk.chosen {
            history::reshape(&mut |project| reached = Some(Part::Node(project.draw(from, target, at))));
        }
        desk.choose.emit(reached);
    }

    pub fn point(&mut self, event: &PointerEvent, pixel: Point, map: &Map, desk: &Desk) {
        let pointer = event.pointer_id();
        match event.type_().as_str() {
            "pointerdown" if event.button() <= 1 => {
                let node = self.viewport.part_at(map, pixel).and_then(Part::node);
                self.gesture.press(pointer, pixel, node.filter(|_| self.shows_nodes && event.button() == 0));
                self.pen = None;
            }
            "pointermove" if self.gesture.is_active() => {
                self.gesture.slide(pointer, pixel, &mut self.viewport)
            }
            "pointermove" if self.is_drawing => self.pen = Some(self.viewport.landing(map, pixel)),
            "pointerup" => match self.gesture.release(pointer) {
                Some(Ending::Tap(pixel)) if event.button() == 0 => self.tap(pixel, map, desk),
                Some(Ending::Drop(node, to)) => move_node(node, to),
                _ => {}
            },
            "pointercancel" => self.gesture = Gesture::default(),
            _ => self.pen = None,
        }
    }

    pub fn roll(&mut self, event: &WheelEvent, pixel: Point) {
        let notch = match event.delta_mode() {
            WheelEvent::DOM_DELTA_PIXEL if event.ctrl_key() => PINCH_NOTCH,
            WheelEvent::DOM_DELTA_PIXEL => NOTCH,
            _ => 3.0,
        };
        self.viewport.zoom(pixel, -event.delta_y() / notch);
    }

    fn put_pen(&mut self, at: Point, map: &Map) {
        self.viewport.reveal(at);
        self.pen = Some((self.viewport.part_at(map, self.viewport.pixel(at)), at));
    }

    /// False for a key that means nothing here.
    pub fn press(&mut self, event: &KeyboardEvent, map: &Map, desk: &Desk) -> bool {
        let (key, middle) = (event.key(), self.viewport.middle());
        let chosen_at = desk.chosen.and_then(|part| map.middle_of(part));
        let pen = self.pen.map(|pen| pen.1).or(chosen_at).unwrap_or(self.viewport.point(middle));
        let arrows = [
            ("ArrowLeft", (-1.0, 0.0)),
            ("ArrowRight", (1.0, 0.0)),
            ("ArrowUp", (0.0, 1.0)),
            ("ArrowDown", (0.0, -1.0)),
        ];
        if let Some((_, steps)) = arrows.into_iter().find(|(name, _)| *name == key) {
            let carried = desk.chosen.and_then(Part::node).zip(chosen_at).filter(|_| event.shift_key());
            let to = self.viewport.stepped(carried.map_or(pen, |(_, at)| at), steps);
            carried.into_iter().for_each(|(node, _)| move_node(node, to));
            self.put_pen(to, map);
            return true;
        }
        match key.as_str() {
            "Enter" | " " => {
                self.tap(self.viewport.pixel(pen), map, desk);
                self.pen = Some((None, pen));
            }
            "PageDown" | "PageUp" if !map.nodes.is_empty() => {
                let count = map.nodes.len();
                let here = self.pen.and_then(|pen| pen.0).or(desk.chosen).and_then(Part::node);
                let next =
                    here.map_or(0, |here| here + if key == "PageDown" { 1 } else { count - 1 }) % count;
                self.put_pen(map.nodes[next].at, map);
                self.pen = Some((Some(Part::Node(next)), map.nodes[next].at));
            }
            "Delete" | "Backspace" => {
                desk.chosen
                    .into_iter()
                    .for_each(|part| history::reshape(&mut |project| project.remove(part)));
                desk.choose.emit(None);
                self.pen = Some((None, pen));
            }
            "Escape" => desk.choose.emit(None),
            "+" | "=" => self.viewport.zoom(self.viewport.pixel(pen), 1.0),
            "-" => self.viewport.zoom(self.viewport.pixel(pen), -1.0),
            "0" => self.fit(map),
            _ => return false,
        }
        true
    }
}

fn move_node(node: usize, to: Point) {
    history::reshape(&mut |project| {
        project.network.iter_mut().for_each(|network| network.move_node(node, to))
    });
}
