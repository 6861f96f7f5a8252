//! Junctions, reservoirs and tanks, with their demands, emitters and places on the map.

use super::draft::{Draft, find};
use super::rows::Row;
use crate::files::MOST_LINKS;
use crate::hydraulics::gradient::{Emitter, Node, NodeKind};
use crate::hydraulics::period::{Tank, Varying};
use crate::text::Message;

const MOST_NODES: usize = 2 * MOST_LINKS;

impl<'a> Draft<'a> {
    fn add_node(&mut self, row: &Row<'a>, node: Node) -> Result<(), Message> {
        let network = &mut self.network;
        if network.node_ids.len() >= MOST_NODES {
            return Err(msg!("inp-too-many-nodes", most = MOST_NODES));
        }
        if self.node_index.insert(row.field(0), network.node_ids.len() as u32).is_some() {
            return Err(msg!("inp-duplicate-node", id = row.quote(0)));
        }
        network.node_ids.push(row.field(0).to_owned());
        network.model.nodes.push(node);
        Ok(())
    }

    pub fn read_junction(&mut self, row: &Row<'a>) -> Result<(), Message> {
        let level_m = row.number_or(1, 0.0)? * self.options.length();
        let demand = self.demand(self.network.node_ids.len(), row, 2)?;
        if demand.base != 0.0 {
            self.own_demands.push(demand);
        }
        self.add_node(row, Node { level_m, kind: NodeKind::Junction { demand_lps: 0.0, emitter: None } })
    }

    /// As in EPANET, the length of the row tells a reservoir from a tank, whatever its section.
    pub fn read_source(&mut self, row: &Row<'a>) -> Result<(), Message> {
        row.require(2, || msg!("inp-reservoir-columns"))?;
        let (node, unit) = (self.network.node_ids.len(), self.options.length());
        let metres = |index| row.number(index).map(|length| length * unit);
        let level_m = metres(1)?;
        let reservoir =
            |head_m| Node { level_m, kind: NodeKind::Source { head_m, can_drain: true, can_fill: true } };
        if row.fields.len() <= 3 {
            if let pattern @ Some(_) = self.pattern(row, 2)? {
                self.network.operation.heads.push(Varying { of: node, base: level_m, pattern });
            }
            return self.add_node(row, reservoir(level_m));
        }
        row.require(6, || msg!("inp-tank-columns"))?;
        let depth = metres(2)?;
        let mut tank = Tank {
            node,
            min_depth_m: metres(3)?,
            max_depth_m: metres(4)?,
            diameter_m: metres(5)?.abs(),
            volume_curve: Vec::new(),
            overflows: row.is(8, "YES"),
        };
        // Even with a volume curve, EPANET takes a tank with no diameter for a reservoir.
        if tank.diameter_m == 0.0 {
            return self.add_node(row, reservoir(level_m + depth));
        }
        if depth < tank.min_depth_m || depth > tank.max_depth_m {
            return Err(msg!("inp-tank-levels", id = row.quote(0)));
        }
        if !["", "*"].contains(&row.field(7)) {
            match self.volume_curve(row, &tank) {
                Ok(curve) => tank.volume_curve = curve,
                Err(cause) => self.later_fault = self.later_fault.take().or(Some((row.start, cause))),
            }
        }
        self.add_node(row, Node { level_m, kind: tank.source(level_m, depth) })?;
        self.network.operation.tanks.push(tank);
        Ok(())
    }

    fn volume_curve(&mut self, row: &Row, tank: &Tank) -> Result<Vec<(f64, f64)>, Message> {
        let unit = self.options.length();
        let shaped = Tank { volume_curve: self.curve(row, 7, (unit, unit.powi(3)))?, ..tank.clone() };
        match shaped.volume_curve[..] {
            [(low, _), .., (high, _)]
                if shaped.has_a_shape() && low <= tank.min_depth_m && high >= tank.max_depth_m =>
            {
                Ok(shaped.volume_curve)
            }
            _ => Err(msg!("run-shapeless-tank", tank = row.quote(0))),
        }
    }

    pub fn read_demand(&mut self, row: &Row) -> Result<(), Message> {
        row.require(2, || msg!("inp-value-columns"))?;
        self.listed_demands.push(self.demand(self.node(row, 0)?, row, 1)?);
        Ok(())
    }

    /// A junction whose demands all stay the same needs no place in the operation.
    pub fn share_out_demands(&mut self) {
        let (nodes, mut demands) = (&mut self.network.model.nodes, std::mem::take(&mut self.own_demands));
        let (mut is_listed, mut varies) = (vec![false; nodes.len()], vec![false; nodes.len()]);
        self.listed_demands.iter().for_each(|demand| is_listed[demand.of] = true);
        demands.retain(|demand| !is_listed[demand.of]);
        demands.extend(self.listed_demands.drain(..).filter(|demand| demand.base != 0.0));
        for demand in &demands {
            if let NodeKind::Junction { demand_lps, .. } = &mut nodes[demand.of].kind {
                *demand_lps += demand.base;
                varies[demand.of] |= demand.pattern.is_some();
            }
        }
        demands.retain(|demand| varies[demand.of]);
        self.network.operation.demands = demands;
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
