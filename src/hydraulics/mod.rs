//! Flow in pipes and networks. Nothing here knows of projects or pages.

pub(crate) mod continuity;
pub(crate) mod darcy;
pub(crate) mod friction;
pub(crate) mod gradient;
pub(crate) mod graph;
pub(crate) mod hardy_cross;
pub(crate) mod loops;
pub(crate) mod period;
pub(crate) mod pump;
pub(crate) mod real;
pub(crate) mod root;
pub(crate) mod si;
