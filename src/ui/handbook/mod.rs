//! The handbook.

use yew::prelude::*;

#[component]
pub(super) fn HandbookPage() -> Html {
    Html::default()
}
