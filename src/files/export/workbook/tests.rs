use super::formula::GridCell;
use super::*;
use crate::design::project::{Law, Project, Stage};
use crate::design::tests::storage::uneven_day;
use crate::design::tests::{edited, example, sheet};
use crate::hydraulics::hardy_cross::Order;
use crate::text::{Language, Text};
use crate::worksheet::stages::loops::Passes;
use crate::worksheet::{Sheet, block::Table};
use calamine::{Data, Reader, Xlsx};
use std::io::{Cursor, Read, Write};
use std::process::Command;

fn write(design: &Design, locale: Locale) -> Outcome<Vec<u8>> {
    super::write(design, locale, &crate::files::tables::tests::WORKBOOKS)
}

fn open(bytes: Vec<u8>) -> Xlsx<Cursor<Vec<u8>>> {
    Xlsx::new(Cursor::new(bytes)).unwrap()
}

/// Every pass that Sabil makes, and its tank table, by the cells' keys.
fn sabils_numbers(design: &Design) -> Vec<(String, f64)> {
    let mut numbers = Vec::new();
    let mut note = |sheet: &Sheet, table: &Table| {
        numbers.extend(
            table
                .cells()
                .filter(|&id| sheet[id].quantity != &q::CHART_SLOPE)
                .map(|id| (sheet[id].key(), sheet[id].value)),
        )
    };
    let mut all = Sheet::default();
    if let Ok(mut passes) = Passes::start(&mut all, design, 0) {
        for _ in 0..design.balancing().unwrap().run.passes.len() {
            passes.write_pass(&mut all).iter().for_each(|written| note(&all, &written.table));
        }
    }
    if design.project.storage.is_some() {
        let tank = sheet(design, Stage::TankVolume);
        note(&tank, tank.tables().find(|table| table.key == "storage").unwrap());
        numbers.push(("balancing-volume".into(), tank[tank.with_key("balancing-volume").unwrap()].value));
    }
    numbers
}

#[track_caller]
fn assert_holds(bytes: Vec<u8>, book: &Book, expected: &Design, what: &str) {
    let homes = layout::lay_out(book, &msg!("app-name"), Language::English.into()).homes;
    let (tabs, numbers) = (open(bytes).worksheets(), sabils_numbers(expected));
    assert!(numbers.len() > 90, "{what}");
    let keys: std::collections::HashMap<String, GridCell> =
        book.sheet.cells.iter().zip(homes).filter_map(|(cell, home)| Some((cell.key(), home?))).collect();
    for (key, value) in numbers {
        let home = keys.get(&key).unwrap_or_else(|| panic!("{what}: no {key}"));
        let found = tabs[home.tab].1.get_value((home.row as u32, home.column as u32));
        assert!(
            matches!(found, Some(Data::Float(found)) if (found - value).abs() <= 1e-6 * value.abs().max(1.0)),
            "{what}: {key} is {found:?}, not {value}"
        );
    }
}

/// The file as it would be after typing into some cells, with no result left in it.
fn retyped(bytes: &[u8], entries: &[(GridCell, f64)]) -> Vec<u8> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let mut changed = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..archive.len() {
        let (mut file, mut xml) = (archive.by_index(index).unwrap(), String::new());
        file.read_to_string(&mut xml).unwrap();
        let name = String::from_utf8_lossy(file.name_raw()).into_owned();
        for (address, value) in
            entries.iter().filter(|(address, _)| name.ends_with(&format!("/sheet{}.xml", address.tab + 1)))
        {
            let cell = xml.find(&format!("<c r=\"{}\"", address.name())).unwrap();
            let (start, end) =
                (cell + xml[cell..].find('>').unwrap() + 1, cell + xml[cell..].find("</c>").unwrap());
            assert!(xml[start..].starts_with("<v>"), "an input holds no formula");
            xml.replace_range(start..end, &format!("<v>{value}</v>"));
        }
        let parts = xml
            .split("</f><v>")
            .enumerate()
            .map(|(count, part)| if count == 0 { part } else { part.split_once("</v>").unwrap().1 });
        changed.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        changed.write_all(parts.collect::<Vec<_>>().join("</f>").as_bytes()).unwrap();
    }
    changed.finish().unwrap().into_inner()
}

fn with_network(name: &str, change: impl Fn(&mut crate::design::project::Network)) -> Design {
    edited(name, |project| change(project.network.as_mut().unwrap()))
}

fn thick_liquid(law: Law) -> Design {
    with_network("lecture", |network| {
        (network.friction.law, network.friction.viscosity_m2_s, network.chart.ignored) = (law, 1e-4, true)
    })
}

#[test]
fn the_saved_results_are_sabils_numbers() {
    for name in ["lecture", "tank", "omdurman"] {
        let design = example(name);
        assert_holds(
            write(&design, Language::French.into()).unwrap(),
            &Book::of(&design).unwrap(),
            &design,
            name,
        );
    }
}

#[test]
fn libreoffice_recalculates_changed_inputs_to_sabils_numbers() {
    let (flow, size) = (("assumed-flow@8", 92.5), ("diameter@2", 200.0));
    let trials = [
        // Loop III's flows change, so its readings lapse while some of loop II's hold.
        (
            example("lecture"),
            Language::Arabic,
            vec![flow, ("use-percent@7-8", 9.2), ("use-percent@8-9", 9.8)],
        ),
        (example("lecture"), Language::English, vec![size]),
        (
            edited("lecture", |project| project.storage = uneven_day().project.storage),
            Language::French,
            vec![("use-percent@8-17", 44.0)],
        ),
        (with_network("lecture", |network| network.chart.c = Some(100.0)), Language::French, vec![flow]),
        (
            with_network("lecture", |network| network.method.order = Order::WorstFirst),
            Language::English,
            vec![flow],
        ),
        (
            with_network("lecture", |network| network.method.order = Order::Simultaneous),
            Language::English,
            vec![flow],
        ),
        (
            with_network("lecture", |network| network.friction.law = Law::Colebrook),
            Language::English,
            vec![flow, size],
        ),
        // The thick liquid puts some pipes in each of the three regimes.
        (thick_liquid(Law::SwameeJain), Language::English, vec![flow, size]),
        (thick_liquid(Law::Colebrook), Language::English, vec![flow, size]),
        (
            with_network("lecture", |network| network.friction.law = Law::GivenK),
            Language::English,
            vec![flow],
        ),
    ];
    let folder = std::env::temp_dir().join(format!("sabil-workbook-{}", std::process::id()));
    std::fs::create_dir_all(&folder).unwrap();
    let mut office = Command::new("soffice");
    office.current_dir(&folder).arg(format!("-env:UserInstallation=file://{}/profile", folder.display()));
    office.args(["--headless", "--convert-to", "xlsx", "--outdir", "recalculated"]);
    let mut expected = Vec::new();
    for (number, (design, language, entries)) in trials.iter().enumerate() {
        let book = Book::of(design).unwrap();
        let homes = layout::lay_out(&book, &msg!("app-name"), (*language).into()).homes;
        let input = |key: &str| {
            (0..homes.len())
                .map(CellId)
                .find(|&id| homes[id.0].is_some() && book.sheet[id].key() == key)
                .expect(key)
        };
        let typed: Vec<_> =
            entries.iter().map(|&(key, value)| (homes[input(key).0].unwrap(), value)).collect();
        let change = |project: &mut Project| {
            entries
                .iter()
                .for_each(|&(key, value)| book.sheet[input(key)].setter.as_ref().unwrap()(project, value))
        };
        let changed = design.edited(&change).unwrap();
        assert_ne!(sabils_numbers(&changed), sabils_numbers(design));
        std::fs::write(
            folder.join(format!("{number}.xlsx")),
            retyped(&write(design, (*language).into()).unwrap(), &typed),
        )
        .unwrap();
        office.arg(format!("{number}.xlsx"));
        expected.push((book, changed));
    }
    office.output().expect("LibreOffice's soffice starts; scripts/test installs it");
    for (number, (book, changed)) in expected.iter().enumerate() {
        let bytes = std::fs::read(folder.join(format!("recalculated/{number}.xlsx"))).unwrap();
        assert_holds(bytes, book, changed, &format!("trial {number}"));
    }
    std::fs::remove_dir_all(folder).unwrap();
}

#[test]
fn a_name_is_never_a_formula_and_arabic_runs_right_to_left() {
    let design = edited("lecture", |project| {
        project.title = Text::Plain("=1+1".into());
        project.network.as_mut().unwrap().pipes[8].id = "=2+2<b>".into();
    });
    let bytes = write(&design, Language::Arabic.into()).unwrap();
    let (_, first) = &open(bytes.clone()).worksheets()[0];
    for name in ["=1+1", "=2+2<b>"] {
        assert!(first.used_cells().any(|(_, _, cell)| *cell == Data::String(name.into())), "{name}");
    }
    let mut xml = String::new();
    zip::ZipArchive::new(Cursor::new(bytes))
        .unwrap()
        .by_name("xl/worksheets/sheet1.xml")
        .unwrap()
        .read_to_string(&mut xml)
        .unwrap();
    assert!(xml.contains("rightToLeft=\"1\"") && !xml.contains("1+1</f>") && !xml.contains("NA()"));
}

#[test]
fn a_project_with_neither_table_is_refused() {
    let design = edited("tank", |project| (project.storage, project.tank) = (None, None));
    assert_eq!(write(&design, Language::English.into()).unwrap_err().id, "workbook-empty");
}
