//! The student's last page: how much is filled in, and the hand-in as a file or as a text.

use crate::assignment::hand_in::{HandIn, tidy_name};
use crate::assignment::{Assignment, Part, Variant};
use crate::ui::export::CopyButton;
use crate::ui::hooks::{use_locale, use_route};
use crate::ui::practice::store::Store;
use crate::ui::{browser, editor::notice, icon::Icon};
use std::rc::Rc;
use yew::prelude::*;

/// In characters. Messaging programs cut a longer text in two.
const LONGEST_MESSAGE: usize = 4000;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub assignment: Rc<Assignment>,
    pub variant: Rc<Variant>,
    pub name: String,
    /// The field for the name.
    pub children: Html,
}

#[component]
pub(super) fn HandingIn(Props { assignment, variant, name, children }: &Props) -> Html {
    let (locale, route) = (use_locale(), use_route());
    let time = *use_memo((), |_| (js_sys::Date::now() / 1000.0) as u64);
    let hand_in = HandIn::new(
        assignment,
        variant,
        name,
        &Store::of_assignment(&assignment.code).current(),
        locale.language,
        time,
    );
    let row = |(place, part): (usize, &Part)| {
        let (filled, unreadable) = hand_in.filling(part);
        html! {
            <li><a class="skill card" href={route.clone().with("part", place + 1).href()}>
                <span class="emblem">{ locale.arg(&(place + 1).into()) }</span>
                <b>{ locale.text(&part.task.title) }</b>
                <span class="hint">{ locale.text(&filled) }{ for unreadable.map(|words| html! { <span class="remark refused">{ locale.text(&words) }</span> }) }</span>
            </a></li>
        }
    };
    let text = AttrValue::from(hand_in.write());
    let (file, saved, copied) =
        (format!("sabil-{}-{}.txt", assignment.code, variant.student), text.clone(), text.clone());
    let too_long = (text.len() > LONGEST_MESSAGE).then(|| msg!("assignment-long-text"));
    html! {
        <div class="page exam-marks">
            <h1>{ locale.text(&msg!("assignment-hand-in")) }</h1>
            <ol>{ for variant.parts.iter().enumerate().map(row) }</ol>
            <div class="card controls who">{ children.clone() }<p class="hint">{ locale.text(&msg!("assignment-as-number", number = variant.student)) }</p></div>
            if tidy_name(name).is_empty() {
                { notice("tone-warn", &[msg!("assignment-no-name")], locale) }
            } else {
                <p class="prose">{ locale.text(&msg!("assignment-how-to-send")) }</p>
                <p class="actions">
                    <button class="button primary save" onclick={move |_| browser::download(&file, "text/plain", format!("\u{feff}{saved}").as_bytes())}>{ Icon::DOWNLOAD.html() }{ locale.text(&msg!("assignment-save-hand-in")) }</button>
                    <CopyButton label={msg!("assignment-copy-hand-in")} text={move |()| copied.to_string()} worded=true />
                </p>
                { notice("tone-warn", too_long.as_slice(), locale) }
                <textarea class="packed" name="hand-in" dir="ltr" rows="4" readonly=true aria-label={locale.text(&msg!("assignment-hand-in"))} value={text} />
            }
        </div>
    }
}
