//! The quiz's first page: every skill with its mastery, and the student's commonest mistakes.

use super::{at_level, fresh, fresh_exam, href, in_manner, manner};
use crate::quiz::{Kind, Level, Manner, Mistake};
use crate::text::{Arg, Message};
use crate::ui::assignment::OwnWork;
use crate::ui::hooks::{use_locale, use_route, use_title};
use crate::ui::{browser, practice::store};
use yew::prelude::*;

const MISTAKES_SHOWN: usize = 4;

#[component]
pub(super) fn Skills() -> Html {
    let (locale, view) = (use_locale(), use_route().view);
    let (level, chosen) = (Level::of(&view), Manner::read(&view).unwrap_or_default());
    use_title(msg!("nav-quiz"));
    let progress = store::PROGRESS.current();
    let is_erasing = use_state(|| false);
    let text = |message: Message| locale.text(&message);
    let skill = |&kind: &Kind| {
        let mastery = progress.mastery(kind);
        let status = mastery
            .map_or(msg!("quiz-untried"), |percent| msg!("quiz-mastery", percent = Arg::Fixed(percent, 0)));
        html! {
            <li><a class="skill card" href={fresh(kind, level)} data-kind={kind.slug()} style={format!("--mastery:{:.0}%", mastery.unwrap_or(0.0))}>
                <span class="emblem" dir="ltr" aria-hidden="true">{ kind.symbol() }</span>
                <b>{ text(kind.title()) }</b>
                <span class="mastery">{ text(status) }</span>
            </a></li>
        }
    };
    let group = |(title, kinds): (Message, &[Kind])| html! { <section><h2>{ text(title) }</h2><ul>{ for kinds.iter().map(&skill) }</ul></section> };
    let tab = |other: Level| {
        html! {
            <button aria-pressed={(other == level).to_string()} onclick={move |_| at_level(other).replace()}>{ text(other.title()) }</button>
        }
    };
    let mistake = |&(mistake, count): &(Mistake, usize)| {
        html! {
            <li class="card" data-mistake={mistake.slug()}>
                <b>{ text(mistake.name()) }</b><span class="count">{ text(msg!("quiz-times", count = count)) }</span><p>{ text(mistake.why()) }</p>
            </li>
        }
    };
    let mistakes = progress.commonest_mistakes();
    let ask = |to: bool, erases: bool| {
        let is_erasing = is_erasing.setter();
        Callback::from(move |_: MouseEvent| {
            if erases {
                store::PROGRESS.erase();
            }
            is_erasing.set(to);
            browser::focus(".keeping .ask");
        })
    };
    let save = |_| {
        store::PROGRESS
            .unreadable()
            .into_iter()
            .for_each(|text| browser::download("sabil-progress.json", "application/json", text.as_bytes()))
    };
    html! {
        <div class="page skills">
            <h1>{ text(msg!("nav-quiz")) }</h1>
            <p class="lead">{ text(msg!("quiz-lead")) }</p>
            if let Some(trouble) = store::PROGRESS.trouble() {
                <div class="notice tone-warn" role="alert">
                    <p>{ text(trouble) }</p>
                    if store::PROGRESS.unreadable().is_some() { <button class="button" onclick={save}>{ text(msg!("quiz-save-unreadable")) }</button> }
                </div>
            }
            <div class="actions">
                if let Some(query) = progress.unfinished() { <a class="button primary resume" href={href(query)}>{ text(msg!("quiz-resume")) }</a> }
                <a class="button primary weakest" href={fresh(progress.weakest(), level)}>{ text(msg!("quiz-weakest")) }</a>
                <a class="button exam" href={fresh_exam(level)}>{ text(msg!("quiz-exam")) }</a>
                <div class="tabs" role="group" aria-label={text(msg!("quiz-level"))}>{ for Level::ALL.map(tab) }</div>
            </div>
            { manner::chooser(chosen, Callback::from(move |other| in_manner(at_level(level), other).replace()), locale) }
            <div class="groups">{ for Kind::groups().map(group) }</div>
            <OwnWork />
            if !mistakes.is_empty() {
                <h2>{ text(msg!("quiz-commonest")) }</h2>
                <ol class="commonest">{ for mistakes.iter().take(MISTAKES_SHOWN).map(mistake) }</ol>
            }
            <div class="actions keeping">
                <p class="hint">{ text(msg!("quiz-kept-here")) }</p>
                <button class="button small ask" aria-expanded={is_erasing.to_string()} onclick={ask(!*is_erasing, false)}>{ text(msg!("quiz-erase")) }</button>
            </div>
            if *is_erasing {
                <div class="notice tone-bad" role="alert">
                    <p>{ text(msg!("quiz-erase-ask")) }</p>
                    <button class="button erase" onclick={ask(false, true)}>{ text(msg!("quiz-erase-yes")) }</button>
                    <button class="button" onclick={ask(false, false)}>{ text(msg!("quiz-erase-no")) }</button>
                </div>
            }
        </div>
    }
}
