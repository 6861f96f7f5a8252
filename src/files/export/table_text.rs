//! A table as text for a spreadsheet: CSV for a file, and tab-separated for the clipboard.

use crate::text::{Arg, Language, Locale};
use crate::worksheet::block::{Column, Control, Entry, Table};
use crate::worksheet::{Quantity, Sheet};

/// Without the marks that steer the direction of writing, which a spreadsheet would keep as part of a name.
pub(super) fn plain(text: &str) -> String {
    text.replace(|letter| matches!(letter, '\u{2066}'..='\u{2069}' | '\u{200e}' | '\u{200f}'), "")
}

pub(super) fn symbol(quantity: &Quantity, locale: Locale) -> String {
    quantity.symbol_in(locale.language).replace("_0", "₀").replace("_1", "₁")
}

/// `None` for a column of buttons.
pub(crate) fn heading(column: &Column, locale: Locale) -> Option<String> {
    let (name, quantity) = match column {
        Column::Controls(_) => return None,
        Column::Words(name) => (locale.text(name), None),
        Column::Of(quantity) => (locale.text(&quantity.label()), Some(quantity)),
        Column::Brief(quantity) => (symbol(quantity, locale), Some(quantity)),
    };
    let unit = quantity.and_then(|quantity| locale.notation.label(quantity.dimension));
    Some(plain(&unit.map_or(name.clone(), |unit| format!("{name} ({})", locale.text(&unit)))))
}

pub(crate) fn words(entry: &Entry, locale: Locale) -> String {
    plain(&match entry {
        Entry::Words(words) => locale.arg(words),
        Entry::Verdict(_, words) | Entry::Control(Control::Name { text: words, .. }) => locale.text(words),
        _ => String::new(),
    })
}

/// An apostrophe keeps a name such as =1+1 from becoming a formula, and 1-2 from becoming a date.
fn as_text(words: String) -> String {
    let is_date = words.contains(['-', '/', ':'])
        && words.chars().all(|letter| letter.is_ascii_digit() || "-/:".contains(letter));
    if is_date || words.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{words}") } else { words }
}

fn delimited(sheet: &Sheet, table: &Table, locale: Locale, delimiter: char, decimal_comma: bool) -> String {
    let locale = locale.with_western_digits();
    let number = |value: Arg| {
        let digits =
            Locale { language: Language::English, ..locale }.arg(&value).replace(',', "").replace('−', "-");
        if decimal_comma { digits.replace('.', ",") } else { digits }
    };
    let quoted = |field: String| match field.contains([delimiter, '"', '\n', '\r']) {
        true => format!("\"{}\"", field.replace('"', "\"\"")),
        false => field,
    };
    let line = |field: &dyn Fn(usize, String) -> String| {
        let headings = table.columns.iter().map(|column| heading(column, locale)).enumerate();
        let fields: Vec<String> =
            headings.filter_map(|(place, heading)| Some(quoted(field(place, heading?)))).collect();
        fields.join(&delimiter.to_string()) + "\r\n"
    };
    let mut text = line(&|_, heading| as_text(heading));
    for row in &table.rows {
        text += &line(&|place, _| {
            let entry = row.entries.get(place).unwrap_or(&Entry::Blank);
            entry.cell().map_or_else(|| as_text(words(entry, locale)), |id| number(sheet[id].arg()))
        });
    }
    text
}

/// Excel reads UTF-8 only after a byte-order mark, and wants semicolons where decimals take a comma.
pub(crate) fn csv(sheet: &Sheet, table: &Table, locale: Locale, decimal_comma: bool) -> String {
    format!(
        "\u{feff}{}",
        delimited(sheet, table, locale, if decimal_comma { ';' } else { ',' }, decimal_comma)
    )
}

pub(crate) fn tabbed(sheet: &Sheet, table: &Table, locale: Locale, decimal_comma: bool) -> String {
    delimited(sheet, table, locale, '\t', decimal_comma)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::design::project::Stage;
    use crate::design::tests::{example, sheet};

    #[test]
    fn a_loop_is_written_as_it_is_shown() {
        let sheet = sheet(&example("lecture"), Stage::HardyCross);
        let table = sheet.tables().next().unwrap();
        let english = csv(&sheet, table, Language::English.into(), false);
        assert!(english.starts_with("\u{feff}Pipe,L (m),d (mm),Q₀ (L/s),"), "{english}");
        assert!(english.contains("\r\n1,800,300,-78.20,3.75,-3.00,"), "{english}");
        assert!(csv(&sheet, table, Language::French.into(), true).contains("\r\n1;800;300;-78,20;3,75;"));
        let eastern = Locale { arabic_digits: true, ..Language::Arabic.into() };
        assert!(tabbed(&sheet, table, eastern, false).contains("\r\n1\t800\t300\t-78.20\t"));
    }

    #[test]
    fn names_stay_text() {
        let row = |name| crate::worksheet::block::Row::new(Default::default(), vec![Entry::name(name)]);
        let rows = ["=1+1", " @A1", "1-2", "a,\"b\"", "12"].map(row).to_vec();
        let table = Table::new("names", msg!("column-pipe"), vec![Column::Words(msg!("column-pipe"))], rows);
        let text = csv(&Sheet::default(), &table, Language::English.into(), false);
        assert_eq!(text, "\u{feff}Pipe\r\n'=1+1\r\n' @A1\r\n'1-2\r\n\"a,\"\"b\"\"\"\r\n12\r\n");
    }
}
