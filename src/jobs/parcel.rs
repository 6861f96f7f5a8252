//! A project on its way to or from the worker.
//!
//! It travels as JSON, the only form that its types are made for. Its nodes and pipes go in
//! batches, so that the page can draw and listen between two of them.

use crate::design::project::Project;
use crate::design::{Design, Outcome};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use std::mem::take;

const BATCH: usize = 4000;

#[derive(Serialize, Deserialize)]
pub(crate) struct ProjectParcel {
    /// The project without its nodes and pipes.
    rest: String,
    nodes: Vec<String>,
    pipes: Vec<String>,
}

fn to_json<T: Serialize + ?Sized>(value: &T) -> String {
    // Plain structs with string keys always serialise.
    serde_json::to_string(value).unwrap_or_default()
}

fn from_json<T: DeserializeOwned>(text: &str) -> Outcome<T> {
    serde_json::from_str(text).map_err(|_| msg!("job-failed"))
}

impl ProjectParcel {
    pub fn of(mut project: Project) -> Self {
        let lists =
            project.network.as_mut().map(|network| (take(&mut network.nodes), take(&mut network.pipes)));
        let (nodes, pipes) = lists.unwrap_or_default();
        Self {
            rest: to_json(&project),
            nodes: nodes.chunks(BATCH).map(to_json).collect(),
            pipes: pipes.chunks(BATCH).map(to_json).collect(),
        }
    }

    /// Waits for `pause` after each batch.
    pub async fn open_in_steps(self, pause: impl AsyncFn()) -> Outcome<Design> {
        let mut project: Project = from_json(&self.rest)?;
        if let Some(network) = &mut project.network {
            for batch in self.nodes {
                network.nodes.append(&mut from_json(&batch)?);
                pause().await;
            }
            for batch in self.pipes {
                network.pipes.append(&mut from_json(&batch)?);
                pause().await;
            }
        }
        Design::new(project)
    }

    pub fn open(self) -> Outcome<Design> {
        let opening = self.open_in_steps(async || {});
        futures::FutureExt::now_or_never(opening).unwrap_or(Err(msg!("job-failed")))
    }
}
