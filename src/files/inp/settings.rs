//! Turns the settings of a file's pumps and valves, which are in its own units, into actions.

use super::draft::Draft;
use super::rows::Row;
use crate::hydraulics::gradient::Device;
use crate::hydraulics::period::{Action, Setting};
use crate::hydraulics::si;
use crate::text::Message;

/// What a valve's setting means.
pub(super) enum Dial {
    Of(Setting),
    /// A position in percent. The curve gives the capacity from the position, both as shares of 1.
    Position(Vec<(f64, f64)>),
}

impl Draft<'_> {
    pub fn dial_of(&self, link: usize) -> Option<&Dial> {
        if self.network.model.links[link].is_pump() {
            return Some(&Dial::Of(Setting::Speed));
        }
        self.dials.binary_search_by_key(&link, |(link, _)| *link).ok().map(|place| &self.dials[place].1)
    }

    /// The size of the file's unit for a setting.
    pub fn unit_of(&self, setting: Setting) -> f64 {
        match setting {
            Setting::PressureAfter | Setting::PressureBefore | Setting::PressureDrop => {
                self.options.pressure()
            }
            Setting::Flow => self.options.flow,
            Setting::Speed | Setting::LossCoefficient => 1.0,
        }
    }

    pub fn setting_to(&self, link: usize, value: f64) -> Action {
        match self.dial_of(link) {
            Some(&Dial::Of(setting)) => Action::Set(setting, value * self.unit_of(setting)),
            Some(Dial::Position(opening)) if value > 0.0 => {
                let capacity = if value < 100.0 { capacity(opening, si::share(value)) } else { 1.0 };
                Action::Set(
                    Setting::LossCoefficient,
                    self.network.model.links[link].minor_loss / capacity.powi(2),
                )
            }
            _ if value > 0.0 => Action::Open,
            _ => Action::Close,
        }
    }

    /// From a field that holds OPEN, CLOSED or a setting.
    pub fn action(&self, link: usize, row: &Row, index: usize) -> Result<Action, Message> {
        if row.is_word(index) {
            row.choice(index, &[("OPEN", Action::Open), ("CLOSED", Action::Close)])
        } else {
            row.not_negative(index).map(|value| self.setting_to(link, value))
        }
    }

    /// Sets a link's initial state.
    pub fn apply(&mut self, index: usize, action: Action) {
        let full_powers = &self.network.operation.full_powers;
        let full_power =
            full_powers.binary_search_by_key(&index, |it| it.of).map_or(0.0, |at| full_powers[at].base);
        let link = &mut self.network.model.links[index];
        *link = link.after(action, full_power);
    }

    /// Forgets the full power of the pumps that start at it.
    pub fn keep_unusual_powers(&mut self) {
        let links = &self.network.model.links;
        self.network
            .operation
            .full_powers
            .retain(|full| links[full.of].device != Some(Device::ConstantPowerPump { power_kw: full.base }));
    }
}

/// A positional valve's share of its full capacity. Its curve runs from (0, 0) to (1, 1).
fn capacity(opening: &[(f64, f64)], position: f64) -> f64 {
    let next = opening.partition_point(|point| point.0 < position);
    let (x_0, y_0) = opening[..next].last().copied().unwrap_or((0.0, 0.0));
    let (x_1, y_1) = opening.get(next).copied().unwrap_or((1.0, 1.0));
    (y_0 + (y_1 - y_0) * (position - x_0) / (x_1 - x_0)).clamp(1e-6, 1.0)
}
