//! A button that runs a slider from where it stands to its end.

use crate::ui::hooks::use_locale;
use crate::ui::icon::Icon;
use crate::ui::route::Route;
use gloo::timers::callback::Interval;
use yew::prelude::*;

const STEP_MS: u32 = 600;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    /// The name of the `View` that the slider sets.
    pub name: &'static str,
    pub most: usize,
    pub children: Html,
}

#[component]
pub(super) fn Player(&Props { name, most, ref children }: &Props) -> Html {
    let (locale, is_playing) = (use_locale(), use_state_eq(|| false));
    let now = move || Route::current().view.number(name).unwrap_or(0);
    let go_to = move |value: usize| Route::current().with(name, value).replace();
    let stop = is_playing.setter();
    use_effect_with((*is_playing, most), move |&(is_playing, most)| {
        let step = move || {
            let next = (now() + 1).min(most);
            go_to(next);
            if next == most {
                stop.set(false);
            }
        };
        let ticking = is_playing.then(|| Interval::new(STEP_MS, step));
        || drop(ticking)
    });
    let (icon, label) =
        if *is_playing { (Icon::PAUSE, msg!("day-pause")) } else { (Icon::PLAY, msg!("day-play")) };
    let onclick = move |_| {
        if !*is_playing && now() >= most {
            go_to(0);
        }
        is_playing.set(!*is_playing);
    };
    html! {
        <div class="player">
            <button class="button primary" {onclick}>{ icon.html() }{ locale.text(&label) }</button>
            { children.clone() }
        </div>
    }
}
