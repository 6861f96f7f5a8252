//! The one-pipe tools, and the handbook's content.

pub(crate) mod equivalent;
