//! Pages as the bytes of an .xlsx file.

use super::layout::{Content, Look, Page};
use crate::files::xlsx::{escape, package::pack};
use crate::hydraulics::order::sort_by_number;

const HEAD: &str = r#"<?xml version="1.0" encoding="UTF-8" standalone="yes"?>"#;
const SCHEMAS: &str = "http://schemas.openxmlformats.org";
const TYPES: &str = "application/vnd.openxmlformats";

/// Plain, bold, note, title and input.
const FONTS: [(&str, &str); 5] =
    [("", "000000"), ("<b/>", "000000"), ("", "4D5F67"), ("<b/>", "0B6478"), ("", "0000C8")];
/// Heading and input. They follow the two fills that every workbook must open with.
const FILLS: [&str; 2] = ["DCEEF1", "FFF6D6"];
/// The number format with no decimals; those with more follow it.
const FIRST_OWN_FORMAT: usize = 164;
const MOST_DECIMALS: u8 = 9;

/// A cell's entry in the list of styles.
fn style(look: Look, content: &Content) -> String {
    let (font, fill, border) = match look {
        Look::Note => (2, 0, 0),
        Look::Title => (3, 0, 0),
        Look::Heading => (1, 2, 1),
        Look::Plain => (0, 0, 1),
        Look::Sum => (1, 0, 1),
        Look::Input => (4, 3, 1),
    };
    let format = match content {
        Content::Number { decimals, .. } if look != Look::Input => {
            FIRST_OWN_FORMAT + usize::from(*decimals.min(&MOST_DECIMALS))
        }
        _ => 0,
    };
    let alignment = match (content, look) {
        (Content::Number { .. }, _) => r#"horizontal="right" readingOrder="1""#,
        (_, Look::Heading) => r#"horizontal="center" wrapText="1""#,
        (_, Look::Plain | Look::Sum) => r#"horizontal="center""#,
        _ => "",
    };
    let applied = r#"applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1""#;
    format!(
        r#"<xf numFmtId="{format}" fontId="{font}" fillId="{fill}" borderId="{border}" xfId="0" {applied}><alignment {alignment}/></xf>"#
    )
}

fn list(name: &str, entries: &[String]) -> String {
    format!(r#"<{name} count="{}">{}</{name}>"#, entries.len(), entries.concat())
}

fn spreadsheet_part(root: &str, content: &str) -> String {
    format!(
        r#"{HEAD}<{root} xmlns="{SCHEMAS}/spreadsheetml/2006/main" xmlns:r="{SCHEMAS}/officeDocument/2006/relationships">{content}</{root}>"#
    )
}

fn style_sheet(styles: &[String]) -> String {
    let formats: Vec<String> = (0..=usize::from(MOST_DECIMALS))
        .map(|decimals| {
            format!(r#"<numFmt numFmtId="{}" formatCode="{:.decimals$}"/>"#, FIRST_OWN_FORMAT + decimals, 0.0)
        })
        .collect();
    let fonts = FONTS.map(|(weight, colour)| {
        format!(r#"<font>{weight}<sz val="11"/><color rgb="FF{colour}"/><name val="Calibri"/></font>"#)
    });
    let reserved =
        ["none", "gray125"].map(|pattern| format!(r#"<fill><patternFill patternType="{pattern}"/></fill>"#));
    let tints = FILLS.map(|colour| {
        format!(r#"<fill><patternFill patternType="solid"><fgColor rgb="FF{colour}"/></patternFill></fill>"#)
    });
    let rules = ["left", "right", "top", "bottom"]
        .map(|side| format!(r#"<{side} style="thin"><color rgb="FFC8C8C8"/></{side}>"#));
    let lists = [
        list("numFmts", &formats),
        list("fonts", &fonts),
        list("fills", &[reserved, tints].concat()),
        list("borders", &["<border/>".into(), format!("<border>{}</border>", rules.concat())]),
        list("cellStyleXfs", &styles[..1]),
        list("cellXfs", styles),
        list("cellStyles", &[r#"<cellStyle name="Normal" xfId="0" builtinId="0"/>"#.into()]),
    ];
    spreadsheet_part("styleSheet", &lists.concat())
}

fn worksheet(page: &Page, is_right_to_left: bool, styles: &mut Vec<String>) -> String {
    let mut cells: Vec<_> = page.cells.iter().collect();
    sort_by_number(&mut cells, |(address, ..)| (address.row * 100 + address.column) as f64);
    let mut xml = format!(
        r#"<sheetViews><sheetView rightToLeft="{}" workbookViewId="0"/></sheetViews>"#,
        u8::from(is_right_to_left)
    );
    xml += r#"<cols><col min="1" max="12" width="15.7" customWidth="1"/></cols><sheetData>"#;
    for row in cells.chunk_by(|a, b| a.0.row == b.0.row) {
        // Headings wrap to as many as three lines.
        let height = if row.iter().any(|(_, look, _)| *look == Look::Heading) {
            r#" ht="44" customHeight="1""#
        } else {
            ""
        };
        xml += &format!(r#"<row r="{}"{height}>"#, row[0].0.row + 1);
        for (address, look, content) in row {
            let own = style(*look, content);
            let number = styles.iter().position(|known| *known == own).unwrap_or_else(|| {
                styles.push(own);
                styles.len() - 1
            });
            let rest = match content {
                Content::Text(text) => {
                    format!(r#" t="inlineStr"><is><t xml:space="preserve">{}</t></is>"#, escape(text))
                }
                Content::Number { value, formula: Some(formula), .. } => {
                    format!("><f>{}</f><v>{value}</v>", escape(formula.trim_start_matches('=')))
                }
                Content::Number { value, .. } => format!("><v>{value}</v>"),
            };
            xml += &format!(r#"<c r="{}" s="{number}"{rest}</c>"#, address.name());
        }
        xml += "</row>";
    }
    spreadsheet_part("worksheet", &(xml + "</sheetData>"))
}

/// Each link is a kind of part and its path.
fn relationships(links: &[(&str, String)]) -> String {
    let link = |(place, (kind, path)): (usize, &(&str, String))| {
        format!(
            r#"<Relationship Id="rId{}" Type="{SCHEMAS}/officeDocument/2006/relationships/{kind}" Target="{path}"/>"#,
            place + 1
        )
    };
    format!(
        r#"{HEAD}<Relationships xmlns="{SCHEMAS}/package/2006/relationships">{}</Relationships>"#,
        links.iter().enumerate().map(link).collect::<String>()
    )
}

pub(super) fn write(pages: &[Page], is_right_to_left: bool) -> Vec<u8> {
    let mut styles = vec![r#"<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>"#.to_owned()];
    let (mut links, mut contents, mut tabs) = (Vec::new(), Vec::new(), String::new());
    for (page, number) in pages.iter().zip(1..) {
        links.push(("worksheet", format!("worksheets/sheet{number}.xml")));
        contents.push(worksheet(page, is_right_to_left, &mut styles));
        tabs += &format!(r#"<sheet name="{}" sheetId="{number}" r:id="rId{number}"/>"#, escape(&page.name));
    }
    links.push(("styles", "styles.xml".into()));
    contents.push(style_sheet(&styles));

    let type_of = |kind: &str, path: &str| {
        format!(
            r#"<Override PartName="/xl/{path}" ContentType="{TYPES}-officedocument.spreadsheetml.{kind}+xml"/>"#
        )
    };
    let types = type_of("sheet.main", "workbook.xml")
        + &links.iter().map(|(kind, path)| type_of(kind, path)).collect::<String>();
    let defaults = format!(
        r#"<Default Extension="rels" ContentType="{TYPES}-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>"#
    );
    let workbook = format!(
        r#"<bookViews><workbookView/></bookViews><sheets>{tabs}</sheets><calcPr fullCalcOnLoad="1"/>"#
    );
    let mut parts = vec![
        (
            "[Content_Types].xml".into(),
            format!(r#"{HEAD}<Types xmlns="{SCHEMAS}/package/2006/content-types">{defaults}{types}</Types>"#),
        ),
        ("_rels/.rels".into(), relationships(&[("officeDocument", "xl/workbook.xml".into())])),
        ("xl/workbook.xml".into(), spreadsheet_part("workbook", &workbook)),
        ("xl/_rels/workbook.xml.rels".into(), relationships(&links)),
    ];
    parts.extend(links.iter().map(|(_, path)| format!("xl/{path}")).zip(contents));
    pack(&parts)
}
