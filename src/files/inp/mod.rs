//! EPANET input files: a network, and how it is operated over time.

mod controls;
mod draft;
mod links;
mod network;
mod nodes;
mod options;
mod reader;
mod rows;
mod rules;
mod sections;
mod settings;
#[cfg(test)]
mod tests;
mod write;

pub(crate) use network::InpNetwork;
pub(crate) use reader::{Reader, check_size};
pub(crate) use sections::looks_like_inp;
pub(crate) use write::{Written, write};

use super::encoding;
use crate::text::Message;
use std::borrow::Cow;

/// A file's text, or a refusal if it is too large.
pub(crate) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Message> {
    check_size(bytes.len())?;
    Ok(encoding::decode(bytes, None).0)
}

#[cfg(test)]
pub(crate) fn read(text: &str) -> Result<InpNetwork, Message> {
    Reader::new(text).finish()
}
