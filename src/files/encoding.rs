//! Turns a text file's bytes into text.

use crate::text::Message;
use serde::{Deserialize, Serialize};
use std::borrow::Cow;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Encoding {
    Utf8,
    Utf16Le,
    Utf16Be,
    Windows1256,
    Windows1252,
}

impl Encoding {
    pub const ALL: [Self; 5] =
        [Self::Utf8, Self::Windows1256, Self::Windows1252, Self::Utf16Le, Self::Utf16Be];

    /// The standard label, the same in every language.
    pub fn label(self) -> &'static str {
        match self {
            Self::Utf8 => "UTF-8",
            Self::Utf16Le => "UTF-16 LE",
            Self::Utf16Be => "UTF-16 BE",
            Self::Windows1256 => "Windows-1256",
            Self::Windows1252 => "Windows-1252",
        }
    }

    /// For a menu: the label, and the script that a code page is for.
    pub fn name(self) -> Message {
        match self {
            Self::Windows1256 => msg!("tables-encoding-arabic", label = self.label()),
            Self::Windows1252 => msg!("tables-encoding-western", label = self.label()),
            _ => Message::verbatim(self.label()),
        }
    }

    /// What cannot be read becomes U+FFFD.
    fn decode(self, bytes: &[u8]) -> String {
        let by_page = |characters: &str| {
            let characters: Vec<char> = characters.chars().collect();
            bytes.iter().map(|&byte| characters[usize::from(byte)]).collect()
        };
        let by_pairs = |unit: fn([u8; 2]) -> u16| {
            let (pairs, odd_byte) = bytes.as_chunks::<2>();
            let units: Vec<u16> = pairs.iter().map(|&pair| unit(pair)).collect();
            String::from_utf16_lossy(&units) + if odd_byte.is_empty() { "" } else { "\u{fffd}" }
        };
        let mut text: String = match self {
            Self::Utf8 => String::from_utf8_lossy(bytes).into_owned(),
            Self::Utf16Le => by_pairs(u16::from_le_bytes),
            Self::Utf16Be => by_pairs(u16::from_be_bytes),
            Self::Windows1256 => by_page(include_str!(concat!(env!("OUT_DIR"), "/windows-1256"))),
            Self::Windows1252 => by_page(include_str!(concat!(env!("OUT_DIR"), "/windows-1252"))),
        };
        if text.starts_with('\u{feff}') {
            text.remove(0);
        }
        text
    }
}

/// Detects the encoding unless one is chosen, and returns the one used. Valid UTF-8 is not copied.
pub(crate) fn decode(bytes: &[u8], chosen: Option<Encoding>) -> (Cow<'_, str>, Encoding) {
    // UTF-16 comes first because its ASCII and its Arabic are also valid UTF-8.
    let known = chosen.or_else(|| marked(bytes)).or_else(|| unmarked_utf16(bytes));
    if let None | Some(Encoding::Utf8) = known
        && let Ok(text) = std::str::from_utf8(bytes)
    {
        return (text.trim_start_matches('\u{feff}').into(), Encoding::Utf8);
    }
    let encoding =
        known.unwrap_or_else(|| if is_damaged_utf8(bytes) { Encoding::Utf8 } else { code_page(bytes) });
    (encoding.decode(bytes).into(), encoding)
}

fn marked(bytes: &[u8]) -> Option<Encoding> {
    match bytes {
        [0xef, 0xbb, 0xbf, ..] => Some(Encoding::Utf8),
        [0xff, 0xfe, ..] => Some(Encoding::Utf16Le),
        [0xfe, 0xff, ..] => Some(Encoding::Utf16Be),
        _ => None,
    }
}

/// In UTF-16 the high byte is 0 for Latin and 6 for Arabic; other text holds neither.
fn unmarked_utf16(bytes: &[u8]) -> Option<Encoding> {
    let (pairs, _) = bytes[..bytes.len().min(512)].as_chunks::<2>();
    let high_bytes = |side: usize| pairs.iter().filter(|pair| matches!(pair[side], 0 | 6)).count();
    let leads = |side: usize| 2 * high_bytes(side) > pairs.len() + 2 * high_bytes(1 - side);
    if leads(1) { Some(Encoding::Utf16Le) } else { leads(0).then_some(Encoding::Utf16Be) }
}

/// A code page seldom spells a UTF-8 sequence by chance.
fn is_damaged_utf8(bytes: &[u8]) -> bool {
    let (mut sound, mut broken) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
        broken += chunk.invalid().len();
    }
    sound > 2 * broken
}

/// The two pages share ASCII and the French small letters. Where they differ, an accented letter
/// touches a Latin one, and an Arabic letter does not.
fn code_page(bytes: &[u8]) -> Encoding {
    const DIAMETER_SIGN: u8 = 0xd8;
    let is_arabic = |byte: &u8| matches!(byte, 0xc1..=0xd6 | 0xd8..=0xdf | 0xe1 | 0xe3..=0xe6 | 0xec | 0xed);
    let mut arabic_lead = 0_i64;
    for (at, &byte) in bytes.iter().enumerate().filter(|(_, byte)| is_arabic(byte)) {
        let neighbours = [at.wrapping_sub(1), at + 1].map(|at| bytes.get(at).copied().unwrap_or(b' '));
        let is_latin = neighbours.iter().any(u8::is_ascii_alphabetic)
            || (byte == DIAMETER_SIGN && !neighbours.iter().any(is_arabic));
        arabic_lead += if is_latin { -1 } else { 1 };
    }
    if arabic_lead > 0 { Encoding::Windows1256 } else { Encoding::Windows1252 }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn encode(text: &str, encoding: Encoding) -> Vec<u8> {
        match encoding {
            Encoding::Utf16Le => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Encoding::Utf16Be => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            _ => encoding_rs::Encoding::for_label(encoding.label().as_bytes())
                .unwrap()
                .encode(text)
                .0
                .into_owned(),
        }
    }

    fn assert_detected(text: &str, encoding: Encoding) {
        assert_eq!(
            decode(&encode(text, encoding), None),
            (text.trim_start_matches('\u{feff}').into(), encoding)
        );
    }

    #[test]
    fn detects_unicode_with_and_without_a_mark() {
        for encoding in [Encoding::Utf8, Encoding::Utf16Le, Encoding::Utf16Be] {
            for text in ["node,level\nA,1", "العقدة\tالمنسوب", "\u{feff}Nœud;Débit", "\u{feff}"]
            {
                assert_detected(text, encoding);
            }
        }
    }

    #[test]
    fn tells_the_code_pages_apart() {
        for text in
            ["[JUNCTIONS]\nNé 10 5\nNè 10 2", "De;À;Ø (mm);Q (m³/h)", "ÉLÉVATION;CÔTE", "Ø200", "Cañada"]
        {
            assert_detected(text, Encoding::Windows1252);
        }
        for text in ["العقدة;المنسوب", "from,to\nأ,ب", "Débit;Côte;الطول", "ع1 10 5"] {
            assert_detected(text, Encoding::Windows1256);
        }
    }

    #[test]
    fn one_broken_byte_does_not_spoil_utf8() {
        let bytes = ["العقدة".as_bytes(), &[0xff]].concat();
        assert_eq!(decode(&bytes, None), ("العقدة\u{fffd}".into(), Encoding::Utf8));
    }

    #[test]
    fn a_choice_overrules_detection() {
        assert_eq!(decode(&[0xc8], None).0, "ب");
        assert_eq!(decode(&[0xc8], Some(Encoding::Windows1252)).0, "È");
    }

    #[test]
    fn valid_utf8_is_borrowed() {
        assert!(matches!(decode("\u{feff}Né".as_bytes(), None).0, Cow::Borrowed("Né")));
    }
}
