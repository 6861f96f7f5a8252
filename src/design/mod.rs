//! The project, and the course's calculations on it, on plain numbers.

pub(crate) mod balancing;
pub(crate) mod branches;
pub(crate) mod catalogue;
pub(crate) mod cost;
pub(crate) mod day;
pub(crate) mod deferred;
pub(crate) mod demand;
pub(crate) mod doubts;
pub(crate) mod editing;
pub(crate) mod fire;
pub(crate) mod forecast;
pub(crate) mod height;
pub(crate) mod hourly_use;
pub(crate) mod losses;
pub(crate) mod nodal;
mod notation;
pub(crate) mod periods;
pub(crate) mod pressures;
mod problem_doubts;
pub(crate) mod project;
pub(crate) mod pumping;
pub(crate) mod reservoirs;
pub(crate) mod sizing;
pub(crate) mod small_tank;
pub(crate) mod storage;
pub(crate) mod storage_edits;
pub(crate) mod tank;
#[cfg(test)]
pub(crate) mod tests;

use crate::hydraulics::{continuity::Distribution, gradient::Solution, graph::Graph};
use crate::text::Message;
use project::{Network, Project};
use std::cell::OnceCell;

/// A result, or the reason why the inputs do not give one.
pub(crate) type Outcome<T> = Result<T, Message>;

/// A checked project with its results. Each is computed when first asked for, and once.
#[derive(Default)]
pub(crate) struct Design {
    pub project: Project,
    notation: OnceCell<crate::units::Notation>,
    demand_flows: OnceCell<Option<demand::Flows>>,
    graph: OnceCell<Outcome<Graph>>,
    nodal: OnceCell<Outcome<nodal::NodalFlows>>,
    distribution: OnceCell<Outcome<Distribution>>,
    balancing: OnceCell<Outcome<balancing::Balancing>>,
    balanced: OnceCell<Outcome<Solution>>,
    /// One for each of the pressure cases.
    solved: [OnceCell<Outcome<Solution>>; 5],
    height: OnceCell<Outcome<height::TankHeight>>,
    sizing: OnceCell<Outcome<sizing::Sizing>>,
    volumes: OnceCell<Outcome<storage::Volumes>>,
    tank_shape: OnceCell<Outcome<tank::Shape>>,
    day_setup: OnceCell<Outcome<day::Setup>>,
    day: OnceCell<Outcome<day::Record>>,
}

/// Two designs are the same only when they are one, which spares the pages a deep comparison.
impl PartialEq for Design {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

fn once<T>(cell: &OnceCell<Outcome<T>>, compute: impl FnOnce() -> Outcome<T>) -> Outcome<&T> {
    cell.get_or_init(compute).as_ref().map_err(Message::clone)
}

impl Design {
    pub fn new(project: Project) -> Outcome<Self> {
        project.check()?;
        Ok(Self { project, ..Self::default() })
    }

    /// This design with a change to its inputs, or the reason why the change is refused.
    pub fn edited(&self, change: &dyn Fn(&mut Project)) -> Outcome<Self> {
        let mut project = self.project.clone();
        change(&mut project);
        Self::new(project)
    }

    pub fn network(&self) -> Outcome<&Network> {
        self.project.network.as_ref().ok_or(msg!("network-no-pipes"))
    }

    /// `None` where the project has no population.
    pub fn demand_flows(&self) -> Option<&demand::Flows> {
        let find = || {
            self.project
                .demand
                .as_ref()
                .map(|demand| demand.flows(self.project.growth_factor(), self.project.rounding))
        };
        self.demand_flows.get_or_init(find).as_ref()
    }

    pub fn graph(&self) -> Outcome<&Graph> {
        once(&self.graph, || {
            let network = self.network()?;
            let nodes = network.node_indices();
            let ends = network.pipes.iter().map(|pipe| (nodes[pipe.from.as_str()], nodes[pipe.to.as_str()]));
            Ok(Graph::new(network.nodes.len(), ends.collect(), &|pipe| !network.pipes[pipe].closed))
        })
    }

    pub fn nodal(&self) -> Outcome<&nodal::NodalFlows> {
        once(&self.nodal, || nodal::flows(self))
    }

    /// The assumed flows, which may still break continuity.
    pub fn distribution(&self) -> Outcome<&Distribution> {
        once(&self.distribution, || balancing::distribute(self))
    }

    pub fn balancing(&self) -> Outcome<&balancing::Balancing> {
        once(&self.balancing, || balancing::run(self))
    }

    /// The true flows, by the gradient method. A tower that is still to be designed has no height here.
    pub fn balanced(&self) -> Outcome<&Solution> {
        once(&self.balanced, || pressures::solve(self, &pressures::base_model(self)?))
    }

    pub fn tank_height(&self) -> Outcome<&height::TankHeight> {
        once(&self.height, || height::design(self))
    }

    pub fn volumes(&self) -> Outcome<&storage::Volumes> {
        once(&self.volumes, || self.find_volumes())
    }

    pub fn tank_shape(&self) -> Outcome<&tank::Shape> {
        once(&self.tank_shape, || self.find_tank_shape())
    }

    pub fn day_setup(&self) -> Outcome<&day::Setup> {
        once(&self.day_setup, || day::Setup::of(self, self.project.day))
    }

    pub fn day(&self) -> Outcome<&day::Record> {
        once(&self.day, || self.day_setup()?.script.run(&|_| {}).map_err(|error| self.explain_run(&error)))
    }
}
