//! The reader's language and digits.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Language {
    #[default]
    #[serde(rename = "ar")]
    Arabic,
    #[serde(rename = "en")]
    English,
    #[serde(rename = "fr")]
    French,
}

impl Language {
    pub const ALL: [Self; 3] = [Self::Arabic, Self::English, Self::French];

    pub fn code(self) -> &'static str {
        match self {
            Self::Arabic => "ar",
            Self::English => "en",
            Self::French => "fr",
        }
    }

    /// Takes `fr` as well as `fr-DZ`.
    pub fn from_code(code: &str) -> Option<Self> {
        let primary = code.split('-').next()?;
        Self::ALL.into_iter().find(|language| language.code().eq_ignore_ascii_case(primary))
    }

    pub fn is_right_to_left(self) -> bool {
        self == Self::Arabic
    }

    /// The value of an HTML `dir` attribute.
    pub fn direction(self) -> &'static str {
        if self.is_right_to_left() { "rtl" } else { "ltr" }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Locale {
    pub language: Language,
    /// Writes ٠١٢ for 012. Only Arabic heeds it.
    pub arabic_digits: bool,
}

impl Locale {
    pub fn has_eastern_digits(self) -> bool {
        self.arabic_digits && self.language == Language::Arabic
    }
}

impl From<Language> for Locale {
    fn from(language: Language) -> Self {
        Self { language, arabic_digits: false }
    }
}
