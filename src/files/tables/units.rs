//! The units met in headings and cells.

use super::words::is_among;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Dimension {
    Length,
    Flow,
    Area,
    Density,
    People,
    Resistance,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Unit {
    pub symbol: &'static str,
    pub(super) dimension: Dimension,
    /// In mm, L/s, ha or persons per ha.
    size: f64,
    /// As `spelling` writes them.
    spellings: &'static str,
}

const fn unit(symbol: &'static str, dimension: Dimension, size: f64, spellings: &'static str) -> Unit {
    Unit { symbol, dimension, size, spellings }
}

const US_GALLON_LITRES: f64 = 3.785_411_784;
const DAY: f64 = 86_400.0;

impl Unit {
    pub(super) const METRE: Self =
        unit("m", Dimension::Length, 1000.0, "m ml masl mamsl mnga mngf mngm mngt mce");
    pub(super) const MILLIMETRE: Self =
        unit("mm", Dimension::Length, 1.0, "mm مم ملم مليمتر ميليمتر ملليمتر");
    pub(super) const FOOT: Self = unit("ft", Dimension::Length, 304.8, "ft feet foot pied pieds قدم");
    pub(super) const INCH: Self =
        unit("in", Dimension::Length, 25.4, "in inch inches po pouce pouces بوصه انش");
    pub(super) const LITRES_A_SECOND: Self = unit("L/s", Dimension::Flow, 1.0, "ls lps dm3s");
    pub(super) const HECTARE: Self = unit("ha", Dimension::Area, 1.0, "ha");
    pub(super) const PER_HECTARE: Self = unit("/ha", Dimension::Density, 1.0, "persha pha ha");

    const ALL: &[Self] = &[
        Self::METRE,
        Self::MILLIMETRE,
        Self::FOOT,
        Self::INCH,
        unit("cm", Dimension::Length, 10.0, "cm سم سنتيمتر"),
        unit("km", Dimension::Length, 1e6, "km"),
        unit("yd", Dimension::Length, 914.4, "yd yard yards"),
        unit("mi", Dimension::Length, 1_609_344.0, "mi mile miles"),
        Self::LITRES_A_SECOND,
        unit("L/min", Dimension::Flow, 1.0 / 60.0, "lmin lpm"),
        unit("L/h", Dimension::Flow, 1.0 / 3600.0, "lh lph"),
        unit("L/d", Dimension::Flow, 1.0 / DAY, "ld lpd"),
        unit("m³/s", Dimension::Flow, 1000.0, "m3s cms cumec cumecs"),
        unit("m³/min", Dimension::Flow, 1000.0 / 60.0, "m3min"),
        unit("m³/h", Dimension::Flow, 1000.0 / 3600.0, "m3h cmh"),
        unit("m³/d", Dimension::Flow, 1000.0 / DAY, "m3d cmd"),
        unit("ML/d", Dimension::Flow, 1e6 / DAY, "mld"),
        unit("gpm", Dimension::Flow, US_GALLON_LITRES / 60.0, "gpm usgpm galmin"),
        unit("MGD", Dimension::Flow, 1e6 * US_GALLON_LITRES / DAY, "mgd"),
        unit("ft³/s", Dimension::Flow, 28.316_846_592, "ft3s cfs"),
        Self::HECTARE,
        unit("m²", Dimension::Area, 1e-4, "m2 sqm"),
        unit("km²", Dimension::Area, 100.0, "km2 sqkm"),
        unit("acre", Dimension::Area, 0.404_685_642_24, "ac acre acres"),
        Self::PER_HECTARE,
        unit("/km²", Dimension::Density, 0.01, "perskm2 km2"),
        unit("/m²", Dimension::Density, 1e4, "persm2 m2"),
        unit("", Dimension::People, 1.0, "pers"),
        unit("s²/m⁵", Dimension::Resistance, 1.0, "s2m5"),
    ];

    /// The unit of this dimension that folded words spell.
    pub(super) fn read(words: &[String], dimension: Dimension) -> Option<Self> {
        Self::spelt(words).find(|unit| unit.dimension == dimension)
    }

    pub(super) fn spelt(words: &[String]) -> impl Iterator<Item = Self> {
        let spelling = spelling(words);
        Self::ALL.iter().copied().filter(move |unit| is_among(&spelling, unit.spellings))
    }

    pub(super) fn convert(self, value: f64, target: Self) -> f64 {
        value * (self.size / target.size)
    }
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
