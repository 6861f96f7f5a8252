//! The network under each design case, by the gradient method, against its limits.

use super::project::{Limits, Network};
use super::{Design, Outcome, balancing::check_supplied, editing::Part, once};
use crate::hydraulics::gradient::{self, Link, Model, Node, NodeKind, Solution, Solved};
use crate::hydraulics::{friction::velocity, real::Real};
use crate::text::Message;
use crate::units::{Constant, Dimension};
use serde::{Deserialize, Serialize};

pub(crate) fn pressure_for_storeys<T: Real>(storeys: T) -> T {
    let head = |metres| T::constant(metres, Constant::Of(Dimension::Pressure));
    head(10.0) + head(4.0) * storeys
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Low,
    Within,
    High,
}

impl Verdict {
    /// Judges the value as the tables show it, to two decimals.
    pub fn of(value: f64, least: f64, most: f64) -> Self {
        match value.round_to(2) {
            shown if shown < least => Self::Low,
            shown if shown > most => Self::High,
            _ => Self::Within,
        }
    }
}

impl Limits {
    pub fn required_pressure(&self) -> f64 {
        self.storeys.map_or(self.least_pressure_m, pressure_for_storeys)
    }

    pub fn judge_pressure(&self, pressure: f64) -> Verdict {
        Verdict::of(pressure, self.required_pressure(), self.most_pressure_m)
    }

    pub fn judge_velocity(&self, velocity: f64) -> Verdict {
        Verdict::of(velocity, self.least_velocity, self.most_velocity)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Case {
    /// The sources at the heights given. A designed tank is then empty, its worst case.
    AsGiven,
    Empty,
    Full,
    Fire,
    PipeClosed,
}

impl Case {
    pub fn slug(self) -> &'static str {
        match self {
            Self::AsGiven => "given",
            Self::Empty => "empty",
            Self::Full => "full",
            Self::Fire => "fire",
            Self::PipeClosed => "closed",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct State {
    pub model: Model,
    pub solution: Solution,
}

impl State {
    /// `None` for a source, and for a node that is cut off.
    pub fn pressure(&self, node: usize) -> Option<f64> {
        let Node { level_m, kind: NodeKind::Junction { .. } } = self.model.nodes[node] else { return None };
        Some(self.solution.heads_m[node]? - level_m)
    }

    /// `None` for a pump, a valve or a closed pipe.
    pub fn velocity(&self, network: &Network, pipe: usize) -> Option<f64> {
        let link = &self.model.links[pipe];
        (network.pipes[pipe].is_pipe() && !link.closed)
            .then(|| velocity(self.solution.flows_lps[pipe].abs(), link.diameter_mm))
    }

    pub fn weakest_node(&self) -> Option<(usize, f64)> {
        (0..self.model.nodes.len())
            .filter_map(|node| Some((node, self.pressure(node)?)))
            .min_by(|a, b| a.1.total_cmp(&b.1))
    }

    /// What the solver has to say of the links and, where the heads are final, of suction.
    pub fn remarks(&self, network: &Network, has_final_heads: bool) -> Vec<Message> {
        let (node_name, link_name) =
            (&|node: usize| network.nodes[node].id.clone(), &|link: usize| network.pipes[link].id.clone());
        let solved = Solved { model: &self.model, solution: &self.solution, node_name, link_name };
        solved
            .idle_links()
            .into_iter()
            .chain(has_final_heads.then(|| solved.under_suction()).flatten())
            .collect()
    }

    pub fn cut_off(&self) -> Vec<usize> {
        (0..self.model.nodes.len()).filter(|&node| self.solution.heads_m[node].is_none()).collect()
    }
}

pub(super) fn base_model(design: &Design) -> Outcome<Model> {
    let (network, graph) = (design.network()?, design.graph()?);
    check_supplied(network)?;
    let nodes = network.nodes.iter().zip(&design.nodal()?.demands_lps).map(|(node, &demand_lps)| {
        let kind = match node.source {
            None => NodeKind::Junction { demand_lps, emitter: node.emitter },
            Some(source) => {
                let height = source.height_m.unwrap_or(0.0);
                let (can_drain, can_fill) = (
                    source.empty_m.is_none_or(|empty| height > empty),
                    source.full_m.is_none_or(|full| height < full),
                );
                NodeKind::Source { head_m: node.level_m + height, can_drain, can_fill }
            }
        };
        Node { level_m: node.level_m, kind }
    });
    let links = network.pipes.iter().zip(&graph.ends).map(|(pipe, &(from, to))| Link {
        from,
        to,
        length_m: network.friction.length_of(pipe),
        diameter_mm: pipe.diameter_mm,
        friction: network.friction.for_solver(pipe),
        minor_loss: pipe.minor_loss,
        closed: pipe.closed,
        device: pipe.device.clone(),
    });
    Ok(Model {
        nodes: nodes.collect(),
        links: links.collect(),
        viscosity_m2_s: network.friction.viscosity_m2_s,
        pressure_driven: network.pressure_driven,
    })
}

pub(super) fn solve(design: &Design, model: &Model) -> Outcome<Solution> {
    gradient::solve(model).map_err(|error| design.explain(&error))
}

impl Design {
    pub(super) fn explain(&self, error: &gradient::SolveError) -> Message {
        let name = |part| self.network().ok().and_then(|it| it.name_of(part)).unwrap_or_default().to_owned();
        error.message(&|node| name(Part::Node(node)), &|link| name(Part::Pipe(link)))
    }

    /// Whether a case is the balanced network itself.
    pub(super) fn is_base(&self, case: Case) -> bool {
        case == Case::AsGiven && self.network().is_ok_and(|network| network.tower_to_design().is_none())
    }

    /// The height of a source's water in a case, above its node.
    pub fn source_height(&self, node: usize, case: Case) -> Outcome<f64> {
        let network = self.network()?;
        let source = network.nodes[node].source.unwrap_or_default();
        let given = match source.height_m {
            None if network.tower_to_design().is_some() => self.tank_height()?.adopted_m,
            height => height.unwrap_or(0.0),
        };
        Ok(match case {
            Case::Empty => source.empty_m.unwrap_or(given),
            Case::Full => source.full_m.unwrap_or_else(|| given + self.designed_depth().unwrap_or(0.0)),
            _ => given,
        })
    }

    /// The water's depth in the tank that this project designs for its lone source.
    pub fn designed_depth(&self) -> Option<f64> {
        (self.network().ok()?.sources().len() == 1)
            .then(|| self.tank_shape().ok())
            .flatten()
            .map(|shape| shape.chosen.depth_m)
    }

    /// The cases that differ for this network.
    pub fn cases(&self) -> Vec<Case> {
        let sources: Vec<_> = self
            .network()
            .map(|network| network.nodes.iter().filter_map(|node| node.source).collect())
            .unwrap_or_default();
        let applies = |case: &Case| match case {
            Case::Empty => sources.iter().any(|source| source.empty_m.is_some()),
            Case::Full => {
                sources.iter().any(|source| source.full_m.is_some()) || self.designed_depth().is_some()
            }
            _ => true,
        };
        [Case::AsGiven, Case::Empty, Case::Full, Case::Fire, Case::PipeClosed]
            .into_iter()
            .filter(applies)
            .collect()
    }

    /// The given case, unless the slug names another that this network has.
    pub fn case_named(&self, slug: Option<&str>) -> Case {
        slug.and_then(|slug| self.cases().into_iter().find(|case| case.slug() == slug))
            .unwrap_or(Case::AsGiven)
    }

    /// The chosen node, or the one with the least pressure.
    pub fn fire_node(&self) -> Outcome<Option<usize>> {
        let network = self.network()?;
        match network
            .cases
            .fire_node
            .as_ref()
            .and_then(|id| network.node_named(id))
            .filter(|&node| network.nodes[node].source.is_none())
        {
            Some(node) => Ok(Some(node)),
            None => Ok(self.balanced_state()?.weakest_node().map(|(node, _)| node)),
        }
    }

    /// The chosen pipe, or the busiest one that does not touch a source.
    pub fn closed_pipe(&self) -> Outcome<usize> {
        let (network, graph) = (self.network()?, self.graph()?);
        if let Some(pipe) = network.cases.closed_pipe.as_ref().and_then(|id| network.pipe_named(id)) {
            return Ok(pipe);
        }
        let flows = &self.balanced()?.flows_lps;
        let inland = |pipe: usize| {
            [graph.ends[pipe].0, graph.ends[pipe].1].iter().all(|&node| network.nodes[node].source.is_none())
        };
        Ok((0..flows.len())
            .max_by(|&a, &b| inland(a).cmp(&inland(b)).then(flows[a].abs().total_cmp(&flows[b].abs())))
            .unwrap_or(0))
    }

    pub fn model(&self, case: Case) -> Outcome<Model> {
        let mut model = base_model(self)?;
        for node in self.network()?.sources() {
            let level = model.nodes[node].level_m;
            if let NodeKind::Source { head_m, can_drain, .. } = &mut model.nodes[node].kind {
                *head_m = level + self.source_height(node, case)?;
                // "Empty" is the last moment before a tank runs dry.
                *can_drain |= matches!(case, Case::Empty | Case::Full);
            }
        }
        match case {
            Case::Fire => {
                if let Some(NodeKind::Junction { demand_lps, .. }) =
                    self.fire_node()?.map(|node| &mut model.nodes[node].kind)
                {
                    *demand_lps += self.network()?.cases.fire_lps;
                }
            }
            Case::PipeClosed => model.links[self.closed_pipe()?].closed = true,
            _ => {}
        }
        Ok(model)
    }

    /// The true flows, under a tower that may still be waiting for its height.
    pub fn balanced_state(&self) -> Outcome<State> {
        Ok(State { model: base_model(self)?, solution: self.balanced()?.clone() })
    }

    pub fn state(&self, case: Case) -> Outcome<State> {
        let model = self.model(case)?;
        let compute = || if self.is_base(case) { self.balanced().cloned() } else { solve(self, &model) };
        let solution = once(&self.solved[case as usize], compute)?.clone();
        Ok(State { model, solution })
    }
}
