//! Pipes, pumps and valves.

use super::draft::Draft;
use super::options::Formula;
use super::rows::Row;
use super::settings::Dial;
use crate::files::MOST_LINKS;
use crate::hydraulics::gradient::{Device, Friction, Link};
use crate::hydraulics::period::{Action, Setting, Varying};
use crate::text::Message;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum ValveType {
    Set(Setting),
    GeneralPurpose,
    Positional,
}

pub(super) const VALVE_TYPES: &[(&str, ValveType)] = &[
    ("PRV", ValveType::Set(Setting::PressureAfter)),
    ("PSV", ValveType::Set(Setting::PressureBefore)),
    ("PBV", ValveType::Set(Setting::PressureDrop)),
    ("FCV", ValveType::Set(Setting::Flow)),
    ("TCV", ValveType::Set(Setting::LossCoefficient)),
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
        let status = if row.is_word(6) { 6 } else { 7 };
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
        let (mut device, mut speed, mut pattern) = (None, 1.0, None);
        for key in (3..row.fields.len()).step_by(2) {
            match () {
                () if row.is(key, "HEAD") => {
                    let curve = self.curve(row, key + 1, (self.options.flow, self.options.length()))?;
                    device = Some(Device::Pump { curve, speed: 1.0 });
                }
                () if row.is(key, "POWE") => {
                    let power_kw = row.positive(key + 1, || msg!("inp-power"))? * self.options.power();
                    device = Some(Device::ConstantPowerPump { power_kw });
                }
                () if row.is(key, "SPEE") => speed = row.not_negative(key + 1)?,
                () if row.is(key, "PATT") => pattern = self.pattern(row, key + 1)?,
                () => return Err(row.unexpected(key, vec!["HEAD", "POWER", "SPEED", "PATTERN"])),
            }
        }
        let device = device.ok_or_else(|| msg!("inp-short-row", columns = msg!("inp-pump-columns")))?;
        let operation = &mut self.network.operation;
        if let Device::ConstantPowerPump { power_kw } = device {
            operation.full_powers.push(Varying { of: link, base: power_kw, pattern: None });
        }
        if pattern.is_some() {
            operation.speeds.push(Varying { of: link, base: 1.0, pattern });
        }
        self.network.model.links[link].device = Some(device);
        self.apply(link, Action::Set(Setting::Speed, speed));
        Ok(())
    }

    pub fn read_valve(&mut self, row: &Row<'a>) -> Result<(), Message> {
        row.require(6, || msg!("inp-valve-columns"))?;
        let link = self.add_link(row, row.positive(3, || msg!("inp-diameter"))? * self.options.diameter())?;
        let kind = row.choice(4, VALVE_TYPES)?;
        if row.fields.len() > 6 {
            self.network.model.links[link].minor_loss = row.not_negative(6)?;
        }
        let dial = match kind {
            ValveType::Set(setting) => Dial::Of(setting),
            ValveType::Positional if row.fields.len() > 7 => {
                Dial::Position(self.curve(row, 7, (0.01, 0.01))?)
            }
            ValveType::Positional => Dial::Position(Vec::new()),
            ValveType::GeneralPurpose => {
                let curve = self.curve(row, 5, (self.options.flow, self.options.length()))?;
                self.network.model.links[link].device = Some(Device::GeneralPurpose { curve });
                return Ok(());
            }
        };
        self.dials.push((link, dial));
        let valve = &mut self.network.model.links[link];
        valve.device = Some(Device::Throttle { loss_coefficient: valve.minor_loss });
        self.apply(link, self.setting_to(link, row.number(5)?));
        Ok(())
    }
}
