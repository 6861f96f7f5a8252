//! A link as a QR code.

use qrcode::{Color, EcLevel, QrCode};
use std::fmt::Write;

/// The blank border that the standard asks for, in modules.
const QUIET: usize = 4;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Code {
    /// In modules, with the border.
    pub side: usize,
    /// The dark modules, as SVG path data to fill.
    pub path: String,
}

/// `None` when the text is too long for any QR code.
pub(crate) fn code(text: &str) -> Option<Code> {
    // A screen is never scratched, so the least error correction gives the largest modules.
    let code = QrCode::with_error_correction_level(text.as_bytes(), EcLevel::L).ok()?;
    let (width, mut path) = (code.width(), String::new());
    for (y, row) in code.into_colors().chunks(width).enumerate() {
        let mut x = QUIET;
        for run in row.chunk_by(PartialEq::eq) {
            if run[0] == Color::Dark {
                let _ = write!(path, "M{x} {}h{length}v1h-{length}z", y + QUIET, length = run.len());
            }
            x += run.len();
        }
    }
    Some(Code { side: width + 2 * QUIET, path })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_code_has_its_border_and_its_limit() {
        let small = code("sabil").unwrap();
        assert_eq!(small.side, 21 + 8);
        assert!(small.path.starts_with("M4 4h7v1h-7z"), "the top of a finder pattern");
        assert_eq!(code(&"a".repeat(2953)).unwrap().side, 177 + 8);
        assert_eq!(code(&"a".repeat(2954)), None);
    }
}
