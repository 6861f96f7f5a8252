//! A tank's shape, and the water in it.

use crate::hydraulics::gradient::NodeKind;
use crate::hydraulics::si;
use crate::units::FOOT_IN_METRES;
use serde::{Deserialize, Serialize};
use std::f64::consts::FRAC_PI_4;

/// EPANET takes a tank as empty or full within this many m.
pub(crate) const LEVEL_MARGIN: f64 = 0.0005 * FOOT_IN_METRES;
/// A smaller flow, in L/s, is not waited for.
pub(super) const TRICKLE: f64 = 3e-5;

/// Depths are measured from the node's level, which is the tank's floor.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Tank<Id = usize> {
    pub node: Id,
    pub min_depth_m: f64,
    pub max_depth_m: f64,
    pub diameter_m: f64,
    /// Points are (m, m³). With none, the tank is a cylinder.
    pub volume_curve: Vec<(f64, f64)>,
    /// Otherwise its inlets close when it is full.
    pub overflows: bool,
}

impl<Id> Tank<Id> {
    /// The same tank at another node.
    pub fn at<New>(&self, node: New) -> Tank<New> {
        let Self { min_depth_m, max_depth_m, diameter_m, overflows, .. } = *self;
        Tank {
            node,
            min_depth_m,
            max_depth_m,
            diameter_m,
            volume_curve: self.volume_curve.clone(),
            overflows,
        }
    }

    /// Whether each depth has a volume of its own.
    pub fn has_a_shape(&self) -> bool {
        match self.volume_curve[..] {
            [] => self.area_m2().is_normal(),
            [_] => false,
            _ => self.volume_curve.is_sorted_by(|low, high| low.0 < high.0 && low.1 < high.1),
        }
    }

    pub fn area_m2(&self) -> f64 {
        FRAC_PI_4 * self.diameter_m * self.diameter_m
    }

    pub fn volume_at(&self, depth_m: f64) -> f64 {
        along(&self.volume_curve, depth_m, |point| point).unwrap_or(self.area_m2() * depth_m)
    }

    pub fn depth_at(&self, volume_m3: f64) -> f64 {
        along(&self.volume_curve, volume_m3, |(depth, volume)| (volume, depth))
            .unwrap_or(volume_m3 / self.area_m2())
    }

    pub fn is_empty_at(&self, depth_m: f64) -> bool {
        depth_m <= self.min_depth_m + LEVEL_MARGIN
    }

    /// As the solver takes it at the start.
    pub fn source(&self, floor_m: f64, depth_m: f64) -> NodeKind {
        TankState { depth_m, outlet_m: self.min_depth_m, ..TankState::default() }.source(self, floor_m)
    }

    pub fn is_full_at(&self, depth_m: f64) -> bool {
        depth_m >= self.max_depth_m - LEVEL_MARGIN
    }
}

/// The y at an x, on straight lines between the points and past both ends. `turned` gives a point as (x, y).
fn along(points: &[(f64, f64)], x: f64, turned: fn((f64, f64)) -> (f64, f64)) -> Option<f64> {
    let end = points.partition_point(|&point| turned(point).0 < x).max(1).min(points.len().checked_sub(1)?);
    let ((x_0, y_0), (x_1, y_1)) = (turned(points[end.checked_sub(1)?]), turned(points[end]));
    Some(y_0 + (y_1 - y_0) * (x - x_0) / (x_1 - x_0))
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct TankState {
    pub depth_m: f64,
    pub volume_m3: f64,
    /// The depth below which it gives no water: its least one, unless an incident has lowered that.
    pub outlet_m: f64,
    /// Less what leaves through its links.
    pub inflow_lps: f64,
    /// Since the run began.
    pub spilled_m3: f64,
}

impl TankState {
    pub fn is_empty(&self) -> bool {
        self.depth_m <= self.outlet_m + LEVEL_MARGIN
    }

    /// As the solver takes it.
    pub fn source<Id>(&self, tank: &Tank<Id>, floor_m: f64) -> NodeKind {
        NodeKind::Source {
            head_m: floor_m + self.depth_m,
            can_drain: !self.is_empty(),
            can_fill: tank.overflows || !tank.is_full_at(self.depth_m),
        }
    }

    /// What it gains in one second, in m³.
    pub fn gain(&self) -> f64 {
        si::flow(self.inflow_lps)
    }

    /// The seconds until the water reaches a depth, if it is on its way there.
    pub fn seconds_to(&self, tank: &Tank, depth_m: f64) -> Option<f64> {
        let seconds = (tank.volume_at(depth_m) - self.volume_m3) / self.gain();
        (self.inflow_lps.abs() > TRICKLE && seconds > 0.0).then_some(seconds)
    }

    pub fn advance(&mut self, tank: &Tank, seconds: u64) {
        let (least, most) = (tank.volume_at(self.outlet_m), tank.volume_at(tank.max_depth_m));
        let volume = self.volume_m3 + self.gain() * seconds as f64;
        if tank.overflows {
            self.spilled_m3 += (volume - most).max(0.0);
        }
        // Times are whole seconds, so a step may pass a limit by a part of one.
        (self.volume_m3, self.depth_m) = match volume {
            _ if volume >= most && self.gain() > 0.0 => (most, tank.max_depth_m),
            _ if volume <= least && self.gain() < 0.0 => (least, self.outlet_m),
            _ if volume == self.volume_m3 => return,
            _ => (volume, tank.depth_at(volume)),
        };
    }
}
