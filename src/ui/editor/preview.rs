//! Each column of the tables in a file: its heading, its first values, and lists for its meaning and unit.

use crate::files::import::Report;
use crate::files::tables::{Column, Correction, FoundTable, Kind, Meaning};
use crate::text::{Locale, Message};
use crate::ui::sheet::Select;
use crate::units::Unit;
use yew::prelude::*;

pub(super) struct Preview<'a> {
    pub report: &'a Report,
    /// Made since the files were last read. The lists show them already.
    pub awaited: &'a [Correction],
    pub correct: Callback<Correction>,
    pub locale: Locale,
}

impl Preview<'_> {
    /// Each option is a name and what choosing it corrects.
    fn list(&self, label: Message, options: Vec<(Message, Correction)>, present: Option<Correction>) -> Html {
        let place_of = |wanted: &Correction| options.iter().position(|(_, option)| option == wanted);
        let shown = self.awaited.iter().rev().chain(&present).find_map(place_of);
        let names: Vec<String> = options.iter().map(|(name, _)| self.locale.text(name)).collect();
        let correct = self.correct.clone();
        let onchange = move |place: String| {
            place
                .parse()
                .ok()
                .and_then(|place: usize| options.get(place))
                .into_iter()
                .for_each(|(_, it)| correct.emit(*it))
        };
        html! {
            <label>
                <span class="unseen">{ self.locale.text(&label) }</span>
                <Select value={shown.map(|place| place.to_string()).unwrap_or_default()} {onchange}>
                    for (place, name) in names.into_iter().enumerate() { <option value={place.to_string()}>{ name }</option> }
                </Select>
            </label>
        }
    }

    fn column_lists(&self, table: usize, kind: Kind, of: &Column) -> Html {
        let column = of.index;
        let mean = |meaning| Correction::Meaning { table, column, meaning };
        let named = kind.meanings().iter().map(|&meaning| (meaning.name(), mean(Some(meaning))));
        let meanings = [(msg!("import-not-used"), mean(None))].into_iter().chain(named).collect();
        let measure = |unit: Unit| Correction::Unit { table, column, unit };
        let units = of.meaning.map(Meaning::units).filter(|units| units.len() > 1);
        let units = units.map(|units| units.iter().map(|&unit| (unit.name(), measure(unit))).collect());
        html! {
            <span class="lists">
                { self.list(msg!("import-meaning-of", heading = &of.heading), meanings, Some(mean(of.meaning))) }
                { units.map(|units| self.list(msg!("import-unit-of", heading = &of.heading), units, of.unit.map(measure))) }
            </span>
        }
    }

    /// The guesses that may be wrong.
    pub fn doubts(&self) -> Html {
        let doubts = &self.report.remarks.doubts;
        html! {
            if !doubts.is_empty() {
                <div class="notice remarks tone-warn doubts" role="status">
                    <p><b>{ self.locale.text(&msg!("import-check-first")) }</b></p>
                    <ul>for doubt in doubts { <li>{ self.locale.text(doubt) }</li> }</ul>
                    if self.report.tables.iter().any(|table| table.columns.iter().any(|column| column.is_doubtful)) {
                        <p>{ self.locale.text(&msg!("import-correct-below")) }</p>
                    }
                </div>
            }
        }
    }

    fn table(&self, table: usize, found: &FoundTable) -> Html {
        let title =
            self.locale.text(&msg!("import-table", place = found.place.clone(), rows = found.row_count));
        let of_kind = |kind| Correction::Kind { table, kind };
        let kinds = Kind::ALL.map(|kind| (kind.name(), of_kind(kind))).to_vec();
        let row = |(place, column): (usize, &Column)| {
            let values = found.first_rows.iter().map(|row| &row[place]).filter(|value| !value.is_empty());
            html! {
                <tr key={column.index} class={classes!(column.meaning.is_none().then_some("unused"), column.is_doubtful.then_some("doubtful"))}>
                    <th scope="row">
                        <bdi>{ &column.heading }</bdi>
                        if column.is_doubtful { <span class="verdict tone-warn">{ self.locale.text(&msg!("import-guess")) }</span> }
                    </th>
                    <td class="samples">for value in values { <bdi>{ value }</bdi> }</td>
                    <td>{ self.column_lists(table, found.kind, column) }</td>
                </tr>
            }
        };
        html! {
            <section key={table} class="table-card found">
                <div class="table-head">
                    <h2 class="table-title">{ &title }</h2>
                    { self.list(msg!("import-kind-of", place = found.place.clone()), kinds, Some(of_kind(found.kind))) }
                </div>
                <table aria-label={title}><tbody>{ for found.columns.iter().enumerate().map(row) }</tbody></table>
            </section>
        }
    }

    pub fn tables(&self) -> Html {
        html! {
            <>
                <>{ for self.report.tables.iter().enumerate().map(|(table, found)| self.table(table, found)) }</>
                if let Some(delimiter) = self.report.delimiter {
                    <p class="hint">{ self.locale.text(&msg!("import-delimiter", delimiter = delimiter.name())) }</p>
                }
            </>
        }
    }
}
