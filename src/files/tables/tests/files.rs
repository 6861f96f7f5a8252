//! The lecture's town, saved in seven ways, and the Ouargla study's pipes.

use super::*;
use crate::files::encoding::Encoding;

/// Name, x, y, level, area and demand.
const NODES: [(&str, [f64; 5]); 6] = [
    ("A", [700.0, 1500.0, 350.0, 30.0, 57.27]),
    ("B", [700.0, 700.0, 352.0, 50.0, 95.44]),
    ("C", [700.0, 0.0, 354.0, 40.0, 76.36]),
    ("E", [0.0, 700.0, 356.0, 40.0, 76.36]),
    ("F", [0.0, 1500.0, 354.0, 60.0, 114.53]),
    ("G", [-800.0, 0.0, 353.0, 60.0, 114.53]),
];
/// Name and ends, then length, diameter and flow.
const PIPES: [(&str, [f64; 3]); 9] = [
    ("1 B A", [800.0, 300.0, 78.2]),
    ("2 A F", [700.0, 150.0, 20.93]),
    ("3 E F", [800.0, 400.0, 108.13]),
    ("4 E B", [700.0, 300.0, 100.0]),
    ("5 C B", [700.0, 300.0, 73.64]),
    ("6 D C", [700.0, 350.0, 150.0]),
    ("7 D E", [700.0, 600.0, 284.49]),
    ("8 D G", [800.0, 300.0, 100.0]),
    ("9 F G", [1700.0, 150.0, 14.53]),
];

fn read_town(name: &str, encoding: Option<Encoding>, delimiter: Option<Delimiter>) -> Tables {
    let grid = grid_of(&fixture(name), None).unwrap();
    assert_eq!((grid.encoding, grid.delimiter), (encoding, delimiter));
    let tables = tables_of(&grid, ENGLISH).unwrap();
    let rounded = |value: Option<f64>| (value.unwrap() * 1e9).round() / 1e9;

    let (tanks, nodes): (Vec<_>, Vec<_>) = tables.nodes.iter().partition(|node| node.is_source);
    assert_eq!(tanks.iter().map(|tank| (&*tank.id, tank.level_m)).collect::<Vec<_>>(), [("D", Some(358.0))]);
    let nodes = nodes
        .iter()
        .map(|node| (&*node.id, [node.x, node.y, node.level_m, node.area_ha, node.demand_lps].map(rounded)));
    assert_eq!(nodes.collect::<Vec<_>>(), NODES);
    let pipes = tables.pipes.iter().map(|pipe| {
        let names = format!("{} {} {}", pipe.id.as_ref().unwrap(), pipe.from, pipe.to);
        (names, [pipe.length_m, pipe.diameter_mm, pipe.assumed_lps].map(rounded))
    });
    assert_eq!(pipes.collect::<Vec<_>>(), PIPES.map(|(names, values)| (names.to_owned(), values)));
    tables
}

#[test]
fn a_clean_file_gives_no_warning() {
    let tables = read_town("english.csv", Some(Encoding::Utf8), Some(Delimiter::Comma));
    assert_eq!(remarks(&tables), []);
    assert_eq!(preview(fixture("english.csv"))[1].first_rows[0][..3], ["1", "B", "A"]);
}

#[test]
fn french_with_decimal_commas_and_rows_of_units() {
    let tables = read_town("french-1252.csv", Some(Encoding::Windows1252), Some(Delimiter::Semicolon));
    assert_eq!(
        warnings(&tables),
        [
            "Line 14: these columns are not used: Vitesse m/s.",
            "Lines skipped as titles, totals or notes: 1, 13, 25.",
        ]
    );
    let length = &preview(fixture("french-1252.csv"))[1].columns[3];
    assert_eq!(
        (length.meaning, length.unit.unwrap().symbol(), length.unit_stated),
        (Some(Meaning::Length), "km", true)
    );
}

#[test]
fn arabic_in_the_windows_code_page() {
    read_town("arabic-1256.csv", Some(Encoding::Windows1256), Some(Delimiter::Comma));
    let misread = grid_of(&fixture("arabic-1256.csv"), Some(Encoding::Windows1252)).unwrap();
    assert_eq!(tables_of(&misread, ENGLISH), Err(msg!("tables-no-headings")));
}

#[test]
fn tables_side_by_side_in_arabic_digits() {
    let tables = read_town("arabic-side-by-side-utf16.txt", Some(Encoding::Utf16Le), Some(Delimiter::Tab));
    assert_eq!(remarks(&tables), []);
}

#[test]
fn a_workbook_of_any_kind_with_a_sheet_for_each_table() {
    for name in ["workbook.xlsx", "workbook.xls", "workbook.ods"] {
        let tables = read_town(name, None, None);
        assert_eq!(remarks(&tables)[0], msg!("tables-sheet-ignored", sheet = "Notes"), "{name}");
    }
}

#[test]
#[ignore = "needs the folder ../shared; scripts/test runs it where that exists"]
fn the_ouargla_pipes() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../shared/course/ouargla-pipes.csv");
    let tables = open(std::fs::read(path).unwrap()).unwrap();
    assert_eq!(tables.pipes.len(), 96);
    let feeder = &tables.pipes[0];
    assert_eq!((feeder.id.as_deref(), &*feeder.from, &*feeder.to), (Some("R-1"), "R", "1"));
    assert_eq!(feeder.diameter_mm, Some(555.2));
    assert_eq!(tables.pipes[1..].iter().filter_map(|pipe| pipe.length_m).sum::<f64>(), 12_373.0);
    assert_eq!(warnings(&tables), ["Line 1: these columns are not used: printed_velocity_m_s."]);
}

#[test]
fn a_hidden_sheet_is_named_and_not_read() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for hidden in [false, true] {
        let sheet = workbook.add_worksheet().set_hidden(hidden);
        sheet.write_row_matrix(0, 0, [["From", "To"], ["A", "B"]]).unwrap();
    }
    let tables = open(workbook.save_to_buffer().unwrap()).unwrap();
    assert_eq!(tables.pipes.len(), 1);
    assert_eq!(warnings(&tables), ["Hidden sheets were not read: Sheet2."]);
}
