//! The tank lecture, and published mass-curve examples.

use super::*;
use crate::design::project::UseUnit;
use crate::design::storage::{Construction, Day, Obstacle};
use crate::design::storage_edits::{periods_of, pumping_hours};
use proptest::prelude::*;

fn pumped(periods: &'static [(f64, f64)]) -> Design {
    edited("tank", |project| project.storage.as_mut().unwrap().pumping = periods.to_vec())
}

#[test]
fn table_and_drawing_agree_on_the_four_schedules() {
    let schedules: [(&[_], _, _); 4] = [
        (&[(0.0, 24.0)], ["13.000", "6.167", "19.167"], Construction::Parallels),
        (&[(6.0, 18.0)], ["20.000", "12.000", "32.000"], Construction::Gaps { start: 6.0, end: 18.0 }),
        (
            &[(6.0, 10.0), (18.0, 20.0)],
            ["32.167", "13.333", "45.500"],
            Construction::General(Obstacle::SeveralPeriods),
        ),
        (&[(22.0, 6.0)], ["63.000", "21.500", "84.500"], Construction::General(Obstacle::OverStart)),
    ];
    for (periods, [surplus, deficit, volume], construction) in schedules {
        let design = pumped(periods);
        assert_cells(
            &sheet(&design, Stage::TankVolume),
            &format!(
                "surplus-percent {surplus} deficit-percent {deficit} balancing-percent {volume} drawn-percent {volume}"
            ),
        );
        assert_eq!(design.volumes().unwrap().day.construction(), construction);
    }
}

#[test]
fn alpha_plus_beta_fails_where_use_exceeds_pumping() {
    let construction = pumped(&[(2.0, 22.0)]).volumes().unwrap().day.construction();
    assert_eq!(construction, Construction::General(Obstacle::UseExceedsPumping { from: 7.0, to: 8.0 }));
}

#[test]
fn the_columns_add_up_as_they_are_shown() {
    let sheet = sheet(&example("tank"), Stage::TankVolume);
    let shown = |name: &str, hour: usize| -> i64 {
        sheet[sheet.with_key(&format!("{name}@{hour}-{}", hour + 1)).unwrap()]
            .shown(crate::text::Language::English.into())
            .replace('−', "-")
            .replace('.', "")
            .parse()
            .unwrap()
    };
    let mut running = 0;
    for hour in 0..24 {
        assert_eq!(shown("stored-percent", hour), shown("pumped-percent", hour) - shown("use-percent", hour));
        running += shown("stored-percent", hour);
        assert_eq!(shown("cumulative-percent", hour), running);
    }
    assert_eq!((running, (0..24).map(|hour| shown("pumped-percent", hour)).sum::<i64>()), (0, 100_000));
}

/// From a Spanish worksheet on regulating volume, and two answers on askfilo.com, recomputed.
#[test]
fn published_mass_curves() {
    let volume = |used: &[f64]| Day::new(used, &[(0.0, 24.0)]).unwrap().balancing_volume();
    let hourly =
        [20, 35, 40, 50, 60, 60, 65, 85, 150, 310, 295, 255, 165, 125, 80, 60, 50, 45, 30, 25, 25, 20, 10, 5]
            .map(f64::from);
    assert_rounds_to(volume(&hourly), "783.750", "hourly");
    assert_rounds_to(volume(&[0.48, 0.87, 1.33, 1.0, 0.82, 0.54]), "0.6800", "four-hour blocks");
    let blocks = [21.5, 25.5, 35.8, 48.0, 35.0, 30.0, 25.0, 25.0];
    assert_rounds_to(volume(&blocks), "26.625", "three-hour blocks");
    let short = edited("tank", |project| {
        let storage = project.storage.as_mut().unwrap();
        (storage.unit, storage.uses, storage.supply_m3) =
            (UseUnit::CubicMetresPerHour, blocks.map(|used| used / 3.0).to_vec(), Some(224.0));
    });
    assert!(
        crate::text::Locale::from(crate::text::Language::English)
            .text(&short.check_supply().unwrap_err())
            .contains("21.80")
    );
}

#[test]
fn bad_schedules_and_uses_are_named() {
    let cause = |used: &[f64], periods: &[(f64, f64)]| Day::new(used, periods).unwrap_err().id;
    assert_eq!(cause(&[1.0], &[]), "storage-no-pumping");
    assert_eq!(cause(&[1.0], &[(6.0, 6.0)]), "storage-empty-period");
    assert_eq!(cause(&[1.0], &[(22.0, 6.0), (5.0, 8.0)]), "storage-overlap");
    assert_eq!(cause(&[1.0], &[(6.0, 25.0)]), "storage-hour-outside-day");
    assert_eq!(cause(&[1.0, -1.0], &[(0.0, 24.0)]), "storage-negative-use");
    assert_eq!(cause(&[f64::NAN], &[(0.0, 24.0)]), "storage-unusable-use");
    assert_eq!(
        example("tank")
            .edited(&|project| project.storage.as_mut().unwrap().uses.truncate(23))
            .err()
            .unwrap()
            .id,
        "storage-row-count"
    );
}

#[test]
fn both_emergency_rules_and_kuichling() {
    use crate::design::project::{Emergency, Fire};
    assert_cells(
        &sheet(&example("tank"), Stage::TankVolume),
        "balancing-volume 460.00 fire-volume 122.40 emergency-volume 58.24 total-volume 641",
    );
    let design = edited("tank", |project| {
        let storage = project.storage.as_mut().unwrap();
        (storage.fire, storage.emergency) =
            (Fire::Kuichling { population: 4000.0 }, Emergency::Outage { mains: 2.0, hours: 6.0 });
    });
    assert_cells(&sheet(&design, Stage::TankVolume), "fire-volume 763.68 emergency-volume 250.00");
    assert_eq!(design.volumes().unwrap().total_m3, 1474.0);
}

#[test]
fn changing_the_unit_keeps_the_volume() {
    let design = edited("tank", |project| {
        project.storage.as_mut().unwrap().set_unit(UseUnit::CubicMetresPerHour, 2400.0)
    });
    assert_cells(
        &sheet(&design, Stage::TankVolume),
        "use-rate@8-9 150.00 balancing-volume 460.00 drawn-volume 460.00",
    );
}

proptest! {
    #![proptest_config(seeded(300))]

    /// Steps through the day in quarter hours, with no use of the mass curve.
    #[test]
    fn the_balancing_volume_is_enough_and_no_less_would_do(
        used in prop::sample::select(vec![4, 6, 8, 12, 24]).prop_flat_map(|count| prop::collection::vec(1.0..100.0f64, count)),
        hours in any::<[bool; 24]>().prop_filter("some pumping", |hours| hours.contains(&true)),
    ) {
        let periods = periods_of(hours);
        prop_assert_eq!(pumping_hours(&periods), hours);
        let volume = Day::new(&used, &periods).unwrap().balancing_volume();
        let rate = used.iter().sum::<f64>() / hours.iter().filter(|&&on| on).count() as f64;
        let lowest_content = |capacity: f64| {
            let (mut content, mut lowest) = (capacity, capacity);
            for quarter in (0..96).cycle().take(3 * 96) {
                let change = if hours[quarter / 4] { rate } else { 0.0 } - used[quarter * used.len() / 96] * used.len() as f64 / 24.0;
                content = (content + change / 4.0).min(capacity);
                lowest = lowest.min(content);
            }
            lowest
        };
        prop_assert!(lowest_content(volume) > -1e-9);
        prop_assert!(lowest_content(volume * 0.999) < 0.0);
    }
}

/// 225 m³ a day in four uneven periods, from a question on askfilo.com.
pub(crate) fn uneven_day() -> Design {
    edited("tank", |project| {
        let storage = project.storage.as_mut().unwrap();
        (storage.max_day_m3, storage.pumping) = (225.0, vec![(8.0, 16.0)]);
        let periods = [(7.0, 8.0), (17.0, 18.5), (8.0, 17.0), (18.5, 7.0)];
        storage.set_periods(&periods, &[30.0, 30.0, 35.0, 5.0]).unwrap();
    })
}

#[test]
fn uneven_periods_keep_their_hours_in_every_unit() {
    let design = uneven_day();
    assert_cells(
        &sheet(&design, Stage::TankVolume),
        "use-percent@18.5-7 5.0 cumulative-percent@7-8 -30.0 balancing-volume 155.00 drawn-percent 68.889",
    );
    crate::worksheet::tests::assert_sound(&design);
    for (unit, last) in [
        (UseUnit::CubicMetres, "use-volume@18.5-7 11.25"),
        (UseUnit::CubicMetresPerHour, "use-rate@18.5-7 0.90"),
    ] {
        let changed =
            design.edited(&|project| project.storage.as_mut().unwrap().set_unit(unit, 225.0)).unwrap();
        assert_cells(&sheet(&changed, Stage::TankVolume), &format!("{last} balancing-volume 155.00"));
    }
}

#[test]
fn gaps_and_overlaps_are_named_by_the_clock() {
    let cause = |periods: &[(f64, f64)]| {
        let cause = crate::design::periods::order_round_the_clock(periods).unwrap_err();
        crate::text::Locale::from(crate::text::Language::English).text(&cause)
    };
    assert!(cause(&[(7.0, 18.5), (19.0, 7.0)]).starts_with("No use is given from hour 18:30 to hour 19."));
    assert!(cause(&[(7.0, 18.0), (18.0, 5.0)]).starts_with("No use is given from hour 5 to hour 7."));
    assert!(cause(&[(7.0, 18.0), (18.0, 8.0)]).ends_with("overlap, from hour 7 to hour 8."));
    assert!(cause(&[(0.0, 24.0), (3.0, 4.0)]).ends_with("overlap, from hour 3 to hour 4."));
}

proptest! {
    #![proptest_config(seeded(200))]

    /// Against the same day as 48 half hours from midnight.
    #[test]
    fn the_volume_depends_on_neither_the_first_hour_nor_how_the_day_is_cut(
        cuts in prop::collection::btree_set(0..48usize, 2..9),
        rates in prop::collection::vec(0.0..100.0f64, 9),
        first in any::<prop::sample::Index>(),
        hours in any::<[bool; 24]>().prop_filter("some pumping", |hours| hours.contains(&true)),
    ) {
        let mut cuts: Vec<usize> = cuts.into_iter().collect();
        let turn = first.index(cuts.len());
        cuts.rotate_left(turn);
        let design = edited("tank", |project| {
            let storage = project.storage.as_mut().unwrap();
            (storage.unit, storage.pumping) = (UseUnit::CubicMetresPerHour, periods_of(hours));
            storage.starts = cuts.iter().map(|&cut| cut as f64 / 2.0).collect();
            storage.uses = rates[..cuts.len()].to_vec();
        });
        let latest_start = |half: usize| (0..cuts.len()).min_by_key(|&period| (half + 48 - cuts[period]) % 48).unwrap();
        let halves: Vec<f64> = (0..48).map(|half| rates[latest_start(half)] / 2.0).collect();
        let expected = Day::new(&halves, &periods_of(hours)).unwrap().balancing_volume();
        let sheet = sheet(&design, Stage::TankVolume);
        for key in ["balancing-volume", "drawn-volume"] {
            prop_assert!((sheet[sheet.with_key(key).unwrap()].value - expected).abs() < 1e-8, "{}", key);
        }
    }
}
