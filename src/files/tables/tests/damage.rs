//! No input panics, and whatever is read from it is sound.

use super::*;
use proptest::{collection::vec, prelude::*, sample::Index, sample::select, test_runner::RngSeed};

const TEXT_FILES: [&str; 4] =
    ["english.csv", "french-1252.csv", "arabic-1256.csv", "arabic-side-by-side-utf16.txt"];
const PIECES: [&str; 32] = [
    "",
    "\n",
    "\r",
    "\t",
    ",",
    ";",
    "\"",
    "-",
    " ",
    "(",
    "0",
    "1,500",
    "1e999",
    "4294967296",
    "٣",
    "é",
    "Ø",
    "%",
    "from",
    "to",
    "node",
    "L",
    "m",
    "Total",
    "6-12",
    "<",
    "/>",
    "</row>",
    "&#x0;",
    "_xD800_",
    "XFD1048576",
    "[",
];

fn edits() -> impl Strategy<Value = Vec<(Index, usize, Vec<u8>)>> {
    let piece = prop_oneof![3 => select(&PIECES[..]).prop_map(Vec::from), 1 => vec(any::<u8>(), 1..3)];
    vec((any::<Index>(), 0..4_usize, piece), 1..5)
}

fn edited(mut bytes: Vec<u8>, edits: Vec<(Index, usize, Vec<u8>)>) -> Vec<u8> {
    for (at, removed, piece) in edits {
        let at = at.index(bytes.len() + 1);
        bytes.splice(at..bytes.len().min(at + removed), piece);
    }
    bytes
}

fn assert_sound(result: Result<Tables, Message>) {
    let messages = result.map_or_else(
        |error| vec![error],
        |tables| {
            for pipe in &tables.pipes {
                assert!(pipe.from != pipe.to && !pipe.from.is_empty() && !pipe.to.is_empty());
                assert!(
                    [pipe.length_m, pipe.diameter_mm]
                        .iter()
                        .flatten()
                        .all(|size| size.is_finite() && *size > 0.0)
                );
            }
            remarks(&tables)
        },
    );
    for (message, language) in
        messages.iter().flat_map(|message| Language::ALL.map(|language| (message, language)))
    {
        let text = Locale::from(language).text(message);
        assert!(!text.contains("tables-") && !text.contains("{$"), "{text}");
    }
}

const DAY_PIECES: [&str; 14] =
    ["0", "6", "12", "24", "0-12", "12-24", "6:30", "6 pm", "5%", "", "Hour", "Cumulative", "Total", "1,5"];

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1995), failure_persistence: None, ..Default::default() })]

    #[test]
    fn arbitrary_bytes(start in select(&["", "PK\x03\x04", "from,to,L\n"][..]), bytes in vec(any::<u8>(), 0..200)) {
        assert_sound(open([start.as_bytes(), &bytes].concat()));
    }

    #[test]
    fn arbitrary_pastes(pieces in vec(select(&PIECES[..]), 0..40)) {
        let text = pieces.concat();
        prop_assert!(pasted_rows(&text).iter().all(|row| !row.is_empty()));
        prop_assert!(pasted_use(&text, ENGLISH).iter().flat_map(|day| &day.values).all(|value| value.is_finite() && *value >= 0.0));
        assert_sound(read_pasted(&text, Kind::Pipes, &[Meaning::Ends, Meaning::Length], ENGLISH));
    }

    #[test]
    fn arbitrary_days(rows in vec(vec(select(&DAY_PIECES[..]), 1..4), 0..8), separator in select(&["\t", ",", " ", ";"][..])) {
        let text = rows.iter().map(|row| row.join(separator)).collect::<Vec<_>>().join("\n");
        for day in pasted_use(&text, ENGLISH).ok().into_iter().chain(open(&text).ok().and_then(|tables| tables.day_use)) {
            prop_assert!(day.hours.is_none_or(|hours| hours.len() == day.values.len()));
        }
    }

    #[test]
    fn edited_text_files(name in select(&TEXT_FILES[..]), edits in edits()) {
        assert_sound(open(edited(fixture(name), edits)));
    }

    #[test]
    fn damaged_workbooks(name in select(&["workbook.xlsx", "workbook.xls", "workbook.ods"][..]), flips in vec((any::<Index>(), any::<u8>()), 1..4)) {
        let mut bytes = fixture(name);
        for (at, byte) in flips {
            *at.get_mut(&mut bytes) = byte;
        }
        assert_sound(open(bytes));
    }

    /// Zipped again, so that the checksums let the damage through to the XML reader.
    #[test]
    fn edited_workbook_parts(part in any::<Index>(), edits in edits()) {
        static PARTS: std::sync::LazyLock<Vec<(String, Vec<u8>)>> = std::sync::LazyLock::new(|| unzip(&workbook(|_| {})));
        let mut parts = PARTS.clone();
        let (_, content) = part.get_mut(&mut parts);
        *content = edited(content.clone(), edits);
        assert_sound(open(zipped(&parts, zip::CompressionMethod::Stored)));
    }
}
