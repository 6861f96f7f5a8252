//! What teachers take away: tables as text, a workbook, Moodle questions, and a link with its QR code.

pub(crate) mod epanet;
pub(crate) mod link;
pub(crate) mod moodle;
pub(crate) mod packing;
pub(crate) mod qr;
#[cfg(test)]
mod released;
pub(crate) mod table_text;
pub(crate) mod workbook;
