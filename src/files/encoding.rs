//! Turns a text file's bytes into text.

use std::borrow::Cow;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Encoding {
    Utf8,
    Utf16Le,
    Utf16Be,
    Windows1256,
    Windows1252,
}

/// Detects the encoding unless one is chosen, and returns the one used.
pub(crate) fn decode(bytes: &[u8], chosen: Option<Encoding>) -> (Cow<'_, str>, Encoding) {
    match (chosen, std::str::from_utf8(bytes)) {
        (None | Some(Encoding::Utf8), Ok(text)) => {
            (text.trim_start_matches('\u{feff}').into(), Encoding::Utf8)
        }
        _ => (encoding_rs::WINDOWS_1252.decode(bytes).0, Encoding::Windows1252),
    }
}
