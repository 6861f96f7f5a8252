//! The run as a table, with a row for each hour.

use super::Look;
use super::findings::TRACE_M3;
use crate::design::day::Hour;
use crate::worksheet::block::*;
use crate::worksheet::stages::page;
use crate::worksheet::{Place, Quantity, Sheet, View, quantities as q};

/// A column's quantity, and its value in an hour.
type Reading<'a> = (&'static Quantity, Box<dyn Fn(&Hour) -> Option<f64> + 'a>);

/// A column of nothing but zeros is left out.
fn readings(look: Look<'_>) -> Vec<Reading<'_>> {
    let mut readings: Vec<Reading> = vec![(&q::ASKED, Box::new(|hour| Some(hour.asked)))];
    let mut if_any: Vec<Reading> = vec![
        (&q::ASKED_BY_FIRE, Box::new(|hour| Some(hour.asked_by_fire))),
        (&q::UNDELIVERED, Box::new(|hour| Some(hour.undelivered))),
    ];
    if let Some(tank) = look.tank {
        if_any.push((&q::ENTERED, Box::new(move |hour| Some(hour.tanks[tank].entered))));
        if look.setup.own_tank.is_none() {
            if_any.push((&q::LEFT, Box::new(move |hour| Some(hour.tanks[tank].left))));
        }
        if_any.push((&q::SPILLED, Box::new(move |hour| Some(hour.tanks[tank].spilled))));
    }
    if_any.retain(|(_, value)| look.record.hours.iter().any(|hour| value(hour) > Some(TRACE_M3)));
    readings.append(&mut if_any);
    if let Some(tank) = look.tank {
        readings.push((&q::CONTENT, Box::new(move |hour| Some(hour.tanks[tank].content))));
        readings.push((&q::DEPTH_NOW, Box::new(move |hour| Some(hour.tanks[tank].depth_m))));
    }
    readings.push((&q::LOWEST_PRESSURE, Box::new(|hour| Some(hour.weakest?.pressure_m))));
    readings
}

pub(super) fn write(sheet: &mut Sheet, look: Look, view: &View) {
    sheet.add_section(msg!("day-hours"), msg!("day-hours-why"));
    let (readings, shown) = (readings(look), page(sheet, view, "hours", look.setup.hours()));
    let row = |number: usize| {
        let (hour, mut at) = (&look.record.hours[number], sheet.at(&Place::row(number, look.clock(number))));
        let cell = |(quantity, value): &Reading| {
            value(hour).map(|value| at.found(quantity, value, msg!("day-row-how")))
        };
        let mut row = Row::named(look.clock(number), readings.iter().map(cell));
        row.entries.extend(hour.weakest.map(|weakest| Entry::name(look.node_name(weakest.node))));
        Row { tone: if number == look.hour { Tone::Water } else { Tone::Plain }, ..row }
    };
    let rows = shown.map(row).collect();
    let mut table = Table::of(
        "day-hours",
        msg!("day-hours-table"),
        msg!("axis-hour"),
        readings.iter().map(|it| it.0),
        rows,
    );
    table.columns.push(Column::Words(msg!("column-node")));
    sheet.add_table(table);
}
