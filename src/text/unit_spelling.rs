//! How people spell units, in three languages.

use super::words::is_among;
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
    (PersonsPerAcre, "persacre acre"),
    (Persons, "pers"),
    (Kilopascals, "kpa knm2 كيلوباسكال"),
    (Bars, "bar bars بار"),
    (PoundsPerSquareInch, "psi"),
    (MillionGallons, "mg mgal"),
    (CubicFeet, "ft3 cuft"),
    (GallonsPerDay, "gpd gald"),
    (SquareFeet, "ft2 sqft"),
    (MetresPerSecond, "ms"),
    (FeetPerSecond, "fts fps"),
    (MetresPerSecondSquared, "ms2"),
    (FeetPerSecondSquared, "fts2"),
    (SquareMetresPerSecond, "m2s"),
    (SquareFeetPerSecond, "ft2s"),
    (LitresPerSecondMetre, "lsm"),
    (MetresPerLitreSecond, "msl mls"),
    (SecondsPerSquareMetre, "sm2 mm3s"),
    (LitresPerPersonDay, "lpersd lpcd"),
    (GallonsPerPersonDay, "galpersd gpcd"),
    (Minutes, "min minutes"),
    (Hours, "h hours heures ساعات"),
    (Days, "d days jours"),
    (Kilowatts, "kw"),
    (Horsepower, "hp"),
    (SecondsSquaredPerMetreToTheFifth, "s2m5"),
];

/// Every unit that folded words may spell.
pub(crate) fn spelt(words: &[String]) -> impl Iterator<Item = Unit> {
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

/// Parts "Ø200 mm" into "200" and "mm".
pub(crate) fn digits_and_unit(text: &str) -> (&str, &str) {
    let text = text.trim_start_matches(['Ø', 'ø', 'Φ', 'φ', '⌀', '\'']).trim_start_matches("DN");
    let starts_unit =
        |c: char| (c.is_alphabetic() && !matches!(c, 'e' | 'E')) || matches!(c, '"' | '″' | '%' | '٪' | '‰');
    let (digits, unit) = text.split_at(text.find(starts_unit).unwrap_or(text.len()));
    // Arabic and Turkish may put the sign first.
    match unit.strip_prefix(['%', '٪']).filter(|_| digits.is_empty()) {
        Some(digits) => (digits.trim(), "%"),
        None => (digits.trim(), unit),
    }
}
