//! The glossary, searched in all its languages at once.

use crate::text::{Language, Locale, Message};
use serde::Deserialize;

#[derive(Debug, PartialEq, Deserialize)]
pub(crate) struct Term {
    pub id: String,
    ar: Vec<String>,
    en: Vec<String>,
    fr: Vec<String>,
    /// The page that tells more.
    pub page: Option<String>,
}

impl Term {
    pub fn all() -> Vec<Self> {
        serde_json::from_str(include_str!("../../../static/handbook/glossary.json")).unwrap_or_default()
    }

    /// The lectures' word, then its synonyms.
    pub fn names(&self, language: Language) -> &[String] {
        [&self.ar, &self.en, &self.fr][language as usize]
    }

    pub fn definition(&self) -> Message {
        Message { id: format!("glossary-{}", self.id).into(), args: Vec::new() }
    }

    /// 0 for a name that is the query, 1 for one that holds its words, 2 for a definition that does.
    fn distance(&self, query: &str, locale: Locale) -> Option<u8> {
        let holds = |text: &str| query.split(' ').all(|word| text.contains(word));
        let names: Vec<String> =
            self.ar.iter().chain(&self.en).chain(&self.fr).map(|name| folded(name)).collect();
        if names.iter().any(|name| name == query) {
            Some(0)
        } else if names.iter().any(|name| holds(name)) {
            Some(1)
        } else {
            holds(&folded(&locale.text(&self.definition()))).then_some(2)
        }
    }
}

/// The terms that match, the closest first and otherwise in the order of the reader's alphabet.
pub(crate) fn search<'a>(terms: &'a [Term], query: &str, locale: Locale) -> Vec<&'a Term> {
    let query = folded(query);
    let (mut ranks, mut found) = (Vec::new(), Vec::new());
    for term in terms {
        let Some(distance) = term.distance(&query, locale) else { continue };
        let rank = (distance, term.names(locale.language).first().map(|name| folded(name)));
        let place = ranks.partition_point(|other| *other <= rank);
        ranks.insert(place, rank);
        found.insert(place, term);
    }
    found
}

/// Words without what people type in different ways: case, accents, punctuation, hamza, vowel
/// marks and the Arabic article.
fn folded(text: &str) -> String {
    let mut plain = String::new();
    for letter in text.to_lowercase().chars() {
        match letter {
            '\u{300}'..='\u{36f}' | '\u{64b}'..='\u{65f}' | '\u{670}' | 'ـ' | 'ء' => {}
            'œ' => plain.push_str("oe"),
            _ => plain.push(match letter {
                'أ' | 'إ' | 'آ' | 'ٱ' => 'ا',
                'ؤ' => 'و',
                'ئ' | 'ى' | 'ی' => 'ي',
                'ک' => 'ك',
                'ة' => 'ه',
                'à'..='å' => 'a',
                'ç' => 'c',
                'è'..='ë' => 'e',
                'ì'..='ï' => 'i',
                'ò'..='ö' => 'o',
                'ù'..='ü' => 'u',
                _ if letter.is_alphanumeric() => letter,
                _ => ' ',
            }),
        }
    }
    let words: Vec<&str> =
        plain.split_whitespace().map(|word| word.strip_prefix("ال").unwrap_or(word)).collect();
    words.join(" ")
}
