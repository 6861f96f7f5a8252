//! Why a network has no solution.

use crate::text::Message;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum SolveError {
    NoSource,
    /// There is demand, and none of these sources can drain.
    SourcesEmpty {
        nodes: Vec<usize>,
    },
    BadNode {
        node: usize,
    },
    BadLink {
        link: usize,
    },
    BadCurve {
        link: usize,
    },
    /// The factorisation would not fit in a browser's memory or time.
    TooDense,
    /// The flow in this link was still changing the most.
    NotConverged {
        link: usize,
    },
}

impl SolveError {
    pub fn message(
        &self,
        node_name: &dyn Fn(usize) -> String,
        link_name: &dyn Fn(usize) -> String,
    ) -> Message {
        match *self {
            Self::NoSource => msg!("solver-no-source"),
            Self::SourcesEmpty { ref nodes } => match nodes[..] {
                [only] => msg!("solver-source-empty", node = node_name(only)),
                _ => msg!(
                    "solver-sources-empty",
                    nodes = nodes.iter().map(|&node| node_name(node)).collect::<Vec<_>>()
                ),
            },
            Self::BadNode { node } => msg!("solver-bad-node", node = node_name(node)),
            Self::BadLink { link } => msg!("solver-bad-link", link = link_name(link)),
            Self::BadCurve { link } => msg!("solver-bad-curve", link = link_name(link)),
            Self::TooDense => msg!("solver-too-dense"),
            Self::NotConverged { link } => msg!("solver-not-converged", link = link_name(link)),
        }
    }
}
