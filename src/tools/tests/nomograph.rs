//! The nomograph's readings, its geometry, and the way to it from a lesson.

use super::*;
use crate::design::project::{Law, Stage};
use crate::design::tests::{assert_column, edited, example, sheet as stage};
use crate::tools::nomograph::{Scale, marked_slope, ruler_ends, view_of};

const KEYS: [&str; 4] = ["flow", "diameter", "slope", "velocity"];

#[test]
fn it_reads_the_courses_example() {
    assert_cells(&sheet("q=33.333&d=200"), "slope 10.0 velocity 1.06");
}

#[test]
fn it_has_the_courses_corrections_for_c() {
    let sheet = sheet("q=33.333&d=200&c=130");
    assert_column(&sheet, "slope-factor@", "80 100 110 120 130 140", "1.51 1.00 0.84 0.71 0.62 0.54");
    assert_cells(&sheet, "diameter-factor 0.905 flow-factor 1.30");
    assert_cells(&sheet, "slope-for-c@c 6.16 diameter-for-c@c 181.0 flow-for-c@c 43.33");
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn one_straight_line_meets_all_four_values(flow in 0.2..2000.0, diameter in 20.0..3000.0) {
        let sheet = sheet(&format!("q={flow}&d={diameter}"));
        let (left, right) = ruler_ends(flow, diameter);
        for (scale, key) in Scale::ALL.into_iter().zip(KEYS) {
            let on_ruler = left + (right - left) * scale.across();
            prop_assert!((scale.down(value(&sheet, key)) - on_ruler).abs() < 1e-9, "{key}");
        }
    }

    #[test]
    fn any_two_values_give_the_same_pipe(flow in 1.0..200.0, diameter in 100.0..600.0) {
        let pipe = sheet(&format!("q={flow}&d={diameter}"));
        for (first, second) in (0..4).flat_map(|first| (0..4).map(move |second| (first, second))).filter(|(a, b)| a != b) {
            let set = |view: &View, scale: usize| Scale::ALL[scale].set(view, value(&pipe, KEYS[scale]));
            let again = calculate(&set(&set(&View::default(), first), second)).sheet;
            KEYS.iter().for_each(|key| assert_close(value(&again, key), value(&pipe, key), 1e-9));
        }
    }
}

#[test]
fn the_scales_fit_the_frame_and_read_back_their_ticks() {
    assert!(Scale::ALL.windows(2).all(|pair| pair[1].across() - pair[0].across() > 0.24));
    for scale in Scale::ALL {
        assert!(scale.ticks().len() > 30);
        for tick in scale.ticks() {
            assert!((-1e-9..=1.0 + 1e-9).contains(&scale.down(tick.value)), "{scale:?} {}", tick.value);
            assert_eq!(scale.value_at(scale.down(tick.value)), tick.value);
        }
    }
}

#[test]
fn keys_step_through_round_values_and_stop_at_the_ends() {
    let diameters = [(200.0, 1), (300.0, -1), (300.0, 1), (100.0, -1), (990.0, 1), (3000.0, 1), (5.0, -1)];
    assert_eq!(
        diameters.map(|(from, steps)| Scale::Diameter.stepped(from, steps)),
        [205.0, 295.0, 310.0, 99.0, 1000.0, 3000.0, 20.0]
    );
}

#[test]
fn it_says_when_the_ruler_leaves_a_scale() {
    assert_eq!(notices(&sheet("q=450&d=200")), ["tools-off-chart"]);
    assert!(notices(&sheet("known=dv&d=200&v=5")).is_empty());
}

fn opened_from(lesson: &Sheet, quantity: &str) -> Option<Sheet> {
    let cell = lesson.cells.iter().position(|cell| cell.quantity.name() == quantity).unwrap();
    Some(calculate(&view_of(lesson, crate::worksheet::CellId(cell))?).sheet)
}

#[test]
fn a_lessons_reading_opens_where_it_was_taken() {
    let lecture = opened_from(&stage(&example("lecture"), Stage::HardyCross), "slope").unwrap();
    assert_cells(&lecture, "flow 78.2 diameter 300 hazen-williams-c 140 chart-slope 3.75");
    assert_close(marked_slope(&lecture).unwrap(), 3.75 * 1.4f64.powf(1.85), 1e-12);

    for quantity in ["chart-slope", "slope"] {
        let study = opened_from(&stage(&example("omdurman"), Stage::HardyCross), quantity).unwrap();
        assert_cells(&study, "flow 8.2 diameter 160 hazen-williams-c 140 marked-slope 2.20");
    }
}

#[test]
fn a_computed_slope_opens_unmarked_and_another_law_not_at_all() {
    let lesson = |law| {
        let design = edited("lecture", |project| {
            let network = project.network.as_mut().unwrap();
            (network.chart.ignored, network.friction.law) = (true, law);
        });
        stage(&design, Stage::HardyCross)
    };
    let opened = opened_from(&lesson(Law::HazenWilliams), "slope").unwrap();
    assert_cells(&opened, "flow 78.2 diameter 300");
    assert_eq!(marked_slope(&opened), None);
    assert!(opened_from(&lesson(Law::HazenWilliams), "loss").is_none());
    assert!(opened_from(&lesson(Law::Colebrook), "slope").is_none());
}
