//! Projector mode.

use yew::prelude::*;

pub(super) fn start() {}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub stage: crate::design::project::Stage,
}

/// Is on every lesson page, and draws nothing until it is started.
#[component]
pub(super) fn Projector(_props: &Props) -> Html {
    Html::default()
}
