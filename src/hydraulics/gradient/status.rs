//! When check valves, pumps, control valves and the links of empty or full tanks open and close.

use super::Status::{self, Active, Closed, Open};
use super::edge::{Edge, Setting};

/// Smaller differences are rounding, and must not make a valve flutter.
pub(super) const HEAD_MARGIN: f64 = 1e-6;
pub(super) const FLOW_MARGIN: f64 = 1e-5;

impl Edge {
    pub fn can_switch(&self) -> bool {
        self.allows_forward != self.allows_backward || (self.setting.is_some() && !self.is_shut())
    }

    /// The status that the present flow and the heads at the two ends call for.
    pub fn wanted_status(&mut self, before: f64, after: f64) -> Status {
        let exceeds = |high: f64, low: f64| high > low + HEAD_MARGIN;
        if self.status == Closed {
            let at_rest = self.law.at(0.0, self.minor).0;
            let pushed = (self.allows_forward && exceeds(before - after, at_rest))
                || (self.allows_backward && exceeds(at_rest, before - after));
            return match self.setting {
                _ if !pushed => Closed,
                Some(Setting::HeadAfter(held)) if !exceeds(held, after) => Closed,
                Some(Setting::HeadAfter(held)) if before > held => Active,
                Some(Setting::HeadBefore(held)) if !exceeds(before, held) => Closed,
                Some(Setting::HeadBefore(held)) if after < held => Active,
                _ => Open,
            };
        }
        if (!self.allows_backward && self.flow < -FLOW_MARGIN)
            || (!self.allows_forward && self.flow > FLOW_MARGIN)
        {
            return Closed;
        }
        let throttles = match (self.status, self.setting) {
            (_, None) => false,
            (Active, _) => !exceeds(self.minor * self.flow * self.flow, before - after),
            (_, Some(Setting::HeadAfter(held))) => exceeds(after, held),
            (_, Some(Setting::HeadBefore(held))) => exceeds(held, before),
            (_, Some(Setting::Flow(most))) => self.flow > most + FLOW_MARGIN,
        };
        if throttles { Active } else { Open }
    }

    /// Returns whether that is a change.
    pub fn switch_to(&mut self, status: Status) -> bool {
        match (status, self.setting) {
            (Closed, _) => (self.flow, self.has_estimate) = (0.0, false),
            (Active, Some(Setting::Flow(most))) => self.flow = most,
            _ => {}
        }
        std::mem::replace(&mut self.status, status) != status
    }
}
