//! What was understood from a file: its rows in Sabil's units, and the facts for a preview.

use crate::text::Message;
use crate::units::{Dimension, Measure, Unit};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Tables {
    pub nodes: Vec<NodeRow>,
    pub pipes: Vec<PipeRow>,
    /// Node tables first, then pipe tables, in the order of `nodes` and `pipes`.
    pub found: Vec<FoundTable>,
    pub warnings: Vec<Message>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct NodeRow {
    pub id: String,
    /// In metres, like `y`.
    pub x: Option<f64>,
    pub y: Option<f64>,
    pub level_m: Option<f64>,
    pub demand_lps: Option<f64>,
    pub area_ha: Option<f64>,
    pub density_per_ha: Option<f64>,
    pub population: Option<f64>,
    pub is_source: bool,
    /// Of the water above `level_m`. Only a source has one.
    pub source_height_m: Option<f64>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct PipeRow {
    pub id: Option<String>,
    pub from: String,
    pub to: String,
    pub length_m: Option<f64>,
    /// The bore.
    pub diameter_mm: Option<f64>,
    pub c: Option<f64>,
    pub roughness_mm: Option<f64>,
    pub darcy_f: Option<f64>,
    /// In h = k·Qⁿ, as written.
    pub k: Option<f64>,
    pub assumed_lps: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct FoundTable {
    pub kind: Kind,
    pub(super) sheet: Option<String>,
    pub columns: Vec<Column>,
    pub row_count: usize,
    /// As written, for a preview.
    pub first_rows: Vec<Vec<String>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Column {
    /// Of its cells in a grid row.
    pub(super) index: usize,
    /// As written, or the column's letter where it has none.
    pub heading: String,
    /// `None` when the column is ignored.
    pub meaning: Option<Meaning>,
    /// The unit that its numbers were read in.
    pub unit: Option<Unit>,
    /// False when the unit is Sabil's assumption.
    pub(super) unit_stated: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Kind {
    Nodes,
    Pipes,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Meaning {
    Id,
    X,
    Y,
    Level,
    Demand,
    Area,
    Density,
    Population,
    /// A word such as "tank" or "yes" that marks a source.
    Source,
    SourceHeight,
    /// A source's water level above the datum.
    SourceHead,
    From,
    To,
    /// Both ends in one cell, as in A-B.
    Ends,
    Length,
    Diameter,
    InnerDiameter,
    OuterDiameter,
    Wall,
    C,
    Roughness,
    DarcyF,
    K,
    AssumedFlow,
}

impl Kind {
    pub fn name(self) -> Message {
        match self {
            Self::Nodes => msg!("tables-kind-nodes"),
            Self::Pipes => msg!("tables-kind-pipes"),
        }
    }
}

impl Meaning {
    pub fn name(self) -> Message {
        match self {
            Self::Id => msg!("tables-meaning-id"),
            Self::X => msg!("tables-meaning-x"),
            Self::Y => msg!("tables-meaning-y"),
            Self::Level => msg!("tables-meaning-level"),
            Self::Demand => msg!("tables-meaning-demand"),
            Self::Area => msg!("tables-meaning-area"),
            Self::Density => msg!("tables-meaning-density"),
            Self::Population => msg!("tables-meaning-population"),
            Self::Source => msg!("tables-meaning-source"),
            Self::SourceHeight => msg!("tables-meaning-source-height"),
            Self::SourceHead => msg!("tables-meaning-source-head"),
            Self::From => msg!("tables-meaning-from"),
            Self::To => msg!("tables-meaning-to"),
            Self::Ends => msg!("tables-meaning-ends"),
            Self::Length => msg!("tables-meaning-length"),
            Self::Diameter => msg!("tables-meaning-diameter"),
            Self::InnerDiameter => msg!("tables-meaning-inner-diameter"),
            Self::OuterDiameter => msg!("tables-meaning-outer-diameter"),
            Self::Wall => msg!("tables-meaning-wall"),
            Self::C => msg!("tables-meaning-c"),
            Self::Roughness => msg!("tables-meaning-roughness"),
            Self::DarcyF => msg!("tables-meaning-darcy-f"),
            Self::K => msg!("tables-meaning-k"),
            Self::AssumedFlow => msg!("tables-meaning-assumed-flow"),
        }
    }

    /// The unit of the result, which is also assumed for a column that states none.
    pub(super) fn unit(self) -> Option<Unit> {
        let dimension = match self {
            Self::X | Self::Y | Self::Length => Dimension::Length,
            Self::Level | Self::SourceHeight | Self::SourceHead => Dimension::Head,
            Self::Diameter | Self::InnerDiameter | Self::OuterDiameter | Self::Wall => Dimension::Bore,
            Self::Roughness => Dimension::Roughness,
            Self::Demand | Self::AssumedFlow => Dimension::Flow,
            Self::Area => Dimension::LandArea,
            Self::Density => Dimension::Density,
            _ => return None,
        };
        Some(dimension.unit())
    }

    pub(super) fn measure(self) -> Option<Measure> {
        match self {
            Self::Population => Some(Measure::People),
            Self::K => Some(Measure::Resistance),
            _ => self.unit().map(Unit::measure),
        }
    }

    pub(super) fn is_name(self) -> bool {
        matches!(self, Self::Id | Self::From | Self::To | Self::Ends)
    }

    pub(super) fn is_number(self) -> bool {
        !self.is_name() && self != Self::Source
    }

    pub(super) fn is_diameter(self) -> bool {
        matches!(self, Self::Diameter | Self::InnerDiameter | Self::OuterDiameter)
    }
}

impl Column {
    pub(super) fn new(index: usize, heading: String, meaning: Option<Meaning>, stated: Option<Unit>) -> Self {
        let heading = if heading.is_empty() { letters(index) } else { heading };
        let assumed = meaning.and_then(Meaning::unit);
        let stated = stated.filter(|_| assumed.is_some());
        Self { index, heading, meaning, unit: stated.or(assumed), unit_stated: stated.is_some() }
    }

    pub(super) fn ignore(&mut self) {
        (self.meaning, self.unit, self.unit_stated) = (None, None, false);
    }
}

/// A spreadsheet's name for a column: A to Z, then AA.
fn letters(index: usize) -> String {
    let before = if index < 26 { String::new() } else { letters(index / 26 - 1) };
    format!("{before}{}", char::from(b'A' + (index % 26) as u8))
}
