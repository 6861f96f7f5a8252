//! A button that copies text, and says whether it could.

use crate::text::Message;
use crate::ui::{hooks::use_locale, icon::Icon};
use gloo::timers::future::TimeoutFuture;
use gloo::utils::{body, document, window};
use wasm_bindgen::prelude::*;
use web_sys::{HtmlElement, HtmlTextAreaElement};
use yew::prelude::*;

const COPY: Icon = Icon("M9 9h11v11H9zM5 15H4V4h11v1");
const DONE: Icon = Icon("M5 13l4 4L19 7");

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = document, js_name = execCommand)]
    fn exec_command(name: &str) -> Result<bool, JsValue>;
}

async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    (!clipboard.is_undefined()
        && wasm_bindgen_futures::JsFuture::from(clipboard.write_text(text)).await.is_ok())
        || copy_by_selecting(text).unwrap_or(false)
}

/// A classroom's own server is often plain http, where the clipboard has only this older way in.
fn copy_by_selecting(text: &str) -> Option<bool> {
    let (area, focused) = (
        document().create_element("textarea").ok()?.unchecked_into::<HtmlTextAreaElement>(),
        document().active_element(),
    );
    area.set_attribute("style", "position:fixed;top:0;opacity:0").ok()?;
    area.set_value(text);
    body().append_child(&area).ok()?;
    area.select();
    let copied = exec_command("copy").ok();
    area.remove();
    focused.into_iter().for_each(|focused| drop(focused.unchecked_into::<HtmlElement>().focus()));
    copied
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub label: Message,
    pub text: Callback<(), String>,
    /// Shows the label beside the icon.
    #[prop_or_default]
    pub worded: bool,
}

#[component]
pub(crate) fn CopyButton(props: &Props) -> Html {
    let (locale, copied) = (use_locale(), use_state_eq(|| None::<bool>));
    let (text, report) = (props.text.clone(), copied.setter());
    let onclick = move |_| {
        let (text, report) = (text.emit(()), report.clone());
        wasm_bindgen_futures::spawn_local(async move {
            report.set(Some(copy(&text).await));
            TimeoutFuture::new(3000).await;
            report.set(None);
        });
    };
    let label = locale.text(&props.label);
    let status = copied
        .map(|copied| locale.text(&if copied { msg!("export-copied") } else { msg!("export-not-copied") }));
    html! {
        <>
            <button class={if props.worded { "button primary" } else { "export" }} title={label.clone()} aria-label={label.clone()} {onclick}>
                { if *copied == Some(true) { DONE } else { COPY }.html() }{ for props.worded.then_some(label) }
            </button>
            <span class={if *copied == Some(false) { "remark refused" } else { "unseen" }} aria-live="polite">{ status }</span>
        </>
    }
}
