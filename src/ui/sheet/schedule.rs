//! The pumping periods: a strip of 24 hours to tap, and their times to type.

use crate::design::storage::pumping_spans;
use crate::design::storage_edits::{periods_of, pumping_hours, unused_period};
use crate::ui::field::NumberField;
use crate::ui::hooks::{use_locale, use_workspace};
use crate::ui::icon::Icon;
use crate::ui::state::workspace;
use yew::prelude::*;

type Periods = Vec<(f64, f64)>;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub periods: Periods,
}

#[component]
pub(super) fn Schedule(props: &Props) -> Html {
    let (locale, open) = (use_locale(), use_workspace());
    // Periods that overlap, or none at all, stay here while the results keep the last good ones.
    let refused = use_state_eq(|| None::<Periods>);
    let forget = refused.setter();
    use_effect_with(props.periods.clone(), move |_| forget.set(None));
    let periods = refused.as_ref().unwrap_or(&props.periods).clone();
    let set = {
        let refused = refused.setter();
        Callback::from(move |periods: Periods| {
            let outcome = workspace::edit(&|project| {
                project.storage.iter_mut().for_each(|storage| storage.pumping = periods.clone())
            });
            refused.set(outcome.is_err().then_some(periods));
        })
    };
    let hours = pumping_hours(&periods);
    let hour = |hour: usize| {
        let toggled = move |_| periods_of(std::array::from_fn(|other| hours[other] != (other == hour)));
        let label = locale.text(&msg!("schedule-hour", from = hour, to = hour + 1));
        html! { <button aria-pressed={hours[hour].to_string()} aria-label={label} onclick={set.reform(toggled)}>{ locale.arg(&hour.into()) }</button> }
    };
    let period = |(place, &(from, to)): (usize, &(f64, f64))| {
        let end = |name: &str, label, value: f64, put: fn(&mut (f64, f64), f64)| {
            let (periods, set) = (periods.clone(), set.clone());
            let on_number = move |hour| {
                let mut periods = periods.clone();
                put(&mut periods[place], hour);
                set.emit(periods);
                Ok(())
            };
            let (name, label) = (format!("{}/pumping-{name}@{place}", open.id), locale.text(&label));
            html! { <span class="entry"><span>{ label.clone() }</span><NumberField {name} {label} value={Some(value)} {on_number} is_hour=true /></span> }
        };
        let without = [&periods[..place], &periods[place + 1..]].concat();
        html! {
            <li>
                { end("from", msg!("schedule-from"), from, |period, hour| period.0 = hour) }
                { end("to", msg!("schedule-to"), to, |period, hour| period.1 = hour) }
                <button class="icon-button" aria-label={locale.text(&msg!("schedule-remove"))} onclick={set.reform(move |_| without.clone())}>{ Icon::CLOSE.html() }</button>
            </li>
        }
    };
    let longer = [&periods[..], &[unused_period(hours)]].concat();
    html! {
        <div class="schedule">
            <div class="strip" dir="ltr" role="group" aria-label={locale.text(&msg!("schedule-strip"))}>{ for (0..24).map(hour) }</div>
            <ul class="periods">
                { for periods.iter().enumerate().map(period) }
                <li><button class="button small" onclick={set.reform(move |_| longer.clone())}>{ Icon::PLUS.html() }{ locale.text(&msg!("schedule-add")) }</button></li>
            </ul>
            if let Err(cause) = pumping_spans(&periods) {
                <div class="notice tone-bad" role="alert"><p>{ locale.text(&cause) }</p></div>
            }
        </div>
    }
}
