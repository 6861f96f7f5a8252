//! The strip under a slide: the current formula with its numbers, or a shared pipe on its way.

use crate::design::Design;
use crate::slides::{Carry, Deck};
use crate::text::Locale;
use crate::ui::sheet::{math as markup, unit};
use crate::worksheet::block::Tone;
use crate::worksheet::{CellId, Origin, math};
use yew::prelude::*;

pub(super) fn working(
    deck: &Deck,
    design: &Design,
    current: Option<CellId>,
    is_asking: bool,
    locale: Locale,
) -> Html {
    let Some(id) = current else {
        return html! { <p class="about">{ locale.text(&msg!("projector-hint")) }</p> };
    };
    if let Some(carry) = deck.carry(id) {
        return carried(deck, design, carry, locale);
    }
    let (sheet, cell) = (&deck.sheet, &deck.sheet[id]);
    let remark = match &cell.origin {
        _ if is_asking => Some(msg!("projector-question")),
        Origin::Found(how) => Some(how.clone()),
        Origin::Given => Some(msg!("projector-reading")),
        _ => None,
    };
    let result = if is_asking {
        "<math><mo form=\"infix\">=</mo><mn>?</mn></math>".to_owned()
    } else {
        math::result(sheet, id, locale)
    };
    html! {
        <>
            <p class="about"><b>{ locale.text(&cell.label()) }</b>{ for remark.map(|remark| format!(" · {}", locale.text(&remark))) }</p>
            <div dir="ltr">{ markup(math::rule(sheet, id, locale) + &math::numbers(sheet, id, locale) + "<wbr>" + &result) }{ unit(cell.quantity, locale) }</div>
        </>
    }
}

fn carried(deck: &Deck, design: &Design, carry: Carry, locale: Locale) -> Html {
    let name = |number: usize| {
        design.balancing().ok().and_then(|balancing| balancing.names.get(number).cloned()).unwrap_or_default()
    };
    let pipe = deck.sheet[carry.to].place.label.as_deref().cloned().unwrap_or("".into());
    let about =
        if carry.changes_sign { msg!("projector-carried-against") } else { msg!("projector-carried-along") };
    let chip = |number: usize, id: CellId| {
        let (class, cell) = (format!("chip tone-{}", Tone::Loop(number).name()), &deck.sheet[id]);
        let sign = if cell.value > 0.0 { "+" } else { "" };
        html! { <span {class}><bdi>{ locale.text(&msg!("loop-named", name = name(number))) }</bdi><b dir="ltr">{ sign }{ cell.shown(locale) }</b></span> }
    };
    html! {
        <>
            <p class="about">{ locale.text(&about.with("pipe", pipe).with("name", name(carry.from_loop))) }</p>
            <div class="carry">{ chip(carry.from_loop, carry.from) }{ crate::ui::icon::Icon::FAR_ON.mirrored() }{ chip(carry.to_loop, carry.to) }</div>
        </>
    }
}
