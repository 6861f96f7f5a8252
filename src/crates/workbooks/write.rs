//! Pages as the bytes of an .xlsx file.

use crate::cells::{Content, Look, Page, Placed, Workbook};
use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Formula, Worksheet, XlsxError};
use std::collections::HashMap;

const LAST_COLUMN: u16 = 11;
const COLUMN_WIDTH: f64 = 15.0;
/// Headings wrap to as many as three lines.
const HEADING_HEIGHT: f64 = 44.0;
const LEFT_TO_RIGHT: u8 = 1;

pub(crate) fn xlsx(workbook: &Workbook) -> Result<Vec<u8>, XlsxError> {
    let mut file = rust_xlsxwriter::Workbook::new();
    for page in &workbook.pages {
        write_page(file.add_worksheet().set_right_to_left(workbook.is_right_to_left), page)?;
    }
    file.save_to_buffer()
}

fn write_page(sheet: &mut Worksheet, page: &Page) -> Result<(), XlsxError> {
    sheet.set_name(&page.name)?.set_column_range_width(0, LAST_COLUMN, COLUMN_WIDTH)?;
    let mut formats = HashMap::new();
    for &Placed { row, column, look, ref content } in &page.cells {
        let decimals = if let Content::Number { decimals, .. } = content { Some(*decimals) } else { None };
        let format = &*formats.entry((look, decimals)).or_insert_with(|| format_of(look, decimals));
        match content {
            Content::Text(text) => sheet.write_string_with_format(row, column, text, format)?,
            Content::Number { value, formula: None, .. } => {
                sheet.write_number_with_format(row, column, *value, format)?
            }
            Content::Number { value, formula: Some(formula), .. } => {
                let formula = Formula::new(formula).set_result(value.to_string());
                sheet.write_formula_with_format(row, column, formula, format)?
            }
        };
        if look == Look::Heading {
            sheet.set_row_height(row, HEADING_HEIGHT)?;
        }
    }
    Ok(())
}

/// `decimals` is `None` for text.
fn format_of(look: Look, decimals: Option<u8>) -> Format {
    let ruled = || Format::new().set_border(FormatBorder::Thin).set_border_color("#C8C8C8");
    let format = match look {
        Look::Note => return Format::new().set_font_color("#4D5F67"),
        Look::Title => return Format::new().set_bold().set_font_color("#0B6478"),
        Look::Heading => ruled().set_bold().set_background_color("#DCEEF1").set_text_wrap(),
        Look::Plain => ruled(),
        Look::Sum => ruled().set_bold(),
        Look::Input => ruled().set_font_color("#0000C8").set_background_color("#FFF6D6"),
    };
    let Some(decimals) = decimals.map(usize::from) else { return format.set_align(FormatAlign::Center) };
    // In a right-to-left sheet, the minus must stay on the left of its number.
    let format = format.set_align(FormatAlign::Right).set_reading_direction(LEFT_TO_RIGHT);
    // An input shows all that was typed into it.
    if look == Look::Input { format } else { format.set_num_format(format!("{:.decimals$}", 0.0)) }
}
