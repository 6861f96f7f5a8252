//! One number on the page: a field, or a value that opens its working.

use super::Scope;
use super::cell_field::CellField;
use crate::text::Locale;
use crate::ui::state::drafts;
use crate::ui::{icon::Icon, tools::nomograph_route};
use crate::worksheet::math::symbol_parts;
use crate::worksheet::{Cell, CellId, Origin, Quantity, quantities as q};
use yew::prelude::*;

/// MathML from `worksheet::math`, which escapes the names in it.
pub(crate) fn math(markup: String) -> Html {
    html! { <span class="math" dir="ltr">{ Html::from_html_unchecked(markup.into()) }</span> }
}

/// In plain HTML, which lays out faster than MathML where there are many.
pub(crate) fn symbol(quantity: &Quantity, locale: Locale) -> Html {
    let part = |(base, subscript): (&'static str, &'static str)| {
        let italic = |letter: char| match letter {
            'h' => 'ℎ',
            'a'..='z' => char::from_u32('𝑎' as u32 + (letter as u32 - 'a' as u32)).unwrap_or(letter),
            'A'..='Z' => char::from_u32('𝐴' as u32 + (letter as u32 - 'A' as u32)).unwrap_or(letter),
            _ => letter,
        };
        html! { <>{ if base.len() == 1 { base.chars().map(italic).collect() } else { base.to_owned() } }if !subscript.is_empty() { <sub>{ subscript }</sub> }</> }
    };
    html! { <span class="symbol" dir="ltr">{ for symbol_parts(quantity.symbol_in(locale.language)).into_iter().map(part) }</span> }
}

pub(crate) fn unit(quantity: &Quantity, locale: Locale) -> Html {
    locale
        .notation
        .label(quantity.dimension)
        .map(|unit| html! { <bdi class="unit">{ locale.text(&unit) }</bdi> })
        .unwrap_or_default()
}

impl Scope {
    pub fn cell(&self, id: CellId, locale: Locale) -> Html {
        let cell = &self.sheet[id];
        if self.practice.as_ref().is_some_and(|practice| practice.conceals(id)) {
            return html! { <span class="value concealed">{ "?" }</span> };
        }
        let shown =
            if self.editable && cell.is_field() { self.field(id, locale) } else { self.value(id, locale) };
        match cell.printed_arg().filter(|_| self.editable) {
            None => shown,
            Some(printed) => {
                let title = locale.text(&msg!("explain-printed", printed = printed.clone()));
                html! { <>{ shown }<span class="printed" {title} dir="ltr">{ format!("[{}]", locale.arg(&printed)) }</span></> }
            }
        }
    }

    /// The number as text, even where it is an input.
    pub fn value(&self, id: CellId, locale: Locale) -> Html {
        let cell = &self.sheet[id];
        let class = classes!(
            "value",
            (self.selected == Some(id)).then_some("selected"),
            self.sources.contains(&id).then_some("is-source")
        );
        if self.explains && (cell.origin != Origin::Given || cell.quantity == &q::SLOPE) {
            html! { <button {class} dir="ltr" data-cell={cell.key()} aria-expanded={(self.selected == Some(id)).to_string()}>{ cell.shown(locale) }</button> }
        } else {
            html! { <span {class} dir="ltr" data-cell={cell.key()}>{ cell.shown(locale) }</span> }
        }
    }

    fn field(&self, id: CellId, locale: Locale) -> Html {
        let (cell, key) = (&self.sheet[id], self.sheet[id].key());
        // A number pad may lack the colon of 18:30 too.
        let signed = q::MAY_BE_NEGATIVE.contains(&cell.quantity) || cell.quantity == &q::SPELL_START;
        let name = AttrValue::from(format!("{}/{key}", self.owner));
        let chart = nomograph_route(&self.sheet, id);
        let follows = drafts::get(&name).map(|_| self.sheet.clone());
        html! {
            <span key={name.as_str()} class={classes!("entry", chart.is_some().then_some("charted"), self.sources.contains(&id).then_some("is-source"))} data-cell={key}>
                if let Some(route) = &chart {
                    <a class="to-chart" href={route.href()} title={locale.text(&msg!("explain-nomograph"))}>{ Icon::RULER.html() }</a>
                }
                <CellField newest={self.newest.clone()} address={cell.address()} name={&name} label={cell.label()} value={cell.value} {signed} {follows} />
            </span>
        }
    }
}

/// Takes the room of a hidden number, so that the columns keep their widths, without giving its digits away.
pub(crate) fn veiled(number: &str) -> Html {
    let blank = |character: char| match character {
        '0'..='9' => '0',
        '٠'..='٩' => '٨',
        _ => character,
    };
    html! { <span>{ number.chars().map(blank).collect::<String>() }</span> }
}

/// A cell's symbol, with its row's name where that is not the row in hand.
pub(crate) fn symbol_beside(cell: &Cell, in_hand: Option<&Cell>, locale: Locale) -> Html {
    let row =
        cell.place.label.as_deref().filter(|_| in_hand.is_none_or(|own| own.place.item != cell.place.item));
    html! { <span>{ symbol(cell.quantity, locale) }{ for row.map(|name| html! { <sup>{ format!("({})", locale.arg(name)) }</sup> }) }</span> }
}
