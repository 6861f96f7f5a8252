//! The tank-volume stage: V₁ by table and by drawing, a day in the tank, and the reserves.

use super::storage_inputs::{self, schedule_name};
use super::storage_table::{self, in_unit};
use super::{storage_charts, storage_reserves, tank_sketches};
use crate::design::periods::{between, end_on_clock};
use crate::design::project::{Stage, Storage, UseUnit};
use crate::design::storage::{Construction, Day, Obstacle, SCHEDULES, Volumes, percent_of};
use crate::design::{Design, Outcome};
use crate::text::{Arg, Message};
use crate::worksheet::block::*;
use crate::worksheet::{CellId, Item, List, Place, Section, Sheet, Subject, View, quantities as q};

pub(super) fn write(sheet: &mut Sheet, design: &Design, view: &View) -> Outcome<()> {
    let (storage, volumes) = (design.storage()?, design.volumes()?);
    let (max_day, controls) = maximum_day(sheet, design)?;
    sheet.add_part("use", msg!("storage-part-use"), None);
    sheet.add_section(msg!("storage-use"), msg!("storage-use-why"));
    storage_inputs::use_controls(sheet, design, controls)?;
    sheet
        .blocks
        .extend(max_day.filter(|&cell| sheet[cell].formula().is_some()).map(|cell| Block::Steps(vec![cell])));
    sheet.add_figure_beside(storage_charts::hourly(storage, &volumes.day));
    sheet.blocks.extend(storage_inputs::stray_sum_notice(storage));
    sheet.add_section(msg!("storage-pumping"), msg!("storage-pumping-why"));
    storage_inputs::pumping_controls(sheet, storage);

    let written = storage_table::write(sheet, storage, &volumes.day, max_day, design.notation());
    let mut steps = vec![written.surplus, written.deficit, written.balancing];
    steps.extend(max_day.filter(|_| storage.is_worked_in_percent()).map(|max_day| {
        sheet.whole().derive(&q::BALANCING_VOLUME, percent_of(written.balancing.expr(), max_day.expr()))
    }));
    let balancing = steps[steps.len() - 1];
    sheet.add_part("table", msg!("storage-part-table"), None);
    sheet.add_section(msg!("storage-by-table"), msg!("storage-by-table-why"));
    sheet.add(Block::Steps(vec![written.rate]));
    sheet.add_table(Table { paste: Some(storage_inputs::paste_uses(design)?), ..written.table });
    sheet.add(Block::Steps(steps));

    sheet.add_part("drawing", msg!("storage-part-drawing"), Some("draw"));
    by_drawing(sheet, storage, &volumes.day, view);
    let hour = view
        .number("hour")
        .or(volumes.day.fullest.map(|slot| end_on_clock(volumes.day.slots[slot].to) as usize))
        .unwrap_or(0)
        .min(24);
    sheet.add_part("day", msg!("storage-part-day"), Some("hour"));
    sheet.add_section(msg!("storage-day"), msg!("storage-day-why"));
    sheet.add(Block::Controls(vec![Control::Slider {
        label: msg!("storage-hour", hour = hour),
        name: "hour",
        value: hour,
        most: 24,
        plays: false,
    }]));
    sheet.add_figure_beside(tank_sketches::at_hour(volumes, volumes.day.mark_of(hour as f64)));
    compare_schedules(sheet, design, storage, volumes)?;
    sheet.add_part("total", msg!("storage-part-total"), None);
    storage_reserves::write(sheet, design, balancing, max_day.unwrap_or(written.total))
}

/// Q_d,max with its controls, where the use is in percent of it.
fn maximum_day(sheet: &mut Sheet, design: &Design) -> Outcome<(Option<CellId>, Vec<Control>)> {
    let storage = design.storage()?;
    let mut whole = sheet.whole();
    let (cell, field) = match (
        storage.unit,
        design.demand_flows(),
        design.project.demand.as_ref().and_then(|demand| demand.peak.day_factor()),
    ) {
        (UseUnit::CubicMetresPerHour | UseUnit::CubicMetres, ..) => return Ok((None, Vec::new())),
        (_, Some(_), Some(day_factor)) => {
            whole.carry(&q::DAY_FACTOR, day_factor, Stage::PeakFlow);
            (whole.carry(&q::MAX_DAY, design.day_volumes()?.0, Stage::PeakFlow), None)
        }
        (_, Some(flows), _) => {
            let factor = whole.input(&q::DAY_FACTOR, storage.day_factor, |project| {
                Some(&mut project.storage.as_mut()?.day_factor)
            });
            let average = sheet.at(&Place::default().within(Section::Demand)).carry(
                &q::AVERAGE_DAY,
                flows.average_day_m3,
                Stage::PeakFlow,
            );
            (sheet.whole().derive(&q::MAX_DAY, factor * average), Some(factor))
        }
        (_, None, _) => (
            whole.input(&q::MAX_DAY, storage.max_day_m3, |project| {
                Some(&mut project.storage.as_mut()?.max_day_m3)
            }),
            None,
        ),
    };
    Ok((Some(cell), vec![Control::Field(field.unwrap_or(cell))]))
}

fn by_drawing(sheet: &mut Sheet, storage: &Storage, day: &Day, view: &View) {
    let last = storage_charts::CONSTRUCTION_STEPS;
    let step = view.number("draw").unwrap_or(last).clamp(1, last);
    let construction = day.construction();
    sheet.add_section(msg!("storage-by-drawing"), msg!("storage-by-drawing-why"));
    if let Construction::General(obstacle) = construction {
        sheet.add_notice(
            Tone::Water,
            match obstacle {
                Obstacle::SeveralPeriods => msg!("drawing-several-periods"),
                Obstacle::OverStart => msg!("drawing-over-start", start = start_in_words(day)),
                Obstacle::UseExceedsPumping { from, to } => between(msg!("drawing-use-exceeds"), from, to),
            },
        );
    }
    let go = |to: usize| (to != step && (1..=last).contains(&to)).then(|| Effect::show("draw", to));
    sheet.add(Block::Stepper(Stepper {
        position: msg!("drawing-position", step = step, steps = last),
        strides: vec![
            (Stride::First, msg!("drawing-start"), go(1)),
            (Stride::Back, msg!("drawing-back"), go(step - 1)),
            (Stride::On, msg!("drawing-on"), go(step + 1)),
            (Stride::Last, msg!("step-end"), go(last)),
        ],
    }));

    sheet.add(Block::Prose(instruction(day, step)));

    sheet.add_figure_beside(storage_charts::cumulative(storage, day, step));

    // The gaps are read between the two curves, not taken from the table.
    let decimals = in_unit(storage, &q::DRAWN_PERCENT, &q::DRAWN_VOLUME).decimals;
    let (low, high) = storage_charts::gap_hours(day);
    let [used_so_far, pumped_so_far, alpha, beta] = match storage.is_worked_in_percent() {
        true => [&q::CUMULATIVE_USE, &q::CUMULATIVE_PUMPING, &q::GAP_ALPHA, &q::GAP_BETA],
        false => q::DRAWN_AS_VOLUMES.each_ref(),
    };
    let mut curves_at = |key: &'static str, hour: f64| {
        let ((used, pumped), mut at) = (
            day.totals_at(hour),
            sheet.at(&Place::new(
                Item::Fixed(key),
                msg!("storage-hour", hour = Arg::Hour(end_on_clock(hour))),
            )),
        );
        (
            at.found(used_so_far, used, msg!("drawing-read-how")),
            at.found(pumped_so_far, pumped, msg!("drawing-read-how")),
        )
    };
    let (low, high) = (curves_at("low", low), curves_at("high", high));
    let mut whole = sheet.whole();
    let (alpha, beta) = (whole.derive(alpha, low.0 - low.1), whole.derive(beta, high.1 - high.0));
    let drawn = whole.derive(in_unit(storage, &q::DRAWN_PERCENT, &q::DRAWN_VOLUME), alpha + beta);
    [low.0, low.1, high.0, high.1, alpha, beta].into_iter().for_each(|cell| sheet[cell].decimals = decimals);
    sheet.add(Block::Steps(vec![alpha, beta, drawn]));
}

fn start_in_words(day: &Day) -> Message {
    if day.start() == 0.0 {
        msg!("storage-midnight")
    } else {
        msg!("storage-that-hour", hour = Arg::Hour(day.start()))
    }
}

fn instruction(day: &Day, step: usize) -> Message {
    let at = |mark: f64| Arg::Hour(end_on_clock(mark));
    match (step, day.construction()) {
        (1, _) => msg!("drawing-use-curve", start = start_in_words(day)),
        (2, _) => msg!("drawing-pump-line"),
        (3, Construction::Parallels) => msg!("drawing-parallels"),
        (_, Construction::Parallels) => msg!("drawing-between-parallels"),
        (3, Construction::Gaps { start, .. }) => {
            msg!("drawing-alpha", hour = at(start), start = start_in_words(day))
        }
        (_, Construction::Gaps { end, .. }) => {
            msg!("drawing-beta", hour = at(end), start = start_in_words(day))
        }
        (3, Construction::General(_)) => msg!("drawing-widest-gaps"),
        (_, Construction::General(_)) => msg!("drawing-lifted-line"),
    }
}

fn compare_schedules(
    sheet: &mut Sheet,
    design: &Design,
    storage: &Storage,
    volumes: &Volumes,
) -> Outcome<()> {
    let own = (!SCHEDULES.contains(&&storage.pumping[..])).then_some(&storage.pumping[..]);
    let (mut rows, mut days) = (Vec::new(), Vec::new());
    let quantities = [
        in_unit(storage, &q::SURPLUS_PERCENT, &q::SURPLUS),
        in_unit(storage, &q::DEFICIT_PERCENT, &q::DEFICIT),
    ];
    for (number, periods) in SCHEDULES.into_iter().chain(own).enumerate() {
        let day = design.day_with(periods)?;
        let mut at = sheet.at(&Place::new(Item::Listed(List::Schedules, number), schedule_name(periods)));
        let rate = at.found(
            &q::PUMP_RATE,
            day.total * volumes.scale_m3 / day.pumping_hours,
            msg!("storage-compared-how"),
        );
        let (surplus, deficit) = (
            at.found(quantities[0], day.surplus(), msg!("storage-compared-how")),
            at.found(quantities[1], day.deficit(), msg!("storage-compared-how")),
        );
        let volume = at.derive(
            &q::BALANCING_VOLUME,
            if storage.is_worked_in_percent() {
                percent_of(surplus + deficit, volumes.max_day_m3.into())
            } else {
                surplus + deficit
            },
        );
        let tone = if periods == storage.pumping { Tone::Water } else { Tone::Plain };
        rows.push(Row {
            tone,
            ..Row::new(
                Subject::None,
                vec![
                    Entry::name(schedule_name(periods)),
                    rate.into(),
                    surplus.into(),
                    deficit.into(),
                    volume.into(),
                ],
            )
        });
        days.push((schedule_name(periods), day.balancing_volume() * volumes.scale_m3, tone));
    }
    sheet.add_section(msg!("storage-compare"), msg!("storage-compare-why"));
    sheet.add_figure_beside(tank_sketches::side_by_side(days));
    let columns = vec![
        Column::Words(msg!("storage-pumping")),
        Column::Of(&q::PUMP_RATE),
        Column::Of(quantities[0]),
        Column::Of(quantities[1]),
        Column::Of(&q::BALANCING_VOLUME),
    ];
    sheet.add_table(Table::new("schedules", msg!("storage-compare-table"), columns, rows));
    Ok(())
}
