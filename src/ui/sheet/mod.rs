//! Shows a worksheet. `SheetScope` makes everything inside it answer to a tap or a pointer.

mod blocks;
pub(crate) mod cell;
mod cell_field;
mod controls;
mod explanation;
mod folding;
mod lesson_table;
mod player;
mod practising;
mod schedule;
mod sizing;
mod statement;
mod stretch;
mod table;
mod use_periods;

pub(crate) use blocks::Blocks;
pub(crate) use cell::{math, symbol, symbol_beside, unit, veiled};
pub(crate) use controls::{ControlView, Select};
pub(crate) use statement::statement;
pub(crate) use stretch::Stretches;
pub(crate) use table::TableView;

use super::browser;
use super::hooks::use_workspace;
use super::route::Route;
use super::state::workspace;
use crate::design::Outcome;
use crate::quiz::Exercise;
use crate::worksheet::block::Effect;
use crate::worksheet::{CellId, Sheet, Subject};
use practising::Practice;
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub(crate) struct Scope {
    pub sheet: Rc<Sheet>,
    /// A part that is far from the screen may still show an older sheet, but edits this one.
    pub newest: cell_field::NewestSheet,
    /// Whether inputs are fields, controls are shown and tables offer practice.
    pub editable: bool,
    /// Whether a tap on a number opens its working.
    pub explains: bool,
    /// Starts the names of the fields, so that their drafts stay with their project.
    pub owner: Rc<str>,
    pub selected: Option<CellId>,
    /// The cells that the selected one's formula names.
    pub sources: Rc<[CellId]>,
    pub practice: Option<Rc<Practice>>,
    /// Takes the key of the table to practise.
    pub practise: Option<UseStateSetter<Option<String>>>,
}

#[hook]
pub(crate) fn use_scope() -> Scope {
    use_context::<Scope>().expect("sheets are shown within a SheetScope")
}

/// The value of `data-subject`, which ties rows to the parts of the drawing.
pub(crate) fn subject_name(subject: Subject) -> Option<String> {
    match subject {
        Subject::None => None,
        Subject::Node(node) => Some(format!("node-{node}")),
        Subject::Pipe(pipe) => Some(format!("pipe-{pipe}")),
        Subject::Loop(number) => Some(format!("loop-{number}")),
    }
}

pub(crate) fn perform(effect: &Effect) -> Outcome<()> {
    match effect {
        Effect::Edit(change) => return workspace::edit(&**change),
        Effect::Show(names) => {
            names.iter().fold(Route::current(), |route, (name, value)| route.with(name, value)).replace()
        }
        Effect::Both(both) => return perform(&both.0).and_then(|()| perform(&both.1)),
        Effect::LookAtDrawing => browser::bring_into_view(".beside"),
        Effect::Go(stage) => {
            workspace::current().into_iter().for_each(|open| Route::lesson(&open.id, Some(*stage)).go())
        }
    }
    Ok(())
}

fn keep_clear_of_explanation(number: &Element) {
    let Ok(Some(panel)) = gloo::utils::document().query_selector(".explanation") else { return };
    let (number, panel) = (number.get_bounding_client_rect(), panel.get_bounding_client_rect());
    let overlap = number.bottom() + number.height() - panel.top();
    if overlap > 0.0 && number.right() > panel.left() && number.left() < panel.right() {
        gloo::utils::window().scroll_by_with_x_and_y(0.0, overlap);
    }
}

/// Lighting goes straight to the page, since redrawing at each move of the pointer would be slow.
pub(crate) fn light(root: &Element, subject: Option<String>) {
    if root.get_attribute("data-lighting") == subject {
        return;
    }
    for element in browser::all_within(root, "[data-lit]") {
        let _ = element.remove_attribute("data-lit");
    }
    let _ = root.remove_attribute("data-lighting");
    if let Some(subject) = subject {
        let _ = root.set_attribute("data-lighting", &subject);
        for element in browser::all_within(root, &format!("[data-subject=\"{subject}\"]")) {
            let _ = element.set_attribute("data-lit", "");
        }
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub sheet: Rc<Sheet>,
    /// For a sheet of the open project.
    #[prop_or_default]
    pub editable: bool,
    #[prop_or(true)]
    pub explains: bool,
    #[prop_or_default]
    pub class: Classes,
    pub children: Html,
}

#[component]
pub(crate) fn SheetScope(props: &Props) -> Html {
    let (root, open) = (use_node_ref(), use_workspace());
    // By key, which outlives the sheet when an input changes.
    let chosen = use_state_eq(|| None::<String>);
    let opener = use_mut_ref(|| None::<web_sys::HtmlElement>);
    let practised = use_state_eq(|| None::<String>);
    let practice = use_memo((props.sheet.clone(), (*practised).clone()), |(sheet, key)| {
        let table = sheet.tables().find(|table| Some(&table.key) == key.as_ref())?;
        let exercise = Exercise::of_table(sheet.clone(), table.clone(), &open.design);
        Some(Rc::new(Practice { table: table.key.clone(), exercise: Rc::new(exercise) }))
    });
    let selected = chosen.as_ref().filter(|_| practice.is_none()).and_then(|key| props.sheet.with_key(key));
    let sources = selected
        .and_then(|cell| props.sheet[cell].formula())
        .map(|formula| formula.sources())
        .unwrap_or_default();
    let newest = (*use_memo((), |_| cell_field::NewestSheet::default())).clone();
    newest.set(props.sheet.clone());
    let scope = Scope {
        newest,
        sheet: props.sheet.clone(),
        editable: props.editable,
        explains: props.explains && practice.is_none(),
        owner: open.id,
        selected,
        sources: sources.into(),
        practice: (*practice).clone(),
        practise: Some(practised.setter()),
    };

    let close = {
        let (chosen, opener) = (chosen.setter(), opener.clone());
        Callback::from(move |()| {
            chosen.set(None);
            opener.take().into_iter().for_each(|opener| drop(opener.focus()));
        })
    };
    let tapped = opener.clone();
    use_effect_with((*chosen).clone(), move |chosen| {
        tapped
            .borrow()
            .iter()
            .filter(|_| chosen.is_some())
            .for_each(|number| keep_clear_of_explanation(number));
    });
    let onclick = {
        let chosen = chosen.clone();
        move |event: MouseEvent| {
            let Some(button) = browser::closest(&event, "button[data-cell]") else { return };
            chosen.set(button.get_attribute("data-cell").filter(|key| Some(key) != chosen.as_ref()));
            if browser::closest(&event, ".explanation").is_none() {
                opener.replace(wasm_bindgen::JsCast::dyn_into(button).ok());
            }
        }
    };
    let onkeydown = {
        let close = close.clone();
        move |event: KeyboardEvent| {
            if event.key() == "Escape" && selected.is_some() {
                event.stop_propagation();
                close.emit(());
            }
        }
    };
    let point = {
        let root = root.clone();
        Callback::from(move |event: Event| {
            let subject = browser::closest(&event, "[data-subject]")
                .and_then(|part| part.get_attribute("data-subject"));
            root.cast::<Element>().into_iter().for_each(|root| light(&root, subject.clone()));
        })
    };
    html! {
        <ContextProvider<Scope> context={scope}>
            <div ref={root} class={classes!("sheet", props.class.clone(), selected.map(|_| "explaining"))} {onclick} {onkeydown}
                onpointerover={point.reform(|event: PointerEvent| event.into())} onfocusin={point.reform(|event: FocusEvent| event.into())}>
                { props.children.clone() }
                if let Some(cell) = selected {
                    <explanation::Explanation {cell} {close} />
                }
            </div>
        </ContextProvider<Scope>>
    }
}
