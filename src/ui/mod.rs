//! The pages.

use yew::prelude::*;

#[component]
fn App() -> Html {
    html! { <main><h1>{ "Sabil" }</h1></main> }
}

pub(crate) fn start() {
    if let Some(root) = gloo::utils::document().get_element_by_id("app") {
        root.set_inner_html("");
        yew::Renderer::<App>::with_root(root).render();
    }
}
