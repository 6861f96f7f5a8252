//! Each student's marks, with their own marked sheets and the exports.

use super::refusal;
use crate::assignment::roll::{Marked, Roll};
use crate::assignment::{Assignment, Part};
use crate::files::export::{table_text, workbook};
use crate::jobs::WritePages;
use crate::text::{Arg, Locale, Message};
use crate::ui::choosers::{InNotation, list};
use crate::ui::editor::notice;
use crate::ui::export::wants_decimal_comma;
use crate::ui::hooks::use_locale;
use crate::ui::practice::marked_paper;
use crate::ui::sheet::SheetScope;
use crate::ui::{browser, icon::Icon, worker};
use std::rc::Rc;
use yew::prelude::*;

/// A slow phone draws so many rows without a pause.
const ROWS_SHOWN: usize = 50;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub assignment: Rc<Assignment>,
    pub roll: Roll,
    pub parts: Rc<Vec<Part>>,
    pub on_remove: Option<Callback<usize>>,
}

fn sheets_of(marked: &Marked, assignment: &Assignment, locale: Locale) -> Html {
    let sheet = |part: &Part| {
        let (exercise, locale) = (&part.task.exercise, locale.with_notation(part.task.exercise.notation));
        html! {
            <InNotation notation={locale.notation}>
                <SheetScope sheet={exercise.sheet.clone()} explains=false class="stack">
                    <h3>{ locale.text(&part.task.title) }</h3>
                    { marked_paper(exercise, marked.hand_in.attempt(part), marked.hand_in.marks(part), locale) }
                </SheetScope>
            </InNotation>
        }
    };
    assignment.variant(marked.hand_in.student).iter().flat_map(|variant| &variant.parts).map(sheet).collect()
}

#[component]
pub(super) fn MarksTable(Props { assignment, roll, parts, on_remove }: &Props) -> Html {
    let (locale, fault) = (use_locale(), use_state_eq(|| None::<Message>));
    let (page, opened) = (use_state_eq(|| 0), use_state_eq(|| None::<String>));
    let (words, pages) = (|message: Message| locale.text(&message), roll.0.len().div_ceil(ROWS_SHOWN));
    let shown = (*page).min(pages - 1);
    let row = |(place, marked): (usize, &Rc<Marked>)| {
        let (hand_in, is_open) = (&marked.hand_in, opened.as_ref() == Some(&marked.text));
        let (open, text) = (opened.setter(), marked.text.clone());
        let scores = parts.iter().zip(&marked.scores).map(|(part, &(earned, total))| {
            html! { <span>{ words(msg!("report-score", part = part.task.title.clone(), earned = earned, total = total)) }</span> }
        });
        html! {
            <li class="card" data-student={hand_in.student.to_string()}>
                <button class="row" aria-expanded={is_open.to_string()} onclick={move |_| open.set((!is_open).then(|| text.clone()))}>
                    <span class="emblem">{ locale.arg(&hand_in.student.into()) }</span>
                    <b class="name"><bdi>{ &hand_in.name }</bdi></b>
                    <b class="total">{ words(msg!("report-percent", percent = Arg::Fixed(marked.percent(), 1))) }</b>
                    <span class="scores">{ for scores }</span>
                    { for marked.misses.first().map(|miss| html! { <span class="first-miss">{ words(miss.in_brief()) }</span> }) }
                </button>
                if is_open {
                    <div class="stack sheets">
                        { sheets_of(marked, assignment, locale) }
                        <p><button class="button small remove" disabled={on_remove.is_none()} onclick={on_remove.as_ref().map(|it| it.reform(move |_| place))}>{ words(msg!("report-remove")) }</button></p>
                    </div>
                }
            </li>
        }
    };
    let name = format!("sabil-{}-marks", assignment.code);
    let save_csv = {
        let (roll, parts, file) = (roll.clone(), parts.clone(), format!("{name}.csv"));
        move |_| {
            let (sheet, table) = roll.marks_table(&parts);
            browser::download(
                &file,
                "text/csv",
                table_text::csv(&sheet, &table, locale, wants_decimal_comma(locale)).as_bytes(),
            );
        }
    };
    let save_workbook = {
        let (roll, parts, fault) = (roll.clone(), parts.clone(), fault.setter());
        move |_| {
            let (job, file, fault) =
                (WritePages(roll.workbook(&parts, locale)), format!("{name}.xlsx"), fault.clone());
            wasm_bindgen_futures::spawn_local(async move {
                let written = worker::run(job, |_| {}).await.flatten();
                fault.set(written.map(|bytes| browser::download(&file, workbook::MEDIA_TYPE, &bytes)).err());
            });
        }
    };
    let missing: Vec<String> =
        roll.missing(assignment).into_iter().map(|number| locale.arg(&number.into())).collect();
    let range = |page: usize| {
        (
            msg!(
                "rows-from-to",
                from = page * ROWS_SHOWN + 1,
                to = roll.0.len().min((page + 1) * ROWS_SHOWN)
            ),
            page,
        )
    };
    let turn = page.setter();
    html! {
        <>
            { notice("tone-warn", &roll.clashes(), locale) }
            <div class="controls no-print">
                <button class="button csv" onclick={save_csv}>{ Icon::DOWNLOAD.html() }{ words(msg!("report-csv")) }</button>
                <button class="button excel" onclick={save_workbook}>{ Icon::DOWNLOAD.html() }{ words(msg!("report-excel")) }</button>
                if pages > 1 { { list((&msg!("rows-shown"), true), (0..pages).map(range), &shown, &Callback::from(move |it| turn.set(it)), locale) } }
            </div>
            { for fault.iter().map(|cause| refusal(cause, locale)) }
            <ol class="roll">{ for roll.0.iter().enumerate().skip(shown * ROWS_SHOWN).take(ROWS_SHOWN).map(row) }</ol>
            if !missing.is_empty() { <p class="hint missing">{ words(msg!("report-missing", numbers = missing)) }</p> }
            <p class="hint">{ words(msg!("report-weights")) }</p>
        </>
    }
}
