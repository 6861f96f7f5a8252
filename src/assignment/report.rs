//! What the hand-ins say of the class. Only the table of marks has names in it.

use super::Part;
use super::roll::{Miss, Roll};
use crate::files::export::table_text;
use crate::text::{Arg, Locale, Message};
use crate::worksheet::block::{Column, Entry, Row, Table};
use crate::worksheet::{Sheet, Subject};
use rustc_hash::FxHashMap;
use sabil_workbooks::{Content, Look, Page, Placed, Workbook};

/// The marks are counted in bands of so many percent.
const BAND: usize = 20;

crate::quantities! {
    STUDENT_NUMBER: "q-student-number", "", Number, 0;
    MARKS: "q-marks", "", Number, 0;
    TOTAL_MARK: "q-total-mark", "", Share, 1;
}

/// One bar of a chart.
pub(crate) struct Tally<T> {
    pub of: T,
    pub students: usize,
    /// Of those who handed in.
    pub percent: f64,
}

impl Roll {
    fn tally<T>(&self, of: T, students: usize) -> Tally<T> {
        Tally { of, students, percent: 100.0 * students as f64 / self.0.len().max(1) as f64 }
    }

    pub fn summary(&self, students: usize) -> Message {
        let mean = self.0.iter().map(|marked| marked.percent()).sum::<f64>() / self.0.len().max(1) as f64;
        msg!(
            "report-summary",
            count = self.0.len(),
            students = students,
            mean = Arg::Fixed(mean, TOTAL_MARK.decimals)
        )
    }

    /// How many students have each band of marks, the best first.
    pub fn bands(&self) -> Vec<Tally<Message>> {
        let band_of = |percent: f64| (percent.round() as usize).min(99) / BAND;
        let tally = |band: usize| {
            let (from, to) =
                (band * BAND, if (band + 1) * BAND == 100 { 100 } else { (band + 1) * BAND - 1 });
            let students = self.0.iter().filter(|marked| band_of(marked.percent()) == band).count();
            self.tally(msg!("report-band", from = from, to = to), students)
        };
        (0..100 / BAND).rev().map(tally).collect()
    }

    /// The first miss of each kind, with the students who have one of that kind, the commonest first.
    fn commonest(&self, kind_of: fn(&Miss) -> Option<(usize, &str)>) -> Vec<Tally<&Miss>> {
        // Each kind's place in the list, and the last student who was counted for it.
        let (mut known, mut kinds) = (FxHashMap::default(), Vec::<(&Miss, usize)>::new());
        for (student, marked) in self.0.iter().enumerate() {
            for (miss, kind) in marked.misses.iter().filter_map(|miss| Some((miss, kind_of(miss)?))) {
                let (place, counted) = known.entry(kind).or_insert((kinds.len(), None));
                kinds.extend((*place == kinds.len()).then_some((miss, 0)));
                kinds[*place].1 += usize::from(counted.replace(student) != Some(student));
            }
        }
        let mut sorted: Vec<Tally<&Miss>> = Vec::new();
        for (miss, students) in kinds {
            sorted.insert(
                sorted.partition_point(|other| other.students >= students),
                self.tally(miss, students),
            );
        }
        sorted
    }

    pub fn hardest_cells(&self) -> Vec<Tally<&Miss>> {
        self.commonest(|miss| Some((miss.part, &miss.key)))
    }

    /// Each with one student's case of it.
    pub fn commonest_mistakes(&self) -> Vec<Tally<&Miss>> {
        self.commonest(|miss| Some((0, miss.cause.as_ref()?.0.slug())))
    }

    /// A row for each student. Each part has the marks earned and those that could be, so that a teacher
    /// can weigh the parts in another way.
    pub fn marks_table(&self, parts: &[Part]) -> (Sheet, Table) {
        let mut columns =
            vec![Column::Of(&STUDENT_NUMBER), Column::Words(msg!("report-name")), Column::Of(&TOTAL_MARK)];
        for title in parts.iter().map(|part| &part.task.title) {
            columns.extend([title.clone(), msg!("report-out-of", part = title.clone())].map(Column::Words));
        }
        columns.push(Column::Words(msg!("report-first-mistake")));
        let (mut sheet, mut rows) = (Sheet::default(), Vec::new());
        for marked in &self.0 {
            let mut whole = sheet.whole();
            let mut entries = vec![
                whole.given(&STUDENT_NUMBER, marked.hand_in.student as f64).into(),
                Entry::name(&marked.hand_in.name),
                whole.given(&TOTAL_MARK, (marked.percent() * 10.0).round() / 10.0).into(),
            ];
            let scores = marked.scores.iter().flat_map(|&(earned, total)| [earned, total]);
            entries.extend(scores.map(|marks| Entry::Cell(whole.given(&MARKS, marks as f64))));
            entries.push(marked.misses.first().map_or(Entry::Blank, |miss| Entry::name(miss.in_brief())));
            rows.push(Row::new(Subject::None, entries));
        }
        (sheet, Table::new("marks", msg!("report-marks"), columns, rows))
    }

    /// The same table, for Excel.
    pub fn workbook(&self, parts: &[Part], locale: Locale) -> Workbook {
        let ((sheet, table), locale) = (self.marks_table(parts), locale.with_western_digits());
        let heading =
            |column| (Look::Heading, Content::Text(table_text::heading(column, locale).unwrap_or_default()));
        let content = |entry: &Entry| match entry.cell().map(|cell| &sheet[cell]) {
            Some(cell) => {
                (Look::Plain, Content::Number { value: cell.value, decimals: cell.decimals, formula: None })
            }
            None => (Look::Plain, Content::Text(table_text::words(entry, locale))),
        };
        let headings: Vec<_> = table.columns.iter().map(heading).collect();
        let rows = [headings]
            .into_iter()
            .chain(table.rows.iter().map(|row| row.entries.iter().map(content).collect()));
        let mut cells = Vec::new();
        for (row, contents) in (0..).zip(rows) {
            cells.extend((0..).zip(contents).map(|(column, (look, content))| Placed {
                row,
                column,
                look,
                content,
            }));
        }
        let page = Page { name: locale.text(&table.title), cells };
        Workbook { pages: vec![page], is_right_to_left: locale.language.is_right_to_left() }
    }
}

impl Miss {
    /// Its cell, and its mistake where that is known.
    pub fn in_brief(&self) -> Message {
        match &self.cause {
            Some((mistake, _)) => {
                msg!("report-mistake-at", mistake = mistake.name(), cell = self.label.clone())
            }
            None => self.label.clone(),
        }
    }
}
