//! A tool's blocks, with fields that write to the address.

use crate::text::Locale;
use crate::tools::calculation::Input;
use crate::ui::field::NumberField;
use crate::ui::hooks::use_locale;
use crate::ui::route::Route;
use crate::ui::sheet::{ControlView, Scope, TableView, symbol, unit, use_scope};
use crate::worksheet::CellId;
use crate::worksheet::block::{Block, Control};
use std::rc::Rc;
use yew::prelude::*;

/// Gives the address at which the input has a new value.
pub(super) type Store = Rc<dyn Fn(&Input, f64) -> Route>;

pub(super) fn field(scope: &Scope, input: &Input, value: f64, store: Store, locale: Locale) -> Html {
    let (name, own) = (format!("tools/{}", input.name), input.clone());
    let on_number = move |value: f64| own.check(value).map(|()| store(&own, value).replace());
    html! {
        <span key={name.clone()} class={classes!("entry", scope.sources.contains(&input.cell).then_some("is-source"))}>
            <NumberField name={name.clone()} label={locale.text(&input.label)} value={Some(value)} {on_number} />
        </span>
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub inputs: Rc<[Input]>,
}

#[component]
pub(super) fn Working(props: &Props) -> Html {
    let (locale, scope) = (use_locale(), use_scope());
    let field_for = {
        let (inputs, scope) = (props.inputs.clone(), scope.clone());
        let store: Store = Rc::new(|input, value| Route::current().with(&input.name, value));
        Callback::from(move |cell: CellId| {
            let input = inputs.iter().find(|input| input.cell == cell)?;
            Some(field(&scope, input, scope.sheet[cell].value, store.clone(), locale))
        })
    };
    let control = |control: &Control| match *control {
        Control::Field(id) => {
            let cell = &scope.sheet[id];
            html! {
                <div class="control">
                    <span>{ locale.text(&cell.label()) }</span>
                    <div class="quantity typed" dir="ltr">{ symbol(cell.quantity, locale) }{ field_for.emit(id) }{ unit(cell.quantity, locale) }</div>
                </div>
            }
        }
        _ => html! { <ControlView control={control.clone()} /> },
    };
    // Keys keep a field in place, and in focus, when a notice above it comes or goes.
    let mut kinds = Vec::new();
    let block = |block: &Block| {
        let shown = match block {
            Block::Controls(list) => html! { <div class="controls">{ for list.iter().map(control) }</div> },
            Block::Table(table)
                if table.cells().any(|cell| props.inputs.iter().any(|input| input.cell == cell)) =>
            {
                html! { <TableView table={table.clone()} replace={field_for.clone()} /> }
            }
            _ => scope.block(block, locale),
        };
        let kind = std::mem::discriminant(block);
        kinds.push(kind);
        html! { <key={format!("{kind:?}{}", kinds.iter().filter(|&&other| other == kind).count())}>{ shown }</> }
    };
    html! { <div class="blocks">{ for scope.sheet.blocks.iter().map(block) }</div> }
}
