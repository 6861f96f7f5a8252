//! Gives the core its network, and then the changes to that network.

use crate::Status;
use crate::edge::{Edge, Setting};
use crate::law::Law;
use crate::matrix::Matrix;
use crate::outlet::{Outlet, PressureDriven};
use crate::state::{Core, Role, Tolerance};
use crate::status::switching_links;
use crate::zones::joined_to;

/// The pairs of junctions that links join. A closed link counts, since it may open later.
pub(crate) fn joined_junctions(links: &[Edge], is_source: &[bool]) -> Vec<(u32, u32)> {
    let joins = |link: &&Edge| link.from != link.to && !is_source[link.from] && !is_source[link.to];
    links.iter().filter(joins).map(|link| (link.from as u32, link.to as u32)).collect()
}

impl Core {
    /// `levels` and `is_source` run over the nodes, and `edges` are the links.
    pub fn new(
        (levels, is_source): (Vec<f64>, &[bool]),
        (mut edges, emitters): (Vec<Edge>, Vec<Edge>),
        pressure_driven: Option<PressureDriven>,
        tolerance: Tolerance,
    ) -> Option<Self> {
        let (node_count, link_count) = (levels.len(), edges.len());
        let matrix = Matrix::new(node_count + emitters.len(), &joined_junctions(&edges, is_source))?;
        let mut roles: Vec<Role> =
            is_source.iter().map(|&it| if it { Role::Source } else { Role::Free }).collect();
        let mut heads = levels;
        for emitter in emitters {
            heads.push(heads[emitter.from]);
            edges.push(Edge { to: roles.len(), ..emitter });
            roles.push(Role::Source);
        }
        let mut outlets = Vec::new();
        if let Some(law) = pressure_driven {
            for node in (0..node_count).filter(|&node| !is_source[node]) {
                outlets.push(Outlet::new(node, heads[node], law));
                // The first iteration then tries the whole demand.
                heads[node] += 2.0 * law.full_m - law.least_m;
            }
        }
        let (for_nodes, for_edges) = (vec![0.0; roles.len()], vec![0.0; edges.len()]);
        Some(Self {
            tolerance,
            entries: edges.iter().map(|edge| matrix.place_of((edge.from, edge.to))).collect(),
            matrix,
            switching: switching_links(&edges),
            conductances: for_edges.clone(),
            steps: for_edges,
            demands: for_nodes.clone(),
            source_rises: for_nodes,
            sources: (0..node_count).filter(|&node| is_source[node]).collect(),
            edges,
            link_count,
            roles,
            heads,
            node_count,
            pressure_driven,
            outlets,
            iterations: 0,
            last_switch: 0,
            is_warm: false,
        })
    }

    /// Its flow goes on from the old link's where it can. Returns whether the water may take other ways now.
    pub fn replace_link(&mut self, index: usize, link: Edge) -> bool {
        let old = std::mem::replace(&mut self.edges[index], link);
        let new = &mut self.edges[index];
        let may_flow_on = if old.flow < 0.0 { new.allows_backward } else { new.allows_forward };
        if old.status != Status::Open && matches!(new.setting, Some(Setting::Flow(_))) && !new.is_shut() {
            // Wide open, it would first send a flood through the network.
            new.switch_to(Status::Active);
        } else if old.status == Status::Open && new.status == Status::Open && may_flow_on {
            (new.flow, new.has_estimate) = (old.flow, old.has_estimate);
        } else if old.flow != 0.0 && !may_flow_on {
            new.switch_to(Status::Closed);
        }
        new.status != old.status || new.can_switch() || old.can_switch()
    }

    /// The constant-power pumps that were shut for good, once their water had nowhere to go.
    pub fn stalled_pumps(&self) -> impl Iterator<Item = usize> {
        let is_stalled = |edge: &Edge| edge.is_shut() && matches!(edge.law, Law::ConstantPower { .. });
        self.switching.iter().copied().filter(move |&index| is_stalled(&self.edges[index]))
    }

    /// Makes ready to iterate, once the demands and the sources' heads are in place.
    pub fn restart(&mut self, is_rerouted: bool, any_source_drains: bool) {
        for outlet in &mut self.outlets {
            outlet.wanted_lps = self.demands[outlet.node];
            if outlet.wanted_lps > 0.0 {
                self.demands[outlet.node] *= outlet.share;
            }
        }
        if is_rerouted {
            self.switching = switching_links(&self.edges);
            self.shut_unsupplied_emitters(any_source_drains);
        }
        self.switching.iter().for_each(|&index| self.edges[index].late_throttlings = 0);
        // A cut-off zone may now draw water, or give some, through a valve on its border.
        let is_cut_off = |node: usize| self.roles[node] == Role::CutOff;
        let is_on_a_border =
            |&index: &usize| is_cut_off(self.edges[index].from) != is_cut_off(self.edges[index].to);
        self.is_warm = !is_rerouted;
        if is_rerouted || self.pressure_driven.is_some() || self.switching.iter().any(is_on_a_border) {
            let statuses =
                |core: &Self| core.switching.iter().map(|&it| core.edges[it].status).collect::<Vec<_>>();
            let before = (self.roles.clone(), statuses(self));
            self.assign_roles();
            self.is_warm &= before.0 == self.roles && before.1 == statuses(self);
        }
        (self.iterations, self.last_switch) = (0, 0);
    }

    /// Or the ground under an emitter would be taken for the source of a cut-off zone.
    fn shut_unsupplied_emitters(&mut self, any_source_drains: bool) {
        let (links, emitters) = self.edges.split_at_mut(self.link_count);
        if emitters.is_empty() {
            return;
        }
        let is_supplied =
            joined_to(if any_source_drains { &self.sources } else { &[] }, links, self.node_count);
        for emitter in emitters {
            let is_open = is_supplied(emitter.from);
            (emitter.allows_forward, emitter.allows_backward) = (is_open, is_open);
            emitter.switch_to(if is_open { Status::Open } else { Status::Closed });
        }
    }
}
