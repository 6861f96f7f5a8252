//! Chooses a set of variants. The choice lives in the address, as `set` and `count`.

use super::random_seed;
use crate::design::Outcome;
use crate::quiz::class_set::ClassSet;
use crate::quiz::{Kind, Level};
use crate::text::{Locale, Message, plain_digits};
use crate::ui::hooks::{use_locale, use_route};
use crate::ui::route::Route;
use crate::ui::{browser, choosers::tabs};
use yew::prelude::*;

const USUAL_COUNT: &str = "20";

thread_local! {
    /// Offered until the address names a set.
    static OFFERED: ClassSet = ClassSet::new(random_seed());
}

fn code(route: &Route) -> String {
    route.view.get("set").map_or_else(|| OFFERED.with(|set| set.code()), str::to_owned)
}

pub(super) fn chosen_set(route: &Route) -> Outcome<ClassSet> {
    ClassSet::read(&code(route))
}

/// 0 where it is not a whole number.
pub(super) fn chosen_count(route: &Route) -> usize {
    plain_digits(route.view.get("count").unwrap_or(USUAL_COUNT)).trim().parse().unwrap_or(0)
}

pub(super) fn choose(set: ClassSet) {
    Route::current().with("set", set.code()).replace();
}

pub(crate) fn kinds_and_level(set: ClassSet, choose: &Callback<ClassSet>, locale: Locale) -> Html {
    let kind = |&kind: &Kind| {
        html! {
            <label><input type="checkbox" name={kind.slug()} checked={set.has(kind)} onchange={choose.reform(move |_| set.toggled(kind))} />{ locale.text(&kind.title()) }</label>
        }
    };
    let group = |(title, kinds): (Message, &[Kind])| html! { <fieldset><legend>{ locale.text(&title) }</legend>{ for kinds.iter().map(&kind) }</fieldset> };
    let levels = Level::ALL.map(|level| (level.title(), level));
    html! {
        <>
            <div class="kinds">{ for Kind::groups().map(group) }</div>
            <div>{ tabs(&msg!("quiz-level"), levels, Some(set.level), &choose.reform(move |level| set.at(level)), locale) }</div>
        </>
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub count_label: Message,
    /// The number of names, where they decide the count.
    #[prop_or_default]
    pub named: Option<usize>,
    pub children: Html,
}

#[component]
pub(super) fn SetForm(props: &Props) -> Html {
    let (locale, route) = (use_locale(), use_route());
    let chosen = chosen_set(&route);
    let set = chosen.clone().unwrap_or_else(|_| OFFERED.with(|set| *set));
    let field = |name: &'static str, label: &Message, value: String, disabled: bool| {
        html! {
            <label class="control">
                <span>{ locale.text(label) }</span>
                <input type="text" dir="ltr" autocomplete="off" spellcheck="false" inputmode={(name == "count").then_some("numeric")} {name} {value} {disabled}
                    onchange={move |event: Event| Route::current().with(name, browser::value_of(&event)).replace()} />
            </label>
        }
    };
    let count = props
        .named
        .map_or_else(|| route.view.get("count").unwrap_or(USUAL_COUNT).to_owned(), |count| count.to_string());
    html! {
        <div class="set-form card stack no-print">
            { kinds_and_level(set, &Callback::from(choose), locale) }
            <div class="controls">
                { field("count", &props.count_label, count, props.named.is_some()) }
                { field("set", &msg!("class-code"), code(&route), false) }
                <button class="button redraw" onclick={move |_| choose(set.redrawn(random_seed()))}>{ locale.text(&msg!("class-new-code")) }</button>
            </div>
            { super::manner::chooser(set.manner, Callback::from(move |manner| choose(set.set_in(manner))), locale) }
            if let Err(cause) = &chosen { <p class="remark refused" role="alert">{ locale.text(cause) }</p> }
            <p class="hint">{ locale.text(&msg!("class-code-why")) }</p>
            { props.children.clone() }
        </div>
    }
}
