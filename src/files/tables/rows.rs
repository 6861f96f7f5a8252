//! Turns a table's rows into nodes and pipes.

use super::ends;
use super::grid::{Cell, Row};
use super::meaning::{Kind, Meaning};
use super::model::{NodeRow, PipeRow};
use super::progress::RowCounter;
use super::table::Table;
use super::tank_rows;
use super::values::{Values, about_cell, name};
use super::words::is_total;
use crate::text::Message;
use std::collections::HashSet;

/// Parts the data from totals, notes and the next table's title, whose lines come second.
pub(super) fn data_rows<'a>(table: &Table<'a>, counter: &mut RowCounter) -> (Vec<&'a Row>, Vec<usize>) {
    let own_cells = |row: &'a Row| {
        row.cells.iter().take(table.span.end).skip(table.span.start).filter(|cell| !cell.is_blank())
    };
    let rows: Vec<&Row> = table.rows.iter().filter(|row| own_cells(row).next().is_some()).collect();
    if table.kind == Kind::Use || table.missing().is_some() {
        return (rows, Vec::new());
    }
    let leads_to_heading =
        table.rows.last().map(|row| row.line) != table.sheet.rows.last().map(|row| row.line);
    let (mut data, mut skipped) = (Vec::new(), Vec::new());
    for (at, &row) in rows.iter().enumerate() {
        counter.count();
        let first = own_cells(row).next().map(Cell::text).unwrap_or_default();
        let filled = || {
            table
                .columns
                .iter()
                .filter(|column| !row.cell(column.index).is_blank())
                .filter_map(|column| column.meaning)
                .filter(|&meaning| meaning != Meaning::Loop)
        };
        let is_last = at + 1 == rows.len();
        let is_aside = if own_cells(row).count() == 1 {
            // A node may have nothing but its name, and a pipe nothing but its ends.
            let stands_apart = at > 0 && rows[at - 1].line + 1 < row.line;
            let could_be_data = filled().any(|meaning| {
                meaning == Meaning::Ends || (meaning == Meaning::Id && table.kind == Kind::Nodes)
            });
            let is_note = first.split_whitespace().count() > 2
                || first.starts_with('#')
                || first.contains(':')
                || !first.contains(char::is_alphanumeric);
            !could_be_data || is_note || stands_apart || (is_last && leads_to_heading)
        } else {
            filled().next().is_none()
                || (is_last && !filled().any(Meaning::is_name))
                || first.starts_with("# ")
        };
        // A loop's name may stand before the label of its sums.
        let is_loop_total =
            || table.has(Meaning::Loop) && own_cells(row).nth(1).is_some_and(|cell| is_total(&cell.text()));
        if is_aside || is_total(&first) || is_loop_total() {
            skipped.push(row.line);
        } else {
            data.push(row);
        }
    }
    (data, skipped)
}

pub(super) fn node(table: &Table, row: &Row, values: &mut Values) -> Result<NodeRow, Message> {
    let id = required(table, row, Meaning::Id)?;
    let mut number = |meaning| values.number(table, row, meaning);
    let (level, head) = (number(Meaning::Level)?, number(Meaning::SourceHead)?);
    // A reservoir given by its head alone stands at that level.
    let level_m = level.or(head);
    let above_level = head.zip(level_m).map(|(head, level)| head - level);
    let source_height_m = number(Meaning::SourceHeight)?.filter(|&height| height > 0.0).or(above_level);
    let is_source = tank_rows::is_marked(table, row)
        || (source_height_m.is_some() && !tank_rows::is_typed_junction(table, row));
    Ok(NodeRow {
        id,
        x: number(Meaning::X)?,
        y: number(Meaning::Y)?,
        level_m,
        demand_lps: number(Meaning::Demand)?,
        area_ha: number(Meaning::Area)?,
        density_per_ha: number(Meaning::Density)?,
        population: number(Meaning::Population)?,
        is_source,
        source_height_m: source_height_m.filter(|_| is_source),
    })
}

pub(super) fn pipe(
    table: &Table,
    row: &Row,
    nodes: &HashSet<String>,
    values: &mut Values,
) -> Result<PipeRow, Message> {
    let (from, to) = pipe_ends(table, row, nodes)?;
    if from == to {
        return Err(msg!("tables-same-ends", place = table.sheet.place(row.line), node = from));
    }
    let mut number = |meaning| values.number(table, row, meaning);
    let outer = number(Meaning::OuterDiameter)?;
    let inside_wall = outer.zip(number(Meaning::Wall)?).map(|(outer, wall)| outer - 2.0 * wall);
    if inside_wall.is_some_and(|bore| bore <= 0.0) {
        return Err(msg!("tables-no-bore", place = table.sheet.place(row.line)));
    }
    Ok(PipeRow {
        id: name(table, row, Meaning::Id)?,
        from,
        to,
        length_m: number(Meaning::Length)?,
        diameter_mm: number(Meaning::InnerDiameter)?.or(inside_wall).or(number(Meaning::Diameter)?).or(outer),
        c: number(Meaning::C)?,
        roughness_mm: number(Meaning::Roughness)?,
        darcy_f: number(Meaning::DarcyF)?,
        k: number(Meaning::K)?,
        minor_loss: number(Meaning::MinorLoss)?,
        assumed_lps: number(Meaning::AssumedFlow)?,
    })
}

/// Whether nothing but the outer diameter is known of this pipe's size.
pub(super) fn has_outer_diameter_only(table: &Table, row: &Row) -> bool {
    let given = |meaning| table.column(meaning).is_some_and(|column| !row.cell(column.index).is_blank());
    given(Meaning::OuterDiameter)
        && ![Meaning::InnerDiameter, Meaning::Wall, Meaning::Diameter].into_iter().any(given)
}

fn pipe_ends(table: &Table, row: &Row, nodes: &HashSet<String>) -> Result<(String, String), Message> {
    let joined = table.column(Meaning::Ends).or(table.column(Meaning::Id));
    let Some(column) = joined.filter(|_| !table.has(Meaning::From)) else {
        return Ok((required(table, row, Meaning::From)?, required(table, row, Meaning::To)?));
    };
    let text = required(table, row, column.meaning.unwrap_or(Meaning::Ends))?;
    match ends::split(&text, nodes) {
        Some((from, to)) if ends::is_date(from, to) => {
            Err(about_cell(msg!("tables-date"), table, row, column))
        }
        Some((from, to)) => Ok((from.to_owned(), to.to_owned())),
        None => Err(about_cell(msg!("tables-bad-ends"), table, row, column)),
    }
}

fn required(table: &Table, row: &Row, meaning: Meaning) -> Result<String, Message> {
    name(table, row, meaning)?.ok_or_else(|| {
        msg!("tables-empty-name", place = table.sheet.place(row.line), meaning = meaning.name())
    })
}
