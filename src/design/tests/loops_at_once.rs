//! What the tables show of a shared pipe, in each order of correcting the loops.

use super::networks::any_network;
use super::*;
use crate::hydraulics::hardy_cross::Order;
use crate::slides::{Deck, Room};
use crate::worksheet::block::{Row, Table};
use crate::worksheet::figure::Picture;
use crate::worksheet::{Quantity, Subject, quantities as q};
use proptest::prelude::*;

/// From github.com/VaasuDevanS/HardyCross-Sample-Problem-Implementation.
pub(crate) fn two_inflows() -> Design {
    crate::files::project_file::read(include_str!("../../../tests/fixtures/two-inflows.json")).unwrap()
}

#[test]
fn a_shared_pipe_takes_both_corrections_in_both_tables() {
    assert_cells(
        &sheet(&two_inflows(), Stage::HardyCross),
        "correction@1/1 -2.50 neighbour-correction@1/1/BD 12.50 corrected-flow@1/1/BD 35.00
         correction@1/2 -12.50 neighbour-correction@1/2/BD 2.50 corrected-flow@1/2/BD -35.00
         final-flow@final/AB 19.63 final-flow@final/BD 32.77 final-flow@final/DC 38.13",
    );
}

#[test]
fn the_projector_finds_every_delta_before_it_corrects_a_flow() {
    let deck = Deck::new(
        &two_inflows(),
        Stage::HardyCross,
        &View::default(),
        Room::on((1280.0, 720.0), crate::text::Language::English.into()),
    );
    let revealed: Vec<_> = deck.slides.iter().flat_map(|slide| slide.reveals.clone()).collect();
    for (place, &cell) in revealed.iter().enumerate() {
        let sources = deck.sheet[cell].formula().map(|formula| formula.sources()).unwrap_or_default();
        assert!(
            sources.iter().all(|source| !revealed[place..].contains(source)),
            "{}",
            deck.sheet[cell].key()
        );
    }
    assert_eq!(revealed.iter().filter(|&&cell| deck.sheet[cell].quantity == &q::CORRECTED_FLOW).count(), 6);
}

fn in_row(sheet: &Sheet, row: &Row, quantity: &Quantity) -> Option<f64> {
    let cells = row.entries.iter().filter_map(|entry| entry.cell()).map(|cell| &sheet[cell]);
    cells.filter(|cell| cell.quantity == quantity).map(|cell| cell.value).next()
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn each_new_flow_follows_from_its_own_row_and_is_the_one_drawn(
        mut network in any_network(),
        order in prop::sample::select(vec![Order::Sequential, Order::WorstFirst, Order::Simultaneous]),
        pass in 1..4usize,
    ) {
        network.method.order = order;
        let design = Design::new(Project { network: Some(network), ..Project::default() }).unwrap();
        for (index, circuit) in design.balancing().unwrap().loops.iter().enumerate() {
            let view = View::default().with("pass", pass).with("loop", index + 1);
            let sheet = Sheet::of(&design, Stage::HardyCross, &view);
            let table: &Table = sheet.tables().nth(index).unwrap();
            let Picture::Map(map) = &sheet.figure.as_ref().unwrap().picture else { panic!("no map") };
            let delta = in_row(&sheet, &table.rows[0], &q::CORRECTION).unwrap();
            for (row, leg) in table.rows.iter().zip(&circuit.legs) {
                prop_assert_eq!(row.subject, Subject::Pipe(leg.pipe));
                let shown = |quantity| in_row(&sheet, row, quantity);
                let new_flow = shown(&q::CORRECTED_FLOW).unwrap();
                let by_hand = shown(&q::OPENING_FLOW).unwrap() + delta + shown(&q::NEIGHBOUR_CORRECTION).unwrap_or(0.0);
                prop_assert!((new_flow - by_hand).abs() < 1e-8);
                prop_assert!((leg.sign * new_flow - map.pipes[leg.pipe].flow.unwrap()).abs() < 1e-7);
            }
        }
    }
}
