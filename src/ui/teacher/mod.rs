//! For teachers.

use yew::prelude::*;

#[component]
pub(super) fn TeacherPage() -> Html {
    Html::default()
}

#[component]
pub(super) fn OpenLinkPage() -> Html {
    Html::default()
}
