//! The day's run, judged by the tank's table and by hand.

use super::*;
use crate::design::day::Record;
use crate::design::editing::Part;
use crate::design::project::{Source, Spell};
use crate::design::storage::SCHEDULES;
use crate::files::export::epanet::{Span, to_inp};
use crate::worksheet::block::Block;
use crate::worksheet::figure::Picture;
use crate::worksheet::quantities as q;

/// A pump fills a tower until a control stops it, and the town follows a pattern.
pub(crate) const PUMPED_TOWN: &str = "
[JUNCTIONS]\nA 10 0\nB 12 20 Day\nC 8 10 Day
[RESERVOIRS]\nWell 5
[TANKS]\nTower 45 2 0.5 5 12 0
[PIPES]\n1 A B 500 250 130\n2 B C 400 150 130\n3 Tower B 200 250 130
[PUMPS]\nP Well A HEAD K
[CURVES]\nK 45 48
[PATTERNS]\nDay 0.5 1 1.6 1.2 1.3 0.4
[CONTROLS]\nLINK P CLOSED IF NODE Tower ABOVE 4.5\nLINK P OPEN IF NODE Tower BELOW 1.5
[TIMES]\nDuration 24\nPattern Timestep 4
[OPTIONS]\nUnits LPS";

fn losses(record: &Record) -> (f64, f64) {
    (record.total(|hour| hour.undelivered), record.happenings.spilled_m3)
}

fn notices(design: &Design) -> Vec<String> {
    let id = |block: &Block| {
        if let Block::Notice(_, words, _) = block { Some(words.id.to_string()) } else { None }
    };
    sheet(design, Stage::Day).blocks.iter().filter_map(id).collect()
}

#[track_caller]
fn assert_near(value: f64, expected: f64, margin: f64) {
    assert!((value - expected).abs() <= margin, "{value} is not {expected}");
}

fn depths(design: &Design) -> Vec<f64> {
    design.day().unwrap().hours.iter().map(|hour| hour.tanks[0].depth_m).collect()
}

#[test]
fn a_tank_of_exactly_v1_lasts_the_lectures_day_and_a_smaller_one_does_not() {
    for pumping in SCHEDULES.into_iter().chain([&[(22.5, 5.25)][..]]) {
        let pumped = edited("lecture", |project| project.storage.as_mut().unwrap().pumping = pumping.into());
        let needed = pumped.volumes().unwrap().balancing_m3;
        let in_tank_of =
            |volume: f64| pumped.edited(&|project| project.day.volume_m3 = Some(volume)).unwrap();

        let exact = in_tank_of(needed);
        let (undelivered, spilled) = losses(exact.day().unwrap());
        assert!(undelivered < 1e-3 && spilled < 1e-3, "{pumping:?}: {undelivered} {spilled}");
        assert_eq!(notices(&exact)[0], "day-lasts", "{pumping:?}");

        let smaller = in_tank_of(needed - 10.0);
        let (undelivered, spilled) = losses(smaller.day().unwrap());
        assert_near(undelivered, 10.0, 1e-2);
        assert_near(spilled, 10.0, 1e-2);
        assert_eq!(notices(&smaller)[..3], ["day-dry", "day-spills", "day-short"], "{pumping:?}");
    }
}

#[test]
fn the_tank_holds_at_each_hour_what_the_volumes_table_gives() {
    let from_half_past = edited("lecture", |project| {
        let storage = project.storage.as_mut().unwrap();
        storage.set_periods(&[(6.5, 9.0), (9.0, 18.25), (18.25, 6.5)], &[30.0, 55.0, 15.0]).unwrap();
    });
    for design in [example("lecture"), example("ouargla"), from_half_past] {
        let volumes = design.volumes().unwrap();
        for (hour, run) in design.day().unwrap().hours.iter().enumerate() {
            let balancing = volumes.day.content_at(volumes.day.start() + hour as f64) * volumes.scale_m3;
            assert_near(run.tanks[0].content, volumes.fire_m3 + volumes.emergency_m3 + balancing, 1e-2);
        }
    }
}

#[test]
fn a_fire_spends_v2_and_a_power_cut_spends_v3() {
    let spent = |design: &Design| {
        design.day().unwrap().spent_of(design.day_setup().unwrap().own_tank.unwrap().layers)
    };
    for name in ["lecture", "ouargla"] {
        let fire = edited(name, |project| {
            // Ouargla's weakest node could not give the fire its whole flow.
            project.network.iter_mut().for_each(|network| network.cases.fire_node = Some("1".into()));
            project.day.fire = Some(Spell { from_hour: 3.0, hours: 2.0 });
        });
        assert_near(spent(&fire).fire, fire.volumes().unwrap().fire_m3, 0.05);
        assert_near(spent(&fire).emergency, 0.0, 0.05);
        assert_near(losses(fire.day().unwrap()).0, 0.0, 0.05);
    }

    let cut =
        |hours| edited("lecture", |project| project.day.power_cut = Some(Spell { from_hour: 12.0, hours }));
    let volumes = example("lecture").volumes().unwrap().clone();
    let (short, long, rate) = (cut(0.25), cut(3.0), volumes.max_day_m3 / 24.0);
    assert_near(spent(&short).emergency, 0.25 * rate, 1e-2);
    assert_eq!(losses(short.day().unwrap()).0.round(), 0.0);
    assert_near(spent(&long).emergency, volumes.emergency_m3, 1e-2);
    assert_near(losses(long.day().unwrap()).0, 3.0 * rate - volumes.emergency_m3, 1e-2);
    assert_eq!(spent(&long).fire.round(), 0.0);
    assert_eq!(notices(&long)[0], "day-dry-to-reserve");
}

#[test]
fn the_worst_pressure_is_at_the_end_of_the_hour_that_drains_the_tank_lowest() {
    let design = example("lecture");
    let (record, worst) = (design.day().unwrap(), design.day().unwrap().worst.unwrap());
    let (before, after) = (&record.hours[18], &record.hours[19]);
    assert_eq!(worst.time_s, 19 * 3600 - 1);
    assert_near(
        worst.pressure_m,
        before.weakest.unwrap().pressure_m - (before.tanks[0].depth_m - after.tanks[0].depth_m),
        1e-9,
    );
    assert!(record.hours.iter().all(|hour| hour.weakest.unwrap().pressure_m > worst.pressure_m));
}

#[test]
fn the_drawing_of_the_worst_time_shows_the_pressure_that_is_named() {
    for design in troubled().into_iter().chain([example("lecture"), imported(PUMPED_TOWN)]) {
        let worst = design.day().unwrap().worst.unwrap();
        let sheet = Sheet::of(&design, Stage::Day, &View::default().with("hour", "worst"));
        let Picture::Map(map) = &sheet.figure.as_ref().unwrap().picture else { panic!("no map") };
        let label = Locale::from(Language::English).arg(map.nodes[worst.node].label.as_ref().unwrap());
        let expected = format!("{:.1}", worst.pressure_m);
        assert!(
            label.contains(&expected) || (label == "×" && expected == "0.0"),
            "{label} is not {expected}"
        );
    }
}

#[test]
fn the_days_times_are_written_in_the_readers_digits() {
    let time = example("lecture").day_setup().unwrap().clock(18 * 3600);
    let arabic = Locale::from(Language::Arabic);
    assert_eq!(arabic.arg(&time), "18:00");
    assert_eq!(Locale { arabic_digits: true, ..arabic }.arg(&time), "١٨:٠٠");
}

#[test]
fn a_pressure_over_the_limit_is_named() {
    let with_limit =
        |limit| edited("lecture", |it| it.network.as_mut().unwrap().limits.most_pressure_m = limit);
    // At 6:00 the tank is full and little is drawn. The water then stands 51.2 m above node A.
    assert!(notices(&with_limit(50.0)).contains(&"day-too-high".into()));
    assert!(!notices(&with_limit(51.5)).contains(&"day-too-high".into()));
}

#[test]
fn a_late_mishap_is_followed_into_the_next_day() {
    let cut_at = |from_hour| {
        edited("lecture", |project| project.day.power_cut = Some(Spell { from_hour, hours: 2.0 }))
    };
    for (from_hour, hours) in [(14.0, 24), (20.0, 48), (38.0, 48), (44.0, 72)] {
        let design = cut_at(from_hour);
        assert_eq!(design.day_setup().unwrap().hours(), hours);
        assert_eq!(notices(&design)[0], "day-dry-to-reserve", "{from_hour}");
    }
    let too_short = cut_at(38.0).edited(&|project| project.day.hours = Some(24.0)).unwrap();
    assert_eq!(notices(&too_short)[0], "day-mishap-too-late");
}

#[test]
fn a_tank_whose_water_starts_beyond_its_limits_is_named() {
    let town = imported(PUMPED_TOWN);
    let raised = town.edited(&|project| {
        project.network.as_mut().unwrap().nodes[4].source.as_mut().unwrap().empty_m = Some(6.0)
    });
    assert_eq!(notices(&town)[0], "day-lasts");
    assert_eq!(notices(&raised.unwrap())[0], "day-stretched-tanks");
}

#[test]
fn a_day_in_which_nobody_draws_water_is_not_called_good() {
    let unused = imported(PUMPED_TOWN.replace("20 Day", "0").replace("10 Day", "0"));
    assert_eq!(notices(&unused), ["day-nothing-drawn"]);
}

#[test]
fn a_closed_main_leaves_its_nodes_without_water_for_its_hours() {
    let design = edited("omdurman", |project| {
        let network = project.network.as_mut().unwrap();
        network.cases.closed_pipe =
            network.pipes.iter().find(|pipe| pipe.from == "O").map(|pipe| pipe.id.clone());
        project.day.closure = Some(Spell { from_hour: 8.0, hours: 4.0 });
    });
    let record = design.day().unwrap();
    assert_near(losses(record).0, record.hours[8..12].iter().map(|hour| hour.asked).sum(), 1e-2);
    assert_eq!(record.worst.map(|worst| (worst.time_s, worst.pressure_m)), Some((8 * 3600, 0.0)));
    assert!(notices(&design).contains(&"day-assumed-tank".into()));
}

#[test]
fn a_node_with_low_pressure_draws_by_wagners_law() {
    let design = edited("lecture", |project| project.day.full_pressure_m = Some(45.0));
    let (hour, model) = (&design.day().unwrap().hours[0], &design.day_setup().unwrap().script.model);
    let (network, demands) = (design.network().unwrap(), &design.nodal().unwrap().demands_lps);
    let factor = hour.asked_lps / demands.iter().sum::<f64>();
    for node in (0..network.nodes.len()).filter(|&node| network.nodes[node].source.is_none()) {
        let sign = |link: &crate::hydraulics::gradient::Link| {
            f64::from(i8::from(link.to == node) - i8::from(link.from == node))
        };
        let drawn: f64 =
            model.links.iter().zip(&hour.network.flows_lps).map(|(link, flow)| sign(link) * flow).sum();
        assert_near(
            drawn,
            factor * demands[node] * (hour.network.pressure(model, node) / 45.0).min(1.0).sqrt(),
            1e-3,
        );
    }
    assert!(hour.undelivered > 1.0);
}

fn troubled() -> Vec<Design> {
    let trouble = |project: &mut Project| {
        project.day.fire = Some(Spell { from_hour: 9.5, hours: 3.0 });
        project.day.power_cut = Some(Spell { from_hour: 20.0, hours: 7.25 });
        project.day.closure = Some(Spell { from_hour: 2.0, hours: 1.5 });
    };
    let small = edited("lecture", |project| project.day.volume_m3 = Some(3000.0));
    [small, example("ouargla"), imported(PUMPED_TOWN)]
        .iter()
        .map(|design| design.edited(&trouble).unwrap())
        .collect()
}

#[test]
fn each_hours_working_reaches_the_next_hours_water_and_no_pressure_is_negative() {
    for design in troubled() {
        let hours = &design.day().unwrap().hours;
        assert_eq!(hours.len(), 49, "the power is not back until the second day");
        for hour in 0..hours.len() - 1 {
            let sheet = Sheet::of(&design, Stage::Day, &View::default().with("hour", hour));
            let value = |key| sheet[sheet.with_key(key).unwrap()].value;
            assert_near(value("next-content"), hours[hour + 1].tanks[0].content, 0.02);
            assert_near(value("next-depth"), hours[hour + 1].tanks[0].depth_m, 1e-3);
            let pressure = sheet.cells.iter().find(|cell| cell.quantity == &q::PRESSURE_NOW).unwrap();
            assert_near(pressure.value, hours[hour].weakest.unwrap().pressure_m, 1e-9);
            assert!(pressure.value >= 0.0);
        }
        crate::worksheet::tests::assert_sound(&design);
    }
}

#[test]
fn a_file_keeps_its_day_as_a_project_and_once_saved() {
    let (hourly, _) = crate::files::inp::read(PUMPED_TOWN).unwrap().simulate(None).unwrap();
    let text = crate::files::project_file::write(&imported(PUMPED_TOWN).project);
    assert!(text.contains("\"version\":5"));
    let stored = crate::files::project_file::read(&text).unwrap();
    let saved = imported(to_inp(&stored, Span::Day, Language::English.into()).unwrap().text);
    for design in [stored, saved] {
        for (heads, depth) in hourly.heads_m.chunks(5).zip(depths(&design)) {
            assert_near(45.0 + depth, heads[4], 5e-3);
        }
    }
}

#[test]
fn a_saved_design_runs_the_same_day() {
    for name in ["lecture", "ouargla"] {
        let design = example(name);
        let saved = imported(to_inp(&design, Span::Day, Language::English.into()).unwrap().text);
        depths(&saved)
            .into_iter()
            .zip(depths(&design))
            .for_each(|(saved, own)| assert_near(saved, own, 1e-3));
    }
}

#[test]
fn a_files_day_follows_the_edits_to_its_network() {
    let town = imported(PUMPED_TOWN);
    let renamed = town
        .edited(&|project| {
            [(Part::Node(4), "Château"), (Part::Pipe(3), "Pompe")]
                .into_iter()
                .for_each(|(part, name)| project.rename(part, name))
        })
        .unwrap();
    assert_eq!(depths(&renamed), depths(&town));

    let doubled =
        town.edited(&|project| project.network.as_mut().unwrap().nodes[2].demand_lps *= 2.0).unwrap();
    assert_near(doubled.day().unwrap().hours[8].asked_lps, 1.6 * (20.0 + 2.0 * 10.0), 1e-9);

    let no_pump = town.edited(&|project| project.remove(Part::Pipe(3))).unwrap();
    assert!(notices(&no_pump).starts_with(&["day-lost-orders".into(), "day-dry".into()]));
}

#[test]
fn a_drawn_network_gives_its_pumps_the_tanks_hours() {
    let design = imported(PUMPED_TOWN)
        .edited(&|project| {
            let network = project.network.as_mut().unwrap();
            network.operation = None;
            network.nodes[4].source = Some(Source { height_m: Some(2.0), ..Source::default() });
            project.storage = Some(crate::design::project::Storage {
                max_day_m3: 300.0,
                pumping: vec![(22.0, 1.0)],
                ..<_>::default()
            });
        })
        .unwrap();
    let hours = &design.day().unwrap().hours;
    assert_eq!(
        (0..24).filter(|&hour| !hours[hour].network.closed_links.contains(&3)).collect::<Vec<_>>(),
        [0, 22, 23]
    );
    assert_near(design.day().unwrap().total(|hour| hour.asked), 300.0, 1e-6);
    assert!(notices(&design).contains(&"day-assumed-sizes".into()));
}

#[test]
fn a_run_too_long_to_keep_is_refused_with_its_field_in_view() {
    let design = edited("ouargla", |project| project.day.hours = Some(8784.0));
    assert!(design.day_to_run().is_some());
    assert_eq!(design.edited(&|project| project.day.hours = Some(8785.0)).err().unwrap().id, "check-between");
    design.keep_day(Err(crate::hydraulics::period::RunError::TooManyResults { most_hours: 100 }));
    assert!(sheet(&design, Stage::Day).with_key("run-hours").is_some());
    assert_eq!(notices(&design).last().unwrap(), "run-too-many-results");
}
