//! A network while it is being read, with the tables that its rows refer to.

use super::adjustments::{Adjustable, Control};
use super::network::InpNetwork;
use super::options::Options;
use super::rows::Row;
use crate::text::Message;
use rustc_hash::FxHashMap;

/// Rows that stand for many, such as pumps that share a curve, may add this much between them.
const MOST_REPEATS: usize = 2_000_000;

pub(super) struct Draft<'a> {
    pub network: InpNetwork,
    pub options: Options<'a>,
    pub node_index: FxHashMap<&'a str, u32>,
    pub link_index: FxHashMap<&'a str, u32>,
    /// Each pattern's or curve's place in `series`.
    pattern_index: FxHashMap<&'a str, u32>,
    curve_index: FxHashMap<&'a str, u32>,
    series: Vec<Vec<f64>>,
    /// Junctions whose own demand `[DEMANDS]` has replaced.
    pub has_demand_list: Vec<bool>,
    /// In the order of their links.
    pub adjustables: Vec<Adjustable>,
    /// Those that apply at time zero or may do, in the file's order.
    pub controls: Vec<Control>,
    pub later_controls: usize,
    /// The links whose controls watch a reservoir.
    pub controlled_by_reservoirs: Vec<String>,
    pub repeats: usize,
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
            series: Vec::new(),
            has_demand_list: Vec::new(),
            adjustables: Vec::new(),
            controls: Vec::new(),
            later_controls: 0,
            controlled_by_reservoirs: Vec::new(),
            repeats: 0,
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

    pub fn read_pattern(&mut self, row: &Row<'a>) -> Result<(), Message> {
        let period = self.options.first_period();
        let factors = series_of(&mut self.pattern_index, &mut self.series, row.field(0))?;
        for index in 1..row.fields.len() {
            if factors.len() as u64 <= period {
                factors.push(row.number(index)?);
            }
        }
        Ok(())
    }

    pub fn read_curve(&mut self, row: &Row<'a>) -> Result<(), Message> {
        row.require(3, || msg!("inp-curve-columns"))?;
        series_of(&mut self.curve_index, &mut self.series, row.field(0))?
            .extend([row.number(1)?, row.number(2)?]);
        Ok(())
    }

    fn factor_of(&self, pattern: &str) -> Option<f64> {
        let factors = &self.series[find(&self.pattern_index, pattern)?];
        let period = self.options.first_period().checked_rem(factors.len() as u64);
        Some(period.map_or(1.0, |period| factors[period as usize]))
    }

    /// At time zero, of the pattern that a field names, if the row has that field.
    pub fn pattern_factor(&self, row: &Row, index: usize) -> Result<Option<f64>, Message> {
        let factor =
            |id: &&str| self.factor_of(id).ok_or_else(|| msg!("inp-unknown-pattern", id = row.quote(index)));
        row.fields.get(index).map(factor).transpose()
    }

    /// In L/s at time zero, from a base demand and the pattern after it.
    pub fn demand(&self, row: &Row, index: usize) -> Result<f64, Message> {
        let factor =
            self.pattern_factor(row, index + 1)?.or_else(|| self.factor_of(self.options.default_pattern));
        Ok(row.number_or(index, 0.0)?
            * factor.unwrap_or(1.0)
            * self.options.demand_multiplier
            * self.options.flow)
    }

    /// The points of the curve that a field names, times the units of their two axes.
    pub fn curve(&mut self, row: &Row, index: usize, units: (f64, f64)) -> Result<Vec<(f64, f64)>, Message> {
        let place = find(&self.curve_index, row.field(index));
        let place = place.ok_or_else(|| msg!("inp-unknown-curve", id = row.quote(index)))?;
        self.repeat(self.series[place].len())?;
        Ok(self.series[place].chunks_exact(2).map(|point| (point[0] * units.0, point[1] * units.1)).collect())
    }

    pub fn repeat(&mut self, times: usize) -> Result<(), Message> {
        self.repeats += times;
        if self.repeats > MOST_REPEATS { Err(msg!("inp-too-intricate")) } else { Ok(()) }
    }
}

pub(super) fn find(index: &FxHashMap<&str, u32>, id: &str) -> Option<usize> {
    index.get(id).map(|&place| place as usize)
}

fn series_of<'a, 's>(
    index: &mut FxHashMap<&'a str, u32>,
    series: &'s mut Vec<Vec<f64>>,
    id: &'a str,
) -> Result<&'s mut Vec<f64>, Message> {
    if let Some(place) = find(index, id) {
        return Ok(&mut series[place]);
    }
    let place = series.len();
    if place >= MOST_REPEATS / 4 {
        return Err(msg!("inp-too-intricate"));
    }
    index.insert(id, place as u32);
    series.push(Vec::new());
    Ok(&mut series[place])
}
