//! Pipes, pumps and valves, and what opening, closing or setting one does.

use super::adjustments::{Action, Adjustable, Kind, ValveType};
use super::draft::Draft;
use super::options::Formula;
use super::rows::Row;
use crate::files::MOST_LINKS;
use crate::hydraulics::gradient::{Device, Friction, Link};
use crate::hydraulics::si;
use crate::text::Message;

const VALVE_TYPES: &[(&str, ValveType)] = &[
    ("PRV", ValveType::Reducing),
    ("PSV", ValveType::Sustaining),
    ("PBV", ValveType::Breaking),
    ("FCV", ValveType::FlowControl),
    ("TCV", ValveType::Throttle),
    ("GPV", ValveType::GeneralPurpose),
    ("PCV", ValveType::Positional),
];

const DEVICE_DIAMETER_MM: f64 = 300.0;

impl<'a> Draft<'a> {
    /// Adds the row's link, with no length and no friction yet.
    fn add_link(&mut self, row: &Row<'a>, diameter_mm: f64) -> Result<usize, Message> {
        let (from, to, index) = (self.node(row, 1)?, self.node(row, 2)?, self.network.link_ids.len());
        if index >= MOST_LINKS {
            return Err(msg!("inp-too-many-links", most = MOST_LINKS));
        }
        if self.link_index.insert(row.field(0), index as u32).is_some() {
            return Err(msg!("inp-duplicate-link", id = row.quote(0)));
        }
        if from == to {
            return Err(msg!("inp-same-ends", id = row.quote(0)));
        }
        self.network.link_ids.push(row.field(0).to_owned());
        let friction = Friction::Power { k: 0.0, exponent: 2.0 };
        let link = Link {
            from,
            to,
            length_m: 0.0,
            diameter_mm,
            friction,
            minor_loss: 0.0,
            closed: false,
            device: None,
        };
        self.network.model.links.push(link);
        Ok(index)
    }

    pub fn read_pipe(&mut self, row: &Row<'a>) -> Result<(), Message> {
        row.require(6, || msg!("inp-pipe-columns"))?;
        let index =
            self.add_link(row, row.positive(4, || msg!("inp-diameter"))? * self.options.diameter())?;
        let link = &mut self.network.model.links[index];
        link.length_m = row.positive(3, || msg!("inp-length"))? * self.options.length();
        link.friction = self.options.friction(match self.options.formula {
            Formula::DarcyWeisbach => row.not_negative(5)?,
            _ => row.positive(5, || msg!("inp-roughness"))?,
        });
        // The status may stand in the place of the minor loss.
        let status = if row.field(6).starts_with(|c: char| c.is_ascii_alphabetic()) { 6 } else { 7 };
        if status == 7 && row.fields.len() > 6 {
            link.minor_loss = row.not_negative(6)?;
        }
        if status < row.fields.len() {
            let choices = [("OPEN", (false, false)), ("CLOSED", (true, false)), ("CV", (false, true))];
            let (closed, one_way) = row.choice(status, &choices)?;
            (link.closed, link.device) = (closed, one_way.then_some(Device::CheckValve));
        }
        Ok(())
    }

    pub fn read_pump(&mut self, row: &Row<'a>) -> Result<(), Message> {
        row.require(5, || msg!("inp-pump-columns"))?;
        let link = self.add_link(row, DEVICE_DIAMETER_MM)?;
        let (mut device, mut power_kw, mut speed, mut pattern_speed) = (None, 0.0, 1.0, None);
        for key in (3..row.fields.len()).step_by(2) {
            match () {
                () if row.is(key, "HEAD") => {
                    let curve = self.curve(row, key + 1, (self.options.flow, self.options.length()))?;
                    device = Some(Device::Pump { curve, speed: 1.0 });
                }
                () if row.is(key, "POWE") => {
                    power_kw = row.positive(key + 1, || msg!("inp-power"))? * self.options.power();
                    device = Some(Device::ConstantPowerPump { power_kw });
                }
                () if row.is(key, "SPEE") => speed = row.not_negative(key + 1)?,
                () if row.is(key, "PATT") => pattern_speed = self.pattern_factor(row, key + 1)?,
                () => return Err(row.unexpected(key, vec!["HEAD", "POWER", "SPEED", "PATTERN"])),
            }
        }
        let device = device.ok_or_else(|| msg!("inp-short-row", columns = msg!("inp-pump-columns")))?;
        self.network.model.links[link].device = Some(device);
        self.adjustables.push(Adjustable { link, kind: Kind::Pump { power_kw, pattern_speed } });
        self.apply(link, Action::Set(speed));
        Ok(())
    }

    pub fn read_valve(&mut self, row: &Row<'a>) -> Result<(), Message> {
        row.require(6, || msg!("inp-valve-columns"))?;
        let link = self.add_link(row, row.positive(3, || msg!("inp-diameter"))? * self.options.diameter())?;
        let kind = row.choice(4, VALVE_TYPES)?;
        if row.fields.len() > 6 {
            self.network.model.links[link].minor_loss = row.not_negative(6)?;
        }
        if kind == ValveType::GeneralPurpose {
            let curve = self.curve(row, 5, (self.options.flow, self.options.length()))?;
            self.network.model.links[link].device = Some(Device::GeneralPurpose { curve });
            return Ok(());
        }
        let has_curve = kind == ValveType::Positional && row.fields.len() > 7;
        let opening = if has_curve { self.curve(row, 7, (0.01, 0.01))? } else { Vec::new() };
        self.adjustables.push(Adjustable { link, kind: Kind::Valve { kind, opening } });
        self.network.model.links[link].device = Some(Device::Throttle { loss_coefficient: 0.0 });
        self.apply(link, Action::Set(row.number(5)?));
        Ok(())
    }

    pub fn is_adjustable(&self, link: usize) -> bool {
        self.adjustables.binary_search_by_key(&link, |it| it.link).is_ok()
    }

    /// A speed pattern overrides the pump's initial status.
    pub fn apply_speed_patterns(&mut self) {
        for index in 0..self.adjustables.len() {
            if let Adjustable { link, kind: Kind::Pump { pattern_speed: Some(speed), .. } } =
                self.adjustables[index]
            {
                self.apply(link, Action::Set(speed));
            }
        }
    }

    pub fn apply(&mut self, index: usize, action: Action) {
        let link = &mut self.network.model.links[index];
        let place = self.adjustables.binary_search_by_key(&index, |it| it.link);
        let setting = if let Action::Set(value) = action { Some(value) } else { None };
        link.closed = action == Action::Close;
        match place.map(|place| &self.adjustables[place].kind) {
            _ if link.closed => {}
            Err(_) | Ok(Kind::Pump { .. }) if setting.is_some_and(|value| value <= 0.0) => link.closed = true,
            Err(_) => {}
            Ok(Kind::Pump { power_kw: full_power, .. }) => match &mut link.device {
                Some(Device::Pump { speed, .. }) => *speed = setting.unwrap_or(1.0),
                Some(Device::ConstantPowerPump { power_kw }) => {
                    *power_kw = full_power * setting.unwrap_or(1.0).powi(3)
                }
                _ => {}
            },
            Ok(Kind::Valve { kind, opening }) => {
                let pressure = self.options.pressure();
                link.closed =
                    *kind == ValveType::Positional && setting.is_some_and(|position| position <= 0.0);
                link.device = Some(match (kind, setting) {
                    (ValveType::Reducing, Some(value)) => {
                        Device::PressureReducing { pressure_m: value * pressure }
                    }
                    (ValveType::Sustaining, Some(value)) => {
                        Device::PressureSustaining { pressure_m: value * pressure }
                    }
                    (ValveType::Breaking, Some(value)) => {
                        Device::PressureBreaking { drop_m: value * pressure }
                    }
                    (ValveType::FlowControl, Some(value)) => {
                        Device::FlowControl { flow_lps: value * self.options.flow }
                    }
                    (ValveType::Throttle, Some(loss_coefficient)) => Device::Throttle { loss_coefficient },
                    (ValveType::Positional, Some(percent)) if percent > 0.0 && percent < 100.0 => {
                        Device::Throttle {
                            loss_coefficient: link.minor_loss / capacity(opening, si::share(percent)).powi(2),
                        }
                    }
                    _ => Device::Throttle { loss_coefficient: link.minor_loss },
                });
            }
        }
    }
}

/// A positional valve's share of its full capacity. Its curve runs from (0, 0) to (1, 1).
fn capacity(opening: &[(f64, f64)], position: f64) -> f64 {
    let next = opening.partition_point(|point| point.0 < position);
    let (x_0, y_0) = opening[..next].last().copied().unwrap_or((0.0, 0.0));
    let (x_1, y_1) = opening.get(next).copied().unwrap_or((1.0, 1.0));
    (y_0 + (y_1 - y_0) * (position - x_0) / (x_1 - x_0)).clamp(1e-6, 1.0)
}
