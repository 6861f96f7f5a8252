//! The lecture's network under a mouse and two fingers.

use super::*;
use crate::design::editing::Part;
use crate::design::tests::example;
use crate::drawing::geometry::distance;
use crate::worksheet::figure::Map;

fn lecture() -> (Map, Viewport) {
    let design = example("lecture");
    let map = Map::of(design.network().unwrap(), design.graph().unwrap());
    let viewport = Viewport::fitting(&map, (696.0, 696.0));
    (map, viewport)
}

#[test]
fn the_pen_lands_on_a_node_a_pipe_or_the_grid() {
    let (map, viewport) = lecture();
    let landing = |point| viewport.landing(&map, viewport.pixel(point));
    assert_eq!(viewport.grid_step(), 50.0);
    assert_eq!(landing((690.0, 20.0)), (Some(Part::Node(2)), (700.0, 0.0)));
    assert_eq!(landing((340.0, 710.0)), (Some(Part::Pipe(3)), (350.0, 700.0)));
    assert_eq!(landing((310.0, 290.0)), (None, (300.0, 300.0)));
}

#[test]
fn a_tremble_is_a_tap_and_a_drag_moves_the_node() {
    let (mut gesture, (_, mut viewport)) = (Gesture::default(), lecture());
    gesture.press(1, (100.0, 100.0), Some(4));
    gesture.slide(1, (103.0, 102.0), &mut viewport);
    assert_eq!(gesture.release(1), Some(Ending::Tap((100.0, 100.0))));
    gesture.press(1, (100.0, 100.0), Some(4));
    gesture.slide(1, viewport.pixel((210.0, 390.0)), &mut viewport);
    assert_eq!(gesture.release(1), Some(Ending::Drop(4, (200.0, 400.0))));
    assert_eq!(viewport, lecture().1);
}

#[test]
fn a_pinch_keeps_the_drawing_under_both_fingers() {
    let (mut gesture, (_, mut viewport)) = (Gesture::default(), lecture());
    let held = [(100.0, 200.0), (200.0, 200.0)].map(|pixel| viewport.point(pixel));
    gesture.press(1, (100.0, 200.0), Some(0));
    gesture.press(2, (200.0, 200.0), None);
    gesture.slide(2, (400.0, 200.0), &mut viewport);
    assert!(distance(viewport.pixel(held[0]), (100.0, 200.0)) < 1e-9);
    assert!(distance(viewport.pixel(held[1]), (400.0, 200.0)) < 1e-9);
    assert_eq!((gesture.release(2), gesture.release(1)), (None, None));
}

#[test]
fn only_what_is_in_view_is_drawn_and_no_labels_overlap() {
    let (design, (map, mut viewport)) = (example("lecture"), lecture());
    let scene = |viewport: &Viewport| Scene::of(&design, &map, viewport, None, None, Default::default());
    let whole = scene(&viewport);
    assert_eq!((whole.nodes.len(), whole.pipes.len()), (7, 9));
    for (place, (_, rect, _)) in whole.labels.iter().enumerate() {
        assert!(!whole.labels[..place].iter().any(|(_, other, _)| other.overlaps(rect)));
    }
    viewport.carry(viewport.pixel((700.0, 1500.0)), viewport.middle(), 4.0);
    assert_eq!((scene(&viewport).nodes.len(), scene(&viewport).pipes.len()), (1, 2));
    assert!(!viewport.misses(&map));
    viewport.carry((0.0, 0.0), (0.0, 9000.0), 1.0);
    assert!(viewport.misses(&map));
}
