//! From a grid to nodes and pipes, with a warning for all that was left out or assumed.

use super::columns::{check_widths, column_warnings, settle_columns};
use super::delimiter::Delimiter;
use super::grid::{Grid, PREVIEW_ROWS, Row, Sheet, too_large};
use super::layout::{self, Table};
use super::model::{FoundTable, Kind, Meaning, Tables};
use super::progress::{Progress, RowCounter, UNWATCHED};
use super::rows;
use super::source::grid_of_text;
use super::values::Values;
use crate::files::{MOST_BYTES, MOST_LINKS};
use crate::text::{Locale, Message};
use std::collections::{BTreeSet, HashMap, HashSet};

/// A sheet's name, and a line of it.
type Line = (Option<String>, usize);

#[derive(Default)]
struct Remarks {
    warnings: Vec<Message>,
    /// Named in one warning for each sheet.
    skipped: Vec<Line>,
}

/// Finds and reads every node table and pipe table in a file.
pub(crate) fn recognise(grid: &Grid, locale: Locale, progress: Progress) -> Result<Tables, Message> {
    let (mut tables, mut remarks) = (Vec::new(), Remarks::default());
    let Remarks { warnings, skipped } = &mut remarks;
    for sheet in grid.sheets.iter().filter(|sheet| !sheet.rows.is_empty()) {
        let (titles, found) = layout::find(sheet);
        match &sheet.name {
            Some(name) if found.is_empty() => warnings.push(msg!("tables-sheet-ignored", sheet = name)),
            _ => skipped.extend(titles.iter().map(|row| (sheet.name.clone(), row.line))),
        }
        tables.extend(found);
    }
    if tables.is_empty() {
        let is_empty = grid.sheets.iter().all(|sheet| sheet.rows.is_empty());
        return Err(if is_empty { msg!("tables-empty") } else { msg!("tables-no-headings") });
    }
    if !grid.hidden_sheets.is_empty() {
        warnings.push(msg!("tables-sheets-hidden", list = grid.hidden_sheets.clone()));
    }
    read(grid, tables, remarks, locale, progress)
}

/// Reads pasted rows by their headings. With none, they are of this kind and their columns in this order.
pub(crate) fn read_pasted(
    text: &str,
    kind: Kind,
    order: &[Meaning],
    locale: Locale,
) -> Result<Tables, Message> {
    if text.len() > MOST_BYTES {
        return Err(too_large());
    }
    let grid = grid_of_text(text, UNWATCHED)?;
    match grid.sheets.first() {
        Some(sheet) if !has_headings(sheet) => read(
            &grid,
            vec![Table::without_headings(sheet, kind, order)],
            Remarks::default(),
            locale,
            UNWATCHED,
        ),
        _ => recognise(&grid, locale, UNWATCHED),
    }
}

/// A pasted row such as "1 C D" is data, although C and D are also headings.
fn has_headings(sheet: &Sheet) -> bool {
    layout::find(sheet).1.iter().any(|table| {
        table.columns.iter().any(|column| column.meaning.is_some() && column.heading.chars().count() > 1)
    })
}

fn read(
    grid: &Grid,
    tables: Vec<Table<'_>>,
    Remarks { mut warnings, skipped }: Remarks,
    locale: Locale,
    progress: Progress,
) -> Result<Tables, Message> {
    let (mut tables, incomplete): (Vec<_>, Vec<_>) =
        tables.into_iter().partition(|table| table.missing().is_none());
    for table in incomplete {
        let missing = table.missing().unwrap_or(Meaning::Id).name();
        let has_pipes = tables.iter().any(|table| table.kind == Kind::Pipes);
        if !has_pipes && (tables.is_empty() || table.kind == Kind::Pipes) {
            return Err(msg!("tables-missing-column", place = table.place(), meaning = missing));
        }
        warnings.push(msg!("tables-table-ignored", place = table.place(), meaning = missing));
    }

    let commas_part_cells = grid.delimiter == Some(Delimiter::Comma);
    let values = Values::new(&tables, commas_part_cells, locale);
    let result = Tables { warnings, ..Tables::default() };
    let mut reading =
        Reading { values, nodes: HashSet::new(), first_seen: Default::default(), skipped, result };
    // Each row is sorted out once and read once.
    let mut counter =
        RowCounter::new(progress, 2 * tables.iter().map(|table| table.rows.len()).sum::<usize>());
    // Nodes first, since their names help to split a pipe named by its ends.
    for kind in [Kind::Nodes, Kind::Pipes] {
        for table in tables.iter_mut().filter(|table| table.kind == kind) {
            reading.table(table, commas_part_cells, &mut counter)?;
        }
    }
    reading
        .result
        .warnings
        .extend(grid.sheets.iter().filter_map(|sheet| skipped_on(sheet, &reading.skipped)));
    reading.finish()
}

struct Reading {
    values: Values,
    nodes: HashSet<String>,
    /// Where each name was first seen, for nodes and for pipes.
    first_seen: [HashMap<String, (usize, usize)>; 2],
    skipped: Vec<Line>,
    result: Tables,
}

impl Reading {
    fn table(
        &mut self,
        table: &mut Table<'_>,
        commas_part_cells: bool,
        counter: &mut RowCounter,
    ) -> Result<(), Message> {
        let (data, skipped_lines) = rows::data_rows(table, counter)?;
        if commas_part_cells {
            check_widths(table, &data)?;
        }
        settle_columns(table, &data);
        self.values.settle_units(table, &mut self.result.warnings);
        self.result.found.push(FoundTable {
            kind: table.kind,
            sheet: table.sheet.name.clone(),
            columns: table.columns.clone(),
            row_count: data.len(),
            first_rows: data
                .iter()
                .take(PREVIEW_ROWS)
                .map(|row| table.columns.iter().map(|column| row.cell(column.index).preview()).collect())
                .collect(),
        });
        let first_pipe = self.result.pipes.len();
        for row in &data {
            counter.count();
            self.row(table, row)?;
        }
        if table.kind == Kind::Pipes && !table.has(Meaning::From) && !table.has(Meaning::Ends) {
            // P-1, P-2, P-3 are names, not three pipes that leave node P.
            if let [first, rest @ ..] = &self.result.pipes[first_pipe..]
                && !rest.is_empty()
                && !self.nodes.contains(&first.from)
                && rest.iter().all(|pipe| pipe.from == first.from)
            {
                return Err(msg!(
                    "tables-missing-column",
                    place = table.place(),
                    meaning = Meaning::From.name()
                ));
            }
            self.result.warnings.push(msg!("tables-ends-from-names", place = table.place()));
        }
        self.skipped.extend(skipped_lines.into_iter().map(|line| (table.sheet.name.clone(), line)));
        self.result.warnings.extend(column_warnings(table, &data));
        Ok(())
    }

    fn row(&mut self, table: &Table, row: &Row) -> Result<(), Message> {
        let id = match table.kind {
            Kind::Nodes => {
                let node = rows::node(table, row, &mut self.values)?;
                self.nodes.insert(node.id.clone());
                Some(self.result.nodes.push_mut(node).id.clone())
            }
            Kind::Pipes => {
                self.result.pipes.push_mut(rows::pipe(table, row, &self.nodes, &mut self.values)?).id.clone()
            }
        };
        if self.result.pipes.len() > MOST_LINKS {
            return Err(msg!("tables-too-many-cells", most = MOST_LINKS));
        }
        let Some(id) = id else { return Ok(()) };
        let here = (self.result.found.len() - 1, row.line);
        match self.first_seen[table.kind as usize].insert(id.clone(), here) {
            None => Ok(()),
            Some((found, line)) => {
                let sheet = Sheet { name: self.result.found[found].sheet.clone(), rows: Vec::new() };
                Err(msg!(
                    "tables-duplicate",
                    place = table.sheet.place(row.line),
                    id = id,
                    first = sheet.place(line)
                ))
            }
        }
    }

    fn finish(mut self) -> Result<Tables, Message> {
        let Tables { nodes, pipes, warnings, .. } = &mut self.result;
        if nodes.is_empty() && pipes.is_empty() {
            return Err(msg!("tables-no-rows"));
        }
        warnings.extend(self.values.doubt);
        let ends = || pipes.iter().flat_map(|pipe| [&pipe.from, &pipe.to]);
        let unlisted: BTreeSet<&String> =
            ends().filter(|end| !nodes.is_empty() && !self.nodes.contains(*end)).collect();
        if !unlisted.is_empty() {
            warnings.push(msg!(
                "tables-unlisted-nodes",
                nodes = unlisted.into_iter().cloned().collect::<Vec<_>>()
            ));
        }
        // A Hardy Cross table lists a shared pipe twice, once in each direction.
        let mut joined = HashSet::new();
        let doubled = pipes
            .iter()
            .filter(|pipe| !joined.insert(((&pipe.from).min(&pipe.to), (&pipe.from).max(&pipe.to))));
        let doubled: Vec<String> = doubled.map(|pipe| format!("{}–{}", pipe.from, pipe.to)).collect();
        if !doubled.is_empty() {
            warnings.push(msg!("tables-parallel-pipes", list = doubled));
        }
        if ends().chain(&self.nodes).any(|name| name.contains(char::REPLACEMENT_CHARACTER)) {
            warnings.push(msg!("tables-unreadable-letters"));
        }
        Ok(self.result)
    }
}

fn skipped_on(sheet: &Sheet, skipped: &[Line]) -> Option<Message> {
    let mut lines: Vec<usize> =
        skipped.iter().filter(|(name, _)| *name == sheet.name).map(|it| it.1).collect();
    lines.sort();
    lines.dedup();
    let list: Vec<String> = lines.iter().map(usize::to_string).collect();
    (!list.is_empty()).then(|| match &sheet.name {
        Some(name) => msg!("tables-rows-skipped", sheet = name, list = list),
        None => msg!("tables-lines-skipped", list = list),
    })
}
