//! The first rows of each table in a file, under what each column was taken to mean.

use crate::files::import::Report;
use crate::files::tables::Column;
use crate::text::{Locale, Message};
use yew::prelude::*;

fn heading(column: &Column, locale: Locale) -> Html {
    let meaning = column.meaning.map_or(msg!("import-not-used"), |meaning| meaning.name());
    html! {
        <th scope="col" class={classes!(column.meaning.is_none().then_some("unused"))}>
            <bdi class="name">{ &column.heading }</bdi>
            <b>{ locale.text(&meaning) }</b>{ " " }<bdi class="unit" dir="ltr">{ column.unit.map(|unit| unit.symbol()) }</bdi>
        </th>
    }
}

fn table(title: Message, columns: &[Column], rows: &[Vec<String>], locale: Locale) -> Html {
    let title = locale.text(&title);
    html! {
        <div class="table-card">
            <div class="table-head"><h2 class="table-title">{ &title }</h2></div>
            <div class="table-frame" tabindex="0" role="group" aria-label={title}>
                <table>
                    <thead><tr>{ for columns.iter().map(|column| heading(column, locale)) }</tr></thead>
                    <tbody>for row in rows { <tr>for cell in row { <td><bdi>{ cell }</bdi></td> }</tr> }</tbody>
                </table>
            </div>
        </div>
    }
}

pub(super) fn tables(report: &Report, locale: Locale) -> Html {
    let found = report.tables.iter().map(|found| {
        let title = msg!("import-table", kind = found.kind.name(), rows = found.row_count);
        table(title, &found.columns, &found.first_rows, locale)
    });
    html! {
        <>
            { for found }
            if !report.unread_rows.is_empty() { { table(msg!("import-first-rows"), &[], &report.unread_rows, locale) } }
            if let Some(delimiter) = report.delimiter {
                <p class="hint">{ locale.text(&msg!("import-delimiter", delimiter = delimiter.name())) }</p>
            }
        </>
    }
}
