//! The steady state of a network by the gradient method (Todini and Pilati, 1988).

mod model;

pub(crate) use model::*;
