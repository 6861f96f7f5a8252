//! The course's exact values, read from the sheets that the reader sees.

pub(crate) mod day;
mod day_mishaps;
mod doubts;
mod lecture;
pub(crate) mod loops_at_once;
pub(crate) mod networks;
mod notation;
mod problems;
mod sizing;
pub(crate) mod storage;
mod studies;

use super::Design;
use super::project::{Project, Stage};
use crate::files::examples;
use crate::files::import::{Choices, File, Opener, Report};
use crate::text::{Language, Locale, Message};
use crate::units::{Notation, Preset};
use crate::worksheet::{Sheet, View};
use proptest::test_runner::{Config, RngSeed};

pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1936), failure_persistence: None, ..Config::default() }
}

pub(crate) fn example(name: &str) -> Design {
    let text = examples::ALL.iter().find(|(example, _)| *example == name).unwrap().1;
    crate::files::project_file::read(text).unwrap()
}

/// The project that an EPANET file gives.
pub(crate) fn imported(bytes: impl Into<Vec<u8>>) -> Design {
    let (choices, workbooks) = (&Choices::default(), &crate::files::tables::tests::WORKBOOKS);
    let opener = Opener { choices, locale: Language::English.into(), workbooks, progress: &|_| {} };
    opener.open(&[File { name: "town.inp".into(), bytes: bytes.into() }], &mut Report::default()).unwrap()
}

pub(crate) fn edited(name: &str, change: impl Fn(&mut Project)) -> Design {
    example(name).edited(&change).unwrap()
}

pub(crate) fn sheet(design: &Design, stage: Stage) -> Sheet {
    Sheet::of(design, stage, &View::default())
}

/// The value must round to the expected text, digit for digit.
#[track_caller]
pub(crate) fn assert_rounds_to(value: f64, expected: &str, what: &str) {
    let decimals = expected.split_once('.').map_or(0, |(_, fraction)| fraction.len());
    assert_eq!(format!("{:.decimals$}", value + 1e-12), expected, "{what} is {value}");
}

/// Takes `key value` pairs.
#[track_caller]
pub(crate) fn assert_cells(sheet: &Sheet, expected: &str) {
    for pair in expected.split_whitespace().collect::<Vec<_>>().chunks(2) {
        let cell = sheet.with_key(pair[0]).unwrap_or_else(|| panic!("no cell {}", pair[0]));
        assert_rounds_to(sheet[cell].value, pair[1], pair[0]);
    }
}

/// One quantity at several places.
#[track_caller]
pub(crate) fn assert_column(sheet: &Sheet, prefix: &str, places: &str, values: &str) {
    assert_eq!(places.split(' ').count(), values.split(' ').count());
    for (place, value) in places.split(' ').zip(values.split(' ')) {
        assert_cells(sheet, &format!("{prefix}{place} {value}"));
    }
}

/// The message is whole in every language, and a problem in US units is told in no metric ones.
#[track_caller]
pub(crate) fn assert_said(message: &Message, notation: Notation) {
    let text_in = |language| Locale::new(language).with_notation(notation).text(message);
    for text in Language::ALL.map(text_in) {
        assert!(
            !text.contains("{$") && !text.contains("NaN") && text != message.id,
            "{}: {text}",
            message.id
        );
    }
    // These quote a printed study: its figures, its price, or a row of its bill.
    let is_quoted =
        message.id.starts_with("note-") || ["cost-assumed-prices", "filled-range"].contains(&&*message.id);
    if [Preset::CubicFeet.units(), Preset::Gallons.units()].contains(&notation.units) && !is_quoted {
        let text = text_in(Language::English);
        let metric =
            ["m", "mm", "km", "m³", "L/s", "m/s", "m³/s", "m³/h", "m³/d", "metre", "metres", "litres"];
        let is_metric =
            text.split([' ', '\u{a0}', ',', '.', '(', ')', ':']).any(|word| metric.contains(&word));
        assert!(!is_metric, "{}: {text}", message.id);
    }
}
