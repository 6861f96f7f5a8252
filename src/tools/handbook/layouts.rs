//! One town piped in four ways, and who loses water when pipes are closed.

use crate::hydraulics::graph::Graph;
use crate::text::Message;

pub(crate) const COLUMNS: usize = 6;
pub(crate) const NODES: usize = 3 * COLUMNS;

/// The nodes are lettered in rows: `a` to `f`, `g` to `l`, and `m` to `r`.
pub(crate) struct Layout {
    pub key: &'static str,
    pub name: Message,
    tanks: &'static str,
    /// Runs of pipe from node to node.
    mains: &'static str,
    branches: &'static str,
}

pub(crate) static LAYOUTS: [Layout; 4] = [
    Layout {
        key: "dead-end",
        name: msg!("handbook-dead-end"),
        tanks: "g",
        mains: "ghijkl",
        branches: "agm bhn cio djp ekq flr",
    },
    Layout {
        key: "ring",
        name: msg!("handbook-ring"),
        tanks: "g",
        mains: "gabcdeflrqponmg",
        branches: "bh oi dj qk",
    },
    Layout {
        key: "grid",
        name: msg!("handbook-grid"),
        tanks: "g",
        mains: "ghijkl",
        branches: "abcdef mnopqr agm bhn cio djp ekq flr",
    },
    Layout {
        key: "radial",
        name: msg!("handbook-radial"),
        tanks: "hk",
        mains: "",
        branches: "aho bhn chm ghi dkr ekq fkp jkl",
    },
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pipe {
    pub ends: (usize, usize),
    pub is_main: bool,
}

fn node(letter: u8) -> usize {
    usize::from(letter - b'a')
}

impl Layout {
    pub fn tanks(&self) -> Vec<usize> {
        self.tanks.bytes().map(node).collect()
    }

    /// How many nodes draw water.
    pub fn consumers(&self) -> usize {
        NODES - self.tanks.len()
    }

    pub fn pipes(&self) -> Vec<Pipe> {
        let mut pipes = Vec::new();
        for (runs, is_main) in [(self.mains, true), (self.branches, false)] {
            for pair in runs.as_bytes().windows(2).filter(|pair| !pair.contains(&b' ')) {
                pipes.push(Pipe { ends: (node(pair[0]), node(pair[1])), is_main });
            }
        }
        pipes
    }

    /// The nodes that no open pipe joins to a tank.
    pub fn dry_nodes(&self, closed: &[usize]) -> Vec<usize> {
        let ends: Vec<_> = self.pipes().iter().map(|pipe| pipe.ends).collect();
        let lengths = vec![1.0; ends.len()];
        let distances =
            Graph::new(NODES, ends, &|pipe| !closed.contains(&pipe)).distances(&self.tanks(), &lengths);
        (0..NODES).filter(|&node| distances[node].is_infinite()).collect()
    }

    /// The most nodes that the repair of one pipe leaves dry.
    pub fn worst_repair(&self) -> usize {
        (0..self.pipes().len()).map(|pipe| self.dry_nodes(&[pipe]).len()).max().unwrap_or(0)
    }
}
