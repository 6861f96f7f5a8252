//! Fields, lists, switches and buttons.

use super::{cell, perform, player::Player, use_scope};
use crate::design::Outcome;
use crate::files::tables::pasted_use;
use crate::text::{Locale, Message};
use crate::ui::choosers::style_cards;
use crate::ui::route::Route;
use crate::ui::state::workspace;
use crate::ui::{browser, hooks::use_locale};
use crate::worksheet::block::{Choice, Control, Effect, Paster};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub control: Control,
    /// Within a table, whose heading labels it.
    #[prop_or_default]
    pub compact: bool,
}

pub(super) fn apply_paste(paste: &Paster, text: &str, locale: Locale) -> Outcome<()> {
    workspace::edit(&*paste(pasted_use(text, locale)?)?)
}

#[component]
pub(crate) fn ControlView(props: &Props) -> Html {
    let (locale, scope) = (use_locale(), use_scope());
    let refusal = use_state_eq(|| None::<Message>);
    let report = refusal.setter();
    let run = {
        let report = report.clone();
        Callback::from(move |effect: Effect| report.set(perform(&effect).err()))
    };
    let caption = |label: &Message| html! { <span class={classes!(props.compact.then_some("unseen"))}>{ locale.text(label) }</span> };
    let control = match props.control.clone() {
        Control::Field(id) => {
            let cell = &scope.sheet[id];
            html! {
                <div class="control">
                    <span>{ locale.text(&cell.label()) }</span>
                    <div class={classes!("quantity", (scope.editable && cell.is_field()).then_some("typed"))} dir="ltr">{ cell::symbol(cell.quantity, locale) }{ scope.cell(id, locale) }{ cell::unit(cell.quantity, locale) }</div>
                </div>
            }
        }
        Control::Choice(choice) => {
            html! { <label class="control listed">{ caption(&choice.label) }{ list(choice, locale, run) }</label> }
        }
        Control::Tabs(choice) => {
            let tab = |(index, (name, effect)): (usize, (_, Effect))| {
                html! { <button aria-pressed={(choice.selected == Some(index)).to_string()} onclick={run.reform(move |_| effect.clone())}><bdi>{ locale.arg(&name) }</bdi></button> }
            };
            html! { <div class="tabs" role="group" aria-label={locale.text(&choice.label)}>{ for choice.options.into_iter().enumerate().map(tab) }</div> }
        }
        Control::Styles(offered, choice) => {
            let chosen = choice.selected.map(|index| offered[index]);
            let choose = Callback::from(move |style| {
                let options = offered.iter().zip(&choice.options).filter(|(other, _)| **other == style);
                options.for_each(|(_, (_, effect))| run.emit(effect.clone()))
            });
            style_cards(offered, chosen, &choose, locale)
        }
        Control::Folded(title, controls) => html! {
            <details class="options">
                <summary>{ locale.text(&title) }</summary>
                <div class="controls">{ for controls.into_iter().map(|control| html! { <ControlView {control} /> }) }</div>
            </details>
        },
        Control::Switch { label, on, toggle } => html! {
            <label class="switch"><input type="checkbox" role="switch" checked={on} onchange={run.reform(move |_| toggle.clone())} />{ locale.text(&label) }</label>
        },
        Control::Button(action) => html! {
            <button class={classes!("button", props.compact.then_some("small"))} onclick={run.reform(move |_| action.effect.clone())}>{ locale.text(&action.label) }</button>
        },
        Control::Name { label, text, rename } => {
            let onchange = move |event: Event| {
                report.set(workspace::edit(&|project| rename(project, &browser::value_of(&event))).err())
            };
            let value = locale.text(&text).replace(['\u{2068}', '\u{2069}'], "");
            html! { <label class="control">{ caption(&label) }<input type="text" dir="auto" maxlength="80" {value} {onchange} /></label> }
        }
        Control::Slider { label, name, value, most, plays } => {
            let oninput =
                move |event: InputEvent| Route::current().with(name, browser::value_of(&event)).replace();
            let slider = html! { <label class="control wide">{ caption(&label) }<input type="range" dir="ltr" min="0" max={most.to_string()} value={value.to_string()} aria-valuetext={locale.text(&label)} {oninput} /></label> };
            if plays {
                html! { <Player {name} {most}>{ slider }</Player> }
            } else {
                slider
            }
        }
        Control::Lookup { label, name, text } => {
            let onchange =
                move |event: Event| Route::current().with(name, browser::value_of(&event).trim()).replace();
            html! { <label class="control">{ caption(&label) }<input type="text" dir="auto" maxlength="80" value={text} {onchange} /></label> }
        }
        Control::Paste { label, paste } => {
            let oninput = move |event: InputEvent| {
                let text = browser::value_of(&event);
                report.set(
                    (!text.trim().is_empty()).then(|| apply_paste(&paste, &text, locale).err()).flatten(),
                );
            };
            html! { <label class="control wide">{ caption(&label) }<textarea rows="3" dir="ltr" placeholder="7-8  30\n8-18:30  65\n18:30-7  5" {oninput} /></label> }
        }
    };
    html! {
        <>
            { control }
            if let Some(cause) = &*refusal {
                <p class="remark refused" role="alert">{ locale.text(cause) }</p>
            }
        </>
    }
}

fn list(choice: Choice, locale: Locale, run: Callback<Effect>) -> Html {
    let options: Vec<Html> = choice
        .options
        .iter()
        .enumerate()
        .map(|(index, (name, _))| html! { <option value={index.to_string()}>{ locale.arg(name) }</option> })
        .collect();
    let onchange = Callback::from(move |value: String| {
        value
            .parse()
            .ok()
            .and_then(|index: usize| choice.options.get(index))
            .into_iter()
            .for_each(|(_, effect)| run.emit(effect.clone()))
    });
    html! {
        <Select value={choice.selected.map(|index| index.to_string()).unwrap_or_default()} {onchange}>
            <option value="" disabled=true hidden=true>{ locale.text(&msg!("lesson-own-choice")) }</option>
            { for options }
        </Select>
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct SelectProps {
    pub value: AttrValue,
    pub onchange: Callback<String>,
    pub children: Html,
}

/// A list that always shows `value`. The `selected` attribute is not heeded once a user has chosen.
#[component]
pub(crate) fn Select(props: &SelectProps) -> Html {
    let node = use_node_ref();
    let (list, value) = (node.clone(), props.value.clone());
    use_effect(move || {
        list.cast::<web_sys::HtmlSelectElement>().into_iter().for_each(|list| list.set_value(&value))
    });
    html! { <select ref={node} onchange={props.onchange.reform(|event: Event| browser::value_of(&event))}>{ props.children.clone() }</select> }
}
