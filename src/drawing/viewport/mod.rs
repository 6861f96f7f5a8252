//! The editor's drawing: its window on the network, the gestures that move it, and what it shows.

mod gesture;
mod scene;
#[cfg(test)]
mod tests;
mod window;

pub(crate) use gesture::{Ending, Gesture};
pub(crate) use scene::{Scene, outline};
pub(crate) use window::Viewport;
