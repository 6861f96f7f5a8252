//! Pages as the bytes of an .xlsx file.

use super::layout::{Content, Look, Page};
use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Formula, Workbook, XlsxError};

const COLUMNS: u16 = 12;
const COLUMN_WIDTH: f64 = 15.0;

fn format(look: Look) -> Format {
    let (bare, ruled) =
        (Format::new(), Format::new().set_border(FormatBorder::Thin).set_border_color(0xC8C8C8));
    match look {
        Look::Note => bare.set_font_color(0x4D5F67),
        Look::Title => bare.set_bold().set_font_color(0x0B6478),
        Look::Heading => {
            ruled.set_bold().set_text_wrap().set_align(FormatAlign::Center).set_background_color(0xDCEEF1)
        }
        Look::Plain => ruled,
        Look::Sum => ruled.set_bold(),
        Look::Input => ruled.set_font_color(0x0000C8).set_background_color(0xFFF6D6),
    }
}

pub(super) fn write(pages: &[Page], is_right_to_left: bool) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    for page in pages {
        let sheet = workbook.add_worksheet().set_name(&page.name)?.set_right_to_left(is_right_to_left);
        for column in 0..COLUMNS {
            sheet.set_column_width(column, COLUMN_WIDTH)?;
        }
        for (address, look, content) in &page.cells {
            let (row, column, format) = (address.row as u32, address.column as u16, format(*look));
            match content {
                Content::Text(text) if matches!(look, Look::Plain | Look::Sum) => sheet
                    .write_string_with_format(row, column, text, &format.set_align(FormatAlign::Center))?,
                Content::Text(text) => sheet.write_string_with_format(row, column, text, &format)?,
                Content::Number { value, decimals, formula } => {
                    let pattern = if *look == Look::Input {
                        "General".to_owned()
                    } else {
                        format!("{:.*}", usize::from(*decimals), 0.0)
                    };
                    let format =
                        format.set_num_format(pattern).set_align(FormatAlign::Right).set_reading_direction(1);
                    match formula {
                        Some(formula) => sheet.write_formula_with_format(
                            row,
                            column,
                            Formula::new(formula).set_result(value.to_string()),
                            &format,
                        )?,
                        None => sheet.write_number_with_format(row, column, *value, &format)?,
                    }
                }
            };
        }
    }
    workbook.save_to_buffer()
}
