//! Brings the many spellings of a word to one.

use crate::text::plain_digits;

/// Small letters with no accents, hamza, tatweel, vowel signs or Arabic article.
pub(super) fn words(text: &str) -> Vec<String> {
    let mut folded = String::with_capacity(text.len());
    for character in plain_digits(text).chars().flat_map(char::to_lowercase) {
        match character {
            'ـ' | '\u{64b}'..='\u{655}' | '\u{300}'..='\u{36f}' | '\u{200b}'..='\u{200d}' | '^' => {}
            'œ' => folded += "oe",
            '"' | '″' => folded += " inch ",
            '#' | '№' => folded += " no ",
            '%' | '٪' | '‰' => folded += " percent ",
            _ => folded.push(plain_letter(character)),
        }
    }
    let without_article = |word: &str| {
        let stem = ["بال", "ال", "لل"].iter().find_map(|article| word.strip_prefix(article));
        stem.filter(|stem| stem.chars().count() > 1).unwrap_or(word).to_owned()
    };
    folded.split_whitespace().map(without_article).collect()
}

fn plain_letter(character: char) -> char {
    match character {
        'à' | 'â' | 'ä' | 'á' => 'a',
        'é' | 'è' | 'ê' | 'ë' => 'e',
        'î' | 'ï' => 'i',
        'ô' | 'ö' => 'o',
        'ù' | 'û' | 'ü' => 'u',
        'ç' => 'c',
        'أ' | 'إ' | 'آ' | 'ٱ' => 'ا',
        'ى' | 'ئ' | 'ی' => 'ي',
        'ؤ' => 'و',
        'ة' => 'ه',
        'ک' => 'ك',
        'φ' | 'ϕ' | '⌀' | '∅' => 'ø',
        '∑' | 'ς' => 'σ',
        '₀' => '0',
        '₁' | '¹' => '1',
        '₂' | '²' => '2',
        '³' => '3',
        '⁵' => '5',
        'º' => ' ',
        _ if character.is_alphanumeric() => character,
        _ => ' ',
    }
}

/// Whether a list of folded words, split by spaces, holds this one.
pub(super) fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

/// The label of a row of sums.
pub(super) fn is_total(text: &str) -> bool {
    const TOTALS: &str = "total totals totale totaux subtotal sum somme σ مجموع اجمالي جمله";
    !text.starts_with(|c: char| c.is_ascii_digit())
        && words(text).iter().take(2).any(|word| is_among(word, TOTALS))
}
