//! The run as a table, with a row for each hour.

use super::Look;
use super::findings::TRACE_M3;
use crate::design::day::Hour;
use crate::hydraulics::period::HOUR;
use crate::worksheet::block::*;
use crate::worksheet::stages::page_of;
use crate::worksheet::{Place, Quantity, Sheet, View, quantities as q};
use std::ops::Range;

const HOURS_ON_A_PAGE: usize = 7 * 24;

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
    let (readings, shown) =
        (readings(look), page_of(HOURS_ON_A_PAGE, sheet, view, "hours", look.setup.hours()));
    // A table for each day, since a phone cannot fold a longer one.
    for start in shown.clone().step_by(24) {
        let table = table(sheet, look, &readings, start..shown.end.min(start + 24));
        sheet.add_table(table);
    }
}

fn table(sheet: &mut Sheet, look: Look, readings: &[Reading], hours: Range<usize>) -> Table {
    let key = if hours.start == 0 { "day-hours".into() } else { format!("day-hours-from-{}", hours.start) };
    let title = match look.setup.hours() {
        ..=24 => msg!("day-hours-table"),
        _ => msg!("day-hours-from", time = look.clock(hours.start)),
    };
    let row = |number: usize| {
        let (hour, mut at) = (&look.record.hours[number], sheet.at(&Place::row(number, look.clock(number))));
        let cell = |(quantity, value): &Reading| {
            value(hour).map(|value| at.found(quantity, value, msg!("day-row-how")))
        };
        let mut row = Row::named(look.setup.time_of_day(number as u64 * HOUR), readings.iter().map(cell));
        row.entries.extend(hour.weakest.map(|weakest| Entry::name(look.node_name(weakest.node))));
        Row { tone: if number == look.hour { Tone::Water } else { Tone::Plain }, ..row }
    };
    let quantities = readings.iter().map(|it| it.0);
    let mut table = Table::of(&key, title, msg!("axis-hour"), quantities, hours.map(row).collect());
    table.columns.push(Column::Words(msg!("column-node")));
    table
}
