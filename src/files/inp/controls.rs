//! `[STATUS]`, and the simple controls that act at time zero.

use super::adjustments::{Action, Control, Threshold};
use super::draft::Draft;
use super::nodes::LEVEL_MARGIN;
use super::rows::Row;
use crate::hydraulics::gradient::{NodeKind, Solution};
use crate::text::Message;

const DAY: u64 = 86_400;

fn action(row: &Row, index: usize) -> Result<Action, Message> {
    if row.field(index).starts_with(|c: char| c.is_ascii_alphabetic()) {
        row.choice(index, &[("OPEN", Action::Open), ("CLOSED", Action::Close)])
    } else {
        row.not_negative(index).map(Action::Set)
    }
}

impl Draft<'_> {
    pub fn read_status(&mut self, row: &Row) -> Result<(), Message> {
        row.require(2, || msg!("inp-value-columns"))?;
        let last = row.fields.len() - 1;
        let links = if last == 1 { vec![self.link(row, 0)?] } else { self.links_in_range(row)? };
        if row.is(last, "ACTIVE") {
            return Ok(());
        }
        let action = action(row, last)?;
        for link in links {
            if self.is_adjustable(link) || !matches!(action, Action::Set(_)) {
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
        let mut control = Control { link: self.link(row, 1)?, action: action(row, 2)?, pressure: None };
        let acts = if row.is(4, "TIME") {
            row.seconds(5)? == 0
        } else if row.is(4, "CLOCK") {
            row.seconds(5)? % DAY == self.options.start_clock % DAY
        } else {
            row.require(8, || msg!("inp-control-columns"))?;
            let (node, value) = (self.node(row, 5)?, row.number(7)?);
            let above = row.choice(6, &[("ABOVE", true), ("BELOW", false)])?;
            let watched = &self.network.model.nodes[node];
            let threshold = |unit: f64| Threshold { node, head_m: watched.level_m + value * unit, above };
            match watched.kind {
                // EPANET compares volumes, and a reservoir's is the same at every level.
                NodeKind::Source { .. } if self.network.tanks[node].is_none() => {
                    self.controlled_by_reservoirs.push(row.quote(1));
                    true
                }
                NodeKind::Source { head_m, .. } => threshold(self.options.length()).is_met(head_m, 1e-9),
                NodeKind::Junction { .. } => {
                    control.pressure = Some(threshold(self.options.pressure()));
                    true
                }
            }
        };
        match () {
            () if row.is(row.fields.len() - 1, "DISABLED") => {}
            () if acts => self.controls.push(control),
            () => self.later_controls += 1,
        }
        Ok(())
    }

    /// Leaves only the controls that wait for a junction's pressure.
    pub fn apply_known_controls(&mut self) {
        for control in std::mem::take(&mut self.controls) {
            match control.pressure {
                None => self.apply(control.link, control.action),
                Some(_) => self.controls.push(control),
            }
        }
    }

    /// Returns whether any link changed.
    pub fn apply_pressure_controls(&mut self, solution: &Solution) -> bool {
        let before = self.network.model.links.clone();
        for Control { link, action, pressure } in self.controls.clone() {
            // A cut-off node has no pressure at all.
            let head = |node: usize| solution.heads_m[node].unwrap_or(f64::NEG_INFINITY);
            if pressure.is_some_and(|threshold| threshold.is_met(head(threshold.node), LEVEL_MARGIN)) {
                self.apply(link, action);
            }
        }
        before != self.network.model.links
    }
}
