//! What cannot be read is refused with its place and its cause.

use super::*;
use crate::files::{MOST_BYTES, MOST_LINKS};
use zip::CompressionMethod::{Deflated, Stored};

fn refusal(bytes: impl AsRef<[u8]>) -> String {
    ENGLISH.text(&open(bytes).unwrap_err())
}

fn refusal_id(bytes: impl AsRef<[u8]>) -> String {
    open(bytes).unwrap_err().id.into_owned()
}

#[test]
fn an_error_gives_the_line_the_value_and_the_cause() {
    for (text, start) in [
        ("from,to,L\nA,B,8OO", "Line 2: “8OO” under “L” is not a number."),
        ("from,to,L\n\nA,B,0", "Line 3: “L” is 0, but must be above zero."),
        ("node,area\nA,-3", "Line 2: “area” is -3, but cannot be negative."),
        ("node,z\nA,1\nA,2", "Line 3: the name “A” is already used (Line 2)."),
        ("from,to,L\nA,A,1", "Line 2: the pipe starts and ends at the same node, A."),
        ("from,to,L\nA,,1", "Line 2: the “To” cell is empty."),
        ("Title\npipe,from,L\n1,A,1", "Line 2: the table needs a column that means “To”."),
        ("pipe,L\nP-1,5\nP-2,5", "Line 1: the table needs a column that means “From”."),
        ("pipe,L\nP1,5", "Line 2: “P1” under “pipe” does not name two nodes."),
        ("pipe;L\n01-févr;5", "Line 2: the spreadsheet turned the cell under “pipe” into a date."),
        ("from,to,L,D\nA,B,80,5,300", "Line 2: there are more values than headings."),
        ("from,to,L,note\nA,B,1,\"old\nB,C,2,new", "Line 2: a quotation mark is opened"),
        ("from,to,L\n", "No node or pipe was found"),
        ("1,2,3\n4,5,6", "Sabil does not know these headings"),
        (" \n", "There is nothing to read"),
    ] {
        assert!(refusal(text).starts_with(start), "{text}: {}", refusal(text));
    }
}

#[test]
fn other_kinds_of_file_are_named() {
    assert_eq!(refusal_id(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"), "tables-damaged-workbook");
    assert_eq!(refusal_id(fixture("locked.xlsx")), "tables-locked-workbook");
    assert_eq!(refusal_id(zipped(&[("xl/workbook.bin".into(), vec![])], Stored)), "tables-binary-workbook");
    assert_eq!(refusal_id(zipped(&[("pipes.csv".into(), vec![])], Stored)), "tables-not-a-table");
    assert_eq!(refusal_id(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"), "tables-not-a-table");
    assert_eq!(refusal_id(&fixture("workbook.xlsx")[..2000]), "tables-damaged-workbook");
}

#[test]
fn a_date_in_a_workbook_is_not_taken_for_a_name() {
    let date = rust_xlsxwriter::Format::new().set_num_format("d-mmm");
    let bytes = workbook(|sheet| _ = sheet.write_with_format(1, 0, 45_293, &date).unwrap());
    assert!(refusal(bytes).starts_with("Sheet “Sheet1”, row 2: the spreadsheet turned"));
}

#[test]
fn a_far_cell_allocates_no_rectangle() {
    let corner = workbook(|sheet| _ = sheet.write(1_048_575, 16_383, 1).unwrap());
    assert!(refusal(corner).starts_with("Sheet “Sheet1”, row 1048576: a cell lies beyond column 1000."));
    let last_row = workbook(|sheet| _ = sheet.write(1_048_575, 0, "end").unwrap());
    assert_eq!(open(last_row).unwrap().pipes.len(), 1);
}

#[test]
fn the_size_limit_holds_after_unpacking() {
    assert_eq!(refusal_id(vec![b' '; MOST_BYTES + 1]), "tables-too-large");

    let mut parts = unzip(&workbook(|_| {}));
    parts.push(("xl/padding.xml".into(), vec![b' '; MOST_BYTES]));
    let mut bomb = zipped(&parts, Deflated);
    assert_eq!(refusal_id(&bomb), "tables-too-large");

    let true_size = (MOST_BYTES as u32).to_le_bytes();
    while let Some(at) = bomb.windows(4).position(|bytes| bytes == true_size) {
        bomb[at..at + 4].copy_from_slice(&100_u32.to_le_bytes());
    }
    assert!(["tables-too-large", "tables-damaged-workbook"].contains(&&*refusal_id(&bomb)));

    let long = "x".repeat(30_000);
    let repeated = workbook(|sheet| _ = sheet.write_column(2, 0, vec![&long; 2000]).unwrap());
    assert_eq!(refusal_id(repeated), "tables-too-large");
}

#[test]
fn the_pipe_limit_is_exact() {
    let pipes = |count| format!("from,to\n{}", "1,2\n".repeat(count));
    assert_eq!(open(pipes(MOST_LINKS)).unwrap().pipes.len(), MOST_LINKS);
    assert_eq!(refusal_id(pipes(MOST_LINKS + 1)), "tables-too-many-cells");
}
