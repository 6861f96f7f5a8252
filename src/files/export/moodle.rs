//! Questions as Moodle XML. Each is an embedded-answers (cloze) question with its drawing.

use crate::quiz::tolerance::last_decimal;
use crate::quiz::{Expected, Mistake, Task};
use crate::text::{Arg, Locale, Message};
use crate::worksheet::block::{Block, Column, Control, Entry, Table};
use crate::worksheet::math::{self, symbol_parts};
use crate::worksheet::{CellId, Quantity};
use base64::{Engine, engine::general_purpose::STANDARD};

/// Also drops the control characters that XML cannot hold.
fn escape(text: &str) -> String {
    math::escape(
        &text.replace(|letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}'), ""),
    )
}

fn text(tag: &str, content: &str) -> String {
    format!("<{tag}><text>{}</text></{tag}>", escape(content))
}

/// PHP's default limit on an upload, which many Moodle sites keep.
const UPLOAD_MEGABYTES: usize = 2;

/// Moodle reads no other digits in an answer, and a student types what the question shows.
pub(crate) fn with_ascii_digits(locale: Locale) -> Locale {
    locale.language.into()
}

pub(crate) fn size_warning(xml: &str) -> Option<Message> {
    let megabytes = xml.len() as f64 / f64::from(1 << 20);
    (xml.len() > UPLOAD_MEGABYTES << 20)
        .then(|| msg!("moodle-too-large", size = Arg::Fixed(megabytes, 1), limit = UPLOAD_MEGABYTES))
}

/// Each question comes with its drawing as SVG, if it has one. The variants of one title share a
/// category, from which a Moodle quiz can draw one at random.
pub(crate) fn write(category: &str, questions: &[(&Task, Option<String>)], locale: Locale) -> String {
    let locale = with_ascii_digits(locale);
    // In a category's path, a slash of the name itself is doubled.
    let level = |name: &str| name.trim().trim_matches('/').replace('/', "//");
    let root = Some(level(category)).filter(|name| !name.is_empty()).unwrap_or_else(|| "Sabil".to_owned());
    let mut xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n".to_owned();
    let mut titles: Vec<&Message> = Vec::new();
    for (question, _) in questions {
        titles.extend((!titles.contains(&&question.title)).then_some(&question.title));
    }
    for of_variants in titles {
        let title = locale.text(of_variants);
        let variants = questions.iter().filter(|(question, _)| question.title == *of_variants);
        for (place, (question, drawing)) in variants.enumerate() {
            if place == 0 {
                let path = format!("$course$/top/{root}/{}", level(&title));
                xml += &format!("<question type=\"category\">{}</question>\n", text("category", &path));
            }
            let name = format!("{title} · {}", locale.text(&question.caption));
            xml += &Writer { question, locale: locale.with_notation(question.exercise.notation) }
                .question(&name, drawing.as_deref());
        }
    }
    xml + "</quiz>\n"
}

struct Writer<'a> {
    question: &'a Task,
    locale: Locale,
}

impl Writer<'_> {
    fn words(&self, message: &Message) -> String {
        escape(&self.locale.text(message))
    }

    fn html(&self, tag: &str, content: &str, files: &str) -> String {
        let language = self.locale.language;
        let page =
            format!("<div dir=\"{}\" lang=\"{}\">{content}</div>", language.direction(), language.code());
        format!("<{tag} format=\"html\"><text>{}</text>{files}</{tag}>", escape(&page))
    }

    fn question(&self, name: &str, drawing: Option<&str>) -> String {
        let (question, exercise) = (self.question, &self.question.exercise);
        let paragraph = |words: &Message| format!("<p>{}</p>", self.words(words));
        let (mut body, mut file) = (question.prompt.iter().map(paragraph).collect::<String>(), String::new());
        if let Some((figure, svg)) = question.figure.as_ref().zip(drawing) {
            let caption = self.words(&figure.caption);
            body += &format!(
                "<p><img src=\"@@PLUGINFILE@@/drawing.svg\" alt=\"{caption}\" style=\"max-width:100%\"><br>{caption}</p>"
            );
            file = format!(
                "<file name=\"drawing.svg\" path=\"/\" encoding=\"base64\">{}</file>",
                STANDARD.encode(svg)
            );
        }
        body.extend(exercise.blocks.iter().map(|block| self.block(block, false)));
        if question.answers.len() < exercise.blanks.len() {
            body += &format!("<p>{}</p>", self.words(&msg!("moodle-finals-only")));
        }
        let expected = exercise.expected();
        for (cell, blank) in
            question.answers.iter().filter_map(|&cell| Some((cell, exercise.blank_at(cell)?)))
        {
            body += &self.line(cell, &self.gap(cell, &expected[blank]));
        }
        let working: String = question.working.iter().map(|block| self.block(block, true)).collect();
        format!(
            "<question type=\"cloze\">\n{}\n{}\n{}\n<penalty>0.3333333</penalty>\n</question>\n",
            text("name", name),
            self.html("questiontext", &body, &file),
            self.html("generalfeedback", &working, ""),
        )
    }

    /// `{1:NUMERICAL:=value:tolerance~%0%value:tolerance#feedback}`
    fn gap(&self, id: CellId, expected: &[Expected]) -> String {
        let exercise = &self.question.exercise;
        let cell = &exercise.sheet[id];
        let inside = |html: String| html.replace('}', "\\}").replace('#', "\\#").replace('~', "∼");
        if let Some(choice) = exercise.choice.as_ref().filter(|choice| choice.cell == id) {
            let option = |(place, option)| {
                let mark = if place == cell.value as usize { "=" } else { "%0%" };
                format!("{mark}{}", inside(escape(&self.locale.arg(option))))
            };
            let options: Vec<String> = choice.options.iter().enumerate().map(option).collect();
            return format!("{{1:MULTICHOICE_V:{}}}", options.join("~"));
        }
        let shown = |held: f64| exercise.notation.shown(cell.quantity.dimension, held);
        let decimals = (-shown(last_decimal(cell, exercise.notation)).log10()).round() as usize + 2;
        let alternative = |expected: &Expected| {
            let number =
                format!("{:.decimals$}:{:.decimals$}", shown(expected.value), shown(expected.tolerance));
            let told = |mistake: &Mistake| {
                format!(" {}. {}", self.words(&mistake.name()), self.words(&mistake.why()))
            };
            let told: String = expected.mistakes.iter().map(told).collect();
            match told.is_empty() {
                true => format!("={number}"),
                false => format!(
                    "%0%{number}#{}",
                    inside(self.words(&Mistake::verdict_on(&expected.mistakes)) + &told)
                ),
            }
        };
        format!("{{1:NUMERICAL:{}}}", expected.iter().map(alternative).collect::<Vec<_>>().join("~"))
    }

    fn notation(&self, quantity: &Quantity, between: &str) -> String {
        let part = |(base, subscript): (&str, &str)| match subscript {
            "" => base.to_owned(),
            _ => format!("{base}<sub>{subscript}</sub>"),
        };
        let symbol: String =
            symbol_parts(quantity.symbol_in(self.locale.language)).into_iter().map(part).collect();
        let unit =
            self.locale.notation.label(quantity.dimension).map(|unit| self.words(&unit)).unwrap_or_default();
        format!("<span dir=\"ltr\">{symbol}{between} {unit}</span>")
    }

    fn line(&self, id: CellId, value: &str) -> String {
        let cell = &self.question.exercise.sheet[id];
        let amount = match cell.quantity.symbol {
            "" => value.to_owned(),
            _ => self.notation(cell.quantity, &format!(" = {value}")),
        };
        format!("<div>{}: {amount}</div>", self.words(&self.question.exercise.label(id)))
    }

    /// `None` for a blank that is still to be filled.
    fn value(&self, cell: CellId, is_solved: bool) -> Option<String> {
        let exercise = &self.question.exercise;
        (is_solved || exercise.blank_at(cell).is_none()).then(|| exercise.sheet[cell].shown(self.locale))
    }

    fn block(&self, block: &Block, is_solved: bool) -> String {
        let line = |&cell: &CellId| Some(self.line(cell, &self.value(cell, is_solved)?));
        let field = |control: &Control| if let Control::Field(cell) = control { line(cell) } else { None };
        let rule = |cell: CellId, among: &[CellId]| {
            let exercise = &self.question.exercise;
            let name = (among.len() > 1).then(|| self.words(&exercise.rule_name(cell, among)) + ": ");
            format!(
                "<p>{}<span dir=\"ltr\">{}</span></p>",
                name.unwrap_or_default(),
                math::rule(&exercise.sheet, cell, self.locale)
            )
        };
        match block {
            Block::Prose(words) | Block::Notice(_, words, _) => format!("<p>{}</p>", self.words(words)),
            Block::Heading(words) => format!("<p><b>{}</b></p>", self.words(words)),
            Block::Controls(controls) if !is_solved => controls.iter().filter_map(field).collect(),
            Block::Steps(cells) => cells.iter().filter_map(line).collect(),
            Block::Rules(cells) => cells.iter().map(|&cell| rule(cell, cells)).collect(),
            Block::Table(table) => self.table(table, is_solved),
            _ => String::new(),
        }
    }

    /// Before it is solved, only the columns that hold data, and nothing where none does.
    fn table(&self, table: &Table, is_solved: bool) -> String {
        let entry = |entry: Option<&Entry>| match entry? {
            Entry::Words(words) => Some(escape(&self.locale.arg(words))),
            Entry::Verdict(_, words) if is_solved => Some(self.words(words)),
            entry => Some(format!("<span dir=\"ltr\">{}</span>", self.value(entry.cell()?, is_solved)?)),
        };
        let rows: Vec<_> = table.rows.iter().filter(|row| is_solved || !row.is_sum).collect();
        let has_data = |&column: &usize| rows.iter().any(|row| entry(row.entries.get(column)).is_some());
        let columns: Vec<usize> = (0..table.columns.len()).filter(has_data).collect();
        if columns.len() < 2 {
            return String::new();
        }
        let mut html =
            format!("<table class=\"generaltable\"><caption>{}</caption><tr>", self.words(&table.title));
        for &column in &columns {
            let heading = match &table.columns[column] {
                Column::Words(name) | Column::Controls(name) => self.words(name),
                Column::Of(quantity) => {
                    format!("{}<br>{}", self.words(&quantity.label()), self.notation(quantity, ""))
                }
                Column::Brief(quantity) => self.notation(quantity, ""),
            };
            html += &format!("<th scope=\"col\">{heading}</th>");
        }
        for row in rows {
            let cell = |&column: &usize| {
                format!("<td>{}</td>", entry(row.entries.get(column)).unwrap_or("…".into()))
            };
            let blank = |column: &usize| matches!(row.entries.get(*column), None | Some(Entry::Blank));
            html += "</tr><tr>";
            html.extend(
                columns
                    .iter()
                    .map(|column| if blank(column) { "<td></td>".to_owned() } else { cell(column) }),
            );
        }
        html + "</tr></table>"
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::quiz::{Kind, Level, Question, QuestionId};
    use crate::text::Language;

    #[test]
    fn the_digits_are_ascii_whatever_the_page_shows() {
        let questions: Vec<Task> = Kind::ALL
            .iter()
            .map(|&kind| {
                Question::new(QuestionId {
                    kind,
                    level: Level::new(2).unwrap(),
                    seed: 7,
                    manner: Default::default(),
                })
                .unwrap()
                .task()
            })
            .collect();
        let undrawn: Vec<_> = questions.iter().map(|question| (question, None)).collect();
        let xml = write("Sabil", &undrawn, Locale { arabic_digits: true, ..Language::Arabic.into() });
        assert!(xml.contains("NUMERICAL") && !xml.contains(|c| ('٠'..='٬').contains(&c)));
    }

    #[test]
    fn only_a_file_past_two_megabytes_gets_a_warning() {
        assert_eq!(
            [2 << 20, (2 << 20) + 1].map(|size| size_warning(&" ".repeat(size)).is_some()),
            [false, true]
        );
    }
}
