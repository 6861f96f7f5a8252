//! A workbook's sheets, and their cells one at a time.

use super::package::{Fault, Package};
use super::xml::{Event, Events, Tag, without_codes};
use std::borrow::Cow;

pub(crate) struct Workbook<'a> {
    pub sheets: Vec<Worksheet<'a>>,
    strings: Vec<String>,
    /// For each cell style, whether it shows a number as a date or a time.
    shows_date: Vec<bool>,
}

pub(crate) struct Worksheet<'a> {
    pub name: String,
    pub is_hidden: bool,
    pub part: &'a [u8],
}

pub(crate) enum Value<'a> {
    Number(f64),
    Text(Cow<'a, str>),
    Date,
}

/// A link from one part to another.
struct Relation {
    id: String,
    kind: String,
    path: String,
}

fn each_tag(part: &[u8], visit: &mut dyn FnMut(&Tag, &Events)) -> Result<(), Fault> {
    let mut events = Events::of(part)?;
    while let Some(event) = events.read()? {
        if let Event::Open(tag) = event {
            visit(&tag, &events);
        }
    }
    Ok(())
}

/// The links from the part at `path`, or from the package itself for an empty path.
fn relations(package: &Package, path: &str) -> Result<Vec<Relation>, Fault> {
    let (folder, file) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
    let mut found = Vec::new();
    each_tag(package.part(&format!("{folder}_rels/{file}.rels")).ok_or(Fault::Damaged)?, &mut |tag, _| {
        if let [Some(id), Some(kind), Some(target)] = ["Id", "Type", "Target"].map(|name| tag.get(name)) {
            let path = target.strip_prefix('/').map_or_else(|| format!("{folder}{target}"), str::to_owned);
            found.push(Relation {
                id: id.into_owned(),
                kind: kind.rsplit('/').next().unwrap_or_default().to_owned(),
                path,
            });
        }
    })?;
    Ok(found)
}

impl<'a> Workbook<'a> {
    /// Reads no more than `most_sheets` and one, so that the caller can tell when there are too many.
    pub fn open(package: &'a Package, most_sheets: usize) -> Result<Self, Fault> {
        let main = relations(package, "")?
            .into_iter()
            .find(|link| link.kind == "officeDocument")
            .ok_or(Fault::Damaged)?
            .path;
        let links = relations(package, &main)?;
        let part_of = |kind: &str| package.part(&links.iter().find(|link| link.kind == kind)?.path);
        let mut listed = Vec::new();
        each_tag(package.part(&main).ok_or(Fault::Damaged)?, &mut |tag, _| {
            if tag.name == "sheet" && listed.len() <= most_sheets {
                let is_hidden = tag.get("state").is_some_and(|state| state != "visible");
                listed.push((
                    tag.get("id").unwrap_or_default().into_owned(),
                    tag.get("name").unwrap_or_default().into_owned(),
                    is_hidden,
                ));
            }
        })?;
        let mut sheets = Vec::new();
        for (id, name, is_hidden) in listed {
            let link = links.iter().find(|link| link.id == id).ok_or(Fault::Damaged)?;
            if link.kind == "worksheet" {
                sheets.push(Worksheet {
                    name,
                    is_hidden,
                    part: package.part(&link.path).ok_or(Fault::Damaged)?,
                });
            }
        }
        let strings = part_of("sharedStrings").map_or(Ok(Vec::new()), shared_strings)?;
        Ok(Self { sheets, strings, shows_date: part_of("styles").map_or(Ok(Vec::new()), date_styles)? })
    }

    pub fn cells(&self, sheet: &Worksheet<'a>) -> Result<Cells<'_>, Fault> {
        Ok(Cells { workbook: self, events: Events::of(sheet.part)?, line: 0, next_column: 0 })
    }
}

/// The text up to the end of the element `name`: its runs joined, without formulas or phonetic guides.
fn text_within(events: &mut Events, name: &str) -> Result<String, Fault> {
    let mut text = String::new();
    loop {
        match events.read()?.ok_or(Fault::Damaged)? {
            Event::Text(run)
                if (events.is_within("t") || events.is_within("v")) && !events.is_within("rPh") =>
            {
                text += &without_codes(&run)
            }
            Event::Close(closed) if closed == name => return Ok(text),
            _ => {}
        }
    }
}

fn shared_strings(part: &[u8]) -> Result<Vec<String>, Fault> {
    let (mut events, mut strings) = (Events::of(part)?, Vec::new());
    while let Some(event) = events.read()? {
        if matches!(event, Event::Open(Tag { name: "si", .. })) {
            strings.push(text_within(&mut events, "si")?);
        }
    }
    Ok(strings)
}

fn date_styles(part: &[u8]) -> Result<Vec<bool>, Fault> {
    let mut is_date = vec![false; 1 << 16];
    // The built-in formats for dates and times.
    [14..=22, 27..=36, 45..=47, 50..=58].into_iter().for_each(|ids| is_date[ids].fill(true));
    let mut styles = Vec::new();
    each_tag(part, &mut |tag, events| {
        let known = tag.number("numFmtId").and_then(|id| is_date.get_mut(id));
        match (tag.name, known) {
            ("numFmt", Some(known)) if events.is_within("numFmts") => {
                *known = is_date_pattern(&tag.get("formatCode").unwrap_or_default())
            }
            ("xf", known) if events.is_within("cellXfs") => styles.push(known.is_some_and(|known| *known)),
            _ => {}
        }
    })?;
    Ok(styles)
}

/// Whether a number format has a day, month, year or time in it, outside its quoted and bracketed text.
fn is_date_pattern(pattern: &str) -> bool {
    let mut characters = pattern.chars();
    while let Some(character) = characters.next() {
        match character.to_ascii_lowercase() {
            '"' => _ = characters.find(|&closing| closing == '"'),
            '[' => _ = characters.find(|&closing| closing == ']'),
            '\\' | '_' | '*' => _ = characters.next(),
            'd' | 'm' | 'y' | 'h' | 's' => return true,
            _ => {}
        }
    }
    false
}

pub(crate) struct Cells<'a> {
    workbook: &'a Workbook<'a>,
    events: Events<'a>,
    line: usize,
    next_column: usize,
}

impl<'a> Cells<'a> {
    /// The next cell that holds something: its row from 1, its column from 0, and its value.
    pub fn read(&mut self) -> Result<Option<(usize, usize, Value<'a>)>, Fault> {
        while let Some(event) = self.events.read()? {
            match event {
                // Rows and cells may leave out their places, and then follow the one before.
                Event::Open(tag) if tag.name == "row" => {
                    (self.line, self.next_column) =
                        (tag.number("r").unwrap_or(self.line.saturating_add(1)), 0)
                }
                Event::Open(tag) if tag.name == "c" && self.events.is_within("row") => {
                    let (line, column) = tag
                        .get("r")
                        .map_or(Some((self.line, self.next_column)), |name| place(&name))
                        .ok_or(Fault::Damaged)?;
                    self.next_column = column + 1;
                    let text = text_within(&mut self.events, "c")?;
                    if !text.is_empty() {
                        return Ok(Some((line, column, self.value(&tag, text).ok_or(Fault::Damaged)?)));
                    }
                }
                _ => {}
            }
        }
        Ok(None)
    }

    fn value(&self, tag: &Tag, text: String) -> Option<Value<'a>> {
        let shows_date = tag.number("s").and_then(|style| self.workbook.shows_date.get(style)) == Some(&true);
        Some(match tag.get("t").as_deref() {
            Some("s") => Value::Text(self.workbook.strings.get(text.trim().parse::<usize>().ok()?)?.into()),
            Some("b") => Value::Text(if text == "0" { "FALSE" } else { "TRUE" }.into()),
            Some("d") => Value::Date,
            None | Some("n") => match text.trim().parse::<f64>().ok().filter(|number| number.is_finite()) {
                Some(_) if shows_date => Value::Date,
                Some(number) => Value::Number(number),
                None => Value::Text(text.into()),
            },
            Some(_) => Value::Text(text.into()),
        })
    }
}

/// `B7` is row 7, column 1.
fn place(name: &str) -> Option<(usize, usize)> {
    let (letters, digits) = name.split_at(name.bytes().take(3).take_while(u8::is_ascii_alphabetic).count());
    let column = letters
        .bytes()
        .fold(0, |column, letter| 26 * column + usize::from(letter.to_ascii_uppercase() - b'A') + 1);
    Some((digits.parse().ok()?, column.checked_sub(1)?))
}
