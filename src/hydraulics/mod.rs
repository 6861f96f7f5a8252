//! Flow in pipes and networks. Nothing here knows of projects, pages or languages.

pub(crate) mod friction;
pub(crate) mod gradient;
pub(crate) mod real;
