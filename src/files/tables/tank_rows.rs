//! Which rows of a node table are tanks. A type or a water level says so. A name only hints at it.

use super::grid::{Cell, Row};
use super::meaning::{Kind, Meaning};
use super::model::NodeRow;
use super::table::Table;
use super::values::names_a_source;
use super::vocabulary::{BESIDE_SOURCE_WORDS, JUNCTION_WORDS, SOURCE_WORDS, YES_WORDS};
use super::words::{has_any, is_among, words};
use crate::text::Message;

fn type_of<'a>(table: &Table, row: &'a Row) -> &'a Cell {
    table.column(Meaning::Source).map_or(&Cell::Empty, |column| row.cell(column.index))
}

/// By its type, or by a word such as "tank" in place of a number.
pub(super) fn is_marked(table: &Table, row: &Row) -> bool {
    let says_yes = table.column(Meaning::Source).is_some_and(|column| {
        let asks =
            table.heading.is_none() || column.is_chosen || names_a_source(&Cell::from_text(&column.heading));
        asks && is_among(&words(&row.cell(column.index).text()).concat(), YES_WORDS)
    });
    let mut beside_the_name = table.understood().filter(|column| column.meaning != Some(Meaning::Id));
    says_yes || beside_the_name.any(|column| names_a_source(row.cell(column.index)))
}

pub(super) fn is_typed_junction(table: &Table, row: &Row) -> bool {
    has_any(&type_of(table, row).text(), JUNCTION_WORDS)
}

/// Named like a tank, with no type to say otherwise.
pub(super) fn is_named_like_tank(table: &Table, row: &Row) -> bool {
    table.column(Meaning::Id).is_some_and(|column| names_a_source(row.cell(column.index)))
        && type_of(table, row).is_blank()
}

/// A tank needs no demand, area or population.
pub(super) fn may_be_tank(table: &Table, row: &Row) -> bool {
    let mut levels =
        [Meaning::SourceHeight, Meaning::SourceHead].into_iter().filter_map(|meaning| table.column(meaning));
    table.kind == Kind::Nodes
        && (levels.any(|column| !row.cell(column.index).is_blank())
            || is_marked(table, row)
            || is_named_like_tank(table, row))
}

/// Goes by the names where nothing else marks a tank. `named` are the places of those named like one.
pub(super) fn mark_by_name(nodes: &mut [NodeRow], mut named: Vec<usize>) -> Option<Message> {
    let draws_water = |node: &NodeRow| {
        [node.demand_lps, node.population, node.area_ha].into_iter().flatten().any(|it| it > 0.0)
    };
    named.retain(|&node| !draws_water(&nodes[node]));
    if named.is_empty() || nodes.iter().any(|node| node.is_source) {
        return None;
    }
    // "Water tower" is surer than "Tower Hill".
    let is_plain = |node: &usize| {
        let is_known = |word: &str| {
            word.chars().count() < 2 || is_among(word, SOURCE_WORDS) || is_among(word, BESIDE_SOURCE_WORDS)
        };
        words(&nodes[*node].id).iter().all(|word| is_known(word.trim_end_matches(char::is_numeric)))
    };
    if named.iter().any(is_plain) {
        named.retain(is_plain);
    } else {
        named.truncate(1);
    }
    named.iter().for_each(|&node| nodes[node].is_source = true);
    Some(msg!(
        "tables-tank-by-name",
        nodes = named.iter().map(|&node| nodes[node].id.clone()).collect::<Vec<_>>()
    ))
}
