//! Practice on a lesson's table.

use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub table: std::rc::Rc<crate::worksheet::block::Table>,
    /// The switch that leaves practice.
    pub actions: Html,
}

#[component]
pub(super) fn PracticeTable(props: &Props) -> Html {
    html! { <super::sheet::TableView table={props.table.clone()} actions={props.actions.clone()} /> }
}
