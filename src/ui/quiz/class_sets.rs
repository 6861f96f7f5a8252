//! A printable sheet for each student, and the answer key.

use super::set_form::{SetForm, choose, chosen_count, chosen_set};
use super::variant::Variant;
use crate::quiz::Question;
use crate::quiz::class_set::{ClassSet, names};
use crate::text::Message;
use crate::ui::hooks::{use_locale, use_route};
use crate::ui::{browser, state::drafts};
use std::rc::Rc;
use yew::prelude::*;

/// The names stay on this device, and out of the address.
const NAMES: &str = "#class-set/names";

#[component]
pub(crate) fn ClassSets() -> Html {
    let (locale, route) = (use_locale(), use_route());
    let typed = use_state_eq(|| drafts::get(NAMES).unwrap_or_default());
    let (made, shows_key) = (use_state_eq(|| None::<(ClassSet, usize)>), use_state_eq(|| false));
    let names = names(&typed);
    let named = (!names.is_empty()).then_some(names.len());
    let wanted = chosen_set(&route).ok().map(|set| (set, named.unwrap_or_else(|| chosen_count(&route))));
    // Sheets are drawn only on request, since a class of them takes a moment.
    let made_now = made.filter(|_| *made == wanted);
    let variants = use_memo(made_now, |made| made.map(|(set, count)| set.variants(count)));

    let oninput = {
        let typed = typed.setter();
        move |event: InputEvent| {
            let text = browser::value_of(&event);
            drafts::set(NAMES, Some(text.as_str()).filter(|text| !text.is_empty()));
            typed.set(text);
        }
    };
    let make = move |_| {
        wanted.into_iter().for_each(|(set, _)| choose(set));
        made.set(wanted);
    };
    let tab = |name: &'static str, label: Message, is_key: bool| {
        let show = shows_key.setter();
        html! { <button {name} aria-pressed={(*shows_key == is_key).to_string()} onclick={move |_| show.set(is_key)}>{ locale.text(&label) }</button> }
    };
    let code = made_now.map(|(set, _)| set.code()).unwrap_or_default();
    let variant = |(place, questions): (usize, &Vec<Rc<Question>>)| {
        html! {
            <Variant number={place + 1} name={names.get(place).cloned()} code={msg!("class-code-is", code = &code)} tasks={questions.iter().map(|it| it.task()).collect::<Vec<_>>()} is_key={*shows_key} />
        }
    };
    html! {
        <div class="class-sets">
            <div class="stack no-print">
                <h2>{ locale.text(&msg!("class-title")) }</h2>
                <p class="prose">{ locale.text(&msg!("class-lead")) }</p>
                <p class="notice tone-warn">{ locale.text(&msg!("class-self-assessment")) }</p>
                <SetForm count_label={msg!("class-size")} {named}>
                    <label class="control"><span>{ locale.text(&msg!("class-names")) }</span><textarea name="names" rows="4" dir="auto" value={(*typed).clone()} {oninput} /></label>
                </SetForm>
                <div class="actions">
                    <button class="button primary make" onclick={make}>{ locale.text(&msg!("class-make")) }</button>
                    if let Some(Ok(_)) = &*variants {
                        <div class="tabs">{ tab("sheets", msg!("class-sheets"), false) }{ tab("key", msg!("class-key"), true) }</div>
                        <button class="button print" onclick={|_| drop(gloo::utils::window().print())}>{ locale.text(&msg!("class-print")) }</button>
                    }
                </div>
                if let Some(Err(cause)) = &*variants { <p class="notice tone-bad" role="alert">{ locale.text(cause) }</p> }
            </div>
            if let Some(Ok(variants)) = &*variants {
                if *shows_key { <h2 class="key-title">{ locale.text(&msg!("class-key")) }</h2> }
                <div class="variants">{ for variants.iter().enumerate().map(variant) }</div>
            }
        </div>
    }
}
