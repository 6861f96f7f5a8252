//! Exports.

mod picture;

pub(crate) use picture::svg_text;

use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct FigureProps {
    /// The `<figure>` element.
    pub figure: NodeRef,
    pub name: &'static str,
}

#[component]
pub(super) fn FigureActions(_props: &FigureProps) -> Html {
    Html::default()
}

#[derive(PartialEq, Properties)]
pub(super) struct TableProps {
    pub table: std::rc::Rc<crate::worksheet::block::Table>,
}

#[component]
pub(super) fn TableActions(_props: &TableProps) -> Html {
    Html::default()
}
