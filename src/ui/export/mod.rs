//! The small buttons that take a table or a drawing out of the page.

mod clipboard;
mod picture;

pub(crate) use clipboard::CopyButton;
pub(crate) use picture::svg_text;

use super::browser;
use super::hooks::{use_locale, use_workspace};
use super::sheet::use_scope;
use crate::files::export::table_text;
use crate::text::{Language, Locale, Message};
use crate::worksheet::block::Table;
use std::rc::Rc;
use yew::prelude::*;

/// A spreadsheet goes by the device's region, of which the browser's language is the best sign.
pub(crate) fn wants_decimal_comma(locale: Locale) -> bool {
    let region = gloo::utils::window().navigator().language().filter(|_| locale.language != Language::French);
    region
        .is_none_or(|region| String::from(js_sys::Number::from(1.5).to_locale_string(&region)).contains(','))
}

fn save_button(format: &'static str, label: Message, locale: Locale, onclick: Callback<MouseEvent>) -> Html {
    let label = locale.text(&label.with("format", format));
    html! { <button class="export" title={label.clone()} aria-label={label} {onclick}>{ format }</button> }
}

#[derive(PartialEq, Properties)]
pub(super) struct FigureProps {
    /// The `<figure>` element.
    pub figure: NodeRef,
    pub name: &'static str,
}

#[component]
pub(super) fn FigureActions(props: &FigureProps) -> Html {
    let (locale, open, has_failed) = (use_locale(), use_workspace(), use_state_eq(|| false));
    let button = |format: &'static str| {
        let (figure, report) = (props.figure.clone(), has_failed.setter());
        let file_name = format!("{}-{}.{}", open.id, props.name, format.to_ascii_lowercase());
        let save = move |_| {
            let (svg, file_name, report) = (
                figure.cast().and_then(|figure| picture::figure_text(&figure)),
                file_name.clone(),
                report.clone(),
            );
            wasm_bindgen_futures::spawn_local(async move {
                let (media_type, bytes) = match svg {
                    Some(svg) if format == "PNG" => ("image/png", picture::png_bytes(&svg).await),
                    svg => ("image/svg+xml", svg.map(String::into_bytes)),
                };
                report.set(bytes.map(|bytes| browser::download(&file_name, media_type, &bytes)).is_none());
            });
        };
        save_button(format, msg!("export-drawing"), locale, save.into())
    };
    html! {
        <>
            { for ["SVG", "PNG"].map(button) }
            if *has_failed { <span class="remark refused" role="alert">{ locale.text(&msg!("export-not-drawn")) }</span> }
        </>
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct TableProps {
    pub table: Rc<Table>,
}

#[component]
pub(super) fn TableActions(props: &TableProps) -> Html {
    let (locale, scope) = (use_locale(), use_scope());
    let (sheet, table) = (scope.sheet.clone(), props.table.clone());
    let text = move |()| table_text::tabbed(&sheet, &table, locale, wants_decimal_comma(locale));
    let table = props.table.clone();
    let save = move |_| {
        let csv = table_text::csv(&scope.sheet, &table, locale, wants_decimal_comma(locale));
        browser::download(
            &format!("{}-{}.csv", scope.owner, table.key.replace('/', "-")),
            "text/csv",
            csv.as_bytes(),
        );
    };
    html! {
        <span class="exports"><CopyButton label={msg!("export-copy-table")} {text} />{ save_button("CSV", msg!("export-table"), locale, save.into()) }</span>
    }
}
