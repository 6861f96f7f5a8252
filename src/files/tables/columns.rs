//! Checks a table's columns against the data under them.

use super::grid::{Cell, Row};
use super::meaning::{Kind, Meaning};
use super::model::{Column, Remarks};
use super::table::Table;
use super::values::Values;
use super::words::words;
use super::{headings, rows, tank_rows};
use crate::text::Message;
use std::collections::HashSet;

/// Fittings seldom add up to more on one pipe, and a pipe's resistance is seldom less.
const LARGEST_MINOR_LOSS: f64 = 50.0;
/// Too rough for a pipe in millimetres, so a Hazen-Williams C, as EPANET heads it.
const LEAST_C: f64 = 40.0;
const THINNEST_WALL_MM: f64 = 1.5;

/// An unquoted decimal comma splits its number in two, and shifts the rest of the row.
pub(super) fn check_widths(table: &Table, data: &[&Row]) -> Result<(), Message> {
    let named = table.columns.last().map_or(0, |column| column.index + 1);
    let width = table.heading.map_or(0, |row| row.cells.len()).max(named);
    match data.iter().find(|row| row.cells.iter().take(table.span.end).skip(width).any(Cell::is_numeric)) {
        Some(row) => Err(msg!("tables-too-many-values", place = table.sheet.place(row.line))),
        None => Ok(()),
    }
}

/// Lists the columns that have data but no heading, and drops those that turn out to be of no use.
pub(super) fn settle_columns(table: &mut Table, data: &[&Row]) {
    let filled = |index| data.iter().filter(|row| !row.cell(index).is_blank()).count();
    let width = data.iter().map(|row| row.cells.len()).max().unwrap_or(0).min(table.span.end);
    for index in table.span.start..width {
        if let Err(at) = table.columns.binary_search_by_key(&index, |column| column.index)
            && filled(index) > 0
        {
            table.columns.insert(at, Column::new(index, String::new(), None, None));
        }
    }
    let (has_outer, has_from) = (table.has(Meaning::OuterDiameter), table.has(Meaning::From));
    for column in table.columns.iter_mut().filter(|column| !column.is_chosen) {
        match column.meaning {
            // A head at most nodes is a result, not a source's water level.
            Some(Meaning::SourceHead) if 2 * filled(column.index) > data.len() && data.len() > 1 => {
                column.ignore()
            }
            Some(Meaning::Wall) if !has_outer => column.ignore(),
            Some(Meaning::Ends) if has_from => column.ignore(),
            _ => {}
        }
    }
}

/// Settles the headings that can mean two things, by the columns beside them and the values beneath.
pub(super) fn settle_meanings(table: &mut Table, data: &[&Row], values: &Values, doubts: &mut Vec<Message>) {
    if table.kind != Kind::Pipes || table.heading.is_none() || table.is_unassigned() {
        return;
    }
    drop_false_ends(table, data);
    let mut changes = second_meanings(table);
    let guessed = |meaning| table.column(meaning).filter(|column| !column.is_chosen);
    let range = |column: &Column| values.range(data, column);
    if let Some(column) =
        guessed(Meaning::Roughness).filter(|column| !column.unit_stated && !table.has(Meaning::C))
        && range(column).is_some_and(|(least, _)| least >= LEAST_C)
    {
        changes.push((column.index, Meaning::C, msg!("tables-roughness-is-c")));
    }
    // In French, e beside De is the wall.
    let is_e = |column: &&Column| words(&column.heading).first().is_some_and(|word| word == "e");
    let has_outer =
        table.has(Meaning::OuterDiameter) || changes.iter().any(|change| change.1 == Meaning::OuterDiameter);
    if let Some(column) =
        guessed(Meaning::Roughness).filter(is_e).filter(|_| has_outer && !table.has(Meaning::Wall))
        && range(column).is_some_and(|(least, _)| least >= THINNEST_WALL_MM)
    {
        changes.push((column.index, Meaning::Wall, msg!("tables-read-as", meaning = Meaning::Wall.name())));
    }
    let has_law =
        [Meaning::C, Meaning::DarcyF, Meaning::Roughness].into_iter().any(|meaning| table.has(meaning));
    if let Some(column) = guessed(Meaning::K)
        .filter(|_| has_law && table.has(Meaning::Length) && !table.has(Meaning::MinorLoss))
        && range(column).is_some_and(|(_, most)| most <= LARGEST_MINOR_LOSS)
    {
        changes.push((column.index, Meaning::MinorLoss, msg!("tables-k-is-minor-loss")));
    }
    let place = table.place();
    for column in &mut table.columns {
        if let Some((_, meaning, why)) = changes.iter().find(|(index, ..)| *index == column.index) {
            column.mean(*meaning);
            column.is_doubtful = true;
            doubts.push(why.clone().with("place", place.clone()).with("heading", &column.heading));
        }
    }
}

/// De and J are also an outer diameter and a slope. They are ends only as a pair that names nodes.
fn drop_false_ends(table: &mut Table, data: &[&Row]) {
    let names = |meaning| -> HashSet<String> {
        let cells = table
            .column(meaning)
            .into_iter()
            .flat_map(|column| data.iter().map(|row| row.cell(column.index)));
        cells.map(Cell::text).collect()
    };
    let is_symbol =
        |meaning| table.column(meaning).is_none_or(|column| column.is_symbol() && !column.is_chosen);
    if !is_symbol(Meaning::From) || !is_symbol(Meaning::To) {
        return;
    }
    let (from, to) = (names(Meaning::From), names(Meaning::To));
    let are_numbers = from.iter().chain(&to).all(|name| Cell::from_text(name).is_numeric());
    let has_fractions =
        from.iter().chain(&to).any(|name| name.trim_end_matches(".0").contains(['.', ',', '٫']));
    if are_numbers && (from.is_empty() || to.is_empty() || (from.is_disjoint(&to) && has_fractions)) {
        table
            .columns
            .iter_mut()
            .filter(|column| matches!(column.meaning, Some(Meaning::From | Meaning::To)))
            .for_each(Column::ignore);
    }
}

/// A heading that lost its first meaning may be a diameter: De the outer one, and ID the inner.
fn second_meanings(table: &Table) -> Vec<(usize, Meaning, Message)> {
    let first_number = table.understood().find(|column| column.meaning.is_some_and(Meaning::is_number));
    let second = |column: &Column| {
        let meaning = headings::other_meaning(&column.heading, table.kind).filter(|it| it.is_diameter())?;
        let may_be_name =
            meaning == Meaning::InnerDiameter && first_number.is_none_or(|first| first.index > column.index);
        (!may_be_name && !table.has(meaning))
            .then(|| (column.index, meaning, msg!("tables-read-as", meaning = meaning.name())))
    };
    table
        .columns
        .iter()
        .filter(|column| column.meaning.is_none() && !column.is_chosen)
        .filter_map(second)
        .collect()
}

/// A row or a column that the spreadsheet hides may be an old one that its author has forgotten.
fn note_hidden(table: &Table, data: &[&Row], doubts: &mut Vec<Message>) {
    let name_column = table.understood().next().map_or(0, |column| column.index);
    let hidden = &table.sheet.hidden_lines;
    let is_hidden = |line| {
        hidden
            .get(hidden.partition_point(|lines| *lines.end() < line))
            .is_some_and(|lines| lines.contains(&line))
    };
    let rows: Vec<String> = data
        .iter()
        .filter(|row| is_hidden(row.line))
        .map(|row| format!("{} ({})", row.line, row.cell(name_column).preview()))
        .collect();
    let columns = table
        .understood()
        .filter(|column| table.sheet.hidden_columns.iter().any(|it| it.contains(&column.index)));
    let columns: Vec<String> = columns.map(|column| column.heading.clone()).collect();
    for (message, list) in [(msg!("tables-hidden-rows"), rows), (msg!("tables-hidden-columns"), columns)] {
        doubts.extend((!list.is_empty()).then(|| message.with("place", table.place()).with("list", list)));
    }
}

pub(super) fn remark_on(table: &Table, data: &[&Row], remarks: &mut Remarks) {
    note_hidden(table, data, &mut remarks.doubts);
    if !table.remarks.is_empty() {
        remarks.doubts.push(msg!(
            "tables-remarks-ignored",
            place = table.place(),
            list = table.remarks.clone()
        ));
    }
    remarks.warnings.extend(column_warnings(table, data));
}

fn column_warnings(table: &Table, data: &[&Row]) -> Vec<Message> {
    let mut warnings = Vec::new();
    let mut warn = |message: Message, list: Vec<String>| {
        if !list.is_empty() {
            warnings.push(message.with("place", table.place()).with("list", list));
        }
    };
    let lines = |test: &dyn Fn(&Row) -> bool| {
        data.iter().filter(|row| test(row)).map(|row| row.line.to_string()).collect()
    };
    let ignored = table.columns.iter().filter(|column| column.meaning.is_none() && !column.is_chosen);
    warn(msg!("tables-columns-ignored"), ignored.map(|column| column.heading.clone()).collect());
    warn(msg!("tables-outer-as-bore"), lines(&|row| rows::has_outer_diameter_only(table, row)));
    for column in &table.columns {
        let Some(meaning) = column.meaning.filter(|meaning| meaning.is_number()) else { continue };
        let is_blank = |row: &Row| row.cell(column.index).is_blank();
        let matters = match meaning {
            // A headed column with nothing in it may be formulas saved without their results.
            _ if data.iter().all(|row| is_blank(row)) => table.heading.is_some(),
            Meaning::SourceHeight | Meaning::SourceHead | Meaning::Wall | Meaning::MinorLoss => false,
            Meaning::InnerDiameter => !table.has(Meaning::OuterDiameter),
            Meaning::OuterDiameter => !table.has(Meaning::InnerDiameter),
            _ => true,
        };
        if matters {
            let blank = lines(&|row| {
                is_blank(row) && (meaning == Meaning::Level || !tank_rows::may_be_tank(table, row))
            });
            warn(msg!("tables-blank-cells", heading = &column.heading), blank);
        }
    }
    warnings
}
