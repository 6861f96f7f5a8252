//! What teachers take away: tables as text, a workbook, and a link with its QR code.

pub(crate) mod link;
pub(crate) mod qr;
#[cfg(test)]
mod released;
pub(crate) mod table_text;
pub(crate) mod workbook;
