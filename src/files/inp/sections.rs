//! Finds the sections of a file without reading their rows.

use std::ops::Range;

/// In the order of reading, so that whatever a row names is already known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Section {
    Title,
    Options,
    Times,
    Patterns,
    Curves,
    Junctions,
    Sources,
    Pipes,
    Pumps,
    Valves,
    Demands,
    Emitters,
    Status,
    Controls,
    Rules,
    Coordinates,
    /// Unknown, or known to change the flows but not read.
    Ignored,
    /// Has no bearing on the flows.
    Irrelevant,
    End,
}

const NAMES: &[(Section, &[&str])] = &[
    (Section::Title, &["TITLE"]),
    (Section::Options, &["OPTIONS"]),
    (Section::Times, &["TIMES"]),
    (Section::Patterns, &["PATTERNS"]),
    (Section::Curves, &["CURVES"]),
    (Section::Junctions, &["JUNCTIONS"]),
    (Section::Sources, &["RESERVOIRS", "TANKS"]),
    (Section::Pipes, &["PIPES"]),
    (Section::Pumps, &["PUMPS"]),
    (Section::Valves, &["VALVES"]),
    (Section::Demands, &["DEMANDS"]),
    (Section::Emitters, &["EMITTERS"]),
    (Section::Status, &["STATUS"]),
    (Section::Controls, &["CONTROLS"]),
    (Section::Coordinates, &["COORDINATES"]),
    (Section::Rules, &["RULES"]),
    (Section::Irrelevant, &["QUALITY", "SOURCES", "REACTIONS", "MIXING", "ENERGY", "REPORT"]),
    (Section::Irrelevant, &["TAGS", "VERTICES", "LABELS", "BACKDROP"]),
    (Section::End, &["END"]),
];

/// A heading, and the bytes of the rows under it.
pub(super) struct Part<'a> {
    pub section: Section,
    pub name: &'a str,
    pub rows: Range<usize>,
}

pub(super) fn line_end(text: &str, from: usize) -> usize {
    memchr::memchr2(b'\n', b'\r', &text.as_bytes()[from..]).map_or(text.len(), |length| from + length)
}

/// Counts from 1. A line ends with LF, CR or both.
pub(super) fn line_number(text: &str, offset: usize) -> usize {
    let bytes = text.as_bytes();
    let ends_line = |&at: &usize| bytes[at] == b'\n' || bytes.get(at + 1) != Some(&b'\n');
    1 + memchr::memchr2_iter(b'\n', b'\r', &bytes[..offset]).filter(ends_line).count()
}

/// Each heading's section and name, and the bytes of its line.
fn headings(text: &str) -> impl Iterator<Item = (Section, &str, Range<usize>)> {
    memchr::memchr_iter(b'[', text.as_bytes()).filter_map(|at| {
        let before = text[..at].trim_end_matches([' ', '\t', '\u{feff}']);
        if !before.is_empty() && !before.ends_with(['\n', '\r']) {
            return None;
        }
        let end = line_end(text, at);
        let name = text[at + 1..end].split([']', ';']).next().unwrap_or_default().trim();
        let known =
            NAMES.iter().find(|(_, names)| names.iter().any(|known| known.eq_ignore_ascii_case(name)));
        Some((known.map_or(Section::Ignored, |(section, _)| *section), name, before.len()..end))
    })
}

/// Up to `[END]`, or `None` if there are more than `most`.
pub(super) fn parts(text: &str, most: usize) -> Option<Vec<Part<'_>>> {
    let mut parts: Vec<Part> = Vec::new();
    for (section, name, line) in headings(text) {
        if let Some(previous) = parts.last_mut() {
            previous.rows.end = line.start;
        }
        parts.push(Part { section, name, rows: line.end..text.len() });
        if section == Section::End {
            break;
        }
        if parts.len() > most {
            return None;
        }
    }
    Some(parts)
}

/// The section that an unknown heading with rows under it nearly names, as `[JUNCTION]` does.
pub(super) fn misspelt(text: &str, part: &Part) -> Option<&'static str> {
    let is_row = |line: &str| !line.trim().is_empty() && !line.trim().starts_with(';');
    if part.section != Section::Ignored
        || part.name.len() > 20
        || !text[part.rows.clone()].lines().any(is_row)
    {
        return None;
    }
    let name = part.name.to_ascii_uppercase();
    let that_matter =
        NAMES.iter().filter(|(section, _)| (Section::Options..=Section::Rules).contains(section));
    that_matter
        .flat_map(|(_, names)| names.iter().copied())
        .find(|known| strsim::osa_distance(known, &name) <= known.len() / 5)
}

pub(crate) fn looks_like_inp(text: &str) -> bool {
    headings(text)
        .any(|(section, ..)| matches!(section, Section::Junctions | Section::Sources | Section::Pipes))
}
