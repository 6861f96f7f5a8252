//! The editor.

use yew::prelude::*;

#[component]
pub(super) fn EditorPage() -> Html {
    Html::default()
}
