//! A network while it is being read, with the tables that its rows refer to.

use super::network::InpNetwork;
use super::options::Options;
use super::rows::Row;
use super::rules::Clause;
use super::settings::Dial;
use crate::hydraulics::period::{Pattern, Varying};
use crate::text::Message;
use rustc_hash::FxHashMap;

/// Rows that stand for many, such as pumps that share a curve, may add this much between them.
const MOST_REPEATS: usize = 2_000_000;

pub(super) struct Draft<'a> {
    pub network: InpNetwork,
    pub options: Options<'a>,
    pub node_index: FxHashMap<&'a str, u32>,
    pub link_index: FxHashMap<&'a str, u32>,
    pattern_index: FxHashMap<&'a str, u32>,
    curve_index: FxHashMap<&'a str, u32>,
    curves: Vec<Vec<(f64, f64)>>,
    /// Those of `[JUNCTIONS]`, and those of `[DEMANDS]`, which replace them.
    pub own_demands: Vec<Varying>,
    pub listed_demands: Vec<Varying>,
    /// Of the valves, in the order of their links.
    pub dials: Vec<(usize, Dial)>,
    pub clause: Clause,
    /// The links whose controls watch a reservoir.
    pub controlled_by_reservoirs: Vec<String>,
    pub repeats: usize,
    /// The first fault that does not bear on time zero, and where its row starts.
    pub later_fault: Option<(usize, Message)>,
}

impl<'a> Draft<'a> {
    pub fn new() -> Self {
        Self {
            network: InpNetwork::default(),
            options: Options::new(),
            node_index: FxHashMap::default(),
            link_index: FxHashMap::default(),
            pattern_index: FxHashMap::default(),
            curve_index: FxHashMap::default(),
            curves: Vec::new(),
            own_demands: Vec::new(),
            listed_demands: Vec::new(),
            dials: Vec::new(),
            clause: Clause::Done,
            controlled_by_reservoirs: Vec::new(),
            repeats: 0,
            later_fault: None,
        }
    }

    pub fn node(&self, row: &Row, index: usize) -> Result<usize, Message> {
        find(&self.node_index, row.field(index))
            .ok_or_else(|| msg!("inp-unknown-node", id = row.quote(index)))
    }

    pub fn link(&self, row: &Row, index: usize) -> Result<usize, Message> {
        find(&self.link_index, row.field(index))
            .ok_or_else(|| msg!("inp-unknown-link", id = row.quote(index)))
    }

    /// A factor that cannot be read is NaN, since time zero may not need it.
    pub fn read_pattern(&mut self, row: &Row<'a>) -> Result<(), Message> {
        let patterns = &mut self.network.operation.patterns;
        let place = place_of(&mut self.pattern_index, row.field(0))?;
        if place == patterns.len() {
            patterns.push(Pattern { name: row.field(0).to_owned(), factors: Vec::new() });
        }
        let (factors, mut outcome) = (&mut patterns[place].factors, Ok(()));
        for index in 1..row.fields.len() {
            factors.push(row.number(index).unwrap_or_else(|cause| {
                outcome = Err(cause);
                f64::NAN
            }));
        }
        outcome
    }

    pub fn read_curve(&mut self, row: &Row<'a>) -> Result<(), Message> {
        row.require(3, || msg!("inp-curve-columns"))?;
        let place = place_of(&mut self.curve_index, row.field(0))?;
        self.curves.resize(self.curve_index.len(), Vec::new());
        self.curves[place].push((row.number(1)?, row.number(2)?));
        Ok(())
    }

    /// The pattern that a field names, if the row has that field.
    pub fn pattern(&self, row: &Row, index: usize) -> Result<Option<usize>, Message> {
        let place = |id: &&str| {
            find(&self.pattern_index, id).ok_or_else(|| msg!("inp-unknown-pattern", id = row.quote(index)))
        };
        row.fields.get(index).map(place).transpose()
    }

    /// From a base demand and the pattern after it.
    pub fn demand(&self, node: usize, row: &Row, index: usize) -> Result<Varying, Message> {
        let pattern =
            self.pattern(row, index + 1)?.or_else(|| find(&self.pattern_index, self.options.default_pattern));
        let base = row.number_or(index, 0.0)? * self.options.demand_multiplier * self.options.flow;
        Ok(Varying { of: node, base, pattern })
    }

    /// The points of the curve that a field names, times the units of their two axes.
    pub fn curve(&mut self, row: &Row, index: usize, units: (f64, f64)) -> Result<Vec<(f64, f64)>, Message> {
        let place = find(&self.curve_index, row.field(index));
        let place = place.ok_or_else(|| msg!("inp-unknown-curve", id = row.quote(index)))?;
        self.repeat(2 * self.curves[place].len())?;
        Ok(self.curves[place].iter().map(|point| (point.0 * units.0, point.1 * units.1)).collect())
    }

    pub fn repeat(&mut self, times: usize) -> Result<(), Message> {
        self.repeats += times;
        if self.repeats > MOST_REPEATS { Err(msg!("inp-too-intricate")) } else { Ok(()) }
    }
}

pub(super) fn find(index: &FxHashMap<&str, u32>, id: &str) -> Option<usize> {
    index.get(id).map(|&place| place as usize)
}

/// A new id gets the next place.
fn place_of<'a>(index: &mut FxHashMap<&'a str, u32>, id: &'a str) -> Result<usize, Message> {
    let next = index.len();
    if next >= MOST_REPEATS / 4 {
        return Err(msg!("inp-too-intricate"));
    }
    Ok(*index.entry(id).or_insert(next as u32) as usize)
}
