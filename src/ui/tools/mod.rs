//! The pipe tools.

use yew::prelude::*;

#[component]
pub(super) fn ToolsPage() -> Html {
    Html::default()
}

/// Where the nomograph shows this cell, if it is a Hazen-Williams slope.
pub(super) fn nomograph_route(
    _sheet: &crate::worksheet::Sheet,
    _cell: crate::worksheet::CellId,
) -> Option<super::route::Route> {
    None
}
