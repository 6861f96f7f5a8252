//! Junctions, reservoirs and tanks, with their demands, emitters and places on the map.

use super::draft::{Draft, find};
use super::network::Tank;
use super::rows::Row;
use crate::files::MOST_LINKS;
use crate::hydraulics::gradient::{Emitter, Node, NodeKind};
use crate::text::Message;
use crate::units::FOOT_IN_METRES;

const MOST_NODES: usize = 2 * MOST_LINKS;
/// EPANET takes a tank as empty or full within this many m.
pub(super) const LEVEL_MARGIN: f64 = 0.0005 * FOOT_IN_METRES;

impl<'a> Draft<'a> {
    fn add_node(&mut self, row: &Row<'a>, node: Node, tank: Option<Tank>) -> Result<(), Message> {
        let network = &mut self.network;
        if network.node_ids.len() >= MOST_NODES {
            return Err(msg!("inp-too-many-nodes", most = MOST_NODES));
        }
        if self.node_index.insert(row.field(0), network.node_ids.len() as u32).is_some() {
            return Err(msg!("inp-duplicate-node", id = row.quote(0)));
        }
        network.node_ids.push(row.field(0).to_owned());
        network.model.nodes.push(node);
        network.tanks.push(tank);
        Ok(())
    }

    pub fn read_junction(&mut self, row: &Row<'a>) -> Result<(), Message> {
        let level_m = row.number_or(1, 0.0)? * self.options.length();
        let kind = NodeKind::Junction { demand_lps: self.demand(row, 2)?, emitter: None };
        self.add_node(row, Node { level_m, kind }, None)
    }

    /// As in EPANET, the length of the row tells a reservoir from a tank, whatever its section.
    pub fn read_source(&mut self, row: &Row<'a>) -> Result<(), Message> {
        row.require(2, || msg!("inp-reservoir-columns"))?;
        let metres = |index| row.number(index).map(|length| length * self.options.length());
        let level_m = metres(1)?;
        let reservoir =
            |head_m| Node { level_m, kind: NodeKind::Source { head_m, can_drain: true, can_fill: true } };
        if row.fields.len() <= 3 {
            let factor = self.pattern_factor(row, 2)?.unwrap_or(1.0);
            return self.add_node(row, reservoir(level_m * factor), None);
        }
        row.require(6, || msg!("inp-tank-columns"))?;
        let depth = metres(2)?;
        let tank = Tank { min_depth_m: metres(3)?, max_depth_m: metres(4)?, diameter_m: metres(5)? };
        // Even with a volume curve, EPANET takes a tank with no diameter for a reservoir.
        if tank.diameter_m == 0.0 {
            return self.add_node(row, reservoir(level_m + depth), None);
        }
        if depth < tank.min_depth_m || depth > tank.max_depth_m {
            return Err(msg!("inp-tank-levels", id = row.quote(0)));
        }
        let kind = NodeKind::Source {
            head_m: level_m + depth,
            can_drain: depth > tank.min_depth_m + LEVEL_MARGIN,
            can_fill: depth < tank.max_depth_m - LEVEL_MARGIN || row.is(8, "YES"),
        };
        self.add_node(row, Node { level_m, kind }, Some(tank))
    }

    /// A junction's first row here replaces its own demand, and the others add to it.
    pub fn read_demand(&mut self, row: &Row) -> Result<(), Message> {
        row.require(2, || msg!("inp-value-columns"))?;
        let (node, demand) = (self.node(row, 0)?, self.demand(row, 1)?);
        self.has_demand_list.resize(self.network.node_ids.len(), false);
        if let NodeKind::Junction { demand_lps, .. } = &mut self.network.model.nodes[node].kind {
            let adds = std::mem::replace(&mut self.has_demand_list[node], true);
            *demand_lps = if adds { *demand_lps + demand } else { demand };
        }
        Ok(())
    }

    pub fn read_emitter(&mut self, row: &Row) -> Result<(), Message> {
        row.require(2, || msg!("inp-value-columns"))?;
        let (node, exponent) = (self.node(row, 0)?, self.options.emitter_exponent);
        let coefficient =
            row.not_negative(1)? * self.options.flow / libm::pow(self.options.emitter_pressure(), exponent);
        if let NodeKind::Junction { emitter, .. } = &mut self.network.model.nodes[node].kind {
            *emitter = (coefficient > 0.0).then_some(Emitter { coefficient, exponent });
        }
        Ok(())
    }

    /// Maps often outlive their nodes, and a faulty row changes no result, so it is passed over.
    pub fn read_coordinates(&mut self, row: &Row) {
        if let (Some(node), Ok(x), Ok(y)) =
            (find(&self.node_index, row.field(0)), row.number(1), row.number(2))
        {
            self.network.coordinates.resize(self.network.node_ids.len(), None);
            self.network.coordinates[node] = Some((x, y));
        }
    }
}
