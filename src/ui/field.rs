//! A number field that takes effect as it is typed, and keeps text that it has to refuse.

use super::browser;
use super::hooks::use_locale;
use super::state::drafts;
use crate::design::Outcome;
use crate::text::{ClockTime, Locale, Message, ReadNumber};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    /// Unique on the page. A refused entry is remembered under it.
    pub name: AttrValue,
    pub label: AttrValue,
    /// `None` leaves the field empty.
    pub value: Option<f64>,
    /// Takes the number, or says why not.
    pub on_number: Callback<f64, Outcome<()>>,
    /// Shows the whole keyboard on a phone, whose number pad may have no minus.
    #[prop_or_default]
    pub signed: bool,
    /// Takes and shows 18:30 for 18.5.
    #[prop_or_default]
    pub is_hour: bool,
}

#[derive(Clone, Default, PartialEq)]
struct Typed {
    text: String,
    remark: Option<Message>,
    is_refused: bool,
}

fn read(text: &str, locale: Locale, is_hour: bool) -> Option<ReadNumber> {
    let time = ClockTime::read(text).filter(|_| is_hour);
    time.map(|time| ReadNumber { value: time.of_day(), ambiguous: false })
        .or_else(|| locale.read_number(text))
}

fn submit(text: String, locale: Locale, is_hour: bool, on_number: &Callback<f64, Outcome<()>>) -> Typed {
    let unreadable = || if text.trim().is_empty() { msg!("field-empty") } else { msg!("field-unreadable") };
    let outcome = read(&text, locale, is_hour)
        .ok_or_else(unreadable)
        .and_then(|number| on_number.emit(number.value).map(|()| number));
    let is_refused = outcome.is_err();
    let remark = outcome.map_or_else(Some, |number| {
        number.ambiguous.then(|| msg!("field-read-as", value = locale.editable(number.value)))
    });
    Typed { text, remark, is_refused }
}

#[component]
pub(crate) fn NumberField(props: &Props) -> Html {
    let (locale, is_hour) = (use_locale(), props.is_hour);
    let typed =
        use_state_eq(|| drafts::get(&props.name).map(|text| Typed { text, remark: None, is_refused: true }));
    // Erasing 300 passes through 30 and 3. If it ends in nothing usable, 300 is the last good value.
    let before_erasing = use_mut_ref(|| None);
    let (input, last_value) = (use_node_ref(), use_mut_ref(|| props.value));
    let enter: Rc<dyn Fn(String) -> bool> = {
        let (typed, name, on_number, is_optional) =
            (typed.setter(), props.name.clone(), props.on_number.clone(), props.value.is_none());
        Rc::new(move |text| {
            let entry = Some(submit(text, locale, is_hour, &on_number))
                .filter(|entry| !(is_optional && entry.text.is_empty()));
            let refused = entry.as_ref().filter(|entry| entry.is_refused).map(|entry| entry.text.clone());
            drafts::set(&name, refused.as_deref());
            typed.set(entry);
            refused.is_none()
        })
    };
    {
        // A refused entry is tried again after each change, which may have made it good. A value
        // that was set from elsewhere replaces the text.
        let (typed, enter, input, name, value) =
            (typed.clone(), enter.clone(), input.clone(), props.name.clone(), props.value);
        use_effect_with(props.on_number.clone(), move |_| {
            let is_focused = gloo::utils::document().active_element() == input.cast();
            let was_set_elsewhere = last_value.replace(value) != value && !is_focused;
            match &*typed {
                Some(entry) if entry.is_refused && !was_set_elsewhere => drop(enter(entry.text.clone())),
                Some(entry) if read(&entry.text, locale, is_hour).map(|number| number.value) != value => {
                    drafts::set(&name, None);
                    typed.set(None);
                }
                _ => {}
            }
        });
    }
    let oninput = {
        let (value, on_number) = (props.value, props.on_number.clone());
        move |event: InputEvent| {
            super::near::note_keystroke();
            let is_erasing = js_sys::Reflect::get(&event, &"inputType".into())
                .ok()
                .and_then(|kind| kind.as_string())
                .is_some_and(|kind| kind.starts_with("delete"));
            let earlier = before_erasing.take().or(value).filter(|_| is_erasing);
            *before_erasing.borrow_mut() = earlier;
            if !enter(browser::value_of(&event))
                && let Some(earlier) = earlier.filter(|&earlier| Some(earlier) != value)
            {
                let _ = on_number.emit(earlier);
            }
        }
    };
    let text = typed
        .as_ref()
        .map(|entry| entry.text.clone())
        .or(props.value.map(|value| if is_hour { locale.hour(value) } else { locale.editable(value) }))
        .unwrap_or_default();
    let is_refused = typed.as_ref().is_some_and(|entry| entry.is_refused);
    let remark = typed.as_ref().and_then(|entry| entry.remark.as_ref());
    let remark_id = remark.map(|_| AttrValue::from(format!("remark-{}", props.name.replace(' ', "_"))));
    html! {
        <>
            <input ref={input} class="number" type="text" dir="ltr" inputmode={if props.signed { "text" } else { "decimal" }} autocomplete="off" spellcheck="false"
                name={props.name.clone()} aria-label={props.label.clone()} aria-invalid={is_refused.then_some("true")} aria-describedby={remark_id.clone()}
                style={format!("--length:{}", text.chars().count().min(24))} value={text.clone()} {oninput} />
            if let Some(remark) = remark {
                <span id={remark_id} class={classes!("remark", is_refused.then_some("refused"))} role={if is_refused { "alert" } else { "status" }} dir={locale.language.direction()}>
                    { locale.text(remark) }
                </span>
            }
        </>
    }
}
