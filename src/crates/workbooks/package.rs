//! The list of an .xlsx file's sheets, and mends for the faults in it that spreadsheets pass over.

use crate::xml::{Archive, attribute, is, tags, text_of};
use quick_xml::events::BytesStart;
use std::collections::HashMap;
use std::io::{Cursor, Write};

const BOOK: &str = "xl/workbook.xml";
const LINKS: &str = "xl/_rels/workbook.xml.rels";

/// A target's path from the archive's root, with no `.` or `..` in it.
fn resolved(target: &str) -> String {
    let mut path = if target.starts_with('/') { Vec::new() } else { vec!["xl"] };
    for step in target.split(['/', '\\']) {
        match step {
            "" | "." => {}
            ".." => drop(path.pop()),
            name => path.push(name),
        }
    }
    path.join("/")
}

fn targets(links: &str) -> HashMap<String, String> {
    tags(links)
        .filter_map(|link| Some((attribute(&link, "Id")?, resolved(&attribute(&link, "Target")?))))
        .collect()
}

/// Each sheet's path, by its name.
pub(crate) fn sheet_paths(archive: &mut Archive) -> HashMap<String, String> {
    let [book, links] = [BOOK, LINKS].map(|path| text_of(archive, path).unwrap_or_default());
    let targets = targets(&links);
    let path = |sheet: BytesStart| {
        Some((attribute(&sheet, "name")?, targets.get(&attribute(&sheet, "id")?)?.clone()))
    };
    tags(&book).filter(|tag| is(tag, "sheet")).filter_map(path).collect()
}

/// The same workbook with plain paths, and without the sheets that have no file, such as macros.
/// Of the list of sheets it keeps only what reading needs.
pub(crate) fn mended(archive: &mut Archive) -> Option<Vec<u8>> {
    let (book, links) = (text_of(archive, BOOK)?, text_of(archive, LINKS)?);
    let targets = targets(&links);
    let has_file = |sheet: &BytesStart| attribute(sheet, "id").is_some_and(|id| targets.contains_key(&id));
    let kept = tags(&book).filter(|tag| is(tag, "workbookPr") || (is(tag, "sheet") && has_file(tag)));
    let book: String = kept.map(|tag| format!("<{}/>", &*tag)).collect();
    let plain_link = |link: BytesStart| {
        let (id, kind) = (attribute(&link, "Id")?, attribute(&link, "Type")?);
        let target = format!("/{}", targets.get(&id)?);
        let link = BytesStart::new("Relationship").with_attributes([
            ("Id", &*id),
            ("Type", &*kind),
            ("Target", &*target),
        ]);
        Some(format!("<{}/>", &*link))
    };
    let links: String = tags(&links).filter_map(plain_link).collect();

    let mut writer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (path, root, content) in [(BOOK, "workbook", book), (LINKS, "Relationships", links)] {
        writer.start_file(path, zip::write::SimpleFileOptions::DEFAULT).ok()?;
        write!(writer, "<{root}>{content}</{root}>").ok()?;
    }
    let replaced = [BOOK, LINKS].map(|path| archive.index_for_name(path));
    for index in (0..archive.len()).filter(|&index| !replaced.contains(&Some(index))) {
        writer.raw_copy_file(archive.by_index_raw(index).ok()?).ok()?;
    }
    Some(writer.finish().ok()?.into_inner())
}
