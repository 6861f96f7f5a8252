//! What holds for the whole project: how its demand is stated, its friction law and its stages.

use super::entry::{self, Props};
use crate::design::editing::{Basis, Extra, Value, read_number};
use crate::design::project::Law;
use crate::text::Message;
use crate::ui::hooks::{use_locale, use_workspace};
use crate::units::Dimension;
use yew::prelude::*;

fn captioned(props: Props) -> Html {
    entry::captioned(html! { <span>{ &props.label }</span> }, props)
}

fn choice<T: Copy + PartialEq>(all: &[T], title: fn(T) -> Message, chosen: T) -> Value {
    Value::Choice(
        all.iter().map(|&it| title(it)).collect(),
        all.iter().position(|&it| it == chosen).unwrap_or(0),
    )
}

fn chosen<T: Copy>(all: &[T], place: &str) -> T {
    all[place.parse().unwrap_or(0).min(all.len() - 1)]
}

#[component]
pub(super) fn Settings() -> Html {
    let (locale, open) = (use_locale(), use_workspace());
    let project = &open.design.project;
    let (basis, mut controls) = (project.basis(), Vec::new());
    if let Some(network) = &project.network {
        let laws = choice(&Law::ALL, Law::title, network.friction.law);
        controls.push(entry::setting(msg!("option-law"), laws, locale, |project, place| {
            project.network.get_or_insert_default().friction.law = chosen(&Law::ALL, place);
            Ok(())
        }));
        controls.push(entry::setting(
            msg!("editor-basis"),
            choice(&Basis::ALL, Basis::title, basis),
            locale,
            |project, place| project.set_basis(chosen(&Basis::ALL, place)),
        ));
        if network.spread_lps > 0.0 {
            let flow = Value::Text(locale.editable(network.spread_lps));
            let spread = entry::setting(
                msg!("editor-spread", unit = Dimension::Flow),
                flow,
                locale,
                move |project, text| {
                    project.network.get_or_insert_default().spread_lps = read_number(text, locale)?;
                    Ok(())
                },
            );
            controls.push(Props { is_number: true, keys: "decimal", ..spread });
        }
    }
    let switch = |extra: Extra| {
        captioned(entry::setting(extra.title(), Value::Flag(project.has(extra)), locale, move |it, _| {
            it.toggle(extra)
        }))
    };
    html! {
        <section class="card form">
            if project.network.is_some() {
                <div class="controls">{ for controls.into_iter().map(captioned) }</div>
                if project.demand.is_some() {
                    <p class="hint">{ locale.text(&msg!("editor-demand-hint")) }</p>
                }
            }
            <h2>{ locale.text(&msg!("editor-extras")) }</h2>
            <div class="controls">{ for Extra::ALL.map(switch) }</div>
        </section>
    }
}
