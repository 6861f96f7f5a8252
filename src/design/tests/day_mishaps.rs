//! Any mix of mishaps gives a day, and that day accounts for all its water.

use super::day::PUMPED_TOWN;
use super::*;
use crate::design::project::{DayOptions, Spell};
use crate::design::storage::SCHEDULES;
use proptest::prelude::*;
use proptest::sample::{Index, select};

/// The solver leaves each flow a little out.
const MARGIN_M3: f64 = 0.02;

fn any_spell() -> impl Strategy<Value = Option<Spell>> {
    let in_quarters =
        |(from, length): (u8, u8)| Spell { from_hour: f64::from(from) / 4.0, hours: f64::from(length) / 4.0 };
    prop::option::weighted(0.7, (0..96u8, 1..60u8).prop_map(in_quarters))
}

prop_compose! {
    fn any_options()(
        (fire, closure, power_cut) in (any_spell(), any_spell(), any_spell()),
        fire_lps in select(vec![None, Some(5.0), Some(300.0), Some(5000.0)]),
        volume_m3 in select(vec![None, None, Some(5.0), Some(400.0), Some(3000.0)]),
        full_pressure_m in select(vec![None, None, Some(0.1), Some(40.0)]),
    ) -> DayOptions {
        DayOptions { hours: None, volume_m3, full_pressure_m, fire, fire_lps, closure, power_cut }
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn what_is_supplied_is_drawn_spilled_or_stored(
        example in select(vec![Some("lecture"), Some("omdurman"), Some("ouargla"), None]),
        options in any_options(),
        pumping in select(SCHEDULES.to_vec()),
        (fire_node, closed_pipe) in any::<(Index, Index)>(),
    ) {
        let town = example.map_or_else(|| imported(PUMPED_TOWN), super::example);
        let design = town.edited(&|project| {
            project.day = options;
            project.storage.iter_mut().for_each(|storage| storage.pumping = pumping.into());
            let network = project.network.as_mut().unwrap();
            let junctions: Vec<_> = network.nodes.iter().filter(|node| node.source.is_none()).collect();
            network.cases.fire_node = Some(fire_node.get(&junctions).id.clone());
            network.cases.closed_pipe = Some(closed_pipe.get(&network.pipes).id.clone());
        }).unwrap();
        let hours = &design.day().unwrap().hours;
        for hour in hours {
            prop_assert!(hour.undelivered <= hour.asked + hour.asked_by_fire + MARGIN_M3);
            prop_assert!(hour.tanks[0].content >= 0.0);
        }
        // A file's well is a source too, and what it gives is not kept.
        if design.day_setup().unwrap().own_tank.is_some() {
            for (hour, next) in hours.iter().zip(&hours[1..]) {
                let (tank, drawn) = (hour.tanks[0], hour.asked + hour.asked_by_fire - hour.undelivered);
                let expected = tank.content + tank.entered - drawn - tank.spilled;
                prop_assert!((next.tanks[0].content - expected).abs() < MARGIN_M3, "{hour:?}");
            }
        }
    }
}
