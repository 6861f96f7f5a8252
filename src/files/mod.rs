//! What Sabil reads and writes.

pub(crate) mod backup;
pub(crate) mod encoding;
pub(crate) mod examples;
pub(crate) mod export;
pub(crate) mod import;
pub(crate) mod inp;
mod project_faults;
pub(crate) mod project_file;
pub(crate) mod tables;

/// The most that a file may hold, also after unpacking.
pub(crate) const MOST_BYTES: usize = 50 * 1024 * 1024;
pub(crate) const MOST_LINKS: usize = 200_000;
