//! The little of the .xlsx format (ECMA-376) that Sabil needs. The full libraries would take a
//! third of the size allowed for the whole app, so they serve only as the tests' oracles.

pub(crate) mod package;
pub(crate) mod read;
mod xml;

pub(crate) use xml::escape;
