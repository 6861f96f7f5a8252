//! The project file: versioned JSON. The browser's storage and share links hold the same text.

use super::{MOST_BYTES, MOST_LINKS, project_faults};
use crate::design::project::{Dating, Demand, Peak};
use crate::design::{
    Design, Outcome,
    catalogue::Catalogue,
    project::{Network, Project, Stage, TableStyle, UseUnit},
};
use crate::hydraulics::friction::{GRAVITY, HazenWilliams};
use crate::units::Units;
use serde::{Deserialize, Serialize, de::DeserializeOwned};

const FORMAT: &str = "sabil-project";
/// Each version adds fields to the last and changes none, so one reader serves all.
const VERSION: u32 = 5;

#[derive(Serialize)]
struct Written<'a> {
    format: &'static str,
    version: u32,
    project: &'a Project,
}

#[derive(Deserialize)]
struct Heading {
    format: Option<String>,
    version: Option<u32>,
}

#[derive(Deserialize)]
struct Contents {
    project: Project,
}

/// A project that needs nothing new still opens in the older copies of Sabil that people pass around.
fn oldest_version_for(project: &Project) -> u32 {
    let has_time = |network: &Network| {
        network.operation.is_some() || network.pressure_driven.is_some() || network.sizing != <_>::default()
    };
    if project.day != <_>::default()
        || project.network.iter().any(has_time)
        || project.notes.iter().any(|note| note.stage == Stage::Day)
    {
        return 5;
    }
    let has_daily_demand =
        |demand: &Demand| demand.dating != Dating::Years || matches!(demand.peak, Peak::Daily(_));
    let Project { forecast, branches, junction, pumping, demand, .. } = project;
    if forecast.is_some()
        || branches.is_some()
        || junction.is_some()
        || pumping.is_some()
        || demand.iter().any(has_daily_demand)
    {
        return 4;
    }
    let has_own_way = |network: &Network| {
        let friction = &network.friction;
        network.is_exercise
            || network.known_head.is_some()
            || network.spread_lps_per_m != 0.0
            || network.style != TableStyle::default()
            || network.method.passes.is_some()
            || network.catalogue == Catalogue::Inches
            || (friction.hazen_williams, friction.gravity_m_s2) != (HazenWilliams::default(), GRAVITY)
    };
    if project.units != Units::COURSE
        || project.network.iter().any(has_own_way)
        || project.storage.iter().any(|storage| storage.table_in_volumes)
    {
        return 3;
    }
    let has_new_use =
        project.storage.iter().any(|it| !it.starts.is_empty() || it.unit == UseUnit::CubicMetres);
    let mut sources =
        project.network.iter().flat_map(|network| &network.nodes).filter_map(|node| node.source);
    if has_new_use || sources.any(|source| source.diameter_m.is_some()) { 2 } else { 1 }
}

pub(crate) fn write(project: &Project) -> String {
    // Plain structs with string keys always serialise.
    serde_json::to_string(&Written { format: FORMAT, version: oldest_version_for(project), project })
        .unwrap_or_default()
}

fn parse<T: DeserializeOwned>(text: &str) -> Outcome<T> {
    serde_json::from_str(text).map_err(|error| project_faults::explain(&error, text))
}

pub(crate) fn read(text: &str) -> Outcome<Design> {
    if text.len() > MOST_BYTES {
        return Err(msg!("project-too-large", megabytes = MOST_BYTES >> 20, links = MOST_LINKS));
    }
    let text = text.trim_start_matches('\u{feff}');
    let heading: Heading = parse(text)?;
    let project = match (heading.format.as_deref(), heading.version) {
        (Some(FORMAT), Some(1..=VERSION)) => parse::<Contents>(text)?.project,
        (Some(FORMAT), Some(version)) if version > VERSION => {
            return Err(msg!("project-newer", version = f64::from(version)));
        }
        (Some("sabil-assignment"), _) => return Err(msg!("project-is-assignment")),
        _ => return Err(msg!("project-not-ours")),
    };
    if project.network.as_ref().is_some_and(|network| network.pipes.len() > MOST_LINKS) {
        return Err(msg!("project-too-large", megabytes = MOST_BYTES >> 20, links = MOST_LINKS));
    }
    Design::new(project)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::design::tests::{assert_cells, sheet};
    use crate::files::examples;
    use proptest::prelude::*;

    fn refusal(text: &str) -> String {
        read(text).err().expect("refused").id.into_owned()
    }

    #[test]
    fn every_example_survives_a_round_trip() {
        for (name, _) in examples::ALL {
            let project = examples::open(name).unwrap().project;
            assert_eq!(read(&write(&project)).unwrap().project, project);
        }
    }

    #[test]
    fn a_file_of_version_4_opens_whole() {
        let design = read(include_str!("../../tests/fixtures/project-4.sabil.json")).unwrap();
        for (stage, expected) in [
            (Stage::Population, "design-population 78247"),
            (Stage::PeakFlow, "fire-in-litres 28147"),
            (Stage::Branches, "branch-flow@3-5 1.73 diameter@3-5 63"),
            (Stage::Reservoirs, "trial-head@trial-1 105 junction-imbalance@trial-1 -28.25"),
            (Stage::Pump, "set-flow@point-2 72.0 set-head@point-2 57.6"),
        ] {
            assert_cells(&sheet(&design, stage), expected);
        }
        assert!(write(&design.project).contains(r#""version":4"#));
    }

    #[test]
    fn a_file_of_version_5_opens_whole() {
        let design = read(include_str!("../../tests/fixtures/project-5.sabil.json")).unwrap();
        // 300 m³, less 5 L/s for an hour and a fire of 20 L/s for half of it.
        assert_cells(&sheet(&design, Stage::Day), "content 300.00 next-content 246.00 run-hours 30");
        assert_eq!(design.day_setup().unwrap().lost_orders, 0);
        assert_eq!(read(&write(&design.project)).unwrap().project, design.project);
    }

    #[test]
    fn a_refusal_names_its_cause() {
        assert_eq!(refusal("{\"format\": \"sabil-project\",\n oops"), "project-damaged");
        assert_eq!(refusal(r#"{"format": "sabil-project", "version": 6, "project": 7}"#), "project-newer");
        assert_eq!(refusal(r#"{"pipes": []}"#), "project-not-ours");
        assert_eq!(
            refusal(&examples::ALL[0].1.replace("assumed_lps", "asumed_lps")),
            "project-unknown-field"
        );
        assert_eq!(
            refusal(&examples::ALL[0].1.replace("\"diameter_mm\": 600", "\"diameter_mm\": 0")),
            "check-above-zero"
        );
    }

    #[test]
    fn a_fault_is_named_by_its_field_in_the_readers_language() {
        let said = |old: &str, new: &str, language: crate::text::Language| {
            let cause = read(&examples::ALL[0].1.replacen(old, new, 1)).err().expect("refused");
            crate::text::Locale::from(language).text(&cause)
        };
        use crate::text::Language::{English, French};
        let wrong_type = said("\"diameter_mm\": 600", "\"diameter_mm\": \"wide\"", English);
        assert!(
            wrong_type.ends_with("Diameter (diameter_mm), pipe number 7: it must be a number."),
            "{wrong_type}"
        );
        assert!(said("\"diameter_mm\": 600", "\"diameter_mm\": null", French).contains("Diamètre"));
        assert!(said("\"length_m\"", "\"lenght_m\"", English).contains("lenght_m, pipe number 1"));
        for (value, field) in [("[600]", "Diameter"), ("{}", "Diameter"), ("600, \"id\": 7", "Name (id)")] {
            let text = said("\"diameter_mm\": 600", &format!("\"diameter_mm\": {value}"), English);
            assert!(text.contains(field) && text.contains("pipe number 7"), "{text}");
        }
        assert!(said("\"id\": \"7\"", "\"id\": -7.5", English).contains("Name (id), pipe number 7"));
        assert_eq!(refusal(&examples::ALL[0].1[..900]), "project-cut-short");
    }

    #[test]
    fn only_a_project_that_needs_it_is_saved_as_version_2() {
        let mut project = examples::open("tank").unwrap().project;
        assert!(write(&project).contains("\"version\":1"));
        project.storage.as_mut().unwrap().use_own_periods();
        assert!(write(&project).contains("\"version\":2"));
        assert_eq!(read(&write(&project)).unwrap().project, project);
    }

    #[test]
    fn version_3_keeps_the_units_and_the_style_of_an_exercise() {
        let text = include_str!("../../tests/fixtures/project-3.sabil.json");
        let design = read(text).unwrap();
        let mut heads = crate::design::tests::sheet(&design, crate::design::project::Stage::Heads);
        heads.restate(design.notation());
        crate::design::tests::assert_cells(&heads, "head@B 96.86 head@C 86.66");
        assert!(design.notation().signs.is_anticlockwise && design.notation().signs.ratio_has_divisor);
        for design in crate::files::import::typed::tests::homework().into_iter().chain([design]) {
            let written = write(&design.project);
            assert_eq!(read(&written).unwrap().project, design.project);
            assert!(written.contains("\"version\":3") || design.network().is_err());
        }
    }

    proptest! {
        #![proptest_config(crate::design::tests::seeded(300))]

        #[test]
        fn a_damaged_file_never_panics(example in 0..3usize, place in any::<prop::sample::Index>(), patch in "[0-9e\\-\\.\"A-G,\\]]{0,4}") {
            let mut text: Vec<char> = write(&examples::open(examples::ALL[example].0).unwrap().project).chars().collect();
            let digits: Vec<usize> = (0..text.len()).filter(|&at| text[at].is_ascii_digit()).collect();
            let at = *place.get(&digits);
            text.splice(at..=at, patch.chars());
            if let Ok(design) = read(&text.into_iter().collect::<String>()) {
                crate::worksheet::tests::assert_sound(&design);
            }
        }
    }
}
