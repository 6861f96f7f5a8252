//! How units are spelt in headings and cells.

use super::meaning::Meaning;
use super::vocabulary::SCALE_WORDS;
use super::words::{is_among, words};
use crate::units::{Unit, Unit::*};

/// As `spelling` writes them.
const SPELLINGS: &[(Unit, &str)] = &[
    (Metres, "m ml masl mamsl mnga mngf mngm mngt mce"),
    (Millimetres, "mm مم ملم مليمتر ميليمتر ملليمتر"),
    (Feet, "ft feet foot pied pieds قدم"),
    (Inches, "in inch inches po pouce pouces بوصه انش"),
    (Centimetres, "cm سم سنتيمتر"),
    (Kilometres, "km"),
    (Yards, "yd yard yards"),
    (Miles, "mi mile miles"),
    (LitresPerSecond, "ls lps dm3s"),
    (LitresPerMinute, "lmin lpm"),
    (LitresPerHour, "lh lph"),
    (LitresPerDay, "ld lpd"),
    (CubicMetresPerSecond, "m3s cms cumec cumecs"),
    (CubicMetresPerMinute, "m3min"),
    (CubicMetresPerHour, "m3h cmh"),
    (CubicMetresPerDay, "m3d cmd"),
    (MegalitresPerDay, "mld"),
    (GallonsPerMinute, "gpm usgpm galmin"),
    (MillionGallonsPerDay, "mgd"),
    (CubicFeetPerSecond, "ft3s cfs"),
    (CubicMetres, "m3 cum"),
    (Litres, "l"),
    (Megalitres, "ml millionl megalitres megaliters"),
    (Gallons, "gal gallon gallons"),
    (Percent, "percent pourcent pourcentage percentage نسبه"),
    (PercentPerHour, "percenth"),
    (Hectares, "ha"),
    (SquareMetres, "m2 sqm"),
    (SquareKilometres, "km2 sqkm"),
    (Acres, "ac acre acres"),
    (PersonsPerHectare, "persha pha ha"),
    (PersonsPerSquareKilometre, "perskm2 km2"),
    (PersonsPerSquareMetre, "persm2 m2"),
    (Persons, "pers"),
    (SecondsSquaredPerMetreToTheFifth, "s2m5"),
];

/// The unit of this meaning that folded words spell.
pub(super) fn read(words: &[String], meaning: Meaning) -> Option<Unit> {
    spelt(words).find(|unit| meaning.units().contains(unit))
}

/// The unit that a heading ends with, whatever language the rest is in. A lone word is a name.
pub(super) fn at_end(heading: &str, meaning: Meaning) -> Option<Unit> {
    let words = words(heading);
    let first = usize::from(!meaning.is_use());
    let (start, unit) =
        (first..words.len()).find_map(|start| Some((start, read(&words[start..], meaning)?)))?;
    (!words[..start].last().is_some_and(|word| is_among(word, SCALE_WORDS))).then_some(unit)
}

/// Every unit that folded words may spell.
pub(super) fn spelt(words: &[String]) -> impl Iterator<Item = Unit> {
    let spelling = spelling(words);
    SPELLINGS.iter().filter(move |(_, spellings)| is_among(&spelling, spellings)).map(|&(unit, _)| unit)
}

/// Writes "litres per second", "l.s-1" and "ل/ثا" all as "ls".
fn spelling(words: &[String]) -> String {
    const SHORT_FORMS: &[(&str, &str)] = &[
        ("", "en per par في لكل 1"),
        ("m", "metre metres meter meters م متر"),
        ("m2", "م2"),
        ("m3", "م3 mc"),
        ("mm", "millimetre millimetres millimeter millimeters"),
        ("km", "kilometre kilometres kilometer kilometers كم كيلومتر"),
        ("km2", "كم2"),
        ("2", "مربع carre carres"),
        ("3", "مكعب cube cubes"),
        ("l", "lit litre litres liter liters ل لتر ليتر"),
        ("s", "sec second seconde ث ثا ثانيه"),
        ("min", "mn minute د دقيقه"),
        ("h", "hr hour heure س سا ساعه"),
        ("d", "day j jour ي يوم"),
        ("ha", "hectare hectares ه هك هكتار"),
        ("pers", "person persons people cap capita inh hab habitant habitants نسمه شخص فرد ساكن"),
    ];
    let words = match words {
        [first, rest @ ..] if first == "in" && !rest.is_empty() => rest,
        all => all,
    };
    let short =
        |word: &str| SHORT_FORMS.iter().find(|(_, long)| is_among(word, long)).map(|(short, _)| *short);
    words.iter().map(|word| short(word).unwrap_or(word)).collect()
}
