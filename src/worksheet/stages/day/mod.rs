//! The day's stage: the network and its tank hour by hour, what went wrong, and one hour's working.

mod charts;
pub(crate) mod drawings;
mod findings;
mod hours;
mod inputs;
mod step;

use super::pressures::LONGEST_LIST;
use crate::design::day::{Record, Setup, Snapshot};
use crate::design::project::Network;
use crate::design::{Design, Outcome};
use crate::hydraulics::period::HOUR;
use crate::text::{Arg, Message};
use crate::worksheet::block::*;
use crate::worksheet::{Sheet, View};
use std::rc::Rc;

/// Stands for an hour in the address.
const WORST: &str = "worst";

/// A day that has been run, and the place in it that the reader looks at.
#[derive(Clone, Copy)]
pub(crate) struct Look<'a> {
    design: &'a Design,
    network: &'a Network,
    pub setup: &'a Setup,
    pub record: &'a Record,
    /// Since the start.
    pub hour: usize,
    /// Its place among the run's tanks. `None` where there are only reservoirs.
    pub tank: Option<usize>,
    /// The drawings then show the worst time itself, and `hour` is next to it.
    is_at_worst: bool,
}

impl<'a> Look<'a> {
    /// At the start, and at the first tank.
    pub fn at(design: &'a Design) -> Outcome<Self> {
        let (network, setup, record) = (design.network()?, design.day_setup()?, design.day()?);
        let tank = (!setup.script.operation.tanks.is_empty()).then_some(0);
        Ok(Self { design, network, setup, record, hour: 0, tank, is_at_worst: false })
    }

    pub fn in_hour(self, hour: usize) -> Self {
        Self { hour: hour.min(self.setup.hours()), ..self }
    }

    pub fn at_worst(self) -> Self {
        self.record.hour_beside_worst().map_or(self, |hour| Self { hour, is_at_worst: true, ..self })
    }

    /// The time that the drawings show, and the network then.
    fn now(&self) -> (u64, &'a Snapshot) {
        match self.record.worst.filter(|_| self.is_at_worst) {
            Some(worst) => (worst.time_s, &self.record.at_worst),
            None => (self.hour as u64 * HOUR, &self.record.hours[self.hour].network),
        }
    }

    pub fn clock(&self, hour: usize) -> Arg {
        self.setup.clock(hour as u64 * HOUR)
    }

    pub fn node_name(&self, node: usize) -> String {
        self.design.name_in_run(node, true)
    }

    fn player(&self) -> Control {
        let label = msg!("day-time", time = self.setup.clock(self.now().0));
        Control::Slider { label, name: "hour", value: self.hour, most: self.setup.hours(), plays: true }
    }
}

pub(super) fn write(sheet: &mut Sheet, design: &Design, view: &View) -> Outcome<()> {
    let setup = design.day_setup()?;
    let Ok(look) = Look::at(design) else {
        // An input may be why the run failed.
        inputs::what_if(sheet, design, setup)?;
        inputs::options(sheet, design, setup)?;
        return design.day().map(drop);
    };
    let tanks: Vec<String> =
        setup.script.operation.tanks.iter().map(|tank| look.node_name(tank.node)).collect();
    let (tank, tank_chooser) =
        chosen(sheet, view, ("tank", msg!("day-tank")), &tanks.iter().collect::<Vec<_>>(), 0);
    let look = Look { tank: look.tank.and(Some(tank)), ..look }.in_hour(view.number("hour").unwrap_or(0));
    let look = if view.get("hour") == Some(WORST) { look.at_worst() } else { look };

    sheet.add_part("run", msg!("day-part-run"), None);
    let map = Rc::new(drawings::map(look)?);
    sheet.figure = Some(map.clone());
    sheet.add(Block::Beside(map));
    inputs::assumptions(sheet, design, setup)?;
    sheet.add(Block::Controls(
        [look.player()].into_iter().chain((tanks.len() > 1).then_some(tank_chooser)).collect(),
    ));
    drawings::tank(look).into_iter().for_each(|figure| sheet.add_figure(figure));
    inputs::what_if(sheet, design, setup)?;
    findings::write(sheet, look);
    inputs::options(sheet, design, setup)?;

    sheet.add_part("step", msg!("day-part-step"), None);
    let look = Look { is_at_worst: false, ..look };
    step::write(sheet, look)?;
    sheet.add_part("charts", msg!("day-part-charts"), None);
    charts::write(sheet, look, view);
    sheet.add_part("table", msg!("day-part-table"), None);
    hours::write(sheet, look, view);
    Ok(())
}

/// The place of the name that the address holds, and the control that changes it.
fn chosen(
    sheet: &mut Sheet,
    view: &View,
    (name, label): (&'static str, Message),
    names: &[&String],
    usual: usize,
) -> (usize, Control) {
    let wanted = view.get(name);
    let found = wanted.and_then(|wanted| names.iter().position(|other| *other == wanted));
    let place = found.unwrap_or(usual);
    if let (Some(wanted), None, Some(shown)) = (wanted, found, names.get(place)) {
        sheet.add_notice(Tone::Warn, msg!("day-unknown-name", name = wanted, shown = *shown));
    }
    if names.len() > LONGEST_LIST {
        return (place, Control::Lookup { label, name, text: wanted.unwrap_or(names[place]).to_owned() });
    }
    let options = names.iter().enumerate().map(|(other, &id)| (id, other == place, Effect::show(name, id)));
    (place, Control::Choice(Choice::new(label, options)))
}
