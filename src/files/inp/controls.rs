//! `[STATUS]` and `[CONTROLS]`.

use super::draft::Draft;
use super::rows::Row;
use crate::hydraulics::gradient::NodeKind;
use crate::hydraulics::period::{Condition, Control, Measure, Order, Relation};
use crate::text::Message;

impl Draft<'_> {
    pub fn read_status(&mut self, row: &Row) -> Result<(), Message> {
        row.require(2, || msg!("inp-value-columns"))?;
        let last = row.fields.len() - 1;
        let links = if last == 1 { vec![self.link(row, 0)?] } else { self.links_in_range(row)? };
        if row.is(last, "ACTIVE") {
            return Ok(());
        }
        for link in links {
            let action = self.action(link, row, last)?;
            if self.dial_of(link).is_some() || row.is_word(last) {
                self.apply(link, action);
            }
        }
        Ok(())
    }

    /// Those whose ids lie between the row's first two fields, as numbers if both are.
    fn links_in_range(&mut self, row: &Row) -> Result<Vec<usize>, Message> {
        self.repeat(self.network.link_ids.len())?;
        let (first, last) = (row.field(0), row.field(1));
        let within = |id: &str| match (first.parse::<u64>(), last.parse()) {
            (Ok(first), Ok(last)) => id.parse().is_ok_and(|id| (first..=last).contains(&id)),
            _ => (first..=last).contains(&id),
        };
        Ok((0..self.network.link_ids.len()).filter(|&link| within(&self.network.link_ids[link])).collect())
    }

    pub fn read_control(&mut self, row: &Row) -> Result<(), Message> {
        row.require(6, || msg!("inp-control-columns"))?;
        let link = self.link(row, 1)?;
        let order = Order { link, action: self.action(link, row, 2)? };
        let at = |measure| {
            row.seconds(5).map(|time| Condition {
                measure,
                of: None,
                relation: Relation::Is,
                value: time as f64,
            })
        };
        let when = match () {
            () if row.is(4, "TIME") => at(Measure::Time)?,
            () if row.is(4, "CLOCK") => at(Measure::ClockTime)?,
            () => self.level_condition(row)?,
        };
        if !row.is(row.fields.len() - 1, "DISABLED") {
            self.network.operation.controls.push(Control { when, order });
        }
        Ok(())
    }

    fn level_condition(&mut self, row: &Row) -> Result<Condition, Message> {
        row.require(8, || msg!("inp-control-columns"))?;
        let (node, value) = (self.node(row, 5)?, row.number(7)?);
        let relation = row.choice(6, &[("ABOVE", Relation::Above), ("BELOW", Relation::Below)])?;
        let is_source = matches!(self.network.model.nodes[node].kind, NodeKind::Source { .. });
        if is_source && self.network.operation.tanks.binary_search_by_key(&node, |tank| tank.node).is_err() {
            self.controlled_by_reservoirs.push(row.quote(1));
        }
        let unit = if is_source { self.options.length() } else { self.options.pressure() };
        Ok(Condition { measure: Measure::Pressure, of: Some(node), relation, value: value * unit })
    }
}
