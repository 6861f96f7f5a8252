//! What teachers take away: tables as text, a workbook, and a link with its QR code.

pub(crate) mod link;
pub(crate) mod qr;
pub(crate) mod table_text;
pub(crate) mod workbook;
