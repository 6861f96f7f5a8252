mod faults;
mod properties;
mod references;
mod saving;
mod small;

use super::*;
use crate::hydraulics::gradient;
use crate::hydraulics::gradient::Solution;
use crate::text::{Language, Locale};
use std::path::PathBuf;

/// One pipe from a reservoir to A, whose head is 49.2676 m.
const BASE: &str =
    "[JUNCTIONS]\nA 10 5\n[RESERVOIRS]\nR 50\n[PIPES]\nP1 R A 1000 150 130\n[OPTIONS]\nUnits LPS\n";

fn english(message: &Message) -> String {
    Locale::from(Language::English).text(message)
}

fn in_checkout(path: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join(path)
}

#[derive(Debug)]
struct Solved {
    network: InpNetwork,
    solution: Solution,
}

impl Solved {
    fn new(bytes: impl AsRef<[u8]>) -> Result<Self, String> {
        let network = decode(bytes.as_ref()).and_then(|text| read(&text)).map_err(|cause| english(&cause))?;
        let solution = gradient::solve(&network.model).map_err(|error| english(&network.explain(&error)))?;
        Ok(Self { network, solution })
    }

    fn head(&self, id: &str) -> Option<f64> {
        self.solution.heads_m[self.network.node_ids.iter().position(|it| it == id).unwrap()]
    }

    fn flow(&self, id: &str) -> f64 {
        self.solution.flows_lps[self.network.link_ids.iter().position(|it| it == id).unwrap()]
    }

    fn warnings(&self) -> String {
        let remarks = self.network.remarks(&self.solution);
        let left_out = self.network.left_out_of_time_zero();
        self.network
            .warnings
            .iter()
            .chain(&left_out)
            .chain(&remarks)
            .map(|warning| english(warning) + "\n")
            .collect()
    }
}

#[track_caller]
fn assert_near(actual: impl Into<Option<f64>>, expected: f64, tolerance: f64) {
    let actual = actual.into().unwrap();
    assert!((actual - expected).abs() <= tolerance, "{actual} is not {expected}");
}
