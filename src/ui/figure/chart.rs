//! A chart, which the reader may drag where it has something to set.

use super::Props;
use crate::drawing::chart::{Frame, draw};
use crate::ui::hooks::use_locale;
use crate::ui::state::workspace;
use crate::worksheet::figure::Picture;
use web_sys::Element;
use yew::prelude::*;

#[component]
pub(super) fn ChartView(props: &Props) -> Html {
    let (locale, node) = (use_locale(), use_node_ref());
    // A drag keeps the scale that it began with, though the chart may rescale under it.
    let held = use_mut_ref(|| None::<Frame>);
    let Picture::Chart(chart) = &props.figure.picture else { return Html::default() };
    let Some(drawn) = draw(chart, (props.width.unwrap_or(320.0), props.most_height), locale) else {
        return Html::default();
    };
    let svg = Html::from_html_unchecked(drawn.svg.into());
    let Some(drag) = chart.drag.clone().filter(|_| !props.bare) else {
        return html! { <div class="chart">{ svg }</div> };
    };
    let on_pointer = {
        let node = node.clone();
        Callback::from(move |event: PointerEvent| {
            let Some(element) = node.cast::<Element>() else { return };
            match event.type_().as_str() {
                "pointerdown" => {
                    let _ = element.set_pointer_capture(event.pointer_id());
                    held.replace(Some(drawn.frame.clone()));
                    // A finger may be about to scroll the page, so it sets nothing until it moves sideways or lifts.
                    if event.pointer_type() == "touch" {
                        return;
                    }
                }
                "pointercancel" => drop(held.take()),
                _ => {}
            }
            let Some(frame) =
                (if event.type_() == "pointerup" { held.take() } else { held.borrow().clone() })
            else {
                return;
            };
            let area = element.get_bounding_client_rect();
            let values = frame.values_at(
                (f64::from(event.client_x()) - area.left(), f64::from(event.client_y()) - area.top()),
                (area.width(), area.height()),
            );
            let _ = workspace::edit(&|project| drag(project, values));
        })
    };
    html! {
        <div ref={node} class="chart draggable" onpointerdown={&on_pointer} onpointermove={&on_pointer} onpointerup={&on_pointer} onpointercancel={&on_pointer}>{ svg }</div>
    }
}
