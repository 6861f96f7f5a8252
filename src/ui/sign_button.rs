//! The ± button of a field that may be negative. Some phones have no minus on their number pad.

use crate::text::{Locale, negated};
use yew::prelude::*;

/// `set` gets the field's `text` with its sign changed.
pub(super) fn sign_button(text: &str, set: Callback<String>, locale: Locale) -> Html {
    let changed = negated(text);
    html! {
        // It leaves the focus, and so a phone's keyboard, where they are.
        <button type="button" class="negate" tabindex="-1" aria-label={locale.text(&msg!("quiz-negate"))}
            onmousedown={|event: MouseEvent| event.prevent_default()} onclick={set.reform(move |_| changed.clone())}>{ "±" }</button>
    }
}
